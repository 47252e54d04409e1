"""Sorts the rows that are marked as sideshots into shots, and gives each shot's point a starting place."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ..kinds import Element
from ..network.model import Observations
from .selection import COINCIDENT
from .solution import Solution

_BEARINGS = (Element.DIRECTION, Element.ANGLE, Element.BEARING)


def shot_numbers(observations: Observations, rows: np.ndarray) -> np.ndarray:
    """Per row, its shot, numbered in the order of the input.

    A line of the input that holds several readings is one shot. For readings on lines of their own, see `_repeats`.
    """
    lines = list(zip(*(getattr(observations, name)[rows].tolist() for name in ("source", "origin", "target", "row"))))
    element = observations.element[rows]
    quantities = np.where(np.isin(element, _BEARINGS), Element.BEARING, element).tolist()
    readings = Counter(lines)
    sightings = defaultdict(list)
    for place, line in enumerate(lines):
        if readings[line] == 1:
            sightings[line[:3]].append(place)
    keys: list[tuple] = list(lines)
    for sighting, places in sightings.items():
        for place, repeat in zip(places, _repeats([quantities[place] for place in places])):
            keys[place] = (sighting, repeat)
    shots: dict[tuple, int] = {}
    return np.array([shots.setdefault(key, len(shots)) for key in keys], dtype=int)


def _repeats(quantities: list[int]) -> list[int]:
    """To which shot from one station to one target each reading belongs.

    If there are as many of each quantity, the second distance goes with the second direction, however they are
    sorted. Otherwise a shot ends where one of its quantities comes again.
    """
    are_complete = len(set(Counter(quantities).values())) == 1
    seen: Counter[int] = Counter()
    repeats = []
    ended = 0
    for quantity in quantities:
        if seen[quantity] and not are_complete:
            seen.clear()
            ended += 1
        repeats.append(ended + seen[quantity])
        seen[quantity] += 1
    return repeats


def polar_steps(solution: Solution, rows: np.ndarray, shot: np.ndarray) -> np.ndarray:
    """Per shot, roughly the metres east, north and up from its station to its point. NaN for what it does not give."""
    observations = solution.network.observations
    state = solution.estimate.state
    count = shot.max(initial=-1) + 1
    element = observations.element[rows]
    plane = solution.start.frame.to_plane(state.places)
    to_back = plane[observations.back[rows]] - plane[observations.origin[rows]]
    value = observations.value[rows] + np.append(state.orientations, 0.0)[observations.direction_set[rows]]
    value += np.where(element == Element.ANGLE, np.arctan2(to_back[:, 0], to_back[:, 1]), 0.0)

    def per_shot(values: np.ndarray, chosen: np.ndarray) -> np.ndarray:
        found = np.full(count, np.nan)
        found[shot[chosen]] = values[chosen]
        return found

    bearing = per_shot(value, np.isin(element, _BEARINGS))
    level, slope, zenith, rise = (
        per_shot(value, element == each)
        for each in (Element.LEVEL_LENGTH, Element.SLOPE_LENGTH, Element.ZENITH, Element.RISE)
    )
    lift = observations.instrument_height[rows] - observations.target_height[rows]
    lift = per_shot(lift, np.isin(element, (Element.SLOPE_LENGTH, Element.ZENITH)))
    with np.errstate(divide="ignore", invalid="ignore"):
        sine = np.abs(np.sin(zenith))
        level = _first_known(level, slope * sine, np.sqrt(slope**2 - (rise - lift) ** 2))
        rise = _first_known(rise, slope * np.cos(zenith) + lift, level * np.cos(zenith) / sine + lift)
    level[level < COINCIDENT] = np.nan
    steps = np.column_stack([level * np.sin(bearing), level * np.cos(bearing), rise])
    is_vector = element == Element.VECTOR
    vectors = np.column_stack(
        [per_shot(value, is_vector & (observations.component[rows] == axis)) for axis in range(3)]
    )
    return _first_known(vectors @ solution.start.baseline_axes, steps)


def _first_known(*choices: np.ndarray) -> np.ndarray:
    found = np.full(choices[0].shape, np.nan)
    for choice in reversed(choices):
        found = np.where(np.isfinite(choice), choice, found)
    return found
