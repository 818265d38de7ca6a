"""What a workbook adds: items, hazards and the values of new columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from hazid_desktop.exchange.round_trip.fields import Field, Worded
from hazid_desktop.exchange.workbook.manifest import Role
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import fold, in_each_language
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.cells import set_cell, set_text
from hazid_desktop.study.worksheet.columns import Column, Content, add_custom_column, column_of, column_title
from hazid_desktop.study.worksheet.grid import Cell, block_of, cell_text, items, shared
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, Node, SafeguardUse, Topic
from hazid_desktop.study.worksheet.topics import set_topic


@dataclass
class NewItem:
    content: Content
    text: str
    details: dict[Role, str] = field(default_factory=dict)
    added: dict[str, str] = field(default_factory=dict)
    """What an action's row says in columns that were added."""

    def add_to(self, edit: Edit, hazard_ids: Sequence[int]) -> None:
        study, action = edit.study, None
        for hazard in filter(None, (study.find(Hazard, hazard_id) for hazard_id in hazard_ids)):
            record: Worded | None = listed(study, hazard, self.content, self.text)
            if record is None and self.content is Content.ACTION:
                record = action = action or self._action(edit)
                structure.add_item(edit, hazard, ActionUse(action_id=action.id))
            elif record is None:
                block = block_of(study, hazard)
                end = len(items(study, block, self.content.kind))
                set_cell(edit, Cell(block, column_of(study, self.content), end), self.text)
                record = listed(study, hazard, self.content, self.text)
            if record:
                for role, text in self.details.items():
                    Field(record.id, role).write(edit, text)
            for title, text in self.added.items():
                append_value(edit, [hazard.id], title, f"{getattr(record, 'number', '')}: {text}")

    def _action(self, edit: Edit) -> Action:
        """One with the same words is shared, as in typing, unless that would give it another owner or date."""
        for action in edit.study.where(Action, "text", self.text):
            if all(Field(action.id, role).value(edit.study) == text for role, text in self.details.items()):
                return action
        return structure.new_action(edit, Action(text=self.text))

    def __str__(self) -> str:
        details = ", ".join([*self.details.values(), *self.added.values()])
        return f"{self.text} ({details})" if details else self.text


@dataclass
class Spot:
    """Where a hazard goes: under a node and a guideword, each by its id or else by its name."""

    node_id: int = 0
    node: str = ""
    topic_id: int = 0
    guideword: str = ""

    def find_node(self, study: Study) -> Node | None:
        named = (node for node in study.all(Node) if fold(node.text) == fold(self.node))
        return study.find(Node, self.node_id) or next(named, None)

    def find_topic(self, study: Study) -> Topic | None:
        node = self.find_node(study)
        topics = study.children(node, Topic) if node else []
        return study.find(Topic, self.topic_id) or next(
            (t for t in topics if fold(t.text) == fold(self.guideword)), None
        )


@dataclass
class NewHazard:
    place: str
    spot: Spot
    text: str
    details: dict[Role, str] = field(default_factory=dict)
    added: list[tuple[str, str]] = field(default_factory=list)
    items: list[NewItem] = field(default_factory=list)

    def add(self, edit: Edit) -> None:
        topic = self.spot.find_topic(edit.study)
        if topic is None:
            node = self.spot.find_node(edit.study) or edit.update(structure.add_node(edit), text=self.spot.node)
            topic = structure.add_topic(edit, node)
            set_topic(edit, topic, self.spot.guideword)
        hazard = edit.update(structure.add_hazard(edit, topic), text=self.text)
        for role, text in self.details.items():
            Field(hazard.id, role).write(edit, text)
        for item in self.items:
            item.add_to(edit, [hazard.id])
        for title, text in self.added:
            append_value(edit, [hazard.id], title, text)

    def __str__(self) -> str:
        lines = [self.text, *(f"{item.content.label}: {item}" for item in self.items), *self.details.values()]
        return "\n".join([*lines, *(f"{title}: {text}" for title, text in self.added)])


def listed(study: Study, hazard: Hazard, content: Content, text: str) -> Worded | None:
    """The record with these words in one of the hazard's lists."""
    for item in items(study, block_of(study, hazard), content.kind):
        record = shared(study, item) if isinstance(item, SafeguardUse | ActionUse) else item
        if record.text == text:
            return record
    return None


def custom_text(study: Study, hazard: Hazard, title: str) -> str:
    column = _custom_column(study, title)
    return cell_text(study, column, hazard) if column else ""


def has_value(study: Study, hazard: Hazard, title: str, text: str) -> bool:
    return f"\n{text}\n" in f"\n{custom_text(study, hazard, title)}\n"


def append_value(edit: Edit, hazard_ids: Sequence[int], title: str, text: str) -> None:
    """Below what is there, so that the answers of several owners add up."""
    study = edit.study
    for hazard in filter(None, (study.find(Hazard, hazard_id) for hazard_id in hazard_ids)):
        if not has_value(study, hazard, title, text):
            column = _custom_column(study, title) or add_custom_column(edit, _free_title(study, title))
            set_text(edit, column, hazard, f"{cell_text(study, column, hazard)}\n{text}".strip())


def _free_title(study: Study, title: str) -> str:
    """A column added to one sheet may be named like one of the worksheet's own, such as Remarks."""
    plain = [column for column in study.all(Column) if column.content is not Content.CUSTOM and not column.stage]
    is_taken = any(in_each_language(lambda: fold(title) in {fold(column_title(study, column)) for column in plain}))
    return f"{title} 2" if is_taken else title


def _custom_column(study: Study, title: str) -> Column | None:
    wanted = fold(_free_title(study, title))
    return next((c for c in study.all(Column) if c.content is Content.CUSTOM and fold(c.title) == wanted), None)
