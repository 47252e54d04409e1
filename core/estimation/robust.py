"""Robust estimates: iterative reweighting (Huber, Danish), and least absolute residuals by linear programming."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy
from scipy import sparse

from ..errors import InputError, UnsolvableError
from ..monitor import Monitor
from .least_squares import Estimate, Problem, damped
from .normals import Normals

HUBER_BEND = 1.5
DANISH_BEND = 3.0
LEAST_WEIGHT = 1e-10
MOST_REWEIGHTINGS = 100
MOST_PROGRAMS = 15
# The linear program cannot be interrupted, and beyond this it runs for minutes.
LARGEST_L1 = 40_000


@dataclass(frozen=True, eq=False)
class RobustFit:
    state: Any
    residual: np.ndarray
    standardised: np.ndarray  # its size, in deviations of the least-squares residual
    weight: np.ndarray  # as a share of the a priori weight
    settled: bool


def robust_fit(method: str, problem: Problem, start: Estimate, spread: np.ndarray, monitor: Monitor) -> RobustFit:
    """`spread` is the deviation of each least-squares residual, and NaN where there is none to standardise by."""
    spread = np.where(np.isfinite(spread), spread, np.inf)
    if method == "l1":
        state, settled = _least_absolute(problem, start.state, monitor)
    else:
        state, settled = _reweighted(problem, start.state, spread, "huber", monitor)
        if method == "danish":
            # Its weights fall so fast that it keeps whichever observations fit at its start, so it starts from Huber's.
            state, settled = _reweighted(problem, state, spread, method, monitor)
    residual = -problem.linearise(state)[1]
    standardised = np.abs(residual) / spread
    return RobustFit(state, residual, standardised, _weight(method, standardised), settled)


def _weight(method: str, standardised: np.ndarray) -> np.ndarray:
    if method == "danish":
        return np.maximum(np.exp(1 - np.maximum(standardised / DANISH_BEND, 1) ** 2), LEAST_WEIGHT)
    bend = HUBER_BEND if method == "huber" else 1.0
    return np.maximum(bend / np.maximum(standardised, bend), LEAST_WEIGHT)


def _reweighted(problem: Problem, state: Any, spread: np.ndarray, method: str, monitor: Monitor) -> tuple[Any, bool]:
    jacobian, misclosure = problem.linearise(state)
    for number in range(MOST_REWEIGHTINGS):
        monitor.progress(0.8, f"Reweighting, pass {number + 1}")
        weights = problem.weights.scaled(1 / _weight(method, np.abs(misclosure) / spread))
        step = Normals(problem.structure, jacobian, weights, problem.held, monitor.check).step(misclosure)
        change = jacobian @ step
        state, jacobian, misclosure = damped(problem, weights, state, step, 0 * step, misclosure, change)
        if np.abs(change / problem.weights.sigma).max() < 0.01:
            return state, True
    return state, False


def _least_absolute(problem: Problem, state: Any, monitor: Monitor) -> tuple[Any, bool]:
    """Minimises Σ|v|/σ. Correlations are set aside, since decorrelating would smear a blunder over its block."""
    from scipy.optimize import linprog

    sigma, count = problem.weights.sigma, len(problem.weights.sigma)
    if count > LARGEST_L1:
        raise InputError(f"L1 takes up to {LARGEST_L1:,} observations. Use huber, danish or data snooping.")
    modern = tuple(map(int, scipy.__version__.split(".")[:2])) >= (1, 7)
    solver: dict[str, Any] = (
        {"method": "highs"} if modern else {"method": "interior-point", "options": {"sparse": True}}
    )
    slack = sparse.identity(count, format="csc")[:, np.setdiff1d(np.arange(count), problem.weights.exact)]
    for number in range(MOST_PROGRAMS):
        monitor.progress(0.8, f"Solving for least absolute residuals, pass {number + 1}")
        jacobian, misclosure = problem.linearise(state)
        free = np.setdiff1d(np.arange(jacobian.shape[1]), problem.held)
        design = (sparse.diags(1 / sigma) @ jacobian)[:, free]
        scale = 1 / np.sqrt(np.asarray(design.multiply(design).sum(axis=0)).ravel())
        program = linprog(
            np.append(np.zeros(len(free)), np.ones(2 * slack.shape[1])),
            A_eq=sparse.hstack([design @ sparse.diags(scale), slack, -slack], format="csr"),
            b_eq=misclosure / sigma,
            bounds=[(None, None)] * len(free) + [(0, None)] * (2 * slack.shape[1]),
            **solver,
        )
        if program.status:
            raise UnsolvableError(f"The L1 solution failed ({program.message}). Use huber, danish or data snooping.")
        if np.abs(misclosure / sigma).sum() - program.fun < 1e-4 + 1e-7 * program.fun:
            return state, True
        step = np.zeros(jacobian.shape[1])
        step[free] = program.x[: len(free)] * scale
        state = problem.moved(state, step)
    return state, False
