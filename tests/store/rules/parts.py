"""Parts counts, their sources and the parameters that follow them."""

import pytest
from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.parts import results, sums
from hazid_desktop.exchange.parts_library import offers, set_component
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import edits
from hazid_desktop.study.parts.records import CountYield, PartRate, PartsCount, PartsLine
from tests.store.rules.document import RANDOM, DocumentRules, pick


def count_part(edit, rng):
    count = rng.choice([None, *edit.study.all(PartsCount)]) or edits.add_count(edit)
    line = edit.update(edits.add_line(edit, count), quantity=rng.choice(["3", "10 * p", "1", "-1"]))
    offer = rng.choice(offers(edit.study, "seal")[-3:])
    edits.use_source(edit, line, offer.source, offer.published)


def relabel_part(edit, rng):
    set_component(edit, pick(rng, edit.study.all(PartsLine)), rng.choice(["flange", "pipe", "フランジ", ""]))


def type_part_rate(edit, rng):
    edits.type_rate(edit, pick(rng, edit.study.all(PartRate)), rng.choice(["", "1e-4", "0"]))


def name_count(edit, rng):
    count = pick(rng, edit.study.all(PartsCount))
    results.name_frequency(edit, count, rng.choice(sums.SIZES), rng.choice(["", "f_a", "f b"]))


def start_leak_tree(edit, rng):
    results.start_tree(edit, pick(rng, edit.study.all(PartsCount)), rng.choice(sums.SIZES))


def delete_part(edit, rng):
    edit.delete(pick(rng, [*edit.study.all(PartsLine), *edit.study.all(PartsCount)]))


class PartsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_parts(self, rng):
        self.attempt(
            rng, [count_part, count_part, relabel_part, type_part_rate, name_count, start_leak_tree, delete_part]
        )

    @invariant()
    def a_count_and_its_parameter_agree(self):
        for one in self.study.all(CountYield):
            if parameter := self.study.find(Parameter, one.parameter_id):
                mean = sums.count_frequency(self.study, one.count_id, one.size).mean
                assert point_values(self.study).by_name[parameter.name] == pytest.approx(mean, nan_ok=True)
