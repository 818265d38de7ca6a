"""The first sheet: what the study is, and its nodes."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from hazid_desktop import __version__
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import (
    CAUTION,
    CENTRED_HEADER,
    DATE,
    HEADER,
    LABEL,
    NOTE,
    NUMBER,
    TEXT,
    TITLE,
    Cell,
)
from hazid_desktop.exchange.workbook.worksheet import key_to_ratings, node_name
from hazid_desktop.study.info import info_labels
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.study.worksheet.structure import hazards_under

_DATE = replace(DATE, align="left")


def program_name() -> str:
    return f"HAZID Desktop {__version__}"


def add_information(book: Book, study: Study, _progress: Progress) -> None:
    info, labels = book.info, info_labels()
    sheet = Sheet(book, tr("Study"), (240, 660, 80))
    rows: list[Sequence[Cell | Wide]] = [[Wide(info.title or tr("HAZID study"), TITLE, 3)], []]
    for name, label in labels.items():
        if name != "title" and (text := getattr(info, name)):
            rows.append([(label, LABEL), Wide(text, CAUTION if name == "notice" else TEXT, 2)])
    rows.append([(tr("Exported on"), LABEL), Wide(date.today(), _DATE, 2)])
    rows.append([(tr("Exported by"), LABEL), Wide(program_name(), TEXT, 2)])
    sheet.add_section(rows)
    if nodes := study.all(Node):
        header = [(tr("Node"), HEADER), (tr("Description"), HEADER), (tr("Hazards"), CENTRED_HEADER)]
        listed: list[Sequence[Cell]] = [
            [(node_name(node), LABEL), (node.description, TEXT), (len(hazards_under(study, node)), NUMBER)]
            for node in nodes
        ]
        sheet.add_section([[], header, listed[0]])
        for row in listed[1:]:
            sheet.add_row(row)
        sheet.add_section([[], [Wide(key_to_ratings(), NOTE, 3)]])
    sheet.finish()
