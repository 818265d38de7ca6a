"""The file's nodes as worksheet records.

Open-PHA gives safeguards and recommendations to each consequence, and a study gives them to a hazard. So a hazard is
one cause with those of its consequences that share them.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from hazid_desktop.exchange.open_pha.criteria import Criteria
from hazid_desktop.exchange.open_pha.source import Entry, Source, linked_ids, text
from hazid_desktop.study.dates import date_readings
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, plural, tr
from hazid_desktop.study.risk.records import Axis, Rating, Stage
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import parse_status
from hazid_desktop.study.worksheet.columns import Column, Content, add_custom_column
from hazid_desktop.study.worksheet.records import (
    Action,
    ActionUse,
    Cause,
    Consequence,
    CustomValue,
    Hazard,
    Origin,
    Safeguard,
    SafeguardUse,
    Status,
    Topic,
)

_STAGES = {Stage.BEFORE: "_Before_Safeguards", Stage.CURRENT: "", Stage.AFTER: "_After_Recommendations"}
_RATED = ("Likelihood_ID", "Consequence_Severity_ID", "Risk_Rank_ID")
_LINKS = ("Safeguard_IDs", "Pha_Recommendation_IDs")
_OF_CONSEQUENCE = {"Consequence", *_LINKS, *(key + suffix for key in _RATED for suffix in _STAGES.values())}
_ACTION = "Pha_Recommendation"

_Fields = list[tuple[str, str]]


def severity_type(source: Source, consequence: Entry, suffix: str = "") -> str:
    """That of the severity at this stage, else at any, else the one that the consequence names."""
    ids = (text(consequence, "Consequence_Severity_ID" + own) for own in (suffix, *_STAGES.values()))
    kinds = (text(source.by_id.get(key, {}), "Severity_Type") for key in ids)
    return next(filter(None, kinds), text(consequence, "Consequence_Type_ID"))


class Worksheet:
    def __init__(self, edit: Edit, source: Source, criteria: Criteria) -> None:
        self.edit, self.source, self.criteria = edit, source, criteria
        self.shared: dict[tuple[str, str], tuple[int, str]] = {}
        """By the kind of link and the file's id: the record's id, and the fields that it has no place for."""
        self.rated: set[tuple[int, Stage]] = set()
        self._columns = {fold(own.title): own for own in edit.study.all(Column) if own.content is Content.CUSTOM}
        self._counts: Counter[str] = Counter()
        self._sheet, self._row = "", 0

    def add(self) -> list[str]:
        """Returns notes for the user."""
        edit, source = self.edit, self.source
        for number, entry in enumerate(source.entries(source.root, "Nodes"), 1):
            details = source.fields(entry, ("Node_Description", "Deviations"))
            description = "\n".join(f"{title}: {value}" for title, value in details)
            node = edit.update(structure.add_node(edit), text=text(entry, "Node_Description"), description=description)
            self._sheet, self._row = tr("Node {number}", number=number), 0
            for deviation in source.entries(entry, "Deviations"):
                self._add_deviation(structure.add_topic(edit, node), deviation)
        return self._notes()

    def _add_deviation(self, topic: Topic, deviation: Entry) -> None:
        name = text(deviation, "Deviation") or f"{text(deviation, 'Guide_Word')} {text(deviation, 'Parameter')}".strip()
        topic = self.edit.update(topic, text=name)
        known = ("Deviation", "Causes", "Deviation_Comments")
        remarks, fields = text(deviation, "Deviation_Comments"), list(self.source.fields(deviation, known))
        for cause in self.source.entries(deviation, "Causes") or ([{}] if remarks or fields else []):
            own = [*fields, *self.source.fields(cause, ("Cause", "Consequences"))]
            consequences = self.source.entries(cause, "Consequences") or [{}]
            for _, group in groupby(consequences, lambda entry: [set(linked_ids(entry, key)) for key in _LINKS]):
                hazard = self.edit.update(structure.add_hazard(self.edit, topic), text=name, remarks=remarks)
                self._fill(hazard, text(cause, "Cause"), list(group), own.copy())

    def _fill(self, hazard: Hazard, cause: str, consequences: list[Entry], fields: _Fields) -> None:
        edit, first = self.edit, self._row + 1
        self._row += len(consequences)
        self._counts["hazards"] += 1
        edit.add(Origin(hazard_id=hazard.id, file=self.source.name, sheet=self._sheet, row=first, last_row=self._row))
        if cause:
            structure.add_item(edit, hazard, Cause(text=cause))
        for entry in filter(None, consequences):
            consequence = structure.add_item(edit, hazard, Consequence(text=text(entry, "Consequence")))
            is_rated = any(text(entry, key + suffix) for key in _RATED[:2] for suffix in _STAGES.values())
            known = _OF_CONSEQUENCE | ({"Consequence_Type_ID"} if is_rated else set())
            own = [*self._rate(consequence.id, entry), *self.source.fields(entry, known)]
            which = f"{excerpt(text(entry, 'Consequence'))}: " if len(consequences) > 1 else ""
            fields += [(title, which + value) for title, value in own]
        for key in _LINKS:
            for file_id in linked_ids(consequences[0], key):
                fields += self._link(hazard, key, file_id)
        self._keep(hazard, fields)

    def _link(self, hazard: Hazard, key: str, file_id: str) -> _Fields:
        entry = self.source.by_id.get(file_id)
        if entry is None or not self.source.line(entry):
            self._counts["broken links"] += entry is None
            return []
        is_safeguard = key == "Safeguard_IDs"
        if (key, file_id) not in self.shared:
            self.shared[key, file_id] = self._safeguard(entry) if is_safeguard else self._action(entry)
        record_id, details = self.shared[key, file_id]
        use = SafeguardUse(safeguard_id=record_id) if is_safeguard else ActionUse(action_id=record_id)
        structure.add_item(self.edit, hazard, use)
        return [(tr("Safeguard details") if is_safeguard else tr("Action details"), details)] if details else []

    def _safeguard(self, entry: Entry) -> tuple[int, str]:
        safeguard = self.edit.add(Safeguard(text=text(entry, "Safeguard")))
        details = self.source.line(entry, ("Safeguard",))
        return safeguard.id, details and f"{excerpt(safeguard.text)}: {details}"

    def _action(self, entry: Entry) -> tuple[int, str]:
        known = [_ACTION, f"{_ACTION}_Responsible_Party"]
        written_due = text(entry, f"{_ACTION}_Due_Date")
        days = set(date_readings(written_due).values())
        due = days.pop() if len(days) == 1 else None
        if due:
            known.append(f"{_ACTION}_Due_Date")
        self._counts["dates"] += bool(written_due) and due is None
        try:
            status = parse_status(text(entry, f"{_ACTION}_Status"))
            known.append(f"{_ACTION}_Status")
        except InputError:
            status = Status.OPEN
            self._counts["statuses"] += 1
        like = Action(text=text(entry, _ACTION), owner=text(entry, known[1]), due=due, status=status)
        action = structure.new_action(self.edit, like)
        details = self.source.line(entry, known).replace("Pha Recommendation ", "")
        return action.id, details and f"{action.number}: {details}"

    def _rate(self, consequence_id: int, entry: Entry) -> _Fields:
        """Returns the file's ranks where the study's matrix does not give them."""
        fields = []
        for stage, suffix in _STAGES.items():
            likelihood, severity, rank = (text(entry, key + suffix) for key in _RATED)
            if likelihood or severity:
                values: dict[str, object] = {}
                for axis, file_id in ((Axis.LIKELIHOOD, likelihood), (Axis.SEVERITY, severity)):
                    if (level := self.criteria.levels.get(file_id)) and level.axis is axis:
                        values[f"{axis}_id"] = level.id
                    elif file_id:
                        values[f"written_{axis}"] = self.criteria.written(file_id)
                self._counts["written"] += any(key.startswith("written") for key in values)
                category = self.criteria.category(self.edit, severity_type(self.source, entry, suffix))
                self.edit.add(Rating(consequence_id=consequence_id, category_id=category.id, stage=stage), **values)
                self.rated.add((category.id, stage))
            rank = rank or self.criteria.rank_in_file(likelihood, severity)
            shown = self.criteria.rank_in_study(likelihood, severity)
            if rank and rank != shown and (name := self.source.label(rank)):
                self._counts["ranks"] += bool(shown)
                fields.append((tr("Open-PHA rank: {stage}", stage=stage.label), name))
        return fields

    def _keep(self, hazard: Hazard, fields: Iterable[tuple[str, str]]) -> None:
        lines: dict[int, list[str]] = {}
        for title, value in fields:
            if fold(title) not in self._columns:
                self._columns[fold(title)] = add_custom_column(self.edit, title)
            lines.setdefault(self._columns[fold(title)].id, []).append(value)
        for column_id, own in lines.items():
            self.edit.add(CustomValue(hazard_id=hazard.id, column_id=column_id, text="\n".join(own)))

    def _notes(self) -> list[str]:
        counts = self._counts
        sentences = {
            "hazards": plural(counts["hazards"], "{n} hazard was read.", "{n} hazards were read."),
            "written": plural(
                counts["written"],
                "{n} rating is kept as written, and is not on the study's matrix.",
                "{n} ratings are kept as written, and are not on the study's matrix.",
            ),
            "ranks": plural(
                counts["ranks"],
                "{n} rating has another rank in the file than on the study's matrix. See the Open-PHA rank columns.",
                "{n} ratings have another rank in the file than on the study's matrix. See the Open-PHA rank columns.",
            ),
            "broken links": plural(
                counts["broken links"],
                "{n} link points at a safeguard or recommendation that the file lacks.",
                "{n} links point at safeguards or recommendations that the file lacks.",
            ),
            "dates": plural(
                counts["dates"],
                "{n} due date is unclear, and is kept as text under Action details.",
                "{n} due dates are unclear, and are kept as text under Action details.",
            ),
            "statuses": plural(
                counts["statuses"],
                "{n} action has an unknown status. It counts as open, and its status is under Action details.",
                "{n} actions have an unknown status. They count as open, and their status is under Action details.",
            ),
        }
        return [sentence for key, sentence in sentences.items() if counts[key] or key == "hazards"]
