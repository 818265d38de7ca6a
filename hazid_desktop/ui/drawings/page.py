"""The study's drawings: their list, the nodes that each belongs to, and the viewer."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from hazid_desktop.study.drawings import edits
from hazid_desktop.study.drawings.records import Drawing, DrawingFile, NodeDrawing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.drawings.files import file_kinds, pasted_drawings, read_drawings
from hazid_desktop.ui.drawings.viewer import Viewer
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open, ask_file_to_write, ask_files_to_open, file_stem
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace


class _DrawingTable(RecordTable[Drawing]):
    def __init__(self, page: "DrawingPage", spec: TableSpec[Drawing]) -> None:
        super().__init__(page.workspace, spec)
        self._paste_drawing = page.paste

    def paste(self) -> None:
        text = clipboard_text()
        super().paste() if text and not text.startswith("file:") else self._paste_drawing()


class DrawingPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Drawing"))
        self._folder = workspace.document.path.parent
        self.viewer = Viewer(workspace)
        self.table = _DrawingTable(self, self._drawing_spec())
        self.nodes = RecordTable(workspace, self._node_spec())
        purpose = tr(
            "Keep the drawings that the workshop looks at inside the study, and show each beside its nodes. "
            "Add PDF files or pictures, or paste a picture with Ctrl+Shift+V."
        )
        self.invitation = Invitation(purpose, tr("Add drawings…"))
        lists, across = QSplitter(Qt.Orientation.Vertical), QSplitter(childrenCollapsible=False)
        lists.addWidget(self.table)
        lists.addWidget(self.nodes)
        across.addWidget(lists)
        across.addWidget(self.viewer)
        across.setStretchFactor(1, 1)
        across.setSizes([scaled(390), 800])
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(across)
        self.column.addWidget(self._stack, 1)
        self.setFocusProxy(self.invitation.button)
        self.set_commands(self._commands())
        for widget in (self.table, self.viewer.view):
            self.add_context_menu(widget)
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self._add_files))
        self.table.selectionModel().currentChanged.connect(self._show_current)
        self.viewer.paged.connect(self.nodes.refresh)
        self.viewer.view.paste_requested.connect(lambda: workspace.attempt(self.paste))

    def refresh(self) -> None:
        self.table.refresh()
        self._show_current()
        if self._stack.currentIndex() != (has_any := self.study.count(Drawing) > 0):
            had_focus = self.isAncestorOf(self.window().focusWidget() or self)
            self._stack.setCurrentIndex(has_any)
            self.setFocusProxy(self.table if has_any else self.invitation.button)
            if had_focus:
                self.setFocus()

    def reveal(self, record: Record) -> None:
        self.table.select(record.drawing_id if isinstance(record, DrawingFile | NodeDrawing) else record.id)
        if isinstance(record, NodeDrawing):
            self.viewer.page.setValue(record.page)
            self.nodes.select(record.node_id)

    def chosen(self) -> Record | None:
        return self.table.current

    def panes(self) -> list[QWidget]:
        return [self.table, self.nodes, self.viewer, self.invitation.button]

    def paste(self) -> None:
        self._add(pasted_drawings(self))

    def _commands(self) -> Commands:
        _, up, down = row_commands(lambda: self.table, self.table.spec)
        return [
            Command(tr("&Add drawings…"), self._add_files, "Ctrl+Return|Ctrl+Enter|Ins", tr("+ Drawing")),
            Command(tr("&Paste a picture"), self.paste, "Ctrl+Shift+V", tr("Paste")),
            Command(tr("&Replace with a newer file…"), self._replace, "Ctrl+U", tr("Replace"), self.chosen),
            Command(tr("&Save a copy…"), self._save_copy, "Ctrl+Shift+E", tr("Save a copy"), self.chosen),
            Command(tr("&Delete drawing"), self._delete, "Ctrl+Del", tr("Delete"), self.chosen),
            up,
            down,
            None,
            *self.viewer.commands(),
        ]

    def _drawing_spec(self) -> TableSpec[Drawing]:
        study = self.study
        columns = [
            attribute(tr("Drawing"), 200, "name", write=edits.rename),
            attribute(tr("Number"), 105, "number"),
            attribute(tr("Revision"), 60, "revision"),
        ]
        return TableSpec(
            tr("drawing"),
            lambda: study.all(Drawing),
            lambda: columns,
            delete=Edit.delete,
            move=lambda edit, drawing, index: edit.move(drawing, study.all(Drawing), index),
        )

    def _node_spec(self) -> TableSpec[Node]:
        view = self.viewer.view

        def pages(node: Node) -> list[int]:
            return edits.pages_beside(self.study, node, view.sheet.drawing) if view.sheet else []

        def show(edit: Edit, node: Node, is_shown: bool) -> None:
            if view.sheet:
                edits.show_beside(edit, node, view.sheet.drawing, view.sheet.page, is_shown)

        columns: list[TableColumn[Node]] = [
            flag(tr("Show"), 50, lambda node: view.sheet is not None and view.sheet.page in pages(node), show),
            TableColumn(tr("This page beside node"), 240, lambda node: f"{node.number}  {node.text}"),
            TableColumn(tr("Pages"), 60, lambda node: ", ".join(map(str, pages(node)))),
        ]
        empty = tr("The worksheet's nodes show here. Tick those that this page belongs to.")
        return TableSpec(tr("node's drawings"), lambda: self.study.all(Node), lambda: columns, empty=empty)

    def _show_current(self) -> None:
        current = self.table.current
        self.viewer.show_drawing(self.study.find(Drawing, current.id) if current else None)
        self.nodes.refresh()

    def _add_files(self) -> None:
        if paths := ask_files_to_open(self, tr("Add drawings"), self._folder, file_kinds()):
            self._folder = paths[0].parent
            self._add(read_drawings(self, paths))

    def _add(self, files: list[DrawingFile]) -> None:
        if files:
            added = self.workspace.edit(tr("Add drawing"), lambda edit: [edits.add_drawing(edit, f) for f in files])
            self.table.setFocus()
            self.table.select(added[0].id, 0)

    def _replace(self) -> None:
        drawing = self.table.current
        path = ask_file_to_open(self, tr("Replace with a newer file"), self._folder, file_kinds())
        if not (drawing and path and (files := read_drawings(self, [path]))):
            return
        moved = self.workspace.edit(tr("Replace drawing"), lambda edit: edits.replace_file(edit, drawing, files[0]))
        self.table.setFocus()
        self.table.select(drawing.id, 2)
        self.workspace.said.emit(
            tr(
                "The new file has fewer pages. These nodes now show its last: {nodes}.",
                nodes=", ".join(node.number for node in moved),
            )
            if moved
            else tr("Replaced, with its nodes kept. Type the new revision.")
        )

    def _save_copy(self) -> None:
        if sheet := self.viewer.view.sheet:
            file, name = sheet.file, Path(sheet.file.name)
            usual = {"jpeg": ".jpg", "tiff": ".tif"}.get(file.format, f".{file.format}")
            suggested = self._folder / (file_stem(name.stem) + usual)
            if chosen := ask_file_to_write(self, tr("Save a copy"), suggested, {file.format.upper(): usual}):
                with replacing(chosen[0]) as scratch:
                    scratch.write_bytes(file.content)
                self.workspace.said.emit(tr("Saved {name}.", name=chosen[0].name))

    def _delete(self) -> None:
        if drawing := self.table.current:
            self.workspace.edit(tr("Delete drawing"), lambda edit: edit.delete(drawing))
            self.workspace.said.emit(tr("Deleted drawing “{name}”. Undo brings it back.", name=drawing.name))
