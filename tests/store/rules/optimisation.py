"""Optimisations, their variables, constraints, candidates and runs."""

from hypothesis.stateful import rule

from hazid_desktop.engines.optimisation.keeping import keep_as_option
from hazid_desktop.engines.optimisation.running import optimise, store_outcome
from hazid_desktop.study.optimisation import edits
from hazid_desktop.study.optimisation.records import Candidate, Constraint, Optimisation, Run, Variable
from hazid_desktop.study.parameters import Parameter
from tests.store.rules.document import RANDOM, DocumentRules, pick


def set_up_optimisation(edit, rng):
    optimisation = edits.add_optimisation(edit)
    variable = edit.update(edits.add_variable(edit, optimisation), low=0.0, high=3.0, is_whole=rng.random() < 0.5)
    edits.set_parameter(edit, variable, pick(rng, edit.study.all(Parameter)).name)
    edit.update(optimisation, formula=edit.study.get(Variable, variable.id).parameter, effort=10)


def constrain(edit, rng):
    variable = pick(rng, edit.study.all(Variable))
    constraint = edits.add_constraint(edit, edit.study.get(Optimisation, variable.optimisation_id))
    edits.set_relation(edit, edit.update(constraint, left=variable.parameter, right="1"), rng.choice(["≥", "<", "="]))


def type_candidate(edit, rng):
    variable = pick(rng, edit.study.all(Variable))
    candidate = edits.add_candidate(edit, edit.study.get(Optimisation, variable.optimisation_id))
    edits.set_candidate_value(edit, candidate, variable, rng.choice(["", "2", "x"]))


def run_optimisation(edit, rng):
    store_outcome(edit, optimise(edit.study.snapshot(), pick(rng, edit.study.all(Optimisation))))


def keep_point(edit, rng):
    keep_as_option(edit, pick(rng, [*edit.study.all(Run), *edit.study.all(Candidate)]))


def delete_optimisation_record(edit, rng):
    kinds = (Optimisation, Variable, Constraint, Candidate, Run)
    edit.delete(pick(rng, [record for kind in kinds for record in edit.study.all(kind)]))


class OptimisationRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_optimisations(self, rng):
        self.attempt(
            rng,
            [set_up_optimisation, constrain, type_candidate, run_optimisation, keep_point, delete_optimisation_record],
        )
