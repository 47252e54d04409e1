"""The files that a result can be saved as."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProject, QgsProviderRegistry

from ...core.drawing.sheet import table_layer
from ...core.drawing.sheets import Drawing
from ...core.file_access import same_file
from ...core.findings import Finding
from ...core.job.model import Job
from ...core.monitor import Monitor
from ...core.reading.companions import files_of
from ...core.results.report_options import ReportOptions
from ...core.results.result import Result
from ...core.writing.csv_tables import write_coordinates
from ...core.writing.dxf import write_dxf
from ...core.writing.gama import write_gama
from ...core.writing.geopackage import write_geopackage
from ...core.writing.json_result import write_json
from ...core.writing.landxml import write_landxml
from ...core.writing.point_list import DEFAULT_ORDER, write_points
from ...core.writing.report.page import report
from ...core.writing.text import write_text
from ..crs import system_of
from ..map.styles import style_document
from .pdf_report import write_pdf
from .workbook import write_workbook

PREFIX = "trigpoint_"  # keeps exported layers apart from the user's own in the same file


def export_geopackage(result: Result, drawing: Drawing, path: Path, monitor: Monitor) -> Path:
    """Tables with no layer of their own go in without geometry."""
    sheets = drawing.true_sheets
    whole = {sheet.table for sheet in sheets if sheet.table and len(sheet.layer) == len(result.tables[sheet.table])}
    drawn = whole | {sheet.key for sheet in sheets if sheet.key == sheet.table or not sheet.table}
    layers = [sheet.layer for sheet in sheets]
    for name in (name for name, table in result.tables.items() if len(table) and name not in drawn):
        # The layer `control` holds the weighted control's observations, and not the table of that name.
        is_taken = any(sheet.key == name for sheet in sheets)
        layers.append(replace(table_layer(result, name), name=f"{name}_table" if is_taken else name))
    styles = monitor.on_main_thread(
        lambda: {PREFIX + sheet.key: style_document(sheet, drawing.room) for sheet in sheets}
    )
    system = monitor.on_main_thread(lambda: system_of(result.network.crs))
    write_geopackage(
        path, [replace(layer, name=PREFIX + layer.name) for layer in layers], system, styles, monitor=monitor
    )
    return path


def layers_exported_to(path: Path) -> list[Any]:
    """The project's layers that an export to this GeoPackage replaces."""
    found = []
    for layer in QgsProject.instance().mapLayers().values():
        if layer.providerType() == "ogr":
            parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
            if (parts.get("layerName") or "").startswith(PREFIX) and same_file(parts["path"], path):
                found.append(layer)
    return found


def layer_files(layers: Iterable[Any]) -> list[str]:
    """The files of those layers that have one."""
    decode = QgsProviderRegistry.instance().decodeUri
    paths = [decode(layer.providerType(), layer.source()).get("path") for layer in layers if layer is not None]
    return [path for path in paths if path]


def input_files(result: Result, job: Job, layers: Iterable[Any]) -> list[str | Path]:
    """What no export may replace. A result that a project has stored knows its inputs only by name."""
    named = [Path(name) for source in job.sources for name in (source.path, source.origin) if name]
    loaded = layer_files(QgsProject.instance().mapLayers().values())
    read = [path for path in loaded if any(f"({Path(path).name}" in name for name in result.network.inputs)]
    return [*result.network.files, *(file for path in named for file in files_of(path)), *layer_files(layers), *read]


class HandOver(NamedTuple):
    order: str = DEFAULT_ORDER  # of a point list's columns
    ground: bool = False


class Export(NamedTuple):
    label: str
    meaning: str
    suffix: str
    write: Callable[..., Any]  # takes the result, its drawing, the path and a monitor


EXPORTS = {
    "report": Export(
        "Report (HTML)",
        "The listing as one file, with a map to zoom and tables to sort.",
        ".html",
        lambda result, drawing, path, monitor, options=None: write_text(
            path, report(result, drawing.factors, options, monitor)
        ),
    ),
    "pdf": Export(
        "Report (PDF)",
        "The listing on numbered pages, to sign.",
        ".pdf",
        lambda result, drawing, path, monitor, options=None: write_pdf(result, drawing.factors, path, monitor, options),
    ),
    "layers": Export(
        "Layers (GeoPackage)",
        "They open styled, without the plugin. Other layers in the file stay.",
        ".gpkg",
        export_geopackage,
    ),
    "coordinates": Export(
        "Coordinates (CSV)", "The stations table.", ".csv", lambda result, _, path, __: write_coordinates(result, path)
    ),
    "result": Export(
        "Everything (JSON)",
        "Every figure and setting, for programs and checkers.",
        ".json",
        lambda result, _, path, __: write_json(result, path),
    ),
    "network": Export(
        "Network (gama-local)",
        "The input with the computed coordinates, for GNU Gama.",
        ".gkf",
        lambda result, _, path, monitor: write_gama(result.network, path, result.settings, monitor),
    ),
    "workbook": Export(
        "Tables (Excel)",
        "A workbook with the verdict, and a sheet for each table.",
        ".xlsx",
        lambda result, _, path, monitor: write_workbook(result, path, monitor),
    ),
    "points": Export(
        "Point list",
        "Names, coordinates and descriptions in the order that you choose, for CAD and instruments.",
        ".csv",
        lambda result, _, path, __, how: write_points(result, path, how.order, how.ground),
    ),
    "dxf": Export(
        "Drawing (DXF)",
        "Points, names, heights, descriptions, observed lines and ellipses, each on a layer of its own.",
        ".dxf",
        lambda result, drawing, path, monitor, how: write_dxf(
            result, path, how.ground, drawing.factors.ellipses, monitor
        ),
    ),
    "landxml": Export(
        "Points (LandXML)",
        "The points with their unit and CRS, for design and field software.",
        ".xml",
        lambda result, _, path, monitor, how: write_landxml(result, path, how.ground, monitor),
    ),
}
HAND_OVERS = ("points", "dxf", "landxml")  # their writers take a `HandOver` too
REPORTS = ("pdf", "report")  # theirs take `ReportOptions`


def write_export(
    name: str, result: Result, drawing: Drawing, path: Path, monitor: Monitor, how: HandOver, options: ReportOptions
) -> list[Finding]:
    """Returns what the format could not hold, or what its receiver should be told."""
    if name in HAND_OVERS:
        return list(EXPORTS[name].write(result, drawing, path, monitor, how))
    if name in REPORTS:
        EXPORTS[name].write(result, drawing, path, monitor, options)
        return []
    outcome = EXPORTS[name].write(result, drawing, path, monitor)
    return list(outcome) if name == "network" else []
