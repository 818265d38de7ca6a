"""Answers that cannot be used, and questions that have none."""

from collections.abc import Iterator

from hazid_desktop.engines.experts.summary import answers_to, choice_fault, question_label, recovery_fault
from hazid_desktop.study.experts.records import Answer, Question, Respondent, WordedChoice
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
    if fault := recovery_fault(study, question):
        yield Problem(True, question.id, tr("Expert judgement, {question}, recovery", question=label), fault)
    if not answers.values and not answers.faults:
        message = tr("It has no answers. Type, paste or import them under Answers.")
        yield Problem(False, question.id, tr("Expert judgement, {question}", question=label), message)
    given = {answer.respondent_id: answer for answer in study.where(Answer, "question_id", question.id)}
    for row, respondent in enumerate(study.all(Respondent) if answers.faults else (), 1):
        if respondent.id in answers.faults:
            name = excerpt(respondent.name)
            place = tr("Expert judgement, {question}, row {row} (“{name}”)", question=label, row=row, name=name)
            yield Problem(True, given[respondent.id].id, place, answers.faults[respondent.id])
