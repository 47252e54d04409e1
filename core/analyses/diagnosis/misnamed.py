"""A whole setup under the name of another station.

Its readings pull that station to where the instrument stood, so the linear model blames everything else that touches
the station. Only an adjustment that starts without the setup shows the truth.
"""

from __future__ import annotations

import numpy as np

from ...errors import InputError, UnsolvableError
from ...network.model import Network
from ...solving.solution import solve
from .accounts import Account, Bench
from .causes import Cause
from .slips import with_slip

MOST_SETUPS_TRIED = 4
# Setups times observations. In a large network each adjustment takes seconds.
WORK = 2e4


def misnamed_setup(bench: Bench, account: Account, redundancy: int) -> Account | None:
    """An account by one misnamed setup, if that is cheaper than `account`."""
    statistic = sum(cause.statistic for cause in account.causes) + account.square_sum
    most = int(min(WORK / len(bench.network.observations), MOST_SETUPS_TRIED))
    for rows in _suspected_setups(bench.network, account)[:most]:
        try:
            solution = solve(bench.network.without(rows), bench.settings, bench.monitor)
        except (InputError, UnsolvableError):
            continue
        station = int(bench.network.observations.origin[rows[0]])
        cause = Cause("setup", rows, np.eye(len(rows)), np.zeros(len(rows)), statistic, len(rows), station)
        price, named = with_slip(bench, Account((cause,), solution), 0, redundancy)
        if named.causes[0].slip and price < account.cost(redundancy):
            return named
    return None


def _suspected_setups(network: Network, account: Account) -> list[np.ndarray]:
    """The rows of each setup at a station that the causes touch. Those at the most touched station come first."""
    observations = network.observations
    blamed = np.concatenate([cause.rows for cause in account.causes])
    ends = np.concatenate([observations.origin[blamed], observations.target[blamed]])
    touches = np.bincount(ends[ends >= 0], minlength=len(network.stations))
    sighted = np.flatnonzero(observations.enabled & (observations.target >= 0) & (touches[observations.origin] > 0))
    keys = np.column_stack([observations.origin[sighted], observations.source[sighted], observations.setup[sighted]])
    setups, number = np.unique(keys, axis=0, return_inverse=True)
    order = np.argsort(-touches[setups[:, 0]], kind="stable")[:MOST_SETUPS_TRIED]
    return [rows for each in order if len(rows := sighted[number.ravel() == each]) > 1]
