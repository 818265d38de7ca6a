from hypothesis.stateful import rule

from hazid_desktop.study.cases import edits
from hazid_desktop.study.cases.records import Case
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.parameters import Parameter
from tests.store.rules.document import RANDOM, DocumentRules, pick


def add(edit, rng):
    edits.add_case(edit, pick(rng, ["", "", "Fog", "霧"]))


def change(edit, rng):
    parameter = pick(rng, edit.study.all(Parameter))
    text = pick(rng, ["", "0.2", "{0} / 2", "{0} * {0}", "unknown", "1 +"]).format(spell_name(parameter.name))
    edits.set_change(edit, pick(rng, edit.study.all(Case)), parameter, text)


def whole_case(edit, rng):
    pick(rng, [edits.duplicate_case, edits.make_base, type(edit).delete])(edit, pick(rng, edit.study.all(Case)))


class CasesRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_cases(self, rng):
        self.attempt(rng, [add, change, change, whole_case])
