"""What an instrument recorded, in metres and radians, whatever the file's format."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field

from ..findings import Finding

NOTHING = math.nan


@dataclass(frozen=True)
class Sighting:
    line: int
    setup: int  # sightings with one number share the circle's zero
    station: str
    target: str
    instrument_height: float
    target_height: float
    direction: float = NOTHING
    zenith: float = NOTHING
    slope: float = NOTHING
    horizontal: float = NOTHING

    @property
    def second_face(self) -> bool:
        return self.zenith > math.pi


@dataclass(frozen=True)
class Levelled:
    line: int
    origin: str
    target: str
    rises: tuple[float, ...]  # one per pair of staff readings
    length: float
    further_lines: tuple[int, ...] = ()  # of its other staff readings


@dataclass(eq=False)
class FieldBook:
    name: str
    sightings: list[Sighting] = field(default_factory=list)
    levelled: list[Levelled] = field(default_factory=list)
    coordinates: dict[str, list[float]] = field(default_factory=dict)
    invented: set[str] = field(default_factory=set)  # station names that the reader had to make up
    length_unit: str = ""  # as the file states it
    angle_unit: str = ""
    problems: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)  # by the sort of record
    first_skipped: int = 0

    def skip(self, line: int, sort: str) -> None:
        self.skipped[sort] += 1
        self.first_skipped = self.first_skipped or line

    def complain(self, line: int, fault: str) -> None:
        self.problems.append(f"{self.name}, line {line}: {fault}")

    def place(self, name: str, coordinates: list[float], overrule: bool) -> None:
        if all(map(math.isnan, coordinates)):
            return
        known = self.coordinates.setdefault(name, [NOTHING] * 3)
        for part in (slice(0, 2), slice(2, 3)):
            if not any(map(math.isnan, coordinates[part])) and (overrule or math.isnan(known[part][0])):
                known[part] = coordinates[part]
