"""Proposes the few observations that best meet the criteria, and lists those that can go."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...kinds import Element
from ...monitor import Monitor
from ...results.columns import OBSERVATION_NAMES, Column, Quantity
from ...results.links import observation_links, observation_names
from ...results.result import Result, ResultTable, from_records, texts
from ...solving.solution import Solution
from .candidates import Candidates, candidates
from .criteria import Criteria
from .updates import Revision

_Q = Quantity
MOST_PROPOSALS, MOST_SPARE = 80, 40
# Observations times candidates: in one step, and in all steps together.
STEP_WORK, TOTAL_WORK = 2e6, 1.5e8
# A second reading of a line shares the first one's centring and refraction, so a new line is worth more.
REPEAT_WORTH = 0.5

PROPOSAL_COLUMNS = (
    *OBSERVATION_NAMES[:4],
    Column("gain", _Q.RATIO, "Gain", "The share of the network's shortfall against the criteria that it removes."),
    Column(
        "failing",
        _Q.COUNT,
        "Still failing",
        "Observations and stations that miss a criterion, with the proposals so far.",
    ),
    Column("least_redundancy", _Q.RATIO, "Least r", "The least redundancy number, with the proposals so far."),
    Column("sigma", _Q.ERROR, "σ", "The standard deviation that is assumed for it."),
)
SPARE_COLUMNS = (
    *OBSERVATION_NAMES[:4],
    Column(
        "least_redundancy", _Q.RATIO, "Least r", "The least redundancy number, without this one and those above it."
    ),
    Column("source", _Q.TEXT, "Source", "Where it stands in the input."),
)


def with_advice(result: Result, solution: Solution, criteria: Criteria, monitor: Monitor) -> Result:
    observations, used = solution.network.observations, solution.selection.rows
    most = int(max(STEP_WORK / len(used), 60))
    failing = result.observations["criteria"] == "failed"
    weakness = (result.stations["criteria"] == "failed").astype(float)
    for _, stations in observations.ends(np.flatnonzero(failing)):
        weakness += np.bincount(stations, minlength=len(weakness))
    offer = candidates(solution, weakness, most)
    alone = (np.diff(solution.estimate.weights.matrix.indptr) == 1) & ~observations.is_constraint[used]
    spare = np.flatnonzero(alone & ~np.isin(observations.element[used], (Element.POSITION, Element.VECTOR)))
    spare = spare[np.argsort(solution.response.hat_diagonal[spare], kind="stable")][: most // 4]
    usable = np.isfinite(offer.sigma) & (offer.sigma > 0)
    if solution.estimate.datum is not None:
        # One that would change the datum defect is beyond an update.
        seen = np.abs(offer.jacobian @ solution.estimate.datum.motions).max(axis=1)
        usable &= (
            seen
            < 1e-4
            * np.sqrt(np.asarray(offer.jacobian.multiply(offer.jacobian).sum(axis=1)).ravel())
            * np.abs(solution.estimate.datum.motions).max()
        )
    revision = Revision(solution, offer.jacobian, np.where(usable, offer.sigma, 1.0), spare)
    steps = int(max(TOTAL_WORK / (len(used) * max(len(offer.sigma), 1)), 5))
    rows, records = _propose(revision, offer, usable, criteria, min(steps, MOST_PROPOSALS), monitor)
    proposed = replace(solution.network, observations=offer.observations.take(rows), left_out=())
    firsts = np.flatnonzero(proposed.observations.component <= 0)
    links: dict[str, Any] = {**observation_links(proposed, firsts), "observation": None}
    data = {
        **from_records(PROPOSAL_COLUMNS, records),
        **observation_names(proposed, firsts),
        "sigma": offer.sigma[rows[firsts]],
    }
    leaving, least = _release(revision, len(offer.sigma), criteria, min(steps, MOST_SPARE), monitor)
    gone = {
        **observation_names(solution.network, used[leaving]),
        "least_redundancy": least,
        "source": texts([observations.place(row) for row in used[leaving]]),
    }
    tables = {
        "proposals": ResultTable("Proposed observations", PROPOSAL_COLUMNS, data, **links),
        "spare": ResultTable(
            "Observations that can go", SPARE_COLUMNS, gone, **observation_links(solution.network, used[leaving])
        ),
    }
    return replace(result, tables={**result.tables, **tables}, proposed=proposed)


def _propose(
    revision: Revision, offer: Candidates, usable: np.ndarray, criteria: Criteria, steps: int, monitor: Monitor
) -> tuple[np.ndarray, list[dict[str, float]]]:
    first = now = sum(part.sum() for part in revision.shortfalls(criteria))
    records: list[dict[str, Any]] = []
    rows, open_to_use = [], usable.copy()
    while now > 0 and open_to_use.any() and len(records) < steps:
        monitor.progress(0.95, f"Proposing observation {len(records) + 1}")
        places = np.flatnonzero(open_to_use)
        gain = np.bincount(
            offer.bundle[places],
            (now - revision.outcomes(criteria, places)) * np.where(offer.repeats[places], REPEAT_WORTH, 1.0),
        )
        if gain.max() < 1e-6:
            break
        for place in np.flatnonzero(offer.bundle == gain.argmax()).tolist():
            revision.apply(place)
            open_to_use[place] = False
            rows.append(place)
        shortfalls = revision.shortfalls(criteria)
        before, now = now, sum(part.sum() for part in shortfalls)
        failing = sum(int((part > 0).sum()) for part in shortfalls)
        records.append(
            {
                "gain": (before - now) / first,
                "failing": failing,
                "least_redundancy": max(revision.redundancy[revision.active].min(), 0),
            }
        )
    return np.array(rows, dtype=int), records


def _release(
    revision: Revision, first: int, criteria: Criteria, steps: int, monitor: Monitor
) -> tuple[np.ndarray, np.ndarray]:
    """With the proposals in place, rows leave one by one as long as nothing that stays falls further short."""
    places, rows, least = np.arange(first, len(revision.offered)), list[int](), []
    while len(places) and len(rows) < steps and revision.active.sum() > 1:
        monitor.progress(0.95, "Looking for observations that can go")
        by_row, by_station = revision.shortfalls(criteria)
        harmless = (
            revision.outcomes(criteria, places)
            <= by_row.sum() + by_station.sum() - by_row[revision.offered[places]] + 1e-9
        )
        places = places[harmless]
        if len(places):
            best = places[revision.redundancy[revision.offered[places]].argmax()]
            revision.apply(best)
            places = places[places != best]
            rows.append(revision.offered[best])
            least.append(max(revision.redundancy[revision.active].min(), 0))
    return np.array(rows, dtype=int), np.array(least, dtype=float)
