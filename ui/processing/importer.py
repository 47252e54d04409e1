"""The algorithm that turns a file into a stations layer and an observations layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
)

from ...core.language import translated
from ...core.monitor import Monitor
from ...core.reading.registry import format_titles
from ..crs import definition
from ..input.importing import input_layers, lost_in_layers, read_files, reading_of
from ..qt import tr
from .base import Algorithm
from .sinks import fill_sink


class Import(Algorithm):
    identifier, title = "import", "Import a network"
    summary = (
        "Reads a file, or a stations.csv with its observations.csv, into layers. "
        "Their angles are in the unit that the output ANGLE_UNIT names: gon if the file has gon, else degrees."
    )

    def shortHelpString(self) -> str:
        return f"{super().shortHelpString()} " + tr(
            "The formats: {formats}.", formats=translated(format_titles(in_qgis=True))
        )

    def initAlgorithm(self, _: Any = None) -> None:
        self.declare(QgsProcessingParameterFile("INPUT", tr("File")), tr("The file to read."))
        self.declare(QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True), tr("Empty: a local grid."))
        self.declare_units()
        self.addParameter(QgsProcessingParameterFeatureSink("STATIONS", tr("Stations")))
        self.addParameter(QgsProcessingParameterFeatureSink("OBSERVATIONS", tr("Observations")))
        self.addOutput(QgsProcessingOutputString("ANGLE_UNIT", tr("Angle unit")))
        self.addOutput(QgsProcessingOutputString("LENGTH_UNIT", tr("Length unit")))

    def prepare_run(self) -> None:
        self._reading = self.reading(definition(self.value("Crs", "CRS")))

    def perform(self, monitor: Monitor, feedback: Any) -> dict[str, Any]:
        epochs = read_files([Path(self.value("File", "INPUT"))], self._reading, monitor)
        reading = reading_of(epochs[0])
        for text in (*epochs[0].notes, tr("The angles are in {unit}.", unit=reading.angle_unit)):
            feedback.pushInfo(translated(text))
        for text in lost_in_layers(epochs):
            feedback.pushWarning(translated(text))
        outputs = {
            layer.name.upper(): fill_sink(self, layer.name.upper(), layer, reading.crs, monitor)
            for layer in input_layers(epochs)
        }
        return {**outputs, "ANGLE_UNIT": reading.angle_unit, "LENGTH_UNIT": reading.length_unit}
