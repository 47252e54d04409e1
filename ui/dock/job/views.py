"""The lists and tables of the Job tab, which are only as tall as their rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFontDatabase
from qgis.PyQt.QtWidgets import QAbstractItemView, QListWidget, QPlainTextEdit, QTableWidget, QTableWidgetItem

from ....core.drawing.looks import INK
from ....core.writing.report.page import LEVEL_COLOURS
from ...widgets import note


def heading(text: str) -> Any:
    label = note(text)
    label.setWordWrap(False)
    label.setStyleSheet("font-weight: bold")
    return label


def short_list() -> QListWidget:
    view = QListWidget()
    view.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setAlternatingRowColors(True)
    return view


def fit_list(view: QListWidget, most_rows: int) -> None:
    heights = [view.sizeHintForRow(row) for row in range(min(view.count(), most_rows))]
    view.setFixedHeight(sum(heights) + 2 * view.frameWidth() + 2)


def plain_table() -> QTableWidget:
    table = QTableWidget()
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(1)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 4)
    table.horizontalHeader().setHighlightSections(False)
    return table


def fill_table(table: QTableWidget, headers: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    table.clear()
    table.setColumnCount(len(headers))
    table.setRowCount(len(rows))
    table.setHorizontalHeaderLabels(list(headers))
    for number, cells in enumerate(rows):
        for place, text in enumerate(cells):
            table.setItem(number, place, QTableWidgetItem(text))
    table.resizeColumnsToContents()


def selected_rows(view: QAbstractItemView) -> list[int]:
    return sorted({index.row() for index in view.selectedIndexes()})


def tint(item: Any, level: str) -> None:
    """It sets both colours, so that it can be read in any theme."""
    item.setBackground(QColor(LEVEL_COLOURS[level]))
    item.setForeground(QColor(INK))


def raw_text(text: str = "") -> QPlainTextEdit:
    view = QPlainTextEdit()
    view.setPlainText(text)
    view.setReadOnly(True)
    view.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    return view
