"""Critical values and confidence factors. `scipy.special` serves, since `scipy.stats` is slow to import.

α is a test's significance level, and its power is the chance that it finds the error. Nothing here has a unit.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

from scipy import special

from ..network.settings import Settings

# With a redundancy of 1, |tau| is always 1 and tests nothing.
LEAST_TAU_REDUNDANCY = 2
# A variance factor below this comes of errorless data. It is rounding, and tau would be a ratio of two such numbers.
NEGLIGIBLE_VARIANCE_FACTOR = 1e-10
# Beyond so many degrees of freedom scipy's search for a noncentral quantile gives up, and an expansion is as good.
LARGEST_SEARCHED_FREEDOM = 10_000
# A smaller probability is too near underflow to be inverted.
SMALLEST_PROBABILITY = 1e-280
# So far out w² exceeds 1000, and each pass of the fixed-point iteration for it gains three digits.
TAIL_PASSES = 4


def critical_w(alpha: float) -> float:
    """k = Φ⁻¹(1 − α/2), of the two-sided test on a standard normal statistic."""
    return float(-special.ndtri(alpha / 2))


def noncentrality(alpha: float, power: float) -> float:
    """Baarda's δ₀ = k + Φ⁻¹(power): the shift in w that the test finds (Förstner 1987, equation 2.12)."""
    return critical_w(alpha) + float(special.ndtri(power))


def critical_chi_square(alpha: float, freedom: int) -> float:
    """The value that χ² exceeds with probability α."""
    return float(special.chdtri(freedom, alpha))


def critical_tau(alpha: float, redundancy: int) -> float:
    """τ = t √(f/(f − 1 + t²)), of Pope's two-sided test (Kavouras 1982, 5.3). NaN below redundancy 2.

    t is Student's quantile at 1 − α/2, with f − 1 degrees of freedom.
    """
    if redundancy < LEAST_TAU_REDUNDANCY:
        return math.nan
    student = float(special.stdtrit(redundancy - 1, 1 - alpha / 2))
    return student * math.sqrt(redundancy / (redundancy - 1 + student**2))


def confidence_factor(confidence: float, dimensions: int, redundancy: int | None = None) -> float:
    """From one sigma to a confidence region in d dimensions.

    It is √χ²(d) for a known variance factor, and √(d F(d, f)) for one estimated with the `redundancy` f.
    """
    if redundancy is None:
        return math.sqrt(critical_chi_square(1 - confidence, dimensions))
    return math.sqrt(dimensions * float(special.fdtri(dimensions, redundancy, confidence)))


@cache
def group_noncentrality(alpha: float, power: float, freedom: int) -> float:
    """The λ at which noncentral χ² exceeds the critical value with this power. For one degree of freedom it is δ₀²."""
    if freedom == 1:
        return noncentrality(alpha, power) ** 2
    return float(special.chndtrinc(critical_chi_square(alpha, freedom), freedom, 1 - power))


def b_method(alpha: float, power: float, freedom: int) -> tuple[float, float]:
    """The α and the critical χ² at which the global test finds what the w-test finds, equally often.

    This is Baarda's B-method: both tests share the power and λ₀ = δ₀² (Kavouras 1982, 5.2).
    """
    critical = _noncentral_quantile(1 - power, freedom, noncentrality(alpha, power) ** 2)
    return float(special.chdtrc(freedom, critical)), critical


def _noncentral_quantile(probability: float, freedom: int, lambda_0: float) -> float:
    """The value that χ²(f, λ₀) stays under with this probability.

    For a large f it is the Cornish–Fisher expansion κ₁ + z √κ₂ + κ₃ (z² − 1)/(6 κ₂) about the normal quantile z,
    with the cumulants κ₁ = f + λ₀, κ₂ = 2 (f + 2 λ₀) and κ₃ = 8 (f + 3 λ₀).
    """
    if freedom <= LARGEST_SEARCHED_FREEDOM:
        return float(special.chndtrix(probability, freedom, lambda_0))
    z = float(special.ndtri(probability))
    mean = freedom + lambda_0
    variance = 2 * (freedom + 2 * lambda_0)
    skew_term = 4 * (freedom + 3 * lambda_0) / variance * (z * z - 1) / 3
    return mean + z * math.sqrt(variance) + skew_term


def equivalent_w(statistic: float, freedom: int, rest: tuple[float, int] | None = None) -> float:
    """The |w| that is as improbable as this χ² statistic T, which puts tests of any dimension k on one footing.

    `rest` is the square sum Ω' and the redundancy f' that remain, if the variance factor is to be taken from them.
    Then (T/k)/(Ω'/f') is held against F(k, f').
    """
    rest_square_sum, rest_redundancy = rest or (0.0, 0)
    if rest_square_sum > 0 and rest_redundancy > 0:
        studentised = statistic * (rest_redundancy / rest_square_sum)
        probability = float(special.fdtrc(freedom, rest_redundancy, studentised / freedom))
        chi_square = rest_redundancy * math.log1p(studentised / rest_redundancy)  # far out, it has the same tail
    else:
        probability = float(special.chdtrc(freedom, statistic))
        chi_square = statistic
    if probability > SMALLEST_PROBABILITY:
        return abs(critical_w(probability))
    return _far_tail_w(chi_square, freedom)


def _far_tail_w(chi_square: float, freedom: int) -> float:
    """The equivalent |w| where the probability p underflows, from the leading terms of −2 ln p in both tails:

    w² + ln(π w²/2) = χ² − (k − 2) ln(χ²/2) + 2 ln Γ(k/2).
    """
    half = freedom / 2
    log_tail = chi_square - 2 * (half - 1) * math.log(chi_square / 2) + 2 * math.lgamma(half)
    w_squared = log_tail
    for _ in range(TAIL_PASSES):
        w_squared = log_tail - math.log(math.pi * w_squared / 2)
    return math.sqrt(w_squared)


@dataclass(frozen=True)
class Levels:
    """The test on one observation."""

    alpha: float
    power: float
    estimated_variance: bool  # Pope's tau in place of Baarda's w
    fixed_delta: float | None = None  # δ₀ for tests of any dimension, in place of deriving it

    @classmethod
    def of(cls, settings: Settings, tests: int) -> Levels:
        """If the settings' α is for the whole network, each of its m `tests` gets 1 − (1 − α)^(1/m).

        That is Šidák's bound, which holds however the tests are correlated.
        """
        alpha = settings.alpha
        if settings.whole_network:
            alpha = -math.expm1(math.log1p(-alpha) / max(tests, 1))
        return cls(alpha, settings.power, estimated_variance=settings.test == "tau")

    @property
    def delta(self) -> float:
        """δ₀ of the test on one observation."""
        return self.group_delta(1)

    def group_delta(self, freedom: int) -> float:
        """δ₀ = √λ₀ of a test with so many degrees of freedom, at the same α and power."""
        return self.fixed_delta or math.sqrt(group_noncentrality(self.alpha, self.power, freedom))

    def limit(self, square_sum: float, redundancy: int) -> float:
        """The |w| beyond which an observation is suspect: k, or τ σ̂₀ with σ̂₀² = Ω/f. Infinite if tau cannot test."""
        if not self.estimated_variance:
            return critical_w(self.alpha)
        if redundancy < LEAST_TAU_REDUNDANCY or square_sum < NEGLIGIBLE_VARIANCE_FACTOR * redundancy:
            return math.inf
        return critical_tau(self.alpha, redundancy) * math.sqrt(square_sum / redundancy)


def global_test(settings: Settings, levels: Levels, square_sum: float, redundancy: int) -> dict[str, Any]:
    """The test of the variance factor: Ω against χ²(f) (Kavouras 1982, 5.1). Without redundancy, only α is given.

    The lower critical value is always reported, but only the two-sided test fails below it.
    """
    alpha = settings.global_alpha
    if not redundancy:
        return {"statistic": None, "critical": None, "lower_critical": None, "passed": None, "alpha": alpha}
    two_sided = settings.global_test == "two_sided"
    tail = alpha / 2 if two_sided else alpha
    critical = critical_chi_square(tail, redundancy)
    lower = critical_chi_square(1 - tail, redundancy)
    if settings.global_test == "b_method":
        alpha, critical = b_method(levels.alpha, levels.power, redundancy)
    passed = lower <= square_sum <= critical if two_sided else square_sum <= critical
    return {"statistic": square_sum, "critical": critical, "lower_critical": lower, "passed": passed, "alpha": alpha}
