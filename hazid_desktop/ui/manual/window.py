"""The manual's window: contents and search beside the page."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSplitter,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.study.language import tr
from hazid_desktop.study.translations import Language, language
from hazid_desktop.ui.manual.pages import FIRST_PAGE, JAPANESE_START, SECTION_PAGES, contents
from hazid_desktop.ui.manual.reader import Reader
from hazid_desktop.ui.theme import scaled, styled
from hazid_desktop.ui.widgets.labels import Label

_SIZES = (0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.5)
_USUAL_SIZE = _SIZES.index(1.1)


def show_manual(parent: QWidget, section_key: str | None = None) -> "ManualWindow":
    """Each parent has one. Without a section it opens on the first steps, in Japanese where the program speaks it."""
    window = parent.findChild(ManualWindow) or ManualWindow(parent)
    is_japanese = language() is Language.JAPANESE and JAPANESE_START in window.reader.pages
    window.search.clear()
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.reader.go(SECTION_PAGES.get(section_key or "", JAPANESE_START if is_japanese else FIRST_PAGE))
    window.raise_()
    window.activateWindow()
    window.reader.setFocus()
    return window


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Manual"))
        chapters, self._size = contents(), _USUAL_SIZE
        self.reader = Reader({page.name: page for pages in chapters.values() for page in pages})
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search the manual"))
        self.contents = QTreeWidget()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setHeaderHidden(True)
        self.contents.setRootIsDecorated(False)
        self.contents.setItemsExpandable(False)
        self.contents.setIndentation(scaled(10))
        self.entries: dict[str, QTreeWidgetItem] = {}
        for title, pages in chapters.items():
            chapter = QTreeWidgetItem(self.contents, [title])
            chapter.setFlags(Qt.ItemFlag.ItemIsEnabled)
            chapter.setFont(0, styled(self.font(), bold=True))
            self.entries |= {page.name: QTreeWidgetItem(chapter, [page.title]) for page in pages}
        self.contents.expandAll()
        self.message = Label(tone="caution")
        self.back_button = self._button(tr("Back"), "Alt+Left", self.reader.go_back)
        self.forward_button = self._button(tr("Forward"), "Alt+Right", self.reader.go_forward)
        self._lay_out()
        for keys, run in (
            ("Ctrl+F", self._start_search),
            ("F3", self._find_next),
            ("Ctrl+=", lambda: self._set_size(self._size + 1)),
            ("Ctrl+0", lambda: self._set_size(_USUAL_SIZE)),
            ("Esc", lambda: self.search.clear() if self.search.text() else self.close()),
        ):
            QShortcut(QKeySequence(keys), self).activated.connect(run)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        self.contents.currentItemChanged.connect(self._choose)
        self.reader.moved.connect(self._show_place)
        self.reader.said.connect(self.message.say)
        self._set_size(self._size)
        room = self.screen().availableSize() * 0.9
        self.resize(min(scaled(1050), room.width()), min(scaled(800), room.height()))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange) and hasattr(self, "message"):
            self._set_size(self._size)

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.back_button)
        bar.addWidget(self.forward_button)
        bar.addWidget(self.search, 1)
        bar.addWidget(self._button(tr("Smaller text"), "Ctrl+-", lambda: self._set_size(self._size - 1)))
        bar.addWidget(self._button(tr("Larger text"), "Ctrl++", lambda: self._set_size(self._size + 1)))
        across = QSplitter(childrenCollapsible=False)
        across.addWidget(self.contents)
        across.addWidget(self.reader)
        across.setStretchFactor(1, 1)
        across.setSizes([scaled(250), scaled(800)])
        column = QVBoxLayout(self)
        column.addLayout(bar)
        column.addWidget(across, 1)
        column.addWidget(self.message)

    def _button(self, text: str, keys: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
        button.clicked.connect(lambda: run())
        QShortcut(QKeySequence(keys), self).activated.connect(run)
        return button

    def _set_size(self, size: int) -> None:
        self._size = min(max(size, 0), len(_SIZES) - 1)
        self.reader.setFont(styled(QApplication.font(), size=_SIZES[self._size]))
        self.reader.restyle()

    def _choose(self, chosen: QTreeWidgetItem | None) -> None:
        name = next((name for name, entry in self.entries.items() if entry is chosen), None)
        if name and self.reader.pages[name] is not self.reader.page:
            self.reader.go(name)
            self.reader.find(self.search.text().strip())

    def _show_place(self) -> None:
        if self.reader.page:
            self.contents.setCurrentItem(self.entries[self.reader.page.name])
        self.back_button.setEnabled(bool(self.reader.earlier))
        self.forward_button.setEnabled(bool(self.reader.later))
        self.message.say("")

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _filter(self) -> None:
        """Leaves the pages that have the text, each with how often."""
        sought = self.search.text().strip()
        for name, entry in self.entries.items():
            page = self.reader.pages[name]
            count = page.words.count(sought.lower())
            entry.setText(0, f"{page.title} ({count})" if sought else page.title)
            entry.setHidden(not count)
        for chapter in filter(None, map(self.contents.topLevelItem, range(self.contents.topLevelItemCount()))):
            chapter.setHidden(all(entry.isHidden() for entry in self.entries.values() if entry.parent() is chapter))
        self.reader.mark(sought)
        is_nowhere = sought and all(entry.isHidden() for entry in self.entries.values())
        self.message.say(tr("No page has “{text}”.", text=sought) if is_nowhere else "")

    def _find_next(self) -> None:
        """On this page, and then on the next that has it."""
        sought, names = self.search.text().strip(), list(self.entries)
        if not sought or self.reader.page is None or self.reader.find(sought):
            return
        at = names.index(self.reader.page.name) + 1
        if following := next((name for name in names[at:] + names[:at] if not self.entries[name].isHidden()), None):
            self.reader.go(following)
            self.reader.find(sought)
