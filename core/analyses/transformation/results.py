"""The transformation and the merge from end to end, with their tables and their verdict."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...findings import transformation as about_transformation
from ...kinds import AXES
from ...monitor import Monitor
from ...network.building import make_stations
from ...network.model import Network
from ...network.settings import DIMENSIONS, Settings
from ...network.units import wrapped
from ...quality.groups import group_tests
from ...quality.levels import Levels, critical_w, global_test
from ...quality.precision import deviation, ellipses
from ...results import display
from ...results.columns import STATION_COLUMNS, Column, Quantity
from ...results.result import Extreme, Placement, Result, ResultTable, Verdict, from_records, texts, worst_first
from ...wording import millimetres
from ..assessment.verdict import global_test_finding
from .model import Relation
from .relating import Related, relate

_Q = Quantity
CARRIED_COLUMNS = (
    STATION_COLUMNS[0],
    Column("role", _Q.TEXT, "Role", "common, transformed, or target_only."),
    *(column for column in STATION_COLUMNS[2:] if not column.name.startswith("shift")),
)
POINT_COLUMNS = (
    Column("id", _Q.TEXT, "Point", "The point's name."),
    Column("set", _Q.TEXT, "Set", "In a merge, the set in which it was measured."),
    Column("status", _Q.TEXT, "Status", "ok, flagged, uncontrolled or excluded."),
    Column(
        "w", _Q.FACTOR, "Equivalent w", "The |w| that is as improbable as the test of all its coordinates together."
    ),
    *(
        Column(
            f"residual_{axis}",
            _Q.SMALL_LENGTH,
            f"Residual {axis}",
            "Target less transformed source. In a merge, merged less this set's.",
        )
        for axis in AXES
    ),
    Column("redundancy", _Q.RATIO, "r", "The mean share of an error in it that shows in its residuals."),
    Column("mdb", _Q.SMALL_LENGTH, "MDB", "The smallest error that is found whichever way it points."),
    Column(
        "sensitivity", _Q.FACTOR, "Sensitivity", "An undetected error moves no result by more than this many of its σ."
    ),
    Column("statistic", _Q.FACTOR, "χ²", "The part of the weighted square sum that it explains."),
)
RELATION_COLUMNS = (
    Column("set", _Q.TEXT, "Set", "The set that these parameters carry into the target frame."),
    Column(
        "parameter",
        _Q.TEXT,
        "Parameter",
        "Target = shift + (1 + scale) × R_up R_north R_east × source. Rotations are anticlockwise.",
    ),
    Column("value", _Q.READING, "Value", "Its estimate. The shift is that of the source's origin."),
    Column("sigma", _Q.ERROR, "σ", "Its standard deviation.", scaled=0),
)
_PARAMETERS = (*(f"shift_{axis}" for axis in AXES), "rotation_east", "rotation_north", "rotation_up", "scale")
_MEASURES = np.array([display.LENGTH] * 3 + [display.ANGLE] * 3 + [display.SCALE])


def transform(
    source: Network, target: Network, settings: Settings | None = None, monitor: Monitor | None = None
) -> Result:
    """Fit `source` to `target` over the points with equal ids, and carry all its points across."""
    settings = settings or Settings()
    return _result([target, source], settings, settings.errors_in, monitor or Monitor())


def into_first_frame(sets: Sequence[Network], settings: Settings, monitor: Monitor) -> Result:
    """Bring sets into the frame of the first: by a transformation if there are two, and else by a merge."""
    return transform(sets[1], sets[0], settings, monitor) if len(sets) == 2 else merge(sets, settings, monitor)


def merge(sets: Sequence[Network], settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """Adjust coordinate sets together, in the frame of the first. All have errors."""
    if len(sets) < 2:
        raise InputError("Merging needs two sets of points or more. Add another.")
    return _result(sets, replace(settings or Settings(), errors_in="both"), "both", monitor or Monitor())


def _result(networks: Sequence[Network], settings: Settings, errors: str, monitor: Monitor) -> Result:
    related, frame = relate(networks, settings, errors, monitor), networks[0]
    monitor.progress(0.8, "Testing the points")
    found, units = related.response.estimate, np.array([frame.plane_unit, frame.plane_unit, frame.length_unit])
    points, covariance = related.merged()
    # A point in two sets has one test, since an error in either shows alike. In more, it has one for each.
    in_sets = related.used.sum(axis=0)
    levels = Levels.of(settings, int(np.where(in_sets == 2, 1, in_sets).sum()))
    network = replace(
        frame,
        stations=make_stations(related.ids, points / units),
        observations=frame.observations.take(np.empty(0, dtype=int)),
        flat=True,
        name=f"{', '.join(each.name for each in networks[1:4])} to {frame.name}",
        inputs=tuple(name for each in networks for name in each.inputs),
    )
    relations, matrices = _relation_table(related)
    tables = {
        "points": _point_table(related, points, levels),
        "parameters": relations,
        "stations": _station_table(related, points / units, covariance),
    }
    summary = {
        "observations": len(found.residual),
        "unknowns": found.jacobian.shape[1],
        "redundancy": found.redundancy,
        "weighted_square_sum": found.square_sum,
        "variance_factor": found.square_sum / found.redundancy if found.redundancy else None,
        "global_test": global_test(settings, levels, found.square_sum, found.redundancy),
        "alpha": levels.alpha,
        "critical_w": critical_w(levels.alpha),
        "transformations": matrices,
        "model": f"{settings.transformation.capitalize()} transformation, {DIMENSIONS[settings.dimensions]}, "
        "with errors "
        f"in {'every set' if errors == 'both' else f'the {errors}'}",
    }
    findings = [note for each in networks for note in each.findings]
    if any(each.defaulted for each in related.sets[errors != "both" :]):
        findings.append(about_transformation.DEFAULT_COORDINATE_SIGMA(millimetres=settings.coordinate_sigma))
    placement = Placement(points[:, :2] / frame.plane_unit, np.tile(np.eye(2) / frame.plane_unit, (len(points), 1, 1)))
    fingerprint = hashlib.sha256(" ".join(each.fingerprint() for each in networks).encode()).hexdigest()[:16]
    result = Result(
        network, settings, summary, tables, placement, tuple(findings), analysis="transform", fingerprint=fingerprint
    )
    return replace(result, verdict=_verdict(result))


def _station_table(related: Related, coordinates: np.ndarray, covariance: np.ndarray) -> ResultTable:
    present = np.isfinite(coordinates) & (np.arange(3) < related.views.size)
    sigma = np.where(present, deviation(np.einsum("nii->ni", covariance)), np.nan)
    elsewhere = np.any([each.present for number, each in enumerate(related.sets) if number != related.target], axis=0)
    data = {
        "id": texts(related.ids),
        "role": np.select([related.used.any(axis=0), elsewhere], ["common", "transformed"], "target_only").astype(
            object
        ),
    }
    for number, axis in enumerate(AXES):
        data[axis], data[f"sigma_{axis}"] = np.where(present, coordinates, np.nan)[:, number], sigma[:, number]
    for name, values in zip(("major", "minor", "azimuth"), ellipses(np.nan_to_num(covariance))):
        data[f"ellipse.{name}"] = np.where(present[:, 0], values, np.nan)
    return ResultTable(
        "Coordinates", CARRIED_COLUMNS, {**data, "height_interval": sigma[:, 2]}, np.arange(len(sigma))[:, None]
    )


def _point_table(related: Related, merged: np.ndarray, levels: Levels) -> ResultTable:
    """Of two sets, an error in either shows alike, so each point has one row."""
    views, response, pair = related.views, related.response, len(related.sets) == 2
    carried = np.array([related.carried(number)[0] for number in range(len(related.sets))])
    tested = np.flatnonzero(views.view == views.view.max()) if pair else np.arange(len(views.view))
    patterns = [response.errors_at(views.size * each + np.arange(views.size)) for each in tested]
    redundancy = (1 - response.hat_diagonal).reshape(-1, views.size).mean(axis=1)
    total, records = np.bincount(views.point, redundancy), dict[tuple[int, int], dict[str, Any]]()
    for each, test in zip(tested.tolist(), group_tests(response, patterns, levels)):
        view, point = int(views.view[each]), int(views.point[each])
        status = "uncontrolled" if np.isnan(test.mdb) else "ok"
        records[point, view] = {
            "status": "flagged" if test.w > critical_w(levels.alpha) else status,
            "redundancy": max(total[point] if pair else redundancy[each], 0),
            "mdb": test.mdb * (1 if view == related.target else related.to_target(view)[0].scale),
            **{name: getattr(test, name) for name in ("w", "sensitivity", "statistic")},
        }
    present = np.array([each.present for each in related.sets])
    for view, point in zip(*np.nonzero(present & (present.sum(axis=0) > 1) & ~related.used)):
        if view or not pair:
            records[point, view] = {"status": "excluded"}
    for (point, view), record in records.items():
        gap = (
            carried[related.target, point] - carried[1 - related.target, point]
            if pair
            else merged[point] - carried[view, point]
        )
        record.update({f"residual_{axis}": size for axis, size in zip(AXES[: views.size], gap)})
        record.update(id=related.ids[point], set=None if pair else related.sets[view].name)
    data = from_records(POINT_COLUMNS, list(records.values()))
    return ResultTable(
        "Common points",
        POINT_COLUMNS,
        data,
        np.array([[point] for point, _ in records], dtype=int),
        order=worst_first(data["w"]),
    )


def _spelled(relation: Relation) -> np.ndarray:
    rotation = relation.rotation
    north = np.arctan2(-rotation[2, 0], np.hypot(rotation[0, 0], rotation[1, 0]))
    up = np.arctan2(rotation[1, 0], rotation[0, 0])
    # From the rotation that the other two leave, which is defined even where the first and the last axis coincide.
    east = np.arctan2(
        np.sin(up) * rotation[0, 2] - np.cos(up) * rotation[1, 2],
        np.cos(up) * rotation[1, 1] - np.sin(up) * rotation[0, 1],
    )
    return np.array([*relation.forward(np.zeros(3)), east, north, up, relation.scale - 1])


def _relation_table(related: Related) -> tuple[ResultTable, list[dict[str, Any]]]:
    records, matrices, free = [], [], related.views.free
    for number, own in enumerate(related.sets):
        if number == related.target:
            continue
        relation, owner, inverted = related.to_target(number)
        slopes = np.zeros((7, 7))
        for column in free:
            step = np.eye(7)[column] * (1e-2 if column < 3 else 1e-6)
            ends = [related.relations[owner].moved(sign * step) for sign in (1, -1)]
            change = np.subtract(*(_spelled(end.inverse() if inverted else end) for end in ends))
            change[3:6] = wrapped(change[3:6])
            slopes[:, column] = change / (2 * step[column])
        values, sigma = (
            _spelled(relation),
            deviation((slopes @ related.parameter_covariance(owner) @ slopes.T).diagonal()),
        )
        records += [{"set": own.name, "parameter": _PARAMETERS[k], "value": values[k], "sigma": sigma[k]} for k in free]
        matrices.append(
            {"set": own.name, "matrix": (relation.scale * relation.rotation).tolist(), "shift": values[:3].tolist()}
        )
    measure = np.tile(_MEASURES[free], len(matrices))
    return ResultTable(
        "Parameters",
        RELATION_COLUMNS,
        from_records(RELATION_COLUMNS, records),
        np.full((len(records), 1), -1),
        measure=measure,
    ), matrices


def _verdict(result: Result) -> Verdict:
    table, passed = result.tables["points"], result.summary["global_test"]["passed"]
    flagged, blind = (int((table["status"] == status).sum()) for status in ("flagged", "uncontrolled"))
    findings = []
    if passed is None:
        headline = about_transformation.JUST_ENOUGH_POINTS()
    elif flagged:
        headline = about_transformation.POINTS_MISFIT(count=flagged, stations=table["id"][table["status"] == "flagged"])
        worst = int(table.worst_first[0])
        findings.append(about_transformation.WORST_POINT(stations=[table["id"][worst]], w=table["w"][worst]))
    elif not passed:
        headline = about_transformation.SETS_FIT_POORLY()
    elif blind:
        headline = about_transformation.SETS_PARTLY_UNCHECKED(count=blind)
    else:
        headline = about_transformation.SETS_AGREE()
    lengths = np.sqrt(np.nansum([table[f"residual_{axis}"] ** 2 for axis in AXES], axis=0)) * (
        table["status"] != "excluded"
    )
    extremes = [
        Extreme(
            "Largest residual",
            millimetres(lengths.max()),
            f"point {table['id'][lengths.argmax()]}",
            "points",
            int(lengths.argmax()),
        )
    ]
    if np.isfinite(table["mdb"]).any():
        row = int(np.nanargmax(table["mdb"]))
        extremes.append(
            Extreme(
                "Largest undetectable error", millimetres(table["mdb"][row]), f"point {table['id'][row]}", "points", row
            )
        )
    return Verdict.of([headline], [*findings, global_test_finding(result), *result.findings], extremes)
