"""Standard deviations and error ellipses from covariance blocks."""

from __future__ import annotations

import numpy as np

from ..network.units import on_circle


def deviation(variance: np.ndarray) -> np.ndarray:
    """σ = √σ². An S-transformation can leave a variance that is zero slightly negative, which counts as zero."""
    return np.sqrt(np.maximum(variance, 0))


def ellipses(blocks: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The standard ellipses of east-north covariance blocks, of shape (count, 2, 2) or larger, in square metres.

        a², b² = (σₑ² + σₙ²)/2 ± √((σₙ² − σₑ²)²/4 + σₑₙ²),    tan 2θ = 2 σₑₙ/(σₙ² − σₑ²)

    Returns the semi-axes a and b in metres, and the azimuth θ of the major axis in [0, π), clockwise from north.
    """
    east = blocks[:, 0, 0]
    north = blocks[:, 1, 1]
    covariance = blocks[:, 0, 1]
    mean = (east + north) / 2
    radius = np.hypot((north - east) / 2, covariance)
    azimuth = on_circle(np.arctan2(2 * covariance, north - east)) / 2
    return deviation(mean + radius), deviation(mean - radius), azimuth
