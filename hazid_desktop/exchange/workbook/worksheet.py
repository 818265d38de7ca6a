"""The worksheet, in the user's columns, with each parent spanning its children."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from hazid_desktop.exchange.progress import Progress, tracked
from hazid_desktop.exchange.workbook import styles
from hazid_desktop.exchange.workbook.keys import KEY_TITLE, KEY_WIDTH, Ids
from hazid_desktop.exchange.workbook.manifest import ACTION_NUMBER, COMPUTED, Form, Layout, Role
from hazid_desktop.exchange.workbook.sheet import Book, Sheet, Wide
from hazid_desktop.exchange.workbook.styles import Cell, Style, code_cell, risk_style
from hazid_desktop.exchange.workbook.text_size import word_pixels
from hazid_desktop.exchange.worksheet_table import (
    OTHER_CATEGORY,
    Lists,
    Reading,
    Readings,
    Values,
    action_numbers,
    lists_of,
    values_in,
)
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column, Content, column_title, full_title
from hazid_desktop.study.worksheet.grid import Block, blocks
from hazid_desktop.study.worksheet.records import ActionUse, Node, SafeguardUse

_STYLES = {
    Content.NODE: styles.LABEL,
    Content.NUMBER: styles.CODE,
    Content.DUE: styles.DATE,
    Content.STATUS: styles.CODE,
}
_NARROWEST, _WIDEST = 54, 1500
_MIN_WIDTHS = {Content.NODE: 120, Content.GUIDEWORD: 116, Content.OWNER: 112, Content.DUE: 84}
_NO_RATING: list[Sequence[Cell]] = [[("", styles.NUMBER)]] * 3

_Stacks = Callable[[Block, Lists], Sequence[Sequence[Cell]]]


class _Group(NamedTuple):
    """The sheet's columns for one column of the worksheet."""

    column: Column
    titles: Sequence[str]
    widths: Sequence[int]
    stacks: _Stacks


def node_name(node: Node) -> str:
    return f"{node.number}. {node.text}".strip()


def key_to_ratings() -> str:
    return tr(
        "L is likelihood and S is severity, as the Matrix sheet defines them. “Unrated” has not been judged, and does "
        "not mean low. A dash marks a category left unrated for a consequence that is rated in another.",
    )


def add_worksheet(book: Book, study: Study, progress: Progress) -> None:
    readings = Readings(study)
    columns = [column for column in study.all(Column) if not column.hidden or _has_data(study, column, readings)]
    groups = [_rating_group(study, c, readings) if c.stage else _text_group(study, c) for c in columns]
    owners = [group.column for group in groups for _ in group.widths]
    hidden = {at for at, column in enumerate(owners) if column.hidden}
    widths = [width for group in groups for width in group.widths]
    sheet = Sheet(book, tr("Worksheet"), [*widths, KEY_WIDTH], {*hidden, len(widths)})
    roles = [role for column in columns for role in _roles(column)]
    book.layouts.append(Layout(Form.WORKSHEET, tr("Worksheet"), _add_header(sheet, groups), roles))
    nodes, topics = ([at for at, c in enumerate(owners) if c.content is x] for x in (Content.NODE, Content.GUIDEWORD))
    above = Block()
    for block in tracked(blocks(study), progress):
        lists = lists_of(study, block)
        same_node = block.node is not None and block.node is above.node
        continued = (nodes + topics if block.topic is above.topic else nodes) if same_node else []
        stacks = [stack for group in groups for stack in group.stacks(block, lists)]
        sheet.add_block(stacks, continued, _ids(study, block, lists, max(map(len, stacks))))
        above = block
    sheet.finish()
    if titles := [full_title(study, column) for column in columns if column.hidden]:
        message = tr(
            "Hidden columns with data are in the workbook, hidden there too: {titles}.", titles="; ".join(titles)
        )
        book.warnings.append(message)


def _roles(column: Column) -> list[Role]:
    if column.stage:
        return [*(Role(axis, column.stage, column.category_id or 0) for axis in Axis), Role(COMPUTED)]
    if column.content is Content.ACTION:
        return [Role(ACTION_NUMBER), Role(Content.ACTION)]
    return [Role(column.content, "", column.id if column.content is Content.CUSTOM else 0)]


def _ids(study: Study, block: Block, lists: Lists, rows: int) -> list[Ids]:
    """The last item of a short list spans the rows that remain."""
    node, topic, hazard = [part.id if part else 0 for part in block]
    safeguards, actions = study.where(SafeguardUse, "hazard_id", hazard), study.where(ActionUse, "hazard_id", hazard)
    listed = (lists.causes, lists.consequences, safeguards, lists.safeguards, actions, lists.actions)
    return [
        Ids(node, topic, hazard, *[items[at if at < len(items) else -1].id if items else 0 for items in listed])
        for at in range(rows)
    ]


def _has_data(study: Study, column: Column, readings: Readings) -> bool:
    if column.stage:
        return readings.has_any(column)
    values = values_in(study, column)
    return any(any(values(block, lists_of(study, block))) for block in blocks(study))


def _text_group(study: Study, column: Column) -> _Group:
    def stack(values: Values, style: Style, block: Block, lists: Lists) -> list[Cell]:
        return [(value, style) for value in values(block, lists)] or [(None, style)]

    def node(block: Block, _lists: Lists) -> list[str]:
        return [node_name(block.node) if block.node else ""]

    content, title = column.content, column_title(study, column)
    values = node if content is Content.NODE else values_in(study, column)
    style = _STYLES.get(content, styles.TEXT)
    width = min(max(column.width + style.indent_pixels, _MIN_WIDTHS.get(content, _NARROWEST)), _WIDEST)
    if content is not Content.ACTION:
        return _Group(column, [title], [width], lambda block, lists: [stack(values, style, block, lists)])
    return _Group(
        column,
        [tr("Action no."), title],
        [54, width],
        lambda block, lists: [stack(action_numbers, styles.CODE, block, lists), stack(values, style, block, lists)],
    )


def _rating_group(study: Study, column: Column, readings: Readings) -> _Group:
    @cache
    def cells(reading: Reading) -> tuple[Cell, Cell, Cell]:
        style = styles.NUMBER if reading.result == OTHER_CATEGORY else risk_style(reading.risk)
        return code_cell(reading.likelihood), code_cell(reading.severity), (reading.result, style)

    @cache
    def stacked(*listed: Reading) -> Sequence[Sequence[Cell]]:
        return [*zip(*map(cells, listed), strict=True)]

    def stacks(block: Block, lists: Lists) -> Sequence[Sequence[Cell]]:
        return stacked(*readings.of(column, lists)) if block.hazard else _NO_RATING

    matrix = risk_matrix(study)
    widths = [
        min(14 + 9 * max(len(level.code) for level in levels), 100)
        for levels in (matrix.likelihoods, matrix.severities)
    ]
    title = column_title(study, column)
    widest = max(word_pixels(title, bold=True), *(word_pixels(risk.label) for risk in matrix.cells.values()))
    return _Group(column, [tr("L"), tr("S"), title], [*widths, min(max(widest, 72), 140)], stacks)


def _add_header(sheet: Sheet, groups: Sequence[_Group]) -> list[list[str]]:
    """A stage spans its categories in the first row. Other titles span both rows. Returns the rows' texts."""
    upper: list[Cell | Wide] = []
    lower: list[Cell] = []
    texts: list[str] = []
    for stage, run in groupby(groups, key=lambda group: group.column.stage):
        titles = [title for group in run for title in group.titles]
        texts += [stage.label, *[""] * (len(titles) - 1)] if stage else titles
        if stage:
            upper.append(Wide(stage.label, styles.CENTRED_HEADER, len(titles)))
            lower += [(title, styles.CENTRED_HEADER) for title in titles]
            continue
        for title in titles:
            sheet.merge(0, len(lower), 1, len(lower))
            upper.append((title, styles.CENTRED_HEADER))
            lower.append((None, styles.CENTRED_HEADER))
    sheet.add_section([[*upper, (KEY_TITLE, styles.CENTRED_HEADER)], lower])
    sheet.end_header(_frozen_columns(groups))
    return [texts, [str(title or "") for title, _ in lower]]


def _frozen_columns(groups: Sequence[_Group]) -> int:
    """Up to the hazard, where that leaves most of a small screen to scroll."""
    count = pixels = 0
    for group in groups:
        count += len(group.widths)
        pixels += 0 if group.column.hidden else sum(group.widths)
        if group.column.content is Content.HAZARD:
            return count if pixels <= 540 else 0
    return 0
