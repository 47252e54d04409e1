"""The estimator: damped Gauss-Newton iteration on a sparse Jacobian."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from scipy import sparse

from ..monitor import Monitor
from .cholesky import Structure
from .datum import Datum
from .normals import Normals, NoSolution
from .weights import Weights

MOST_ITERATIONS = 60
MOST_HALVINGS = 12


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
    normals: Normals
    residual: np.ndarray  # adjusted minus observed
    datum: Datum | None
    iterations: int

    @property
    def jacobian(self) -> sparse.csr_matrix:
        return self.normals.jacobian

    @property
    def weights(self) -> Weights:
        return self.normals.weights

    @property
    def defect(self) -> int:
        return 0 if self.datum is None else self.datum.motions.shape[1]

    @property
    def redundancy(self) -> int:
        rows, unknowns = self.jacobian.shape
        return int(rows - len(self.weights.exact) + len(self.normals.binding) - unknowns + self.defect)

    @property
    def square_sum(self) -> float:
        return self.weights.square_sum(self.residual)


def estimate(problem: Problem, state: Any, monitor: Monitor, weights: Weights | None = None) -> Estimate:
    """`weights` stand in for the problem's own."""
    weights = weights or problem.weights
    jacobian, misclosure = problem.linearise(state)
    for iteration in range(1, MOST_ITERATIONS + 1):
        monitor.progress(0.75 - 0.5 * 0.65 ** (iteration - 1), f"Adjusting, iteration {iteration}")
        normals = Normals(problem.structure, jacobian, weights, problem.held, monitor.check)
        step = normals.step(misclosure)
        change = jacobian @ step
        datum = problem.datum(state, jacobian)
        shift = np.zeros_like(step) if datum is None else datum.correction()
        if datum is not None:
            step = datum.transform(step)
        size = np.abs(step) / problem.resolution
        if _converged(size, np.abs(change) / weights.sigma) and (np.abs(shift) < problem.resolution).all():
            return Estimate(problem.moved(state, step + shift), normals, change - misclosure, datum, iteration)
        del normals  # one factor at a time is enough to hold in memory
        state, jacobian, misclosure = damped(problem, weights, state, step, shift, misclosure, change)
    raise NoSolution(int(size.argmax()), singular=False)


def linearised(problem: Problem, state: Any, monitor: Monitor, observed: bool = True) -> Estimate:
    """The linear model at `state`, which stays. Unless `observed`, it is a plan and all its residuals are zero."""
    jacobian, misclosure = problem.linearise(state)
    normals = Normals(problem.structure, jacobian, problem.weights, problem.held, monitor.check)
    residual = jacobian @ normals.step(misclosure) - misclosure if observed else np.zeros(len(misclosure))
    return Estimate(state, normals, residual, problem.datum(state, jacobian), 0)


def _converged(step: np.ndarray, change: np.ndarray) -> bool:
    """Both are relative: the step to its resolution, the change in each prediction to its sigma.

    Rounding can keep either from settling alone, in a very weak network or under a very small sigma.
    """
    largest_step, largest_change = step.max(initial=0), change.max(initial=0)
    return bool((largest_step < 1 and largest_change < 1e-3) or largest_step < 1e-3 or largest_change < 1e-5)


def damped(
    problem: Problem, weights: Weights, state: Any, step: np.ndarray, shift: np.ndarray, misclosure: np.ndarray,
    change: np.ndarray,
) -> tuple[Any, sparse.csr_matrix, np.ndarray]:  # fmt: skip
    """Take the step, halved until it no longer makes the fit worse. The datum shift is always taken whole."""
    # Making an exact row hold is bound to make the fit worse, by as much as the linear model foresees.
    limit = 2 * weights.square_sum(misclosure - change) if len(weights.exact) else 0.0
    limit = max(limit, weights.square_sum(misclosure))
    for _ in range(MOST_HALVINGS):
        trial = problem.moved(state, step + shift)
        jacobian, misclosure = problem.linearise(trial)
        # So close to the solution the model is linear, and rounding rules the square sum.
        small = (np.abs(step) < 100 * problem.resolution).all()
        if small or weights.square_sum(misclosure) <= limit:
            break
        step = step / 2
    return trial, jacobian, misclosure
