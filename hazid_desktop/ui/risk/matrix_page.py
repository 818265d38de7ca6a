"""The matrix editor."""

from functools import partial
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QVBoxLayout

from hazid_desktop.exchange.bundled import MATRICES, matrix_template
from hazid_desktop.study.edit import Step
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk import edits
from hazid_desktop.study.risk.matrix import Risk
from hazid_desktop.study.risk.records import Axis, IndexRule, Matrix, Rank
from hazid_desktop.study.risk.written import apply_scale, off_matrix
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.risk import matrix_tables
from hazid_desktop.ui.risk.carry_dialog import CarryDialog
from hazid_desktop.ui.risk.matrix_grid import MatrixGrid
from hazid_desktop.ui.risk.scale_editor import ScaleDialog
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Page, Panel
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.table_model import TableSpec
from hazid_desktop.ui.workspace import Workspace


class MatrixPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Matrix"))
        study = self.study
        self.notice, self.unplaced = Banner(), Banner()
        self.place_button = self.unplaced.add_button(tr("Place them…"))
        self.place_button.clicked.connect(lambda: workspace.attempt(self._place_written))
        self.grid = MatrixGrid(study, lambda risk: risk.label)
        self.grid.chosen.connect(lambda risk: workspace.attempt(lambda: self._next_rank(risk)))
        self.rule = Choice(tr("Risk index"))
        self.rule.activated.connect(lambda: workspace.attempt(self._set_rule))
        specs: dict[str, TableSpec[Any]] = {
            tr("Likelihood classes, the rarest first"): matrix_tables.levels(study, Axis.LIKELIHOOD),
            tr("Severity classes, the mildest first"): matrix_tables.levels(study, Axis.SEVERITY),
            tr("Ranks, the lowest first"): matrix_tables.ranks(study, self),
            tr("Consequence categories"): matrix_tables.categories(study),
        }
        self.tables = [RecordTable(workspace, spec, fits_rows=True) for spec in specs.values()]
        self.panel = Panel(margin=14)
        self.panel.column.addLayout(self._top())
        self.panel.column.addWidget(self._field(tr("Source and remarks"), "note"))
        self.panel.fill(*(w for title, t in zip(specs, self.tables, strict=True) for w in (Label(title, bold=True), t)))
        self.column.addWidget(self.notice)
        self.column.addWidget(self.unplaced)
        self.column.addWidget(self.panel, 1)
        self.setFocusProxy(self.grid)
        templates = [matrix_template(name) for name in MATRICES]
        self.set_commands(
            [
                *(
                    Command(text := tr("Use {matrix}", matrix=each.info.name), partial(self._use, each), button=text)
                    for each in templates
                ),
                Command(tr("&Place written ratings…"), self._place_written, applies=lambda: off_matrix(study)),
                None,
                *row_commands(lambda: next((table for table in self.tables if table.hasFocus()), None)),
            ]
        )
        for table in self.tables:
            self.add_context_menu(table)
            table.selectionModel().currentChanged.connect(partial(self._follow, table))
        self._readings: dict[int, tuple[int, float | None] | None] = {}
        workspace.changed.connect(self._report)

    def refresh(self) -> None:
        super().refresh()
        rules = [(tr("Likelihood + severity"), IndexRule.SUM), (tr("Likelihood × severity"), IndexRule.PRODUCT)]
        self.rule.offer([*rules, (tr("None"), IndexRule.NONE)], self.study.only(Matrix).index_rule)
        self.grid.restyle()
        count = len(off_matrix(self.study))
        note = plural(count, "{n} rating is only as it was written.", "{n} ratings are only as they were written.")
        self.unplaced.say(note if count else "", is_error=False)
        for table in self.tables:
            table.refresh()

    def reveal(self, record: Record) -> None:
        for table in self.tables:
            if table.select(record.id):
                table.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._readings = edits.readings(self.study)
        self.notice.say("")

    def _top(self) -> QHBoxLayout:
        fields, grid, both = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        fields.addWidget(self._field(tr("Name"), "name"))
        fields.addWidget(self._field(tr("Unit of likelihood"), "likelihood_unit"))
        fields.addWidget(self._field(tr("Unit of severity"), "severity_unit"))
        fields.addWidget(Label(tr("Risk index"), "muted", size=0.92))
        fields.addWidget(self.rule)
        fields.addStretch(1)
        grid.addWidget(Label(tr("Click a cell, or press Space on it, to give it the next rank."), "muted"))
        grid.addWidget(self.grid)
        grid.addStretch(1)
        both.setSpacing(20)
        both.addLayout(grid, 3)
        both.addLayout(fields, 1)
        for layout in (grid, fields):
            layout.setSpacing(5)
        return both

    def _field(self, label: str, name: str) -> FormField:
        return FormField(self.workspace, label, lambda: record_entry(self.study.only(Matrix), name, tr("Edit matrix")))

    def _follow(self, table: RecordTable[Any], *_indices: object) -> None:
        if table.hasFocus():
            point = table.viewport().mapTo(self.panel.widget() or self, table.visualRect(table.currentIndex()).center())
            self.panel.ensureVisible(point.x(), point.y(), 0, 60)

    def _report(self, step: Step) -> None:
        """Says what each change did to the ratings that the workshop has already made."""
        if self.isVisible() and step.name:
            self.notice.say(edits.describe_rereading(self._readings, self.study), is_error=False)
            self._readings = edits.readings(self.study)

    def _next_rank(self, risk: Risk) -> None:
        if ranks := self.study.all(Rank):
            rank = ranks[(ranks.index(risk.rank) + 1) % len(ranks) if risk.rank else 0]
            self.workspace.edit(
                tr("Rank a cell"), lambda e: edits.set_cell_rank(e, risk.likelihood, risk.severity, rank)
            )

    def _set_rule(self) -> None:
        self.workspace.edit(
            tr("Edit matrix"), lambda edit: edit.update(self.study.only(Matrix), index_rule=self.rule.value)
        )

    def _place_written(self) -> None:
        dialog = ScaleDialog(self, self.study)
        is_accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if is_accepted:
            scale, ratings = dialog.editor.scale, off_matrix(self.study)
            self.workspace.edit(tr("Place written ratings"), lambda edit: apply_scale(edit, scale, ratings))

    def _use(self, template: edits.MatrixTemplate) -> None:
        dialog = CarryDialog(self, self.study, template)
        is_accepted = not dialog.choices or dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if is_accepted:
            self.workspace.edit(tr("Replace matrix"), lambda edit: edits.apply_template(edit, template, dialog.carried))
