from hypothesis.stateful import rule

from hazid_desktop.study.uncertainty.edits import set_sampling
from hazid_desktop.study.uncertainty.records import MOST_SEED, Method
from tests.store.rules.document import RANDOM, DocumentRules, pick


def change_sampling(edit, rng):
    trials, seed = pick(rng, [0, 2, 100]), pick(rng, [-1, 0, MOST_SEED])
    set_sampling(edit, trials=trials, seed=seed, method=pick(rng, list(Method)))


class UncertaintyRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_sampling(self, rng):
        self.attempt(rng, [change_sampling])
