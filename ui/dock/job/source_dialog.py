"""A source's raw text beside what was read from it, and the choices of how to read it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QPlainTextEdit, QTableWidget, QTabWidget, QWidget

from ....core.findings import texts_of
from ....core.job.describing import shown_value
from ....core.job.model import ROLES, Source
from ....core.job.sources import Loaded
from ....core.kinds import NAMES, trait
from ....core.language import number, translated
from ....core.network.keys import ObservationKey
from ....core.network.model import Network
from ....core.reading.tables.point_list import USUAL_ORDERS
from ...advice import for_the_dock
from ...input.importing import ANGLE_CHOICES, LENGTH_CHOICES
from ...qt import tr
from ...widgets import Dialog, add_row, choice_box, choose, form, note
from .views import fill_table, plain_table, raw_text

ROWS_SHOWN = 500
CHARACTERS_SHOWN = 200_000


def _observation_cells(network: Network, row: int) -> list[str]:
    observations = network.observations
    kind = NAMES[observations.kind[row]]
    ends = [
        network.stations.ids[end[row]] if end[row] >= 0 else "" for end in (observations.origin, observations.target)
    ]
    value = float(observations.value[row])
    shown = "" if math.isnan(value) else translated(shown_value(ObservationKey(kind), value, network))
    heights = [each[row] / network.length_unit for each in (observations.instrument_height, observations.target_height)]
    takes_heights = trait("lifted")[observations.kind[row]]
    shown_heights = [number(f"{height:.4f}") if takes_heights and math.isfinite(height) else "" for height in heights]
    component = network.component_names(np.array([row]))[0] or ""
    return [
        f"{tr(kind.replace('_', ' '))} {tr(component)}".strip(),
        *ends,
        shown,
        *shown_heights,
        translated(observations.place(row)),
    ]


def _cell_text(cell: object) -> str:
    """Text stays as the file has it."""
    if cell is None:
        return ""
    return number(str(cell)) if isinstance(cell, float) else str(cell)


def _as_read(loaded: Loaded) -> QTableWidget:
    table = plain_table()
    if loaded.network is not None:
        headers = [tr("Kind"), tr("From"), tr("To"), tr("Value"), tr("Instr. height"), tr("Target height"), tr("Place")]
        count = min(len(loaded.network.observations), ROWS_SHOWN)
        fill_table(table, headers, [_observation_cells(loaded.network, row) for row in range(count)])
    elif loaded.points is not None:
        records = zip(*(cells[:ROWS_SHOWN] for cells in loaded.points.columns.values()))
        rows = [[_cell_text(cell) for cell in record] for record in records]
        fill_table(table, list(loaded.points.columns), rows)
    return table


class SourceDialog(Dialog):
    def __init__(self, parent: QWidget, loaded: Loaded) -> None:
        super().__init__(parent, loaded.label)
        self._add_choices(loaded.source)
        self.table = _as_read(loaded)
        self.text = raw_text("\n".join(text[:CHARACTERS_SHOWN] for text in loaded.texts.values()))
        remarks = [for_the_dock(each) for each in (loaded.problem, *texts_of(loaded.findings)) if each]
        self.remarks = raw_text("\n\n".join(remarks))
        self.remarks.setLineWrapMode(QPlainTextEdit.LineWrapMode.WidgetWidth)
        self.remarks.setFont(self.font())
        tabs = QTabWidget()
        tabs.addTab(self.table, tr("As read"))
        tabs.addTab(self.text, tr("Raw text"))
        tabs.addTab(self.remarks, tr("Notes ({count})", count=len(remarks)))
        if loaded.problem:
            tabs.setCurrentWidget(self.text if loaded.needs_order else self.remarks)
        self.body.addWidget(tabs)
        self.body.addWidget(note(tr("Of a long source, the start is shown. Changes take effect with OK.")))
        self.resize(720, 560)

    def _add_choices(self, source: Source) -> None:
        layout = form()
        self.role = add_row(layout, tr("Take as"), choice_box(ROLES), tr("By its content, a point list is control."))
        self.order = add_row(
            layout,
            tr("Column order"),
            QComboBox(),
            tr("Of a point list without a header: P point, N north, E east, Z height, D description."),
        )
        self.order.setEditable(True)
        self.order.addItems(["", *USUAL_ORDERS])
        self.order.setCurrentText(source.order)
        unstated = tr("For a file that does not state its own.")
        self.angles = add_row(layout, tr("Angles"), choice_box({"": tr("As the job"), **ANGLE_CHOICES}), unstated)
        self.lengths = add_row(layout, tr("Lengths"), choice_box({**LENGTH_CHOICES, "": tr("As the job")}), unstated)
        self.group = add_row(
            layout,
            tr("Instrument group"),
            QLineEdit(source.group),
            tr("A name for all its observations, which then have a column of their own under Instruments."),
        )
        choose(self.role, source.role)
        choose(self.angles, source.angle_unit)
        choose(self.lengths, source.length_unit)
        if source.path:
            self.body.addWidget(note(source.path))
        self.body.addLayout(layout)
        for widget in (self.role, self.order, self.angles, self.lengths, self.group):
            # A layer is read as the Layers section says.
            widget.setEnabled(bool(source.path))

    def applied_to(self, source: Source) -> Source:
        return replace(
            source,
            role=self.role.currentData(),
            order=self.order.currentText().strip().upper(),
            angle_unit=self.angles.currentData(),
            length_unit=self.lengths.currentData(),
            group=self.group.text().strip(),
        )
