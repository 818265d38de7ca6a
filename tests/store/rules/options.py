from hypothesis.stateful import rule

from hazid_desktop.study.options import edits
from hazid_desktop.study.options.records import TERMS, Option, OptionChange
from hazid_desktop.study.worksheet.records import Action
from tests.store.rules.document import RANDOM, DocumentRules, pick


def add(edit, rng):
    edits.add_option(edit, pick(rng, ["", "", "Alarm", "警報"]))


def from_action(edit, rng):
    edits.option_from_action(edit, pick(rng, edit.study.all(Action)))


def change(edit, rng):
    target = edits.target_named(edit.study, pick(rng, list(edits.targets_by_name(edit.study))))
    text = pick(rng, ["", "active", "passive", "2", "unknown", "1 +"])
    edits.set_change(edit, pick(rng, edit.study.all(Option)), target, text)


def terms(edit, rng):
    option = pick(rng, edit.study.all(Option))
    edit.update(option, **{pick(rng, TERMS): pick(rng, ["", "0", "3%", "1e4", "[p (base)]"])})
    edits.compare_against(edit, option, pick(rng, [None, *edit.study.all(Option)]))
    edits.set_criteria(edit, budget=pick(rng, [None, 1e5]))


def whole(edit, rng):
    pick(rng, [edits.duplicate_option, type(edit).delete])(edit, pick(rng, edit.study.all(Option)))


def drop_change(edit, rng):
    edit.delete(pick(rng, edit.study.all(OptionChange)))


class OptionsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_options(self, rng):
        self.attempt(rng, [add, from_action, change, change, terms, whole, drop_change])
