"""Tests the observations alone, and then the control against them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...language import say
from ...monitor import Monitor
from ...network.model import Network
from ...network.settings import Settings
from ...quality.levels import critical_chi_square, critical_w, global_test
from ...solving.solution import Solution, solve
from ..hunting.hunt import levels_of
from .misfits import Comparison, Misfit, most_suspect
from .uses import control_sigmas, control_uses

# Metres. A fixed coordinate is taken to be right but for its rounding to the millimetre, which has σ = 1 mm / √12.
ROUNDING = 0.0003
# Each takes a solve, and together they form a dense matrix.
MOST_COORDINATES = 1500
# Metres. A misfit beyond this may have turned the free network by more than a linear datum motion takes back.
GROSS_MISFIT = 0.05
MOST_RELEASED = 30
# A check is of no use if it can miss an error beyond both: so many metres, and so many times the point's own σ.
USEFUL_SIZE = 0.1
USEFUL_SIGMAS = 10
_AXES = ((0, 1), (2,))  # of the plan, and of the height


@dataclass(frozen=True, eq=False)
class PointTest:
    station: int
    sort: int  # 0 for the position, 1 for the height
    misfit: np.ndarray  # metres east, north and up: given less computed. NaN for an axis that takes no part
    w: float  # NaN if nothing checks it
    flagged: bool
    inseparable: bool  # another point explains the misfit as well
    mdb: float = math.nan  # metres: the minimal detectable error, in the weakest direction that can be seen
    seen_all_round: bool = False  # False if the datum takes up an error in some direction
    weak: bool = False  # it passes, but the test could miss an error that matters


@dataclass(frozen=True, eq=False)
class ControlTest:
    observations: dict[str, Any]  # the global test of the observations alone, with `variance_factor` and `flagged`
    control: dict[str, Any]  # the test of all held control together
    points: list[PointTest]


def examine_control(network: Network, settings: Settings, monitor: Monitor) -> ControlTest:
    """Points that do not fit are released one at a time, so that they do not spoil the misfits of the rest."""
    monitor.progress(0.94, say("Testing the control"))
    uses = control_uses(network)
    free = solve(network, replace(settings, datum="minimal"), monitor.quiet())
    given = free.start.given
    sigma = np.maximum(control_sigmas(network), ROUNDING)
    tested = np.isfinite(sigma) & np.isfinite(given) & free.selection.unknowns.free
    if tested.sum() > MOST_COORDINATES:
        raise InputError(
            say(
                "The test of the control takes up to {most:,} coordinates, and there are "
                "{count:,}. Adjust with minimal constraints, and read the shifts of the control points.",
                most=MOST_COORDINATES,
                count=tested.sum(),
            )
        )
    members = [
        (station, sort)
        for station in np.flatnonzero(tested.any(axis=1)).tolist()
        for sort in (0, 1)
        if tested[station, _AXES[sort]].any()
    ]
    alone = _observations_alone(free)
    if not members:
        return ControlTest(alone, _overall(Misfit(np.zeros(0), 0.0, 0), settings), [])
    # Control must not be blamed for observations that scatter more than their sigmas say.
    variance_factor = alone["variance_factor"] if alone["passed"] is False and alone["variance_factor"] > 1 else 1.0
    comparison = _comparison(free, given, sigma, tested, members, variance_factor)
    released = [group for group, member in enumerate(members) if uses[member] == "check"]
    overall = _overall(comparison.overall(released), settings)
    levels = levels_of(free)
    limit = critical_w(levels.alpha)
    doubtful: list[int] = []
    for _ in range(MOST_RELEASED):
        misfits = comparison.of_kept(released)
        suspects = most_suspect(misfits, limit)
        if not suspects:
            break
        if len(suspects) > 1 and not most_suspect(comparison.of_kept([*released, suspects[0]]), limit):
            doubtful = suspects
            break
        released.append(suspects[0])
        if np.linalg.norm(misfits[suspects[0]].error) > GROSS_MISFIT:
            free = _refitted(free, tested, [members[group] for group in released], monitor)
            comparison = _comparison(free, given, sigma, tested, members, variance_factor)
    points = []
    for group, misfit in sorted(comparison.of_all(released).items()):
        station, sort = members[group]
        error = np.full(3, np.nan)
        axes = [axis for axis in _AXES[sort] if tested[station, axis]]
        mdb = math.nan
        if misfit.freedom:
            error[axes] = misfit.error
            mdb = levels.group_delta(misfit.freedom) * misfit.sigma
        # While the suspects stay in, they raise the tests of innocent points too.
        flagged = misfit.w > limit and (not doubtful or group in doubtful or group in released)
        weak = not flagged and mdb > max(USEFUL_SIZE, USEFUL_SIGMAS * sigma[station, axes].max())
        seen_all_round = misfit.freedom == len(axes)
        points.append(PointTest(station, sort, error, misfit.w, flagged, group in doubtful, mdb, seen_all_round, weak))
    return ControlTest(alone, overall, points)


def _observations_alone(free: Solution) -> dict[str, Any]:
    estimate = free.estimate
    response = free.response
    levels = levels_of(free)
    w = response.reciprocal_residuals / np.sqrt(response.controlled(response.error_weight))
    return {
        **global_test(free.settings, levels, estimate.square_sum, estimate.redundancy),
        "redundancy": estimate.redundancy,
        "variance_factor": estimate.square_sum / estimate.redundancy if estimate.redundancy else None,
        "flagged": int((np.abs(w) > levels.limit(estimate.square_sum, estimate.redundancy)).sum()),
    }


def _overall(misfit: Misfit, settings: Settings) -> dict[str, Any]:
    if not misfit.freedom:
        return {"statistic": None, "critical": None, "freedom": 0, "passed": None}
    critical = critical_chi_square(settings.global_alpha, misfit.freedom)
    return {
        "statistic": misfit.statistic,
        "critical": critical,
        "freedom": misfit.freedom,
        "passed": misfit.statistic <= critical,
    }


def _comparison(
    free: Solution,
    given: np.ndarray,
    sigma: np.ndarray,
    tested: np.ndarray,
    members: list[tuple[int, int]],
    variance_factor: float,
) -> Comparison:
    unknowns = free.selection.unknowns
    columns = unknowns.of_station[tested]
    unit_vectors = np.zeros((unknowns.count, len(columns)))
    unit_vectors[columns, np.arange(len(columns))] = 1
    covariance = variance_factor * free.covariance.times(unit_vectors)[columns] + np.diag(sigma[tested] ** 2)
    places = free.estimate.state.places
    differences = -free.start.frame.offsets(places, np.where(np.isfinite(given), given, places))[tested]
    datum = free.estimate.datum
    motions = np.zeros((len(columns), 0)) if datum is None else datum.motions[columns]
    place = np.cumsum(tested).reshape(-1, 3) - 1
    groups = [
        np.array([place[station, axis] for axis in _AXES[sort] if tested[station, axis]]) for station, sort in members
    ]
    return Comparison(differences, (covariance + covariance.T) / 2, motions, groups)


def _refitted(free: Solution, tested: np.ndarray, released: list[tuple[int, int]], monitor: Monitor) -> Solution:
    """The same free network, laid over the control that is kept."""
    kept = tested.copy()
    for station, sort in released:
        kept[station, _AXES[sort]] = False
    network = free.network
    stations = replace(network.stations, fixed=np.zeros_like(kept), datum=kept)
    observations = replace(network.observations, enabled=free.control.enabled)
    return solve(
        replace(network, stations=stations, observations=observations), free.settings, monitor.quiet(), near=free
    )
