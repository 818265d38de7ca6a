"""A workbook with a sheet of actions for each owner, to print, or to answer and send back."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from hazid_desktop.engines.meetings.actions import actions_by_owner, overdue_text, owner_label
from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.actions import action_cells, action_columns
from hazid_desktop.exchange.workbook.keys import KEY_TITLE, KEY_WIDTH, Ids
from hazid_desktop.exchange.workbook.manifest import COMPUTED, MANIFEST_SHEET, Form, Layout, Role
from hazid_desktop.exchange.workbook.set_up import SET_UP_SHEET
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.writing import writing_book
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.files import replacing
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Action

_MAX_NAME = 31
"""Excel's limit, in UTF-16 units."""
_WIDTHS = (60, 240, 105, 85, 75, 80, 190, 85, 220, 160, 85, 95)
"""Together they fit A4."""
_OVERDUE_COLUMN = 4
_OVERDUE = replace(styles.CODE, bold=True, colour="#b3261e", fill="#fdecea")


def export_owner_sheets(
    study: Study, path: Path, today: date, owner: str | None = None, progress: Progress = lambda _share: None
) -> list[str]:
    """With `owner`, the workbook holds no other owner's actions. Returns warnings."""
    if path.suffix.lower() != ".xlsx":
        raise InputError(tr("Owners' sheets make a workbook. End the name {path} in .xlsx.", path=path))
    everyone = actions_by_owner(study)
    if not everyone:
        raise InputError(tr("The study has no actions. Type one beside its hazard in the worksheet."))
    chosen = [name for name in everyone if owner is None or fold(name) == fold(owner)]
    if not chosen:
        known = "; ".join(excerpt(name) for name in everyone if name) or tr("none")
        raise InputError(tr("No action belongs to “{owner}”. The owners are: {known}.", owner=owner, known=known))
    with replacing(path) as scratch, writing_book(study, scratch, with_set_up=False) as book:
        for at, (one, name) in enumerate(zip(chosen, sheet_names(map(owner_label, chosen)), strict=True)):
            share = between(progress, at / len(chosen), (at + 1) / len(chosen))
            _add_sheet(book, study, name, one, everyone[one], today, share)
    return book.warnings


def sheet_names(owners: Iterable[str]) -> list[str]:
    """Names that Excel takes: short, different whatever their case, and without the characters that it reserves."""
    taken = {fold(name) for name in ("History", "履歴", MANIFEST_SHEET, SET_UP_SHEET, tr("Long texts"))}
    names = []
    for owner in owners:
        plain = "".join(filter(str.isprintable, " ".join(owner.split())))
        plain = re.sub(r"[\[\]:*?/\\［］：＊？／＼￥]|_(?=x[0-9A-Fa-f]{4}_)", "-", plain).strip("' ") or tr("Owner")
        name, count = _shortened(plain, _MAX_NAME), 1
        while fold(name) in taken:
            count += 1
            name = f"{_shortened(plain, _MAX_NAME - len(f' {count}'))} {count}"
        taken.add(fold(name))
        names.append(name)
    return names


def _shortened(name: str, units: int) -> str:
    return name.encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore").rstrip("' ")


def _add_sheet(
    book: Book, study: Study, name: str, owner: str, actions: Sequence[Action], today: date, progress: Progress
) -> None:
    columns = [(title, role) for title, _, role in action_columns(study)]
    columns.insert(_OVERDUE_COLUMN, (tr("Overdue"), Role(COMPUTED)))
    titles, across = [title for title, _ in columns], len(columns)
    book.layouts.append(Layout(Form.OWNER, name, [titles], [role for _, role in columns]))
    sheet = Sheet(book, name, [*_WIDTHS, KEY_WIDTH], {across})
    heading = tr("Actions for {owner}", owner=excerpt(owner, 100)) if owner else tr("Actions with no owner")
    note = tr(
        "As of {day}. Type your answer under Response, bring the status up to date, and send the workbook back.",
        day=today.isoformat(),
    )
    sheet.add_section([[Wide(heading, styles.TITLE, across)], [Wide(note, styles.NOTE, across)], []])
    rows = []
    for action in tracked(actions, progress):
        cells, overdue = action_cells(study, action), overdue_text(action, today)
        cells.insert(_OVERDUE_COLUMN, (overdue, _OVERDUE if overdue else styles.CODE))
        rows.append(cells)
    looks = [styles.CENTRED_HEADER if style.align == "center" else styles.HEADER for _, style in rows[0]]
    sheet.add_section([[*zip(titles, looks, strict=True), (KEY_TITLE, styles.HEADER)]])
    sheet.end_header()
    for action, cells in zip(actions, rows, strict=True):
        sheet.add_row(cells, Ids(action=action.id))
    sheet.finish()
