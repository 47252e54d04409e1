"""What rows of a result, or a click on the map, are about: observations, stations and setups."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.kinds import Element
from ....core.network.model import Network
from ....core.results.result import Result

BASELINE_COMPONENTS = 3


@dataclass(frozen=True)
class Subject:
    """Indices into the result's network. The stations are the observations' ends, if there are observations."""

    observations: tuple[int, ...] = ()
    stations: tuple[int, ...] = ()


def _distinct(indices: np.ndarray) -> tuple[int, ...]:
    """In their order, without the -1 that stands for none."""
    return tuple(dict.fromkeys(indices[indices >= 0].tolist()))


def subject_of_rows(result: Result, table_name: str, rows: Sequence[int]) -> Subject:
    table = result.tables[table_name]
    chosen = np.array(rows, dtype=int)
    stations = _distinct(table.stations[chosen].ravel())
    if table_name == "lines" and len(rows) == 1:
        return subject_of_sighting(result.network, *stations)
    if table.observation is None:
        return Subject((), stations)
    links = table.observation[chosen]
    readings = np.flatnonzero(~result.network.observations.is_constraint)
    return Subject(_distinct(links[np.isin(links, readings)]), stations)


def subject_of_sighting(network: Network, one: int, other: int) -> Subject:
    """All that is observed between two stations, either way."""
    observations = network.observations
    along = np.zeros(len(observations), dtype=bool)
    for origin, end in ((one, other), (other, one)):
        along |= (observations.origin == origin) & ((observations.target == end) | (observations.back == end))
    return Subject(_distinct(np.flatnonzero(along & ~observations.is_constraint)), (one, other))


def kept_out(result: Result) -> set[int]:
    """What the user or a source excludes. The result's network also lacks what a hunt has only set aside."""
    table = result.tables.get("exclusions")
    if table is None or table.observation is None:
        return set(np.flatnonzero(~result.network.observations.enabled).tolist())
    return set(table.observation[table["by"] != "datum"].tolist())


def with_whole_baselines(network: Network, rows: Sequence[int]) -> list[int]:
    """A baseline's components come from one solution, so that an error in one discredits all three."""
    observations = network.observations
    found: list[int] = []
    for row in rows:
        if observations.element[row] == Element.VECTOR:
            first = row - int(observations.component[row])
            found += range(first, first + BASELINE_COMPONENTS)
        else:
            found.append(row)
    return list(dict.fromkeys(found))


def readings_to(network: Network, station: int) -> list[int]:
    observations = network.observations
    sighted = (observations.target == station) | (observations.back == station)
    return np.flatnonzero(sighted & ~observations.is_constraint).tolist()


def setups_on(network: Network, station: int) -> list[int]:
    """The first observation of each setup on a station."""
    observations = network.observations
    read_there = (observations.origin == station) & (observations.target >= 0) & ~observations.is_constraint
    first: dict[tuple[int, int], int] = {}
    for row in np.flatnonzero(read_there).tolist():
        first.setdefault((observations.source[row], observations.setup[row]), row)
    return list(first.values())
