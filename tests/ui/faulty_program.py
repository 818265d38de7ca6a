"""The real program, with a fault in a slot, a paint event, a timer and a thread; it quits amid endless work."""

import json
import sys
import threading

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from hazid_desktop.study.info import StudyInfo
from hazid_desktop.ui.application import main
from hazid_desktop.ui.shell.window import MainWindow
from hazid_desktop.ui.unexpected import ErrorDialog
from hazid_desktop.ui.worksheet import view
from tests.ui.user import User


def shown(kind):
    return [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, kind) and widget.isVisible()]


def fail(where):
    raise RuntimeError(f"in {where}")


def script():
    user = User(window := shown(MainWindow)[0])
    user.type("Before\t")
    workspace, painter = window.view.workspace, view.QPainter
    view.QPainter = lambda *_: fail("a paint event")
    window.update()
    storm = QTimer(window, interval=0, timeout=lambda: fail("a timer"))
    storm.start()
    (thread := threading.Thread(target=fail, args=["a thread"])).start()
    thread.join()

    def spoil(edit):
        edit.update(edit.study.only(StudyInfo), title="Half done")
        fail("a slot")

    QTimer.singleShot(0, lambda: workspace.edit("Spoil", spoil))
    yield from range(10)
    view.QPainter = painter
    dialogs = shown(ErrorDialog)
    user.click(dialogs[0].copy_button)
    user.press("Escape")
    yield from range(5)
    print(json.dumps([len(dialogs), len(shown(ErrorDialog)), QApplication.clipboard().text()]), flush=True)
    QApplication.clipboard().clear()
    user.type("After\t")
    workspace.solver.submit(lambda _solver: threading.Event().wait(), lambda _share: None)
    yield from range(3)
    user.press("Ctrl+Q")


def go_on(steps):
    if next(steps, None) is not None:
        QTimer.singleShot(5, lambda: go_on(steps))


if __name__ == "__main__":
    QApplication([])
    QTimer.singleShot(0, lambda: go_on(script()))
    sys.exit(main())
