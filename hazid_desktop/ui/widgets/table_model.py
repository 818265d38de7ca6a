"""Describes a table of records by its columns, and shows that to Qt."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, in_any_language, tr
from hazid_desktop.study.risk.matrix import text_colour_on
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.labels import tip

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex

_ROLE = Qt.ItemDataRole
_DISPLAY, _CHECK, _ALIGN, _TIP = _ROLE.DisplayRole, _ROLE.CheckStateRole, _ROLE.TextAlignmentRole, _ROLE.ToolTipRole
_BACKGROUND, _FOREGROUND = _ROLE.BackgroundRole, _ROLE.ForegroundRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class TableColumn(Generic[T]):
    title: str
    width: int
    """In pixels at the ordinary text size. Columns wider than 150 share the room that is left."""
    text: Callable[[T], str]
    """What is edited and copied."""
    write: Callable[[Edit, T, str], object] | None = None
    shown: Callable[[T], str] | None = None
    """Where that differs from `text`, as a rounded number does."""
    colour: Callable[[T], str | None] | None = None
    fault: Callable[[T], str] | None = None
    suggest: Callable[[str], Sequence[str]] | None = None
    pick: Callable[[T], str | None] | None = None
    """Asks for the text some other way, on a double click or Space."""
    is_live: bool = False
    is_number: bool = False
    is_flag: bool = False


def attribute(title: str, width: int, name: str, **options: Any) -> TableColumn[Any]:
    """A column for a text field of a record."""
    options.setdefault("write", lambda edit, record, text: edit.update(record, **{name: text}))
    return TableColumn(title, width, lambda record: getattr(record, name), **options)


def flag(title: str, width: int, read: Callable[[T], bool], write: Callable[[Edit, T, bool], object]) -> TableColumn[T]:
    """A column of check boxes, which copy and paste as "yes" and "no"."""

    def write_text(edit: Edit, row: T, text: str) -> None:
        is_yes = fold(text) in (*in_any_language("yes"), "y", "true", "1")
        if not is_yes and fold(text) not in (*in_any_language("no"), "", "n", "false", "0"):
            raise InputError(tr("“{text}” is neither yes nor no. Type one of those.", text=text))
        write(edit, row, is_yes)

    return TableColumn(
        title, width, partial(_yes_or_no, read, True), write_text, pick=partial(_yes_or_no, read, False), is_flag=True
    )


def _yes_or_no(read: Callable[[T], bool], yes: bool, row: T) -> str:
    return "yes" if read(row) == yes else "no"


@dataclass(frozen=True)
class TableSpec(Generic[T]):
    noun: str
    """What a row is, for the names of steps: "parameter"."""
    rows: Callable[[], Sequence[T]]
    columns: Callable[[], Sequence[TableColumn[T]]]
    key: Callable[[Any], object] = lambda record: record.id
    add: Callable[[Edit, T | None], T] | None = None
    """Adds a row after the one given, or last."""
    delete: Callable[[Edit, T], object] | None = None
    move: Callable[[Edit, T, int], object] | None = None
    """To the index given."""
    open: Callable[[T], object] | None = None
    """On Enter or a double click in a cell that cannot be edited."""
    empty: str = ""
    """What to say when there are no rows."""


class TableModel(QAbstractTableModel, Generic[T]):
    """Where rows can be added, a blank one at the end takes the typing."""

    def __init__(self, spec: TableSpec[T]) -> None:
        super().__init__()
        self.spec = spec
        self.is_stale = False
        self.rows: Sequence[T] = ()
        self.columns: Sequence[TableColumn[T]] = ()

    def load(self) -> bool:
        """Returns whether the table changed shape."""
        rows, columns = self.spec.rows(), self.spec.columns()
        is_reshaped = len(rows) != len(self.rows) or [c.title for c in columns] != [c.title for c in self.columns]
        if is_reshaped:
            self.beginResetModel()
        self.rows, self.columns = rows, columns
        if is_reshaped:
            self.endResetModel()
        return is_reshaped

    def row_at(self, row: int) -> T | None:
        return self.rows[row] if 0 <= row < len(self.rows) else None

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.rows) + (self.spec.add is not None)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == _DISPLAY:
            return f" {column.title} "
        return (_RIGHT if column.is_number else _LEFT) if role == _ALIGN else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        column, row = self.columns[index.column()], self.row_at(index.row())
        if row is None:
            if role == _DISPLAY and index.column() == 0:
                return tr("Add…")
            return tones().muted if role == _FOREGROUND else None
        if role == _DISPLAY:
            return None if column.is_flag else (column.shown or column.text)(row)
        if role == _ALIGN:
            return _RIGHT if column.is_number else _LEFT
        if role == _CHECK and column.is_flag and column.text(row):
            return Qt.CheckState.Checked if column.text(row) == "yes" else Qt.CheckState.Unchecked
        if role == _FOREGROUND and self.is_stale:
            return tones().rule
        if role in (_BACKGROUND, _FOREGROUND, _TIP):
            if column.fault and (fault := column.fault(row)):
                return tip(fault) if role == _TIP else tones().error_paper if role == _BACKGROUND else tones().error
            if role != _TIP and column.colour and (colour := column.colour(row)):
                return QColor(colour if role == _BACKGROUND else text_colour_on(colour))
        return None
