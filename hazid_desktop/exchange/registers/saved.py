"""A mapping as JSON, by the titles of columns, so that it fits the next file of the same layout."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any, TypeVar

from hazid_desktop.exchange.registers.detect import detect, is_set_aside, name_score, remap
from hazid_desktop.exchange.registers.mapping import ColumnMapping, Mapping, Meaning, SheetMapping
from hazid_desktop.exchange.registers.own_export import is_key
from hazid_desktop.exchange.registers.vocabulary import words_of
from hazid_desktop.exchange.tables.book import Book
from hazid_desktop.exchange.tables.header import find_header
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.risk.records import Axis, Stage
from hazid_desktop.study.risk.written import Scale

E = TypeVar("E", bound=StrEnum)

_SEVERAL = {Meaning.CUSTOM, Meaning.CAUSE, Meaning.CONSEQUENCE, Meaning.SAFEGUARD, Meaning.ACTION, Meaning.REMARKS}


@dataclass(frozen=True)
class _Saved:
    columns: dict[str, ColumnMapping]
    """By `words_of` their titles."""
    headers: list[tuple[int, int]]
    skipped: set[str]
    scale: Scale | None


def mapping_to_json(mapping: Mapping) -> str:
    used = [sheet for sheet in mapping.sheets if sheet.is_used] or mapping.sheets[:1]
    columns: dict[str, object] = {}
    for sheet in used:
        for title, column in zip(_titles(sheet), sheet.columns, strict=True):
            rating = {"meaning": column.meaning, "stage": column.stage, "category": column.category}
            if column.title or column.meaning is not Meaning.CUSTOM:
                columns.setdefault(title, rating if column.meaning.is_rating else column.meaning)
    document: dict[str, object] = {
        "columns": columns,
        "headers": [
            {"row": top + 1, "rows": rows} for top, rows in sorted({(s.header_top, s.header_rows) for s in used})
        ],
        "skip_sheets": [sheet.name for sheet in mapping.sheets if sheet not in used],
    }
    if scale := mapping.scale:
        document["scale"] = {
            "classes": {axis: dict(codes) for axis, codes in scale.classes.items()},
            "build": {axis: list(values) for axis, values in scale.build.items()},
        }
    return json.dumps(document, ensure_ascii=False, indent=2) + "\n"


def mapping_from_json(text: str, book: Book) -> Mapping:
    saved = _parse(text)
    mapping = _applied(saved, book)
    present = {words_of(title) for sheet in mapping.sheets if sheet.is_used for title in _titles(sheet)}
    missing = [c.title for key, c in saved.columns.items() if key not in present and c.meaning is not Meaning.CUSTOM]
    if missing:
        titles = dict.fromkeys(t for sheet in mapping.sheets if sheet.is_used for t in _titles(sheet))
        message = tr("{path} has no column “{title}”. Correct the mapping.", path=book.path, title=missing[0])
        raise InputError(message + (tr(" Its columns are: {titles}.", titles="; ".join(titles)) if titles else ""))
    return mapping


def fits(text: str, book: Book) -> bool:
    """Whether the book has every column that the mapping names, and the mapping names most of the book's."""
    try:
        saved, mapping = _parse(text), mapping_from_json(text, book)
    except InputError:
        return False
    present = {words_of(title) for sheet in mapping.sheets if sheet.is_used for title in _titles(sheet)}
    return len(present & saved.columns.keys()) > 0.75 * len(present | saved.columns.keys())


def _titles(sheet: SheetMapping) -> list[str]:
    """The second column of a title is “Title #2”, and one without a title is “#1”."""
    seen: Counter[str] = Counter()
    titles = []
    for column in sheet.columns:
        seen[key := words_of(column.title)] += 1
        is_plain = column.title and (seen[key] == 1 or is_key(column.title))
        titles.append(column.title if is_plain else f"{column.title} #{seen[key]}".strip())
    return titles


def _applied(saved: _Saved, book: Book) -> Mapping:
    def named(sheet: SheetMapping) -> int:
        return sum(words_of(t) in saved.columns for t, c in zip(_titles(sheet), sheet.columns, strict=True) if c.title)

    def score(text: str) -> float:
        return 3.0 if words_of(text) in saved.columns else name_score(text)

    detected, sheets = detect(book).sheets, []
    for at, sheet in enumerate(book.sheets):
        found = find_header(sheet, score)
        places = [*saved.headers, (detected[at].header_top, detected[at].header_rows), *([found[:2]] if found else [])]
        sheets.append(max((remap(book, at, top, rows) for top, rows in places), key=named))
    wanted = [at for at, sheet in enumerate(sheets) if fold(sheet.name) not in saved.skipped]
    wanted = wanted if any(named(sheets[at]) for at in wanted) or not saved.columns else [*range(len(sheets))]
    most = max((named(sheets[at]) for at in wanted), default=0)
    alike = [at for at in wanted if most and named(sheets[at]) > 0.75 * most]
    used = [at for at in alike if not (book.sheets[at].is_hidden or is_set_aside(sheets[at].name))] or alike
    if known := [at for at in wanted if detected[at].is_used]:
        used = known + (used if most > 2 or not set(known) & set(used) else [])
    return Mapping(
        tuple(
            _renamed(sheet, saved) if at in used else replace(detected[at], is_used=False)
            for at, sheet in enumerate(sheets)
        ),
        saved.scale,
    )


def _renamed(sheet: SheetMapping, saved: _Saved) -> SheetMapping:
    """A detected meaning gives way to a named column that has it."""
    named = [saved.columns.get(words_of(title)) for title in _titles(sheet)]
    taken = {(c.meaning, c.stage, c.category) for c in named if c and c.meaning not in _SEVERAL}
    columns = [
        replace(given, title=c.title)
        if given
        else ColumnMapping(c.title)
        if (c.meaning, c.stage, c.category) in taken
        else c
        for c, given in zip(sheet.columns, named, strict=True)
    ]
    return replace(sheet, columns=tuple(columns))


def _parse(text: str) -> _Saved:
    try:
        document = json.loads(text.removeprefix("\ufeff"))
    except json.JSONDecodeError as error:
        message = tr("The mapping is not JSON: line {line}, column {column}.", line=error.lineno, column=error.colno)
        raise InputError(message) from None
    document = _object(document, tr("The mapping"), ("columns", "headers", "skip_sheets", "scale"))
    columns = {words_of(t): _column(t, value) for t, value in _object(document.get("columns", {}), "“columns”").items()}
    headers = []
    for header in _list(document.get("headers", []), "“headers”"):
        row, rows = _object(header, "“headers”", ("row", "rows")).get("row", 1), header.get("rows", 1)
        if not (isinstance(row, int) and isinstance(rows, int) and row > 0 and 0 < rows < 10):
            raise InputError(tr("In the mapping, a header's “row” counts from 1, and its “rows” is from 1 to 9."))
        headers.append((row - 1, rows))
    skipped = {fold(str(name)) for name in _list(document.get("skip_sheets", []), "“skip_sheets”")}
    return _Saved(columns, headers, skipped, None if document.get("scale") is None else _scale(document["scale"]))


def _column(title: str, value: Any) -> ColumnMapping:
    place = f"“{title}”"
    fields = _object({"meaning": value} if isinstance(value, str) else value, place, ("meaning", "stage", "category"))
    meaning, stage = (
        _choice(Meaning, fields.get("meaning", ""), place),
        _choice(Stage, fields.get("stage", "current"), place),
    )
    return ColumnMapping(title, meaning, stage, str(fields.get("category") or ""))


def _scale(value: Any) -> Scale:
    fields = _object(value, "“scale”", ("classes", "build"))
    classes, build = (_object(fields.get(key, {}), f"“{key}”", Axis) for key in ("classes", "build"))
    return Scale(
        {Axis(a): {k: str(code) for k, code in _object(codes, f"“{a}”").items()} for a, codes in classes.items()},
        {Axis(a): [str(code) for code in _list(codes, f"“{a}”")] for a, codes in build.items()},
    )


def _choice(kind: type[E], value: Any, place: str) -> E:
    try:
        return kind(fold(str(value)).replace("_", " "))
    except ValueError:
        message = tr(
            "In the mapping, {place} cannot be “{value}”. Use one of: {all}.",
            place=place,
            value=value,
            all=", ".join(kind),
        )
        raise InputError(message) from None


def _object(value: Any, place: str, keys: Iterable[str] = ()) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(tr("{place} must be a JSON object, in curly brackets.", place=place))
    if (allowed := list(keys)) and (unknown := [key for key in value if key not in allowed]):
        message = tr(
            "{place} cannot have the key “{key}”. Use: {all}.", place=place, key=unknown[0], all=", ".join(allowed)
        )
        raise InputError(message)
    return value


def _list(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(tr("{place} must be a JSON list, in square brackets.", place=place))
    return value
