"""Brings epochs into one datum: their coordinates by a finite fit, and their covariances by an S-transformation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...errors import UnsolvableError
from ...estimation.cholesky import Structure, ones_like
from ...estimation.covariance import Covariance
from ...estimation.datum import Datum, best_to_hold
from ...estimation.matrices import csr_from_entries
from ...estimation.normals import Normals, normal_pattern
from ...geometry.fitting import best_rotation
from ...geometry.frames import Frame
from ...monitor import Monitor
from .epochs import MOTIONS, Campaign, Epoch


@dataclass(frozen=True, eq=False)
class Ground:
    """What the epochs share: where the stations are, and the motions that some epoch cannot see."""

    frame: Frame
    places: np.ndarray  # all finite
    known: np.ndarray  # which of them some epoch has measured
    defect: frozenset[str]
    motions: np.ndarray  # station, axis, motion

    @classmethod
    def of(cls, campaign: Campaign) -> Ground:
        epochs, frame = campaign.epochs, campaign.frame
        places = np.full_like(epochs[0].places, np.nan)
        for epoch in reversed(epochs):
            places = np.where(np.isfinite(epoch.places), epoch.places, places)
        known = np.isfinite(places)
        # A benchmark has no adjusted position, and is still to be drawn.
        places = np.where(known, places, frame.places(campaign.network.stations.coordinates))
        placed = np.isfinite(places)
        places = np.where(placed, places, np.nan_to_num(places).sum(axis=0) / np.maximum(placed.sum(axis=0), 1))
        defect = frozenset().union(*(epoch.defect for epoch in epochs))
        named = frame.motions(places, any(part.rigid for epoch in epochs for part in epoch.solution.selection.parts))
        shared = np.all([np.isfinite(epoch.places) for epoch in epochs], axis=0)
        motions = np.zeros((*places.shape, 0))
        if chosen := [named[:, :, columns].sum(axis=2) for name, columns in MOTIONS.items() if name in defect]:
            motions = np.stack(chosen, axis=2)
            _, sizes, combinations = np.linalg.svd(motions[known], full_matrices=False)
            # Only the combinations that act on something. A tilt of heights that no two epochs share does not.
            acting = combinations[sizes > 1e-7 * sizes[0]].T
            motions = motions @ acting * shared.any(axis=0)[:, None]
            _, sizes, combinations = np.linalg.svd(motions[known], full_matrices=False)
            motions = motions @ combinations[sizes > 1e-7 * max(sizes[0], 1)].T
        return cls(frame, places, placed, defect, motions)

    @property
    def freedom(self) -> int:
        return int(self.motions.shape[2])

    def holds(self, carriers: np.ndarray) -> bool:
        """Whether these coordinates suffice to set the datum."""
        if not self.freedom:
            return True
        sizes = (
            np.linalg.svd(self.motions[carriers], compute_uv=False) if carriers.sum() >= self.freedom else np.zeros(1)
        )
        return bool(sizes[-1] > 1e-6 * sizes[0])

    def offsets(self, places: np.ndarray, reference: np.ndarray) -> np.ndarray:
        """Metres east, north and up; NaN where either has no coordinate."""
        filled = (np.where(np.isfinite(each), each, self.places) for each in (places, reference))
        return np.where(np.isfinite(places + reference), self.frame.offsets(*filled), np.nan)


def fitted(ground: Ground, epoch: Epoch, first: Epoch, stations: np.ndarray) -> Epoch:
    """The epoch, moved as a whole onto the first over these stations. The two may be in any two local frames."""
    frame, present = ground.frame, np.isfinite(epoch.places)
    carriers = stations[:, None] & present & np.isfinite(first.places)
    if not ground.holds(carriers):
        raise UnsolvableError(
            f"The epochs {first.label} and {epoch.label} share too few reference stations to be put in one datum. "
            "Check that the stations have the same names in both, or mark more as reference."
        )
    if not ground.freedom:
        return epoch
    places, turn = np.where(present, epoch.places, ground.places), np.eye(3)
    size = 3 if "tilt east" in ground.defect else 2
    used = carriers[:, :size].all(axis=1)
    if used.sum() >= size and ground.defect & {"turn", "scale", "plan scale"}:
        plane, target = frame.to_plane(places), frame.to_plane(np.where(carriers, first.places, places))
        rotation, scale = best_rotation(plane[used, :size], target[used, :size])
        if "turn" in ground.defect:
            turn[:size, :size] = rotation
        if ground.defect & {"scale", "plan scale"}:
            turn *= np.array([scale, scale, scale if "scale" in ground.defect else 1.0])[:, None]
        centre = plane[used].mean(axis=0)
        places = frame.from_plane(centre + (plane - centre) @ turn.T)
    for _ in range(2):
        gap = frame.offsets(np.where(carriers, first.places, places), places)
        places = frame.moved(
            places, ground.motions @ np.linalg.lstsq(ground.motions[carriers], gap[carriers], rcond=None)[0]
        )
    return replace(epoch, places=np.where(present, places, np.nan), turn=turn @ epoch.turn)


class Precision:
    """An epoch's covariance along the common axes, between any corners of one of the `triangles`."""

    def __init__(self, ground: Ground, epoch: Epoch, triangles: np.ndarray, monitor: Monitor) -> None:
        found, unknowns = epoch.solution.estimate, epoch.solution.selection.unknowns
        self.ground, self.unknown, count = ground, epoch.unknown, unknowns.count
        jacobian, held = found.jacobian, epoch.solution.problem.held
        if np.abs(epoch.turn - np.eye(3)).max() > 1e-6:
            jacobian = jacobian @ _per_station(unknowns.of_station, np.linalg.inv(epoch.turn), count)
            if found.datum is not None:
                held = best_to_hold(
                    (_per_station(unknowns.of_station, epoch.turn, count) @ found.datum.motions)[
                        : unknowns.coordinate_count
                    ]
                )
        pattern = normal_pattern(jacobian, found.weights) + _joining(epoch.unknown, count)
        pattern += _joining(epoch.unknown[triangles, :2].reshape(-1, 6), count)
        self.nodes = np.append(epoch.station, -1)[unknowns.station]
        self.positions = np.where(ground.known[:, :2], ground.frame.to_plane(ground.places)[:, :2], np.nan)
        self._held, self.normals = (
            held,
            Normals(Structure(pattern, self.nodes, self.positions), jacobian, found.weights, held, monitor.check),
        )
        self._covariance = Covariance(self.normals)

    def in_datum(self, carriers: np.ndarray) -> Covariance:
        if not self.ground.freedom:
            return self._covariance
        present, count = self.unknown >= 0, len(self.nodes)
        motions, chosen = np.zeros((count, self.ground.freedom)), np.zeros(count, dtype=bool)
        motions[self.unknown[present]], chosen[self.unknown[present]] = self.ground.motions[present], carriers[present]
        return self._covariance.with_datum(Datum.over(motions, chosen, np.zeros(count)))

    def regular_matrix(self) -> sparse.csr_matrix:
        """The normal matrix, with a weight on each held unknown. That adds only datum motions to its inverse."""
        matrix = self.normals.jacobian.T @ self.normals.weighted
        return (matrix + sparse.diags(matrix.diagonal() * np.isin(np.arange(len(self.nodes)), self._held))).tocsr()


def _per_station(of_station: np.ndarray, matrix: np.ndarray, count: int) -> sparse.csr_matrix:
    """Applies a 3 × 3 matrix to each station's unknowns, and leaves the other unknowns alone."""
    rows, columns = np.repeat(of_station, 3, axis=1).ravel(), np.tile(of_station, (1, 3)).ravel()
    values = np.tile((matrix - np.eye(3)).ravel(), len(of_station))
    present = (rows >= 0) & (columns >= 0)
    change = csr_from_entries(values[present], rows[present], columns[present], (count, count))
    return (sparse.identity(count) + change).tocsr()


def _joining(groups: np.ndarray, count: int) -> sparse.csr_matrix:
    row, place = np.nonzero(groups >= 0)
    member = csr_from_entries(np.ones(len(row)), row, groups[row, place], (len(groups), count))
    return ones_like((member.T @ member).tocsr())
