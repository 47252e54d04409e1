"""The estimator: damped Gauss-Newton iteration on a sparse Jacobian."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from scipy import sparse

from ..monitor import Monitor
from .cholesky import Factor, Structure, ones_like
from .datum import Datum
from .weights import Weights

MOST_ITERATIONS = 60
MOST_HALVINGS = 12
SINGULAR_PIVOT = 1e-15


class Problem(Protocol):
    """What the estimator needs to know of a model. A state is whatever holds the model's current unknowns."""

    weights: Weights
    structure: Structure
    held: np.ndarray  # the unknowns held during each solve: one per datum defect
    resolution: np.ndarray  # per unknown, the step that no longer matters

    def linearise(self, state: Any) -> tuple[sparse.csr_matrix, np.ndarray]:
        """The Jacobian, and the misclosures: observed minus predicted."""

    def moved(self, state: Any, step: np.ndarray) -> Any: ...

    def datum(self, state: Any, jacobian: sparse.csr_matrix) -> Datum | None: ...


@dataclass(frozen=True, eq=False)
class Estimate:
    state: Any
    jacobian: sparse.csr_matrix
    weights: Weights
    residual: np.ndarray  # adjusted minus observed
    factor: Factor
    datum: Datum | None
    iterations: int

    @property
    def defect(self) -> int:
        return 0 if self.datum is None else self.datum.motions.shape[1]

    @property
    def redundancy(self) -> int:
        return int(self.jacobian.shape[0] - self.jacobian.shape[1] + self.defect)

    @property
    def square_sum(self) -> float:
        return self.weights.square_sum(self.residual)


class NoSolution(Exception):
    """The normal equations are singular in `unknown`, or that unknown is still moving after the last iteration."""

    def __init__(self, unknown: int, singular: bool) -> None:
        super().__init__(f"unknown {unknown} " + ("is not determined" if singular else "does not converge"))
        self.unknown, self.singular = unknown, singular


def normal_pattern(jacobian: sparse.csr_matrix, weights: Weights) -> sparse.csr_matrix:
    design = ones_like(jacobian)
    return (design.T @ (design if weights.is_diagonal else ones_like(weights.matrix) @ design)).tocsr()


def estimate(problem: Problem, state: Any, monitor: Monitor) -> Estimate:
    weights = problem.weights
    jacobian, misclosure = problem.linearise(state)
    for iteration in range(1, MOST_ITERATIONS + 1):
        monitor.progress(0.75 - 0.5 * 0.65 ** (iteration - 1), f"Adjusting, iteration {iteration}")
        weighted = weights.matrix @ jacobian
        factor = Factor(problem.structure, jacobian.T @ weighted, problem.held, SINGULAR_PIVOT, monitor.check)
        if len(factor.dependent):
            raise NoSolution(int(factor.dependent[0]), singular=True)
        step = factor.solve(weighted.T @ misclosure)
        change = jacobian @ step
        datum = problem.datum(state, jacobian)
        shift = np.zeros_like(step) if datum is None else datum.correction()
        if datum is not None:
            step = datum.transform(step)
        size = np.abs(step) / problem.resolution
        if _converged(size, np.abs(change) / weights.sigma) and (np.abs(shift) < problem.resolution).all():
            final = problem.moved(state, step + shift)
            return Estimate(final, jacobian, weights, change - misclosure, factor, datum, iteration)
        state, jacobian, misclosure = _damped(problem, state, step, shift, weights.square_sum(misclosure))
    raise NoSolution(int(size.argmax()), singular=False)


def _converged(step: np.ndarray, change: np.ndarray) -> bool:
    """Both are relative: the step to its resolution, the change in each prediction to its sigma.

    Rounding can keep either from settling alone, in a very weak network or under a very small sigma.
    """
    largest_step, largest_change = step.max(initial=0), change.max(initial=0)
    return bool((largest_step < 1 and largest_change < 1e-3) or largest_step < 1e-3 or largest_change < 1e-5)


def _damped(
    problem: Problem, state: Any, step: np.ndarray, shift: np.ndarray, square_sum: float
) -> tuple[Any, sparse.csr_matrix, np.ndarray]:
    """Take the step, halved until it no longer makes the fit worse. The datum shift is always taken whole."""
    for _ in range(MOST_HALVINGS):
        trial = problem.moved(state, step + shift)
        jacobian, misclosure = problem.linearise(trial)
        # So close to the solution the model is linear, and rounding rules the square sum.
        small = (np.abs(step) < 100 * problem.resolution).all()
        if small or problem.weights.square_sum(misclosure) <= square_sum:
            break
        step = step / 2
    return trial, jacobian, misclosure
