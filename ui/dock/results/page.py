"""The Results tab: the verdict and its findings, which lead to the tables in the panel below the map."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QPushButton, QSizePolicy, QWidget

from ....core.drawing.shapes import Exaggeration
from ....core.errors import InputError
from ....core.language import number
from ....core.writing.report.page import LEVEL_COLOURS
from ...advice import for_the_dock
from ...arranging import Fold, flow, leading
from ...map import map_view
from ...qt import tr
from ...widgets import banner, button, column, explain, menu_button, note, row
from ..options import typed_number
from .follow_ups import FollowUps
from .inverse_dialog import INVERTIBLE
from .panel import ResultsPanel
from .time_slider import TimeSlider
from .verdict import VerdictView

GREATEST_EXAGGERATION = 1e9


class ResultsPage(QWidget):
    def __init__(self, follow_ups: FollowUps, run_again: Callable[[], None]) -> None:
        super().__init__()
        self.workbench = follow_ups.workbench
        self._corrector = follow_ups.corrector
        self._edit_instruments = follow_ups.edit_instruments
        self.panel = ResultsPanel(follow_ups)
        self.tables = self.panel.tables
        self.view = self.panel.view
        self.charts = self.panel.charts
        self.buttons = self.panel.buttons
        self.open_table = self.panel.open_table
        self._panel_offered = False  # once closed by the user, it waits to be asked for
        self.empty = note(tr("No result yet. Add files on the Job tab, and press Adjust."))
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.headline = note()
        self.verdict = VerdictView()
        self.again = button(
            tr("Run again"),
            tr("Repeat the analysis on the data and settings as they are now."),
            run_again,
            "mActionRefresh",
        )
        self.stale = row(banner(note(tr("Out of date: the input has changed.")), LEVEL_COLOURS["caution"]), self.again)
        self.inverse = button(
            "",
            tr("Inverse: bearing, distance and height difference between any two stations."),
            follow_ups.open_inverse,
            "mActionMeasure",
        )
        self.time = TimeSlider(self.workbench)
        self.content = QWidget()
        inner = column(self.content)
        for widget in (
            self.headline,
            self.time,
            self._ways_on(follow_ups),
            self.verdict,
            self._map_row(),
            self._ways_out(),
        ):
            inner.addWidget(widget, widget is self.verdict)
        layout = column(self, 2)
        for widget in (self.empty, self.stale, self.content):
            layout.addWidget(widget, widget is self.content)
        self._connect()
        self._fill()

    def _ways_on(self, follow_ups: FollowUps) -> QWidget:
        self.coordinates = button(
            tr("Coordinates"),
            tr("List the adjusted coordinates."),
            lambda: self.open_table("stations"),
            "mIconPointLayer",
        )
        self.sideshots = button(
            tr("Sideshots"), tr("List the coordinates of the sideshots."), lambda: self.open_table("sideshots")
        )
        self.tables_button = button(
            tr("Tables"), tr("Show the panel of tables."), lambda: self.panel.setUserVisible(True), "mActionOpenTable"
        )
        self.hunt = menu_button(
            tr("Investigate"),
            tr("Hunt for blunders, and check the control and the weights."),
            follow_ups.investigations(),
            "mActionIdentify",
        )
        return flow(self.hunt, self.coordinates, self.sideshots, self.tables_button)

    def _ways_out(self) -> QWidget:
        """Where the other tabs have their main button. The dock gives them their actions."""
        meaning = tr(
            "Fill in the title block, and save the listing as PDF or HTML, or the map as a print layout and PDF."
        )
        self.report_button = explain(QPushButton(tr("Report…")), meaning)
        self.report_button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.export_button = menu_button(
            tr("Export"), tr("Save coordinates, drawings or data for another program."), [], "mActionFileSave"
        )
        self.export_button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        return row(self.report_button, self.export_button)

    def _map_row(self) -> QWidget:
        self.ellipses = QLineEdit()
        self.vectors = QLineEdit()
        self._labels = QLabel(tr("Ellipses ×")), QLabel(tr("Vectors ×"))
        for box in (self.ellipses, self.vectors):
            explain(box, tr("How much they are enlarged on the map. Empty: chosen automatically."))
            box.editingFinished.connect(lambda: self.workbench.attempt(self._exaggerate))
        zoom = button(
            "",
            tr("Zoom to the whole network."),
            lambda: map_view.zoom_to_result(self.workbench.canvas, *self.workbench.shown()),
            "mActionZoomToLayer",
        )
        self.exaggeration = Fold(tr("Exaggeration on the map"))
        factors = row(self._labels[0], self.ellipses, self._labels[1], self.vectors)
        self.exaggeration.form().addRow(factors)
        holder = row(self.exaggeration, self.inverse, zoom)
        holder.layout().setStretch(0, 1)
        for widget in (self.inverse, zoom):
            holder.layout().setAlignment(widget, Qt.AlignmentFlag.AlignTop)
        return holder

    def _connect(self) -> None:
        attempt = self.workbench.attempt
        self.verdict.finding_chosen.connect(lambda finding: attempt(lambda: self.panel.show_finding(finding)))
        self.verdict.extreme_chosen.connect(lambda extreme: self.panel.show_rows(extreme.table, [extreme.row]))
        self.verdict.repair_chosen.connect(lambda repairs: attempt(lambda: self._corrector.repair(repairs)))
        self.verdict.instruments_wanted.connect(self._edit_instruments)
        self.workbench.changed.connect(self._fill)
        self.workbench.outdated.connect(self.stale.show)
        self.workbench.outdated.connect(lambda: leading(self.report_button, False))
        self.panel.visibilityChanged.connect(self.tables_button.setHidden)
        self._corrector.job.changed.connect(self._place_panel)

    def _fill(self) -> None:
        result = self.workbench.result
        drawing = self.workbench.drawing
        self.content.setVisible(result is not None)
        self.empty.setVisible(result is None)
        self.stale.setVisible(result is not None and self.workbench.stale)
        self.verdict.show_result(result)
        self._place_panel()
        if result is None or drawing is None:
            return
        banner(self.headline, LEVEL_COLOURS[result.verdict.level], bold=True).setText(
            for_the_dock(result.verdict.headline)
        )
        # A result that fails is first to be corrected. A monitored site's alarms are what its report is for.
        has_failed = result.verdict.level == "bad" and result.analysis == "adjust"
        leading(self.report_button, not (has_failed or self.workbench.stale))
        self.coordinates.setVisible(result.analysis == "adjust")
        self.sideshots.setVisible("sideshots" in result.tables)
        self.inverse.setVisible(result.analysis in INVERTIBLE)
        self.hunt.setVisible(result.analysis in ("adjust", "check"))
        for label, box, name in zip(self._labels, (self.ellipses, self.vectors), ("ellipses", "vectors")):
            used = getattr(drawing.factors, name)
            wanted = getattr(self.workbench.factors, name)
            box.setPlaceholderText(number(f"{used:.10g}"))
            box.setText(number(f"{wanted:.10g}") if wanted else "")
            box.setVisible(bool(used))
            label.setVisible(bool(used))

    def _place_panel(self) -> None:
        """It comes when this tab first shows a result. After a failure it stays if there is anything to undo."""
        job = self._corrector.job
        if self.workbench.result is None:
            if not job.can_undo and not job.can_redo:
                self._panel_offered = False
                self.panel.hide()
        elif self.isVisible() and not self._panel_offered:
            self._panel_offered = True
            self.panel.setUserVisible(True)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._place_panel()

    def _exaggerate(self) -> None:
        factors = [
            typed_number(box.text(), tr("Exaggeration"), 0.0, GREATEST_EXAGGERATION) or 0.0
            for box in (self.ellipses, self.vectors)
        ]
        if not all(0 <= factor <= GREATEST_EXAGGERATION for factor in factors):
            raise InputError(tr("Give a positive exaggeration, or leave it empty."))
        self.workbench.exaggerate(Exaggeration(*factors))
