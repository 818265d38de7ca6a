"""How the parts of a tab stand together."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.ui.widgets.labels import Label


def over_fields(table: QWidget, fields: Sequence[QWidget], note: str) -> QWidget:
    whole, row = QWidget(), QHBoxLayout()
    row.setContentsMargins(6, 0, 12, 0)
    row.setSpacing(10)
    for field in fields:
        row.addWidget(field, 1, Qt.AlignmentFlag.AlignTop)
    label = Label(note, "muted", size=0.92)
    label.setContentsMargins(6, 0, 12, 2)
    column = QVBoxLayout(whole)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(3)
    column.addWidget(table, 1)
    column.addLayout(row)
    column.addWidget(label)
    return whole


def beside(*parts: tuple[QWidget, int]) -> QWidget:
    whole = QWidget()
    row = QHBoxLayout(whole)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(6)
    for widget, stretch in parts:
        row.addWidget(widget, stretch)
    return whole
