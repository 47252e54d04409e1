"""A camera's position from six simulated control points, with the rotation as a nuisance and a test per point."""

import numpy as np
from scipy.spatial.transform import Rotation

from trigpoint.core import fit

FOCAL_LENGTH = 50.0  # mm
control = np.array([[-40, -30, 2], [45, -35, 0], [40, 38, 9], [-38, 36, 1], [0, 5, 14], [12, -20, 5.0]])


def image_points(pose: np.ndarray) -> np.ndarray:
    rays = Rotation.from_rotvec(pose[3:]).apply(control - pose[:3])
    return (-FOCAL_LENGTH * rays[:, :2] / rays[:, 2:]).ravel()


truth = np.array([3, -2, 120, 0.03, -0.02, 0.4])
observed = image_points(truth) + np.random.default_rng(1).normal(0, 0.005, 12)
points = [point for point in range(6) for _ in "xy"]
found = fit(image_points, observed, 0.005, start=[0, 0, 100, 0, 0, 0], interest=[0, 1, 2], groups=points)

print("position", found.parameters[:3].round(3), "±", found.sigma[:3].round(3))
for point, test in found.groups.items():
    print(f"point {point}: w {test.w:.1f}, detectable error {test.mdb:.3f} mm, sensitivity {test.sensitivity:.1f}")
