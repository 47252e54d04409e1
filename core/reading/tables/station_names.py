"""The stations that observations name and no table lists, and names that may be two spellings of one."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from ...findings import Finding
from ...findings import tables as about_tables
from ...kinds import AXES
from ...network.model import Network
from ..raw_table import Table
from .cells import Cells
from .headers import OBSERVATION_FIELDS, STATION_FIELDS, plain

# Metres. Names that are spelled alike but lie further apart than this are two points.
ELSEWHERE = 1.0
METRES_PER_DEGREE = 111_000
# A spelling that more names share than this is a numbering scheme.
MOST_ALIKE = 4


def spelling_key(name: str) -> str:
    """Without case, accents, leading zeros and punctuation, except that between two numbers: 1.10 is not 11.0."""
    parts = re.findall(r"\d+|[^\W\d_]+", name)
    return " ".join(part.lstrip("0") or "0" if part.isdigit() else plain(part) for part in parts)


def observed_names(observations: Sequence[Table]) -> list[str]:
    """A line of text under the table, with neither target nor kind, names no station."""
    names: list[str] = []
    for table in observations:
        cells = Cells(table, OBSERVATION_FIELDS, [])
        targets = cells.texts("to")
        rows = zip(cells.texts("from"), targets, cells.texts("kind"))
        names += [origin for origin, target, kind in rows if target or kind or table.kind]
        names += [*targets, *cells.texts("back")]
    return list(dict.fromkeys(filter(None, names)))


def with_new_stations(stations: Table, observations: Sequence[Table]) -> Table:
    """Adds those that only the observations name. Another spelling of a listed name is left for them to refuse."""
    cells = Cells(stations, STATION_FIELDS, [])
    listed = set(cells.texts("id"))
    new = [name for name in observed_names(observations) if name not in listed]
    if not new or "id" not in cells.mapping:
        return stations
    spellings = set(map(spelling_key, listed))
    new = [name for name in new if spelling_key(name.removesuffix(".0")) not in spellings]
    if not new:
        return stations
    columns = {
        header: [*column, *(new if header == cells.mapping["id"] else [None] * len(new))]
        for header, column in stations.columns.items()
    }
    # A table that lists stations without coordinates is meant to be complete, so a further name may be a slip.
    is_complete = not all(map(any, zip(*(cells.texts(axis) for axis in AXES))))
    telling = about_tables.STATIONS_UNLISTED if is_complete else about_tables.STATIONS_ADDED
    findings = (*stations.findings, telling(file=stations.name, stations=new))
    return replace(stations, columns=columns, rows=[*stations.rows, *[0] * len(new)], findings=findings)


def case_doubts(network: Network) -> list[Finding]:
    """Pairs such as CP5 and cp5, unless their coordinates or an observation between them show two points."""
    ids = network.stations.ids
    groups = defaultdict(list)
    for number, name in enumerate(ids):
        groups[tuple(re.findall(r"\d+|[^\d\s_.-]+", name.casefold()))].append(number)
    pairs = [pair for group in groups.values() if 1 < len(group) <= MOST_ALIKE for pair in combinations(group, 2)]
    if not pairs:
        return []
    observations = network.observations
    lines = set(zip(observations.origin.tolist(), observations.target.tolist()))
    lines.update(zip(observations.back.tolist(), observations.target.tolist()))
    observed = {station for line in lines for station in line}
    plane_unit = METRES_PER_DEGREE if np.isnan(network.plane_unit) else network.plane_unit
    places = network.stations.coordinates * [plane_unit, plane_unit, network.length_unit]
    pairs = [
        (one, other)
        for one, other in pairs
        if {one, other} & observed
        and not {(one, other), (other, one)} & lines
        and np.nan_to_num(np.abs(places[one] - places[other])).max() <= ELSEWHERE
    ]
    if not pairs:
        return []
    named = [f"{ids[one]} / {ids[other]}" for one, other in pairs]
    return [about_tables.NAMES_DIFFER_IN_CASE(pairs=named, stations=[ids[each] for pair in pairs for each in pair])]
