"""Asks which way to read a file that reads two ways."""

from dataclasses import replace

from PySide6.QtWidgets import QMessageBox, QWidget

from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.ui.commands import menu_text
from hazid_desktop.ui.widgets.dialogs import message_box


def settle(parent: QWidget | None, error: AmbiguityError, conventions: Conventions) -> Conventions | None:
    """None where the user cancels. No answer is the default, because a guess is what must be avoided."""
    box = message_box(parent, str(error), QMessageBox.Icon.Question)
    answers = {
        box.addButton(menu_text(label), QMessageBox.ButtonRole.AcceptRole): value for label, value in error.choices
    }
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    value = next((value for button, value in answers.items() if button is box.clickedButton()), None)
    return None if value is None else replace(conventions, **{error.setting: value})
