"""Steady movement: a position and a velocity per station, updated one epoch at a time."""

from __future__ import annotations

import numpy as np

from .movement import weights_of


class Trend:
    """A recursive estimate in information form. It keeps no epoch, only what they add up to."""

    def __init__(self, count: int) -> None:
        self._normal, self._right = np.zeros((count, 6, 6)), np.zeros((count, 6))
        self._square_sum, self._readings, self._epochs = (
            np.zeros(count),
            np.zeros(count),
            np.zeros((count, 3), dtype=int),
        )

    def add(self, time: float, offsets: np.ndarray, blocks: np.ndarray) -> None:
        """`offsets` are NaN where the epoch lacks a coordinate."""
        present = np.isfinite(offsets)
        weights, rank = weights_of(blocks * present[:, :, None] * present[:, None, :])
        design, values = np.hstack([np.eye(3), time * np.eye(3)]), np.nan_to_num(offsets)
        weighted = np.einsum("nij,nj->ni", weights, values)
        self._normal += design.T @ weights @ design
        self._right += weighted @ design
        self._square_sum += (weighted * values).sum(axis=1)
        self._readings += rank
        self._epochs += present

    def estimate(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Velocities (NaN before a second epoch), their covariances, and the line's square sum and redundancy."""
        size = np.sqrt(np.maximum(np.einsum("nii->ni", self._normal), 1e-300))
        scale = size[:, :, None] * size[:, None, :]
        inverse, rank = weights_of(self._normal / scale, 1e-12)
        covariance = np.where(scale > 1e-100, inverse / scale, 0.0)
        solution = np.einsum("nij,nj->ni", covariance, self._right)
        square_sum = np.maximum(self._square_sum - (solution * self._right).sum(axis=1), 0)
        return (
            np.where(self._epochs > 1, solution[:, 3:], np.nan),
            covariance[:, 3:, 3:],
            square_sum,
            self._readings - rank,
        )
