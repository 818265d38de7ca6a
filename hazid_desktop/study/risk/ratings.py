"""Rating a consequence, by its classes or by what the scribe types."""

import re
from collections.abc import Sequence

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.matrix import RiskMatrix
from hazid_desktop.study.risk.records import Level, Rating, Stage
from hazid_desktop.study.study import Study

NOT_GIVEN = "?"

_BETWEEN = re.compile(r" ?[-−–x×*/,.・、。ー]? ?")
_RESULT = re.compile(r"\s*[=＝\n].*", re.DOTALL)

Classes = tuple[Level | None, Level | None]


def find_rating(study: Study, consequence: Record, stage: Stage, category_id: int) -> Rating | None:
    for rating in study.children(consequence, Rating):
        if rating.stage is stage and rating.category_id == category_id:
            return rating
    return None


def rate(edit: Edit, consequence: Record, stage: Stage, category_id: int, classes: Classes) -> None:
    """Sets likelihood and severity. With neither, the consequence is unrated again."""
    rating = find_rating(edit.study, consequence, stage, category_id)
    likelihood, severity = classes
    if likelihood is None and severity is None:
        if rating:
            edit.delete(rating)
        return
    edit.update(
        rating or edit.add(Rating(consequence_id=consequence.id, category_id=category_id, stage=stage)),
        likelihood_id=likelihood.id if likelihood else None,
        severity_id=severity.id if severity else None,
        written_likelihood="",
        written_severity="",
    )


def rating_text(matrix: RiskMatrix, rating: Rating | None) -> str:
    """Likelihood and severity, as in "4 × 3". A spreadsheet would take 4/3 or 4-3 for a date."""
    return " × ".join(code or NOT_GIVEN for code in matrix.codes(rating)) if rating else ""


def rating_result(matrix: RiskMatrix, rating: Rating | None) -> str:
    """What a rating comes to, in words."""
    if risk := matrix.risk(rating):
        return risk.label
    off_matrix = rating and (rating.written_likelihood or rating.written_severity)
    return tr("Off matrix") if off_matrix else tr("Unrated")


def parse_rating(matrix: RiskMatrix, text: str) -> Classes:
    """Reads likelihood then severity: `43`, `4 3`, `4x3`, or `? 3` for half a rating.

    The other order is taken only where the two sides share no code, as in `II B`.
    """
    typed = fold(_RESULT.sub("", text.strip()))
    if not text.strip():
        return None, None
    readings = _readings(typed, matrix.likelihoods, matrix.severities)
    # Where both sides count in digits, 35 is more likely a slip for 34 than a 5 × 3 said backwards.
    if not readings and {fold(f.code) for f in matrix.likelihoods}.isdisjoint(fold(s.code) for s in matrix.severities):
        readings = {(second, first) for first, second in _readings(typed, matrix.severities, matrix.likelihoods)}
    if len(readings) == 1:
        return readings.pop()
    if readings:
        raise InputError(tr("“{text}” reads two ways. Put a space after the likelihood.", text=text))
    raise InputError(
        tr(
            "“{text}” is not on the matrix. Type a likelihood ({likelihoods}), then a severity ({severities}).",
            text=text,
            likelihoods=", ".join(level.code for level in matrix.likelihoods),
            severities=", ".join(level.code for level in matrix.severities),
        )
    )


def _readings(typed: str, firsts: Sequence[Level], seconds: Sequence[Level]) -> set[Classes]:
    def by_code(levels: Sequence[Level]) -> list[tuple[str, Level | None]]:
        return [(NOT_GIVEN, None), *((fold(level.code), level) for level in levels)]

    return {
        (first, second)
        for head, first in by_code(firsts)
        if typed.startswith(head)
        for tail, second in by_code(seconds)
        if typed[len(head) :].endswith(tail) and _BETWEEN.fullmatch(typed[len(head) : len(typed) - len(tail)])
    }
