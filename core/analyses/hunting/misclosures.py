"""Finds every misclosure of a network: loops and repeated readings here, and figures with angles in `traverses`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...kinds import TRAITS, Element, Kind
from ...monitor import Monitor
from .conditions import Misclosure, Readings, figures
from .sight_lines import SightLines
from .traverses import AngleBook, traverses, triangles


def vector_lines(readings: Readings) -> list[tuple[int, int, int]]:
    """The first rows of the baselines that are whole."""
    lines = readings.of(Element.VECTOR)
    present = {line[0] for line in lines}
    component = readings.observations.component
    return [line for line in lines if not component[line[0]] and {line[0] + 1, line[0] + 2} <= present]


def loops(readings: Readings) -> Iterator[Misclosure]:
    """Height differences, and baselines, sum to zero around a loop and to the known difference along a line."""
    for name, lines, held, size in (
        ("levelling", readings.of(Element.RISE), readings.fixed[:, 2], 1),
        ("gnss", vector_lines(readings), np.asarray(readings.fixed.all(axis=1)), 3),
    ):
        for stations, legs in figures(readings, lines, held):
            conditions = [{row + axis: float(sign) for row, sign in legs} for axis in range(size)]
            yield readings.closing(f"{name}_{'loop' if stations[0] == stations[-1] else 'line'}", stations, conditions)


def repetitions(readings: Readings, sights: SightLines) -> Iterator[Misclosure]:
    """Each reading against the one before it of the same quantity, from either end and in either face."""
    observations = readings.observations
    earlier = dict[tuple[int, ...], int]()
    scalars = readings.of(*(element for element in Element if element != Element.VECTOR))
    for row, origin, target in sorted(scalars + vector_lines(readings)):
        kind = int(observations.kind[row])
        traits = TRAITS[Kind(kind)]
        ends = (min(origin, target), max(origin, target)) if traits.reciprocal_sign else (origin, target)
        key = (
            kind,
            *ends,
            int(observations.back[row]),
            int(observations.direction_set[row]),
            int(observations.component[row]),
        )
        other = earlier.get(key)
        earlier[key] = row
        if other is None:
            continue
        reverse = observations.origin[other] != origin
        sign = float(traits.reciprocal_sign) if reverse else 1.0
        faces_differ = traits.element == Element.ZENITH and (observations.value[row] > np.pi) != (
            observations.value[other] > np.pi
        )
        if faces_differ:
            sign = -sign
        components = 3 if traits.element == Element.VECTOR else 1
        conditions = [{row + axis: 1.0, other + axis: -sign} for axis in range(components)]
        misclosure = None
        if traits.element in (Element.SLOPE_LENGTH, Element.ZENITH):
            misclosure = np.array([sights.reduced(row) - sign * sights.reduced(other)])
        name = "reciprocal" if reverse else "repeated"
        yield readings.closing(name, [origin, target], conditions, misclosure, traits.angular)


def find_misclosures(readings: Readings, monitor: Monitor) -> list[Misclosure]:
    book = AngleBook(readings)
    sights = SightLines(readings)
    found = []
    for source in (
        loops(readings),
        triangles(readings, book),
        traverses(readings, book, sights),
        repetitions(readings, sights),
    ):
        for misclosure in source:
            monitor.check()
            found.append(misclosure)
    return found
