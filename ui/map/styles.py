"""Turns a sheet's declared look into QGIS symbols and labels. No user's text ever enters an expression."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFields,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core.drawing.looks import INK, WHITE, Pen
from ...core.drawing.sheet import Sheet
from ..qt import make_field, tr

CASING = 0.45  # millimetres of white, both sides together
CASING_OPACITY = 0.75
MANY_FEATURES = 2000  # a layer with more is slow to draw, and is hidden on small scales
MANY_LABELS = 300  # more would cover the map, and are hidden on small scales
BOLD_FROM_PRIORITY = 9  # of QGIS's 0 to 10: only the labels that matter most

# Scale denominators per metre of a drawing's room. At 1000, that room is one millimetre on the map.
HIDE_FEATURES_BEYOND = 1000
HIDE_CROWDED_FEATURES_BEYOND = 500
HIDE_CASINGS_BEYOND = 500
HIDE_LABELS_BEYOND = 400
HIDE_CROWDED_LABELS_BEYOND = 150
SHRINK_MARKERS_BEYOND = 200

_MARKER_NAMES = {"ring": "circle", "cross": "cross2"}  # where QGIS has another name for a pen's shape
GEOMETRY_TYPES = {
    "POINT": QgsWkbTypes.Type.Point,
    "LINESTRING": QgsWkbTypes.Type.LineString,
    "POLYGON": QgsWkbTypes.Type.Polygon,
    "": QgsWkbTypes.Type.NoGeometry,
}


def fields_of(columns: Any) -> QgsFields:
    fields = QgsFields()
    for name, values in columns.items():
        fields.append(make_field(name, values.dtype.kind))
    return fields


def pens_in_use(sheet: Sheet) -> list[Pen]:
    """Those that some feature is drawn with, so that the legend lists no others. All, for an empty sheet."""
    used = set(sheet.layer.columns["class"])
    return [pen for pen in sheet.look.pens if pen.name in used] or list(sheet.look.pens)


def style_signature(sheet: Sheet, room: float) -> str:
    """While this stays the same, a re-run leaves the layer's style as the user has it."""
    return (
        f"{sheet.layer.geometry} {room:g} {len(sheet.layer) > MANY_FEATURES} {[pen.name for pen in pens_in_use(sheet)]}"
    )


def apply_style(layer: Any, sheet: Sheet, room: float) -> None:
    """`room`, in metres, decides the scales at which a dense network sheds detail."""
    many = len(sheet.layer) > MANY_FEATURES
    make = {"POINT": _marker, "LINESTRING": _line, "POLYGON": _fill}[sheet.layer.geometry]
    symbols = [(pen, make(pen, room)) for pen in pens_in_use(sheet)]
    if len(sheet.look.pens) == 1:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols[0][1]))
    else:
        categories = [QgsRendererCategory(pen.name, symbol, tr(pen.legend)) for pen, symbol in symbols]
        layer.setRenderer(QgsCategorizedSymbolRenderer('"class"', categories))
    # Thousands of symbols under a millimetre across cost seconds to draw, and show nothing.
    layer.setScaleBasedVisibility(many and sheet.key not in ("stations", "lines", "flagged"))
    layer.setMinimumScale(room * (HIDE_CROWDED_FEATURES_BEYOND if sheet.look.crowded else HIDE_FEATURES_BEYOND))
    layer.setMaximumScale(0)
    layer.setLabelsEnabled(bool(sheet.look.label_size))
    if sheet.look.label_size:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(sheet, room)))
    if {"start", "end"} <= set(sheet.layer.columns):
        _follow_time(layer)
    name_fields(layer, sheet)


def _follow_time(layer: Any) -> None:
    """Lets QGIS's temporal controller step through the epochs."""
    timing = layer.temporalProperties()
    # Later versions of QGIS keep the modes in Qgis.
    modes = getattr(Qgis, "VectorTemporalMode", None)
    timing.setMode(
        modes.FeatureDateTimeStartAndEndFromFields if modes else timing.ModeFeatureDateTimeStartAndEndFromFields
    )
    timing.setStartField("start")
    timing.setEndField("end")
    timing.setIsActive(True)


def name_fields(layer: Any, sheet: Sheet) -> None:
    fields = layer.fields()
    for name, alias in sheet.aliases.items():
        if fields.field(name).alias() != alias:
            layer.setFieldAlias(fields.indexOf(name), alias)


def style_document(sheet: Sheet, room: float) -> str:
    """The style as QML, for a file that is opened without the plugin."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        sheet.key, fields_of(sheet.layer.columns), GEOMETRY_TYPES[sheet.layer.geometry]
    )
    apply_style(layer, sheet, room)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def _rgba(colour: str, opacity: float = 1.0) -> str:
    return ",".join(map(str, (*QColor(colour).getRgb()[:3], round(255 * opacity))))


def _shrinking(symbol_layer: Any, size: float, room: float, least: float) -> None:
    """Smaller where the stations crowd together on the map, down to the share `least` of `size`."""
    expression = f"{size:g} * max({least:g}, min(1, {room * SHRINK_MARKERS_BEYOND:g} / coalesce(@map_scale, 1)))"
    symbol_layer.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(expression))


def _stacked(symbol: Any, layers: list[Any]) -> Any:
    """A symbol's constructor takes layers too, but leaves Python owning them, and QGIS then crashes."""
    symbol.deleteSymbolLayer(0)
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    return symbol


def _marker(pen: Pen, room: float) -> Any:
    hollow = pen.shape in ("ring", "cross")
    triangle = "triangle" in pen.shape
    name = "equilateral_triangle" if triangle else _MARKER_NAMES.get(pen.shape, pen.shape)
    shape = {"name": name, "size": str(pen.size), "angle": "180" if pen.shape == "triangle_down" else "0"}
    width = 0.6 if hollow else 0.25
    edge = pen.colour if hollow else INK
    casing = {"color": _rgba(WHITE, 0), "outline_color": _rgba(WHITE), "outline_width": str(width + CASING)}
    body = {"color": _rgba(pen.colour, 0 if hollow else 1), "outline_color": _rgba(edge), "outline_width": str(width)}
    layers = [QgsSimpleMarkerSymbolLayer.create({**shape, **paint}) for paint in (casing, body)]
    for layer in layers:
        _shrinking(layer, pen.size, room, 0.7 if hollow or triangle else 0.45)
    # Side by side, casings would blot out their neighbours.
    layers[0].setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyLayerEnabled,
        QgsProperty.fromExpression(f"coalesce(@map_scale, 1) < {room * HIDE_CASINGS_BEYOND:g}"),
    )
    return _stacked(QgsMarkerSymbol(), layers)


def _stroke(colour: str, width: float, opacity: float = 1.0, dashed: bool = False) -> Any:
    style = {
        "line_color": _rgba(colour, opacity),
        "line_width": str(width),
        "line_style": "dash" if dashed else "solid",
    }
    return QgsSimpleLineSymbolLayer.create({**style, "capstyle": "flat"})


def _line(pen: Pen, room: float) -> Any:
    layers = [
        _stroke(WHITE, pen.size + min(CASING, 2 * pen.size), CASING_OPACITY),
        _stroke(pen.colour, pen.size, pen.opacity, pen.dashed),
    ]
    if pen.arrow:
        head = QgsSimpleMarkerSymbolLayer.create(
            {"name": "filled_arrowhead", "size": str(1.4 * pen.arrow), "color": _rgba(pen.colour),
             "outline_color": _rgba(pen.colour), "outline_width": str(pen.size / 2), "joinstyle": "miter"}
        )  # fmt: skip
        _shrinking(head, 1.4 * pen.arrow, room, 0.3)
        layers.append(QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"}))
        layers[-1].setSubSymbol(_stacked(QgsMarkerSymbol(), [head]))
    return _stacked(QgsLineSymbol(), layers)


def _fill(pen: Pen, room: float) -> Any:
    symbol = QgsFillSymbol.createSimple({"color": _rgba(pen.colour, pen.opacity), "outline_style": "no"})
    symbol.appendSymbolLayer(_stroke(WHITE, pen.size + CASING, CASING_OPACITY))
    symbol.appendSymbolLayer(_stroke(pen.colour, pen.size, dashed=pen.dashed))
    return symbol


def _labels(sheet: Sheet, room: float) -> QgsPalLayerSettings:
    settings = QgsPalLayerSettings()
    settings.setFormat(_label_format(sheet))
    settings.fieldName = "label"
    settings.priority = sheet.look.priority
    _place_labels(settings, sheet)
    settings.obstacleSettings().setIsObstacle(False)
    if sheet.look.crowded:
        settings.thinningSettings().setMinimumFeatureSize(10)
    if len(sheet.layer) > MANY_LABELS and sheet.key != "flagged":
        settings.scaleVisibility = True
        settings.maximumScale = 0
        settings.minimumScale = room * (HIDE_CROWDED_LABELS_BEYOND if sheet.look.crowded else HIDE_LABELS_BEYOND)
    return settings


def _label_format(sheet: Sheet) -> QgsTextFormat:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setColor(QColor(WHITE))
    text = QgsTextFormat()
    font = text.font()
    font.setBold(sheet.look.priority >= BOLD_FROM_PRIORITY)
    text.setFont(font)
    text.setSize(sheet.look.label_size)
    text.setColor(QColor(sheet.look.label_colour))
    text.setBuffer(halo)
    return text


def _place_labels(settings: QgsPalLayerSettings, sheet: Sheet) -> None:
    """Distances are in millimetres on the map."""
    if sheet.key == "scales":
        # These are longer than their lines, and must never give way.
        settings.geometryGenerator = "centroid($geometry)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        settings.placement = QgsPalLayerSettings.Placement.OverPoint
        settings.yOffset = 3.5
        settings.displayAll = True
    elif sheet.layer.geometry == "LINESTRING":
        settings.placement = QgsPalLayerSettings.Placement.Line
        settings.dist = 0.6
        settings.lineSettings().setOverrunDistance(0 if sheet.look.crowded else 20)
    else:
        settings.placement = QgsPalLayerSettings.Placement.AroundPoint
        settings.dist = 2.0
