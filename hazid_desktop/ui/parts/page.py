"""The parts count: sections and their lines, over the frequencies that they give."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.parts import sums
from hazid_desktop.engines.parts.results import start_tree
from hazid_desktop.exchange.parts_library import take_ignition
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import edits
from hazid_desktop.study.parts.records import CountYield, Origin, PartRate, PartsCount, PartsLine, PartSource
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.parts import picker, tables
from hazid_desktop.ui.parts.charts import count_chart
from hazid_desktop.ui.widgets.arranging import beside
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import picture_commands, without_mnemonics
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last, row_commands
from hazid_desktop.ui.widgets.tabs import PartTabs
from hazid_desktop.ui.workspace import Workspace


class PartsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Parts count"))
        self.counts = RecordTable(workspace, tables.count_table(workspace, self._count))
        self.lines = RecordTable(workspace, tables.line_table(workspace, self._count, self._pick))
        self.results = RecordTable(workspace, tables.result_table(workspace, self._count))
        self.rates = RecordTable(workspace, tables.rate_table(workspace, self._line))
        self._tables: list[RecordTable[Any]] = [self.counts, self.lines, self.results, self.rates]
        self.plot, self.credit, self.note = Plot(), Label(size=0.92), Label(size=0.92)
        self._arrange()
        self.set_commands(self._commands())
        for widget in (self.plot, *self._tables):
            self.add_context_menu(widget)
        self.counts.selectionModel().currentRowChanged.connect(self._show_count)
        self.lines.selectionModel().currentRowChanged.connect(self._show_line)
        self.tabs.turned.connect(self._show_line)

    def refresh(self) -> None:
        super().refresh()
        has_counts = bool(self.study.count(PartsCount))
        self.turn_stack(self._stack, has_counts, self.lines if has_counts else self.invitation.button)
        self.counts.refresh()
        self._show_count()

    def reveal(self, record: Record) -> None:
        self.refresh()
        if isinstance(record, PartRate | PartSource):
            source_id = record.source_id if isinstance(record, PartRate) else record.id
            record = next(iter(self.study.where(PartsLine, "source_id", source_id)), record)
            self.tabs.setCurrentIndex(1)
        self.counts.select(record.count_id if isinstance(record, PartsLine | CountYield) else record.id)
        self.lines.select(record.id)
        if isinstance(record, CountYield):
            self.turn_to(0)
            self.results.select(record.size)

    def chosen(self) -> Record | None:
        if self.rates.hasFocus() and self.rates.current:
            return self.study.find(Parameter, self.rates.current.variable_id)
        if (
            self.results.hasFocus()
            and self.results.current
            and (one := edits.yield_of(self.study, *self.results.current))
        ):
            return self.study.find(Parameter, one.parameter_id)
        return self._count() if self.counts.hasFocus() else self._line() or self._count()

    def panes(self) -> list[QWidget]:
        return [*self._tables] if self.study.count(PartsCount) else [self.invitation.button]

    def turn_to(self, tab: int) -> None:
        self.tabs.setCurrentIndex(tab)
        (self.results, self.rates)[tab].setFocus()

    def add_count(self) -> None:
        self.reveal(count := self.workspace.edit(tr("Add section"), edits.add_count))
        self.counts.setFocus()
        self.counts.select(count.id, 0)

    def _arrange(self) -> None:
        self.tabs, self._stack = PartTabs(self.workspace), QStackedWidget()
        for title, table in ((tr("Leaks per year"), self.results), (tr("Per part"), self.rates)):
            self.tabs.add_part(title, table)
        purpose = tr(
            "A parts count adds up the flanges, valves and metres of pipe in a section that can be isolated. "
            "It gives that section's leak frequency by size, from published data, your own fit or typed numbers."
        )
        self.invitation, editor = Invitation(purpose, tr("Add a section")), QWidget()
        self.invitation.button.clicked.connect(lambda: self.workspace.attempt(self.add_count))
        left, column = QVBoxLayout(results := QWidget()), QVBoxLayout(editor)
        for widget in (self.tabs, self.tabs.parts, self.note):
            left.addWidget(widget, widget is self.tabs.parts)
        for layout in (left, column):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
        column.addWidget(beside((self.counts, 1), (self.lines, 3)), 4)
        column.addWidget(self.credit)
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)  # Or it crowds out the lines.
        column.addWidget(beside((results, 11), (self.plot, 9)), 5)
        for label in (self.credit, self.note):
            label.setContentsMargins(8, 4, 8, 6)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(editor)
        self.column.addWidget(self._stack, 1)

    def _count(self) -> PartsCount | None:
        return chosen_or_last(self.counts)

    def _line(self) -> PartsLine | None:
        return chosen_or_last(self.lines)

    def _show_count(self) -> None:
        self.counts.viewport().update()
        self.lines.refresh()
        self.results.refresh()
        self.plot.show_chart(count_chart(self.study, count) if (count := self._count()) else Chart())
        self._show_line()

    def _show_line(self) -> None:
        self.rates.refresh()
        count, line = self._count(), self._line()
        source = self.study.find(PartSource, line.source_id) if line else None
        words = []
        if source:
            words = [source.credit and tr("Credit: {credit}.", credit=source.credit), source.caution]
            if source.origin is not Origin.TYPED and not all(
                r.parameter_id for r in edits.rates_of(self.study, source)
            ):
                words.append(tr("Some sizes are typed over. Clear one under “Per part” to get it back."))
        self.credit.say(" ".join(filter(None, words)), "error" if source and source.caution else "muted")
        if (
            count
            and self.study.children(count, PartsLine)
            and (fault := sums.count_frequency(self.study, count.id, None).fault)
        ):
            self.note.say(fault, "error")
        elif source and self.tabs.parts.currentWidget() is self.rates:
            note = tr(
                "Every line that uses “{source}” shares these numbers, in every section.",
                source=edits.source_label(source),
            )
            self.note.say(note, "muted")
        else:
            note = tr(
                "Trees use the mean. Type a name under Parameter to use a frequency elsewhere. "
                "Percentiles of a sum are sampled, with quantities at their point values."
            )
            self.note.say(note, "muted")

    def _pick(self, line: PartsLine | None) -> None:
        """Without a line, it adds one."""
        count = self._count()
        if count is None or (offer := picker.ask_source(self, self.study, line.component if line else "")) is None:
            return

        def use(edit: Edit) -> PartsLine:
            edits.use_source(edit, chosen := line or edits.add_line(edit, count), offer.source, offer.published)
            return chosen

        def apply() -> None:
            chosen = self.workspace.edit(tr("Choose leak frequencies"), use)
            self.lines.setFocus()
            self.lines.select(chosen.id, None if chosen.quantity else 1)

        self.workspace.attempt(apply)

    def _take_ignition(self) -> None:
        if row := picker.ask_ignition(self):
            first, second = self.workspace.edit(tr("Take ignition probabilities"), partial(take_ignition, row=row))
            self.workspace.said.emit(tr("Added the parameters {a} and {b}.", a=first.name, b=second.name))

    def _start_tree(self) -> None:
        if (count := self._count()) is None:
            raise InputError(tr("Choose a section on the left first."))
        size = self.results.current[1] if self.results.hasFocus() and self.results.current else None
        tree = self.workspace.edit(tr("Start event tree"), partial(start_tree, count=count, size=size))
        self.workspace.reveal_requested.emit(tree)

    def _table_in_use(self) -> RecordTable[Any] | None:
        return next((table for table in self._tables if table.hasFocus()), self.lines if self._count() else None)

    def _commands(self) -> Commands:
        pictures = picture_commands(self.workspace, self, lambda: self.plot.picture() if self._count() else None)
        return [
            Command(tr("New se&ction"), self.add_count, "Ctrl+U", tr("+ Section")),
            *row_commands(self._table_in_use),
            None,
            Command(
                tr("Choose &frequencies…"),
                lambda: self._pick(self.lines.current),
                "Ctrl+L",
                tr("Library…"),
                self._count,
            ),
            Command(tr("Take &ignition probabilities…"), self._take_ignition, "Ctrl+I", tr("Ignition…")),
            Command(tr("Start an &event tree"), self._start_tree, "Ctrl+T", tr("Event tree"), self._count),
            None,
            Command(tr("Show &leaks per year"), partial(self.turn_to, 0), "Ctrl+1", applies=self._count),
            Command(tr("Show frequencies &per part"), partial(self.turn_to, 1), "Ctrl+2", applies=self._count),
            None,
            *without_mnemonics(pictures),
        ]
