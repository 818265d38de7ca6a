"""Beside the event tree: the branch, the heading and the tree at the cursor."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox

from hazid_desktop.study.event_trees import edits, headings
from hazid_desktop.study.event_trees.records import Outcome
from hazid_desktop.study.language import tr
from hazid_desktop.ui.event_tree.editing import EditableTree
from hazid_desktop.ui.widgets.expression_help import chance_suggestions
from hazid_desktop.ui.widgets.form import FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute
from hazid_desktop.ui.widgets.typing import Entry


class TreeDetails(Panel):
    def __init__(self, canvas: EditableTree) -> None:
        super().__init__()
        self._canvas, study = canvas, canvas.study
        self._fields: list[FormField] = []
        self._path, self._heading, self._tree = (Label(bold=True) for _ in range(3))
        self._fault = Label(tone="error")
        spec: TableSpec[Outcome] = TableSpec(
            tr("outcome"),
            lambda: study.children(canvas.heading, Outcome) if canvas.heading else [],
            lambda: [
                attribute(tr("Outcome"), 80, "name", write=edits.rename),
                TableColumn(
                    tr("On all paths"),
                    151,
                    edits.probability_text,
                    edits.set_outcome_probability,
                    suggest=chance_suggestions(study),
                    is_live=True,
                ),
            ],
            delete=headings.delete_outcome,
            move=lambda edit, outcome, index: edit.move(
                outcome, study.where(Outcome, "heading_id", outcome.heading_id), index
            ),
        )
        self.outcomes = RecordTable(canvas.workspace, spec, fits_rows=True)
        self.partial = QCheckBox(tr("Forks need not add up to 1"))
        self.partial.setToolTip(tr("For a tree in which only the paths of interest are drawn"))
        self.partial.clicked.connect(self._set_partial)
        self.fill(
            self._path,
            self._fault,
            self._field(tr("Probability on this path"), canvas.probability_entry),
            self._field(tr("End state, or → and a tree"), canvas.end_entry),
            self._heading,
            self._field(tr("Name"), canvas.heading_entry),
            self.outcomes,
            self._field(tr("Description"), lambda: record_entry(canvas.heading, "description", tr("Describe heading"))),
            self._tree,
            self._field(tr("Name"), canvas.name_entry),
            self._field(tr("Initiating event"), canvas.initiator_entry),
            self._field(tr("Frequency"), canvas.frequency_entry),
            self._field(tr("Unit"), lambda: record_entry(canvas.tree, "unit", tr("Set unit"))),
            self._field(tr("Holds on every path"), canvas.trunk_entry),
            self.partial,
            self._field(tr("Description"), lambda: record_entry(canvas.tree, "description", tr("Describe tree"))),
        )

    def refresh(self) -> None:
        canvas = self._canvas
        branch, has_tree = canvas.branch, canvas.tree_drawing is not None
        result = canvas.result if has_tree else None
        self._path.say(" > ".join(map(canvas.graph.label, canvas.graph.path(branch))) if branch else "")
        self._fault.say(
            result.faults.get(branch.id) or result.end_faults.get(branch.id, "") if result and branch else ""
        )
        self._heading.say(tr("Heading") if canvas.heading else "")
        self._tree.say(tr("Tree") if has_tree else "")
        self.outcomes.setVisible(canvas.heading is not None)
        self.outcomes.refresh()
        self.partial.setVisible(has_tree)
        self.partial.setChecked(has_tree and canvas.tree.is_partial)
        for field in self._fields:
            field.refresh()

    def _set_partial(self, is_partial: bool) -> None:
        workspace, tree = self._canvas.workspace, self._canvas.tree
        workspace.attempt(
            lambda: workspace.edit(tr("Edit tree"), lambda edit: edit.update(tree, is_partial=is_partial))
        )
        self.refresh()

    def _field(self, label: str, source: Callable[[], Entry | None]) -> FormField:
        self._fields.append(
            FormField(self._canvas.workspace, label, lambda: source() if self._canvas.tree_drawing else None)
        )
        return self._fields[-1]
