"""Hole-size laws, effect distances and ranges of diameter."""

from hypothesis.stateful import rule

from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.holes import edits
from hazid_desktop.study.holes.records import Effect, HoleComponent, HoleRange, MeasuredHole
from tests.store.rules.document import RANDOM, DocumentRules, pick

SIZES = ["", "1", "20", "500", "0"]


def give_law(edit, rng):
    law = {"m": rng.choice(["-0.7", "-p", "1"]), "a": "1", "k": rng.choice(["2", ""]), "largest": "100"}
    edit.update(edits.add_component(edit), frequency="p / 100", **law)


def measure_hole(edit, rng):
    edits.set_size(edit, edits.add_hole(edit, pick(rng, edit.study.all(HoleComponent))), "diameter", rng.choice(SIZES))


def give_effect(edit, rng):
    effect = edit.update(edits.add_effect(edit), distance=rng.choice(["", "2 * diameter"]))
    edits.set_end_state(edit, effect, pick(rng, edit.study.all(EndState)).name)
    edits.set_size(edit, edits.add_point(edit, effect), "distance", rng.choice(SIZES))


def name_range(edit, rng):
    span = edits.add_range(edit, pick(rng, edit.study.all(HoleComponent)))
    edits.set_size(edit, span, rng.choice(["low", "high"]), rng.choice(SIZES))
    name_parameter(edit, span, rng.choice(["f_range", "f_large"]))


def delete_hole_record(edit, rng):
    edit.delete(
        pick(rng, [r for kind in (HoleComponent, MeasuredHole, Effect, HoleRange) for r in edit.study.all(kind)])
    )


class HolesRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_holes(self, rng):
        self.attempt(rng, [give_law, measure_hole, give_effect, name_range, delete_hole_record])
