"""What an instrument recorded, in metres and radians, whatever the file's format.

A reader only transcribes: it fills a `FieldBook` with readings as they stand, in the order of the file, and returns
`instruments.settling.settled(book)`. Faces, rounds, backsights, reused names and stale coordinates are dealt with
there and in `instruments.reduction`, alike for every format. What a reader cannot use, it books as follows.

    ignore     a field of a record that is otherwise used     listed
    skip       a record that the adjustment does not need     counted and named
    lose       a sound reading that cannot be used            a caution
    damage     a record that is not legible                   a caution
    guess      a convention that would change the result      a caution
    complain   a fault that leaves the whole file in doubt    the file is refused
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..errors import InputError
from ..findings import Finding, FindingType
from ..findings import field_files as about_field_files
from ..findings import reading as about_reading
from ..language import joined, say

NOTHING = math.nan


@dataclass(frozen=True)
class Sighting:
    """One pointing, as read in either face. A height that is NOTHING is unknown, and the shot counts only in plan."""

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
    rise: float = NOTHING  # from mark to mark, where the file has no zenith angle
    recorded: tuple[float, float, float] | None = None  # the target's coordinates, as computed in the field
    reversed: bool = False  # in the second face. It counts only where no zenith angle tells

    @property
    def second_face(self) -> bool:
        return self.reversed if math.isnan(self.zenith) else self.zenith > math.pi

    @property
    def plan_distance(self) -> float:
        """Without curvature, which is enough to tell points apart."""
        if not math.isnan(self.horizontal):
            return self.horizontal
        return self.slope * abs(math.sin(self.zenith))


@dataclass(frozen=True)
class Backsight:
    """The orientation of a setup. It is a pointing too, where no shot to its target was recorded."""

    line: int
    setup: int
    target: str  # empty if it has no name
    circle: float  # the reading on it, in the first face. NOTHING if it is not recorded
    azimuth: float = NOTHING  # clockwise from north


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
    backsights: list[Backsight] = field(default_factory=list)
    coordinates: dict[str, list[float]] = field(default_factory=dict)  # east, north and height, as recorded
    approximations: dict[str, list[float]] = field(default_factory=dict)  # stand in for those, to start from
    deleted: dict[str, int] = field(default_factory=dict)  # by name, the line that withdraws the shots before it
    invented: set[str] = field(default_factory=set)  # station names that the reader had to make up
    length_unit: str = ""  # as the file states it
    angle_unit: str = ""
    problems: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)  # by the sort of record
    first_skipped: int = 0
    ignored: Counter[str] = field(default_factory=Counter)  # by the sort of field
    lost: list[tuple[int, str]] = field(default_factory=list)  # line and sort
    damaged: dict[int, str] = field(default_factory=dict)  # by line, its first fault
    guesses: dict[FindingType, list[int]] = field(default_factory=dict)  # the lines that each concerns
    descriptions: dict[str, dict[int, str]] = field(default_factory=dict)  # by name, those of each line

    def ignore(self, sort: str, count: int = 1) -> None:
        self.ignored[sort] += count

    def lose(self, line: int, sort: str) -> None:
        self.lost.append((line, sort))

    def damage(self, line: int, fault: str) -> None:
        self.damaged.setdefault(line, fault)

    def guess(self, line: int, finding: FindingType) -> None:
        """The finding is made once, from the figures `file`, `line` and `count`."""
        self.guesses.setdefault(finding, []).append(line)

    def invent(self, name: str) -> str:
        self.invented.add(name)
        return name

    def skip(self, line: int, sort: str) -> None:
        self.skipped[sort] += 1
        self.first_skipped = self.first_skipped or line

    def complain(self, line: int, fault: str) -> None:
        self.problems.append(say("{file}, line {line}: {fault}", file=self.name, line=line, fault=fault))

    def place(self, name: str, coordinates: list[float], overrule: bool) -> None:
        """Plan and height are kept apart, since either may be missing. The first stays, unless `overrule`."""
        if all(map(math.isnan, coordinates)):
            return
        known = self.coordinates.setdefault(name, [NOTHING] * 3)
        for part in (slice(0, 2), slice(2, 3)):
            if not any(map(math.isnan, coordinates[part])) and (overrule or math.isnan(known[part][0])):
                known[part] = coordinates[part]

    def describe(self, name: str, line: int, text: str) -> None:
        """A point's description or code. Its line is that of the shot, if it comes with one."""
        if text := text.strip():
            self.descriptions.setdefault(name, {}).setdefault(line, text)

    def description_of(self, name: str) -> str:
        """The first that was not withdrawn. Later ones tend to say what the shot was for, such as “check”."""
        texts = self.descriptions.get(name, {})
        lines = [line for line in texts if line >= self.deleted.get(name, 0)]
        return texts[min(lines)] if lines else ""

    def omissions(self) -> list[Finding]:
        """The records that take no part."""
        findings = []
        if self.damaged:
            faults = [
                say("line {line} ({fault})", line=line, fault=fault) for line, fault in sorted(self.damaged.items())
            ]
            findings.append(about_field_files.RECORDS_DAMAGED(file=self.name, count=len(faults), faults=faults))
        if self.lost:
            sorts = _tally(Counter(sort for _, sort in self.lost))
            findings.append(about_field_files.READINGS_UNUSED(file=self.name, line=min(self.lost)[0], sorts=sorts))
        if self.skipped:
            count = sum(self.skipped.values())
            sorts = _tally(self.skipped)
            findings.append(about_reading.RECORDS_SKIPPED(count=count, line=self.first_skipped, sorts=sorts))
        return findings

    def remarks(self) -> list[Finding]:
        """All that the reader has to tell."""
        findings = list(dict.fromkeys(self.findings))
        findings += [make(file=self.name, line=min(lines), count=len(lines)) for make, lines in self.guesses.items()]
        findings += self.omissions()
        if self.ignored:
            findings.append(about_field_files.FIELDS_UNUSED(file=self.name, sorts=_tally(self.ignored)))
        return findings


def _tally(counts: Counter[str]) -> list[str]:
    return [say("{sort} ({count:,})", sort=sort, count=count) for sort, count in counts.most_common()]


def no_observations(file: str, omissions: Iterable[Finding]) -> InputError:
    """The error for a file that gives none, with what was left out of it."""
    reasons = joined((say("{reason} ", reason=finding.text) for finding in omissions), "")
    return InputError(
        say(
            "{file} holds no observations. {reasons}Export the measurements, not only the coordinates.",
            file=file,
            reasons=reasons,
        )
    )
