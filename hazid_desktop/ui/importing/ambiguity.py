"""Asks which way to read a file that reads two ways."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from PySide6.QtWidgets import QMessageBox, QWidget

from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.ui.commands import menu_text
from hazid_desktop.ui.widgets.dialogs import message_box

T = TypeVar("T")


def read_asking(parent: QWidget, read: Callable[[Conventions], T]) -> T | None:
    """Reads again with each answer. None where the user cancels."""
    conventions: Conventions | None = Conventions()
    while conventions:
        try:
            return read(conventions)
        except AmbiguityError as error:
            conventions = settle(parent, error, conventions)
    return None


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
