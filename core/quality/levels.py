"""Critical values and confidence factors. `scipy.special` serves, since `scipy.stats` is slow to import."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

from scipy import special

from ..network.settings import Settings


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


@cache
def group_noncentrality(alpha: float, power: float, freedom: int) -> float:
    """The λ that a χ² test with so many degrees of freedom finds with this power."""
    if freedom == 1:
        return noncentrality(alpha, power) ** 2
    return float(special.chndtrinc(critical_chi_square(alpha, freedom), freedom, 1 - power))


def b_method(alpha: float, power: float, freedom: int) -> tuple[float, float]:
    """The α and the critical χ² at which the global test finds what the w-test finds, equally often."""
    shift = noncentrality(alpha, power) ** 2
    if freedom > 10_000:  # the library's search gives up; here the normal limit with its skew is as good
        z, variance = float(special.ndtri(1 - power)), 2 * (freedom + 2 * shift)
        critical = freedom + shift + z * math.sqrt(variance) + 4 * (freedom + 3 * shift) / variance * (z * z - 1) / 3
    else:
        critical = float(special.chndtrix(1 - power, freedom, shift))
    return float(special.chdtrc(freedom, critical)), critical


def equivalent_w(statistic: float, freedom: int, rest: tuple[float, int] | None = None) -> float:
    """The |w| that is as improbable as this χ², which puts tests of any dimension on one footing.

    `rest` is the square sum and the redundancy that remain, if the variance factor is to be taken from them.
    """
    if rest is not None and rest[0] > 0 and rest[1] > 0:
        statistic *= rest[1] / rest[0]
        chance = float(special.fdtrc(freedom, rest[1], statistic / freedom))
        statistic = rest[1] * math.log1p(statistic / rest[1])  # far out, the χ² with the same tail
    else:
        chance = float(special.chdtrc(freedom, statistic))
    if chance > 1e-280:
        return abs(critical_w(chance))
    # Too small for a float: equate the leading terms of the two tails' logarithms.
    half = freedom / 2
    level = statistic - 2 * (half - 1) * math.log(statistic / 2) + 2 * math.lgamma(half)
    square = level
    for _ in range(4):
        square = level - math.log(math.pi * square / 2)
    return math.sqrt(square)


@dataclass(frozen=True)
class Levels:
    """The test on one observation."""

    alpha: float
    power: float
    estimated_variance: bool  # Pope's tau in place of Baarda's w
    fixed_delta: float | None = None  # δ₀ for tests of any dimension, in place of deriving it

    @classmethod
    def of(cls, settings: Settings, tests: int) -> Levels:
        # Šidák's bound holds however the tests are correlated.
        alpha = -math.expm1(math.log1p(-settings.alpha) / max(tests, 1)) if settings.whole_network else settings.alpha
        return cls(alpha, settings.power, settings.test == "tau")

    @property
    def delta(self) -> float:
        return self.group_delta(1)

    def group_delta(self, freedom: int) -> float:
        return self.fixed_delta or math.sqrt(group_noncentrality(self.alpha, self.power, freedom))

    def limit(self, square_sum: float, redundancy: int) -> float:
        """The |w| beyond which an observation is suspect."""
        if not self.estimated_variance:
            return critical_w(self.alpha)
        if redundancy < 2 or square_sum < 1e-10 * redundancy:
            return math.inf
        return critical_tau(self.alpha, redundancy) * math.sqrt(square_sum / redundancy)


def global_test(settings: Settings, levels: Levels, square_sum: float, redundancy: int) -> dict[str, Any]:
    alpha, two_sided = settings.global_alpha, settings.global_test == "two_sided"
    if not redundancy:
        return {**dict.fromkeys(("statistic", "critical", "lower_critical", "passed")), "alpha": alpha}
    tail = alpha / 2 if two_sided else alpha
    critical, lower = critical_chi_square(tail, redundancy), critical_chi_square(1 - tail, redundancy)
    if settings.global_test == "b_method":
        alpha, critical = b_method(levels.alpha, levels.power, redundancy)
    passed = square_sum <= critical and (square_sum >= lower or not two_sided)
    return {"statistic": square_sum, "critical": critical, "lower_critical": lower, "passed": passed, "alpha": alpha}
