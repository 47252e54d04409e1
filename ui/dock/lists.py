"""An editable list of stations, pairs, constraints or exclusions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QListWidget, QWidget

from ..qt import tr
from ..widgets import button, column, note, row


class ListBox(QWidget):
    changed = pyqtSignal()

    def __init__(self, when_empty: str, *adders: QWidget, describe: Callable[[Any], str] = str) -> None:
        super().__init__()
        self.entries: tuple[Any, ...] = ()
        self._describe, self._empty, self.view = describe, note(when_empty), QListWidget()
        self.view.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.view.setFixedHeight(4 * self.fontMetrics().height() + 10)
        self.remove = button(
            "", tr("Remove the selected entries, or all if none is selected."), self._remove, "symbologyRemove"
        )
        layout = column(self)
        for widget in (self._empty, self.view, row(*adders, None, self.remove)):
            layout.addWidget(widget)
        self._fill()

    def set(self, entries: Iterable[Any]) -> None:
        before, self.entries = self.entries, tuple(dict.fromkeys(entries))
        if self.entries != before:
            self._fill()
            self.changed.emit()

    def add(self, entries: Iterable[Any]) -> None:
        self.set((*self.entries, *entries))

    def _remove(self) -> None:
        rows = {index.row() for index in self.view.selectedIndexes()}
        self.set(entry for number, entry in enumerate(self.entries) if rows and number not in rows)

    def _fill(self) -> None:
        self.view.clear()
        self.view.addItems(list(map(self._describe, self.entries)))
        self._empty.setVisible(not self.entries)
        self.view.setVisible(bool(self.entries))
        self.remove.setVisible(bool(self.entries))
