"""Brings the directions of one setup into the first face, and onto one circle."""

from __future__ import annotations

import math
from dataclasses import replace
from statistics import fmean, median

from ...network.units import DEGREE
from ..book import Sighting

# Readings of one target that differ by more than this are not of one pointing.
WILD_ANGLE = 0.05 * DEGREE


def wrapped(angle: float) -> float:
    return math.remainder(angle, math.tau)


def with_faces(sightings: list[Sighting]) -> list[Sighting]:
    """Without a zenith angle, the second face shows as a direction half a circle from the target's first."""
    first: dict[str, float] = {}
    found = []
    for each in sightings:
        if not math.isnan(each.direction):
            direction = each.direction - math.pi * each.second_face
            gap = wrapped(direction - first.setdefault(each.target, direction))
            if math.isnan(each.zenith) and abs(gap) > math.pi - WILD_ANGLE:
                each = replace(each, reversed=not each.reversed)
        found.append(each)
    return found


def first_face_directions(sightings: list[Sighting]) -> list[float]:
    """On the first round's circle, even if the circle was turned between rounds."""
    values = [each.direction - math.pi * each.second_face for each in sightings]
    known: dict[str, float] = {}
    turn = 0.0
    for half in _half_rounds(sightings):
        gaps = [values[number] - turn - known[target] for target, number in half.items() if target in known]
        gaps = [wrapped(gaps[0]) + wrapped(gap - gaps[0]) for gap in gaps]
        # One target alone cannot tell a turned circle from a wrong name.
        if len(gaps) > 1 and abs(median(gaps)) > WILD_ANGLE and max(gaps) - min(gaps) < WILD_ANGLE:
            turn += fmean(gaps)
        for target, number in half.items():
            values[number] -= turn
            known.setdefault(target, values[number])
    return values


def _half_rounds(sightings: list[Sighting]) -> list[dict[str, int]]:
    """Runs in one face in which no target recurs, as the number of each target's sighting."""
    halves: list[dict[str, int]] = []
    face = None
    for number, each in enumerate(sightings):
        if math.isnan(each.direction):
            continue
        if each.second_face != face or each.target in halves[-1]:
            halves.append({})
        face = each.second_face
        halves[-1][each.target] = number
    return halves
