"""What a model takes and what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..network.model import Observations

# Keeps derivatives finite on a line of no length. Such lines are found and left out before they count.
TINY = 1e-30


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
    def of(cls, observations: Observations, numbers: np.ndarray) -> Rows:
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
