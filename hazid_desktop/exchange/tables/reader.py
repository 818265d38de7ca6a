"""Opens a table with the reader that its content calls for."""

import io
import zlib
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from lxml import etree

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables import limits
from hazid_desktop.exchange.tables.book import Book, Conventions
from hazid_desktop.exchange.tables.delimited import read_delimited
from hazid_desktop.exchange.tables.excel import read_xls, read_xlsx
from hazid_desktop.exchange.tables.open_document import read_ods
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import explain
from hazid_desktop.study.language import tr

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"
_UNSTATED = Conventions()
_BROKEN_ARCHIVE = (BadZipFile, zlib.error, EOFError, NotImplementedError, KeyError, ValueError, etree.XMLSyntaxError)


def is_table(path: Path) -> bool:
    """Whether `read_book` is the reader to try: by the name, or by the start of a workbook."""
    if path.suffix.lower() in SUFFIXES:
        return True
    try:
        with path.open("rb") as file:
            return file.read(4) in (_ZIP, _COMPOUND)
    except OSError:
        return False


def read_book(path: Path, conventions: Conventions = _UNSTATED, progress: Progress | None = None) -> Book:
    progress = progress or (lambda share: None)
    progress(0)
    data = read_bytes(path)
    with without_collection():
        if data.startswith(_ZIP):
            book = _read_archive(data, path, progress)
        elif data.startswith(_COMPOUND):
            book = read_xls(data, path, progress)
        else:
            book = read_delimited(data, path, conventions, progress)
    if not any(text_of(cell) for sheet in book.sheets for row in sheet.rows for cell in row):
        raise InputError(tr("{path} is empty: no cell has a value. Check that it is the right file.", path=path))
    progress(1)
    return book


def read_bytes(path: Path) -> bytes:
    """The whole of a file that is neither empty nor too large."""
    try:
        limits.check_file_size(path, path.stat().st_size)
        data = path.read_bytes()
    except OSError as error:
        raise InputError(tr("{path} could not be read: {reason}", path=path, reason=explain(error))) from error
    if not data:
        raise InputError(tr("{path} is empty. Get a whole copy.", path=path))
    return data


def _read_archive(data: bytes, path: Path, progress: Progress) -> Book:
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            limits.check_unpacked_size(path, sum(part.file_size for part in archive.infolist()))
            names = {name.lower().replace("\\", "/") for name in archive.namelist()}
            if "encrypted-package" in names or any(part.flag_bits & 1 for part in archive.infolist()):
                raise limits.locked(path)
            if "xl/workbook.xml" in names:
                return read_xlsx(data, archive, path, progress)
            if "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
                return read_ods(archive, path, progress)
    except _BROKEN_ARCHIVE as error:
        raise limits.damaged(path) from error
    raise limits.other_kind(path)
