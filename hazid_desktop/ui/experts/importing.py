"""Brings in a table of answers, from a file or the clipboard."""

from functools import partial

from PySide6.QtWidgets import QMessageBox, QWidget

from hazid_desktop.exchange import answer_table
from hazid_desktop.exchange.answer_table import AnswerTable
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.ui.importing.table_file import ask_table_file, read_file
from hazid_desktop.ui.widgets.clipboard import clipboard_text
from hazid_desktop.ui.widgets.dialogs import message_box, show_notes
from hazid_desktop.ui.workspace import Workspace


def import_file(workspace: Workspace, parent: QWidget) -> None:
    path = ask_table_file(workspace, parent, tr("Import answers"))
    if path and (table := read_file(parent, partial(answer_table.read_answers, path))):
        _bring_in(workspace, parent, table)


def import_clipboard(workspace: Workspace, parent: QWidget) -> None:
    _bring_in(workspace, parent, answer_table.pasted_answers(clipboard_text()))


def _bring_in(workspace: Workspace, parent: QWidget, table: AnswerTable) -> None:
    study = workspace.study
    across = answer_table.has_questions_across(study, table)
    if across is None:
        top, side = (" | ".join(map(excerpt, table.questions(way)[:3])) for way in (True, False))
        text = tr("Where are the questions?\n\nAcross the top: {top}\n\nDown the side: {side}", top=top, side=side)
        if (across := _ask(parent, text, tr("&Across the top"), tr("&Down the side"))) is None:
            return
    returns, notes = answer_table.returns_in(study, table, across)
    as_new: bool | None = False
    if count := answer_table.count_replaced(study, returns):
        text = plural(
            count,
            "The study has respondents of these names, and {n} of their answers differs. Are they the same people?",
            "The study has respondents of these names, and {n} of their answers differ. Are they the same people?",
        )
        if (as_new := _ask(parent, text, tr("&Add as new respondents"), tr("&Replace their answers"))) is None:
            return
    faults = workspace.edit(
        tr("Import answers"), partial(answer_table.add_answers, returns=returns, as_new=bool(as_new))
    )
    workspace.said.emit(
        plural(len(returns), "Read the answers of {n} respondent.", "Read the answers of {n} respondents.")
    )
    show_notes(parent, [*table.notes, *notes, *faults])


def _ask(parent: QWidget, text: str, first: str, second: str) -> bool | None:
    """Whether the first was chosen; None where the user cancels."""
    box = message_box(parent, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(label, QMessageBox.ButtonRole.AcceptRole) for label in (first, second)]
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    return box.clickedButton() is buttons[0] if box.clickedButton() in buttons else None
