"""Tests given coordinates against those of a free adjustment, one point at a time.

The differences d = given − adjusted are observations of the datum motions t alone: d = G t + e, with the covariance
C = Qxx + Σ of the free network and of the control. The weight matrix of estimated errors is then

    M = C⁻¹ − C⁻¹ G (Gᵀ C⁻¹ G)⁺ Gᵀ C⁻¹.

For the coordinates g of one point, the misfit is ∇̂ = Mgg⁺ (M d)g and the statistic T = (M d)gᵀ ∇̂, which is χ² with
the rank of Mgg as its freedom (the test of a group, Kavouras 1982, 5.4). ∇̂ is the given position less the one that the
observations and all the other control give the point. Nothing here depends on the datum of the free adjustment.

The misfit has the covariance Mgg⁺. The minimal detectable error is δ₀ times the longest semi-axis of that ellipse.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...quality.levels import equivalent_w

# An eigenvalue of M below this share of the largest weight is rounding: that direction is taken up by the datum.
UNSEEN = 1e-9
# Another point explains a misfit as well if its T is within this of the best: a likelihood ratio of about 7.
AS_LIKELY = 4.0


@dataclass(frozen=True, eq=False)
class Misfit:
    error: np.ndarray  # metres; the part that cannot be seen is taken as zero
    statistic: float
    freedom: int
    sigma: float = math.nan  # metres: that of `error`, in the weakest direction that can be seen

    @property
    def w(self) -> float:
        """The |w| that is as improbable."""
        return equivalent_w(self.statistic, self.freedom) if self.freedom else math.nan


class Comparison:
    """`groups` lists the places in `differences` of each point's position or height."""

    def __init__(
        self, differences: np.ndarray, covariance: np.ndarray, motions: np.ndarray, groups: Sequence[np.ndarray]
    ) -> None:
        self._differences = differences
        self._groups = groups
        weight = np.linalg.inv(covariance)
        self._least = UNSEEN * weight.diagonal().max()
        self._error_weight = weight
        if motions.size:
            directions, sizes, _ = np.linalg.svd(motions, full_matrices=False)
            self._error_weight = self._eliminated(weight, directions[:, sizes > UNSEEN * sizes.max()])

    def _inverse(self, matrix: np.ndarray) -> tuple[np.ndarray, int]:
        """The pseudo-inverse of a part of M, and its rank."""
        values, vectors = np.linalg.eigh(matrix)
        seen = values > self._least
        return (vectors[:, seen] / values[seen]) @ vectors[:, seen].T, int(seen.sum())

    def _eliminated(self, weight: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """P − P B (Bᵀ P B)⁺ Bᵀ P: the weight that remains once the columns B are unknowns."""
        weighted = weight @ columns
        return weight - weighted @ self._inverse(columns.T @ weighted)[0] @ weighted.T

    def _without(self, released: Sequence[int]) -> np.ndarray:
        places = [place for group in released for place in self._groups[group]]
        if not places:
            return self._error_weight
        return self._eliminated(self._error_weight, np.eye(len(self._differences))[:, places])

    def _misfit(self, error_weight: np.ndarray, places: np.ndarray) -> Misfit:
        inverse, rank = self._inverse(error_weight[np.ix_(places, places)])
        weighted = error_weight[places] @ self._differences
        error = inverse @ weighted
        sigma = math.sqrt(np.linalg.eigvalsh(inverse).max()) if rank else math.nan
        return Misfit(error, max(float(weighted @ error), 0.0), rank, sigma)

    def of_kept(self, released: Sequence[int]) -> dict[int, Misfit]:
        """Each group that is not released, against all the others that are not."""
        error_weight = self._without(released)
        kept = [group for group in range(len(self._groups)) if group not in released]
        return {group: self._misfit(error_weight, self._groups[group]) for group in kept}

    def of_all(self, released: Sequence[int]) -> dict[int, Misfit]:
        """A released group is tested as if it alone were put back."""
        misfits = self.of_kept(released)
        for group in released:
            others = [other for other in released if other != group]
            misfits[group] = self._misfit(self._without(others), self._groups[group])
        return misfits

    def overall(self, released: Sequence[int]) -> Misfit:
        """dᵀ M d, the rise in the weighted square sum that holding the kept control brings."""
        return self._misfit(self._without(released), np.arange(len(self._differences)))


def most_suspect(misfits: dict[int, Misfit], limit: float) -> list[int]:
    """The worst group beyond the limit, then any that would explain the misfit as well. Empty if all pass."""
    beyond = sorted(
        (group for group, misfit in misfits.items() if misfit.w > limit), key=lambda group: -misfits[group].w
    )
    return [group for group in beyond if misfits[group].w ** 2 > misfits[beyond[0]].w ** 2 - AS_LIKELY]
