"""Gives a study that has no worksheet yet the matrix, categories and columns of the one that was exported."""

from dataclasses import replace
from functools import partial

from hazid_desktop.exchange.bundled import MATRICES, matrix_template, new_study
from hazid_desktop.exchange.registers.drafts import Reading
from hazid_desktop.exchange.registers.scales import usual_scale
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo, info_labels
from hazid_desktop.study.language import in_each_language
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.risk.edits import MatrixTemplate, apply_template
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Level, Matrix, MatrixCell, Rank, SeverityMeaning
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column
from hazid_desktop.study.worksheet.records import Hazard

_REPLACED: tuple[type[Record], ...] = (Matrix, Level, Rank, MatrixCell, Category, SeverityMeaning, Column)


def takes_set_up(reading: Reading, study: Study) -> bool:
    """A matrix that the user has chosen or changed is never replaced unasked."""
    return reading.is_own and not study.count(Hazard) and _shape(study) in map(_shape, in_each_language(new_study))


def take_set_up(edit: Edit, reading: Reading) -> None:
    if reading.set_up:
        _copy(edit, reading.set_up)
    elif any(reading.written.values()):  # A CSV file shows only the risks that its matrix gave.
        usual = [pair for name in MATRICES for pair in in_each_language(partial(_usual, name))]
        if fitting := [pair for pair in usual if usual_scale(reading, pair[0]).classes]:
            study, template = max(fitting, key=lambda pair: _names_shared(reading, pair[0]))
            if _shape(study) != _shape(edit.study):
                for own, theirs in zip(edit.study.all(Category), study.all(Category), strict=True):
                    edit.update(own, name=theirs.name)
                apply_template(edit, template)


def _usual(name: str) -> tuple[Study, MatrixTemplate]:
    return new_study(matrix=name), matrix_template(name)


def _names_shared(reading: Reading, study: Study) -> int:
    """Tells in which language the exported study was begun."""
    return sum(any(category.name in title for title in reading.results) for category in study.all(Category))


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
