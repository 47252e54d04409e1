"""One small vectorised model per observation kind: its prediction, and the derivatives by the stations' steps."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..network.kinds import DISTANCES, Kind
from . import line_relations
from .frames import Line, Pose
from .prediction import TINY, Prediction, Rows


def _sight(pose: Pose, rows: Rows) -> Line:
    return pose.sight(rows.origin, rows.target, rows.instrument_height, rows.target_height)


def _bearing(line: Line) -> Prediction:
    east, north = line.vector[:, 0], line.vector[:, 1]
    gradient = np.column_stack([north, -east, np.zeros_like(east)]) / (east**2 + north**2 + TINY)[:, None]
    return Prediction(np.arctan2(east, north), line.chain(gradient))


def _length(line: Line) -> Prediction:
    length = np.sqrt(np.einsum("ni,ni->n", line.vector, line.vector))
    terms = {"scale": length, "constant": np.ones_like(length)}
    return Prediction(length, line.chain(line.vector / (length + TINY)[:, None]), terms)


def azimuth(pose: Pose, rows: Rows) -> Prediction:
    """Also a direction, before its set's orientation is taken off."""
    return _bearing(_sight(pose, rows))


def angle(pose: Pose, rows: Rows) -> Prediction:
    fore, back = azimuth(pose, rows), azimuth(pose, replace(rows, target=rows.back))
    gradients = fore.gradients[0] - back.gradients[0], fore.gradients[1], -back.gradients[1]
    return Prediction(fore.value - back.value, gradients)


def distance(pose: Pose, rows: Rows) -> Prediction:
    return _length(pose.level_line(rows.origin, rows.target))


def slope_distance(pose: Pose, rows: Rows) -> Prediction:
    return _length(_sight(pose, rows))


def zenith_angle(pose: Pose, rows: Rows) -> Prediction:
    """Refraction lifts the line of sight by k s / 2R. A reading past 180° is one in the second face."""
    line = _sight(pose, rows)
    east, north, up = line.vector.T
    level = np.hypot(east, north)
    lean = up / (level + TINY)
    face = np.where(rows.value > np.pi, -1.0, 1.0)
    gradient = np.column_stack([east * lean, north * lean, -level]) * (face / (level**2 + up**2 + TINY))[:, None]
    bending = -face * level / (2 * pose.radius(rows.origin))
    return Prediction(face * np.arctan2(level, up), line.chain(gradient), {"refraction": bending})


def height_difference(pose: Pose, rows: Rows) -> Prediction:
    up = np.tile([0.0, 0.0, 1.0], (len(rows.origin), 1))
    rise = pose.heights[rows.target] - pose.heights[rows.origin]
    return Prediction(rise, (-up, up), {"scale": rise})


def baseline(pose: Pose, rows: Rows) -> Prediction:
    line = pose.baseline(rows.origin, rows.target, rows.instrument_height, rows.target_height)
    chosen = np.eye(3)[rows.component]
    value = (line.vector * chosen).sum(axis=1)
    turns = np.cross(line.vector, chosen) @ pose.baseline_axes
    terms = {"scale": value, "rotation_east": turns[:, 0], "rotation_north": turns[:, 1], "rotation_up": turns[:, 2]}
    return Prediction(value, line.chain(chosen), terms)


def grid_bearing(pose: Pose, rows: Rows) -> Prediction:
    return _bearing(pose.grid_line(rows.origin, rows.target))


def grid_distance(pose: Pose, rows: Rows) -> Prediction:
    return _length(pose.grid_line(rows.origin, rows.target))


def coordinate(pose: Pose, rows: Rows) -> Prediction:
    value, slopes, metres = (
        part[np.arange(len(rows.origin)), rows.component] for part in pose.coordinates(rows.origin)
    )
    return Prediction(value, (slopes * metres[:, None],), metres=metres)


MODELS: dict[Kind, Callable[[Pose, Rows], Prediction]] = {
    Kind.DIRECTION: azimuth,
    Kind.ANGLE: angle,
    Kind.AZIMUTH: azimuth,
    Kind.DISTANCE: distance,
    Kind.SLOPE_DISTANCE: slope_distance,
    Kind.ZENITH_ANGLE: zenith_angle,
    Kind.HEIGHT_DIFFERENCE: height_difference,
    Kind.BASELINE: baseline,
    Kind.GRID_BEARING: grid_bearing,
    Kind.GRID_DISTANCE: grid_distance,
    Kind.COORDINATE: coordinate,
    Kind.PLAN_CROSS: partial(line_relations.cross, in_space=False),
    Kind.PLAN_DOT: partial(line_relations.dot, in_space=False),
    Kind.SPACE_CROSS: partial(line_relations.cross, in_space=True),
    Kind.SPACE_DOT: partial(line_relations.dot, in_space=True),
    Kind.SPACE_GAP: line_relations.gap,
}

# The parameters that each choice in `Instrument.estimate` brings, and the kinds that they act on.
EXTRA_PARAMETERS = {
    "scale": (("scale",), (*DISTANCES, Kind.HEIGHT_DIFFERENCE, Kind.BASELINE)),
    "constant": (("constant",), DISTANCES),
    "refraction": (("refraction",), (Kind.ZENITH_ANGLE,)),
    "rotation": (("rotation_east", "rotation_north", "rotation_up"), (Kind.BASELINE,)),
}


def wrapped(angle: np.ndarray) -> np.ndarray:
    """Into ±π, leaving small angles exactly as they are."""
    return angle - 2 * np.pi * np.round(angle / (2 * np.pi))
