"""Why one record is kept and has its component and size, and the means to override each."""

from functools import partial

from PySide6.QtWidgets import QGridLayout, QWidget

from hazid_desktop.engines.accidents import grounds
from hazid_desktop.engines.accidents.ladder import Verdict
from hazid_desktop.study.accidents.records import Accident, AccidentComponent, Size
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class Card(QWidget):
    def __init__(self, workspace: Workspace, table: RecordTable[Verdict]) -> None:
        super().__init__()
        self._workspace, self._table = workspace, table
        names = {"set_kept": tr("Keep or drop"), "set_component_id": tr("Component"), "set_size": tr("Size")}
        self.choices = {field: Choice(name) for field, name in names.items()}
        self.grounds = {field: Label() for field in names}
        self.reason = FormField(workspace, tr("Reason for the override"), self._reason)
        self._other = Label(tone="muted", size=0.92)
        self.setFocusProxy(self.choices["set_kept"])
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 12, 8)
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(4)
        for row, (field, name) in enumerate(names.items()):
            self.choices[field].setMinimumContentsLength(20)
            self.choices[field].activated.connect(partial(self._chosen, field))
            grid.addWidget(Label(name, "muted", wrap=False), row, 0)
            grid.addWidget(self.choices[field], row, 1)
            grid.addWidget(self.grounds[field], row, 2)
        grid.addWidget(self.reason, 0, 3, 3, 1)
        grid.addWidget(self._other, 3, 0, 1, 4)
        grid.setColumnStretch(2, 3)
        grid.setColumnStretch(3, 2)

    def refresh(self) -> None:
        verdict, study = self._table.current, self._workspace.study
        self.setEnabled(verdict is not None)
        self.reason.refresh()
        accident = verdict.accident if verdict else Accident()
        found: tuple[str, ...] = ("", "", "")
        if verdict:
            size = verdict.size.label if verdict.is_kept else ""
            found = (
                tr("Keep") if verdict.is_kept else tr("Drop"),
                grounds.component_name(study, verdict.component_id),
                size,
            )
        offers: tuple[list[tuple[str, object]], ...] = (
            [(tr("Keep"), True), (tr("Drop"), False)],
            [(one.name, one.id) for one in study.all(AccidentComponent)],
            [(size.label, size) for size in Size],
        )
        whys = (grounds.why_kept, grounds.why_component, grounds.why_size)
        for (field, choice), result, options, why in zip(self.choices.items(), found, offers, whys, strict=True):
            chosen = getattr(accident, field)
            ruled = tr("By the rules: {result}", result=result) if result and chosen is None else tr("By the rules")
            choice.offer([(ruled, None), *options], chosen)
            self.grounds[field].setText(why(study, verdict) if verdict else "")
        self._other.say(excerpt(" · ".join(accident.other.splitlines()), 300))
        self._other.setToolTip(tip(accident.other))

    def override(self, field: str, value: object) -> None:
        if verdict := self._table.current:
            after = self._workspace.edit(tr("Override"), lambda edit: edit.update(verdict.accident, **{field: value}))
            if after.is_overridden and not after.reason:
                self._workspace.said.emit(tr("Type the reason for the override."))

    def _chosen(self, field: str, _index: int) -> None:
        self._workspace.attempt(partial(self.override, field, self.choices[field].value))
        self.refresh()

    def _reason(self) -> Entry | None:
        verdict = self._table.current
        if verdict is None or not (verdict.accident.is_overridden or verdict.accident.reason):
            return None
        return record_entry(verdict.accident, "reason", tr("Give the reason"), done=lambda _: self._table.setFocus())
