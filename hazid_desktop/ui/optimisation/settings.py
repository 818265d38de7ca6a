"""An optimisation's name, objective, seed and effort."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.language import tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.optimisation import edits
from hazid_desktop.study.optimisation.records import Goal, Measure, Statistic
from hazid_desktop.study.options.records import Option
from hazid_desktop.ui.optimisation.tables import Chosen
from hazid_desktop.ui.widgets.expression_help import name_suggestions
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_SHOWN_FOR = {
    "option_id": (Goal.OPTION,),
    "simulation_id": (Goal.FLEET,),
    "statistic": (Goal.FLEET,),
    "measure": (Goal.OPTION, Goal.FLEET),
}


class Settings(QWidget):
    def __init__(self, workspace: Workspace, chosen: Chosen) -> None:
        super().__init__()
        self._workspace, self._chosen = workspace, chosen
        self.choices: dict[str, Choice] = {}
        self._boxes: dict[str, QWidget] = {}
        self.name = FormField(workspace, tr("Name"), self._name_entry)
        self.seed = FormField(workspace, tr("Seed"), partial(self._count_entry, "seed"))
        self.effort = FormField(workspace, tr("Effort: most points to try"), partial(self._count_entry, "effort"))
        self.trials = FormField(workspace, tr("Trials for each point"), partial(self._count_entry, "trials"))
        self.formula = FormField(workspace, tr("Expression"), self._formula_entry)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 6, 8, 8)
        column.addLayout(_row([(self.name, 6), (self.seed, 2), (self.effort, 3), (self.trials, 3)]))
        objective = [
            (self._choice("maximises", tr("Aim")), 0),
            (self._choice("goal", tr("Objective")), 3),
            (self.formula, 9),
            (self._choice("option_id", tr("Option")), 6),
            (self._choice("simulation_id", tr("Simulation")), 6),
            (self._choice("statistic", tr("Statistic")), 2),
            (self._choice("measure", tr("Measure")), 0),
        ]
        column.addLayout(_row(objective))
        self.setFocusProxy(self.name)

    def refresh(self) -> None:
        if (optimisation := self._chosen()) is None:
            return
        study, unchosen = self._workspace.study, (tr("Choose…"), None)
        offers: dict[str, list[tuple[str, object]]] = {
            "maximises": [(tr("Minimise"), False), (tr("Maximise"), True)],
            "goal": [(goal.label, goal) for goal in Goal],
            "option_id": [unchosen, *((option.name, option.id) for option in study.all(Option))],
            "simulation_id": [unchosen, *((each.name, each.id) for each in study.all(Simulation))],
            "statistic": [(statistic.label, statistic) for statistic in Statistic],
            "measure": [(measure.label, measure) for measure in Measure],
        }
        for field, choice in self.choices.items():
            choice.offer(offers[field], getattr(optimisation, field))
            self._boxes[field].setVisible(optimisation.goal in _SHOWN_FOR.get(field, tuple(Goal)))

    def _choice(self, field: str, label: str) -> QWidget:
        choice, box = self.choices.setdefault(field, Choice(label)), self._boxes.setdefault(field, QWidget())
        choice.setMinimumContentsLength(6)
        choice.activated.connect(partial(self._choose, field))
        column = QVBoxLayout(box)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(Label(label, "muted", size=0.92))
        column.addWidget(choice)
        return box

    def _choose(self, field: str, _index: int) -> None:
        if optimisation := self._chosen():
            values, step = {field: self.choices[field].value}, tr("Change the objective")
            self._workspace.attempt(lambda: self._workspace.edit(step, lambda e: e.update(optimisation, **values)))
        self.refresh()

    def _name_entry(self) -> Entry | None:
        if (chosen := self._chosen()) is None:
            return None
        return Entry(chosen.name, tr("Rename optimisation"), lambda e, text: rename_uniquely(e, chosen, text))

    def _count_entry(self, field: str) -> Entry | None:
        if (chosen := self._chosen()) is None or (field == "trials" and chosen.goal is not Goal.FLEET):
            return None
        text, step = str(getattr(chosen, field)), tr("Change the search")
        return Entry(text, step, lambda edit, typed: edits.set_count(edit, chosen, typed, field))

    def _formula_entry(self) -> Entry | None:
        if (chosen := self._chosen()) is None or chosen.goal is not Goal.EXPRESSION:
            return None
        suggest = name_suggestions(self._workspace.study)
        return record_entry(chosen, "formula", tr("Change the objective"), suggest=suggest)


def _row(parts: Sequence[tuple[QWidget, int]]) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(10)
    for widget, stretch in parts:
        row.addWidget(widget, stretch, Qt.AlignmentFlag.AlignTop)
    return row
