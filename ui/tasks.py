"""Runs the engine in the background, with progress and Cancel."""

from __future__ import annotations

import threading
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any, Callable

from qgis.core import QgsApplication, QgsFeedback, QgsTask
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal, pyqtSlot

from ..core.errors import Cancelled
from ..core.language import translated
from ..core.monitor import Monitor, Value

Work = Callable[[Monitor], Any]
START_WAIT = 1000  # milliseconds, after which a task that has not begun is given to QGIS again


class _Courier(QObject):
    """Lives on the main thread, and runs there what other threads post."""

    posted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _deliver(self, errand: Any) -> None:
        function, future = errand
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(function())
            except Exception as error:
                future.set_exception(error)


class QgisMonitor(Monitor):
    """Create it on the main thread. `source` is a task or a Processing feedback."""

    def __init__(self, source: Any, announce: Callable[[str], None]) -> None:
        self._source, self._announce = source, announce
        self._courier, self._home = _Courier(), threading.get_ident()

    def retire(self) -> None:
        """A result keeps its monitor for later questions, and so outlives the task."""
        self._source = QgsFeedback()

    def progress(self, fraction: float, stage: str) -> None:
        self.check()
        self._source.setProgress(100 * fraction)
        self._announce(translated(stage))

    def check(self) -> None:
        if self._source.isCanceled():
            raise Cancelled

    def on_main_thread(self, function: Callable[[], Value]) -> Value:
        if threading.get_ident() == self._home:
            return function()
        future: Future[Value] = Future()
        self._courier.posted.emit((function, future))
        # Never wait blindly: the main thread may itself be waiting for this one to stop.
        while not wait([future], timeout=0.05).done:
            if self._source.isCanceled() and future.cancel():
                raise Cancelled
        return future.result()


class _Task(QgsTask):
    staged = pyqtSignal(str)

    def __init__(self, title: str, work: Work) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        with suppress(AttributeError):  # QGIS 3.22 lacks it, so there the desktop tells of each long task's end
            flags |= QgsTask.Flag.Silent
        super().__init__(f"Trigpoint: {title}", flags)
        self._title = title
        self._work, self._monitor = work, QgisMonitor(self, self.staged.emit)
        self._claim = threading.Lock()  # taken once: by the thread that does the work, or for a successor
        self.value: Any = None
        self.error: Exception | None = None
        self.then: Callable[[_Task], None] | None = None

    def successor(self) -> _Task | None:
        """A new task that takes this one's place, unless this one has begun or is cancelled."""
        if self.isCanceled() or not self._claim.acquire(blocking=False):
            return None
        task = _Task(self._title, self._work)
        task.then, self.then = self.then, None
        self.cancel()
        return task

    def run(self) -> bool:
        if not self._claim.acquire(blocking=False):
            return True
        try:
            self.value = self._work(self._monitor)
        except Exception as error:
            self.error = error
        # The dock reports a failure in its own words. QGIS would add a desktop notification.
        return True

    def finished(self, _: bool) -> None:
        self._monitor.retire()
        if self.then is not None:
            self.then(self)
        # The task and its monitor refer to each other, and would keep a large result alive.
        del self._work, self._monitor, self.value, self.error, self.then


class Runner(QObject):
    """One task at a time: starting another cancels the first and drops its outcome."""

    busy_changed = pyqtSignal(bool)
    progressed = pyqtSignal(float)
    staged = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Task | None = None
        self._watch = QTimer(self)
        self._watch.setSingleShot(True)
        self._watch.timeout.connect(self._submit_again_if_waiting)

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, title: str, work: Work, done: Callable[[Any], None], failed: Callable[[Exception], None]) -> None:
        self.abandon()

        def then(task: _Task) -> None:
            self._task = None
            self.busy_changed.emit(False)
            try:
                if task.isCanceled() and task.value is None:
                    raise Cancelled
                if task.error is not None:
                    raise task.error
                done(task.value)
            except Exception as error:
                failed(error)

        self._task = task = _Task(title, work)
        task.then = then
        self.busy_changed.emit(True)
        self.staged.emit(title)
        self._submit(task)

    def _submit(self, task: _Task) -> None:
        task.progressChanged.connect(self.progressed)
        task.staged.connect(self.staged)
        self._watch.start(START_WAIT)
        QgsApplication.taskManager().addTask(task)

    def _submit_again_if_waiting(self) -> None:
        """QGIS can lose a task that is added just as another ends, and that task then waits for ever.

        It clears up after the old task by an address that the new one may have been given (qgis/QGIS#53806).
        """
        if self._task is not None and (task := self._task.successor()) is not None:
            self._task = task
            self._submit(task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        task, self._task = self._task, None
        if task is not None:
            task.then = None
            task.cancel()
            self.busy_changed.emit(False)


class Chore(QObject):
    """Background work that must not be lost, as a task is when QGIS closes. It must need nothing of the main thread."""

    _ended = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: tuple[Future[Any], Callable[[Any], None], Callable[[Exception], None]] | None = None
        self._work: Work | None = None  # kept, so that the layers' sources in it are destroyed on the main thread
        self._ended.connect(self._finish_if_ended, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def start(self, work: Work, done: Callable[[Any], None], failed: Callable[[Exception], None]) -> None:
        self.finish()
        executor = ThreadPoolExecutor(1)
        future = executor.submit(work, Monitor())
        executor.shutdown(wait=False)
        self._running = future, done, failed
        self._work = work
        future.add_done_callback(lambda _: self._ended.emit())

    def finish(self) -> None:
        """Waits for it."""
        if self._running is None:
            return
        (future, done, failed), self._running = self._running, None
        try:
            done(future.result())
        except Exception as error:
            failed(error)
        self._work = None

    @pyqtSlot()
    def _finish_if_ended(self) -> None:
        if self._running is not None and self._running[0].done():
            self.finish()
