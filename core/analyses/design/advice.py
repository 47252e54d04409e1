"""Adds criteria and proposals to a result, and words them."""

from __future__ import annotations

from dataclasses import replace

from ...monitor import Monitor
from ...results.result import Result
from ...solving.solution import Solution
from ...wording import counted
from .criteria import Criteria, with_criteria
from .improvement import with_advice


def advised(result: Result, solution: Solution, monitor: Monitor) -> Result:
    """An adjustment is held to criteria only if the user sets some, or asks what to measure next."""
    settings = result.settings
    criteria = Criteria.of(
        settings, result.summary["alpha"], result.summary["delta0"], result.analysis == "design" or settings.improve
    )
    if not criteria.any and result.analysis != "design":
        return result
    result = with_criteria(result, criteria)
    if settings.improve:
        result = with_advice(result, solution, criteria, monitor)
    return replace(result, notes=(*_sentences(result), *result.notes))


def _sentences(result: Result) -> list[str]:
    table, sentences = result.tables["criteria"], []
    for name, limit, worst, failing in zip(
        *(table[key].tolist() for key in ("criterion", "limit", "worst", "failing"))
    ):
        outcome = f"missed in {counted(int(failing), 'place')}" if failing else "met"
        sentences.append(
            f"{name} {limit:g} is {outcome}; the worst {'has no bound' if worst != worst else f'is {worst:.3g}'}."
        )
    if result.proposed is None:
        return sentences
    proposals, spare = result.tables["proposals"], result.tables["spare"]
    if len(proposals):
        rest = int(proposals["failing"][-1])
        outcome = (
            f"leave {counted(rest, 'place')} short. Allow longer sightings, add stations or control, or ask again"
            if rest
            else "meet every criterion"
        )
        sentences.append(
            f"Measure next: {result.proposed.describe(0)}. The {counted(len(proposals), 'proposal')} would {outcome}."
        )
    elif table["failing"].any():
        sentences.append(
            "No observation within reach would help. "
            "Allow longer sightings, add stations or control, or use a better instrument."
        )
    if len(spare):
        sentences.append(
            f"{'With those in place, ' * bool(len(proposals))}{counted(len(spare), 'observation')} could go at "
            "no cost to any criterion."
        )
    return sentences
