"""The main window: the start page or an open study, with the menus and the state of the file."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.store.containing import contained
from hazid_desktop.store.file import SUFFIX
from hazid_desktop.study.edit import Step
from hazid_desktop.study.language import tr
from hazid_desktop.ui import theme
from hazid_desktop.ui.language import apply_language
from hazid_desktop.ui.preferences import Preferences
from hazid_desktop.ui.shell.files import StudyFiles
from hazid_desktop.ui.shell.menus import Menus
from hazid_desktop.ui.shell.start_page import StartPage
from hazid_desktop.ui.shell.study_view import StudyView
from hazid_desktop.ui.widgets.labels import Banner, Label, restyle_all, tip
from hazid_desktop.ui.workspace import Workspace

if TYPE_CHECKING:
    from hazid_desktop.ui.importing.importer import Importer


def _files_in(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.preferences = Preferences()
        apply_language(self.preferences)
        theme.apply_theme(self.preferences.get("theme", "system"))
        theme.set_text_scale(self.preferences.text_scale)
        self.files = StudyFiles(self, self.preferences)
        self.view: StudyView | None = None
        self.setAcceptDrops(True)
        self.menus = Menus(self)
        self.banner, self._stack = Banner(), QStackedWidget()
        self.start_page = self._add_start_page()
        self.retry_button = self._banner_button(tr("Try again"), self._try_again)
        self.save_as_button = self._banner_button(tr("Save as…"), self.files.save_as)
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.banner)
        column.addWidget(self._stack, 1)
        self.setCentralWidget(centre)
        self.file_state, self.problem_count = Label(tone="muted", wrap=False), QPushButton(flat=True)
        self.problem_count.setAccessibleName(tr("Problems"))
        self.problem_count.clicked.connect(lambda: self.view and self.view.toggle_problems())
        self.statusBar().setContentsMargins(6, 0, 10, 0)
        self.backup_state = Label(tone="caution", wrap=False)
        self.statusBar().addPermanentWidget(self.backup_state)
        self.statusBar().addPermanentWidget(self.problem_count)
        self.statusBar().addPermanentWidget(self.file_state)
        self.files.backing_up.finished.connect(self._show_backup_state)
        self.files.switched.connect(self._show_study)
        self.files.said.connect(self.statusBar().showMessage)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        self.resize(
            self.screen().availableSize().boundedTo(self.size().expandedTo(self.screen().availableSize() * 0.9))
        )
        self._show_study()

    @cached_property
    def importer(self) -> "Importer":
        from hazid_desktop.ui.importing.importer import Importer  # Keeps the file readers out of start-up.

        return Importer(self)

    def attempt(self, action: Callable[[], object]) -> None:
        if self.view:
            self.view.workspace.attempt(action)
        else:
            action()

    def undo(self) -> None:
        if self.view:
            self.view.show_step(self.view.workspace.document.undo())

    def redo(self) -> None:
        if self.view:
            self.view.show_step(self.view.workspace.document.redo())

    def set_theme(self, name: str) -> None:
        self.preferences.set("theme", name)
        theme.apply_theme(name)
        self._restyle()

    def set_language(self, setting: str) -> None:
        """`setting` is "system", "en" or "ja". Every window follows at once, with its study and its undo history."""
        others = [w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible()]
        windows = dict.fromkeys([*others, self])
        if all(window.view is None or window.view.workspace.finish_typing() for window in windows):
            self.preferences.set("language", setting)
            apply_language(self.preferences)
            for window in windows:
                window._rebuild()

    def set_text_scale(self, scale: float) -> None:
        self.preferences.set("text_scale", round(scale, 1))
        theme.set_text_scale(self.preferences.text_scale)
        self._restyle()

    def toggle_full_screen(self) -> None:
        self.showMaximized() if self.isFullScreen() else self.showFullScreen()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _files_in(event)
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if paths:  # Afterwards, because the file manager waits until this returns.
            QTimer.singleShot(0, self, lambda: self.attempt(lambda: self._take(paths)))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.view is None or self.view.workspace.finish_typing():
            self.files.close()
        event.setAccepted(self.view is None)

    def _take(self, paths: list[Path]) -> None:
        from hazid_desktop.ui.drawings.files import SUFFIXES, add_dropped  # Keeps the PDF reader out of start-up.

        if paths[0].suffix.lower() == SUFFIX:
            self.files.open(paths[0])
        elif not any(path.suffix.lower() in SUFFIXES for path in paths):
            self.importer.bring_in(paths)
        elif self.view:
            add_dropped(self, self.view.workspace, paths)
        else:
            self.statusBar().showMessage(tr("A drawing is kept in a study. Open or start one, then drop it again."))

    def _add_start_page(self) -> StartPage:
        page = StartPage()
        page.new_button.clicked.connect(self.files.new)
        page.open_button.clicked.connect(self.files.choose)
        page.import_button.clicked.connect(lambda: self.importer.choose())
        page.restore_button.clicked.connect(lambda: self.files.restore())
        page.recent_chosen.connect(self.files.open)
        page.example_chosen.connect(self.files.open_example)
        self._stack.addWidget(page)
        return page

    def _rebuild(self) -> None:
        """Makes everything that holds words again, and comes back to the same page."""
        key, chosen = (self.view.key, self.view.page.chosen()) if self.view else ("", None)
        self._drop_view()
        self.menuBar().clear()
        for child in self.children():
            if isinstance(child, QAction):
                child.setShortcuts([])  # It lives until the command that asked for this has returned.
                self.removeAction(child)
            if isinstance(child, QAction | QMenu):
                child.deleteLater()
        self.menus = Menus(self)
        self._stack.removeWidget(self.start_page)
        self.start_page.deleteLater()
        self.start_page = self._add_start_page()
        self.save_as_button.setText(tr("Save as…"))
        if self.files.document:
            self.files.document.renew_study()
        self._show_study()
        if self.view and key:
            self.view.show_in(key, chosen)

    def _banner_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        button = self.banner.add_button(text)
        button.clicked.connect(lambda: self.attempt(run))
        return button

    def _try_again(self) -> None:
        if self.files.document and self.files.document.write_error:
            self.files.save()
        else:
            self.files.take_over()

    def _follow_system(self) -> None:
        self.set_theme(self.preferences.get("theme", "system"))

    def _restyle(self) -> None:
        QApplication.sendPostedEvents()  # The new font and palette reach the widgets as events.
        restyle_all(self)
        if self.view:
            self.view.page.refresh()

    def _drop_view(self) -> None:
        if self.view:
            self.view.workspace.close()
            self._stack.removeWidget(self.view)
            self.view.deleteLater()
        self.view = None

    def _show_study(self) -> None:
        self._drop_view()
        if self.files.document:
            workspace = Workspace(self.files.document)
            view = self.view = StudyView(workspace, self.preferences)
            workspace.setParent(view)
            workspace.changed.connect(self._show_state)
            workspace.said.connect(self.statusBar().showMessage)
            view.page_changed.connect(self.menus.show_page)
            view.problems.counted.connect(self.problem_count.setText)
            view.problems.counted.connect(self.problem_count.setAccessibleDescription)
            self._stack.setCurrentIndex(self._stack.addWidget(view))
            for key in ("", *view.sections):
                with contained():  # A page that fails must not bar the way to the others.
                    view.go(key) if key else view.open_first_page()
                    break
        else:
            self.start_page.refresh(self.preferences.recent)
            self.start_page.setFocus()
        self.menus.show_page()
        self.problem_count.setVisible(self.view is not None)
        self.statusBar().clearMessage()
        self._show_state(Step("", ()))
        self._show_backup_state()

    def _show_backup_state(self) -> None:
        failure = self.files.backing_up.failure
        self.backup_state.say(tr("Backup failed") if failure and self.view else "")
        self.backup_state.setToolTip(tip(failure))

    def _show_state(self, step: Step) -> None:
        document = self.files.document
        self.menus.refresh()
        self.setWindowTitle(f"{document.path.name} – {tr('HAZID Desktop')}" if document else tr("HAZID Desktop"))
        if step.name:
            self.statusBar().showMessage(step.name, 6000)
        if document and document.write_error:
            self.banner.say(f"{document.write_error} {tr('Your edits are kept in this window: save them elsewhere.')}")
            self.retry_button.setText(tr("Try again"))
            self.file_state.say(tr("Not saved"), "error")
        elif document and document.read_only_reason:
            self.banner.say(document.read_only_reason, is_error=False)
            is_doubtful = document.holder and not document.holder.is_certain
            self.retry_button.setText(tr("Edit anyway") if is_doubtful else tr("Try again"))
            self.file_state.say(tr("Read-only"), "caution")
        else:
            self.banner.say("")
            self.file_state.say(tr("All edits saved") if document else "", "muted")
