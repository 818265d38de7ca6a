"""Reads what each row of a sheet asks for."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from hazid_desktop.exchange.round_trip.additions import NewHazard, NewItem, append_value, custom_text, has_value, listed
from hazid_desktop.exchange.round_trip.changes import Claim
from hazid_desktop.exchange.round_trip.differences import Difference, Kind
from hazid_desktop.exchange.round_trip.fields import HOLDERS, Field, field_at, name_of, understood
from hazid_desktop.exchange.round_trip.missing import removal
from hazid_desktop.exchange.round_trip.names import HazardNames
from hazid_desktop.exchange.round_trip.pairing import Row, whole
from hazid_desktop.exchange.round_trip.placing import Placing
from hazid_desktop.exchange.round_trip.returned import Returned
from hazid_desktop.exchange.workbook.keys import SPANNED, Ids, Key, mark_of
from hazid_desktop.exchange.workbook.manifest import ACTION_NUMBER, HAZARDS, Form, Role
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, SafeguardUse


@dataclass
class Findings:
    claims: list[Claim] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    hazards: list[NewHazard] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    """The places of edited cells that are not read back."""


class RowReader:
    def __init__(self, study: Study, sheet: Returned, names: HazardNames, findings: Findings) -> None:
        self.found: set[int] = set()
        """The records that rows without a key show."""
        self._study, self._sheet, self._names, self._findings = study, sheet, names, findings
        self._roles = sheet.layout.roles
        self._placing = Placing(study, sheet, names, findings.hazards)
        self._groups: dict[str, list[int]] = {content: [] for content in (Content.HAZARD, *LIST_TEXTS)}
        for column in sheet.columns:
            if holder := HOLDERS.get(self._roles[column].field):
                self._groups[holder].append(column)
        self._wordings = {content: sheet.column(content) for content in LIST_TEXTS}
        self._own = {
            (row.key.ids.hazard, column, row.marks[column])
            for row in sheet.rows
            if row.key and not (row.is_copy or row.is_lost)
            for column in self._wordings.values()
            if column is not None and row.key.marks[column][:1] not in ("", SPANNED)
        }

    def read(self, row: Row) -> None:
        try:
            if row.is_lost:
                raise InputError(tr("It cannot be told which row this was: its key was altered, or cells were moved."))
            if row.key and not row.is_copy and (row.key.ids.hazard or row.key.ids.action):
                self._placing.follow(row.key.ids)
                self._read_known(row, row.key)
            elif self._sheet.layout.form is Form.OWNER:  # It cannot say which hazard a number meant at the export.
                raise InputError(tr("An owner's sheet takes no new actions. Add this one in the worksheet."))
            elif self._sheet.layout.form is Form.ACTIONS:
                self._read_new_action(row)
            else:
                self._read_new(row)
        except InputError as error:
            theirs = " | ".join(filter(None, [*row.texts.values(), *row.added.values()]))
            self._report(Difference(Kind.UNREADABLE, self._sheet.place(row), tr("Row"), "", theirs, str(error)))

    def _read_known(self, row: Row, key: Key) -> None:
        ids = key.ids
        if edited := [column for column in row.texts if row.is_edited(column)]:
            self._findings.ignored += [self._sheet.place(row, c) for c in edited if self._roles[c].field not in HOLDERS]
            self._claim(row, ids, [column for column in self._groups[Content.HAZARD] if column in edited])
            for content in LIST_TEXTS:
                if columns := [column for column in self._groups[content] if column in edited]:
                    self._read_item(row, key, content, columns)
        if not self._sheet.layout.form.lists_actions:
            self._offer_added(row, [ids.hazard])
        elif row.added:
            uses = self._study.where(ActionUse, "action_id", ids.action)
            self._offer_added(row, [use.hazard_id for use in uses], self._study.find(Action, ids.action))

    def _read_item(self, row: Row, key: Key, content: Content, edited: list[int]) -> None:
        ids, column = key.ids, self._wordings[content]
        if not getattr(ids, content):
            self._offer_item(row, [ids.hazard], content)
        elif column is None or column not in edited:
            self._claim(row, ids, edited)
        elif key.marks[column].startswith(SPANNED):
            if (ids.hazard, column, row.marks[column]) in self._own:  # Filled down from the edited cell above.
                self._claim(row, ids, [other for other in edited if other != column])
            else:
                self._offer_item(row, [ids.hazard], content)
        elif row.texts[column] or content in (Content.CAUSE, Content.CONSEQUENCE):
            self._claim(row, ids, edited)
        else:
            self._offer_removal(row, key, content, column)

    def _claim(self, row: Row, ids: Ids, columns: Sequence[int]) -> None:
        for column in columns:
            exported = row.key.marks[column] if row.key else None
            place, title = self._sheet.place(row, column), self._sheet.titles[column]
            claim = Claim(field_at(ids, self._roles[column]), row.texts[column], exported, place, title)
            self._findings.claims.append(claim)

    def _offer_removal(self, row: Row, key: Key, content: Content, column: int) -> None:
        """A safeguard or an action whose text was cleared leaves that hazard, and stays in others."""
        study, ids, place = self._study, key.ids, self._sheet.place(row, column)
        if content is Content.ACTION:
            record = study.find(ActionUse, ids.action_use) if ids.action_use else study.find(Action, ids.action)
            if record:
                note = tr("Its text was cleared. Accepting deletes it from the study.")
                self._report(removal(study, Kind.MISSING, record, place, note))
        elif use := study.find(SafeguardUse, ids.safeguard_use):
            if mark_of(Field(use.safeguard_id, Role(content)).value(study) or "") == whole(key.marks[column]):
                self._report(removal(study, Kind.CHANGE, use, place, tr("The cell was cleared.")))
            else:
                note = tr("It has also changed in the study since the export.")
                self._report(removal(study, Kind.CONFLICT, use, place, note))

    def _read_new(self, row: Row) -> None:
        target = self._placing.hazard_for(row)
        details = [c for c in self._groups[Content.HAZARD] if row.texts[c] and self._roles[c].field != Content.HAZARD]
        if isinstance(target, NewHazard):
            for role, text in self._details(row, details).items():
                if text != (earlier := target.details.get(role, "")):
                    target.details[role] = f"{earlier}\n{text}".strip()
            target.added += row.added.items()
            target.items += filter(None, (self._item(row, content) for content in LIST_TEXTS))
        elif target:
            self.found.add(target)
            self._claim(row, Ids(hazard=target), [column for column in details if row.is_edited(column)])
            for content in LIST_TEXTS:
                if any(row.is_edited(column) and row.texts[column] for column in self._groups[content]):
                    self._offer_item(row, [target], content)
            self._offer_added(row, [target])

    def _read_new_action(self, row: Row) -> None:
        sheet, text = self._sheet, self._sheet.text(row, Content.ACTION)
        if not text:
            raise InputError(tr("The row is new, and has no action's text."))
        for action in self._study.where(Action, "number", sheet.text(row, ACTION_NUMBER)):
            if action.text == text:
                self.found.add(action.id)
        hazards = self._names.named(sheet.text(row, HAZARDS), row.has_numeric_name)
        self._offer_item(row, hazards, Content.ACTION)

    def _item(self, row: Row, content: Content) -> NewItem | None:
        column = self._wordings[content]
        details = [other for other in self._groups[content] if other != column and row.texts[other]]
        if column is not None and row.texts[column]:
            return NewItem(content, row.texts[column], self._details(row, details))
        for other in details:
            self._refuse(
                row, other, tr("The row has nothing under “{column}” for it to belong to.", column=content.label)
            )
        return None

    def _details(self, row: Row, columns: Sequence[int]) -> dict[Role, str]:
        details = {}
        for column in columns:
            role = field_at(row.key.ids if row.key else Ids(), self._roles[column]).role
            try:
                if role.stage and not role.owner_id:
                    raise InputError(tr("This sheet does not say for which category. Rate it on the worksheet."))
                if role.owner_id and self._study.locate(role.owner_id) is None:
                    raise InputError(tr("Its column has been deleted from the study since the export."))
                details[role] = understood(self._study, role, row.texts[column])
            except InputError as error:
                self._refuse(row, column, str(error))
        return details

    def _offer_item(self, row: Row, hazard_ids: Sequence[int], content: Content) -> None:
        study, item = self._study, self._item(row, content)
        if item is None:
            return
        place, hazards = self._sheet.place(row), [h for key in hazard_ids if (h := study.find(Hazard, key))]
        is_action_row = self._sheet.layout.form.lists_actions
        if len(hazards) < len(hazard_ids):
            self._report(Difference(Kind.CONFLICT, place, content.label, "", str(item), _hazard_gone()))
        there = {hazard.id: listed(study, hazard, content, item.text) for hazard in hazards}
        if record := next(filter(None, there.values()), None):
            columns = [c for c in self._groups[content] if row.texts[c] and row.is_edited(c)]
            for column in columns:
                at = field_at(row.key.ids if row.key else Ids(), self._roles[column])._replace(record_id=record.id)
                if at.role in item.details:
                    cell, title = self._sheet.place(row, column), self._sheet.titles[column]
                    self._findings.claims.append(Claim(at, row.texts[column], None, cell, title))
            if is_action_row and isinstance(record, Action):
                self._offer_added(row, [key for key, found in there.items() if found], record)
        if lacking := [hazard for hazard in hazards if there[hazard.id] is None]:
            item.added = row.added if is_action_row else {}
            subject = f"{', '.join(name_of(study, hazard) for hazard in lacking)}: {content.label}"
            operation = partial(item.add_to, hazard_ids=[hazard.id for hazard in lacking])
            self._report(Difference(Kind.ADDITION, place, subject, "", str(item), "", lacking[0].id, operation))

    def _offer_added(self, row: Row, hazard_ids: Sequence[int], action: Action | None = None) -> None:
        study = self._study
        for title, text in row.added.items():
            place, hazards = self._sheet.place(row), [h for key in hazard_ids if (h := study.find(Hazard, key))]
            line = f"{action.number}: {text}" if action else text
            if not hazards:
                note = tr("It has been deleted from the study since the export.")
                self._report(Difference(Kind.CONFLICT, place, title, "", text, note))
            elif not all(has_value(study, hazard, title, line) for hazard in hazards):
                record, ours = action or hazards[0], custom_text(study, hazards[0], title)
                note = tr("It is added to the worksheet's column “{title}”.", title=title)
                operation = partial(append_value, hazard_ids=hazard_ids, title=title, text=line)
                subject = f"{name_of(study, record)}: {title}"
                self._report(Difference(Kind.ADDITION, place, subject, ours, text, note, record.id, operation))

    def _refuse(self, row: Row, column: int, reason: str) -> None:
        place, title = self._sheet.place(row, column), self._sheet.titles[column]
        self._report(Difference(Kind.UNREADABLE, place, title, "", row.texts[column], reason))

    def _report(self, difference: Difference) -> None:
        self._findings.differences.append(difference)


def _hazard_gone() -> str:
    return tr("Its hazard has been deleted from the study since the export.")
