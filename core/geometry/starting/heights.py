"""Starting heights, from levelling, zenith angles, baselines and slope distances."""

from __future__ import annotations

import heapq
from collections import defaultdict
from statistics import median_low

import numpy as np

from ...kinds import Element
from ...network.model import Observations
from ..frames import MEAN_EARTH_RADIUS

Baselines = tuple[np.ndarray, np.ndarray]  # the first row of each, and its east, north and up
Rises = dict[int, list[tuple[int, float]]]

USUAL_REFRACTION = 0.13


def of_same_line(observations: Observations, rows: np.ndarray, others: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each of `rows`, the value of one of `others` with the same origin and target, or NaN."""
    lines = zip(observations.origin[others].tolist(), observations.target[others].tolist())
    found = dict(zip(lines, values.tolist()))
    wanted = zip(observations.origin[rows].tolist(), observations.target[rows].tolist())
    return np.array([found.get(line, np.nan) for line in wanted])


def _rises(
    observations: Observations, rows: np.ndarray, baselines: Baselines, plane: np.ndarray, curved: bool
) -> Rises:
    """By station: each neighbour, and how much higher it is."""
    element, value = observations.element[rows], observations.value
    levelled, zeniths = rows[element == Element.RISE], rows[element == Element.ZENITH]
    slopes = rows[element == Element.SLOPE_LENGTH]
    slope = of_same_line(observations, zeniths, slopes, value[slopes])
    level = np.hypot(*(plane[observations.target[zeniths], :2] - plane[observations.origin[zeniths], :2]).T)
    sine = np.abs(np.sin(value[zeniths]))
    slope = np.where(np.isfinite(slope), slope, level / np.where(sine > 0.01, sine, np.nan))
    sighted = slope * np.cos(value[zeniths]) + curved * (1 - USUAL_REFRACTION) * (slope * sine) ** 2 / (
        2 * MEAN_EARTH_RADIUS
    )
    lifted = np.append(zeniths, baselines[0])
    rise = (
        np.append(sighted, baselines[1][:, 2])
        + observations.instrument_height[lifted]
        - observations.target_height[lifted]
    )
    used, rise = np.append(levelled, lifted), np.append(value[levelled], rise)
    used, rise = used[np.isfinite(rise)], rise[np.isfinite(rise)]
    rises: Rises = defaultdict(list)
    for origin, target, step in zip(
        observations.origin[used].tolist(), observations.target[used].tolist(), rise.tolist()
    ):
        rises[origin].append((target, step))
        rises[target].append((origin, -step))
    return rises


def _spread(rises: Rises, heights: np.ndarray, sources: list[int]) -> None:
    """The best-tied station goes next and takes the median, so that a blunder is outvoted where it can be."""
    guesses: dict[int, list[float]] = defaultdict(list)
    queue: list[tuple[int, int]] = []

    def announce(station: int) -> None:
        for neighbour, step in rises.get(station, ()):
            if np.isnan(heights[neighbour]):
                guesses[neighbour].append(heights[station] + step)
                heapq.heappush(queue, (-len(guesses[neighbour]), neighbour))

    for station in sources:
        announce(station)
    while queue:
        _, station = heapq.heappop(queue)
        if np.isnan(heights[station]):
            heights[station] = median_low(guesses[station])
            announce(station)


def spread_heights(
    observations: Observations, rows: np.ndarray, baselines: Baselines, plane: np.ndarray, curved: bool
) -> None:
    rises = _rises(observations, rows, baselines, plane, curved)
    _spread(rises, plane[:, 2], [station for station in rises if np.isfinite(plane[station, 2])])


def start_heights(
    observations: Observations,
    rows: np.ndarray,
    baselines: Baselines,
    plane: np.ndarray,
    curved: bool,
    wanted: np.ndarray,
    project_height: float,
) -> None:
    """Start each part that no known height reaches from the project height. The datum decides its fate."""
    if not np.isnan(plane[wanted, 2]).any():
        return
    rises = _rises(observations, rows, baselines, plane, curved)
    _spread(rises, plane[:, 2], [station for station in rises if np.isfinite(plane[station, 2])])
    for station in rises:
        if np.isnan(plane[station, 2]):
            plane[station, 2] = project_height
            _spread(rises, plane[:, 2], [station])


def heights_from_slopes(observations: Observations, rows: np.ndarray, plane: np.ndarray) -> None:
    """A slope distance over a known level distance gives a rise but not its sign: the others vote on that."""
    slopes = rows[observations.element[rows] == Element.SLOPE_LENGTH]
    origin, target = observations.origin[slopes], observations.target[slopes]
    rise = np.sqrt(
        np.maximum(observations.value[slopes] ** 2 - ((plane[target, :2] - plane[origin, :2]) ** 2).sum(axis=1), 0)
    )
    lift = observations.instrument_height[slopes] - observations.target_height[slopes]
    choices: dict[int, list[tuple[float, float]]] = defaultdict(list)
    for near, far, sign in ((origin, target, 1), (target, origin, -1)):
        base = plane[near, 2] + sign * lift
        for row in np.flatnonzero(np.isfinite(base + rise) & np.isnan(plane[far, 2]) & (rise > 0)):
            choices[far[row]].append((base[row] + rise[row], base[row] - rise[row]))
    for station, pairs in choices.items():
        options = np.array(pairs)
        misfit = np.abs(options.reshape(-1, 1, 1) - options).min(axis=2).sum(axis=1)
        plane[station, 2] = options.ravel()[misfit.argmin()]
