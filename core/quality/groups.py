"""Tests whether several observations are wrong together, in a given pattern (Förstner 2017; Kavouras 1982, 5.4)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..estimation.response import UNCONTROLLED, Response
from .levels import Levels, equivalent_w

NUMBERS_AT_ONCE = 4_000_000


@dataclass(frozen=True, eq=False)
class GroupTest:
    """Sizes are in the units of the pattern's columns."""

    freedom: int  # 0: no error of this pattern would show
    statistic: float  # χ², with the a priori variance factor
    w: float  # the |w| that is as improbable
    size: np.ndarray  # estimated; the part that cannot show is taken as zero
    least_redundancy: float
    mdb: float  # in the direction that shows least; NaN if one does not show at all
    sensitivity: float
    empirical_sensitivity: float


def group_tests(response: Response, patterns: Sequence[sparse.csc_matrix], levels: Levels) -> Iterator[GroupTest]:
    """Each pattern has a row per observation, and a column per parameter of the supposed error."""
    batch: list[sparse.csc_matrix] = []
    width = 0
    for number, pattern in enumerate(patterns):
        batch.append(pattern)
        width += pattern.shape[1]
        if number == len(patterns) - 1 or width * len(response.nuisance) > NUMBERS_AT_ONCE or width > 1000:
            yield from _batch(response, batch, levels)
            batch, width = [], 0


def _batch(response: Response, patterns: list[sparse.csc_matrix], levels: Levels) -> Iterator[GroupTest]:
    errors = sparse.hstack(patterns, format="csc")
    pull = response.right_hand_sides(errors)
    total = (errors.T @ response.estimate.weights.matrix @ errors).toarray()
    solved, misfit, nuisance_pull = (
        response.normals.solve(pull),
        errors.T @ response.reciprocal_residuals,
        pull[response.nuisance],
    )
    nuisance_solved = (
        nuisance_pull if response.nuisance_normals is None else response.nuisance_normals.solve(nuisance_pull)
    )
    end = 0
    for pattern in patterns:
        part = slice(end, end := end + pattern.shape[1])
        absorbed = pull[:, part].T @ solved[:, part]
        harmful = absorbed - nuisance_pull[:, part].T @ nuisance_solved[:, part]
        yield _test(response, levels, total[part, part], absorbed, harmful, misfit[part])


def _test(
    response: Response, levels: Levels, total: np.ndarray, absorbed: np.ndarray, harmful: np.ndarray, misfit: np.ndarray
) -> GroupTest:
    # Combinations of the columns with unit weight, each of which has a redundancy number of its own.
    weights, directions = np.linalg.eigh(total)
    acting = weights > 1e-10 * weights.max(initial=0)
    basis = directions[:, acting] / np.sqrt(weights[acting])
    redundancy, turn = np.linalg.eigh(basis.T @ (total - absorbed) @ basis)
    basis, shows = basis @ turn, (redundancy > UNCONTROLLED) & (response.estimate.redundancy > 0)
    freedom = int(shows.sum())
    if not freedom:
        return GroupTest(0, math.nan, math.nan, misfit * math.nan, 0.0, math.nan, math.nan, math.nan)
    # An error that only turns an orientation is neither seen nor harmful, and does not count.
    hidden = basis[:, ~shows]
    blind = bool(np.trace(hidden.T @ harmful @ hidden) > 1e-4)
    root = basis[:, shows] / np.sqrt(redundancy[shows])
    normalised = root.T @ misfit
    statistic, size = float(normalised @ normalised), root @ normalised
    if hidden.size:
        size -= hidden @ np.linalg.lstsq(hidden, size, rcond=None)[0]
    estimate = response.estimate
    rest = (estimate.square_sum - statistic, estimate.redundancy - freedom) if levels.estimated_variance else None
    delta = math.nan if blind else levels.group_delta(freedom)
    influence = math.sqrt(max(np.linalg.eigvalsh(root.T @ harmful @ root)[-1], 0))
    return GroupTest(
        freedom,
        statistic,
        equivalent_w(statistic, freedom, rest),
        size,
        0.0 if blind else float(redundancy[shows][0]),
        delta * float(np.linalg.norm(root, 2)),
        delta * influence,
        math.sqrt(statistic) * influence,
    )
