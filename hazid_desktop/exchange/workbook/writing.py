"""Opens a workbook for its sheets, and finishes it with those that every export ends with."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from xlsxwriter.exceptions import FileCreateError, FileSizeError

from hazid_desktop.exchange.workbook.information import program_name
from hazid_desktop.exchange.workbook.long_texts import add_long_texts
from hazid_desktop.exchange.workbook.manifest import MANIFEST_SHEET, encode_manifest, manifest_of
from hazid_desktop.exchange.workbook.packing import QuickWorkbook
from hazid_desktop.exchange.workbook.set_up import add_set_up
from hazid_desktop.exchange.workbook.sheet import Book, Sheet
from hazid_desktop.exchange.workbook.styles import NOTE
from hazid_desktop.exchange.workbook.text_size import FONT, FONT_SIZE
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import scratch_folder
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.study import Study


@contextmanager
def writing_book(study: Study, path: Path, *, with_set_up: bool) -> Iterator[Book]:
    info = study.only(StudyInfo)
    with scratch_folder() as folder:
        font = {"font_name": FONT, "font_size": FONT_SIZE}
        book = Book(QuickWorkbook(path, {"tmpdir": str(folder), "default_format_properties": font}), info)
        title = "".join(filter(str.isprintable, excerpt(info.title, 255)))
        book.workbook.set_properties({"title": title, "comments": program_name()})
        yield book
        add_long_texts(book)
        _add_manifest(book, study)
        if with_set_up:
            add_set_up(book, study)
        try:
            book.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
        except FileSizeError as error:
            raise InputError(tr("The workbook would be larger than Excel allows. Export a .csv file.")) from error


def _add_manifest(book: Book, study: Study) -> None:
    if book.layouts:
        sheet = Sheet(book, MANIFEST_SHEET, [900])
        sheet.add_row([(tr("HAZID Desktop needs this sheet to read the workbook back. Leave it as it is."), NOTE)])
        sheet.add_codes(encode_manifest(manifest_of(study, book.layouts)))
        sheet.finish()
