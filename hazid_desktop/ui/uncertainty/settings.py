"""The trials, the seed and the method, in a row."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.language import tr
from hazid_desktop.study.uncertainty.edits import sampling_of, set_sampling
from hazid_desktop.study.uncertainty.records import Method
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.form import Choice, FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class SamplingFields(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.trials = FormField(workspace, tr("Trials"), partial(self._entry, "trials"))
        self.seed = FormField(workspace, tr("Seed"), partial(self._entry, "seed"))
        self.method = Choice(tr("Method"))
        self.method.setMinimumContentsLength(15)
        self.method.activated.connect(self._choose)
        self.setFocusProxy(self.trials)
        labelled, row = QVBoxLayout(), QHBoxLayout(self)
        labelled.setSpacing(2)
        labelled.addWidget(Label(tr("Method"), "muted", size=0.92))
        labelled.addWidget(self.method)
        labelled.addStretch(1)
        row.setContentsMargins(8, 6, 8, 8)
        row.setSpacing(12)
        for field in (self.trials, self.seed):
            field.setFixedWidth(scaled(130))
            row.addWidget(field, 0, Qt.AlignmentFlag.AlignTop)
        row.addLayout(labelled)
        note = tr(
            "A parameter is drawn once per trial, wherever it is used. "
            "The sampling error is the standard error of the mean: four times the trials halve it."
        )
        row.addWidget(Label(note, "muted", size=0.92), 1, Qt.AlignmentFlag.AlignBottom)

    def refresh(self) -> None:
        self.method.offer([(method.label, method) for method in Method], sampling_of(self._workspace.study).method)

    def _entry(self, field: str) -> Entry:
        def apply(edit: Edit, text: str) -> None:
            if (number := parse_number(text)) is None or not number.is_integer():
                raise InputError(tr("Type a whole number."))
            set_sampling(edit, **{field: int(number)})

        value = getattr(sampling_of(self._workspace.study), field)
        return Entry(f"{value:,}" if field == "trials" else str(value), tr("Change sampling"), apply)

    def _choose(self, index: int) -> None:
        workspace, method = self._workspace, list(Method)[index]
        workspace.attempt(lambda: workspace.edit(tr("Change sampling"), partial(set_sampling, method=method)))
        self.refresh()  # A choice that was refused goes back.
