"""Tests whether stations have kept their shape between two epochs, and finds the largest set that has."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...errors import UnsolvableError
from ...estimation.cholesky import Factor, Structure, ones_like
from ...estimation.matrices import csr_from_entries
from ...estimation.normals import SINGULAR_PIVOT
from ...monitor import Monitor
from .common_datum import Ground, Precision
from .movement import Yardstick, station_tests, weights_of

SAMPLES = 300
STARTS = 4
FEW = 40  # stations, of which only one is dropped at a time
MOST_PASSES = 60


@dataclass(frozen=True, eq=False)
class Pair:
    ground: Ground
    before: Precision
    after: Precision
    moves: np.ndarray  # in any common datum; NaN where either epoch lacks the coordinate
    yardstick: Yardstick

    def carriers(self, stations: np.ndarray) -> np.ndarray:
        return stations[:, None] & np.isfinite(self.moves)

    def in_datum(self, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Displacements and their covariance blocks, in the datum of these stations."""
        carriers, motions = self.carriers(stations), self.ground.motions
        moves = self.moves - motions @ np.linalg.lstsq(motions[carriers], self.moves[carriers], rcond=None)[0]
        return moves, np.add(*(each.in_datum(carriers).blocks(each.unknown) for each in (self.before, self.after)))

    def excess(self, stations: np.ndarray) -> np.ndarray:
        """Per station, its worse test over the critical value."""
        plan, height = station_tests(*self.in_datum(stations), self.yardstick)
        return np.nan_to_num(np.fmax(plan.ratio, height.ratio))


class Congruence:
    """dᵀ Q⁺ d over some stations.

    It is the misfit of a joint adjustment in which they keep their places, so it is sparse.
    """

    def __init__(self, pair: Pair, stations: np.ndarray, monitor: Monitor) -> None:
        before, after, carriers = pair.before, pair.after, pair.carriers(stations)
        self._pair, self._shared, self._station = pair, after.unknown[carriers], np.nonzero(carriers)[0]
        own = np.setdiff1d(np.arange(len(after.nodes)), self._shared)
        place, count = np.zeros(len(after.nodes), dtype=int), len(before.nodes) + len(own)
        place[self._shared], place[own] = before.unknown[carriers], len(before.nodes) + np.arange(len(own))
        self._merge = csr_from_entries(np.ones(len(place)), np.arange(len(place)), place, (len(place), count))
        self._later, padding = after.regular_matrix(), sparse.eye(len(before.nodes), count, format="csr")
        joint = (padding.T @ before.regular_matrix() @ padding + self._merge.T @ self._later @ self._merge).tocsr()
        pattern = ones_like(joint)
        structure = Structure(pattern + pattern.T, np.append(before.nodes, after.nodes[own]), before.positions)
        self._factor = Factor(structure, joint, np.empty(0, dtype=int), SINGULAR_PIVOT, monitor.check)
        motions, moves = pair.ground.motions[carriers], pair.moves[carriers]
        self._weighted_motions = self._weigh(motions)
        self._datum = np.linalg.solve(motions.T @ self._weighted_motions, self._weighted_motions.T)
        moves = moves - motions @ (self._datum @ moves)
        self._misfit = self._weigh(moves[:, None])[:, 0]
        self.statistic, self.freedom = max(float(moves @ self._misfit), 0.0), len(moves) - pair.ground.freedom

    def _weigh(self, columns: np.ndarray) -> np.ndarray:
        """The inverse of the two epochs' summed covariance, times columns."""
        pull = self._later[:, self._shared] @ columns
        return (pull - self._later @ (self._merge @ self._factor.solve(self._merge.T @ pull)))[self._shared]

    def test(self, alpha: float) -> dict[str, Any]:
        if self.freedom < 1:
            return {"statistic": None, "critical": None, "alpha": alpha, "passed": None, "freedom": 0}
        critical = self._pair.yardstick.critical(self.freedom, alpha)
        return {
            "statistic": self.statistic,
            "critical": critical,
            "alpha": alpha,
            "passed": self.statistic <= critical,
            "freedom": self.freedom,
        }

    def culprit(self) -> int | None:
        """The station whose release would help most, if that is significant."""
        strain = np.bincount(self._station, self._misfit**2 / self._later.diagonal()[self._shared])
        likely = np.argsort(-strain)[:FEW]
        chosen = np.flatnonzero(np.isin(self._station, likely))
        units = np.zeros((len(self._station), len(chosen)))
        units[chosen, np.arange(len(chosen))] = 1
        weight = self._weigh(units)[chosen] - self._weighted_motions[chosen] @ self._datum[:, chosen]
        ratios = {}
        for station in np.unique(self._station[chosen]).tolist():
            own = np.flatnonzero(self._station[chosen] == station)
            inverse, rank = weights_of(weight[np.ix_(own, own)][None], 1e-9 * weight.diagonal().max())
            misfit = self._misfit[chosen[own]]
            ratios[station] = (
                misfit @ inverse[0] @ misfit / self._pair.yardstick.critical(int(rank[0])) if rank[0] else 0.0
            )
        worst = max(ratios, key=lambda station: ratios[station])
        return worst if ratios[worst] > 1 else None


def stable_set(pair: Pair, candidates: np.ndarray, global_alpha: float, monitor: Monitor) -> np.ndarray:
    """Sampling finds where most candidates agree, even if many moved together. Rigorous tests then settle each."""
    candidates = candidates & np.isfinite(pair.moves).any(axis=1)
    if not candidates.any():
        raise UnsolvableError("No reference station is in every epoch. Check their names, or compare fewer epochs.")
    settled = []
    for start in _consensus(pair, candidates):
        monitor.check()
        settled.append(_settled(pair, candidates, start))
    stable = max(settled, key=np.sum)
    for _ in range(FEW):
        congruence = Congruence(pair, stable, monitor)
        culprit = congruence.culprit() if congruence.test(global_alpha)["passed"] is False else None
        if culprit is None or not pair.ground.holds(pair.carriers(stable & (np.arange(len(stable)) != culprit))):
            break
        stable[culprit] = False
    return stable


def _consensus(pair: Pair, candidates: np.ndarray) -> list[np.ndarray]:
    """A few different sets that a motion of the whole brings to rest, the best first."""
    members, ground, generator = np.flatnonzero(candidates), pair.ground, np.random.default_rng(0)
    moves, blocks = (part[members] for part in pair.in_datum(candidates))
    present, motions = np.isfinite(moves), ground.motions[members]
    variance = np.einsum("nii->ni", blocks) * pair.yardstick.variance
    variance += np.median(variance[present]) + 1e-14
    size = 3 if "tilt east" in ground.defect else 2 if ground.defect & {"turn", "scale", "plan scale"} else 1
    scores: dict[bytes, float] = {}
    for _ in range(SAMPLES):
        inside = np.zeros(len(members), dtype=bool)
        for axis, wanted in ((0, size), (2, 1)):
            pool = np.flatnonzero(present[:, axis])
            if len(pool) and not inside[pool].any():
                inside[generator.choice(pool, min(wanted, len(pool)), replace=False)] = True
        for _ in range(3):
            used = present & inside[:, None]
            rest = np.nan_to_num(moves - motions @ np.linalg.lstsq(motions[used], moves[used], rcond=None)[0])
            misfit = (rest**2 / variance).sum(axis=1)
            inside = misfit < 9 if (misfit < 9).sum() >= size else inside
        scores[inside.tobytes()] = float(np.minimum(misfit, 9).sum())
    starts: list[np.ndarray] = []
    for key in sorted(scores, key=lambda key: scores[key]):
        start = np.zeros(len(candidates), dtype=bool)
        start[members] = np.frombuffer(key, dtype=bool)
        if ground.holds(pair.carriers(start)) and all((start & other).sum() < 0.7 * start.sum() for other in starts):
            starts.append(start)
        if len(starts) == STARTS:
            break
    return starts or [candidates.copy()]


def _settled(pair: Pair, candidates: np.ndarray, stable: np.ndarray) -> np.ndarray:
    """Drops members that fail their test and admits outsiders that pass, until neither is left."""
    dropped = np.zeros(len(stable), dtype=int)
    for _ in range(MOST_PASSES):
        excess = pair.excess(stable)
        worst = excess[stable].max()
        leaving = stable & (excess > 1) & (excess >= worst / (1 if stable.sum() <= FEW else 2))
        joining = candidates & ~stable & (excess <= 1) & (dropped < 2)
        if leaving.any() and pair.ground.holds(pair.carriers(stable & ~leaving)):
            stable, dropped = stable & ~leaving, dropped + leaving
        elif joining.any():
            stable = stable | joining
        else:
            break
    return stable
