"""Labels that show text as text, in the theme's colours."""

import html
from typing import Literal

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication, QFrame, QHBoxLayout, QLabel, QPushButton, QWidget

from hazid_desktop.ui.theme import scaled, styled, tones

Tone = Literal["ink", "muted", "error", "caution", "accent"]

_MOST_NEEDED_WIDTH = 500


class Label(QLabel):
    def __init__(
        self, text: str = "", tone: Tone = "ink", *, size: float = 1.0, bold: bool = False, wrap: bool = True
    ) -> None:
        super().__init__()
        self._tone, self._size, self._bold = tone, size, bold
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        self.setText(text)
        self.restyle()

    def minimumSizeHint(self) -> QSize:
        """A user's text that cannot wrap must not push the window off the screen."""
        size = super().minimumSizeHint()
        return QSize(min(size.width(), scaled(_MOST_NEEDED_WIDTH)), size.height())

    def say(self, text: str, tone: Tone | None = None) -> None:
        """Shows `text`, or hides the label where there is none."""
        if tone and tone != self._tone:
            self._tone = tone
            self.restyle()
        self.setText(text)
        self.setVisible(bool(text))

    def restyle(self) -> None:
        palette = QPalette()
        for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Text):
            palette.setColor(role, getattr(tones(), self._tone))
        self.setPalette(palette)
        self.setFont(styled(QApplication.font(), size=self._size, bold=self._bold))


class Banner(QFrame):
    """A strip that says what is wrong, with buttons for the mend."""

    def __init__(self) -> None:
        super().__init__()
        self.label = Label()
        self._is_error = False
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 6, 12, 6)
        self._row.addWidget(self.label, 1)
        self.setAutoFillBackground(True)
        self.hide()

    def add_button(self, text: str) -> QPushButton:
        self.add_widget(button := QPushButton(text))
        return button

    def add_widget(self, widget: QWidget) -> None:
        self._row.addWidget(widget)

    def say(self, text: str, is_error: bool = True) -> None:
        self._is_error = is_error
        self.label.setText(text)
        self.restyle()
        self.setVisible(bool(text))

    def restyle(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, tones().error_paper if self._is_error else tones().caution_paper)
        self.setPalette(palette)


def restyle_all(window: QWidget) -> None:
    """After a change of theme or text size, for the widgets that set a font or a colour of their own."""
    for widget in window.findChildren(QWidget):
        if restyle := getattr(widget, "restyle", None):
            restyle()


def tip(text: str) -> str:
    """`text` as a tool tip, which Qt would otherwise read as HTML where it looks like it."""
    return f"<p style='white-space: pre-wrap'>{html.escape(text)}</p>" if text else ""
