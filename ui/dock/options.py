"""Widgets for the settings that the engine declares."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import Field
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit

from ...core.errors import InputError
from ...core.language import number
from ...core.network.settings import OPTIONS, is_text
from ...core.reading.numbers import may_be_thousands, parse_number
from ..qt import tr
from ..widgets import add_row, choice_box, choose, explain


def label_of(option: Field[Any]) -> str:
    unit = option.metadata["unit"]
    return tr(option.metadata["label"]) + (f" [{unit}]" if unit else "")


def typed_number(text: str, label: str, default: Any, greatest: float = 0.0) -> float | None:
    """Either decimal mark serves, whatever the locale. An empty box means the default.

    But 10,000 in English, and 10.000 in German, may well mean ten thousand. Where so much is no more than the
    `greatest` value that makes sense, the user must say which.
    """
    if may_be_thousands(text) and number(".") not in text:
        whole = round(parse_number(text) * 1000)
        if abs(whole) <= greatest:
            raise InputError(
                tr(
                    "{label}: “{text}” can be read in two ways. Type {whole} or {fraction:g}.",
                    label=label,
                    text=text,
                    whole=whole,
                    fraction=whole / 1000,
                )
            )
    try:
        return parse_number(text) if text.strip() else default
    except ValueError:
        raise InputError(tr("{label}: “{text}” is not a number. Correct it.", label=label, text=text)) from None


class Options(QObject):
    """Owns one widget per setting, on whichever page it stands."""

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.widgets: dict[str, Any] = {}

    def add_section(self, layout: QFormLayout, section: str) -> None:
        for option in OPTIONS:
            about = option.metadata
            if about["section"] != section:
                continue
            widget = self.make(option)
            if isinstance(widget, QCheckBox):
                layout.addRow(explain(widget, tr(about["meaning"])))
            else:
                add_row(layout, label_of(option), widget, tr(about["meaning"]))

    def make(self, option: Field[Any]) -> Any:
        """The setting's widget, at its default, for the caller to place."""
        choices = option.metadata["choices"]
        if isinstance(option.default, bool):
            widget = QCheckBox(label_of(option))
            widget.toggled.connect(self.changed)
        else:
            widget = choice_box(choices) if choices else QLineEdit()
            (widget.currentIndexChanged if choices else widget.textChanged).connect(self.changed)
        self.widgets[option.name] = widget
        self.set(option.name, option.default)
        return widget

    def set(self, name: str, value: Any) -> None:
        widget = self.widgets[name]
        if isinstance(widget, QCheckBox):
            widget.setChecked(bool(value))
        elif isinstance(widget, QComboBox):
            choose(widget, value)
        else:
            widget.setText("" if value is None else value if isinstance(value, str) else number(f"{value:.12g}"))

    def values(self, strict: bool = True) -> dict[str, Any]:
        """Without `strict`, a mistyped number stays as text, so that saving a project never fails."""
        values = {}
        for option in OPTIONS:
            widget = self.widgets.get(option.name)
            if widget is not None and is_text(option):
                values[option.name] = widget.text().strip()
            elif isinstance(widget, QLineEdit):
                greatest = option.metadata["limits"][1]
                try:
                    values[option.name] = typed_number(widget.text(), label_of(option), option.default, greatest)
                except InputError:
                    if strict:
                        raise
                    values[option.name] = widget.text()
            elif widget is not None:
                values[option.name] = widget.isChecked() if isinstance(widget, QCheckBox) else widget.currentData()
        return values

    def reset(self, *names: str) -> None:
        for option in OPTIONS:
            if option.name in names:
                self.set(option.name, option.default)

    def restore(self, values: Mapping[str, Any]) -> None:
        for option in OPTIONS:
            if option.name in self.widgets:
                self.set(option.name, values.get(option.name, option.default))
