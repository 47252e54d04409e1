"""Background work is done once, even if QGIS loses its task or has no thread free for it."""

import threading
import time

import pytest
from driving import wait_until
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool
from qgis.utils import iface

from trigpoint.ui import tasks


@pytest.mark.parametrize("is_lost", [True, False], ids=["lost", "only waiting"])
def test_a_task_that_does_not_begin_is_given_to_qgis_again(monkeypatch, is_lost):
    monkeypatch.setattr(tasks, "START_WAIT", 50)
    manager = QgsApplication.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    canvas = iface.mapCanvas()
    wait_until(lambda: not (pool.activeThreadCount() or canvas.isDrawing()))
    canvas.freeze(True)  # QGIS 3.22 draws on the same threads
    runners = [tasks.Runner(None) for _ in range(pool.maxThreadCount() + 1)]
    release = threading.Event()
    begun, runs, outcomes = [], [], []
    try:
        for runner in runners[1:]:
            runner.start("Waiting", lambda _: begun.append(1) or release.wait(60), outcomes.append, outcomes.append)
        wait_until(lambda: len(begun) == len(runners) - 1)
        runners[0].start("Working", lambda _: runs.append(1) or "done", outcomes.append, outcomes.append)
        if is_lost:
            pool.clear()  # takes it from the queue, as QGIS does by mistake
        else:
            until = time.monotonic() + 0.3
            wait_until(lambda: time.monotonic() > until)
        assert runners[0].busy and not runs
    finally:
        release.set()
        canvas.freeze(False)
    wait_until(lambda: not any(runner.busy for runner in runners), 20)
    wait_until(lambda: not manager.countActiveTasks(), 20)
    assert runs == [1] and sorted(outcomes, key=str) == [*[True] * len(begun), "done"]
