"""The geometric constraints of a network, picked on the map or read from a table."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QWidget

from ....core.errors import InputError
from ....core.monitor import Monitor
from ....core.network.constraint import CONSTRAINT_KINDS, VALUED, Constraint
from ....core.reading.options import Reading, placement
from ....core.reading.raw_table import Table
from ....core.reading.tables.constraint_table import CONSTRAINT_FIELDS, constraints_from_table
from ...input.pickers import LayerPicker
from ...qt import tr
from ...widgets import add_row, button, choice_box, explain, form
from ..lists import ListBox

Pick = Callable[[int, Callable[[list[str]], Any]], None]


class ConstraintsBox(QWidget):
    def __init__(self, pick: Pick, reading: Callable[[], Reading]) -> None:
        super().__init__()
        self._reading, layout = reading, form(self)
        layout.setContentsMargins(0, 0, 0, 0)
        kinds = {kind: about[0] for kind, about in CONSTRAINT_KINDS.items()}
        self.kind = add_row(
            layout, tr("Kind"), choice_box(kinds), tr("Each is tested, and imposed exactly if it passes.")
        )
        self.value = add_row(
            layout, tr("Value"), QLineEdit(), tr("The distance or the bearing, in the units under Earth and units.")
        )
        self.in_space = explain(QCheckBox(tr("In space")), tr("Hold it in three dimensions, not only in plan."))
        layout.addRow(self.in_space)
        self.pick_button = button(
            tr("Pick stations"),
            tr("Click the stations on the map. Two lines take four."),
            lambda: pick(CONSTRAINT_KINDS[self.kind.currentData()][2], self._add),
            "mActionSelect",
        )
        self.list = ListBox(tr("None picked."), self.pick_button)
        layout.addRow(self.list)
        meaning = tr("More constraints, with the columns kind, stations and value.")
        self.table = add_row(layout, tr("Table"), LayerPicker(CONSTRAINT_FIELDS), meaning)
        self.kind.currentIndexChanged.connect(lambda: self.value.setEnabled(self.kind.currentData() in VALUED))

    def _read(self, table: Table) -> tuple[Constraint, ...]:
        reading = self._reading()
        return constraints_from_table(table, reading.angle_unit, placement(reading)["length_unit"])

    def _add(self, names: list[str]) -> None:
        kind, value = self.kind.currentData(), None
        if kind in VALUED:
            if not self.value.text().strip():
                raise InputError(tr("This constraint needs a value. Type it, and pick the stations again."))
            # The table's reader knows every spelling of an angle.
            cells = {"kind": [kind], "stations": ["A B"], "value": [self.value.text()]}
            value = self._read(Table(tr("The constraint"), cells, [1], "row"))[0].value
        self.list.add([Constraint(kind, tuple(names), value, self.in_space.isChecked())])

    def tabled(self) -> tuple[Constraint, ...]:
        if self.table.layer is None:
            return ()
        return self._read(self.table.snapshot().read(None, False, Monitor())[0])
