"""What every edit keeps true, checked again when a file is opened, because other programs can change one."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from operator import attrgetter

import networkx as nx

from hazid_desktop.study.accidents import integrity as accidents
from hazid_desktop.study.bow_ties import integrity as bow_ties
from hazid_desktop.study.cases import integrity as cases
from hazid_desktop.study.casualties import integrity as casualties
from hazid_desktop.study.drawings import integrity as drawings
from hazid_desktop.study.edit import Step
from hazid_desktop.study.event_trees.records import Branch, EndState, EventTree, Heading, Outcome
from hazid_desktop.study.experts import integrity as experts
from hazid_desktop.study.fault_trees.graph import fault_graph, inputs_of
from hazid_desktop.study.fault_trees.records import Event, Input
from hazid_desktop.study.fleets import integrity as fleets
from hazid_desktop.study.functions import integrity as functions
from hazid_desktop.study.holes import integrity as holes
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks import integrity as leaks
from hazid_desktop.study.meetings import integrity as meetings
from hazid_desktop.study.optimisation import integrity as optimisation
from hazid_desktop.study.options import integrity as options
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts import integrity as parts
from hazid_desktop.study.rates import integrity as rates
from hazid_desktop.study.record import Record, field_names, per_kind, references
from hazid_desktop.study.revisions import integrity as revisions
from hazid_desktop.study.risk.edits import COLOUR
from hazid_desktop.study.risk.records import Axis, Category, Level, Matrix, MatrixCell, Rank, Rating
from hazid_desktop.study.scenarios.edits import STATISTICS
from hazid_desktop.study.scenarios.records import Exclusion, Group, ScenarioBasis, Unit, UnitGuideword
from hazid_desktop.study.societal import integrity as societal
from hazid_desktop.study.study import Study
from hazid_desktop.study.system import integrity as system
from hazid_desktop.study.uncertainty import integrity as uncertainty
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.records import CustomValue

_MOST_WHOLE = 10**12
"""Far above any id, count or seed, and so far below what SQLite holds that counting on from it cannot overflow."""
_HALF_CHARACTER = re.compile(r"[\ud800-\udfff]")
_UNIQUE: dict[type[Record], tuple[str, ...]] = {
    Rating: ("consequence_id", "category_id", "stage"),
    MatrixCell: ("likelihood_id", "severity_id"),
    CustomValue: ("hazard_id", "column_id"),
    Input: ("gate_id", "event_id"),
}
_NAMED: dict[type[Record], tuple[str, ...]] = {
    Parameter: ("name",),
    EventTree: ("name",),
    Heading: ("tree_id", "name"),
    Outcome: ("heading_id", "name"),
    EndState: ("name",),
    Event: ("name",),
}
"""Expressions and copied branches find these by name."""


def first_fault(study: Study) -> str | None:
    """Says what is wrong with the study's structure, if anything is. Each check rests on those before it."""
    areas = (
        societal.faults,
        casualties.faults,
        options.faults,
        functions.faults,
        fleets.faults,
        optimisation.faults,
        cases.faults,
        uncertainty.faults,
        experts.faults,
        rates.faults,
        accidents.faults,
        leaks.faults,
        parts.faults,
        holes.faults,
        bow_ties.faults,
        system.faults,
        meetings.faults,
        drawings.faults,
        revisions.faults,
    )
    basics = (_whole_numbers, _references, _uniqueness, _set_up, _axes, _event_trees, _fault_trees, _scenarios)
    for check in (*basics, *areas):
        for fault in check(study):
            return fault
    return None


def step_fault(study: Study, step: Step) -> str | None:
    """Why the file could not be written or opened again after `step`. It reads only the step and small tables."""
    for _, record in step.changes:
        if record is None:
            continue
        for name in field_names(type(record)):
            value = getattr(record, name)
            if isinstance(value, float) and not math.isfinite(value):
                return _row(record, tr("holds a number that is out of range"))
            if isinstance(value, int) and abs(value) > _MOST_WHOLE:
                return _row(record, tr("holds a number that is out of range"))
            if isinstance(value, str) and _HALF_CHARACTER.search(value):
                return _row(record, tr("holds half a character"))
    return next(_set_up(study), None) or next(_repeats(study, _NAMED), None)


def _row(record: Record, fault: str) -> str:
    return tr("row {id} of table {table} {fault}", id=record.id, table=record.table, fault=fault)


@per_kind
def _whole_fields(kind: type[Record]) -> list[str]:
    referring = {reference.field for reference in references(kind)}
    return [field.name for field in fields(kind) if field.type in (int, int | None) and field.name not in referring]


def _whole_numbers(study: Study) -> Iterator[str]:
    for kind in KINDS:
        for read in map(attrgetter, _whole_fields(kind)):
            if max(map(abs, filter(None, map(read, study.each(kind)))), default=0) > _MOST_WHOLE:
                record = max(study.each(kind), key=lambda record: abs(read(record) or 0))
                yield _row(record, tr("holds a number that is out of range"))
    if study.last_id > _MOST_WHOLE:
        yield tr("column {column} of table {table} holds a value that it cannot", column="last_id", table="file")


def _references(study: Study) -> Iterator[str]:
    ids = {kind.table: {None, *map(attrgetter("id"), study.each(kind))} for kind in KINDS}
    if len(set().union(*ids.values())) - 1 != sum(map(study.count, KINDS)):
        yield tr("two tables use the same id")
    if any(key is not None and key < 1 for keys in ids.values() for key in keys):
        yield tr("a row has an id below 1")
    for kind in KINDS:
        for reference in references(kind):
            read, known = attrgetter(reference.field), ids[reference.target]
            if not known.issuperset(map(read, study.each(kind))):
                record = next(record for record in study.each(kind) if read(record) not in known)
                yield _row(record, tr("refers to a missing row of {table}", table=reference.target))


def _uniqueness(study: Study) -> Iterator[str]:
    return _repeats(study, _UNIQUE | _NAMED)


def _repeats(study: Study, keys: dict[type[Record], tuple[str, ...]]) -> Iterator[str]:
    for kind, names in keys.items():
        if len(set(map(attrgetter(*names), study.each(kind)))) != study.count(kind):
            yield tr("two rows of table {table} have the same {fields}", table=kind.table, fields=", ".join(names))


def _set_up(study: Study) -> Iterator[str]:
    for kind in (StudyInfo, Matrix):
        if study.count(kind) != 1:
            yield tr("table {table} must have exactly one row", table=kind.table)
    if not 1 <= study.only(StudyInfo).digits <= 15:
        yield _row(study.only(StudyInfo), tr("asks for an impossible number of digits"))
    if {level.axis for level in study.each(Level)} != set(Axis) or not study.count(Category):
        yield tr("the risk matrix lacks its classes or categories")
    yield from (_row(rank, tr("has no colour")) for rank in study.each(Rank) if not COLOUR.fullmatch(rank.colour))
    columns = study.all(Column)
    counts = Counter(column.content for column in columns)
    single = set(Content) - {Content.RATING, Content.CUSTOM}
    if any(counts[content] != 1 for content in single) or all(column.hidden for column in columns):
        yield tr("the worksheet lacks one of its columns, or has one twice")
    for column in columns:
        rated = column.content is Content.RATING
        if rated != bool(column.stage) or rated != bool(column.category_id) or not 0 < column.width < 10_000:
            yield _row(column, tr("is not a whole column"))


def _axes(study: Study) -> Iterator[str]:
    for axis in Axis:
        read, allowed = attrgetter(f"{axis}_id"), {None, *(level.id for level in study.where(Level, "axis", axis))}
        for kind in (MatrixCell, Rating):
            if not allowed.issuperset(map(read, study.each(kind))):
                yield tr("table {table} has a class on the wrong side of the matrix", table=kind.table)


def _event_trees(study: Study) -> Iterator[str]:
    for tree in study.each(EventTree):
        columns: dict[int | None, int] = {None: -1}
        for column, heading in enumerate(study.children(tree, Heading)):
            columns.update((outcome.id, column) for outcome in study.children(heading, Outcome))
        branches = {branch.id: branch for branch in study.children(tree, Branch)}
        if sum(branch.parent_id is None for branch in branches.values()) != 1:
            yield _row(tree, tr("must have exactly one trunk"))
        for branch in branches.values():
            if branch.outcome_id not in columns or (branch.parent_id is None) != (branch.outcome_id is None):
                yield _row(branch, tr("has no outcome of its own tree"))
            if branch.parent_id is not None and branch.parent_id not in branches:
                yield _row(branch, tr("grows from another tree"))
        for branch in branches.values():
            fork = [child.outcome_id for child in study.children(branch, Branch)]
            places = {columns.get(outcome_id, -1) for outcome_id in fork}
            if bool(fork) + bool(branch.end_state_id) + bool(branch.transfer_id) > 1:
                yield _row(branch, tr("goes on in two ways"))
            if fork and (len(places) > 1 or len(set(fork)) < len(fork) or min(places) <= columns[branch.outcome_id]):
                yield _row(branch, tr("does not fork into different outcomes of one later heading"))


def _fault_trees(study: Study) -> Iterator[str]:
    for event in study.each(Event):
        most = event.kind.most_inputs
        if most is not None and len(inputs_of(study, event)) > most:
            yield _row(event, tr("has more inputs than its kind takes"))
        if (event.kind.is_gate and event.tree_id is None) or event.least < 1:
            yield _row(event, tr("is not a whole gate"))
    if not nx.is_directed_acyclic_graph(fault_graph(study)):
        yield tr("its gates form a cycle")


def _scenarios(study: Study) -> Iterator[str]:
    if not bool(study.count(Unit)) <= study.count(ScenarioBasis) <= 1:
        yield tr("table {table} must have exactly one row", table=ScenarioBasis.table)
    if len({fold(unit.name) for unit in study.each(Unit)}) != study.count(Unit):
        yield tr("two rows of table {table} have the same {fields}", table=Unit.table, fields="name")
    if len({(word.unit_id, fold(word.name)) for word in study.each(UnitGuideword)}) != study.count(UnitGuideword):
        yield tr("two rows of table {table} have the same {fields}", table=UnitGuideword.table, fields="unit_id, name")
    non_routine = {unit.id for unit in study.where(Unit, "group", Group.NON_ROUTINE)}
    for unit in study.each(Unit):
        if unit.is_controllable and unit.id in non_routine:
            yield _row(unit, tr("is both non-routine and controllable"))
    for guideword in study.each(UnitGuideword):
        if guideword.exposure == 0 or any((getattr(guideword, field) or 0) < 0 for field in STATISTICS):
            yield _row(guideword, tr("holds a number that is out of range"))
    pairs = set()
    for exclusion in study.all(Exclusion):
        pair = [key for key in (exclusion.first_id, exclusion.second_id) if key is not None]
        units = {study.get(UnitGuideword, key).unit_id for key in pair}
        if len(units - non_routine) < len(pair):
            yield _row(exclusion, tr("does not pair guidewords of two routine units"))
        if len(pair) == 2 and frozenset(pair) in pairs:
            yield _row(exclusion, tr("repeats another"))
        pairs.add(frozenset(pair))
