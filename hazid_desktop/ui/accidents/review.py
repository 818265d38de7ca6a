"""The queue of records that the rules leave open: two raters in turn, then both together."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hazid_desktop.engines.accidents import grounds
from hazid_desktop.engines.accidents.ladder import Verdict, verdicts
from hazid_desktop.engines.accidents.raters import agreement
from hazid_desktop.study.accidents.records import Size
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.ui.accidents.card import Card
from hazid_desktop.ui.accidents.tables import given_column
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

DIGITS = dict(zip("123450", Size, strict=True))
_TOGETHER = ""


class Review(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self.role, self.progress = Choice(tr("Working as")), Label(tone="muted")
        roles = ((tr("First rater"), "first_rating"), (tr("Second rater"), "second_rating"))
        self.role.offer([*roles, (tr("Both, to settle"), _TOGETHER)], "first_rating")
        self.role.setMinimumContentsLength(14)
        empty = tr("Records come here when the rules give them no size, or their words conflict.")
        spec = TableSpec(tr("record to review"), self._rows, self._columns, lambda row: row.accident.id, empty=empty)
        self.table = RecordTable(workspace, spec)
        self.table.editor.installEventFilter(self)
        self.table.editor.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)  # It would hold the digits.
        self.card = Card(workspace, self.table)
        top, keys, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(Label(tr("Working as"), wrap=False))
        top.addWidget(self.role)
        top.addWidget(self.progress, 1)
        for digit, size in DIGITS.items():
            keys.addWidget(button := QPushButton(f"{digit}  {size.label}"))
            button.clicked.connect(partial(self._clicked, size))
        keys.addStretch(1)
        for row in (top, keys):
            row.setContentsMargins(12, 6, 12, 6)
            row.setSpacing(8)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        column.addWidget(self.table, 1)
        column.addLayout(keys)
        column.addWidget(self.card)
        self.role.currentIndexChanged.connect(self._role_changed)
        self.table.selectionModel().currentRowChanged.connect(lambda: self.card.refresh())

    @property
    def _field(self) -> str:
        return str(self.role.value)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        size = DIGITS.get(fold(event.text()))
        is_rating = size is not None or event.key() == Qt.Key.Key_Backspace
        if is_rating and not event.isAutoRepeat():  # A held key would rate records unread.
            self._workspace.attempt(partial(self.rate, size))
        return is_rating

    def refresh(self) -> None:
        was_empty = not self.table.table.rows
        self.table.refresh()
        if was_empty and self._field != _TOGETHER:
            self._go_to_unrated(0)
        self.card.setVisible(self._field == _TOGETHER)
        self.card.refresh()
        if self._field != _TOGETHER:
            left = sum(getattr(row.accident, self._field) is None for row in self.table.table.rows)
            self.progress.setText(tr("Left to rate: {n}. Press 1 to 5, or 0. The other's ratings are hidden.", n=left))
            return
        rated, agreed, kappa = agreement(self._study)
        disputed = sum(row.is_disputed for row in self.table.table.rows)
        parts = [tr("The raters agree on {agreed} of {rated}.", agreed=agreed, rated=rated)]
        parts += [] if kappa is None else [tr("Cohen's kappa is {kappa}.", kappa=format_number(kappa, 2))]
        parts.append(plural(disputed, "{n} disagreement is open.", "{n} disagreements are open."))
        self.progress.setText(" ".join(parts))

    def next_role(self) -> None:
        self.role.setCurrentIndex((self.role.currentIndex() + 1) % self.role.count())

    def settle(self, accident_id: int) -> bool:
        """Shows a record that only both together can deal with. A rater's view is left for no other."""
        if any(v.accident.id == accident_id and (v.lacks_component or v.is_disputed) for v in verdicts(self._study)):
            self.role.setCurrentIndex(self.role.count() - 1)
        self.refresh()
        return self.table.select(accident_id)

    def rate(self, size: Size | None) -> None:
        if (row := self.table.current) is None:
            return
        if self._field == _TOGETHER:
            self.card.override("set_size", size)
            (self.card.reason if size else self.table).setFocus()
            return
        self._workspace.edit(tr("Rate the record"), lambda edit: edit.update(row.accident, **{self._field: size}))
        self.table.setFocus()
        if size:
            self._go_to_unrated(self.table.currentIndex().row())

    def _clicked(self, size: Size, _is_checked: bool = False) -> None:
        self._workspace.attempt(partial(self.rate, size))

    def _go_to_unrated(self, start: int) -> None:
        rows = self.table.table.rows
        if row := next((r for r in (*rows[start:], *rows[:start]) if getattr(r.accident, self._field) is None), None):
            self.table.select(row.accident.id)

    def _role_changed(self) -> None:
        self.refresh()
        if rows := self.table.table.rows:
            self.table.select(rows[0].accident.id)
            if self._field != _TOGETHER:
                self._go_to_unrated(0)

    def _rows(self) -> list[Verdict]:
        """A record stays where it is once it is dealt with, so that a slip can be seen and mended."""
        judged = verdicts(self._study)
        if self._field != _TOGETHER:
            return [row for row in judged if row.is_for_raters]

        def is_chosen(row: Verdict) -> bool:
            return row.lacks_component or (row.is_kept and row.accident.set_component_id is not None)

        def is_easy(row: Verdict) -> bool:
            first, second = row.accident.first_rating, row.accident.second_rating
            return not (is_chosen(row) or (first and second and first is not second))

        return sorted((row for row in judged if row.is_for_raters or is_chosen(row)), key=is_easy)

    def _columns(self) -> list[TableColumn[Verdict]]:
        def rating(title: str, field: str) -> TableColumn[Verdict]:
            return TableColumn(title, 90, lambda row: size.label if (size := getattr(row.accident, field)) else "")

        given = (
            (tr("ID"), 58, "reference"),
            (tr("Equipment"), 110, "equipment"),
            (tr("Description"), 420, "description"),
        )
        columns = [replace(given_column(*each), write=None) for each in given]
        if self._field != _TOGETHER:
            extras = (
                replace(given_column(tr("Other text"), 170, "other"), write=None),
                TableColumn(tr("Measured"), 120, _measured),
            )
            rows = self._rows()
            return [
                *columns,
                *(one for one in extras if any(map(one.text, rows))),
                rating(tr("Your rating"), self._field),
            ]
        return [
            *columns,
            rating(tr("First rater"), "first_rating"),
            rating(tr("Second rater"), "second_rating"),
            TableColumn(tr("Size"), 90, lambda row: row.size.label),
            TableColumn(tr("Status"), 90, grounds.status, fault=_open_question),
        ]


def _measured(row: Verdict) -> str:
    one = row.accident
    if not (one.hole or one.bore or one.flow):
        return ""
    parts = (
        one.hole and tr("Hole {n} mm", n=format_number(one.hole)),
        one.bore and tr("Bore {n} mm", n=format_number(one.bore)),
        one.flow and tr("Flow {n} kg/s", n=format_number(one.flow)),
    )
    return "\n".join(part for part in parts if isinstance(part, str))


def _open_question(row: Verdict) -> str:
    if row.lacks_component:
        return tr("Its words name several components. Choose one below.")
    return tr("The raters disagree. Give the size that they settle on, and the reason.") if row.is_disputed else ""
