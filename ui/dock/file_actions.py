"""The dock's ways in and out: imports, examples and exports."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog

from ...core.errors import InputError
from ...core.job.storage import JOB_SUFFIX
from ...core.monitor import Monitor
from ...core.network.model import Network
from ...core.reading.options import Reading
from ...core.reading.registry import FORMATS, file_patterns
from ...core.wording import capitalised
from ..input.editing import write_back
from ..input.importing import ImportDialog, add_inputs, input_layers, new_file, read_files, reading_of, write_inputs
from ..map import map_view
from ..output.exporting import EXPORTS, layers_exported_to
from ..output.job_file import write_job_file
from ..output.print_layout import export_layout, make_layout
from ..qt import ROOT, tr
from .job_keeper import replayable_inputs
from .pages.epochs import EpochsPage
from .pages.network import NetworkPage

FOLDER_SETTING = "trigpoint/folder"
EXAMPLE_READING = Reading("EPSG:2056", angle_unit="gon")
_NOT_IN_FILE_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f]')  # on Windows, which forbids the most


def file_filters() -> str:
    """For a dialog that opens input files: all formats together, each by itself, and any file."""
    filters = [f"{tr('Survey data')} ({file_patterns()})"]
    filters += [f"{capitalised(each.title)} ({file_patterns((each,))})" for each in FORMATS]
    return ";;".join([*filters, f"{tr('All files')} (*)"])


class FileActions:
    def __init__(self, network: NetworkPage, epochs: EpochsPage, show_page: Callable[[Any], None]) -> None:
        self._network, self._epochs, self._show_page, self._workbench = network, epochs, show_page, network.workbench

    def ask_to_import(self, as_epochs: bool = False) -> None:
        names = QFileDialog.getOpenFileNames(
            self._network, tr("Import"), QgsSettings().value(FOLDER_SETTING, ""), file_filters()
        )[0]
        if names:
            QgsSettings().setValue(FOLDER_SETTING, str(Path(names[0]).parent))
            self.ask_how([Path(name) for name in sorted(names)], as_epochs)

    def ask_how(self, paths: Sequence[Path], as_epochs: bool = False) -> ImportDialog:
        dialog = ImportDialog(self._network, paths, self._network.reading())
        dialog.accepted.connect(lambda: self.import_files(paths, dialog.reading(), as_epochs))
        dialog.open()
        return dialog

    def import_files(
        self, paths: Sequence[Path], reading: Reading, as_epochs: bool = False, then: Callable[[], Any] | None = None
    ) -> None:
        batches = [[path] for path in paths] if as_epochs else [list(paths)]
        self._store(lambda monitor: [read_files(batch, reading, monitor) for batch in batches], as_epochs, then)

    def load_example(self, epochs: bool = False) -> None:
        self._network.options.restore({})
        self._network.set_instruments({})
        page = self._epochs if epochs else self._network
        self.import_files([ROOT / "examples" / ("dam-epochs" if epochs else "dam")], EXAMPLE_READING, then=page.run)

    def keep_simulated(self, network: Network) -> None:
        self._store(lambda _: [[network]], False, None)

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
        for epochs, path in stored:
            first = epochs[0]
            layers = add_inputs(path, path.stem, first.crs)
            self._network.use(layers, reading_of(first))
            if as_epochs or len(epochs) > 1:
                self._epochs.use(layers, first.epoch if len(epochs) == 1 else "", afresh=not as_epochs)
            if first.raw_readings:
                self._network.options.set("curvature", True)
            notes += first.notes
        if not layers[0].extent().isEmpty():
            map_view.frame(self._workbench.canvas, layers[0].extent(), layers[0].crs(), 1.2)
        self._show_page(self._epochs if as_epochs or len(epochs) > 1 else self._network)
        self._workbench.told.emit(
            " ".join([tr("Imported into {file}.").format(file=path.name), *dict.fromkeys(notes)]), False
        )
        if then is not None:
            then()

    def exports(self) -> list[tuple[str, str, Callable[[], Any]]]:
        entries = [
            (tr(each.label) + "…", tr(each.meaning), partial(self._ask_to_export, name))
            for name, each in EXPORTS.items()
        ]
        layout = (
            tr("Map sheet (PDF)…"),
            tr("Make a print layout with legend, scales and verdict, and save it as a PDF."),
            partial(self._ask_to_export, "layout"),
        )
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
        return [layout, *entries, job, back]

    def _ask_to_export(self, name: str) -> None:
        def ask() -> None:
            suffix = EXPORTS[name].suffix if name in EXPORTS else {"layout": ".pdf", "job": JOB_SUFFIX}[name]
            folder = QgsSettings().value(FOLDER_SETTING, "")
            stem = _NOT_IN_FILE_NAMES.sub("_", f"{self._workbench.current()[0].network.name} {name}")
            dialog = QFileDialog(self._network, tr("Export"), str(Path(folder, stem + suffix)), f"*{suffix}")
            dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            dialog.setDefaultSuffix(suffix[1:])
            if dialog.exec():
                path = Path(dialog.selectedFiles()[0])
                QgsSettings().setValue(FOLDER_SETTING, str(path.parent))
                self.export(name, path)

        self._workbench.attempt(ask)

    def export(self, name: str, path: Path) -> None:
        result, drawing = self._workbench.current()
        for layer in layers_exported_to(path):
            # The edits name features by number, and would be saved onto whichever features then have those numbers.
            if layer.isModified():
                text = tr("The export would replace {layer}, which has unsaved edits. Choose another file than {file}.")
                raise InputError(text.format(layer=layer.name(), file=path.name))

        def done(_: Any = None) -> None:
            for layer in layers_exported_to(path):
                # QGIS remembers the count, extent and fields of the table that has been replaced.
                layer.reload()
                layer.updateExtents()
                layer.triggerRepaint()
            self._workbench.told.emit(tr("Wrote {file}.").format(file=path), False)

        if name == "layout":
            export_layout(make_layout(result, drawing), path)
            done()
        elif name == "job":
            self._workbench.start(
                tr("Exporting"), partial(write_job_file, replayable_inputs(self._network), path), done
            )
        else:
            self._workbench.start(
                tr("Exporting"), lambda monitor: (EXPORTS[name].write(result, drawing, path, monitor),), done
            )

    def write_back(self) -> None:
        count = write_back(self._network.stations, self._workbench.current()[0])
        text = tr("Stations written: {count}. Control is unchanged. Save the layer's edits to keep them, or undo.")
        self._workbench.told.emit(text.format(count=count), False)
