"""Choosing and reading a file that holds one table."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.reader import SUFFIXES
from hazid_desktop.study.language import tr
from hazid_desktop.ui.importing.ambiguity import read_asking
from hazid_desktop.ui.widgets.background import run_with_progress
from hazid_desktop.ui.widgets.dialogs import ask_file_to_open
from hazid_desktop.ui.workspace import Workspace

T = TypeVar("T")


def ask_table_file(workspace: Workspace, parent: QWidget, title: str) -> Path | None:
    kinds = f"{tr('Tables')} ({' '.join(f'*{suffix}' for suffix in SUFFIXES)})"
    return ask_file_to_open(parent, title, workspace.document.path.parent, kinds)


def read_file(parent: QWidget, read: Callable[[Conventions, Callable[[float], None]], T]) -> T | None:
    """With progress, and a question for whatever reads two ways. None where the user cancels."""
    return read_asking(parent, lambda how: run_with_progress(parent, tr("Reading the file…"), partial(read, how)))
