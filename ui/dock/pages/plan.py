"""The Plan tab: draws a network on the map, and assesses it before it is measured."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QSpinBox

from ....core.analyses.design.planning import design
from ....core.analyses.design.sightings import sightings_within
from ....core.analyses.design.simulation import parse_movements, simulate
from ....core.errors import InputError
from ....core.job.running import analyse_job
from ....core.kinds import IS_OBSERVED, NAMES, TRAITS, Element, kinds_where
from ....core.monitor import Monitor
from ....core.network.model import Network
from ....core.network.settings import Settings
from ....core.reading.tables.cells import Cells
from ....core.reading.tables.headers import OBSERVATION_FIELDS
from ....core.results.result import Result
from ...advice import for_the_dock
from ...arranging import flow, folded
from ...crs import converted
from ...input.editing import add_rows, layer_places, reusable_cells
from ...input.importing import planning_crs, store_plan
from ...input.pickers import LayerPicker, layer_box, layer_id
from ...input.rasters import with_terrain
from ...map.map_tools import Places
from ...map.plan_tools import SightingsTool, StationsTool
from ...qt import tr
from ...widgets import add_row, button, explain, form, note
from ..job.losses import before_another_network
from ..options import typed_number
from ..workbench import Analysis
from .network import NetworkPage
from .page import Page
from .standard import StandardSlot

# Those that one drag between two stations describes in full.
_DRAWABLE = kinds_where(
    lambda traits: (
        IS_OBSERVED[traits.kind] and not traits.on_grid and traits.element not in (Element.ANGLE, Element.VECTOR)
    )
)
SIGHTED_KINDS = {NAMES[kind]: TRAITS[kind].label for kind in _DRAWABLE}
_MEASURING_HEIGHT = {NAMES[kind] for kind in _DRAWABLE if TRAITS[kind].axes[2]}


def _add_observations(picker: LayerPicker, rows: list[dict[str, Any]], places: Places) -> None:
    shapes = []
    if picker.layer is not None and picker.layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        points = [converted(QgsPointXY(*each), places.crs, picker.layer.crs()) for each in places.positions.tolist()]
        shapes = [
            QgsGeometry.fromPolylineXY([points[places.ids.index(each[end])] for end in ("from", "to")]) for each in rows
        ]
    if rows:
        add_rows(picker, tr("Add observations"), rows, shapes)


class PlanPage(Page):
    simulated = pyqtSignal(object)  # a Network

    def __init__(self, network: NetworkPage) -> None:
        super().__init__(
            network.workbench, tr("Assess the plan"), tr("Precision and reliability, from geometry and weights alone.")
        )
        self._network, self._timer = network, QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(lambda: self.run(quietly=True))
        self._add_tools()
        self.body.addWidget(StandardSlot(network.standard))
        layout = folded(tr("All sightings within a range"), self.body)
        self.reach = add_row(layout, tr("Range [m]"), QLineEdit("300"), tr("The longest sighting to add."))
        self.terrain = add_row(
            layout,
            tr("Terrain"),
            layer_box(raster=True),
            tr("Elevations in metres. Sightings that it blocks are neither added nor proposed."),
        )
        layout.addRow(
            button(
                tr("Add sightings"),
                tr("Add those that the plan lacks."),
                lambda: self.workbench.attempt(self.add_within_reach),
                "symbologyAdd",
            )
        )
        layout = folded(tr("Criteria"), self.body)
        network.options.add_section(layout, "criteria")
        network.options.add_section(layout, "advice")
        layout = folded(tr("Simulation"), self.body)
        self.seed = add_row(layout, tr("Seed"), QSpinBox(), tr("The same seed gives the same readings."))
        self.seed.setRange(1, 999_999)
        self.blunders = add_row(
            layout, tr("Blunders"), QSpinBox(), tr("Each is twice its observation's minimal detectable error.")
        )
        self.movements = add_row(
            layout, tr("Movements"), QLineEdit(), tr("Millimetres east, north and up, such as: P1:5,0,-2; P2:3,3")
        )
        layout.addRow(
            button(
                tr("Simulate"),
                tr("Make new layers with simulated readings."),
                lambda: self.workbench.attempt(self.simulate),
            )
        )
        self.body.addStretch(1)
        self.follow(self.terrain.layerChanged)
        self.workbench.changed.connect(self._summarise)

    def _add_tools(self) -> None:
        canvas = self.workbench.canvas
        attempt = self.workbench.attempt
        stations = self._network.stations
        self.stations_tool = StationsTool(canvas, attempt, stations, self._fixed_letters)
        self.sightings_tool = SightingsTool(canvas, attempt, stations, self._add_sightings)
        self.new_button = button(
            tr("New plan"),
            tr("Start with empty layers."),
            lambda: before_another_network(self._network, self.new_plan),
            "mActionFileNew",
        )
        self.stations_button = button(
            tr("Stations"),
            tr("Click to add a station, drag to move it, right-click to fix or free it."),
            lambda: canvas.setMapTool(self.stations_tool),
            "mActionCapturePoint",
        )
        self.sightings_button = button(
            tr("Sightings"),
            tr("Click the instrument's station, then its targets. A right click ends the setup."),
            lambda: canvas.setMapTool(self.sightings_tool),
            "mActionCaptureLine",
        )
        for tool, widget in ((self.stations_tool, self.stations_button), (self.sightings_tool, self.sightings_button)):
            widget.setCheckable(True)
            tool.setButton(widget)
        self.body.addWidget(note(tr("The plan is the job of the Job tab. Its layers need no values.")))
        self.body.addWidget(flow(self.new_button, self.stations_button, self.sightings_button))
        grid = QGridLayout()
        self.kinds = {kind: QCheckBox(tr(label)) for kind, label in SIGHTED_KINDS.items()}
        for number, box in enumerate(self.kinds.values()):
            grid.addWidget(explain(box, tr("Each new sighting measures this.")), *divmod(number, 2))
        self.body.addLayout(grid)
        self.both_ways = explain(QCheckBox(tr("Sight both ways")), tr("Add the back sighting too."))
        self.live = explain(
            QCheckBox(tr("Follow each edit")), tr("Assess the plan again whenever it changes, while this tab is open.")
        )
        self.summary, layout = note(), form()
        layout.addRow(flow(self.both_ways, self.live))
        layout.addRow(self.summary)
        self.improve_button = button(
            tr("Propose improvements"),
            tr("Find the few extra observations that best meet the criteria."),
            lambda: self.run(improve=True),
            "mActionStart",
        )
        layout.addRow(self.improve_button)
        self.body.addLayout(layout)

    def _summarise(self) -> None:
        result = self.workbench.result
        self.summary.setText(
            for_the_dock(result.verdict.headline) if result is not None and result.analysis == "design" else ""
        )

    def input_changed(self) -> None:
        result = self.workbench.result
        drawing = self.workbench.canvas.mapTool() in (self.stations_tool, self.sightings_tool)
        if (
            self.live.isChecked()
            and self.isVisible()
            and (drawing or (result is not None and result.analysis == "design"))
        ):
            self._timer.start(0)  # one edit sends several signals

    def _ticked(self) -> list[str]:
        return [kind for kind, box in self.kinds.items() if box.isChecked()]

    def _fixed_letters(self) -> str:
        return "ENH" if _MEASURING_HEIGHT & set(self._ticked()) else "EN"

    def new_plan(self) -> None:
        layers = store_plan(planning_crs(self.workbench.canvas))
        self.workbench.clear()
        self._network.use(layers, replace(self._network.reading(), flat=False, length_unit=""))
        self.workbench.canvas.setMapTool(self.stations_tool)

    def _add_sightings(self, places: Places, pairs: list[tuple[int, int]]) -> int:
        """Those that the plan already has are passed over."""
        if not self._ticked():
            raise InputError(tr("Tick at least one kind of observation."))
        cells = [Cells(table, OBSERVATION_FIELDS, []) for table in self._network.layers().tables(Monitor())[1]]
        known = {entry for each in cells for entry in zip(*map(each.texts, ("kind", "from", "to")))}
        pairs = pairs + [(target, origin) for origin, target in pairs] * self.both_ways.isChecked()
        entries = [
            (kind, places.ids[origin], places.ids[target])
            for origin, target in sorted(pairs)
            for kind in self._ticked()
        ]
        rows = [dict(zip(("kind", "from", "to"), entry)) for entry in entries if entry not in known]
        _add_observations(self._network.observations.pickers[0], rows, places)
        return len(rows)

    def add_within_reach(self) -> None:
        reach = typed_number(self.reach.text(), tr("Range"), 0.0, math.inf)
        if not reach or reach < 0:
            raise InputError(tr("Give a range above 0."))
        places, settings = layer_places(self._network.stations)[0], self._network.settings()
        network = replace(self._network.layers(), observations=()).network(Monitor(), points_only=True)
        network = with_terrain(network, self.terrain.currentLayer, Monitor())
        pairs, blocked = sightings_within(network, reach, settings.refraction)
        added = self._add_sightings(places, [(origin, target) for origin, target in pairs.tolist()])
        self.workbench.told.emit(
            tr("Observations added: {added}. Lines blocked by the terrain: {blocked}.", added=added, blocked=blocked),
            False,
        )

    def add_proposals(self, rows: list[int]) -> None:
        result = self.workbench.current()[0]
        if result.proposed is None or result.analysis != "design":
            raise InputError(tr("These are for the next visit. To try them out, ask for them on the Plan tab."))
        if any(source.enabled for source in self._network.job.sources):
            raise InputError(tr("Proposals are added to layers, and this job has files. Import them, to plan on."))
        new, table = result.proposed.observations, result.tables["proposals"]
        firsts = np.flatnonzero(new.component <= 0)
        for source, picker in enumerate(self._network.observations.filled):
            own = [number for number in rows if new.source[firsts[number]] == source]
            # Each is modelled on a row of the plan, whose set, group and sigma it takes in the layer's own spelling.
            entries = [
                {
                    **reusable_cells(picker, int(new.row[firsts[number]])),
                    "from": table["from"][number],
                    "to": table["to"][number],
                }
                for number in own
            ]
            _add_observations(picker, entries, Places.truly_of(result))
        self.run()

    def _assess(self, network: Network, settings: Settings, monitor: Monitor) -> Result:
        if settings.improve:
            network = with_terrain(network, self.terrain.currentLayer, monitor)
        return design(network, settings, monitor)

    def run(self, quietly: bool = False, **changes: Any) -> None:
        def prepare() -> Analysis:
            assembled = self._network.assembler(**changes)

            return lambda monitor: analyse_job(assembled(monitor), self._assess, monitor)

        self._timer.stop()
        picker = self._network.observations.pickers[0]
        if quietly and (picker.layer is None or not picker.layer.featureCount()):
            self.workbench.clear()
        else:
            self.workbench.analyse(tr("Assessing"), prepare, quietly)

    def simulate(self) -> None:
        movements = parse_movements([entry.strip() for entry in self.movements.text().split(";") if entry.strip()])
        planted = self.seed.value(), self.blunders.value(), movements
        assembled = self._network.assembler()

        def work(monitor: Monitor) -> Network:
            assembly = assembled(monitor)
            return simulate(assembly.network, assembly.job.settings, *planted, monitor)

        self.workbench.start(tr("Simulating"), work, self.simulated.emit)

    def state(self) -> dict[str, Any]:
        return {
            "kinds": self._ticked(),
            "both_ways": self.both_ways.isChecked(),
            "live": self.live.isChecked(),
            "reach": self.reach.text(),
            "terrain": layer_id(self.terrain),
        }

    def restore(self, state: dict[str, Any]) -> None:
        self._timer.stop()  # the layers of a closing project count as an edit
        for kind, box in self.kinds.items():
            box.setChecked(kind in state.get("kinds", ("direction", "distance")))
        self.both_ways.setChecked(state.get("both_ways", True))
        self.live.setChecked(state.get("live", True))
        self.reach.setText(state.get("reach", "300"))
        self.terrain.setLayer(QgsProject.instance().mapLayer(state.get("terrain", "")))
