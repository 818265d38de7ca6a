"""What typing in a cell does to the study."""

from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, folded_labels, tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rate
from hazid_desktop.study.risk.records import Rating
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import Cell, custom_value, part_at, shared, uses_of
from hazid_desktop.study.worksheet.numbering import set_number
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    Cause,
    Consequence,
    CustomValue,
    FollowUp,
    Hazard,
    Node,
    Part,
    Safeguard,
    SafeguardUse,
    Status,
    Topic,
    Use,
)
from hazid_desktop.study.worksheet.topics import set_topic

LIST_TEXTS = (Content.CAUSE, Content.CONSEQUENCE, Content.SAFEGUARD, Content.ACTION)
"""The columns in which an item is written; the other columns of a list only describe it."""

_STATUS_WORDS = {
    Status.OPEN: ("未着手", "未完了"),
    Status.IN_PROGRESS: ("ongoing", "対応中"),
    Status.CLOSED: ("done", "completed", "完了"),
    Status.REJECTED: ("却下",),
}


def set_cell(edit: Edit, cell: Cell, text: str) -> Part | None:
    """Returns the record that the cell then shows. Records above it that are missing are created.

    Blank text takes an item out of its list.
    """
    part = part_at(edit.study, cell)
    if part is None:
        if not text:
            return None
        part = _create(edit, cell, text)
    return set_text(edit, cell.column, part, text)


def set_text(edit: Edit, column: Column, part: Part, text: str) -> Part | None:
    content = column.content
    if not text and content in LIST_TEXTS and not (isinstance(part, Consequence) and edit.study.children(part, Rating)):
        structure.delete(edit, part)
        return None
    match part:
        case Topic():
            set_topic(edit, part, text)
        case Hazard() if content is Content.NUMBER:
            set_number(edit, part, text)
        case Hazard() if content is Content.REMARKS:
            edit.update(part, remarks=text)
        case Hazard() if content is Content.CUSTOM:
            _set_custom(edit, column, part, text)
        case Consequence() if column.stage and column.category_id:
            rate(edit, part, column.stage, column.category_id, parse_rating(risk_matrix(edit.study), text))
        case ActionUse() if content is not Content.ACTION:
            set_action(edit, edit.study.get(Action, part.action_id), content, text)
        case SafeguardUse() | ActionUse():
            _set_shared(edit, part, text)
        case _:
            edit.update(part, text=text)
    return edit.study.get(type(part), part.id)


def set_action(edit: Edit, action: Action, content: Content, text: str) -> None:
    if content is Content.DUE:
        edit.update(action, due=parse_date(text))
    elif content is Content.STATUS:
        set_status(edit, action, parse_status(text))
    else:
        edit.update(action, **{"owner" if content is Content.OWNER else "text": text})


def set_status(edit: Edit, action: Action, status: Status) -> None:
    """Closing or rejecting stamps today's date, unless one is given. Reopening takes off the date and no text."""
    action = edit.study.get(Action, action.id)
    if status.is_finished != action.status.is_finished:
        edit.update(action, closed_on=(action.closed_on or clock.today()) if status.is_finished else None)
    edit.update(action, status=status)


def set_follow_up(edit: Edit, action: Action, field: FollowUp, text: str) -> None:
    edit.update(action, **{field.value: parse_date(text) if field is FollowUp.CLOSED_ON else text})


def parse_status(text: str) -> Status:
    """Takes a status or its first letters. Blank is open."""
    typed = fold(text)
    found = [
        status
        for status in Status
        if any(fold(word).startswith(typed) for word in (status, *folded_labels(status)))
        or any(typed == word for word in _STATUS_WORDS[status])
    ]
    if not found:
        choices = ", ".join(status.label for status in Status)
        raise InputError(tr("“{text}” is not a status. Type one of: {choices}.", text=text, choices=choices))
    return found[0]


def _create(edit: Edit, cell: Cell, text: str) -> Part:
    kind, content = cell.column.content.kind, cell.column.content
    if kind is Node:
        return structure.node_of(edit, cell.block)
    if kind is Topic:
        return structure.topic_of(edit, cell.block)
    hazard = structure.hazard_of(edit, cell.block)
    if kind is Hazard:
        return hazard
    item: Cause | Consequence | Use
    if kind is SafeguardUse:
        known = edit.study.where(Safeguard, "text", text)
        item = SafeguardUse(safeguard_id=(known[0] if known else edit.add(Safeguard())).id)
    elif kind is ActionUse:
        actions = edit.study.where(Action, "text", text) if content is Content.ACTION else []
        item = ActionUse(action_id=(actions[0] if actions else structure.new_action(edit)).id)
    else:
        item = Cause() if kind is Cause else Consequence()
    return structure.add_item(edit, hazard, item, cell.row)


def _set_shared(edit: Edit, use: Use, text: str) -> None:
    """New wording shows in every hazard that shares the record. The wording of another record shares that one."""
    study = edit.study
    record = shared(study, use)
    if record.text == text:
        return
    known = study.where(type(record), "text", text)
    has_details = isinstance(record, Action) and record != Action(record.id, record.number, record.text)
    if known and not (has_details and len(uses_of(study, record)) == 1):
        structure.repoint(edit, use, known[0])
    else:
        edit.update(record, text=text)


def _set_custom(edit: Edit, column: Column, hazard: Hazard, text: str) -> None:
    value = custom_value(edit.study, column, hazard)
    if text:
        edit.update(value or edit.add(CustomValue(hazard_id=hazard.id, column_id=column.id)), text=text)
    elif value:
        edit.delete(value)
