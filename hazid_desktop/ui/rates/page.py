"""Bayesian updates of rates and probabilities: a list, over the chosen one's prior, evidence and plot."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QGridLayout, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from hazid_desktop.engines.rates.checks import placed_faults
from hazid_desktop.study.language import tr
from hazid_desktop.study.rates import edits
from hazid_desktop.study.rates.records import Experience, Prior, Quantity, RateUpdate
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.rates import tables
from hazid_desktop.ui.rates.charts import update_chart
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.evidence_page import EvidencePage, first_faults
from hazid_desktop.ui.widgets.form import Choice, FormField
from hazid_desktop.ui.widgets.labels import Banner, Label
from hazid_desktop.ui.widgets.page import Invitation, Panel
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace

_NUMBERS = ("mean", "error_factor", "deviation", "a", "b")


class RatePage(EvidencePage):
    def __init__(self, workspace: Workspace) -> None:
        purpose = tr(
            "Combine what was known before with what you have observed, even where nothing has failed yet. "
            "The result is a rate, or a probability per demand, with its uncertainty, as a parameter for your trees."
        )
        super().__init__(workspace, tr("&Rates"), Invitation(purpose, tr("Add an update")))
        self.updates = RecordTable(workspace, tables.update_spec(workspace))
        self.evidence = RecordTable(workspace, tables.evidence_spec(self.study, self._update))
        self.stages = RecordTable(workspace, tables.stage_spec(workspace, self._update), fits_rows=True)
        self.quantity, self.prior = Choice(tr("Quantity")), Choice(tr("Prior given by"))
        labels = {
            "exposure_unit": tr("Exposure is counted per"),
            **dict.fromkeys(_NUMBERS, ""),
            "prior_source": tr("Source of the prior"),
        }
        self.fields = {name: FormField(workspace, label, partial(self._entry, name)) for name, label in labels.items()}
        self.fault = Banner()
        self._lower = QSplitter(childrenCollapsible=False)
        self._lower.addWidget(self._inputs())
        self._lower.addWidget(self._results())
        self._lower.setSizes([500, 620])
        whole = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole.addWidget(self.updates)
        whole.addWidget(self._lower)
        whole.setSizes([150, 480])
        self.arrange(whole)
        self.set_commands(
            [
                Command(tr("Add u&pdate"), self.updates.add_row, "Ctrl+Shift+A", tr("+ Update")),
                *self.row_commands(self._table),
                None,
                *self.pictures,
            ]
        )
        for table in (self.updates, self.evidence, self.stages):
            self.add_context_menu(table)
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self.updates.add_row))
        self.updates.selectionModel().currentRowChanged.connect(self._show_update)
        self.quantity.activated.connect(lambda: self._choose("quantity", self.quantity.value))
        self.prior.activated.connect(lambda: self._choose("prior", self.prior.value))

    def refresh(self) -> None:
        self.updates.refresh()
        self.show_editor(self.updates if self.study.count(RateUpdate) else None)
        self._show_update()

    def reveal(self, record: Record) -> None:
        self.updates.select(record.update_id if isinstance(record, Experience) else record.id)
        self.evidence.select(record.id)

    def chosen(self) -> Record | None:
        return self._update()

    def panes(self) -> list[QWidget]:
        return [self.updates, self.quantity, self.evidence, self.stages] if self._update() else [self]

    def _inputs(self) -> QWidget:
        grid, numbers, panel = QGridLayout(), QHBoxLayout(), Panel()
        grid.setSpacing(8)
        numbers.setSpacing(8)
        for choice, row in ((self.quantity, 0), (self.prior, 1)):
            box = QVBoxLayout()
            box.setSpacing(2)
            box.addWidget(Label(choice.accessibleName(), "muted", size=0.92))
            box.addWidget(choice)
            box.addStretch(1)
            grid.addLayout(box, row, 0)
            grid.addWidget(self.fields["prior_source" if row else "exposure_unit"], row, 1, Qt.AlignmentFlag.AlignTop)
            grid.setColumnStretch(row, 1)
        for name in _NUMBERS:
            numbers.addWidget(self.fields[name], 1, Qt.AlignmentFlag.AlignTop)
        panel.column.addLayout(grid)
        panel.column.addLayout(numbers)
        panel.column.addWidget(Label(tr("Evidence"), bold=True))
        panel.column.addWidget(self.evidence, 1)
        panel.setMinimumWidth(340)
        self.evidence.setMinimumHeight(130)
        return panel

    def _results(self) -> QWidget:
        results = QWidget()
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.fault)
        column.addWidget(self.plot, 1)
        column.addWidget(self.stages)
        return results

    def _update(self) -> RateUpdate | None:
        return chosen_or_last(self.updates)

    def _table(self) -> RecordTable[Any]:
        focused = QApplication.focusWidget()
        return self.evidence if focused and self._lower.isAncestorOf(focused) and self._update() else self.updates

    def _entry(self, name: str) -> Entry | None:
        if (update := self._update()) is None:
            return None
        in_use = {"exposure_unit": update.quantity is Quantity.RATE, "prior_source": bool(update.prior_fields)}
        if not in_use.get(name, name in update.prior_fields):
            return None
        return Entry(
            getattr(update, name),
            tr("Edit update"),
            lambda edit, text: edits.change_update(edit, update, **{name: text}),
            is_live=name in _NUMBERS,
            hint=lambda typed: tr("Such as hour or component-year") if name == "exposure_unit" and not typed else "",
        )

    def _choose(self, name: str, value: object) -> None:
        if update := self._update():
            workspace, values = self.workspace, {name: value}
            workspace.attempt(
                lambda: workspace.edit(tr("Edit update"), lambda e: edits.change_update(e, update, **values))
            )
        self._show_update()

    def _show_update(self) -> None:
        update = self._update()
        self._lower.setEnabled(update is not None)
        for name, title in update.prior_fields.items() if update else ():
            self.fields[name].set_label(title)
        super().refresh()
        self.quantity.offer([(each.label, each) for each in Quantity], update and update.quantity)
        self.prior.offer([(each.label, each) for each in Prior], update and update.prior)
        self.evidence.refresh()
        self.stages.refresh()
        self.plot.show_chart(update_chart(self.study, update) if update else Chart())
        self.fault.say(first_faults(placed_faults(self.study, update)) if update else "")
