"""Reads the ships that a simulation draws from."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from hazid_desktop.exchange.casualty_tables import refuse_totals
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.columns import Field, Table, pasted_table, read_table
from hazid_desktop.study.fleets.records import ShipRow
from hazid_desktop.study.language import tr

_UNSTATED = Conventions()


class ReadShips(NamedTuple):
    ships: list[ShipRow]
    notes: list[str]


def read_ships(
    path: Path, further: Sequence[str] = (), conventions: Conventions = _UNSTATED, progress: Progress | None = None
) -> ReadShips:
    """`further` names the fleet's further columns, which the table must have."""
    return _ships(read_table(path, _fields(further), conventions, progress), len(further))


def pasted_ships(text: str, further: Sequence[str] = (), conventions: Conventions = _UNSTATED) -> ReadShips:
    """Without a header, the columns are persons on board, the count and the further ones."""
    fields = _fields(further)
    return _ships(pasted_table(text, fields, conventions, [field.key for field in fields[:-1]]), len(further))


def _fields(further: Sequence[str]) -> list[Field]:
    persons = (
        "persons on board",
        "people on board",
        "POB",
        "N",
        "最大搭載人員",
        "乗船者数",
        "定員",
        "Personen an Bord",
    )
    counts = ("number of ships", "ships", "隻数", "Anzahl")
    return [
        Field("persons", tr("Persons on board"), (*persons, "Personen")),
        Field("count", tr("Count"), counts, is_required=False),
        *(Field(f"further {at}", name) for at, name in enumerate(further)),
        Field("name", tr("Ship"), ("ship name", "vessel", "船名", "Schiff"), is_required=False),
    ]


def _ships(table: Table, further: int) -> ReadShips:
    persons, counts = table.numbers("persons", needed=True, least=0), table.numbers("count", least=0)
    columns = [table.numbers(f"further {at}", needed=True) for at in range(further)]
    refuse_totals(table, "name", table.texts("name"))
    table.check()
    rows = zip(table.texts("name"), persons, counts, *columns, strict=True)
    return ReadShips([ShipRow(size, count, name, values) for name, size, count, *values in rows], table.notes)
