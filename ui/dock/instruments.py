"""The dialog for each group's instrument model and extra parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import Field
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...core import language
from ...core.errors import InputError
from ...core.network.instrument import EVERY_GROUP, INSTRUMENT_TERMS, PARAMETERS, Instrument
from ...core.network.units import ARC_SECOND, small_angle
from ...core.results.display import readable
from ..advice import for_the_dock
from ..qt import tr
from ..widgets import Dialog, button, explain, narrow, note, row
from .options import label_of, typed_number
from .saved_instruments import forget_instrument, save_instrument, saved_instruments

# The text that was put in a cell, and the value for which it stands. An untouched cell thus keeps every digit.
_SHOWN = Qt.ItemDataRole.UserRole
_EXACT = Qt.ItemDataRole.UserRole + 1


def _is_angle(term: Field[Any]) -> bool:
    return bool(term.metadata["unit"] == "″")


class InstrumentsDialog(Dialog):
    """One column for every group together, then one per group. A blank cell takes the first column's value.

    Angles are shown in the small unit that goes with `angle_unit`. An `Instrument` holds arc seconds.
    """

    def __init__(
        self, parent: QWidget, instruments: Mapping[str, Instrument], groups: Sequence[str], angle_unit: str
    ) -> None:
        super().__init__(parent, tr("Instruments and extra parameters"))
        self.groups = list(dict.fromkeys([EVERY_GROUP, *groups, *instruments]))
        self.instruments = dict(instruments)
        radians, self._angle_symbol = small_angle(angle_unit)
        self._seconds_per_unit = radians / ARC_SECOND
        self.table = self._empty_table()
        shared = instruments.get(EVERY_GROUP, Instrument())
        for place, group in enumerate(self.groups):
            self._fill_column(place, instruments.get(group, shared), shared)
        self.fault = note()
        advice = tr("These give the sigma of rows that have none. A blank cell takes the value under Every group.")
        for widget in (note(advice), self.table, self._saved_row(), self.fault):
            self.body.addWidget(widget)
        self.resize(860, 600)

    def _label(self, term: Field[Any]) -> str:
        return f"{tr(term.metadata['label'])} [{self._angle_symbol}]" if _is_angle(term) else label_of(term)

    def _size(self, term: Field[Any]) -> float:
        """Of the unit on display, in the unit that is stored."""
        return self._seconds_per_unit if _is_angle(term) else 1.0

    def _empty_table(self) -> QTableWidget:
        table = QTableWidget(len(INSTRUMENT_TERMS) + len(PARAMETERS), len(self.groups))
        table.setHorizontalHeaderLabels([tr("Every group"), *(readable("group", name) for name in self.groups[1:])])
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        headings = [(self._label(term), tr(term.metadata["meaning"])) for term in INSTRUMENT_TERMS]
        meaning = tr("Estimate it for each group on which it acts, and test whether it is significant.")
        headings += [(tr("Estimate: {name}", name=tr(label)), meaning) for label in PARAMETERS.values()]
        for number, (label, tip) in enumerate(headings):
            table.setVerticalHeaderItem(number, explain(QTableWidgetItem(label), tip))
        return table

    def _fill_column(self, place: int, model: Instrument, shared: Instrument) -> None:
        for number, term in enumerate(INSTRUMENT_TERMS):
            value = getattr(model, term.name)
            if not place or value != getattr(shared, term.name):
                self._show(number, place, value)
            else:
                self.table.setItem(number, place, QTableWidgetItem())
        for number, name in enumerate(PARAMETERS, len(INSTRUMENT_TERMS)):
            item = QTableWidgetItem()
            item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
            own = name in model.estimate and (not place or name not in shared.estimate)
            item.setCheckState(Qt.CheckState.Checked if own else Qt.CheckState.Unchecked)
            self.table.setItem(number, place, item)

    def _show(self, number: int, place: int, value: float) -> None:
        item = QTableWidgetItem(language.number(f"{value / self._size(INSTRUMENT_TERMS[number]):.6g}"))
        item.setData(_SHOWN, item.text())
        item.setData(_EXACT, float(value))
        self.table.setItem(number, place, item)

    def _value(self, number: int, place: int, shared: Instrument) -> float:
        term = INSTRUMENT_TERMS[number]
        item = self.table.item(number, place)
        if item.text() == item.data(_SHOWN):
            return float(item.data(_EXACT))
        typed = typed_number(item.text(), self._label(term), None)
        return float(getattr(shared, term.name)) if typed is None else typed * self._size(term)

    def _read(self, place: int) -> Instrument:
        shared = self._read(0) if place else Instrument()
        terms = {term.name: self._value(number, place, shared) for number, term in enumerate(INSTRUMENT_TERMS)}
        estimate = [
            name
            for number, name in enumerate(PARAMETERS, len(INSTRUMENT_TERMS))
            if name in shared.estimate or self.table.item(number, place).checkState() == Qt.CheckState.Checked
        ]
        return Instrument.from_plain({**terms, "estimate": estimate})

    def _saved_row(self) -> QWidget:
        self.saved = narrow(QComboBox())
        self.saved.setEditable(True)
        self.saved.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.saved.lineEdit().setPlaceholderText(tr("A name, such as TS16"))
        self.load_button = button(tr("Load"), tr("Fill the selected column from this instrument."), self._load)
        self.save_button = button(tr("Save"), tr("Keep the selected column under this name, for any job."), self._save)
        self.forget_button = button(tr("Forget"), tr("Delete this saved instrument."), self._forget)
        self.saved.currentTextChanged.connect(lambda: self._enable())
        self._list_saved("")
        label = note(tr("Saved instrument"))
        label.setWordWrap(False)
        return row(label, self.saved, self.load_button, self.save_button, self.forget_button)

    def _name(self) -> str:
        return str(self.saved.currentText()).strip()

    def _place(self) -> int:
        return max(int(self.table.currentColumn()), 0)

    def _list_saved(self, current: str) -> None:
        self.saved.clear()
        self.saved.addItems(list(saved_instruments()))
        self.saved.setCurrentText(current)
        self._enable()

    def _enable(self) -> None:
        is_known = self._name() in saved_instruments()
        self.load_button.setEnabled(is_known)
        self.forget_button.setEnabled(is_known)
        self.save_button.setEnabled(bool(self._name()))
        self.save_button.setText(tr("Replace") if is_known else tr("Save"))

    def _heading(self) -> str:
        return str(self.table.horizontalHeaderItem(self._place()).text())

    def _load(self) -> None:
        model = saved_instruments()[self._name()]
        for number, term in enumerate(INSTRUMENT_TERMS):
            self._show(number, self._place(), getattr(model, term.name))
        self.fault.setText(tr("Loaded {name} into the column “{column}”.", name=self._name(), column=self._heading()))

    def _save(self) -> None:
        try:
            save_instrument(self._name(), self._read(self._place()))
        except InputError as error:
            self.fault.setText(for_the_dock(error))
            return
        self._list_saved(self._name())
        self.fault.setText(tr("Saved the column “{column}” as {name}.", name=self._name(), column=self._heading()))

    def _forget(self) -> None:
        forget_instrument(self._name())
        self._list_saved("")

    def accept(self) -> None:
        try:
            models = {group: self._read(place) for place, group in enumerate(self.groups)}
        except InputError as error:
            self.fault.setText(for_the_dock(error))
            return
        shared = models[EVERY_GROUP]
        self.instruments = {EVERY_GROUP: shared, **{group: model for group, model in models.items() if model != shared}}
        super().accept()
