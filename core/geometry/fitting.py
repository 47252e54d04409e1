"""The closed-form fit of one set of points to another, at any rotation."""

from __future__ import annotations

import numpy as np


def best_rotation(source: np.ndarray, target: np.ndarray) -> tuple[np.ndarray, float]:
    """The proper rotation and the scale that best take `source` to `target`, each about its own centre."""
    source, target = source - source.mean(axis=0), target - target.mean(axis=0)
    left, sizes, right = np.linalg.svd(target.T @ source)
    signs = np.append(np.ones(len(sizes) - 1), np.sign(np.linalg.det(left @ right)))
    return (left * signs) @ right, float(sizes @ signs / ((source**2).sum() or 1.0))
