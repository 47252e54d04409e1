"""Tests displacements, and says how small a one would have been found."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...quality.levels import critical_chi_square, group_noncentrality

# Square metres. A direction with less variance is one that the datum holds, where nothing can show.
HELD = 1e-14


@dataclass(frozen=True)
class Yardstick:
    """The level of the tests, and the variance factor that they use."""

    alpha: float
    power: float
    variance: float = 1.0
    redundancy: int | None = None  # from which that factor was estimated

    def critical(self, freedom: int, alpha: float | None = None) -> float:
        """For a quadratic form in a priori weights."""
        alpha = alpha or self.alpha
        if self.redundancy is None:
            return critical_chi_square(alpha, freedom)
        return self.variance * freedom * float(special.fdtri(freedom, self.redundancy, 1 - alpha))

    def noncentrality(self, freedom: int, alpha: float) -> float:
        if self.redundancy is None:
            return group_noncentrality(alpha, self.power, freedom)
        critical = self.critical(freedom, alpha) / self.variance / freedom
        return self.variance * float(special.ncfdtrinc(freedom, self.redundancy, 1 - self.power, critical))

    @property
    def halved(self) -> float:
        """For each of two tests whose false alarms together are to stay at α."""
        return -math.expm1(math.log1p(-self.alpha) / 2)


@dataclass(frozen=True, eq=False)
class Tested:
    """Per row; NaN where there is nothing to test."""

    statistic: np.ndarray
    ratio: np.ndarray  # to its critical value
    detectable: np.ndarray  # in the direction that shows least; infinite if one does not show


def weights_of(blocks: np.ndarray, floor: float = HELD) -> tuple[np.ndarray, np.ndarray]:
    """The pseudo-inverse and the rank of each covariance block."""
    variances, directions = np.linalg.eigh(blocks)
    seen = variances > np.maximum(floor, 1e-9 * variances[:, -1:])
    inverse = np.where(seen, 1 / np.where(seen, variances, 1.0), 0.0)
    return (directions * inverse[:, None, :]) @ directions.transpose(0, 2, 1), seen.sum(axis=1)


def tested(
    moves: np.ndarray, blocks: np.ndarray, yardstick: Yardstick, shared: np.ndarray | None = None,
    showing: np.ndarray | None = None, floor: float = HELD,
) -> Tested:  # fmt: skip
    """Rows marked in `shared` share α with another test. `showing` turns a true movement into the one that is seen."""
    present = np.isfinite(moves)
    weights, rank = weights_of(blocks * present[:, :, None] * present[:, None, :], floor)
    statistic = np.where(
        rank > 0, np.einsum("ni,nij,nj->n", np.nan_to_num(moves), weights, np.nan_to_num(moves)), np.nan
    )
    limits, shifts = np.full((2, 2, moves.shape[1] + 1), np.nan)
    for number, alpha in enumerate((yardstick.alpha, yardstick.halved)):
        for freedom in range(1, moves.shape[1] + 1):
            limits[number, freedom], shifts[number, freedom] = (
                yardstick.critical(freedom, alpha),
                yardstick.noncentrality(freedom, alpha),
            )
    level = np.zeros(len(moves), dtype=int) if shared is None else shared.astype(int)
    seen = np.linalg.eigvalsh(weights if showing is None else showing.transpose(0, 2, 1) @ weights @ showing)
    whole = (rank == moves.shape[1]) & (seen[:, 0] > 1e-9 * seen[:, -1])
    detectable = np.where(whole, np.sqrt(shifts[level, rank] / np.where(whole, seen[:, 0], 1.0)), np.inf)
    return Tested(statistic, statistic / limits[level, rank], np.where(present.any(axis=1), detectable, np.nan))


def station_tests(
    moves: np.ndarray, blocks: np.ndarray, yardstick: Yardstick, showing: np.ndarray | None = None
) -> tuple[Tested, Tested]:
    """Horizontally and vertically."""
    both = np.isfinite(moves).all(axis=1)
    plan, height = (
        tested(
            moves[:, part], blocks[:, part, part], yardstick, both, None if showing is None else showing[:, part, part]
        )
        for part in (slice(0, 2), slice(2, 3))
    )
    return plan, height
