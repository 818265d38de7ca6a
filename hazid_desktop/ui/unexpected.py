"""What the user sees of an error that nothing caught, and the log of such errors."""

import platform
import sys
import threading
import time
import traceback
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QMainWindow, QPlainTextEdit, QVBoxLayout, QWidget

from hazid_desktop import __version__
from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions.times import utc_now
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.widgets.labels import Label

LOG_NAME = "errors.log"

_MOST_LOG_BYTES = 1_000_000
_MOST_LOGGED_REPEATS = 3
_QUIET_SECONDS = 10
"""After the message is closed, errors go to the status bar for this long, so that the user can get away."""


class ErrorReporter(QObject):
    _caught = Signal(object, str)

    def __init__(self, folder: Path, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.log = folder / LOG_NAME
        self._counts: Counter[Hashable] = Counter()
        self._shown: set[Hashable] = set()
        self._dialog: ErrorDialog | None = None
        self._quiet_until = 0.0
        # Queued, because no window may open inside a paint event or on another thread.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda raised: self.report(raised.exc_type, raised.exc_value, raised.exc_traceback)

    def report(self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None) -> None:
        """From any thread."""
        with suppress(Exception):  # An error in here would come straight back.
            fault = kind, *((frame.f_code, line) for frame, line in traceback.walk_tb(trace))
            self._counts[fault] += 1
            system = f"Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
            stack = "".join(traceback.format_exception(kind, error, trace))
            details = f"{utc_now()} HAZID Desktop {__version__}, {system}\n{stack}"
            details = details.encode(errors="backslashreplace").decode()
            if self._counts[fault] <= _MOST_LOGGED_REPEATS:
                self._write(details)
            self._caught.emit(fault, details)

    def _write(self, details: str) -> None:
        with suppress(OSError):
            self.log.parent.mkdir(parents=True, exist_ok=True)
            if self.log.exists() and self.log.stat().st_size > _MOST_LOG_BYTES:
                self.log.replace(self.log.with_suffix(".old.log"))
            with self.log.open("a", encoding="utf-8") as file:
                print(details, file=file)
        with suppress(OSError, ValueError):
            if sys.stderr:
                print(details, file=sys.stderr)

    def _show(self, fault: Hashable, details: str) -> None:
        """Each fault opens the message once at most."""
        with suppress(Exception):
            windows = [w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow) and w.isVisible()]
            window = max(windows, key=QWidget.isActiveWindow, default=None)
            if self._dialog:
                if fault not in self._shown:
                    self._shown.add(fault)
                    self._dialog.details.appendPlainText(details)
            elif fault not in self._shown and time.monotonic() >= self._quiet_until:
                self._shown.add(fault)
                self._dialog = ErrorDialog(details, self.log)
                self._dialog.finished.connect(self._note_closed)
                self._dialog.show()
            elif window:
                window.statusBar().showMessage(
                    tr("Something went wrong again. The details are in {path}", path=self.log)
                )

    def _note_closed(self) -> None:
        if self._dialog:
            self._dialog.deleteLater()
        self._dialog, self._quiet_until = None, time.monotonic() + _QUIET_SECONDS


class ErrorDialog(QDialog):
    """It has no parent, because the window that failed may be about to go."""

    def __init__(self, details: str, log: Path) -> None:
        super().__init__()
        self.setWindowTitle(tr("HAZID Desktop"))
        self.setModal(True)
        self.details = QPlainTextEdit(details, readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(tr("Details"))
        self.details.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        buttons = QDialogButtonBox()
        self.copy_button = buttons.addButton(tr("&Copy the details"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy_button.clicked.connect(lambda: QApplication.clipboard().setText(self.details.toPlainText()))
        close = buttons.addButton(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        advice = tr(
            "This is a fault in the program, not in your work. Your earlier edits are kept, and you can go on. "
            "Check whether your last step took effect."
        )
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addWidget(Label(tr("Something went wrong"), size=1.3, bold=True))
        column.addWidget(Label(advice))
        column.addWidget(self.details, 1)
        column.addWidget(Label(tr("Nothing is sent anywhere. The details are also in {path}", path=log), "muted"))
        column.addWidget(buttons)
        close.setDefault(True)
        close.setFocus()
        self.resize(scaled(640), scaled(380))
