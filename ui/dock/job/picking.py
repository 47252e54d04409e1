"""Picks stations on the map, with or without a result."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import QgsRectangle

from ....core.errors import InputError
from ....core.job.assembly import Assembly
from ...crs import from_definition
from ...input.editing import layer_places
from ...input.pickers import LayerPicker
from ...map import map_view
from ...map.map_tools import PickTool, Places
from ...qt import tr
from ..workbench import Workbench

# Units of the CRS around the stations, so that a single one has a view too.
LEAST_ROOM = 1e-3


def begin_picking(
    tool: PickTool,
    workbench: Workbench,
    stations: LayerPicker,
    assembly: Assembly | None,
    most: int,
    done: Callable[[list[str]], Any],
) -> None:
    """Among the stations of the result, else of the stations layer, else those whose position a source gives."""
    if workbench.result is not None:
        tool.begin(Places.of(workbench.result), most, done)
    elif stations.layer is not None:
        tool.begin(layer_places(stations)[0], most, done)
    else:
        places = _given_places(assembly)
        tool.begin(places, most, done)
        _mark(tool, places, workbench.canvas)
    workbench.told.emit(tr("Click stations on the map. A right click ends."), False)


def _given_places(assembly: Assembly | None) -> Places:
    network = assembly.derived if assembly else None
    if network is None or not np.isfinite(network.stations.coordinates[:, :2]).all(axis=1).any():
        raise InputError(tr("No station has a position yet. Press Adjust first."))
    placed = np.isfinite(network.stations.coordinates[:, :2]).all(axis=1)
    positions = network.stations.coordinates[placed, :2]
    return Places(network.stations.ids[placed].tolist(), positions, from_definition(network.crs))


def _mark(tool: PickTool, places: Places, canvas: Any) -> None:
    """No layer shows these stations yet."""
    low = places.positions.min(axis=0) - LEAST_ROOM
    high = places.positions.max(axis=0) + LEAST_ROOM
    map_view.frame(canvas, QgsRectangle(*low.tolist(), *high.tolist()), places.crs, 1.3)
    tool.sketch([places.on_map(station, canvas) for station in range(len(places.ids))], joined=False)
