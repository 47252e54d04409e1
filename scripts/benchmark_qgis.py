"""Times the dock on simulated networks. Run it with scripts/in_qgis."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
from benchmark_networks import write_network
from driving import drawn, open_dock, settle
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer


def measured(action: Callable[[], Any]) -> str:
    """The longest stall is the longest gap between the ticks of a 10 ms timer."""
    ticks, timer = [time.perf_counter()], QTimer()
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start(10)
    action()
    ticks.append(time.perf_counter())
    return f"{ticks[-1] - ticks[0]:.2f} s, longest stall {np.diff(ticks).max():.2f} s"


def until(signal: Any) -> None:
    """Waits in Qt's own loop, as QGIS does. Polling from Python would compete with the task for the interpreter."""
    loop = QEventLoop()
    signal.connect(loop.quit)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    signal.disconnect(loop.quit)


def load(dock: Any, path: Path, count: int) -> None:
    QgsProject.instance().clear()
    write_network(path, "grid", count)
    dock.files.ask_how([path], False).accept()
    settle(dock)


def main(iface: Any) -> int:
    dock, canvas = open_dock(iface), iface.mapCanvas()

    def finish() -> None:
        settle(dock)
        if dock.workbench.result is None:
            raise RuntimeError(dock.message.toPlainText())
        drawn(canvas)

    def adjust() -> None:
        dock.network.run_button.click()
        until(dock.workbench.changed)
        finish()

    def edit() -> None:
        layer = dock.network.stations.layer
        layer.translateFeature(7, 5, 5)
        layer.layerModified.emit()
        until(dock.workbench.changed)

    with tempfile.TemporaryDirectory() as folder:
        load(dock, Path(folder, "large.gkf"), 10_000)
        for run in ("first", "second"):
            print(f"10,000 stations, Adjust to drawn layers, {run} run:", measured(adjust))
        delays, timer = [], QTimer()
        for pause in np.arange(0.2, 5, 0.4):
            dock.network.run_button.click()
            due = time.perf_counter() + pause
            timer.start(round(1000 * pause))
            until(timer.timeout)
            dock.cancel_button.click()
            settle(dock)
            delays.append(time.perf_counter() - due)
        print(f"Cancel, the slowest of {len(delays)}: {max(delays):.2f} s")
        load(dock, Path(folder, "plan.gkf"), 200)
        dock.plan.run_button.click()
        finish()
        dock.tabs.setCurrentWidget(dock.plan)
        dock.network.stations.layer.startEditing()
        for _ in range(3):
            print("Plan of 200 stations, edit to updated layers:", measured(edit), "; redrawing:", measured(finish))
    return 0
