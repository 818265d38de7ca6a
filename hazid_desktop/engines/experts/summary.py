"""The distribution of each question's answers, and the value that it gives."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from hazid_desktop.engines.experts.reading import UnknownWordsError, read_probability
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.experts.records import Answer, Question, WordedChoice
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study, derived


@dataclass(frozen=True)
class Answers:
    """To one question."""

    values: dict[int, float]
    """By respondent, without blanks."""
    faults: dict[int, str]
    """By respondent."""
    ordered: Sequence[float]

    def percentile(self, percent: int) -> float:
        """Where the cumulative steps reach `percent`, and midway along a step that lies exactly there.

        That is Hyndman and Fan's definition 2, here in whole numbers, so that no rounding picks the step.
        """
        if not self.ordered:
            return math.nan
        below, rest = divmod(len(self.ordered) * percent, 100)
        return self.ordered[below] if rest else (self.ordered[below - 1] + self.ordered[below]) / 2


@derived
def answers_to(study: Study, question_id: int) -> Answers:
    values, faults = {}, {}
    for answer in study.where(Answer, "question_id", question_id):
        try:
            if (value := _read(study, answer.text)) is not None:
                values[answer.respondent_id] = value
        except InputError as error:
            faults[answer.respondent_id] = str(error)
    return Answers(values, faults, sorted(values.values()))


def choice_fault(choice: WordedChoice) -> str:
    if choice.is_skipped or not choice.words:
        return ""
    if not choice.probability:
        return tr("It has no probability. Type one, or tick Counts as blank.")
    try:
        read_probability(choice.probability)
    except UnknownWordsError:
        return tr("“{text}” cannot be read. Type it as 0.01, 1% or 1 in 100.", text=excerpt(choice.probability))
    except InputError as error:
        return str(error)
    return ""


def unknown_words(study: Study) -> list[str]:
    """The answers that are neither numbers nor on the scale, each once."""
    found: dict[str, str] = {}
    for answer in study.all(Answer):
        try:
            _read(study, answer.text)
        except InputError as error:
            if isinstance(error, UnknownWordsError):
                found.setdefault(fold(answer.text), answer.text)
    return list(found.values())


def recovery_fault(study: Study, question: Question) -> str:
    if not question.recovery:
        return ""
    value, fault = point_values(study).evaluate(question.recovery)
    if fault or 0 <= value <= 1:
        return fault
    return tr(
        "{value} is not from 0 to 1. Type the probability that the error is not put right.",
        value=format_number(float(value)),
    )


def expression_of(study: Study, question: Question) -> str:
    """Blank while there is no answer, or one that cannot be used."""
    answers, recovery = answers_to(study, question.id), question.recovery
    # A recovery with names in it is written out whatever its value, which may rest on this very expression.
    if answers.faults or not answers.ordered or (not names_in(recovery) and recovery_fault(study, question)):
        return ""
    if question.is_distribution:  # Each answer is squared, because the square of the mean is not the mean square.
        values = (value**2 if question.second_look else value for value in answers.ordered)
        text = f"empirical({', '.join(map(written, values))})"
    else:
        text = written(answers.percentile(50)) + ("^2" if question.second_look else "")
    if not recovery:
        return text
    is_one_term = recovery.replace(".", "").isdecimal() or recovery in map(spell_name, names_in(recovery))
    return f"{text} * {recovery}" if is_one_term else f"{text} * ({recovery})"


def value_of(study: Study, question: Question) -> float:
    """After second look and recovery."""
    text = "" if recovery_fault(study, question) else expression_of(study, question)
    return float(point_values(study).evaluate(text)[0])


def is_stand_in(study: Study, question: Question) -> bool:
    return question.stand_in or bool(point_values(study).stand_ins_of(question.recovery))


def question_label(study: Study, question: Question, length: int = 40) -> str:
    number = next(at for at, other in enumerate(study.all(Question), 1) if other.id == question.id)
    return tr("Q{number} {text}", number=number, text=excerpt(question.text, length)).strip()


def written(value: float) -> str:
    """Without the last bits' noise, so that 0.1 squared reads 0.01."""
    return f"{value:.15g}".replace("e-0", "e-")


def _read(study: Study, text: str) -> float | None:
    """The scale comes first, so that it can give a meaning to choices numbered 1 to 5."""
    if (choice := _scale(study).get(fold(text))) is None:
        return read_probability(text) if text.strip() else None
    if choice_fault(choice):
        raise InputError(tr("“{text}” has no probability. Give it one on the scale.", text=excerpt(text)))
    return None if choice.is_skipped else read_probability(choice.probability)


@derived
def _scale(study: Study) -> dict[str, WordedChoice]:
    return {fold(choice.words): choice for choice in study.all(WordedChoice) if choice.words}
