"""Places to draw stations that have no position, as levelled benchmarks often have none.

These places exist only for drawing. They never enter a result, so nothing that is written from one can hold them.
"""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..estimation.matrices import csr_from_entries
from ..kinds import Element
from ..results.result import Placement, Result
from .graph_layout import GOLDEN_ANGLE, first_layout, relaxed
from .shapes import extent_and_room, on_ground

EDGE = 100.0  # nominal metres between neighbours in a whole schematic
PART_GAP = 1.5  # edges between parts that are not connected
SLACK = 1.25  # a run is drawn this much longer than it need be, and so bows clear of the line between its ends
LEAST_PLACED = 2  # distinct positions; fewer give neither a scale nor a direction to sketch the rest by


@dataclass(frozen=True, eq=False)
class Sketch(Placement):
    """A placement in which some places are made up."""

    invented: np.ndarray  # per station
    whole: bool  # no place is true, and the drawing is in no CRS


_SKETCHES: WeakKeyDictionary[Placement, Sketch | None] = WeakKeyDictionary()


def sketch_of(result: Result) -> Sketch | None:
    """None if there is nothing to make up."""
    if result.placement not in _SKETCHES:
        _SKETCHES[result.placement] = _sketch(result)
    return _SKETCHES[result.placement]


def map_placement(result: Result) -> Placement:
    """Where the map shows each station, for zooming and picking. Never take coordinates from it."""
    return sketch_of(result) or result.placement


def is_schematic(result: Result) -> bool:
    """Whether the whole map is, so that it has no CRS, scale or north."""
    sketch = sketch_of(result)
    return sketch is not None and sketch.whole


def map_crs(result: Result) -> str:
    """That of `map_placement` and of the map's layers."""
    return "" if is_schematic(result) else result.network.crs


def _sketch(result: Result) -> Sketch | None:
    positions = result.placement.positions
    placed = np.isfinite(positions).all(axis=1)
    if placed.all():
        return None
    observations = result.network.observations
    whole = len(np.unique(positions[placed], axis=0)) < LEAST_PLACED
    # On a true map, a station that sightings failed to locate is better absent than somewhere plausible.
    joins = observations.target >= 0 if whole else observations.element == Element.RISE
    joins = joins & (observations.origin != observations.target)
    starts = np.append(observations.origin[joins], observations.target[joins])
    ends = np.append(observations.target[joins], observations.origin[joins])
    if placed[starts].all():
        return None
    graph = csr_from_entries(np.ones(len(starts)), starts, ends, (len(placed), len(placed)))
    return _whole_sketch(graph) if whole else _partial_sketch(graph, result.placement, placed)


def _parts(graph: sparse.csr_matrix, wanted: np.ndarray) -> list[np.ndarray]:
    """The connected sets among the wanted stations, largest first. Those that nothing joins are left out."""
    stations = np.flatnonzero(wanted & (np.diff(graph.indptr) > 0))
    part = connected_components(graph[stations][:, stations], directed=False)[1]
    parts = np.split(stations[np.argsort(part, kind="stable")], np.cumsum(np.bincount(part))[:-1])
    return sorted(parts, key=len, reverse=True)


def _free_layout(graph: sparse.csr_matrix) -> np.ndarray:
    """With its north-west corner at the origin."""
    places = relaxed(graph, first_layout(graph), np.zeros(graph.shape[0], dtype=bool))
    return places - complex(places.real.min(), places.imag.max())


def _side_by_side(layouts: list[np.ndarray]) -> list[np.ndarray]:
    """In rows that fill a square, roughly."""
    widths = np.array([layout.real.max() for layout in layouts]) + PART_GAP
    heights = np.array([-layout.imag.min() for layout in layouts]) + PART_GAP
    page_width = max(widths.max(), np.sqrt(widths @ heights))
    left = top = bottom = 0.0
    moved = []
    for layout, width, height in zip(layouts, widths, heights):
        if left + width > page_width:
            left, top = 0.0, bottom
        moved.append(layout + complex(left, top))
        left += width
        bottom = min(bottom, top - height)
    return moved


def _whole_sketch(graph: sparse.csr_matrix) -> Sketch:
    count = graph.shape[0]
    parts = _parts(graph, np.ones(count, dtype=bool))
    places = np.concatenate(_side_by_side([_free_layout(graph[part][:, part]) for part in parts]))
    positions = np.full((count, 2), np.nan)
    positions[np.concatenate(parts)] = EDGE * np.column_stack([places.real, places.imag])
    return Sketch(positions, np.tile(np.eye(2), (count, 1, 1)), np.isfinite(positions[:, 0]), whole=True)


def _partial_sketch(graph: sparse.csr_matrix, placement: Placement, placed: np.ndarray) -> Sketch:
    """Each run of stations without a position hangs between the placed ones that it was levelled from."""
    true_places = on_ground(placement, placement.positions) @ np.array([1, 1j])
    extent, room = extent_and_room(placement)
    places = np.full(len(placed), np.nan, dtype=complex)
    east_of_all = complex(np.nanmax(true_places.real) + 2 * room, np.nanmax(true_places[placed].imag))
    for number, part in enumerate(_parts(graph, ~placed)):
        members = np.union1d(part, graph[part].indices)
        part_graph = _without_edges_among(graph[members][:, members], placed[members])
        # A long run must not dwarf the true map.
        edge = min(room, extent / np.sqrt(len(members)) / 2)
        if placed[members].any():
            layout = _hung_layout(part_graph, true_places[members], edge, number * GOLDEN_ANGLE)
        else:
            layout = east_of_all + edge * _free_layout(part_graph)
            east_of_all = complex(east_of_all.real, layout.imag.min() - PART_GAP * edge)
        places[part] = layout[~placed[members]]
    invented = np.isfinite(places)
    first = np.flatnonzero(placed)[0]
    away = places[invented] - true_places[first]
    positions = placement.positions.copy()
    positions[invented] = positions[first] + np.column_stack([away.real, away.imag]) @ placement.steps[first].T
    steps = np.where(invented[:, None, None], placement.steps[first], placement.steps)
    return Sketch(positions, steps, invented, whole=False)


def _without_edges_among(graph: sparse.csr_matrix, marked: np.ndarray) -> sparse.csr_matrix:
    """A direct line between the ends of a run would make each of its sections as long as that."""
    starts, ends = graph.nonzero()
    kept = ~(marked[starts] & marked[ends])
    return csr_from_entries(np.ones(kept.sum()), starts[kept], ends[kept], graph.shape)


def _hung_layout(graph: sparse.csr_matrix, true_places: np.ndarray, edge: float, turn: float) -> np.ndarray:
    """Fitted by a similarity to the places that are not NaN, and then relaxed between them.

    `edge` is the least length of one, in metres. `turn` serves where those places give no direction.
    """
    held = np.isfinite(true_places)
    layout = first_layout(graph)
    layout -= layout[held].mean()
    middle = true_places[held].mean()
    spread = np.vdot(layout[held], layout[held]).real
    similarity = np.vdot(layout[held], true_places[held] - middle) / spread if spread else 0.0
    edge = max(edge, SLACK * abs(similarity))
    places = np.where(held, true_places - middle, layout * (similarity or edge * np.exp(1j * turn)))
    return middle + edge * relaxed(graph, places / edge, held)
