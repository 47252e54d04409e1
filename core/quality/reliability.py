"""The measures of Förstner's (1987) table 6, in the forms that hold for correlated observations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..estimation.cholesky import Structure
from ..estimation.covariance import Covariance
from ..estimation.least_squares import Estimate
from ..estimation.matrices import csc_from_entries
from ..estimation.normals import Normals, normal_pattern

# Below this share of an error showing in the residuals, the share is rounding and nothing is tested.
UNCONTROLLED = 1e-6


@dataclass(frozen=True, eq=False)
class Reliability:
    """One entry per observation. Those that divide by the redundancy are NaN where there is none."""

    redundancy: np.ndarray
    u_coordinates: np.ndarray
    u_nuisance: np.ndarray
    w: np.ndarray
    tau: np.ndarray
    estimated_error: np.ndarray
    standardised_error: np.ndarray
    mdb: np.ndarray
    controllability: np.ndarray
    empirical_sensitivity: np.ndarray
    sensitivity: np.ndarray


class Response:
    """How an estimate responds to errors in its observations.

    All tests rest on M = P Qvv P, the weight matrix of estimated errors, and on the misfit -P v, which is M times
    the true errors. `nuisance` marks the unknowns that are of no interest in themselves.
    """

    def __init__(self, estimate: Estimate, covariance: Covariance, nuisance: np.ndarray) -> None:
        self.estimate, self.covariance, self.nuisance = estimate, covariance, nuisance
        self.normals, weights = estimate.normals, estimate.weights
        self.gains, self.share, self.absorbed = covariance.gains()
        self.own_weight, self.misfit = weights.matrix.diagonal(), -(weights.matrix @ estimate.residual)
        self.error_weight = (self.own_weight - self.absorbed) * (estimate.redundancy > 0)
        self.error_weight[weights.exact] = 0
        self.nuisance_normals: Normals | None = None  # as if all other unknowns were known
        if nuisance.any():
            jacobian = estimate.jacobian[:, np.flatnonzero(nuisance)]
            structure = Structure(normal_pattern(jacobian, weights), np.arange(jacobian.shape[1]))
            self.nuisance_normals = Normals(structure, jacobian, weights, np.empty(0, dtype=int))

    def controlled(self, error_weight: np.ndarray) -> np.ndarray:
        """The same weights, with NaN where they are only rounding."""
        return np.where(error_weight > UNCONTROLLED * self.own_weight, error_weight, np.nan)

    def pull(self, errors: sparse.spmatrix) -> np.ndarray:
        """Aᵀ P times columns of errors."""
        return (errors.T.tocsr() @ self.normals.weighted).T.toarray()

    def columns(self, errors: sparse.spmatrix) -> np.ndarray:
        """M times columns of errors."""
        product = -(self.normals.weighted @ self.normals.solve(self.pull(errors)))
        direct = (errors.T.tocsr() @ self.estimate.weights.matrix).tocoo()
        product[direct.col, direct.row] += direct.data
        return product

    def shifts(self, errors: sparse.spmatrix) -> np.ndarray:
        """How columns of errors move the unknowns."""
        return self.covariance.times(self.pull(errors))

    def errors_at(self, rows: np.ndarray | list[int], sizes: np.ndarray | None = None) -> sparse.csc_matrix:
        """A unit error in each of `rows`, or the combinations of those that the columns of `sizes` give."""
        units = csc_from_entries(
            np.ones(len(rows)), np.array(rows, dtype=int), np.arange(len(rows)), (len(self.misfit), len(rows))
        )
        return units if sizes is None else units @ sparse.csc_matrix(sizes)


def assess(response: Response, delta: float) -> Reliability:
    """`delta` is Baarda's δ₀."""
    estimate = response.estimate
    nuisance_share = nuisance_absorbed = np.zeros(len(response.share))
    if response.nuisance_normals is not None:
        _, nuisance_share, nuisance_absorbed = Covariance(response.nuisance_normals).gains()
    error_weight = response.controlled(response.error_weight)
    w = response.misfit / np.sqrt(error_weight)
    influence = np.sqrt(np.maximum(response.absorbed - nuisance_absorbed, 0) / error_weight)
    estimated_error, mdb = w / np.sqrt(error_weight), delta / np.sqrt(error_weight)
    # With errorless data the variance factor is rounding, and tau would be a ratio of two such numbers.
    variance_factor = estimate.square_sum / max(estimate.redundancy, 1)
    redundancy = np.where(np.isfinite(error_weight), 1 - response.share, 0.0)
    return Reliability(
        redundancy=redundancy,
        u_coordinates=1 - redundancy - nuisance_share,
        u_nuisance=nuisance_share,
        w=w,
        tau=w / (np.sqrt(variance_factor) if variance_factor > 1e-10 else np.nan),
        estimated_error=estimated_error,
        standardised_error=estimated_error / estimate.weights.sigma,
        mdb=mdb,
        controllability=mdb / estimate.weights.sigma,
        empirical_sensitivity=w * influence,
        sensitivity=delta * influence,
    )


def unobserved(reliability: Reliability) -> Reliability:
    """Without the measures that need readings, for a plan."""
    names = ("w", "tau", "estimated_error", "standardised_error", "empirical_sensitivity")
    return replace(reliability, **dict.fromkeys(names, np.full(len(reliability.w), np.nan)))
