"""Means the sightings that a table lists in both faces, so that collimation and index errors cancel."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import fmean, median_low

import numpy as np

from ...kinds import IS_ANGULAR, Kind, trait
from ..instruments.reduction import WILD_ANGLE, WILD_LENGTH

_SERIES = (
    "kind",
    "setup",
    "target",
    "back",
    "direction_set",
    "group",
    "instrument_height",
    "target_height",
    "sideshot",
)


def mean_faces(part: dict[str, np.ndarray], turned: np.ndarray) -> np.ndarray:
    """Writes each mean into the row of its first reading, and returns which rows remain.

    `turned` are the rows that were brought into the first face. A sighting in one face only stays as it is.
    """
    kept = np.ones(len(part["kind"]), dtype=bool)
    zenith = part["kind"] == Kind.ZENITH_ANGLE
    beyond = zenith & (np.nan_to_num(part["value"]) > np.pi)
    second = np.where(zenith, beyond, part["face"] == 2)
    second[turned] = True
    if not second.any():
        return kept
    values = np.where(beyond, math.tau - part["value"], part["value"])
    series = _series(part)
    both = {key[1:3] for key, rows in series.items() if second[rows].any() and not second[rows].all()}
    for (kind, setup, target, *_), rows in series.items():
        if (setup, target) not in both:
            continue
        angular = bool(IS_ANGULAR[kind])
        close = _close_together({row: float(values[row]) for row in rows}, angular)
        faces = [[row for row in close if second[row] == face] for face in (False, True)]
        if all(faces) or (len(close) > 1 and not angular):
            _write_mean(part, close, [face for face in faces if face])
            kept[list(close)[1:]] = False
    return kept


def _series(part: dict[str, np.ndarray]) -> dict[tuple, list[int]]:
    """The rows of each quantity that one setup has read. Rows that are means already take no part."""
    usable = trait("sighted")[part["kind"]] & part["enabled"] & np.isfinite(part["value"]) & (part["readings"] <= 1)
    # A faulty sigma must stay in its row, to be refused there.
    rows = np.flatnonzero(usable & (np.nan_to_num(part["sigma"], nan=1.0) > 0))
    lifted = trait("lifted")[part["kind"]]
    columns = [part[name] * lifted if name.endswith("height") else part[name] for name in _SERIES]
    columns.append(np.isfinite(part["sigma"]))
    series = defaultdict(list)
    for row, key in zip(rows.tolist(), zip(*(column[rows].tolist() for column in columns))):
        series[key].append(row)
    return series


def _close_together(readings: dict[int, float], angular: bool) -> dict[int, float]:
    """Without the wild readings, which the adjustment is to see. Angles are brought to one side of the zero."""
    middle = median_low(readings.values())
    gaps = {
        row: math.remainder(value - middle, math.tau) if angular else value - middle for row, value in readings.items()
    }
    return {row: middle + gap for row, gap in gaps.items() if abs(gap) < (WILD_ANGLE if angular else WILD_LENGTH)}


def _write_mean(part: dict[str, np.ndarray], readings: dict[int, float], faces: list[list[int]]) -> None:
    """Each face counts half, however often it was read. A stated sigma is that of one reading, and is propagated."""
    first, *others = readings
    mean = fmean(fmean(readings[row] for row in face) for face in faces)
    rounds = [fmean(readings[row] for row in pair) for pair in zip(*faces)]
    variance = sum((part["sigma"][row] / (len(face) * len(faces))) ** 2 for face in faces for row in face)
    part["value"][first] = mean % math.tau if IS_ANGULAR[part["kind"][first]] else mean
    part["sigma"][first] = math.sqrt(variance)
    part["spread"][first] = max(rounds) - min(rounds) if len(rounds) > 1 else math.nan
    part["readings"][first] = len(readings)
    part["further_rows"][first] = " ".join(str(part["row"][row]) for row in others)
