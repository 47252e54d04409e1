"""Between QGIS's CRS objects and the engine's text."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject

from ..core.writing.geopackage import System

# QGIS computes the map scale of a layer with no CRS as if it were in degrees. This one is a grid in metres.
LOCAL_GRID = (
    'ENGCRS["Local grid",EDATUM["Local"],CS[Cartesian,2],AXIS["easting",east,ORDER[1],LENGTHUNIT["metre",1]],'
    'AXIS["northing",north,ORDER[2],LENGTHUNIT["metre",1]]]'
)


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def is_real(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether it has a place on the Earth."""
    return bool(crs.isValid()) and not _wkt(crs).startswith("ENGCRS") and not crs.description().startswith("Undefined")


def definition(crs: QgsCoordinateReferenceSystem) -> str:
    if not is_real(crs):
        return ""
    return str(crs.authid()) if crs.authid().startswith(("EPSG:", "ESRI:")) else _wkt(crs)


def from_definition(text: str) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    crs.createFromUserInput(text or LOCAL_GRID)
    return crs


def _has_real_layers() -> bool:
    return any(layer.isSpatial() and is_real(layer.crs()) for layer in QgsProject.instance().mapLayers().values())


def layer_crs(text: str, claim: bool = False) -> QgsCoordinateReferenceSystem:
    """For a new layer. A project with no real layer adopts a local grid, and with `claim` any CRS."""
    project, crs = QgsProject.instance(), from_definition(text)
    if _has_real_layers():
        # Among real layers, QGIS draws one with no CRS as it stands, and complains of a local grid.
        return crs if text else QgsCoordinateReferenceSystem()
    if (claim or not text) and project.crs() != crs:
        project.setCrs(crs)
    return crs


def dismiss_needless_errors(message_bar: Any) -> None:
    """QGIS tries to transform any project's CRS to WGS 84, and reports in red that a local grid has no such way."""
    for item in message_bar.items():
        if item.level() == Qgis.MessageLevel.Critical and "Local grid" in item.text() and not _has_real_layers():
            message_bar.popWidget(item)


def system_of(text: str) -> System:
    if not text:
        return System()
    crs = from_definition(text)
    return System(crs.description(), crs.authid(), crs.toWkt() or _wkt(crs))


def converted(shape: Any, source: Any, target: Any) -> Any:
    """A point or a rectangle. A local grid is drawn as it stands in any project."""
    if not (is_real(source) and is_real(target)):
        return shape
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    try:
        return transform.transform(shape) if isinstance(shape, QgsPointXY) else transform.transformBoundingBox(shape)
    except QgsCsException:
        return shape
