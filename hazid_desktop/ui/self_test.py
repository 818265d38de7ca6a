"""The window's part of `hazid self-test`, which has pointed Qt and the settings away from the user's."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from hazid_desktop.store.file import read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.translations import language, set_language
from hazid_desktop.ui.manual.window import show_manual
from hazid_desktop.ui.shell.sections import Section, sections
from hazid_desktop.ui.shell.window import MainWindow

_SETTLING_ROUNDS = 3


def steps(paths: Sequence[Path]) -> Iterator[tuple[str, Callable[[], None]]]:
    """Names, each with work that raises if it fails. A page is shown with the study that has most for it."""
    if QApplication.instance() is None:
        QApplication(sys.argv[:1])
    qInstallMessageHandler(_pass_on)
    spoken = language()
    with _raising():
        window = MainWindow()
        window.resize(1366, 730)
        window.show()
    set_language(spoken)  # The window chose by the system, which need not be the record's language.
    try:
        yield tr("Start page"), partial(_show, window, lambda: None)
        studies = {path: read_study(path) for path in paths}
        fullest = {
            section: max(paths, key=lambda path: sum(map(studies[path].count, section.home_of)))
            for section in sections()
        }
        for section, path in sorted(fullest.items(), key=lambda pair: pair[1]):
            yield f"{section.title} ({path.stem})", partial(_show, window, partial(_visit, window, path, section))
        yield tr("Manual"), partial(_show, window, partial(_read_manual, window))
    finally:
        window.close()
        window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        qInstallMessageHandler(None)


def _pass_on(_kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
    if not message.startswith("This plugin does not support"):  # Off the screen, no window can be raised or sized.
        print(message, file=sys.stderr)


def _visit(window: MainWindow, path: Path, section: Section) -> None:
    window.files.open(path)
    if window.view is None or window.view.workspace.document.path != path:
        raise InputError(tr("{path} did not open.", path=path))
    window.view.go(section.key)


def _read_manual(window: MainWindow) -> None:
    manual = show_manual(window, "worksheet")
    is_there = manual.reader.page is not None
    manual.close()
    if not is_there:
        raise InputError(tr("The manual is missing."))


def _show(window: MainWindow, act: Callable[[], None]) -> None:
    with _raising():
        act()
        for _round in range(_SETTLING_ROUNDS):
            QApplication.processEvents()
            time.sleep(0.01)
        window.grab()


@contextmanager
def _raising() -> Iterator[None]:
    """Qt hands an error in a slot or a painter to the exception hook, and carries on."""
    errors: list[BaseException] = []
    former, sys.excepthook = sys.excepthook, lambda _kind, error, _trace: errors.append(error)
    try:
        yield
    finally:
        sys.excepthook = former
    if errors:
        raise errors[0]
