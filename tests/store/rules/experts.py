"""Questionnaires, and the parameters that follow them."""

from hypothesis.stateful import invariant, rule

from hazid_desktop.engines.experts.summary import expression_of
from hazid_desktop.engines.yielding import name_parameter
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Question, Respondent, WordedChoice
from hazid_desktop.study.parameters import Parameter
from tests.store.rules.document import RANDOM, DocumentRules, pick


def ask(edit, rng):
    name_parameter(edit, edits.add_question(edit, text="How often?"), rng.choice(["", "p", "p_asked"]))


def answer(edit, rng):
    question, known = pick(rng, edit.study.all(Question)), edit.study.all(Respondent)
    respondent = rng.choice([*known, None]) or edits.add_respondent(edit)
    edits.set_answer(edit, question, respondent, rng.choice(["", "0", "1 in 10", "3%", "Rarely", "7"]))


def scale(edit, rng):
    edit.update(edits.add_choice(edit, words="Rarely"), probability=rng.choice(["", "1%"]))


def adjust(edit, rng):
    ticks = {name: rng.random() < 0.5 for name in ("second_look", "is_distribution", "stand_in")}
    edit.update(pick(rng, edit.study.all(Question)), recovery=rng.choice(["", "0.1", "p", "2", "("]), **ticks)


def delete(edit, rng):
    edit.delete(pick(rng, edit.study.all(rng.choice([Question, Respondent, WordedChoice]))))


class ExpertsRules(DocumentRules):
    @rule(rng=RANDOM)
    def edit_questionnaire(self, rng):
        self.attempt(rng, [ask, answer, answer, answer, scale, adjust, delete])

    @invariant()
    def parameters_follow_their_answers(self):
        for question in self.study.each(Question):
            if parameter := self.study.find(Parameter, question.parameter_id):
                assert parameter.value == expression_of(self.study, question)
