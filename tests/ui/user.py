"""Drives the real window by key and mouse events, as a person would."""

import time

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QInputMethodEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QFileDialog, QLineEdit, QMessageBox, QProgressDialog

from hazid_desktop.store.file import read_study

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def enter_cancels(dialog):
    """Qt makes Cancel the default where another button was made so before it was in the dialog."""
    boxes = () if isinstance(dialog, QMessageBox) else dialog.findChildren(QDialogButtonBox)
    return any((cancel := box.button(box.StandardButton.Cancel)) and cancel.isDefault() for box in boxes)


class User:
    def __init__(self, window):
        self.window = window
        self._acts = []
        self.activate()

    @property
    def study(self):
        return self.window.files.document.study

    @property
    def page(self):
        return self.window.view.page

    @property
    def refusal(self):
        banner = self.window.view.refusal
        return banner.label.text() if banner.isVisible() else ""

    def activate(self, window=None):
        window = window or self.window
        window.activateWindow()
        assert QTest.qWaitForWindowActive(window)

    def on_disk(self):
        return read_study(self.window.files.document.path)

    def focus(self):
        QApplication.processEvents()
        popup = QApplication.activePopupWidget()
        front = QApplication.activeModalWidget() or self.window
        if popup is None and QApplication.activeWindow() is not front:
            self.activate(front)  # Offscreen, no window manager does this when a menu or dialog closes.
        return (popup and (popup.focusWidget() or popup)) or QApplication.focusWidget()

    def press(self, *keys):
        for name in keys:
            combination = QKeySequence(name)[0]
            QTest.keyClick(self.focus(), combination.key(), combination.keyboardModifiers())
        QApplication.processEvents()

    def type(self, text):
        """A tab is the Tab key and a line end the Enter key. What is not ASCII comes from an input method."""
        for character in text:
            if character in "\t\n":
                self.press("Tab" if character == "\t" else "Return")
            elif character.isascii():
                QTest.keyClicks(self.focus(), character)
            else:
                self.compose("", commit=character)
        QApplication.processEvents()

    def compose(self, preedit, commit=""):
        event = QInputMethodEvent(preedit, [])
        event.setCommitString(commit)
        QApplication.sendEvent(self.focus(), event)

    def click(self, widget, point=None, modifiers=PLAIN):
        QTest.mouseClick(widget, LEFT, modifiers, point or QPoint())
        QApplication.processEvents()

    def double_click(self, widget, point):
        self.click(widget, point)
        QTest.mouseDClick(widget, LEFT, PLAIN, point)
        QApplication.processEvents()

    def drag(self, widget, start, end):
        QTest.mousePress(widget, LEFT, PLAIN, start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(widget, point)
        QTest.mouseRelease(widget, LEFT, PLAIN, end)
        QApplication.processEvents()

    def button(self, label):
        """Clicks a button on the page's bar."""
        action = next(action for action in self.page.bar.actions() if action.iconText() == label)
        self.click(self.page.bar.widgetForAction(action))

    def menu(self, *titles):
        """Clicks through the menu bar."""
        menu = self.window.menuBar()
        for title in titles:
            action = next(action for action in menu.actions() if action.text().replace("&", "") == title)
            assert action.isEnabled()
            following, point = action.menu(), menu.actionGeometry(action).center()
            self.focus()
            self.click(menu, point)
            if following and not following.isVisible():
                self.press("Right")  # A submenu opens after a pause, or at this key.
            menu = following

    def go(self, title):
        """Clicks a line of the outline."""
        outline = self.window.view.outline
        item = next(outline.item(row) for row in range(outline.count()) if outline.item(row).text().strip() == title)
        outline.scrollToItem(item)
        self.click(outline.viewport(), outline.visualItemRect(item).center())

    def wait_for_solver(self):
        """The first solve of all also compiles the kernels."""
        QApplication.processEvents()
        while self.page.strip.is_busy():
            QApplication.processEvents()
            time.sleep(0.005)  # Leaves the interpreter to the solver's thread.

    def in_dialog(self, act):
        """Does `act` in the next dialog that opens and has no other act waiting for it."""
        self._acts.append(act)
        if len(self._acts) == 1:
            QTimer.singleShot(0, self.window, self._answer_dialog)

    def _answer_dialog(self):
        dialog = QApplication.activeModalWidget()
        try:
            if dialog and not isinstance(dialog, QProgressDialog):
                self.activate(dialog)
                assert not enter_cancels(dialog)
                self._acts.pop(0)(dialog)
                assert not dialog.isVisible()
        except BaseException:
            dialog.reject()  # Or the test would wait for ever.
            raise
        finally:
            if self._acts:
                QTimer.singleShot(5, self.window, self._answer_dialog)

    def will_choose_file(self, path):
        def choose(dialog):
            assert isinstance(dialog, QFileDialog)
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.setCompleter(None)  # Its list pops up when a background scan ends, and would take a key.
            dialog.setDirectory(str(path.parent))
            field.selectAll()
            QTest.keyClicks(field, path.name)
            buttons = dialog.findChild(QDialogButtonBox)
            QTest.mouseClick(
                next(b for b in buttons.buttons() if buttons.buttonRole(b) == buttons.ButtonRole.AcceptRole), LEFT
            )

        self.in_dialog(choose)

    def new_study(self, path):
        self.will_choose_file(path)
        self.press("Ctrl+N")

    def open(self, path):
        self.will_choose_file(path)
        self.press("Ctrl+O")

    def reopen(self):
        path = self.window.files.document.path
        self.press("Ctrl+W")
        assert self.window.view is None
        self.open(path)
