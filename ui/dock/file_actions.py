"""The dock's ways in and out: imports, examples and exports."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ...core.errors import InputError
from ...core.file_access import same_file, spare_inputs
from ...core.findings import Severity, texts_of
from ...core.job.storage import JOB_SUFFIX, read_job
from ...core.language import say, speaking, translated
from ...core.monitor import Monitor
from ...core.network.model import Network
from ...core.reading.companions import without_companions
from ...core.reading.options import Reading
from ...core.writing.hand_over import has_ground, require_coordinates
from ...core.writing.report.first_page import filled_in
from ..input.editing import write_back
from ..input.importing import (
    ImportDialog,
    add_inputs,
    input_layers,
    lost_in_layers,
    new_file,
    read_files,
    reading_of,
    write_inputs,
)
from ..map import map_view
from ..output.exporting import EXPORTS, HAND_OVERS, REPORTS, HandOver, input_files, layers_exported_to, write_export
from ..output.job_file import write_job_file
from ..output.print_layout import export_layout, make_layout
from ..qt import ROOT, tr
from .hand_over_dialog import HandOverDialog
from .job.asking import ask
from .job.choosing import FOLDER_SETTING, chosen_files, file_filters
from .job.losses import before_another_network, is_example
from .job_keeper import replayable_inputs
from .pages.epochs import EpochsPage
from .pages.network import NetworkPage
from .report_dialog import ReportDialog

EXAMPLE_READING = Reading("EPSG:2056", angle_unit="gon")
EXAMPLE_LIMITS = "5,10"  # millimetres
_NOT_IN_FILE_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f]')  # on Windows, which forbids the most


class FileActions(QObject):
    written = pyqtSignal()  # a file to read, after its message

    def __init__(self, network: NetworkPage, epochs: EpochsPage, show_page: Callable[[Any], None]) -> None:
        super().__init__(network)
        self._written = Path()
        self._network, self._epochs, self._show_page, self._workbench = network, epochs, show_page, network.workbench

    def ask_for_sources(self) -> None:
        if paths := chosen_files(
            self._network, tr("Add files"), f"{file_filters()};;{tr('Trigpoint job')} (*{JOB_SUFFIX})"
        ):
            self.take(paths)

    def take(self, paths: Sequence[Path]) -> None:
        """What was dropped or chosen: sources for the job, or a job file."""
        self._show_page(self._network)
        if any(path.suffix.lower() == JOB_SUFFIX for path in paths):
            self._workbench.attempt(lambda: self._open_job(paths))
        elif others := self._other_network():
            text = tr(
                "The job already holds {sources:listed}. Do the new files belong to the same network?", sources=others
            )
            answers = {
                tr("Add to this job"): lambda: self._workbench.attempt(lambda: self._network.add_files(paths)),
                tr("Start a new job"): lambda: self.new_job(paths),
            }
            ask(self._network, text, answers)
        else:
            self._workbench.attempt(lambda: self._network.add_files(paths))

    def _other_network(self) -> list[str]:
        """The sources of a job that has no file of the user's yet. An example must not lend them its CRS or control."""
        page = self._network
        if not all(is_example(each.origin or each.path) for each in page.job.sources):
            return []
        layers = [layer for layer in page.layer_sources.chosen if layer is not page.control_layer.layer]
        return [*(each.label for each in page.job.sources), *(layer.name() for layer in layers)]

    def _open_job(self, paths: Sequence[Path]) -> None:
        if len(paths) > 1:
            raise InputError(tr("A job file names its own sources. Open it by itself, and then add other files."))
        job = read_job(paths[0])

        def start() -> None:
            self._network.open_job(job)
            self._workbench.report_choices.start_job(job.report)

        before_another_network(self._network, start, settings_too=True)

    def new_job(self, paths: Sequence[Path] = ()) -> None:
        def start() -> None:
            self._network.new_job()
            self._workbench.report_choices.start_job()
            if paths:
                self._network.add_files(paths)

        before_another_network(self._network, start)

    def ask_to_import(self, as_epochs: bool = False) -> None:
        if paths := chosen_files(self._network, tr("Import as layers"), file_filters()):
            self.ask_how(paths, as_epochs)

    def ask_how(self, paths: Sequence[Path], as_epochs: bool = False) -> ImportDialog:
        dialog = ImportDialog(self._network, paths, self._network.reading())
        dialog.accepted.connect(lambda: self.import_files(paths, dialog.reading(), as_epochs))
        dialog.open()
        return dialog

    def import_files(
        self, paths: Sequence[Path], reading: Reading, as_epochs: bool = False, then: Callable[[], Any] | None = None
    ) -> None:
        before_another_network(self._network, lambda: self._import(paths, reading, as_epochs, then))

    def _import(self, paths: Sequence[Path], reading: Reading, as_epochs: bool, then: Callable[[], Any] | None) -> None:
        batches = [[path] for path in without_companions(paths)] if as_epochs else [list(paths)]
        self._store(lambda monitor: [read_files(batch, reading, monitor) for batch in batches], as_epochs, then)

    def examples(self) -> list[Any]:
        """The entries of a menu, the everyday job first."""
        return [
            (
                tr("Site job (simulated)"),
                tr("Two field files and a control list, with a wrong target height and a misspelt name."),
                self.load_example_job,
            ),
            (tr("Dam network (simulated)"), tr("One survey, with a planted blunder."), self.load_example),
            (
                tr("Dam epochs (simulated)"),
                tr("Eight surveys, with known movements."),
                partial(self.load_example, epochs=True),
            ),
            (
                tr("Wall monitoring (simulated)"),
                tr("Sixty epochs in a store, with creep, a step, a lost prism and limits."),
                self.load_example_site,
            ),
        ]

    def load_example(self, epochs: bool = False) -> None:
        page = self._epochs if epochs else self._network
        folder = ROOT / "examples" / ("dam-epochs" if epochs else "dam")
        self._start_example(lambda: self._import([folder], EXAMPLE_READING, False, page.run))

    def load_example_job(self) -> None:
        def load() -> None:
            page = self._network
            page.new_job()
            page.add_files([ROOT / "examples" / "site"])
            page.job.set_sources(
                replace(each, order="PNEZD") if each.label == "control.txt" else each for each in page.job.sources
            )
            page.run()

        self._start_example(load)

    def load_example_site(self) -> None:
        def load() -> None:
            self._epochs.reference.set(())
            self._epochs.store.begin(new_file("wall"))
            self._network.options.set("limits", EXAMPLE_LIMITS)
            self._epochs.store.add([ROOT / "examples" / "wall"], Reading(angle_unit="gon"))

        self._start_example(load)

    def _start_example(self, load: Callable[[], Any]) -> None:
        def start() -> None:
            self._epochs.store.close()
            self._network.options.restore({})
            self._network.set_instruments({})
            self._workbench.report_choices.start_job()
            load()

        before_another_network(self._network, start, settings_too=True)

    def keep_simulated(self, network: Network) -> None:
        before_another_network(self._network, lambda: self._store(lambda _: [[network]], False, None))

    def _store(
        self, read: Callable[[Monitor], list[list[Network]]], as_epochs: bool, then: Callable[[], Any] | None
    ) -> None:
        def work(monitor: Monitor) -> list[tuple[list[Network], Path]]:
            stored = []
            for epochs in read(monitor):
                path = monitor.on_main_thread(partial(new_file, epochs[0].name))
                write_inputs(path, input_layers(epochs), epochs[0].crs, monitor)
                stored.append((epochs, path))
            return stored

        self._workbench.attempt(
            lambda: self._workbench.start(tr("Importing"), work, partial(self._use, as_epochs, then))
        )

    def _use(self, as_epochs: bool, then: Callable[[], Any] | None, stored: list[tuple[list[Network], Path]]) -> None:
        self._workbench.clear()
        notes: list[str] = []
        losses: list[str] = []
        for epochs, path in stored:
            first = epochs[0]
            layers = add_inputs(path, path.stem, first.crs)
            self._network.use(layers, reading_of(first))
            if as_epochs or len(epochs) > 1:
                self._epochs.use(layers, first.epoch if len(epochs) == 1 else "", afresh=not as_epochs)
            if first.raw_readings:
                self._network.options.set("curvature", True)
            notes += first.notes
            losses += lost_in_layers(epochs)
        if not layers[0].extent().isEmpty():
            map_view.frame(self._workbench.canvas, layers[0].extent(), layers[0].crs(), 1.2)
        self._show_page(self._epochs if as_epochs or len(epochs) > 1 else self._network)
        self._workbench.told.emit(
            " ".join([tr("Imported into {file}.", file=path.name), *map(translated, dict.fromkeys([*losses, *notes]))]),
            bool(losses),
        )
        if then is not None:
            then()

    def exports(self) -> list[Any]:
        """The menu, in groups: to hand over, and data."""

        def entries(*names: str) -> list[Any]:
            return [
                (tr(EXPORTS[name].label) + "…", tr(EXPORTS[name].meaning), partial(self._ask_to_export, name))
                for name in names
            ]

        back = (
            tr("Write coordinates to the stations layer"),
            tr("An edit that you can undo, or save."),
            lambda: self._workbench.attempt(self.write_back),
        )
        job = (
            tr("Job file…"),
            tr("The sources, settings and corrections, for the command line and Processing."),
            partial(self._ask_to_export, "job"),
        )
        more = (
            tr("Other formats"),
            tr("For scripts and checkers."),
            [*entries("coordinates", "result", "network"), job],
        )
        return [*entries(*HAND_OVERS), None, *entries("workbook", "layers"), more, None, back]

    def ask_for_report(self) -> ReportDialog:
        choices = self._workbench.report_choices
        formats = {**{name: EXPORTS[name].label for name in REPORTS}, "layout": say("Map sheet (PDF)")}
        dialog = ReportDialog(self._network, choices.options, self._workbench.current()[0], formats)
        # What was typed is kept even if no file follows, as when the user first goes back to mend something.
        dialog.finished.connect(lambda: choices.choose(dialog.options()) if dialog.is_edited else None)
        dialog.accepted.connect(lambda: self._ask_later(dialog.format.currentData(), HandOver()))
        dialog.open()
        return dialog

    def _ask_to_export(self, name: str) -> None:
        def ask() -> None:
            result = self._workbench.current()[0]
            if name in HAND_OVERS:
                require_coordinates(result)
            if name == "points" or (name in HAND_OVERS and has_ground(result)):
                question = HandOverDialog(self._network, tr(EXPORTS[name].label), result, name == "points")
                question.accepted.connect(lambda: self._ask_later(name, question.choices()))
                question.open()
            else:
                self._ask_for_file(name, HandOver())

        self._workbench.attempt(ask)

    def _ask_later(self, name: str, how: HandOver) -> None:
        """Once the question has closed, so that the file dialog does not open on top of it."""
        QTimer.singleShot(0, lambda: self._workbench.attempt(lambda: self._ask_for_file(name, how)))

    def _ask_for_file(self, name: str, how: HandOver) -> None:
        suffix = EXPORTS[name].suffix if name in EXPORTS else {"layout": ".pdf", "job": JOB_SUFFIX}[name]
        subject = {"points": how.order, "pdf": "report", "layout": "map"}.get(name, name)
        # Only its name can tell the order of a point list, or that it is on the ground.
        words = [self._workbench.current()[0].network.name, subject]
        if how.ground:
            words.append("ground")
        stem = _NOT_IN_FILE_NAMES.sub("_", " ".join(words))
        folder = QgsSettings().value(FOLDER_SETTING, "")
        patterns = "*.csv *.txt" if name == "points" else f"*{suffix}"
        dialog = QFileDialog(self._network, tr("Export"), str(Path(folder, stem + suffix)), patterns)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix[1:])
        if dialog.exec():
            path = Path(dialog.selectedFiles()[0])
            QgsSettings().setValue(FOLDER_SETTING, str(path.parent))
            self.export(name, path, how)

    def export(self, name: str, path: Path, how: HandOver | None = None) -> None:
        result, drawing = self._workbench.current()
        store = self._epochs.store.path
        if store is not None and same_file(path, store):
            raise InputError(tr("{file} is the store. Choose another file for the export.", file=path))
        # A GeoPackage only gains layers, and keeps those that are input.
        if path.is_file() and not (name == "layers" and path.suffix.lower() == ".gpkg"):
            page = self._network
            spare_inputs(path, input_files(result, page.current_job(), page.layer_sources.chosen))
        for layer in layers_exported_to(path):
            # The edits name features by number, and would be saved onto whichever features then have those numbers.
            if layer.isModified():
                raise InputError(
                    tr(
                        "The export would replace {layer}, which has unsaved edits. Choose another file than {file}.",
                        layer=layer.name(),
                        file=path.name,
                    )
                )

        def done(outcome: Any = None) -> None:
            for layer in layers_exported_to(path):
                # QGIS remembers the count, extent and fields of the table that has been replaced.
                layer.reload()
                layer.updateExtents()
                layer.triggerRepaint()
            findings = outcome[0] if name in EXPORTS else ()
            is_warning = name in HAND_OVERS and any(each.severity >= Severity.CAUTION for each in findings)
            self._workbench.told.emit(
                " ".join([tr("Wrote {file}.", file=path), *map(translated, texts_of(findings))]), is_warning
            )
            if name in (*REPORTS, "layout", "workbook"):
                self._written = path
                self.written.emit()

        options = self._workbench.report_choices.options
        if name == "layout":
            with speaking(options.language):
                layout = make_layout(result, drawing, filled_in(options.title, result))
            export_layout(layout, path)
            done()
        elif name == "job":
            self._workbench.start(
                tr("Exporting"), partial(write_job_file, replayable_inputs(self._network), path), done
            )
        else:
            self._workbench.start(
                tr("Exporting"),
                lambda monitor: (write_export(name, result, drawing, path, monitor, how or HandOver(), options),),
                done,
            )

    def open_written(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._written)))

    def write_back(self) -> None:
        job = self._network.job
        if any(each.enabled for each in job.sources) or any(each.name for each in job.corrections):
            raise InputError(
                tr("With files or renamed stations, the job's stations are not the layer's. Export the coordinates.")
            )
        # Control that a correction has released is still control in the layer.
        released = {each.station for each in job.corrections if each.action == "control"}
        count = write_back(self._network.stations, self._workbench.current()[0], released)
        text = tr(
            "Stations written: {count}. Control is unchanged. Save the layer's edits to keep them, or undo.",
            count=count,
        )
        self._workbench.told.emit(text, False)
