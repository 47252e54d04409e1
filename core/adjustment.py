"""The adjustment from end to end: network → solution → assessment → result tables."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .monitor import Monitor
from .network.model import Network
from .network.settings import Settings
from .quality.levels import critical_chi_square, critical_w, noncentrality
from .quality.reliability import Reliability, assess
from .results import network_tables
from .results.result import Result
from .results.verdict import judge
from .solving.solution import Solution, solve
from .wording import counted, listed


def adjust(network: Network, settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """Adjust a network and assess every observation. Raises `InputError` or `UnsolvableError`."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    solution = solve(network, settings, monitor)
    monitor.progress(0.85, "Computing reliability")
    delta = noncentrality(settings.alpha, settings.power)
    reliability = assess(solution.estimate, solution.covariance, solution.selection.unknowns.is_nuisance, delta)
    monitor.progress(0.95, "Filling the tables")
    tables = {
        "stations": network_tables.station_table(solution),
        "observations": network_tables.observation_table(solution, reliability),
        "left_out": network_tables.left_out_table(solution),
        "parameters": network_tables.parameter_table(solution),
        "lines": network_tables.line_table(solution),
    }
    notes = (*_datum_notes(solution), *solution.notes, *network.notes)
    result = Result(
        network, settings, _summary(solution, reliability), tables, network_tables.placement(solution), notes
    )
    return replace(result, verdict=judge(result), fingerprint=network.fingerprint())


def _summary(solution: Solution, reliability: Reliability) -> dict[str, Any]:
    estimate, settings = solution.estimate, solution.settings
    redundancy, square_sum = estimate.redundancy, estimate.square_sum
    test: dict[str, Any] = dict.fromkeys(("statistic", "critical", "lower_critical", "passed"))
    if redundancy:
        critical = critical_chi_square(settings.global_alpha, redundancy)
        lower = critical_chi_square(1 - settings.global_alpha, redundancy)
        test = {
            "statistic": square_sum,
            "critical": critical,
            "lower_critical": lower,
            "passed": square_sum <= critical,
        }
    return {
        "observations": len(estimate.residual),
        "unknowns": solution.selection.unknowns.count,
        "datum_defect": estimate.defect,
        "redundancy": redundancy,
        "weighted_square_sum": square_sum,
        "variance_factor": square_sum / redundancy if redundancy else None,
        "global_test": {**test, "alpha": settings.global_alpha},
        "critical_w": critical_w(settings.alpha),
        "delta0": noncentrality(settings.alpha, settings.power),
        "expected_false_flags": settings.alpha * int(np.isfinite(reliability.mdb).sum()),
        "iterations": estimate.iterations,
        "model": solution.start.frame.title,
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
