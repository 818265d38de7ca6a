"""Accident records, and the rules that turn them into data points."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QWidget

from hazid_desktop.engines.accidents.ladder import Verdict, basis_of, verdicts
from hazid_desktop.engines.accidents.points import Tally
from hazid_desktop.exchange.accident_table import add_usual_rules
from hazid_desktop.study.accidents.records import (
    FLOW_FIELDS,
    SIZES,
    Accident,
    AccidentBasis,
    AccidentCase,
    AccidentComponent,
    Size,
    WordRule,
)
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.accidents import tables
from hazid_desktop.ui.accidents.card import Card
from hazid_desktop.ui.accidents.exposure import Exposure, amount_field
from hazid_desktop.ui.accidents.importing import AccidentTable, import_clipboard, import_file
from hazid_desktop.ui.accidents.review import Review
from hazid_desktop.ui.accidents.sensitivity import Sensitivity
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.widgets.arranging import above, beside, over_fields
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import picture_commands
from hazid_desktop.ui.widgets.table import RecordTable, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace

Tab = IntEnum("Tab", "RECORDS RULES REVIEW POINTS SENSITIVITY", start=0)

_FILTERS: dict[str, Callable[[Verdict], bool]] = {
    "counted": lambda row: row.is_counted,
    "dropped": lambda row: not row.is_kept,
    "bare": lambda row: row.is_kept and not row.is_counted,
    "overridden": lambda row: row.accident.is_overridden,
}


class AccidentPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Accidents"))
        self.filter, self.summary, self.flow_note = Choice(tr("Show")), Label(tone="muted"), Label(tone="caution")
        self.records = AccidentTable(workspace, tables.record_table(self.study, self._shown))
        self.card = Card(workspace, self.records)
        self.rules = RecordTable(workspace, tables.rule_table(self.study))
        self.flows = [
            amount_field(workspace, tr("{size} from (kg/s)", size=size.label), field)
            for size, field in zip(SIZES[1:], FLOW_FIELDS, strict=True)
        ]
        self.review, self.exposure = Review(workspace), Exposure(workspace)
        self.components = RecordTable(workspace, tables.component_table(self.study))
        self.counts: RecordTable[tuple[Tally, tables.Line]] = RecordTable(workspace, tables.count_table(workspace))
        self.sensitivity = Sensitivity(workspace)
        self._tables: list[RecordTable[Any]] = [self.records, self.rules, self.review.table, self.components]
        self._tables.append(self.sensitivity.table)
        self._arrange()
        self.set_commands(self._commands())
        turns = self.tabs.commands(self.turn_to)
        rates = [Command(size.label, partial(self.review.rate, size), applies=self.review.isVisible) for size in Size]
        rates.append(Command(tr("No rating"), partial(self.review.rate, None), applies=self.review.isVisible))
        self.add_submenu(tr("Ra&te"), rates)
        self.add_submenu(tr("Sho&w"), turns)
        for widget in (*self._tables, self.counts, self.sensitivity.plot):
            self.add_context_menu(widget)
        self.tabs.turned.connect(self.refresh)
        self.filter.activated.connect(lambda: workspace.attempt(self.refresh))
        self.records.selectionModel().currentRowChanged.connect(lambda: self.card.refresh())

    def refresh(self) -> None:
        tab, is_begun = Tab(self.tabs.currentIndex()), self._is_begun()
        first = self.exposure.years if tab is Tab.POINTS else self._tables[tab]
        self.turn_stack(self._stack, is_begun, first if is_begun else self.invitation.button)
        if tab is Tab.RECORDS:
            self._show_records()
        elif tab is Tab.RULES:
            self.rules.refresh()
            note = tr("These flow rates are stand-ins, for liquid ammonia at 1 MPa in a 25 mm bore. Type your own.")
            self.flow_note.say(note if basis_of(self.study).has_stand_in_flows else "")
        elif tab is Tab.POINTS:
            for part in (self.exposure, self.components, self.counts):
                part.refresh()
        else:
            (self.review if tab is Tab.REVIEW else self.sensitivity).refresh()
        super().refresh()

    def reveal(self, record: Record) -> None:
        if isinstance(record, Accident):
            is_open = any(
                v.accident.id == record.id and (v.awaits_size or v.lacks_component) for v in verdicts(self.study)
            )
            if self.tabs.currentIndex() == Tab.REVIEW and self.review.table.select(record.id):
                return
            if is_open and not self.records.hasFocus():
                self.turn_to(Tab.REVIEW)
                self.review.settle(record.id)
                return
            self.filter.setCurrentIndex(0)
        tab = {WordRule: Tab.RULES, AccidentComponent: Tab.POINTS, AccidentCase: Tab.SENSITIVITY}.get(type(record))
        if isinstance(record, AccidentBasis):
            tab = Tab.RULES if self.tabs.currentIndex() == Tab.RULES else Tab.POINTS
        self.turn_to(tab or Tab.RECORDS)
        self._tables[tab or Tab.RECORDS].select(record.id)

    def chosen(self) -> Record | None:
        row = self._tables[self.tabs.currentIndex()].current
        return row.accident if isinstance(row, Verdict) else row

    def panes(self) -> list[QWidget]:
        if not self._is_begun():
            return [self.invitation.button]
        by_tab: list[list[QWidget]] = [
            [self.records, self.card, self.filter],
            [self.rules, self.flows[0]],
            [self.review.table, self.review.card, self.review.role],
            [self.exposure, self.components, self.counts],
            [self.sensitivity.table, self.sensitivity.component],
        ]
        return by_tab[self.tabs.currentIndex()]

    def turn_to(self, tab: int) -> None:
        self.tabs.setCurrentIndex(tab)
        self.refresh()
        self.setFocus()

    def add_record(self) -> None:
        self.filter.setCurrentIndex(0)
        self.turn_to(Tab.RECORDS)
        self.records.add_row()

    def _is_begun(self) -> bool:
        return any(map(self.study.count, (AccidentBasis, Accident, WordRule, AccidentComponent, AccidentCase)))

    def _shown(self) -> Sequence[Verdict]:
        """A blank record passes every filter, or it would vanish before it could be typed in."""
        if (passes := _FILTERS.get(str(self.filter.value))) is None:
            return verdicts(self.study)
        return [row for row in verdicts(self.study) if passes(row) or not row.accident.description]

    def _show_records(self) -> None:
        names = (tr("Counted"), tr("Dropped"), tr("Without a component"), tr("Overridden"))
        self.filter.offer([(tr("All records"), ""), *zip(names, _FILTERS, strict=True)], self.filter.value)
        self.records.refresh()
        self.card.refresh()
        kept = [row for row in verdicts(self.study) if row.is_kept]
        n = Counter((row.is_counted, row.awaits_size or row.lacks_component) for row in kept)
        text = tr(
            "Records: {all:,}. Kept: {kept:,}. Counted: {counted:,}. To review: {open:,}.",
            all=self.study.count(Accident),
            kept=len(kept),
            counted=n[True, True] + n[True, False],
            open=n[True, True] + n[False, True],
        )
        note = tr("The records or the exposure are stand-ins.") if basis_of(self.study).stand_in else ""
        self.summary.setText(f"{text} {note}")

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        self.filter.setMinimumContentsLength(16)
        self.flow_note.setContentsMargins(6, 0, 12, 4)
        top = QWidget()
        row = QHBoxLayout(top)
        row.setContentsMargins(12, 6, 12, 6)
        row.addWidget(self.filter)
        row.addWidget(self.summary, 1)
        ladder = tr("A size comes from the hole and bore; else from words; else from the flow; else from the raters.")
        for title, part in (
            (tr("Records"), above((top, 0), (self.records, 1), (self.card, 0))),
            (tr("Rules"), above((over_fields(self.rules, self.flows, ladder), 1), (self.flow_note, 0))),
            (tr("Review"), self.review),
            (tr("Data points"), above((beside((self.exposure, 1), (self.components, 1)), 0), (self.counts, 1))),
            (tr("Sensitivity"), self.sensitivity),
        ):
            self.tabs.add_part(title, part)
        purpose = tr(
            "Turn a table of accident records, in Japanese or English, into leak frequencies by component and size. "
            "Import one, paste one with Ctrl+Shift+V, or type a record with Ctrl+R."
        )
        self.invitation = Invitation(purpose, tr("Import records…"))
        self.invitation.button.clicked.connect(
            lambda: self.workspace.attempt(partial(import_file, self.workspace, self))
        )
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor := above((self.tabs, 0), (self.tabs.parts, 1)))
        editor.setContentsMargins(0, 4, 0, 0)
        self.column.addWidget(self._stack, 1)

    def _next_role(self) -> None:
        if self.review.isVisible():
            self.review.next_role()
        self.turn_to(Tab.REVIEW)

    def _commands(self) -> Commands:
        workspace, is_plotted = self.workspace, self.sensitivity.isVisible
        restore = partial(workspace.edit, tr("Add the bundled rules"), add_usual_rules)
        pictures = picture_commands(workspace, self, self.sensitivity.picture)
        return [
            Command(tr("&Import records…"), lambda: import_file(workspace, self), "Ctrl+I", tr("Import records…")),
            Command(tr("&Paste a table of records"), lambda: import_clipboard(workspace, self), "Ctrl+Shift+V"),
            Command(tr("New &record"), self.add_record, "Ctrl+R"),
            None,
            *row_commands(lambda: self._tables[self.tabs.currentIndex()], self.rules.spec),
            None,
            Command(tr("Add the &bundled rules"), restore),
            Command(tr("&Change rater"), self._next_role, "Ctrl+T"),
            None,
            *(replace(command, applies=is_plotted, button="") for command in pictures),
            *self.sensitivity.strip.commands(),
            None,
        ]
