"""Critical values and confidence factors. `scipy.special` serves, since `scipy.stats` is slow to import."""

from __future__ import annotations

import math

from scipy import special


def critical_w(alpha: float) -> float:
    """Of the two-sided test on a standard normal statistic."""
    return float(-special.ndtri(alpha / 2))


def noncentrality(alpha: float, power: float) -> float:
    """Baarda's δ₀: the shift in w that the test finds with this power (Förstner 1987, equation 2.12)."""
    return critical_w(alpha) + float(special.ndtri(power))


def critical_chi_square(alpha: float, freedom: int) -> float:
    return float(special.chdtri(freedom, alpha))


def critical_tau(alpha: float, redundancy: int) -> float:
    """Of Pope's two-sided test. NaN below redundancy 2, where |tau| is always 1."""
    if redundancy < 2:
        return math.nan
    student = float(special.stdtrit(redundancy - 1, 1 - alpha / 2))
    return student * math.sqrt(redundancy / (redundancy - 1 + student**2))


def confidence_factor(confidence: float, dimensions: int, redundancy: int | None = None) -> float:
    """From one sigma to a confidence region: by χ² for a known variance factor, by F for one from `redundancy`."""
    if redundancy is None:
        return math.sqrt(critical_chi_square(1 - confidence, dimensions))
    return math.sqrt(dimensions * float(special.fdtri(dimensions, redundancy, confidence)))
