"""What the room is shown of the cell that the scribe is in."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from hazid_desktop.engines.coverage import progress, prompt_for
from hazid_desktop.engines.likelihoods import likelihood_note
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rating_result, rating_text
from hazid_desktop.study.risk.records import Axis, Category, Rating, SeverityMeaning, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.cells import LIST_TEXTS
from hazid_desktop.study.worksheet.columns import Column, Content, column_title, full_title
from hazid_desktop.study.worksheet.grid import Block, Cell, cell_text, items, part_at, rating_at
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, Item, Node, Topic
from hazid_desktop.study.worksheet.topics import recorded_hazards, verdict_text

CARET = "▏"


class Chip(NamedTuple):
    text: str
    colour: str | None
    is_current: bool


class Line(NamedTuple):
    text: str
    is_current: bool = False
    note: str = ""
    chips: tuple[Chip, ...] = ()


@dataclass
class Slide:
    node: Line = field(default_factory=lambda: Line(""))
    guideword: Line = field(default_factory=lambda: Line(""))
    progress: str = ""
    prompt: str = ""
    verdict: str = ""
    hazard: Line | None = None
    lists: dict[str, list[Line]] = field(default_factory=dict)
    risk: Risk | None = None
    risk_title: str = ""
    meanings: list[Line] = field(default_factory=list)
    notice: str = ""


def present_cell(study: Study, cell: Cell | None) -> Cell | None:
    """`cell` with its records as they are now, less those that are gone."""
    column = study.find(Column, cell.column.id) if cell else None
    if cell is None or column is None:
        return None
    node, topic, hazard = cell.block
    hazard = study.find(Hazard, hazard.id) if hazard else None
    topic = study.find(Topic, hazard.topic_id if hazard else topic.id if topic else None)
    node = study.find(Node, topic.node_id if topic else node.id if node else None)
    return Cell(Block(node, topic, hazard), column, cell.row, cell.is_new)


def slide_of(study: Study, cell: Cell | None, typed: str | None) -> Slide:
    slide = Slide(notice=study.only(StudyInfo).notice)
    if cell is None:
        return slide
    (node, topic, hazard), content = cell.block, cell.column.content

    def shown(wanted: Content, text: str) -> str:
        return typed + CARET if content is wanted and typed is not None else text

    name = shown(Content.NODE, node.text if node else "")
    slide.node = Line(tr("Node {number}  {name}", number=node.number, name=name) if node else name)
    word = study.find(Guideword, topic.guideword_id) if topic else None
    category = wording(study, word).category if word else ""
    slide.prompt = prompt_for(study, node, word) if word else node.description if node else ""
    title = " › ".join(filter(None, (category, topic.text if topic else "")))
    slide.guideword = Line(shown(Content.GUIDEWORD, title))
    if node and (counts := progress(study, node))[1]:
        slide.progress = tr("{done} of {all} discussed", done=counts[0], all=counts[1])
    recorded = recorded_hazards(study, topic) if topic else ()
    slide.verdict = "" if recorded else verdict_text(topic)
    is_typing_here = typed is not None and content.kind not in (Node, Topic)
    if slide.verdict and is_typing_here and content is Content.HAZARD and topic and topic.verdict:
        slide.verdict = f"{topic.verdict.label}: {typed}{CARET}"
    elif hazard in recorded or is_typing_here:
        text = f"{shown(Content.NUMBER, hazard.number if hazard else '')}  "
        text += shown(Content.HAZARD, hazard.text if hazard else "")
        note = hazard.remarks if hazard else ""
        if content in (Content.REMARKS, Content.CUSTOM):
            said = shown(content, cell_text(study, cell.column, hazard))
            note = f"{column_title(study, cell.column)}: {said}"
        slide.hazard = Line(text.strip(), content.kind is Hazard, note)
        _light_rating(study, cell, typed, slide)
        for column in (c for wanted in LIST_TEXTS for c in study.where(Column, "content", wanted)):
            slide.lists[column_title(study, column)] = _lines(study, column, cell, typed)
    return slide


def _lines(study: Study, column: Column, cell: Cell, typed: str | None) -> list[Line]:
    kind, here = column.content.kind, part_at(study, cell)
    lines = []
    for item in items(study, cell.block, kind):
        typing = typed + CARET if item is here and typed is not None else None
        text = typing if typing and cell.column.id == column.id else cell_text(study, column, item)
        note = _action_note(study, item, cell.column, typing) if isinstance(item, ActionUse) else ""
        if computed := likelihood_note(study, item.id):
            note = tr("Computed: {likelihood}", likelihood=computed)
        chips = _chips(study, item, cell.column if item is here else None, typing)
        lines.append(Line(text, item is here, note, chips if column.content is Content.CONSEQUENCE else ()))
    if here is None and cell.column.content.kind is kind:
        lines.insert(cell.row, Line("…" if typed is None else typed + CARET, True))
    return lines


def _action_note(study: Study, use: ActionUse, current: Column, typing: str | None) -> str:
    columns = (
        c for wanted in (Content.OWNER, Content.DUE, Content.STATUS) for c in study.where(Column, "content", wanted)
    )
    parts = (typing if typing and column.id == current.id else cell_text(study, column, use) for column in columns)
    return " · ".join(filter(None, (study.get(Action, use.action_id).number, *parts)))


def _rating_columns(study: Study, current: Column | None) -> list[Column]:
    return [c for c in study.all(Column) if c.stage and (not c.hidden or c == current)]


def _chips(study: Study, item: Item, current: Column | None, typing: str | None) -> tuple[Chip, ...]:
    matrix, chips = risk_matrix(study), []
    for column in _rating_columns(study, current):
        rating, is_current = rating_at(study, column, item), column == current
        title = column_title(study, column) if column.stage is Stage.CURRENT else full_title(study, column)
        if is_current and typing:
            chips.append(Chip(f"{title}  {typing}", None, True))
        elif rating or is_current:
            risk = matrix.risk(rating)
            said = " → ".join(filter(None, (rating_text(matrix, rating), rating_result(matrix, rating))))
            text = f"{title}  {said}"
            chips.append(Chip(text, risk.rank.colour if risk and risk.rank else None, is_current))
    return tuple(chips) or (Chip(tr("Unrated"), None, False),)


def _light_rating(study: Study, cell: Cell, typed: str | None, slide: Slide) -> None:
    """The rating under the cursor, or else the highest current one of this consequence or of the hazard."""
    matrix, here, column = risk_matrix(study), part_at(study, cell), cell.column
    category_id = column.category_id
    if column.stage:
        slide.risk, slide.risk_title = matrix.risk(rating_at(study, column, here)), full_title(study, column)
        if typed is not None:
            slide.risk = None
            with suppress(InputError):
                likelihood, severity = parse_rating(matrix, typed)
                slide.risk = matrix.cells[likelihood.id, severity.id] if likelihood and severity else None
    else:
        listed = items(study, cell.block, Content.CONSEQUENCE.kind)
        consequences = [item for item in listed if item is here] or listed
        ratings = [r for item in consequences for r in study.children(item, Rating) if r.stage is Stage.CURRENT]
        slide.risk, slide.risk_title = matrix.worst(ratings), tr("Risk matrix")
        if slide.risk:
            category_id = next(rating.category_id for rating in ratings if matrix.risk(rating) is slide.risk)
            name = study.get(Category, category_id).name
            if any(likelihood_note(study, item.id) for item in consequences):  # The register counts the computed one.
                slide.risk_title = tr("Highest judged: {category}", category=name)
            else:
                slide.risk_title = tr("Highest current: {category}", category=name)
    meant = {m.level_id: m.text for m in study.where(SeverityMeaning, "category_id", category_id)}
    if risk := slide.risk:
        for level in (risk.likelihood, risk.severity):
            title = f"{level.axis.label} {level.code}  {level.label}"
            slide.meanings.append(Line(title, note=meant.get(level.id) or level.description))
        slide.meanings.append(Line(risk.label, note=risk.rank.description if risk.rank else ""))
    elif column.stage:  # The room is about to choose.
        for axis in Axis:
            classes = ", ".join(f"{level.code}\u00a0{level.label}".strip() for level in matrix.axis(axis))
            slide.meanings.append(Line(axis.label, note=classes))
