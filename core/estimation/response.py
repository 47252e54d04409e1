"""How an estimate responds to errors in its observations: what every test and measure of reliability rests on."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from .cholesky import DiagonalFactor
from .covariance import Covariance
from .least_squares import Estimate
from .matrices import csc_from_entries, major_indices
from .normals import Normals, normal_pattern
from .structure import Structure

# Where Mᵢᵢ/Pᵢᵢ, the redundancy number of an uncorrelated observation, is below this, it is rounding: nothing is tested.
UNCONTROLLED = 1e-6


class Response:
    """How an estimate responds to errors in its observations.

    All tests rest on M = P Qvv P = P − P A Q Aᵀ P, and on the reciprocal residuals −P v, which are M times the true
    errors. `nuisance` marks the unknowns that are of no interest in themselves, such as orientations.

    These have one entry per observation:

        hat_diagonal            (A Q Aᵀ P)ᵢᵢ = 1 − rᵢ, without unit
        weighted_hat_diagonal   (P A Q Aᵀ P)ᵢᵢ, in 1/unit²
        weight_diagonal         Pᵢᵢ, in 1/unit²
        error_weight            Mᵢᵢ, the weight of the estimated error, in 1/unit²
        reciprocal_residuals    −(P v)ᵢ, in 1/unit

    The methods take errors as a sparse matrix C, n × k, in the observations' units.
    """

    def __init__(self, estimate: Estimate, covariance: Covariance, nuisance: np.ndarray) -> None:
        self.estimate = estimate
        self.covariance = covariance
        self.nuisance = nuisance
        self.normals = estimate.normals
        weights = estimate.weights
        self.gains, self.hat_diagonal, self.weighted_hat_diagonal = covariance.gains()
        self.weight_diagonal = weights.diagonal
        self.reciprocal_residuals = -(weights.matrix @ estimate.residual)
        self.error_weight = self.weight_diagonal - self.weighted_hat_diagonal
        if estimate.redundancy <= 0:  # then M is zero, and the difference only rounding
            self.error_weight[:] = 0
        self.error_weight[weights.exact] = 0

    @cached_property
    def gains(self) -> sparse.csr_matrix:
        """P A Q on each observation's own unknowns."""
        return self.covariance.gains()[0]

    @cached_property
    def nuisance_normals(self) -> Normals | None:
        return _nuisance_normals(self.estimate, self.nuisance)

    def release(self) -> None:
        """Frees `gains` and `nuisance_normals`, which are about as large as A. If needed again, they are made anew."""
        for name in ("gains", "nuisance_normals"):
            vars(self).pop(name, None)

    def controlled(self, error_weight: np.ndarray) -> np.ndarray:
        """The same diagonal of M, with NaN where it is only rounding."""
        return np.where(error_weight > UNCONTROLLED * self.weight_diagonal, error_weight, np.nan)

    def right_hand_sides(self, errors: sparse.spmatrix) -> np.ndarray:
        """AᵀP C, u × k: what the errors add to the right-hand side of the normal equations."""
        return (self._weighted(errors) @ self.normals.jacobian).T.toarray()

    def _weighted(self, errors: sparse.spmatrix) -> sparse.csr_matrix:
        """CᵀP, k × n."""
        return errors.T.tocsr() @ self.estimate.weights.matrix

    def columns(self, errors: sparse.spmatrix) -> np.ndarray:
        """M C = P C − P A Q AᵀP C, n × k: what the errors add to the reciprocal residuals."""
        changes = self.normals.jacobian @ -self.normals.solve(self.right_hand_sides(errors))
        product = self.estimate.weights.matrix @ changes
        weighted_errors = self._weighted(errors).tocoo()
        product[weighted_errors.col, weighted_errors.row] += weighted_errors.data
        return product

    def shifts(self, errors: sparse.spmatrix) -> np.ndarray:
        """∇x = Q AᵀP C, u × k: how the errors move the unknowns, in the covariance's datum."""
        return self.covariance.times(self.right_hand_sides(errors))

    def errors_at(self, rows: np.ndarray | list[int], sizes: np.ndarray | None = None) -> sparse.csc_matrix:
        """C for a unit error in each of `rows`, or for the combinations of those that the columns of `sizes` give."""
        count = len(rows)
        shape = (len(self.reciprocal_residuals), count)
        units = csc_from_entries(np.ones(count), np.array(rows, dtype=int), np.arange(count), shape)
        return units if sizes is None else units @ sparse.csc_matrix(sizes)


def _nuisance_normals(estimate: Estimate, nuisance: np.ndarray) -> Normals | None:
    """The normal equations of the nuisance unknowns alone, as if all others were known. None if there are none."""
    if not nuisance.any():
        return None
    jacobian = estimate.jacobian[:, np.flatnonzero(nuisance)]
    if estimate.weights.is_diagonal and np.diff(jacobian.indptr).max() <= 1:  # as with orientations alone
        weights = estimate.weights.diagonal[major_indices(jacobian)]
        diagonal = np.bincount(jacobian.indices, weights * jacobian.data**2, jacobian.shape[1])
        if diagonal.all():
            return Normals.with_factor(jacobian, estimate.weights, DiagonalFactor(diagonal))
    structure = Structure(normal_pattern(jacobian, estimate.weights), np.arange(jacobian.shape[1]))
    return Normals(structure, jacobian, estimate.weights, held=np.empty(0, dtype=int))
