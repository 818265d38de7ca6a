"""Text in drawings, which must fit the room that the layout gives it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTextOption
from PySide6.QtWidgets import QApplication

from hazid_desktop.ui.theme import styled

_ILLEGIBLE_BELOW = 0.25
_WRAP = Qt.TextFlag.TextWordWrap
_least_pixels = ContextVar("least_pixels", default=0)


@contextmanager
def no_smaller_than(pixels: int) -> Iterator[None]:
    """For paper, on which nobody can zoom in."""
    token = _least_pixels.set(pixels)
    try:
        yield
    finally:
        _least_pixels.reset(token)


def _legible(font: QFont) -> QFont:
    return (
        styled(font, size=least / font.pixelSize(), bold=font.bold())
        if 0 < font.pixelSize() < (least := _least_pixels.get())
        else font
    )


def drawing_font() -> QFont:
    """Unhinted and in pixels, so that text takes the same room at every zoom and in every file."""
    font = QFont(QApplication.font().family())
    font.setPixelSize(13)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


class Lettering:
    def __init__(self, painter: QPainter) -> None:
        self._painter = painter
        is_on_screen = painter.device().devType() == 1  # QInternal::Widget
        self._is_legible = not is_on_screen or painter.transform().m11() >= _ILLEGIBLE_BELOW

    def line(
        self, area: QRectF, text: str, font: QFont, colour: QColor, side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft
    ) -> float:
        """One line, ending in … where it is too long. Returns its width."""
        if not (text and self._is_legible):
            return 0
        font = _legible(font)
        metrics = QFontMetricsF(font)
        shown = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, area.width())
        self._painter.setFont(font)
        self._painter.setPen(colour)
        self._painter.drawText(area, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, shown)
        return metrics.horizontalAdvance(shown)

    def block(
        self,
        area: QRectF,
        text: str,
        font: QFont,
        colour: QColor,
        side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignHCenter,
    ) -> None:
        """Wrapped; in smaller type where it must be, and only then cut, with a …"""
        if not (text and self._is_legible):
            return
        option = QTextOption(side | Qt.AlignmentFlag.AlignVCenter)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        painter = self._painter
        painter.setPen(colour)
        for size in (1.0, 0.85, 0.75):
            painter.setFont(_legible(styled(font, size=size, bold=font.bold())))
            needed = QFontMetricsF(painter.font()).boundingRect(area, _WRAP, text)
            if needed.height() <= area.height() and needed.width() <= area.width():
                break
        while len(text) > 2 and painter.boundingRect(area, text, option).height() > area.height():
            text = text[: min(len(text) * 9 // 10, len(text) - 2, 400)] + "…"
        painter.drawText(area, text, option)
