"""Starts the window."""

import argparse
import gc
import os
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from hazid_desktop import __version__
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.store.containing import contained
from hazid_desktop.study.language import tr
from hazid_desktop.study.resources import resource
from hazid_desktop.study.translations import set_language
from hazid_desktop.ui.language import wanted_language
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.shell.backing_up import wait_for_backups
from hazid_desktop.ui.shell.window import MainWindow
from hazid_desktop.ui.unexpected import ErrorReporter

_BACKUP_SECONDS = 15.0
_PARTING_SECONDS = 2.0


def open_window(argv: Sequence[str] | None = None) -> MainWindow:
    arguments = _parse(argv)
    window = _show_window()
    _open_study(window, arguments)
    return window


def main(argv: Sequence[str] | None = None) -> int:
    """The whole life of the process, which ends soon after this returns."""
    arguments = _parse(argv)
    ErrorReporter(Preferences().data, _application()).install()
    window = _show_window()
    with contained():
        _open_study(window, arguments)
    status = QApplication.exec()
    wait_for_backups(_BACKUP_SECONDS)
    # Python waits for its threads, and a calculation may be long in noticing that it is cancelled.
    parting = threading.Timer(_PARTING_SECONDS, os._exit, [status])
    parting.daemon = True
    parting.start()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return status


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    set_language(wanted_language(Preferences()))
    parser = argparse.ArgumentParser(prog="hazid-desktop", description=tr("Opens the HAZID Desktop window."))
    parser.add_argument("study", nargs="?", type=Path, metavar="STUDY", help=tr("a .hazid file to open"))
    parser.add_argument("--example", choices=example_names(), help=tr("open a fresh copy of an example"))
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    return parser.parse_args(argv)


def _application() -> QCoreApplication:
    return QApplication.instance() or QApplication(sys.argv[:1])


def _show_window() -> MainWindow:
    _application()
    QApplication.setApplicationName("HAZID Desktop")
    QApplication.setWindowIcon(QIcon(str(resource("icons", "hazid.svg"))))
    # A large study is many long-lived records. Walking them all at the usual rate would stall the typing.
    gc.set_threshold(50_000, 20, 100)
    window = MainWindow()
    if window.screen().availableSize().width() < 1600:
        window.showMaximized()
    else:
        window.show()
    return window


def _open_study(window: MainWindow, arguments: argparse.Namespace) -> None:
    if arguments.study:
        window.files.open(arguments.study)
    elif arguments.example:
        window.files.open_example(arguments.example)
