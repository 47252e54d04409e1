"""Follows an observation's error to every station, and to the strain that it puts on the network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...geometry.strain import triangulate
from ...kinds import AXES
from ...network.keys import all_matching, key_of
from ...results.columns import Column, Quantity
from ...results.result import Result, ResultTable, worst_first
from ...solving.solution import Solution
from ..strain_table import strain_table
from .hunt import Investigation

INFLUENCE_COLUMNS = (
    Column("id", Quantity.TEXT, "Station", "The station's name."),
    *(
        Column(f"{prefix}_{axis}", Quantity.SMALL_LENGTH, f"{label} {axis}", f"Its shift in {axis}, from {cause}.")
        for prefix, label, cause in (
            ("undetected", "Undetected", "a minimal detectable error in the observation"),
            ("estimated", "Estimated", "the observation's estimated error"),
        )
        for axis in AXES
    ),
)


def trace(result: Result, row: int) -> Result:
    """The result with the tables `influence` and `strain` for this observation. It costs one solve."""
    investigation: Investigation | None = result.live
    if investigation is None:
        raise InputError("This result was stored with the project. Run it again to follow an observation's errors.")
    delta, aside, name = result.summary["delta0"], investigation.aside, result.network.describe(row)
    proposed = (
        investigation.first.selection.rows[aside.rows].tolist()
        if investigation.final is not investigation.first
        else []
    )
    if row in proposed:
        solution, place = investigation.first, proposed.index(row)
        variance = aside.cofactors[place, place]
        unit = aside.response.shifts(aside.response.errors_at(aside.rows, aside.cofactors[:, [place]] / variance))
        sizes = [delta * np.sqrt(variance), aside.errors[place]]
    else:
        solution, table = investigation.final, result.observations
        if np.isnan(table["mdb"][row]):
            raise InputError(
                f"The {name} is {table['status'][row].replace('_', ' ')}, so it has no detectable error. "
                "Choose another."
            )
        unit = solution.response.shifts(solution.response.errors_at(np.searchsorted(solution.selection.rows, [row])))
        sizes = [table["mdb"][row], table["estimated_error"][row]]
    unknowns = solution.selection.unknowns
    moves = unknowns.by_station(unit[:, 0])
    data = {
        f"{prefix}_{axis}": np.where(unknowns.free[:, number], moves[:, number] * size, np.nan)
        for prefix, size in zip(("undetected", "estimated"), sizes)
        for number, axis in enumerate(AXES)
    }
    influence = ResultTable(
        f"Influence of {name}",
        INFLUENCE_COLUMNS,
        {"id": result.network.stations.ids, **data},
        result.stations.stations,
        order=worst_first(np.linalg.norm(moves, axis=1)),
    )
    # A plan has no estimated error.
    strain = strain_of(solution, moves * (sizes[0] if np.isnan(sizes[1]) else sizes[1]), f"Strain from {name}")
    settings = replace(result.settings, traced=(key_of(result.network, row),))
    return replace(result, settings=settings, tables={**result.tables, "influence": influence, "strain": strain})


def strain_of(solution: Solution, moves: np.ndarray, title: str) -> ResultTable:
    stations, points = np.flatnonzero(solution.selection.unknowns.measured[:, 0]), solution.start.plane[:, :2]
    return strain_table(
        solution.network.stations.ids, points, stations[triangulate(points[stations])], moves[:, :2], title
    )


def strain_from_suspects(investigation: Investigation) -> ResultTable:
    aside = investigation.aside
    shifts = aside.response.shifts(aside.response.errors_at(aside.rows, aside.errors[:, None]))
    return strain_of(
        investigation.first, investigation.first.selection.unknowns.by_station(shifts[:, 0]), "Strain from the suspects"
    )


def traced(result: Result) -> Result:
    if not result.settings.traced:
        return result
    rows = all_matching(result.network, result.settings.traced[:1])[0]
    rows = rows[rows < len(result.observations)]  # constraints follow the observations
    if not len(rows):
        raise InputError(f"No observation matches {result.settings.traced[0]}. Check its kind and its stations.")
    return trace(result, int(rows[0]))
