"""Looks for the station that a grossly wrong sighting was really aimed at."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...kinds import Kind
from ...solving.equations import Equations
from ...solving.solution import Solution

MOST_SIGHTINGS = 30  # each is tried against every station
# Generous, since the other station's own coordinates are uncertain too.
FITS_WITHIN = 6.0  # sigmas


@dataclass(frozen=True, eq=False)
class Misnamed:
    rows: np.ndarray  # in the network
    fitting: int  # the station
    swapped: bool = False


def find_misnamed(clean: Solution, suspects: list[int]) -> list[Misnamed]:
    """The sightings whose readings all fit one other station, and one only.

    `clean` is the solution without the `suspects`, which are rows of the network.
    """
    observations = clean.network.observations
    unknowns = clean.selection.unknowns
    state = clean.estimate.state
    sightings: dict[tuple[int, int], list[int]] = {}
    for row in suspects:
        oriented = observations.direction_set[row] < 0 or unknowns.of_set[observations.direction_set[row]] >= 0
        if observations.kind[row] != Kind.COORDINATE and oriented:
            sightings.setdefault((observations.origin[row], observations.target[row]), []).append(row)
    found: dict[tuple[int, int], Misnamed] = {}
    pose = clean.start.frame.pose(state.places)
    known = unknowns.measured | clean.control.fixed
    for (origin, target), rows in list(sightings.items())[:MOST_SIGHTINGS]:
        needed = observations.measured_axes[rows].any(axis=0)
        others = np.setdiff1d(np.flatnonzero(known[:, needed].all(axis=1)), [origin, target, *observations.back[rows]])
        if not len(others) or not known[origin, needed].all():
            continue
        trial = replace(observations.take(np.tile(rows, len(others))), target=np.repeat(others, len(rows)))
        misclosure = Equations(trial, np.arange(len(trial)), unknowns, clean.refraction).linearise(pose, state)[1]
        fitting = others[(np.abs(misclosure.reshape(len(others), -1)) < FITS_WITHIN * clean.sigma[rows]).all(axis=1)]
        if len(fitting) == 1:
            found[origin, target] = Misnamed(np.array(rows), int(fitting[0]))
    return [
        replace(entry, swapped=(origin, entry.fitting) in found and found[origin, entry.fitting].fitting == target)
        for (origin, target), entry in found.items()
    ]
