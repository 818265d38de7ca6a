"""Where a scenario's frequency and severity come from."""

import math
from collections.abc import Iterator
from dataclasses import replace

from hazid_desktop.engines.scenarios.factors import basis_of, factors
from hazid_desktop.engines.scenarios.links import cell_text, guideword_ids, rests_on_stand_ins, standing
from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.origins import explains, expression_line, line_for, parameters_in
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.records import Scenario, UnitGuideword


@explains(Scenario)
def _scenario(figures: Figures, scenario: Scenario) -> Line:
    study = figures.study
    found, matrix, basis = standing(study, scenario.id), risk_matrix(study), basis_of(study)
    if found.row is None:
        return line_for(figures, scenario, value=math.nan, fault=found.fault or tr("Mend the set-up under Scenarios."))
    outcome, words = found.row.before, [study.get(UnitGuideword, key or 0) for key in guideword_ids(study, scenario)]

    def product(what: str, base: Line, terms: list[Line], value: float, unit: str) -> Line:
        terms = [replace(base, unit=unit), *terms]
        formula = " × ".join(figures.text(term.value) for term in terms)
        is_stand_in = any(term.is_stand_in for term in terms)
        return Line(what, what, formula, value, unit, is_stand_in=is_stand_in, record=scenario, parts=lambda: terms)

    def parts() -> Iterator[Line]:
        base = expression_line(figures, "base", tr("Base frequency"), basis.frequency, basis)
        terms = [_frequency_factor(figures, word) for word in words]
        yield product(tr("Frequency"), base, terms, outcome.frequency, matrix.info.likelihood_unit)
        base = expression_line(figures, "base", tr("Base severity"), basis.severity, basis)
        terms = [_severity_factor(figures, word) for word in words]
        yield product(tr("Severity"), base, terms, outcome.severity, matrix.info.severity_unit)

    risk = matrix.cells[outcome.cell]
    return line_for(
        figures,
        scenario,
        formula=cell_text(risk),
        value=risk.label,
        colour=risk.rank.colour if risk.rank else None,
        source=tr("Before measures."),
        is_stand_in=rests_on_stand_ins(study, found.row),
        parts=parts,
    )


@explains(UnitGuideword)
def _guideword(figures: Figures, word: UnitGuideword) -> Line:
    both = [
        replace(_frequency_factor(figures, word), key="frequency", what=tr("Frequency factor")),
        replace(_severity_factor(figures, word), key="severity", what=tr("Severity factor")),
    ]
    return line_for(figures, word, parts=lambda: both)


def _frequency_factor(figures: Figures, word: UnitGuideword) -> Line:
    found, overall = factors(figures.study)[word.id], basis_of(figures.study).overall_rate
    line = _factor(figures, word, word.frequency_factor, found.frequency, found.frequency_fault)
    if not found.frequency_is_derived:
        return line
    formula = tr(
        "{accidents} accidents / {exposure} exposure / {overall}",
        accidents=exact_number(word.accidents),
        exposure=exact_number(word.exposure),
        overall=overall or tr("the rate of its whole unit"),
    )
    return replace(line, formula=formula, parts=lambda: parameters_in(figures, overall))


def _severity_factor(figures: Figures, word: UnitGuideword) -> Line:
    found, basis = factors(figures.study)[word.id], basis_of(figures.study)
    line = _factor(figures, word, word.severity_factor, found.severity, found.severity_fault)
    if not found.severity_is_derived:
        return line
    formula = tr(
        "({deaths} dead + {serious} serious × {heavy} + {slight} slight × {light}) / {accidents} accidents / {overall}",
        deaths=exact_number(word.deaths or 0),
        serious=exact_number(word.serious_injuries or 0),
        heavy=basis.serious_weight or "0",
        slight=exact_number(word.slight_injuries or 0),
        light=basis.slight_weight or "0",
        accidents=exact_number(word.accidents),
        overall=basis.overall_harm or tr("the harm of its whole unit"),
    )
    texts = basis.serious_weight, basis.slight_weight, basis.overall_harm
    return replace(line, formula=formula, parts=lambda: parameters_in(figures, *texts))


def _factor(figures: Figures, word: UnitGuideword, text: str, value: float, fault: str) -> Line:
    source = word.source or tr("No source is given.")
    return line_for(
        figures,
        word,
        formula=text,
        value=value,
        source=tr("Stand-in. {source}", source=source) if word.stand_in else source,
        is_stand_in=factors(figures.study)[word.id].rests_on_stand_in,
        fault=fault,
        parts=lambda: parameters_in(figures, text),
    )
