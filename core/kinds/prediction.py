"""What a model takes and what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, Protocol

import numpy as np

# Keeps derivatives finite on a line of no length. Such lines are found and left out before they count.
TINY = 1e-30


@dataclass(frozen=True, eq=False)
class Line:
    """Vectors between stations. `chain` turns derivatives by a vector into those by its two stations' steps."""

    vector: np.ndarray
    chain: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]


class Pose(Protocol):
    """The geometry of all stations at one set of places. Arguments are arrays with one entry per observation."""

    heights: np.ndarray
    baseline_axes: np.ndarray  # columns: east, north and up at the network's centre, in the baselines' system

    def sight(self, origin: np.ndarray, target: np.ndarray, lift_origin: np.ndarray, lift_target: np.ndarray) -> Line:
        """From instrument to target, in east, north and up of the plumb line at the instrument."""

    def level_line(self, origin: np.ndarray, target: np.ndarray) -> Line:
        """As long as the horizontal distance at the mean height of the two stations."""

    def baseline(
        self, origin: np.ndarray, target: np.ndarray, lift_origin: np.ndarray, lift_target: np.ndarray
    ) -> Line:
        """From antenna to antenna, in the system in which baselines are given."""

    def grid_line(self, origin: np.ndarray, target: np.ndarray) -> Line:
        """In metres of the projection plane."""

    def coordinates(self, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """In the input's units; their derivatives (rows) by the steps (columns); and metres per unit."""

    def radius(self, origin: np.ndarray) -> np.ndarray:
        """Of the Earth, for refraction."""


@dataclass(frozen=True, eq=False)
class Rows:
    """Observations of one kind."""

    origin: np.ndarray
    target: np.ndarray
    back: np.ndarray
    fourth: np.ndarray
    component: np.ndarray
    value: np.ndarray
    instrument_height: np.ndarray
    target_height: np.ndarray

    @classmethod
    def of(cls, observations: Any, numbers: np.ndarray) -> Rows:
        """These rows of a network's `Observations`."""
        return cls(*(getattr(observations, name)[numbers] for name in cls.__annotations__))


@dataclass(frozen=True, eq=False)
class Prediction:
    """`gradients` has one array for each of origin, target, back and fourth that the kind uses.

    `terms` holds, by name, the prediction's derivative by each extra parameter that can act on it.
    """

    value: np.ndarray
    gradients: tuple[np.ndarray, ...]
    terms: dict[str, np.ndarray] = field(default_factory=dict)
    metres: np.ndarray | float = 1.0  # per unit of `value`, where that is not metres or radians


def line_of_sight(pose: Pose, rows: Rows) -> Line:
    return pose.sight(rows.origin, rows.target, rows.instrument_height, rows.target_height)


def bearing_of(line: Line) -> Prediction:
    """t = arctan(e / n), clockwise from north, with ∂t/∂(e, n) = (n, −e) / (e² + n²)."""
    east = line.vector[:, 0]
    north = line.vector[:, 1]
    gradient = np.column_stack([north, -east, np.zeros_like(east)]) / (east**2 + north**2 + TINY)[:, None]
    return Prediction(np.arctan2(east, north), line.chain(gradient))


def length_of(line: Line) -> Prediction:
    """s = |x|, with ∂s/∂x = x / s. A reading is s (1 + scale) + constant."""
    length = np.sqrt(np.einsum("ni,ni->n", line.vector, line.vector))
    terms = {"scale": length, "constant": np.ones_like(length)}
    return Prediction(length, line.chain(line.vector / (length + TINY)[:, None]), terms)
