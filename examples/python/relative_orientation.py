"""Two simulated images whose rays must meet: a Gauss–Helmert model with one condition per point."""

import numpy as np
from scipy.spatial.transform import Rotation

from trigpoint.core import fit_conditions


def coplanarity(orientation: np.ndarray, image_points: np.ndarray) -> np.ndarray:
    """The base is (1, by, bz), and the second image is turned by a rotation vector."""
    left, right = np.insert(image_points.reshape(-1, 2, 2), 2, -1, axis=2).transpose(1, 0, 2)
    return np.cross(left, Rotation.from_rotvec(orientation[2:]).apply(right)) @ [1, *orientation[:2]]


truth, random = np.array([0.02, -0.03, 0.01, 0.02, -0.04]), np.random.default_rng(1)
scene = np.array([[x, y, random.uniform(-2.2, -1.8)] for x in (0, 0.5, 1) for y in (-1, 0, 1)])
from_right = Rotation.from_rotvec(truth[2:]).inv().apply(scene - [1, *truth[:2]])
observed = np.hstack([-rays[:, :2] / rays[:, 2:] for rays in (scene, from_right)]) + random.normal(0, 1e-4, (9, 4))
points = [point for point in range(9) for _ in range(4)]
found = fit_conditions(coplanarity, observed.ravel(), 1e-4, start=np.zeros(5), groups=points)

print("base and rotation", found.parameters.round(4), "±", found.sigma.round(4))
print("redundancy per point", found.observations.redundancy.reshape(9, 4).sum(axis=1).round(2))
