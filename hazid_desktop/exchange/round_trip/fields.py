"""One value of one record: how it reads in the study, and how the workbook's text is put there."""

from typing import NamedTuple

from hazid_desktop.exchange.workbook.keys import Ids
from hazid_desktop.exchange.workbook.manifest import Role
from hazid_desktop.study.dates import parse_date
from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import find_rating, rate
from hazid_desktop.study.risk.records import Axis, Category, Level, Rating, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import parse_status, set_action, set_follow_up, set_text
from hazid_desktop.study.worksheet.columns import Column, Content, column_of
from hazid_desktop.study.worksheet.grid import action_text, cell_text, shared
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    Cause,
    Consequence,
    FollowUp,
    Hazard,
    Safeguard,
    SafeguardUse,
)

HOLDERS: dict[str, str] = {
    **dict.fromkeys((Content.HAZARD, Content.REMARKS, Content.CUSTOM), Content.HAZARD),
    Content.CAUSE: Content.CAUSE,
    **dict.fromkeys((Content.CONSEQUENCE, Axis.LIKELIHOOD, Axis.SEVERITY), Content.CONSEQUENCE),
    Content.SAFEGUARD: Content.SAFEGUARD,
    **dict.fromkeys((Content.ACTION, Content.OWNER, Content.DUE, Content.STATUS, *FollowUp), Content.ACTION),
}
"""For each field that is read back, the field that has its record's text, which is also its name in `Ids`."""

DATES = (Content.DUE, FollowUp.CLOSED_ON)

Worded = Hazard | Cause | Consequence | Safeguard | Action

_FOLLOW_UPS = frozenset(FollowUp)
_KINDS: dict[str, type[Worded]] = {
    Content.HAZARD: Hazard,
    Content.CAUSE: Cause,
    Content.CONSEQUENCE: Consequence,
    Content.SAFEGUARD: Safeguard,
    Content.ACTION: Action,
}


class Field(NamedTuple):
    record_id: int
    role: Role

    def record(self, study: Study) -> Worded | None:
        return study.find(_KINDS[HOLDERS[self.role.field]], self.record_id)

    def value(self, study: Study) -> str | None:
        """None where its record, column or category has been deleted."""
        record, (name, stage, owner_id) = self.record(study), self.role
        if record is None or (owner_id and study.locate(owner_id) is None):
            return None
        if stage:
            rating = find_rating(study, record, Stage(stage), owner_id)
            return risk_matrix(study).codes(rating)[name == Axis.SEVERITY] if rating else ""
        if isinstance(record, Action):
            return FollowUp(name).text(record) if name in _FOLLOW_UPS else action_text(record, Content(name))
        return cell_text(study, self._column(study), record) if isinstance(record, Hazard) else record.text

    def write(self, edit: Edit, text: str) -> None:
        record = self.record(edit.study)
        if record is None or self.value(edit.study) is None:
            return
        if self.role.stage:
            _rate(edit, record, self.role, text)
        elif isinstance(record, Action) and self.role.field in _FOLLOW_UPS:
            set_follow_up(edit, record, FollowUp(self.role.field), text)
        elif isinstance(record, Action):
            set_action(edit, record, Content(self.role.field), text)
        elif isinstance(record, Safeguard):
            edit.update(record, text=text)
        else:
            set_text(edit, self._column(edit.study), record, text)

    def _column(self, study: Study) -> Column:
        return study.find(Column, self.role.owner_id) or column_of(study, Content(self.role.field))


def field_at(ids: Ids, role: Role) -> Field:
    if role.stage and not role.owner_id:
        role = role._replace(owner_id=ids.category)
    return Field(getattr(ids, HOLDERS[role.field]), role)


def understood(study: Study, role: Role, text: str) -> str:
    """`text` as the study would show it. Raises `InputError` where it could not hold it."""
    if role.field in DATES:
        day = parse_date(text)
        return day.isoformat() if day else ""
    if role.field == Content.STATUS:
        return parse_status(text).label
    if role.stage:
        level = _level(study, Axis(role.field), text)
        return level.code if level else ""
    return clean_text(text)


def name_of(study: Study, record: Record) -> str:
    match record:
        case Hazard():
            return tr("Hazard {number}", number=record.number)
        case Action():
            return tr("Action {number}", number=record.number)
        case ActionUse():
            hazard = name_of(study, study.get(Hazard, record.hazard_id))
            return f"{hazard}, {name_of(study, shared(study, record))}"
        case Cause() | Consequence() | SafeguardUse():
            return name_of(study, study.get(Hazard, record.hazard_id))
        case Safeguard() if len(uses := study.children(record, SafeguardUse)) == 1:
            return name_of(study, uses[0])
    return tr("Safeguard “{text}”", text=excerpt(getattr(record, "text", "")))


def label_of(study: Study, role: Role, title: str) -> str:
    """`title` is that of its column in the workbook."""
    if category := study.find(Category, role.owner_id):
        return f"{Axis(role.field).label} ({Stage(role.stage).label}, {category.name})"
    return title


def _level(study: Study, axis: Axis, text: str) -> Level | None:
    if not text:
        return None
    levels = risk_matrix(study).axis(axis)
    found = [level for level in levels if level.code == text] or [
        level for level in levels if fold(text) in map(fold, (level.code, level.label, f"{level.code} {level.label}"))
    ]
    if len(found) != 1:
        codes = ", ".join(level.code for level in levels)
        raise InputError(tr("“{text}” is not on the matrix. Write one of: {codes}.", text=text, codes=codes))
    return found[0]


def _rate(edit: Edit, consequence: Record, role: Role, text: str) -> None:
    """Leaves the other half of the rating as it is, even off the matrix."""
    study, axis, stage = edit.study, Axis(role.field), Stage(role.stage)
    level, rating = _level(study, axis, text), find_rating(study, consequence, stage, role.owner_id)
    rating = rating or edit.add(Rating(consequence_id=consequence.id, category_id=role.owner_id, stage=stage))
    rating = edit.update(rating, **{f"{axis}_id": level.id if level else None, f"written_{axis}": ""})
    if not any(risk_matrix(study).codes(rating)):
        rate(edit, consequence, stage, role.owner_id, (None, None))
