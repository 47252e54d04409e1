"""An account of the data: a few causes, and the adjustment that allows for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, UnsolvableError
from ...geometry.frames import Frame
from ...monitor import Monitor
from ...network.model import Network
from ...network.settings import Settings
from ...quality.levels import critical_w
from ...solving.solution import Solution, solve
from .causes import ANYTHING_WRONG, Cause, without_causes
from .ranking import cost, ordinary_square_sum, retested

# A cause's parameters are estimated again until they would lower Ω by less than this, but at most so often.
SETTLED = 0.05
MOST_REFITS = 6
# No w of a sound network passes the critical value at this level, divided among all its tests.
WHOLE_NETWORK_ALPHA = 0.01


@dataclass(frozen=True, eq=False)
class Account:
    causes: tuple[Cause, ...]
    solution: Solution  # of the network without them

    @property
    def square_sum(self) -> float:
        return self.solution.estimate.square_sum

    @property
    def lost(self) -> int:
        """The coordinates that it cannot determine."""
        return int(self.solution.selection.lost.sum())

    def cost(self, redundancy: int) -> float:
        return cost(self.square_sum, redundancy, self.causes)


def is_ordinary(solution: Solution) -> bool:
    """Whether nothing is left to explain."""
    estimate = solution.estimate
    if estimate.square_sum > ordinary_square_sum(estimate.redundancy):
        return False
    response = solution.response
    w = np.nan_to_num(response.reciprocal_residuals / np.sqrt(response.controlled(response.error_weight)))
    return bool(np.abs(w).max() < critical_w(min(WHOLE_NETWORK_ALPHA / len(w), solution.settings.alpha)))


class Bench:
    """Adjusts one network under one set of causes after another."""

    def __init__(self, network: Network, settings: Settings, frame: Frame, monitor: Monitor) -> None:
        self.network = network
        self.settings = settings
        self.frame = frame
        self.monitor = monitor.quiet()

    def _moved(self, coordinates: np.ndarray, station: int, shift: np.ndarray) -> np.ndarray:
        """One station's coordinates after a shift in metres. A frame converts all its stations or none."""
        given = np.isfinite(coordinates[station])
        if not given[0]:
            return coordinates[station] + shift / self.network.length_unit
        places = self.frame.places(coordinates)
        places = np.where(np.isfinite(places), places, np.nan_to_num(places[station]))
        moved = self.frame.coordinates(self.frame.moved(places, np.tile(shift, (len(places), 1))))[station]
        # What does not move keeps every digit.
        changes = np.array([shift[:2].any(), shift[:2].any(), shift[2] != 0])
        return np.where(given & changes, moved, coordinates[station])

    def network_without(self, causes: Sequence[Cause]) -> Network:
        return without_causes(self.network, causes, self._moved)

    def solved(self, network: Network, places: np.ndarray, iterate: bool = True) -> Solution | None:
        """None if it has no solution from there."""
        try:
            return solve(network, self.settings, self.monitor, places=places, iterate=iterate)
        except (InputError, UnsolvableError):
            return None

    def linear(self, causes: Sequence[Cause], places: np.ndarray) -> Solution | None:
        """The linear model at `places`, which no remaining mistake can pull away from there."""
        return self.solved(self.network_without(causes), places, iterate=False)

    def fitted(self, causes: Sequence[Cause], places: np.ndarray) -> Account | None:
        """The adjustment from `places`, with the sizes of the causes estimated in turn with it."""
        causes = list(causes)
        for _ in range(MOST_REFITS):
            solution = self.solved(self.network_without(causes), places)
            if solution is None:
                return None
            account = Account(tuple(causes), solution)
            further = [
                (number, *retested(solution, each))
                for number, each in enumerate(causes)
                if each.name not in ANYTHING_WRONG
            ]
            number, size, statistic = max(further, key=lambda entry: entry[2], default=(0, 0.0, 0.0))
            if statistic < SETTLED:
                break
            causes[number] = replace(causes[number], size=causes[number].size + size)
            places = solution.places
        return account
