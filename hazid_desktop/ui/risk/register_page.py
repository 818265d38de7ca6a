"""The ranked register, under a heat map for each stage."""

from collections import Counter
from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.register import Entry, HeatCell, computed_notes, heat_map, ranked_register, worst_ratings
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.matrix import Risk
from hazid_desktop.study.risk.records import Category, LikelihoodSource, Stage
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.study.worksheet.records import Action, ActionUse, Consequence
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.risk.matrix_grid import MatrixGrid
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace


class HeatMap(QWidget):
    def __init__(self, workspace: Workspace, stage: Stage, category_id: Callable[[], int | None]) -> None:
        super().__init__()
        self._workspace, self._stage, self._category_id = workspace, stage, category_id
        self.counts: Counter[tuple[int, int] | None] = Counter()
        self.grid = MatrixGrid(workspace.study, lambda risk: str(self.counts[_key(risk)] or ""), is_compact=True)
        self.grid.chosen.connect(lambda risk: self._filter(_key(risk)))
        self.unrated = QPushButton(flat=True)
        self.unrated.clicked.connect(lambda: self._filter(None))
        self._ranks = Label(tone="muted", size=0.92)
        top = QHBoxLayout()
        top.addWidget(Label(stage.label, bold=True), 1)
        top.addWidget(self.unrated)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(top)
        column.addWidget(self.grid)
        column.addWidget(self._ranks)

    def refresh(self) -> None:
        self.counts = heat_map(self._workspace.study, self._stage, self._category_id())
        matrix = self.grid.matrix
        totals = {
            rank: sum(self.counts[_key(r)] for r in matrix.cells.values() if r.rank == rank) for rank in matrix.ranks
        }
        self._ranks.say("   ".join(f"{rank.name}: {count:,}" for rank, count in reversed(totals.items())))
        self.unrated.setText(tr("Unrated: {n:,}", n=self.counts[None]))
        self.grid.restyle()

    def _filter(self, cell: tuple[int, int] | None) -> None:
        self._workspace.filter_requested.emit(HeatCell(self._stage, self._category_id(), cell))


class RegisterPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Register"))
        self.stage, self.category = Choice(tr("Rank by")), Choice(tr("Category"))
        self.stage.offer([(stage.label, stage) for stage in Stage], Stage.CURRENT)
        self.maps = {stage: HeatMap(workspace, stage, self._category_id) for stage in Stage}
        spec: TableSpec[Entry] = TableSpec(
            tr("hazard"),
            lambda: ranked_register(self.study, self._stage(), self._category_id()),
            self._columns,
            key=lambda entry: entry.hazard.id,
            open=self._open,
            empty=tr("The hazards of the worksheet are ranked here, the worst first. There are none yet."),
        )
        self.table = RecordTable(workspace, spec)
        choices, maps = QHBoxLayout(), QHBoxLayout()
        choices.setContentsMargins(14, 8, 14, 4)
        choices.setSpacing(8)
        choices.addWidget(
            Label(tr("Each hazard counts once, at its worst rating. Click a cell to see its hazards."), "muted"), 1
        )
        for choice in (self.category, self.stage):
            choices.addWidget(Label(choice.accessibleName(), wrap=False))
            choices.addWidget(choice)
            choice.setMinimumContentsLength(14)
            choice.activated.connect(self.refresh)
        maps.setContentsMargins(14, 0, 14, 8)
        maps.setSpacing(24)
        for heat in self.maps.values():
            maps.addWidget(heat, 1)
        self.column.addLayout(choices)
        self.column.addLayout(maps)
        self.column.addWidget(self.table, 1)
        self._key = Label(tone="muted", size=0.92)
        self._key.setContentsMargins(14, 4, 14, 4)
        self.strip = SolveStrip([workspace.likelihoods.answer])
        self.column.addWidget(self._key)
        self.column.addWidget(self.strip)
        self.setFocusProxy(self.table)
        show = Command(tr("&Show in the worksheet"), lambda: self._open(self.table.current), "Ctrl+Return")
        self.set_commands([show, None, *self.strip.commands()])
        self.add_context_menu(self.table)

    def refresh(self) -> None:
        categories = [(category.name, category.id) for category in self.study.all(Category)]
        self.category.offer([(tr("Worst of all"), None), *categories], self.category.value)
        for heat in self.maps.values():
            heat.refresh()
        self.table.refresh()
        key = tr("Current counts computed likelihoods.  ⚠ The workshop judged otherwise.  * Rests on a stand-in.")
        self._key.say(key if self.study.count(LikelihoodSource) else "")

    def chosen(self) -> Record | None:
        entry = self.table.current
        return (entry.worst.rating if entry.worst else entry.hazard) if entry else None

    def _stage(self) -> Stage:
        return Stage(str(self.stage.value))

    def _category_id(self) -> int | None:
        return value if isinstance(value := self.category.value, int) else None

    def _open(self, entry: Entry | None) -> None:
        if entry:
            self.workspace.reveal_requested.emit(entry.hazard)

    def _columns(self) -> list[TableColumn[Entry]]:
        study = self.study

        def consequence(entry: Entry) -> str:
            if entry.worst is None:
                return ""
            rating = entry.worst.rating
            return (
                f"{study.get(Consequence, rating.consequence_id).text} ({study.get(Category, rating.category_id).name})"
            )

        def actions(entry: Entry) -> str:
            numbers = (study.get(Action, use.action_id).number for use in study.children(entry.hazard, ActionUse))
            return ", ".join(sorted(numbers, key=natural_order))

        computed = (
            (
                TableColumn[Entry](tr("Computed likelihood"), 275, lambda entry: computed_notes(study, entry.hazard)),
                self._risk_column(Stage.CURRENT, as_judged=True),
            )
            if study.count(LikelihoodSource)
            else ()
        )
        return [
            TableColumn(tr("Place"), 48, lambda entry: str(entry.place or "–"), is_number=True),
            TableColumn(tr("No."), 50, lambda entry: entry.hazard.number),
            TableColumn(tr("Node"), 210, lambda entry: entry.node.text),
            TableColumn(tr("Hazard"), 210, lambda entry: entry.hazard.text),
            TableColumn(tr("Worst consequence"), 235, consequence),
            self._risk_column(Stage.BEFORE),
            self._risk_column(Stage.CURRENT),
            *computed,
            self._risk_column(Stage.AFTER),
            TableColumn(tr("Actions"), 72, actions),
        ]

    def _risk_column(self, stage: Stage, as_judged: bool = False) -> TableColumn[Entry]:
        worst = worst_ratings(self.study, stage, self._category_id(), as_judged)

        def text(entry: Entry) -> str:
            found = worst.get(entry.hazard.id)
            return (
                f"{found.label}\n{found.risk.likelihood.code} × {found.risk.severity.code}" if found else tr("Unrated")
            )

        def colour(entry: Entry) -> str | None:
            found = worst.get(entry.hazard.id)
            return found.risk.rank.colour if found and found.risk.rank else None

        return TableColumn(tr("Workshop") if as_judged else stage.label, 84, text, colour=colour)


def _key(risk: Risk) -> tuple[int, int]:
    return risk.likelihood.id, risk.severity.id
