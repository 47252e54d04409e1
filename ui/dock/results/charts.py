"""Shows the report's charts side by side, as high as the panel."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QByteArray, QRectF, Qt
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

TALLEST = 420  # pixels, beyond which a chart only gets coarser


class _Canvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.renderers: list[QSvgRenderer] = []

    def boxes(self) -> list[QRectF]:
        height = min(self.height(), TALLEST)
        left = 0.0
        boxes = []
        for size in (renderer.defaultSize() for renderer in self.renderers):
            boxes.append(QRectF(left, 0, height * size.width() / size.height(), height))
            left = boxes[-1].right()
        return boxes

    def resizeEvent(self, _: Any) -> None:
        self.setMinimumWidth(round(sum(box.width() for box in self.boxes())))

    def paintEvent(self, _: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        for renderer, box in zip(self.renderers, self.boxes()):
            renderer.render(painter, box)
        painter.end()


class Charts(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.canvas = _Canvas()
        self.setWidget(self.canvas)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # If the bar came and went with the width, which follows the height, the two would flicker.
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    def show_charts(self, documents: Sequence[str]) -> None:
        self.canvas.renderers = [QSvgRenderer(QByteArray(document.encode())) for document in documents if document]
        self.canvas.resizeEvent(None)
        self.canvas.update()
