"""The tables of a blunder hunt: suspects, explanations, exclusions, misclosures and variance components."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...estimation.robust import RobustFit
from ...estimation.variance_components import Components
from ...kinds import AXES
from ...network.model import Network
from ...results import display
from ...results.columns import OBSERVATION_COLUMNS, OBSERVATION_NAMES, ROBUST_COLUMNS, Column, Quantity
from ...results.links import observation_links, observation_names
from ...results.result import ResultTable, from_records, padded, texts, worst_first
from ...wording import capitalised, listed
from .explanations import Explanation
from .hunt import Investigation
from .misclosures import Misclosure

_Q = Quantity
INSEPARABLE = 0.95  # correlation of two groups' factors

SUSPECT_COLUMNS = (
    *OBSERVATION_NAMES,
    Column("w", _Q.FACTOR, "w", "Its test, with all the other suspects set aside."),
    Column("estimated_error", _Q.ERROR, "Est. error", "By how much the reading is too large."),
    Column("sigma_error", _Q.ERROR, "σ error", "The standard deviation of that estimate."),
    Column("status", _Q.TEXT, "Status", "separable, or inseparable if another observation explains the data as well."),
    Column("rivals", _Q.TEXT, "Cannot be told from", "Those other observations. They are flagged."),
    Column("correlation", _Q.FACTOR, "ρ", "The strongest correlation of its test with another's."),
    Column("neighbours", _Q.TEXT, "Most correlated", "The observations whose tests correlate most with its own."),
    Column(
        "premium", _Q.RATIO, "Premium", "The share by which the coordinates' variance rises if it is rejected wrongly."
    ),
    Column("protection", _Q.RATIO, "Protection", "The share of their mean square error that is saved if rightly."),
)

EXPLANATION_COLUMNS = (
    Column("description", _Q.TEXT, "Explanation", "What would have to be wrong."),
    Column("w", _Q.FACTOR, "Equivalent w", "The |w| that is as improbable as this test, so that all rank together."),
    Column("status", _Q.TEXT, "Status", "significant, not_significant, or uncontrolled if no such error would show."),
    Column(
        "hypothesis",
        _Q.TEXT,
        "Hypothesis",
        "observation, setup, baseline, miscentred_instrument, miscentred_target, "
        "instrument_height, target_height, moved_control, wrong_target or selection.",
        brief=False,
    ),
    Column("station", _Q.TEXT, "Station", "The station concerned.", brief=False),
    Column("statistic", _Q.FACTOR, "χ²", "The part of the weighted square sum that it explains."),
    Column("freedom", _Q.COUNT, "Freedom", "The degrees of freedom of its test."),
    *(Column(f"error_{axis}", _Q.SMALL_LENGTH, axis.capitalize(), f"The estimated offset in {axis}.") for axis in AXES),
    Column("mdb", _Q.SMALL_LENGTH, "Detectable", "The smallest offset that is found whichever way it points."),
    Column("controllability", _Q.FACTOR, "Detectable / σ", "The same for a group of readings, in their sigmas."),
    Column("sensitivity", _Q.FACTOR, "Sensitivity", "Undetected, it moves no result by more than this many of its σ."),
    Column("empirical_sensitivity", _Q.FACTOR, "Emp. sens.", "The same for the error as estimated."),
)

_COPIED = tuple(column for column in OBSERVATION_COLUMNS if column.name in ("value", "residual", "sigma", "source"))
EXCLUSION_COLUMNS = (
    *OBSERVATION_NAMES,
    Column("by", _Q.TEXT, "By", "user, input (disabled there), or datum (released control)."),
    *(replace(column, brief=True) for column in _COPIED),
)

MISCLOSURE_COLUMNS = (
    Column(
        "figure",
        _Q.TEXT,
        "Figure",
        "levelling_loop, levelling_line, gnss_loop, gnss_line, triangle, traverse_angles, "
        "traverse_position, repeated or reciprocal. A line runs between fixed stations.",
    ),
    Column("w", _Q.FACTOR, "w", "The misclosure over its deviation; for a vector, the |w| that is as improbable."),
    Column("status", _Q.TEXT, "Status", "ok or flagged."),
    Column("misclosure", _Q.ERROR, "Misclosure", "By how much the figure fails to close."),
    Column("sigma", _Q.ERROR, "σ", "Its standard deviation; for a vector, in its own direction."),
    Column("length", _Q.LENGTH, "Length", "Along the figure."),
    Column("route", _Q.TEXT, "Stations", "In the order in which the figure is run."),
    Column("readings", _Q.TEXT, "Readings", "The observations that it is made of.", brief=False),
)

COMPONENT_COLUMNS = (
    Column("group", _Q.TEXT, "Group", "The variance group."),
    Column("sigma_scale", _Q.FACTOR, "Scale sigmas by", "The square root of the factor."),
    Column("factor", _Q.RATIO, "Factor", "Estimated over assumed variance."),
    Column("sigma_factor", _Q.RATIO, "σ factor", "The factor's standard deviation."),
    Column("status", _Q.TEXT, "Status", "ok, weak (σ over half the factor), inseparable or undetermined."),
    Column("observations", _Q.COUNT, "Obs.", "How many are in use."),
    Column("redundancy", _Q.FACTOR, "Redundancy", "The sum of their redundancy numbers."),
    Column("correlation", _Q.FACTOR, "ρ", "The strongest correlation of this factor with another."),
    Column("correlated_with", _Q.TEXT, "With", "That other group."),
)


def suspect_table(investigation: Investigation, trace: float) -> ResultTable:
    """`trace` is that of the coordinates' covariance with every suspect set aside."""
    network, used = investigation.first.network, investigation.first.selection.rows
    records = []
    for suspect in investigation.suspects:
        kept = max(trace - suspect.variance_cost, 0.0)
        record: dict[str, Any] = {"w": suspect.w, "estimated_error": suspect.error, "sigma_error": suspect.sigma_error}
        record["status"] = "inseparable" if suspect.rivals else "separable"
        record["rivals"] = listed([network.describe(used[row]) for row in suspect.rivals]) or None
        record["neighbours"] = "; ".join(
            f"{network.describe(used[row])} ({rho:+.2f})" for row, rho in suspect.neighbours
        )
        record["correlation"] = suspect.neighbours[0][1] if suspect.neighbours else 0.0
        if kept:
            record.update(premium=suspect.variance_cost / kept, protection=1 - trace / (kept + suspect.squared_shift))
        records.append(record)
    rows = used[np.array([suspect.row for suspect in investigation.suspects], dtype=int)]
    data = {**from_records(SUSPECT_COLUMNS, records), **observation_names(network, rows)}
    return ResultTable("Suspects", SUSPECT_COLUMNS, data, **observation_links(network, rows))


def explanation_table(network: Network, explanations: list[Explanation]) -> ResultTable:
    records = []
    for each in explanations:
        test, status = each.test, "significant" if each.significant else "not_significant"
        record = {
            name: getattr(test, name) for name in ("w", "statistic", "freedom", "sensitivity", "empirical_sensitivity")
        }
        record.update({f"error_{AXES[axis]}": size for axis, size in zip(each.axes, test.size)})
        record.update(
            description=capitalised(each.text), hypothesis=each.name, station=network.stations.ids[each.stations[0]]
        )
        records.append(
            {
                **record,
                "status": status if test.freedom else "uncontrolled",
                "mdb" if each.axes else "controllability": test.mdb,
            }
        )
    single = np.array([each.rows[0] if len(each.rows) == 1 else -1 for each in explanations], dtype=int)
    stations = padded([[*each.stations, *network.observations.target[each.rows[:8]]] for each in explanations])
    return ResultTable(
        "Explanations", EXPLANATION_COLUMNS, from_records(EXPLANATION_COLUMNS, records), stations, single
    )


def exclusion_table(
    given: Network, observations: ResultTable, by_user: np.ndarray, proposed: np.ndarray
) -> ResultTable:
    rows = np.setdiff1d(np.flatnonzero(observations["status"] == "excluded"), proposed)
    data = {**observation_names(given, rows), **{column.name: observations[column.name][rows] for column in _COPIED}}
    data["by"] = np.select(
        [np.isin(rows, by_user), ~given.observations.enabled[rows]], ["user", "input"], "datum"
    ).astype(object)
    return ResultTable("Exclusions", EXCLUSION_COLUMNS, data, **observation_links(given, rows))


def with_robust_weights(table: ResultTable, fit: RobustFit, rows: np.ndarray) -> ResultTable:
    added = {"robust_weight": np.full(len(table), np.nan), "robust_residual": np.full(len(table), np.nan)}
    for values, found in zip(added.values(), (fit.weight, fit.residual)):
        values[rows[rows < len(table)]] = found[rows < len(table)]
    return replace(table, columns=table.columns + ROBUST_COLUMNS, data={**table.data, **added})


def misclosure_table(network: Network, misclosures: list[Misclosure], limit: float) -> ResultTable:
    ids = network.stations.ids
    records = [
        {
            "figure": each.name,
            "w": each.w,
            "status": "flagged" if abs(each.w) > limit else "ok",
            "misclosure": each.value,
            "sigma": each.sigma,
            "length": each.length,
            "route": " – ".join(ids[each.stations]),
            "readings": listed([network.describe(row) for row in each.rows[:7]])
            if len(each.rows) < 7
            else f"{len(each.rows)} readings",
        }
        for each in misclosures
    ]
    data = from_records(MISCLOSURE_COLUMNS, records)
    measure = np.array([display.ANGLE if each.angular else display.LENGTH for each in misclosures], dtype=int)
    # A figure with more corners than this is drawn through some of them, so that every feature stays small.
    routes = [
        each.stations
        if len(each.stations) <= 64
        else [each.stations[round(k)] for k in np.linspace(0, len(each.stations) - 1, 64)]
        for each in misclosures
    ]
    return ResultTable(
        "Misclosures", MISCLOSURE_COLUMNS, data, padded(routes), measure=measure, order=worst_first(np.abs(data["w"]))
    )


def component_table(groups: tuple[str, ...], counts: np.ndarray, components: Components) -> ResultTable:
    sigma = np.sqrt(np.abs(components.covariance.diagonal()))
    correlation = np.nan_to_num(components.covariance / np.outer(sigma, sigma)) * (1 - np.eye(len(groups)))
    partner = np.abs(correlation).argmax(axis=1)
    strongest = correlation[np.arange(len(groups)), partner]
    faults = [np.isnan(components.factor), np.abs(strongest) > INSEPARABLE, sigma > components.factor / 2]
    data = {
        "group": texts(groups),
        "sigma_scale": np.sqrt(components.factor),
        "factor": components.factor,
        "sigma_factor": sigma,
        "status": np.select(faults, ["undetermined", "inseparable", "weak"], "ok").astype(object),
        "observations": counts.astype(float),
        "redundancy": np.maximum(components.redundancy, 0),
        "correlation": np.where(np.abs(strongest) > 1e-9, strongest, np.nan),
        "correlated_with": np.where(np.abs(strongest) > 1e-9, texts(groups)[partner], texts([None])),
    }
    data = {name: values[counts > 0] for name, values in data.items()}
    return ResultTable("Variance components", COMPONENT_COLUMNS, data, np.full((len(data["group"]), 1), -1))
