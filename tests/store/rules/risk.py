"""Ratings, and edits of the matrix."""

from hypothesis.stateful import rule

from hazid_desktop.exchange.bundled import MATRICES, matrix_template
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.risk import edits
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import rate
from hazid_desktop.study.risk.records import Axis, Category, Level, LikelihoodSource, Rank, Stage
from hazid_desktop.study.worksheet.records import Consequence
from tests.store.rules.document import RANDOM, DocumentRules, pick


def any_classes(study, rng):
    return tuple(pick(rng, risk_matrix(study).axis(axis)) for axis in Axis)


def rate_one(edit, rng):
    study = edit.study
    consequence, category = pick(rng, study.all(Consequence)), pick(rng, study.all(Category))
    rate(edit, consequence, rng.choice(list(Stage)), category.id, any_classes(study, rng))


def replace_matrix(edit, rng):
    template = matrix_template(rng.choice(MATRICES))
    likelihood, severity = any_classes(edit.study, rng)
    carried = {likelihood.id: template.likelihoods[0].code, severity.id: template.severities[0].code}
    edits.apply_template(edit, template, carried)


def add(edit, rng):
    rng.choice([edits.add_rank, edits.add_category, lambda edit: edits.add_level(edit, rng.choice(list(Axis)))])(edit)


def delete(edit, rng):
    kind, remove = rng.choice(
        [(Level, edits.delete_level), (Category, edits.delete_category), (Rank, type(edit).delete)]
    )
    remove(edit, pick(rng, edit.study.all(kind)))


def recode(edit, rng):
    edits.set_level_code(edit, pick(rng, edit.study.all(Level)), rng.choice(["", "1", "11", "x", "甲"]))


def describe_cell(edit, rng):
    likelihood, severity = any_classes(edit.study, rng)
    edits.set_cell_rank(edit, likelihood, severity, pick(rng, edit.study.all(Rank)))
    edits.set_meaning(edit, severity, pick(rng, edit.study.all(Category)), rng.choice(["", "Harm"]))


def take_likelihood(edit, rng):
    consequence, tree, state = (pick(rng, edit.study.all(kind)) for kind in (Consequence, EventTree, EndState))
    edit.add(LikelihoodSource(0, consequence.id, tree.id, state.id, factor=rng.choice(["", "2", "p1", "-1"])))


class RiskRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_risk(self, rng):
        self.attempt(rng, [rate_one, rate_one, replace_matrix, add, delete, recode, describe_cell, take_likelihood])
