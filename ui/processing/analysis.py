"""What the algorithms that analyse share: the settings, the model and the outputs."""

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
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.drawing.sheets import draw
from ...core.errors import InputError
from ...core.file_access import spare_inputs
from ...core.language import LANGUAGES, say, translated
from ...core.monitor import Monitor
from ...core.network.instrument import INSTRUMENT_TERMS, PARAMETERS
from ...core.network.settings import OPTIONS, Settings, is_text
from ...core.network.spelling import parse_instruments
from ...core.reading.tables.point_list import checked_order
from ...core.results.report_options import BEARINGS, PAPERS, SECTIONS, SMALL_LENGTHS, ReportOptions
from ...core.results.result import Result
from ...core.results.title_block import TITLE_ENTRIES
from ...core.writing.hand_over import WITH_COORDINATES
from ...core.writing.point_list import DEFAULT_ORDER
from ..dock.options import label_of
from ..input.layer_reading import NetworkLayers, Snapshot
from ..output.exporting import EXPORTS, HandOver, layer_files, write_export
from ..qt import plain_value, tr
from .base import Algorithm
from .sinks import fill_sink, style_when_loaded

TABLE = QgsProcessing.SourceType.TypeVector
_FILES = {"GEOPACKAGE": "layers", "REPORT": "report", "PDF": "pdf", "JSON": "result", "WORKBOOK": "workbook"}
_HAND_OVERS = {"POINT_LIST": "points", "DXF": "dxf", "LANDXML": "landxml"}
_REPORT_CHOICES = {
    "bearings": (say("Bearings"), BEARINGS),
    "small_lengths": (say("Small lengths"), SMALL_LENGTHS),
    "paper": (say("Paper"), PAPERS),
}
PRECISION_SHEETS = {
    "stations": "Stations",
    "ellipses": "Error ellipses",
    "observations": "Observations",
    "scales": "Scales",
}


def _sort_of(option: Any) -> str:
    """As `Algorithm.value` takes it."""
    if option.metadata["choices"]:
        return "EnumString"
    if is_text(option):
        return "String"
    return "Boolean" if isinstance(option.default, bool) else "Double"


class Analysis(Algorithm):
    sheets: ClassVar[dict[str, str]]  # those offered as layers of their own; the GeoPackage holds all
    settings_of = ""  # the analysis whose settings it offers, if not that of its own name
    stored_report = ReportOptions()  # those of a job file, which the parameters change

    def declare_inputs(self) -> None:
        raise NotImplementedError

    def analyse(self, monitor: Monitor) -> Result:
        raise NotImplementedError

    def declare_layer(self, name: str, label: str, meaning: str, optional: bool = False) -> None:
        self.declare(QgsProcessingParameterFeatureSource(name, label, [TABLE], optional=optional), meaning, optional)

    def declare_layers(self, name: str, label: str, meaning: str, optional: bool = True) -> None:
        self.declare(QgsProcessingParameterMultipleLayers(name, label, TABLE, optional=optional), meaning)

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
            elif is_text(option):
                self.declare_text(name, label, tr(about["meaning"]))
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
        if self._hands_over():
            order = QgsProcessingParameterString(
                "POINTS_ORDER", tr("Order of the point list"), DEFAULT_ORDER, False, True
            )
            self.declare(order, tr("P point, N north, E east, Z height and D description, in any order."), True)
        if self._offers_ground():
            ground = QgsProcessingParameterBoolean("GROUND", tr("Hand over ground coordinates"), False)
            self.declare(ground, tr("In the point list, DXF and LandXML. Name the station to scale them about."), True)
        self._declare_report()
        for name, key in self._files().items():
            export = EXPORTS[key]
            pattern = f"{export.suffix[1:].upper()} (*{export.suffix})"
            self.declare(
                QgsProcessingParameterFileDestination(name, tr(export.label), pattern, None, True, name == "REPORT"),
                tr(export.meaning),
            )
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))
        self.addOutput(QgsProcessingOutputString("LEVEL", tr("good, caution or bad")))
        self.addOutput(QgsProcessingOutputNumber("VARIANCE_FACTOR", tr("Variance factor")))

    def _declare_report(self) -> None:
        names = ", ".join(each.name for each in TITLE_ENTRIES)
        self.declare(
            QgsProcessingParameterString("TITLE", tr("Title block"), multiLine=True, optional=True),
            tr("NAME=TEXT, one to a line. The names: {names}.", names=names),
            True,
        )
        self.declare(QgsProcessingParameterFile("LOGO", tr("Logo"), optional=True), tr("A PNG or JPEG file."), True)
        meaning = tr("With commas between them: {names}.", names=", ".join(SECTIONS))
        self.declare_text("OMIT", tr("Sections to leave out"), meaning)
        if self._reports_series():
            meaning = tr("The epoch or date from which the report tells what has changed. Empty: the newest epochs.")
            self.declare_text("SINCE", tr("Changes since"), meaning)
        for name, (label, choices) in _REPORT_CHOICES.items():
            self.declare_choice(name.upper(), tr(label), choices, tr("In the report. job follows the input."), True)
        meaning = tr("Of the report. job is that of the job file, or else of the interface.")
        self.declare_choice("LANGUAGE", tr("Language"), ("job", *LANGUAGES), meaning, True)

    def _options(self) -> list[Any]:
        return [option for option in OPTIONS if (self.settings_of or self.identifier) in option.metadata["analyses"]]

    def _reports_series(self) -> bool:
        return (self.settings_of or self.identifier) == "compare"

    def _hands_over(self) -> bool:
        return (self.settings_of or self.identifier) in WITH_COORDINATES

    def _offers_ground(self) -> bool:
        return any(option.name == "ground_origin" for option in self._options())

    def _files(self) -> dict[str, str]:
        """The key in `EXPORTS` of each parameter that names an output file."""
        return {**_FILES, **_HAND_OVERS} if self._hands_over() else _FILES

    def _input_files(self) -> list[str]:
        """Those that the parameters name, as files or as layers."""
        files = []
        for parameter in self.parameterDefinitions():
            name, sort = parameter.name(), parameter.type()
            if sort == "file":
                files.append(self.value("File", name))
            elif sort == "source":
                files += layer_files([self.value("VectorLayer", name)])
            elif sort == "multilayer" and parameter.layerType() == TABLE:
                files += layer_files(self.value("LayerList", name))
        return files

    def entries(self, name: str, separator: str = ";") -> list[str]:
        return [entry.strip() for entry in self.value("String", name).split(separator) if entry.strip()]

    def snapshot(self, name: str) -> Snapshot:
        source = self.value("Source", name)
        if source is None:
            raise InputError(self.invalidSourceError(self.parameters, name))
        return Snapshot(source)

    def optional_snapshot(self, name: str) -> Snapshot | None:
        """A layer that is named and cannot be opened is still an error."""
        return None if plain_value(self.parameters.get(name)) in (None, "") else self.snapshot(name)

    def snapshots(self, name: str) -> list[Snapshot]:
        return [Snapshot(layer) for layer in self.value("LayerList", name)]

    def prepare_run(self) -> None:
        values = {}
        for option in self._options():
            name = option.name.upper()
            if option.default is not None or self.parameters.get(name) not in (None, ""):
                values[option.name] = self.value(_sort_of(option), name)
        self.settings = Settings(**values)
        order = self.value("String", "POINTS_ORDER") if self._hands_over() else ""
        self._how = HandOver(
            checked_order(order or DEFAULT_ORDER), self._offers_ground() and self.value("Boolean", "GROUND")
        )
        self._read_files = self._input_files()
        choices = {name: self.value("EnumString", name.upper()) for name in (*_REPORT_CHOICES, "language")}
        self._report_words: dict[str, Any] = {
            "entries": self.entries("TITLE", "\n"),
            "logo": self.value("File", "LOGO"),
            "omitted": self.entries("OMIT", ","),
            "since": self.value("String", "SINCE") if self._reports_series() else "",
            **{name: choice for name, choice in choices.items() if choice != "job"},
        }

    def perform(self, monitor: Monitor, feedback: Any) -> dict[str, Any]:
        report = self.stored_report.with_words(**self._report_words)
        result = self.analyse(monitor)
        paths = {name: path for name in self._files() if (path := self.value("FileOutput", name))}
        for name, path in paths.items():
            # A GeoPackage only gains layers, and keeps those that are input.
            if not (name == "GEOPACKAGE" and Path(path).suffix.lower() == ".gpkg"):
                spare_inputs(path, [*self._read_files, *result.network.files])
        drawing, verdict = draw(result), result.verdict
        for text in (verdict.headline, *verdict.findings):
            feedback.pushInfo(translated(text))
        outputs = {
            "VERDICT": translated(verdict.headline),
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
        for name, path in paths.items():
            for finding in write_export(self._files()[name], result, drawing, Path(path), monitor, self._how, report):
                feedback.pushWarning(f"{Path(path).name}: {translated(finding.text)}")
        return {**outputs, **paths}


class OnNetworks(Analysis):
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
            tr("[GROUP:]TERM=VALUE,… with ; between groups. The terms: {terms}.", terms=terms),
        )
        self.declare_text(
            "ESTIMATE",
            tr("Extra parameters"),
            tr("[GROUP:]NAME,… with ; between groups. The names: {names}.", names=", ".join(PARAMETERS)),
        )

    def prepare_run(self) -> None:
        super().prepare_run()
        instruments = parse_instruments(self.entries("INSTRUMENT"), self.entries("ESTIMATE"), {})
        self.settings = replace(self.settings, instruments=instruments)

    def layers(self, stations: Snapshot | None, observations: list[Snapshot]) -> NetworkLayers:
        reading = self.reading(flat=self.value("Boolean", "FLAT"))
        return NetworkLayers.of(
            stations, observations, self.value("Crs", "CRS"), reading, self.value("RasterLayer", "GEOID")
        )
