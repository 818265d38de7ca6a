"""The Word report's sections, headers and footers."""

from copy import deepcopy
from typing import Any

from docx.enum.section import WD_ORIENTATION
from docx.oxml.ns import qn
from docx.section import Section
from lxml import etree

from hazid_desktop.exchange.report.blocks import RULE, Report, page_label
from hazid_desktop.exchange.report.word_xml import border, elements, field, paragraph, run, with_fields

_CONTENT = (
    ".//w:t[normalize-space()] | .//w:drawing | .//w:pict | .//w:object | .//w:tbl | .//w:instrText | .//w:fldSimple"
)
_PAGE_FIELD = ".//w:instrText[contains(., 'PAGE')] | .//w:fldSimple[contains(@w:instr, 'PAGE')]"


class Pages:
    """Every section takes after the template's last, turned as the chapter needs."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._is_first = True

    def room(self, is_landscape: bool) -> tuple[int, int]:
        """The width and height between the margins, in twips."""
        page: Any = Section(self._turned(is_landscape), self._document.part)
        width = page.page_width.twips - page.left_margin.twips - page.right_margin.twips - page.gutter.twips
        height = page.page_height.twips - abs(page.top_margin.twips) - abs(page.bottom_margin.twips)
        return max(width, 1500), max(height, 3000)

    def front_matter(self) -> str | None:
        """The section that closes the template's own content. A template of blank lines is emptied instead."""
        body = self._document.element.body
        if not body.xpath(_CONTENT + " | w:p/w:pPr/w:sectPr"):
            body.clear_content()
            return None
        self._is_first = False
        return etree.tostring(body.sectPr, encoding="unicode")

    def section(self, is_landscape: bool) -> str:
        properties = self._turned(is_landscape)
        unwanted = "w:type | w:cols | w:vAlign" + ("" if self._is_first else " | w:titlePg")
        for child in properties.xpath(unwanted):
            properties.remove(child)
        if not self._is_first:
            for numbering in properties.findall(qn("w:pgNumType")):
                numbering.attrib.pop(qn("w:start"), None)
        self._is_first = False
        return etree.tostring(properties, encoding="unicode")

    def furnish(self, report: Report, styles: dict[str, str], has_template: bool) -> None:
        """A template's headers and footers stay. The report's footer and notice go below them."""
        section = self._document.sections[-1]
        if not has_template:
            section.different_first_page_header_footer = True
        pairs = [(section.header, section.footer)]
        if self._document.settings.odd_and_even_pages_header_footer:
            pairs.append((section.even_page_header, section.even_page_footer))
        for header, _footer in pairs:
            if not header._element.xpath(_CONTENT):
                header._element[:] = elements(paragraph(styles["header"], run(report.title)))
        if section.different_first_page_header_footer:
            pairs.append((section.first_page_header if has_template else section.header, section.first_page_footer))
        for header, footer in pairs:
            is_numbered = bool(header._element.xpath(_PAGE_FIELD) or footer._element.xpath(_PAGE_FIELD))
            if not footer._element.xpath(_CONTENT):
                del footer._element[:]
            footer._element.extend(elements(_footer_xml(report, styles, is_numbered)))

    def _turned(self, is_landscape: bool) -> Any:
        properties = deepcopy(self._document.element.body.sectPr)
        page: Any = Section(properties, self._document.part)
        page.page_width, page.page_height = sorted((page.page_width, page.page_height), reverse=is_landscape)
        page.orientation = WD_ORIENTATION.LANDSCAPE if is_landscape else WD_ORIENTATION.PORTRAIT
        return properties


def _footer_xml(report: Report, styles: dict[str, str], is_numbered: bool) -> str:
    """A table as wide as the page, since a tab stop would suit only portrait or only landscape."""
    page = with_fields(page_label("|page|", "|pages|"), page=field("PAGE", 1), pages=field("NUMPAGES", 1))
    cells = (
        (4000, paragraph(styles["footer"], run(report.footer), '<w:jc w:val="left"/>')),
        (1000, paragraph(styles["footer"], "" if is_numbered else page, '<w:jc w:val="right"/>')),
    )
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>{border("top", RULE)}</w:tblBorders>'
        '<w:tblCellMar><w:top w:w="60" w:type="dxa"/><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>'
        '</w:tblCellMar></w:tblPr><w:tblGrid><w:gridCol w:w="8000"/><w:gridCol w:w="2000"/></w:tblGrid><w:tr>'
        + "".join(f'<w:tc><w:tcPr><w:tcW w:w="{share}" w:type="pct"/></w:tcPr>{text}</w:tc>' for share, text in cells)
        + "</w:tr></w:tbl>"
        + paragraph(styles["HAZID Notice"], run(report.notice))
    )
