"""The table of control points, and what its test has to tell."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...findings import Finding
from ...findings import control as about_control
from ...kinds import AXES
from ...network.model import Network
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, from_records, worst_first
from ..hunting.descriptions import offset_in_words
from .testing import ControlTest, PointTest
from .uses import control_sigmas, control_uses

_Q = Quantity
_USES = "fixed, weighted, check (takes no part, and is compared afterwards) or free."
CONTROL_COLUMNS = (
    Column("id", _Q.TEXT, "Point", "The control point's name."),
    Column("use_plan", _Q.TEXT, "In plan", f"How its position is used: {_USES}"),
    Column("use_height", _Q.TEXT, "In height", f"How its height is used: {_USES}"),
    Column(
        "status",
        _Q.TEXT,
        "Status",
        "ok, flagged, weak if the test could miss a large error, or uncontrolled if nothing checks it. Empty if it was "
        "not tested.",
    ),
    *(
        Column(
            f"misfit_{axis}",
            _Q.SMALL_LENGTH,
            f"Misfit {axis}",
            f"The given {axis} less that from the observations and the other control that fits.",
        )
        for axis in AXES
    ),
    Column("w_plan", _Q.FACTOR, "w plan", "The |w| that is as improbable as the misfit of its position."),
    Column("w_height", _Q.FACTOR, "w height", "The same for its height."),
    Column("east", _Q.PLANE, "Given east", "As its list gives it, after any correction."),
    Column("north", _Q.PLANE, "Given north", "As its list gives it, after any correction."),
    Column("height", _Q.HEIGHT, "Given height", "As its list gives it, after any correction."),
    Column("sigma_plan", _Q.SMALL_LENGTH, "σ plan", "Of a weighted or check-only position, per axis."),
    Column("sigma_height", _Q.SMALL_LENGTH, "σ height", "Of a weighted or check-only height."),
    Column(
        "mdb_plan",
        _Q.SMALL_LENGTH,
        "MDB plan",
        "The error in its position that the test finds with the chosen power, in the weakest direction. Empty if one "
        "direction is not checked at all.",
        brief=False,
    ),
    Column("mdb_height", _Q.SMALL_LENGTH, "MDB height", "The same for its height.", brief=False),
)
_SORTS = ("plan", "height")
# Of those of its position and its height, a point takes the later.
_STATUSES = ("uncontrolled", "ok", "weak", "flagged")
# The verdict names so many points that do not fit. The table holds the rest.
MOST_NAMED = 3


def control_table(network: Network, test: ControlTest | None = None) -> ResultTable:
    """The control that the observations touch."""
    uses = control_uses(network)
    sigma = control_sigmas(network)
    observed = network.observations.measured(np.flatnonzero(network.observations.target >= 0), len(uses)).any(axis=1)
    stations = np.flatnonzero(np.isfinite(sigma).any(axis=1) & observed)
    sigma[network.stations.fixed] = np.nan
    records: dict[int, dict[str, Any]] = {
        station: {
            "id": network.stations.ids[station],
            **{f"use_{name}": uses[station, sort] or None for sort, name in enumerate(_SORTS)},
            **dict(zip(AXES, network.stations.coordinates[station])),
            "sigma_plan": sigma[station, 0],
            "sigma_height": sigma[station, 2],
            "status": None if test is None else "uncontrolled",
        }
        for station in stations.tolist()
    }
    for point in test.points if test else ():
        record = records[point.station]
        record[f"w_{_SORTS[point.sort]}"] = point.w
        record.update({f"misfit_{axis}": size for axis, size in zip(AXES, point.misfit) if np.isfinite(size)})
        if point.seen_all_round:
            record[f"mdb_{_SORTS[point.sort]}"] = point.mdb
        record["status"] = max(record["status"], _status(point), key=_STATUSES.index)
    data = from_records(CONTROL_COLUMNS, list(records.values()))
    order = worst_first(np.fmax(data["w_plan"], data["w_height"]))
    return ResultTable("Control", CONTROL_COLUMNS, data, stations[:, None], order=order)


def _status(point: PointTest) -> str:
    if point.flagged:
        return "flagged"
    if point.weak:
        return "weak"
    return "ok" if np.isfinite(point.w) else "uncontrolled"


def _flagged(test: ControlTest) -> list[PointTest]:
    # Rounded, so that of points that are equally suspect the first comes first on every machine.
    return sorted((point for point in test.points if point.flagged), key=lambda point: -round(point.w, 4))


def observations_agree(test: ControlTest) -> bool:
    return bool(test.observations["passed"]) and not test.observations["flagged"]


def control_headline(network: Network, test: ControlTest) -> list[Finding]:
    names = list(dict.fromkeys(network.stations.ids[point.station] for point in _flagged(test)))
    if not names:
        return []
    doubtful = all(point.inseparable for point in _flagged(test))
    headline = about_control.CONTROL_DISAGREES if doubtful else about_control.CONTROL_DOES_NOT_FIT
    return [headline(stations=names, count=len(names), alone=observations_agree(test))]


def control_findings(network: Network, test: ControlTest) -> list[Finding]:
    ids = network.stations.ids
    findings = []
    for point in [each for each in _flagged(test) if not each.inseparable][:MOST_NAMED]:
        axes = tuple(np.flatnonzero(np.isfinite(point.misfit)).tolist())
        offset = offset_in_words(point.misfit[list(axes)], axes)
        findings.append(
            about_control.POINT_MISFITS(stations=[ids[point.station]], misfit=point.misfit, offset=offset, w=point.w)
        )
    if doubtful := [point for point in test.points if point.inseparable]:
        size = min(np.linalg.norm(np.nan_to_num(point.misfit)) for point in doubtful)
        findings.append(
            about_control.POINTS_INSEPARABLE(
                stations=dict.fromkeys(ids[point.station] for point in doubtful), size=size
            )
        )
    alone = test.observations
    if alone["passed"] is None:
        findings.append(about_control.ALONE_UNCHECKED())
    else:
        outcome = about_control.ALONE_AGREE if observations_agree(test) else about_control.ALONE_DISAGREE
        findings.append(
            outcome(factor=alone["variance_factor"], redundancy=alone["redundancy"], flagged=alone["flagged"])
        )
    if weak := sorted((point for point in test.points if point.weak), key=lambda point: -round(point.mdb, 4)):
        findings.append(
            about_control.CONTROL_WEAK(stations=dict.fromkeys(ids[point.station] for point in weak), size=weak[0].mdb)
        )
    if test.control["passed"] is None:
        return [*findings, about_control.CONTROL_UNCHECKED()]
    if test.control["passed"] and not any(_status(point) in ("ok", "flagged") for point in test.points):
        return findings  # so blunt a test is no ground for saying that the control fits
    largest = max(np.linalg.norm(np.nan_to_num(point.misfit)) for point in test.points)
    outcome = about_control.CONTROL_FITS if test.control["passed"] else about_control.CONTROL_STRAINS
    return [*findings, outcome(statistic=test.control["statistic"], critical=test.control["critical"], largest=largest)]
