"""The risk matrix, what its classes and ranks mean, and how many hazards lie in each cell."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from hazid_desktop.engines.register import heat_map
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import (
    AXIS,
    CENTRED_HEADER,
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
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.edits import meaning_of
from hazid_desktop.study.risk.matrix import Risk, RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Axis, Category, Level, Stage
from hazid_desktop.study.study import Study

_Rows = list[Sequence[Cell | Wide]]

_FEWEST_COLUMNS = 4
_GRID_PIXELS = 840


def add_matrix(book: Book, study: Study, _progress: Progress) -> None:
    matrix = risk_matrix(study)
    across = max(len(matrix.likelihoods), _FEWEST_COLUMNS)
    sheet = Sheet(book, tr("Matrix"), [190, *[max(_GRID_PIXELS // across, 90)] * across])

    def add(title: str, rows: _Rows, note: str = "") -> None:
        notes: _Rows = [[Wide(note, NOTE, across + 1)]] if note else []
        sheet.add_section([[Wide(title, SECTION, across + 1)], *rows, *notes, []])

    def cell(risk: Risk) -> Cell:
        return risk.label, filled(risk.rank.colour, "vcenter") if risk.rank else UNRATED

    add(tr("Risk matrix: {name}", name=matrix.info.name), matrix_grid(matrix, cell), matrix.info.note)
    ranks: _Rows = [[(r.name, filled(r.colour)), Wide(r.description, TEXT, across)] for r in reversed(matrix.ranks)]
    add(tr("Ranks"), ranks)
    for axis in Axis:
        add(axis.label, class_rows(study, axis, across, book.info.digits))
    sheet.break_page()
    for stage in Stage:
        counts = heat_map(study, stage)
        unrated = plural(counts[None], "{n} hazard is unrated at this stage.", "{n} hazards are unrated at this stage.")
        title = tr("Hazards by their worst rating: {stage}", stage=stage.label)
        add(title, matrix_grid(matrix, partial(count_cell, counts)), unrated if counts[None] else "")
    sheet.finish()


def count_cell(counts: Mapping[tuple[int, int] | None, int], risk: Risk) -> Cell:
    style = filled(risk.rank.colour, "vcenter", True) if risk.rank else NUMBER
    return counts.get((risk.likelihood.id, risk.severity.id)), style


def _name(level: Level) -> str:
    return f"{level.code} {level.label}".strip()


def matrix_grid(matrix: RiskMatrix, cell: Callable[[Risk], Cell]) -> _Rows:
    rows: _Rows = [[(tr("Severity ↓  Likelihood →"), AXIS), *((_name(level), AXIS) for level in matrix.likelihoods)]]
    for severity in reversed(matrix.severities):
        cells = (cell(matrix.cells[likelihood.id, severity.id]) for likelihood in matrix.likelihoods)
        rows.append([(_name(severity), LABEL), *cells])
    return rows


def class_rows(study: Study, axis: Axis, across: int, digits: int) -> _Rows:
    matrix = risk_matrix(study)
    unit = matrix.info.likelihood_unit if axis is Axis.LIKELIHOOD else matrix.info.severity_unit
    bound = tr("Up to ({unit})", unit=unit) if unit else tr("Up to")
    rows: _Rows = [[(tr("Class"), HEADER), Wide(tr("Description"), HEADER, across - 1), (bound, CENTRED_HEADER)]]
    for level in reversed(matrix.axis(axis)):
        meanings = ((category.name, meaning_of(study, level, category.id)) for category in study.all(Category))
        by_category = "\n".join(f"{name}: {text}" for name, text in meanings if text)
        description = "\n".join(filter(None, (level.description, by_category)))
        limit = (None, NUMBER) if level.upper_bound is None else quantity_cell(float(level.upper_bound), digits)
        rows.append([(_name(level), LABEL), Wide(description, TEXT, across - 1), limit])
    return rows
