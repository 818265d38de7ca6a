"""Under the fault tree: the cut sets and importance of the top above the cursor, and the tables of events."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QSpinBox, QSplitter, QTabWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.results import CutSet, CutSets, EventImportance, Importances
from hazid_desktop.study.fault_trees.graph import reached_from
from hazid_desktop.study.fault_trees.records import Event, Kind
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.ui.fault_tree.canvas import FaultCanvas
from hazid_desktop.ui.fault_tree.tables import event_table, group_table
from hazid_desktop.ui.lists.parameters import parameter_table
from hazid_desktop.ui.solving import Answer
from hazid_desktop.ui.widgets.bar_chart import BarChart
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec

MOST_LISTED = 100_000

_NEGATING = (Kind.NOT, Kind.NAND, Kind.NOR, Kind.XOR)


class FaultResults(QSplitter):
    def __init__(self, canvas: FaultCanvas) -> None:
        super().__init__()
        self._canvas, self._workspace, self._study = canvas, canvas.workspace, canvas.study
        self.found: Answer[CutSets] = Answer(self._study, self._workspace.solver, self)
        self.measured: Answer[Importances] = Answer(self._study, self._workspace.solver, self)
        specs: dict[str, TableSpec[Any]] = {
            tr("Cut sets"): self._cut_set_table(),
            tr("Importance"): self._importance_table(),
            tr("Basic events"): event_table(self._workspace),
            tr("Common cause"): group_table(self._workspace),
            tr("Parameters"): parameter_table(self._workspace),
        }
        self.tables = [RecordTable(self._workspace, spec) for spec in specs.values()]
        self.cut_sets, self.importance, self.events, self.groups, _ = self.tables
        self.tabs, self.chart, self.summary = QTabWidget(documentMode=True), BarChart(), Label(tone="muted", size=0.92)
        for title, table in zip(specs, self.tables, strict=True):
            self.tabs.addTab(table, title)
        self.most = QSpinBox(minimum=1, maximum=MOST_LISTED, value=100, prefix=tr("List "))
        self.most.setKeyboardTracking(False)
        self.most.setAccessibleName(tr("Number of cut sets to list"))
        left, foot = QWidget(), QHBoxLayout()
        foot.setContentsMargins(8, 2, 4, 2)
        foot.addWidget(self.summary, 1)
        foot.addWidget(self.most)
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tabs, 1)
        column.addLayout(foot)
        self.addWidget(left)
        self.addWidget(self.chart)
        self.setSizes([720, 280])
        for signal in (self.tabs.currentChanged, self.most.valueChanged, self.found.changed, self.measured.changed):
            signal.connect(self.refresh)
        self.cut_sets.chosen.connect(lambda cut_set: canvas.light(cut_set.event_ids, is_cut_set=True))
        self.importance.chosen.connect(lambda row: canvas.light(row.event_ids))

    def refresh(self) -> None:
        """Only what the tab in front shows is solved."""
        top, table, most = self._canvas.view.top, self.tables[self.tabs.currentIndex()], self.most.value()
        if top and table is self.cut_sets:
            self.found.ask(top.id, lambda solver, study: solver.cut_sets(study, top.id, most), most)
        else:
            self.found.forget()
        if top and table is self.importance:
            self.measured.ask(top.id, lambda solver, study: solver.importance(study, top.id))
        else:
            self.measured.forget()
        answer: Answer[Any] = self.found if table is self.cut_sets else self.measured
        is_result = table in (self.cut_sets, self.importance)
        self.most.setVisible(table is self.cut_sets)
        self.chart.setVisible(is_result)
        advice = tr("Separate members and factors with semicolons. Factors: β; or β; γ; δ… (MGL); or α1; α2…")
        summary = self._summary(top, answer) if top and is_result else advice if table is self.groups else ""
        self.summary.say(summary, "error" if answer.error else "muted")
        if is_result:
            table.set_stale(not answer.is_fresh)
            self.chart.set_stale(not answer.is_fresh)
            if table is self.cut_sets:
                self.chart.show_values(
                    tr("Probability"), [(", ".join(c.names) or "–", c.probability) for c in self._listed()[:200]]
                )
            else:
                self.chart.show_values(tr("Criticality"), [(row.name, row.criticality) for row in self._rows()])
        table.refresh()

    def _listed(self) -> Sequence[CutSet]:
        return self.found.value.listed if self.found.value else ()

    def _rows(self) -> Sequence[EventImportance]:
        return self.measured.value.rows if self.measured.value else ()

    def _summary(self, top: Event, answer: Answer[Any]) -> str:
        if answer.value is None:
            return excerpt(answer.error, 160) or tr("Solving “{name}”…", name=top.name)
        if isinstance(answer.value, Importances):
            return f"{tr('For “{name}”.', name=top.name)} {answer.value.note}"
        orders = ", ".join(
            tr("{count:,} of order {order}", count=n, order=k) for k, n in sorted(answer.value.by_order.items())
        )
        self.summary.setToolTip(tip(orders.replace(", ", "\n")))
        count = plural(
            answer.value.count, "“{name}” has {n} minimal cut set", "“{name}” has {n} minimal cut sets", name=top.name
        )
        shown = orders.split(", ")
        summary = f"{count}: {', '.join(shown[:4] + ['…'] * (len(shown) > 4))}" if orders else count
        if any(self._study.get(Event, key).kind in _NEGATING for key in reached_from(self._study, [top.id])):
            return f"{summary}. {tr('Events that must not happen are left out of them.')}"
        return summary

    def _is_stand_in(self, _row: object) -> bool:
        top = self._canvas.view.top
        return bool(top and event_values(self._study).stand_ins.get(top.id))

    def _cut_set_table(self) -> TableSpec[CutSet]:
        def named(cut_set: CutSet) -> str:
            return ", ".join(cut_set.names) or tr("(none needed)")

        def described(cut_set: CutSet) -> str:
            events = filter(None, (self._study.find(Event, key) for key in cut_set.event_ids))
            about = "; ".join(filter(None, (excerpt(event.description, 50) for event in events)))
            return f"{named(cut_set)}  ({about})" if about else named(cut_set)

        return TableSpec(
            tr("cut set"),
            self._listed,
            lambda: [
                result_column(
                    self._workspace, tr("Probability"), lambda cut_set: cut_set.probability, self._is_stand_in
                ),
                TableColumn(tr("Order"), 50, lambda cut_set: str(len(cut_set.names)), is_number=True),
                TableColumn(tr("Events"), 400, named, shown=described),
            ],
            key=lambda cut_set: cut_set.names,
        )

    def _importance_table(self) -> TableSpec[EventImportance]:
        def measure(field: str, row: EventImportance) -> float:
            return float(getattr(row, field))

        titles = {
            "probability": tr("Probability"),
            "criticality": tr("Criticality"),
            "birnbaum": tr("Birnbaum"),
            "fussell_vesely": tr("Fussell-Vesely"),
            "diagnosis": tr("Diagnosis"),
            "raw": tr("RAW"),
            "rrw": tr("RRW"),
        }
        measures: list[TableColumn[Any]] = [
            replace(result_column(self._workspace, title, partial(measure, field), self._is_stand_in), width=58)
            for field, title in titles.items()
        ]
        name: TableColumn[EventImportance] = TableColumn(tr("Event"), 84, lambda row: row.name)
        return TableSpec(tr("importance"), self._rows, lambda: [name, *measures], key=lambda row: row.name)
