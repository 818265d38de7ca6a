"""Print set-up: paper, margins, and what stands at the head and foot of each page."""

import re
from typing import Any, NamedTuple

from hazid_desktop.exchange.workbook.text_size import FONT
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, tr

MAX_BREAKS = 1023
"""Excel's limit on the page breaks of a sheet."""
FILL = 0.96
"""Of a page's height. Were a page to overflow, the spreadsheet would add a break of its own."""


class _Paper(NamedTuple):
    code: int
    width: float
    height: float
    """In points, in landscape."""


_A4, _A3 = _Paper(9, 842, 595), _Paper(8, 1191, 842)
_SIDE_INCHES, _END_INCHES = 0.4, 0.7
_SMALLEST_ON_A4 = 0.7
_MAX_HEADER = 255
_FONT_CODE = f'&8&"{FONT},Regular"'


def set_up_pages(worksheet: Any, info: StudyInfo, pixels: int) -> float:
    """Returns how many points of rows go on a page, once the sheet is scaled to the page's width."""

    def scale(paper: _Paper) -> float:
        return min(1.0, (paper.width - 144 * _SIDE_INCHES) / (pixels * 0.75))

    paper = _A4 if scale(_A4) >= _SMALLEST_ON_A4 else _A3
    worksheet.set_paper(paper.code)
    worksheet.set_landscape()
    worksheet.fit_to_pages(1, 0)
    worksheet.center_horizontally()
    worksheet.hide_gridlines(2)
    worksheet.set_margins(_SIDE_INCHES, _SIDE_INCHES, _END_INCHES, _END_INCHES)
    options = {"scale_with_doc": False}
    reference = _literal(info.reference, 60)
    title = _literal(info.title, 110)
    worksheet.set_header(f'&L{_FONT_CODE}{title}&C&11&"{FONT},Bold"&A&R{_FONT_CODE}{reference}', options)
    right = f"&R{_FONT_CODE}" + tr("Page {page} of {pages}", page="&P", pages="&N")
    left = f"&L{_FONT_CODE}"
    worksheet.set_footer(left + _literal(info.notice, min(160, _MAX_HEADER - len(left + right))) + right, options)
    return (paper.height - 144 * _END_INCHES) / scale(paper) * FILL


def _literal(text: str, room: int) -> str:
    """`text` with no & that reads as a code, shortened to `room`. The Study sheet has it whole."""
    text = "".join(letter for letter in excerpt(text, room) if letter.isprintable())
    while True:
        # XlsxWriter takes the end of "O&&G" for the code of a picture, so two switches of bold stand between.
        coded = re.sub(r"&(?=[G\[])", "&&B&B", text.replace("&", "&&"))
        if len(coded.encode("utf-16-le")) <= 2 * room:
            return coded
        text = excerpt(text, len(text) - 1)
