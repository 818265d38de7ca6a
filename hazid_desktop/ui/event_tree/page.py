"""The event-tree page: the canvas over its results, and its commands."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from hazid_desktop.study.event_trees import branches, edits
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands, make_actions
from hazid_desktop.ui.event_tree.details import TreeDetails
from hazid_desktop.ui.event_tree.editing import EditableTree
from hazid_desktop.ui.event_tree.layout import Spot
from hazid_desktop.ui.event_tree.results import TreeResults
from hazid_desktop.ui.widgets.diagram_view import picture_of
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.workspace import Workspace


class EventTreePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Tree"))
        self.canvas = EditableTree(workspace)
        self.results = TreeResults(self.canvas)
        self.details = self._details = TreeDetails(self.canvas)
        self.invitation = Invitation(
            tr(
                "An event tree follows one initiating event through the questions that decide how it ends, and "
                "gives the frequency of each end."
            ),
            tr("Add an event tree"),
        )
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self.add_tree))
        self._split = QSplitter(Qt.Orientation.Vertical)
        self._split.addWidget(self.canvas)
        self._split.addWidget(self.results)
        self._split.setSizes([700, 300])
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(self._split)
        self.column.addWidget(self._stack, 1)
        self.set_commands(self._commands())
        self.add_context_menu(self.canvas)
        self._tables = (*self.results.tables, self._details.outcomes)
        rows = [Command(c.text, c.run, applies=c.applies) for c in row_commands(self._table_in_use)]
        row_actions = make_actions(rows, workspace.attempt, self)
        for table in self._tables:
            self.add_context_menu(table, lambda: [*self.window().actions(), *row_actions])
        chart = [Command(c.text, c.run) for c in picture_commands(workspace, self, self.results.chart.picture)]
        chart_actions = make_actions(chart, workspace.attempt, self)
        self.add_context_menu(self.results.chart, lambda: chart_actions)
        self.canvas.moved.connect(self._details.refresh)

    def refresh(self) -> None:
        trees = self.study.all(EventTree)
        if self.study.find(EventTree, self.canvas.tree_id) is None and trees:
            self._turn_to(trees[0])
        self.canvas.refresh()
        had_focus = self._stack.isAncestorOf(self.window().focusWidget() or self)
        if (
            wanted := self._split if trees else self.invitation
        ) is not self._stack.currentWidget() or not self.focusProxy():
            self._stack.setCurrentWidget(wanted)
            self.setFocusProxy(self.canvas if trees else self.invitation.button)
            if had_focus:
                self.setFocus()
        if trees:
            self.results.refresh()
        self._details.refresh()

    def reveal(self, record: Record) -> None:
        if isinstance(record, Outcome):
            record = self.study.get(Heading, record.heading_id)
        if isinstance(record, EventTree | Heading | Branch):
            tree = record if isinstance(record, EventTree) else self.study.get(EventTree, record.tree_id)
            if tree.id != self.canvas.tree_id:
                self._turn_to(tree)
                self.refresh()
            if isinstance(record, Branch):
                is_end = not self.canvas.graph.fork(record) and record.id not in self._faults()
                self.canvas.go(
                    Spot(record.id, self.canvas.places.end_column if is_end else self.canvas.graph.column(record))
                )

    def panes(self) -> list[QWidget]:
        return [self, self.results.tabs, self._details]

    def add_tree(self) -> None:
        """It opens with its name ready to be typed."""
        tree = self.workspace.edit(tr("Add event tree"), edits.add_tree)
        self.reveal(tree)
        self.canvas.go(Spot(None, -1))
        if self.canvas.editor.begin():
            self.canvas.editor.selectAll()

    def _faults(self) -> dict[int, str]:
        return self.canvas.tree_drawing.result.faults if self.canvas.tree_drawing else {}

    def _turn_to(self, tree: EventTree) -> None:
        self.canvas.tree_id, self.canvas.at = tree.id, Spot(None, -1)
        self.canvas.horizontalScrollBar().setValue(0)
        self.canvas.verticalScrollBar().setValue(0)
        self.showing.emit(tree)
        self.canvas.refresh()
        self.canvas.fit_width()

    def _table_in_use(self) -> RecordTable[Any] | None:
        return next((table for table in self._tables if table.hasFocus()), None)

    def _picture(self) -> Picture | None:
        drawing = self.canvas.tree_drawing
        return picture_of(drawing, self.canvas.tree.name) if drawing else None

    def _commands(self) -> Commands:
        canvas, edit = self.canvas, self.workspace.edit
        add_row, delete_row, row_up, row_down = row_commands(self._table_in_use)

        def command(
            text: str, run: Callable[[], object], keys: str = "", button: str = "", needs: str = "tree"
        ) -> Command:
            """`needs` names what the canvas must have at its cursor."""
            return Command(text, run, keys, button, lambda: canvas.tree_drawing and getattr(canvas, needs))

        def or_in_table(on_tree: Command, on_table: Command) -> Command:
            """The same key works on the rows of a table while that has the focus."""

            def chosen() -> Command:
                return on_table if self._table_in_use() else on_tree

            return Command(
                on_tree.text, lambda: chosen().run(), on_tree.keys, on_tree.button, lambda: chosen().applies()
            )

        def duplicate() -> None:
            self.reveal(edit(tr("Duplicate tree"), lambda change: branches.duplicate_tree(change, canvas.tree)))

        def delete() -> None:
            edit(tr("Delete tree"), partial(edits.delete_tree, tree=canvas.tree))

        def move(step: int) -> None:
            canvas.move_heading(canvas.at.column + step)

        return [
            Command(tr("New &tree"), self.add_tree, "Ctrl+T", tr("+ Tree")),
            command(tr("Duplicate tree"), duplicate),
            command(tr("Delete tree"), delete),
            None,
            command(tr("Add &heading"), canvas.add_heading, "Ctrl+H", tr("+ Heading")),
            or_in_table(
                command(tr("Move heading &left"), partial(move, -1), "Alt+Left|Alt+Up", needs="heading"), row_up
            ),
            or_in_table(
                command(tr("Move heading &right"), partial(move, 1), "Alt+Right|Alt+Down", needs="heading"), row_down
            ),
            command(tr("Delete heading"), canvas.delete_heading, needs="heading"),
            None,
            or_in_table(command(tr("&Fork"), canvas.fork, "Ctrl+Return|Ctrl+Enter|Ins", tr("Fork")), add_row),
            command(
                tr("&Add outcome to the fork"),
                canvas.add_outcome,
                "Ctrl+Shift+Return",
                tr("+ Outcome"),
                "outcome_branch",
            ),
            command(tr("Re&name outcome"), canvas.rename_outcome, "Shift+F2", needs="outcome_branch"),
            command(
                tr("Use these probabilities on &every path"), canvas.use_on_every_path, "Ctrl+U", needs="outcome_branch"
            ),
            command(tr("&Prune what follows"), canvas.prune, "Ctrl+K", tr("Prune"), "branch"),
            or_in_table(
                command(tr("&Delete branch"), canvas.delete_branch, "Ctrl+Del", needs="outcome_branch"), delete_row
            ),
            command(tr("Trans&fer to another tree"), canvas.transfer, "Ctrl+J", tr("Transfer"), "leaf"),
            Command(
                tr("&Go to that tree"),
                canvas.follow_transfer,
                "Ctrl+G",
                applies=lambda: canvas.branch and canvas.branch.transfer_id,
            ),
            None,
            command(tr("&Collapse or expand"), canvas.toggle_collapsed, "Ctrl+.", tr("Collapse"), "branch"),
            *canvas.zoom_commands(),
            None,
            *picture_commands(self.workspace, self, self._picture),
        ]
