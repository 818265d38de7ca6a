"""The action list: a row for each action, however many hazards share it."""

from hazid_desktop.engines.meetings.actions import hazards_of, numbered_actions, worst_of
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.keys import Ids
from hazid_desktop.exchange.workbook.manifest import ACTION_NUMBER, COMPUTED, HAZARDS, Form, Role
from hazid_desktop.exchange.workbook.register import worst_cell
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CODE, DATE, TEXT, Cell
from hazid_desktop.exchange.workbook.table import add_keyed_table
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Content, column_of, column_title
from hazid_desktop.study.worksheet.records import Action, FollowUp

_NAMED_HAZARDS = 5
"""An action of more hazards lists only their numbers."""


def add_actions(book: Book, study: Study, progress: Progress) -> None:
    rows = ((action_cells(study, one), Ids(action=one.id)) for one in tracked(numbered_actions(study), progress))
    add_keyed_table(book, Form.ACTIONS, tr("Actions"), action_columns(study), rows)


def action_columns(study: Study) -> list[tuple[str, int, Role]]:
    details = ((Content.OWNER, 140), (Content.DUE, 90), (Content.STATUS, 90))
    return [
        (tr("Action no."), 70, Role(ACTION_NUMBER)),
        (tr("Action"), 320, Role(Content.ACTION)),
        *((column_title(study, column_of(study, content)), width, Role(content)) for content, width in details),
        (tr("Hazards"), 300, Role(HAZARDS)),
        (tr("Worst current risk"), 110, Role(COMPUTED)),
        *((field.label, width, Role(field)) for field, width in zip(FollowUp, (280, 220, 90, 120), strict=True)),
    ]


def action_cells(study: Study, action: Action) -> list[Cell]:
    hazards = hazards_of(study, action)
    if len(hazards) > _NAMED_HAZARDS:
        named = ", ".join(hazard.number for hazard in hazards)
    else:
        named = "\n".join(f"{hazard.number} {hazard.text}" for hazard in hazards)
    return [
        (action.number, CODE),
        (action.text, TEXT),
        (action.owner, TEXT),
        (action.due, DATE),
        (action.status.label, CODE),
        (named, TEXT),
        worst_cell(worst_of(study, hazards)),
        (action.response, TEXT),
        (action.close_out, TEXT),
        (action.closed_on, DATE),
        (action.closed_by, TEXT),
    ]
