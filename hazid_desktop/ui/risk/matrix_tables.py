"""The tables of the matrix editor: classes, ranks and categories."""

from collections.abc import Callable

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog, QWidget

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.risk import edits
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Category, IndexRule, Level, Matrix, Rank
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute


def levels(study: Study, axis: Axis) -> TableSpec[Level]:
    def meaning(category: Category) -> TableColumn[Level]:
        return TableColumn(
            category.name,
            170,
            lambda level: edits.meaning_of(study, level, category.id),
            lambda edit, level, text: edits.set_meaning(edit, level, category, text),
        )

    def columns() -> list[TableColumn[Level]]:
        has_index = study.only(Matrix).index_rule is not IndexRule.NONE
        return [
            attribute(tr("Code"), 56, "code", write=edits.set_level_code),
            attribute(tr("Label"), 150, "label"),
            *([_number(tr("Index"), 56, "index_value")] if has_index else []),
            _number(tr("Upper bound"), 100, "upper_bound"),
            attribute(tr("Description"), 190, "description"),
            *(map(meaning, study.all(Category)) if axis is Axis.SEVERITY else ()),
        ]

    return TableSpec(
        tr("likelihood class") if axis is Axis.LIKELIHOOD else tr("severity class"),
        lambda: risk_matrix(study).axis(axis),
        columns,
        add=lambda edit, after: edits.add_level(edit, axis, after),
        delete=edits.delete_level,
        move=lambda edit, level, index: edit.move(level, risk_matrix(study).axis(axis), index),
    )


def ranks(study: Study, parent: QWidget) -> TableSpec[Rank]:
    def pick(rank: Rank) -> str | None:
        colour = QColorDialog.getColor(QColor(rank.colour), parent, tr("Colour of the rank"))
        return colour.name() if colour.isValid() else None

    return TableSpec(
        tr("rank"),
        lambda: study.all(Rank),
        lambda: [
            attribute(tr("Name"), 130, "name", write=edits.rename),
            attribute(
                tr("Colour"), 90, "colour", write=edits.set_rank_colour, colour=lambda rank: rank.colour, pick=pick
            ),
            attribute(tr("What it calls for"), 300, "description"),
        ],
        add=edits.add_rank,
        delete=Edit.delete,
        move=lambda edit, rank, index: edit.move(rank, study.all(Rank), index),
    )


def categories(study: Study) -> TableSpec[Category]:
    return TableSpec(
        tr("category"),
        lambda: study.all(Category),
        lambda: [attribute(tr("Name"), 200, "name", write=edits.rename)],
        add=lambda edit, after: edits.add_category(edit, after=after),
        delete=edits.delete_category,
        move=lambda edit, category, index: edit.move(category, study.all(Category), index),
    )


def _number(title: str, width: int, name: str) -> TableColumn[Level]:
    def written(spell: Callable[[float], str]) -> Callable[[Level], str]:
        return lambda level: "" if (value := getattr(level, name)) is None else spell(value)

    def write(edit: Edit, level: Level, text: str) -> None:
        edit.update(level, **{name: parse_number(text)})

    return TableColumn(title, width, written(exact_number), write, written(format_number), is_number=True)
