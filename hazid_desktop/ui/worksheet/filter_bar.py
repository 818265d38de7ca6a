"""Filters the worksheet by node, rank, owner, or a cell of the heat map."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from hazid_desktop.engines.register import UNRATED, Filter, HeatCell
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Rank
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Action, Hazard, Node
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, study: Study) -> None:
        super().__init__()
        self._study = study
        self.filter = Filter()
        self.node, self.rank, self.owner = Choice(tr("Node")), Choice(tr("Current rank")), Choice(tr("Action owner"))
        self.summary = Label(tone="muted", wrap=False)
        self.summary.setMinimumWidth(1)
        self.clear_button = QPushButton(tr("Clear filter"))
        self.clear_button.clicked.connect(self.clear)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 2, 8, 5)
        for choice in (self.node, self.rank, self.owner):
            choice.activated.connect(self._chosen)
            row.addWidget(choice)
        row.addWidget(self.clear_button)
        row.addWidget(self.summary, 1)
        self.setFocusProxy(self.node)

    def clear(self) -> None:
        self.set_filter(Filter())

    def set_filter(self, wanted: Filter) -> None:
        self.filter = wanted
        self.changed.emit()

    def refresh(self, hidden: set[int]) -> None:
        study, wanted = self._study, self.filter
        nodes = [(f"{node.number} {excerpt(node.text, 60)}", node.id) for node in study.all(Node)]
        ranks = [(rank.name, rank.id) for rank in reversed(study.all(Rank))]
        self.node.offer([(tr("All nodes"), None), *nodes], wanted.node_id)
        self.rank.offer([(tr("All ranks"), None), *ranks, (tr("Unrated"), UNRATED)], wanted.rank_id)
        owners = dict.fromkeys([*_owners(study), *([] if wanted.owner is None else [wanted.owner])])
        self.owner.offer([(tr("All owners"), None), *((o or tr("No owner"), o) for o in owners)], wanted.owner)
        total = study.count(Hazard)
        is_on = wanted != Filter()
        self.clear_button.setVisible(is_on)
        if is_on:
            shown = total - sum(study.find(Hazard, key) is not None for key in hidden)
            counted = tr("Showing {shown:,} of {total:,} hazards", shown=shown, total=total)
            self.summary.say(f"{counted}: {self._describe(wanted.heat)}" if wanted.heat else counted, "accent")
        else:
            self.summary.say(tr("Hazards: {total:,}", total=total), "muted")

    def _describe(self, heat: HeatCell) -> str:
        category = self._study.find(Category, heat.category_id)
        risk = risk_matrix(self._study).cells.get(heat.cell) if heat.cell else None
        cell = f"{risk.likelihood.code} × {risk.severity.code}" if risk else tr("Unrated")
        return ", ".join([heat.stage.label, *([category.name] if category else []), cell])

    def _chosen(self) -> None:
        values = {"node_id": self.node.value, "rank_id": self.rank.value, "owner": self.owner.value}
        self.set_filter(replace(self.filter, **values))  # type: ignore[arg-type]


@derived
def _owners(study: Study) -> list[str]:
    return sorted({action.owner for action in study.each(Action)}, key=str.casefold)
