"""The map sheet: a print layout with an overview of the result, and the larger maps that its network needs.

Sizes are millimetres, and type is in points.
"""

from __future__ import annotations

import math
from itertools import chain, count
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutItemPage,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ... import __version__
from ...core.drawing import tiling
from ...core.drawing.looks import BLUE
from ...core.drawing.margins import MARGIN_SHEETS, notes, scale_bars
from ...core.drawing.schematic import is_schematic, map_placement
from ...core.drawing.shapes import times
from ...core.drawing.sheets import Drawing
from ...core.drawing.tiling import Frame, Tile
from ...core.errors import InputError
from ...core.file_access import replacing
from ...core.language import current_language, say, translated
from ...core.results.display import scaling_statement
from ...core.results.result import ANALYSES, Result
from ...core.results.title_block import TitleBlock
from ..map.base_map import CREDIT, base_map
from ..map.result_layers import result_layers
from ..qt import tr
from .layout_items import BAR_ROW, Page, text_height
from .layout_language import reword_labels
from .layout_plane import Plane
from .layout_title import add_title_block, title_height

LANDSCAPE, PORTRAIT = (297.0, 210.0), (210.0, 297.0)  # A4
EDGE = 8.0  # of the paper, which printers leave blank
GAP = 3.0
SIDE_WIDTH = {LANDSCAPE: 72.0, PORTRAIT: 62.0}  # of the column beside the overview
HEADING = 7.0  # the height of the line above a larger map
BAR_SLOT = 43.0  # the width of a scale bar with its words
TALLEST_TITLE = 70.0  # more would leave too little for the map
CURRENT_MARK = "trigpoint/current"


def make_layout(result: Result, drawing: Drawing, title: TitleBlock | None = None) -> QgsPrintLayout:
    """Each is a new layout, since the user may have worked on the last."""
    if not result_layers():
        raise InputError(say("The result's layers have been removed. Run the analysis again first."))
    layout = _Composer(result, drawing, title or TitleBlock()).compose()
    layout.setCustomProperty(CURRENT_MARK, True)
    layout.setName(_unused_name(f"Trigpoint: {result.network.name}"))
    QgsProject.instance().layoutManager().addLayout(layout)
    return layout


class _Composer:
    def __init__(self, result: Result, drawing: Drawing, title: TitleBlock) -> None:
        self.result = result
        self.drawing = drawing
        self.title = title
        self.layout = QgsPrintLayout(QgsProject.instance())
        self.plane = Plane.of(result)
        self.scales = () if is_schematic(result) else tiling.scales_for(result.network.length_unit)
        self.stations = self.plane.metres(map_placement(result).positions)
        root = QgsProject.instance().layerTreeRoot()
        self.sheets = {sheet.key: sheet for sheet in drawing.sheets}
        layers = result_layers()
        visible = {key: layer for key, layer in layers.items() if root.findLayer(layer.id()).isVisible()}
        self.own_layers = {key: layer for key, layer in visible.items() if key not in MARGIN_SHEETS}
        # The project's other layers would seem to lie where a schematic does.
        self.layers = list(self.own_layers.values())
        if not is_schematic(result):
            in_margin = [layers[key] for key in MARGIN_SHEETS if key in layers]
            checked = [layer for layer in root.checkedLayers() if layer not in in_margin]
            self.layers = [layer for layer in root.layerOrder() if layer in checked]

    def compose(self) -> QgsPrintLayout:
        drawn = [sheet.layer.points.reshape(-1, 2) for sheet in self.drawing.sheets if sheet.key in self.own_layers]
        points = np.vstack([self.stations, *map(self.plane.metres, drawn)])
        if not len(points):
            points = np.zeros((1, 2))
        paper = min((LANDSCAPE, PORTRAIT), key=lambda paper: self._fitted(points, paper, rounded=False).scale)
        overview = self._fitted(points, paper)
        tiles = self._detail_tiles(overview, paper)
        if tiles and tiling.is_corridor(self.stations):
            overview = self._fitted(np.vstack([points, *(tile.outline() for tile in tiles)]), paper)
        first = self._page(paper)
        frame = self._overview_frame(paper)
        view = self._map(first, overview, frame)
        self.layout.setReferenceMap(view)
        self._side_column(first, view, paper, bool(tiles))
        for number, tile in enumerate(tiles, 1):
            _outline(first, view, overview, frame, self._detail_page(tile, number, len(tiles)), tile, number)
        return self.layout

    def _fitted(self, points: np.ndarray, paper: Frame, rounded: bool = True) -> Tile:
        return tiling.fitted(points, _size(self._overview_frame(paper)), self.scales if rounded else ())

    def _detail_tiles(self, overview: Tile, paper: Frame) -> list[Tile]:
        if is_schematic(self.result) or not len(self.stations):
            return []
        strip, frame = (_size(self._detail_frame(each)) for each in (LANDSCAPE, paper))
        # The layers' styles shed detail by this room, so at the scale that it gives they draw every observation.
        return tiling.detail_tiles(self.stations, self.drawing.room, overview.scale, strip, frame, self.scales)

    def _title_box(self, paper: Frame) -> QRectF:
        width = paper[0] - 2 * EDGE
        height = title_height(self.title, width)
        if height > TALLEST_TITLE:
            raise InputError(say("The title block is too long for a map sheet. Move some of its text to Remarks."))
        return QRectF(EDGE, paper[1] - EDGE - height, width, height)

    def _overview_frame(self, paper: Frame) -> QRectF:
        width = paper[0] - 2 * EDGE - GAP - SIDE_WIDTH[paper]
        return QRectF(EDGE, EDGE, width, self._title_box(paper).top() - BAR_ROW - EDGE)

    def _detail_frame(self, paper: Frame) -> QRectF:
        return self._overview_frame(paper).adjusted(0, HEADING, GAP + SIDE_WIDTH[paper], 0)

    def _page(self, paper: Frame) -> Page:
        item = QgsLayoutItemPage(self.layout)
        item.setPageSize(QgsLayoutSize(*paper))
        self.layout.pageCollection().addPage(item)
        page = Page(self.layout, self.layout.pageCollection().pageCount() - 1)
        add_title_block(page, self.title, self._title_box(paper))
        return page

    def _map(self, page: Page, tile: Tile, frame: QRectF) -> QgsLayoutItemMap:
        """With its scale bars and north arrow."""
        view = QgsLayoutItemMap(self.layout)
        page.place(view, "map", frame)
        view.setFrameEnabled(True)
        view.setCrs(self.plane.crs)
        view.setLayers(self.layers)
        view.setKeepLayerSet(True)
        reword_labels(view, self.own_layers, self.sheets)
        view.setExtent(self.plane.extent(tile))
        view.setMapRotation(math.degrees(tile.turn))
        for number, bar in enumerate(scale_bars(self.result, self.drawing.sheets)):
            box = QRectF(frame.left() + number * BAR_SLOT, frame.bottom() + 1, BAR_SLOT, BAR_ROW - 2)
            page.scale_bar(view, tile, self.plane.unit, bar, box)
        if not is_schematic(self.result):
            page.north_arrow(view, frame)
        return view

    def _side_column(self, page: Page, view: QgsLayoutItemMap, paper: Frame, has_sheets: bool) -> None:
        """The words flow from the top, the small print stands at the foot, and the legend has what is left."""
        result = self.result
        width = SIDE_WIDTH[paper]
        left = paper[0] - EDGE - width
        top = EDGE
        remarks = notes(self.drawing.sheets)
        if has_sheets:
            remarks.insert(0, tr("Overview. The sheets that follow are outlined and numbered in blue."))
        for name, text, size, bold in (
            ("title", f"{tr(ANALYSES[result.analysis])}\n{self.title.job or result.network.name}", 12, True),
            ("verdict", translated(result.verdict.headline), 8, True),
            (
                "figures",
                "\n".join(tr("{label}: {text}", label=each.label, text=each.value) for each in result.verdict.extremes),
                7,
                False,
            ),
            ("remarks", "\n".join(remarks), 7, True),
        ):
            if text:
                height = text_height(text, width, size, bold)
                page.label(name, text, QRectF(left, top, width, height + 1), size, bold)
                top += height + 1.5
        small_print = "\n".join(map(translated, _small_print(result, self.drawing)))
        height = text_height(small_print, width, 6)
        foot = self._title_box(paper).top() - 1 - height
        page.label("notes", small_print, QRectF(left, foot, width, height + 1), 6)
        page.legend(view, self.own_layers, QRectF(left, top, width, foot - top), self.sheets)

    def _detail_page(self, tile: Tile, number: int, sheets: int) -> QgsLayoutItemMap:
        paper = LANDSCAPE if tile.frame == _size(self._detail_frame(LANDSCAPE)) else PORTRAIT
        page = self._page(paper)
        frame = self._detail_frame(paper)
        heading = tr("Sheet {number} of {count}", number=number, count=sheets)
        name = " ".join((self.title.job or self.result.network.name).split())
        page.label("title", f"{heading}: {name}", QRectF(EDGE, EDGE, frame.width(), HEADING), 11, bold=True)
        remarks = [tr("The legend is on the overview."), *_provenance(self.result)]
        box = QRectF(frame.left() + 3 * BAR_SLOT, frame.bottom() + 1, frame.width() - 3 * BAR_SLOT, BAR_ROW - 1)
        page.label("provenance", "\n".join(remarks), box, 6).setHAlign(Qt.AlignmentFlag.AlignRight)
        return self._map(page, tile, frame)


def _size(box: QRectF) -> Frame:
    return box.width(), box.height()


def _outline(page: Page, view: Any, overview: Tile, frame: QRectF, detail: Any, tile: Tile, number: int) -> None:
    """Shows on the overview where the larger map `detail` lies, with its number beside it."""
    outline = QgsLayoutItemMapOverview(detail.id(), view)
    view.overviews().addOverview(outline)
    outline.setLinkedMap(detail)
    outline.setFrameSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": BLUE, "outline_width": "0.2"}))
    corners = overview.on_paper(tile.outline())
    across = corners[3] - corners[0]
    if across.sum() > 0:  # to the left or above, since names stand to the right of their stations
        across = -across
    beside = corners[:4].mean(axis=0) + across / 2 + 3 * across / np.hypot(*across)
    x, y = np.clip(beside, 3, np.array(overview.frame) - 3)
    box = QRectF(frame.left() + x - 3, frame.top() + y - 2, 6, 4)
    label = page.label(f"number of sheet {number}", str(number), box, 8, bold=True, colour=BLUE)
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter)


def _unused_name(wanted: str) -> str:
    manager = QgsProject.instance().layoutManager()
    names = chain([wanted], (f"{wanted} ({number})" for number in count(2)))
    return next(name for name in names if manager.layoutByName(name) is None)


def mark_superseded() -> None:
    """A layout's words are fixed, while its map shows whatever the layers now hold."""
    for layout in QgsProject.instance().layoutManager().printLayouts():
        if layout.customProperty(CURRENT_MARK):
            layout.removeCustomProperty(CURRENT_MARK)
            for item in layout.items():
                if isinstance(item, QgsLayoutItemLabel) and item.id().split(" ")[0] in ("verdict", "provenance"):
                    item.setText(tr("Out of date: the map has changed since these words. Export a new map sheet."))


def _small_print(result: Result, drawing: Drawing) -> list[str]:
    factors = ((tr("Ellipses"), drawing.factors.ellipses), (tr("Vectors"), drawing.factors.vectors))
    separator = "; " if "," in current_language().digits("0.5") else ", "
    lines = [separator.join(f"{name} {translated(times(factor))}" for name, factor in factors if factor)]
    if result.analysis != "check":
        lines.append(scaling_statement(result))
    return [*lines, result.summary["model"], *_provenance(result)]


def _provenance(result: Result) -> list[str]:
    lines = [f"Trigpoint {__version__}, {tr('data')} {result.fingerprint}"]
    if base_map() is not None:
        lines.append(f"{tr('Base map')} {CREDIT}")
    return lines


def export_layout(layout: QgsPrintLayout, path: Path) -> None:
    with replacing(path) as temporary:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.appendGeoreference = False
        if QgsLayoutExporter(layout).exportToPdf(str(temporary), settings) != QgsLayoutExporter.ExportResult.Success:
            raise InputError(tr("{file} cannot be written. Choose another folder.", file=path))
