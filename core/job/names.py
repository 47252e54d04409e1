"""Finds names that probably mean one point: spelled alike, or at one place."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.spatial import cKDTree

from ..estimation.matrices import pair_keys
from ..network.corrections import Correction
from ..network.model import Network
from ..reading.tables.station_names import ELSEWHERE, MOST_ALIKE, spelling_key

# Metres. Two marks are seldom closer than this, and two determinations of one mark seldom further apart.
ONE_PLACE = 0.05
# Metres. Heights are the weaker, and a wrong rod height should not hide a match.
ONE_LEVEL = 0.25


@dataclass(frozen=True)
class Match:
    name: str  # observed
    other: str  # observed too, or in a control list
    basis: str  # spelling or place
    is_control: bool  # `other` is a control point that nothing observes under that name
    distance: float = float("nan")  # metres between them, where both have a position

    @property
    def correction(self) -> Correction:
        return Correction("merge", station=self.name, name=self.other)


def matches(
    network: Network,
    spare_names: Sequence[str],
    points: np.ndarray | None = None,
    preferred: frozenset[str] = frozenset(),
) -> list[Match]:
    """`points` are metres east, north and up: of the network's stations, then of the spare control. NaN if not known.

    Of two observed names, a `preferred` one is kept, and else the earlier.
    """
    count = len(network.stations)
    names = [*network.stations.ids, *spare_names]
    points = np.full((len(names), 3), np.nan) if points is None else points
    candidates = {**dict.fromkeys(_at_one_place(points), "place"), **dict.fromkeys(_spelled_alike(names), "spelling")}
    together = _observed_together(network) if candidates else set()
    found = []
    for (first, second), basis in candidates.items():
        distance = float(np.hypot(*(points[first, :2] - points[second, :2])))
        if first >= count or distance > ELSEWHERE or (second < count and first * count + second in together):
            continue
        if second < count and (names[second] not in preferred or names[first] in preferred):
            first, second = second, first
        found.append(Match(names[first], names[second], basis, second >= count, distance))
    return list(dict.fromkeys(sorted(found, key=lambda match: (not match.is_control, match.basis != "spelling"))))


def _spelled_alike(names: Sequence[str]) -> list[tuple[int, int]]:
    groups = defaultdict(list)
    for number, name in enumerate(names):
        groups[spelling_key(name)].append(number)
    return [
        pair for key, group in groups.items() if key and len(group) <= MOST_ALIKE for pair in combinations(group, 2)
    ]


def _at_one_place(points: np.ndarray) -> list[tuple[int, int]]:
    placed = np.flatnonzero(np.isfinite(points[:, :2]).all(axis=1))
    pairs = placed[cKDTree(points[placed, :2]).query_pairs(ONE_PLACE, output_type="ndarray")].reshape(-1, 2)
    rise = np.abs(points[pairs[:, 0], 2] - points[pairs[:, 1], 2])
    return sorted(map(tuple, pairs[~(rise > ONE_LEVEL)].tolist()))


def _observed_together(network: Network) -> set[int]:
    """The keys of the pairs that one observation joins. Those cannot be one point."""
    observations = network.observations
    keys: set[int] = set()
    for one, other in combinations((observations.origin, observations.target, observations.back), 2):
        both = (one >= 0) & (other >= 0)
        keys.update(
            pair_keys(np.minimum(one, other)[both], np.maximum(one, other)[both], len(network.stations)).tolist()
        )
    return keys
