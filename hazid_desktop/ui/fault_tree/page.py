"""The fault-tree page: the canvas over its results, the search, and its commands."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, FaultTree, Input, Kind
from hazid_desktop.study.language import excerpt, fold, tr, unused_name
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, CommandMenu, Commands, make_actions
from hazid_desktop.ui.fault_tree.details import FaultDetails
from hazid_desktop.ui.fault_tree.editing import EditableFaultTree
from hazid_desktop.ui.fault_tree.results import FaultResults
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.diagram_view import picture_of
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.tree_page import TreePage
from hazid_desktop.ui.workspace import Workspace


class FaultTreePage(TreePage):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Tree"))
        self.canvas = canvas = EditableFaultTree(workspace)
        self.view, self.results = canvas.view, FaultResults(canvas)
        self.details = self._details = FaultDetails(canvas)
        self.strip = SolveStrip([canvas.tops, canvas.gates, self.results.found, self.results.measured])
        self._trail = Label(tone="muted", wrap=False)
        self._trail.setMinimumWidth(1)
        self.search = QLineEdit(placeholderText=tr("Find an event (Ctrl+F)"))
        self.search.setFixedWidth(scaled(190))
        self.search.setAccessibleName(tr("Find an event"))
        self.search.returnPressed.connect(lambda: workspace.attempt(self._find_next))
        row = QHBoxLayout()
        row.setContentsMargins(10, 0, 6, 3)
        row.addWidget(self._trail, 1)
        row.addWidget(self.search)
        self.column.addLayout(row)
        purpose = tr(
            "A fault tree shows which failures together cause a top event, and gives its exact probability. "
            "Draw one, or bring one in with File > Import."
        )
        invitation = Invitation(purpose, tr("Add a fault tree"))
        invitation.button.clicked.connect(lambda: workspace.attempt(self.add_tree))
        self.arrange(invitation, canvas, self.results, self.results.tables, self.results.chart)
        self.add_strip(self.strip, self.canvas)
        self.set_commands(self._commands())
        pictures = picture_commands(workspace, self, self._picture)
        self.add_submenu(tr("&Zoom and pictures"), [*self.canvas.zoom_commands(), None, *pictures])
        self.add_submenu(tr("&Solving"), self.strip.commands())
        kinds = [Command(kind.label, partial(canvas.retype, kind), applies=lambda: self.view.event) for kind in Kind]
        self._kinds = CommandMenu("", self, make_actions(kinds, workspace.attempt, self))
        self._shown_id = self._found_id = 0
        canvas.moved.connect(self._follow_cursor)

    def refresh(self) -> None:
        self.show_tree(bool(self.study.count(FaultTree)))
        self.canvas.refresh()
        self._follow_cursor()

    def reveal(self, record: Record) -> None:
        if isinstance(record, FaultTree) and record.id != self.view.tree_id:
            self.view.trail.clear()
            self.view.turn_to(record.id)
            self.canvas.show_top()
        elif isinstance(record, Input):
            self.canvas.go_to(self.study.get(Event, record.event_id), record)
        elif isinstance(record, Event):
            self.canvas.go_to(record)
            if self.view.key[1] != record.id:  # No gate uses it, so it is only in the table.
                self._select(self.results.events, record)
        elif isinstance(record, CommonCauseGroup):
            self._select(self.results.groups, record)

    def chosen(self) -> Record | None:
        if (table := self._table_in_use()) is None:
            return self.view.event
        if (row := table.current) is None or isinstance(row, Record):
            return row
        if len(row.event_ids) == 1:  # A cut set or a row of importance.
            return self.study.find(Event, row.event_ids[0])
        return self.view.top

    def panes(self) -> list[QWidget]:
        return [self, self.results.tabs, self._details]

    def add_tree(self) -> None:
        """What is first typed for its top event also names it."""
        self.reveal(self.workspace.edit(tr("Add fault tree"), edits.add_fault_tree))
        entry, tree = self.canvas.description_entry(), self.view.tree
        assert entry is not None and tree is not None

        def describe_and_name(edit: Edit, text: str) -> None:
            entry.apply(edit, text)
            rename_uniquely(
                edit, tree, unused_name(excerpt(text), (t.name for t in self.study.all(FaultTree) if t.id != tree.id))
            )

        self.canvas.editor.begin(entry=replace(entry, apply=describe_and_name))

    def _select(self, table: RecordTable[Any], record: Record) -> None:
        self.results.tabs.setCurrentWidget(table)
        table.select(record.id)

    def _follow_cursor(self) -> None:
        view, tree = self.view, self.view.tree
        self.search.setVisible(tree is not None)
        steps = [(tree_id, root_id) for tree_id, root_id, *_ in view.trail] + [(view.tree_id, view.root_id)]
        passed = (self.study.find(Event, root_id) or self.study.find(FaultTree, tree_id) for tree_id, root_id in steps)
        self._trail.say("  ›  ".join(step.name for step in passed if step))
        self._details.refresh()
        self.results.refresh()
        if tree and tree.id != self._shown_id:
            is_first, self._shown_id = not self._shown_id, tree.id
            self.showing.emit(tree)
            if is_first:
                self.canvas.show_top()

    def _find_next(self) -> None:
        wanted = fold(self.search.text())
        found = [event for event in self.study.all(Event) if wanted in fold(f"{event.name} {event.description}")]
        if not wanted or not found:
            raise InputError(tr("No event has “{text}” in its name or description.", text=self.search.text()))
        found.sort(key=lambda event: fold(event.name) != wanted)
        at = (next((at for at, event in enumerate(found) if event.id == self._found_id), -1) + 1) % len(found)
        self._found_id = found[at].id
        self.reveal(found[at])
        self.canvas.setFocus()
        self.workspace.said.emit(tr("{at:,} of {count:,}. F3 finds the next.", at=at + 1, count=len(found)))

    def _offer_kinds(self) -> None:
        self._kinds.popup(self.canvas.viewport().mapToGlobal(self.canvas.show_cursor().bottomLeft()))

    def _open_search(self) -> None:
        self._found_id = 0
        self.search.setFocus()
        self.search.selectAll()

    def _picture(self) -> Picture | None:
        if not (self.canvas.tops.is_fresh or self.canvas.tops.error):
            raise InputError(tr("The tree is still being solved. Wait for its numbers."))
        return picture_of(self.canvas.drawing, self.view.tree.name) if self.canvas.drawing and self.view.tree else None

    def _commands(self) -> Commands:
        canvas, view = self.canvas, self.view

        def on(needs: Callable[[], object]) -> Callable[..., Command]:
            return lambda text, run, keys="", button="": Command(text, run, keys, button, needs)

        on_tree, on_event, on_use = on(lambda: view.tree), on(lambda: view.event), on(lambda: view.use)
        on_gate = on(lambda: view.event and view.event.kind.is_gate)

        def delete_tree() -> None:
            if tree := view.tree:
                self.workspace.edit(tr("Delete tree"), lambda edit: edits.delete_fault_tree(edit, tree))

        event = on_tree(
            tr("Add a &basic event"), partial(canvas.add, Kind.BASIC), "Ctrl+Return|Ctrl+Enter|Ins", tr("+ Event")
        )
        return [
            self.or_in_table(event, self.add_row),
            on_tree(tr("Add an &OR gate"), partial(canvas.add, Kind.OR), "Ctrl+1", tr("+ OR")),
            on_tree(tr("Add an &AND gate"), partial(canvas.add, Kind.AND), "Ctrl+2", tr("+ AND")),
            on_tree(tr("Add a &k-of-n gate"), partial(canvas.add, Kind.AT_LEAST), "Ctrl+3", tr("+ k/n")),
            on_event(tr("Add a s&hared event or a transfer"), canvas.add_existing, "Ctrl+J", tr("+ Shared")),
            on_event(tr("Insert a gate abo&ve"), canvas.insert_gate, "Ctrl+I"),
            on_tree(tr("Add another to&p"), canvas.add_top),
            None,
            on_event(tr("Change t&ype…"), self._offer_kinds, "Ctrl+R", tr("Type…")),
            on_event(tr("Re&name"), canvas.rename, "Shift+F2"),
            self.or_in_table(on_use(tr("Move &left"), partial(canvas.move_by, -1), "Alt+Left|Alt+Up"), self.row_up),
            self.or_in_table(
                on_use(tr("Move &right"), partial(canvas.move_by, 1), "Alt+Right|Alt+Down"), self.row_down
            ),
            on_tree(tr("Paste as shared"), partial(canvas.paste, shared=True), "Ctrl+Shift+V"),
            self.or_in_table(
                on_event(tr("&Delete from this gate"), canvas.remove, "Ctrl+Del", tr("Delete")), self.delete_row
            ),
            None,
            on_gate(tr("&Collapse or expand"), canvas.toggle_collapsed, "Ctrl+.", tr("Collapse")),
            on_tree(tr("&Expand all"), canvas.expand_all),
            on_gate(tr("Step into"), canvas.step_into, "Ctrl+G", tr("Step in")),
            Command(tr("Step back"), canvas.step_back, "Ctrl+B", tr("Back"), lambda: view.trail),
            on_tree(tr("&Find an event"), self._open_search, "Ctrl+F"),
            on_tree(tr("Find ne&xt"), self._find_next, "F3"),
            None,
            Command(tr("New &tree"), self.add_tree, "Ctrl+T", tr("+ Tree")),
            on_tree(tr("Delete tree"), delete_tree),
        ]
