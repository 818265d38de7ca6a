"""Builds bow-ties by the edits that the window makes."""

from hazid_desktop.study.bow_ties import edits
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.grid import Block
from hazid_desktop.study.worksheet.records import Cause, Consequence, Safeguard

CAUSES = {"Wear": "Inspection, Trip", "Drift": "Trip"}
CONSEQUENCES = {"Cloud": "Valve, Curtain", "Spill": "Valve, Tray"}
NUMBERS = {"Wear": 0.5, "Drift": 0.02, "Inspection": 0.1, "Trip": 0.05, "Valve": 0.01, "Curtain": 0.3, "Tray": 0.2}


def worded(study, text):
    return next(record for kind in (Cause, Consequence, Safeguard) for record in study.where(kind, "text", text))


def add_line(edit, hazard, kind, text, barriers=""):
    line = structure.add_item(edit, hazard, kind(text=text))
    for name in filter(None, barriers.split(", ")):
        edits.place(edit, edits.use_worded(edit, hazard, name), line)
    return line


def set_numbers(edit, numbers):
    for text, value in numbers.items():
        for cause in edit.study.where(Cause, "text", text):
            edits.set_cause_frequency(edit, cause, str(value))
        for safeguard in edit.study.where(Safeguard, "text", text):
            edits.set_barrier_probability(edit, safeguard, str(value))


def bow_tie(edit, causes=CAUSES, consequences=CONSEQUENCES, numbers=NUMBERS):
    hazard = edit.update(structure.hazard_of(edit, Block()), text="Release")
    for kind, lines in ((Cause, causes), (Consequence, consequences)):
        for text, barriers in lines.items():
            add_line(edit, hazard, kind, text, barriers)
    set_numbers(edit, numbers)
    return hazard
