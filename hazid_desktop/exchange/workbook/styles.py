"""Cells, and how they look."""

import math
from dataclasses import dataclass, replace
from datetime import date
from functools import cache

from hazid_desktop.exchange.workbook.text_size import FONT, FONT_SIZE, INDENT_PIXELS
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, text_colour_on


@dataclass(frozen=True, eq=False)
class Style:
    """Compared by identity, which is quick: make each one once."""

    align: str = "left"
    valign: str = "top"
    bold: bool = False
    italic: bool = False
    size: int = FONT_SIZE
    colour: str = "#000000"
    fill: str = ""
    number_format: str = "General"
    boxed: bool = True

    @property
    def indent_pixels(self) -> int:
        return INDENT_PIXELS if self.boxed and self.align == "left" else 0

    def properties(self) -> dict[str, object]:
        """As XlsxWriter names them."""
        return {
            "font_name": FONT,
            "font_size": self.size,
            "font_color": self.colour,
            "bold": self.bold,
            "italic": self.italic,
            "align": self.align,
            "valign": self.valign,
            "indent": 1 if self.indent_pixels else 0,
            "text_wrap": True,
            "num_format": self.number_format,
            **({"border": 1, "border_color": "#a9b2bc"} if self.boxed else {}),
            **({"bg_color": self.fill} if self.fill else {}),
        }


Value = str | float | date | None
Cell = tuple[Value, Style]

INK = "#24384f"

TEXT = Style(number_format="@")
"""Formatted as text, so that what is typed over it later is not taken for a formula or a date either."""
CODE = replace(TEXT, align="center")
NUMBER = Style(align="center")
DATE = Style(align="center", number_format="yyyy-mm-dd")
LABEL = replace(TEXT, bold=True, fill="#eef2f6")
AXIS = replace(LABEL, align="center", valign="vcenter")
UNRATED = Style(align="center", italic=True, colour="#666666")
CAUTION = replace(TEXT, fill="#fff4d6")
HEADER = Style(valign="vcenter", bold=True, colour="#ffffff", fill=INK)
CENTRED_HEADER = replace(HEADER, align="center")
TITLE = Style(valign="vcenter", bold=True, size=16, colour=INK, boxed=False)
SECTION = replace(TITLE, size=12)
NOTE = Style(colour="#555555", boxed=False)


@cache
def filled(colour: str, valign: str = "top", bold: bool = False) -> Style:
    return Style(align="center", valign=valign, bold=bold, colour=text_colour_on(colour), fill=colour)


def risk_style(risk: Risk | None) -> Style:
    return filled(risk.rank.colour) if risk and risk.rank else UNRATED


def code_cell(code: str) -> Cell:
    """A class such as 4 is a number, so that it sorts and filters as one."""
    is_number = code.isdecimal() and len(code) < 10 and str(int(code)) == code
    return (int(code) if is_number else code), NUMBER


def quantity_cell(value: object, digits: int) -> Cell:
    """At full precision, and shown to `digits`, or to more where it would otherwise read as 1."""
    if not isinstance(value, float) or not math.isfinite(value):
        return tr("Unknown"), UNRATED
    while abs(value) != 1 and abs(float(f"{value:.{digits - 1}e}")) == 1:
        digits += 1
    return value, _scientific(digits) if value else NUMBER


@cache
def _scientific(digits: int) -> Style:
    return replace(NUMBER, number_format=f"0.{'0' * (digits - 1)}".rstrip(".") + "E+00")
