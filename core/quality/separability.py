"""For each suspect: which other observations would explain the data as well, and what rejecting it costs and gains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .snooping import SetAside

NEIGHBOURS = 3
MOST_RIVALS = 50


@dataclass(frozen=True, eq=False)
class Suspect:
    row: int
    w: float
    error: float
    sigma_error: float
    neighbours: list[tuple[int, float]]  # the rows whose tests correlate most with its own, and how strongly
    rivals: list[int]  # the rows that the data cannot tell from it
    variance_cost: float  # the rise in the trace of the coordinates' covariance that rejecting it brings
    squared_shift: float  # of the coordinates, if it stays in


def examine(aside: SetAside, limits: np.ndarray) -> list[Suspect]:
    """Worst first, each with all the other suspects set aside. `limits` holds every row's critical |w|."""
    response, errors, own_w, suspects = aside.response, aside.errors, aside.own_w, []
    for start in range(0, len(aside.rows), aside.batch):
        patterns = response.errors_at(aside.rows, aside.cofactors[:, start : start + aside.batch])
        columns, shifts = np.ascontiguousarray(response.columns(patterns).T), response.shifts(patterns)
        for place, column, pull in zip(
            range(start, len(errors)), columns, (shifts[~response.nuisance] ** 2).sum(axis=0)
        ):
            row, variance, w = aside.rows[place], aside.cofactors[place, place], own_w[place]
            deviation = np.sqrt(response.controlled(aside.error_weight + column**2 / variance))
            correlation = np.nan_to_num(column / (np.sqrt(variance) * deviation))
            correlation[aside.rows] = 0
            near = np.flatnonzero(np.abs(correlation) > 0.05)
            near = near[np.argsort(-np.abs(correlation[near]), kind="stable")]
            their_w, rho = (
                (aside.reciprocal_residuals[near] + column[near] * errors[place] / variance) / deviation[near],
                correlation[near],
            )
            # A rival is itself suspect, and setting it aside instead would clear this one.
            clears = np.abs(w - rho * their_w) <= limits[row] * np.sqrt(np.maximum(1 - rho**2, 0)) + 1e-6 * abs(w)
            rivals = near[clears & (np.abs(their_w) > limits[near])][:MOST_RIVALS].tolist()
            neighbours = list(zip(near[:NEIGHBOURS].tolist(), np.clip(rho[:NEIGHBOURS], -1, 1).tolist()))
            shift = pull * (errors[place] / variance) ** 2
            suspects.append(
                Suspect(row, w, errors[place], np.sqrt(variance), neighbours, rivals, pull / variance, shift)
            )
    return sorted(suspects, key=lambda suspect: -abs(suspect.w))
