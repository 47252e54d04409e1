"""The control that the observations touch: how each point is used, and how well it fits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ....core.errors import InputError
from ....core.findings import control as about_control
from ....core.job.control import ControlPoint, control_points
from ....core.kinds import AXES
from ....core.language import number as in_figures
from ....core.language import translated
from ....core.network.corrections import USES
from ....core.network.units import MILLIMETRE
from ....core.results.result import Result
from ....core.writing.report.page import LEVEL_COLOURS
from ...advice import for_the_dock
from ...arranging import flow
from ...qt import tr
from ...widgets import banner, button, column, explain, note
from ..job_state import JobState
from ..workbench import Workbench
from .control_dialogs import WITH_SIGMA, CoordinatesDialog, UseDialog, coordinate_text
from .views import fill_table, heading, plain_table, selected_rows, tint

POINTS_SHOWN = 8
_LEVELS = {"ok": "good", "flagged": "bad", "weak": "caution", "uncontrolled": "caution", "unsure": "caution"}


def _use_text(use: str, sigma: float) -> str:
    if not use:
        return ""
    if use in WITH_SIGMA and math.isfinite(sigma):
        return f"{tr(USES[use])}, {in_figures(f'{sigma / MILLIMETRE:.3g}')} mm"
    return tr(USES[use])


def _disagreement(result: Result) -> str:
    """Empty if the observations agree among themselves."""
    code = about_control.ALONE_DISAGREE.code
    return next((each.text for each in result.verdict.records if each.code == code), "")


def _tests(result: Result) -> dict[str, tuple[str, list[str]]]:
    """By point, its status and the cells that tell of its test."""
    table = result.tables["control"]
    words = {
        "ok": tr("Fits"),
        "flagged": tr("Misfit"),
        "weak": tr("Barely checked"),
        "uncontrolled": tr("Unchecked"),
        "unsure": tr("Unsure"),
    }
    # Against observations that disagree, the test is too blunt to vouch for a point.
    is_blurred = bool(_disagreement(result))
    tests = {}
    for place, (name, tested) in enumerate(zip(table["id"], table["status"])):
        status = "unsure" if is_blurred and tested in ("ok", "weak") else tested
        misfits = [table[f"misfit_{axis}"][place] / MILLIMETRE for axis in AXES]
        if status:
            tests[name] = (
                status,
                [words[status], *(in_figures(f"{each:+.1f}") if math.isfinite(each) else "" for each in misfits)],
            )
    return tests


class ControlEditor(QWidget):
    test_wanted = pyqtSignal()
    pick_wanted = pyqtSignal()

    def __init__(self, job: JobState, workbench: Workbench) -> None:
        super().__init__()
        self._job = job
        self._workbench = workbench
        self.points: tuple[ControlPoint, ...] = ()  # one per row
        self.table = plain_table()
        self.outcome = note()
        self._none = note(tr("None is observed. Add a list of control points, or the network is adjusted free."))
        self.use_button = button(
            tr("Use…"),
            tr("Make the selected points fixed, weighted, check only or not used, in plan and in height."),
            lambda: self.edit_use(self._selected()),
        )
        self.coordinates_button = button(
            tr("Correct…"),
            tr("Correct a mistyped coordinate of the selected point."),
            lambda: self.edit_coordinates(self._selected()[0]),
        )
        self.pick_button = button(
            "", tr("Click a point on the map, to set its use."), self.pick_wanted.emit, "mActionSelect"
        )
        self.test_button = button(
            tr("Test the control"),
            tr("Test the observations alone, and then each control point against them."),
            self.test_wanted.emit,
        )
        buttons = (self.use_button, self.coordinates_button, self.pick_button, self.test_button)
        layout = column(self)
        for widget in (flow(heading(tr("Control") + " "), *buttons), self._none, self.table, self.outcome):
            layout.addWidget(widget)
        self.table.itemSelectionChanged.connect(self._enable)
        self.table.doubleClicked.connect(lambda index: self.edit_use([self.points[index.row()]]))
        for signal in (job.assembled, workbench.changed, workbench.outdated):
            signal.connect(self._fill)
        self._fill()

    def _selected(self) -> list[ControlPoint]:
        return [self.points[number] for number in selected_rows(self.table)]

    def _enable(self) -> None:
        count = len(selected_rows(self.table))
        self.use_button.setEnabled(count > 0)
        self.coordinates_button.setEnabled(count == 1)
        self.test_button.setEnabled(bool(self.points))

    def _tested_result(self) -> Result | None:
        """Misfits are never shown beside control that has changed since."""
        result = self._workbench.result
        if result is None or self._workbench.stale or result.analysis != "adjust":
            return None
        return result if result.settings.test_control and "control" in result.tables else None

    def _fill(self) -> None:
        assembly = self._job.assembly
        result = self._tested_result()
        tests = {} if result is None else _tests(result)
        self.table.clearSelection()
        self.points = assembly.control if assembly else ()
        self._fill_table(tests)
        self.setVisible(assembly is not None and assembly.derived is not None)
        self.table.setVisible(bool(self.points))
        self._none.setVisible(not self.points)
        self.outcome.setVisible(result is not None)
        if result is not None:
            meaning = tr("ΔE, ΔN and ΔH are the given less the computed coordinates, in mm.")
            self.outcome.setText("\n".join((for_the_dock(_disagreement(result) or result.verdict.headline), meaning)))
            banner(self.outcome, LEVEL_COLOURS[result.verdict.level])
        self._enable()

    def _fill_table(self, tests: dict[str, tuple[str, list[str]]]) -> None:
        tested = [tr("Test"), tr("ΔE"), tr("ΔN"), tr("ΔH")] if tests else []
        headers = [tr("Point"), *tested, tr("In plan"), tr("In height"), tr("East"), tr("North"), tr("Height")]
        rows = [
            [
                point.name,
                *(tests[point.name][1] if point.name in tests else [""] * len(tested)),
                _use_text(point.plan, point.sigma_plan),
                _use_text(point.height, point.sigma_height),
                *map(coordinate_text, point.coordinates),
            ]
            for point in self.points
        ]
        table = self.table
        fill_table(table, headers, rows)
        for number, point in enumerate(self.points):
            explain(
                table.item(number, 0),
                " · ".join(filter(None, (point.name, point.description, translated(point.place)))),
            )
            if point.name in tests:
                tint(table.item(number, 1), _LEVELS[tests[point.name][0]])
        flagged = [number for number, point in enumerate(self.points) if "flagged" in tests.get(point.name, ())]
        if flagged:
            table.scrollToItem(table.item(flagged[0], 0))
        borders = table.horizontalHeader().sizeHint().height() + table.horizontalScrollBar().sizeHint().height()
        table.setFixedHeight(borders + min(len(rows), POINTS_SHOWN) * table.verticalHeader().defaultSectionSize() + 4)

    def edit_station(self, name: str) -> UseDialog:
        """A station that is no control yet can become so, if some source gives its coordinates."""
        for point in self.points:
            if point.name == name:
                return self.edit_use([point])
        network = self._job.assembly.derived if self._job.assembly else None
        station = None if network is None else network.stations.index.get(name)
        if network is None or station is None or np.isnan(network.stations.coordinates[station]).all():
            raise InputError(tr("No source gives coordinates for {name}. Add it to a control list.", name=name))
        dialog = self.edit_use([each for each in control_points(network, (), {name}) if each.name == name])
        dialog.fault.setText(tr("It is in no control list, so these coordinates may be only approximate."))
        return dialog

    def edit_use(self, points: Sequence[ControlPoint]) -> UseDialog:
        dialog = UseDialog(self, points)
        self._open(dialog)
        return dialog

    def edit_coordinates(self, point: ControlPoint) -> CoordinatesDialog:
        dialog = CoordinatesDialog(self, point)
        self._open(dialog)
        return dialog

    def _open(self, dialog: Any) -> None:
        dialog.accepted.connect(lambda: self._job.add_corrections(dialog.corrections))
        dialog.open()
