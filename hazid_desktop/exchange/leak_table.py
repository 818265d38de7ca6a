"""Reads a table of leak frequencies by component and size."""

from pathlib import Path
from typing import NamedTuple

from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.columns import Field, Table, pasted_table, read_table
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.edits import fla_fault, fla_named, frequency_fault
from hazid_desktop.study.leaks.records import Point

_UNSTATED = Conventions()


class ReadPoints(NamedTuple):
    points: list[Point]
    notes: list[str]


def read_points(path: Path, conventions: Conventions = _UNSTATED, progress: Progress | None = None) -> ReadPoints:
    return _points(read_table(path, _fields(), conventions, progress))


def pasted_points(text: str, conventions: Conventions = _UNSTATED) -> ReadPoints:
    return _points(pasted_table(text, _fields(), conventions, Point._fields))


def _fields() -> list[Field]:
    sizes = ("fractional leak area", "leak size", "size", "漏えい規模", "漏洩規模", "漏えい面積比", "Leckgröße")
    frequencies = ("leak frequency", "frequency per year", "漏えい頻度", "漏洩頻度", "頻度", "Häufigkeit")
    return [
        Field("component", tr("Component"), ("equipment", "part", "機器", "部品", "Komponente", "Bauteil")),
        Field("fla", tr("FLA"), sizes),
        Field("frequency", tr("Frequency"), frequencies),
    ]


def _points(table: Table) -> ReadPoints:
    table.cells["fla"] = [
        fla_named(text) or cell for text, cell in zip(table.texts("fla"), table.cells["fla"], strict=True)
    ]
    components = [" ".join(name.split()) for name in table.texts("component", needed=True)]
    flas, frequencies = table.numbers("fla", needed=True), table.numbers("frequency", needed=True)
    for key, values, fault_of in (("fla", flas, fla_fault), ("frequency", frequencies, frequency_fault)):
        for at, value in enumerate(values):
            if value is not None and (fault := fault_of(value)):
                table.fault(at, key, fault)
    table.check()
    spellings: dict[str, str] = {}
    rows = zip(components, flas, frequencies, strict=True)
    points = [Point(spellings.setdefault(fold(name), name), fla, rate) for name, fla, rate in rows if fla and rate]
    return ReadPoints(points, table.notes)
