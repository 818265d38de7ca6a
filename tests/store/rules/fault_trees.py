"""Edits of fault trees and common-cause groups."""

import math

import pytest
from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.study.fault_trees import edits, subtrees
from hazid_desktop.study.fault_trees.graph import reached_from, tops_of, uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, CommonCauseModel, Event, FaultTree, Input, Kind
from tests.store.rules.document import RANDOM, SOLVER, DocumentRules, pick

NAMES = ["", "A", "Top", "G1", "p", "not x", "a; b", "[x]", "ポンプ"]
VALUES = ["", "0", "1", "0.25", "0.5", "p", "2", "exponential(1e-5, mission_time)", "(("]


def any_of(edit, rng, kind):
    return pick(rng, edit.study.all(kind))


def any_place(edit, rng):
    """An event as it is drawn: under a gate, or as a top."""
    tops = [(top, None) for tree in edit.study.all(FaultTree) for top in tops_of(edit.study, tree)]
    return pick(rng, tops + [(edit.study.get(Event, use.event_id), use) for use in edit.study.all(Input)])


def add_or_delete_tree(edit, rng):
    if rng.random() < 0.6:
        edits.add_fault_tree(edit, rng.choice(NAMES))
    else:
        edits.delete_fault_tree(edit, any_of(edit, rng, FaultTree))


def add_event(edit, rng):
    gate = any_of(edit, rng, Event)
    event = edits.add_event(edit, gate.tree_id, rng.choice([*Kind, *[Kind.BASIC] * 8]), gate, rng.randrange(3))
    edits.set_probability(edit, event, "0.125")


def share(edit, rng):
    edits.add_input(edit, any_of(edit, rng, Event), any_of(edit, rng, Event))


def move(edit, rng):
    edits.move_event(edit, *any_place(edit, rng), any_of(edit, rng, Event), rng.randrange(3))


def insert_gate(edit, rng):
    edits.insert_gate(edit, *any_place(edit, rng), rng.choice(list(Kind)))


def remove(edit, rng):
    edits.remove(edit, *any_place(edit, rng))


def copy_and_paste(edit, rng):
    event, use = any_place(edit, rng)
    copied = subtrees.from_json(subtrees.to_json(subtrees.snapshot(edit.study, event)))
    if rng.random() < 0.5:
        edits.remove(edit, event, use)
    gate = rng.choice([None, any_of(edit, rng, Event)])
    subtrees.paste(edit, copied, any_of(edit, rng, FaultTree).id, gate, shared=rng.random() < 0.5)


def change_event(edit, rng):
    changes = [(edits.retype, list(Kind)), (edits.set_least, ["1", "3", "0"]), (edits.set_probability, VALUES)]
    change, options = rng.choice([*changes, (edits.rename_event, NAMES)])
    change(edit, any_of(edit, rng, Event), rng.choice(options))


def change_group(edit, rng):
    group = rng.choice([*edit.study.all(CommonCauseGroup), None]) or edits.add_group(edit)
    edit.update(
        group, model=rng.choice(list(CommonCauseModel)), probability="0.1", factors=rng.choice(["0.1", "0.9; 0.1"])
    )
    names = [event.name for event in edit.study.all(Event) if event.kind.has_probability]
    edits.set_members(edit, group, rng.sample(names, min(len(names), rng.randrange(4))))
    if rng.random() < 0.2:
        edit.delete(group)


class FaultTreeRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_gates(self, rng):
        self.attempt(rng, [add_event, share, move, insert_gate, remove, copy_and_paste])

    @rule(rng=RANDOM)
    def edit_events(self, rng):
        self.attempt(rng, [add_or_delete_tree, change_event, change_event, change_group])

    @invariant()
    def every_event_is_drawn_in_some_tree(self):
        tops = [top.id for tree in self.study.all(FaultTree) for top in tops_of(self.study, tree)]
        drawn = reached_from(self.study, tops)
        assert [e for e in self.study.all(Event) if e.id not in drawn and (e.tree_id or uses_of(self.study, e))] == []

    @invariant()
    def every_gate_has_a_probability_unless_an_error_is_shown(self):
        keys = [event.id for event in self.study.all(Event)]
        found = SOLVER.probabilities(self.study, keys)
        assert {key for key in keys if math.isnan(found[key])} == event_values(self.study).causes.keys()
        assert found == pytest.approx(Solver().probabilities(self.study.snapshot(), keys), nan_ok=True)
