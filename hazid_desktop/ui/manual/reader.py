"""Shows one page of the manual, and follows links only to its other pages."""

from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import (
    QFontDatabase,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from hazid_desktop.study.language import tr
from hazid_desktop.study.resources import manual_folder
from hazid_desktop.ui.manual.pages import ManualPage, anchor_of
from hazid_desktop.ui.theme import tones

_MARGIN = 20
_FEATURES = QTextDocument.MarkdownFeature.MarkdownDialectGitHub | QTextDocument.MarkdownFeature.MarkdownNoHTML


class Reader(QTextBrowser):
    moved = Signal()
    said = Signal(str)

    def __init__(self, pages: Mapping[str, ManualPage]) -> None:
        super().__init__()
        self.pages = pages
        self.page: ManualPage | None = None
        self.earlier: list[tuple[str, int]] = []
        """Pages, and how far each was scrolled."""
        self.later: list[tuple[str, int]] = []
        self._sought = ""
        self.setAccessibleName(tr("Page of the manual"))
        self.setOpenLinks(False)
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # Or fitting a picture could toggle it.
        self.anchorClicked.connect(self.follow)

    def go(self, name: str, anchor: str = "") -> None:
        if name not in self.pages:
            self.said.emit(tr("The manual has no page “{name}”.", name=name))
            return
        if self.page and (self.page.name != name or anchor):
            self.earlier.append(self._place())
            self.later.clear()
        self._show(name, 0)
        if heading := self.heading(anchor):
            self.setTextCursor(QTextCursor(heading))
            self.verticalScrollBar().setValue(round(self.document().documentLayout().blockBoundingRect(heading).top()))

    def follow(self, url: QUrl) -> None:
        name = url.path().removesuffix(".md") or (self.page.name if self.page else "")
        if url.scheme() or url.host() or name not in self.pages:
            self.said.emit(tr("{address} is outside the manual, so it is not opened.", address=url.toString()))
        else:
            self.go(name, url.fragment())

    def go_back(self) -> None:
        self._retrace(self.earlier, self.later)

    def go_forward(self) -> None:
        self._retrace(self.later, self.earlier)

    def heading(self, anchor: str) -> QTextBlock | None:
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel())
        return next((block for block in headings if anchor_of(block.text()) == anchor), None)

    def mark(self, text: str) -> None:
        """Wherever it stands, on this page and the next ones shown."""
        self._sought, marks, cursor = text, [], QTextCursor(self.document())
        while text and not (cursor := self.document().find(text, cursor)).isNull():
            mark = QTextBrowser.ExtraSelection()
            mark.cursor, mark.format = cursor, QTextCharFormat()
            mark.format.setBackground(tones().caution_paper)
            mark.format.setForeground(tones().caution)
            marks.append(mark)
        self.setExtraSelections(marks)

    def restyle(self) -> None:
        if self.page:
            self._show(*self._place())

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Pictures from the manual's own folder, at the size in which they show."""
        url = QUrl(name)
        is_ours = url.isRelative() and not url.host() and PurePosixPath(url.path()).parts[:1] == ("images",)
        image = QImage(str(manual_folder() / url.path())) if is_ours else QImage()
        if image.isNull():
            return image
        ratio, room = self.devicePixelRatio(), max(self.viewport().width() - 2 * _MARGIN - 2, 100)
        image = image.scaledToWidth(round(min(image.width(), room) * ratio), Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.page and "![" in self.page.text and event.size().width() != event.oldSize().width():
            self.restyle()

    def _place(self) -> tuple[str, int]:
        assert self.page is not None
        return self.page.name, self.verticalScrollBar().value()

    def _retrace(self, source: list[tuple[str, int]], other: list[tuple[str, int]]) -> None:
        if source:
            other.append(self._place())
            self._show(*source.pop())

    def _show(self, name: str, scrolled: int) -> None:
        self.page, document = self.pages[name], self.document()
        self.setExtraSelections([])
        document.clear()  # Forgets the pictures too.
        document.setMarkdown(self.page.text, _FEATURES)
        cursor = QTextCursor(document)
        cursor.beginEditBlock()
        document.setDocumentMargin(_MARGIN)
        self._style_text()
        self._style_tables()
        cursor.endEditBlock()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self.mark(self._sought)
        document.documentLayout().blockBoundingRect(document.lastBlock())  # Lays it all out, for the scroll bar.
        self.verticalScrollBar().setValue(scrolled)
        self.moved.emit()

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _style_text(self) -> None:
        """Qt sets Markdown tight, and its code in a size that does not follow the text's."""
        code, line = QTextCharFormat(), self.fontMetrics().height()
        code.setFontFamilies([QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()])
        code.setFontPointSize(self.font().pointSizeF() * 0.95)
        for block in self._blocks():
            cursor, form = QTextCursor(block), block.blockFormat()
            is_code = form.hasProperty(QTextFormat.Property.BlockCodeLanguage)
            if form.headingLevel():
                form.setTopMargin(line if block.position() else 0)
                form.setBottomMargin(line / 2)
            elif is_code:
                form.setBackground(tones().window)
                form.setNonBreakableLines(False)
            cursor.setBlockFormat(form)
            for span in block.textFormats():
                if not form.headingLevel() and (is_code or span.format.fontFixedPitch()):
                    cursor.setPosition(block.position() + span.start)
                    cursor.setPosition(block.position() + span.start + span.length, QTextCursor.MoveMode.KeepAnchor)
                    cursor.mergeCharFormat(code)

    def _style_tables(self) -> None:
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                form = table.format()
                form.setBorder(1)
                form.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                form.setBorderBrush(tones().line)
                form.setBorderCollapse(True)
                form.setCellPadding(5)
                form.setTopMargin(8)
                form.setBottomMargin(8)
                table.setFormat(form)
                for column in range(table.columns()):
                    cell = table.cellAt(0, column)
                    shaded = cell.format()
                    shaded.setBackground(tones().header)
                    cell.setFormat(shaded)
