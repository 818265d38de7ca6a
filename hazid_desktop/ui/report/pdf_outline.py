"""Bookmarks, which Qt cannot write, as an incremental update to its file (ISO 32000-1, 7.5.6 and 12.3.3)."""

import re
from collections.abc import Sequence
from itertools import pairwise

from hazid_desktop.exchange.report.blocks import printable
from hazid_desktop.ui.report.pdf_pages import Entry, Sheet

_TRAILER = re.compile(rb"trailer\s*<<\s*/Size (\d+)(.*)>>\s*startxref\s*(\d+)\s*%%EOF\s*$", re.DOTALL)
_CATALOGUE = re.compile(rb"\n(\d+) 0 obj\s*<<\s*(/Type /Catalog.*?)>>\s*endobj", re.DOTALL)
_PAGES = re.compile(rb"/Type /Pages\s*/Kids\s*\[([\d\sR]*)\]")


def outline_update(pdf: bytes, sheets: Sequence[Sheet], entries: Sequence[Entry]) -> bytes:
    """What to append. Nothing, if a later Qt lays its files out otherwise: the report is whole without bookmarks."""
    trailer, catalogue = _TRAILER.search(pdf, max(0, len(pdf) - 1000)), _CATALOGUE.search(pdf)
    pages = re.findall(r"\d+ 0 R", kids[1].decode()) if (kids := _PAGES.search(pdf)) else []
    if not (entries and trailer and catalogue and len(pages) == len(sheets)):
        return b""
    root = int(trailer[1])
    children: dict[int, list[int]] = {root: []}
    items = {root: "/Type /Outlines"}
    for number, entry in enumerate(entries, root + 1):
        parent = root if entry.is_chapter else children[root][-1]
        children.setdefault(parent, []).append(number)
        title = " ".join(printable(f"{entry.number} {entry.title}").split()).encode("utf-16-be").hex()
        top = (sheets[entry.sheet].size[1] - entry.y + 12) * 72 / 96
        items[number] = (
            f"/Title <FEFF{title}> /Parent {parent} 0 R /Dest [{pages[entry.sheet]} /XYZ null {top:.0f} null]"
        )
    for parent, family in children.items():
        # A negative count shows a chapter closed.
        count = len(family) if parent == root else -len(family)
        items[parent] += f" /First {family[0]} 0 R /Last {family[-1]} 0 R /Count {count}"
        for before, after in pairwise(family):
            items[before] += f" /Next {after} 0 R"
            items[after] += f" /Prev {before} 0 R"
    items = {
        int(catalogue[1]): f"{catalogue[2].decode('latin-1')} /Outlines {root} 0 R /PageMode /UseOutlines",
        **items,
    }
    update, index = "\n", "xref\n0 1\n0000000000 65535 f \n"
    for number, item in items.items():
        index += f"{number} 1\n{len(pdf) + len(update):010} 00000 n \n"
        update += f"{number} 0 obj\n<< {item} >>\nendobj\n"
    closing = f"trailer\n<< /Size {max(items) + 1}{trailer[2].decode('latin-1')} /Prev {int(trailer[3])} >>\n"
    return f"{update}{index}{closing}startxref\n{len(pdf) + len(update)}\n%%EOF\n".encode("latin-1")
