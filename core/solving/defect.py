"""Finds the datum defect: the motions of each connected part that its observations and control cannot see."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..estimation.datum import best_to_hold
from ..estimation.matrices import submatrix, with_values
from ..geometry.frames import FlatFrame, Frame
from ..kinds import ELEMENT, Element
from ..language import say
from .equations import Unknowns

# A unit motion that changes the observations by less than this, as a displacement, is unseen.
UNSEEN = 1e-9
# A row whose gradient is shorter than this measures no coordinate that is unknown.
NO_GRADIENT = 1e-12
# A part is said to rotate, tilt or change scale if that makes up more than this of a unit motion.
NOTABLE_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class Part:
    """Unknowns that observations tie together. Fixed stations tie nothing together."""

    unknowns: np.ndarray  # ascending, so that the `coordinates` come first
    coordinates: np.ndarray
    rows: np.ndarray  # kept only if it has a defect
    rigid: bool  # see `Frame.motions`
    motions: np.ndarray  # the unseen ones, with one row for each of `unknowns`

    @property
    def defect(self) -> int:
        return int(self.motions.shape[1])


def gradient_lengths(jacobian: sparse.csr_matrix, unknowns: Unknowns) -> np.ndarray:
    """‖Aᵢ‖ over the coordinates: the most that a metre's displacement changes each row."""
    return np.sqrt(_squared(jacobian) @ ~unknowns.is_nuisance)


def _squared(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    return sparse.csr_matrix((matrix.data**2, matrix.indices, matrix.indptr), matrix.shape)


def as_displacements(jacobian: sparse.csr_matrix, lengths: np.ndarray) -> sparse.csr_matrix:
    """Rows scaled by their `gradient_lengths` to measure metres, so that geometry counts and weights do not."""
    scale = np.repeat(1 / np.where(lengths > NO_GRADIENT, lengths, 1.0), np.diff(jacobian.indptr))
    return with_values(jacobian, jacobian.data * scale)


def find_parts(
    design: sparse.csr_matrix, pattern: sparse.csr_matrix, unknowns: Unknowns, kinds: np.ndarray, plane: np.ndarray
) -> list[Part]:
    """`design` comes from a flat geometry without instrument heights, where a defect is exact."""
    own = unknowns.first_parameter
    # The pattern is symmetric, so its strong components are the same. They are found without a transposed copy.
    count, label = connected_components(pattern[:own, :own] if unknowns.parameters else pattern, connection="strong")
    label = np.argsort(np.argsort(np.unique(label, return_index=True)[1]))[label]  # in the order of the unknowns
    label_of_row = np.full(design.shape[0], -1)
    # Extra parameters come last in a row, so its first entry tells its part.
    filled = np.flatnonzero(np.diff(design.indptr))
    label_of_row[filled] = np.append(label, np.full(len(unknowns.parameters), -1))[
        design.indices[design.indptr[filled]]
    ]
    parts = []
    for members, rows in zip(_grouped(label, count), _grouped(label_of_row, count)):
        coordinates = members[members < unknowns.coordinate_count]
        present = set(np.flatnonzero(np.bincount(ELEMENT[kinds[rows]])).tolist())
        plumb = bool(present & {Element.ZENITH, Element.RISE})
        rigid = Element.VECTOR in present or (Element.SLOPE_LENGTH in present and not plumb)
        candidates = candidate_motions(FlatFrame(), plane, unknowns, coordinates, rigid)
        motions, seen = _least_seen(submatrix(design, rows, members), candidates)
        unseen = seen < UNSEEN
        kept_rows = rows if unseen.any() else np.empty(0, dtype=int)
        parts.append(Part(members, coordinates, kept_rows, rigid, motions[:, unseen]))
    return parts


def _grouped(label: np.ndarray, count: int) -> list[np.ndarray]:
    order = np.argsort(label, kind="stable")
    bounds = np.searchsorted(label[order], np.arange(count + 1))
    return [order[start:end] for start, end in zip(bounds, bounds[1:])]


def candidate_motions(
    frame: Frame, places: np.ndarray, unknowns: Unknowns, coordinates: np.ndarray, rigid: bool
) -> np.ndarray:
    """An orthonormal basis of the shifts, rotations and scales of these coordinates together."""
    if not len(coordinates):
        return np.zeros((0, 0))
    stations, position = np.unique(unknowns.station[coordinates], return_inverse=True)
    axis = unknowns.axis[coordinates]
    motions = frame.motions(places[stations], rigid)[position, axis]
    if (axis < 2).all():
        motions = motions[:, [0, 1, 3, 6]]
    elif (axis == 2).all():
        motions = motions[:, [2, 4, 5, 7]] if rigid else np.ones((len(axis), 1))
    basis, sizes, _ = np.linalg.svd(motions, full_matrices=False)
    return basis[:, sizes > 1e-7 * sizes[0]]


def _least_seen(design: sparse.csr_matrix, candidates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Combinations of the candidates, least seen first, with the orientations turning along; and how much is seen."""
    count, choices = candidates.shape
    motions = np.zeros((design.shape[1], choices))
    if not choices:
        return motions, np.zeros(0)
    motions[:count] = candidates
    # No row has two orientations, so each is fitted by itself.
    column_squares = _squared(design).T @ np.ones(design.shape[0])
    motions[count:] = -(design.T @ (design @ motions))[count:] / column_squares[count:, None]
    change = np.vstack([design @ motions, np.zeros((choices, choices))])
    _, seen, combinations = np.linalg.svd(np.linalg.qr(change, mode="r"))
    return motions @ combinations[::-1].T, seen[::-1]


def unknowns_to_hold(parts: list[Part]) -> np.ndarray:
    held = [part.coordinates[best_to_hold(part.motions[: len(part.coordinates)])] for part in parts]
    return np.concatenate([np.empty(0, dtype=int), *held])


def current_motions(
    parts: list[Part], frame: Frame, places: np.ndarray, unknowns: Unknowns, jacobian: sparse.csr_matrix
) -> np.ndarray:
    """Every part's unseen motions in the true geometry. On the ellipsoid they are only the least seen."""
    design = as_displacements(jacobian, gradient_lengths(jacobian, unknowns))
    motions = np.zeros((unknowns.count, sum(part.defect for part in parts)))
    column = 0
    for part in parts:
        if part.defect:
            candidates = candidate_motions(frame, places, unknowns, part.coordinates, part.rigid)
            least_seen, _ = _least_seen(submatrix(design, part.rows, part.unknowns), candidates)
            motions[part.unknowns, column : column + part.defect] = least_seen[:, : part.defect]
            column += part.defect
    return motions


def describe_motions(motions: np.ndarray, part: Part, unknowns: Unknowns, plane: np.ndarray) -> list[str]:
    """What a part can do, such as `rotate`. `motions` are orthonormal over the part's coordinates."""
    stations, position = np.unique(unknowns.station[part.coordinates], return_inverse=True)
    named = FlatFrame().motions(plane[stations], part.rigid)[position, unknowns.axis[part.coordinates]]
    words: list[str] = []
    # Shifts are taken out first, so that a rotation about any point reads as a rotation.
    shifts = named[:, :3]
    rest = motions - shifts @ np.linalg.lstsq(shifts, motions, rcond=None)[0]
    for word, columns in ((say("shift"), [0, 1]), (say("shift in height"), [2])):
        inside = [np.linalg.norm(motions.T @ named[:, k]) > 0.999 * np.linalg.norm(named[:, k]) > 0 for k in columns]
        if any(inside):
            words.append(word)
    shares = np.abs(np.linalg.lstsq(np.hstack([shifts, named[:, 3:]]), rest, rcond=1e-9)[0][3:]).max(axis=1)
    shares *= np.linalg.norm(named[:, 3:], axis=0)
    for word, columns in ((say("rotate"), [0]), (say("tilt"), [1, 2]), (say("change scale"), [3, 4])):
        if shares[columns].max() > NOTABLE_SHARE:
            words.append(word)
    return words or [say("shift")]
