"""Tables on the clipboard, as spreadsheets write and read them."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.copied import write_html, write_plain
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr


def copy_table(rows: Sequence[Sequence[str]], number_columns: Collection[int] = ()) -> None:
    data = QMimeData()
    data.setText(write_plain(rows, number_columns))
    data.setHtml(write_html(rows, number_columns))
    QApplication.clipboard().setMimeData(data)


def clipboard_text() -> str:
    return QApplication.clipboard().text()


def pasted_table() -> list[list[str]]:
    if rows := read_copied(clipboard_text()):
        return rows
    raise InputError(tr("The clipboard holds no text. Copy some cells first."))
