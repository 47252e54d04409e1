"""Shows stations and result rows on the map canvas."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ...core.drawing.schematic import map_crs, map_placement
from ...core.drawing.shapes import extent_and_room
from ...core.drawing.sheets import Drawing
from ...core.results.result import Result
from ..crs import converted, from_definition
from .result_layers import result_layers

STATIONS_MARGIN = 1.3  # times the box of the stations, so that none lies at the edge of the map
LABEL_MARGIN = 0.09  # of the longer side of a result's extent
SELECTION_ROOMS = 3  # times the drawing's room around a selection, so that its neighbours show
SITE_SHARE = 0.2  # of a monitored site's extent, at least, around a selection


def frame(canvas: Any, box: QgsRectangle, crs: Any, margin: float) -> None:
    """Zooms to `margin` times this box, which is in `crs`."""
    box = QgsRectangle(converted(box, crs, canvas.mapSettings().destinationCrs()))
    box.scale(margin)
    canvas.setExtent(box)
    canvas.refresh()


def zoom_to_stations(canvas: Any, result: Result, stations: np.ndarray, room: float) -> None:
    """With `room` metres around them. Those without a position are passed over."""
    stations = stations[stations >= 0]
    stations = stations[np.isfinite(map_placement(result).positions[stations, 0])]
    if len(stations):
        points = map_placement(result).positions[stations]
        padding = room * np.linalg.norm(map_placement(result).steps[stations[0]], axis=1)
        box = QgsRectangle(*(points.min(axis=0) - padding).tolist(), *(points.max(axis=0) + padding).tolist())
        frame(canvas, box, from_definition(map_crs(result)), STATIONS_MARGIN)


def result_extent(result: Result, drawing: Drawing, crs: Any) -> QgsRectangle:
    """Of all that is drawn, with room for the labels."""
    drawn = [
        sheet.layer.points.reshape(-1, 2)
        for sheet in drawing.sheets
        if sheet.visible and sheet.layer.points is not None
    ]
    east, north = np.concatenate([map_placement(result).positions, *drawn]).T
    is_placed = np.isfinite(east) & np.isfinite(north)
    if not is_placed.any():
        return QgsRectangle()
    east, north = east[is_placed], north[is_placed]
    box = QgsRectangle(float(east.min()), float(north.min()), float(east.max()), float(north.max()))
    box.grow(LABEL_MARGIN * max(box.width(), box.height()) or 1.0)
    return converted(box, from_definition(map_crs(result)), crs)


def zoom_to_result(canvas: Any, result: Result, drawing: Drawing) -> None:
    box = result_extent(result, drawing, canvas.mapSettings().destinationCrs())
    if not box.isEmpty():
        canvas.setExtent(box)
        canvas.refresh()


def select_rows(canvas: Any, result: Result, drawing: Drawing, table_name: str, rows: list[int]) -> None:
    """Select the features of these rows, or else those of what the rows are about, and zoom to them."""
    table = result.tables[table_name]
    layers = result_layers()
    stations = table.stations[rows].ravel()
    candidates = {table_name: np.array(rows)}
    if table.observation is not None:
        candidates.setdefault("observations", table.observation[rows])
    candidates.setdefault("stations", stations)
    for layer in layers.values():
        layer.removeSelection()
    for name, wanted in candidates.items():
        if _select_features(layers, drawing, name, wanted):
            break
    room = SELECTION_ROOMS * drawing.room
    if result.compares_epochs:
        # Prisms stand close together, and their arrows are drawn to the scale of the whole site.
        room = max(room, SITE_SHARE * extent_and_room(map_placement(result))[0])
    zoom_to_stations(canvas, result, stations, room)


def _select_features(layers: dict[str, Any], drawing: Drawing, table_name: str, rows: np.ndarray) -> bool:
    """In every layer that draws this table. Says whether there were any."""
    found = False
    for sheet in drawing.sheets:
        if sheet.table == table_name and sheet.rows is not None and sheet.key in layers:
            features = np.flatnonzero(np.isin(sheet.rows, rows)) + 1  # feature ids count from 1
            layers[sheet.key].selectByIds(features.tolist())
            if len(features):
                found = True
    return found


def is_result_layer(layer: Any) -> bool:
    return layer in result_layers().values()


def selection(drawing: Drawing) -> dict[str, np.ndarray]:
    """The rows that are selected on the map, by table, for the tables that have any."""
    names = dict.fromkeys(sheet.table for sheet in drawing.sheets if sheet.table)
    return {name: np.array(rows) for name in names if (rows := selected_rows(drawing, name))}


def selected_rows(drawing: Drawing, table_name: str) -> list[int]:
    """The rows of a result table whose features are selected on the map."""
    layers = result_layers()
    rows = set()
    for sheet in drawing.sheets:
        if sheet.table == table_name and sheet.rows is not None and sheet.key in layers:
            rows.update(sheet.rows[np.array(layers[sheet.key].selectedFeatureIds(), dtype=int) - 1].tolist())
    return sorted(rows)
