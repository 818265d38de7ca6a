"""The chapters that reuse each analysis's tables and plots, and those that list a study's inputs."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.report.blocks import Heading, Paragraph
from hazid_desktop.exchange.report.material import Blocks, Material
from hazid_desktop.exchange.report.stand_ins import stand_ins
from hazid_desktop.exchange.report.tables import texts
from hazid_desktop.exchange.workbook import (
    accidents,
    cases,
    casualties,
    experts,
    fleets,
    functions,
    holes,
    leaks,
    optimisation,
    options,
    parts,
    rates,
    societal,
    uncertainty,
)
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.information import program_name
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.study.study import Study

_MOST_PLOTS_IN_PLACE = 2


class _Area(NamedTuple):
    title: str
    name: str
    """By which the illustrator knows its plots."""
    tables: Callable[[Study, Progress], Iterable[FlatTable]]
    most: int = 200
    """Rows of one table."""


def uncertainty_and_cases(material: Material) -> Blocks:
    return _areas(
        material, _Area(tr("Uncertainty"), "uncertainty", uncertainty.tables), _Area(tr("Cases"), "cases", cases.tables)
    )


def evidence(material: Material) -> Blocks:
    return _areas(
        material,
        _Area(tr("Expert judgement"), "experts", experts.tables),
        _Area(tr("Bayesian rates"), "rates", rates.tables),
        _Area(tr("Accident records"), "accidents", accidents.tables),
        _Area(tr("Leak frequency"), "leaks", leaks.tables),
        _Area(tr("Parts count"), "parts", parts.tables),
        _Area(tr("Accident history"), "casualties", casualties.tables),
    )


def risk(material: Material) -> Blocks:
    return _areas(
        material,
        _Area(tr("Individual and societal risk"), "societal", societal.tables, 25),
        _Area(tr("Hole size"), "holes", holes.tables),
    )


def control_options(material: Material) -> Blocks:
    return _areas(
        material,
        _Area(tr("Cost-effectiveness"), "options", options.tables),
        _Area(tr("Fleet simulation"), "fleets", fleets.tables),
        _Area(tr("Optimisation"), "optimisation", optimisation.tables),
    )


def _areas(material: Material, *areas: _Area) -> Blocks:
    """One that cannot be worked out says why, and the others are still given."""
    for at, area in enumerate(areas):
        progress = between(material.progress, at / len(areas), (at + 1) / len(areas))
        try:
            if not (tables := [*area.tables(material.study, between(progress, 0, 0.5))]):
                continue
            charts = material.illustrator.charts(area.name, between(progress, 0.5, 1))
        except InputError as error:
            material.warnings.append(f"{area.title}: {error}")
            yield from (Heading(area.title), Paragraph(str(error), "caution"))
            continue
        yield Heading(area.title)
        said = []
        if len(charts) > _MOST_PLOTS_IN_PLACE:
            material.plots += [Heading(area.title), *charts]
            said, charts = [tr("The plots are in the next chapter.")], []
        if names := "; ".join(table.name for table in tables if table.is_data):
            said.append(tr("The exported workbook also has these sheets: {names}.", names=names))
        if said:
            yield Paragraph(" ".join(said), "note")
        for table in tables:
            if not table.is_data:
                yield from material.table(table.name, table.columns, table.rows, most=area.most)
        yield from charts


def parameters(material: Material) -> Blocks:
    values = point_values(material.study)
    rows = [
        [
            *texts(one.name, one.value),
            quantity_cell(values.by_name[one.name], material.digits),
            *texts(one.unit, one.description, one.source or tr("No source given")),
            note(
                values.faults.get(one.name, ""),
                tr("Stand-in value.") if one.stand_in else tr("Rests on stand-ins.") * bool(values.stand_ins[one.name]),
            ),
        ]
        for one in material.study.all(Parameter)
    ]
    columns = [(tr("Parameter"), 150), (tr("Expression"), 170), (tr("Value"), 70), (tr("Unit"), 100)]
    columns += [(tr("Description"), 270), (tr("Source"), 240), (tr("Caution"), 100)]
    yield from material.table(tr("Parameters and their sources"), columns, rows)
    yield from _areas(material, _Area(tr("Functions"), "functions", functions.tables))


def listed_stand_ins(material: Material) -> Blocks:
    words = tr("These inputs are invented or provisional. Replace them before relying on a result that rests on them.")
    yield Paragraph(words, "caution")
    columns = [(tr("Kind"), 120), (tr("Name"), 380), (tr("Value"), 220), (tr("Source"), 300)]
    yield from material.table(tr("Stand-ins"), columns, [texts(*one) for one in stand_ins(material.study)])


def revisions(material: Material) -> Blocks:
    words = tr("This report shows the study as it stood on {date}, and was written by {program}.")
    yield Paragraph(words.format(date=material.today, program=program_name()))
    rows = [
        [*texts(one.name, one.note, local_time(one.time), one.user), (one.hazards, NUMBER), (one.program, TEXT)]
        for one in material.study.all(Revision)
    ]
    columns = [(tr("Revision"), 120), (tr("Note"), 240), (tr("Taken"), 120), (tr("By"), 100), (tr("Hazards"), 60)]
    yield from material.table(tr("Revisions"), [*columns, (tr("Program version"), 70)], rows)
