"""Losses, the basis of the risk and its criteria."""

from hypothesis.stateful import rule

from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.societal import edits
from hazid_desktop.study.societal.records import BorderMethod, KanekoGroup, LossKind, PersonGroup, Shape
from tests.store.rules.document import RANDOM, DocumentRules, pick

AMOUNTS = ["", "0", "2.5", "p", "-1", "100"]


def give_loss(edit, rng):
    kind_id = rng.choice([None, edits.add_loss_kind(edit).id, edit.study.all(LossKind)[0].id])
    edits.set_loss(edit, pick(rng, edit.study.all(EndState)), rng.choice(AMOUNTS), kind_id)


def count_tree(edit, rng):
    edits.set_share(edit, pick(rng, edit.study.all(EventTree)), counts=rng.random() < 0.7, factor=rng.choice(AMOUNTS))


def give_people(edit, rng):
    edits.set_persons(edit, rng.choice(AMOUNTS))
    edit.update(edits.add_group(edit), persons=rng.choice(AMOUNTS), share=rng.choice(["", "0.5"]))


def give_criteria(edit, rng):
    method, shape = rng.choice(list(BorderMethod)), rng.choice(list(Shape))
    edits.set_criteria(edit, method=method, shape=shape, upper=rng.choice(AMOUNTS), is_new=rng.random() < 0.5)
    edit.update(edits.add_kaneko_group(edit), exponent="1", largest=rng.choice(AMOUNTS), share="1")


def delete_societal_record(edit, rng):
    edit.delete(pick(rng, [r for kind in (LossKind, PersonGroup, KanekoGroup) for r in edit.study.all(kind)]))


class SocietalRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_societal(self, rng):
        self.attempt(rng, [give_loss, count_tree, give_people, give_criteria, delete_societal_record])
