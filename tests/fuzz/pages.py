"""Shows every page of an altered study, offscreen."""

import sys

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from hazid_desktop.ui.shell.window import MainWindow
from tests.fuzz.studies import altered_study
from tests.ui.touring import paint_every_tab

_APPLICATION = QApplication.instance() or QApplication([])


def shown(rng, folder, tell):
    path, errors = altered_study(rng, folder, tell, 25), []
    window = MainWindow()
    sys.excepthook = lambda _kind, error, _trace: errors.append(error)  # Where Qt sends what a slot raises.
    try:
        window.resize(1366, 730)
        window.show()
        window.files.open(path)
        paint_every_tab(window.view)
    finally:
        if window.files.document:
            window.view.workspace.solver.stop()
            window.files.document.close()
        window.hide()
        window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if errors:
        raise errors[0]
