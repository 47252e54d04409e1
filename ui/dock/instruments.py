"""The dialog for each group's instrument model and extra parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...core.errors import InputError
from ...core.network.settings import EVERY_GROUP, INSTRUMENT_TERMS, PARAMETERS, Instrument
from ..qt import tr
from ..widgets import Dialog, note
from .options import label_of, typed_number


class InstrumentsDialog(Dialog):
    """One column for every group together, then one per group. A blank cell takes the first column's value."""

    def __init__(self, parent: QWidget, instruments: Mapping[str, Instrument], groups: Sequence[str]) -> None:
        super().__init__(parent, tr("Instruments and extra parameters"))
        self.groups = list(dict.fromkeys([EVERY_GROUP, *groups, *instruments]))
        self.instruments = dict(instruments)
        self.table = QTableWidget(len(INSTRUMENT_TERMS) + len(PARAMETERS), len(self.groups))
        self.table.setHorizontalHeaderLabels([tr("Every group"), *self.groups[1:]])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        headings = [(label_of(term), tr(term.metadata["meaning"])) for term in INSTRUMENT_TERMS]
        meaning = tr("Estimate it for each group on which it acts, and test whether it is significant.")
        headings += [(tr("Estimate: {name}").format(name=tr(label)), meaning) for label in PARAMETERS.values()]
        for number, (label, tip) in enumerate(headings):
            self.table.setVerticalHeaderItem(number, QTableWidgetItem(label))
            self.table.verticalHeaderItem(number).setToolTip(tip)
        shared = instruments.get(EVERY_GROUP, Instrument())
        for place, group in enumerate(self.groups):
            model = instruments.get(group, shared)
            for number, term in enumerate(INSTRUMENT_TERMS):
                value = getattr(model, term.name)
                self.table.setItem(
                    number,
                    place,
                    QTableWidgetItem(f"{value:.12g}" if not place or value != getattr(shared, term.name) else ""),
                )
            for number, name in enumerate(PARAMETERS, len(INSTRUMENT_TERMS)):
                item = QTableWidgetItem()
                item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
                own = name in model.estimate and (not place or name not in shared.estimate)
                item.setCheckState(Qt.CheckState.Checked if own else Qt.CheckState.Unchecked)
                self.table.setItem(number, place, item)
        self.fault = note()
        advice = tr("These give the sigma of rows that have none. A blank cell takes the value under Every group.")
        for widget in (note(advice), self.table, self.fault):
            self.body.addWidget(widget)
        self.resize(700, 540)

    def _read(self, place: int, shared: Instrument) -> Instrument:
        terms = {
            term.name: typed_number(self.table.item(number, place).text(), label_of(term), getattr(shared, term.name))
            for number, term in enumerate(INSTRUMENT_TERMS)
        }
        estimate = [
            name
            for number, name in enumerate(PARAMETERS, len(INSTRUMENT_TERMS))
            if name in shared.estimate or self.table.item(number, place).checkState() == Qt.CheckState.Checked
        ]
        return Instrument.from_plain({**terms, "estimate": estimate})

    def accept(self) -> None:
        try:
            shared = self._read(0, Instrument())
            own = {group: self._read(place, shared) for place, group in enumerate(self.groups) if place}
        except InputError as error:
            self.fault.setText(str(error))
            return
        self.instruments = {EVERY_GROUP: shared, **{group: model for group, model in own.items() if model != shared}}
        super().accept()
