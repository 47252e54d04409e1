"""The measures of Förstner's (1987) table 6, in the forms that hold for correlated observations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..estimation.cholesky import Factor, Structure
from ..estimation.covariance import Covariance
from ..estimation.least_squares import SINGULAR_PIVOT, Estimate, normal_pattern
from ..estimation.weights import Weights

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


def assess(estimate: Estimate, covariance: Covariance, nuisance: np.ndarray, delta: float) -> Reliability:
    """`nuisance` marks the unknowns that are of no interest in themselves; `delta` is Baarda's δ₀."""
    weights = estimate.weights
    own_weight = weights.matrix.diagonal()
    share, absorbed = _shares(estimate.jacobian, weights, covariance)
    nuisance_share, nuisance_absorbed = _nuisance_shares(estimate, nuisance)
    redundancy = 1 - share
    # The inverse variance of an error's estimate: (P Qvv P)ii.
    error_weight = own_weight - absorbed
    controlled = (error_weight > UNCONTROLLED * own_weight) & (estimate.redundancy > 0)
    error_weight = np.where(controlled, error_weight, np.nan)
    w = -(weights.matrix @ estimate.residual) / np.sqrt(error_weight)
    influence = np.sqrt(np.maximum(absorbed - nuisance_absorbed, 0) / error_weight)
    estimated_error, mdb = w / np.sqrt(error_weight), delta / np.sqrt(error_weight)
    # With errorless data the variance factor is rounding, and tau would be a ratio of two such numbers.
    variance_factor = estimate.square_sum / max(estimate.redundancy, 1)
    redundancy = np.where(controlled, redundancy, 0.0)
    return Reliability(
        redundancy=redundancy,
        u_coordinates=1 - redundancy - nuisance_share,
        u_nuisance=nuisance_share,
        w=w,
        tau=w / (np.sqrt(variance_factor) if variance_factor > 1e-10 else np.nan),
        estimated_error=estimated_error,
        standardised_error=estimated_error / weights.sigma,
        mdb=mdb,
        controllability=mdb / weights.sigma,
        empirical_sensitivity=w * influence,
        sensitivity=delta * influence,
    )


def _shares(jacobian: sparse.csr_matrix, weights: Weights, covariance: Covariance) -> tuple[np.ndarray, np.ndarray]:
    """The diagonals of A Q Aᵀ P and of P A Q Aᵀ P."""
    weight = weights.matrix
    rows = np.repeat(np.arange(weight.shape[0]), np.diff(weight.indptr))
    values = covariance.of_predictions(jacobian, rows, weight.indices)
    if weights.is_diagonal:
        return values * weight.data, values * weight.data**2
    hat = sparse.csr_matrix((values, weight.indices, weight.indptr), weight.shape) @ weight
    return hat.diagonal(), np.asarray(weight.multiply(hat).sum(axis=0)).ravel()


def _nuisance_shares(estimate: Estimate, nuisance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same two diagonals for the nuisance parameters alone, as if all other unknowns were known."""
    weights = estimate.weights
    if not nuisance.any():
        return np.zeros(len(weights.sigma)), np.zeros(len(weights.sigma))
    jacobian = estimate.jacobian[:, np.flatnonzero(nuisance)]
    structure = Structure(normal_pattern(jacobian, weights), np.arange(jacobian.shape[1]))
    factor = Factor(structure, jacobian.T @ (weights.matrix @ jacobian), np.empty(0, dtype=int), SINGULAR_PIVOT)
    return _shares(jacobian, weights, Covariance(factor))
