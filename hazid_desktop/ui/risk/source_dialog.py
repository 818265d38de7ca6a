"""Chooses the end states that a consequence takes its likelihood from."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import LikelihoodSource
from hazid_desktop.study.worksheet.records import Consequence
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace


class SourceDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, consequence: Consequence) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Likelihood from end states"))
        study = self._study = workspace.study
        self._consequence, self._sources = consequence, study.children(consequence, LikelihoodSource)
        chosen = {(source.tree_id, source.end_state_id) for source in self._sources}
        self._ends: list[tuple[int, int]] = []
        self.ends, self.factor, self._fault = QListWidget(), QLineEdit(), Label(tone="error")
        self.ends.setAccessibleName(tr("End states"))
        for tree in (tree for tree in study.all(EventTree) if is_initiated(study, tree)):
            result = tree_result(study, tree.id)
            for state in (state for state in study.all(EndState) if state.id in result.counts):
                amount = "" if result.needs_solving else f"{workspace.number(result.totals[state.id])} {tree.unit}"
                item = QListWidgetItem(f"{excerpt(tree.name, 50)}: {excerpt(state.name, 70)}    {amount}", self.ends)
                item.setCheckState(Qt.CheckState.Checked if (tree.id, state.id) in chosen else Qt.CheckState.Unchecked)
                self._ends.append((tree.id, state.id))
        self.ends.setCurrentRow(0)
        self._factor = next((source.factor for source in self._sources if source.factor), "")
        self.factor.setText(self._factor)
        self.factor.setAccessibleName(tr("Factor"))
        purpose = tr(
            "Tick the end states in which “{consequence}” happens. Their sum gives its current likelihood in the "
            "register, and the workshop's judgement stays beside it.",
            consequence=excerpt(consequence.text, 80),
        )
        unit = risk_matrix(study).info.likelihood_unit or tr("the matrix's unit")
        factor = tr(
            "Factor, where the tree's unit is not “{unit}”. A number or an expression, such as 8760:", unit=unit
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (Label(purpose), self.ends, Label(factor, "muted"), self.factor, self._fault, buttons):
            column.addWidget(widget)
        self._fault.hide()
        self.resize(scaled(620), scaled(420))

    def accept(self) -> None:
        text = clean_text(self.factor.text())
        self._fault.say(fault := point_values(self._study).evaluate(text)[1] if text else "")
        if not fault:
            super().accept()

    def apply(self, edit: Edit) -> None:
        factor = clean_text(self.factor.text())
        ticked = [end for at, end in enumerate(self._ends) if self.ends.item(at).checkState() == Qt.CheckState.Checked]
        for source in self._sources:
            if (source.tree_id, source.end_state_id) not in ticked:
                edit.delete(source)
            elif factor != self._factor:
                edit.update(source, factor=factor)
        known = {(source.tree_id, source.end_state_id) for source in self._sources}
        for tree_id, state_id in (end for end in ticked if end not in known):
            edit.add(LikelihoodSource(0, self._consequence.id, tree_id, state_id, factor=factor))


def choose_sources(parent: QWidget, workspace: Workspace, consequence: Consequence) -> None:
    dialog = SourceDialog(parent, workspace, consequence)
    try:
        if not dialog.ends.count() and not workspace.study.children(consequence, LikelihoodSource):
            raise InputError(tr("No event tree has end states yet. Draw one, or make one from the hazard's bow-tie."))
        if dialog.exec():
            workspace.edit(tr("Choose end states"), dialog.apply)
    finally:
        dialog.deleteLater()
