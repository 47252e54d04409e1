"""Finds the rows of a table that a finding, or a selection on the map, is about."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....core.findings import Finding
from ....core.results.result import Result, ResultTable

# Its rows are observations that the network does not hold.
_PROPOSALS = "proposals"


def _on_observations(table: ResultTable, observations: np.ndarray) -> np.ndarray:
    if table.observation is None:
        return np.zeros(len(table), dtype=bool)
    return np.isin(table.observation, observations[observations >= 0])


def on_stations(table: ResultTable, stations: np.ndarray) -> np.ndarray:
    """Marks the rows that touch any of them."""
    return np.asarray(np.isin(table.stations, stations[stations >= 0]).any(axis=1))


def related_rows(result: Result, name: str, selected: Mapping[str, np.ndarray]) -> np.ndarray:
    """Marks the rows of one table that are `selected`, or that concern an observation or a station that is."""
    table = result.tables[name]
    related = np.zeros(len(table), dtype=bool)
    for other_name, rows in selected.items():
        other = result.tables[other_name]
        if other_name == name:
            related[rows] = True
        elif other.stations.shape[1] == 1:
            related |= on_stations(table, other.stations[rows, 0])
        elif other.observation is not None and _PROPOSALS not in (name, other_name):
            related |= _on_observations(table, other.observation[rows])
    return related


def listing(result: Result, name: str, rows: np.ndarray) -> tuple[str, np.ndarray]:
    """Where these rows can be seen: in their own table or, if all are of sideshots, in that of the sideshots."""
    table = result.tables[name]
    listed = table.listed(rows)
    if len(listed) or not len(rows) or "sideshots" not in result.tables:
        return name, listed
    return "sideshots", np.flatnonzero(on_stations(result.tables["sideshots"], table.stations[rows].ravel()))


def table_of(result: Result, finding: Finding) -> str:
    """The table that shows more of a finding. Empty if there is none."""
    names = [finding.table]
    if finding.rows:
        names.append("observations")
    if not result.network.stations.index.keys().isdisjoint(finding.stations):
        names.append("stations")
    return next((name for name in names if len(result.tables.get(name, ()))), "")


def rows_of(result: Result, finding: Finding, name: str) -> np.ndarray:
    """Those on its observations, or else those among its stations, or else those that touch its stations."""
    table = result.tables[name]
    index = result.network.stations.index
    stations = np.array([index[each] for each in finding.stations if each in index], dtype=int)
    touching = on_stations(table, stations)
    among = touching & np.isin(table.stations, np.append(stations, -1)).all(axis=1)
    for marks in (_on_observations(table, np.array(finding.rows, dtype=int)), among, touching):
        if marks.any():
            return np.flatnonzero(marks)
    return np.empty(0, dtype=int)
