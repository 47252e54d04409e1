"""Data snooping by updates (Kavouras 1982, 5.9): one factorisation serves every suspect."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..estimation.covariance import Covariance
from ..estimation.least_squares import Problem, estimate, linearised
from ..estimation.normals import NoSolution
from ..estimation.response import Response
from ..monitor import Monitor
from .levels import Levels

MOST_SUSPECTS = 3000
NUMBERS_AT_ONCE = 8_000_000
GROSS = 50.0  # a |w| that may have bent the network beyond its linear model
MOST_RELINEARISATIONS = 40
FEWEST_FOR_A_SCALE = 20


def misstated_sigmas(w: np.ndarray, group: np.ndarray, square_sum: float, redundancy: int) -> np.ndarray:
    """Per group, how many times too small its sigmas clearly are, or 1.

    The median |w| tells, since a few blunders cannot move it. But one gross blunder in a small network raises every w.
    """
    scales = np.ones(group.max(initial=-1) + 1)
    tested = np.isfinite(w)
    if redundancy < FEWEST_FOR_A_SCALE or not tested.any() or np.nanmax(w**2) > square_sum / 4:
        return scales
    for number in np.flatnonzero(np.bincount(group[tested]) >= FEWEST_FOR_A_SCALE):
        sizes = np.abs(w[tested & (group == number)])
        scale = np.median(sizes) / 0.6745
        if scale > 1.4 + 4 / np.sqrt(min(len(sizes), redundancy)):
            scales[number] = scale
    return scales


class SetAside:
    """An estimate with some rows set aside, each of which is then an unknown error of its own."""

    def __init__(self, response: Response) -> None:
        self.response = response
        self.rows: list[int] = []
        self.cofactors = np.zeros((0, 0))  # of their estimated errors
        self.reciprocal_residuals, self.error_weight = (
            response.reciprocal_residuals.copy(),
            response.error_weight.copy(),
        )
        self._ahead: dict[int, int] = {}

    @property
    def errors(self) -> np.ndarray:
        return self.cofactors @ self.response.reciprocal_residuals[self.rows]

    @property
    def own_w(self) -> np.ndarray:
        """Of each row set aside, were it alone put back."""
        return self.errors / np.sqrt(self.cofactors.diagonal())

    @property
    def w(self) -> np.ndarray:
        return self.reciprocal_residuals / np.sqrt(self.response.controlled(self.error_weight))

    @property
    def square_sum(self) -> float:
        return max(
            self.response.estimate.square_sum - float(self.errors @ self.response.reciprocal_residuals[self.rows]), 0.0
        )

    @property
    def redundancy(self) -> int:
        return self.response.estimate.redundancy - len(self.rows)

    @property
    def batch(self) -> int:
        return min(max(NUMBERS_AT_ONCE // len(self.reciprocal_residuals), 4), 64)

    def _look_ahead(self, rows: list[int]) -> None:
        """Solve for the likely next suspects together, since many columns cost little more than one."""
        response = self.response
        columns = response.columns(response.errors_at(rows))
        self._ahead, self._steps = {row: place for place, row in enumerate(rows)}, np.zeros((len(rows), len(columns)))
        self._cross, self._among, self._taken = columns[self.rows], columns[rows], list[int]()
        if self.rows:
            columns -= response.columns(response.errors_at(self.rows, self.cofactors @ self._cross))
        self._columns = np.ascontiguousarray(columns.T)

    def add(self, row: int, following: Sequence[int] = ()) -> None:
        """Does nothing if no other observation checks this one."""
        if np.isnan(self.response.controlled(self.error_weight)[row]):
            return
        if row not in self._ahead:
            self._look_ahead(list(dict.fromkeys([row, *following[: self.batch]])))
        place, steps = self._ahead[row], self._steps[: len(self._taken)]
        column = self._columns[place] - steps[:, row] @ steps
        pivot = column[row]
        lean = self.cofactors @ np.append(self._cross[:, place], self._among[self._taken, place])
        border = np.append(lean, -1.0)
        self.cofactors = np.pad(self.cofactors, (0, 1)) + np.outer(border, border) / pivot
        self.reciprocal_residuals -= column * (self.reciprocal_residuals[row] / pivot)
        self.error_weight -= column**2 / pivot
        self._steps[len(self._taken)] = column / np.sqrt(pivot)
        self._taken.append(place)
        self.rows.append(row)

    def put_back(self, place: int) -> None:
        own = self.cofactors[:, place]
        column = self.response.columns(self.response.errors_at(self.rows, own[:, None]))[:, 0]
        self.reciprocal_residuals += column * (self.errors[place] / own[place])
        self.error_weight += column**2 / own[place]
        reduced = self.cofactors - np.outer(own, own) / own[place]
        self.cofactors, self._ahead = np.delete(np.delete(reduced, place, axis=0), place, axis=1), {}
        del self.rows[place]

    def add_all(self, rows: Sequence[int]) -> None:
        for number, row in enumerate(rows):
            self.add(row, rows[number + 1 :])


@dataclass(frozen=True, eq=False)
class Hunt:
    aside: SetAside
    scales: np.ndarray  # per group, the factor by which its sigmas were widened for the tests
    exhausted: bool  # it stopped at the limit, with suspects left


def snoop(
    problem: Problem, response: Response, first_state: Any, group: np.ndarray, levels: Levels, monitor: Monitor,
    proposed: Sequence[int] = (), search: bool = True,
) -> Hunt:  # fmt: skip
    """Starts with the `proposed` rows set aside. Without `search`, it only readmits those that prove innocent."""
    aside, readmitted, relinearised, gross = SetAside(response), Counter[int](), 0, bool(len(proposed))
    aside.add_all(proposed[:MOST_SUSPECTS])
    scales, steps = np.ones(group.max(initial=0) + 1), 0
    while True:
        monitor.progress(0.8, f"Snooping: {len(aside.rows)} set aside")
        if gross and relinearised < MOST_RELINEARISATIONS:
            straightened = _straightened(problem, aside, first_state, monitor)
            aside, relinearised = straightened, relinearised + (straightened is not aside)
        w, square_sum, gross = aside.w, aside.square_sum, False
        if not levels.estimated_variance and (steps < 30 or not steps % 30):
            scales = misstated_sigmas(w, group, square_sum, aside.redundancy)
        steps += 1
        own = np.abs(aside.own_w) / scales[group[aside.rows]]
        # An observation that keeps going out and in sits on the limit. It stays out, and is listed.
        own[[readmitted[row] > 1 for row in aside.rows]] = np.inf
        if (
            len(own)
            and np.isfinite(own.min())
            and own.min() <= levels.limit(square_sum + own.min() ** 2, aside.redundancy + 1)
        ):
            readmitted[aside.rows[int(own.argmin())]] += 1
            aside.put_back(int(own.argmin()))
            continue
        size = np.nan_to_num(np.abs(w)) / scales[group]
        suspects = np.flatnonzero(size > levels.limit(square_sum, aside.redundancy))
        if not search or not len(suspects) or len(aside.rows) >= MOST_SUSPECTS:
            return Hunt(aside, scales, search and bool(len(suspects)))
        suspects = suspects[np.argsort(-size[suspects], kind="stable")].tolist()
        aside.add(suspects[0], suspects[1:])
        gross = size[suspects[0]] > GROSS


def _straightened(problem: Problem, aside: SetAside, first_state: Any, monitor: Monitor) -> SetAside:
    """The same rows set aside, in a linear model that holds at the solution without them."""
    response = aside.response
    found, weights = response.estimate, response.estimate.weights
    misclosure = problem.linearise(found.state)[1]
    cleaned = misclosure.copy()
    cleaned[aside.rows] -= aside.errors
    step = response.normals.step(cleaned)
    bend = np.abs(problem.linearise(problem.moved(found.state, step))[1] - misclosure + found.jacobian @ step)
    bend[aside.rows] = 0
    if (bend / weights.sigma).max() < 0.02:
        return aside
    variance = np.ones(len(misclosure))
    variance[aside.rows] = 1e14
    try:
        state = estimate(problem, first_state, monitor.quiet(), weights.scaled(variance)).state
        straight = linearised(problem, state, monitor)
    except NoSolution:
        return aside
    again = SetAside(Response(straight, Covariance(straight.normals, straight.datum), response.nuisance))
    again.add_all(aside.rows)
    return again
