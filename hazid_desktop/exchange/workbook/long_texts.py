"""The last sheet, which carries whole each text that is too long or too tall for its cell."""

from collections.abc import Iterator

from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.exchange.workbook.text_size import MAX_HEIGHT, fitting_length
from hazid_desktop.study.language import excerpt, tr

_WIDTH = 900


def add_long_texts(book: Book) -> None:
    if not book.long_texts:
        return
    add_table(book, tr("Long texts"), [(tr("No."), 60), (tr("Part"), 60), (tr("Text"), _WIDTH)], _rows(book))
    for text, number in book.long_texts.items():
        message = tr(
            "“{start}” is too long for a cell. It is whole on the sheet “Long texts”, as no. {number}.",
            start=excerpt(text),
            number=number,
        )
        book.warnings.append(message)


def _rows(book: Book) -> Iterator[list[Cell]]:
    """The parts of a text, joined with nothing between them, are the text."""
    for text, number in list(book.long_texts.items()):
        part = 0
        while text:
            part, length = part + 1, fitting_length(text, _WIDTH - TEXT.indent_pixels, MAX_HEIGHT)
            yield [(number, NUMBER), (part, NUMBER), (text[:length], TEXT)]
            text = text[length:]
