"""Ellipses, arrows and scale bars in the network's CRS, true in size and bearing before they are exaggerated."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ..estimation.matrices import pair_keys
from ..results.result import Placement
from ..results.vocabulary import numeral

ELLIPSE_VERTICES = 49


@dataclass(frozen=True)
class Exaggeration:
    """By how much ellipses and vectors are enlarged. 0 asks for a factor that suits the network."""

    ellipses: float = 0.0
    vectors: float = 0.0


def round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9)) * power


def times(factor: float) -> str:
    return numeral(f"×{factor:,.10g}".replace(",", "\u202f"))


def on_ground(placement: Placement, points: np.ndarray) -> np.ndarray:
    """Points of the map in metres east and north of the network's middle, near enough for choosing sizes."""
    placed = np.flatnonzero(np.isfinite(placement.positions[:, 0]))
    if not len(placed):
        return points
    middle = placement.positions[placed].mean(axis=0)
    return (points - middle) @ np.linalg.inv(placement.steps[placed[0]]).T


@lru_cache(maxsize=2)  # most sheets of a drawing ask, about its true placement or its schematic one
def extent_and_room(placement: Placement) -> tuple[float, float]:
    """In metres: the network's longer side, and how long a symbol at a station may be."""
    points = on_ground(placement, placement.positions)
    points = np.unique(points[np.isfinite(points[:, 0])], axis=0)
    if len(points) < 2:
        return 100.0, 10.0
    extent = float(np.ptp(points, axis=0).max())
    # Stations that all but coincide, as repeated shots do, count as one.
    cells = np.round(points / (extent / max(300, len(points))))
    points = points[np.unique(cells @ [1, 1j], return_index=True)[1]]
    spacing = float(np.median(cKDTree(points).query(points, min(3, len(points)))[0][:, -1]))
    return extent, min(0.45 * spacing, extent / 8)


def suitable_factor(sizes: np.ndarray, placement: Placement) -> float:
    """Most symbols fill the room between stations, and the largest still fits on the map."""
    sizes = sizes[np.isfinite(sizes) & (sizes > 1e-7)]
    if not len(sizes):
        return 1.0
    extent, room = extent_and_room(placement)
    return max(round_down(min(room / np.percentile(sizes, 85), extent / 3 / sizes.max())), 1.0)


def offset(positions: np.ndarray, steps: np.ndarray, metres: np.ndarray) -> np.ndarray:
    """Per feature, the vertices that lie so many metres east and north of its position."""
    return positions[:, None, :] + metres @ steps.transpose(0, 2, 1)


def heading(azimuth: np.ndarray) -> np.ndarray:
    return np.stack([np.sin(azimuth), np.cos(azimuth)], axis=-1)


def semi_axes(major: np.ndarray, minor: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
    """Per ellipse, its major and its minor semi-axis as rows, east and north."""
    return np.stack([heading(azimuth) * major[:, None], heading(azimuth - np.pi / 2) * minor[:, None]], axis=1)


def ellipse_outline(centres: np.ndarray, axes: np.ndarray) -> np.ndarray:
    """The closed ring c + a cos t + b sin t, for each centre c and its pair of conjugate semi-axes a and b."""
    turn = np.linspace(0, 2 * np.pi, ELLIPSE_VERTICES)
    circle = np.column_stack([np.ones(ELLIPSE_VERTICES), np.cos(turn), np.sin(turn)])
    outline = circle @ np.concatenate([centres[:, None], axes], axis=1)
    outline[:, -1] = outline[:, 0]
    return outline


def ray(vectors: np.ndarray, both_ways: bool = False) -> np.ndarray:
    return np.stack([-vectors * both_ways, vectors], axis=1)


def sighting_segments(positions: np.ndarray, origin: np.ndarray, target: np.ndarray) -> np.ndarray:
    """The observations of one sighting follow each other along its line.

    Where the line is observed from both ends, each end has the half nearest its instrument.
    """
    count = len(positions)
    sightings, sighting, sizes = np.unique(pair_keys(origin, target, count), return_inverse=True, return_counts=True)
    rank = np.empty(len(origin))
    rank[np.argsort(sighting, kind="stable")] = np.arange(len(origin)) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    start, end = 0.06, np.where(np.isin(pair_keys(target, origin, count), sightings), 0.485, 0.9)
    shares = start + (end - start)[:, None] * (rank[:, None] + [0.0, 1.0]) / sizes[sighting, None]
    return positions[origin, None] + shares[:, :, None] * (positions[target] - positions[origin])[:, None]
