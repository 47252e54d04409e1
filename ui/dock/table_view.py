"""A result table in the dock. Cells are formatted as they scroll into view, so any length is fine."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemView, QApplication, QTableView

from ...core.reading.numbers import natural_order
from ...core.results.display import STRIKING, shown_columns
from ...core.results.result import Result
from ...core.writing.csv_tables import inert
from ..qt import tr

_ROOT = QModelIndex()
_STRIKING_SHADE = QColor(230, 0, 100, 55)  # translucent, so that it suits a dark theme too


class ResultModel(QAbstractTableModel):
    def __init__(self, result: Result, name: str) -> None:
        super().__init__()
        self.name, self.table, self.columns = name, result.tables[name], shown_columns(result, name)
        self.rows = self.table.worst_first

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<p>{escape(tr(column.column.meaning))}</p>"
        return (
            column.heading.replace(column.column.label, tr(column.column.label), 1)
            if role == Qt.ItemDataRole.DisplayRole
            else None
        )

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        column, row = self.columns[index.column()], int(self.rows[index.row()])
        if role == Qt.ItemDataRole.DisplayRole:
            return column.text(row)
        if role == Qt.ItemDataRole.ToolTipRole and len(column.text(row)) > 25:
            return f"<p>{escape(column.text(row))}</p>"
        if role == Qt.ItemDataRole.TextAlignmentRole and not column.is_text:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if (
            role == Qt.ItemDataRole.BackgroundRole
            and "status" in self.table.data
            and self.table["status"][row] in STRIKING
        ):
            return _STRIKING_SHADE
        return None

    def sort(self, place: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if not 0 <= place < len(self.columns):
            return
        values = self.columns[place].values
        if self.columns[place].is_text:
            rank = {text: number for number, text in enumerate(sorted(set(values), key=natural_order))}
            values = np.array([rank[text] for text in values])
        self.beginResetModel()
        # NaN sorts last either way.
        self.rows = np.argsort(values if order == Qt.SortOrder.AscendingOrder else -values, kind="stable")
        self.endResetModel()


class ResultView(QTableView):
    chosen = pyqtSignal(str, list)  # a table's name, and rows of it

    def __init__(self) -> None:
        super().__init__()
        self.source: ResultModel | None = None
        self._unfitted = False
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMaximumSectionSize(420)
        self.setSortingEnabled(True)

    def show_table(self, model: ResultModel | None) -> None:
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setModel(model)
        self.source = model
        if model is not None:
            self._unfitted = True
            self._fit_columns()
            self.selectionModel().selectionChanged.connect(self._announce)

    def _fit_columns(self) -> None:
        """Put off while the table is hidden, as it is under each edit of a plan."""
        if self._unfitted and self.isVisible():
            self._unfitted = False
            self.resizeColumnsToContents()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._fit_columns()

    def selected_rows(self) -> list[int]:
        if self.source is None:
            return []
        spans = [self.source.rows[span.top() : span.bottom() + 1] for span in self.selectionModel().selection()]
        return list(dict.fromkeys(row for span in spans for row in span.tolist()))

    def go_to(self, row: int) -> None:
        if self.source is not None:
            self.clearSelection()
            self.selectRow(int(np.flatnonzero(self.source.rows == row)[0]))

    def _announce(self) -> None:
        if self.source is not None and (rows := self.selected_rows()):
            self.chosen.emit(self.source.name, rows)

    def keyPressEvent(self, event: Any) -> None:
        if self.source is None or not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        columns = self.source.columns
        lines = [[column.heading for column in columns]]
        lines += [
            [inert(each.text(row)) if each.is_text else each.text(row) for each in columns]
            for row in self.selected_rows()
        ]
        QApplication.clipboard().setText(
            "\n".join("\t".join(" ".join(cell.split()) for cell in line) for line in lines)
        )
