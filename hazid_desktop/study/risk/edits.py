"""Changes to the matrix. None of them makes a rating mean something that nobody chose."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, plural, tr, unused_name
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.ratings import NOT_GIVEN
from hazid_desktop.study.risk.records import (
    Axis,
    Category,
    Level,
    Matrix,
    MatrixCell,
    Rank,
    Rating,
    SeverityMeaning,
)
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import add_rating_columns, visible_columns

COLOUR = re.compile(r"#[0-9a-f]{6}")


@dataclass(frozen=True)
class MatrixTemplate:
    """A matrix that is not yet in a study."""

    info: Matrix
    likelihoods: Sequence[Level]
    severities: Sequence[Level]
    ranks: Sequence[Rank]
    cells: Sequence[Sequence[int]]
    """Indices into `ranks`: a row for each severity, a column for each likelihood. Empty: no cell has a rank."""
    meanings: Mapping[str, Sequence[str]]
    """For a category's name, what each severity means."""


def apply_template(edit: Edit, template: MatrixTemplate, carried: Mapping[int, str] | None = None) -> None:
    """Replaces the matrix. `carried` maps the id of an old class to the code of the new one that it becomes.

    Ratings in other classes keep what they said, and are off the matrix until they are rated again.
    """
    study, carried = edit.study, carried or {}
    old_levels = study.all(Level)
    for record in (*study.all(Rank), *study.all(Matrix)):
        edit.delete(record)
    edit.add(template.info)
    ranks = [edit.add(rank, position=float(at)) for at, rank in enumerate(template.ranks)]
    likelihoods = [edit.add(level, position=float(at)) for at, level in enumerate(template.likelihoods)]
    severities = [edit.add(level, position=float(at)) for at, level in enumerate(template.severities)]
    for severity, row in zip(severities, template.cells, strict=bool(template.cells)):
        for likelihood, at in zip(likelihoods, row, strict=True):
            edit.add(MatrixCell(likelihood_id=likelihood.id, severity_id=severity.id, rank_id=ranks[at].id))
    meanings = {fold(name): texts for name, texts in template.meanings.items()}
    for category in study.all(Category):
        for severity, text in zip(severities, meanings.get(fold(category.name), ()), strict=False):
            set_meaning(edit, severity, category, text)
    new_levels = {(level.axis, level.code): level for level in (*likelihoods, *severities)}
    for level in old_levels:
        _retire(edit, level, new_levels[level.axis, carried[level.id]] if level.id in carried else None)


def ratings_in(study: Study, level: Level) -> list[Rating]:
    return study.where(Rating, f"{level.axis}_id", level.id)


def add_level(edit: Edit, axis: Axis, after: Level | None = None) -> Level:
    """A new class. Its cells have no rank until one is chosen."""
    levels = risk_matrix(edit.study).axis(axis)
    codes = {fold(level.code) for level in levels}
    number = next(n for n in range(len(levels) + 1, 2 * len(levels) + 2) if str(n) not in codes)
    position = edit.position_after(levels, after)
    return edit.add(Level(position=position, axis=axis, code=str(number), index_value=float(number)))


def delete_level(edit: Edit, level: Level) -> None:
    if len(risk_matrix(edit.study).axis(level.axis)) == 1:
        raise InputError(tr("The matrix needs at least one class on each side."))
    _retire(edit, level, None)


def _retire(edit: Edit, level: Level, successor: Level | None) -> None:
    for rating in ratings_in(edit.study, level):
        if successor:
            edit.update(rating, **{f"{level.axis}_id": successor.id})
        else:
            edit.update(rating, **{f"written_{level.axis}": level.code})
    edit.delete(level)


def set_level_code(edit: Edit, level: Level, code: str) -> None:
    if fold(code) in ("", NOT_GIVEN) or "=" in fold(code) or "\n" in code:
        raise InputError(tr("A class needs a short code to type, such as 3, C or III."))
    _require_unused(code, [other.code for other in risk_matrix(edit.study).axis(level.axis) if other.id != level.id])
    edit.update(level, code=code)


def set_meaning(edit: Edit, severity: Level, category: Category, text: str) -> None:
    for meaning in edit.study.children(severity, SeverityMeaning):
        if meaning.category_id == category.id:
            edit.delete(meaning)
    if text:
        edit.add(SeverityMeaning(level_id=severity.id, category_id=category.id, text=text))


def meaning_of(study: Study, severity: Level, category_id: int | None) -> str:
    return next((m.text for m in study.children(severity, SeverityMeaning) if m.category_id == category_id), "")


def set_cell_rank(edit: Edit, likelihood: Level, severity: Level, rank: Rank) -> None:
    for cell in edit.study.where(MatrixCell, "likelihood_id", likelihood.id):
        if cell.severity_id == severity.id:
            edit.update(cell, rank_id=rank.id)
            return
    edit.add(MatrixCell(likelihood_id=likelihood.id, severity_id=severity.id, rank_id=rank.id))


def add_rank(edit: Edit, after: Rank | None = None) -> Rank:
    ranks = edit.study.all(Rank)
    name = unused_name(tr("New rank"), (rank.name for rank in ranks))
    return edit.add(Rank(position=edit.position_after(ranks, after), name=name))


def set_rank_colour(edit: Edit, rank: Rank, colour: str) -> None:
    if not COLOUR.fullmatch(fold(colour)):
        raise InputError(tr("“{text}” is not a colour. Write one such as #f5c242.", text=colour))
    edit.update(rank, colour=fold(colour))


def add_category(edit: Edit, name: str = "", after: Category | None = None) -> Category:
    others = edit.study.all(Category)
    name = unused_name(name or tr("New category"), (other.name for other in others))
    category = edit.add(Category(position=edit.position_after(others, after), name=name))
    add_rating_columns(edit, category)
    return category


def delete_category(edit: Edit, category: Category) -> None:
    if edit.study.count(Category) == 1:
        raise InputError(tr("A study needs at least one consequence category."))
    edit.delete(category)
    if not visible_columns(edit.study):
        raise InputError(tr("Its columns are the only ones that the worksheet shows. Show another first."))


def rename(edit: Edit, record: Rank | Category, name: str) -> None:
    if not name:
        raise InputError(tr("Type a name."))
    others: Sequence[Rank | Category] = edit.study.all(type(record))
    at = index_of(others, record)
    _require_unused(name, [other.name for other in (*others[:at], *others[at + 1 :])])
    edit.update(record, name=name)


def _require_unused(name: str, others: Sequence[str]) -> None:
    if fold(name) in map(fold, others):
        raise InputError(tr("“{name}” is already in this list. Choose another.", name=name))


def readings(study: Study) -> dict[int, tuple[int, float | None] | None]:
    """What each rating comes to, to be compared by `describe_rereading` after a change to the matrix."""
    matrix = risk_matrix(study)
    risks = ((rating.id, matrix.risk(rating)) for rating in study.each(Rating))
    return {key: (risk.rank.id if risk.rank else 0, risk.index) if risk else None for key, risk in risks}


def describe_rereading(before: Mapping[int, tuple[int, float | None] | None], study: Study) -> str:
    """Says how many ratings a change to the matrix has touched; blank where it touched none."""
    now = readings(study)
    deleted = len(before.keys() - now.keys())
    changed = [key for key in before.keys() & now.keys() if before[key] != now[key]]
    off = sum(now[key] is None for key in changed)
    moved = sum(None not in (before[key], now[key]) for key in changed)
    sentences = (
        (deleted, plural(deleted, "{n} rating was deleted.", "{n} ratings were deleted.")),
        (
            off,
            plural(
                off,
                "{n} rating is now off the matrix: rate it again.",
                "{n} ratings are now off the matrix: rate them again.",
            ),
        ),
        (
            moved,
            plural(moved, "{n} rating now has another rank or index.", "{n} ratings now have another rank or index."),
        ),
    )
    return " ".join(sentence for count, sentence in sentences if count)
