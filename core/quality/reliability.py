"""The measures of Förstner's (1987) table 6, in the forms that hold for correlated observations.

Each is given in terms of M = P Qvv P. Without correlation Mᵢᵢ = rᵢ/σᵢ², which leads to the forms of the table.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..estimation.covariance import Covariance
from ..estimation.least_squares import Estimate
from ..estimation.response import Response
from .levels import NEGLIGIBLE_VARIANCE_FACTOR


@dataclass(frozen=True, eq=False)
class Reliability:
    """One entry per observation. Those that divide by the redundancy are NaN where there is none.

    `estimated_error` and `mdb` are in the observation's unit. The others have none.
    """

    redundancy: np.ndarray  # rᵢ = (Qvv P)ᵢᵢ, the part of an error that shows in its residual
    u_coordinates: np.ndarray  # the part that goes into the coordinates, 1 − rᵢ − u_nuisance
    u_nuisance: np.ndarray  # the part that the nuisance unknowns would take alone
    w: np.ndarray  # Baarda's wᵢ = −(P v)ᵢ/√Mᵢᵢ, or −vᵢ/σ(vᵢ)
    tau: np.ndarray  # Pope's wᵢ/σ̂₀
    estimated_error: np.ndarray  # ∇̂lᵢ = wᵢ/√Mᵢᵢ, or −vᵢ/rᵢ
    standardised_error: np.ndarray  # ∇̂lᵢ/σᵢ
    mdb: np.ndarray  # the minimal detectable error ∇₀lᵢ = δ₀/√Mᵢᵢ, or δ₀ σᵢ/√rᵢ
    controllability: np.ndarray  # ∇₀lᵢ/σᵢ
    empirical_sensitivity: np.ndarray  # wᵢ μᵢ, for the influence factor μᵢ
    sensitivity: np.ndarray  # δ₀ μᵢ


def assess(response: Response, delta: float) -> Reliability:
    """Every observation's test and reliability. `delta` is Baarda's δ₀."""
    sigma = response.estimate.weights.sigma
    error_weight = response.controlled(response.error_weight)
    u_nuisance, weighted_u_nuisance = _nuisance_contributions(response)
    redundancy = np.where(np.isfinite(error_weight), 1 - response.hat_diagonal, 0.0)
    w = response.reciprocal_residuals / np.sqrt(error_weight)
    estimated_error = w / np.sqrt(error_weight)
    mdb = delta / np.sqrt(error_weight)
    influence = _influence_factors(response.weighted_hat_diagonal - weighted_u_nuisance, error_weight)
    return Reliability(
        redundancy=redundancy,
        u_coordinates=1 - redundancy - u_nuisance,
        u_nuisance=u_nuisance,
        w=w,
        tau=w / _estimated_sigma_0(response.estimate),
        estimated_error=estimated_error,
        standardised_error=estimated_error / sigma,
        mdb=mdb,
        controllability=mdb / sigma,
        empirical_sensitivity=w * influence,
        sensitivity=delta * influence,
    )


def _nuisance_contributions(response: Response) -> tuple[np.ndarray, np.ndarray]:
    """The diagonals of H = B (BᵀP B)⁻¹ BᵀP and of P H, where B holds the nuisance unknowns' columns of A."""
    if response.nuisance_normals is None:
        zeros = np.zeros(len(response.hat_diagonal))
        return zeros, zeros
    _, hat_diagonal, weighted_hat_diagonal = Covariance(response.nuisance_normals).gains()
    return hat_diagonal, weighted_hat_diagonal


def _influence_factors(weighted_u_coordinates: np.ndarray, error_weight: np.ndarray) -> np.ndarray:
    """μᵢ = √((P A Q AᵀP − P H)ᵢᵢ/Mᵢᵢ), which is √(u_coordinates/rᵢ) without correlation.

    An error that shifts wᵢ by δ moves no function of the coordinates by more than δ μᵢ of that function's sigmas
    (Förstner 1987, equation 3.7).
    """
    return np.sqrt(np.maximum(weighted_u_coordinates, 0) / error_weight)


def _estimated_sigma_0(estimate: Estimate) -> float:
    """σ̂₀ = √(Ω/f), or NaN if it is only rounding."""
    variance_factor = estimate.square_sum / max(estimate.redundancy, 1)
    return np.sqrt(variance_factor) if variance_factor > NEGLIGIBLE_VARIANCE_FACTOR else np.nan


def unobserved(reliability: Reliability) -> Reliability:
    """Without the measures that need readings, for a plan."""
    names = ("w", "tau", "estimated_error", "standardised_error", "empirical_sensitivity")
    return replace(reliability, **dict.fromkeys(names, np.full(len(reliability.w), np.nan)))
