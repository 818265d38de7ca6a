"""Edits of scenario units, their guidewords and exclusions."""

from hypothesis.stateful import initialize, rule

from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword
from tests.store.rules.document import RANDOM, DocumentRules, pick

NAMES = ["", " ", "Road", "ROAD", "Wet", "Road: Wet", "雨"]
VALUES = ["", "0", "1", "2.5", "-1", "p", "1e400", "(("]


def any_of(edit, rng, kind):
    return pick(rng, edit.study.all(kind))


def add_unit(edit, rng):
    unit = edits.add_unit(edit, rng.choice(["", *NAMES]), rng.choice(list(Group)), rng.random() < 0.4)
    for _ in range(rng.randrange(4)):
        edits.add_guideword(edit, unit, "", rng.choice(["0.5", "2"]), rng.choice(["1", "10"]))


def change_unit(edit, rng):
    changes = [(edits.rename_unit, NAMES), (edits.regroup_unit, list(Group)), (edits.set_controllable, [True, False])]
    change, options = rng.choice([*changes, (edits.move_unit, range(3))])
    change(edit, any_of(edit, rng, Unit), rng.choice(options))


def add_unit_guideword(edit, rng):
    edits.add_guideword(edit, any_of(edit, rng, Unit), rng.choice(NAMES), rng.choice(VALUES), rng.choice(VALUES))


def change_unit_guideword(edit, rng):
    change, options = rng.choice([(edits.rename_guideword, NAMES), (edits.move_guideword, range(3))])
    change(edit, any_of(edit, rng, UnitGuideword), rng.choice(options))


def set_numbers(edit, rng):
    edits.set_statistic(edit, any_of(edit, rng, UnitGuideword), rng.choice(edits.STATISTICS), rng.choice(VALUES))
    edit.update(edits.basis(edit), **{rng.choice(["frequency", "severity"]): rng.choice(VALUES)})


def exclude(edit, rng):
    first, second = (edits.full_name(edit.study, any_of(edit, rng, UnitGuideword)) for _ in range(2))
    edits.add_exclusion(edit, first, second)


def change_exclusion(edit, rng):
    text = rng.choice([*NAMES, *(edits.full_name(edit.study, word) for word in edit.study.all(UnitGuideword))])
    edits.set_excluded(edit, any_of(edit, rng, Exclusion), rng.choice(["first_id", "second_id"]), text)


def delete_unit_or_guideword(edit, rng):
    delete, kind = rng.choice([(edits.delete_unit, Unit), (edits.delete_guideword, UnitGuideword)])
    delete(edit, any_of(edit, rng, kind))


class ScenarioRules(DocumentRules):
    @initialize(rng=RANDOM)
    def start_with_units(self, rng):
        self.attempt(rng, [add_unit])

    @rule(rng=RANDOM)
    def edit_units(self, rng):
        self.attempt(rng, [add_unit, change_unit, add_unit_guideword, change_unit_guideword, set_numbers])

    @rule(rng=RANDOM)
    def edit_exclusions(self, rng):
        self.attempt(rng, [exclude, exclude, change_exclusion, change_unit, delete_unit_or_guideword])
