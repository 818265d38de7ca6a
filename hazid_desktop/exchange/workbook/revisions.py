"""The list of revisions, where the study has any."""

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CODE, NUMBER, TEXT, Cell
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.study.study import Study


def add_revisions(book: Book, study: Study, progress: Progress) -> None:
    columns = [
        (tr("Revision"), 200),
        (tr("Note"), 380),
        (tr("Taken"), 130),
        (tr("By"), 130),
        (tr("Hazards"), 90),
        (tr("Program version"), 100),
    ]
    rows: list[list[Cell]] = [
        [
            (revision.name, TEXT),
            (revision.note, TEXT),
            (local_time(revision.time), CODE),
            (revision.user, TEXT),
            (revision.hazards, NUMBER),
            (revision.program, CODE),
        ]
        for revision in study.all(Revision)
    ]
    if rows:
        add_table(book, tr("Revisions"), columns, rows)
