"""The report as a PDF, typeset by Qt from the HTML."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QMarginsF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer

from ...core.drawing.shapes import Exaggeration
from ...core.errors import InputError
from ...core.file_access import replacing
from ...core.monitor import Monitor
from ...core.results.result import Result
from ...core.writing.report.page import report
from ..qt import tr

MOST_ROWS = 500  # of each table; Qt is slow to typeset long ones
PAGE_WIDTH = 1100  # pixels, unless a table is wider
TALLEST_PICTURE = 600  # pixels; with its heading it fits one page
SHARPNESS = 3  # image pixels per pixel of a picture
_IMAGE = QTextDocument.ResourceType.ImageResource


def write_pdf(result: Result, factors: Exaggeration, path: Path, monitor: Monitor) -> None:
    document = _typeset(result, factors)
    monitor.check()
    with replacing(path) as temporary:
        _print(document, result.network.name, temporary)
        monitor.check()
        # Qt reports no failure.
        if not temporary.exists() or not temporary.stat().st_size:
            raise InputError(tr("{file} cannot be written. Choose another folder.").format(file=path))


def _typeset(result: Result, factors: Exaggeration) -> QTextDocument:
    """Qt's rich text has no inline SVG, so each picture becomes an image."""
    document = QTextDocument()
    images: dict[str, QImage] = {}

    def picture(svg: str) -> str:
        renderer = QSvgRenderer(QByteArray(svg.encode()))
        size = renderer.defaultSize()
        name = f"picture{len(images)}"
        image = images[name] = QImage(size * SHARPNESS, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        painter = QPainter(image)
        renderer.render(painter)
        painter.end()
        shrink = min(1.0, TALLEST_PICTURE / size.height())
        return f'<img src="{name}" width="{size.width() * shrink:.0f}" height="{size.height() * shrink:.0f}">'

    document.setDefaultFont(QFont("Sans Serif", 9))
    page = "".join(report(result, factors, picture, MOST_ROWS)).replace("font-size: 12px", "font-size: 9px")
    # The map fills a page, and Qt would leave its heading behind.
    document.setHtml(page.replace("<h2>Map</h2>", '<h2 style="page-break-before: always">Map</h2>'))
    for name, image in images.items():
        document.addResource(getattr(_IMAGE, "value", _IMAGE), QUrl(name), image)
    return document


def _print(document: QTextDocument, title: str, path: Path) -> None:
    """On A4 landscape. The file is closed when the writer goes out of scope."""
    writer = QPdfWriter(str(path))
    writer.setPageLayout(
        QPageLayout(
            QPageSize(QPageSize.PageSizeId.A4),
            QPageLayout.Orientation.Landscape,
            QMarginsF(12, 12, 12, 12),
            QPageLayout.Unit.Millimeter,
        )
    )
    writer.setTitle(title)
    # Qt scales a document's page to the paper, so a page as wide as the widest table cuts nothing off.
    document.setTextWidth(PAGE_WIDTH)
    width = max(PAGE_WIDTH, document.idealWidth())
    document.setPageSize(QSizeF(width, width * writer.height() / writer.width()))
    document.print(writer)
