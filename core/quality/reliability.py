"""The measures of Förstner's (1987) table 6, in the forms that hold for correlated observations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..estimation.covariance import Covariance
from ..estimation.response import Response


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


def assess(response: Response, delta: float) -> Reliability:
    """`delta` is Baarda's δ₀."""
    estimate = response.estimate
    nuisance_share = nuisance_absorbed = np.zeros(len(response.hat_diagonal))
    if response.nuisance_normals is not None:
        _, nuisance_share, nuisance_absorbed = Covariance(response.nuisance_normals).gains()
    error_weight = response.controlled(response.error_weight)
    w = response.reciprocal_residuals / np.sqrt(error_weight)
    influence = np.sqrt(np.maximum(response.weighted_hat_diagonal - nuisance_absorbed, 0) / error_weight)
    estimated_error, mdb = w / np.sqrt(error_weight), delta / np.sqrt(error_weight)
    # With errorless data the variance factor is rounding, and tau would be a ratio of two such numbers.
    variance_factor = estimate.square_sum / max(estimate.redundancy, 1)
    redundancy = np.where(np.isfinite(error_weight), 1 - response.hat_diagonal, 0.0)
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
