"""Accident counts and data points, and the records and rules behind them."""

from collections.abc import Iterator

from hazid_desktop.engines.accidents import grounds
from hazid_desktop.engines.accidents.ladder import basis_of, verdicts
from hazid_desktop.engines.accidents.points import tallies
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.styles import CAUTION, NUMBER, TEXT, Cell, Style
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.accidents.records import FLA, SIZES, Accident, AccidentCase, Size, WordRule
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

_FREQUENCY = Style(align="center", number_format="0.00E+00")


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(Accident):
        return
    columns = [(tr("Case"), 190), (tr("Component"), 110), (tr("Size"), 90), (tr("Fractional leak area"), 100)]
    columns += [(tr("Records"), 80), (tr("After sharing"), 80), (tr("Component-years"), 130)]
    columns += [(tr("Frequency per year"), 100), (tr("Note"), 240)]
    yield FlatTable(tr("Accident data points"), columns, list(_points(study)))
    columns = [(tr("Input"), 260), (tr("Value"), 100), (tr("Source"), 420)]
    yield FlatTable(tr("Accident exposure"), columns, list(_inputs(study)))
    columns = [(tr("Rule"), 60), (tr("Does"), 100), (tr("Gives"), 100), (tr("Words"), 480), (tr("Source"), 140)]
    yield FlatTable(tr("Accident word rules"), columns, list(_rules(study)))
    columns = [(tr("ID"), 80), (tr("Date"), 90), (tr("Substance"), 110), (tr("Equipment"), 130)]
    columns += [(tr("Description"), 340), (tr("Other text"), 200), (tr("Hole (mm)"), 70), (tr("Bore (mm)"), 70)]
    columns += [(tr("Flow (kg/s)"), 70), (tr("Status"), 100), (tr("Why kept or dropped"), 180)]
    columns += [(tr("Assigned component"), 100), (tr("Why this component"), 180), (tr("Size"), 90)]
    columns += [(tr("Why this size"), 220), (tr("First rater"), 90), (tr("Second rater"), 90)]
    name = tr("Accident records (stand-in)") if basis_of(study).stand_in else tr("Accident records")
    yield FlatTable(name, columns, list(_records(study, progress)), is_data=True)


def _points(study: Study) -> Iterator[list[Cell]]:
    for case in (None, *study.all(AccidentCase)):
        for tally in tallies(study, case):
            note = tally.fault or (tr("Rests on stand-in numbers") if tally.stand_in else "")
            for size in Size:
                yield [
                    (case.name if case else tr("Base case"), TEXT),
                    (tally.component.name, TEXT),
                    (size.label, TEXT),
                    (FLA.get(size), NUMBER),
                    (tally.counts[size], NUMBER),
                    (tally.shared.get(size) if tally.shared else None, NUMBER),
                    (tally.exposure, NUMBER),
                    (tally.frequency(size), _FREQUENCY),
                    (note, CAUTION if note else TEXT),
                ]


def _inputs(study: Study) -> Iterator[list[Cell]]:
    basis = basis_of(study)
    rows = [(tr("Years"), basis.years, basis.source), (tr("Facilities"), basis.facilities, basis.source)]
    for one in (tally.component for tally in tallies(study)):
        rows.append((tr("Per facility: {name}", name=one.name), one.per_facility, one.source))
    for size, flow in zip(SIZES[1:], basis.flows, strict=True):
        note = tr("Stand-in") if basis.has_stand_in_flows else ""
        rows.append((tr("{size} from (kg/s)", size=size.label), flow, note))
    return ([(name, TEXT), (value, NUMBER), (source, TEXT)] for name, value, source in rows)


def _rules(study: Study) -> Iterator[list[Cell]]:
    for number, rule in enumerate(study.all(WordRule), 1):
        gives = rule.size.label if rule.size else grounds.component_name(study, rule.component_id)
        yield [(number, NUMBER), *((text, TEXT) for text in (rule.effect.label, gives, rule.words, rule.source))]


def _records(study: Study, progress: Progress) -> Iterator[list[Cell]]:
    for at, verdict in enumerate(verdicts(study)):
        progress(at / study.count(Accident))
        one = verdict.accident
        given = (one.reference, one.day, one.substance, one.equipment, one.description, one.other)
        found = (
            grounds.status(verdict),
            grounds.why_kept(study, verdict),
            grounds.component_name(study, verdict.component_id),
            grounds.why_component(study, verdict),
            verdict.size.label if verdict.is_kept else "",
            grounds.why_size(study, verdict),
            *(rating.label if rating else "" for rating in (one.first_rating, one.second_rating)),
        )
        yield [
            *((text, TEXT) for text in given),
            *((amount, NUMBER) for amount in (one.hole, one.bore, one.flow)),
            *((text, TEXT) for text in found),
        ]
