"""A look at an .xlsx sheet before calamine reads it.

Calamine takes memory for the whole rectangle that the values span, and gives a blank both for an error and for a
formula that was never calculated.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from zipfile import ZipFile

from lxml import etree

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.limits import check_extent, damaged

_CHUNK = 2_000_000
_PREFIX = re.compile(rb"<(/?)\w+:")
_FILLED = re.compile(rb"""<c r="([A-Z]+)(\d+)"[^>/]*+>(?!</c>)""")
_ANY = re.compile(rb"<(row|c)(?=[\s>/])([^>]*)>")
_UNUSUAL = re.compile(rb'<c(?:>|\s(?!r="[A-Z]))')
_PLACE = re.compile(rb"""\br\s*=\s*["']([A-Za-z]*)(\d+)""")
_ERROR = re.compile(rb"""t=["']e["'][^>/]*>(?:(?!</c>).)*?<v>([^<]+)""", re.DOTALL)
_UNCALCULATED = re.compile(rb"<f(?:\s[^>]*)?(?:/>|>[^<]*</f>)\s*(?:<v\s*/>|<v></v>)?\s*</c>")


@dataclass
class Survey:
    height: int = 0
    width: int = 0
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)


def sheet_parts(archive: ZipFile) -> dict[str, str]:
    """The name in the archive of each sheet, by the name on its tab."""
    parser = etree.XMLParser(resolve_entities=False)
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    links = etree.fromstring(archive.read(names["xl/_rels/workbook.xml.rels"]), parser)
    targets = {link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))) for link in links}
    parts = {}
    for sheet in etree.fromstring(archive.read(names["xl/workbook.xml"]), parser).iter("{*}sheet"):
        link = next((str(value) for key, value in sheet.items() if str(key).endswith("}id")), "")
        if part := names.get(targets.get(link, "").lstrip("/").lower()):
            parts[sheet.get("name", "")] = part
    return parts


def survey(archive: ZipFile, part: str, path: Path, name: str, used: int, progress: Progress) -> Survey:
    found = Survey()
    row, chunk = 0, b""
    for chunk in _chunks(archive, part, progress):
        if _UNUSUAL.search(chunk):
            row = _measure_by_counting(chunk, row, found)
        elif cells := _FILLED.findall(chunk):
            letters, numbers = zip(*cells, strict=True)
            found.height = max(found.height, *map(int, set(numbers)))
            found.width = max(found.width, *map(_column_number, set(letters)))
        check_extent(path, name, found.height, found.width, used)
        for match in _ERROR.finditer(chunk) if b'"e"' in chunk or b"'e'" in chunk else ():
            if place := _place(_tag_before(chunk, match.start())):
                found.errors[place] = match[1].decode(errors="replace")
        for match in _UNCALCULATED.finditer(chunk):
            tag = _tag_before(chunk, match.start())
            if b'"str"' not in tag and (place := _place(tag)):
                found.uncalculated.append(place)
    if not re.search(rb"</\w+sheet>|</worksheet>|/>\s*$", chunk[-200:]):
        raise damaged(path)
    return found


def _chunks(archive: ZipFile, part: str, progress: Progress) -> Iterator[bytes]:
    """The sheet's XML without namespace prefixes, in pieces that end between rows."""
    size, done, rest, is_prefixed = archive.getinfo(part).file_size, 0, b"", False
    with archive.open(part) as file:
        while data := file.read(_CHUNK):
            progress(done / size)
            done += len(data)
            is_prefixed = is_prefixed or b":sheetData" in data
            rest = _PREFIX.sub(rb"<\1", rest + data) if is_prefixed else rest + data
            if (end := rest.rfind(b"<row")) > 0:
                yield rest[:end]
                rest = rest[end:]
    yield rest


def _measure_by_counting(chunk: bytes, row: int, found: Survey) -> int:
    """A cell need not state its place. Returns the last row's number."""
    column = 0
    for tag, attributes in _ANY.findall(chunk):
        place = _PLACE.search(attributes)
        if tag == b"row":
            row, column = int(place[2]) if place else row + 1, 0
            continue
        row, column = (int(place[2]), _column_number(place[1])) if place else (row, column + 1)
        if not attributes.endswith(b"/"):
            found.height, found.width = max(found.height, row), max(found.width, column)
    return row


def _tag_before(chunk: bytes, at: int) -> bytes:
    start = chunk.rfind(b"<c ", 0, at)
    return chunk[start : chunk.find(b">", start)]


def _place(tag: bytes) -> tuple[int, int] | None:
    place = _PLACE.search(tag)
    return (int(place[2]) - 1, _column_number(place[1]) - 1) if place else None


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - 64
    return number
