"""A geometric condition that the stations are known to meet."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError

# kind: (what it says, the fewest stations, the most)
CONSTRAINT_KINDS = {
    "distance": ("Known distance", 2, 2),
    "bearing": ("Known grid bearing", 2, 2),
    "azimuth": ("Known azimuth from true north", 2, 2),
    "equal_heights": ("Equal heights", 2, 1000),
    "collinear": ("On one straight line", 3, 1000),
    "parallel": ("Two parallel lines", 4, 4),
    "perpendicular": ("Two perpendicular lines", 4, 4),
    "intersecting": ("Two lines that meet in space", 4, 4),
}
VALUED = ("distance", "bearing", "azimuth")


@dataclass(frozen=True)
class Constraint:
    """Two lines are given as four stations, and may share one."""

    kind: str
    stations: tuple[str, ...]
    value: float | None = None  # metres or radians
    in_space: bool = False  # otherwise it holds in plan

    def __post_init__(self) -> None:
        object.__setattr__(self, "stations", tuple(self.stations))
        if self.kind not in CONSTRAINT_KINDS:
            raise InputError(f"“{self.kind}” is no kind of constraint. Use one of: {', '.join(CONSTRAINT_KINDS)}.")
        _, fewest, most = CONSTRAINT_KINDS[self.kind]
        names, two_lines = self.stations, fewest == 4
        if not fewest <= len(names) <= most:
            wanted = f"{fewest} or more" if most > fewest else fewest
            raise InputError(f"The constraint {self} has {len(names)} stations. Give {wanted}.")
        if len(set(names)) < len(names) - two_lines or (two_lines and (names[0] == names[1] or names[2] == names[3])):
            raise InputError(f"The constraint {self} names a station twice. Correct it.")
        if self.kind in VALUED and (
            self.value is None or not math.isfinite(self.value) or (self.kind == "distance" and self.value <= 0)
        ):
            raise InputError(f"The constraint {self} has no usable value. Give it one.")

    def __str__(self) -> str:
        return f"{self.kind.replace('_', ' ')} {', '.join(self.stations)}" + (" in space" if self.in_space else "")
