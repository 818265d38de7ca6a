"""The tables of steps and points, and the form of priors and settings."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout

from hazid_desktop.engines.accidents.points import data_points
from hazid_desktop.engines.leaks.chain import components, step_points
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import Chaining, LeakPoint, LeakStep, size_names, size_of
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.form import Choice, FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


def step_table(study: Study) -> TableSpec[LeakStep]:
    def source(step: LeakStep) -> str:
        if step.source or not step.takes_accidents:
            return step.source
        if any(point.stand_in for point in data_points(study)):
            return tr("The study's accident records, which rest on stand-ins")
        return tr("The study's accident records")

    columns: list[TableColumn[LeakStep]] = [
        attribute(tr("Step"), 190, "name", write=edits.rename_step),
        TableColumn(tr("Points"), 60, lambda step: f"{len(step_points(study, step)):,}", is_number=True),
        flag(tr("Accident records"), 110, lambda step: step.takes_accidents, edits.take_accidents),
        flag(
            tr("Stand-in"), 70, lambda step: step.stand_in, lambda edit, step, is_on: edit.update(step, stand_in=is_on)
        ),
        attribute(tr("Source"), 560, "source", shown=source),
    ]
    return TableSpec(
        tr("step"),
        lambda: study.all(LeakStep),
        lambda: columns,
        add=lambda edit, after: edits.add_step(edit, after=after),
        delete=Edit.delete,
        move=lambda edit, step, index: edit.move(step, study.all(LeakStep), index),
    )


def point_tables(
    workspace: Workspace, step: Callable[[], LeakStep | None]
) -> tuple[TableSpec[LeakPoint], TableSpec[LeakPoint]]:
    """Of a step's own points, and of those that come from the accident records, which are only shown."""
    study = workspace.study

    def add(edit: Edit, after: LeakPoint | None) -> LeakPoint:
        if (chosen := step()) is None:
            raise InputError(tr("Choose a step first."))
        return edits.add_point(edit, chosen, after)

    def from_accidents() -> list[LeakPoint]:
        given = step_points(study, chosen) if (chosen := step()) else ()
        return [LeakPoint(row, component=p.component, fla=p.fla, frequency=p.frequency) for row, p in enumerate(given)]

    def suggest(text: str) -> Sequence[str]:
        return [name for name in components(study) if fold(name).startswith(fold(text))]

    columns: list[TableColumn[LeakPoint]] = [
        attribute(
            tr("Component"), 160, "component", suggest=suggest, fault=lambda p: edits.point_fault(p.component, 1, 1)
        ),
        TableColumn(
            tr("FLA"),
            64,
            lambda point: exact_number(point.fla),
            lambda edit, point, text: edits.set_number(edit, point, "fla", edits.fla_named(text) or parse_number(text)),
            fault=lambda point: edits.fla_fault(point.fla),
            is_number=True,
        ),
        TableColumn(
            tr("Frequency"),
            84,
            lambda point: exact_number(point.frequency),
            lambda edit, point, text: edits.set_number(edit, point, "frequency", parse_number(text)),
            shown=lambda point: workspace.number(point.frequency) if point.frequency else "",
            fault=lambda point: edits.frequency_fault(point.frequency),
            is_number=True,
        ),
        TableColumn(tr("Size"), 84, lambda p: size_names()[size_of(p.fla)] if p.fla and p.fla > 0 else ""),
    ]
    caution = attribute(tr("Caution"), 200, "caution", fault=lambda point: point.caution)

    def own() -> list[LeakPoint]:
        return study.children(chosen, LeakPoint) if (chosen := step()) else []

    return (
        TableSpec(
            tr("point"),
            own,
            lambda: [*columns, *[caution] * any(point.caution for point in own())],
            add=add,
            delete=Edit.delete,
            empty=tr(
                "Type or paste a component, a fractional leak area (FLA) and a frequency per year, "
                "or take points from the library."
            ),
        ),
        TableSpec(
            tr("accident point"),
            from_accidents,
            lambda: [replace(column, write=None) for column in columns],
            empty=tr("The accident records give no points yet. Set them up under Accident records."),
        ),
    )


class Settings(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.fields = {field: self._field(field, label) for field, label in edits.setting_names().items()}
        self.chaining = Choice(tr("Each update starts from"))
        self.chaining.activated.connect(lambda: workspace.attempt(self._choose_chaining))
        fields = [*self.fields.values()]
        priors = tr(
            "The natural logarithm of a frequency scatters about the line: intercept + slope × log10 FLA. Intercept "
            "and slope have normal priors. The variance of each size's scatter has an inverse gamma prior."
        )
        updates = tr(
            "Starting from the whole posterior equals pooling the data. Independent priors, as Kojima and Ono use, "
            "forget how intercept and slope go together, so the order of the steps matters."
        )
        sampler = tr("A fit has converged when every R-hat is under 1.1, with at least 400 effective draws.")
        for title, text, widgets in (
            (tr("Priors of the first step"), priors, fields[:6]),
            (tr("Each update starts from"), updates, [self.chaining]),
            (tr("Sampler"), sampler, fields[6:]),
        ):
            self.column.addWidget(Label(title, bold=True))
            self.column.addWidget(Label(text, "muted"))
            self.column.addLayout(grid := QGridLayout())
            for at in range(6):
                grid.setColumnStretch(at, 1)
            for at, widget in enumerate(widgets):
                grid.addWidget(widget, 0, at, 1, 3 if widget is self.chaining else 1, Qt.AlignmentFlag.AlignTop)
            self.column.addSpacing(12)
        self.column.addStretch(1)
        self.setFocusProxy(fields[0])

    def refresh(self) -> None:
        self.chaining.offer([(form.label, form) for form in Chaining], edits.model_of(self._workspace.study).chaining)

    def _field(self, field: str, label: str) -> FormField:
        def entry() -> Entry:
            text = exact_number(getattr(edits.model_of(self._workspace.study), field))
            step = tr("Edit leak model")
            return Entry(text, step, lambda edit, typed: edits.set_model(edit, **{field: parse_number(typed)}))

        return FormField(self._workspace, label, entry)

    def _choose_chaining(self) -> None:
        form = self.chaining.value
        self._workspace.edit(tr("Edit leak model"), lambda edit: edits.set_model(edit, chaining=form))
