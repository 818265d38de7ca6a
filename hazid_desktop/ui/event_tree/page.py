"""The event-tree page: the canvas over its results, and its commands."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from hazid_desktop.engines.checks import solved_problems
from hazid_desktop.engines.tracing.subjects import Route
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees import branches, edits
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.event_tree.details import TreeDetails
from hazid_desktop.ui.event_tree.editing import EditableTree
from hazid_desktop.ui.event_tree.layout import Spot
from hazid_desktop.ui.event_tree.results import TreeResults
from hazid_desktop.ui.widgets.diagram_view import picture_of
from hazid_desktop.ui.widgets.page import Invitation
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.widgets.tree_page import TreePage
from hazid_desktop.ui.workspace import Workspace


class EventTreePage(TreePage):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Tree"))
        self.canvas = EditableTree(workspace)
        self.results = TreeResults(self.canvas)
        self.details = self._details = TreeDetails(self.canvas)
        self.strip = SolveStrip([self.canvas.solved])
        purpose = tr(
            "An event tree follows one initiating event through the questions that decide how it ends, and "
            "gives the frequency of each end."
        )
        invitation = Invitation(purpose, tr("Add an event tree"))
        invitation.button.clicked.connect(lambda: workspace.attempt(self.add_tree))
        tables = (*self.results.tables, self._details.outcomes)
        self.arrange(invitation, self.canvas, self.results, tables, self.results.chart)
        self.add_strip(self.strip, self.canvas)
        self.set_commands(self._commands())
        pictures = picture_commands(workspace, self, self._picture)
        self.add_submenu(tr("&Zoom and pictures"), [*self.canvas.zoom_commands(), None, *pictures])
        self.add_submenu(tr("&Solving"), self.strip.commands())
        self.canvas.moved.connect(self._details.refresh)
        self.canvas.solved.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        trees = self.study.all(EventTree)
        if self.study.find(EventTree, self.canvas.tree_id) is None and trees:
            self._turn_to(trees[0])
        self.canvas.refresh()
        self.show_tree(bool(trees))
        if trees:
            self.results.refresh()
        if self.canvas.solved.is_fresh:
            self.workspace.solved.emit(solved_problems(self.canvas.result))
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

    def chosen(self) -> Record | None:
        canvas = self.canvas
        if canvas.tree_drawing is None:
            return None
        if table := self._table_in_use():
            return self.results.chosen(table)
        if (branch := canvas.branch) is None or canvas.at.column < 0:
            return canvas.tree
        if canvas.at.column >= canvas.places.end_column and not canvas.graph.fork(branch):
            return Route(tree_id=canvas.tree_id, leaf_ids=(branch.id,))
        return branch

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

    def _picture(self) -> Picture | None:
        drawing = self.canvas.tree_drawing
        if drawing and drawing.is_stale:
            raise InputError(tr("The tree is not solved yet. Wait for its numbers."))
        return picture_of(drawing, self.canvas.tree.name) if drawing else None

    def _commands(self) -> Commands:
        canvas, edit = self.canvas, self.workspace.edit

        def command(
            text: str, run: Callable[[], object], keys: str = "", button: str = "", needs: str = "tree"
        ) -> Command:
            """`needs` names what the canvas must have at its cursor."""
            return Command(text, run, keys, button, lambda: canvas.tree_drawing and getattr(canvas, needs))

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
            self.or_in_table(
                command(tr("Move heading &left"), partial(move, -1), "Alt+Left|Alt+Up", needs="heading"), self.row_up
            ),
            self.or_in_table(
                command(tr("Move heading &right"), partial(move, 1), "Alt+Right|Alt+Down", needs="heading"),
                self.row_down,
            ),
            command(tr("Delete heading"), canvas.delete_heading, needs="heading"),
            None,
            self.or_in_table(command(tr("&Fork"), canvas.fork, "Ctrl+Return|Ctrl+Enter|Ins", tr("Fork")), self.add_row),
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
            self.or_in_table(
                command(tr("&Delete branch"), canvas.delete_branch, "Ctrl+Del", needs="outcome_branch"), self.delete_row
            ),
            command(tr("Trans&fer to another tree"), canvas.transfer, "Ctrl+J", tr("Transfer"), "leaf"),
            command(
                tr("&Go to its transfer or its gate"),
                lambda: self.workspace.reveal_requested.emit(canvas.linked),
                "Ctrl+G",
                needs="linked",
            ),
            None,
            command(tr("&Collapse or expand"), canvas.toggle_collapsed, "Ctrl+.", tr("Collapse"), "branch"),
            None,
        ]
