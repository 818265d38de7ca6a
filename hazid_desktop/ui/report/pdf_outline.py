"""The PDF report's bookmarks, and the links from its contents (ISO 32000-1, 12.3.3 and 12.5.6.5)."""

import re
from collections.abc import Sequence
from itertools import pairwise

from hazid_desktop.exchange.report.blocks import printable
from hazid_desktop.ui.report.pdf_objects import PdfObjects
from hazid_desktop.ui.report.pdf_pages import SIDE, Entry, Sheet

_POINTS_PER_PIXEL = 72 / 96


def add_outline(pdf: PdfObjects, sheets: Sequence[Sheet], entries: Sequence[Entry]) -> None:
    if not entries:
        return
    root = max(pdf.bodies) + 1
    children: dict[int, list[int]] = {root: []}
    items = {root: "/Type /Outlines"}
    for number, entry in enumerate(entries, root + 1):
        parent = root if entry.is_chapter else children[root][-1]
        children.setdefault(parent, []).append(number)
        title = " ".join(printable(f"{entry.number} {entry.title}").split()).encode("utf-16-be").hex()
        items[number] = f"/Title <FEFF{title}> /Parent {parent} 0 R {_destination(pdf, sheets, entry)}"
    for parent, family in children.items():
        # A negative count shows a chapter closed.
        count = len(family) if parent == root else -len(family)
        items[parent] += f" /First {family[0]} 0 R /Last {family[-1]} 0 R /Count {count}"
        for before, after in pairwise(family):
            items[before] += f" /Next {after} 0 R"
            items[after] += f" /Prev {before} 0 R"
    pdf.bodies.update({number: f"<< {item} >>".encode() for number, item in items.items()})
    catalogue = pdf.bodies[pdf.catalogue].removesuffix(b">>")
    pdf.bodies[pdf.catalogue] = catalogue + b"/Outlines %d 0 R /PageMode /UseOutlines >>" % root


def add_links(pdf: PdfObjects, sheets: Sequence[Sheet]) -> None:
    for page, sheet in zip(pdf.pages, sheets, strict=True):
        width, height = sheet.size
        references = b""
        for top, foot, entry in sheet.links:
            sides = (SIDE, height - foot, width - SIDE, height - top)
            area = " ".join(f"{side * _POINTS_PER_PIXEL:.1f}" for side in sides)
            link = f"/Type /Annot /Subtype /Link /Border [0 0 0] /Rect [{area}] {_destination(pdf, sheets, entry)}"
            pdf.bodies[number := max(pdf.bodies) + 1] = f"<< {link} >>".encode()
            references += b"%d 0 R " % number
        if references:
            pdf.bodies[page] = re.sub(rb"/Annots \d+ 0 R", b"/Annots [%b]" % references, pdf.bodies[page])


def _destination(pdf: PdfObjects, sheets: Sequence[Sheet], entry: Entry) -> str:
    top = (sheets[entry.sheet].size[1] - entry.y + 12) * _POINTS_PER_PIXEL
    return f"/Dest [{pdf.pages[entry.sheet]} 0 R /XYZ null {top:.0f} null]"
