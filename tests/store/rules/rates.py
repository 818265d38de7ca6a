"""Bayesian updates, and the parameters that follow them."""

from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.rates.updating import updated
from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.rates import edits
from hazid_desktop.study.rates.records import Experience, Prior, Quantity, RateUpdate
from tests.store.rules.document import RANDOM, DocumentRules, pick

NUMBERS = ["", "0", "0.01", "3", "100", "-1", "1e300", "1e-300", "many"]


def begin(edit, rng):
    name_parameter(edit, edits.add_update(edit), rng.choice(["", "p", "f_updated"]))


def believe(edit, rng):
    numbers = {name: rng.choice(NUMBERS) for name in ("mean", "error_factor", "deviation", "a", "b")}
    update = pick(rng, edit.study.all(RateUpdate))
    edits.change_update(edit, update, quantity=rng.choice(list(Quantity)), prior=rng.choice(list(Prior)), **numbers)


def observe(edit, rng):
    row = edits.add_experience(edit, pick(rng, edit.study.all(RateUpdate)))
    edit.update(row, events=rng.choice(["0", "3", ""]), exposure=rng.choice(["100", *NUMBERS]))


def delete(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([RateUpdate, Experience]))))


class RatesRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_updates(self, rng):
        self.attempt(rng, [begin, believe, observe, observe, delete])

    @invariant()
    def parameters_follow_their_posteriors(self):
        for update in self.study.each(RateUpdate):
            if parameter := self.study.find(Parameter, update.parameter_id):
                assert parameter.value == updated(self.study, update.id).expression
