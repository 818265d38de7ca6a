"""Where the words of a bow-tie stand in its trees."""

from typing import NamedTuple

from hazid_desktop.engines.bow_ties.right_side import heading_name
from hazid_desktop.engines.bow_ties.trees import line_wording, tree_name
from hazid_desktop.study.bow_ties.numbers import event_wording
from hazid_desktop.study.bow_ties.records import BarrierNumber, BowTieTrees, MadeBarrier, MadeEnd, MadeLine
from hazid_desktop.study.event_trees.records import EndState, EventTree, Heading
from hazid_desktop.study.fault_trees.records import Event, FaultTree
from hazid_desktop.study.language import unused_name
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard


class Wording(NamedTuple):
    record: Record
    field: str
    old: str
    """What it was given. Anything else there is the analyst's."""
    new: str

    @property
    def present(self) -> str:
        return str(getattr(self.record, self.field))


def wordings(study: Study, made: BowTieTrees | MadeLine | MadeBarrier, text: str) -> list[Wording]:
    """What rewording `made` to `text` touches."""
    if isinstance(made, BowTieTrees):
        return _of_hazard(study, made, text)
    found = []
    event = study.find(Event, made.event_id)
    if isinstance(made, MadeBarrier):
        is_borrowed = any(number.is_borrowed for number in study.where(BarrierNumber, "safeguard_id", made.source_id))
        if event and not is_borrowed:
            found.append(Wording(event, "description", event_wording(made.text, False), event_wording(text, False)))
        if heading := study.find(Heading, made.heading_id):
            old, new = (heading_name(study, heading.tree_id, words, heading.id) for words in (made.text, text))
            found.append(Wording(heading, "name", old, new))
        return found
    if event:
        found.append(Wording(event, "description", made.text, text))
    if gate := study.find(Event, made.gate_id):
        found.append(Wording(gate, "description", line_wording(made.text), line_wording(text)))
    for end in study.where(MadeEnd, "trees_id", made.trees_id):
        if str(made.source_id) in end.consequences.split() and (state := study.find(EndState, end.end_state_id)):
            found.append(Wording(state, "name", end.name, end.name))  # `name_ends` gives the new one.
    return found


def _of_hazard(study: Study, trees: BowTieTrees, text: str) -> list[Wording]:
    hazard, top = study.get(Hazard, trees.hazard_id), study.find(Event, trees.top_id)
    found = [Wording(top, "description", trees.text, text)] if top else []
    for tree in (study.find(FaultTree, trees.fault_tree_id), study.find(EventTree, trees.event_tree_id)):
        if tree:
            taken = _names_beside(study, tree)
            old, new = (unused_name(tree_name(hazard, words), taken) for words in (trees.text, text))
            found.append(Wording(tree, "name", old, new))
    return found


def _names_beside(study: Study, tree: FaultTree | EventTree) -> list[str]:
    if isinstance(tree, FaultTree):
        return [other.name for other in study.each(FaultTree) if other.id != tree.id]
    return [name for other in study.each(EventTree) if other.id != tree.id for name in (other.name, other.initiator)]
