"""The Network tab: the input layers, and every setting that the analyses share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtWidgets import QCheckBox

from ....core.analyses.adjustment.adjusting import adjust, check
from ....core.errors import InputError
from ....core.job.model import Job
from ....core.job.running import analyse_job
from ....core.job.sources import labels_of, sources_in
from ....core.monitor import Monitor
from ....core.network.settings import DATUMS, Instrument, Settings
from ....core.reading.options import Reading
from ....core.reading.tables.headers import OBSERVATION_FIELDS, STATION_FIELDS
from ....core.results.result import Result
from ...crs import definition, from_definition, is_real
from ...input.editing import header_of, layer_places
from ...input.importing import ANGLE_CHOICES, AXIS_CHOICES, LENGTH_CHOICES, crs_box
from ...input.job_reading import JobInputs
from ...input.layer_reading import NetworkLayers
from ...input.pickers import LayerPicker, PickerList, layer_box, layer_id, role_of
from ...input.rasters import geoid_sampler
from ...map.map_tools import PickTool, Places
from ...qt import plain_value, tr
from ...widgets import add_row, button, choice_box, choose, explain, folded, form, note
from ..instruments import InstrumentsDialog
from ..job_state import JobState
from ..lists import ListBox
from ..options import Options
from ..workbench import Analysis, Workbench
from .constraints import ConstraintsBox
from .page import Page

ANY_NUMBER = 1_000_000


class NetworkPage(Page):
    def __init__(self, workbench: Workbench, options: Options) -> None:
        super().__init__(workbench, tr("Adjust"), tr("Adjust the network, and test every observation."))
        self.options, self.instruments = options, dict[str, Instrument]()
        self.job = JobState(self)
        self.pick_tool = PickTool(workbench.canvas, workbench.attempt)
        self._add_essentials()
        self._add_folded()
        lists = (self.datum_stations, self.pairs, self.excluded, self.constraints.list)
        self.follow(*(each.changed for each in (self.stations, self.observations, self.constraints.table, *lists)))
        self.follow(*(box.currentIndexChanged for box in (self.angles, self.lengths, self.x_axis, self.datum)))
        self.follow(self.crs.crsChanged, self.flat.toggled, self.geoid.layerChanged, self.job.changed)
        self.changed.connect(self._refresh)
        self._refresh()

    def _add_essentials(self) -> None:
        layout = form()
        self.body.addLayout(layout)
        self.stations = add_row(
            layout,
            tr("Stations"),
            LayerPicker(STATION_FIELDS),
            tr("One feature per station. Its fix field marks the control."),
        )
        self.observations = add_row(
            layout,
            tr("Observations"),
            PickerList(OBSERVATION_FIELDS),
            tr("One row per reading, with its kind, from, to and value."),
        )
        self.angles = add_row(
            layout, tr("Angles"), choice_box(ANGLE_CHOICES), tr("Their sigmas are arc seconds, or milligon with gon.")
        )
        self.datum = add_row(
            layout,
            tr("Datum"),
            choice_box(DATUMS),
            tr("Minimal constraints test the observations apart from the control."),
        )
        self.datum_stations = self.station_list(tr("All stations carry the datum."))
        layout.addRow(self.datum_stations)
        self.model = add_row(layout, tr("Model"), note(), tr("The frame in which the network is adjusted."))
        self.flat = explain(
            QCheckBox(tr("Take the CRS as a flat local grid")), tr("No curvature, projection scale or convergence.")
        )
        layout.addRow(self.flat)
        self.instruments_button = button(
            tr("Instruments…"),
            tr("The precision of rows that give no sigma, and extra parameters."),
            self.edit_instruments,
            "mActionOptions",
        )
        layout.addRow(self.instruments_button)

    def _add_folded(self) -> None:
        earth = folded(tr("Earth and units"), self.body)
        self.crs = add_row(
            earth, tr("CRS"), crs_box(tr("That of the stations")), tr("The CRS in which results are given.")
        )
        self.lengths = add_row(
            earth, tr("Lengths"), choice_box(LENGTH_CHOICES), tr("The unit of distances and heights.")
        )
        self.x_axis = add_row(
            earth, tr("A field named x"), choice_box(AXIS_CHOICES), tr("x means north in much of Europe.")
        )
        self.geoid = add_row(
            earth, tr("Geoid"), layer_box(raster=True), tr("Undulations in metres, for stations that give none.")
        )
        self.options.add_section(earth, "earth")
        for title, section in (
            (tr("Test levels"), "tests"),
            (tr("Precision"), "precision"),
            (tr("With every adjustment"), "hunt"),
        ):
            self.options.add_section(folded(title, self.body), section)
        self.pair_button = button(
            tr("Pick two stations"), tr("Click them on the map."), lambda: self.pick(2, self._add_pair), "mActionSelect"
        )
        self.pairs = ListBox(tr("For observed lines only."), self.pair_button, describe=" – ".join)
        folded(tr("Relative precision"), self.body).addRow(self.pairs)
        self.constraints = ConstraintsBox(self.pick, lambda: replace(self.reading(), crs=definition(self.chosen_crs())))
        folded(tr("Constraints"), self.body).addRow(self.constraints)
        self.excluded = ListBox(tr("None. Exclude observations from the tables of a result."))
        folded(tr("Exclusions"), self.body).addRow(self.excluded)

    def station_list(self, when_empty: str) -> ListBox:
        meaning = tr("Click stations on the map, and end with a right click.")
        box: ListBox = ListBox(
            when_empty, button(tr("Pick stations"), meaning, lambda: self.pick(ANY_NUMBER, box.add), "mActionSelect")
        )
        return box

    def pick(self, most: int, done: Callable[[list[str]], Any]) -> None:
        def begin() -> None:
            result = self.workbench.result
            places = layer_places(self.stations)[0] if result is None else Places.of(result)
            self.pick_tool.begin(places, most, done)
            self.workbench.told.emit(tr("Click stations on the map. A right click ends."), False)

        self.workbench.attempt(begin)

    def _add_pair(self, names: list[str]) -> None:
        if len(set(names)) != 2:
            raise InputError(tr("Pick two different stations."))
        self.pairs.add([tuple(names)])

    def chosen_crs(self) -> Any:
        return self.crs.crs() if self.crs.crs().isValid() or self.stations.layer is None else self.stations.layer.crs()

    def _refresh(self) -> None:
        crs = self.chosen_crs()
        self.datum_stations.setVisible(self.datum.currentData() == "free")
        self.flat.setVisible(is_real(crs))
        curved = is_real(crs) and not self.flat.isChecked()
        self.model.setText(
            tr("On the ellipsoid of {crs}").format(crs=crs.description()) if curved else tr("Flat local frame")
        )

    def guess_layers(self) -> None:
        """Only where the project leaves no doubt."""
        if self.stations.layer is not None or self.observations.filled:
            return
        layers = list(QgsProject.instance().mapLayers().values())
        stations, observations = (
            [layer for layer in layers if role_of(layer) == role] for role in ("stations", "observations")
        )
        if len(stations) == 1:
            self.stations.box.setLayer(stations[0])
        if len(observations) == 1:
            self.observations.pickers[0].box.setLayer(observations[0])

    def use(self, layers: list[Any], reading: Reading) -> None:
        """Start on another network. Choices that name stations go, and the test levels and instruments stay."""
        kept = {name: replace(model, sigma_scale=1.0) for name, model in self.instruments.items()}
        self.restore(
            {
                "stations": {"layer": layers[0].id()},
                "observations": [{"layer": layers[1].id()}],
                "angle_unit": reading.angle_unit,
                "length_unit": reading.length_unit,
                "flat": reading.flat,
            }
        )
        self.instruments = kept

    def edit_instruments(self) -> InstrumentsDialog:
        groups = list(self.workbench.result.network.observations.groups) if self.workbench.result else []
        for picker in self.observations.filled:
            index = picker.layer.fields().indexOf(header_of(picker, "group"))
            groups += sorted(str(name) for name in map(plain_value, picker.layer.uniqueValues(index, 50)) if name)
        dialog = InstrumentsDialog(self, self.instruments, groups)
        dialog.accepted.connect(lambda: self.set_instruments(dialog.instruments))
        dialog.open()
        return dialog

    def set_instruments(self, instruments: dict[str, Instrument]) -> None:
        self.instruments = instruments
        self.changed.emit()

    def reading(self) -> Reading:
        return Reading(
            "",
            self.flat.isChecked(),
            self.angles.currentData(),
            self.lengths.currentData(),
            "",
            self.x_axis.currentData(),
        )

    def layers(self, stations: LayerPicker | None = None, observations: PickerList | None = None) -> NetworkLayers:
        missing = tr("Choose a stations layer, import a file, or load an example.")
        snapshots = (stations or self.stations).snapshot(missing), (observations or self.observations).snapshots()
        return NetworkLayers.of(*snapshots, self.crs.crs(), self.reading(), self.geoid.currentLayer())

    def _choices(self) -> Settings:
        return Settings(
            self.datum.currentData(),
            self.datum_stations.entries,
            constraints=self.constraints.list.entries,
            excluded=self.excluded.entries,
            instruments=self.instruments,
            pairs=self.pairs.entries,
        )

    def settings(self, **changes: Any) -> Settings:
        choices = self._choices()
        derived = {
            "constraints": (*choices.constraints, *self.constraints.tabled()),
            "datum_stations": choices.datum_stations if choices.datum == "free" else (),
        }
        return replace(choices, **{**self.options.values(), **derived, **changes})

    def add_files(self, paths: Iterable[str | Path]) -> None:
        sources = [*self.job.sources, *sources_in(paths)[0]]
        self.job.set_sources(replace(each, label=label) for each, label in zip(sources, labels_of(sources)))

    def current_job(self, **changes: Any) -> Job:
        """All but the layers. `changes` are to its settings."""
        reading = replace(self.reading(), crs=definition(self.chosen_crs()))
        return Job(self.job.sources, reading, self.settings(**changes), self.job.corrections)

    def inputs(self, job: Job) -> JobInputs:
        crs, geoid = self.chosen_crs(), self.geoid.currentLayer()
        stations = None if self.stations.layer is None else self.stations.snapshot()
        sampler = geoid_sampler(geoid, crs) if geoid is not None and is_real(crs) else None
        return JobInputs(job, crs, stations, self.observations.snapshots(), None, sampler)

    def run(self, misclosures_only: bool = False, **changes: Any) -> None:
        def prepare() -> Analysis:
            inputs = self.inputs(self.current_job(**changes))

            def analysis(monitor: Monitor) -> Result:
                assembly = inputs.assemble(monitor)
                monitor.on_main_thread(lambda: self.job.adopt(assembly))
                return analyse_job(assembly, check if misclosures_only else adjust, monitor)

            return analysis

        self.workbench.analyse(tr("Adjusting"), prepare)

    def state(self) -> dict[str, Any]:
        plain = self._choices().to_plain()
        return {
            "stations": self.stations.state(),
            "observations": self.observations.state(),
            "constraints": self.constraints.table.state(),
            "crs": definition(self.crs.crs()),
            "flat": self.flat.isChecked(),
            "geoid": layer_id(self.geoid),
            "angle_unit": self.angles.currentData(),
            "length_unit": self.lengths.currentData(),
            "x_axis": self.x_axis.currentData(),
            "choices": {
                name: plain[name]
                for name in ("datum", "datum_stations", "constraints", "excluded", "instruments", "pairs")
            },
        }

    def restore(self, state: dict[str, Any]) -> None:
        choices = Settings.from_plain(state.get("choices", {}))
        self.stations.restore(state.get("stations", {}))
        self.observations.restore(state.get("observations", []))
        self.constraints.table.restore(state.get("constraints", {}))
        self.crs.setCrs(from_definition(state["crs"]) if state.get("crs") else QgsCoordinateReferenceSystem())
        self.flat.setChecked(state.get("flat", False))
        self.geoid.setLayer(QgsProject.instance().mapLayer(state.get("geoid", "")))
        for box, name in ((self.angles, "angle_unit"), (self.lengths, "length_unit"), (self.x_axis, "x_axis")):
            choose(box, state.get(name))
        choose(self.datum, choices.datum)
        self.datum_stations.set(choices.datum_stations)
        self.pairs.set(choices.pairs)
        self.excluded.set(choices.excluded)
        self.constraints.list.set(choices.constraints)
        self.set_instruments(dict(choices.instruments))
