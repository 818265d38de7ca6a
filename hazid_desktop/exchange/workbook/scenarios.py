"""Scenario combination: the counts, the measures, the guidewords that drive the worst rank, and the factors."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from hazid_desktop.engines.scenarios.factors import amount_of, basis_of, factors
from hazid_desktop.engines.scenarios.model import Phase, combination
from hazid_desktop.engines.scenarios.results import Counts, Tally, count
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.scenario_results import drivers, measures, rank_counts, rank_name, worst_rank
from hazid_desktop.exchange.scenario_table import fields
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.matrix import matrix_grid
from hazid_desktop.exchange.workbook.scenario_list import add_non_routine_list, add_routine_list
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import (
    CAUTION,
    CENTRED_HEADER,
    CODE,
    HEADER,
    LABEL,
    NOTE,
    NUMBER,
    SECTION,
    TEXT,
    UNRATED,
    Cell,
    filled,
    quantity_cell,
)
from hazid_desktop.exchange.workbook.table import add_table
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.matrix import Risk, RiskMatrix, risk_matrix
from hazid_desktop.study.scenarios.edits import STATISTICS, full_name
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword
from hazid_desktop.study.study import Study

_Rows = list[Sequence[Cell | Wide]]

_COUNT = replace(NUMBER, number_format="#,##0")
_SHARE = replace(NUMBER, number_format="0.0%")
_ROUNDED = replace(NUMBER, number_format="0.000")
_STAND_IN = replace(CAUTION, align="center")
_FEWEST_COLUMNS = 4
_GRID_PIXELS = 720
_EXACT_IN_EXCEL = 10**15


def add_scenarios(book: Book, study: Study, progress: Progress) -> None:
    """Where the scenarios cannot be counted, the first sheet says why, and only the factors follow."""
    across = max(len(risk_matrix(study).likelihoods), _FEWEST_COLUMNS)
    sheet = Sheet(book, tr("Scenario counts"), [220, *[max(_GRID_PIXELS // across, 100)] * across])
    try:
        counts = count(combination(study), between(progress, 0, 0.1))
    except InputError as error:
        book.warnings.append(tr("The scenarios could not be counted. “Scenario counts” says why."))
        lines = [tr("The scenarios could not be counted."), *str(error).split("\n")]
        sheet.add_section([[Wide(line, CAUTION, across + 1)] for line in lines])
        sheet.finish()
        _add_factors(book, study)
        return
    for title, rows in scenario_sections(study, counts, across, book.info.digits):
        sheet.add_section([[Wide(title, SECTION, across + 1)], *rows, []])
    sheet.finish()
    _add_factors(book, study)
    if counts.routine_count:
        _add_drivers(book, study, counts)
        add_routine_list(counts.routine_count, book, study, between(progress, 0.1, 1))
    if counts.non_routine_count:
        add_non_routine_list(book, study)


def scenario_sections(study: Study, counts: Counts, across: int, digits: int) -> Iterator[tuple[str, _Rows]]:
    matrix, basis = risk_matrix(study), basis_of(study)
    rows: _Rows = [
        [(tr("Routine scenarios"), LABEL), _count(counts.routine_count)],
        [(tr("Ruled out as impossible"), LABEL), _count(counts.ruled_out_count)],
        [(tr("Non-routine scenarios"), LABEL), _count(counts.non_routine_count)],
    ]
    for label, text, unit in (
        (tr("Base frequency"), basis.frequency, matrix.info.likelihood_unit),
        (tr("Base severity"), basis.severity, matrix.info.severity_unit),
    ):
        base = amount_of(study, text)
        remark = tr("{unit} (stand-in)", unit=unit).strip() if base.rests_on_stand_in else unit
        rows.append([(label, LABEL), quantity_cell(base.value, digits), Wide(f" {remark}", NOTE, across - 1)])
    if combination(study).rests_on_stand_ins:
        rows.append([Wide(tr("These results rest on stand-in numbers."), CAUTION, across + 1)])
    yield tr("Scenario combination"), rows
    phases = [phase for phase in Phase if counts.of(phase).total]
    yield tr("Scenarios by rank"), _ranks(matrix, counts, phases)
    for phase in phases:
        yield phase.label, _grid(matrix, counts.of(phase))
    if chosen := measures(study, counts):
        rows = [
            [
                (tr_as("of guidewords", "Unit"), HEADER),
                Wide(tr("Chosen guideword"), HEADER, across - 1),
                (tr("Scenarios"), CENTRED_HEADER),
            ]
        ]
        rows += [[(unit.name, LABEL), Wide(word.name, TEXT, across - 1), _count(n)] for unit, word, n in chosen]
        rule = tr("Each controllable unit takes its possible guideword of least frequency × severity factor.")
        yield tr("Measures"), [*rows, [Wide(rule, NOTE, across + 1)]]
    if pairs := _pairs(study):
        rows = [[(tr("Guideword"), HEADER), Wide(tr("Never with"), HEADER, 2), Wide(tr("Reason"), HEADER, across - 2)]]
        for first, second, reason in pairs:
            names = full_name(study, first), full_name(study, second)
            rows.append([(names[0], TEXT), Wide(names[1], TEXT, 2), Wide(reason, TEXT, across - 2)])
        yield tr("Impossible pairs"), rows


def _count(number: int) -> Cell:
    return (number, _COUNT) if number < _EXACT_IN_EXCEL else (f"{number:,}", CODE)


def _ranks(matrix: RiskMatrix, counts: Counts, phases: Sequence[Phase]) -> _Rows:
    ranked = [rank_counts(matrix, counts.of(phase)) for phase in phases]
    rows: _Rows = [[(tr("Rank"), CENTRED_HEADER), *((phase.label, CENTRED_HEADER) for phase in phases)]]
    for rank in rank_counts(matrix, counts.before):
        name = rank_name(rank), filled(rank.colour) if rank else UNRATED
        rows.append([name, *(_count(each[rank]) for each in ranked)])
    return rows


def _grid(matrix: RiskMatrix, tally: Tally) -> _Rows:
    def cell(risk: Risk) -> Cell:
        value, style = _count(tally.cells[risk.likelihood.id, risk.severity.id])
        return value, styles[risk.rank] if risk.rank else style

    styles = {rank: replace(filled(rank.colour, "vcenter", True), number_format="#,##0") for rank in matrix.ranks}
    return matrix_grid(matrix, cell)


def _pairs(study: Study) -> list[tuple[UnitGuideword, UnitGuideword, str]]:
    return [
        (study.get(UnitGuideword, pair.first_id), study.get(UnitGuideword, pair.second_id), pair.reason)
        for pair in study.all(Exclusion)
        if pair.first_id and pair.second_id
    ]


def _add_drivers(book: Book, study: Study, counts: Counts) -> None:
    rank = rank_name(worst_rank(risk_matrix(study)))
    caution = note(tr("Rests on stand-ins.") if combination(study).rests_on_stand_ins else "")
    columns = [
        (tr_as("of guidewords", "Unit"), 160),
        (tr("Guideword"), 240),
        (tr("Scenarios that hold it"), 150),
        (tr("Of those, in {rank}", rank=rank), 150),
        (tr("Share in {rank}", rank=rank), 130),
        (tr("In {rank} after measures", rank=rank), 130),
        (tr("Caution"), 160),
    ]
    rows: list[list[Cell]] = [
        [
            (driver.unit.name, TEXT),
            (driver.guideword.name, TEXT),
            _count(driver.scenarios),
            _count(driver.worst),
            (driver.share, _SHARE),
            _count(driver.worst_after),
            caution,
        ]
        for driver in drivers(study, counts)
    ]
    add_table(book, tr("Scenario drivers"), columns, rows)


def _add_factors(book: Book, study: Study) -> None:
    """Under the titles that `scenario_table` reads. Optional columns that would be empty are left out."""
    rows = [
        _factor_cells(study, unit, word) for unit in study.all(Unit) for word in study.children(unit, UnitGuideword)
    ]
    if not rows:
        return
    titles = {field.key: field.label for field in fields()} | {"origin": tr("Factors come from")}
    widths = {"unit": 150, "guideword": 240, "never_with": 220, "origin": 150, "source": 200, "controllable": 115}
    keys = [key for key in rows[0] if any(row[key][0] not in (None, "") for row in rows)]
    columns = [(titles[key], widths.get(key, 100)) for key in keys]
    add_table(book, tr("Scenario factors"), columns, ([row[key] for key in keys] for row in rows))


def _factor_cells(study: Study, unit: Unit, word: UnitGuideword) -> dict[str, Cell]:
    found = factors(study)[word.id]
    sides = (
        (tr("Frequency"), word.frequency_factor, found.frequency, found.frequency_is_derived),
        (tr("Severity"), word.severity_factor, found.severity, found.severity_is_derived),
    )
    origins = [
        f"{label}: {tr('statistics') if is_derived else text}"
        for label, text, value, is_derived in sides
        if is_derived or (text and not _is_plain(text, value))
    ]
    others = (study.find(UnitGuideword, pair.second_id) for pair in study.where(Exclusion, "first_id", word.id))
    return {
        "kind": (tr("Non-routine") if unit.group is Group.NON_ROUTINE else tr("Routine"), TEXT),
        "group": (unit.group.label, TEXT),
        "unit": (unit.name, TEXT),
        "guideword": (word.name, TEXT),
        "frequency_factor": _factor(found.frequency),
        "severity_factor": _factor(found.severity),
        "controllable": (tr("Yes") if unit.is_controllable else tr("No"), CODE),
        "stand_in": (tr("Yes"), _STAND_IN) if found.rests_on_stand_in else (tr("No"), CODE),
        "origin": ("\n".join(origins), TEXT),
        **{key: (getattr(word, key), NUMBER) for key in STATISTICS},
        "never_with": ("\n".join(full_name(study, other) for other in others if other), TEXT),
        "source": (word.source, TEXT),
    }


def _is_plain(text: str, value: float) -> bool:
    try:
        return float(text) == value
    except ValueError:
        return False


def _factor(value: float) -> Cell:
    """At full precision. One that is not a short number is shown rounded."""
    if value != value:
        return tr("Unknown"), UNRATED
    return (
        (value, NUMBER)
        if len(exact_number(value)) <= 8
        else (value, _ROUNDED)
        if value >= 0.1
        else quantity_cell(value, 3)
    )
