"""Steps the map through the epochs of a series."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtWidgets import QSlider, QWidget

from ....core.drawing.deformation_sheets import sheets_at
from ....core.drawing.looks import STATES
from ....core.drawing.schematic import map_crs, map_placement
from ....core.drawing.timeline import Timeline, station_states
from ....core.writing.report.page import LEVEL_COLOURS
from ...crs import layer_crs
from ...map.past_view import PastView
from ...qt import tr
from ...widgets import banner, button, column, explain, note, row
from ..workbench import Workbench

FRAME = 40  # milliseconds between two drawings while the slider is dragged
PAGES = 20  # a click beside the handle goes one of so many along the series


def tally(counts: Counter[str]) -> str:
    """How many stations are in each state, in the order of the legend."""
    phrases = {
        "alarm": tr("{count:counted alarm}", count=counts["alarm"]),
        "warning": tr("{count:counted warning}", count=counts["warning"]),
        "moved": tr("{count:,} moved", count=counts["moved"]),
        "lost": tr("{count:,} lost", count=counts["lost"]),
        "new": tr("{count:,} new", count=counts["new"]),
        "undecided": tr("{count:,} undecided", count=counts["undecided"]),
        "unlimited": tr("{count:,} without a limit", count=counts["unlimited"]),
        "ok": tr("{count:,} ok", count=counts["ok"]),
        "still": tr("{count:,} not significant", count=counts["still"]),
    }
    return ", ".join(phrases[pen.name] for pen in STATES.pens if counts[pen.name])


class TimeSlider(QWidget):
    def __init__(self, workbench: Workbench) -> None:
        super().__init__()
        self._workbench = workbench
        self._timeline: Timeline | None = None  # made when it is first needed
        self.past = PastView(workbench.canvas, workbench.bridge, self)
        self.slider = explain(QSlider(Qt.Orientation.Horizontal), tr("Show the map as it stood at an earlier epoch."))
        self.slider.setAccessibleName(tr("Epoch"))
        self.latest = button(tr("Latest"), tr("Return to the last epoch."), self.to_end)
        self.caption = note()
        layout = column(self)
        layout.addWidget(row(self.slider, self.latest))
        layout.addWidget(self.caption)
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.setInterval(FRAME)
        self._soon.timeout.connect(self._draw_when_free)
        self.slider.valueChanged.connect(lambda: self._soon.isActive() or self._soon.start())
        workbench.changed.connect(self._fill)
        self.hide()

    def to_end(self) -> None:
        with QSignalBlocker(self.slider):
            self.slider.setValue(self.slider.maximum())
        self._soon.stop()
        self._draw()

    def hideEvent(self, event: Any) -> None:
        """Without the slider in sight, the past would pass for the present."""
        super().hideEvent(event)
        self.to_end()

    def _fill(self) -> None:
        result = self._workbench.result
        count = len(result.tables["epochs"]) if result is not None and "series" in result.tables else 0
        self._timeline = None
        with QSignalBlocker(self.slider):
            self.slider.setRange(0, max(count - 1, 0))
        self.slider.setPageStep(max(count // PAGES, 1))
        self.to_end()
        self.setVisible(count > 1)

    def _draw_when_free(self) -> None:
        """A drawing that is begun anew at every move would never be seen."""
        if self._workbench.canvas.isDrawing():
            self._soon.start()
        else:
            self._draw()

    def _draw(self) -> None:
        result = self._workbench.result
        drawing = self._workbench.drawing
        number = self.slider.value()
        is_latest = number == self.slider.maximum()
        self.latest.setEnabled(not is_latest)
        if is_latest:
            self.past.end()
        if result is None or drawing is None or "series" not in result.tables:
            return
        if is_latest:
            states = station_states(result)
        else:
            self._timeline = self._timeline or Timeline(replace(result, placement=map_placement(result)))
            sheets, states = sheets_at(self._timeline, number, drawing.factors.vectors)
            self.past.show(sheets, drawing.room, layer_crs(map_crs(result), claim=False))
        epoch = result.tables["epochs"]["epoch"][number]
        text = tr("Epoch {epoch}: {states}", epoch=epoch, states=tally(Counter(states.tolist())))
        if is_latest:
            self.caption.setStyleSheet("")
        else:
            text += "\n" + tr("Only the map shows this epoch. The rest shows the last.")
            banner(self.caption, LEVEL_COLOURS["caution"])
        self.caption.setText(text)
