"""Standard deviations and error ellipses from covariance blocks."""

from __future__ import annotations

import numpy as np

from ..network.units import on_circle


def deviation(variance: np.ndarray) -> np.ndarray:
    """An S-transformation can leave a variance that is zero slightly negative."""
    return np.sqrt(np.maximum(variance, 0))


def ellipses(blocks: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The one-sigma semi-axes, and the major axis's azimuth in [0, π), of east-north covariance blocks."""
    east, north, mixed = blocks[:, 0, 0], blocks[:, 1, 1], blocks[:, 0, 1]
    mean, spread = (east + north) / 2, np.hypot((north - east) / 2, mixed)
    return deviation(mean + spread), deviation(mean - spread), on_circle(np.arctan2(2 * mixed, north - east)) / 2
