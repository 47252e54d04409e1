"""External reliability per station: the furthest that an undetected error in one observation could move it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..estimation.matrices import pair_keys
from ..estimation.response import Response
from ..solving.equations import Unknowns

# Up to this many observations times unknowns, every observation is followed to every station.
EXHAUSTIVE = 1e7
NUMBERS_AT_ONCE = 2_000_000
# A station hangs on uncontrolled observations if it follows errors in them by more than this share.
FOLLOWS = 0.1


@dataclass(frozen=True, eq=False)
class WorstShifts:
    shift: np.ndarray  # east, north, height; NaN where there is no bound, or nothing to move
    cause: np.ndarray  # the row in the estimate, or -1

    unbounded: np.ndarray
    exhaustive: bool  # False: only the observations at each station were tried, which gives a lower bound


def _follows(response: Response, unknowns: Unknowns, loose: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The error in each `loose` row that displaces by a metre, and how far each station follows them all."""
    rows = response.estimate.jacobian[loose][:, : unknowns.coordinate_count]
    metre = np.sqrt(np.asarray(rows.multiply(rows).sum(axis=1)))
    errors = metre * np.random.default_rng(0).choice([-1.0, 1.0], (len(loose), 4))
    moved = unknowns.by_station(response.shifts(response.errors_at(loose, errors)))
    return metre.ravel(), np.linalg.norm(moved, axis=1).max(axis=1)


def _loose(response: Response, mdb: np.ndarray) -> np.ndarray:
    return np.setdiff1d(np.flatnonzero(np.isnan(mdb)), response.estimate.weights.exact)


def hanging(response: Response, unknowns: Unknowns) -> np.ndarray:
    """The stations that hang on uncontrolled observations, without those that only a free datum drags along."""
    loose = _loose(response, response.controlled(response.error_weight))
    follows = _follows(response, unknowns, loose)[1] if len(loose) else np.zeros(len(unknowns.free))
    return follows > np.clip(follows.max() / 2, FOLLOWS, 0.5)


def worst_shifts(response: Response, unknowns: Unknowns, mdb: np.ndarray) -> WorstShifts:
    count, sizes = len(unknowns.free), np.nan_to_num(mdb)
    exhaustive = len(mdb) * unknowns.count <= EXHAUSTIVE and bool(sizes.any())
    shift, cause = (_over_all if exhaustive else _over_own)(response, unknowns, sizes)
    unbounded = np.zeros(count, dtype=bool)
    if len(loose := _loose(response, mdb)):
        metre, follows = _follows(response, unknowns, loose)
        unbounded = follows > FOLLOWS
        own = _over_own(response, unknowns, np.bincount(loose, metre, len(mdb)))
        cause[unbounded] = np.where(np.linalg.norm(own[0], axis=1) > FOLLOWS, own[1], -1)[unbounded]
    idle = ~unknowns.free.any(axis=1) | ~(np.linalg.norm(shift, axis=1) > 0)
    shift[idle | unbounded], cause[idle & ~unbounded] = np.nan, -1
    return WorstShifts(shift, cause, unbounded, exhaustive)


def _over_all(response: Response, unknowns: Unknowns, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    shift, cause = np.zeros((len(unknowns.free), 3)), np.full(len(unknowns.free), -1)
    stations = np.flatnonzero(unknowns.free.any(axis=1))
    for chunk in np.array_split(stations, 1 + 3 * len(stations) * len(sizes) // NUMBERS_AT_ONCE):
        columns = unknowns.of_station[chunk]
        functions = np.zeros((unknowns.count, (columns >= 0).sum()))
        functions[columns[columns >= 0], np.arange(functions.shape[1])] = 1
        moves = np.zeros((len(chunk), 3, len(sizes)))
        moves[columns >= 0] = (response.normals.weighted @ response.covariance.times(functions)).T * sizes
        cause[chunk] = np.einsum("sak,sak->sk", moves, moves).argmax(axis=1)
        shift[chunk] = moves[np.arange(len(chunk)), :, cause[chunk]]
    return shift, cause


def _over_own(response: Response, unknowns: Unknowns, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    count, gains = len(unknowns.free), response.gains
    entries = np.flatnonzero(gains.indices < unknowns.coordinate_count)
    row, column = np.repeat(np.arange(len(sizes)), np.diff(gains.indptr))[entries], gains.indices[entries]
    station, values = unknowns.station[column], gains.data[entries] * sizes[row]
    # The unknowns of one station stand together in a row.
    starts = np.diff(pair_keys(row, station, count), prepend=-1) != 0
    pair = np.cumsum(starts) - 1
    squares, owner = np.bincount(pair, values**2), station[starts]
    largest = np.zeros(count)
    np.maximum.at(largest, owner, squares)
    winner = np.full(count, -1)
    best = np.flatnonzero(squares == largest[owner])
    winner[owner[best]] = best
    chosen = np.flatnonzero(winner[station] == pair)
    shift, cause = np.zeros((count, 3)), np.full(count, -1)
    shift[station[chosen], unknowns.axis[column[chosen]]], cause[station[chosen]] = values[chosen], row[chosen]
    return shift, cause
