"""The misclosures of figures with horizontal angles: triangles and traverses."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...kinds import Element
from .conditions import Misclosure, Readings, Terms, combined, figures
from .sight_lines import SightLines

# A reading of an angle at a station, clockwise from one target to another.
Angles = dict[tuple[int, int, int], Terms]
MOST_TARGETS_PAIRED = 60  # at one station, since its triangles grow with the square of this
FEWEST_LEGS_CLOSED = 4  # three are a triangle
FEWEST_LEGS_OPEN = 2  # one has no angle


class Side(NamedTuple):
    """The horizontal length of a leg."""

    reduced: float  # metres, less that between the starting coordinates
    terms: Terms  # its derivatives by the readings


class AngleBook:
    """Finds a reading of the angle at a station, from two directions of one set or from an angle."""

    def __init__(self, readings: Readings) -> None:
        observations = readings.observations
        self._directions: dict[tuple[int, int], dict[int, int]] = {}
        self._angles: Angles = {}
        self.targets: dict[int, set[int]] = {}
        for row, origin, target in readings.of(Element.DIRECTION):
            self._directions.setdefault((origin, target), {}).setdefault(int(observations.direction_set[row]), row)
            self.targets.setdefault(origin, set()).add(target)
        for row, origin, target in readings.of(Element.ANGLE):
            back = int(observations.back[row])
            self._angles.setdefault((origin, back, target), {row: 1.0})
            self._angles.setdefault((origin, target, back), {row: -1.0})
            self.targets.setdefault(origin, set()).update((back, target))

    def angle(self, station: int, back: int, fore: int) -> Terms | None:
        behind = self._directions.get((station, back), {})
        ahead = self._directions.get((station, fore), {})
        shared = next((number for number in ahead if number in behind), None)
        if shared is None or back == fore:
            return self._angles.get((station, back, fore))
        return {ahead[shared]: 1.0, behind[shared]: -1.0}


def triangles(readings: Readings, book: AngleBook) -> Iterator[Misclosure]:
    """The three angles of a triangle sum to those of the starting coordinates: half a turn in the plane."""
    for first, targets in book.targets.items():
        mutual = sorted(other for other in targets if other > first and first in book.targets.get(other, ()))
        for second, third in combinations(mutual[:MOST_TARGETS_PAIRED], 2):
            corners = [
                book.angle(first, second, third),
                book.angle(second, third, first),
                book.angle(third, first, second),
            ]
            if all(corners):
                one, other = readings.plane[[second, third], :2] - readings.plane[first, :2]
                inward = math.copysign(1.0, one[1] * other[0] - one[0] * other[1])
                terms = combined(*((corner, inward) for corner in corners if corner))
                yield readings.closing("triangle", [first, second, third, first], [terms])


def traverses(readings: Readings, book: AngleBook, sights: SightLines) -> Iterator[Misclosure]:
    """The misclosure in position of each traverse, and that of its angles if both its ends are oriented."""
    held = readings.fixed[:, 0] & readings.fixed[:, 1]
    lines, lengths = _horizontal_lengths(readings, sights)
    for stations, legs in figures(readings, lines, held):
        closed = stations[0] == stations[-1]
        turns = [book.angle(*corner) for corner in zip(stations[1:], stations, stations[2:])]
        if not all(turns) or len(legs) < (FEWEST_LEGS_CLOSED if closed else FEWEST_LEGS_OPEN):
            continue
        if closed:
            opening = None
            ending = book.angle(stations[0], stations[-2], stations[1])
        else:
            backsights = _held_targets(book, stations[0], held)
            foresights = _held_targets(book, stations[-1], held)
            opening = next(filter(None, (book.angle(stations[0], far, stations[1]) for far in backsights)), None)
            ending = next(filter(None, (book.angle(stations[-1], stations[-2], far) for far in foresights)), None)
        correction = 0.0
        if ending and (closed or opening):
            angles = [each for each in (opening, *turns, ending) if each]
            angular = readings.closing("traverse_angles", stations, [combined(*((each, 1.0) for each in angles))])
            correction = -angular.value / len(angles)
            yield angular
        sides = [lengths[row] for row, _ in legs]
        yield _traverse_position(readings, stations, sides, [opening, *turns], closed or bool(opening), correction)


def _horizontal_lengths(readings: Readings, sights: SightLines) -> tuple[list[tuple[int, int, int]], dict[int, Side]]:
    """The lines that have a horizontal length, and that length.

    From h = s sin z, dh = sin z ds + s cos z dz. So a slope distance serves only with the zenith angle of the same
    sighting.
    """
    observations = readings.observations
    lines = []
    lengths = {}
    for row, origin, target in readings.of(Element.LEVEL_LENGTH, Element.SLOPE_LENGTH):
        if observations.element[row] != Element.SLOPE_LENGTH:
            lengths[row] = Side(float(readings.reduced[row]), {row: 1.0})
        elif (zenith := sights.zenith_of(row)) is not None:
            level, rise = sights.sighted(row, zenith)
            rise += sights.lift(row)
            terms = {row: level / (math.hypot(level, rise) or 1.0), zenith: sights.face(zenith) * rise}
            lengths[row] = Side(level - sights.at_start(row).level, terms)
        if row in lengths:
            lines.append((row, origin, target))
    return lines, lengths


def _held_targets(book: AngleBook, station: int, held: np.ndarray) -> list[int]:
    return sorted(target for target in book.targets.get(station, ()) if held[target])


def _traverse_position(
    readings: Readings,
    stations: list[int],
    sides: list[Side],
    turns: list[Terms | None],
    oriented: bool,
    correction: float,
) -> Misclosure:
    """Σ sₖ exp(i αₖ) less the known difference between the ends, in metres.

    Positions are complex numbers, north + i east, so that a clockwise turn is a multiplication. The derivative by a
    length is exp(i αₖ), and by an angle i times the vector from its station to the end. If the traverse is not
    `oriented`, only the distance between its ends can be compared.
    `correction` is what each angle needs for the angles to close.
    """
    legs = np.diff(readings.plane[stations, 1] + 1j * readings.plane[stations, 0])
    heading = np.exp(1j * (np.angle(legs) + np.cumsum([readings.total(turn or {}) for turn in turns])))
    run = (np.abs(legs) + [side.reduced for side in sides]) * heading
    # An error in an angle swings all that lies ahead of it about its station.
    ahead = np.cumsum(run[::-1])[::-1]
    derivatives = [(side.terms, along) for side, along in zip(sides, heading)]
    derivatives += [(turn, 1j * arm) for turn, arm in zip(turns, ahead) if turn]
    if oriented:
        axes = [1j, 1.0]
        misclosure = np.array([(ahead[0] - legs.sum()).imag, (ahead[0] - legs.sum()).real])
    else:
        axes = [np.exp(1j * np.angle(ahead[0]))]
        misclosure = np.array([abs(ahead[0]) - abs(legs.sum())])
    conditions = [combined(*((terms, (derivative / axis).real) for terms, derivative in derivatives)) for axis in axes]
    closing = readings.closing("traverse_position", stations, conditions, misclosure)
    swings = np.cumsum([correction if turn else 0.0 for turn in turns])
    balanced = abs((run * np.exp(1j * swings)).sum() - legs.sum()) if oriented else abs(closing.value)
    return replace(closing, balanced=float(balanced))
