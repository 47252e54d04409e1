"""A solution as a result: the tables and the summary that an adjustment and a plan share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...monitor import Monitor
from ...network.keys import all_matching
from ...network.model import Network
from ...quality.external import worst_shifts
from ...quality.levels import Levels, critical_tau, critical_w, global_test
from ...quality.reliability import Reliability, assess, unobserved
from ...quality.snooping import misstated_sigmas
from ...results.result import Result
from ...solving.solution import Solution
from ...wording import counted, listed
from ..hunting import tables as hunt_tables
from ..hunting.hunt import Findings, levels_of
from . import tables as network_tables

# A variance factor below this is no reason to blame the sigmas.
ORDINARY_FACTOR = 2.0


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
