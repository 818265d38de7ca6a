"""The differences between two revisions, or between one and now."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.engines.revisions.comparison import Difference, Group
from hazid_desktop.exchange.comparison import Comparison, compare, save_comparison
from hazid_desktop.exchange.progress import between
from hazid_desktop.store.revisions import unpack
from hazid_desktop.study.edit import Step
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions import records
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.study import Study
from hazid_desktop.ui.history.going import go_to
from hazid_desktop.ui.history.searching import SearchBox, searchable
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.dialogs import ask_file_to_write, file_stem
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

NOW = 0
"""Stands where the id of a revision would."""


class ComparisonPane(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self._edits = 0
        self._question: object = None
        self._unpacked: dict[int, Study] = {}
        """Those last compared. Only the calculation's thread touches them."""
        self.calculation: Calculation[tuple[Comparison, list[str]]] = Calculation(self)
        self.strip = CalculationStrip([self.calculation], tr("Comparing…"))
        self.first, self.second = Choice(tr("Compare")), Choice(tr("Compare with"))
        self.group, self.search = Choice(tr("Show")), SearchBox(tr("Search the differences (Ctrl+F)"))
        self.group.offer([(tr("All changes"), None), *((group.label, group) for group in Group)], None)
        self.summary, self.cautions = Label(bold=True), Label(tone="caution", size=0.92)
        spec: TableSpec[Difference] = TableSpec(
            tr("difference"), self._rows, self._columns, key=lambda row: row, open=self.go
        )
        self.table = RecordTable(workspace, spec)
        self._lay_out()
        self.setFocusProxy(self.table)
        for choice in (self.first, self.second, self.group):
            choice.activated.connect(self.refresh)
        self.search.textChanged.connect(self._show)
        self.search.returnPressed.connect(self.table.setFocus)
        self.calculation.changed.connect(self._show)
        workspace.changed.connect(self._note)

    def choose(self, first: int, second: int = NOW) -> None:
        self._offer(first, second)
        self.refresh()

    def refresh(self) -> None:
        self._offer(self.first.value, self.second.value)
        keys = [key for key in (self.first.value, self.second.value) if isinstance(key, int)]
        question = keys, self._edits if NOW in keys else None
        if not self._study.count(Revision):
            self._question = None
            self.calculation.forget()
        elif question != self._question:
            self._question, study, memory_mb = question, self._study.snapshot(), Preferences().memory_mb
            self.calculation.ask(question, lambda report: self._compare(study, keys, report, memory_mb))
        self._show()

    def go(self, row: Difference | None) -> None:
        if row:
            go_to(self._workspace, row.ids)

    def save(self) -> None:
        """Saves the rows on show, and says so where a filter leaves some out."""
        if self.calculation.value is None:
            return
        comparison, rows, study_path = self.calculation.value[0], self._rows(), self._workspace.document.path
        names = self.first.currentText(), self.second.currentText()
        stem = file_stem(tr("{study}, {first} to {second}", study=study_path.stem, first=names[0], second=names[1]))
        kinds = {tr("Excel workbook"): ".xlsx", tr("CSV with commas"): ".csv"}
        if not (answer := ask_file_to_write(self, tr("Save the comparison"), study_path.parent / stem, kinds)):
            return
        notes = [comparison.summary(), *comparison.cautions, *filter(None, [self._study.only(StudyInfo).notice])]
        if len(rows) < len(comparison.rows):
            notes.append(tr("Filtered: {n:,} of {total:,} rows.", n=len(rows), total=len(comparison.rows)))
        run_with_progress(self, tr("Saving…"), lambda _report: save_comparison(answer[0], rows, names, notes))
        self._workspace.said.emit(tr("Saved {path}", path=answer[0]))

    def _lay_out(self) -> None:
        choices, head, column = QHBoxLayout(), QVBoxLayout(), QVBoxLayout(self)
        choices.setSpacing(8)
        choices.addWidget(Label(tr("Compare"), wrap=False))
        choices.addWidget(self.first, 3)
        choices.addWidget(Label("→", wrap=False))
        choices.addWidget(self.second, 3)
        choices.addSpacing(16)
        choices.addWidget(self.group, 2)
        choices.addWidget(self.search, 4)
        head.setContentsMargins(14, 10, 14, 8)
        head.setSpacing(8)
        head.addLayout(choices)
        head.addWidget(self.summary)
        head.addWidget(self.cautions)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(head)
        column.addWidget(self.strip)
        column.addWidget(self.table, 1)

    def _offer(self, first: object, second: object) -> None:
        named: list[tuple[str, object]] = [(each.name, each.id) for each in reversed(self._study.all(Revision))]
        self.first.offer(named, first)
        self.second.offer([(tr("Now"), NOW), *named], second)

    def _note(self, step: Step) -> None:
        if any(type(change.record) not in records.KINDS for change in step.changes):
            self._edits += 1
            if self.isVisible():
                self.refresh()

    def _compare(self, study: Study, keys: list[int], report: Report, memory_mb: int) -> tuple[Comparison, list[str]]:
        self._unpacked = {key: old for key, old in self._unpacked.items() if key in keys}
        for at, key in enumerate(keys):
            report(at / 4)
            if key != NOW and key not in self._unpacked:
                self._unpacked[key] = unpack(study, study.get(Revision, key))
        before, after = (self._unpacked.get(key, study) for key in keys)
        comparison = compare(before, after, between(report, 0.5, 1), memory_mb)
        return comparison, [searchable((row.place, row.what, row.before, row.after)) for row in comparison.rows]

    def _show(self) -> None:
        calculation = self.calculation
        comparison = calculation.value[0] if calculation.value and calculation.is_fresh else None
        self.table.set_stale(not calculation.is_fresh)
        self.table.refresh()
        if comparison:
            self.summary.say(comparison.summary(), "ink")
        elif calculation.error:
            self.summary.say(calculation.error, "error")
        else:
            self.summary.say(tr("Not compared.") if calculation.is_cancelled else tr("Comparing…"), "muted")
        self.cautions.say("\n".join(comparison.cautions) if comparison else "")

    def _rows(self) -> Sequence[Difference]:
        if self.calculation.value is None:
            return ()
        (comparison, texts), group = self.calculation.value, self.group.value
        wanted = [at for at, row in enumerate(comparison.rows) if group in (None, row.group)]
        return [comparison.rows[at] for at in self.search.matching(wanted, texts)]

    def _columns(self) -> list[TableColumn[Difference]]:
        return [
            TableColumn(tr("Change"), 130, lambda row: row.group.label),
            TableColumn(tr("Where"), 260, lambda row: row.place),
            TableColumn(tr("What"), 230, lambda row: row.what),
            TableColumn(tr("Before"), 240, lambda row: row.before, colour=lambda row: row.colours[0]),
            TableColumn(tr("After"), 240, lambda row: row.after, colour=lambda row: row.colours[1]),
        ]
