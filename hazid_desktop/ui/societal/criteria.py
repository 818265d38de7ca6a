"""Where the limits of individual risk and the ALARP borders are set."""

from typing import Any

from PySide6.QtWidgets import QCheckBox

from hazid_desktop.engines.societal.readings import LIMITS, METHOD_FIELDS
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.language import tr
from hazid_desktop.study.societal import edits
from hazid_desktop.study.societal.records import BorderMethod, Shape
from hazid_desktop.ui.societal import results, tables
from hazid_desktop.ui.widgets.arranging import beside
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace


class CriteriaPanel(Panel):
    def __init__(self, workspace: Workspace, risk: tables.Risk) -> None:
        super().__init__(8)
        self._workspace, self._study = workspace, workspace.study
        self.method, self.shape = Choice(tr("ALARP borders")), Choice(tr("Groups of Kaneko's method"))
        self.is_new = QCheckBox(tr("A new ship: the usual limits of the intolerable are a tenth"))
        self.tables: list[RecordTable[Any]] = [
            RecordTable(workspace, spec, fits_rows=True)
            for spec in list[Any](
                (
                    tables.criteria_table(workspace, tr("F-N borders"), self._fields),
                    tables.kaneko_table(self._study),
                    results.fitted_table(workspace, risk),
                    tables.criteria_table(workspace, tr("Individual risk per year"), lambda: LIMITS),
                )
            )
        ]
        self.fields, self.given, self.fitted, self.limits = self.tables
        choices = beside((Label(tr("ALARP borders"), bold=True, wrap=False), 0), (self.method, 1), (self.shape, 1))
        self.fill(choices, *self.tables, self.is_new)
        self.setFocusProxy(self.method)
        self.method.activated.connect(lambda: self._set(tr("Choose the borders"), method=self.method.value))
        self.shape.activated.connect(self._set_shape)
        self.is_new.clicked.connect(lambda on: self._set(tr("Set the limits"), is_new=on))

    def refresh(self) -> None:
        criteria, histories = edits.criteria_of(self._study), self._study.all(AccidentHistory)
        self.method.offer([(method.label, method) for method in BorderMethod], criteria.method)
        fits: list[tuple[str, object]] = [(tr("Fitted to “{name}”", name=each.label), each.id) for each in histories]
        chosen: object = criteria.shape
        if criteria.shape is Shape.HISTORY:
            chosen = next((each.id for each in histories if criteria.history_id in (None, each.id)), Shape.HISTORY)
            fits += [(Shape.HISTORY.label, Shape.HISTORY)] * (chosen is Shape.HISTORY)
        self.shape.offer([(Shape.MODEL.label, Shape.MODEL), *fits, (Shape.GIVEN.label, Shape.GIVEN)], chosen)
        is_kaneko = criteria.method is BorderMethod.KANEKO
        self.shape.setVisible(is_kaneko)
        self.fields.setVisible(bool(self._fields()))
        self.given.setVisible(is_kaneko and criteria.shape is Shape.GIVEN)
        self.fitted.setVisible(is_kaneko and criteria.shape is not Shape.GIVEN)
        self.is_new.setChecked(criteria.is_new)

    def _fields(self) -> tuple[str, ...]:
        return METHOD_FIELDS.get(edits.criteria_of(self._study).method, ())

    def _set_shape(self) -> None:
        value = self.shape.value
        changes = {"shape": value} if isinstance(value, Shape) else {"shape": Shape.HISTORY, "history_id": value}
        self._set(tr("Choose the borders"), **changes)

    def _set(self, step: str, **changes: Any) -> None:
        self._workspace.attempt(lambda: self._workspace.edit(step, lambda edit: edits.set_criteria(edit, **changes)))
        self.refresh()
