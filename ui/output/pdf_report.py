"""The report as a PDF: Qt measures the text, and draws the pages that the engine has set."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QMarginsF, QPointF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from ... import __version__
from ...core.drawing.shapes import Exaggeration
from ...core.errors import InputError
from ...core.file_access import replacing
from ...core.monitor import Monitor
from ...core.results.report_options import ReportOptions
from ...core.results.result import Result
from ...core.writing.report.document import Document
from ...core.writing.report.listing import listing
from ...core.writing.report.pagination import paginate
from ...core.writing.report.paper import Box, Mark, Picture, Style, Words
from ..qt import tr

# Qt's fonts have whole pixel sizes, so the page is drawn in tenths of a point.
DOTS = 10
MEASURING_SIZE = 100.0  # points; rounding is of no account in a font this large
FAMILIES = ["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans"]  # the first that is installed serves
_PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}


def write_pdf(
    result: Result, factors: Exaggeration, path: Path, monitor: Monitor, options: ReportOptions | None = None
) -> None:
    document = listing(result, options, factors, monitor)
    metrics = {bold: QFontMetricsF(_font(Style(MEASURING_SIZE, bold))) for bold in (False, True)}

    @lru_cache(maxsize=100_000)
    def measure(text: str, bold: bool) -> float:
        return metrics[bold].horizontalAdvance(text) / (MEASURING_SIZE * DOTS)

    pages = paginate(document, measure, monitor)
    with replacing(path) as temporary:
        is_printed = _print(document, pages, temporary, monitor)
        # Qt reports no failure in mid-file, as on a full disk.
        if not is_printed or not temporary.read_bytes().rstrip().endswith(b"%%EOF"):
            raise InputError(tr("{file} cannot be written. Choose another folder.", file=path))


def _font(style: Style) -> QFont:
    """Without hinting, a text's width is in proportion to its size."""
    font = QFont(FAMILIES[0])
    font.setFamilies(FAMILIES)
    font.setPixelSize(round(style.size * DOTS))
    font.setBold(style.bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _print(document: Document, pages: Sequence[Sequence[Mark]], path: Path, monitor: Monitor) -> bool:
    """False if the file cannot be opened."""
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(_PAPERS[document.paper]))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(72 * DOTS)
    writer.setTitle(document.title)
    writer.setCreator(f"Trigpoint {__version__}")
    painter = QPainter()
    if not painter.begin(writer):
        return False
    try:
        for number, marks in enumerate(pages):
            stage = tr("Page {page} of {count}", page=number + 1, count=len(pages))
            monitor.progress(number / len(pages), stage)
            monitor.check()
            if number:
                writer.newPage()
            _draw(painter, marks)
    finally:
        painter.end()
    return True


def _draw(painter: QPainter, marks: Sequence[Mark]) -> None:
    style = None
    for mark in marks:
        if isinstance(mark, Words):
            if mark.style != style:
                style = mark.style
                painter.setFont(_font(style))
                painter.setPen(QColor(style.colour))
            painter.drawText(QPointF(mark.x * DOTS, mark.baseline * DOTS), mark.text)
        elif isinstance(mark, Box):
            painter.fillRect(_box(mark), QColor(mark.colour))
        else:
            _draw_picture(painter, mark)


def _box(mark: Box | Picture) -> QRectF:
    return QRectF(mark.x * DOTS, mark.y * DOTS, mark.width * DOTS, mark.height * DOTS)


def _draw_picture(painter: QPainter, picture: Picture) -> None:
    box = _box(picture)
    painter.save()
    painter.setClipRect(box)
    if picture.content.startswith("data:"):
        image = QImage.fromData(base64.b64decode(picture.content.partition(",")[2] + "=="))
        if image.isNull():
            raise InputError(tr("The logo cannot be read. Choose its PNG or JPEG file again."))
        size = QSizeF(image.size()).scaled(box.size(), Qt.AspectRatioMode.KeepAspectRatio)
        painter.drawImage(QRectF(QPointF(box.right() - size.width(), box.top()), size), image)
    else:
        QSvgRenderer(QByteArray(picture.content.encode())).render(painter, box)
    painter.restore()
