import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.store.file import StudyFile
from hazid_desktop.ui.shell.backing_up import wait_for_backups
from hazid_desktop.ui.shell.window import MainWindow
from tests.ui.user import User


@pytest.fixture
def launch(qtbot, tmp_path, monkeypatch):
    """Opens a window on a study, which is then in tmp_path/study.hazid, or else on the start page."""
    monkeypatch.setenv("HAZID_HOME", str(tmp_path))
    windows = []

    def launch(study=None):
        windows.append(window := MainWindow())
        window.resize(1366, 730)
        window.show()
        if study is not None:
            StudyFile.create(tmp_path / "study.hazid", study)
            window.files.open(tmp_path / "study.hazid")
        return User(window)

    yield launch
    wait_for_backups(30)
    QApplication.clipboard().clear()
    for window in windows:
        if window.files.document:
            window.view.workspace.solver.stop()
            window.files.document.close()
        window.hide()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]


@pytest.fixture
def user(launch):
    """In the worksheet of an empty study."""
    return launch(new_study())
