"""The algorithms that analyse: adjust, design, compare and transform."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.analyses.adjustment.adjusting import adjust
from ...core.analyses.deformation.comparison import compare, dated
from ...core.analyses.design.planning import design
from ...core.analyses.transformation.results import into_first_frame
from ...core.drawing.sheets import draw
from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.network.keys import parse_key
from ...core.network.model import Network
from ...core.network.settings import DATUMS, INSTRUMENT_TERMS, OPTIONS, PARAMETERS, Settings
from ...core.network.spelling import parse_instruments
from ...core.reading.tables.constraint_table import constraints_from_table
from ...core.results.result import Result
from ..dock.options import label_of
from ..input.layer_reading import NetworkLayers, Snapshot, read_points
from ..input.rasters import with_terrain
from ..output.exporting import EXPORTS
from ..qt import tr
from .base import Algorithm
from .sinks import fill_sink, style_when_loaded

_TABLE = QgsProcessing.SourceType.TypeVector
_FILES = {"GEOPACKAGE": "layers", "REPORT": "report", "PDF": "pdf", "JSON": "result"}
_PRECISION = {"stations": "Stations", "ellipses": "Error ellipses", "observations": "Observations", "scales": "Scales"}


class _Analysis(Algorithm):
    sheets: ClassVar[dict[str, str]]  # those offered as layers of their own; the GeoPackage holds all

    def declare_inputs(self) -> None:
        raise NotImplementedError

    def analyse(self, monitor: Monitor) -> Result:
        raise NotImplementedError

    def declare_layer(self, name: str, label: str, meaning: str, optional: bool = False) -> None:
        self.declare(QgsProcessingParameterFeatureSource(name, label, [_TABLE], optional=optional), meaning, optional)

    def declare_layers(self, name: str, label: str, meaning: str, optional: bool = True) -> None:
        self.declare(QgsProcessingParameterMultipleLayers(name, label, _TABLE, optional=optional), meaning)

    def declare_text(self, name: str, label: str, meaning: str) -> None:
        self.declare(QgsProcessingParameterString(name, label, optional=True), meaning, True)

    def initAlgorithm(self, _: Any = None) -> None:
        self.declare_inputs()
        self.declare_units()
        for option in self._options():
            about, name, label = option.metadata, option.name.upper(), label_of(option)
            if about["choices"]:
                self.declare_choice(
                    name, label, about["choices"], tr(about["meaning"]), about["section"] != "transform", option.default
                )
            elif isinstance(option.default, bool):
                self.declare(
                    QgsProcessingParameterBoolean(name, label, option.default),
                    tr(about["meaning"]),
                    about["section"] != "hunt",
                )
            else:
                number = QgsProcessingParameterNumber(
                    name, label, QgsProcessingParameterNumber.Type.Double, option.default, option.default is None
                )
                self.declare(number, tr(about["meaning"]), True)
        for key, title in self.sheets.items():
            self.addParameter(QgsProcessingParameterFeatureSink(f"OUTPUT_{key.upper()}", tr(title), optional=True))
        for name, key in _FILES.items():
            export = EXPORTS[key]
            pattern = f"{export.suffix[1:].upper()} (*{export.suffix})"
            self.declare(
                QgsProcessingParameterFileDestination(name, tr(export.label), pattern, None, True, name == "REPORT"),
                tr(export.meaning),
            )
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))
        self.addOutput(QgsProcessingOutputString("LEVEL", tr("good, caution or bad")))
        self.addOutput(QgsProcessingOutputNumber("VARIANCE_FACTOR", tr("Variance factor")))

    def _options(self) -> list[Any]:
        return [option for option in OPTIONS if self.identifier in option.metadata["analyses"]]

    def entries(self, name: str, separator: str = ";") -> list[str]:
        return [entry.strip() for entry in self.value("String", name).split(separator) if entry.strip()]

    def snapshot(self, name: str) -> Snapshot:
        source = self.value("Source", name)
        if source is None:
            raise InputError(self.invalidSourceError(self.parameters, name))
        return Snapshot(source)

    def snapshots(self, name: str) -> list[Snapshot]:
        return [Snapshot(layer) for layer in self.value("LayerList", name)]

    def prepare_run(self) -> None:
        values = {}
        for option in self._options():
            name = option.name.upper()
            if option.default is not None or self.parameters.get(name) not in (None, ""):
                sort = (
                    "EnumString"
                    if option.metadata["choices"]
                    else "Boolean"
                    if isinstance(option.default, bool)
                    else "Double"
                )
                values[option.name] = self.value(sort, name)
        self.settings = Settings(**values)

    def perform(self, monitor: Monitor, feedback: Any) -> dict[str, Any]:
        result = self.analyse(monitor)
        drawing, verdict = draw(result), result.verdict
        for text in (verdict.headline, *verdict.findings):
            feedback.pushInfo(text)
        outputs = {
            "VERDICT": verdict.headline,
            "LEVEL": verdict.level,
            "VARIANCE_FACTOR": result.summary.get("variance_factor"),
        }
        for sheet in drawing.every_sheet:
            name = f"OUTPUT_{sheet.key.upper()}"
            if sheet.key in self.sheets and (
                identity := fill_sink(self, name, sheet.layer, result.network.crs, monitor)
            ):
                outputs[name] = identity
                style_when_loaded(self.context, identity, sheet, drawing.room)
        for name, key in _FILES.items():
            if path := self.value("FileOutput", name):
                EXPORTS[key].write(result, drawing, Path(path), monitor)
                outputs[name] = path
        return outputs


class _OnNetworks(_Analysis):
    def declare_model(self) -> None:
        self.declare(
            QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True), tr("Empty: that of the stations."), True
        )
        self.declare(
            QgsProcessingParameterBoolean("FLAT", tr("Take the CRS as a flat local grid"), False),
            tr("No curvature, projection scale or convergence."),
            True,
        )
        self.declare(
            QgsProcessingParameterRasterLayer("GEOID", tr("Geoid"), optional=True),
            tr("Undulations in metres, for stations that give none."),
            True,
        )
        terms = ", ".join(term.name for term in INSTRUMENT_TERMS)
        self.declare_text(
            "INSTRUMENT",
            tr("Instruments"),
            tr("[GROUP:]TERM=VALUE,… with ; between groups. The terms: {terms}.").format(terms=terms),
        )
        self.declare_text(
            "ESTIMATE",
            tr("Extra parameters"),
            tr("[GROUP:]NAME,… with ; between groups. The names: {names}.").format(names=", ".join(PARAMETERS)),
        )

    def prepare_run(self) -> None:
        super().prepare_run()
        instruments = parse_instruments(self.entries("INSTRUMENT"), self.entries("ESTIMATE"), {})
        self.settings = replace(self.settings, instruments=instruments)

    def layers(self, stations: Snapshot, observations: list[Snapshot]) -> NetworkLayers:
        reading = self.reading(flat=self.value("Boolean", "FLAT"))
        return NetworkLayers.of(
            stations, observations, self.value("Crs", "CRS"), reading, self.value("RasterLayer", "GEOID")
        )


class Adjust(_OnNetworks):
    identifier, title = "adjust", "Adjust a network"
    summary = (
        "Adjusts stations and observations by least squares, tests every observation, and gives precision and "
        "reliability. Fields are recognised by name, as in the dock."
    )
    sheets: ClassVar = {**_PRECISION, "vectors": "Displacement vectors", "flagged": "Flagged observations"}

    def declare_inputs(self) -> None:
        self.declare_layer("STATIONS", tr("Stations"), tr("One feature per station. Its fix field marks the control."))
        self.declare_layers(
            "OBSERVATIONS", tr("Observations"), tr("One row per reading, with its kind, from, to and value."), False
        )
        self.declare_choice("DATUM", tr("Datum"), DATUMS, tr("minimal tests the observations apart from the control."))
        self.declare_text(
            "DATUM_STATIONS", tr("Datum stations"), tr("For a free network, with commas between them. Empty: all.")
        )
        self.declare_text(
            "EXCLUDE", tr("Exclusions"), tr("KIND,FROM,TO with ; between them. An empty part matches anything.")
        )
        self.declare_text("TEST_GROUP", tr("Test as a group"), tr("Observations, written as for exclusions."))
        self.declare_text("TRACE", tr("Influence of"), tr("One observation, written as for exclusions."))
        self.declare_text("PAIRS", tr("Relative precision"), tr("Pairs of stations, such as: A,B; A,C"))
        self.declare_layer(
            "CONSTRAINTS", tr("Constraints"), tr("A table with the columns kind, stations and value."), True
        )
        self.declare(
            QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True),
            tr("Elevations in metres, which block proposed sightings."),
            True,
        )
        self.declare_model()

    def prepare_run(self) -> None:
        super().prepare_run()
        self._layers, self._terrain = (
            self.layers(self.snapshot("STATIONS"), self.snapshots("OBSERVATIONS")),
            self.value("RasterLayer", "TERRAIN"),
        )
        self._constraints = self.snapshot("CONSTRAINTS") if self.parameters.get("CONSTRAINTS") else None
        pairs: Any = [[name.strip() for name in entry.split(",")] for entry in self.entries("PAIRS")]
        if any(len(pair) != 2 for pair in pairs):
            raise InputError(tr("Write each pair as two stations with a comma between, and ; between pairs."))
        keys: Any = {
            field: tuple(map(parse_key, self.entries(name)))
            for field, name in (("excluded", "EXCLUDE"), ("tested", "TEST_GROUP"), ("traced", "TRACE"))
        }
        self.settings = replace(
            self.settings,
            datum=self.value("EnumString", "DATUM"),
            datum_stations=tuple(self.entries("DATUM_STATIONS", ",")),
            pairs=pairs,
            **keys,
        )

    def inputs(self, monitor: Monitor) -> tuple[Network, Settings]:
        network, settings = with_terrain(self._layers.network(monitor), lambda: self._terrain, monitor), self.settings
        if self._constraints is not None:
            table = self._constraints.read(None, False, monitor)[0]
            settings = replace(
                settings,
                constraints=constraints_from_table(table, self._layers.reading.angle_unit, network.length_unit),
            )
        return network, settings

    def analyse(self, monitor: Monitor) -> Result:
        return adjust(*self.inputs(monitor), monitor)


class Design(Adjust):
    identifier, title = "design", "Design a network"
    summary = (
        "Gives the precision and reliability of a plan, whose observations need no values. "
        "It checks the criteria, and can propose what to add."
    )
    sheets: ClassVar = {**_PRECISION, "proposals": "Proposed observations"}

    def analyse(self, monitor: Monitor) -> Result:
        return design(*self.inputs(monitor), monitor)


class Compare(_OnNetworks):
    identifier, title = "compare", "Compare epochs"
    summary = (
        "Finds the stable stations, and tests the others for movement. "
        "Give one observations layer per epoch, earliest first, or one with an epoch field. "
        "Give one stations layer for all, or one per epoch. Stations with sigmas need no observations."
    )
    sheets: ClassVar = {
        "stations": "Stations",
        "displacements": "Displacements",
        "displacement_ellipses": "Confidence ellipses",
        "vertical": "Settlement and heave",
        "scales": "Scales",
    }

    def declare_inputs(self) -> None:
        self.declare_layers("STATIONS", tr("Stations"), tr("One layer for all epochs, or one for each."), False)
        self.declare_layers(
            "OBSERVATIONS", tr("Observations"), tr("One layer for each epoch, or one with an epoch field.")
        )
        self.declare_text("DATES", tr("Dates"), tr("One per epoch, with commas between them."))
        self.declare_text(
            "REFERENCE", tr("Reference stations"), tr("With commas between them. Empty: those marked, or all.")
        )
        self.declare_model()

    def prepare_run(self) -> None:
        super().prepare_run()
        stations, observations = self.snapshots("STATIONS"), self.snapshots("OBSERVATIONS")
        if len(stations) == 1 and observations:
            self._sources = [self.layers(stations[0], [each]) for each in observations]
        elif stations and len(observations) in (0, len(stations)):
            self._sources = [
                self.layers(each, observations[number : number + 1]) for number, each in enumerate(stations)
            ]
        else:
            raise InputError(tr("Give one stations layer, or as many as there are observations layers."))
        self.settings, self._dates = (
            replace(self.settings, datum_stations=tuple(self.entries("REFERENCE", ","))),
            self.entries("DATES", ","),
        )

    def analyse(self, monitor: Monitor) -> Result:
        epochs = [epoch for layers in self._sources for epoch in layers.in_crs_of(self._sources[0]).epochs(monitor)]
        return compare(dated(epochs, self._dates) if self._dates else epochs, self.settings, monitor)


class Transform(_Analysis):
    identifier, title = "transform", "Transform points"
    summary = (
        "Fits a source to a target over the points with equal ids, tests each, and carries the rest across. "
        "Several sources are merged in one adjustment."
    )
    sheets: ClassVar = {
        "stations": "Points",
        "residuals": "Residual vectors",
        "ellipses": "Error ellipses",
        "scales": "Scales",
    }

    def declare_inputs(self) -> None:
        self.declare_layers("SOURCE", tr("Source"), tr("The points to transform."), False)
        self.declare_layer("TARGET", tr("Target"), tr("Points in the frame that is wanted."))

    def prepare_run(self) -> None:
        super().prepare_run()
        self._sets, self._reading = [self.snapshot("TARGET"), *self.snapshots("SOURCE")], self.reading()

    def analyse(self, monitor: Monitor) -> Result:
        return into_first_frame(
            [read_points(each, self._reading, monitor) for each in self._sets], self.settings, monitor
        )
