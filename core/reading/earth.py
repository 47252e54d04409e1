"""Brings geodetic and geocentric positions, and their covariances, into the CRS of a job."""

from __future__ import annotations

import numpy as np

from ..geometry.ellipsoid import EllipsoidFrame, local_axes
from ..geometry.projection import Projection

# Metres. GRS 80, WGS 84 and their kin lie within this of the semi-major axis below, and no classical ellipsoid does.
GEOCENTRIC_AXIS = 6_378_137.0
AXIS_TOLERANCE = 2.5


class Earth:
    """A geodetic position is longitude and latitude in radians, and height in metres, on the CRS's ellipsoid."""

    def __init__(self, projection: Projection) -> None:
        self.projection = projection
        self._frame = EllipsoidFrame(projection, 1.0, np.zeros(1), np.zeros((1, 2)), np.zeros((1, 2)))

    @property
    def is_geocentric(self) -> bool:
        return abs(self.projection.semi_major - GEOCENTRIC_AXIS) < AXIS_TOLERANCE

    def geodetic(self, geocentric: np.ndarray) -> np.ndarray:
        return self._frame.from_geocentric(geocentric, np.zeros(len(geocentric)))

    def geocentric(self, geodetic: np.ndarray) -> np.ndarray:
        return self._frame.geocentric(geodetic, 0.0)

    def metres_per_radian(self, geodetic: np.ndarray) -> np.ndarray:
        """Of longitude and of latitude."""
        return self._frame.metres_per_radian(geodetic[:, 1], geodetic[:, 2])

    def grid_axes(self, geodetic: np.ndarray) -> np.ndarray:
        """Per point, the matrix that turns a geocentric step into ground metres along the CRS's axes and the normal.

        Its rows are the unit gradients of east, north and height, so it allows for the grid convergence.
        """
        slopes = self.projection.linearise(geodetic[:, :2])[1] / self.metres_per_radian(geodetic)[:, None, :]
        turn = np.tile(np.eye(3), (len(geodetic), 1, 1))
        turn[:, :2, :2] = slopes / np.linalg.norm(slopes, axis=2, keepdims=True)
        return turn @ local_axes(geodetic[:, 0], geodetic[:, 1]).transpose(0, 2, 1)


def turned_covariance(covariance: np.ndarray, turns: np.ndarray) -> np.ndarray:
    """J C Jᵀ, where C is 3n × 3n and J has the n matrices of `turns` on its diagonal."""
    count = len(turns)
    half = (turns @ covariance.reshape(count, 3, 3 * count)).reshape(3 * count, 3 * count)
    return (turns @ half.T.reshape(count, 3, 3 * count)).reshape(3 * count, 3 * count)
