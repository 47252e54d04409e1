"""The Job tab: the sources, the control, the corrections, and every setting that the analyses share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QWidget

from ....core.analyses.adjustment.adjusting import adjust, check
from ....core.analyses.standards.catalogue import settings_unread_by
from ....core.errors import InputError
from ....core.job.assembly import Assembly
from ....core.job.model import Job
from ....core.job.running import analyse_job
from ....core.job.sources import sources_in
from ....core.monitor import Monitor
from ....core.network.instrument import Instrument
from ....core.network.settings import DATUMS, OPTIONS, Settings
from ....core.reading.options import Reading
from ....core.results.result import Result
from ....core.wording import listed
from ...advice import for_the_dock
from ...arranging import Fold, folded, leading
from ...crs import definition, is_real
from ...input.job_reading import JobInputs
from ...input.layer_reading import NetworkLayers
from ...input.pickers import LayerPicker, PickerList
from ...input.rasters import geoid_sampler
from ...map.map_tools import PickTool
from ...qt import tr
from ...widgets import add_row, button, choice_box, choose, column, form, row
from ..instruments import InstrumentsDialog
from ..job.control_editor import ControlEditor
from ..job.correction_list import CorrectionList
from ..job.frame_fields import FrameFields
from ..job.intake import brings_first_raw_readings, changed_files, labelled, with_added
from ..job.layer_sources import LayerSources
from ..job.match_offers import MatchOffers
from ..job.picking import begin_picking
from ..job.reader import JobReader
from ..job.source_list import SourceList
from ..job.views import heading
from ..job_state import JobState
from ..lists import ListBox
from ..options import Options
from ..workbench import Analysis, Workbench
from .constraints import ConstraintsBox
from .page import Page
from .standard import StandardBox, StandardSlot

ANY_NUMBER = 1_000_000
_FOLDED_SECTIONS = ("earth", "tests", "precision", "hunt", "ground")
_CHOICES = ("datum", "datum_stations", "constraints", "excluded", "instruments", "pairs")


class NetworkPage(Page):
    def __init__(self, workbench: Workbench, options: Options) -> None:
        super().__init__(workbench, tr("Adjust"), tr("Adjust the network, and test every observation."))
        self.options = options
        self.instruments: dict[str, Instrument] = {}
        self.name = ""  # of the job. Empty: its sources name it
        self.testing_control = False  # the last run was started from the control editor
        self._new_labels: set[str] = set()  # of the files that were added and have not been read yet
        self.job = JobState(self)
        self.reader = JobReader(self, lambda: self.inputs(self._job_with(Settings()), for_a_run=False))
        self.pick_tool = PickTool(workbench.canvas, workbench.attempt)
        self._add_job()
        self._add_folded()
        self._connect()
        self._refresh()

    def _add_job(self) -> None:
        self.sources = SourceList(self.job)
        self.matches = MatchOffers(self.job, self.workbench)
        self.control = ControlEditor(self.job, self.workbench)
        self.corrections = CorrectionList(self.job)
        self.excluded = ListBox("")
        self._exclusions = QWidget()
        exclusions = column(self._exclusions)
        exclusions.addWidget(heading(tr("Exclusions without a reason")))
        exclusions.addWidget(self.excluded)
        self.layer_sources = LayerSources()
        self.stations: LayerPicker = self.layer_sources.stations
        self.observations: PickerList = self.layer_sources.observations
        self.control_layer: LayerPicker = self.layer_sources.control
        self._basics = QWidget()
        basics = column(self._basics)
        frame_form = form()
        basics.addLayout(frame_form)
        for widget in (self.matches, self.control, self.corrections, self._exclusions):
            basics.addWidget(widget)
        self._add_weights(basics)
        self.standard = StandardBox(self.options, lambda done: self.pick(ANY_NUMBER, done))
        slot = StandardSlot(self.standard)
        slot.take()
        basics.addWidget(slot)
        self.more = Fold(tr("More settings"))
        self._more = column(self.more.body)
        for widget in (self.sources, self.layer_sources, self._basics, self.more):
            self.body.addWidget(widget)
        self.body.addStretch(1)
        earth = folded(tr("Earth and units"), self._more)
        self.frame = FrameFields(self, frame_form, earth)
        self.options.add_section(earth, "earth")
        self.crs = self.frame.crs
        self.model = self.frame.model
        self.flat = self.frame.flat
        self.angles = self.frame.angles
        self.geoid = self.frame.geoid

    def _add_weights(self, basics: Any) -> None:
        layout = form()
        basics.addLayout(layout)
        self.datum = add_row(
            layout,
            tr("Datum"),
            choice_box(DATUMS),
            tr("Minimal constraints test the observations apart from the control."),
        )
        self.datum_stations = self.station_list(tr("All stations carry the datum."))
        layout.addRow(self.datum_stations)
        self.instruments_button = button(
            tr("Instruments…"),
            tr("The precision of rows that give no sigma, and extra parameters."),
            self.edit_instruments,
            "mActionOptions",
        )
        layout.addRow(row(self.instruments_button, None))

    def _add_folded(self) -> None:
        for title, section in (
            (tr("Test levels"), "tests"),
            (tr("Precision"), "precision"),
            (tr("With every adjustment"), "hunt"),
            (tr("Grid and ground"), "ground"),
        ):
            self.options.add_section(folded(title, self._more), section)
        self.pair_button = button(
            tr("Pick two stations"), tr("Click them on the map."), lambda: self.pick(2, self._add_pair), "mActionSelect"
        )
        self.pairs = ListBox(tr("For observed lines only."), self.pair_button, describe=" – ".join)
        folded(tr("Relative precision"), self._more).addRow(self.pairs)
        self.constraints = ConstraintsBox(self.pick, lambda: replace(self.reading(), crs=definition(self.chosen_crs())))
        folded(tr("Constraints"), self._more).addRow(self.constraints)

    def _connect(self) -> None:
        inputs = (self.job.changed, self.layer_sources.changed, self.frame.changed)
        lists = (self.datum_stations, self.pairs, self.excluded, self.constraints.list, self.constraints.table)
        for signal in (*inputs, self.sources.reading_wanted):
            signal.connect(self.reader.request)
        self.follow(*inputs, *(each.changed for each in lists), self.datum.currentIndexChanged)
        for signal in (self.changed, self.options.changed, self.job.assembled):
            signal.connect(self._refresh)
        self.reader.read.connect(self._read_anew)
        self.reader.failed.connect(self._not_read)
        self.workbench.runner.busy_changed.connect(lambda busy: None if busy else self.reader.resume())
        self.control.test_wanted.connect(self.test_control)
        self.control.pick_wanted.connect(lambda: self.pick(1, lambda names: self.control.edit_station(names[0])))

    def _refresh(self) -> None:
        has_input = bool(self.job.sources or self.layer_sources.chosen)
        self._place_basics(has_input or bool(self.job.corrections))
        leading(self.run_button, has_input)
        count = self._changed_settings()
        self.more.heading.setText(tr("More settings ({count} changed)", count=count) if count else tr("More settings"))
        self.datum_stations.setVisible(self.datum.currentData() == "free")
        self._exclusions.setVisible(bool(self.excluded.entries))
        self.frame.describe(self.layer_sources.crs(), self.options.widgets["curvature"].isChecked(), self.job.assembly)

    def _place_basics(self, in_sight: bool) -> None:
        """An empty job shows only how to start. Its CRS and instruments serve the other tabs too, so they fold away."""
        layout, place = (self.body, self.body.indexOf(self.more)) if in_sight else (self._more, 0)
        if layout.indexOf(self._basics) < 0:
            layout.insertWidget(place, self._basics)
            self._basics.show()

    def _changed_settings(self) -> int:
        """Of those that are folded away, since they act on the result unseen. Curvature is stated beside the CRS."""
        values = self.options.values(strict=False)
        changed = [
            values[option.name] != option.default
            for option in OPTIONS
            if option.metadata["section"] in _FOLDED_SECTIONS and option.name != "curvature"
        ]
        units = [box.currentIndex() > 0 for box in (self.angles, self.frame.lengths, self.frame.x_axis)]
        chosen = [self.geoid.currentLayer(), self.constraints.table.layer]
        lists = [self.pairs.entries, self.constraints.list.entries]
        return sum([*changed, *units, *(layer is not None for layer in chosen), *map(bool, lists)])

    def station_list(self, when_empty: str) -> ListBox:
        meaning = tr("Click stations on the map, and end with a right click.")
        box: ListBox = ListBox(
            when_empty, button(tr("Pick stations"), meaning, lambda: self.pick(ANY_NUMBER, box.add), "mActionSelect")
        )
        return box

    def pick(self, most: int, done: Callable[[list[str]], Any]) -> None:
        self.workbench.attempt(
            lambda: begin_picking(self.pick_tool, self.workbench, self.stations, self.job.assembly, most, done)
        )

    def _add_pair(self, names: list[str]) -> None:
        if len(set(names)) != 2:
            raise InputError(tr("Pick two different stations."))
        self.pairs.add([tuple(names)])

    def guess_layers(self) -> None:
        if not self.job.sources:
            self.layer_sources.guess()

    def add_files(self, paths: Iterable[str | Path]) -> None:
        """Files and folders. The message names what in a folder is no survey data."""
        given = list(map(Path, paths))
        found, passed_over = sources_in(given)
        if not found:
            text = tr(
                "{folder} holds no survey data. Drop the files themselves; subfolders are not searched.",
                folder=listed([path.name for path in given]),
            )
            raise InputError(text)
        if not self.job.sources and not self.layer_sources.chosen:
            self.name = given[0].resolve().name if len(given) == 1 and given[0].is_dir() else ""
        sources = with_added(self.job.sources, found)
        self._new_labels |= {each.label for each in sources[len(self.job.sources) :]}
        self.job.set_sources(sources)
        self.reader.request()
        if passed_over:
            names = listed([path.name for path in passed_over], 20)
            self.workbench.told.emit(tr("Passed over, as no survey data: {files}.", files=names), False)

    def _read_anew(self, assembly: Assembly | None) -> None:
        changed = [] if assembly is None else changed_files(assembly, self.job.assembly, self.workbench.result)
        if assembly is not None and self._needs_curvature(assembly):
            self.options.set("curvature", True)
        was_read = self.job.assembly is not None  # else the project has just been opened, which has told more
        self.job.adopt(assembly)
        if changed:
            self.changed.emit()
        # A file that is gone or damaged was not read again, and the notice would displace the error about it.
        failed = set() if assembly is None else {each.label for each in assembly.sources if each.problem}
        if changed and was_read and failed.isdisjoint(changed):
            self.workbench.told.emit(tr("Changed on disk, and read again: {files}.", files=listed(changed)), False)

    def _not_read(self, error: Exception) -> None:
        self.job.adopt(None)
        if isinstance(error, InputError):
            self.sources.show_problem(for_the_dock(error))
        else:
            self.workbench.report(error)

    def _needs_curvature(self, assembly: Assembly) -> bool:
        """True once, for the job's first raw readings. After that, the option is the user's."""
        needed = brings_first_raw_readings(assembly, self._new_labels)
        self._new_labels -= {each.label for each in assembly.sources if not each.problem}
        return needed

    def use(self, layers: list[Any], reading: Reading) -> None:
        """Start on another network. Files and choices that name stations go, and test levels and instruments stay."""
        self._start(
            {
                "stations": {"layer": layers[0].id()},
                "observations": [{"layer": layers[1].id()}],
                "angle_unit": reading.angle_unit,
                "length_unit": reading.length_unit,
                "flat": reading.flat,
            }
        )

    def new_job(self) -> None:
        """As `use`, but with no source, and without the options that belong to a site."""
        self.workbench.clear()
        self._start({})
        self.options.reset("curvature", "project_height", "geoid_height", "local_scale", "trust_input")

    def _start(self, state: dict[str, Any]) -> None:
        kept = {name: replace(model, sigma_scale=1.0) for name, model in self.instruments.items()}
        self.restore(state)
        self.options.reset("boundary")
        self.job.restore((), ())
        self.instruments = kept

    def open_job(self, job: Job) -> None:
        self.workbench.clear()
        settings = job.settings.to_plain()
        self.restore({**asdict(job.reading), "name": job.name, "choices": settings})
        self.options.restore(settings)
        self.job.restore(labelled(job.sources), job.corrections)

    def edit_instruments(self) -> InstrumentsDialog:
        result = self.workbench.result
        assembly = self.job.assembly
        known = [assembly.derived, *(each.network for each in assembly.sources)] if assembly else []
        networks = [each for each in (*known, result.network if result else None) if each is not None]
        groups = [*(networks[0].observations.groups if networks else ()), *self.layer_sources.groups()]
        angle_unit = networks[0].angle_unit if networks else self.angles.currentData()
        dialog = InstrumentsDialog(self, self.instruments, groups, angle_unit)
        dialog.accepted.connect(lambda: self.set_instruments(dialog.instruments))
        dialog.open()
        return dialog

    def set_instruments(self, instruments: dict[str, Instrument]) -> None:
        self.instruments = instruments
        self.changed.emit()

    def chosen_crs(self) -> Any:
        return self.crs.crs() if self.crs.crs().isValid() else self.layer_sources.crs()

    def reading(self) -> Reading:
        return self.frame.reading()

    def layers(self, stations: LayerPicker | None = None, observations: PickerList | None = None) -> NetworkLayers:
        """The layers alone, without the job's files and corrections."""
        missing = tr("This needs a stations layer. Choose one, import a file, or load an example.")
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
        values = {**self.options.values(), **derived, **changes}
        # The fields of other standards are hidden, and keep their text for when the user returns to them.
        values.update({option.name: option.default for option in settings_unread_by(values["standard"])})
        return replace(choices, **values)

    def current_job(self, **changes: Any) -> Job:
        """All but the layers. `changes` are to its settings."""
        return self._job_with(self.settings(**changes))

    def _job_with(self, settings: Settings) -> Job:
        reading = replace(self.reading(), crs=definition(self.chosen_crs()))
        return Job(self.job.sources, reading, settings, self.job.corrections, self.name)

    def inputs(self, job: Job, for_a_run: bool = True) -> JobInputs:
        crs = self.chosen_crs()
        geoid = self.geoid.currentLayer()
        sampler = geoid_sampler(geoid, crs) if geoid is not None and is_real(crs) else None
        stations, control = (
            None if picker.layer is None else picker.snapshot(for_a_run=for_a_run)
            for picker in (self.stations, self.control_layer)
        )
        return JobInputs(job, crs, stations, self.observations.snapshots(for_a_run), control, sampler, self.job.memory)

    def assembler(self, **changes: Any) -> Callable[[Monitor], Assembly]:
        """Takes the job as it is now. What it returns assembles it in the background, and shows it on this tab."""
        self.layer_sources.tell_of_lost_layers()
        inputs = self.inputs(self.current_job(**changes))
        revision = self.reader.revision
        self.reader.pause()

        def adopt(assembly: Assembly) -> Assembly:
            if revision != self.reader.revision:
                return assembly
            if self._needs_curvature(assembly):
                # The run takes the option up itself, so its result is not out of date.
                with QSignalBlocker(self.options):
                    self.options.set("curvature", True)
                settings = replace(assembly.job.settings, curvature=True)
                assembly = replace(assembly, job=replace(assembly.job, settings=settings))
            self.reader.note_read(assembly)
            self.job.adopt(assembly)
            return assembly

        def assembled(monitor: Monitor) -> Assembly:
            assembly = inputs.assemble(monitor)
            return monitor.on_main_thread(lambda: adopt(assembly))

        return assembled

    def run(self, misclosures_only: bool = False, **changes: Any) -> None:
        def prepare() -> Analysis:
            assembled = self.assembler(**changes)

            def analysis(monitor: Monitor) -> Result:
                return analyse_job(assembled(monitor), check if misclosures_only else adjust, monitor)

            return analysis

        self.testing_control = False
        self.workbench.analyse(tr("Adjusting"), prepare)

    def test_control(self) -> None:
        self.run(test_control=True)
        self.testing_control = True

    def state(self) -> dict[str, Any]:
        """Without the job's sources and corrections."""
        plain = self._choices().to_plain()
        return {
            "name": self.name,
            "stations": self.stations.state(),
            "observations": self.observations.state(),
            "control": self.control_layer.state(),
            "constraints": self.constraints.table.state(),
            **self.frame.state(),
            "choices": {name: plain[name] for name in _CHOICES},
        }

    def restore(self, state: dict[str, Any]) -> None:
        choices = Settings.from_plain(state.get("choices", {}))
        self.name = state.get("name", "")
        self._new_labels.clear()
        self.stations.restore(state.get("stations", {}))
        self.observations.restore(state.get("observations", []))
        self.control_layer.restore(state.get("control", {}))
        self.constraints.table.restore(state.get("constraints", {}))
        self.frame.restore(state)
        choose(self.datum, choices.datum)
        self.datum_stations.set(choices.datum_stations)
        self.pairs.set(choices.pairs)
        self.excluded.set(choices.excluded)
        self.constraints.list.set(choices.constraints)
        self.set_instruments(dict(choices.instruments))
        self.reader.request()
