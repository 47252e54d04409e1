"""The shape of each line in its vertical plane, as the line's own readings give it.

A slope distance and a zenith angle depend on the level length d and the rise h from mark to mark, and on the lift e,
which is the target's height less the instrument's:

    s = √(d² + (h + e)²),    z = arctan(d / (h + e)) + (1 − k) d / 2R.

Neither is linear, so an error in the starting coordinates does not cancel between sightings of different lift: one
of δh leaves (e₁ + e₂) δh / s between reciprocal distances. Misclosures therefore take d and h from the readings, as the
reduction of a field book from mark to mark does. All is in metres and radians.
"""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import median
from typing import NamedTuple

from ...kinds import Element
from .conditions import Readings


class Shape(NamedTuple):
    """From a reading's origin to its target."""

    level: float
    rise: float


class SightLines:
    def __init__(self, readings: Readings) -> None:
        self._readings = readings
        observations = readings.observations
        self._lift = (observations.target_height - observations.instrument_height).tolist()
        self._rows: dict[tuple[Element, int, int], list[int]] = defaultdict(list)
        for element in (Element.SLOPE_LENGTH, Element.ZENITH, Element.LEVEL_LENGTH, Element.RISE):
            for row, origin, target in readings.of(element):
                # The rows of a plumbed sight hold its lean, and no zenith angle.
                if observations.component[row] < 0:
                    self._rows[element, origin, target].append(row)
        self._observed: dict[tuple[int, int], Shape] = {}

    def lift(self, row: int) -> float:
        return float(self._lift[row])

    def face(self, zenith: int) -> float:
        """1 in face I and −1 in face II, where the reading falls as the zenith angle grows."""
        return -1.0 if self._readings.observations.value[zenith] > math.pi else 1.0

    def zenith_of(self, slope: int) -> int | None:
        """The zenith angle that goes with a slope distance: the nearest in the book, of the same lift if any is."""
        zeniths = self._rows[(Element.ZENITH, *self._ends(slope))]
        return min(zeniths, key=lambda row: (self._lift[row] != self._lift[slope], abs(row - slope)), default=None)

    def at_start(self, row: int) -> Shape:
        origin, target = self._ends(row)
        east, north, rise = (self._readings.plane[target] - self._readings.plane[origin]).tolist()
        return Shape(math.hypot(east, north), rise)

    def sighted(self, slope: int, zenith: int) -> Shape:
        """d = t sin z and h = t cos z − e, for the length t of the zenith angle's sight.

        If the distance was read with a lift that is greater by c, then t = √(s² − c² sin² z) − c cos z.
        """
        reduced = self._readings.reduced
        start = self.at_start(slope)
        length = self._slope_length(start, slope) + reduced[slope]
        angle = self._zenith_angle(start, zenith) + self.face(zenith) * reduced[zenith]
        angle -= self._readings.bending * length * math.sin(angle)
        higher = self._lift[slope] - self._lift[zenith]
        length = math.sqrt(max(length**2 - (higher * math.sin(angle)) ** 2, 0.0)) - higher * math.cos(angle)
        return Shape(length * math.sin(angle), length * math.cos(angle) - self._lift[zenith])

    def reduced(self, row: int) -> float:
        """A slope distance or a zenith angle, less its value for the observed shape of its line."""
        observations = self._readings.observations
        reduced = float(self._readings.reduced[row])
        if observations.component[row] >= 0:
            return reduced
        start = self.at_start(row)
        observed = self._observed_shape(row)
        if observations.element[row] == Element.ZENITH:
            return reduced - self.face(row) * (self._zenith_angle(observed, row) - self._zenith_angle(start, row))
        return reduced - (self._slope_length(observed, row) - self._slope_length(start, row))

    def _ends(self, row: int) -> tuple[int, int]:
        observations = self._readings.observations
        return int(observations.origin[row]), int(observations.target[row])

    def _slope_length(self, shape: Shape, row: int) -> float:
        return math.hypot(shape.level, shape.rise + self._lift[row])

    def _zenith_angle(self, shape: Shape, row: int) -> float:
        return math.atan2(shape.level, shape.rise + self._lift[row]) + self._readings.bending * shape.level

    def _observed_shape(self, row: int) -> Shape:
        """From all the readings of this row's line. What none of them gives stays as it is at the start."""
        origin, target = self._ends(row)
        if (origin, target) not in self._observed:
            reduced = self._readings.reduced
            start = self.at_start(row)
            levels = []
            rises = []
            for sign, ends in ((1, (origin, target)), (-1, (target, origin))):
                levels += [start.level + reduced[each] for each in self._rows[(Element.LEVEL_LENGTH, *ends)]]
                rises += [start.rise + sign * reduced[each] for each in self._rows[(Element.RISE, *ends)]]
                for slope in self._rows[(Element.SLOPE_LENGTH, *ends)]:
                    if (zenith := self.zenith_of(slope)) is not None:
                        shape = self.sighted(slope, zenith)
                        levels.append(shape.level)
                        rises.append(sign * shape.rise)
            shape = Shape(_middle(levels, start.level), _middle(rises, start.rise))
            self._observed[origin, target] = shape
            self._observed[target, origin] = Shape(shape.level, -shape.rise)
        return self._observed[origin, target]


def _middle(values: list[float], start: float) -> float:
    """The median. The starting value has the casting vote, so that a blunder in one of two sightings does not count."""
    return float(median(values if len(values) % 2 else [*values, start]))
