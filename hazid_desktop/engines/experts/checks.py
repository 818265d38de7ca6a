"""Answers that cannot be used, and questions that have none."""

from collections.abc import Iterator

from hazid_desktop.engines.experts.summary import answers_to, choice_fault, question_label, recovery_fault
from hazid_desktop.study.experts.edits import answer_of
from hazid_desktop.study.experts.records import Question, Respondent, WordedChoice
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def experts_problems(study: Study) -> list[Problem]:
    found = [problem for question in study.all(Question) for problem in question_problems(study, question)]
    for row, choice in enumerate(study.all(WordedChoice), 1):
        if fault := choice_fault(choice):
            place = tr("Expert judgement, scale, row {row} (“{words}”)", row=row, words=excerpt(choice.words))
            found.append(Problem(True, choice.id, place, fault))
    return found


def question_problems(study: Study, question: Question) -> Iterator[Problem]:
    answers, label = answers_to(study, question.id), question_label(study, question)
    for record_id, where, fault in placed_faults(study, question):
        yield Problem(True, record_id, tr("Expert judgement, {question}, {where}", question=label, where=where), fault)
    if not answers.values and not answers.faults:
        message = tr("It has no answers. Type, paste or import them under Answers.")
        yield Problem(False, question.id, tr("Expert judgement, {question}", question=label), message)


def placed_faults(study: Study, question: Question) -> Iterator[tuple[int, str, str]]:
    """The record, the row or field, and what is wrong there."""
    if fault := recovery_fault(study, question):
        yield question.id, tr("recovery"), fault
    faults = answers_to(study, question.id).faults
    for row, respondent in enumerate(study.all(Respondent) if faults else (), 1):
        if respondent.id in faults and (answer := answer_of(study, question, respondent)):
            yield answer.id, tr("row {row} (“{name}”)", row=row, name=excerpt(respondent.name)), faults[respondent.id]
