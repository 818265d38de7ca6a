"""Edits of bow-ties, and of the links to their trees."""

from hypothesis.stateful import rule

from hazid_desktop.engines.bow_ties import accepting
from hazid_desktop.engines.bow_ties.offers import offers
from hazid_desktop.engines.bow_ties.trees import make_trees
from hazid_desktop.study.bow_ties import edits
from hazid_desktop.study.bow_ties.lines import lines_of
from hazid_desktop.study.bow_ties.records import Barrier, BowTieTrees, DegradationFactor
from hazid_desktop.study.event_trees.edits import delete_tree
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.edits import delete_fault_tree, remove, retype
from hazid_desktop.study.fault_trees.graph import uses_of
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Kind
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard, SafeguardUse
from tests.store.rules.document import RANDOM, DocumentRules, pick

WORDS = ["Gas detector", "Water curtain", "Trip", "遮断弁", "Controlled", "[a]"]
NUMBERS = ["", "0.1", "2", "p", "p / 2", "P(Top)", "P(A)", "P(Top1)", "P(Barrier1)", "(("]


def any_of(edit, rng, *kinds):
    return pick(rng, [record for kind in kinds for record in edit.study.all(kind)])


def any_hazard(edit, rng):
    """Mostly one with trees, so that offers come about."""
    linked = [edit.study.get(Hazard, trees.hazard_id) for trees in edit.study.all(BowTieTrees)]
    return rng.choice(linked) if linked and rng.random() < 0.8 else any_of(edit, rng, Hazard)


def add_line(edit, rng):
    structure.add_item(edit, any_hazard(edit, rng), rng.choice([Cause, Consequence])(text=rng.choice(WORDS)), 0)


def place(edit, rng):
    hazard = any_hazard(edit, rng)
    use = edits.use_worded(edit, hazard, rng.choice(WORDS))
    if rng.random() < 0.3:
        edits.place_on_side(edit, use, rng.choice([Cause, Consequence]))
    else:
        edits.place(edit, use, pick(rng, lines_of(edit.study, hazard)), rng.randrange(3))


def move_barrier(edit, rng):
    barrier = any_of(edit, rng, Barrier)
    hazard = edit.study.get(Hazard, edit.study.get(SafeguardUse, barrier.use_id).hazard_id)
    edits.move_barrier(edit, barrier, rng.choice(lines_of(edit.study, hazard)), rng.randrange(3))


def take_off(edit, rng):
    edit.delete(any_of(edit, rng, Barrier, DegradationFactor))


def add_factor(edit, rng):
    edits.add_factor(edit, any_of(edit, rng, Safeguard), rng.choice(WORDS))


def set_number(edit, rng):
    kind, change = rng.choice([(Safeguard, edits.set_barrier_probability), (Cause, edits.set_cause_frequency)])
    change(edit, any_of(edit, rng, kind), rng.choice(NUMBERS))


def reword(edit, rng):
    edit.update(any_of(edit, rng, Hazard, Cause, Consequence, Safeguard), text=rng.choice(WORDS))


def rearrange(edit, rng):
    part = any_of(edit, rng, Hazard, Cause, Consequence, SafeguardUse)
    if rng.random() < 0.4:
        structure.move_to(edit, part, rng.choice(blocks(edit.study)), 0)
    else:
        rng.choice([structure.duplicate, structure.delete])(edit, part)


def make(edit, rng):
    hazard = any_of(edit, rng, Hazard)
    for kind in (Cause, Consequence):
        if not edit.study.children(hazard, kind):
            structure.add_item(edit, hazard, kind(text=rng.choice(WORDS)))
    make_trees(edit, hazard)


def answer(edit, rng):
    trees = any_of(edit, rng, BowTieTrees)
    chosen = [offer for offer in offers(edit.study, trees.id) if offer.can_be_accepted and rng.random() < 0.7]
    if rng.random() < 0.2:
        accepting.decline(edit, trees, chosen)
    else:
        accepting.accept(edit, trees, chosen)
        assert {offer.key for offer in offers(edit.study, trees.id)}.isdisjoint(offer.key for offer in chosen)


def change_what_is_linked(edit, rng):
    match record := any_of(edit, rng, Event, FaultTree, EventTree, Parameter):
        case Event() if rng.random() < 0.5:
            retype(edit, record, rng.choice(list(Kind)))
        case Event():
            remove(edit, record, next(iter(uses_of(edit.study, record)), None))
        case FaultTree():
            delete_fault_tree(edit, record)
        case EventTree():
            delete_tree(edit, record)
        case _:
            edit.delete(record)


CHANGES = [add_line, place, place, move_barrier, take_off, add_factor, set_number, reword, rearrange]
LINKS = [make, answer, answer, set_number, change_what_is_linked]


class BowTieRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_bow_ties(self, rng):
        self.attempt(rng, CHANGES)

    @rule(rng=RANDOM)
    def link_bow_ties(self, rng):
        self.attempt(rng, LINKS)
