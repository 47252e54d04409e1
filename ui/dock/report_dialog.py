"""Asks for the title block and the contents of a report."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, Qt
from qgis.PyQt.QtGui import QImageReader, QPixmap
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTabWidget,
    QWidget,
)

from ...core.errors import InputError
from ...core.language import LANGUAGES, translated
from ...core.results.report_options import BEARINGS, PAPERS, SECTIONS, SMALL_LENGTHS, ReportOptions
from ...core.results.result import Result
from ...core.results.title_block import LARGEST_LOGO, TITLE_ENTRIES, TitleBlock
from ...core.writing.report.first_page import filled_in
from ...core.writing.report.period import period_of
from ..qt import tr
from ..widgets import Dialog, MessageBox, add_row, button, choice_box, choose, form, narrow, note, row

# Pixels. The logo is printed at most 46 mm wide, so this is over 300 to the inch.
LOGO_PIXELS = 640
PREVIEW_HEIGHT = 26
_LINES = {"firm": 2, "remarks": 3}  # of the entries that take several


class ReportDialog(Dialog):
    """`formats` are the labels of what can be written, by their keys."""

    def __init__(self, parent: QWidget, options: ReportOptions, result: Result, formats: Mapping[str, str]) -> None:
        super().__init__(parent, tr("Report"))
        self._given = options
        self._result = result
        self._logo = options.title.logo
        self.entries: dict[str, Any] = {}
        self.sections: dict[str, QCheckBox] = {}
        self.tabs = QTabWidget()
        self.tabs.addTab(self._title_page(options.title, filled_in(TitleBlock(), result)), tr("Title block"))
        self.tabs.addTab(self._contents_page(options), tr("Contents"))
        self.format = choice_box(formats)
        self.message = MessageBox()
        self.body.addWidget(self.tabs)
        self.body.addWidget(self.message)
        bottom = form()
        self.since = narrow(QComboBox())
        self.since.setEditable(True)
        self.period = note()
        if "series" in result.tables:
            self._offer_period(bottom, options.since)
        add_row(bottom, tr("Save as"), self.format, tr("The reports hold the same. The map sheet has the title block."))
        self.language = choice_box({"": tr("As the interface")})
        for code, name in LANGUAGES.items():
            self.language.addItem(name, code)
        choose(self.language, options.language)
        add_row(
            bottom, tr("Language"), self.language, tr("Of the report and the map sheet. Your own text stays as it is.")
        )
        self.body.addLayout(bottom)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Save…"))
        self.setMinimumWidth(520)
        if self.hasHeightForWidth():
            # Left to itself, Qt allows no room for the period's note to wrap, and squeezes the title block.
            self.resize(520, self.heightForWidth(520))

    def _offer_period(self, layout: Any, since: str) -> None:
        self.since.addItems(self._result.tables["epochs"]["epoch"][::-1].tolist())
        self.since.setCompleter(None)  # it would make an epoch of a date as it is typed
        self.since.setStyleSheet("combobox-popup: 0")  # a list with a scroll bar, for thousands of epochs
        self.since.setCurrentIndex(-1)
        self.since.setEditText(since)
        self.since.lineEdit().setPlaceholderText(tr("An epoch, or a date such as 2026-03-01"))
        meaning = tr("The first page tells what has changed from then on. Empty: in the epochs that were just added.")
        add_row(layout, tr("Changes since"), self.since, meaning)
        layout.addRow(self.period)
        self.since.editTextChanged.connect(self._tell_period)
        self._tell_period()

    def _tell_period(self) -> None:
        is_known = True
        try:
            self.period.setText(translated(period_of(self._result, self.since.currentText()).words))
        except InputError as error:
            self.period.setText(translated(str(error)))
            is_known = False
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_known)

    def _title_page(self, title: TitleBlock, defaults: TitleBlock) -> QWidget:
        page = QWidget()
        layout = form(page)
        for entry in TITLE_ENTRIES:
            text = getattr(title, entry.name)
            if entry.name in _LINES or "\n" in text:
                editor = QPlainTextEdit(text)
                editor.setTabChangesFocus(True)
                editor.setFixedHeight(_LINES.get(entry.name, 2) * editor.fontMetrics().lineSpacing() + 12)
            else:
                editor = QLineEdit(text)
            editor.setPlaceholderText(getattr(defaults, entry.name))
            self.entries[entry.name] = add_row(
                layout, tr(entry.metadata["label"]), editor, tr(entry.metadata["meaning"])
            )
        self._preview = QLabel()
        self._remove = button(tr("Remove"), tr("Print no logo."), lambda: self._show_logo(""))
        pick = button(tr("Choose…"), tr("A picture file. It is copied into the project."), self._ask_for_logo)
        layout.addRow(tr("Logo"), row(self._preview, pick, self._remove, None))
        self._show_logo(self._logo)
        return page

    def _contents_page(self, options: ReportOptions) -> QWidget:
        page = QWidget()
        layout = form(page)
        layout.addRow(note(tr("The first page and the findings are always printed. What you leave out is named.")))
        grid = QGridLayout()
        depth = (len(SECTIONS) + 1) // 2
        for number, (key, label) in enumerate(SECTIONS.items()):
            self.sections[key] = QCheckBox(tr(label))
            self.sections[key].setChecked(key not in options.omitted)
            grid.addWidget(self.sections[key], number % depth, number // depth)
        layout.addRow(grid)
        self.choices = {}
        for name, label, choices, meaning in (
            ("bearings", tr("Bearings"), BEARINGS, tr("Of lines, and of observed azimuths and bearings.")),
            ("small_lengths", tr("Small lengths"), SMALL_LENGTHS, tr("Residuals, deviations and ellipses.")),
            ("paper", tr("Paper"), PAPERS, tr("The size of the pages.")),
        ):
            self.choices[name] = add_row(layout, label, choice_box(choices), meaning)
            choose(self.choices[name], getattr(options, name))
        return page

    def _ask_for_logo(self) -> None:
        if name := QFileDialog.getOpenFileName(self, tr("Logo"), "", "*.png *.jpg *.jpeg *.bmp *.svg")[0]:
            self.take_logo(Path(name))

    def take_logo(self, path: Path) -> None:
        try:
            self._show_logo(_as_logo(path))
            self.message.tell("", False)
        except InputError as error:
            self.message.tell(translated(str(error)), True)

    def _show_logo(self, logo: str) -> None:
        self._logo = logo
        picture = QPixmap()
        if logo and picture.loadFromData(TitleBlock(logo=logo).logo_bytes):
            picture = picture.scaled(
                6 * PREVIEW_HEIGHT,
                PREVIEW_HEIGHT,
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
        self._preview.setPixmap(picture)
        self._remove.setEnabled(bool(logo))

    @property
    def is_edited(self) -> bool:
        return self.options() != self._given

    def options(self) -> ReportOptions:
        texts = {
            name: editor.toPlainText() if isinstance(editor, QPlainTextEdit) else editor.text()
            for name, editor in self.entries.items()
        }
        return ReportOptions(
            TitleBlock(**texts, logo=self._logo),
            omitted=tuple(key for key, box in self.sections.items() if not box.isChecked()),
            since=self.since.currentText().strip(),
            language=self.language.currentData(),
            **{name: box.currentData() for name, box in self.choices.items()},
        )


def _as_logo(path: Path) -> str:
    """Any picture that Qt reads, as a data URI of a PNG that is small enough to be stored."""
    reader = QImageReader(str(path))
    reader.setAutoTransform(True)
    image = reader.read()
    if image.isNull():
        raise InputError(tr("{file} is no picture that can be read. Choose a PNG or JPEG file.", file=path.name))
    pixels = min(LOGO_PIXELS, max(image.width(), image.height()))
    while True:
        small = image.scaled(
            pixels, pixels, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
        buffer = QBuffer()
        small.save(buffer, "PNG")  # which opens the buffer
        if buffer.size() <= LARGEST_LOGO:
            return f"data:image/png;base64,{base64.b64encode(bytes(buffer.data())).decode()}"
        pixels = pixels * 3 // 4
