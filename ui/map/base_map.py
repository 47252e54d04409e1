"""Puts a tiled base map beneath everything else."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDataSourceUri, QgsProject, QgsRasterLayer, QgsSettings

from ...core.errors import InputError
from ..crs import is_real
from ..qt import tr

OPENSTREETMAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
CREDIT = "© OpenStreetMap contributors"
TILES_SETTING = "trigpoint/tiles"
MARK = "trigpoint/base_map"


def base_map() -> Any:
    """The project's base map layer, or None."""
    return next((layer for layer in QgsProject.instance().mapLayers().values() if layer.customProperty(MARK)), None)


def add_base_map() -> Any:
    """Shows the base map, and adds it first if the project has none."""
    project = QgsProject.instance()
    layer = base_map()
    if not is_real(project.crs()) and any(each.isSpatial() for each in project.mapLayers().values()):
        raise InputError(tr("A local grid has no place on a base map. Give the stations layer and the project a CRS."))
    if layer is None:
        source = QgsDataSourceUri()
        address = QgsSettings().value(TILES_SETTING, OPENSTREETMAP)
        for name, value in (("type", "xyz"), ("url", address), ("zmin", "0"), ("zmax", "19")):
            source.setParam(name, value)
        layer = QgsRasterLayer(bytes(source.encodedUri()).decode(), f"OpenStreetMap ({CREDIT})", "wms")
        if not layer.isValid():
            raise InputError(tr("This QGIS cannot open tile layers. Install its WMS provider."))
        layer.setCustomProperty(MARK, True)
        project.layerTreeRoot().addLayer(project.addMapLayer(layer, False)).setExpanded(False)
    project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(True)
    return layer
