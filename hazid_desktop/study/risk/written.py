"""Ratings that are only as someone wrote them, and the two ways to put them on a matrix."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.risk.edits import MatrixTemplate, apply_template, set_level_code
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Level, Matrix, Rank, Rating
from hazid_desktop.study.study import Study


@dataclass(frozen=True)
class Scale:
    """The user's word on what written ratings mean. A value that it leaves out stays as written."""

    classes: Mapping[Axis, Mapping[str, str]] = field(default_factory=dict)
    """For a written value, the code of the class of the study's matrix that it is."""
    build: Mapping[Axis, Sequence[str]] = field(default_factory=dict)
    """In place of that: the written values, the lowest first, that become the classes of a new matrix."""


def off_matrix(study: Study) -> list[Rating]:
    unplaced = {rating for axis in Axis for rating in study.where(Rating, f"{axis}_id", None)}
    return sorted((r for r in unplaced if r.written_likelihood or r.written_severity), key=lambda rating: rating.id)


def written_values(ratings: Iterable[Rating], axis: Axis) -> Counter[str]:
    return Counter(filter(None, (getattr(rating, f"written_{axis}") for rating in ratings)))


def apply_scale(edit: Edit, scale: Scale, ratings: Iterable[Rating], labels: Mapping[str, str] | None = None) -> None:
    """Puts `ratings` on the matrix. `labels` has the words that stood beside written values, for a new matrix."""
    ratings, classes = list(ratings), scale.classes
    if scale.build:
        _build(edit, scale.build, labels or {})
        classes = {axis: {value: value for value in values} for axis, values in scale.build.items()}
    matrix = risk_matrix(edit.study)
    levels: dict[tuple[Axis, str], int] = {}
    for axis, codes in classes.items():
        by_code = {fold(level.code): level.id for level in matrix.axis(axis)}
        for value, code in codes.items():
            if fold(code) not in by_code:
                message = tr(
                    "The matrix has no {axis} “{code}”. Choose one of its classes.", axis=axis.label.lower(), code=code
                )
                raise InputError(message)
            levels[axis, value] = by_code[fold(code)]
    for rating in ratings:
        values: dict[str, object] = {}
        for axis in Axis:
            if level_id := levels.get((axis, getattr(rating, f"written_{axis}"))):
                values |= {f"{axis}_id": level_id, f"written_{axis}": ""}
        if values:
            edit.update(rating, **values)


def _build(edit: Edit, orders: Mapping[Axis, Sequence[str]], labels: Mapping[str, str]) -> None:
    """The cells get no rank: which risks are acceptable is for the user to say."""
    if not all(orders.get(axis) for axis in Axis):
        raise InputError(tr("A matrix needs at least one likelihood and one severity."))
    likelihoods, severities = (
        [Level(axis=axis, code=value, label=labels.get(value, "")) for value in orders[axis]] for axis in Axis
    )
    info = Matrix(name=tr("From the ratings"), note=tr("Built from ratings as they were written."))
    apply_template(edit, MatrixTemplate(info, likelihoods, severities, edit.study.all(Rank), (), {}))
    for level in edit.study.all(Level):
        set_level_code(edit, level, level.code)
