"""The fields of the chosen option, and the criteria that all are judged by."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.engines.options.checks import read_option, term_label
from hazid_desktop.engines.options.wording import money_text
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.options import edits
from hazid_desktop.study.options.records import TERMS, Option
from hazid_desktop.study.worksheet.records import Action
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.evidence_page import FieldTick
from hazid_desktop.ui.widgets.expression_help import name_suggestions
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_LOST = "lost"
_TOP = Qt.AlignmentFlag.AlignTop


class OptionForm(Panel):
    def __init__(self, workspace: Workspace, chosen: Callable[[], Option | None]) -> None:
        super().__init__(8)
        self._workspace, self._study, self._chosen = workspace, workspace.study, chosen
        self.fields = {field: FormField(workspace, term_label(field), partial(self._term, field)) for field in TERMS}
        self.against, self.action = Choice(tr("Compared against")), Choice(tr("Worksheet action"))
        self.fields["groups"] = FormField(workspace, tr("Excludes others in group"), partial(self._text, "groups"))
        self.fields["description"] = FormField(workspace, tr("Description"), partial(self._text, "description"))
        self.stand_in = FieldTick(workspace, tr("Its numbers are stand-ins"), "stand_in", chosen)
        grid = QGridLayout()
        terms = ("initial_cost", "yearly_cost", "life", "initial_benefit", "yearly_benefit", "discount_rate")
        cells = [*(self.fields[field] for field in terms), *map(_labelled, (self.against, self.action))]
        for at, widget in enumerate([*cells, self.fields["groups"]]):
            grid.addWidget(widget, *divmod(at, 3), _TOP)
        grid.addWidget(self.fields["description"], 3, 0, 1, 3)
        grid.addWidget(self.stand_in, 4, 0, 1, 3)
        for column in range(3):
            grid.setColumnStretch(column, 1)
        self.column.addLayout(grid)
        self.column.addStretch(1)
        self.against.activated.connect(lambda: self._link(tr("Compare option"), self.against, edits.compare_against))
        self.action.activated.connect(lambda: self._link(tr("Link action"), self.action, edits.link_action))

    def refresh(self) -> None:
        option, study = self._chosen() or Option(), self._study
        self.widget().setVisible(bool(option.id))  # type: ignore[union-attr]
        others = [(excerpt(other.name, 60), other.id) for other in study.all(Option) if other.id != option.id]
        _offer(self.against, tr("The base"), others, option.against_id, option.against_name)
        actions = [(edits.action_name(action), action.id) for action in study.all(Action)]
        _offer(self.action, tr("None"), actions, option.action_id, option.action_name)
        for field in self.fields.values():
            field.refresh()
        self.stand_in.refresh()

    def _text(self, field: str) -> Entry | None:
        return record_entry(self._chosen(), field, tr("Edit option"))

    def _term(self, field: str) -> Entry | None:
        option = self._chosen()

        def hint(typed: str) -> str:
            if option is None or not self._study.find(Option, option.id):
                return ""
            value, fault = read_option(self._study, option.id).terms[field]
            return fault or (f"= {money_text(value)}" if names_in(typed) else "")

        suggest = name_suggestions(self._study)
        return record_entry(option, field, tr("Edit option"), is_live=True, suggest=suggest, hint=hint)

    def _link(self, step: str, choice: Choice, link: Callable[..., None]) -> None:
        if (option := self._chosen()) and (key := choice.value) != _LOST:
            other = self._study.locate(key if isinstance(key, int) else None)
            self._workspace.attempt(lambda: self._workspace.edit(step, lambda edit: link(edit, option, other)))
        self.refresh()


class CriteriaForm(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._study = workspace.study
        self.threshold = FormField(
            workspace, tr("Threshold per fatality"), partial(self._entry, "threshold", edits.read_threshold)
        )
        self.budget = FormField(workspace, tr("Budget"), partial(self._entry, "budget", edits.read_budget))
        self.currency = FormField(workspace, tr("Currency"), partial(self._entry, "currency", str))
        self.threshold.setToolTip(tr("3, 4 and 8 million US$ are in use."))
        self.summary = Label(tone="muted", size=0.92)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 4, 8, 6)
        for field, width in ((self.threshold, 150), (self.budget, 130), (self.currency, 70)):
            field.setFixedWidth(scaled(width))
            row.addWidget(field, 0, _TOP)
        row.addSpacing(8)
        row.addWidget(self.summary, 1)
        self.setFocusProxy(self.threshold)

    def _entry(self, field: str, read: Callable[[str], object]) -> Entry:
        value = getattr(edits.criteria_of(self._study), field)
        if not isinstance(value, str):
            value = (
                f"{value:,.0f}" if value is not None and value == int(value) and value < 1e15 else exact_number(value)
            )
        return Entry(value, tr("Edit criteria"), lambda edit, text: edits.set_criteria(edit, **{field: read(text)}))


def _offer(choice: Choice, nothing: str, others: list[tuple[str, int]], key: int | None, name: str) -> None:
    lost = [(tr("Deleted: {name}", name=name), _LOST)] if name and not key else []
    choice.offer([*lost, (nothing, None), *others], _LOST if lost else key)


def _labelled(choice: Choice) -> QWidget:
    whole = QWidget()
    column = QVBoxLayout(whole)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(2)
    column.addWidget(Label(choice.accessibleName(), "muted", size=0.92))
    column.addWidget(choice)
    return whole
