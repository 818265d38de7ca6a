"""What a bow-tie shows of its solved trees."""

import math
from typing import NamedTuple

from hazid_desktop.engines.bow_ties.readings import Reading, hours, reading
from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.study.bow_ties.lines import safeguard_of, trees_of
from hazid_desktop.study.bow_ties.numbers import Numbered, deciding_event, number_of
from hazid_desktop.study.bow_ties.records import MadeEnd
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import Cause, Hazard, SafeguardUse


class Question(NamedTuple):
    """What must be solved for a bow-tie. It is another object whenever the answer could be another."""

    gates: list[Numbered]
    """The causes and safeguards whose numbers come from gates."""
    top_id: int | None
    tree_id: int | None
    ends: list[MadeEnd]

    @property
    def is_empty(self) -> bool:
        return not (self.gates or self.top_id or self.tree_id)


@derived
def question(study: Study, hazard_id: int) -> Question:
    hazard = study.get(Hazard, hazard_id)
    subjects: list[Numbered] = [safeguard_of(study, use) for use in study.children(hazard, SafeguardUse)]
    subjects += study.children(hazard, Cause)
    gates = [subject for subject in subjects if (event := _event(study, subject)) and event.kind.is_gate]
    trees = trees_of(study, hazard)
    if gates or trees:
        event_values(study)  # Read, so that a change to any of it makes this another.
    if trees is None:
        return Question(gates, None, None, [])
    if trees.event_tree_id:
        tree_result(study, trees.event_tree_id)
    return Question(gates, trees.top_id, trees.event_tree_id, study.children(trees, MadeEnd))


def solve(solver: Solver, study: Study, hazard_id: int) -> dict[int, Reading]:
    """By the ids of the hazard, for its top event, of its consequences, and of the question's `gates`."""
    asked = question(study, hazard_id)
    events = [event.id for subject in asked.gates if (event := _event(study, subject))]
    solved = solver.probabilities(study, [*events, *filter(None, [asked.top_id])])
    found = {subject.id: reading(study, subject, solved) for subject in asked.gates}
    if asked.top_id:
        found[hazard_id] = Reading(
            float(solved[asked.top_id]) * hours(study), event_values(study).stand_ins[asked.top_id]
        )
    if asked.tree_id:
        result = solver.event_tree(study, asked.tree_id)
        totals = result.totals
        for end in asked.ends:
            total = float(totals.get(end.end_state_id, math.nan)) if end.end_state_id else math.nan
            for key in map(int, end.consequences.split()):
                found[key] = Reading(found.get(key, Reading(0.0)).value + total, result.stand_ins)
    return found


def _event(study: Study, subject: Numbered) -> Event | None:
    return deciding_event(study, number_of(study, subject))
