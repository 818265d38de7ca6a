"""Colours and text size."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication

_BASE_SIZE = "base_point_size"
_SCALE = "text_scale"


@dataclass(frozen=True)
class Tones:
    paper: QColor
    window: QColor
    header: QColor
    shade: QColor
    line: QColor
    rule: QColor
    ink: QColor
    muted: QColor
    accent: QColor
    selection: QColor
    error: QColor
    error_paper: QColor
    caution: QColor
    caution_paper: QColor


def _tones(colours: str) -> Tones:
    return Tones(*(QColor(f"#{colour}") for colour in colours.split()))


LIGHT = _tones("ffffff f3f5f7 e6ebf0 f6f8fa dde2e7 9aa5b1 1b2430 5f6b78 0b62b8 dcebfa b3261e fdecea 8a5a00 fff4d6")
DARK = _tones("1c2128 262c35 303844 222830 373f4a 66717f e6eaef 9ba7b4 6cb2ff 27405c ff8a80 4a2320 f0c36a 43371a")


def tones() -> Tones:
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(name: str) -> None:
    """`name` is "light", "dark" or "system"."""
    is_dark = name == "dark" or (name != "light" and QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark)
    chosen, role = DARK if is_dark else LIGHT, QPalette.ColorRole
    palette = QPalette(chosen.header if is_dark else chosen.window, chosen.window)
    for colour, roles in (
        (chosen.paper, (role.Base, role.ToolTipBase)),
        (chosen.shade, (role.AlternateBase,)),
        (chosen.ink, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText, role.HighlightedText)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.selection, (role.Highlight,)),
        (chosen.accent, (role.Accent, role.Link)),
        (chosen.line, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, colour)
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, chosen.rule)
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")
    QApplication.setPalette(palette)
    palette.setColor(role.Base, chosen.rule if is_dark else chosen.paper)  # Or an empty box cannot be seen in the dark.
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]


def text_scale() -> float:
    application = QApplication.instance()
    return float((application and application.property(_SCALE)) or 1.0)


def set_text_scale(scale: float) -> None:
    application, font = QApplication.instance(), QApplication.font()
    assert application is not None
    base = application.property(_BASE_SIZE) or max(font.pointSizeF(), 9.5)
    application.setProperty(_BASE_SIZE, base)
    application.setProperty(_SCALE, scale)
    font.setPointSizeF(base * scale)
    QApplication.setFont(font)


def scaled(pixels: float) -> int:
    """A length that grows with the text."""
    return round(pixels * text_scale())


def styled(font: QFont, *, size: float = 1.0, bold: bool = False, italic: bool = False) -> QFont:
    changed = QFont(font)
    if font.pixelSize() > 0:
        changed.setPixelSize(round(font.pixelSize() * size))
    else:
        changed.setPointSizeF(font.pointSizeF() * size)
    changed.setBold(bold)
    changed.setItalic(italic)
    return changed
