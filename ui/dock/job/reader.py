"""Assembles the job in the background after each change, and notices files that change on disk."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QFileSystemWatcher, QObject, QTimer, pyqtSignal

from ....core.errors import InputError
from ....core.job.assembly import Assembly
from ....core.job.sources import Loaded
from ....core.reading.files import table_pair
from ...input.job_reading import JobInputs
from ...qt import tr
from ...tasks import Runner

# Milliseconds. One edit sends several signals, and a program may save a file in several steps.
QUIET_TIME = 100


class JobReader(QObject):
    """It has a runner of its own, so that it never stops an analysis."""

    read = pyqtSignal(object)  # an Assembly, or None for an empty job
    failed = pyqtSignal(object)  # an exception

    def __init__(self, parent: QObject, inputs: Callable[[], JobInputs]) -> None:
        super().__init__(parent)
        self.revision = 0  # counts the changes
        self._read_revision = 0
        self._inputs = inputs
        self._stopped = False
        self._runner = Runner(self)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(lambda _: self.request())

    @property
    def busy(self) -> bool:
        return bool(self._timer.isActive() or self._runner.busy)

    def request(self) -> None:
        self.revision += 1
        self.pause()
        self.resume()

    def pause(self) -> None:
        """For an analysis, which assembles the job itself."""
        self._timer.stop()
        self._runner.abandon()

    def resume(self) -> None:
        if self._read_revision != self.revision and not (self.busy or self._stopped):
            self._timer.start(QUIET_TIME)

    def stop(self) -> None:
        self._stopped = True
        self.pause()
        self._watch(())

    def note_read(self, assembly: Assembly | None) -> None:
        """The job as it is now has been assembled."""
        self._read_revision = self.revision
        self._watch(() if assembly is None else assembly.sources)

    def _start(self) -> None:
        try:
            inputs = self._inputs()
        except InputError as error:
            self._fail(error)
            return
        if inputs.is_empty:
            self._done(None)
        else:
            self._runner.start(tr("Reading the job"), inputs.assemble, self._done, self._fail)

    def _done(self, assembly: Assembly | None) -> None:
        self.note_read(assembly)
        self.read.emit(assembly)

    def _fail(self, error: Exception) -> None:
        self._read_revision = self.revision
        self.failed.emit(error)

    def _watch(self, sources: Iterable[Loaded]) -> None:
        """Afresh each time, since a file that is saved by replacing it drops out of the watch."""
        if watched := self._watcher.files():
            self._watcher.removePaths(watched)
        paths = [Path(each.source.path) for each in sources if each.source.path]
        paths += [companion for each in sources for companion in each.companions]
        files = [file for path in paths for file in (table_pair(path) if path.is_dir() else [path])]
        if existing := [str(file) for file in files if file.exists()]:
            self._watcher.addPaths(existing)
