"""Reads a register's worksheets by a mapping. It touches no study."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from hazid_desktop.exchange.progress import Progress, between, tracked
from hazid_desktop.exchange.registers.cell_text import NAMES_NODE, number_and_name
from hazid_desktop.exchange.registers.drafts import Reading
from hazid_desktop.exchange.registers.findings import Findings
from hazid_desktop.exchange.registers.hierarchy import Outline, read_own, read_plain, without_repeats
from hazid_desktop.exchange.registers.mapping import Mapping, Meaning, SheetMapping
from hazid_desktop.exchange.registers.own_export import HIDDEN_SHEETS, is_own, read_set_up, restorer
from hazid_desktop.exchange.registers.row_lists import RowLists
from hazid_desktop.exchange.registers.row_ratings import stated_order
from hazid_desktop.exchange.registers.rows import own_rows, plain_rows
from hazid_desktop.exchange.registers.vocabulary import entry_in
from hazid_desktop.exchange.tables.book import Book, Conventions, Sheet
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.records import Axis, Stage

__all__ = ["Reading", "read_register"]

_UNSTATED = Conventions()
_TEXT_FILES = (".csv", ".tsv", ".txt")
_LISTS = (Meaning.CAUSE, Meaning.CONSEQUENCE, Meaning.SAFEGUARD, Meaning.ACTION)


def read_register(
    book: Book,
    mapping: Mapping,
    conventions: Conventions = _UNSTATED,
    progress: Progress | None = None,
    most_rows: int | None = None,
) -> Reading:
    used = [(sheet, own) for sheet, own in zip(book.sheets, mapping.sheets, strict=True) if own.is_used]
    if not any(column.meaning in (Meaning.HAZARD, *_LISTS) for _, own in used for column in own.columns):
        message = tr(
            "{path} has no table that looks like a risk register, with columns such as Hazard, Cause and "
            "Consequence and a row under them. If it is one, map its columns.",
            path=book.path,
        )
        raise InputError(message)
    reading, findings, report = (
        Reading(book.path.name.encode(errors="replace").decode()),
        Findings(),
        progress or (lambda _: None),
    )
    outline, done, whole = Outline(reading), 0, sum(len(sheet.rows) for sheet, _ in used) or 1
    with without_collection():
        for sheet, own in used:
            part = between(report, done / whole, (done := done + len(sheet.rows)) / whole)
            most = None if most_rows is None else max(most_rows - reading.source_rows, 0)
            name = "" if book.path.suffix.lower() in _TEXT_FILES else sheet.name
            is_ours = is_own(book, sheet.name, [column.title for column in own.columns])
            lists = RowLists(own, name, reading, findings, is_ours)
            if is_ours:
                reading.is_own, reading.set_up = True, read_set_up(book)
                is_flat = bool(lists.places[Meaning.NODE_NUMBER])
                rows = own_rows(sheet, own, restorer(book, is_flat), most, between(part, 0, 0.4))
            else:
                rows = plain_rows(sheet, own, name, findings, most, between(part, 0, 0.4))
                reading.notes += _column_notes(own)
            reading.source_rows += sum(not row.heading for row in rows)
            lists.survey(rows, conventions)
            each = tracked(rows, between(part, 0.4, 1))
            if is_ours:
                read_own(each, lists, name, reading, fills_blanks=not (is_flat or sheet.merged))
            else:
                read_plain(each, lists, outline, name, _node_title(sheet, own, len(used) > 1), reading, findings)
        if not reading.nodes:
            raise InputError(tr("{path} has the header of a register, but no rows under it.", path=book.path))
        _sum_up(reading)
    left_out = [s.name for s, own in zip(book.sheets, mapping.sheets, strict=True) if not own.is_used and s.rows]
    if (left_out := [name for name in left_out if name not in HIDDEN_SHEETS]) and not reading.is_own:
        reading.notes.insert(0, tr("Sheets left out: {names}.", names=_quoted(left_out)))
    reading.notes = list(dict.fromkeys(reading.notes)) + findings.notes()
    return reading


def _node_title(sheet: Sheet, mapping: SheetMapping, is_one_of_several: bool) -> str:
    """From a title line such as “Node 2: Tank”, or else from the sheet's name."""
    named = []
    for row in sheet.rows[: mapping.header_top]:
        texts = [text for cell in row if (text := text_of(cell))]
        for text, following in zip(texts, [*texts[1:], ""], strict=False):
            start = re.search(r"\b(?:node|knoten)\s*\d|ノード\s*\d", text, re.I)
            if NAMES_NODE.match(text) or start:
                text = text[start.start() if start else 0 :]
                number, name = number_and_name(text)
                is_label = name == text and len(text) < 20 and not following.endswith((":", "："))
                if is_label and following:
                    text = f"Node {number}: {following}" if number else f"Node: {following}"
                    if not number and re.match(r"[A-Z]?-?\d+(?:\.\d+)*(?:$|[.:]|\s[-–])", following):
                        text = f"Node {following}"
                if name != text or number or following:
                    named.append((number_and_name(text), text))
    if named:
        number = next((number for (number, _), _ in named if number), "")
        name = next((name for (_, name), text in named if name != text), "")
        return f"Node {number}: {name}" if name else named[0][1]
    return sheet.name if is_one_of_several or (NAMES_NODE.match(sheet.name) and sheet.merged) else ""


def _quoted(names: Sequence[str]) -> str:
    return ", ".join(f"“{name}”" for name in names)


def _column_notes(mapping: SheetMapping) -> Iterator[str]:
    def titles(meaning: Meaning) -> list[str]:
        return [column.title for column in mapping.columns if column.meaning is meaning and column.title]

    if not any(column.meaning is Meaning.HAZARD for column in mapping.columns):
        yield tr("No column names the hazard, so the hazards are blank. Map one.")
    for meaning in (*_LISTS, Meaning.GUIDEWORD):
        if len(titles(meaning)) > 1:
            yield tr(
                "Read together as {meaning}: {titles}.", meaning=meaning.label.lower(), titles=_quoted(titles(meaning))
            )
    if custom := titles(Meaning.CUSTOM):
        yield tr("Kept in columns of their own, where they hold anything: {titles}.", titles=_quoted(custom))
    graded = [column for column in mapping.columns if column.meaning.is_rating and column.meaning is not Meaning.RESULT]
    said = ("", Stage.CURRENT)
    if moved := [c.title for c in graded if c.stage is Stage.CURRENT and entry_in("stages", c.title) not in said]:
        yield tr("Read as the current ratings, by which the register is ranked: {titles}.", titles=_quoted(moved))
    if graded and all(column.stage is not Stage.CURRENT for column in graded):
        yield tr("No ratings are current ones, so rank the register by another stage.")
    if unsaid := [c.title for c in graded if c.meaning is Meaning.RATING and not stated_order(c.title)]:
        yield tr(
            "Check that likelihood and severity are the right way round in {titles}. In 3C the letter is taken for "
            "the likelihood, and in 3 x 4 the first number.",
            titles=_quoted(unsaid),
        )


def _sum_up(reading: Reading) -> None:
    hazards = reading.hazards()
    if not reading.is_own:
        for hazard in hazards:
            without_repeats(hazard)
    ratings = Counter(rating for hazard in hazards for c in hazard.consequences for rating in c.ratings)
    for rating, count in ratings.items():
        for axis, value in zip(Axis, rating[2:], strict=True):
            if value:
                reading.written[axis][value] += count
    labels = {(code, label) for _, code, label in reading.axis_labels}
    counts = Counter(code for code, _ in labels)
    reading.labels = {code: label for code, label in labels if counts[code] == 1}
    parts = (
        plural(len(reading.nodes), "{n} node", "{n} nodes"),
        plural(len(hazards), "{n} hazard", "{n} hazards"),
        plural(sum(len(hazard.causes) for hazard in hazards), "{n} cause", "{n} causes"),
        plural(sum(len(hazard.consequences) for hazard in hazards), "{n} consequence", "{n} consequences"),
        plural(len({text for hazard in hazards for text in hazard.safeguards}), "{n} safeguard", "{n} safeguards"),
        plural(len({action for hazard in hazards for action in hazard.actions}), "{n} action", "{n} actions"),
    )
    reading.summary = plural(
        reading.source_rows, "Read {n} row: {parts}.", "Read {n} rows: {parts}.", parts=", ".join(parts)
    )
