"""Names any record, field or value, from its declaration, so that a new kind of record needs nothing here."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from hazid_desktop.study.casualties.records import Block
from hazid_desktop.study.info import info_labels
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import excerpt, tr, tr_as
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.risk.ratings import NOT_GIVEN
from hazid_desktop.study.risk.records import Rating
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Action, ActionUse, CustomValue, Hazard, Node, SafeguardUse

_BY_TABLE = {kind.table: kind for kind in KINDS}
_NAMING = ("name", "text", "title", "label")


def noun(kind: type[Record]) -> str:
    named = {
        "study": tr("Study information"),
        "topics": tr("Guideword at a node"),
        "hazard_safeguards": tr("Safeguard"),
        "hazard_actions": tr("Action"),
        "worksheet_columns": tr("Worksheet column"),
        "matrix": tr("Risk matrix"),
        "levels": tr("Matrix class"),
        "gate_inputs": tr("Gate input"),
        "scenario_units": tr("Scenario unit"),
        "scenario_guidewords": tr("Scenario guideword"),
    }
    return named.get(kind.table) or tr_as("record", re.sub(r"(?<=.)(?=[A-Z])", " ", kind.__name__).capitalize())


def field_label(kind: type[Record], name: str) -> str:
    if kind.table == "study" and name in info_labels():
        return info_labels()[name].lower()
    named = {"position": tr("order"), "topic_id": tr("guideword"), "open_psa": tr("Open-PSA attributes")}
    if name.endswith("_ja"):
        return tr("{field} in Japanese", field=field_label(kind, name.removesuffix("_ja")))
    return named.get(name) or tr_as("field", name.removesuffix("_id").removeprefix("is_").replace("_", " "))


@dataclass(frozen=True)
class Side:
    """The study on one side of a change."""

    study: Study
    instead: Mapping[int, Record] = field(default_factory=dict)
    """Records as they were before a step that the study already holds."""

    def find(self, table: str, key: int | None) -> Record | None:
        return None if key is None else self.instead.get(key) or self.study.find(_BY_TABLE[table], key)

    def owners(self, record: Record) -> list[Record]:
        """Those of other kinds, so that a walk up them ends."""
        owning = (ref for ref in references(type(record)) if ref.owns and ref.target != record.table)
        return [found for ref in owning if (found := self.find(ref.target, getattr(record, ref.field)))]

    def hazard_of(self, record: Record) -> Hazard | None:
        if isinstance(record, Hazard):
            return record
        return next(filter(None, map(self.hazard_of, self.owners(record))), None)

    def name(self, record: Record) -> str:
        """Its own words, or else those of what it joins."""
        if isinstance(record, SafeguardUse | ActionUse):
            return self.name(self.owners(record)[-1])
        return own_name(record) or " / ".join(filter(None, map(self.name, self.owners(record))))

    def place(self, record: Record) -> str:
        """As in "Action A-7" or "Parameter “leak”"."""
        if isinstance(record, Node | Hazard | Action):
            return f"{noun(type(record))} {record.number}"
        if isinstance(record, Block):  # Users know only the table's rows.
            return self.place(self.owners(record)[0])
        if record.table in ("study", "matrix") or not (name := self.name(record)):
            return noun(type(record))
        if own_name(record) and (owners := self.owners(record)) and (owner := self.name(owners[0])):
            name = f"{excerpt(owner)} / {name}"
        return tr("{noun} “{name}”", noun=noun(type(record)), name=excerpt(name, 80))

    def part(self, record: Record) -> str:
        """What a record is to its hazard."""
        if isinstance(record, Rating):
            consequence, category = map(self.name, self.owners(record))
            return tr(
                "Rating of “{consequence}” ({stage}, {category})",
                consequence=excerpt(consequence),
                stage=record.stage.label,
                category=category,
            )
        if isinstance(record, CustomValue):
            return self.name(self.owners(record)[-1])
        return self.place(record) if isinstance(record, Action) else noun(type(record))

    def summary(self, record: Record) -> str:
        """What a record says, where it is added or removed as a whole."""
        if isinstance(record, Rating):
            likelihood, severity = self.find("levels", record.likelihood_id), self.find("levels", record.severity_id)
            codes = (
                getattr(likelihood, "code", record.written_likelihood),
                getattr(severity, "code", record.written_severity),
            )
            return " × ".join(code or NOT_GIVEN for code in codes)
        if isinstance(record, ActionUse):
            action = self.owners(record)[-1]
            details = ", ".join(filter(None, (self.value(action, name) for name in ("owner", "due", "status"))))
            return f"{self.name(action)} ({details})"
        if isinstance(record, Hazard | Node):
            return record.text
        numbers = (getattr(record, name, "") for name in ("value", "probability", "frequency"))
        return " = ".join(filter(None, (self.name(record), next(filter(None, map(_text, numbers)), ""))))

    def value(self, record: Record, name: str) -> str:
        value = getattr(record, name)
        if reference := next((ref for ref in references(type(record)) if ref.field == name), None):
            target = self.find(reference.target, value)
            return self.name(target) or noun(type(target)) if target else ""
        return _text(value)


def own_name(record: Record) -> str:
    words = next(filter(None, (getattr(record, name, "") for name in _NAMING)), "")
    mark = getattr(record, "number", "") or getattr(record, "code", "")
    return f"{mark} {words}".strip() or getattr(getattr(record, "content", None), "label", "")


def _text(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, bytes):
        return tr("{n:,} bytes", n=len(value))
    if value is None or isinstance(value, float):
        return exact_number(value)
    return str(getattr(value, "label", value))
