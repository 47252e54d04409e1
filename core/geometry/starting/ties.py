"""The horizontal observations, reduced to the plane and indexed by station.

A position is the complex number north + i·east, so that its phase is a bearing. A direction is a unit complex number.
"""

from __future__ import annotations

import cmath
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import median_low

import numpy as np

from ...kinds import Element
from ...network.model import Observations
from ..frames import MEAN_EARTH_RADIUS
from .heights import Baselines, of_same_line


@dataclass(eq=False)
class Bundle:
    """Directions at one station that share an orientation. That of an `absolute` bundle is north."""

    station: int
    directions: dict[int, complex] = field(default_factory=dict)
    absolute: bool = False


class Ties:
    def __init__(
        self, observations: Observations, rows: np.ndarray, baselines: Baselines, plane: np.ndarray, height: float
    ) -> None:
        """`height` is that of the site above the plane, by which ground distances are too long."""
        count = len(plane)
        self.lengths: list[dict[int, float]] = [{} for _ in range(count)]
        self.bundles_at: list[list[Bundle]] = [[] for _ in range(count)]
        self.bundles_towards: list[list[Bundle]] = [[] for _ in range(count)]
        self._add_lengths(observations, rows, baselines, plane, 1 - height / MEAN_EARTH_RADIUS)
        for bundle in _merged(_bundles(observations, rows, baselines)):
            self.bundles_at[bundle.station].append(bundle)
            for target in bundle.directions:
                self.bundles_towards[target].append(bundle)

    def neighbours(self, station: int) -> list[int]:
        found = dict.fromkeys(self.lengths[station])
        for bundle in self.bundles_at[station]:
            found.update(dict.fromkeys(bundle.directions))
        found.update(dict.fromkeys(bundle.station for bundle in self.bundles_towards[station]))
        return list(found)

    def _add_lengths(
        self, observations: Observations, rows: np.ndarray, baselines: Baselines, plane: np.ndarray, scale: float
    ) -> None:
        element, value = observations.element[rows], observations.value
        level = rows[element == Element.LEVEL_LENGTH]
        slopes, zeniths = rows[element == Element.SLOPE_LENGTH], rows[element == Element.ZENITH]
        by_zenith = value[slopes] * np.abs(np.sin(of_same_line(observations, slopes, zeniths, value[zeniths])))
        rise = plane[observations.target[slopes], 2] - plane[observations.origin[slopes], 2]
        rise += observations.target_height[slopes] - observations.instrument_height[slopes]
        by_heights = np.sqrt(np.maximum(value[slopes] ** 2 - rise**2, 0))
        reduced = np.where(np.isfinite(by_zenith), by_zenith, by_heights)
        used = np.concatenate([level, slopes, baselines[0]])
        lengths = np.concatenate([value[level], reduced, np.hypot(*baselines[1][:, :2].T)]) * scale
        # A slope distance that cannot be reduced serves as it is, but only where nothing better does.
        for chosen, values in ((slopes[np.isnan(reduced)], value[slopes[np.isnan(reduced)]]), (used, lengths)):
            lines: dict[tuple[int, int], list[float]] = defaultdict(list)
            ends = np.sort([observations.origin[chosen], observations.target[chosen]], axis=0).tolist()
            for first, second, length in zip(*ends, values.tolist()):
                if length > 0:
                    lines[first, second].append(length)
            for (first, second), found in lines.items():
                self.lengths[first][second] = self.lengths[second][first] = (
                    found[0] if len(found) < 3 else median_low(found)
                )


def _bundles(observations: Observations, rows: np.ndarray, baselines: Baselines) -> list[Bundle]:
    sets: dict[int, Bundle] = {}
    bundles = []
    rows = rows[np.isin(observations.element[rows], (Element.DIRECTION, Element.ANGLE, Element.BEARING))]
    columns = observations.direction_set, observations.origin, observations.target, observations.back
    turns = np.exp(1j * observations.value[rows]).tolist()
    for number, origin, target, back, turn in zip(*(column[rows].tolist() for column in columns), turns):
        if number >= 0:
            if number not in sets:
                sets[number] = Bundle(origin)
            sets[number].directions.setdefault(target, turn)
        elif back >= 0:
            bundles.append(Bundle(origin, {back: 1, target: turn}))
        else:
            bundles.append(Bundle(origin, {target: turn}, absolute=True))
    first, vectors = baselines
    for row, (east, north, _) in zip(first.tolist(), vectors.tolist()):
        turn = cmath.exp(1j * cmath.phase(complex(north, east)))
        bundles.append(Bundle(int(observations.origin[row]), {int(observations.target[row]): turn}, absolute=True))
    return [*sets.values(), *bundles]


def _merged(bundles: list[Bundle]) -> list[Bundle]:
    """Join the bundles of one station that share a target, or north. Absolute ones stay apart from the others."""
    by_station: dict[tuple[int, bool], list[Bundle]] = defaultdict(list)
    for bundle in bundles:
        kept = []
        for other in by_station[bundle.station, bundle.absolute]:
            common = [target for target in bundle.directions if target in other.directions]
            if not common and not bundle.absolute:
                kept.append(other)
                continue
            turn = 1 if bundle.absolute else central([other.directions[t] / bundle.directions[t] for t in common])
            for target, direction in bundle.directions.items():
                other.directions.setdefault(target, direction * turn)
            bundle = other
        by_station[bundle.station, bundle.absolute] = [*kept, bundle]
    return [bundle for found in by_station.values() for bundle in found]


def central(values: list[complex]) -> complex:
    """The value nearest to all the others: a median in the plane. Of two, the first."""
    if len(values) < 3:
        return values[0]
    sample = values[:12]
    return min(sample, key=lambda value: sum([abs(value - other) for other in sample]))
