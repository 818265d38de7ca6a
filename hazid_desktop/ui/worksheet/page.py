"""The worksheet page: the sheet with its header, filter and find bars, and its commands."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QInputDialog

from hazid_desktop.engines.register import Filter, HeatCell
from hazid_desktop.study.edit import Edit, clean_text, index_of
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import LikelihoodSource, Rating, Stage
from hazid_desktop.study.worksheet import columns
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import rating_at, uses_of
from hazid_desktop.study.worksheet.numbering import renumber
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    Cause,
    Consequence,
    CustomValue,
    Hazard,
    Node,
    Part,
    Safeguard,
    SafeguardUse,
    Topic,
)
from hazid_desktop.study.worksheet.topics import recorded_hazards
from hazid_desktop.ui.commands import Command, CommandMenu, Commands, make_actions
from hazid_desktop.ui.meetings.page import start_command
from hazid_desktop.ui.meetings.parking import park_command
from hazid_desktop.ui.presentation.command import drawing_command, presentation_command
from hazid_desktop.ui.risk.source_dialog import choose_sources
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.worksheet.details import WorksheetDetails
from hazid_desktop.ui.worksheet.editing import EditableSheet
from hazid_desktop.ui.worksheet.filter_bar import FilterBar
from hazid_desktop.ui.worksheet.find_bar import FindBar
from hazid_desktop.ui.worksheet.header import ArrangingHeader
from hazid_desktop.ui.worksheet.prompter import Prompter
from hazid_desktop.ui.workspace import Workspace


class WorksheetPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Worksheet"))
        self.view = EditableSheet(workspace)
        self.sheet = self.view.sheet
        self.header, self.filters, self.finder = (
            ArrangingHeader(self.view, workspace),
            FilterBar(self.study),
            FindBar(self.view),
        )
        self.details = self._details = WorksheetDetails(workspace, self.sheet)
        self.prompter = Prompter(self.view)
        for widget in (self.filters, self.prompter, self.header, self.view, self.finder):
            self.column.addWidget(widget)
        self.setFocusProxy(self.view)
        self.set_commands(self._commands())
        self.add_submenu(tr("&Add"), self._add_commands())
        self.add_submenu(tr("&Meeting"), self._meeting_commands())
        self.add_submenu(tr("&Find and filter"), self._find_commands())
        self.add_submenu(tr("&Show ratings"), map(self._stage_command, Stage))
        self.add_context_menu(self.view)
        column_actions = make_actions(self._column_commands(), workspace.attempt, self)
        self.add_context_menu(self.header, lambda: column_actions)
        self.menu_actions.append(CommandMenu(tr("Co&lumns"), self, column_actions).menuAction())
        self.filters.changed.connect(self._apply_filter)
        self.view.moved.connect(self._details.refresh)
        self.view.moved.connect(self.prompter.refresh)
        self.header.rename_requested.connect(lambda: workspace.attempt(self._rename_column))

    def refresh(self) -> None:
        self.view.refresh()
        self.filters.refresh(self.sheet.hidden)
        self._details.refresh()
        self.prompter.refresh()
        super().refresh()

    def reveal(self, record: Record) -> None:
        study, column_id = self.study, None
        if isinstance(record, Safeguard | Action):
            uses = uses_of(study, record)
            record = next((use for use in uses if use.hazard_id == self.sheet.cell.block.key), uses[0])
        elif isinstance(record, Rating):
            beside = study.where(Column, "category_id", record.category_id)
            column_id = next((column.id for column in beside if column.stage is record.stage), None)
            record = study.get(Consequence, record.consequence_id)
        elif isinstance(record, LikelihoodSource):
            record = study.get(Consequence, record.consequence_id)
        elif isinstance(record, CustomValue):
            column_id, record = record.column_id, study.get(Hazard, record.hazard_id)
        if isinstance(record, Part):
            self.sheet.go_to(record, column_id=column_id)
            if isinstance(record, Topic) and not recorded_hazards(study, record):
                self.prompter.go_to(record)
            self.view.restyle()
            self.view.show_cursor()

    def chosen(self) -> Record | None:
        return rating_at(self.study, self.sheet.cell.column, self.sheet.part) or self.sheet.part

    def show_heat_cell(self, heat: HeatCell) -> None:
        self.filters.set_filter(Filter(heat=heat))

    def _commands(self) -> Commands:
        view = self.view

        def has_part() -> object:
            return self.sheet.part

        return [
            *self.prompter.commands(),
            None,
            Command(tr("Rate on the ma&trix…"), view.open_matrix, "Ctrl+R", applies=view.can_rate),
            Command(
                tr("Likelihood from &end states…"),
                self._choose_sources,
                "Ctrl+J",
                applies=lambda: isinstance(self.sheet.part, Consequence),
            ),
            Command(tr("&Open as bow-tie"), self._open_bow_tie, "Ctrl+B", applies=lambda: self.sheet.cell.block.hazard),
            None,
            Command(tr("Du&plicate"), view.duplicate, "Ctrl+D", applies=has_part),
            Command(tr("Move &up"), partial(view.move_by, -1), "Alt+Up", applies=has_part),
            Command(tr("Move do&wn"), partial(view.move_by, 1), "Alt+Down", applies=has_part),
            Command(tr("Unshare: &keep a copy here"), view.unshare, "Ctrl+U", applies=view.is_shared),
            Command(tr("&Delete with all under it"), view.remove, "Ctrl+Del", applies=has_part),
            Command(tr("&Renumber everything"), lambda: self.workspace.edit(tr("Renumber"), renumber)),
            None,
        ]

    def _add_commands(self) -> Commands:
        adders: tuple[tuple[str, str, type[Part]], ...] = (
            (tr("Add &node"), tr("+ Node"), Node),
            (tr("Add &guideword"), tr("+ Guideword"), Topic),
            (tr("Add &hazard"), tr("+ Hazard"), Hazard),
            (tr("Add &cause"), tr("+ Cause"), Cause),
            (tr("Add conse&quence"), tr("+ Consequence"), Consequence),
            (tr("Add &safeguard"), tr("+ Safeguard"), SafeguardUse),
            (tr("Add &action"), tr("+ Action"), ActionUse),
        )
        return [
            Command(tr("Add an&other of these"), self.view.add_sibling, "Ctrl+Return|Ctrl+Enter|Ins"),
            None,
            *(
                Command(text, partial(self.view.add, kind), f"Ctrl+{n}", button)
                for n, (text, button, kind) in enumerate(adders, 1)
            ),
        ]

    def _meeting_commands(self) -> Commands:
        return [
            replace(start_command(self.workspace), button=""),
            park_command(self.workspace, self, lambda: self.sheet.cell.block.node),
            None,
            presentation_command(self.workspace, self, self.view),
            drawing_command(self.workspace, self, self.view),
        ]

    def _find_commands(self) -> Commands:
        finder, filters = self.finder, self.filters
        return [
            Command(tr("&Find and replace…"), finder.open, "Ctrl+F|Ctrl+H", tr("Find")),
            Command(tr("Find ne&xt"), finder.find_next, "F3"),
            Command(tr("Find pre&vious"), partial(finder.find_next, -1), "Shift+F3"),
            None,
            Command(tr("Fil&ter"), filters.setFocus, "Ctrl+L"),
            Command(tr("Cl&ear filter"), filters.clear, "Ctrl+Shift+L", applies=lambda: filters.filter != Filter()),
        ]

    def _choose_sources(self) -> None:
        if isinstance(consequence := self.sheet.part, Consequence):
            choose_sources(self, self.workspace, consequence)

    def _open_bow_tie(self) -> None:
        self.workspace.page_requested.emit("bow_ties", self.sheet.cell.block.hazard)

    def _stage_command(self, stage: Stage) -> Command:
        def is_shown() -> bool:
            return any(column.stage is stage for column in self.sheet.columns)

        def toggle(edit: Edit) -> None:
            hidden, self.sheet.also_shown = is_shown(), None
            for column in self.study.where(Column, "stage", stage):
                columns.set_hidden(edit, column, hidden)

        run = partial(self.workspace.edit, tr("Show or hide ratings"), toggle)
        return Command(tr("Ratings: {stage}", stage=stage.label.lower()), run, "", stage.label, checked=is_shown)

    def _column_commands(self) -> Commands:
        def here() -> Column:
            return self.sheet.cell.column

        def hide() -> None:
            self.workspace.edit(tr("Hide column"), lambda edit: columns.set_hidden(edit, here(), True))

        def delete() -> None:
            self.workspace.edit(tr("Delete column"), lambda edit: columns.delete_column(edit, here()))

        return [
            Command(tr("&Add a column…"), self._add_column),
            Command(tr("&Rename this column…"), self._rename_column),
            Command(tr("&Hide this column"), hide),
            Command(tr("&Delete this column"), delete, applies=lambda: here().content is Content.CUSTOM),
            None,
            Command(tr("&Show and arrange columns"), lambda: self.workspace.reveal_requested.emit(here())),
        ]

    def _add_column(self) -> None:
        title, is_accepted = QInputDialog.getText(self, tr("Add a column"), tr("Title"))
        if is_accepted:
            after = self.sheet.cell.column
            added = self.workspace.edit(
                tr("Add column"), lambda e: columns.add_custom_column(e, clean_text(title), after)
            )
            self.sheet.go(self.sheet.at._replace(column=index_of(self.sheet.columns, added)))
            self.view.show_cursor()

    def _rename_column(self) -> None:
        column = self.sheet.cell.column
        title, is_accepted = QInputDialog.getText(
            self, tr("Rename column"), tr("Title"), text=columns.column_title(self.study, column)
        )
        if is_accepted:
            self.workspace.edit(tr("Rename column"), lambda edit: edit.update(column, title=clean_text(title)))

    def _apply_filter(self) -> None:
        self.workspace.finish_typing()
        wanted = self.filters.filter
        self.sheet.hidden, self.sheet.also_shown = (
            wanted.rejected(self.study),
            wanted.heat.stage if wanted.heat else None,
        )
        self.refresh()
        self.view.show_cursor()
