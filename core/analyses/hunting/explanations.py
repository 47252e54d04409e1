"""Ranks single and group explanations of the misfit by how improbable each is by chance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...estimation.response import Response
from ...language import say
from ...quality.groups import GroupTest, group_tests
from ...quality.levels import Levels, critical_w
from ...solving.solution import Solution
from .descriptions import in_words, renaming_in_words
from .hypotheses import Hypothesis, anything_wrong, at_stations, systematic
from .misnamed import Misnamed

# Each station's hypotheses cost several solves, so only the most strained stations are tried.
FEWEST_STATIONS = 3
MOST_STATIONS = 60
MOST_SINGLES = 10  # enough to show how the worst observations rank against the groups
MOST_LISTED = 40  # further down, explanations are only echoes of those above
# Two hypotheses that span the same errors have the same χ², but for this much rounding.
SAME_RELATIVE = 1e-6
SAME_ABSOLUTE = 1e-9
RANKED_DECIMALS = 4  # of w, so that rounding does not decide the order


@dataclass(frozen=True, eq=False)
class Explanation:
    name: str
    text: str
    stations: tuple[int, ...]
    rows: np.ndarray  # in the network
    test: GroupTest
    axes: tuple[int, ...]
    significant: bool


@dataclass(eq=False)
class _Tested:
    """A hypothesis before it is put into words, which only the few that are listed need."""

    hypothesis: Hypothesis
    test: GroupTest
    renaming: Misnamed | None  # of a wrong target
    equally: _Tested | None = None  # another fault that would look just the same


def explain(
    solution: Solution, response: Response, levels: Levels, work: float, chosen: np.ndarray, misnamed: list[Misnamed]
) -> list[Explanation]:
    """The hypotheses with their group tests, best first.

    Tests with different degrees of freedom rank by the |w| that is as improbable. `work` bounds stations times
    unknowns; `chosen` are rows in the estimate to test as one group.
    """
    w = np.nan_to_num(np.abs(response.reciprocal_residuals) / np.sqrt(response.controlled(response.error_weight)))
    worst = largest(w, MOST_SINGLES)
    used = solution.selection.rows
    hypotheses = []
    if len(chosen):
        hypotheses.append(anything_wrong("selection", -1, chosen, solution))
    hypotheses += [anything_wrong("wrong_target", -1, np.searchsorted(used, each.rows), solution) for each in misnamed]
    if work and w.any():
        hypotheses += [anything_wrong("observation", -1, np.array([row]), solution) for row in worst[w[worst] > 0]]
        most = int(min(max(work / max(solution.selection.unknowns.count, 1), FEWEST_STATIONS), MOST_STATIONS))
        hypotheses += at_stations(solution, response.estimate.state, strained_stations(solution, w, most))
        hypotheses += systematic(solution)
    tests = group_tests(response, [each.matrix(len(w)) for each in hypotheses], levels)
    renamings = iter(misnamed)
    tested = [
        _Tested(hypothesis, test, next(renamings) if hypothesis.name == "wrong_target" else None)
        for hypothesis, test in zip(hypotheses, tests)
        if hypothesis.name in ("selection", "wrong_target") or (test.freedom and not _repeats_a_single_test(hypothesis))
    ]
    ranked = sorted(_without_twins(tested), key=_rank)
    listed = ranked[:MOST_LISTED] + [each for each in ranked[MOST_LISTED:] if each.hypothesis.name == "selection"]
    return [_explanation(solution, each, levels) for each in listed]


def _without_twins(tested: list[_Tested]) -> list[_Tested]:
    """At a new station, moving the instrument one way is the same as moving its target the other. The first stays."""
    kept = []
    by_station: dict[tuple[int, int], list[_Tested]] = {}
    for each in tested:
        station = each.hypothesis.station
        earlier = by_station.setdefault((station, each.test.freedom), []) if station >= 0 else []
        twin = next((other for other in earlier if _same_statistic(other.test, each.test)), None)
        if twin is None:
            earlier.append(each)
            kept.append(each)
        elif (twin.hypothesis.name, each.hypothesis.name) == ("instrument_height", "target_height"):
            # Either correction cleans the fit, and the wrong one leaves the station's height off by as much.
            twin.equally = twin.equally or each
    return kept


def _rank(tested: _Tested) -> tuple[bool, float]:
    """A name that makes a gross error vanish needs no parameter at all. Equals keep their order, the simplest first."""
    w = 0.0 if math.isnan(tested.test.w) else tested.test.w
    return tested.renaming is None, -round(w, RANKED_DECIMALS)


def _explanation(solution: Solution, tested: _Tested, levels: Levels) -> Explanation:
    hypothesis, test = tested.hypothesis, tested.test
    rows = solution.selection.rows[hypothesis.rows]
    ends = solution.network.observations.origin[rows[0]], solution.network.observations.target[rows[0]]
    stations = (hypothesis.station, hypothesis.other) if hypothesis.station >= 0 else ends
    significant = test.w > critical_w(levels.alpha)
    return Explanation(hypothesis.name, _text(solution, tested), stations, rows, test, hypothesis.axes, significant)


def _text(solution: Solution, tested: _Tested) -> str:
    if tested.renaming is not None:
        return renaming_in_words(solution.network, tested.renaming)
    text = in_words(solution, tested.hypothesis, tested.test, solution.selection.rows[tested.hypothesis.rows])
    if tested.equally is None:
        return text
    return say("{explanation}, or equally {other}", explanation=text, other=_text(solution, tested.equally))


def largest(w: np.ndarray, most: int) -> np.ndarray:
    """The rows of the largest |w|, largest first. Only those are sorted."""
    rows = np.flatnonzero(w >= np.partition(w, -most)[-most]) if len(w) > most else np.arange(len(w))
    return rows[np.argsort(-w[rows], kind="stable")[:most]]


def _repeats_a_single_test(hypothesis: Hypothesis) -> bool:
    """A group of one row says no more than its w-test, unless it blames the control instead of the reading."""
    return len(hypothesis.rows) == 1 and hypothesis.name not in ("observation", "moved_control")


def _same_statistic(one: GroupTest, other: GroupTest) -> bool:
    return math.isclose(one.statistic, other.statistic, rel_tol=SAME_RELATIVE, abs_tol=SAME_ABSOLUTE)


def strained_stations(solution: Solution, w: np.ndarray, most: int) -> np.ndarray:
    """The ends of the worst observation, then those whose observations misfit most together.

    The score is Σ(wᵢ² - 1) / √n over a station's n observations. Without errors each w² has the mean 1, so the score
    has the mean 0 and about the same spread whatever n is.
    """
    observations = solution.network.observations
    used = solution.selection.rows
    count = len(solution.network.stations)
    excess = np.zeros(count)
    tests = np.zeros(count)
    for ends in (observations.origin[used], observations.target[used], observations.back[used]):
        present = ends >= 0
        excess += np.bincount(ends[present], w[present] ** 2 - 1, count)
        tests += np.bincount(ends[present], minlength=count)
    score = np.where(tests > 0, excess / np.sqrt(np.maximum(tests, 1)), -np.inf)
    worst = used[w.argmax()]
    score[[end for end in (observations.origin[worst], observations.target[worst]) if end >= 0]] = np.inf
    return np.argsort(-score, kind="stable")[: min(most, int((tests > 0).sum()))]
