"""The scenarios of a cell or a rank, worst first, and those that have been taken up."""

from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.scenarios import links
from hazid_desktop.engines.scenarios.browse import Row, browse
from hazid_desktop.engines.scenarios.model import Cell, Phase, combination
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.scenarios.edits import full_name, routine_guidewords
from hazid_desktop.study.scenarios.records import Group, Scenario, Unit, UnitGuideword
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.scenarios.results import places
from hazid_desktop.ui.widgets.calculation import Calculation, Report
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

PAGE_SIZE = 200


class Browser(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self.found: Calculation[tuple[list[Row], int, int]] = Calculation(self)
        """The rows loaded, the number of rows and the number of scenarios."""
        self.found.changed.connect(self.refresh)
        self._holding: tuple[int, ...] = ()
        self._size = PAGE_SIZE
        self.phase, self.place = Choice(tr("Scenarios")), Choice(tr("Rank or cell"))
        self.word, self.clear = Choice(tr("Filter by guideword")), QPushButton(tr("Clear filter"))
        self.total = Label(tone="muted", size=0.92)
        self.total.setContentsMargins(14, 0, 14, 4)
        self.phase.offer([(phase.label, phase) for phase in Phase], Phase.BEFORE)
        spec: TableSpec[Row] = TableSpec(
            tr("scenario"),
            lambda: self.found.value[0] if self.found.value else [],
            self._columns,
            key=lambda row: row.before.guideword_ids,
        )
        self.table = RecordTable(workspace, spec)
        self.table.verticalScrollBar().valueChanged.connect(self._scrolled)
        self.phase.activated.connect(lambda: self._filter(()))
        self.place.activated.connect(lambda: self._filter(self._holding))
        self.word.activated.connect(self._add_word)
        self.clear.clicked.connect(lambda: self._filter(()))
        line, column = QHBoxLayout(), QVBoxLayout(self)
        line.setContentsMargins(14, 6, 14, 4)
        line.setSpacing(8)
        for choice in (self.phase, self.place, self.word):
            choice.setMinimumContentsLength(6)
            line.addWidget(choice, 1)
        line.addWidget(self.clear)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(line)
        column.addWidget(self.total)
        column.addWidget(self.table, 1)

    def look_at(self, phase: Phase, cells: tuple[Cell, ...], holding: tuple[int, ...] = ()) -> None:
        self.phase.setCurrentIndex(list(Phase).index(phase))
        self._offer_places(cells)
        self._filter(holding)

    def has_more(self) -> bool:
        return bool(self.found.is_fresh and self.found.value and len(self.found.value[0]) < self.found.value[1])

    def load_more(self) -> None:
        if self.has_more():
            self._size += PAGE_SIZE
            self.refresh()

    def refresh(self) -> None:
        study, model, phase = self._study, combination(self._study), Phase(str(self.phase.value))
        self._offer_places(self.place.value)
        routine = routine_guidewords(study)
        words = [w for w in study.all(UnitGuideword) if w not in routine] if phase is Phase.NON_ROUTINE else routine
        self._holding = tuple(word.id for word in words if word.id in self._holding)
        self.word.offer([(tr("Filter by guideword…"), None), *((full_name(study, w), w.id) for w in words)], None)
        self.clear.setEnabled(bool(self._holding))
        cells, holding, size = (
            self.place.value if isinstance(self.place.value, tuple) else None,
            self._holding,
            self._size,
        )

        def work(report: Report) -> tuple[list[Row], int, int]:
            listing = browse(model, phase, cells, holding, report)
            return listing.page(0, size), listing.row_count, listing.scenario_count

        self.found.ask((model, phase, cells, holding, size), work)
        said = self.found.error.partition("\n")[0] or " "
        if self.found.value:
            rows, kinds, total = self.found.value
            said = tr("Scenarios: {total:,}. Listed, worst first: {shown:,}.", total=total, shown=len(rows))
            if kinds != total:
                said += " " + tr("Measures make some alike; {n:,} differ.", n=kinds)
            if len(rows) < kinds:
                said += " " + tr("Scroll down for more.")
        if holding:
            said += " " + tr("Only those with {names}.", names=links.describe(study, holding))
        self.total.setText(said)
        self.table.set_stale(not self.found.is_fresh)
        self.table.refresh()

    def _offer_places(self, chosen: object) -> None:
        self.place.offer([(tr("All cells"), None), *((name, cells) for name, _, cells in places(self._study))], chosen)

    def _add_word(self) -> None:
        if isinstance(word := self.word.value, int):
            self._filter((*self._holding, word))

    def _filter(self, holding: tuple[int, ...]) -> None:
        self._holding, self._size = holding, PAGE_SIZE
        self.found.forget()
        self.refresh()

    def _scrolled(self, value: int) -> None:
        if 0 < self.table.verticalScrollBar().maximum() <= value + 5:
            self.load_more()

    def _columns(self) -> list[TableColumn[Row]]:
        study, cells = self._study, risk_matrix(self._study).cells

        def risk(title: str, read: Callable[[Row], Risk | None]) -> TableColumn[Row]:
            return TableColumn(
                title,
                150,
                lambda row: links.cell_text(found) if (found := read(row)) else "",
                colour=lambda row: found.rank.colour if (found := read(row)) and found.rank else None,
            )

        def is_stand_in(row: Row) -> bool:
            return links.rests_on_stand_ins(study, row)

        def linked(row: Row) -> str:
            return _links_of(study, links.taken_up(study).get(frozenset(row.before.guideword_ids)))

        columns = [
            TableColumn(tr("Guidewords"), 480, lambda row: links.describe(study, row.before.guideword_ids)),
            result_column(self._workspace, tr("Frequency"), lambda row: row.before.frequency, is_stand_in),
            result_column(self._workspace, tr("Severity"), lambda row: row.before.severity, is_stand_in),
            risk(tr("Risk"), lambda row: cells.get(row.before.cell)),
        ]
        if self.phase.value == Phase.BEFORE:
            columns.append(risk(Phase.AFTER.label, lambda row: cells.get(row.after.cell)))
        elif self.phase.value == Phase.AFTER:
            columns.append(TableColumn(tr("Stands for"), 100, lambda row: f"{row.stands_for:,}", is_number=True))
        return [*columns, TableColumn(tr("Linked to"), 130, linked)]


def linked_table(workspace: Workspace) -> TableSpec[Scenario]:
    study = workspace.study

    def fault(scenario: Scenario) -> str:
        now = links.standing(study, scenario.id)
        return now.fault or " ".join(now.disagreements)

    def state(scenario: Scenario) -> str:
        row = links.standing(study, scenario.id).row
        return fault(scenario) or (links.cell_text(risk_matrix(study).cells[row.before.cell]) if row else "?")

    def column(unit: Unit) -> TableColumn[Scenario]:
        return TableColumn(
            unit.name,
            120,
            lambda scenario: part.name if (part := links.part_in(study, scenario, unit)) else "",
            lambda edit, scenario, text: links.choose_guideword(edit, scenario, unit, text),
            suggest=lambda typed: best_matches(typed, [word.name for word in study.children(unit, UnitGuideword)]),
        )

    def is_used(unit: Unit) -> bool:
        return unit.group is not Group.NON_ROUTINE or any(links.part_in(study, s, unit) for s in study.all(Scenario))

    return TableSpec(
        tr("link"),
        lambda: study.all(Scenario),
        lambda: [
            TableColumn(tr("Linked to"), 150, lambda scenario: _links_of(study, scenario)),
            TableColumn(tr("Stands now"), 480, state, fault=fault),
            *map(column, filter(is_used, study.all(Unit))),
        ],
        delete=Edit.delete,
        empty=tr("Scenarios that you send to the worksheet, or start an event tree from, are listed here."),
    )


def _links_of(study: Study, scenario: Scenario | None) -> str:
    if scenario is None:
        return ""
    hazard, tree = study.find(Hazard, scenario.hazard_id), study.find(EventTree, scenario.tree_id)
    names = [tr("Hazard {number}", number=hazard.number) if hazard else "", tree.name if tree else ""]
    return ", ".join(filter(None, names)) or tr("A parameter")
