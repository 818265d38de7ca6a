"""Where a rank comes from: the workshop's judgement, or the frequencies of end states."""

import math
from collections.abc import Iterator
from dataclasses import replace

from hazid_desktop.engines.likelihoods import computed_likelihoods, disagreeing
from hazid_desktop.engines.register import counted_risk, worst_ratings
from hazid_desktop.engines.tracing.lines import UNSOLVED, Figures, Line
from hazid_desktop.engines.tracing.origins import explains, expression_line, line_for, origin
from hazid_desktop.engines.tracing.subjects import Total
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import rating_result
from hazid_desktop.study.risk.records import Axis, IndexRule, Level, LikelihoodSource, Rating, SeverityMeaning, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Consequence, Hazard


@explains(Hazard)
def _hazard(figures: Figures, hazard: Hazard) -> Line:
    study = figures.study
    worst = worst_ratings(study, Stage.CURRENT).get(hazard.id)
    return line_for(
        figures,
        hazard,
        formula=tr("The worst current rating of its consequences"),
        value=worst.label if worst else tr("Unrated"),
        colour=_colour(worst.risk) if worst else None,
        is_stand_in=bool(worst and _rests_on_stand_ins(study, worst.rating)),
        parts=lambda: (_consequence(figures, each) for each in study.children(hazard, Consequence)),
    )


@explains(Consequence)
def _consequence(figures: Figures, consequence: Consequence) -> Line:
    study = figures.study
    ratings = [rating for rating in study.children(consequence, Rating) if rating.stage is Stage.CURRENT]
    risks = [risk for rating in ratings if (risk := counted_risk(study, rating))]
    worst = max(risks, key=lambda risk: risk.order, default=None)

    def parts() -> Iterator[Line]:
        yield from (_rating(figures, rating) for rating in ratings)
        if not ratings and consequence.id in computed_likelihoods(study):
            yield _computed(figures, consequence)

    return line_for(
        figures,
        consequence,
        formula=tr("The worst of its current ratings") * (len(ratings) > 1),
        value=worst.label if worst else tr("Unrated"),
        colour=_colour(worst),
        is_stand_in=any(_rests_on_stand_ins(study, rating) for rating in ratings),
        parts=parts,
    )


@explains(Rating)
def _rating(figures: Figures, rating: Rating) -> Line:
    study, matrix = figures.study, risk_matrix(figures.study)
    consequence, risk = study.get(Consequence, rating.consequence_id), counted_risk(study, rating)
    computed = computed_likelihoods(study).get(consequence.id) if rating.stage is Stage.CURRENT else None
    is_computed = bool(computed and computed.level)

    def parts() -> Iterator[Line]:
        yield _judged(figures, rating, Axis.SEVERITY)
        judged = _judged(figures, rating, Axis.LIKELIHOOD)
        yield replace(judged, source=tr("Kept beside the computed class, and not counted.")) if is_computed else judged
        if computed:
            yield _computed(figures, consequence)

    return line_for(
        figures,
        rating,
        formula=_cell(matrix.info.index_rule, risk) if risk else "",
        value=risk.label if risk else rating_result(matrix, rating),
        colour=_colour(risk),
        source=tr("The matrix “{name}”.", name=matrix.info.name) if risk else "",
        is_stand_in=_rests_on_stand_ins(study, rating),
        parts=parts,
    )


def _cell(rule: IndexRule, risk: Risk) -> str:
    codes = {"likelihood": risk.likelihood.code, "severity": risk.severity.code}
    if risk.index is None:
        return tr("The cell of likelihood {likelihood} and severity {severity}", **codes)
    if rule is IndexRule.SUM:
        return tr("Index of likelihood {likelihood} + index of severity {severity}", **codes)
    return tr("Index of likelihood {likelihood} × index of severity {severity}", **codes)


def _judged(figures: Figures, rating: Rating, axis: Axis) -> Line:
    study, is_likelihood = figures.study, axis is Axis.LIKELIHOOD
    what = tr("Likelihood, as judged") if is_likelihood else tr("Severity, as judged")
    level = study.find(Level, rating.likelihood_id if is_likelihood else rating.severity_id)
    if level is None:
        written = rating.written_likelihood if is_likelihood else rating.written_severity
        fault = tr("The matrix has no such class.") if written else tr("It is not given.")
        return Line(axis, what, value=written, fault=fault, record=rating)
    meanings = (m.text for m in study.children(level, SeverityMeaning) if m.category_id == rating.category_id)
    meaning = next(filter(None, meanings), level.description)
    return Line(axis, what, meaning, _class_text(level), source=tr("The workshop's judgement."), record=rating)


def _computed(figures: Figures, consequence: Consequence) -> Line:
    study, matrix = figures.study, risk_matrix(figures.study)
    computed, sources = computed_likelihoods(study)[consequence.id], study.children(consequence, LikelihoodSource)
    frequency = Line(
        "frequency",
        tr("Frequency of the consequence"),
        tr("The sum of its end states") if len(sources) > 1 else "",
        UNSOLVED if computed.is_stale else computed.frequency,
        matrix.info.likelihood_unit,
        is_stand_in=computed.rests_on_stand_ins,
        record=consequence,
        parts=lambda: (_source(figures, source) for source in sources),
    )
    judged = ", ".join(level.code for level in disagreeing(study, consequence.id))
    return Line(
        "computed",
        tr("Likelihood, as computed"),
        _bounds(figures, computed.level) if computed.level else "",
        UNSOLVED if computed.is_stale else _class_text(computed.level) if computed.level else math.nan,
        source=tr("⚠ The workshop judged {judged}.", judged=judged) if judged else tr("From the event trees."),
        is_stand_in=computed.rests_on_stand_ins,
        fault=computed.fault,
        record=consequence,
        parts=lambda: [frequency],
    )


def _source(figures: Figures, source: LikelihoodSource) -> Line:
    if source.tree_id is None or source.end_state_id is None:
        return Line(source.id, source.name, value=math.nan, fault=tr("It was deleted."), record=source)
    total = origin(figures, Total(tree_id=source.tree_id, end_state_id=source.end_state_id))
    if not source.factor:
        return total
    factor = expression_line(figures, "factor", tr("Factor to the matrix's unit"), source.factor, source)
    value = UNSOLVED if isinstance(total.value, str) else total.value * float(factor.value)
    return Line(
        source.id,
        tr("{what}, converted", what=total.what),
        f"{figures.text(total.value)} × {figures.text(factor.value)}",
        value,
        risk_matrix(figures.study).info.likelihood_unit,
        is_stand_in=total.is_stand_in or factor.is_stand_in,
        record=source,
        parts=lambda: [total, factor],
    )


def _bounds(figures: Figures, level: Level) -> str:
    levels = risk_matrix(figures.study).likelihoods
    low = levels[at - 1].upper_bound if (at := levels.index(level)) else None
    above = "" if low is None else f"{figures.text(low)} < "
    below = "" if level.upper_bound is None else f" ≤ {figures.text(level.upper_bound)}"
    return tr("The class with {above}frequency{below}", above=above, below=below)


def _rests_on_stand_ins(study: Study, rating: Rating) -> bool:
    computed = computed_likelihoods(study).get(rating.consequence_id) if rating.stage is Stage.CURRENT else None
    return bool(computed and computed.level and computed.rests_on_stand_ins)


def _class_text(level: Level) -> str:
    return f"{level.code} {level.label}".strip()


def _colour(risk: Risk | None) -> str | None:
    return risk.rank.colour if risk and risk.rank else None
