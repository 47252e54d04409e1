"""Tests each geometric constraint against the data, then imposes it exactly (Porrill et al.

1987, sections 5, 6 and 13).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError, UnsolvableError
from ..monitor import Monitor
from ..network.building import make_observations
from ..network.constraint import Constraint
from ..network.kinds import IS_ANGULAR, Kind
from ..network.model import Network
from ..network.settings import Settings
from ..quality.levels import critical_chi_square
from ..wording import listed
from .equations import Equations, Unknowns
from .solution import Solution, solve

# Any weight gives the same result. These are of the order of real observations, which keeps the matrix well
# conditioned.
SIGMA_LENGTH, SIGMA_ANGLE = 1e-3, 1e-5
HOLDS_WITHIN = 1e-3  # of those sigmas
_RATIOS = (Kind.PLAN_CROSS, Kind.PLAN_DOT, Kind.SPACE_CROSS, Kind.SPACE_DOT)


@dataclass(frozen=True)
class Outcome:
    constraint: Constraint
    status: str  # imposed, untestable (and imposed), rejected, redundant, contradictory or unusable
    offset: float = math.nan  # metres by which it failed to hold beforehand
    statistic: float = math.nan
    critical: float = math.nan
    freedom: float = math.nan


def with_constraints(network: Network, constraints: Sequence[Constraint], places: np.ndarray | None = None) -> Network:
    """`places` are stations' rough positions, in metres. They tell which way a line in space runs."""
    for constraint in constraints:
        if unknown := [name for name in constraint.stations if name not in network.stations.index]:
            raise InputError(
                f"The constraint {constraint} names {listed(unknown)}, which the network does not have. "
                "Correct or remove it."
            )
        rows = make_observations([_rows(network, constraint, places)], [f"the constraint {constraint}, condition"])
        network = replace(network, observations=network.observations.followed_by(rows))
    return network


def _rows(network: Network, constraint: Constraint, places: np.ndarray | None) -> dict[str, Any]:
    stations, name, in_space = (
        [network.stations.index[each] for each in constraint.stations],
        constraint.kind,
        constraint.in_space,
    )
    first, second = stations[:2]
    kind = {
        "distance": Kind.SLOPE_DISTANCE if in_space else Kind.DISTANCE,
        "bearing": Kind.GRID_BEARING,
        "azimuth": Kind.AZIMUTH,
        "equal_heights": Kind.HEIGHT_DIFFERENCE,
        "perpendicular": Kind.SPACE_DOT if in_space else Kind.PLAN_DOT,
        "intersecting": Kind.SPACE_GAP,
    }.get(name, Kind.SPACE_CROSS if in_space else Kind.PLAN_CROSS)
    ends = [[*stations, -1, -1][:4]]
    if name == "equal_heights":
        ends = [[first, other, -1, -1] for other in stations[1:]]
    elif name == "collinear":
        ends = [[first, second, first, other] for other in stations[2:]]
    components = [-1]
    if kind == Kind.SPACE_CROSS:
        # Of the cross product's three components, the one along the lines says nothing.
        rough = np.nan_to_num(network.stations.coordinates) if places is None else places
        components = np.argsort(np.abs(rough[second] - rough[first]), kind="stable")[:2].tolist()
    columns = np.array([[*each, component] for each in ends for component in components]).T
    return {
        **dict(zip(("origin", "target", "back", "fourth", "component"), columns)),
        "kind": np.full(columns.shape[1], kind),
        "value": constraint.value if name in ("distance", "bearing", "azimuth") else 0.0,
        "sigma": SIGMA_ANGLE if IS_ANGULAR[kind] or kind in _RATIOS else SIGMA_LENGTH,
        "row": np.arange(columns.shape[1]) + 1,
        "group": "constraints",
        "is_constraint": True,
    }


def solve_constrained(network: Network, settings: Settings, monitor: Monitor) -> tuple[Solution, list[Outcome]]:
    """Each is tested, in order, with the accepted ones before it in force. Its χ² is the rise in the square sum."""
    waiting, outcomes = list(settings.constraints), []
    try:
        solution = solve(network, settings, monitor)
    except UnsolvableError:
        if not waiting:
            raise
        solution, needed = _with_needed(network, settings, monitor)
        outcomes, waiting = (
            [Outcome(each, "untestable") for each in needed],
            [each for each in waiting if not any(each is other for other in needed)],
        )
    for number, constraint in enumerate(waiting, 1):
        monitor.progress(0.75, f"Testing constraint {number} of {len(waiting)}")
        outcome, solution = _try(solution, constraint, monitor.quiet())
        outcomes.append(outcome)
    return solution, outcomes


def _with_needed(network: Network, settings: Settings, monitor: Monitor) -> tuple[Solution, list[Constraint]]:
    """The network cannot stand alone, as with one fixed station and a known bearing.

    Find the constraints that hold it.
    """
    needed = list(settings.constraints)
    solution = solve(with_constraints(network, needed), settings, monitor, observed=False)
    for constraint in reversed(settings.constraints):
        fewer = [each for each in needed if each is not constraint]
        try:
            solution = solve(
                with_constraints(network, fewer, solution.start.plane), settings, monitor.quiet(), observed=False
            )
        except UnsolvableError:
            continue
        needed = fewer
    return solve(with_constraints(network, needed, solution.start.plane), settings, monitor), needed


def _try(before: Solution, constraint: Constraint, monitor: Monitor) -> tuple[Outcome, Solution]:
    network, settings = with_constraints(before.network, [constraint], before.start.plane), before.settings
    rows = np.arange(len(before.network.observations), len(network.observations))
    offset = _offset(before, network, rows)
    try:
        after = solve(network, settings, monitor, near=before)
    except UnsolvableError:
        return Outcome(constraint, "contradictory", offset), before
    old, new = before.estimate, after.estimate
    if not np.isin(rows, after.selection.rows).all():
        return Outcome(constraint, "unusable", offset), before
    if (np.abs(new.residual / new.weights.sigma)[new.weights.exact] > HOLDS_WITHIN).any():
        return Outcome(constraint, "contradictory", offset), before
    if len(new.normals.binding) == len(old.normals.binding):
        return Outcome(constraint, "redundant", offset), before
    freedom = new.redundancy - old.redundancy
    if freedom < 1:
        return Outcome(constraint, "untestable", offset), after
    statistic, critical = max(new.square_sum - old.square_sum, 0.0), critical_chi_square(settings.alpha, freedom)
    outcome = Outcome(
        constraint, "imposed" if statistic <= critical else "rejected", offset, statistic, critical, freedom
    )
    return outcome, after if statistic <= critical else before


def _offset(solution: Solution, network: Network, rows: np.ndarray) -> float:
    """How far the station that it bears on most would have to move."""
    observations, state = network.observations, solution.estimate.state
    if observations.measuring(~(solution.selection.unknowns.measured | solution.control.fixed))[rows].any():
        return math.nan
    unknowns = Unknowns(observations, rows, np.zeros_like(solution.control.fixed), [])
    jacobian, misclosure = Equations(observations, rows, unknowns, 0.0).linearise(
        solution.start.frame.pose(state.places), replace(state, parameters=np.zeros(0))
    )
    leverage = np.linalg.norm(unknowns.by_station(jacobian.toarray().T), axis=1).max(axis=0)
    return float(np.abs(misclosure / np.maximum(leverage, 1e-30)).max())
