"""Adds nothing where the study has nothing of the kind."""

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.study.study import Study


def add_meetings(book: Book, study: Study, progress: Progress) -> None:
    pass
