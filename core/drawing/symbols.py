"""The exaggerated layers that every analysis shares: ellipses, vectors, and the bars that give their scale."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..language import joined, say
from ..results.display import scale_factor, scaling_name
from ..results.result import Result
from ..results.vocabulary import numeral
from ..wording import millimetres
from . import looks
from .shapes import ellipse_outline, extent_and_room, offset, ray, round_down, semi_axes, times
from .sheet import Sheet, make_sheet
from .station_sheets import is_sideshot
from .thinning import thinned, thinned_by_length

# Of the extent, between the scale bars. Their labels must not meet on a map that is only 350 pixels high.
BAR_SPACING = 0.85


def at_stations(result: Result, stations: np.ndarray, metres: np.ndarray) -> np.ndarray:
    return offset(result.placement.positions[stations], result.placement.steps[stations], metres)


def scaled_title(result: Result, title: str, factor: float) -> str:
    """Of a layer of confidence regions."""
    return say("{title} ({scaling}) {times}", title=title, scaling=scaling_name(result), times=times(factor))


def arrow_label(label: str, is_shortened: bool) -> str:
    return say("{arrow} (shortened)", arrow=label) if is_shortened else label


def ellipse_sheet(
    result: Result, key: str, title: str, table: str, factor: float, look: looks.Look = looks.ELLIPSES,
    centres: np.ndarray | None = None, visible: bool = True,
) -> Sheet:  # fmt: skip
    """Each lies amid the stations of its row, or `centres` metres from there."""
    data = result.tables[table]
    rows = np.flatnonzero(data["ellipse.major"] > 0)
    size = factor * scale_factor(result, 2)
    axes = size * semi_axes(*(data[f"ellipse.{part}"][rows] for part in ("major", "minor", "azimuth")))
    stations = data.stations[rows]
    middles = result.placement.positions[stations].mean(axis=1)
    steps = result.placement.steps[stations[:, 0]]
    if centres is not None:
        middles = offset(middles, steps, centres[rows, None])[:, 0]
    points = ellipse_outline(middles, axes @ steps.transpose(0, 2, 1))
    quiet = is_sideshot(data)[rows]
    if quiet.any():
        look = replace(look, pens=(*look.pens, looks.SIDESHOT_ELLIPSE))
    classes = np.where(quiet, "sideshot", "ellipse").astype(object)
    sheet = make_sheet(
        result, key, scaled_title(result, title, factor), look, points, classes, table=table,
        rows=rows, fields=("id", "from", "to", "ellipse"), polygon=True, visible=visible, exaggerated=True,
    )  # fmt: skip
    if not look.symbol_gap:
        return sheet
    return thinned(sheet, result.placement, np.where(quiet, 0.0, data["ellipse.major"][rows]))


def vectors_of(result: Result, table: str, prefix: str) -> np.ndarray:
    data = result.tables[table]
    return np.nan_to_num(np.column_stack([data[f"{prefix}_east"], data[f"{prefix}_north"]]))


def fitting_factors(result: Result, lengths: np.ndarray, factor: float, labelled: np.ndarray) -> np.ndarray:
    """A smaller factor for any arrow that would run far off the map, and has a label to say so."""
    extent = extent_and_room(result.placement)[0]
    return np.where(labelled & (lengths * factor > 2 * extent), extent / 6 / np.fmax(lengths, 1e-9), factor)


def vector_sheet(
    result: Result, key: str, title: str, table: str, prefix: str, factor: float, look: looks.Look = looks.VECTORS,
    classes: np.ndarray | None = None, labelled: np.ndarray | None = None, **options: Any,
) -> Sheet:  # fmt: skip
    """From the columns `PREFIX_east` and `PREFIX_north`. The rows marked in `labelled` show their length."""
    vectors = vectors_of(result, table, prefix)
    lengths = np.hypot(*vectors.T)
    rows = np.flatnonzero(lengths > 1e-7)
    scales, labels = np.full(len(lengths), factor), None
    if labelled is not None:
        scales = fitting_factors(result, lengths, factor, labelled & (look is looks.DISPLACEMENTS))
        labels = [arrow_label(millimetres(lengths[row]), scales[row] < factor) if labelled[row] else "" for row in rows]
    points = at_stations(result, result.tables[table].stations[rows, 0], ray((vectors * scales[:, None])[rows]))
    options.setdefault("fields", ("id", prefix))
    chosen = "vector" if classes is None else np.where(scales < factor, "shortened", classes)[rows]
    sheet = make_sheet(
        result,
        key,
        joined([title, times(factor)]),
        look,
        points,
        chosen,
        labels,
        table,
        rows,
        exaggerated=True,
        **options,
    )
    return thinned_by_length(sheet, result.placement) if look.symbol_gap else sheet


def scale_sheet(result: Result, bars: list[tuple[str, str, float]]) -> Sheet:
    """One bar below the network for each pen, subject and factor."""
    placement = result.placement
    placed = np.flatnonzero(np.isfinite(placement.positions[:, 0]))
    bars = bars if len(placed) else []
    extent, room = extent_and_room(placement)
    points, labels = np.zeros((len(bars), 2, 2)), []
    for number, (_, subject, factor) in enumerate(bars):
        # Along the grid's own axis, so that the bar lies level in any CRS.
        unit = np.linalg.norm(placement.steps[placed[0]], axis=1)
        low, high = placement.positions[placed].min(axis=0), placement.positions[placed].max(axis=0)
        length = round_down(extent / 5 / factor)
        middle = (low[0] + high[0]) / 2 + (number - (len(bars) - 1) / 2) * BAR_SPACING * extent * unit[0]
        points[number, :, 0] = middle + np.array([-0.5, 0.5]) * length * factor * unit[0]
        points[number, :, 1] = low[1] - max(extent / 12, room) * unit[1]
        size = f"{length * 1000:g} mm" if length < 1 else f"{length:g} m"
        labels.append(say("{subject} {times}: {size}", subject=subject, times=times(factor), size=numeral(size)))
    classes = np.array([bar[0] for bar in bars], dtype=object)
    sheet = make_sheet(result, "scales", say("Scales"), looks.SCALES, points, classes, labels, exaggerated=True)
    return replace(sheet, bars=tuple(bars))


def note_sheet(result: Result, notes: list[str]) -> Sheet:
    """What a reader must know so as not to misread the map, written above the network."""
    placement = result.placement
    placed = np.flatnonzero(np.isfinite(placement.positions[:, 0]))
    if not notes or not len(placed):
        return make_sheet(result, "notes", say("Notes"), looks.NOTES, np.empty((0, 1, 2)), "note")
    extent, room = extent_and_room(placement)
    east, north = placement.positions[placed].T
    above = (extent / 12 + room) * np.linalg.norm(placement.steps[placed[0], 1])
    points = np.array([[[(east.min() + east.max()) / 2, north.max() + above]]])
    return make_sheet(result, "notes", say("Notes"), looks.NOTES, points, "note", [joined(notes, "\n")])
