"""Starts the window."""

import argparse
import gc
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from hazid_desktop import __version__
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.study.resources import resource
from hazid_desktop.ui.shell.window import MainWindow


def open_window(argv: Sequence[str] | None = None) -> MainWindow:
    parser = argparse.ArgumentParser(prog="hazid-desktop", description="Opens the HAZID Desktop window.")
    parser.add_argument("study", nargs="?", type=Path, metavar="STUDY", help="a .hazid file to open")
    parser.add_argument("--example", choices=example_names(), help="open a fresh copy of an example")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    arguments = parser.parse_args(argv)
    if QApplication.instance() is None:
        QApplication(sys.argv[:1])
    QApplication.setApplicationName("HAZID Desktop")
    QApplication.setWindowIcon(QIcon(str(resource("icons", "hazid.svg"))))
    # A large study is many long-lived records. Walking them all at the usual rate would stall the typing.
    gc.set_threshold(50_000, 20, 100)
    window = MainWindow()
    if window.screen().availableSize().width() < 1600:
        window.showMaximized()
    else:
        window.show()
    if arguments.study:
        window.files.open(arguments.study)
    elif arguments.example:
        window.files.open_example(arguments.example)
    return window


def main(argv: Sequence[str] | None = None) -> int:
    window = open_window(argv)
    status = QApplication.exec()
    window.deleteLater()
    return status
