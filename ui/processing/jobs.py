"""The algorithm that adjusts a job: field files, layers and a control list, or a job file."""

from __future__ import annotations

from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...core.analyses.adjustment.adjusting import adjust
from ...core.errors import InputError
from ...core.job.model import Job, Source
from ...core.job.running import analyse_job
from ...core.job.sources import labels_of, sources_in
from ...core.job.storage import JOB_SUFFIX, read_job
from ...core.monitor import Monitor
from ...core.network.corrections import parse_alias
from ...core.network.settings import Settings
from ...core.network.spelling import parse_instruments
from ...core.reading.options import Reading
from ...core.results.result import Result
from ..crs import definition, from_definition, is_real
from ..input.job_reading import JobInputs
from ..input.layer_reading import Snapshot
from ..input.rasters import geoid_sampler
from ..qt import tr
from .adjusting import Adjust
from .analysis import TABLE

# Settings that add to those of a job file. Any other takes the place of the job file's.
_LISTS = ("excluded", "pairs")


class AdjustJob(Adjust):
    identifier, title = "adjustjob", "Adjust a job"
    summary = (
        "Adjusts field files and layers together with a control list, or repeats a job file with its corrections. "
        "With a job file, a parameter that is left at its default keeps the value in the file."
    )
    settings_of = "adjust"

    def declare_sources(self) -> None:
        self.declare(
            QgsProcessingParameterMultipleLayers(
                "FILES", tr("Files"), QgsProcessing.SourceType.TypeFile, optional=True
            ),
            tr("Field files and tables, in any mix. A list of points among them is control."),
        )
        self.declare(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            ),
            tr("All the survey data in it."),
        )
        self.declare(
            QgsProcessingParameterFile("JOB", tr("Job file"), extension=JOB_SUFFIX[1:], optional=True),
            tr("Sources, settings and corrections, as saved beside a project."),
        )
        self.declare_layers(
            "OBSERVATIONS", tr("Observation layers"), tr("One row per reading, with its kind, from, to and value.")
        )
        self.declare(
            QgsProcessingParameterFile("CONTROL_FILE", tr("Control file"), optional=True),
            tr("A list of points. Those that are observed are fixed, unless it has a fix column or sigmas."),
        )
        self.declare(
            QgsProcessingParameterFeatureSource("CONTROL", tr("Control layer"), [TABLE], optional=True),
            tr("As the control file."),
        )
        self.declare(
            QgsProcessingParameterString("CONTROL_ORDER", tr("Order of columns"), optional=True),
            tr("For a list of points without a header, such as PNEZD or PENZD."),
        )
        self.declare(
            QgsProcessingParameterString("ALIASES", tr("Aliases"), optional=True),
            tr("Two names for one point, as OLD=NEW with ; between them."),
        )

    def prepare_sources(self) -> None:
        paths = self._paths()
        job_files = [path for path in paths if Path(path).suffix.lower() == JOB_SUFFIX]
        if len(job_files) > 1:
            raise InputError(
                tr("{one} and {other} are both job files. Give one.", one=job_files[0], other=job_files[1])
            )
        stored = read_job(job_files[0]) if job_files else Job()
        self.stored_report = stored.report
        control = self.optional_snapshot("CONTROL")
        crs = self._crs(stored, control)
        given = self.reading(definition(crs), self.value("Boolean", "FLAT"))
        self.settings = self._settings_over(stored.settings)
        job = Job(
            (*stored.sources, *self._sources([path for path in paths if path not in job_files])),
            replace(stored.reading, **changed_fields(given, Reading())),
            self.settings,
            (*stored.corrections, *map(parse_alias, self.entries("ALIASES"))),
            stored.name,
        )
        geoid = self.value("RasterLayer", "GEOID")
        if geoid is not None and not is_real(crs):
            raise InputError(tr("A local grid has no place on the geoid. Choose a CRS, or no geoid."))
        sampler = None if geoid is None else geoid_sampler(geoid, crs)
        self._inputs = JobInputs(job, crs, None, self.snapshots("OBSERVATIONS"), control, sampler)

    def _paths(self) -> list[str]:
        named = [*self.value("FileList", "FILES"), self.value("File", "FOLDER"), self.value("File", "JOB")]
        return [path for path in named if path]

    def _sources(self, paths: list[str]) -> list[Source]:
        sources, self._passed_over = sources_in(paths)
        if control := self.value("File", "CONTROL_FILE"):
            # It may lie in the folder too.
            sources = [each for each in sources if Path(each.path).resolve() != Path(control).resolve()]
            sources.append(Source(control, "control"))
        return [replace(each, order=self.value("String", "CONTROL_ORDER")) for each in sources]

    def _crs(self, stored: Job, control: Snapshot | None) -> Any:
        """The one that is chosen, else the job file's, else the control layer's."""
        chosen = self.value("Crs", "CRS")
        if chosen.isValid():
            return chosen
        if stored.sources or control is None:
            return from_definition(stored.reading.crs)
        return control.crs

    def _settings_over(self, stored: Settings) -> Settings:
        changes = changed_fields(self.settings, Settings())
        for name in _LISTS:
            changes[name] = (*getattr(stored, name), *getattr(self.settings, name))
        changes["instruments"] = parse_instruments(
            self.entries("INSTRUMENT"), self.entries("ESTIMATE"), stored.instruments
        )
        return replace(stored, **changes)

    def perform(self, monitor: Monitor, feedback: Any) -> dict[str, Any]:
        if labels := labels_of(self._inputs.job.sources):
            feedback.pushInfo(tr("The files: {files}.", files=", ".join(labels)))
        if self._passed_over:
            names = ", ".join(path.name for path in self._passed_over)
            feedback.pushInfo(tr("Passed over, as no survey data: {files}.", files=names))
        return super().perform(monitor, feedback)

    def analyse(self, monitor: Monitor) -> Result:
        assembly = self._inputs.assemble(monitor)
        network, settings = self.completed(assembly.network, assembly.job.reading.angle_unit, monitor)
        complete = replace(assembly, derived=network, job=replace(assembly.job, settings=settings))
        return analyse_job(complete, adjust, monitor)


def changed_fields(given: Any, default: Any) -> dict[str, Any]:
    """The fields that differ from their defaults. Processing does not tell a default from the same value chosen."""
    names = [each.name for each in fields(given)]
    return {name: getattr(given, name) for name in names if getattr(given, name) != getattr(default, name)}
