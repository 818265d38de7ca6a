"""An old revision, read-only, in a window of its own, so that the study and its undo history stay as they are."""

from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from hazid_desktop.store.document import Document
from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.study.study import Study
from hazid_desktop.ui.shell.window import MainWindow
from hazid_desktop.ui.widgets.dialogs import file_stem


class RevisionWindow(MainWindow):
    opened: ClassVar[list["RevisionWindow"]] = []
    """Keeps them alive. With a parent, one would always cover the study's window."""

    def __init__(self, origin: QWidget, document: Document, revision: Revision, old: Study) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._origin = origin
        self.back_button = self.banner.add_button(tr("Back to the study"))
        self.back_button.clicked.connect(self.close)
        description = tr(
            "This is revision “{name}” of {file}, taken by {user} on {time}. It is read-only.",
            name=revision.name,
            file=document.path.name,
            user=revision.user,
            time=local_time(revision.time),
        )
        path = document.path.with_stem(f"{document.path.stem} ({file_stem(revision.name)})")
        log = [entry for entry in document.log if entry.time <= revision.time]
        self.files.show_revision(Document.of_revision(path, old, log, description))
        self.retry_button.hide()
        self.files.switched.connect(self._follow_file)
        self.files.said.connect(self._follow_file)
        self.opened.append(self)
        self.resize(origin.size())
        self.show()

    def closeEvent(self, event: QCloseEvent) -> None:
        super().closeEvent(event)
        if event.isAccepted() and self in self.opened:
            self.opened.remove(self)
            if isValid(self._origin) and self._origin.isVisible():
                self._origin.activateWindow()

    def _follow_file(self) -> None:
        """After Save As or Open, it is a window like any other."""
        if (document := self.files.document) is None:
            self.close()
        else:
            self.back_button.setVisible(bool(document.past))
            self.retry_button.setVisible(not document.past)
