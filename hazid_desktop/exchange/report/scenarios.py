"""The chapter on combined scenarios."""

from hazid_desktop.engines.scenarios.factors import factors
from hazid_desktop.engines.scenarios.model import combination
from hazid_desktop.engines.scenarios.results import count
from hazid_desktop.exchange.report.blocks import Heading, Paragraph
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.tables import Row, cell_of, grid, texts
from hazid_desktop.exchange.scenario_results import drivers, rank_name, worst_rank
from hazid_desktop.exchange.workbook.scenarios import scenario_sections
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, tr_as
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.records import Unit, UnitGuideword

_MOST_DRIVERS = 50
_FEWEST_COLUMNS = 4


def scenarios(material: Material) -> Blocks:
    yield Heading(tr("Results"))
    try:
        yield from _results(material)
    except InputError as error:
        material.warnings.append(str(error))
        yield Paragraph(f"{tr('The scenarios could not be counted.')} {error}", "caution")
    yield Heading(tr("Scenario factors"))
    yield from _factors(material)


def _results(material: Material) -> Blocks:
    study = material.study
    counts = count(combination(study), material.progress)
    across = max(len(risk_matrix(study).likelihoods), _FEWEST_COLUMNS)
    caution = tr("These results rest on stand-in numbers.") * combination(study).rests_on_stand_ins
    (title, basis), *sections = scenario_sections(study, counts, across, material.digits)
    rows = [texts(*_pair(material, row)) for row in basis if len(row) > 1]
    yield from material.table(title, [(tr("Item"), 260), (tr("Value"), 380)], rows, caution)
    for title, lines in sections:
        notes = [str(row[0][0]) for row in lines if len(row) == 1]
        count_across = sum(cell_of(cell, material.digits).across for cell in lines[0])
        widths = [130, *[(material.room - 130) / across] * (count_across - 1)]
        kept = [row for row in lines if len(row) > 1]
        yield grid(title, widths, kept, material.digits, " ".join([*notes, caution]).strip())
    if counts.routine_count:
        rank = rank_name(worst_rank(risk_matrix(study)))
        columns = [(tr_as("of guidewords", "Unit"), 130), (tr("Guideword"), 200), (tr("Scenarios that hold it"), 100)]
        columns += [(tr("Of those, in {rank}", rank=rank), 100), (tr("In {rank} after measures", rank=rank), 100)]
        rows = [
            [
                *texts(one.unit.name, one.guideword.name),
                *((f"{n:,}", CODE) for n in (one.scenarios, one.worst, one.worst_after)),
            ]
            for one in drivers(study, counts)
        ]
        yield from material.table(tr("Scenario drivers"), columns, rows, caution, _MOST_DRIVERS)
    yield Paragraph(
        tr("The scenarios themselves are listed on the Scenarios page and in the exported workbook."), "note"
    )


def _pair(material: Material, row: Row) -> tuple[str, str]:
    label, *rest = (cell_of(cell, material.digits).text.strip() for cell in row)
    return label, " ".join(rest).strip()


def _factors(material: Material) -> Blocks:
    study = material.study
    rows: list[list[Cell]] = []
    for unit in study.all(Unit):
        for word in study.children(unit, UnitGuideword):
            found = factors(study)[word.id]
            rows.append(
                [
                    *texts(unit.name, word.name),
                    *(quantity_cell(value, material.digits) for value in (found.frequency, found.severity)),
                    (tr("Yes") if unit.is_controllable else tr("No"), NUMBER),
                    (word.source, TEXT),
                    (tr("Stand-in value."), CAUTION) if found.rests_on_stand_in else ("", TEXT),
                ]
            )
    columns = [(tr_as("of guidewords", "Unit"), 130), (tr("Guideword"), 200), (tr("Frequency factor"), 80)]
    columns += [(tr("Severity factor"), 80), (tr("Controllable"), 80), (tr("Source"), 160), (tr("Caution"), 80)]
    yield from material.table(tr("Scenario factors"), columns, rows)
