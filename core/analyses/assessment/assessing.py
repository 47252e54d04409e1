"""A solution as a result: the tables and the summary that an adjustment and a plan share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...findings import Finding
from ...findings import assessment as about_assessment
from ...findings import solving as about_solving
from ...language import say
from ...monitor import Monitor
from ...network.keys import all_matching
from ...network.model import Network
from ...quality.external import worst_shifts
from ...quality.levels import Levels, critical_tau, critical_w, global_test
from ...quality.reliability import Reliability, assess, unobserved
from ...quality.snooping import misstated_sigmas
from ...results.result import Result
from ...solving.solution import Solution
from ..hunting.hunt import Investigation, levels_of
from ..hunting.tables import exclusion_table
from .grid_and_ground import with_grid_and_ground
from .orientations import orientation_table
from .statistics import statistics_table
from .tables import left_out_table, line_table, observation_table, parameter_table, placement, station_table

# A variance factor below this is no reason to blame the sigmas.
ORDINARY_FACTOR = 2.0
# An explanation is the main cause if it accounts for more of the weighted square sum than all else together.
MAIN_PART = 0.5


def assessed(given: Network, investigation: Investigation, monitor: Monitor, observed: bool = True) -> Result:
    """The tables that adjustment and design share."""
    solution = investigation.final
    settings = investigation.final.settings
    monitor.progress(0.9, say("Computing reliability"))
    levels = levels_of(solution)
    used = solution.selection.rows
    estimate = solution.estimate
    reliability = assess(solution.response, levels.delta)
    reliability = reliability if observed else unobserved(reliability)
    flagged = used[np.abs(reliability.w) > levels.limit(estimate.square_sum, estimate.redundancy)]
    proposed = used[:0]
    if settings.hunts:
        rivals = np.array([row for suspect in investigation.suspects for row in suspect.rivals], dtype=int)
        flagged = np.union1d(flagged, np.intersect1d(investigation.first.selection.rows[rivals], used))
        proposed = investigation.first.selection.rows[investigation.aside.rows]
    worst = worst_shifts(solution.response, solution.selection.unknowns, reliability.mdb)
    solution.response.release()  # memory is at its peak when the tables are full
    monitor.progress(0.93, say("Filling the tables"))
    lines = line_table(solution)  # first, since it needs the most memory to make
    observations = observation_table(solution, reliability, flagged, observed)
    tables = {
        "stations": station_table(solution, worst),
        "observations": observations,
        "left_out": left_out_table(solution),
        "exclusions": exclusion_table(given, observations, all_matching(given, settings.excluded)[0], proposed),
        "parameters": parameter_table(solution),
        "lines": lines,
    }
    if observed:
        tables["statistics"] = statistics_table(solution, observations)
        tables["orientations"] = orientation_table(solution, observations)
    summary = {**_summary(solution, reliability, levels, observed), "worst_shifts_exhaustive": worst.exhaustive}
    if observed and _one_cause_suffices(investigation):
        summary["optimistic_groups"] = {}
    findings = (*_datum_findings(solution), *investigation.findings, *solution.findings, *solution.network.findings)
    if not worst.exhaustive and np.isfinite(reliability.mdb).any():
        findings += (about_assessment.WORST_SHIFTS_BOUNDED_BELOW(),)
    result = Result(
        solution.network,
        settings,
        summary,
        tables,
        placement(solution.start, estimate.state.places),
        findings,
        fingerprint=given.fingerprint(),
        live=investigation,
    )
    return with_grid_and_ground(result, solution, wants_ground=observed)


def _one_cause_suffices(investigation: Investigation) -> bool:
    """A control point that has moved raises every w, as optimistic sigmas do. But without it, the rest fit."""
    estimate = investigation.first.estimate
    if not investigation.explanations:
        return False
    best = investigation.explanations[0]
    is_main_cause = best.significant and best.test.statistic > estimate.square_sum * MAIN_PART
    remaining_square_sum = estimate.square_sum - best.test.statistic
    remaining_redundancy = estimate.redundancy - best.test.freedom
    return bool(is_main_cause and remaining_square_sum < ORDINARY_FACTOR * remaining_redundancy)


def _summary(solution: Solution, reliability: Reliability, levels: Levels, observed: bool) -> dict[str, Any]:
    """The counts and levels, and with readings the variance factor σ̂₀² = vᵀ P v / r and its global test."""
    estimate = solution.estimate
    observations = solution.network.observations
    redundancy = estimate.redundancy
    square_sum = estimate.square_sum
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
        "largest_correction": _largest_correction(solution),
    }


def _largest_correction(solution: Solution) -> float | None:
    """Metres: the most that the last iteration changed any coordinate."""
    step = solution.estimate.last_step
    if step is None:
        return None
    return float(np.abs(step[: solution.selection.unknowns.coordinate_count]).max(initial=0))


def _datum_findings(solution: Solution) -> list[Finding]:
    selection = solution.selection
    ids = solution.network.stations.ids
    findings = []
    if defect := solution.estimate.defect:
        datum_stations = selection.unknowns.by_station(selection.datum_unknowns).any(axis=1)
        findings.append(
            about_solving.FREE_NETWORK(
                released=solution.settings.datum == "minimal",
                defect=defect,
                count=datum_stations.sum(),
                stations=ids[datum_stations],
            )
        )
    # Plan and height have a datum each, so one floating part of either is no sign of a break.
    for axes in ((0, 1), (2,)):
        floating = [
            part
            for part in selection.parts
            if part.defect and np.isin(selection.unknowns.axis[part.coordinates], axes).any()
        ]
        if len(floating) > 1:
            findings.append(about_solving.PARTS_UNCONNECTED(count=len(floating)))
            break
    fixed = solution.control.fixed
    if solution.start.frame.curved:
        one_axis_fixed = (fixed[:, 0] != fixed[:, 1]) & selection.unknowns.free[:, :2].any(axis=1)
        if one_axis_fixed.any():
            findings.append(about_solving.ONE_AXIS_FIXED(stations=ids[one_axis_fixed]))
    return findings
