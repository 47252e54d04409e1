"""For each suspect: which other observations would explain the data as well, and what rejecting it costs and gains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .set_aside import SetAside

# Both keep the lists short enough to read.
NEIGHBOURS = 3
MOST_RIVALS = 50
# A test that correlates less than this with the suspect's is as good as independent of it.
LEAST_CORRELATION = 0.05
# As a fraction of |w|. Where |ρ| = 1 the bound for a rival is zero, and rounding alone would exceed it.
ROUNDING_MARGIN = 1e-6


@dataclass(frozen=True, eq=False)
class Suspect:
    """One row that is set aside. `error` and `sigma_error` are in its own unit, the last two in square metres."""

    row: int
    w: float
    error: float
    sigma_error: float
    neighbours: list[tuple[int, float]]  # the rows whose tests correlate most with its own, and how strongly
    rivals: list[int]  # the rows that the data cannot tell from it
    variance_cost: float  # the rise in the trace of the coordinates' covariance that rejecting it brings
    squared_shift: float  # of the coordinates, if it stays in


def examine(aside: SetAside, limits: np.ndarray) -> list[Suspect]:
    """Worst first, each with all the other suspects set aside. `limits` holds every row's critical |w|.

    Take a suspect's column q of Q∇, its error ∇̂ and that error's variance σ², and let g = Q AᵀP C q.
    Putting it back would move the unknowns by g ∇̂/σ², and lower their covariance by g gᵀ/σ².
    """
    response = aside.response
    errors = aside.errors
    own_w = aside.own_w
    suspects = []
    for start in range(0, len(aside.rows), aside.batch):
        patterns = response.errors_at(aside.rows, aside.cofactors[:, start : start + aside.batch])
        columns = np.ascontiguousarray(response.columns(patterns).T)
        squared_gains = (response.shifts(patterns)[~response.nuisance] ** 2).sum(axis=0)
        for place, (column, squared_gain) in enumerate(zip(columns, squared_gains), start):
            row = aside.rows[place]
            error = errors[place]
            variance = aside.cofactors[place, place]
            others, correlation, their_w = _correlated_tests(aside, column, error, variance)
            is_rival = _clears(own_w[place], limits[row], their_w, correlation) & (np.abs(their_w) > limits[others])
            suspect = Suspect(
                row=row,
                w=own_w[place],
                error=error,
                sigma_error=np.sqrt(variance),
                neighbours=list(zip(others[:NEIGHBOURS].tolist(), np.clip(correlation[:NEIGHBOURS], -1, 1).tolist())),
                rivals=others[is_rival][:MOST_RIVALS].tolist(),
                variance_cost=squared_gain / variance,
                squared_shift=squared_gain * (error / variance) ** 2,
            )
            suspects.append(suspect)
    return sorted(suspects, key=lambda suspect: -abs(suspect.w))


def _correlated_tests(
    aside: SetAside, column: np.ndarray, error: float, variance: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The rows whose tests correlate with a suspect's, strongest first, their ρ, and their w were it put back.

    ρᵢⱼ = Mᵢⱼ/√(Mᵢᵢ Mⱼⱼ). With suspect i put back and `column` m = M C q (n,), these are Mᵢᵢ = 1/σ², Mᵢⱼ = mⱼ/σ²
    and Mⱼⱼ = M'ⱼⱼ + mⱼ²/σ².
    """
    root_weight = np.sqrt(aside.response.controlled(aside.error_weight + column**2 / variance))
    correlation = np.nan_to_num(column / (np.sqrt(variance) * root_weight))
    correlation[aside.rows] = 0
    rows = np.flatnonzero(np.abs(correlation) > LEAST_CORRELATION)
    rows = rows[np.argsort(-np.abs(correlation[rows]), kind="stable")]
    w = (aside.reciprocal_residuals[rows] + column[rows] * error / variance) / root_weight[rows]
    return rows, correlation[rows], w


def _clears(w: float, limit: float, their_w: np.ndarray, correlation: np.ndarray) -> np.ndarray:
    """For each other row j, whether the suspect would pass with j set aside instead: |w − ρ wⱼ|/√(1 − ρ²) ≤ limit."""
    bound = limit * np.sqrt(np.maximum(1 - correlation**2, 0)) + ROUNDING_MARGIN * abs(w)
    return np.abs(w - correlation * their_w) <= bound
