"""A node's drawings, for the panel beside the worksheet."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from hazid_desktop.study.drawings import edits
from hazid_desktop.study.drawings.edits import Sheet
from hazid_desktop.study.drawings.records import Drawing, DrawingFile
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.commands import Command, make_actions, menu_text
from hazid_desktop.ui.drawings.files import file_kinds, pasted_drawings, read_drawings
from hazid_desktop.ui.drawings.view import SheetPicture
from hazid_desktop.ui.drawings.viewer import ViewerWindow
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.dialogs import ask_files_to_open
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import ENTER_KEYS
from hazid_desktop.ui.workspace import Workspace


class Thumbnail(SheetPicture):
    opened = Signal(object)
    """With its `Sheet`."""

    def __init__(self) -> None:
        super().__init__()
        self.caption = Label(tone="muted", size=0.92)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setFixedHeight(scaled(160))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click or press Enter to open it large."))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.opened.emit(self.sheet)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*ENTER_KEYS, Qt.Key.Key_Space):
            self.opened.emit(self.sheet)
        else:
            super().keyPressEvent(event)


class NodeDrawings(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self._node: Node | None = None
        self._sheets: list[Sheet] = []
        self.thumbnails: list[Thumbnail] = []
        self.large: ViewerWindow | None = None
        self.button, self.menu = QPushButton(tr("Attach a drawing")), QMenu(self)
        self.button.setMenu(self.menu)
        self.menu.aboutToShow.connect(self._fill_menu)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(3)
        self._column.addWidget(self.button)
        self.hide()

    def show_node(self, node: Node | None) -> None:
        """Call it after every edit too."""
        self._node = node
        self.setVisible(node is not None)
        sheets = edits.sheets_beside(self._study, node) if node else []
        if sheets == self._sheets:  # A file is the same object as before, so its bytes are not compared.
            return
        self._sheets = sheets
        while len(self.thumbnails) < len(sheets):
            self._add_thumbnail()
        for at, thumbnail in enumerate(self.thumbnails):
            sheet = sheets[at] if at < len(sheets) else None
            thumbnail.show_sheet(sheet)
            thumbnail.setVisible(sheet is not None)
            thumbnail.setAccessibleName(sheet.title if sheet else tr("Drawing"))
            thumbnail.caption.say(sheet.title if sheet else "")
        self.button.setText(tr("Attach or remove drawings") if sheets else tr("Attach a drawing"))

    def _add_thumbnail(self) -> None:
        thumbnail = Thumbnail()
        thumbnail.opened.connect(self._open)
        for widget in (thumbnail, thumbnail.caption):
            self._column.insertWidget(self._column.count() - 1, widget)
        self.thumbnails.append(thumbnail)
        self.setTabOrder(self.button, thumbnail)
        self.setTabOrder(thumbnail, self.button)

    def _open(self, sheet: Sheet) -> None:
        self.large = self.large or ViewerWindow(self._workspace, self)
        self.large.open_at(sheet)

    def _fill_menu(self) -> None:
        for old in self.menu.findChildren(QMenu):
            old.deleteLater()
        self.menu.clear()
        self._offer(self.menu, Command(tr("From &files…"), self._attach_files))
        self._offer(self.menu, Command(tr("&Paste a picture"), lambda: self._attach(pasted_drawings(self))))
        self.menu.addSeparator()
        for drawing in self._study.all(Drawing):
            is_single = edits.file_of(self._study, drawing).pages == 1
            title = menu_text(excerpt(drawing.title, 60))
            self._offer(self.menu if is_single else self.menu.addMenu(title), *self._pages(drawing, title))

    def _offer(self, menu: QMenu, *commands: Command) -> None:
        for command, action in zip(commands, make_actions(commands, self._workspace.attempt, menu), strict=True):
            action.setChecked(bool(command.checked and command.checked()))
            menu.addAction(action)

    def _pages(self, drawing: Drawing, title: str) -> Iterator[Command]:
        count = edits.file_of(self._study, drawing).pages
        shown = [sheet.page for sheet in self._sheets if sheet.drawing.id == drawing.id]
        for page in range(1, count + 1):
            text = tr("Page {page}", page=page) if count > 1 else title
            toggle = partial(self._set_shown, drawing, page, page not in shown)
            yield Command(text, toggle, checked=partial(bool, page in shown))

    def _set_shown(self, drawing: Drawing, page: int, is_shown: bool) -> None:
        if node := self._node:
            step = tr("Attach drawing") if is_shown else tr("Remove drawing from node")
            self._workspace.edit(step, lambda edit: edits.show_beside(edit, node, drawing, page, is_shown))

    def _attach_files(self) -> None:
        folder = self._workspace.document.path.parent
        if paths := ask_files_to_open(self, tr("Attach a drawing"), folder, file_kinds()):
            self._attach(read_drawings(self, paths))

    def _attach(self, files: list[DrawingFile]) -> None:
        def attach(edit: Edit, node: Node) -> None:
            for file in files:
                same = [kept.drawing_id for kept in self._study.each(DrawingFile) if kept.content == file.content]
                drawing = self._study.get(Drawing, same[0]) if same else edits.add_drawing(edit, file)
                edits.show_beside(edit, node, drawing)

        if files and (node := self._node):
            self._workspace.edit(tr("Attach drawing"), lambda edit: attach(edit, node))
