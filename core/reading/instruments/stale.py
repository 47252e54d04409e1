"""Finds recorded coordinates that the readings contradict, such as those left in the instrument from another setup."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from .sketch import APART

# Of the distance from the points that are fitted. It allows for a projection's scale, and for drift along a traverse.
SLACK = 3e-3
PROPOSERS = 10


def agreeing(sketched: np.ndarray, recorded: np.ndarray) -> np.ndarray:
    """Marks the largest set of points that one shift and rotation carry onto their recorded positions.

    Positions are complex. Of sets that are equally large, the earliest is taken; failing any, the first point alone.
    """
    count = len(sketched)
    best = _fitting(sketched, recorded, np.arange(count))
    if best.all():
        return best
    best = np.arange(count) == 0
    spread = np.linspace(0, count - 2, PROPOSERS).astype(int).tolist()
    pairs = [*combinations(range(min(count, PROPOSERS)), 2), *((first, first + 1) for first in spread)]
    for pair in pairs:
        found = _fitting(sketched, recorded, np.array(pair))
        if not found[list(pair)].all():
            continue
        # A short pair orients poorly, so the fit is repeated on all that it has found.
        found = _fitting(sketched, recorded, np.flatnonzero(found))
        if found.sum() > best.sum():
            best = found
    return best


def _fitting(sketched: np.ndarray, recorded: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """Which points agree after the least-squares shift and rotation of the chosen ones."""
    source = sketched - sketched[chosen].mean()
    target = recorded - recorded[chosen].mean()
    turn = np.exp(1j * np.angle(np.sum(target[chosen] * source[chosen].conj())))
    return np.abs(turn * source - target) < APART + SLACK * np.abs(source)
