"""The Results tab: the verdict, the tables and charts, and what can be done with their rows."""

from __future__ import annotations

from html import escape
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLineEdit, QSplitter, QStackedWidget, QTextBrowser, QWidget

from ....core.drawing.shapes import Exaggeration
from ....core.errors import InputError
from ....core.results.result import Result
from ....core.writing.report.charts import report_charts, time_series
from ....core.writing.report.page import LEVEL_COLOURS
from ...map import map_view
from ...map.map_tools import Places
from ...qt import tr
from ...widgets import banner, button, choose, column, explain, menu_button, narrow, note, row
from ..charts import Charts
from ..options import typed_number
from ..table_view import ResultModel, ResultView
from .follow_ups import FollowUps

CHARTS = "charts"
# The table to open with is the first of these that has rows.
_LEADING = ("proposals", "variance_components", "suspects", "misclosures", "observations", "points", "stations")


def _verdict_html(result: Result) -> str:
    rows = []
    for number, extreme in enumerate(result.verdict.extremes):
        where = f'<a href="#{number}">{escape(extreme.where)}</a>' if extreme.table else escape(extreme.where)
        label = f'<span title="{escape(extreme.meaning)}">{escape(extreme.label)}</span>'
        value = f'<td align="right" style="white-space: nowrap"><b>{escape(extreme.value)}</b></td>'
        rows.append(f"<tr><td>{label}</td>{value}<td>{where}</td></tr>")
    findings = [
        f'<p style="margin: 4px 0">{escape(text)}</p>' for text in (*result.verdict.findings, result.summary["model"])
    ]
    return f'{findings[0]}<table cellpadding="1" cellspacing="2">{"".join(rows)}</table>{"".join(findings[1:])}'


class ResultsPage(QWidget):
    def __init__(self, follow_ups: FollowUps, run_again: Callable[[], None]) -> None:
        super().__init__()
        self.workbench, self._follow_ups = follow_ups.workbench, follow_ups
        self.empty, self.content = (
            note(tr("No result yet. Press Adjust on the Network tab, or load an example.")),
            QSplitter(Qt.Orientation.Vertical),
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.headline, self.verdict = note(), QTextBrowser()
        self.verdict.setOpenLinks(False)
        self.verdict.setMinimumHeight(40)
        self.verdict.anchorClicked.connect(self._go_to_extreme)
        self.again = button(
            tr("Run again"),
            tr("Repeat the analysis on the data and settings as they are now."),
            run_again,
            "mActionRefresh",
        )
        self.stale = row(banner(note(tr("Out of date: the input has changed.")), LEVEL_COLOURS["caution"]), self.again)
        self.content.addWidget(self.verdict)
        self.content.addWidget(self._lower_half())
        self.content.setSizes([1000, 1200])
        self.content.setChildrenCollapsible(False)
        layout = column(self, 2)
        for widget in (self.empty, self.stale, self.headline, self.content):
            layout.addWidget(widget, widget is self.content)
        self.workbench.changed.connect(self._fill)
        self.workbench.outdated.connect(self.stale.show)
        self.workbench.finished.connect(self._lead)
        self._fill()

    def _lower_half(self) -> QWidget:
        self.tables, self.view, self.charts, self._stack = (
            explain(narrow(QComboBox()), tr("The table to show.")),
            ResultView(),
            Charts(),
            QStackedWidget(),
        )
        self.tables.activated.connect(self._show_table)
        self.view.chosen.connect(self._chosen)
        self._stack.addWidget(self.view)
        self._stack.addWidget(self.charts)
        self.hunt = menu_button(
            tr("Investigate"),
            tr("Hunt for blunders, and check the weights."),
            self._follow_ups.investigations(),
            "mActionIdentify",
        )
        self.buttons = {
            name: button(text, meaning, lambda action=action: self.workbench.attempt(lambda: action(self)))  # type: ignore[misc]
            for name, (text, meaning, _, action) in self._follow_ups.row_actions.items()
        }
        self.ellipses, self.vectors = QLineEdit(), QLineEdit()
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
        holder = QWidget()
        layout = column(holder)
        factors = row(self._labels[0], self.ellipses, self._labels[1], self.vectors, zoom)
        for widget in (row(self.tables, self.hunt), self._stack, row(*self.buttons.values(), None), factors):
            layout.addWidget(widget, widget is self._stack)
        return holder

    def _fill(self) -> None:
        result, drawing = self.workbench.result, self.workbench.drawing
        for widget in (self.headline, self.content):
            widget.setVisible(result is not None)
        self.empty.setVisible(result is None)
        self.stale.setVisible(result is not None and self.workbench.stale)
        if result is None or drawing is None:
            self.view.show_table(None)
            return
        banner(self.headline, LEVEL_COLOURS[result.verdict.level], bold=True).setText(result.verdict.headline)
        self.verdict.setHtml(_verdict_html(result))
        self.hunt.setVisible(result.analysis in ("adjust", "check"))
        for label, box, name in zip(self._labels, (self.ellipses, self.vectors), ("ellipses", "vectors")):
            used, wanted = getattr(drawing.factors, name), getattr(self.workbench.factors, name)
            box.setPlaceholderText(f"{used:.10g}")
            box.setText(f"{wanted:.10g}" if wanted else "")
            box.setVisible(bool(used))
            label.setVisible(bool(used))
        before = self.tables.currentData()
        self.tables.clear()
        for name, table in result.tables.items():
            if len(table):
                self.tables.addItem(f"{tr(table.title)} ({len(table):,})", name)
        if {"observations", "series"} & set(result.tables):
            self.tables.addItem(tr("Charts"), CHARTS)
        self.open_table(before)

    def _lead(self) -> None:
        self.open_table(next(name for name in _LEADING if self.tables.findData(name) >= 0))

    def open_table(self, name: str) -> None:
        choose(self.tables, name)
        self._show_table()

    def _show_table(self) -> None:
        result, name = self.workbench.shown()[0], self.tables.currentData()
        self._stack.setCurrentWidget(self.charts if name == CHARTS else self.view)
        self.view.show_table(None if name in (CHARTS, None) else ResultModel(result, name))
        if name == CHARTS:
            self.charts.show_charts(report_charts(result))
        for key, (_, _, applies, _) in self._follow_ups.row_actions.items():
            self.buttons[key].setVisible(applies(result, name))

    def _chosen(self, name: str, rows: list[int]) -> None:
        map_view.select_rows(self.workbench.canvas, *self.workbench.shown(), name, rows)

    def _go_to_extreme(self, link: QUrl) -> None:
        extreme = self.workbench.shown()[0].verdict.extremes[int(link.fragment())]
        self.open_table(extreme.table)
        self.view.go_to(extreme.row)

    def _exaggerate(self) -> None:
        factors = [typed_number(box.text(), tr("Exaggeration"), 0.0) or 0.0 for box in (self.ellipses, self.vectors)]
        if not all(0 <= factor <= 1e9 for factor in factors):
            raise InputError(tr("Give a positive exaggeration, or leave it empty."))
        self.workbench.exaggerate(Exaggeration(*factors))

    def follow_series(self, pick_tool: Any) -> None:
        """Shows the selected station's time series, and then that of each station that is clicked on the map."""
        result, rows = self.workbench.shown()[0], self.view.selected_rows()
        chosen = result.tables[self.tables.currentData()].stations[rows[:1], 0].tolist() if rows else []

        def show(names: list[str]) -> None:
            if self.workbench.result is result:
                self.open_table(CHARTS)
                if names:
                    self.charts.show_charts([time_series(result, result.network.stations.index[names[0]])])

        show(result.network.stations.ids[[station for station in chosen if station >= 0]].tolist())
        pick_tool.begin(Places.of(result), 1, show, repeating=True)
        self.workbench.told.emit(tr("Click a station on the map to see its time series."), False)
