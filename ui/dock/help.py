"""Shows the manual from the plugin's own folder, so that it needs no connection."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImageReader
from qgis.PyQt.QtWidgets import QDialog, QTextBrowser, QWidget

from ..qt import ROOT, tr
from ..widgets import button, column, row

WIDEST_PICTURE = 820


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Trigpoint manual"))
        self.browser = QTextBrowser()
        self.browser.setOpenLinks(False)
        self.browser.document().setDocumentMargin(14)
        self.browser.anchorClicked.connect(self.go_to)
        self.browser.sourceChanged.connect(self._typeset)
        back = button(tr("Back"), tr("The previous page."), self.browser.backward, "mActionArrowLeft")
        layout = column(self, 6)
        layout.addWidget(row(back, button(tr("Contents"), tr("The list of chapters."), self.browser.home), None))
        layout.addWidget(self.browser)
        self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / "README.md")))
        self.resize(900, 660)

    def go_to(self, link: QUrl) -> None:
        link = self.browser.source().resolved(link)
        if link.isLocalFile() and link.path().endswith(".md"):
            self.browser.setSource(link)
        elif link.isLocalFile():
            QDesktopServices.openUrl(link.adjusted(QUrl.UrlFormattingOption.RemoveFilename))
        else:
            QDesktopServices.openUrl(link)

    def _typeset(self) -> None:
        """Qt shows a Markdown picture at its full size, however narrow the window."""
        cursor, document = self.browser.textCursor(), self.browser.document()
        found = document.find("\ufffc", 0)
        while not found.isNull():
            picture = found.charFormat().toImageFormat()
            size = QImageReader(self.browser.source().resolved(QUrl(picture.name())).toLocalFile()).size()
            if size.width() > WIDEST_PICTURE:
                picture.setWidth(WIDEST_PICTURE)
                found.setCharFormat(picture)
            found = document.find("\ufffc", found)
        self.browser.setTextCursor(cursor)
