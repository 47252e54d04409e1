"""Whether the flags of a network are more than a sound one of its size would have."""

from __future__ import annotations

import math

import numpy as np

from ...quality.levels import critical_w

# With fewer false flags than this to expect, a flag is more likely to be true than not.
FEWEST_EXPECTED_FLAGS = 0.5
# The count of false flags is nearly Poisson. It is ordinary up to so many of its deviations above its mean.
ORDINARY_DEVIATIONS = 3.0
# The largest |w| is ordinary unless a whole sound network would reach it more rarely than this.
ORDINARY_CHANCE = 0.05
# Real readings have longer tails than the normal law. In a survey of at least so many tests, up to this share of
# flags is marginal, provided that no |w| is more than this beyond the ordinary largest.
LARGE_SURVEY = 100
MARGINAL_SHARE = 0.02
MARGINAL_EXCESS = 1.0


def _ordinary_largest(tests: int) -> float:
    return critical_w(ORDINARY_CHANCE / max(tests, 1))


def is_by_chance(w: np.ndarray, flags: int, expected: float) -> bool:
    """Whether so many flags, and the largest of them, are ordinary among so many tests."""
    tested = w[np.isfinite(w)]
    return bool(
        expected >= FEWEST_EXPECTED_FLAGS
        and flags <= expected + ORDINARY_DEVIATIONS * math.sqrt(expected)
        and np.abs(tested).max(initial=0) < _ordinary_largest(len(tested))
    )


def is_marginal(w: np.ndarray, flags: int) -> bool:
    """Whether a large survey has only a few flags, none far beyond the limit."""
    tested = w[np.isfinite(w)]
    return bool(
        len(tested) >= LARGE_SURVEY
        and flags <= MARGINAL_SHARE * len(tested)
        and np.abs(tested).max() < _ordinary_largest(len(tested)) + MARGINAL_EXCESS
    )
