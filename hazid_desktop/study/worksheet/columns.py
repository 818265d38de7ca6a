"""The worksheet's columns, as the user has arranged them."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr, unused_name
from hazid_desktop.study.record import Ordered, owner
from hazid_desktop.study.risk.records import Category, Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.records import (
    ActionUse,
    Cause,
    Consequence,
    Hazard,
    Node,
    Part,
    SafeguardUse,
    Topic,
)


class Content(StrEnum):
    """What a column holds."""

    NODE = "node"
    GUIDEWORD = "guideword"
    NUMBER = "number"
    HAZARD = "hazard"
    CAUSE = "cause"
    CONSEQUENCE = "consequence"
    RATING = "rating"
    SAFEGUARD = "safeguard"
    ACTION = "action"
    OWNER = "owner"
    DUE = "due"
    STATUS = "status"
    REMARKS = "remarks"
    CUSTOM = "custom"

    @property
    def kind(self) -> type[Part]:
        """The kind of record that has one cell in such a column."""
        return _KINDS.get(self, Hazard)

    @property
    def label(self) -> str:
        return {
            "node": tr("Node"),
            "guideword": tr("Guideword"),
            "number": tr("No."),
            "hazard": tr("Hazard"),
            "cause": tr("Causes"),
            "consequence": tr("Consequences"),
            "rating": tr("Risk"),
            "safeguard": tr("Safeguards"),
            "action": tr("Actions"),
            "owner": tr("Owner"),
            "due": tr("Due"),
            "status": tr("Status"),
            "remarks": tr("Remarks"),
            "custom": tr("New column"),
        }[self]


_KINDS: dict[Content, type[Part]] = {
    Content.NODE: Node,
    Content.GUIDEWORD: Topic,
    Content.CAUSE: Cause,
    Content.CONSEQUENCE: Consequence,
    Content.RATING: Consequence,
    Content.SAFEGUARD: SafeguardUse,
    Content.ACTION: ActionUse,
    Content.OWNER: ActionUse,
    Content.DUE: ActionUse,
    Content.STATUS: ActionUse,
}

_RATING_WIDTH = 80
_LAYOUT: tuple[tuple[Content | Stage, int], ...] = (
    (Content.NODE, 104),
    (Content.GUIDEWORD, 100),
    (Content.NUMBER, 46),
    (Content.HAZARD, 160),
    (Content.CAUSE, 170),
    (Content.CONSEQUENCE, 170),
    (Stage.BEFORE, _RATING_WIDTH),
    (Content.SAFEGUARD, 190),
    (Stage.CURRENT, _RATING_WIDTH),
    (Content.ACTION, 210),
    (Content.OWNER, 112),
    (Content.DUE, 90),
    (Content.STATUS, 84),
    (Stage.AFTER, _RATING_WIDTH),
    (Content.REMARKS, 170),
)


@dataclass(frozen=True, slots=True)
class Column(Ordered):
    table = "worksheet_columns"
    content: Content = Content.CUSTOM
    title: str = ""
    """Blank for the usual title."""
    width: int = 140
    """In pixels, at the ordinary text size."""
    hidden: bool = False
    stage: Stage | None = None
    category_id: int | None = owner("categories", None)


@derived
def visible_columns(study: Study) -> list[Column]:
    return [column for column in study.all(Column) if not column.hidden]


def column_of(study: Study, content: Content) -> Column:
    return next(column for column in study.all(Column) if column.content is content)


def column_title(study: Study, column: Column) -> str:
    """The title under the stage, for a rating column."""
    category = study.find(Category, column.category_id)
    return column.title or (category.name if category else column.content.label)


def full_title(study: Study, column: Column) -> str:
    title = column_title(study, column)
    return f"{column.stage.label}: {title}" if column.stage else title


def add_usual_columns(edit: Edit) -> None:
    for content, width in _LAYOUT:
        position = edit.position(edit.study.all(Column))
        if isinstance(content, Content):
            edit.add(Column(position=position, content=content, width=width))
            continue
        for at, category in enumerate(edit.study.all(Category)):
            rating = Column(content=Content.RATING, width=width, stage=content, category_id=category.id)
            edit.add(rating, position=position + at, hidden=content is Stage.BEFORE)


def add_rating_columns(edit: Edit, category: Category) -> None:
    """Gives a new category a column beside the others of each stage."""
    for stage in Stage:
        columns = edit.study.all(Column)
        if peers := [column for column in columns if column.stage is stage]:
            edit.add(
                Column(content=Content.RATING, width=_RATING_WIDTH, stage=stage, category_id=category.id),
                position=edit.position_after(columns, peers[-1]),
                hidden=all(peer.hidden for peer in peers),
            )


def add_custom_column(edit: Edit, title: str = "", after: Column | None = None) -> Column:
    columns = edit.study.all(Column)
    title = unused_name(title or Content.CUSTOM.label, (full_title(edit.study, column) for column in columns))
    return edit.add(Column(position=edit.position_after(columns, after), title=title))


def set_hidden(edit: Edit, column: Column, hidden: bool) -> None:
    edit.update(column, hidden=hidden)
    if not visible_columns(edit.study):
        raise InputError(tr("At least one column must stay visible."))


def delete_column(edit: Edit, column: Column) -> None:
    if column.content is not Content.CUSTOM:
        raise InputError(tr("Only a column that you added can be deleted. Hide this one instead."))
    set_hidden(edit, column, True)
    edit.delete(column)
