"""The observation kinds, and what each one measures."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

AXES = ("east", "north", "height")
GEOCENTRIC_AXES = ("x", "y", "z")


class Kind(IntEnum):
    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    DISTANCE = 3
    SLOPE_DISTANCE = 4
    ZENITH_ANGLE = 5
    HEIGHT_DIFFERENCE = 6
    BASELINE = 7
    GRID_BEARING = 8
    GRID_DISTANCE = 9
    COORDINATE = 10
    # Only constraints have these: see `geometry.line_relations`.
    PLAN_CROSS = 11
    PLAN_DOT = 12
    SPACE_CROSS = 13
    SPACE_DOT = 14
    SPACE_GAP = 15


_PLAN, _HEIGHT, _SPACE = (True, True, False), (False, False, True), (True, True, True)

# kind: (is an angle, the axes it measures, its short name on the map)
_TRAITS = {
    Kind.DIRECTION: (True, _PLAN, "Hz"),
    Kind.ANGLE: (True, _PLAN, "Ang"),
    Kind.AZIMUTH: (True, _PLAN, "Az"),
    Kind.DISTANCE: (False, _PLAN, "HD"),
    Kind.SLOPE_DISTANCE: (False, _SPACE, "SD"),
    Kind.ZENITH_ANGLE: (True, _SPACE, "V"),
    Kind.HEIGHT_DIFFERENCE: (False, _HEIGHT, "dH"),
    Kind.BASELINE: (False, _SPACE, "GNSS"),
    Kind.GRID_BEARING: (True, _PLAN, "Brg"),
    Kind.GRID_DISTANCE: (False, _PLAN, "GD"),
    Kind.COORDINATE: (False, _SPACE, "Ctl"),  # narrowed row by row to its component
    **dict.fromkeys((Kind.PLAN_CROSS, Kind.PLAN_DOT), (False, _PLAN, "")),
    **dict.fromkeys((Kind.SPACE_CROSS, Kind.SPACE_DOT, Kind.SPACE_GAP), (False, _SPACE, "")),
}

# Each of these is indexed by an array of kinds.
NAMES = np.array([kind.name.lower() for kind in Kind], dtype=object)
IS_ANGULAR = np.array([_TRAITS[kind][0] for kind in Kind])
MEASURED_AXES = np.array([_TRAITS[kind][1] for kind in Kind])
SHORT_NAMES = np.array([_TRAITS[kind][2] for kind in Kind], dtype=object)

OBSERVED_NAMES = tuple(NAMES[: Kind.COORDINATE])
DISTANCES = (Kind.DISTANCE, Kind.SLOPE_DISTANCE, Kind.GRID_DISTANCE)
