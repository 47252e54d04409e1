"""A rough plan from the readings alone, which shows where a name is used for more than one point.

Recorded coordinates cannot show that by themselves, since a crew may leave made-up ones on every setup. So each setup
is plotted from its polar readings, and fitted onto those before it by the points that they share. A setup that shares
too few starts a frame of its own. Positions are complex, north + i·east, so that a bearing is their argument.
"""

from __future__ import annotations

import cmath
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations

from ..book import Sighting
from .rounds import first_face_directions

APART = 1.0  # metres between positions that cannot be one point
AGREEING = 0.1  # metres between positions that are surely one point
DRIFT = 1e-3  # of a sight's length: what errors carried along a traverse may add to APART
# These bound the time: how many shared points propose a fit, and how many points of one name a shot is compared with.
PROPOSERS = 8
NAMESAKES_COMPARED = 20


@dataclass(eq=False)
class Mark:
    """One point. Several may bear one name."""

    frame: int = -1  # none, if no distance leads to it
    position: complex = 0j
    recorded: tuple[float, float, float] | None = None  # by the first shot that has coordinates
    shots: list[tuple[int, int]] = field(default_factory=list)  # setup, and number within it


@dataclass(frozen=True)
class _Fit:
    """Puts a setup into a frame."""

    frame: int
    origin: complex
    turn: complex


class Sketch:
    def __init__(self, setups: dict[int, list[Sighting]], backsights: set[str]) -> None:
        self.marks: dict[str, list[Mark]] = {}
        # A mistake in a station or a backsight is for the adjustment to name. Splitting it would cut the network.
        self._kept_whole = backsights | {sightings[0].station for sightings in setups.values()}
        self._stated_by: dict[tuple[int, int], str] = {}
        for setup, sightings in setups.items():
            self._add(setup, sightings)

    def _add(self, setup: int, sightings: list[Sighting]) -> None:
        station = sightings[0].station
        directions = first_face_directions(sightings)
        offsets = [each.plan_distance * _unit(direction) for each, direction in zip(sightings, directions)]
        local = {station: 0j}
        for each, offset in zip(sightings, offsets):
            if not cmath.isnan(offset):
                local.setdefault(each.target, offset)
        fit = self._best_fit(local) or self._fit_by_pointing(sightings, directions)
        trusts_coordinates = fit is None and self._has_own_place(sightings)
        fit = fit or _Fit(setup, 0j, 1)
        _move(self.marks.setdefault(station, [Mark()])[0], fit.frame, fit.origin)
        for number, (each, offset) in enumerate(zip(sightings, offsets)):
            position = fit.origin + fit.turn * offset
            mark = self._mark_of(each, fit, position, trusts_coordinates)
            mark.shots.append((setup, number))
            mark.recorded = mark.recorded or each.recorded
            if not cmath.isnan(position):
                _move(mark, fit.frame, position)
        self._has_own_place(sightings)

    def _has_own_place(self, sightings: list[Sighting]) -> bool:
        """Whether the recorded coordinates put this station where no other has stood, as made-up ones do not."""
        for each in sightings:
            offset = each.plan_distance * _unit(each.direction - math.pi * each.second_face)
            if each.recorded and not cmath.isnan(offset):
                cell = round(each.recorded[0] - offset.imag), round(each.recorded[1] - offset.real)
                return self._stated_by.setdefault(cell, each.station) == each.station
        return False

    def _best_fit(self, local: dict[str, complex]) -> _Fit | None:
        """The fit on which most shared points agree. The station comes first in `local`."""
        shared = [(offset, self.marks[name][-1]) for name, offset in local.items() if name in self.marks]
        frames = Counter(mark.frame for _, mark in shared if mark.frame >= 0)
        if not frames:
            return None
        frame = frames.most_common(1)[0][0]
        pairs = [(offset, mark.position) for offset, mark in shared if mark.frame == frame]
        best, most = None, 0
        for fit, by_station in _proposals(frame, pairs):
            votes = sum(abs(fit.origin + fit.turn * offset - position) < APART for offset, position in pairs)
            if votes == len(pairs):
                return fit
            # Among many namesakes, two may be the same distance apart by chance.
            if votes > most and (by_station or votes > 2):
                best, most = fit, votes
        return best

    def _fit_by_pointing(self, sightings: list[Sighting], directions: list[float]) -> _Fit | None:
        """By the station, and a backsight that was not measured to."""
        station = self.marks.get(sightings[0].station, [Mark()])[0]
        for each, direction in zip(sightings, directions):
            target = self.marks.get(each.target, [Mark()])[-1]
            if math.isnan(each.plan_distance) and not math.isnan(direction) and target.frame == station.frame >= 0:
                bearing = cmath.phase(target.position - station.position)
                return _Fit(station.frame, station.position, _unit(bearing - direction))
        return None

    def _mark_of(self, shot: Sighting, fit: _Fit, position: complex, trusts_coordinates: bool) -> Mark:
        marks = self.marks.setdefault(shot.target, [])
        if marks and (shot.target in self._kept_whole or cmath.isnan(position)):
            return marks[-1]
        candidates = marks[-NAMESAKES_COMPARED:][::-1]
        for mark in candidates:
            if mark.frame == fit.frame and abs(mark.position - position) < APART + DRIFT * shot.plan_distance:
                return mark
        for mark in candidates:
            if mark.frame == fit.frame:
                if len(marks) == 1 and _one_reading_differs(position - fit.origin, mark.position - fit.origin):
                    return mark
            elif not (trusts_coordinates and _recorded_apart(shot, mark)):
                return mark
        marks.append(Mark())
        return marks[-1]

    def meets_another(self, name: str) -> bool:
        """Whether a point of this name lies on one of another, so that the name is wrong and not used again."""
        own = self.marks[name]
        others = (mark for other, marks in self.marks.items() if other != name for mark in marks)
        return any(
            mark.frame == each.frame and abs(mark.position - each.position) < AGREEING
            for mark in others
            for each in own[:NAMESAKES_COMPARED]
        )


def _unit(bearing: float) -> complex:
    return complex(math.cos(bearing), math.sin(bearing))


def _move(mark: Mark, frame: int, position: complex) -> None:
    if mark.frame != frame:
        mark.frame = frame
        mark.position = position


def _proposals(frame: int, pairs: list[tuple[complex, complex]]) -> Iterator[tuple[_Fit, bool]]:
    """A fit from each two points that are as far apart in the setup as in the frame, and whether one is the station."""
    # The longest sights give the best orientation, and the first are the backsights.
    longest = sorted(pairs[PROPOSERS:], key=lambda pair: -abs(pair[0]))[:PROPOSERS]
    for (offset, position), (other_offset, other_position) in combinations(pairs[:PROPOSERS] + longest, 2):
        seen = other_offset - offset
        known = other_position - position
        if abs(seen) > APART and abs(abs(seen) - abs(known)) < AGREEING:
            turn = _unit(cmath.phase(known / seen))
            yield _Fit(frame, position - turn * offset, turn), offset == 0


def _one_reading_differs(sight: complex, expected: complex) -> bool:
    """Another point would hardly share the distance or the direction: that is a mistake, and is not to be hidden."""
    if abs(abs(sight) - abs(expected)) < AGREEING:
        return True
    turn = abs(cmath.phase(sight * expected.conjugate()))
    return turn * abs(expected) < AGREEING


def _recorded_apart(shot: Sighting, mark: Mark) -> bool:
    return bool(shot.recorded and mark.recorded and math.dist(shot.recorded[:2], mark.recorded[:2]) > APART)
