"""Accident records, their rules and their exposure."""

from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.accidents.ladder import verdicts
from hazid_desktop.engines.accidents.points import tallies
from hazid_desktop.exchange.accident_table import add_records
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import Accident, AccidentCase, AccidentComponent, Size, WordRule
from tests.store.rules.document import RANDOM, DocumentRules, pick


def record(edit, rng):
    text = rng.choice(
        ["A flange burst", "弁からわずかに漏えい", "No rupture of the pipe", "冷凍機の継手", "Valve, pipe"]
    )
    add_records(edit, [Accident(reference=str(rng.randrange(9)), substance="NH3", description=text)])


def review(edit, rng):
    field = rng.choice(["first_rating", "second_rating", "set_size"])
    edit.update(pick(rng, edit.study.all(Accident)), **{field: rng.choice([None, *Size])})


def assign(edit, rng):
    component = pick(rng, edit.study.all(AccidentComponent))
    edit.update(pick(rng, edit.study.all(Accident)), set_component_id=component.id, set_kept=rng.choice([None, True]))


def expose(edit, rng):
    edits.update_basis(edit, years=57.0, facilities=rng.choice([None, 500.0]), minor_flow=rng.choice([0.001, 1.0]))
    edit.update(pick(rng, edit.study.all(AccidentComponent)), per_facility=10.0)


def vary(edit, rng):
    edit.update(edits.add_case(edit), shared_among=edits.read_sharing(rng.choice(["", "2-5", "9"])))


def delete(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([Accident, AccidentCase, AccidentComponent, WordRule]))))


class AccidentsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_accidents(self, rng):
        self.attempt(rng, [record, record, review, assign, expose, vary, delete])

    @invariant()
    def every_counted_record_is_in_a_tally(self):
        counted = sum(verdict.is_counted for verdict in verdicts(self.study))
        assert counted == sum(sum(tally.counts.values()) for tally in tallies(self.study))
