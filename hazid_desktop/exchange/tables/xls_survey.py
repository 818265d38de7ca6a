"""A look at an .xls file's records before calamine reads them, for the reasons given in `excel_survey`.

The container is described in [MS-CFB], and the records in [MS-XLS].
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from struct import unpack, unpack_from

from hazid_desktop.exchange.tables.excel_survey import Survey
from hazid_desktop.exchange.tables.limits import check_extent, damaged, locked, other_kind

_LAST_SECTOR = 0xFFFFFFFA
_MINI_SECTOR, _MINI_LIMIT = 64, 4096
_BEGIN, _END, _FILE_PASS, _TAB = 0x809, 0x0A, 0x2F, 0x85
_FORMULA, _BOOLEAN_OR_ERROR, _NUMBERS = 0x06, 0x205, 0xBD
_VALUES = {_FORMULA, _BOOLEAN_OR_ERROR, _NUMBERS, 0xD6, 0xFD, 0x203, 0x204, 0x27E}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def survey_xls(data: bytes, path: Path) -> list[Survey]:
    """One for each tab, in order."""
    stream = _workbook_stream(data, path)
    starts = []
    for kind, at, _ in _records(stream, 0):
        if kind == _FILE_PASS:
            raise locked(path)
        if kind == _TAB:
            starts.append(unpack_from("<I", stream, at)[0])
    surveys, used = [], 0
    for number, start in enumerate(starts, 1):
        surveys.append(found := _survey(stream, start))
        check_extent(path, str(number), found.height, found.width, used)
        used += found.height * found.width
    return surveys


def _survey(stream: bytes, start: int) -> Survey:
    found = Survey()
    for kind, at, size in _records(stream, start):
        if kind not in _VALUES:
            continue
        row, column = unpack_from("<HH", stream, at)
        last = unpack_from("<H", stream, at + size - 2)[0] if kind == _NUMBERS else column
        found.height, found.width = max(found.height, row + 1), max(found.width, last + 1)
        if kind == _BOOLEAN_OR_ERROR and stream[at + 7]:
            found.errors[row, column] = _ERRORS.get(stream[at + 6], "#N/A")
        elif kind == _FORMULA and stream[at + 6] == 2 and stream[at + 12 : at + 14] == b"\xff\xff":
            found.errors[row, column] = _ERRORS.get(stream[at + 8], "#N/A")
    return found


def _records(stream: bytes, at: int) -> Iterator[tuple[int, int, int]]:
    """The kind, start and size of each record of one sheet, but for those of the charts on it."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, at + 4, size
        at += 4 + size


def _workbook_stream(data: bytes, path: Path) -> bytes:
    size = 1 << unpack_from("<H", data, 30)[0]
    if size not in (512, 4096):
        raise damaged(path)
    directory_start, _, _, mini_start, _, more, _ = unpack_from("<7I", data, 48)
    sectors = data[size:]
    places = list(unpack_from("<109I", data, 76))
    while more < _LAST_SECTOR and len(places) < len(data) / size + 109:
        *own, more = unpack_from(f"<{size // 4}I", sectors, more * size)
        places += own
    table = _numbers(b"".join(sectors[at * size : (at + 1) * size] for at in places if at < _LAST_SECTOR))
    directory = _chain(sectors, size, table, directory_start)
    streams: dict[str, tuple[int, int]] = {}
    for at in range(0, len(directory), 128):
        name = directory[at : at + 64].decode("utf-16-le", "replace").partition("\x00")[0].lower()
        streams.setdefault(name, unpack_from("<II", directory, at + 116))
    if "encryptedpackage" in streams:
        raise locked(path)
    if "worddocument" in streams or not streams.keys() & {"workbook", "book"}:
        raise other_kind(path) if streams else damaged(path)
    start, length = streams.get("workbook") or streams["book"]
    if length < _MINI_LIMIT:
        mini_sectors = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
        stream = _chain(mini_sectors, _MINI_SECTOR, _numbers(_chain(sectors, size, table, mini_start)), start)
    else:
        stream = _chain(sectors, size, table, start)
    if len(stream) < length:
        raise damaged(path)
    return stream


def _numbers(data: bytes) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes, size: int, table: Sequence[int], at: int) -> bytes:
    parts: list[bytes] = []
    while at < len(table) and len(parts) < len(table):
        parts.append(sectors[at * size : (at + 1) * size])
        at = table[at]
    return b"".join(parts)
