"""Cells as spreadsheets put them on the clipboard: tab-separated text, and an HTML table."""

import html
import re
from collections.abc import Collection, Sequence

from hazid_desktop.exchange.register_csv import guarded

Rows = Sequence[Sequence[str]]


def write_plain(rows: Rows, number_columns: Collection[int] = ()) -> str:
    def cell(at: int, text: str) -> str:
        text = text if at in number_columns else guarded(text)
        return '"' + text.replace('"', '""') + '"' if re.search(r'^"|[\t\n]', text) else text

    lines = ["\t".join(cell(at, text) for at, text in enumerate(row)) for row in rows]
    return "\n".join(lines) + ("\n" if len(lines) > 1 else "")


def write_html(rows: Rows, number_columns: Collection[int] = ()) -> str:
    """Spreadsheets prefer this form, in which a cell can be marked as text: 1.10 then stays 1.10."""
    as_text = ' style="mso-number-format:\'\\@\'" sdnum="1033;0;@"'
    line_break = '<br style="mso-data-placement:same-cell">'

    def cell(at: int, text: str) -> str:
        return f"<td{'' if at in number_columns else as_text}>{line_break.join(html.escape(text).splitlines())}</td>"

    body = "".join(f"<tr>{''.join(cell(at, text) for at, text in enumerate(row))}</tr>" for row in rows)
    return f'<meta charset="utf-8"><table>{body}</table>'
