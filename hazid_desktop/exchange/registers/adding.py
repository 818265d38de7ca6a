"""Puts a register that has been read into a study."""

from collections.abc import Iterable
from itertools import count

from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.registers.drafts import DraftAction, DraftHazard, DraftNode, DraftRating, Reading
from hazid_desktop.exchange.registers.findings import Findings
from hazid_desktop.exchange.registers.numbers import Numbers
from hazid_desktop.exchange.registers.scales import only_repeats, usual_scale
from hazid_desktop.exchange.registers.set_up import take_set_up, takes_set_up
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import counterparts, excerpt, fold, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.edits import add_category
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Category, Rating, Stage
from hazid_desktop.study.risk.written import Scale, apply_scale
from hazid_desktop.study.worksheet import records as sheet
from hazid_desktop.study.worksheet.columns import Column, Content, add_custom_column
from hazid_desktop.study.worksheet.numbering import ACTION_PREFIX, hazard_prefix
from hazid_desktop.study.worksheet.topics import guideword_named, read_verdict, set_verdict

__all__ = ["add_register", "usual_scale"]

_Placed = tuple[int, Stage, int | None, int | None, str, str]
"""The fields of a `Rating` after its consequence."""


def add_register(edit: Edit, reading: Reading, scale: Scale | None, progress: Progress | None = None) -> list[str]:
    """Returns notes for the user."""
    is_usual = scale is None
    if scale is None:
        if takes_set_up(reading, edit.study):
            take_set_up(edit, reading)
        scale = usual_scale(reading, edit.study)
    apply_scale(edit, scale, (), reading.labels)
    if scale.build:
        scale = Scale({axis: {value: value for value in values} for axis, values in scale.build.items()})
    with without_collection():
        notes = _Adder(edit, reading, scale).add(progress or (lambda _: None))
    return _scale_notes(edit, reading, scale, is_usual) + notes


def _scale_notes(edit: Edit, reading: Reading, scale: Scale, is_usual: bool) -> list[str]:
    matrix = risk_matrix(edit.study).info.name
    off = {axis: sorted(reading.written[axis].keys() - scale.classes.get(axis, {}).keys()) for axis in Axis}
    if any(off.values()):
        values = "; ".join(f"{axis.label.lower()} {excerpt(', '.join(own), 160)}" for axis, own in off.items() if own)
        message = tr(
            "These ratings are kept as written and count as unrated, because the file does not plainly use the matrix "
            "“{matrix}”: {values}. Map them to its classes, or build a matrix from them.",
            matrix=matrix,
            values=values,
        )
        return [message]
    if is_usual and any(reading.written.values()) and not reading.is_own:
        message = tr(
            "Every rating is a code of the matrix “{matrix}”, and is read as that class. Check that the file means "
            "the same by them, and that its scales run the same way.",
            matrix=matrix,
        )
        return [message]
    return []


class _Adder:
    def __init__(self, edit: Edit, reading: Reading, scale: Scale) -> None:
        study = edit.study
        self._edit, self._reading, self._findings = edit, reading, Findings()
        self._records: list[Record] = []
        self._hazards = reading.hazards()
        self._placed = self._place(scale)
        self._columns = self._custom_columns(scale)
        self._safeguards = {safeguard.text: safeguard.id for safeguard in study.each(sheet.Safeguard)}
        self._actions = {
            DraftAction(a.number, a.text, a.owner, a.due, a.status): a.id for a in study.each(sheet.Action)
        }
        self._action_numbers = Numbers(edit, sheet.Action, (a.number for h in self._hazards for a in h.actions))
        self._ids = count(1)

    def add(self, progress: Progress) -> list[str]:
        edit = self._edit
        nodes = self._nodes()
        places = [(node, topic, hazards) for draft, node in nodes for topic, hazards in self._topics(draft, node)]
        work = [
            (node, topic, hazard, position)
            for node, topic, hazards in places
            for position, hazard in enumerate(hazards, int(edit.position(edit.study.children(topic, sheet.Hazard))) + 1)
        ]
        wanted, notes = self._wanted_numbers([(node, hazard) for node, _, hazard, _ in work])
        numbers = Numbers(edit, sheet.Hazard, wanted)
        self._ids = count(edit.study.last_id + 1)
        for (node, topic, hazard, position), given in zip(
            tracked(work, between(progress, 0, 0.6)), wanted, strict=True
        ):
            number = numbers.give(given, hazard_prefix(node))
            if given and number != given:
                self._findings.add(
                    tr("A hazard number that is in use gets a count after it."), hazard.sheet, hazard.row, number
                )
            self._add_hazard(hazard, topic.id, number, float(position))
        for start in tracked(range(0, len(self._records), 50), between(progress, 0.6, 1)):
            edit.add_numbered(self._records[start : start + 50])
        numbers.finish()
        self._action_numbers.finish()
        return notes + self._findings.notes()

    def _place(self, scale: Scale) -> dict[DraftRating, _Placed]:
        """Adds the categories that the study lacks, and shows the columns that get ratings."""
        edit, matrix = self._edit, risk_matrix(self._edit.study)
        ids = {(level.axis, fold(level.code)): level.id for level in matrix.levels.values()}
        categories = {fold(name): c.id for c in edit.study.all(Category) for name in counterparts(c.name)}
        categories |= {fold(category.name): category.id for category in edit.study.all(Category)}
        categories[""] = edit.study.all(Category)[0].id
        placed: dict[DraftRating, _Placed] = {}
        for rating in dict.fromkeys(r for hazard in self._hazards for c in hazard.consequences for r in c.ratings):
            if fold(rating.category) not in categories:
                categories[fold(rating.category)] = add_category(edit, rating.category).id
            first, second = (
                ids.get((axis, fold(scale.classes.get(axis, {}).get(value, ""))))
                for axis, value in zip(Axis, rating[2:], strict=True)
            )
            written = "" if first else rating.likelihood, "" if second else rating.severity
            placed[rating] = categories[fold(rating.category)], rating.stage, first, second, *written
        rated = {fields[:2] for fields in placed.values()}
        for column in edit.study.all(Column):
            if (column.category_id, column.stage) in rated and not self._reading.set_up:
                edit.update(column, hidden=False)
        return placed

    def _custom_columns(self, scale: Scale) -> dict[str, int]:
        edit, reading = self._edit, self._reading
        filled = {title for hazard in self._hazards for title, _ in hazard.texts}
        existing = {fold(c.title): c.id for c in edit.study.all(Column) if c.content is Content.CUSTOM}
        return {
            title: existing.get(fold(title)) or add_custom_column(edit, title).id
            for title in reading.titles
            if title in filled
            and not (title in reading.results and only_repeats(reading.results[title], risk_matrix(edit.study), scale))
        }

    def _nodes(self) -> list[tuple[DraftNode, sheet.Node]]:
        """A node of the same name that the study has already takes the new hazards."""
        edit, found = self._edit, []
        existing = {
            (n, fold(node.text)): node for node in edit.study.all(sheet.Node) if node.text for n in (node.number, "")
        }
        numbers = Numbers(edit, sheet.Node, (draft.number for draft in self._reading.nodes))
        for position, draft in enumerate(self._reading.nodes, int(edit.position(edit.study.all(sheet.Node))) + 1):
            node = existing.get((draft.number, fold(draft.text)))
            if node is None:
                number = numbers.give(draft.number, "")
                node = edit.add(sheet.Node(0, float(position), number, draft.text, draft.description))
            found.append((draft, node))
        numbers.finish()
        return found

    def _topics(self, draft: DraftNode, node: sheet.Node) -> Iterable[tuple[sheet.Topic, list[DraftHazard]]]:
        topics = self._edit.study.children(node, sheet.Topic)
        existing = {fold(topic.text): topic for topic in topics}
        for position, (text, hazards) in enumerate(draft.topics, int(self._edit.position(topics)) + 1):
            word = guideword_named(self._edit.study, text)
            topic = existing.pop(fold(text), None) or self._edit.add(
                sheet.Topic(0, float(position), node.id, text, word.id if word else None)
            )
            is_alone = len(hazards) == 1 and not self._edit.study.children(topic, sheet.Hazard)
            if is_alone and hazards[0].is_bare and (verdict := read_verdict(hazards[0].text)):
                set_verdict(self._edit, topic, *verdict)
            else:
                yield topic, hazards

    def _wanted_numbers(self, hazards: list[tuple[sheet.Node, DraftHazard]]) -> tuple[list[str], list[str]]:
        given = [(node.id, hazard.number) for node, hazard in hazards if hazard.number]
        numbers = {number for _, number in given}
        if len(numbers) < len(given) == len(set(given)) and all(number.isdecimal() for number in numbers):
            note = tr("The hazards' numbers start again in each node, so each has its node's number in front.")
            return [h.number and hazard_prefix(node) + h.number for node, h in hazards], [note]
        return [hazard.number for _, hazard in hazards], []

    def _add_hazard(self, draft: DraftHazard, topic_id: int, number: str, position: float) -> None:
        add, ids, lines = self._records.append, self._ids, dict[str, list[str]]()
        for title, text in dict.fromkeys(draft.texts):
            lines.setdefault(title, []).append(text)
        texts = {title: "\n".join(own) for title, own in lines.items()}
        add(sheet.Hazard(key := next(ids), position, topic_id, number, draft.text, texts.get("", "")))
        add(sheet.Origin(next(ids), key, self._reading.file, draft.sheet, draft.row, draft.last_row))
        for title, text in texts.items():
            if title in self._columns:
                add(sheet.CustomValue(next(ids), key, self._columns[title], text))
        for at, text in enumerate(draft.causes):
            add(sheet.Cause(next(ids), float(at), key, text))
        for at, (text, ratings) in enumerate(draft.consequences):
            add(sheet.Consequence(consequence_id := next(ids), float(at), key, text))
            placed = [self._placed[rating] for rating in ratings]
            taken: set[tuple[int, Stage]] = set()
            for fields in placed:
                if fields[:2] in taken:  # One rating names the first category, and another names none.
                    add(sheet.Consequence(consequence_id := next(ids), float(at), key, text))
                    taken.clear()
                taken.add(fields[:2])
                add(Rating(next(ids), consequence_id, *fields))
        for at, text in enumerate(draft.safeguards):
            if text not in self._safeguards:
                add(sheet.Safeguard(self._safeguards.setdefault(text, next(ids)), text))
            add(sheet.SafeguardUse(next(ids), float(at), key, self._safeguards[text]))
        for at, action in enumerate(draft.actions):
            if action not in self._actions:
                given = self._action_numbers.give(action.number, ACTION_PREFIX)
                if action.number and given != action.number:
                    self._findings.add(
                        tr("An action number that is in use gets a count after it."), draft.sheet, draft.row, given
                    )
                add(sheet.Action(self._actions.setdefault(action, next(ids)), given, *action[1:]))
            add(sheet.ActionUse(next(ids), float(at), key, self._actions[action]))
