"""Writes registers, and reads them as the command does."""

import csv

from xlsxwriter import Workbook

from hazid_desktop.exchange.importing import import_study
from hazid_desktop.exchange.register_json import register_document
from hazid_desktop.exchange.registers.files import RegisterOptions
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.risk.records import Stage


def cells(text):
    """Rows of cells parted by |, where ¶ is a line break."""
    return [[cell.strip().replace("¶", "\n") for cell in line.split("|")] for line in text.strip().split("\n")]


def write_csv(folder, text):
    with (path := folder / "register.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(cells(text))
    return path


def write_xlsx(folder, sheets, merged=()):
    with Workbook(path := folder / "register.xlsx") as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for span in merged:
                sheet.merge_range(span, "")
            for at, row in enumerate(cells(text)):
                sheet.write_row(at, 0, row)
    return path


def read(path, **options):
    """The hazards in the order of the file, and the notes as one text."""
    study, notes = import_study([path], RegisterOptions(**options))
    assert first_fault(study) is None
    hazards = register_document(study, Stage.CURRENT)["hazards"]
    return sorted(hazards, key=lambda h: (h["source"]["sheet"] or "", h["source"]["row"])), "\n".join(notes)


def column(hazards, key):
    return [hazard[key] for hazard in hazards]


def ratings(hazard):
    keys = "stage", "category", "likelihood", "severity"
    return [tuple(rating[key] for key in keys) for c in hazard["consequences"] for rating in c["ratings"]]
