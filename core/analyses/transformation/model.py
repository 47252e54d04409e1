"""Coordinate sets as views of the same points, each from a frame of its own.

With the points' true coordinates as unknowns, this is the Gauss–Helmert model in a form that stays sparse.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial.transform import Rotation

from ...errors import InputError, UnsolvableError
from ...estimation.cholesky import Structure
from ...estimation.normals import normal_pattern
from ...estimation.weights import Weights
from ...geometry.fitting import best_rotation
from ...kinds import Kind
from ...network.model import Network
from ...wording import counted


@dataclass(frozen=True, eq=False)
class PointSet:
    """One entry per point of all the sets together, in metres; NaN where this set lacks it. In 2D, heights are 0."""

    name: str
    points: np.ndarray
    covariance: np.ndarray
    defaulted: bool  # some of its sigmas are the default one

    @property
    def present(self) -> np.ndarray:
        return np.isfinite(self.points).all(axis=1)


def point_set(network: Network, index: dict[str, int], size: int, default_sigma: float) -> PointSet:
    if np.isnan(network.plane_unit):
        raise InputError(f"{network.name} is in degrees, and a transformation needs lengths. Reproject it first.")
    observations, own = network.observations, np.array([index[name] for name in network.stations.ids], dtype=int)
    points, row = np.full((len(index), 3), np.nan), np.full((len(index), 3), -1)
    points[own] = network.stations.coordinates * [network.plane_unit, network.plane_unit, network.length_unit]
    points[:, size:] = 0
    control = np.flatnonzero(observations.kind == Kind.COORDINATE)
    row[own[observations.origin[control]], observations.component[control]] = control
    sigma = np.append(observations.sigma, default_sigma)[row]
    covariance = sigma[:, :, None] ** 2 * np.eye(3)
    for one, other in ((0, 1), (0, 2), (1, 2)):
        both = np.flatnonzero((row[:, one] >= 0) & (row[:, other] >= 0))
        if len(both):
            coefficient = np.asarray(observations.correlation[row[both, one], row[both, other]]).ravel()
            covariance[both, one, other] = covariance[both, other, one] = (
                coefficient * sigma[both, one] * sigma[both, other]
            )
    covariance[:, size:], covariance[:, :, size:] = 0, 0
    return PointSet(network.name, points, covariance, bool((row[np.isfinite(points).all(axis=1), :size] < 0).any()))


@dataclass(frozen=True, eq=False)
class Relation:
    """From the base frame to a set's: scale × rotation × (point - pivot) + shift."""

    pivot: np.ndarray
    shift: np.ndarray
    rotation: np.ndarray
    scale: float = 1.0

    def forward(self, points: np.ndarray) -> np.ndarray:
        return self.scale * (points - self.pivot) @ self.rotation.T + self.shift

    def inverse(self) -> Relation:
        return Relation(self.shift, self.pivot, self.rotation.T, 1 / self.scale)

    def slopes(self, points: np.ndarray) -> np.ndarray:
        """Of `forward`, by three shifts, three small rotations and the relative scale."""
        arms = self.scale * (points - self.pivot) @ self.rotation.T
        return np.stack(
            [
                *(np.broadcast_to(axis, arms.shape) for axis in np.eye(3)),
                *(np.cross(axis, arms) for axis in np.eye(3)),
                arms,
            ],
            axis=2,
        )

    def moved(self, step: np.ndarray) -> Relation:
        turned = Rotation.from_rotvec(step[3:6]).as_matrix() @ self.rotation
        return Relation(self.pivot, self.shift + step[:3], turned, self.scale * float(np.exp(step[6])))


@dataclass(frozen=True, eq=False)
class State:
    points: np.ndarray
    relations: list[Relation]  # the first is the base's own, and stays the identity


def free_parameters(dimensions: str, with_scale: bool) -> np.ndarray:
    return np.flatnonzero([True, True, dimensions != "2d", dimensions == "3d", dimensions == "3d", True, with_scale])


def starting_state(sets: list[PointSet], used: np.ndarray, free: np.ndarray) -> State:
    """Fits set after set to what is known so far, in closed form. `used` marks each set's points that count."""
    points = np.where(used[0, :, None], sets[0].points, np.nan)
    relations = {0: Relation(np.zeros(3), np.zeros(3), np.eye(3))}
    size = 3 if 3 in free else 2
    while len(relations) < len(sets):
        shared = used & np.isfinite(points[:, 0])
        number = max(
            (each for each in range(len(sets)) if each not in relations), key=lambda each: int(shared[each].sum())
        )
        source, target = points[shared[number]], sets[number].points[shared[number]]
        spans = [
            np.linalg.svd((each - each[:1])[:, :size], compute_uv=False) if len(each) >= size else np.zeros(2)
            for each in (source, target)
        ]
        if any(span[size - 2] <= 1e-5 * span[0] + 1e-9 for span in spans):
            raise UnsolvableError(
                f"{sets[number].name} shares {counted(len(source), 'usable point')} with the rest, and needs "
                f"{size} that are not "
                f"{'on one line' if size == 3 else 'in one place'}. "
                f"Check that the ids match{', and that they have heights' * (2 in free)}."
            )
        rotation = np.eye(3)
        rotation[:size, :size], scale = best_rotation(source[:, :size], target[:, :size])
        relations[number] = Relation(
            source.mean(axis=0), target.mean(axis=0), rotation, scale if 6 in free and scale > 0 else 1.0
        )
        new = used[number] & np.isnan(points[:, 0])
        points[new] = relations[number].inverse().forward(sets[number].points[new])
    return State(points, [relations[number] for number in range(len(sets))])


class Views:
    """The problem for the estimator. If the base set is `errorless`, its points are constants."""

    def __init__(self, sets: list[PointSet], used: np.ndarray, free: np.ndarray, errorless: bool, start: State) -> None:
        self.free, self.size = free, 3 if 2 in free else 2
        self.view, self.point = np.nonzero(used & (np.arange(len(sets)) >= errorless)[:, None])
        self.unknown_points = np.flatnonzero(used.any(axis=0) & (not errorless))
        self.first_parameter = self.size * len(self.unknown_points)
        count = self.first_parameter + len(free) * (len(sets) - 1)
        self.of_point = np.full((used.shape[1], self.size), -1)
        self.of_point[self.unknown_points] = np.arange(self.first_parameter).reshape(-1, self.size)
        self.of_view = np.vstack(
            [np.full(len(free), -1), np.arange(self.first_parameter, count).reshape(-1, len(free))]
        )
        self._observed = np.array([each.points for each in sets])[self.view, self.point]
        blocks = np.array([each.covariance for each in sets])[self.view, self.point, : self.size, : self.size]
        sigma = np.sqrt(np.einsum("nii->ni", blocks))
        coefficients = blocks / sigma[:, :, None] / sigma[:, None, :] * (1 - np.eye(self.size))
        correlation = sparse.bsr_matrix((coefficients, np.arange(len(blocks)), np.arange(len(blocks) + 1))).tocsr()
        correlation.eliminate_zeros()
        self.weights, self.held = Weights.of(sigma.ravel(), correlation), np.empty(0, dtype=int)
        self.resolution = np.append(
            np.full(self.first_parameter, 1e-6), np.tile(np.where(free < 3, 1e-6, 1e-10), len(sets) - 1)
        )
        nodes = np.append(np.repeat(self.unknown_points, self.size), np.full(count - self.first_parameter, -1))
        self._count = count
        self.structure = Structure(normal_pattern(self.linearise(start)[0], self.weights), nodes, start.points)

    def linearise(self, state: State) -> tuple[sparse.csr_matrix, np.ndarray]:
        size, predicted = self.size, np.zeros_like(self._observed)
        slots = np.zeros((len(self.view), size, size + len(self.free)))
        for number, relation in enumerate(state.relations):
            own = self.view == number
            points = state.points[self.point[own]]
            predicted[own] = relation.forward(points)
            slots[own, :, :size] = (relation.scale * relation.rotation)[:size, :size]
            slots[own, :, size:] = relation.slopes(points)[:, :size, self.free]
        columns = np.repeat(np.hstack([self.of_point[self.point], self.of_view[self.view]]), size, axis=0)
        kept = columns >= 0
        matrix = slots.reshape(columns.shape)[kept], columns[kept], np.append(0, np.cumsum(kept.sum(axis=1)))
        return sparse.csr_matrix(matrix, (len(columns), self._count)), (self._observed - predicted)[:, :size].ravel()

    def moved(self, state: State, step: np.ndarray) -> State:
        points, steps = state.points.copy(), np.zeros((len(state.relations), 7))
        points[self.unknown_points, : self.size] += step[: self.first_parameter].reshape(-1, self.size)
        steps[1:, self.free] = step[self.of_view[1:]]
        return replace(
            state, points=points, relations=[relation.moved(own) for relation, own in zip(state.relations, steps)]
        )

    def datum(self, state: State, jacobian: sparse.csr_matrix) -> None:
        return None
