"""Keeps the dock's job with the project."""

from __future__ import annotations

import hashlib
import shutil
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal, pyqtSlot

from ...core.errors import InputError
from ...core.file_access import checksum
from ...core.job.model import Job
from ...core.job.sources import Loaded, labels_of
from ...core.job.storage import JOB_SUFFIX, relative_to, resolved_from
from ...core.language import translated
from ...core.monitor import Monitor
from .. import job_folder
from ..crs import definition
from ..input.job_reading import JobInputs
from ..map import layer_files
from ..output.job_file import job_file_bytes, needs_copies, require_repeatable, write_job_file
from ..qt import tr
from ..tasks import Chore
from .input_check import InputCheck
from .pages.network import NetworkPage


def replayable_inputs(network: NetworkPage) -> JobInputs:
    """A hunt runs with settings of its own, so those of the adjustment on show come before the dock's.

    They also hold its constraints, for which the dock would have to read their table.
    """
    result = network.workbench.result
    if result is not None and result.analysis == "adjust" and not network.workbench.stale:
        reading = replace(network.reading(), crs=definition(network.chosen_crs()))
        job = Job(network.job.sources, reading, result.settings, network.job.corrections, network.name)
    else:
        job = network.current_job()
    return network.inputs(replace(job, report=network.workbench.report_choices.options), for_a_run=False)


class JobKeeper(QObject):
    warned = pyqtSignal(str)  # a project is saved and opened while the dock is closed, too

    def __init__(self, network: NetworkPage) -> None:
        super().__init__(network)
        self._network = network
        self._workbench = network.workbench
        self._written = ""  # the checksum of the job file that the last save wrote
        self._writing = Chore(self)
        self._save_problems: list[str] = []
        # Only once QGIS has finished saving does the project on disk show which files it needs.
        self._clearing = QTimer(self)
        self._clearing.setSingleShot(True)
        self._clearing.timeout.connect(layer_files.clear_old_files)
        self.check = InputCheck(network.job, network.workbench, self)
        self.check.doubted.connect(self._tell)

    @property
    def busy(self) -> bool:
        return self._writing.busy or self.check.busy

    @property
    def is_empty(self) -> bool:
        return not (self._network.job.sources or self._network.job.corrections)

    def state(self) -> dict[str, Any]:
        job = Job(self._network.job.sources, corrections=self._network.job.corrections)
        if (project := job_folder.project_file()) is not None:
            job = relative_to(job, project.parent)
        plain = job.to_plain()
        return {"sources": plain["sources"], "corrections": plain["corrections"], "written": self._written}

    def restore(self, state: dict[str, Any]) -> None:
        self.finish_writing()
        job = Job.from_plain(state)
        if (project := job_folder.project_file()) is not None:
            job = resolved_from(job, project.parent)
        self._written = state.get("written", "")
        self._network.job.restore(job.sources, job.corrections)

    def gather(self, document: Any) -> None:
        """While QGIS saves the project as `document`. One step that fails does not keep the others from their work."""
        self.finish_writing()
        project = job_folder.project_file()
        if project is None:
            text = tr(
                "The project is not a file, so the job's data stay in {folder}. Keep that folder.",
                folder=job_folder.unsaved_root(),
            )
            self._workbench.told.emit(text, False)
            return
        problems = layer_files.gather(project)
        layer_files.correct_layer_tree(document)
        problems += self._gather_sources(project)
        problems += self._write_job_file(project.with_suffix(JOB_SUFFIX))
        if QgsProject.instance().readBoolEntry("Paths", "/Absolute", False)[0]:
            problems.append(
                tr("This project saves absolute paths, so its folder cannot move. Change that in its properties.")
            )
        if self._save_problems:
            self._workbench.told.emit("", False)
        self._save_problems = problems
        self._tell(problems)
        self._clearing.start()

    def _gather_sources(self, project: Path) -> list[str]:
        """Corrections name a source by its label, which must therefore no longer depend on where it lies."""
        before = self._network.job.sources
        sources = []
        problems = []
        for source, label in zip(before, labels_of(before)):
            labelled = replace(source, label=label)
            companions = self._network.job.memory.companions.of(Path(source.path))
            try:
                sources.append(job_folder.gathered(labelled, project, companions))
            except InputError as error:
                sources.append(labelled)
                problems.append(str(error))
        if tuple(sources) != before:
            self._network.job.set_sources(sources)
        return problems

    def _write_job_file(self, path: Path) -> list[str]:
        is_ours = bool(self._written) and _checksum(path) == self._written
        try:
            inputs = replayable_inputs(self._network)
            if not inputs.is_empty:
                require_repeatable(inputs, path)
                if path.is_file() and not is_ours:
                    _keep_aside(path)
                if needs_copies(inputs):
                    self._write_in_background(inputs, path)
                else:
                    self._note_written(write_job_file(inputs, path, Monitor()))
                return []
            problems = []
        except InputError as error:
            problems = _not_written(path, error)
        if is_ours:
            _withdraw(path)
        return problems

    def _write_in_background(self, inputs: JobInputs, path: Path) -> None:
        """The project is saved meanwhile, and must know the job file as its own by the checksum that it will have."""

        def failed(error: Exception) -> None:
            if isinstance(error, InputError):
                self._save_problems += _not_written(path, error)
                self._tell(self._save_problems)
            else:
                self._workbench.report(error)

        _withdraw(path)
        for layer in self._network.layer_sources.chosen:
            # Rows that were added would be read twice: as the edits that they were, and from the file.
            with suppress(TypeError):  # it is connected already
                layer.beforeCommitChanges.connect(self.finish_writing, Qt.ConnectionType.UniqueConnection)
        point_lists = [each.label for each in self._sources_as_read() if each.points is not None]
        self._written = hashlib.sha256(job_file_bytes(inputs, path, point_lists)).hexdigest()
        self._writing.start(partial(write_job_file, inputs, path), self._note_written, failed)

    def _note_written(self, path: Path) -> None:
        self._written = _checksum(path)

    @pyqtSlot()
    def finish_writing(self) -> None:
        """Before the project closes, or the plugin does."""
        self._writing.finish()

    def _sources_as_read(self) -> tuple[Loaded, ...]:
        assembly = self._network.job.assembly
        return () if assembly is None else assembly.sources

    def _tell(self, problems: list[str]) -> None:
        if problems:
            text = "\n".join(map(translated, dict.fromkeys(problems)))
            self._workbench.told.emit(text, True)
            self.warned.emit(text)


def _not_written(path: Path, error: InputError) -> list[str]:
    return [tr("The job file {file} is not up to date.", file=path.name), str(error)]


def _withdraw(path: Path) -> None:
    """The job file of an earlier save would pass for the job of the project as it is now."""
    with suppress(OSError):
        path.unlink()


def _checksum(path: Path) -> str:
    """Empty if the file cannot be read."""
    try:
        return checksum([path])
    except InputError:
        return ""


def _keep_aside(path: Path) -> None:
    """A job file of the project's name that the command line wrote, or that the user has edited, is their work."""
    try:
        shutil.copyfile(path, job_folder.unused(path.with_name(f"{path.stem}-earlier{path.suffix}")))
    except OSError as error:
        raise InputError(
            tr(
                "{file} was not written by this project, and cannot be set aside ({why}). Rename it, and save again.",
                file=path,
                why=error.strerror,
            )
        ) from error
