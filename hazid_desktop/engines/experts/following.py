"""Keeps each question's parameter up to date with its answers."""

from hazid_desktop.engines.experts.summary import answers_to, expression_of
from hazid_desktop.engines.yielding import Yield, keep_parameter, release_parameters
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.experts.records import Answer, Question, WordedChoice
from hazid_desktop.study.language import excerpt, plural
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study

READS: tuple[type[Record], ...] = (Question, Answer, WordedChoice, Parameter)


def follow(edit: Edit) -> None:
    study = edit.study
    for question in study.all(Question):
        if question.parameter_id:
            wanted = Yield(expression_of(study, question), _source(study, question), question.stand_in)
            keep_parameter(edit, question, wanted)
    release_parameters(edit, Question)


def _source(study: Study, question: Question) -> str:
    count, text = len(answers_to(study, question.id).values), excerpt(question.text, 60)
    if question.is_distribution:
        basis = plural(
            count,
            "Expert judgement: {n} answer to “{text}”",
            "Expert judgement: all {n} answers to “{text}”",
            text=text,
        )
    else:
        basis = plural(
            count,
            "Expert judgement: {n} answer to “{text}”",
            "Expert judgement: median of {n} answers to “{text}”",
            text=text,
        )
    return "; ".join(filter(None, (basis, question.source)))
