"""The action tracker."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QWidget

from hazid_desktop.engines.meetings.actions import ActionView, Order, Timing, actions_by_owner, owner_label
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.options.edits import option_from_action
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.record import Record
from hazid_desktop.study.worksheet.cells import set_status
from hazid_desktop.study.worksheet.records import Action, FollowUp, Status
from hazid_desktop.ui.actions.follow_up import FollowUpForm
from hazid_desktop.ui.actions.tables import action_columns, count_spec
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.dialogs import ask_file_to_write, file_stem, show_notes
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.table_model import TableSpec
from hazid_desktop.ui.workspace import Workspace

_COLUMN_ORDERS = {0: Order.NUMBER, 2: Order.OWNER, 3: Order.DUE, 4: Order.STATUS, 7: Order.RISK}
_OUTSTANDING = tuple(status for status in Status if not status.is_finished)


class ActionPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Actions"))
        self.view = ActionView()
        spec: TableSpec[Action] = TableSpec(
            tr("action"),
            lambda: self.view.actions(self.study, clock.today()),
            lambda: action_columns(self.study),
            delete=self._delete,
            open=workspace.reveal_requested.emit,
            empty=tr("No actions to list. Type one beside its hazard in the worksheet, or clear the filter."),
        )
        self.table, self.counts = RecordTable(workspace, spec), RecordTable(workspace, count_spec(self.study))
        self.form = FollowUpForm(workspace, self.chosen)
        self.owner, self.status = Choice(tr("Owner")), Choice(tr("Status"))
        self.timing, self.order = Choice(tr("Due date")), Choice(tr("Order"))
        self.summary = Label(tone="muted", wrap=False)
        self.summary.setMinimumWidth(1)
        self._lower = QSplitter(childrenCollapsible=False)
        self._lay_out()
        self.setFocusProxy(self.table)
        self.set_commands(self._commands())
        self.add_context_menu(self.table)
        self.table.selectionModel().currentRowChanged.connect(self.form.refresh)
        self.table.horizontalHeader().sectionClicked.connect(self._sort_by_column)
        self.counts.chosen.connect(lambda count: self._show(replace(self.view, owner=count.owner)))

    def refresh(self) -> None:
        view, total = self.view, self.study.count(Action)
        owners = {fold(owner): owner for owner in [*filter(None, [view.owner]), *actions_by_owner(self.study)]}
        if view.owner == "":
            owners[""] = ""
        self.owner.offer(
            [(tr("All owners"), None), *((excerpt(owner_label(owner), 60), owner) for owner in owners.values())],
            None if view.owner is None else owners[fold(view.owner)],
        )
        statuses = [(tr("To do"), _OUTSTANDING), *((status.label, (status,)) for status in Status)]
        self.status.offer([(tr("Any status"), None), *statuses], view.statuses)
        self.timing.offer([(tr("Any due date"), None), *((timing.label, timing) for timing in Timing)], view.timing)
        self.order.offer([(order.label, order) for order in Order], view.order)
        for part in (self.table, self.counts, self.form):
            part.refresh()
        self._lower.setVisible(total > 0)
        if self._is_filtered():
            shown = len(self.table.table.rows)
            self.summary.say(tr("Showing {shown:,} of {total:,} actions", shown=shown, total=total), "accent")
        else:
            counts = self.counts.table.rows
            text = tr(
                "Actions: {total:,}    To do: {outstanding:,}    Overdue: {overdue:,}",
                total=total,
                outstanding=sum(count.outstanding for count in counts),
                overdue=sum(count.overdue for count in counts),
            )
            self.summary.say(text, "muted")

    def reveal(self, record: Record) -> None:
        if isinstance(record, Action) and not self.table.select(record.id):
            self._clear_filter()
            self.table.select(record.id)

    def chosen(self) -> Action | None:
        return self.table.current

    def panes(self) -> list[QWidget]:
        return [self.table, self.form, self.counts, self.owner]

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        row.setContentsMargins(8, 4, 8, 6)
        row.setSpacing(6)
        for choice in (self.owner, self.status, self.timing, self.order):
            choice.setMinimumContentsLength(13)
            choice.activated.connect(self._choose)
            row.addWidget(choice)
        row.addSpacing(6)
        row.addWidget(self.summary, 1)
        self._lower.addWidget(self.form)
        self._lower.addWidget(self.counts)
        self._lower.setSizes([scaled(780), scaled(410)])
        down = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        down.addWidget(self.table)
        down.addWidget(self._lower)
        down.setSizes([scaled(390), scaled(200)])
        self.column.addLayout(row)
        self.column.addWidget(down, 1)

    def _commands(self) -> Commands:
        return [
            Command(tr("&Close out"), self._close_out, "Ctrl+K", tr("Close out"), self.chosen),
            Command(
                tr("&Show in the worksheet"),
                lambda: self.workspace.reveal_requested.emit(self.chosen()),
                "Ctrl+Return",
                tr("Show in the worksheet"),
                self.chosen,
            ),
            Command(tr("Control o&ption"), self._to_option, "Ctrl+Shift+A", tr("Control option"), self.chosen),
            *row_commands(lambda: self.table, self.table.spec),
            None,
            Command(tr("&Filter and sort"), self.owner.setFocus, "Ctrl+L"),
            Command(tr("C&lear filter"), self._clear_filter, "Ctrl+Shift+L", tr("Clear filter"), self._is_filtered),
            None,
            Command(tr("A sheet for &each owner…"), lambda: self._export(None), button=tr("A sheet for each owner…")),
            Command(
                tr("A sheet for this &owner…"),
                lambda: self._export(action.owner) if (action := self.chosen()) else None,
                button=tr("A sheet for this owner…"),
                applies=self.chosen,
            ),
        ]

    def _show(self, view: ActionView) -> None:
        if self.workspace.finish_typing():
            self.view = view
        self.refresh()

    def _choose(self) -> None:
        self._show(ActionView(self.owner.value, self.status.value, self.timing.value, self.order.value))  # type: ignore[arg-type]

    def _sort_by_column(self, column: int) -> None:
        if column in _COLUMN_ORDERS:
            self._show(replace(self.view, order=_COLUMN_ORDERS[column]))

    def _is_filtered(self) -> bool:
        return self.view != ActionView(order=self.view.order)

    def _clear_filter(self) -> None:
        self._show(ActionView(order=self.view.order))

    def _close_out(self) -> None:
        """The action stays in sight, whatever the filter, so that the note goes to it and not to the next one."""
        if action := self.chosen():
            if not action.status.is_finished:
                self.workspace.edit(tr("Close action"), lambda edit: set_status(edit, action, Status.CLOSED))
            if not self.table.select(action.id):
                self._show(replace(self.view, statuses=None, timing=None))
                self.table.select(action.id)
            self.form.fields[FollowUp.CLOSE_OUT].setFocus()

    def _delete(self, edit: Edit, action: Action) -> None:
        if names := ", ".join(option.name for option in self.study.users(action, Option)):
            message = tr("These control options lose their action: {names}. Undo brings it back.", names=names)
            QTimer.singleShot(0, self, lambda: self.workspace.said.emit(message))  # After the name of the step.
        edit.delete(action)

    def _to_option(self) -> None:
        """Goes to the action's risk control option, and starts one where it has none."""
        if action := self.chosen():
            option = next(iter(self.study.users(action, Option)), None) or self.workspace.edit(
                tr("Add option"), lambda edit: option_from_action(edit, action)
            )
            self.workspace.reveal_requested.emit(option)

    def _export(self, owner: str | None) -> None:
        from hazid_desktop.exchange.owner_sheets import (
            export_owner_sheets,
        )  # Keeps the spreadsheet writer off start-up.

        if not self.study.count(Action):
            raise InputError(tr("The study has no actions. Type one beside its hazard in the worksheet."))
        source = self.workspace.document.path
        title = tr("Actions by owner") if owner is None else tr("Actions for {owner}", owner=owner_label(owner))
        suggested = source.with_name(f"{source.stem} - {file_stem(title)}.xlsx")
        if answer := ask_file_to_write(self, excerpt(title, 80), suggested, {tr("Excel workbook"): ".xlsx"}):
            path, study, today = answer[0], self.study.snapshot(), clock.today()
            warnings = run_with_progress(
                self, tr("Exporting…"), lambda report: export_owner_sheets(study, path, today, owner, report)
            )
            said = tr("The export was cancelled.") if warnings is None else tr("Exported {path}", path=path)
            self.workspace.said.emit(said)
            show_notes(self, warnings or ())
