"""A report's tables in WordprocessingML."""

from collections.abc import Iterator, Sequence

from hazid_desktop.exchange.report.blocks import BULLET, HEADER_FILL, MUTED, RULE, Cell, Table, printable
from hazid_desktop.exchange.report.word_styles import CELLS, TABLE
from hazid_desktop.exchange.report.word_xml import TWIPS_PER_PIXEL, border, ink, paragraph, run, shading
from hazid_desktop.study.risk.matrix import text_colour_on

_ALIGN = {"left": "", "centre": '<w:jc w:val="center"/>', "right": '<w:jc w:val="right"/>'}
_HANGING = '<w:ind w:left="105" w:hanging="105"/>'
_LINES_KEPT_WHOLE = 16
_TWIPS_PER_LETTER = 90


class WordTable:
    def __init__(self, table: Table, styles: dict[str, str], room: int) -> None:
        self._table, self._styles = table, styles
        self._edges = [round(edge * TWIPS_PER_PIXEL) for edge in table.edges(room / TWIPS_PER_PIXEL)]
        self._text_style = styles[CELLS[table.density(room / TWIPS_PER_PIXEL)]]

    def opening(self) -> str:
        edges, has_header = self._edges, int(bool(self._table.header))
        grid = "".join(f'<w:gridCol w:w="{edges[at + 1] - edges[at]}"/>' for at in range(len(edges) - 1))
        return (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{self._styles[TABLE]}"/><w:tblW w:w="{edges[-1]}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{0x600 + 0x20 * has_header:04X}" w:firstRow="{has_header}"'
            f' w:noHBand="1" w:noVBand="1"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        ) + "".join(self._row(row, is_header=True, keeps_next=True) for row in self._table.header)

    def rows(self) -> Iterator[str]:
        table = self._table
        is_small = len(table.rows) <= 12 and sum(map(self._lines, table.rows)) <= _LINES_KEPT_WHOLE
        for at, row in enumerate(table.rows or ([] if table.header else [[]]), 1):
            keeps_next = bool(table.note) if at == len(table.rows) else is_small or table.is_band(row)
            yield self._row(row, False, keeps_next and self._lines(row) <= _LINES_KEPT_WHOLE)

    def _lines(self, row: Sequence[Cell]) -> int:
        """Roughly. Word cuts off a row that may not split and is taller than a page, so this errs high."""
        most = 1
        for column, cell in self._table.placed(row):
            width = max(self._edges[column + cell.across] - self._edges[column] - 120, _TWIPS_PER_LETTER)
            letters = len(cell.text) * (1 if cell.text.isascii() else 2)
            most = max(most, 1 + cell.text.count("\n") + letters * _TWIPS_PER_LETTER // width)
        return most

    def _row(self, row: Sequence[Cell], is_header: bool, keeps_next: bool) -> str:
        properties = "<w:cantSplit/>" * (self._lines(row) <= _LINES_KEPT_WHOLE) + "<w:tblHeader/>" * is_header
        parts = [f"<w:tr><w:trPr>{properties}</w:trPr>"]
        keep = "<w:keepNext/>" * keeps_next
        is_top = is_header and row is self._table.header[0]
        for column, cell in self._table.placed(row):
            # The table's style colours only the first row.
            fill = cell.fill or (HEADER_FILL if is_header and not is_top else "")
            look = "<w:b/>" * (cell.is_bold or is_header) + (fill and ink(text_colour_on(fill)))
            span = f'<w:gridSpan w:val="{cell.across}"/>' if cell.across > 1 else ""
            text = "".join(
                paragraph(
                    self._text_style, run(line, look), keep + _HANGING * line.startswith(BULLET) + _ALIGN[cell.align]
                )
                for line in (printable(cell.text).split("\n") if BULLET in cell.text else [cell.text])
            )
            parts.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{self._edges[column + cell.across] - self._edges[column]}" w:type="dxa"/>'
                f"{span}{fill and shading(fill)}</w:tcPr>{text}</w:tc>"
            )
        return "".join(parts) + "</w:tr>"


def facts_table(facts: Sequence[tuple[str, str]], style_id: str, room: int) -> str:
    if not facts:
        return ""
    widths = (room * 2 // 7, room - room * 2 // 7)
    rows = "".join(
        "<w:tr>"
        + "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{paragraph(style_id, run(text, look))}</w:tc>'
            for width, text, look in zip(widths, fact, (ink(MUTED), ""), strict=True)
        )
        + "</w:tr>"
        for fact in facts
    )
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{room}" w:type="dxa"/>'
        f"<w:tblBorders>{border('bottom', RULE)}{border('insideH', RULE)}</w:tblBorders>"
        '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f'<w:tblGrid><w:gridCol w:w="{widths[0]}"/><w:gridCol w:w="{widths[1]}"/></w:tblGrid>{rows}</w:tbl>'
    )
