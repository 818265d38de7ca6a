"""How the parts of a page stand together."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QVBoxLayout, QWidget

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
    """Each with its stretch."""
    return _in_line(QHBoxLayout(), parts, 6)


def above(*parts: tuple[QWidget, int], spacing: int = 0, margin: int = 0) -> QWidget:
    return _in_line(QVBoxLayout(), parts, spacing, margin)


def _in_line(line: QBoxLayout, parts: Sequence[tuple[QWidget, int]], spacing: int, margin: int = 0) -> QWidget:
    whole = QWidget()
    whole.setLayout(line)
    line.setContentsMargins(margin, margin, margin, margin)
    line.setSpacing(spacing)
    for widget, stretch in parts:
        line.addWidget(widget, stretch)
    return whole
