"""Models of how two lines, origin → target and back → fourth, lie to each other. Each is zero where it holds."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from .declaration import PLAN, SPACE, Element, Kind, KindTraits, Proposal
from .prediction import TINY, Line, Pose, Prediction, Rows

# Keeps the gap finite between lines that are parallel, where it has no direction.
PARALLEL = 1e-12


def _space_line(pose: Pose, origin: np.ndarray, target: np.ndarray) -> Line:
    """In east, north and up at the network's centre, so that both lines have the same axes."""
    line = pose.baseline(origin, target, np.zeros(len(origin)), np.zeros(len(origin)))
    return Line(line.vector @ pose.baseline_axes, lambda gradient: line.chain(gradient @ pose.baseline_axes.T))


def _unit(line: Line) -> Line:
    length = np.linalg.norm(line.vector, axis=1, keepdims=True) + TINY
    unit = line.vector / length
    return Line(unit, lambda by: line.chain((by - unit * (by * unit).sum(axis=1, keepdims=True)) / length))


def _both(pose: Pose, rows: Rows, in_space: bool) -> tuple[Line, Line]:
    first, second = (
        _unit(_space_line(pose, *ends) if in_space else pose.grid_line(*ends))
        for ends in ((rows.origin, rows.target), (rows.back, rows.fourth))
    )
    return first, second


def cross(pose: Pose, rows: Rows, in_space: bool) -> Prediction:
    """One component of the cross product of their directions: in plan, the sine of the angle between them."""
    first, second = _both(pose, rows, in_space)
    axis = np.eye(3)[rows.component if in_space else np.full(len(rows.origin), 2)]
    by_first, by_second = np.cross(second.vector, axis), np.cross(axis, first.vector)
    return Prediction((first.vector * by_first).sum(axis=1), (*first.chain(by_first), *second.chain(by_second)))


def dot(pose: Pose, rows: Rows, in_space: bool) -> Prediction:
    """The cosine of the angle between them."""
    first, second = _both(pose, rows, in_space)
    return Prediction(
        (first.vector * second.vector).sum(axis=1), (*first.chain(second.vector), *second.chain(first.vector))
    )


def gap(pose: Pose, rows: Rows) -> Prediction:
    """The signed distance at which they pass each other."""
    first, second = _both(pose, rows, True)
    link = _space_line(pose, rows.origin, rows.back)
    normal = np.cross(first.vector, second.vector)
    size = np.linalg.norm(normal, axis=1, keepdims=True) + PARALLEL
    normal /= size
    value = (link.vector * normal).sum(axis=1)
    by_normal = (link.vector - normal * value[:, None]) / size
    origin, target = first.chain(np.cross(second.vector, by_normal))
    back, fourth = second.chain(np.cross(by_normal, first.vector))
    by_origin, by_back = link.chain(normal)
    return Prediction(value, (origin + by_origin, target, back + by_back, fourth))


def _relation(kind: Kind, predict: Callable[[Pose, Rows], Prediction], in_space: bool) -> KindTraits:
    return KindTraits(
        kind,
        label="",
        short_name="",
        synonyms="",
        element=Element.RELATION,
        angular=False,
        axes=SPACE if in_space else PLAN,
        predict=predict,
        variance=None,
        parameters=(),
        lifted=False,
        sighted=False,
        on_grid=not in_space,
        reciprocal_sign=0,
        proposal=Proposal.NEVER,
        gama_element="",
    )


RELATIONS = (
    _relation(Kind.PLAN_CROSS, partial(cross, in_space=False), in_space=False),
    _relation(Kind.PLAN_DOT, partial(dot, in_space=False), in_space=False),
    _relation(Kind.SPACE_CROSS, partial(cross, in_space=True), in_space=True),
    _relation(Kind.SPACE_DOT, partial(dot, in_space=True), in_space=True),
    _relation(Kind.SPACE_GAP, gap, in_space=True),
)
