"""How an estimate responds to errors in its observations: what every test and measure of reliability rests on."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from .cholesky import Structure
from .covariance import Covariance
from .least_squares import Estimate
from .matrices import csc_from_entries
from .normals import Normals, normal_pattern

# Below this share of an error showing in the residuals, the share is rounding and nothing is tested.
UNCONTROLLED = 1e-6


class Response:
    """How an estimate responds to errors in its observations.

    All tests rest on M = P Qvv P, the weight matrix of estimated errors, and on the misfit -P v, which is M times
    the true errors. `nuisance` marks the unknowns that are of no interest in themselves.
    """

    def __init__(self, estimate: Estimate, covariance: Covariance, nuisance: np.ndarray) -> None:
        self.estimate, self.covariance, self.nuisance = estimate, covariance, nuisance
        self.normals, weights = estimate.normals, estimate.weights
        self.gains, self.hat_diagonal, self.weighted_hat_diagonal = covariance.gains()
        self.weight_diagonal, self.reciprocal_residuals = (
            weights.matrix.diagonal(),
            -(weights.matrix @ estimate.residual),
        )
        self.error_weight = (self.weight_diagonal - self.weighted_hat_diagonal) * (estimate.redundancy > 0)
        self.error_weight[weights.exact] = 0
        self.nuisance_normals: Normals | None = None  # as if all other unknowns were known
        if nuisance.any():
            jacobian = estimate.jacobian[:, np.flatnonzero(nuisance)]
            structure = Structure(normal_pattern(jacobian, weights), np.arange(jacobian.shape[1]))
            self.nuisance_normals = Normals(structure, jacobian, weights, np.empty(0, dtype=int))

    def controlled(self, error_weight: np.ndarray) -> np.ndarray:
        """The same weights, with NaN where they are only rounding."""
        return np.where(error_weight > UNCONTROLLED * self.weight_diagonal, error_weight, np.nan)

    def right_hand_sides(self, errors: sparse.spmatrix) -> np.ndarray:
        """Aᵀ P times columns of errors."""
        return (errors.T.tocsr() @ self.normals.weighted).T.toarray()

    def columns(self, errors: sparse.spmatrix) -> np.ndarray:
        """M times columns of errors."""
        product = -(self.normals.weighted @ self.normals.solve(self.right_hand_sides(errors)))
        direct = (errors.T.tocsr() @ self.estimate.weights.matrix).tocoo()
        product[direct.col, direct.row] += direct.data
        return product

    def shifts(self, errors: sparse.spmatrix) -> np.ndarray:
        """How columns of errors move the unknowns."""
        return self.covariance.times(self.right_hand_sides(errors))

    def errors_at(self, rows: np.ndarray | list[int], sizes: np.ndarray | None = None) -> sparse.csc_matrix:
        """A unit error in each of `rows`, or the combinations of those that the columns of `sizes` give."""
        units = csc_from_entries(
            np.ones(len(rows)),
            np.array(rows, dtype=int),
            np.arange(len(rows)),
            (len(self.reciprocal_residuals), len(rows)),
        )
        return units if sizes is None else units @ sparse.csc_matrix(sizes)
