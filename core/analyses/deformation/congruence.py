"""The congruence test: whether a set of stations has kept its shape between two epochs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...estimation.cholesky import Factor
from ...estimation.matrices import csr_from_entries, ones_like
from ...estimation.normals import SINGULAR_PIVOT
from ...estimation.structure import Structure
from ...monitor import Monitor
from .common_datum import CommonDatum, fitted_motion
from .epoch_covariance import EpochCovariance
from .significance import RANK_TOLERANCE, Criteria, pseudo_inverses, worse_ratios

# Localisation costs a solve per coordinate, so only so many stations, the worst by a cheap measure, are tried.
MOST_STATIONS_TRIED = 40


@dataclass(frozen=True, eq=False)
class EpochPair:
    """Two epochs and the displacements between them. Every `stations` here is a mask over all stations."""

    datum: CommonDatum
    before: EpochCovariance
    after: EpochCovariance
    displacements: np.ndarray  # (stations, 3), metres in any common datum; NaN where either lacks the coordinate
    criteria: Criteria

    def coordinates_of(self, stations: np.ndarray) -> np.ndarray:
        """Marks those of their coordinates that have a displacement, (stations, 3)."""
        return stations[:, None] & np.isfinite(self.displacements)

    def can_define_datum(self, stations: np.ndarray) -> bool:
        return self.datum.is_defined_by(self.coordinates_of(stations))

    def in_datum(self, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """S d (stations, 3) and the blocks of S (Q₁ + Q₂) Sᵀ (stations, 3, 3), in the datum of these stations."""
        coordinates = self.coordinates_of(stations)
        displacements = self.displacements - fitted_motion(self.datum.motions, self.displacements, coordinates)
        before = self.before.in_datum(coordinates).blocks(self.before.unknown)
        after = self.after.in_datum(coordinates).blocks(self.after.unknown)
        return displacements, before + after

    def ratios_in_datum(self, stations: np.ndarray) -> np.ndarray:
        """Each station's worse test over its critical value, in the datum of these stations; 0 if it has none."""
        displacements, covariances = self.in_datum(stations)
        return np.nan_to_num(worse_ratios(displacements, covariances, self.criteria))


def untested(alpha: float) -> dict[str, Any]:
    """The outcome of a congruence test that cannot be made."""
    return {"statistic": None, "critical": None, "alpha": alpha, "passed": None, "freedom": 0}


class Congruence:
    """T = dᵀ Qdd⁺ d over some stations, with f = their coordinates − the datum defect.

    With W = (Q₁ + Q₂)⁻¹ in any datum, T = d̄ᵀ W d̄ for d̄ = d − G (Gᵀ W G)⁻¹ Gᵀ W d. W is dense and is never formed:
    T is the misfit of a joint adjustment of both epochs in which these stations keep their places, which is sparse.
    """

    def __init__(self, pair: EpochPair, stations: np.ndarray, monitor: Monitor) -> None:
        coordinates = pair.coordinates_of(stations)
        self._criteria = pair.criteria
        # Per tested coordinate: its station, and its unknown in the later epoch.
        self._station = np.nonzero(coordinates)[0]
        self._common = pair.after.unknown[coordinates]
        self._later_normals = pair.after.regular_normal_matrix()
        self._from_joint, joint_stations = _joint_unknowns(pair, coordinates)
        self._joint_factor = self._factor_joint_normals(pair.before, joint_stations, monitor)

        motions = pair.datum.motions[coordinates]
        displacements = pair.displacements[coordinates]
        self._weighted_motions = self._weighted(motions)
        self._datum_estimator = np.linalg.solve(motions.T @ self._weighted_motions, self._weighted_motions.T)
        reduced = displacements - motions @ (self._datum_estimator @ displacements)
        self._weighted_displacements = self._weighted(reduced[:, None])[:, 0]
        self.statistic = max(float(reduced @ self._weighted_displacements), 0.0)
        self.freedom = len(reduced) - pair.datum.defect

    def _factor_joint_normals(self, before: EpochCovariance, joint_stations: np.ndarray, monitor: Monitor) -> Factor:
        """The Cholesky factor of N = M₁ᵀ N₁ M₁ + M₂ᵀ N₂ M₂, where Mᵢ picks epoch i's unknowns from the joint ones."""
        earlier = sparse.eye(before.unknown_count, len(joint_stations), format="csr")
        later = self._from_joint
        joint = (earlier.T @ before.regular_normal_matrix() @ earlier + later.T @ self._later_normals @ later).tocsr()
        pattern = ones_like(joint)
        structure = Structure(pattern + pattern.T, joint_stations, before.positions)
        return Factor(structure, joint, np.empty(0, dtype=int), SINGULAR_PIVOT, monitor.check)

    def _weighted(self, columns: np.ndarray) -> np.ndarray:
        """W times columns (tested coordinates, k). W is the tested coordinates' part of N₂ − N₂ M₂ N⁻¹ M₂ᵀ N₂."""
        right_side = self._later_normals[:, self._common] @ columns
        joint_solution = self._joint_factor.solve(self._from_joint.T @ right_side)
        return (right_side - self._later_normals @ (self._from_joint @ joint_solution))[self._common]

    def test(self, alpha: float) -> dict[str, Any]:
        if self.freedom < 1:
            return untested(alpha)
        critical = self._criteria.critical(self.freedom, alpha)
        return {
            "statistic": self.statistic,
            "critical": critical,
            "alpha": alpha,
            "passed": self.statistic <= critical,
            "freedom": self.freedom,
        }

    def localise(self) -> int | None:
        """The station whose release would lower T most against its critical value, if that is significant.

        Releasing station j lowers T by (W d̄)ⱼᵀ (W̄ⱼⱼ)⁺ (W d̄)ⱼ, with W̄ = W − W G (Gᵀ W G)⁻¹ Gᵀ W.
        """
        tried = self._coordinates_to_try()
        unit_vectors = np.zeros((len(self._station), len(tried)))
        unit_vectors[tried, np.arange(len(tried))] = 1
        weights = self._weighted(unit_vectors)[tried] - self._weighted_motions[tried] @ self._datum_estimator[:, tried]
        zero_weight = RANK_TOLERANCE * weights.diagonal().max()
        ratios = {}
        for station in np.unique(self._station[tried]).tolist():
            own = np.flatnonzero(self._station[tried] == station)
            (inverse,), (rank,) = pseudo_inverses(weights[np.ix_(own, own)][None], zero_weight)
            weighted = self._weighted_displacements[tried[own]]
            ratios[station] = weighted @ inverse @ weighted / self._criteria.critical(int(rank)) if rank else 0.0
        worst = max(ratios, key=lambda station: ratios[station])
        return worst if ratios[worst] > 1 else None

    def _coordinates_to_try(self) -> np.ndarray:
        """Those of the stations that lower T most, with the diagonal of N₂ standing in for W̄."""
        diagonal = self._later_normals.diagonal()[self._common]
        rough_decrease = np.bincount(self._station, self._weighted_displacements**2 / diagonal)
        likeliest = np.argsort(-rough_decrease)[:MOST_STATIONS_TRIED]
        return np.flatnonzero(np.isin(self._station, likeliest))


def _joint_unknowns(pair: EpochPair, coordinates: np.ndarray) -> tuple[sparse.csr_matrix, np.ndarray]:
    """M₂ (later unknowns, joint unknowns), and the station of each joint unknown.

    The joint unknowns are all of the earlier epoch's, and then the later one's apart from the marked coordinates.
    """
    earlier_count = pair.before.unknown_count
    later_count = pair.after.unknown_count
    common = pair.after.unknown[coordinates]
    separate = np.setdiff1d(np.arange(later_count), common)
    joint_index = np.zeros(later_count, dtype=int)
    joint_index[common] = pair.before.unknown[coordinates]
    joint_index[separate] = earlier_count + np.arange(len(separate))
    shape = (later_count, earlier_count + len(separate))
    selection = csr_from_entries(np.ones(later_count), np.arange(later_count), joint_index, shape)
    return selection, np.append(pair.before.station_of_unknown, pair.after.station_of_unknown[separate])
