"""Asks before work is discarded. No question blocks QGIS."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox, QWidget


def ask(parent: QWidget, text: str, answers: Mapping[str, Callable[[], Any]]) -> QMessageBox:
    """Each answer is a button's text and its action. Cancel is added, and is what Enter chooses."""
    box = QMessageBox(parent)
    box.setWindowTitle("Trigpoint")
    box.setIcon(QMessageBox.Icon.Question)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for label, action in answers.items():
        answer = box.addButton(label, QMessageBox.ButtonRole.AcceptRole)
        answer.clicked.connect(lambda _=False, action=action: action())
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.open()
    return box
