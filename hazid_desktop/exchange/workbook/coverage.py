"""The coverage grid, and the reasons for which guidewords were closed without a hazard."""

from dataclasses import replace

from hazid_desktop.engines.coverage import Discussion, coverage, node_title, progress
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.sheet import Book, Sheet
from hazid_desktop.exchange.workbook.styles import Cell
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Node

_OPEN = replace(styles.CODE, fill=styles.CAUTION.fill)
_FOUND = replace(styles.CODE, bold=True, fill="#dcebfa")
_NODES_ACROSS = 8
"""More nodes go on in further blocks beneath, so that the sheet prints legibly."""


def add_coverage(book: Book, study: Study, report: Progress) -> None:
    nodes = study.all(Node)
    if not (nodes and study.count(Guideword)):
        return
    sheet = Sheet(book, tr("Coverage"), [130, 170, *[150] * min(len(nodes), _NODES_ACROSS)])
    for start in tracked(range(0, len(nodes), _NODES_ACROSS), report):
        some = nodes[start : start + _NODES_ACROSS]
        grid = [coverage(study, node.id) for node in some]
        header = [(tr("Category"), styles.HEADER), (tr("Guideword"), styles.HEADER)]
        rows: list[list[Cell]] = [[*header, *((node_title(node), styles.CENTRED_HEADER) for node in some)]]
        done = [tr("{done} of {all}", done=done, all=whole) for done, whole in (progress(study, n) for n in some)]
        rows.append([("", styles.LABEL), (tr("Discussed"), styles.LABEL), *((text, styles.AXIS) for text in done)])
        sheet.add_section([[], *rows] if start else rows)
        if len(nodes) <= _NODES_ACROSS:
            sheet.end_header(2)
        for word in study.all(Guideword):
            if any(word.id in column for column in grid):
                category, name, *_ = wording(study, word)
                sheet.add_row([(category, styles.TEXT), (name, styles.TEXT), *(_cell(c.get(word.id)) for c in grid)])
    sheet.finish()


def _cell(discussion: Discussion | None) -> Cell:
    if discussion is None:
        return None, styles.CODE
    if discussion.verdict:
        reason = discussion.reason or tr("No reason given")
        return f"{discussion.label}\n{reason}", styles.CODE if discussion.reason else _OPEN
    return discussion.label, _FOUND if discussion.hazards else _OPEN
