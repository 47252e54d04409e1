"""Turns files into editable layers, in a new GeoPackage. The files themselves are never changed."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QWidget

from ..core.formats.canonical import observation_columns, station_columns
from ..core.formats.geopackage import Layer, write_geopackage
from ..core.formats.tables import Reading
from ..core.monitor import Monitor
from ..core.network.model import Network
from .crs import definition, from_definition, is_real, system_of
from .qt import tr
from .widgets import Dialog, add_row, choice_box, choose, form, note

ANGLE_CHOICES = {"deg": "Degrees", "gon": "Gon", "dms": "Packed DDD.MMSS"}
LENGTH_CHOICES = {"": "As the CRS, or metres", "m": "Metres", "ft": "Feet", "us-ft": "US survey feet"}
_TEXT_COLUMNS = {"id", "fix", "datum", "reference", "kind", "from", "to", "back", "set", "group", "enabled"}
_TEXT_COLUMNS |= {"component", "tag", "correlations", "epoch"}


def crs_box(none: str) -> QgsProjectionSelectionWidget:
    box = QgsProjectionSelectionWidget()
    box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    box.setNotSetText(none)
    box.setCrs(QgsCoordinateReferenceSystem())
    box.setMinimumWidth(120)
    return box


class ImportDialog(Dialog):
    """Asks what the files do not say about themselves."""

    def __init__(self, parent: QWidget, paths: Sequence[Path], reading: Reading) -> None:
        super().__init__(parent, tr("Import"))
        layout = form()
        self.crs = add_row(
            layout, tr("CRS"), crs_box(tr("None: a local grid")), tr("The CRS of the coordinates in the file.")
        )
        self.angles = add_row(
            layout, tr("Angles"), choice_box(ANGLE_CHOICES), tr("For tables whose headers name no unit.")
        )
        self.lengths = add_row(
            layout, tr("Lengths"), choice_box(LENGTH_CHOICES), tr("For tables whose headers name no unit.")
        )
        choose(self.angles, reading.angle_unit)
        choose(self.lengths, reading.length_unit)
        self.body.addWidget(note(", ".join(path.name for path in paths)))
        self.body.addLayout(layout)
        self.body.addWidget(note(tr("The network is copied into editable layers, in {folder}.").format(folder=home())))
        self.setMinimumWidth(460)

    def reading(self) -> Reading:
        return Reading(definition(self.crs.crs()), False, self.angles.currentData(), self.lengths.currentData())


def home() -> Path:
    """Beside a saved project, and else in the profile: edits must outlive QGIS, which a temporary folder does not."""
    return Path(QgsProject.instance().homePath() or Path(QgsApplication.qgisSettingsDirPath(), "trigpoint"))


def new_file(name: str) -> Path:
    stem = re.sub(r"[^\w.-]+", "_", name)[:60] or "network"
    home().mkdir(parents=True, exist_ok=True)
    return next(
        path for number in count(1) if not (path := home() / f"{stem}{f'-{number}' * (number > 1)}.gpkg").exists()
    )


def as_layer(name: str, columns: Mapping[str, Sequence[Any]]) -> Layer:
    """East and north become the geometry, so that there is one truth."""
    arrays = {key: np.array(cells, dtype=object if key in _TEXT_COLUMNS else float) for key, cells in columns.items()}
    layer = Layer(name, name, arrays)
    if "east" in arrays:
        return replace(
            layer, geometry="POINT", points=np.column_stack([arrays.pop("east"), arrays.pop("north")])[:, None]
        )
    return layer


def input_layers(network: Network) -> list[Layer]:
    return [as_layer("stations", station_columns(network)), as_layer("observations", observation_columns(network))]


def write_inputs(path: Path, layers: Sequence[Layer], crs: str, monitor: Monitor) -> None:
    write_geopackage(path, layers, monitor.on_main_thread(lambda: system_of(crs)), owner="input", monitor=monitor)


def add_inputs(path: Path, name: str, crs: str, tables: Sequence[str] = ("stations", "observations")) -> list[Any]:
    project, layers = QgsProject.instance(), []
    # A local grid can be drawn only in a project that has no CRS of its own, and the first real one sets it.
    if not any(layer.isSpatial() and is_real(layer.crs()) for layer in project.mapLayers().values()):
        project.setCrs(from_definition(crs))
    group = project.layerTreeRoot().insertGroup(0, name)
    for table in tables:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(f"{path}|layername={table}", f"{name} {table}", "ogr", options)
        if layer.isSpatial():
            layer.setCrs(from_definition(crs))
            layer.renderer().symbol().setColor(QgsApplication.palette().mid().color())
            layer.renderer().symbol().setSize(1.2)
        group.addLayer(project.addMapLayer(layer, False))
        layers.append(layer)
    group.setExpanded(False)
    return layers
