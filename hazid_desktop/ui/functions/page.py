"""The study's functions: a list, over the chosen one's definition and its plot."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from hazid_desktop.engines.functions.comparing import comparison, drawn_with, fault_of, given_range, stand_ins_of, tried
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.functions import edits
from hazid_desktop.study.functions.records import Curve, DataPoint, Form, Piece, UserFunction
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.functions import tables
from hazid_desktop.ui.functions.charts import function_chart
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.evidence_page import EvidencePage
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Panel
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class FunctionPage(EvidencePage):
    def __init__(self, workspace: Workspace) -> None:
        purpose = tr(
            "Write a rule or a cost once, and call it in any expression, as in cost(N). "
            "A function is one formula, a table of pieces, or a curve fitted to your data."
        )
        super().__init__(workspace, tr("F&unctions"), Invitation(purpose, tr("Add a function")))
        self.functions = RecordTable(workspace, tables.function_spec(self.study))
        self.form, self.curve = Choice(tr("Given by")), Choice(tr("Curve in use"))
        self.fields = {
            name: FormField(workspace, "", partial(self._entry, name)) for name in ("lowest", "highest", "formula")
        }
        self.pieces = RecordTable(workspace, tables.piece_spec(self.study, self._function))
        self.points = RecordTable(workspace, tables.point_spec(self.study, self._function))
        self.trial = FormField(workspace, "", self._trial_entry)
        self.plot_low = FormField(workspace, tr("Plot from"), partial(self._range_entry, 0))
        self.plot_high = FormField(workspace, tr("Plot to"), partial(self._range_entry, 1))
        self.fits = RecordTable(workspace, tables.fit_spec(workspace, self._function), fits_rows=True)
        self.fault, self.findings = Banner(), Label()
        self._curve_box, self._filler, self._said = _titled(self.curve), QWidget(), Panel()
        self._lower = QSplitter(childrenCollapsible=False)
        self._lower.addWidget(self._inputs())
        self._lower.addWidget(self._results())
        self._lower.setSizes([500, 620])
        whole = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole.addWidget(self.functions)
        whole.addWidget(self._lower)
        whole.setSizes([170, 460])
        self.arrange(whole)
        self.set_commands(
            [
                Command(tr("Add &function"), self.functions.add_row, "Ctrl+Shift+A", tr("+ Function")),
                *self.row_commands(self._table),
                None,
                *self.pictures,
            ]
        )
        for table in (self.functions, self.pieces, self.points, self.fits):
            self.add_context_menu(table)
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self.functions.add_row))
        self.functions.selectionModel().currentRowChanged.connect(self._show_function)
        self.form.activated.connect(self._choose)
        self.curve.activated.connect(self._choose)

    def refresh(self) -> None:
        self.functions.refresh()
        self.show_editor(self.functions if self.study.count(UserFunction) else None)
        self._show_function()

    def reveal(self, record: Record) -> None:
        self.functions.select(record.function_id if isinstance(record, Piece | DataPoint) else record.id)
        self.pieces.select(record.id)
        self.points.select(record.id)

    def chosen(self) -> Record | None:
        return self._function()

    def panes(self) -> list[QWidget]:
        if self._function() is None:
            return [self]
        panes = self.functions, self.form, self.fields["formula"], self.pieces, self.points, self.trial, self.fits
        return [pane for pane in panes if not pane.isHidden()]

    def _inputs(self) -> QWidget:
        panel = Panel()
        panel.column.addLayout(_row(_titled(self.form), self._curve_box))
        panel.column.addWidget(self.fields["formula"])
        for table in (self.pieces, self.points):
            table.setMinimumHeight(120)
            panel.column.addWidget(table, 1)
        panel.column.addLayout(_row(self.fields["lowest"], self.fields["highest"]))
        panel.column.addWidget(self.trial)
        panel.column.addWidget(self._filler, 1)
        panel.setMinimumWidth(320)
        return panel

    def _results(self) -> QWidget:
        results = QWidget()
        column, ends = QVBoxLayout(results), _row(self.plot_low, self.plot_high)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        ends.setContentsMargins(12, 10, 12, 8)
        self._said.fill(self.findings)
        column.addWidget(self.fault)
        column.addLayout(ends)
        column.addWidget(self.plot, 1)
        column.addWidget(self._said)
        column.addWidget(self.fits)
        return results

    def _function(self) -> UserFunction | None:
        """On the blank row it is the last one, which has usually just been typed."""
        current = self.functions.current or self.functions.table.row_at(len(self.functions.table.rows) - 1)
        return self.study.find(UserFunction, current.id) if current else None

    def _table(self) -> RecordTable[Any]:
        focused = QApplication.focusWidget()
        if focused and self._lower.isAncestorOf(focused):
            return next((table for table in (self.pieces, self.points) if table.isVisible()), self.functions)
        return self.functions

    def _entry(self, name: str) -> Entry | None:
        if (function := self._function()) is None or (name == "formula" and function.form is not Form.FORMULA):
            return None
        blank = tr("Blank: that of the data") if function.form is Form.FIT else tr("Blank: no limit")
        return record_entry(
            function,
            name,
            tr("Edit function"),
            is_live=True,
            suggest=name_suggestions(self.study, function.argument_names),
            hint=lambda typed: "" if typed or name == "formula" else blank,
        )

    def _trial_entry(self) -> Entry | None:
        def hint(typed: str) -> str:
            if (function := self._function()) is None or not typed.strip() or fault_of(self.study, function):
                return ""
            value, fault = tried(self.study, function, typed)
            mark = STAND_IN_MARK if stand_ins_of(self.study, function) else ""
            return fault or f"= {format_number(value, 6)}{mark}"

        suggest = name_suggestions(self.study)
        return record_entry(self._function(), "tried_at", tr("Try function"), suggest=suggest, hint=hint)

    def _range_entry(self, end: int) -> Entry | None:
        if (function := self._function()) is None:
            return None
        drawn = drawn_with(self.study, function)

        def apply(edit: Edit, text: str) -> None:
            for each in drawn:
                edit.update(each, **{("plot_low", "plot_high")[end]: parse_number(text)})

        return Entry(exact_number(given_range(drawn)[end]), tr("Change the plot's range"), apply)

    def _choose(self) -> None:
        form, curve = self.form.value, self.curve.value
        if (function := self._function()) and isinstance(form, Form):

            def apply(edit: Edit) -> None:
                edits.set_form(edit, edit.update(function, curve=curve), form)

            self.workspace.attempt(lambda: self.workspace.edit(tr("Edit function"), apply))
        self._show_function()

    def _show_function(self) -> None:
        function = self._function()
        form = function.form if function else None
        self._lower.setEnabled(function is not None)
        if function:
            first = function.argument_names[0]
            self.fields["formula"].set_label(tr("Formula of {function}", function=function.label))
            self.fields["lowest"].set_label(tr("Lowest {argument}", argument=first))
            self.fields["highest"].set_label(tr("Highest {argument}", argument=first))
            self.trial.set_label(tr("Try it at {arguments}", arguments=function.arguments))
        super().refresh()
        self.form.offer([(each.label, each) for each in Form], form)
        self.curve.offer([(each.label, each) for each in Curve], function and function.curve)
        for table in (self.pieces, self.points, self.fits):
            table.refresh()
        self.pieces.setVisible(form is Form.PIECES)
        self.points.setVisible(form is Form.FIT)
        self._curve_box.setVisible(form is Form.FIT)
        self.fits.setVisible(form is Form.FIT and bool(self.fits.table.rows))
        self._filler.setVisible(form in (None, Form.FORMULA))
        self.plot.show_chart(function_chart(self.study, function) if function else Chart())
        self.fault.say(fault_of(self.study, function) if function else "")
        findings = comparison(self.study, function.id).findings if function else []
        self.findings.say("\n".join(findings))
        self._said.setVisible(bool(findings))
        self._said.setFixedHeight(min(len(findings) + 1, 6) * self.findings.fontMetrics().lineSpacing() + 24)


def _titled(choice: Choice) -> QWidget:
    box = QWidget()
    column = QVBoxLayout(box)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(2)
    column.addWidget(Label(choice.accessibleName(), "muted", size=0.92))
    column.addWidget(choice)
    return box


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(8)
    for widget in widgets:
        row.addWidget(widget, 1, Qt.AlignmentFlag.AlignTop)
    return row
