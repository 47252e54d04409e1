"""Takes files and folders that are dropped anywhere on a widget."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QWidget

_DRAG_EVENTS = (QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop)


class FileDrops(QObject):
    def __init__(self, target: QWidget, take: Callable[[list[Path]], Any]) -> None:
        super().__init__(target)
        self._take = take
        target.setAcceptDrops(True)
        # Left alone, a text box would take a file's path for typing.
        for widget in (target, *target.findChildren(QWidget)):
            if widget.acceptDrops():
                widget.installEventFilter(self)

    def eventFilter(self, _: QObject, event: Any) -> bool:
        if event.type() not in _DRAG_EVENTS:
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if not paths:
            return False
        # After a move, the file manager would delete the originals.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            self._take(sorted(paths))
        return True
