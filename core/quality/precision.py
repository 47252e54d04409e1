"""Standard deviations and error ellipses from covariance blocks."""

from __future__ import annotations

import numpy as np

from ..estimation.covariance import Covariance


def plan_blocks(covariance: Covariance, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The 2 × 2 covariances between the east and north unknowns in the rows of `first` and of `second`."""
    rows, columns = np.repeat(first[:, :2], 2, axis=1), np.tile(second[:, :2], (1, 2))
    return covariance.entries(rows.ravel(), columns.ravel()).reshape(-1, 2, 2)


def deviation(variance: np.ndarray) -> np.ndarray:
    """An S-transformation can leave a variance that is zero slightly negative."""
    return np.sqrt(np.maximum(variance, 0))


def ellipses(blocks: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The one-sigma semi-axes, and the major axis's azimuth in [0, π), of east-north covariance blocks."""
    east, north, mixed = blocks[:, 0, 0], blocks[:, 1, 1], blocks[:, 0, 1]
    mean, spread = (east + north) / 2, np.hypot((north - east) / 2, mixed)
    return deviation(mean + spread), deviation(mean - spread), np.arctan2(2 * mixed, north - east) / 2 % np.pi
