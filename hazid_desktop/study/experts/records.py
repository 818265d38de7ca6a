"""The records of expert questionnaires."""

from dataclasses import dataclass

from hazid_desktop.study.record import Ordered, Record, expression, link, owner


@dataclass(frozen=True, slots=True)
class Question(Ordered):
    """It asks for a probability."""

    table = "questions"
    text: str = ""
    second_look: bool = False
    """The error must be made twice, so its probability is squared."""
    recovery: str = expression()
    """The probability that the error is not put right, which multiplies it. Blank: there is no recovery."""
    is_distribution: bool = False
    """The parameter is the answers' empirical distribution, in place of their median."""
    source: str = ""
    stand_in: bool = False
    parameter_id: int | None = link("parameters")


@dataclass(frozen=True, slots=True)
class Respondent(Ordered):
    table = "respondents"
    name: str = ""
    """A role or a number. Several can have the same."""


@dataclass(frozen=True, slots=True)
class Answer(Record):
    """As it was given, whether or not it can be read. A blank has no record."""

    table = "answers"
    question_id: int = owner("questions")
    respondent_id: int = owner("respondents")
    text: str = ""


@dataclass(frozen=True, slots=True)
class WordedChoice(Ordered):
    """A step of the scale that turns words into probabilities."""

    table = "worded_choices"
    words: str = ""
    probability: str = ""
    """Written as an answer is."""
    is_skipped: bool = False
    """It counts as a blank, as "Don't know" does."""


KINDS: tuple[type[Record], ...] = (Question, Respondent, Answer, WordedChoice)
