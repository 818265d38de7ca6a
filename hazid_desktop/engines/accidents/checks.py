"""Errors: what keeps records from giving points. Gaps: reviews, reasons and rules that are unfinished."""

from collections.abc import Iterator

from hazid_desktop.engines.accidents.ladder import is_whole, verdicts
from hazid_desktop.engines.accidents.points import tallies
from hazid_desktop.study.accidents.records import Accident, AccidentCase, WordRule
from hazid_desktop.study.language import excerpt, fold, plural, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.study import Study, derived


@derived
def accidents_problems(study: Study) -> list[Problem]:
    return [*_of_counts(study), *_of_records(study), *_of_rules(study)]


def _of_counts(study: Study) -> Iterator[Problem]:
    for tally in tallies(study):
        if tally.fault:
            place = tr("Accident records, {name}", name=excerpt(tally.component.name))
            yield Problem(True, tally.component.id, place, tally.fault)
    for case in study.all(AccidentCase):
        place = tr("Accident records, case “{name}”", name=excerpt(case.name))
        if fault := case_fault(study, case):
            yield Problem(True, case.id, place, fault)


def case_fault(study: Study, case: AccidentCase) -> str:
    if (case.component_id is None) != (case.per_facility is None):
        return tr("Give both a component and its number per facility, or neither.")
    pairs = zip(tallies(study, case), tallies(study), strict=True)
    return next((f"{own.component.name}: {own.fault}" for own, base in pairs if own.fault and not base.fault), "")


def _of_records(study: Study) -> Iterator[Problem]:
    judged, place = verdicts(study), tr("Accident records")
    if found := [verdict for verdict in judged if verdict.lacks_component]:
        message = plural(
            len(found),
            "{n} record names several components, and is not counted. Choose one under Review.",
            "{n} records name several components, and are not counted. Choose one for each under Review.",
        )
        yield Problem(False, found[0].accident.id, place, message)
    if found := [verdict for verdict in judged if verdict.awaits_size]:
        message = plural(
            len(found),
            "{n} record counts as of unknown size until the raters agree. Rate or settle it under Review.",
            "{n} records count as of unknown size until the raters agree. Rate or settle them under Review.",
        )
        yield Problem(False, found[0].accident.id, place, message)
    seen = set()
    for accident in study.all(Accident):
        messages = []
        if not accident.reason and accident.is_overridden:
            messages.append(tr("It is overridden without a reason. Type one."))
        if accident.reference and fold(accident.reference) in seen:
            messages.append(tr("An earlier record has this ID. Delete one if they are the same accident."))
        seen.add(fold(accident.reference))
        for message in messages:
            yield Problem(False, accident.id, tr("Accident record {name}", name=accident.label), message)


def _of_rules(study: Study) -> Iterator[Problem]:
    for number, rule in enumerate(study.all(WordRule), 1):
        if not (rule.words and is_whole(rule)):
            message = tr("It does nothing yet. Give its words, and its component or size if it assigns one.")
            yield Problem(False, rule.id, tr("Accident records, rule {n}", n=number), message)
