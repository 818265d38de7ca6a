"""Study files that a disk or another program has altered."""

import json
import sqlite3
from contextlib import closing, suppress
from functools import cache

from hazid_desktop.engines.checks import problems
from hazid_desktop.exchange.examples import example_names
from hazid_desktop.exchange.export import export
from hazid_desktop.store.document import Document
from hazid_desktop.store.file import StudyFile, read_study
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.kinds import KINDS
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.record import references
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Hazard, Node
from tests.fuzz.mutations import altered_bytes, altered_text, odd_text
from tests.fuzz.seeds import filled_example

_WHOLE = (0, -1, 1, 2, 7, 1000, 10**9, 2**31, 2**63 - 1, -(2**63))
_REAL = (0.0, -1.0, 0.5, 1.0, 1e9, 1e18, 1e300, 1.7e308, -1.7e308, 1e-300, 5e-324)
_TARGETS = {(kind.table, reference.field): reference.target for kind in KINDS for reference in references(kind)}
_files = {}


@cache
def _holders():
    """The examples that have rows in each table, so that a small table is altered as often as a large one."""
    found = {kind.table: [name for name in example_names() if filled_example(name).count(kind)] for kind in KINDS}
    return {table: names for table, names in found.items() if names} | {"file": example_names()}


def altered_study(rng, folder, tell, changes):
    """Keeps those of several changes with which the file still opens, so that most cases get beyond opening."""
    name, path = rng.choice(_holders()[table := rng.choice(list(_holders()))]), folder / "study.hazid"
    if name not in _files:
        StudyFile.create(path, filled_example(name))
        _files[name] = path.read_bytes()
    path.write_bytes(good := _files[name])
    if changes == 1 and rng.random() < 0.3:
        tell((name, "bytes"))
        path.write_bytes(altered_bytes(rng, good))
        return path
    kept = [name]
    for left in reversed(range(changes)):
        with closing(sqlite3.connect(path, isolation_level=None)) as db:
            db.execute("PRAGMA synchronous = OFF")
            kept.append(_alter(rng, db, table))
        tell(kept)
        if changes > 1:
            try:
                read_study(path)
                good = path.read_bytes()
            except InputError:
                path.write_bytes(good)
                kept.pop()
        if left:
            table = rng.choice([table for table, names in _holders().items() if name in names])
    tell(kept)
    return path


def _alter(rng, db, table):
    rows = db.execute(f'SELECT rowid, * FROM "{table}"').fetchall()
    if not rows:
        return ""
    key, *row = rng.choice(rows)
    where = f"rowid = {key}" if rng.random() < 0.8 else "true"
    columns = db.execute("SELECT name, type FROM pragma_table_info(?)", [table]).fetchall()
    if (chance := rng.random()) < 0.12:
        db.execute(f'DELETE FROM "{table}" WHERE {where}')
        return f"{table}: deleted where {where}"
    if chance < 0.2:
        db.execute(f'INSERT INTO "{table}" VALUES ({", ".join("?" * len(row))})', [rng.randint(10**5, 10**6), *row[1:]])
        return f"{table}: row {key} twice"
    weights = [0.3 if name in ("id", "position") else 1 if kind == "TEXT" else 3 for name, kind in columns]
    (at,) = rng.choices(range(len(columns)), weights)
    name, kind = columns[at]
    if target := _TARGETS.get((table, name)):
        value = rng.choice([*(key for (key,) in db.execute(f'SELECT id FROM "{target}"')), None])
    elif kind == "TEXT":
        value = _other_text(rng, row[at] or "", rng.choice(rows)[at + 1])
    else:
        value = rng.choice(_WHOLE if kind == "INTEGER" else _REAL)
    value = None if rng.random() < 0.08 else value
    with suppress(sqlite3.IntegrityError):
        db.execute(f'UPDATE "{table}" SET "{name}" = ? WHERE {where}', [value])
    return f"{table}.{name} = {repr(value)[:40]} where {where}"


def _other_text(rng, text, like):
    with suppress(ValueError, IndexError):
        if isinstance(block := json.loads(text), list) and rng.random() < 0.7:
            holder = inner if isinstance(inner := rng.choice(block), list) else block
            holder[rng.randrange(len(holder))] = rng.choice((odd_text(rng), odd_text(rng), None, 1, []))
            return json.dumps(block)
    return rng.choice(("", like, odd_text(rng), odd_text(rng), altered_text(rng, text)))


def opened(rng, folder, tell):
    path = altered_study(rng, folder, tell, rng.choice((1, 1, 8)))
    with closing(Document.open(path)) as document:
        problems(study := document.study)
        with document.edit("Edit") as edit:
            add_parameter(edit)
            structure.add_hazard(edit, structure.add_topic(edit, structure.add_node(edit)))
            for node in study.all(Node)[:1]:
                structure.duplicate(edit, node)
            for hazard in study.all(Hazard)[:1]:
                structure.delete(edit, hazard)
            edit.update(rng.choice(study.all(Parameter)), value="0.5")
        assert not document.write_error, document.write_error
        assert (fault := first_fault(study)) is None, fault
        problems(study)


def exported(rng, folder, tell):
    study = read_study(altered_study(rng, folder, tell, 25))
    for suffix in (".csv", ".xml", ".xlsx"):
        with suppress(InputError):
            export(study, folder / f"export{suffix}")
