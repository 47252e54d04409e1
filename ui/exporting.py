"""Writes a result's layers, with their styles, into one GeoPackage."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..core.drawing.sheet import table_layer
from ..core.drawing.sheets import Drawing
from ..core.formats.geopackage import write_geopackage
from ..core.monitor import Monitor
from ..core.results.result import Result
from .crs import system_of
from .styles import style_document

PREFIX = "trigpoint_"


def export_geopackage(result: Result, drawing: Drawing, path: Path, monitor: Monitor) -> Path:
    """Tables with no layer of their own go in without geometry."""
    sheets = drawing.sheets
    whole = {sheet.table for sheet in sheets if sheet.table and len(sheet.layer) == len(result.tables[sheet.table])}
    others = [
        name
        for name, table in result.tables.items()
        if len(table) and name not in whole | {sheet.key for sheet in sheets}
    ]
    layers = [*(sheet.layer for sheet in sheets), *(table_layer(result, name) for name in others)]
    styles = monitor.on_main_thread(
        lambda: {PREFIX + sheet.key: style_document(sheet, drawing.room) for sheet in sheets}
    )
    system = monitor.on_main_thread(lambda: system_of(result.network.crs))
    write_geopackage(
        path, [replace(layer, name=PREFIX + layer.name) for layer in layers], system, styles, monitor=monitor
    )
    return path
