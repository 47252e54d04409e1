"""Homogeneous strain in the triangles between stations."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..network.units import on_circle

# Twice the area over the longest side squared. Strain across a thinner triangle is mostly noise.
THINNEST = 0.05


def triangulate(points: np.ndarray) -> np.ndarray:
    """Delaunay triangles, less slivers. Points on one line have none."""
    if len(points) < 3 or np.linalg.matrix_rank(points - points[0], tol=1e-6 * np.ptp(points, axis=0).max()) < 2:
        return np.zeros((0, 3), dtype=int)
    triangles = Delaunay(points - points.mean(axis=0)).simplices.astype(int)
    sides = points[triangles] - points[np.roll(triangles, 1, axis=1)]
    return triangles[np.abs(np.linalg.det(sides[:, :2])) > THINNEST * (sides**2).sum(axis=2).max(axis=1)]


def strain_functions(corners: np.ndarray) -> np.ndarray:
    """Per triangle, the matrix from its corners' displacements (east, north, corner by corner) to its strain.

    The rows are extension east, extension north, shear (the tensor's) and clockwise rotation.
    """
    centred = corners - corners.mean(axis=1, keepdims=True)
    by_east, by_north = np.linalg.inv(np.concatenate([centred, np.ones((len(corners), 3, 1))], axis=2))[
        :, :2
    ].transpose(1, 0, 2)
    functions = np.zeros((len(corners), 4, 3, 2))
    functions[:, 0, :, 0], functions[:, 1, :, 1] = by_east, by_north
    functions[:, 2, :, 0], functions[:, 2, :, 1] = by_north / 2, by_east / 2
    functions[:, 3, :, 0], functions[:, 3, :, 1] = by_north / 2, -by_east / 2
    return functions.reshape(-1, 4, 6)


def principal_strain(strain: np.ndarray) -> dict[str, np.ndarray]:
    east, north, shear, rotation = strain.T
    mean, spread = (east + north) / 2, np.hypot((north - east) / 2, shear)
    return {
        "greatest": mean + spread,
        "least": mean - spread,
        "azimuth": on_circle(np.arctan2(2 * shear, north - east)) / 2,
        "dilatation": 2 * mean,
        "shear": 2 * spread,
        "rotation": rotation,
    }
