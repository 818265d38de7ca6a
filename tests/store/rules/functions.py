"""Functions, their pieces and their data."""

from hypothesis.stateful import rule

from hazid_desktop.study.functions import edits
from hazid_desktop.study.functions.records import Curve, DataPoint, Form, Piece, UserFunction
from tests.store.rules.document import RANDOM, DocumentRules, pick

TEXTS = ["", "1", "x", "p * x", "f(x)", "f2(x, 1)", "normal(x, 1)", "x +"]


def begin(edit, rng):
    edit.update(edits.add_function(edit), formula=rng.choice(TEXTS), lowest=rng.choice(["", "0", "p"]))


def rename(edit, rng):
    change = rng.choice([edits.rename_function, edits.set_arguments])
    change(edit, pick(rng, edit.study.all(UserFunction)), rng.choice(["f", "x", "p", "x, y", "exp", ""]))


def reform(edit, rng):
    function = edit.update(pick(rng, edit.study.all(UserFunction)), curve=rng.choice(list(Curve)))
    edits.set_form(edit, function, rng.choice(list(Form)))


def extend(edit, rng):
    function, numbers = pick(rng, edit.study.all(UserFunction)), [None, 0.0, -1.0, 2.0, 1e300]
    edit.update(edits.add_piece(edit, function), bound=rng.choice(TEXTS), formula=rng.choice(TEXTS))
    edit.update(edits.add_point(edit, function), x=rng.choice(numbers), y=rng.choice(numbers))


def delete(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([UserFunction, Piece, DataPoint]))))


class FunctionsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_functions(self, rng):
        self.attempt(rng, [begin, rename, reform, extend, extend, delete])
