"""How well the observations of each kind and group fit."""

from __future__ import annotations

import numpy as np

from ...estimation.matrices import pair_keys
from ...results.columns import Column, Quantity
from ...results.result import ResultTable
from ...solving.solution import Solution

# With less redundancy than this, a σ factor is the quotient of two numbers that are nearly zero.
LEAST_REDUNDANCY = 0.1

_Q = Quantity
STATISTICS_COLUMNS = (
    Column("kind", _Q.TEXT, "Kind", "What they measure."),
    Column("group", _Q.TEXT, "Group", "The variance group."),
    Column("observations", _Q.COUNT, "Obs.", "How many are in the estimate. A baseline counts as three."),
    Column("redundancy", _Q.FACTOR, "Redundancy", "The sum of their redundancy numbers."),
    Column("weighted_square_sum", _Q.FACTOR, "vᵀPv", "Their share of the weighted square sum."),
    Column("sigma_scale", _Q.FACTOR, "σ factor", "√(vᵀPv / redundancy): about 1 if they scatter as their sigmas say."),
    Column("rms_residual", _Q.ERROR, "RMS residual", "The root mean square of their residuals."),
    Column("largest_residual", _Q.ERROR, "Largest residual", "The residual of the greatest size, with its sign."),
    Column("largest_w", _Q.FACTOR, "Largest |w|", "The greatest test statistic among them."),
    Column("flagged", _Q.COUNT, "Flagged", "How many of them are flagged."),
)


def statistics_table(solution: Solution, table: ResultTable) -> ResultTable:
    """One row for each kind and group in the estimate, from the `table` of observations.

    An observation's share of vᵀPv is vᵢ (P v)ᵢ, which holds for correlated ones too. The shares and the redundancy
    numbers add up to those of the summary.
    """
    observations = solution.network.observations
    estimate = solution.estimate
    observed = slice(np.searchsorted(solution.selection.rows, len(table)))  # constraints stand last
    rows = solution.selection.rows[observed]
    residual = estimate.residual[observed]

    member = _numbered(pair_keys(observations.kind[rows], observations.group[rows], len(observations.groups)))
    count = np.bincount(member)
    redundancy = np.bincount(member, table["redundancy"][rows], len(count))
    square_sum = np.bincount(member, residual * (estimate.weights.matrix @ estimate.residual)[observed], len(count))
    variance_factor = np.maximum(square_sum, 0) / np.where(redundancy > LEAST_REDUNDANCY, redundancy, np.nan)
    by_member = np.argsort(member, kind="stable")
    starts = np.cumsum(count) - count
    first = by_member[starts]
    highest = np.maximum.reduceat(residual[by_member], starts)
    lowest = np.minimum.reduceat(residual[by_member], starts)
    data = {
        "kind": table["kind"][rows[first]],
        "group": table["group"][rows[first]],
        "observations": count.astype(float),
        "redundancy": redundancy,
        "weighted_square_sum": square_sum,
        "sigma_scale": np.sqrt(variance_factor),
        "rms_residual": np.sqrt(np.bincount(member, residual**2, len(count)) / count),
        "largest_residual": np.where(highest >= -lowest, highest, lowest),
        "largest_w": np.fmax.reduceat(np.abs(table["w"][rows[by_member]]), starts),
        "flagged": np.bincount(member, table["status"][rows] == "flagged", len(count)).astype(float),
    }
    measure = None if table.measure is None else table.measure[rows[first]]
    return ResultTable("Statistics", STATISTICS_COLUMNS, data, np.full((len(count), 1), -1), measure=measure)


def _numbered(keys: np.ndarray) -> np.ndarray:
    """The rank of each small key among the distinct ones. `np.unique` would sort them, at five times the memory."""
    return (np.cumsum(np.bincount(keys) > 0) - 1)[keys]
