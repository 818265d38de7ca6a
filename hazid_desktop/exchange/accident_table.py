"""Reads a table of accident records in Japanese or English, and supplies the bundled word rules."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from hazid_desktop.exchange.accident_units import FLOW, LENGTH, Measure, above_zero, split_amount
from hazid_desktop.exchange.bundled import read_resource
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Conventions, Sheet
from hazid_desktop.exchange.tables.columns import Table, cut_table
from hazid_desktop.exchange.tables.grid import squared
from hazid_desktop.exchange.tables.header import Header, find_header
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.exchange.tables.values import read_numbers
from hazid_desktop.study.accidents import edits
from hazid_desktop.study.accidents.records import Accident, AccidentBasis, Effect, Size, WordRule
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr

_NAMES = {
    "reference": "id accidentid recordid reference ref 事故番号 事故コード 整理番号 管理番号 コード 番号 no number",
    "day": "date accidentdate 事故発生日 発生日 発生年月日 発生日時 年月日 日付 year 発生年",
    "substance": "substance substancename chemical fluid 物質名 物質 ガス名 material gas",
    "equipment": "equipment component 漏えい部位 漏洩部位 漏えい箇所 漏洩箇所 部位 機器 機器名 part 設備 設備区分",
    "description": "description accidentdescription summary narrative 事故概要 事故の概要 概要 事故内容 内容",
    "hole": "holediameter holesize holedia hole 漏えい孔径 漏洩孔径 孔径 穴径 開口径 漏えい口径",
    "bore": "bore borediameter pipebore innerdiameter insidediameter pipediameter 内径 配管内径 口径 配管径 管径",
    "flow": "flowrate flow leakrate releaserate massflow massflowrate 漏えい流量 漏洩流量 流量 漏えい速度 漏洩速度",
}
"""By field of `Accident`, the surest first."""
_KNOWN = {name: (key, doubt) for key, names in _NAMES.items() for doubt, name in enumerate(names.split())}
_MEASURES = {"hole": LENGTH, "bore": LENGTH, "flow": FLOW}
_TEXTS = ("reference", "day", "substance", "equipment", "description")
_READ = (*_TEXTS, "other", *_MEASURES)
_BRACKETS = re.compile(r"(.*?)[(\[【〔](.*)[)\]】〕]\W*")


class Reading(NamedTuple):
    accidents: list[Accident]
    notes: list[str]


class _Column(NamedTuple):
    key: str
    doubt: int
    unit: str


def read_accidents(path: Path, conventions: Conventions, progress: Progress | None = None) -> Reading:
    book = read_book(path, conventions, progress)
    return _read(str(path), book.sheets, conventions, list(book.notes))


def pasted_accidents(text: str, conventions: Conventions) -> Reading:
    return _read(tr("The pasted table"), [Sheet("", squared([[*row] for row in read_copied(text)]))], conventions, [])


def names_columns(row: Sequence[str]) -> bool:
    keys = {found.key for text in row if (found := _meaning(text))}
    return len(keys) > 1 and "description" in keys


def _meaning(title: str) -> _Column | None:
    """A unit stands in brackets, or else is a known one at the end, as in `hole_mm`."""
    text = fold(title)
    splits = [(text, "")]
    if bracketed := _BRACKETS.fullmatch(text):
        splits.insert(0, (bracketed[1], bracketed[2]))
    for at in range(max(len(text) - 14, 1), len(text)):
        unit = text[at:].replace("_", "/")
        if LENGTH.factor(unit) or FLOW.factor(unit):
            splits.append((text[:at].removesuffix(" in "), unit))
    for name, unit in splits:
        if found := _KNOWN.get("".join(filter(str.isalnum, name))):
            return _Column(*found, unit)
    return None


def _columns(header: Header) -> dict[int, _Column]:
    titles = enumerate(zip(header.groups, header.names, strict=True))
    return {at: found for at, (group, name) in titles if (found := _meaning(f"{group} {name}") or _meaning(name))}


def _read(source: str, sheets: Sequence[Sheet], conventions: Conventions, notes: list[str]) -> Reading:
    headers = ((sheet, find_header(sheet, lambda text: float(_meaning(text) is not None))) for sheet in sheets)
    fitting = [(s, h) for s, h in headers if h and any(one.key == "description" for one in _columns(h).values())]
    if not fitting:
        raise InputError(tr("{source} has no column “Description” or “事故概要”. Give one that name.", source=source))
    sheet, header = max(fitting, key=lambda fit: (not fit[0].is_hidden, len(_columns(fit[1]))))
    for other in (other for other, _ in fitting if other is not sheet):
        notes.append(tr("Sheet “{sheet}” looks like accident records too, and was not read.", sheet=other.name))
    if len(sheets) > 1:
        source = tr("{path}, sheet “{sheet}”", path=source, sheet=sheet.name)
    table, units = _table(source, sheet, header, conventions)
    fields: dict[str, Sequence[Any]] = {key: table.texts(key) for key in _TEXTS}
    fields |= {key: _amounts(table, key, measure, units.get(key, "")) for key, measure in _MEASURES.items()}
    others = [(table.titles[key], table.texts(key)) for key in table.titles if key not in _NAMES]
    if others := [(" ".join(title.replace(":", " ").split()), texts) for title, texts in others if any(texts)]:
        names = ", ".join(f"“{excerpt(title)}”" for title, _ in others)
        notes.append(tr("These columns are kept and searched as other text: {names}.", names=names))
    fields["other"] = [
        "\n".join(f"{title}: {line}" for title, texts in others for line in texts[at].splitlines())
        for at in range(len(table))
    ]
    first: dict[str, int] = {}
    for at, reference in enumerate(fields["reference"]):
        if reference and (earlier := first.setdefault(fold(reference), at)) != at:
            message = tr("Row {row} has this ID too. Give each accident its own.", row=table.row_numbers[earlier])
            table.fault(at, "reference", message)
    table.check()
    accidents = [Accident(**dict(zip(fields, row, strict=True))) for row in zip(*fields.values(), strict=True)]
    has_text = [any((one.substance, one.equipment, one.description, one.other)) for one in accidents]
    if bare := [str(row) for row, is_record in zip(table.row_numbers, has_text, strict=True) if not is_record]:
        notes.append(tr("These rows say nothing of an accident, and were left out: {rows}.", rows=", ".join(bare)))
    return Reading(list(compress(accidents, has_text)), notes)


def _table(source: str, sheet: Sheet, header: Header, conventions: Conventions) -> tuple[Table, dict[str, str]]:
    """With every column, where `read_table` keeps only those that it knows; and the units in their names."""
    meanings, keys = _columns(header), {at: str(at) for at in range(len(header.names))}
    for key in {one.key for one in meanings.values()}:
        least = min(one.doubt for one in meanings.values() if one.key == key)
        places = [at for at, one in meanings.items() if (one.key, one.doubt) == (key, least)]
        if len(places) > 1:
            fields = {"letters": ", ".join(map(xl_col_to_name, places)), "name": header.names[places[0]]}
            raise InputError(f"{source}: " + tr("Columns {letters} could each be “{name}”. Keep one.", **fields))
        keys[places[0]] = key
    table = cut_table(source, sheet, header, {key: at for at, key in keys.items()}, conventions)
    table.titles = {key: header.names[at] or xl_col_to_name(at) for at, key in keys.items()}
    return table, {keys[at]: one.unit for at, one in meanings.items()}


def _amounts(table: Table, key: str, measure: Measure, unit: str) -> list[float | None]:
    texts, factor = table.texts(key), measure.factor(unit)
    if unit and factor is None and any(texts):
        message = tr(
            "{source}, column “{column}”: its unit is not understood. Convert it to one of: {units}.",
            source=table.source,
            column=excerpt(table.titles[key]),
            units=measure.usual,
        )
        raise InputError(message)
    parts = []
    for at, text in enumerate(texts):
        try:
            parts.append(split_amount(text, measure, factor))
        except InputError as error:
            parts.append(("", 1.0))
            table.fault(at, key, str(error))
    # A spreadsheet's own number goes as it is, since as text 1.234 could be read in two ways.
    cells = [
        number if isinstance(cell, str) or not number else cell
        for cell, (number, _) in zip(table.cells.get(key, texts), parts, strict=True)
    ]
    values = read_numbers(cells, table.conventions, lambda at: table.place(at, key))
    for at, (number, scale) in enumerate(parts):
        try:
            values[at] = above_zero(values[at], texts[at], scale) if number else None
        except InputError as error:
            table.fault(at, key, str(error))
    return values


def add_records(edit: Edit, accidents: Sequence[Accident]) -> tuple[int, int]:
    """Gives how many were added and how many were there already, so that a second import counts nothing twice.

    A record with a known ID takes the table's values, and keeps its ratings and overrides.
    """
    start_accidents(edit)
    before = edit.study.all(Accident)
    known = {fold(one.reference): one for one in before if one.reference}
    unnamed = Counter(_content(one) for one in before if not one.reference)
    position, added = edit.position(before), 0
    for accident in accidents:
        if same := known.get(fold(accident.reference)):
            edit.update(same, **dict(zip(_READ, _content(accident), strict=True)))
        elif unnamed and unnamed[_content(accident)] > 0:
            unnamed[_content(accident)] -= 1
        else:
            edit.add(replace(accident, position=position + added))
            added += 1
    return added, len(accidents) - added


def _content(accident: Accident) -> tuple[object, ...]:
    return tuple(getattr(accident, name) for name in _READ)


def start_accidents(edit: Edit) -> None:
    """The first record brings the bundled rules, unless the study has rules already."""
    if not edit.study.count(AccidentBasis):
        edits.update_basis(edit)
        if not edit.study.count(WordRule):
            add_usual_rules(edit)


def add_usual_rules(edit: Edit) -> None:
    """Those that the study lacks."""
    data, study = read_resource("accidents", "word-rules"), edit.study
    present = {rule.words for rule in study.each(WordRule)}

    def add(effect: Effect, lists: Sequence[str], **target: object) -> None:
        for words in (words for words in lists if words not in present):
            edits.add_rule(edit, None, effect=effect, words=words, source=tr("Model-written"), **target)

    add(Effect.KEEP, data["keep"])
    add(Effect.DROP, data["drop"])
    for name, lists in data["component"].items():
        component = edits.component_named(study, name) or edits.add_component(edit, name=name)
        add(Effect.COMPONENT, lists, component_id=component.id)
    for size, lists in data["size"].items():
        add(Effect.SIZE, lists, size=Size(size))
    add(Effect.IGNORE, data["ignore"])
