"""Reads a table of units, guidewords and factors into a study."""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from hazid_desktop.engines.scenarios.factors import Factors, factors
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.columns import Field, Table, pasted_table, read_table
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, folded_labels, in_any_language, tr, tr_as
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.scenarios import edits
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword

_UNSTATED = Conventions()
_FACTORS = ("frequency_factor", "severity_factor")
_IS_ROUTINE = dict.fromkeys(("routine", "定常", "regulär", "normal"), True) | dict.fromkeys(
    ("non-routine", "非定常", "nicht routine", "irregulär", "außergewöhnlich"), False
)
_GROUP_WORDS = {
    Group.NON_ROUTINE: ("non-routine", "nonroutine", "non routine", "非定常"),
    Group.ROUTE: ("route", "輸送ルート", "ルート", "経路", "strecke"),
    Group.INTERNAL: ("internal", "内部事象", "内部", "intern"),
    Group.EXTERNAL: ("external", "外部事象", "外部", "extern"),
}


class Imported(NamedTuple):
    units: int
    """In the table."""
    added: int
    updated: int
    """Guidewords that the study had already."""
    notes: list[str]


@dataclass
class _UnitRows:
    name: str
    first: int
    stated: dict[str, tuple[Any, int]] = field(default_factory=dict)
    """What its rows say of the whole unit, by column, with the first row that says so."""
    guidewords: dict[str, int] = field(default_factory=dict)
    """Their rows, by folded name."""

    def value(self, key: str) -> Any:
        return self.stated.get(key, (None, 0))[0]


def fields() -> list[Field]:
    return [
        Field("kind", tr("Kind"), ("type", "種別", "区分", "種類", "Art", "Typ"), False),
        Field("group", tr("Group"), ("グループ", "分類", "Gruppe"), False),
        Field("unit", tr_as("of guidewords", "Unit"), ("unit name", "ユニット", "Einheit")),
        Field("guideword", tr("Guideword"), ("guidewords", "ガイドワード", "Leitwort")),
        Field(
            "frequency_factor",
            tr("Frequency factor"),
            ("likelihood factor", "発生確率変動係数", "頻度係数", "Häufigkeitsfaktor", "C"),
            False,
        ),
        Field(
            "severity_factor",
            tr("Severity factor"),
            ("consequence factor", "影響度変動係数", "影響度係数", "Schwerefaktor", "D"),
            False,
        ),
        Field("controllable", tr("Controllable"), ("対策可能", "制御可能", "beeinflussbar", "steuerbar"), False),
        Field("accidents", tr("Accidents"), ("accident count", "事故件数", "Unfälle"), False),
        Field("exposure", tr("Exposure"), ("暴露量", "曝露量", "Exposition"), False),
        Field("deaths", tr("Deaths"), ("fatalities", "死者数", "死者", "Tote"), False),
        Field("serious_injuries", tr("Serious injuries"), ("重傷者数", "重傷", "Schwerverletzte"), False),
        Field("slight_injuries", tr("Slight injuries"), ("軽傷者数", "軽傷", "Leichtverletzte"), False),
        Field("stand_in", tr("Stand-in"), ("仮の値", "仮値", "Platzhalter"), False),
        Field("never_with", tr("Never with"), ("excludes", "両立しない", "nie mit"), False),
        Field("source", tr("Source"), ("reference", "出典", "Quelle"), False),
    ]


def read_factors(path: Path, conventions: Conventions = _UNSTATED, progress: Progress | None = None) -> Table:
    return read_table(path, fields(), conventions, progress)


def pasted_factors(text: str, conventions: Conventions = _UNSTATED) -> Table:
    return pasted_table(text, fields(), conventions)


def add_factors(edit: Edit, table: Table) -> Imported:
    """Units and guidewords of the same name are updated, in the columns that the table has. Nothing is deleted.

    After an `InputError` the edit must be rolled back.
    """
    names = [" ".join(name.split()) for name in table.texts("guideword")]
    units, values = _units(table, names), _values(table)
    known = {fold(unit.name): unit for unit in edit.study.each(Unit)}
    groups = {key: _group(table, rows, known.get(key)) for key, rows in units.items()}
    for key, rows in units.items():
        had = _guidewords_of(edit, known.get(key))
        for name, at in rows.guidewords.items():
            _check_factors(table, at, values[at], had.get(name, UnitGuideword()))
    table.check()
    added, present, read = 0, factors(edit.study), {}
    for key, rows in units.items():
        unit = edits.regroup_unit(edit, known.get(key) or edits.add_unit(edit, rows.name), groups[key] or Group.ROUTE)
        if rows.value("controllable") is not None:
            edits.set_controllable(edit, unit, rows.value("controllable"))
        had = _guidewords_of(edit, unit)
        for name, at in rows.guidewords.items():
            added += name not in had
            word = had.get(name) or edits.add_guideword(edit, unit, names[at])
            read[at] = edit.update(word, **_changed(values[at], present.get(word.id)))
    _add_exclusions(edit, table, read)
    notes = list(table.notes)
    if ungrouped := ", ".join(rows.name for key, rows in units.items() if groups[key] is None):
        notes.append(tr("These units have no group, and were put under Route: {names}.", names=ungrouped))
    return Imported(len(units), added, len(table) - added, notes)


def _changed(values: dict[str, Any], present: Factors | None) -> dict[str, Any]:
    """An expression, or a factor derived from statistics, is kept where the table gives the value that it has."""
    now = dict(zip(_FACTORS, (present.frequency, present.severity), strict=True)) if present else {}
    return {
        key: value
        for key, value in values.items()
        if not (key in now and value and math.isclose(float(value), now[key], rel_tol=1e-13))
    }


def _add_exclusions(edit: Edit, table: Table, read: dict[int, UnitGuideword]) -> None:
    """A cell names a guideword on each line."""
    for at, text in enumerate(table.texts("never_with")):
        for name in filter(str.strip, text.split("\n")):
            try:
                pair = {read[at].id, edits.routine_guideword_named(edit.study, name).id}
                if not any({other.first_id, other.second_id} == pair for other in edit.study.each(Exclusion)):
                    edits.add_exclusion(edit, edits.full_name(edit.study, read[at]), name)
            except InputError as error:
                table.fault(at, "never_with", str(error))
    table.check()


def _guidewords_of(edit: Edit, unit: Unit | None) -> dict[str, UnitGuideword]:
    return {fold(word.name): word for word in edit.study.children(unit, UnitGuideword)} if unit else {}


def _units(table: Table, names: list[str]) -> dict[str, _UnitRows]:
    """A blank unit is the one above, but only in a sheet that never names a unit on two rows running."""
    written = [fold(name) for name in table.texts("unit")]
    if not any(name and name == above for above, name in pairwise(written)):
        table.fill_down("unit")
    if all(not kind or unit for kind, unit in zip(table.texts("kind"), written, strict=True)):
        _fill_between_units(table, "kind", written)
    groups = {word: group for group, words in _GROUP_WORDS.items() for word in (*words, *folded_labels(group))}
    said: dict[str, list[Any]] = {
        "kind": table.choices(
            "kind", _IS_ROUTINE | dict.fromkeys(in_any_language("Routine"), True), tr("routine or non-routine")
        ),
        "group": table.choices("group", groups, tr("route, internal, external or non-routine")),
        "controllable": table.flags("controllable"),
    }
    units: dict[str, _UnitRows] = {}
    for at, unit_name in enumerate(table.texts("unit")):
        if not unit_name:
            table.fault(at, "unit", tr("The unit is blank. Name the unit that this guideword belongs to."))
            continue
        rows = units.setdefault(fold(unit_name), _UnitRows(unit_name, at))
        for key, values in said.items():
            if values[at] is not None and rows.stated.setdefault(key, (values[at], at))[0] != values[at]:
                message = tr(
                    "This contradicts row {row}. Give the same for every guideword of “{unit}”.",
                    row=table.row_numbers[rows.stated[key][1]],
                    unit=excerpt(rows.name),
                )
                table.fault(at, key, message)
        if not names[at]:
            message = tr("Unit “{unit}” has no guideword here. Name one, or delete the row.", unit=excerpt(rows.name))
            table.fault(at, "guideword", message)
        elif (first := rows.guidewords.setdefault(fold(names[at]), at)) != at:
            message = tr(
                "“{name}” repeats row {row}. Rename or delete one of them.",
                name=excerpt(names[at]),
                row=table.row_numbers[first],
            )
            table.fault(at, "guideword", message)
    return units


def _fill_between_units(table: Table, key: str, units: list[str]) -> None:
    """A blank holds from one unit to the next only where no unit has it on two rows, as in a sheet of merged cells."""
    texts = table.texts(key)
    if not any(texts[at] and texts[at - 1] and units[at] == units[at - 1] for at in range(1, len(texts))):
        table.fill_down(key)


def _group(table: Table, rows: _UnitRows, existing: Unit | None) -> Group | None:
    """From the table, else from the study, else from the unit's name. None for a routine unit of no known group."""
    is_routine = rows.value("kind")
    group: Group | None = rows.value("group")
    name = fold(rows.name)
    named = (group for group, words in _GROUP_WORDS.items() if name.startswith(words))
    if group is None and is_routine is False:
        group = Group.NON_ROUTINE
    elif group is None:
        guesses = [*([existing.group] if existing else []), *named]
        group = next((guess for guess in guesses if not (is_routine and guess is Group.NON_ROUTINE)), None)
        if group is None and is_routine is None and (table.has("kind") or table.has("group")):
            message = tr("Nothing says whether “{unit}” is routine. Fill this in.", unit=excerpt(rows.name))
            table.fault(rows.first, "kind" if table.has("kind") else "group", message)
    elif is_routine is (group is Group.NON_ROUTINE):
        message = tr("The group contradicts the kind of “{unit}”. Correct one of them.", unit=excerpt(rows.name))
        table.fault(rows.stated["group"][1], "group", message)
    if group is Group.NON_ROUTINE and rows.value("controllable"):
        message = tr("“{unit}” is non-routine, so it cannot be controllable. Write no.", unit=excerpt(rows.name))
        table.fault(rows.stated["controllable"][1], "controllable", message)
    return group


def _values(table: Table) -> list[dict[str, Any]]:
    """For each row, the fields of its guideword that the table has columns for."""
    columns: dict[str, list[Any]] = {key: table.numbers(key, least=0) for key in edits.STATISTICS}
    columns |= {key: [*map(exact_number, table.numbers(key, least=0))] for key in _FACTORS}
    columns |= {"stand_in": [*map(bool, table.flags("stand_in"))], "source": table.texts("source")}
    for at, exposure in enumerate(columns["exposure"]):
        if exposure == 0:
            table.fault(at, "exposure", tr("An exposure must be above 0. Leave it blank if it is not known."))
    return [{key: values[at] for key, values in columns.items() if table.has(key)} for at in range(len(table))]


def _check_factors(table: Table, at: int, given: dict[str, Any], had: UnitGuideword) -> None:
    """A factor may be blank where the statistics give it."""

    def has(key: str) -> bool:
        if key in given:
            return bool(text_of(table.cells[key][at]))
        return getattr(had, key) not in (None, "")

    if not has("frequency_factor") and not (has("accidents") and has("exposure")):
        message = tr("The frequency factor is missing. Give it, or the accidents and the exposure.")
        table.fault(at, "frequency_factor", message)
    if not has("severity_factor") and not (has("accidents") and any(map(has, edits.STATISTICS[2:]))):
        message = tr("The severity factor is missing. Give it, or the accidents and their casualties.")
        table.fault(at, "severity_factor", message)
