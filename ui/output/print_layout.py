"""A print layout of the result: map, verdict, legend, scale bar and north arrow."""

from __future__ import annotations

from itertools import chain, count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QFont

from ... import __version__
from ...core.drawing.schematic import is_schematic, map_crs
from ...core.drawing.shapes import times
from ...core.drawing.sheets import Drawing
from ...core.errors import InputError
from ...core.file_access import replacing
from ...core.results.display import scaling_statement
from ...core.results.result import ANALYSES, Result
from ..crs import from_definition
from ..map.base_map import CREDIT, base_map
from ..map.map_view import result_extent
from ..map.result_layers import result_layers
from ..qt import tr

MAP = QRectF(8, 8, 200, 194)  # millimetres on A4 landscape
SIDE = 212  # the left edge of the column beside the map
SIDE_WIDTH = 78
RINGED_PATCH = QSizeF(7, 4.2)  # a line in the legend that has a ring on it
LARGEST_LEGEND_MARKER = 4
CURRENT_MARK = "trigpoint/current"


def make_layout(result: Result, drawing: Drawing) -> QgsPrintLayout:
    """Each is a new layout, since the user may have worked on the last."""
    if not result_layers():
        raise InputError(tr("The result's layers have been removed. Run the analysis again first."))
    project = QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setCustomProperty(CURRENT_MARK, True)
    layout.setName(_unused_name(f"Trigpoint: {result.network.name}"))
    view = _map(layout, result, drawing)
    _side_column(layout, view, result, drawing)
    if not is_schematic(result):
        _scale_bar(layout, view)
        _north_arrow(layout, view)
    project.layoutManager().addLayout(layout)
    return layout


def _unused_name(wanted: str) -> str:
    manager = QgsProject.instance().layoutManager()
    names = chain([wanted], (f"{wanted} ({number})" for number in count(2)))
    return next(name for name in names if manager.layoutByName(name) is None)


def _map(layout: QgsPrintLayout, result: Result, drawing: Drawing) -> QgsLayoutItemMap:
    """In the network's CRS, unless that is in degrees and the project's is not."""
    view = QgsLayoutItemMap(layout)
    _place(layout, view, "map", MAP)
    view.setFrameEnabled(True)
    crs = from_definition(map_crs(result))
    project_crs = QgsProject.instance().crs()
    view.setCrs(project_crs if crs.isGeographic() and not project_crs.isGeographic() else crs)
    view.zoomToExtent(result_extent(result, drawing, view.crs()))
    if is_schematic(result):
        # The project's other layers would seem to lie where the schematic does.
        root = QgsProject.instance().layerTreeRoot()
        view.setLayers([layer for layer in result_layers().values() if root.findLayer(layer.id()).isVisible()])
        view.setKeepLayerSet(True)
    layout.setReferenceMap(view)
    return view


def _side_column(layout: QgsPrintLayout, view: QgsLayoutItemMap, result: Result, drawing: Drawing) -> None:
    title = f"{tr(ANALYSES[result.analysis])}\n{result.network.name}"
    _label(layout, "title", title, QRectF(SIDE, 8, SIDE_WIDTH, 16), size=12, bold=True)
    _label(layout, "verdict", result.verdict.headline, QRectF(SIDE, 24, SIDE_WIDTH, 18), size=8, bold=True)
    figures = [f"{extreme.label}: {extreme.value}" for extreme in result.verdict.extremes]
    _label(layout, "figures", "\n".join(figures), QRectF(SIDE, 42, SIDE_WIDTH, 24), size=7)
    _legend(layout, view)
    _label(layout, "notes", "\n".join(_small_print(result, drawing)), QRectF(SIDE, 168, SIDE_WIDTH, 36), size=6)


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSettings()
    bar.applyDefaultSize(bar.guessUnits())
    text = bar.textFormat()
    text.setSize(7)
    bar.setTextFormat(text)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setBackgroundEnabled(True)
    _place(layout, bar, "scale bar", QRectF(10, 192, 60, 8))
    bar.resizeToMinimumWidth()


def _north_arrow(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    arrow = QgsLayoutItemPicture(layout)
    arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
    arrow.setLinkedMap(view)
    _place(layout, arrow, "north arrow", QRectF(195, 11, 10, 14))


def mark_superseded() -> None:
    """A layout's words are fixed, while its map shows whatever the layers now hold."""
    for layout in QgsProject.instance().layoutManager().printLayouts():
        if layout.customProperty(CURRENT_MARK):
            layout.removeCustomProperty(CURRENT_MARK)
            for item in layout.items():
                if isinstance(item, QgsLayoutItemLabel) and item.id() == "verdict":
                    item.setText(tr("Out of date: the map has changed since these words. Export a new map sheet."))


def _small_print(result: Result, drawing: Drawing) -> list[str]:
    factors = ((tr("Ellipses"), drawing.factors.ellipses), (tr("Vectors"), drawing.factors.vectors))
    lines = [", ".join(f"{name} {times(factor)}" for name, factor in factors if factor)]
    if result.analysis != "check":
        lines.append(scaling_statement(result))
    lines += [result.summary["model"], f"Trigpoint {__version__}, {tr('data')} {result.fingerprint}"]
    if base_map() is not None:
        lines.append(f"{tr('Base map')} {CREDIT}")
    return lines


def _place(layout: QgsPrintLayout, item: Any, name: str, box: QRectF) -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)


def _set_font(item: Any, size: float, bold: bool) -> None:
    """Of a label or a legend style. Later versions of QGIS give them a text format, and deprecate the font."""
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(bold)
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        item.setFont(font)


def _label(layout: QgsPrintLayout, name: str, text: str, box: QRectF, size: float, bold: bool = False) -> None:
    label = QgsLayoutItemLabel(layout)
    # A label runs [% … %] as an expression and fills in $CURRENT_DATE. An invisible space keeps a name as it is.
    label.setText(text.replace("[%", "[\u200b%").replace("$", "$\u200b"))
    _set_font(label, size, bold)
    _place(layout, label, name, box)


def _legend(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    legend = QgsLayoutItemLegend(layout)
    root = QgsProject.instance().layerTreeRoot()
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    tree: QgsLayerTree = legend.model().rootGroup()
    tree.clear()
    for key, layer in result_layers().items():
        if key not in ("scales", "notes") and root.findLayer(layer.id()).isVisible():
            node = tree.addLayer(layer)
            if key in ("flagged", "suspects"):
                node.setPatchSize(RINGED_PATCH)
    for part, bold in ((QgsLegendStyle.Style.Subgroup, True), (QgsLegendStyle.Style.SymbolLabel, False)):
        style = legend.style(part)
        _set_font(style, 7, bold)
        legend.setStyle(part, style)
    legend.setStyleMargin(QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Side.Top, 1.5)
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.6)
    legend.setSymbolHeight(2.5)
    legend.setMaximumSymbolSize(LARGEST_LEGEND_MARKER)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    _place(layout, legend, "legend", QRectF(SIDE, 66, SIDE_WIDTH, 100))


def export_layout(layout: QgsPrintLayout, path: Path) -> None:
    with replacing(path) as temporary:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.appendGeoreference = False
        if QgsLayoutExporter(layout).exportToPdf(str(temporary), settings) != QgsLayoutExporter.ExportResult.Success:
            raise InputError(tr("{file} cannot be written. Choose another folder.").format(file=path))
