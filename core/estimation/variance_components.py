"""A variance factor per group: Förstner's (1984) fast iteration, with precision from Helmert's equations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..monitor import Monitor
from .covariance import Covariance
from .least_squares import Estimate, Problem
from .normals import Normals

MOST_PASSES = 100
LEAST_REDUNDANCY = 0.3  # of a group; with less, its factor is left alone
SMALLEST_FACTOR = 1e-6
# Helmert's matrix takes a solve per observation and group. Beyond this many in all, random probes estimate it.
EXACT_WORK = 2e7
PROBES = 24


@dataclass(frozen=True, eq=False)
class Components:
    """One entry per group. A group that cannot be determined has NaN."""

    factor: np.ndarray
    redundancy: np.ndarray
    covariance: np.ndarray  # of the factors
    exact: bool  # False: the covariance is from random probes
    settled: bool


def variance_components(
    problem: Problem, found: Estimate, redundancy: np.ndarray, group: np.ndarray, count: int, monitor: Monitor
) -> Components:
    """`group` numbers each row from 0 to `count`, which stands for rows whose weight must not change."""
    factor, normals, residual = np.ones(count + 1), found.normals, found.residual
    tolerance = 1e-5 if len(group) < 3000 else 2e-3
    for number in range(MOST_PASSES):
        monitor.progress(0.88, f"Estimating variance components, pass {number + 1}")
        shares = np.bincount(group, redundancy, count + 1)
        squares = np.bincount(group, residual * (normals.weights.matrix @ residual), count + 1)
        known = (shares >= LEAST_REDUNDANCY) & (np.arange(count + 1) < count)
        updated = np.where(known, np.maximum(factor * squares / np.where(known, shares, 1), SMALLEST_FACTOR), factor)
        change, factor = np.abs(np.log(updated / factor)).max(), updated
        if change < tolerance:
            break
        normals = Normals(
            problem.structure, found.jacobian, found.weights.scaled(factor[group]), problem.held, monitor.check
        )
        residual = found.residual - found.jacobian @ normals.step(found.residual)
        redundancy = 1 - Covariance(normals).gains()[1]
    known &= factor > SMALLEST_FACTOR
    chosen = np.flatnonzero(known)
    helmert, exact = _helmert(normals, group, chosen)
    covariance = np.full((count, count), np.nan)
    # The small ridge leaves groups that cannot be separated with huge deviations, where an inverse would fail.
    inverse = np.linalg.inv(helmert + 1e-9 * np.diag(helmert.diagonal()))
    covariance[np.ix_(chosen, chosen)] = 2 * inverse * np.outer(factor[chosen], factor[chosen])
    return Components(
        np.where(known, factor, np.nan)[:count], shares[:count], covariance, exact, bool(change < tolerance)
    )


def _helmert(normals: Normals, group: np.ndarray, chosen: np.ndarray) -> tuple[np.ndarray, bool]:
    """The traces of R_g R_h, where R_g holds the rows of the redundancy matrix that belong to group g."""
    count, sigma = len(group), normals.weights.sigma[:, None]
    exact = count * count * len(chosen) <= EXACT_WORK
    probes = np.eye(count) if exact else np.random.default_rng(0).choice([-1.0, 1.0], (count, PROBES)) / np.sqrt(PROBES)

    def redundant_part(errors: np.ndarray) -> np.ndarray:
        return errors - normals.jacobian @ normals.solve(normals.weighted.T @ errors)

    seen, matrix = redundant_part(probes * sigma), np.zeros((len(chosen),) * 2)
    for column, number in enumerate(chosen):
        traces = (probes / sigma * redundant_part(seen * (group == number)[:, None])).sum(axis=1)
        matrix[:, column] = np.bincount(group, traces)[chosen]
    return (matrix + matrix.T) / 2, exact
