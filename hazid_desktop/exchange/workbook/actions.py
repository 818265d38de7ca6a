"""The action list: a row for each action, however many hazards share it."""

from collections.abc import Iterator

from hazid_desktop.engines.register import worst_ratings
from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook.keys import Ids
from hazid_desktop.exchange.workbook.manifest import ACTION_NUMBER, COMPUTED, HAZARDS, Form, Role
from hazid_desktop.exchange.workbook.register import worst_cell
from hazid_desktop.exchange.workbook.sheet import Book
from hazid_desktop.exchange.workbook.styles import CODE, DATE, TEXT, Cell
from hazid_desktop.exchange.workbook.table import add_keyed_table
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Content, column_of, column_title
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard

_NAMED_HAZARDS = 5
"""An action of more hazards lists only their numbers."""


def add_actions(book: Book, study: Study, progress: Progress) -> None:
    details = ((Content.OWNER, 160), (Content.DUE, 90), (Content.STATUS, 90))
    columns = [
        (tr("Action no."), 70, Role(ACTION_NUMBER)),
        (tr("Action"), 340, Role(Content.ACTION)),
        *((column_title(study, column_of(study, content)), width, Role(content)) for content, width in details),
        (tr("Hazards"), 370, Role(HAZARDS)),
        (tr("Worst current risk"), 110, Role(COMPUTED)),
    ]
    add_keyed_table(book, Form.ACTIONS, tr("Actions"), columns, _rows(study, progress))


def _rows(study: Study, progress: Progress) -> Iterator[tuple[list[Cell], Ids]]:
    current = worst_ratings(study, Stage.CURRENT)
    for action in tracked(sorted(study.each(Action), key=lambda action: natural_order(action.number)), progress):
        hazards = [study.get(Hazard, use.hazard_id) for use in study.where(ActionUse, "action_id", action.id)]
        if len(hazards) > 1:
            hazards = sorted(set(hazards), key=lambda hazard: natural_order(hazard.number))
        if len(hazards) > _NAMED_HAZARDS:
            named = ", ".join(hazard.number for hazard in hazards)
        else:
            named = "\n".join(f"{hazard.number} {hazard.text}" for hazard in hazards)
        rated = [current[hazard.id] for hazard in hazards if hazard.id in current]
        worst = max(rated, key=lambda worst: worst.risk.order, default=None)
        if worst and (len(rated) < len(hazards) or not all(other.is_complete for other in rated)):
            worst = worst._replace(is_complete=False)
        cells: list[Cell] = [
            (action.number, CODE),
            (action.text, TEXT),
            (action.owner, TEXT),
            (action.due, DATE),
            (action.status.label, CODE),
            (named, TEXT),
            worst_cell(worst),
        ]
        yield cells, Ids(action=action.id)
