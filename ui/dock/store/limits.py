"""Edits the limits: one pair for all stations in plain sight, and further rules and the axis in a dialog."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QLineEdit, QTableWidget, QWidget

from ....core.errors import InputError, raise_problems
from ....core.language import number as in_figures
from ....core.network.limit_rules import (
    BASES,
    COMPONENTS,
    Measure,
    Rule,
    format_names,
    format_rules,
    limit_problems,
    parse_names,
    parse_rules,
)
from ....core.network.settings import OPTIONS
from ...advice import for_the_dock
from ...qt import tr
from ...widgets import Dialog, MessageBox, add_row, button, choice_box, choose, column, explain, form, note, row
from ..job.views import heading
from ..options import Options, typed_number

# A first rule of two figures and no words, as they were typed.
_PAIR = re.compile(r"\s*([^\s,;]*)\s*,\s*([^\s,;]*)\s*(?:[;\n]\s*(.*))?", re.DOTALL)
USUAL_WINDOW = 7.0  # days, over which a rate is taken
_DECLARED = {option.name: option for option in OPTIONS}


def _figure(value: float | None) -> str:
    return "" if value is None else in_figures(f"{value:.12g}")


def _in_words(text: str) -> str:
    """As the setting spells them, a warning at 2 and an alarm at 4 would pass for the decimal 2,4."""
    try:
        rules = parse_rules(text)
    except InputError:
        return text
    described = []
    for rule in rules:
        limits = " / ".join(_figure(each) or "–" for each in (rule.warning, rule.alarm))
        stations = f" ({format_names(rule.stations)})" if rule.stations else ""
        described.append(f"{limits} mm {tr(rule.measure.words)}{stations}")
    return "; ".join(described)


class LimitsBox(QWidget):
    def __init__(self, options: Options) -> None:
        super().__init__()
        # The settings themselves, which are never shown.
        self._text = options.make(_DECLARED["limits"])
        self._axis = options.make(_DECLARED["axis"])
        self._further = ""
        self._is_writing = False
        meaning = tr("Millimetres of total displacement since the first epoch, for every station. Empty: none.")
        self.warning = explain(QLineEdit(), meaning)
        self.alarm = explain(QLineEdit(), meaning)
        self.more = button(
            tr("More…"), tr("Limits on rates, on components and for single stations, and the axis."), self.edit_rules
        )
        self.rules = note()
        layout = column(self)
        pair = (QLabel(tr("Warning")), self.warning, QLabel(tr("Alarm")), self.alarm, QLabel(tr("mm")))
        layout.addWidget(row(heading(tr("Limits of displacement")), None, self.more))
        layout.addWidget(row(*pair))
        layout.addWidget(self.rules)
        for box, name in ((self.warning, tr("Warning")), (self.alarm, tr("Alarm"))):
            box.setAccessibleName(name)
            box.textChanged.connect(self._write)
        self._text.textChanged.connect(self._read)
        self._read()

    def _read(self) -> None:
        if not self._is_writing:
            found = _PAIR.fullmatch(self._text.text())
            warning, alarm, self._further = found.groups("") if found else ("", "", self._text.text())
            self._is_writing = True
            self.warning.setText(in_figures(warning))
            self.alarm.setText(in_figures(alarm))
            self._is_writing = False
        self.rules.setText(tr("Further limits: {rules}", rules=_in_words(self._further)))
        self.rules.setVisible(bool(self._further))

    def _write(self) -> None:
        if self._is_writing:
            return
        # Either decimal mark serves, but in the setting a comma parts the two.
        pair = ",".join(box.text().strip().replace(",", ".") for box in (self.warning, self.alarm))
        self._is_writing = True
        self._text.setText("; ".join(each for each in (pair, self._further) if each not in ("", ",")))
        self._is_writing = False

    def edit_rules(self) -> RulesDialog:
        dialog = RulesDialog(self, self._further, self._axis.text())

        def take() -> None:
            self._further = dialog.text
            self._axis.setText(dialog.axis.text().strip())
            self._write()
            self._read()

        dialog.accepted.connect(take)
        dialog.open()
        return dialog


class RulesDialog(Dialog):
    def __init__(self, parent: QWidget, text: str, axis: str) -> None:
        super().__init__(parent, tr("Further limits"))
        self.text = text
        headings = [tr("Warning"), tr("Alarm"), tr("Movement"), tr("Counted"), tr("Over days"), tr("Stations")]
        self.table = QTableWidget(0, len(headings))
        self.table.setHorizontalHeaderLabels(headings)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().setMinimumSectionSize(self.fontMetrics().averageCharWidth() * 10)
        self.table.horizontalHeader().setSectionResizeMode(headings.index(tr("Counted")), QHeaderView.ResizeMode.Fixed)
        self.table.setColumnWidth(headings.index(tr("Counted")), self.fontMetrics().averageCharWidth() * 28)
        self.message = MessageBox()
        layout = form()
        self.axis = add_row(layout, tr("Axis"), QLineEdit(axis), tr(_DECLARED["axis"].metadata["meaning"]))
        self.axis.setPlaceholderText(tr("35 deg, or the stations of an alignment: A,B,C"))
        add = button(
            tr("Add a rule"), tr("Another pair of limits."), lambda: self.add(Rule(None, None)), "symbologyAdd"
        )
        remove = button("", tr("Remove the current rule."), self._remove, "symbologyRemove")
        self.body.addWidget(note(tr("In millimetres, or millimetres per day. A limit holds either way from zero.")))
        self.body.addWidget(self.table)
        self.body.addWidget(row(add, remove, None))
        self.body.addLayout(layout)
        self.body.addWidget(self.message)
        self.resize(820, 360)
        try:
            for rule in parse_rules(text) or [Rule(None, None)]:
                self.add(rule)
        except InputError as error:
            self.message.tell(for_the_dock(error), True)

    def add(self, rule: Rule) -> None:
        figures = (rule.warning, rule.alarm, rule.measure.window or USUAL_WINDOW)
        warning, alarm, window = (QLineEdit(_figure(each)) for each in figures)
        component = choice_box(COMPONENTS)
        basis = choice_box(BASES)
        stations = explain(QLineEdit(format_names(rule.stations)), tr("With commas between. * stands for any text."))
        stations.setPlaceholderText(tr("All"))
        choose(component, rule.measure.component)
        choose(basis, rule.measure.basis)
        window.setEnabled(rule.measure.basis == "rate")
        basis.currentIndexChanged.connect(lambda: window.setEnabled(basis.currentData() == "rate"))
        place = self.table.rowCount()
        self.table.insertRow(place)
        for number, widget in enumerate((warning, alarm, component, basis, window, stations)):
            self.table.setCellWidget(place, number, widget)

    def _remove(self) -> None:
        current = self.table.currentRow()
        self.table.removeRow(current if current >= 0 else self.table.rowCount() - 1)

    def cells(self, place: int) -> list[Any]:
        return [self.table.cellWidget(place, number) for number in range(self.table.columnCount())]

    def _rule(self, place: int) -> Rule:
        warning, alarm, component, basis, window, stations = self.cells(place)
        label = tr("Limit {number}", number=place + 1)
        days = typed_number(window.text(), label, 0.0) if basis.currentData() == "rate" else 0.0
        return Rule(
            typed_number(warning.text(), label, None),
            typed_number(alarm.text(), label, None),
            Measure(component.currentData(), basis.currentData(), days or 0.0),
            parse_names(stations.text()),
        )

    def accept(self) -> None:
        """It stays open while anything is wrong. A row that was left as it came is no rule."""
        try:
            rules = map(self._rule, range(self.table.rowCount()))
            self.text = format_rules(rule for rule in rules if rule != Rule(None, None))
            raise_problems(limit_problems(self.text, self.axis.text()))
        except InputError as error:
            self.message.tell(for_the_dock(error), True)
        else:
            super().accept()
