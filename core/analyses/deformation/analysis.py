"""From adjusted epochs to displacements in the datum of the stations that stayed put."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import special

from ...errors import InputError, UnsolvableError
from ...estimation.covariance import Covariance
from ...geometry.strain import triangulate
from ...monitor import Monitor
from ...network.settings import Settings
from ...quality.levels import Levels, critical_chi_square
from ...wording import listed
from .common_datum import Ground, Precision, fitted
from .congruence import Congruence, Pair, stable_set
from .epochs import Campaign, Epoch
from .movement import Yardstick

# The sigmas are overruled only on evidence this strong that they are too small.
OVERRULING_ALPHA = 0.001
REFITS = 4


@dataclass(frozen=True, eq=False)
class Analysis:
    ground: Ground
    epochs: list[Epoch]
    covariances: list[Covariance]
    yardstick: Yardstick
    variance_test: dict[str, Any]
    candidates: np.ndarray  # the stations that were offered as reference
    stable: np.ndarray
    carriers: np.ndarray  # the coordinates that carry the datum
    found: bool  # False: no majority of the candidates agrees, and the datum is only the best guess
    candidate_test: dict[str, Any]  # congruence between the first and the last epoch
    stable_test: dict[str, Any]
    triangles: np.ndarray

    def blocks(self, number: int) -> np.ndarray:
        return self.covariances[number].blocks(self.epochs[number].unknown)


def analyse(campaign: Campaign, settings: Settings, monitor: Monitor) -> Analysis:
    monitor.progress(0.8, "Looking for the stable stations")
    first, stations = campaign.epochs[0], campaign.network.stations
    shared = np.all([np.isfinite(epoch.places) for epoch in campaign.epochs], axis=0)
    if not np.isfinite(first.places + campaign.epochs[-1].places).any():
        raise UnsolvableError(
            "The first and the last epoch have no measured station in common. Check the stations' names."
        )
    marked = stations.reference
    if settings.datum_stations:
        if unknown := [name for name in settings.datum_stations if name not in stations.index]:
            raise InputError(f"The reference stations {listed(unknown)} are in no epoch. Choose them again.")
        marked = np.isin(stations.ids, settings.datum_stations)
    candidates = (marked if marked.any() else True) & shared.any(axis=1)
    # Each epoch may lie in a local frame of its own, so the common places are known only after a first fit.
    ground = Ground.of(campaign)
    epochs = [first, *(fitted(ground, epoch, first, candidates) for epoch in campaign.epochs[1:])]
    ground = Ground.of(replace(campaign, epochs=epochs))
    yardstick, variance_test = _yardstick(epochs, settings, int(shared.any(axis=1).sum()))
    compared = np.flatnonzero(np.isfinite(first.places + epochs[-1].places)[:, 0])
    triangles = compared[triangulate(ground.frame.to_plane(ground.places)[compared, :2])]
    precisions = [Precision(ground, epoch, triangles, monitor) for epoch in epochs]

    def pair(number: int) -> Pair:
        moves = np.where(shared, ground.offsets(epochs[number].places, first.places), np.nan)
        return Pair(ground, precisions[0], precisions[number], moves, yardstick)

    stable, nothing = (
        candidates.copy(),
        {"statistic": None, "critical": None, "alpha": settings.global_alpha, "passed": None, "freedom": 0},
    )
    candidate_test: dict[str, Any] = nothing
    stable_test = candidate_test
    if not settings.keep_datum:
        candidate_test = Congruence(pair(-1), candidates, monitor).test(settings.global_alpha)
        for number in range(1, len(epochs)):
            # A large movement turns the first fit, beyond what a linear model can undo.
            for _ in range(REFITS):
                own = stable_set(pair(number), candidates, settings.global_alpha, monitor)
                before, epochs[number] = epochs[number], fitted(ground, epochs[number], first, own)
                if np.abs(epochs[number].turn - before.turn).max() < 1e-4:
                    break
            stable &= own
    found = settings.keep_datum or (2 * stable.sum() > candidates.sum() and ground.holds(stable[:, None] & shared))
    carrying = stable if found else candidates
    carriers = carrying[:, None] & shared & (not settings.keep_datum)
    if not settings.keep_datum:
        epochs = [
            first,
            *(
                fitted(ground, epoch, replace(first, places=np.where(shared, first.places, np.nan)), carrying)
                for epoch in epochs[1:]
            ),
        ]
        stable_test = Congruence(pair(-1), carrying, monitor).test(settings.global_alpha)
        # What is left after dropping the rest must itself be checked by something, and must not fail outright.
        checked = stable_test["freedom"] > 0 or (stable == candidates).all()
        hopeless = stable_test["freedom"] > 0 and stable_test["statistic"] > 2 * yardstick.critical(
            stable_test["freedom"], 1e-6
        )
        found = found and checked and not hopeless
    covariances = [precision.in_datum(carriers) for precision in precisions]
    return Analysis(
        ground,
        epochs,
        covariances,
        yardstick,
        variance_test,
        candidates,
        stable,
        carriers,
        bool(found),
        candidate_test,
        stable_test,
        triangles,
    )


def _yardstick(epochs: list[Epoch], settings: Settings, tests: int) -> tuple[Yardstick, dict[str, Any]]:
    """Bartlett's test of whether the epochs' variance factors agree; with two of them, the exact F test."""
    fits = [(epoch.solution.estimate.square_sum, epoch.solution.estimate.redundancy) for epoch in epochs]
    fits = [
        (square_sum, redundancy) for square_sum, redundancy in fits if redundancy and square_sum > 1e-10 * redundancy
    ]
    yardstick = Yardstick(Levels.of(settings, tests).alpha, settings.power)
    test: dict[str, Any] = {"pooled": None, "redundancy": 0, "chance": None, "passed": None}
    if not fits:
        return yardstick, test
    sums, freedoms = np.array(fits).T
    factors, total, pooled = sums / freedoms, int(freedoms.sum()), float(sums.sum() / freedoms.sum())
    test.update(pooled=pooled, redundancy=total)
    if len(fits) == 2:
        tail = float(special.fdtrc(freedoms[0], freedoms[1], factors[0] / factors[1]))
        test["chance"] = 2 * min(tail, 1 - tail)
    elif len(fits) > 2:
        correction = 1 + ((1 / freedoms).sum() - 1 / total) / (3 * len(fits) - 3)
        test["chance"] = float(
            special.chdtrc(len(fits) - 1, max(total * math.log(pooled) - freedoms @ np.log(factors), 0) / correction)
        )
    test["passed"] = None if test["chance"] is None else test["chance"] >= settings.global_alpha
    noisy = [
        number
        for number in np.argsort(factors)
        if sums[number] > critical_chi_square(OVERRULING_ALPHA / len(fits), freedoms[number])
    ]
    if noisy and test["passed"] is False:
        return replace(yardstick, variance=float(factors[noisy[-1]]), redundancy=int(freedoms[noisy[-1]])), test
    if (
        settings.variance == "aposteriori"
        or settings.test == "tau"
        or sums.sum() > critical_chi_square(OVERRULING_ALPHA, total)
    ):
        return replace(yardstick, variance=pooled, redundancy=total), test
    return yardstick, test
