"""A map layer as arrays."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np


@dataclass(frozen=True, eq=False)
class Layer:
    name: str
    title: str
    columns: Mapping[str, np.ndarray]  # of numbers (NaN is NULL) or of text
    geometry: str = ""  # POINT, LINESTRING, POLYGON, or none
    points: np.ndarray = field(default_factory=lambda: np.empty((0, 1, 2)))  # per feature; NaN for no geometry

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))
