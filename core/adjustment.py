"""The adjustment from end to end: network → solution → assessment → result tables."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .design.advice import advised
from .errors import InputError
from .estimation.variance_components import variance_components
from .hunting.hunt import Findings, hunt, levels_of
from .hunting.misclosures import Readings, find_misclosures
from .hunting.tracing import strain_from_suspects, trace
from .monitor import Monitor
from .network.keys import all_matching
from .network.kinds import AXES
from .network.model import Network
from .network.settings import Settings
from .quality.external import worst_shifts
from .quality.levels import Levels, critical_tau, critical_w, global_test
from .quality.reliability import Reliability, assess, unobserved
from .quality.snooping import misstated_sigmas
from .results import hunt_tables, network_tables
from .results.columns import STATION_COLUMNS
from .results.constraint_table import constraint_notes, constraint_table
from .results.result import Result, ResultTable, texts
from .results.verdict import judge, judge_misclosures
from .solving.control import choose_control
from .solving.plausibility import solve_plausible
from .solving.solution import Solution
from .solving.start import Start, begin
from .wording import counted, listed

# A variance factor below this is no reason to blame the sigmas.
ORDINARY_FACTOR = 2.0


def adjust(network: Network, settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """Adjust a network and assess every observation. Raises `InputError` or `UnsolvableError`."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    first, outcomes = solve_plausible(less_exclusions(network, settings), settings, monitor)
    findings = hunt(first, monitor)
    result = advised(assessed(network, findings, monitor), findings.final, monitor)
    tables, notes = dict(result.tables), [*constraint_notes(outcomes), *result.notes]
    if outcomes:
        tables["constraints"] = constraint_table(network, outcomes)
    if settings.hunts:
        variances = [result.stations[f"sigma_{axis}"] ** 2 for axis in AXES]
        tables = {"suspects": hunt_tables.suspect_table(findings, float(np.nansum(variances))), **tables}
        if findings.suspects:
            tables["strain"] = strain_from_suspects(findings)
    tables["explanations"] = hunt_tables.explanation_table(network, findings.explanations)
    if findings.robust is not None:
        tables["observations"] = hunt_tables.with_robust_weights(
            tables["observations"], findings.robust, first.selection.rows
        )
    if settings.variance_components:
        tables["variance_components"] = _components(findings.final, notes, monitor)
    if settings.misclosures:
        tables["misclosures"] = _misclosures(first.network, settings, first.start, monitor)
    result = replace(result, tables=tables, notes=tuple(notes))
    return traced(replace(result, verdict=judge(result, findings)))


def check(network: Network, settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """The misclosures alone. It needs no adjustment, so it works where that fails."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    reduced, stations = less_exclusions(network, settings), network.stations
    start = begin(reduced, settings, np.flatnonzero(choose_control(reduced, settings).enabled), monitor)
    roles = np.where(stations.fixed.any(axis=1), texts(["fixed"]), texts(["new"]))
    tables = {
        "misclosures": _misclosures(reduced, settings, start, monitor),
        "stations": ResultTable(
            "Stations", STATION_COLUMNS[:2], {"id": stations.ids, "role": roles}, np.arange(len(stations))[:, None]
        ),
    }
    placement, summary = network_tables.placement(start, start.places), {"model": start.frame.title}
    result = Result(
        network,
        settings,
        summary,
        tables,
        placement,
        network.notes,
        analysis="check",
        fingerprint=network.fingerprint(),
    )
    return replace(result, verdict=judge_misclosures(result))


def less_exclusions(network: Network, settings: Settings) -> Network:
    rows, lapsed = all_matching(network, settings.excluded)
    note = (
        "These exclusions match no observation, as after a correction, and have no effect: "
        f"{listed(list(map(str, lapsed)))}."
    )
    return replace(network.without(rows), notes=network.notes + (note,) * bool(lapsed))


def traced(result: Result) -> Result:
    if not result.settings.traced:
        return result
    rows = all_matching(result.network, result.settings.traced[:1])[0]
    rows = rows[rows < len(result.observations)]  # constraints follow the observations
    if not len(rows):
        raise InputError(f"No observation matches {result.settings.traced[0]}. Check its kind and its stations.")
    return trace(result, int(rows[0]))


def assessed(given: Network, findings: Findings, monitor: Monitor, observed: bool = True) -> Result:
    """The tables that adjustment and design share."""
    solution, settings = findings.final, findings.final.settings
    monitor.progress(0.9, "Computing reliability")
    levels, used, estimate = levels_of(solution), solution.selection.rows, solution.estimate
    reliability = assess(solution.response, levels.delta)
    reliability = reliability if observed else unobserved(reliability)
    flagged, proposed = used[np.abs(reliability.w) > levels.limit(estimate.square_sum, estimate.redundancy)], used[:0]
    if settings.hunts:
        rivals = np.array([row for suspect in findings.suspects for row in suspect.rivals], dtype=int)
        flagged = np.union1d(flagged, np.intersect1d(findings.first.selection.rows[rivals], used))
        proposed = findings.first.selection.rows[findings.aside.rows]
    worst = worst_shifts(solution.response, solution.selection.unknowns, reliability.mdb)
    monitor.progress(0.93, "Filling the tables")
    observations = network_tables.observation_table(solution, reliability, flagged)
    tables = {
        "stations": network_tables.station_table(solution, worst),
        "observations": observations,
        "left_out": network_tables.left_out_table(solution),
        "exclusions": hunt_tables.exclusion_table(
            given, observations, all_matching(given, settings.excluded)[0], proposed
        ),
        "parameters": network_tables.parameter_table(solution),
        "lines": network_tables.line_table(solution),
    }
    summary = {**_summary(solution, reliability, levels, observed), "worst_shifts_exhaustive": worst.exhaustive}
    if observed and _one_cause_suffices(findings):
        summary["optimistic_groups"] = {}
    notes = (*_datum_notes(solution), *findings.notes, *solution.notes, *solution.network.notes)
    if not worst.exhaustive and np.isfinite(reliability.mdb).any():
        notes += ("At this size, a station's worst shift follows only its own observations, so it is a lower bound.",)
    placement = network_tables.placement(solution.start, estimate.state.places)
    return Result(
        solution.network, settings, summary, tables, placement, notes, fingerprint=given.fingerprint(), live=findings
    )


def _one_cause_suffices(findings: Findings) -> bool:
    """A control point that has moved raises every w, as optimistic sigmas do. But without it, the rest fit."""
    estimate = findings.first.estimate
    return any(
        estimate.square_sum - each.test.statistic < ORDINARY_FACTOR * (estimate.redundancy - each.test.freedom)
        for each in findings.explanations[:1]
        if each.significant and each.test.statistic > estimate.square_sum / 2
    )


def _summary(solution: Solution, reliability: Reliability, levels: Levels, observed: bool) -> dict[str, Any]:
    estimate, observations = solution.estimate, solution.network.observations
    redundancy, square_sum = estimate.redundancy, estimate.square_sum
    summary = {
        "observations": len(estimate.residual) - len(estimate.weights.exact),
        "unknowns": solution.selection.unknowns.count,
        "constraints": len(estimate.normals.binding),
        "datum_defect": estimate.defect,
        "redundancy": redundancy,
        "alpha": levels.alpha,
        "critical_w": critical_w(levels.alpha),
        "delta0": levels.delta,
        "expected_false_flags": levels.alpha * int(np.isfinite(reliability.mdb).sum()),
        "model": solution.start.frame.title,
    }
    if not observed:
        return summary
    scales = misstated_sigmas(reliability.w, observations.group[solution.selection.rows], square_sum, redundancy)
    return {
        **summary,
        "critical_tau": critical_tau(levels.alpha, redundancy) if redundancy > 1 else None,
        "weighted_square_sum": square_sum,
        "variance_factor": square_sum / redundancy if redundancy else None,
        "global_test": global_test(solution.settings, levels, square_sum, redundancy),
        "optimistic_groups": {name: float(scale) for name, scale in zip(observations.groups, scales) if scale > 1},
        "iterations": estimate.iterations,
    }


def _components(solution: Solution, notes: list[str], monitor: Monitor) -> ResultTable:
    observations, used = solution.network.observations, solution.selection.rows
    count = len(observations.groups)
    group = np.where(observations.is_constraint[used], count, observations.group[used])
    components = variance_components(
        solution.problem, solution.estimate, 1 - solution.response.share, group, count, monitor
    )
    notes += ["The variance components had not settled when the iteration stopped."] * (not components.settled)
    notes += ["The deviations of the variance components are estimated from random probes."] * (not components.exact)
    return hunt_tables.component_table(observations.groups, np.bincount(group, minlength=count + 1)[:count], components)


def _misclosures(network: Network, settings: Settings, start: Start, monitor: Monitor) -> ResultTable:
    monitor.progress(0.94, "Closing loops")
    control = choose_control(network, settings)
    found = find_misclosures(Readings(network, settings, start, control.enabled, control.fixed), monitor)
    return hunt_tables.misclosure_table(network, found, critical_w(Levels.of(settings, len(found)).alpha))


def _datum_notes(solution: Solution) -> list[str]:
    selection, ids = solution.selection, solution.network.stations.ids
    notes = []
    if defect := solution.estimate.defect:
        carriers = selection.unknowns.by_station(selection.carriers).any(axis=1)
        released = "The control is released. " * (solution.settings.datum == "minimal")
        notes.append(
            f"{released}The network is free, with a datum defect of {defect}, and rests on "
            f"{counted(int(carriers.sum()), 'station')} ({listed(ids[carriers].tolist(), 4)}). "
            "Coordinates and ellipses depend on that choice; the tests do not."
        )
    for sort in ((0, 1), (2,)):
        floating = [
            part
            for part in selection.parts
            if part.defect and np.isin(selection.unknowns.axis[part.coordinates], sort).any()
        ]
        if len(floating) > 1:
            notes.append(
                f"{len(floating)} parts are not connected. Each has its own datum, so they cannot be compared."
            )
            break
    fixed = solution.control.fixed
    if (
        solution.start.frame.curved
        and (lone := (fixed[:, 0] != fixed[:, 1]) & selection.unknowns.free[:, :2].any(axis=1)).any()
    ):
        notes.append(
            f"At {listed(ids[lone].tolist())} only one of east and north is fixed: the true one, not the grid's."
        )
    return notes
