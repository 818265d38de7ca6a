"""Gives a study that has no worksheet yet the matrix, categories and columns of the one that was exported."""

from dataclasses import replace

from hazid_desktop.exchange.bundled import MATRICES, matrix_template, new_study
from hazid_desktop.exchange.registers.drafts import Reading
from hazid_desktop.exchange.registers.scales import usual_scale
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo, info_labels
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.risk.edits import apply_template
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Level, Matrix, MatrixCell, Rank, SeverityMeaning
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import Hazard

_REPLACED: tuple[type[Record], ...] = (Matrix, Level, Rank, MatrixCell, Category, SeverityMeaning, Column)


def takes_set_up(reading: Reading, study: Study) -> bool:
    """A matrix that the user has chosen or changed is never replaced unasked."""
    return reading.is_own and not study.count(Hazard) and _shape(study) == _shape(new_study())


def take_set_up(edit: Edit, reading: Reading) -> None:
    if reading.set_up:
        _copy(edit, reading.set_up)
    elif any(reading.written.values()):  # A CSV file shows only the risks that its matrix gave.
        fitting = (name for name in MATRICES if usual_scale(reading, new_study(matrix=name)).classes)
        if (name := next(fitting, MATRICES[0])) != MATRICES[0]:
            apply_template(edit, matrix_template(name))


def _shape(study: Study) -> list[object]:
    matrix = risk_matrix(study)
    return [
        *(replace(level, id=0) for level in study.all(Level)),
        *(risk.label for risk in matrix.cells.values()),
        *(category.name for category in study.all(Category)),
    ]


def _copy(edit: Edit, source: Study) -> None:
    info, theirs = edit.study.only(StudyInfo), source.only(StudyInfo)
    edit.update(info, **{name: getattr(info, name) or getattr(theirs, name) for name in info_labels()})
    for kind in _REPLACED:
        for record in edit.study.all(kind):
            edit.delete(record)
    ids: dict[int | None, int | None] = {None: None}
    for kind in _REPLACED:
        for record in source.all(kind):
            links = {reference.field: ids[getattr(record, reference.field)] for reference in references(kind)}
            ids[record.id] = edit.add(record, **links).id
