"""Where a bow-tie's numbers come from: a safeguard's probability of failing, and a cause's frequency."""

from dataclasses import replace

from hazid_desktop.engines.tracing.lines import Figures, Line
from hazid_desktop.engines.tracing.origins import explains, line_for, origin
from hazid_desktop.study.bow_ties.lines import safeguard_of
from hazid_desktop.study.bow_ties.numbers import Numbered, deciding_event, number_of, parameter_of
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.expressions.conditions import Condition
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import tr
from hazid_desktop.study.worksheet.records import Cause, Safeguard, SafeguardUse


@explains(Safeguard)
def _safeguard(figures: Figures, safeguard: Safeguard) -> Line:
    line = _numbered(figures, safeguard, tr("Its probability of failing."), tr("It has no failure probability yet."))
    return replace(line, record=next(iter(figures.study.children(safeguard, SafeguardUse)), safeguard))


@explains(SafeguardUse)
@explains(Barrier)
def _placed(figures: Figures, placed: SafeguardUse | Barrier) -> Line:
    return replace(_safeguard(figures, safeguard_of(figures.study, placed)), record=placed)


@explains(Cause)
def _cause(figures: Figures, cause: Cause) -> Line:
    by_event = deciding_event(figures.study, number_of(figures.study, cause))
    meaning = tr("Its chance in one hour.") if by_event else tr("Its frequency.")
    return _numbered(figures, cause, meaning, tr("It has no frequency yet. Give it one on the bow-tie."))


def _numbered(figures: Figures, subject: Numbered, meaning: str, lacking: str) -> Line:
    study = figures.study
    number = number_of(study, subject)
    given = deciding_event(study, number) or parameter_of(study, subject)
    if given is None:
        lost = (
            tr("Its number “{name}” was deleted. Give it another.", name=number.name) if number and number.name else ""
        )
        return line_for(figures, subject, source=lacking, fault=lost)
    line = origin(figures, given)
    return line_for(
        figures,
        subject,
        formula=str(Condition(given.name)) if isinstance(given, Event) else given.name,
        value=line.value,
        unit=line.unit,
        source=meaning,
        is_stand_in=line.is_stand_in,
        fault=line.fault,
        parts=lambda: [line],
    )
