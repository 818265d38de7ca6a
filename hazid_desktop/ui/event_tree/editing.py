"""What the keys and commands do to the event tree at the cursor."""

from dataclasses import replace

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees import branches, edits, headings
from hazid_desktop.study.event_trees.branches import Growth
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading
from hazid_desktop.study.expressions.conditions import read_branch
from hazid_desktop.study.fault_trees.graph import event_named
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.event_tree.canvas import TreeCanvas
from hazid_desktop.ui.event_tree.layout import Spot
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.expression_help import as_expression, chance_suggestions, value_hint
from hazid_desktop.ui.widgets.form import record_entry
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_BRANCH_FORMAT = "application/x-hazid-branch"


class EditableTree(TreeCanvas):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editor = CellEditor(workspace, self, self._entry, lambda: self.go(self.at), self._key)
        self.editor.advanced.connect(self._advance)
        self._is_naming = False
        self.activated.connect(self._activate)
        self.fork_requested.connect(lambda: workspace.attempt(self.fork))
        self.heading_requested.connect(lambda: workspace.attempt(lambda: self.add_heading(last=True)))
        self.heading_dropped.connect(lambda column: workspace.attempt(lambda: self.move_heading(column)))

    @property
    def outcome_branch(self) -> Branch | None:
        """The branch at the cursor, where that is on its outcome and probability."""
        branch = self.branch
        return branch if branch and branch.parent_id and self.graph.column(branch) == self.at.column else None

    @property
    def leaf(self) -> Branch | None:
        """The branch at the cursor, if its path ends with it."""
        return branch if (branch := self.branch) and not self.graph.fork(branch) else None

    @property
    def linked(self) -> EventTree | Event | None:
        """The gate that the outcome at the cursor asks about, or else the tree that its path transfers to."""
        outcome = self.outcome_branch
        fork = self.study.where(Branch, "parent_id", outcome.parent_id) if outcome else []
        texts = (self.graph.probability_of(branch).probability for branch in filter(None, (outcome, *fork)))
        gates = (event_named(self.study, condition.name) for text in texts for condition in read_branch(text)[0])
        return next(filter(None, gates), None) or self.study.find(
            EventTree, self.branch.transfer_id if self.branch else None
        )

    def add_heading(self, last: bool = False) -> None:
        """After the cursor's column, with its name open for typing."""
        count = len(self.graph.headings)
        column = count if last else min(self.at.column + 1, count)
        self.workspace.edit(tr("Add heading"), lambda edit: branches.add_heading(edit, self.tree_id, index=column))
        self.go(Spot(None, column))
        if self.editor.begin():
            self.editor.selectAll()

    def move_heading(self, column: int) -> None:
        if (heading := self.heading) and 0 <= column < len(self.graph.headings):
            self.workspace.edit(tr("Move heading"), lambda edit: headings.move_heading(edit, heading, column))
            self.go(Spot(None, column))

    def delete_heading(self) -> None:
        if heading := self.heading:
            self.workspace.edit(tr("Delete heading"), lambda edit: headings.delete_heading(edit, heading))
            self.workspace.said.emit(
                tr(
                    "Deleted “{name}”. At each of its forks the longest branch stays. Undo brings it back.",
                    name=heading.name,
                )
            )

    def fork(self) -> None:
        """At the cursor's heading; from a branch's own outcome or end, at the next heading that it skips."""
        if (branch := self.branch) is None:
            raise InputError(tr("Move down to a path first, then fork it."))
        spot = self.at if self.is_skipped(self.at) else Spot(branch.id, self.graph.column(branch) + 1)
        if not self.is_skipped(spot):
            raise InputError(tr("This branch has no heading left to fork at. Add a heading first."))
        heading = self.graph.headings[spot.column]
        first = self.workspace.edit(tr("Fork"), lambda edit: branches.fork(edit, branch, heading))
        self.go(Spot(first.id, spot.column))

    def add_outcome(self) -> None:
        if branch := self.outcome_branch:
            added = self.workspace.edit(tr("Add outcome"), lambda edit: branches.add_branch(edit, branch))
            self.go(Spot(added.id, self.at.column))
            self.rename_outcome()

    def rename_outcome(self) -> None:
        if (entry := self.outcome_entry()) and self.editor.begin(entry=entry):
            self.editor.selectAll()
            self._is_naming = True

    def prune(self) -> None:
        if branch := self.branch:
            self.workspace.edit(tr("Prune"), lambda edit: branches.prune(edit, branch))

    def delete_branch(self) -> None:
        if branch := self.outcome_branch:
            self.workspace.edit(tr("Delete branch"), lambda edit: branches.delete_branch(edit, branch))

    def use_on_every_path(self) -> None:
        if branch := self.outcome_branch:
            self.workspace.edit(tr("Use on every path"), lambda edit: edits.use_on_every_path(edit, branch))

    def transfer(self) -> None:
        """Opens the path's end with the arrow typed, so that the other trees are suggested."""
        if self.study.count(EventTree) < 2:
            raise InputError(tr("There is no other tree to transfer to. Add one first."))
        self.go(Spot(self.at.branch_id, self.places.end_column))
        if self.editor.begin(keep=False):
            self.editor.show_text(f"{edits.TRANSFER_MARK} ")

    def copy(self) -> None:
        """What follows the branch at the cursor."""
        if branch := self.branch:
            data = QMimeData()
            data.setData(_BRANCH_FORMAT, branches.growth_of(self.study, branch).to_json().encode())
            QApplication.clipboard().setMimeData(data)
            self.workspace.said.emit(tr("Copied all that follows this branch."))

    def cut(self) -> None:
        self.copy()
        self._graft(tr("Cut branch"), Growth())

    def paste(self) -> None:
        data = QApplication.clipboard().mimeData()
        text = bytes(data.data(_BRANCH_FORMAT).data()).decode(errors="replace") if data else ""
        replaced = len(branches.ends_of(branches.growth_of(self.study, self.branch))) if self.branch else 0
        self._graft(tr("Paste branch"), Growth.from_json(text))
        if replaced > 1:
            self.workspace.said.emit(tr("Pasted in place of {n} sequences. Undo brings them back.", n=replaced))

    def delete(self) -> None:
        """A heading in the header; anywhere else the text at the cursor."""
        if self.at.branch_id is None:
            self.delete_heading()
        elif not self.is_skipped(self.at) and (entry := self._entry()):
            self.workspace.edit(entry.step, lambda edit: entry.apply(edit, ""))

    def name_entry(self) -> Entry:
        tree = self.tree
        return Entry(tree.name, tr("Rename tree"), lambda edit, text: edits.rename_tree(edit, tree, text))

    def initiator_entry(self) -> Entry:
        tree = self.tree
        return Entry(
            tree.initiating_event, tr("Name initiating event"), lambda e, text: edits.set_initiator(e, tree, text)
        )

    def frequency_entry(self) -> Entry | None:
        entry = record_entry(self.tree, "frequency", tr("Set frequency"))
        return entry and as_expression(self.workspace, entry)

    def trunk_entry(self) -> Entry | None:
        entry = record_entry(self.graph.trunk, "probability", tr("Set condition"))
        return self._as_chance(entry) if entry and (entry.text or self.result.is_linked) else None

    def heading_entry(self) -> Entry | None:
        if (heading := self.heading) is None:
            return None
        return Entry(heading.name, tr("Rename heading"), lambda edit, text: edits.rename(edit, heading, text))

    def outcome_entry(self) -> Entry | None:
        if (branch := self.outcome_branch) is None:
            return None
        outcome = self.graph.outcomes[branch.outcome_id]
        return Entry(outcome.name, tr("Rename outcome"), lambda edit, text: edits.rename(edit, outcome, text))

    def probability_entry(self) -> Entry | None:
        if (branch := self.outcome_branch) is None:
            return None
        text = edits.probability_text(self.graph.probability_of(branch))
        return self._as_chance(
            Entry(text, tr("Set probability"), lambda e, t: edits.set_branch_probability(e, branch, t))
        )

    def end_entry(self) -> Entry | None:
        if (leaf := self.leaf) is None:
            return None

        def suggest(typed: str) -> list[str]:
            trees = (
                f"{edits.TRANSFER_MARK} {tree.name}" for tree in self.study.all(EventTree) if tree.id != self.tree_id
            )
            arrowed = edits.TRANSFER_MARK + " " + typed.lstrip("->＞") if typed.startswith((">", "->", "＞")) else typed
            return best_matches(arrowed, [*(state.name for state in self.study.all(EndState)), *trees])

        return Entry(
            edits.end_text(self.study, leaf),
            tr("Set end state"),
            lambda e, t: edits.set_end(e, leaf, t),
            suggest=suggest,
        )

    def _as_chance(self, entry: Entry) -> Entry:
        """Besides a number, a branch takes "rest", and gates of fault trees."""

        def hint(typed: str) -> str:
            if edits.is_rest(typed):
                return tr("What the other outcomes leave.")
            conditions = read_branch(typed)[0]
            unknown = [each.name for each in conditions if event_named(self.study, each.name) is None]
            if unknown:
                return tr("No fault tree has a gate or event “{name}”.", name=unknown[0])
            return tr("Solved from the fault trees.") if conditions else value_hint(self.workspace)(typed)

        return replace(entry, is_live=True, suggest=chance_suggestions(self.study), hint=hint)

    def _entry(self) -> Entry | None:
        self._is_naming = False
        if self.tree_drawing is None:
            return None
        branch, heading, column = self.branch, self.heading, self.at.column
        if branch is None:
            first = self.initiator_entry() if self.tree.initiator else self.name_entry()
            return first if column < 0 else self.heading_entry() if heading else self._new_heading()
        if heading and self.is_skipped(self.at):
            return self._new_fork(branch, heading)
        return self.frequency_entry() if column < 0 else self.probability_entry() if heading else self.end_entry()

    def _new_heading(self) -> Entry:
        """Typing in the header past the last heading adds one."""
        return Entry("", tr("Add heading"), lambda edit, text: branches.add_heading(edit, self.tree_id, text))

    def _new_fork(self, branch: Branch, heading: Heading) -> Entry:
        """Typing a probability where a path skips a heading forks it there."""

        def fork(edit: Edit, text: str) -> Branch:
            first = branches.fork(edit, branch, heading)
            edits.set_branch_probability(edit, first, text)
            return first

        column = self.at.column
        return self._as_chance(Entry("", tr("Fork"), fork, done=lambda first: self.go(Spot(first.id, column))))

    def _graft(self, step: str, growth: Growth) -> None:
        if (branch := self.branch) is None:
            raise InputError(tr("Move down to a branch first."))
        self.workspace.edit(step, lambda edit: branches.graft(edit, branch, growth))

    def _activate(self) -> None:
        if self.at.branch_id in self.collapsed and self.at.column == self.places.end_column:
            self.toggle_collapsed()
        elif self.is_skipped(self.at):
            self.workspace.attempt(self.fork)
        else:
            self.editor.begin()

    def _advance(self, key: int) -> None:
        """After an outcome's name the cursor stays, because its probability is typed next."""
        if not self._is_naming:
            self._key(QKeyEvent(QKeyEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier))

    def _key(self, event: QKeyEvent) -> None:
        if self.tree_drawing and event.key() == Qt.Key.Key_Space:
            self._activate()
        elif self.tree_drawing:
            self.navigate(event)
