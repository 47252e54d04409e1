"""Conditions that the observations must meet whatever the coordinates are (Kavouras 1982, chapter 4).

Each works on readings less their values at the starting coordinates. Errors in those coordinates cancel around a
closed figure, and curvature, refraction and instrument heights are taken care of by the observation models. They do not
cancel from slope distances and zenith angles, which `sight_lines` reduces further.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...geometry.frames import MEAN_EARTH_RADIUS
from ...kinds import IS_ANGULAR, Element, Kind
from ...network.model import Network
from ...network.settings import Settings
from ...network.units import wrapped
from ...quality.levels import equivalent_w
from ...solving.equations import Equations, Unknowns
from ...solving.sigmas import observation_precision
from ...solving.start import Start
from .loops import Loop, short_loops

Terms = dict[int, float]  # a coefficient per observation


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
    balanced: float = math.nan  # of a traverse's position: its size once the angles share their misclosure equally


class Readings:
    """The observations that can take part, reduced to the starting coordinates."""

    def __init__(
        self, network: Network, settings: Settings, start: Start, enabled: np.ndarray, fixed: np.ndarray
    ) -> None:
        observations = self.observations = network.observations
        usable = enabled & np.isfinite(observations.value) & ~observations.measuring(~start.located)
        rows = np.flatnonzero(usable & (observations.kind != Kind.COORDINATE) & ~observations.is_constraint)
        self.rows = rows
        self.fixed = fixed
        self.plane = start.plane
        self.located = start.located
        sigma, correlation = observation_precision(network, settings, start, rows)
        scale = sparse.diags(np.nan_to_num(sigma))
        self._variance = sigma**2
        self._covariance = (scale @ correlation @ scale).tocsr()
        self.reduced = np.zeros(len(observations))
        # Radians per metre by which curvature and refraction enlarge a zenith angle.
        self.bending = (float(start.frame.curved) - start.refraction) / (2 * MEAN_EARTH_RADIUS)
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
        """Σ bᵢ (lᵢ - fᵢ(x₀)) for the coefficients b, in metres or radians."""
        return float(sum(self.reduced[row] * factor for row, factor in terms.items()))

    def covariance(self, conditions: list[Terms]) -> tuple[list[int], np.ndarray]:
        """The rows involved, and B Σ Bᵀ for the conditions B, shape (conditions, conditions)."""
        rows = list(dict.fromkeys(row for terms in conditions for row in terms))
        matrix = np.array([[terms.get(row, 0.0) for row in rows] for terms in conditions])
        covariance = np.diag(self._variance[rows])
        starts = self._covariance.indptr
        columns = self._covariance.indices
        values = self._covariance.data
        place = {row: number for number, row in enumerate(rows)}
        for row in rows if len(values) else ():
            for entry in range(starts[row], starts[row + 1]):
                if columns[entry] in place:
                    covariance[place[row], place[columns[entry]]] = values[entry]
        return rows, matrix @ covariance @ matrix.T

    def closing(
        self,
        name: str,
        stations: list[int],
        conditions: list[Terms],
        misclosure: np.ndarray | None = None,
        angular: bool = False,
    ) -> Misclosure:
        """The test of a figure's misclosure t = B (l - f(x₀)), whose covariance is Σₜ = B Σ Bᵀ.

        One condition has w = t / σₜ. Several have χ² = tᵀ Σₜ⁻¹ t, with a degree of freedom each. A figure that is not
        linear gives its own `misclosure`, in metres unless it is `angular`.
        """
        rows, covariance = self.covariance(conditions)
        if misclosure is None:
            angular = bool(IS_ANGULAR[self.observations.kind[rows[0]]])
            misclosure = np.array([self.total(terms) for terms in conditions])
        misclosure = wrapped(misclosure) if angular else misclosure
        placed = self.located[stations, 0].all()
        length = float(np.hypot(*np.diff(self.plane[stations, :2], axis=0).T).sum()) if placed else math.nan
        if len(misclosure) == 1:
            sigma = math.sqrt(covariance[0, 0])
            return Misclosure(
                name, stations, rows, angular, float(misclosure[0]), sigma, float(misclosure[0]) / sigma, length
            )
        size = float(np.linalg.norm(misclosure))
        statistic = float(misclosure @ np.linalg.solve(covariance, misclosure))
        sigma = size / math.sqrt(statistic) if statistic > 0 else math.sqrt(covariance[0, 0])
        return Misclosure(name, stations, rows, False, size, sigma, equivalent_w(statistic, len(misclosure)), length)


def combined(*parts: tuple[Terms, float]) -> Terms:
    """The sum of linear forms, each times its factor."""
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
