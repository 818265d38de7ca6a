"""Risk from accident history: a list of histories, over the chosen one's accidents, results and comparison."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QSplitter, QStackedWidget, QWidget

from hazid_desktop.engines.casualties.checks import history_faults
from hazid_desktop.engines.casualties.groups import grouping, question
from hazid_desktop.engines.casualties.history import row_faults
from hazid_desktop.engines.casualties.reading import ships_of
from hazid_desktop.study.casualties.records import AccidentHistory, Block, FleetList, GroupExposure
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.casualties import importing, tables
from hazid_desktop.ui.casualties.parts import AccidentsPart, ComparisonPart, FleetsPart, Part, ResultsPart
from hazid_desktop.ui.casualties.rows_table import RowsTable
from hazid_desktop.ui.commands import Command, make_actions
from hazid_desktop.ui.widgets.arranging import above
from hazid_desktop.ui.widgets.labels import Banner
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

_MOST_FAULTS = 2


class CasualtyPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Hi&story"))
        purpose = tr(
            "Find the risk that past accidents show: their frequency, the potential loss of life (PLL) and the F-N "
            "curve, with confidence limits. Import a table with a row for each accident, or type one. "
            "Then give the exposure, or derive it from a fleet list."
        )
        self.invitation = Invitation(purpose, tr("Add a history"))
        self.histories, self.fault = RecordTable(workspace, tables.history_spec(workspace)), Banner()
        self.accidents, self.results = AccidentsPart(workspace, self._history), ResultsPart(workspace, self._history)
        self.comparison, self.fleets = ComparisonPart(workspace, self._history), FleetsPart(workspace, self._history)
        self._parts: list[Part] = [self.accidents, self.results, self.comparison, self.fleets]
        self.tabs, self._stack = PartTabs(workspace), QStackedWidget()
        self._arrange()
        self._add_commands()
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self._add_history))
        for table in (self.histories, self.fleets.fleets):
            table.selectionModel().currentRowChanged.connect(self._show_part)
        self.tabs.turned.connect(self._show_part)

    @property
    def part(self) -> Part:
        return self._parts[self.tabs.parts.currentIndex()]

    def refresh(self) -> None:
        self.histories.refresh()
        is_begun = bool(self.study.count(AccidentHistory) or self.study.count(FleetList))
        self.turn_stack(self._stack, is_begun, self.histories if is_begun else self.invitation.button)
        self._show_part()

    def reveal(self, record: Record) -> None:
        key = record.listing_id if isinstance(record, Block) else record.id
        if self.study.find(FleetList, key):
            self.turn_to(self.fleets)
            self.fleets.fleets.select(key)
        else:
            self.histories.select(record.history_id if isinstance(record, GroupExposure) else key)
            self.turn_to(self.results if isinstance(record, GroupExposure) else self.accidents)

    def chosen(self) -> Record | None:
        return self.fleets.fleet() if self.part is self.fleets else self._history()

    def panes(self) -> list[QWidget]:
        parts = [pane for pane in self.part.panes if pane.isEnabled()]
        return [self.histories, *parts] if self._stack.currentIndex() else [self]

    def turn_to(self, part: Part) -> None:
        self.tabs.setCurrentIndex(self._parts.index(part))
        part.panes[0].setFocus()

    def _arrange(self) -> None:
        self.tabs.setDrawBase(False)
        for title, part in zip(
            (tr("Accidents"), tr("Results"), tr("Comparison"), tr("Fleet lists")), self._parts, strict=True
        ):
            self.tabs.add_part(title, part)
        whole = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole.addWidget(self.histories)
        whole.addWidget(above((self.tabs, 0), (self.fault, 0), (self.tabs.parts, 1)))
        whole.setSizes([100, 542])
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(whole)
        self.column.addWidget(self._stack, 1)

    def _add_commands(self) -> None:
        def has_rows() -> bool:
            return self.part in (self.accidents, self.fleets) and self._rows().listing() is not None

        def in_own_column() -> bool:
            return has_rows() and bool(self._rows().other_column)

        add, delete, up, down = row_commands(self._table)
        pictures = picture_commands(self.workspace, self, self._picture)
        self.set_commands(
            [
                Command(tr("Add &history"), self._add_history, "Ctrl+Shift+A", tr("+ History")),
                Command(tr("&Import accidents…"), self._import_accidents, "Ctrl+I", tr("Import accidents…")),
                Command(tr("Import a &fleet list…"), self._import_fleet, "Ctrl+L", tr("Import fleet list…")),
                Command(tr("&Paste a table at the end"), self._paste, "Ctrl+Shift+V", applies=has_rows),
                None,
                add,
                replace(delete, run=lambda: self._table().delete_rows()),  # `RowsTable` has its own.
                replace(up, text=tr("&Move up"), button=""),
                replace(down, button=""),
                None,
                Command(tr("Add a &column…"), lambda: self._rows().add_column(), "Ctrl+T", tr("+ Column…"), has_rows),
                Command(tr("&Rename the column…"), lambda: self._rows().rename_column(), applies=in_own_column),
                Command(tr("De&lete the column"), lambda: self._rows().delete_column(), applies=in_own_column),
                None,
                *(
                    Command(self.tabs.tabText(at), partial(self.turn_to, part), f"Ctrl+{at + 1}")
                    for at, part in enumerate(self._parts)
                ),
                None,
                *pictures,
            ]
        )
        offered = make_actions([Command(c.text, c.run) for c in pictures], self.workspace.attempt, self)
        for plot in (self.results.plot, self.comparison.plot):
            self.add_context_menu(plot, lambda: offered)
        for table in self.findChildren(RecordTable):
            self.add_context_menu(table)

    def _history(self) -> AccidentHistory | None:
        return self.study.find(AccidentHistory, current.id) if (current := self.histories.current) else None

    def _rows(self) -> RowsTable:
        return self.fleets.rows if self.part is self.fleets else self.accidents.rows

    def _table(self) -> RecordTable[Any]:
        focused = QApplication.focusWidget() or self
        every = (table for table in self.part.findChildren(RecordTable) if table.isAncestorOf(focused))
        is_in_form = self.accidents.isAncestorOf(focused)
        return next(every, self.accidents.rows if is_in_form else self.histories)

    def _picture(self) -> Picture | None:
        part = self.part
        return (
            part.plot.picture() if isinstance(part, ResultsPart | ComparisonPart) and part.plot.chart.series else None
        )

    def _add_history(self) -> None:
        self.turn_to(self.accidents)
        self.histories.add_row()

    def _import_accidents(self) -> None:
        if added := importing.import_file(self.workspace, self, AccidentHistory, self._history()):
            self.reveal(added)

    def _import_fleet(self) -> None:
        history, empty = self._history(), self.fleets.fleet() if self.part is self.fleets else None
        if added := importing.import_file(self.workspace, self, FleetList, empty, history):
            self.reveal(added)

    def _paste(self) -> None:
        if listing := self._rows().listing():
            importing.paste_rows(self.workspace, self, listing)

    def _show_part(self) -> None:
        history, part = self._history(), self.part
        part.setEnabled(history is not None or part is self.fleets)
        super().refresh()
        part.refresh()
        if part is self.fleets:
            faults = row_faults(fleet, ships_of(self.study, fleet).faults) if (fleet := self.fleets.fleet()) else []
        else:
            faults = history_faults(self.study, history) if history else []
        if not faults and history and part is self.results and grouping(self.study, history.id).is_asking:
            self.fault.say(question(history), is_error=False)
        else:
            self.fault.say("\n".join(map(str, faults[:_MOST_FAULTS])))
