"""Conditions that the observations must meet whatever the coordinates are (Kavouras 1982, chapter 4).

Each works on readings less their values at the starting coordinates. Errors in those coordinates cancel around a
closed figure, and curvature, refraction and instrument heights are taken care of by the observation models.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy import sparse

from ...kinds import IS_ANGULAR, TRAITS, Element, Kind
from ...monitor import Monitor
from ...network.model import Network
from ...network.settings import Settings
from ...network.units import wrapped
from ...quality.levels import equivalent_w
from ...solving.equations import Equations, Unknowns
from ...solving.sigmas import observation_precision
from ...solving.start import Start
from .loops import Loop, short_loops

Terms = dict[int, float]  # a coefficient per observation
# A reading of an angle at a station, clockwise from one target to another.
Angles = dict[tuple[int, int, int], Terms]
MOST_TARGETS_PAIRED = 60


@dataclass(frozen=True, eq=False)
class Misclosure:
    name: str
    stations: list[int]  # along the figure
    rows: list[int]
    angular: bool
    value: float  # for a vector, its length
    sigma: float  # for a vector, in its own direction
    w: float  # for a vector, the |w| that is as improbable
    length: float  # of the figure, in metres


class Readings:
    """The observations that can take part, reduced to the starting coordinates."""

    def __init__(
        self, network: Network, settings: Settings, start: Start, enabled: np.ndarray, fixed: np.ndarray
    ) -> None:
        observations = self.observations = network.observations
        usable = enabled & np.isfinite(observations.value) & ~observations.measuring(~start.located)
        rows = np.flatnonzero(usable & (observations.kind != Kind.COORDINATE) & ~observations.is_constraint)
        self.rows, self.fixed, self.plane, self.located = rows, fixed, start.plane, start.located
        sigma, correlation = observation_precision(network, settings, start, rows)
        scale = sparse.diags(np.nan_to_num(sigma))
        self._variance, self._covariance = sigma**2, (scale @ correlation @ scale).tocsr()
        self.reduced = np.zeros(len(observations))
        if len(rows):
            equations = Equations(observations, rows, Unknowns(observations, rows, fixed, []), start.refraction)
            pose = start.frame.pose(start.places)
            self.reduced[rows] = equations.linearise(pose, equations.starting_state(pose, start.places))[1]

    def of(self, *elements: Element) -> list[tuple[int, int, int]]:
        """Row, origin and target."""
        observations = self.observations
        rows = self.rows[np.isin(observations.element[self.rows], elements)]
        return list(zip(rows.tolist(), observations.origin[rows].tolist(), observations.target[rows].tolist()))

    def total(self, terms: Terms) -> float:
        return float(sum(self.reduced[row] * factor for row, factor in terms.items()))

    def covariance(self, conditions: list[Terms]) -> tuple[list[int], np.ndarray]:
        rows = list(dict.fromkeys(row for terms in conditions for row in terms))
        matrix = np.array([[terms.get(row, 0.0) for row in rows] for terms in conditions])
        covariance = np.diag(self._variance[rows])
        starts, columns, values = self._covariance.indptr, self._covariance.indices, self._covariance.data
        place = {row: number for number, row in enumerate(rows)}
        for row in rows if len(values) else ():
            for entry in range(starts[row], starts[row + 1]):
                if columns[entry] in place:
                    covariance[place[row], place[columns[entry]]] = values[entry]
        return rows, matrix @ covariance @ matrix.T

    def closing(
        self, name: str, stations: list[int], conditions: list[Terms], gap: np.ndarray | None = None
    ) -> Misclosure:
        rows, covariance = self.covariance(conditions)
        angular = gap is None and bool(IS_ANGULAR[self.observations.kind[rows[0]]])
        gap = np.array([self.total(terms) for terms in conditions]) if gap is None else gap
        gap = wrapped(gap) if angular else gap
        placed = self.located[stations, 0].all()
        length = float(np.hypot(*np.diff(self.plane[stations, :2], axis=0).T).sum()) if placed else math.nan
        if len(gap) == 1:
            sigma = math.sqrt(covariance[0, 0])
            return Misclosure(name, stations, rows, angular, float(gap[0]), sigma, float(gap[0]) / sigma, length)
        size, statistic = float(np.linalg.norm(gap)), float(gap @ np.linalg.solve(covariance, gap))
        sigma = size / math.sqrt(statistic) if statistic > 0 else math.sqrt(covariance[0, 0])
        return Misclosure(name, stations, rows, False, size, sigma, equivalent_w(statistic, len(gap)), length)


def combined(*parts: tuple[Terms, float]) -> Terms:
    terms: Terms = {}
    for part, factor in parts:
        for row, coefficient in part.items():
            terms[row] = terms.get(row, 0.0) + factor * coefficient
    return terms


def figures(
    readings: Readings, lines: list[tuple[int, int, int]], held: np.ndarray
) -> Iterator[tuple[list[int], Loop]]:
    """Closed loops, and runs from one held station to another: their stations, and their rows with signs."""
    first: dict[tuple[int, int], tuple[int, int, int]] = {}
    for line in lines:
        first.setdefault((min(line[1:]), max(line[1:])), line)
    edges = list(first.values())
    # All held stations are one node, so a run between two of them is a loop like any other.
    node = np.where(held, -1, np.arange(len(held))).tolist()
    for loop in short_loops([node[edge[1]] for edge in edges], [node[edge[2]] for edge in edges]):
        legs = [(edges[edge][0], sign, *edges[edge][1:][::sign]) for edge, sign in loop]
        begin = next((number for number, leg in enumerate(legs) if held[leg[2]]), 0)
        legs = legs[begin:] + legs[:begin]
        yield [legs[0][2], *(leg[3] for leg in legs)], [(leg[0], leg[1]) for leg in legs]


def vector_lines(readings: Readings) -> list[tuple[int, int, int]]:
    """The first rows of the baselines that are whole."""
    lines = readings.of(Element.VECTOR)
    present, component = {line[0] for line in lines}, readings.observations.component
    return [line for line in lines if not component[line[0]] and {line[0] + 1, line[0] + 2} <= present]


def loops(readings: Readings) -> Iterator[Misclosure]:
    for name, lines, held, size in (
        ("levelling", readings.of(Element.RISE), readings.fixed[:, 2], 1),
        ("gnss", vector_lines(readings), np.asarray(readings.fixed.all(axis=1)), 3),
    ):
        for stations, legs in figures(readings, lines, held):
            conditions = [{row + axis: float(sign) for row, sign in legs} for axis in range(size)]
            yield readings.closing(f"{name}_{'loop' if stations[0] == stations[-1] else 'line'}", stations, conditions)


def repetitions(readings: Readings) -> Iterator[Misclosure]:
    observations, earlier = readings.observations, dict[tuple[int, ...], int]()
    scalars = readings.of(*(element for element in Element if element != Element.VECTOR))
    for row, origin, target in sorted(scalars + vector_lines(readings)):
        kind = int(observations.kind[row])
        traits = TRAITS[Kind(kind)]
        ends = (min(origin, target), max(origin, target)) if traits.reciprocal_sign else (origin, target)
        key = (kind, *ends, int(observations.back[row]), int(observations.direction_set[row]))
        other, earlier[key] = earlier.get(key), row
        if other is None:
            continue
        reverse = observations.origin[other] != origin
        sign = float(traits.reciprocal_sign) if reverse else 1.0
        if traits.element == Element.ZENITH and (observations.value[row] > np.pi) != (
            observations.value[other] > np.pi
        ):
            sign = -sign
        conditions = [
            {row + axis: 1.0, other + axis: -sign} for axis in range(3 if traits.element == Element.VECTOR else 1)
        ]
        yield readings.closing("reciprocal" if reverse else "repeated", [origin, target], conditions)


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
        behind, ahead = self._directions.get((station, back), {}), self._directions.get((station, fore), {})
        shared = next((number for number in ahead if number in behind), None)
        if shared is None or back == fore:
            return self._angles.get((station, back, fore))
        return {ahead[shared]: 1.0, behind[shared]: -1.0}


def triangles(readings: Readings, book: AngleBook) -> Iterator[Misclosure]:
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


def traverses(readings: Readings, book: AngleBook) -> Iterator[Misclosure]:
    held = readings.fixed[:, 0] & readings.fixed[:, 1]
    lines, lengths = _horizontal_lengths(readings)
    for stations, legs in figures(readings, lines, held):
        closed = stations[0] == stations[-1]
        turns = [book.angle(*corner) for corner in zip(stations[1:], stations, stations[2:])]
        if not all(turns) or len(legs) < (4 if closed else 2):
            continue
        if closed:
            opening, ending = None, book.angle(stations[0], stations[-2], stations[1])
        else:
            opening = next(
                filter(
                    None, (book.angle(stations[0], far, stations[1]) for far in _held_targets(book, stations[0], held))
                ),
                None,
            )
            ending = next(
                filter(
                    None,
                    (book.angle(stations[-1], stations[-2], far) for far in _held_targets(book, stations[-1], held)),
                ),
                None,
            )
        if ending and (closed or opening):
            yield readings.closing(
                "traverse_angles", stations, [combined(*((each, 1.0) for each in (opening, *turns, ending) if each))]
            )
        yield _traverse_position(
            readings, stations, [lengths[row] for row, _ in legs], [opening, *turns], closed or bool(opening)
        )


def _horizontal_lengths(readings: Readings) -> tuple[list[tuple[int, int, int]], dict[int, Terms]]:
    """A slope distance serves only with the zenith angle of the same sighting."""
    observations, lines, lengths = readings.observations, [], {}
    zeniths = {(origin, target): row for row, origin, target in readings.of(Element.ZENITH)}
    for row, origin, target in readings.of(Element.LEVEL_LENGTH, Element.SLOPE_LENGTH):
        if observations.element[row] != Element.SLOPE_LENGTH:
            lengths[row] = {row: 1.0}
        elif (zenith := zeniths.get((origin, target))) is not None:
            east, north, rise = readings.plane[target] - readings.plane[origin]
            rise += observations.target_height[row] - observations.instrument_height[row]
            level, face = math.hypot(east, north), -1.0 if observations.value[zenith] > math.pi else 1.0
            lengths[row] = {row: level / (math.hypot(level, rise) or 1.0), zenith: face * rise}
        lines += [(row, origin, target)] * (row in lengths)
    return lines, lengths


def _held_targets(book: AngleBook, station: int, held: np.ndarray) -> list[int]:
    return sorted(target for target in book.targets.get(station, ()) if held[target])


def _traverse_position(
    readings: Readings, stations: list[int], lengths: list[Terms], turns: list[Terms | None], oriented: bool
) -> Misclosure:
    """Positions are complex numbers, north + i east, so that a clockwise turn is a multiplication."""
    legs = np.diff(readings.plane[stations, 1] + 1j * readings.plane[stations, 0])
    heading = np.exp(1j * (np.angle(legs) + np.cumsum([readings.total(turn or {}) for turn in turns])))
    run = (np.abs(legs) + [readings.total(length) for length in lengths]) * heading
    ahead = np.cumsum(run[::-1])[::-1]
    slopes = list(zip(lengths, heading))
    slopes += [(turn, 1j * arm) for turn, arm in zip(turns, ahead) if turn]
    if oriented:
        axes, gap = [1j, 1.0], np.array([(ahead[0] - legs.sum()).imag, (ahead[0] - legs.sum()).real])
    else:
        axes, gap = [np.exp(1j * np.angle(ahead[0]))], np.array([abs(ahead[0]) - abs(legs.sum())])
    conditions = [combined(*((terms, (slope / axis).real) for terms, slope in slopes)) for axis in axes]
    return readings.closing("traverse_position", stations, conditions, gap)


def find_misclosures(readings: Readings, monitor: Monitor) -> list[Misclosure]:
    book, found = AngleBook(readings), []
    for source in (loops(readings), triangles(readings, book), traverses(readings, book), repetitions(readings)):
        for misclosure in source:
            monitor.check()
            found.append(misclosure)
    return found
