"""A solution as a result: the tables and the summary that an adjustment and a plan share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...findings import Finding
from ...findings import assessment as about_assessment
from ...findings import solving as about_solving
from ...monitor import Monitor
from ...network.keys import all_matching
from ...network.model import Network
from ...quality.external import worst_shifts
from ...quality.levels import Levels, critical_tau, critical_w, global_test
from ...quality.reliability import Reliability, assess, unobserved
from ...quality.snooping import misstated_sigmas
from ...results.result import Result
from ...solving.solution import Solution
from ..hunting import tables as hunt_tables
from ..hunting.hunt import Investigation, levels_of
from . import tables as network_tables

# A variance factor below this is no reason to blame the sigmas.
ORDINARY_FACTOR = 2.0


def assessed(given: Network, investigation: Investigation, monitor: Monitor, observed: bool = True) -> Result:
    """The tables that adjustment and design share."""
    solution, settings = investigation.final, investigation.final.settings
    monitor.progress(0.9, "Computing reliability")
    levels, used, estimate = levels_of(solution), solution.selection.rows, solution.estimate
    reliability = assess(solution.response, levels.delta)
    reliability = reliability if observed else unobserved(reliability)
    flagged, proposed = used[np.abs(reliability.w) > levels.limit(estimate.square_sum, estimate.redundancy)], used[:0]
    if settings.hunts:
        rivals = np.array([row for suspect in investigation.suspects for row in suspect.rivals], dtype=int)
        flagged = np.union1d(flagged, np.intersect1d(investigation.first.selection.rows[rivals], used))
        proposed = investigation.first.selection.rows[investigation.aside.rows]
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
    if observed and _one_cause_suffices(investigation):
        summary["optimistic_groups"] = {}
    findings = (*_datum_findings(solution), *investigation.findings, *solution.findings, *solution.network.findings)
    if not worst.exhaustive and np.isfinite(reliability.mdb).any():
        findings += (about_assessment.WORST_SHIFTS_BOUNDED_BELOW(),)
    placement = network_tables.placement(solution.start, estimate.state.places)
    return Result(
        solution.network,
        settings,
        summary,
        tables,
        placement,
        findings,
        fingerprint=given.fingerprint(),
        live=investigation,
    )


def _one_cause_suffices(investigation: Investigation) -> bool:
    """A control point that has moved raises every w, as optimistic sigmas do. But without it, the rest fit."""
    estimate = investigation.first.estimate
    return any(
        estimate.square_sum - each.test.statistic < ORDINARY_FACTOR * (estimate.redundancy - each.test.freedom)
        for each in investigation.explanations[:1]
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


def _datum_findings(solution: Solution) -> list[Finding]:
    selection, ids = solution.selection, solution.network.stations.ids
    findings = []
    if defect := solution.estimate.defect:
        carriers = selection.unknowns.by_station(selection.datum_unknowns).any(axis=1)
        findings.append(
            about_solving.FREE_NETWORK(
                released=solution.settings.datum == "minimal",
                defect=defect,
                count=carriers.sum(),
                stations=ids[carriers],
            )
        )
    for sort in ((0, 1), (2,)):
        floating = [
            part
            for part in selection.parts
            if part.defect and np.isin(selection.unknowns.axis[part.coordinates], sort).any()
        ]
        if len(floating) > 1:
            findings.append(about_solving.PARTS_UNCONNECTED(count=len(floating)))
            break
    fixed = solution.control.fixed
    if (
        solution.start.frame.curved
        and (lone := (fixed[:, 0] != fixed[:, 1]) & selection.unknowns.free[:, :2].any(axis=1)).any()
    ):
        findings.append(about_solving.ONE_AXIS_FIXED(stations=ids[lone]))
    return findings
