"""PLL and other expected losses, individual risk, the F-N curve and its criteria."""

from collections.abc import Iterator

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal import losses
from hazid_desktop.engines.societal.results import SocietalRisk, societal_risk
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.societal.edits import criteria_of, loss_text
from hazid_desktop.study.societal.records import LossKind
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if losses.has_losses(study) or criteria_of(study).id:
        risk = societal_risk(study, progress)
        if losses.has_losses(study):
            yield from (table for table in _model_tables(study, risk) if table.rows)
        yield from (table for table in _criteria_tables(study, risk) if table.rows)


def _numbers(study: Study, *values: float | None) -> list[Cell]:
    digits = study.only(StudyInfo).digits
    return [(None, NUMBER) if value is None else quantity_cell(value, digits) for value in values]


def _texts(*words: str) -> list[Cell]:
    return [(word, TEXT) for word in words]


def _model_tables(study: Study, risk: SocietalRisk) -> Iterator[FlatTable]:
    last, caution = (tr("Caution"), 320), note(resting_on(risk.pll.stand_ins))
    percentiles = [(tr("2.5th percentile"), 100), (tr("97.5th percentile"), 100)]
    rows = []
    for loss in risk.losses:
        s = risk.summary(loss.kind_id)
        spread = [s.mean.value, s.median.value, *risk.limits(loss.kind_id)] if s else [None] * 4
        remarks = note(loss.fault, *(risk.cautions if loss is risk.pll else ()), resting_on(loss.stand_ins))
        rows.append([*_texts(loss.name, loss.unit), *_numbers(study, loss.value, *spread), remarks])
    columns = [(tr("Loss"), 140), (tr("Unit"), 130), (tr("Point value"), 100), (tr("Mean"), 100), (tr("Median"), 100)]
    yield FlatTable(tr("Expected losses"), [*columns, *percentiles, last], rows)

    kinds, rows = study.all(LossKind), []
    for state in losses.reached_states(study):
        given = (
            losses.amounts_of(study, [state.id], point_values(study), key) for key in (None, *(k.id for k in kinds))
        )
        deaths, *others = (float(each[state.id]) if each else None for each in given)
        frequency = risk.frequencies[state.id]
        numbers = _numbers(study, frequency, deaths, None if deaths is None else deaths * frequency, *others)
        rows.append([*_texts(state.name, loss_text(study, state.id)), *numbers, caution])
    yearly = [(tr("Frequency per year"), 110), (tr("Fatalities"), 100), (tr("PLL"), 100)]
    columns = [(tr("End state"), 200), (tr("Fatalities as written"), 180), *yearly]
    yield FlatTable(tr("Losses by end state"), [*columns, *((kind.title, 110) for kind in kinds), last], rows)

    rows = [
        [(first, NUMBER), (point.n, NUMBER), *_numbers(study, *point[1:]), caution]
        for first, point in risk.curve.steps()
    ]
    columns = [(tr("From N"), 80), (tr("To N"), 80), (tr("N or more deaths, per year"), 130)]
    ends = [(tr("2.5th percentile at the last N"), 130), (tr("97.5th percentile at the last N"), 130)]
    yield FlatTable(tr("F-N curve of the trees"), [*columns, *ends, last], rows)

    rows = [
        [
            *_texts(one.tree, one.number, one.path, one.end_state),
            *_numbers(study, one.frequency, one.fatalities, one.pll, one.share),
            caution,
        ]
        for one in risk.contributors
    ]
    columns = [(tr("Event tree"), 150), (tr("No."), 60), (tr("Path"), 340), (tr("End state"), 160), *yearly]
    yield FlatTable(tr("Largest contributors to PLL"), [*columns, (tr("Share"), 90), last], rows)


def _criteria_tables(study: Study, risk: SocietalRisk) -> Iterator[FlatTable]:
    last, found = (tr("Caution"), 320), risk.criteria
    rows = [
        [*_texts(one.name), *_numbers(study, one.value), *_texts(one.words), note(resting_on(one.stand_ins))]
        for one in risk.individuals
    ]
    yield FlatTable(tr("Individual risk"), [(tr("Who"), 180), (tr("Per year"), 100), (tr("Verdict"), 300), last], rows)

    said = [(criteria_of(study).method.label, found.fault or found.words)] if found.fault or found.words else []
    for row, group in enumerate(found.borders.groups if found.borders else (), 1):
        b, n, r = (format_number(value, 7) for value in group)
        said.append((tr("Group {row}", row=row), tr("Exponent {b}, most deaths {n}, share {r}.", b=b, n=n, r=r)))
    rows = [[*_texts(*each), note(resting_on(risk.judged_stand_ins))] for each in (*risk.verdicts, *said)]
    yield FlatTable(tr("F-N criteria"), [(tr("Curve or method"), 180), (tr("Finding"), 520), last], rows)
