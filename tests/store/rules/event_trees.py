"""Edits of parameters and event trees."""

import math

import pytest
from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.event_tree import sequences
from hazid_desktop.engines.tree_start import starting_frequency
from hazid_desktop.study.event_trees import branches, edits, headings
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from tests.store.rules.document import RANDOM, SOLVER, DocumentRules, pick

NAMES = ["", "p", "q", "leak rate", "Yes", "Wind", "漏洩"]
VALUES = [
    "",
    "0.25",
    "0.5",
    "p",
    "1 - q",
    "[leak rate]",
    "rest",
    "2",
    "1/0",
    "((",
    "P(Top)",
    "P(not G1); 0.5",
    "set H; P(A)",
]
ENDS = ["", "Fire", "fire", "→ Leak", "→ Drift", "> 10 dead"]


def any_of(edit, rng, kind):
    return pick(rng, edit.study.all(kind))


def new_parameter(edit, rng):
    add_parameter(edit, rng.choice(NAMES), rng.choice(VALUES))


def change_parameter(edit, rng):
    edit.update(any_of(edit, rng, Parameter), value=rng.choice(VALUES))


def delete_parameter(edit, rng):
    edit.delete(any_of(edit, rng, Parameter))


def rename(edit, rng):
    renames = [(Parameter, rename_parameter), (EventTree, edits.rename_tree), (EventTree, edits.set_initiator)]
    kind, change = rng.choice([*renames, *((kind, edits.rename) for kind in (Heading, Outcome, EndState))])
    change(edit, any_of(edit, rng, kind), rng.choice(NAMES))


def set_probability(edit, rng):
    kind, change = rng.choice([(Branch, edits.set_branch_probability), (Outcome, edits.set_outcome_probability)])
    change(edit, any_of(edit, rng, kind), rng.choice(VALUES))


def set_end(edit, rng):
    edits.set_end(edit, any_of(edit, rng, Branch), rng.choice(ENDS))


def new_tree(edit, rng):
    edit.update(edits.add_tree(edit, rng.choice(NAMES)), frequency=rng.choice(VALUES))


def copy_or_delete_tree(edit, rng):
    rng.choice([branches.duplicate_tree, edits.delete_tree])(edit, any_of(edit, rng, EventTree))


def add_heading(edit, rng):
    branches.add_heading(edit, any_of(edit, rng, EventTree).id, rng.choice(NAMES), rng.randrange(4))


def move_heading(edit, rng):
    headings.move_heading(edit, any_of(edit, rng, Heading), rng.randrange(4))


def delete_question(edit, rng):
    kind, change = rng.choice([(Heading, headings.delete_heading), (Outcome, headings.delete_outcome)])
    change(edit, any_of(edit, rng, kind))


def fork(edit, rng):
    branch = any_of(edit, rng, Branch)
    branches.fork(edit, branch, pick(rng, edit.study.where(Heading, "tree_id", branch.tree_id)))


def change_branch(edit, rng):
    change = rng.choice([branches.prune, branches.delete_branch, branches.add_branch, edits.use_on_every_path])
    change(edit, any_of(edit, rng, Branch))


def copy_and_paste(edit, rng):
    copied = branches.growth_of(edit.study, any_of(edit, rng, Branch)).to_json()
    branches.graft(edit, any_of(edit, rng, Branch), branches.Growth.from_json(copied))


class EventTreeRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_values(self, rng):
        self.attempt(rng, [new_parameter, change_parameter, delete_parameter, rename, set_probability, set_end])

    @rule(rng=RANDOM)
    def edit_trees(self, rng):
        self.attempt(rng, [new_tree, copy_or_delete_tree, add_heading, move_heading, delete_question])

    @rule(rng=RANDOM)
    def edit_branches(self, rng):
        self.attempt(rng, [fork, change_branch, change_branch, copy_and_paste])

    @invariant()
    def sequences_add_up_to_the_initiator_unless_an_error_is_shown(self):
        for tree in self.study.all(EventTree):
            result = SOLVER.event_tree(self.study, tree.id)
            total = sum(sequence.frequency for sequence in sequences(result))
            assert math.isnan(total) if result.has_errors else total == pytest.approx(starting_frequency(result))
