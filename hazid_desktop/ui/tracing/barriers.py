"""The barrier list: each safeguard with what rests on it, and the hazards that have none."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from hazid_desktop.engines.register import Worst, worst_ratings
from hazid_desktop.engines.tracing.explaining import explain
from hazid_desktop.engines.tracing.lines import Figures, Line, Solved, version
from hazid_desktop.engines.tracing.reliance import Reliance, Resting, barrier_list, risk_order, unguarded
from hazid_desktop.study.bow_ties.edits import set_barrier_probability
from hazid_desktop.study.bow_ties.numbers import number_text
from hazid_desktop.study.bow_ties.records import BarrierNumber
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.study.worksheet.records import Hazard, Safeguard
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.tracing.sorting import Sorting
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, chance_suggestions
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

_SHOWN_NUMBERS = 4
_NO_NUMBER = Line(None, "")


class BarrierPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Barriers"))
        self.solved: Answer[Solved] = Answer(self.study, workspace.solver, self)
        self.strip = SolveStrip([self.solved])
        self._failures: dict[int, Line] = {}
        self._sortings: dict[RecordTable[Any], Sorting[Any]] = {}
        self.table, self.resting, self.bare = self._safeguard_table(), self._resting_table(), self._bare_table()
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.resting, "")
        self.tabs.addTab(self.bare, "")
        self.tabs.setFocusProxy(self.resting)
        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        split.addWidget(self.table)
        split.addWidget(self.tabs)
        split.setSizes([620, 380])
        purpose = tr(
            "Alone: the hazard, or a line of its bow-tie, has no other safeguard. "
            "A probability is a number, an expression or P(gate). {mark} rests on stand-in values.",
            mark=STAND_IN_MARK,
        )
        self.add_introduction(tr("Barriers"), purpose)
        self.column.addWidget(split, 1)
        self.column.addWidget(self.strip)
        self.setFocusProxy(self.table)
        self.set_commands(
            [
                Command(tr("Show in the &worksheet"), self._show, "Ctrl+Return", applies=self.chosen),
                Command(tr("Show in the &bow-tie"), self._show_bow_tie, "Ctrl+G", applies=self.chosen),
                Command(tr("&Sort by this column"), self._sort, "Ctrl+R"),
                Command(tr("Hazards with &no safeguard"), self._turn_tab, "Ctrl+H", checked=self._shows_bare),
                None,
                *self.strip.commands(),
            ]
        )
        self.table.selectionModel().currentRowChanged.connect(self._show_hazards)
        self.tabs.currentChanged.connect(self._show_hazards)
        self.solved.changed.connect(self.refresh_if_shown)
        workspace.recomputed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        figures = Figures(self.study, self.solved.value)
        numbered = (self.study.get(Safeguard, number.safeguard_id) for number in self.study.each(BarrierNumber))
        self._failures = {safeguard.id: explain(figures, safeguard) for safeguard in numbered}
        if not figures.is_complete:
            self.solved.ask("barriers", figures.work(), (version(self.study), frozenset(figures.gate_ids)))
        self.table.refresh()
        self._show_hazards()

    def reveal(self, record: Record) -> None:
        self.table.select(record.id if isinstance(record, Safeguard) else getattr(record, "safeguard_id", None))

    def chosen(self) -> Record | None:
        if isinstance(row := self._in_use().current, Reliance):
            return row.safeguard
        return row.hazard if isinstance(row, Resting) else row

    def panes(self) -> list[QWidget]:
        return [self, self.tabs]

    def _in_use(self) -> RecordTable[Any]:
        return next((table for table in self._sortings if table.hasFocus()), self.table)

    def _shows_bare(self) -> bool:
        return self.tabs.currentWidget() is self.bare

    def _turn_tab(self) -> None:
        self.tabs.setCurrentWidget(self.resting if self._shows_bare() else self.bare)
        (self.bare if self._shows_bare() else self.table).setFocus()

    def _show_hazards(self) -> None:
        row, table = self.table.current, self.bare if self._shows_bare() else self.resting
        name = excerpt(row.safeguard.text, 50).replace("&", "&&") if row else ""
        self.tabs.setTabText(0, tr("Hazards that rest on “{name}”", name=name) if row else tr("Its hazards"))
        self.tabs.setTabText(1, tr("Hazards with no safeguard ({n:,})", n=len(unguarded(self.study))))
        self.tabs.setFocusProxy(table)
        table.refresh()
        super().refresh()

    def _target(self) -> Resting | Hazard | None:
        """A safeguard goes by the hazard that is chosen beneath it."""
        if isinstance(row := self._in_use().current, Reliance):
            return self.resting.current if self.resting.current in row.resting else row.resting[0]
        return row

    def _show(self, _row: object = None) -> None:
        target = self._target()
        self.workspace.reveal_requested.emit(target.use if isinstance(target, Resting) else target)

    def _show_bow_tie(self) -> None:
        target = self._target()
        self.workspace.page_requested.emit("bow_ties", target.use if isinstance(target, Resting) else target)

    def _sort(self) -> None:
        table = self._in_use()
        self._sortings[table].sort_by(table.currentIndex().column())

    def _sortable(
        self,
        noun: str,
        rows: Callable[[], Sequence[Any]],
        columns: Sequence[tuple[TableColumn[Any], Callable[[Any], Any]]],
        key: Callable[[Any], object],
        empty: str,
    ) -> RecordTable[Any]:
        """Each column comes with what it sorts by."""
        sorting, shown = Sorting([order for _, order in columns]), [column for column, _ in columns]
        spec = TableSpec(noun, lambda: sorting.sorted(rows()), lambda: shown, key, open=self._show, empty=empty)
        table = RecordTable(self.workspace, spec)
        sorting.attach(table)
        self._sortings[table] = sorting
        self.add_context_menu(table)
        return table

    def _safeguard_table(self) -> RecordTable[Reliance]:
        def failure(row: Reliance) -> Line:
            return self._failures.get(row.safeguard.id, _NO_NUMBER)

        def number(row: Reliance) -> float:
            return -1.0 if isinstance(value := failure(row).value, str) or math.isnan(value) else value

        def value(row: Reliance) -> str:
            line = failure(row)
            text = line.value if isinstance(line.value, str) else self.workspace.number(line.value)
            return text + STAND_IN_MARK * line.is_stand_in

        given: TableColumn[Reliance] = TableColumn(
            tr("Failure probability"),
            150,
            lambda row: number_text(self.study, row.safeguard),
            lambda edit, row, text: set_barrier_probability(edit, row.safeguard, text),
            fault=lambda row: failure(row).fault,
            suggest=chance_suggestions(self.study),
        )
        result: TableColumn[Reliance] = TableColumn(
            tr("Value"), 80, lambda r: exact_number(number(r)) * (number(r) >= 0), shown=value, is_number=True
        )
        return self._sortable(
            tr("safeguard"),
            lambda: barrier_list(self.study),
            [
                (TableColumn(tr("Safeguard"), 340, lambda r: r.safeguard.text), lambda r: fold(r.safeguard.text)),
                (given, number),
                (result, number),
                _risk_column(tr("Worst risk"), lambda row: row.worst),
                *_listing(tr("Hazards"), tr("Which"), lambda row: row.resting),
                *_listing(tr("Alone"), tr("Which alone"), lambda row: row.alone),
            ],
            lambda row: row.safeguard.id,
            tr("The safeguards of the worksheet are listed here, with what rests on each. There are none yet."),
        )

    def _resting_table(self) -> RecordTable[Resting]:
        def rows() -> Sequence[Resting]:
            return sorted(row.resting, key=lambda each: not each.is_alone) if (row := self.table.current) else ()

        alone: TableColumn[Resting] = TableColumn(tr("Rests on it alone"), 340, lambda row: row.why_alone)
        columns = [*self._hazard_columns(lambda row: row.hazard), (alone, lambda row: not row.is_alone)]
        return self._sortable(tr("hazard"), rows, columns, lambda row: row.use.id, "")

    def _bare_table(self) -> RecordTable[Hazard]:
        return self._sortable(
            tr("hazard with no safeguard"),
            lambda: unguarded(self.study),
            self._hazard_columns(lambda hazard: hazard),
            lambda hazard: hazard.id,
            tr("No hazard is without a safeguard."),
        )

    def _hazard_columns(self, hazard: Callable[[Any], Hazard]) -> list[tuple[TableColumn[Any], Callable[[Any], Any]]]:
        return [
            (TableColumn(tr("No."), 64, lambda r: hazard(r).number), lambda r: natural_order(hazard(r).number)),
            (TableColumn(tr("Hazard"), 380, lambda r: hazard(r).text), lambda r: fold(hazard(r).text)),
            _risk_column(tr("Current risk"), lambda r: worst_ratings(self.study, Stage.CURRENT).get(hazard(r).id)),
        ]


def _risk_column(title: str, worst: Callable[[Any], Worst | None]) -> tuple[TableColumn[Any], Callable[[Any], Any]]:
    column: TableColumn[Any] = TableColumn(
        title,
        104,
        lambda row: found.label if (found := worst(row)) else tr("Unrated"),
        colour=lambda row: found.risk.rank.colour if (found := worst(row)) and found.risk.rank else None,
    )
    return column, lambda row: risk_order(worst(row))


def _listing(
    count_title: str, title: str, listed: Callable[[Reliance], Sequence[Resting]]
) -> list[tuple[TableColumn[Any], Callable[[Any], Any]]]:
    """How many hazards, and their numbers. All of those are copied, and the first few shown."""

    def numbers(row: Reliance, most: int | None = None) -> str:
        shown = listed(row)[:most]
        return ", ".join([each.hazard.number for each in shown] + ["…"] * (len(shown) < len(listed(row))))

    count: TableColumn[Reliance] = TableColumn(count_title, 72, lambda row: str(len(listed(row))), is_number=True)
    which: TableColumn[Reliance] = TableColumn(title, 160, numbers, shown=lambda row: numbers(row, _SHOWN_NUMBERS))
    return [(count, lambda row: len(listed(row))), (which, lambda row: natural_order(numbers(row, 1)))]
