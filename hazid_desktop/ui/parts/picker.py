"""Chooses from the library, with each entry's credit and cautions in sight."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.exchange.leak_library import Ignition, hyram_credit, ignition_caution, ignition_probabilities
from hazid_desktop.exchange.parts_library import Offer, ignition_label, offers
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.records import size_names
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.parts.edits import source_label, unit_of
from hazid_desktop.study.parts.records import Origin
from hazid_desktop.study.study import Study
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label


class Row(NamedTuple):
    label: str
    numbers: Sequence[float]
    credit: str
    caution: str = ""


class Picker(QDialog):
    def __init__(self, parent: QWidget, title: str, columns: Sequence[str], rows: Sequence[Row], wanted: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._rows = rows
        self.filter = QLineEdit(wanted, placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Filter"))
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(title)
        self.list.setHeaderLabels(list(columns))
        self.list.setColumnWidth(0, scaled(330))
        for row in rows:
            label = tr("{name} (doubtful)", name=row.label) if row.caution else row.label
            self.list.addTopLevelItem(QTreeWidgetItem([label, *map(format_number, row.numbers)]))
        self.credit, self.caution = Label(tone="muted"), Label(tone="error", bold=True)
        self.consent = QCheckBox(tr("&Use it all the same"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        column = QVBoxLayout(self)
        for widget in (self.filter, self.list, self.credit, self.caution, self.consent, buttons):
            column.addWidget(widget, widget is self.list)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.filter.textChanged.connect(self._narrow)
        self.list.currentItemChanged.connect(self._show)
        self.list.itemDoubleClicked.connect(self._ok.click)
        self.consent.toggled.connect(self._ok.setEnabled)
        self.resize(scaled(860), scaled(440))
        self._narrow()
        self.list.setFocus()

    def ask(self) -> int | None:
        """The index of the row that was chosen."""
        chosen = self.list.currentIndex().row() if self.exec() else None
        self.deleteLater()
        return chosen

    def _narrow(self) -> None:
        words = fold(self.filter.text()).split()
        shown = [at for at, row in enumerate(self._rows) if all(word in fold(row.label) for word in words)]
        for at in range(len(self._rows)):
            self.list.setRowHidden(at, self.list.rootIndex(), at not in shown)
        self.list.setCurrentIndex(self.list.model().index(shown[0] if shown else -1, 0))
        self._show()

    def _show(self) -> None:
        row = self._rows[at] if (at := self.list.currentIndex().row()) >= 0 else None
        self.credit.say(row.credit if row else tr("Nothing matches. Shorten the filter."))
        self.caution.say(row.caution if row else "")
        self.consent.setChecked(False)
        self.consent.setVisible(bool(row and row.caution))
        self._ok.setEnabled(bool(row and not row.caution))


def ask_source(parent: QWidget, study: Study, component: str) -> Offer | None:
    def row(offer: Offer) -> Row:
        source = offer.source
        credit = {
            Origin.FIT: tr("It follows the last update under Leak frequency."),
            Origin.TYPED: tr("You type a frequency for each size, on the tab “Per part”."),
        }.get(source.origin) or tr(
            "Medians {unit}. Credit: {credit}.", unit=unit_of(source.component), credit=source.credit
        )
        return Row(source_label(source), offer.medians, credit, source.caution)

    found = offers(study, component)
    is_known = any(fold(o.source.component) == fold(component) for o in found if o.source.origin is not Origin.TYPED)
    columns = [tr("Source"), *size_names()]
    at = Picker(parent, tr("Choose leak frequencies"), columns, [*map(row, found)], component if is_known else "").ask()
    return None if at is None else found[at]


def ask_ignition(parent: QWidget) -> Ignition | None:
    found = ignition_probabilities()
    credit = tr(
        "Credit: {credit}. {caution} The conditional is what is added.",
        credit=hyram_credit(),
        caution=ignition_caution(),
    )
    rows = [Row(ignition_label(r), (r.immediate, r.delayed_absolute, r.delayed_conditional), credit) for r in found]
    columns = [tr("Fuel and release rate"), tr("Immediate"), tr("Delayed"), tr("Delayed, conditional")]
    at = Picker(parent, tr("Take ignition probabilities"), columns, rows, "").ask()
    return None if at is None else found[at]
