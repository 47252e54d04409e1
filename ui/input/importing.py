"""Turns files into editable layers, in a new GeoPackage. The files themselves are never changed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QWidget

from ...core.drawing.layer import Layer
from ...core.errors import InputError
from ...core.language import translated
from ...core.monitor import Monitor
from ...core.network.model import Network
from ...core.network.presets import files_with_presets
from ...core.network.units import length_unit_name
from ...core.reading.companions import without_companions
from ...core.reading.files import read_any_table, read_epochs, sorted_tables
from ...core.reading.options import Reading
from ...core.reading.raw_table import Table
from ...core.reading.tables.delimited import DELIMITED, SPREADSHEET
from ...core.reading.tables.epochs import epochs_from_tables
from ...core.wording import listed
from ...core.writing.canonical import epoch_columns, table_angle_unit
from ...core.writing.geopackage import write_geopackage
from ..crs import converted, definition, from_definition, is_real, layer_crs, system_of
from ..job_folder import data_folder, safe_stem, unused, writable_folder
from ..map.layer_files import INPUT_MARK
from ..qt import tr
from ..widgets import Dialog, add_row, choice_box, choose, form, note
from .spreadsheets import read_sheets

ANGLE_CHOICES = {"deg": "Degrees", "gon": "Gon", "dms": "Packed DDD.MMSS"}
LENGTH_CHOICES = {"": "As the CRS, or metres", "m": "Metres", "ft": "Feet", "us-ft": "US survey feet"}
AXIS_CHOICES = {"": "Stop and ask", "east": "Is east", "north": "Is north"}
_TEXT_COLUMNS = {"id", "fix", "datum", "reference", "kind", "from", "to", "back", "set", "group", "enabled"}
_TEXT_COLUMNS |= {"component", "tag", "correlations", "epoch", "description", "shown_as"}
_TEXT_COLUMNS |= {"sideshot", "session", "frame", "frame_epoch"}


def crs_box(none: str) -> QgsProjectionSelectionWidget:
    box = QgsProjectionSelectionWidget()
    box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    box.setNotSetText(none)
    box.setCrs(QgsCoordinateReferenceSystem())
    box.setMinimumWidth(120)
    return box


MOST_NAMED = 20  # files in the dialog; a site may bring thousands


class ImportDialog(Dialog):
    """Asks what the files do not say about themselves."""

    def __init__(self, parent: QWidget, paths: Sequence[Path], reading: Reading, outcome: str = "") -> None:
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
        self.x_axis = add_row(
            layout, tr("A column named x"), choice_box(AXIS_CHOICES), tr("x means north in much of Europe.")
        )
        choose(self.angles, reading.angle_unit)
        choose(self.lengths, reading.length_unit)
        self.body.addWidget(note(translated(listed([path.name for path in paths], MOST_NAMED))))
        self.body.addLayout(layout)
        where = tr("The network is copied into editable layers, in {folder}.", folder=data_folder())
        self.body.addWidget(note(outcome or where))
        self.setMinimumWidth(460)

    def reading(self) -> Reading:
        return Reading(
            definition(self.crs.crs()),
            False,
            self.angles.currentData(),
            self.lengths.currentData(),
            "",
            self.x_axis.currentData(),
        )


def new_file(name: str) -> Path:
    return unused(writable_folder() / f"{safe_stem(name)}.gpkg")


def as_layer(name: str, columns: Mapping[str, Sequence[Any]]) -> Layer:
    """East and north become the geometry, so that there is one truth."""
    arrays = {key: np.array(cells, dtype=object if key in _TEXT_COLUMNS else float) for key, cells in columns.items()}
    layer = Layer(name, name, arrays)
    if "east" in arrays:
        return replace(
            layer, geometry="POINT", points=np.column_stack([arrays.pop("east"), arrays.pop("north")])[:, None]
        )
    return layer


def input_layers(epochs: Sequence[Network]) -> list[Layer]:
    stations, observations = epoch_columns(epochs)
    # Read in the wrong unit, readings give themselves away. The sigmas of a plan cannot, so their name says it.
    sigma = "sigma [mgon/mm]" if table_angle_unit(epochs[0]) == "gon" else "sigma"
    observations = {sigma if name == "sigma" else name: cells for name, cells in observations.items()}
    return [as_layer("stations", stations), as_layer("observations", observations)]


def write_inputs(path: Path, layers: Sequence[Layer], crs: str, monitor: Monitor) -> None:
    write_geopackage(path, layers, monitor.on_main_thread(lambda: system_of(crs)), owner="input", monitor=monitor)


def read_files(paths: Sequence[Path], reading: Reading, monitor: Monitor) -> list[Network]:
    """One network, as its epochs. Several files make one network only if they are tables."""
    paths = without_companions(paths)
    suffixes = [path.suffix.lower() for path in paths]
    if len(paths) == 1 and suffixes[0] not in SPREADSHEET.suffixes:
        return read_epochs(paths[0], reading, monitor)
    tables: list[Table] = []
    for path, suffix in zip(paths, suffixes):
        if suffix not in (*DELIMITED.suffixes, *SPREADSHEET.suffixes):
            raise InputError(
                tr("{file} is a network by itself. Import it alone, or on the Epochs tab.", file=path.name)
            )
        tables += [read_any_table(path, reading)] if suffix in DELIMITED.suffixes else read_sheets(path)
    name = paths[0].parent.name if paths[0].stem.lower() in ("stations", "observations") else paths[0].stem
    return epochs_from_tables(*sorted_tables(tables), reading, name, monitor)


def lost_in_layers(networks: Sequence[Network]) -> list[str]:
    """Layers hold stations and observations, and no settings."""
    return [
        tr(
            "{file} states settings or instruments of its own, which layers do not keep. Enter them yourself, or add "
            "the file to a job as a source.",
            file=name,
        )
        for name in files_with_presets(networks)
    ]


def reading_of(network: Network) -> Reading:
    """How to read the layers that a network was imported into."""
    return Reading(
        network.crs,
        network.flat and bool(network.crs),
        table_angle_unit(network),
        length_unit_name(network.length_unit),
    )


def planning_crs(canvas: Any) -> str:
    """The map's CRS, unless its lengths are far from true. Then the UTM zone of the map's centre."""
    crs = canvas.mapSettings().destinationCrs()
    if not is_real(crs) or not (crs.isGeographic() or crs.authid() == "EPSG:3857"):
        return definition(crs)
    centre = converted(canvas.center(), crs, from_definition("EPSG:4326"))
    return f"EPSG:{(32601 if centre.y() >= 0 else 32701) + int((centre.x() + 180) // 6) % 60}"


def store_plan(crs: str) -> list[Any]:
    stations = as_layer("stations", {name: [] for name in ("id", "east", "north", "height", "fix")})
    observations = as_layer(
        "observations", {name: [] for name in ("kind", "from", "to", "value", "sigma", "set", "group")}
    )
    write_inputs(path := new_file("plan"), [stations, observations], crs, Monitor())
    layers = add_inputs(path, path.stem, crs)
    layers[0].renderer().symbol().setSize(2.5)
    return layers


def add_inputs(path: Path, name: str, crs: str) -> list[Any]:
    project, layers, system = QgsProject.instance(), [], layer_crs(crs, claim=True)
    group = project.layerTreeRoot().insertGroup(0, name)
    for table in ("stations", "observations"):
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(f"{path}|layername={table}", f"{name} {table}", "ogr", options)
        layer.setCustomProperty(INPUT_MARK, True)
        if layer.isSpatial():
            layer.setCrs(system)
            layer.renderer().symbol().setColor(QgsApplication.palette().mid().color())
            layer.renderer().symbol().setSize(1.2)
        group.addLayer(project.addMapLayer(layer, False))
        layers.append(layer)
    group.setExpanded(False)
    return layers
