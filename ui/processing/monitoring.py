"""The algorithm that brings a monitoring store up to date."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ...core.errors import InputError
from ...core.file_access import same_file
from ...core.monitor import Monitor
from ...core.network.settings import Settings
from ...core.network.spelling import parse_instruments
from ...core.reading.options import Reading
from ...core.results.result import Result
from ...core.store.updating import EpochSource, stored_choices, update_store
from ..crs import definition, from_definition
from ..input.layer_reading import NetworkLayers
from ..qt import tr
from .analyses import Compare
from .analysis import OnNetworks
from .jobs import changed_fields


class UpdateStore(OnNetworks):
    identifier, title = "monitor", "Monitor a site"
    summary = (
        "Adds to a store the epochs that it does not hold yet, and judges each station's whole series. "
        "The store is made if need be, and is never overwritten. "
        "A parameter that is left at its default keeps the value in the store."
    )
    settings_of = "compare"
    sheets: ClassVar = {"states": "State", "events": "Events", **Compare.sheets}

    def declare_inputs(self) -> None:
        store = QgsProcessingParameterFileDestination("STORE", tr("Store"), "GeoPackage (*.gpkg)")
        store.setMetadata({"widget_wrapper": {"dontconfirmoverwrite": True}})
        self.declare(store, tr("The GeoPackage that holds the site's history."))
        self.declare(
            QgsProcessingParameterMultipleLayers(
                "FILES", tr("Files"), QgsProcessing.SourceType.TypeFile, optional=True
            ),
            tr("Epochs, in any format."),
        )
        self.declare(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            ),
            tr("All the epochs in it."),
        )
        self.declare_layer("STATIONS", tr("Stations"), tr("For the observations layers, or with an epoch field."), True)
        self.declare_layers("OBSERVATIONS", tr("Observations"), tr("Layers with an epoch field."))
        self.declare_text(
            "REFERENCE", tr("Reference stations"), tr("With commas between them. Empty: as stored, or those marked.")
        )
        self.declare_model()
        for name, label, meaning in (
            ("REPLACE", tr("Replace stored epochs"), tr("New data take the place of an epoch of the same name.")),
            ("READJUST", tr("Adjust all again"), tr("From the data given, as a change of instruments requires.")),
        ):
            self.declare(QgsProcessingParameterBoolean(name, label, False), meaning, True)
        self.addOutput(QgsProcessingOutputString("STATE", tr("The worst state. Empty without limits")))
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Epochs added")))

    def prepare_run(self) -> None:
        super().prepare_run()
        self._store = Path(self.value("FileOutput", "STORE"))
        for name in self._files():
            if (output := self.value("FileOutput", name)) and same_file(output, self._store):
                raise InputError(tr("{file} is the store. Choose another file for the output.", file=output))
        stored, reading = stored_choices(self._store)
        references = tuple(self.entries("REFERENCE", ","))
        changes = changed_fields(replace(self.settings, datum_stations=references), Settings())
        instruments = parse_instruments(self.entries("INSTRUMENT"), self.entries("ESTIMATE"), stored.instruments)
        self.settings = replace(stored, **{**changes, "instruments": instruments})
        given = self.reading(definition(self.value("Crs", "CRS")), self.value("Boolean", "FLAT"))
        self._reading = replace(reading, **changed_fields(given, Reading()))
        self._paths = [path for path in (*self.value("FileList", "FILES"), self.value("File", "FOLDER")) if path]
        self._layers = self._chosen_layers()
        if self._layers and not self._store.exists():
            self._reading = self._layers[0].reading
        if self._paths and self.value("RasterLayer", "GEOID") is not None:
            raise InputError(tr("A geoid raster serves layers only. For files, give the geoid height."))

    def _chosen_layers(self) -> list[NetworkLayers]:
        stations = self.optional_snapshot("STATIONS")
        groups = [[each] for each in self.snapshots("OBSERVATIONS")] or ([] if stations is None else [[]])
        crs = from_definition(self._reading.crs) if self._reading.crs else self.value("Crs", "CRS")
        geoid = self.value("RasterLayer", "GEOID")
        return [NetworkLayers.of(stations, each, crs, self._reading, geoid) for each in groups]

    def analyse(self, monitor: Monitor) -> Result:
        sources: list[EpochSource] = [*self._paths]
        sources += [epoch for layers in self._layers for epoch in layers.epochs(monitor)]
        how = {name: self.value("Boolean", name.upper()) for name in ("replace", "readjust")}
        result = update_store(self._store, sources, self._reading, self.settings, monitor, **how)
        self._summary = result.summary
        return result

    def perform(self, monitor: Monitor, feedback: Any) -> dict[str, Any]:
        outputs = super().perform(monitor, feedback)
        state = (self._summary.get("limits") or {}).get("state", "")
        return {**outputs, "STORE": str(self._store), "STATE": state, "ADDED": len(self._summary["added"])}
