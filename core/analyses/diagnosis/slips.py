"""Recognises the slip behind a gross error: swapped digits, the other face, a sign, a wrong name.

A slip has no free parameter. So a cause whose error is a slip's, within its deviation, is the likelier for that.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...kinds import IS_ANGULAR, Element, Kind
from ...network.model import Network, Observations
from ...network.units import DEGREE, angle_size, unpack_degrees
from ...solving.equations import Equations
from ...solving.solution import Solution
from .accounts import Account, Bench
from .causes import ANYTHING_WRONG, Cause, Slip
from .digits import packed, transpositions, with_one_digit_changed
from .ranking import PRICES, cost

# 2 ln of the number of such slips that one reading allows.
SLIP_PRICES = {
    "half_turn": 0.0,
    "sign": 0.0,
    "transposed": 4.0,
    "digit": 8.0,
    "wrong_target": 4.0,
    "wrong_station": 4.0,
}
# A slip's value must be that which the other readings give, within so many deviations.
FITS_WITHIN = 4.0
# Under this |w|, too many slips would fit by chance.
LEAST_W = 10.0
# In sigmas. Another station is tried as the true one if it leaves less than this, or a hundredth of the error.
NEARLY_FITS = 30.0
MOST_NAMES_TRIED = 3
# Stations times readings that are predicted in the search for a name.
NAME_WORK = 1e6


def with_slip(bench: Bench, account: Account, number: int, redundancy: int) -> tuple[float, Account]:
    """The account's cost, and the account; both with the slip behind one of its causes, if there is one."""
    cause = account.causes[number]
    others = [each for each in account.causes if each is not cause]
    best = account.cost(redundancy), account
    if cause.statistic < LEAST_W**2:
        return best
    for slip, square_sum in _slips(bench, account, cause):
        price = cost(square_sum, redundancy, others) + PRICES[cause.name] + SLIP_PRICES[slip.name]
        if price < best[0]:
            causes = (*others[:number], replace(cause, slip=slip), *others[number:])
            best = price, replace(account, causes=causes)
    return best


def _slips(bench: Bench, account: Account, cause: Cause) -> Iterator[tuple[Slip, float]]:
    """Each with the square sum that the mended network would have."""
    if cause.name == "moved_control":
        yield from _in_a_coordinate(bench.network, account, cause)
    if cause.name not in (*ANYTHING_WRONG, "baseline", "miscentred_instrument"):
        return
    network = bench.network_without([each for each in account.causes if each is not cause])
    errors = reading_errors(account.solution, network.observations.take(cause.rows))
    if cause.name == "observation" and np.isfinite(errors[0]):
        yield from _in_a_reading(network, account, cause, float(errors[0]))
    for slip, mended in (*_in_a_sighting(network, cause), *_in_a_name(network, account.solution, cause)):
        solution = bench.solved(mended, account.solution.places)
        if solution is not None and solution.selection.lost.sum() <= account.lost:
            yield slip, solution.estimate.square_sum


def reading_errors(solution: Solution, readings: Observations) -> np.ndarray:
    """Observed less predicted, at a solution. NaN where it lacks a station or the orientation that they need."""
    unknowns = solution.selection.unknowns
    state = solution.estimate.state
    equations = Equations(readings, np.arange(len(readings)), unknowns, solution.refraction)
    errors = equations.linearise(solution.start.frame.pose(state.places), state)[1]
    unoriented = (readings.direction_set >= 0) & (unknowns.of_set[readings.direction_set] < 0)
    return np.where(unoriented | readings.measuring(~(unknowns.measured | solution.control.fixed)), np.nan, errors)


def _in_a_coordinate(network: Network, account: Account, cause: Cause) -> Iterator[tuple[Slip, float]]:
    """A typo is in one coordinate of the grid, whose axes are turned against the shift's true east and north."""
    given = network.stations.coordinates[cause.station]
    estimate = account.solution.network.stations.coordinates[cause.station]
    change = np.nan_to_num(estimate - given)
    if not change.any():
        return
    plan_unit = math.hypot(*cause.shift[:2]) / (math.hypot(*change[:2]) or 1.0)
    units = np.array([plan_unit, plan_unit, network.length_unit])
    deviation = float(np.linalg.norm(cause.shift)) / math.sqrt(cause.statistic)
    sizes = change * units / deviation
    axis = int(np.abs(sizes).argmax())
    in_other_axes = float(np.sum(np.delete(sizes, axis) ** 2))
    for name, value in _mistyped(given[axis], estimate[axis], deviation / units[axis]):
        miss = (value - estimate[axis]) * units[axis] / deviation
        if abs(miss) < FITS_WITHIN:
            yield Slip(name, (value,), axis=axis), account.square_sum + miss**2 + in_other_axes


def _mistyped(number: float, estimate: float, deviation: float) -> list[tuple[str, float]]:
    found = [("transposed", value) for value in transpositions(number)]
    changed = with_one_digit_changed(number, estimate, deviation)
    return found if changed is None else [*found, ("digit", changed)]


def _in_a_reading(network: Network, account: Account, cause: Cause, error: float) -> Iterator[tuple[Slip, float]]:
    observations = network.observations
    row = cause.rows[0]
    if observations.kind[row] == Kind.COORDINATE:
        return
    reading = float(observations.value[row])
    deviation = abs(cause.size[0] * cause.pattern[0, 0]) / math.sqrt(cause.statistic)
    angular = bool(IS_ANGULAR[observations.kind[row]])
    for name, value in _other_values(network, row, reading - error, deviation):
        miss = reading - error - value
        miss = math.remainder(miss, math.tau) if angular else miss
        if abs(miss) < FITS_WITHIN * deviation:
            yield Slip(name, (value,)), account.square_sum + (miss / deviation) ** 2


def _other_values(network: Network, row: int, estimate: float, deviation: float) -> Iterator[tuple[str, float]]:
    """What a reading may have been, in metres or radians."""
    observations = network.observations
    reading = float(observations.value[row])
    angular = IS_ANGULAR[observations.kind[row]]
    if angular:
        estimate %= math.tau
        yield "half_turn", (reading + math.pi) % math.tau
    if observations.element[row] in (Element.RISE, Element.VECTOR):
        yield "sign", -reading
    if observations.element[row] == Element.ANGLE:
        yield "sign", math.tau - reading
    unit = angle_size(network.angle_unit) if angular else network.length_unit
    if not angular or network.angle_unit != "dms":
        for name, value in _mistyped(reading / unit, estimate / unit, deviation / unit):
            yield name, value * unit
    if angular and network.angle_unit != "gon" and reading >= 0:
        # A second is the fourth decimal of a packed angle.
        for name, value in _mistyped(packed(reading / DEGREE), packed(estimate / DEGREE), deviation / DEGREE * 0.36):
            with suppress(ValueError):
                yield name, unpack_degrees(value) * DEGREE


def _changed(network: Network, rows: np.ndarray, column: str, values: object) -> Network:
    changed = getattr(network.observations, column).copy()
    changed[rows] = values
    return replace(network, observations=replace(network.observations, **{column: changed}))


def _in_a_sighting(network: Network, cause: Cause) -> Iterator[tuple[Slip, Network]]:
    """With a zenith angle half a turn off, a sighting passes for the second face. A baseline may be reversed."""
    values = network.observations.value[cause.rows]
    rows = cause.rows
    if cause.name == "sighting" and (network.observations.element[rows] == Element.ZENITH).any():
        turned = np.where(IS_ANGULAR[network.observations.kind[rows]], (values + math.pi) % math.tau, values)
        yield Slip("half_turn", tuple(turned.tolist())), _changed(network, rows, "value", turned)
    if cause.name == "baseline":
        yield Slip("sign", tuple((-values).tolist())), _changed(network, rows, "value", -values)


def _in_a_name(network: Network, solution: Solution, cause: Cause) -> Iterator[tuple[Slip, Network]]:
    """The stations that the readings fit, as their target or as the station of their setup."""
    observations = network.observations
    rows = cause.rows
    if observations.kind[rows[0]] == Kind.COORDINATE or len(rows) * len(network.stations) > NAME_WORK:
        return
    of_setup = cause.name in ("setup", "miscentred_instrument")
    end = "origin" if of_setup else "target"
    named = [*observations.origin[rows], *observations.target[rows], *observations.back[rows]]
    others = np.setdiff1d(np.arange(len(network.stations)), named)
    if not len(others):
        return
    trial = observations.take(np.tile(rows, len(others)))
    stations = np.repeat(others, len(rows))
    if of_setup:
        # The orientation of a setup in the wrong place says nothing, so only its other readings count.
        trial = replace(trial, origin=stations, direction_set=np.full(len(trial), -1))
    else:
        trial = replace(trial, target=stations)
    sizes = np.abs(reading_errors(solution, trial).reshape(len(others), -1)) / solution.sigma[rows]
    if of_setup:
        sizes = sizes[:, observations.element[rows] != Element.DIRECTION]
        # Nor do the sights to stations that only this setup places.
        sizes = sizes[:, np.isfinite(sizes).any(axis=0)]
    worst = np.nan_to_num(sizes, nan=np.inf).max(axis=1, initial=0)
    for station in np.argsort(worst, kind="stable")[:MOST_NAMES_TRIED].tolist():
        if worst[station] < max(NEARLY_FITS, math.sqrt(cause.statistic) / 100):
            slip = Slip("wrong_station" if of_setup else "wrong_target", station=int(others[station]))
            yield slip, _changed(network, rows, end, others[station])
