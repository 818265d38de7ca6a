"""Edits of the leak-frequency model: its steps, points, settings and parameters."""

from hypothesis.stateful import rule

from hazid_desktop.engines.leaks.following import yield_parameter
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import Chaining, LeakPoint, LeakStep, Point
from tests.store.rules.document import RANDOM, DocumentRules, pick

COMPONENTS = ["flange", "FLANGE", "弁"]


def add_leak_step(edit, rng):
    edits.set_model(edit, draws=30)  # To keep the fits short.
    points = [Point(rng.choice(COMPONENTS), fla, 1e-5 / fla) for fla in rng.sample([1e-4, 0.03, 1.0], rng.randrange(3))]
    edits.add_points(edit, edits.add_step(edit), points)


def change_leak_step(edit, rng):
    step = pick(rng, edit.study.all(LeakStep))
    edit.move(step, edit.study.all(LeakStep), 0)
    edit.update(step, stand_in=rng.random() < 0.5)
    edits.take_accidents(edit, step, rng.random() < 0.5)


def change_leak_point(edit, rng):
    point = pick(rng, edit.study.all(LeakPoint))
    edits.set_number(edit, point, rng.choice(["fla", "frequency"]), rng.choice([None, 0.0, -1.0, 0.01, 2.0]))


def set_leak_model(edit, rng):
    edits.set_model(edit, chaining=rng.choice(list(Chaining)), chains=rng.choice([0, 2, 2.5, 32]))


def yield_leak_parameter(edit, rng):
    yield_parameter(edit, rng.choice(COMPONENTS), rng.choice([0, 4]), rng.choice(["", "p", "f_leak"]))


def delete_leak_record(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([LeakStep, LeakPoint]))))


class LeaksRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_leak_model(self, rng):
        changes = [add_leak_step, change_leak_step, change_leak_point, set_leak_model, yield_leak_parameter]
        self.attempt(rng, [add_leak_step, *changes, delete_leak_record])
