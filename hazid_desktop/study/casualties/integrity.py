"""What must hold of these records in a file that is opened."""

import json
from collections.abc import Iterator
from itertools import chain

from hazid_desktop.study.casualties.records import AccidentHistory, FleetList
from hazid_desktop.study.casualties.rows import blocks_of
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for listing in (*study.each(AccidentHistory), *study.each(FleetList)):
        if not all(_is_table(block.rows, len(listing.titles)) for block in blocks_of(study, listing)):
            yield tr(
                "column {column} of table {table} holds a value that it cannot",
                column="rows",
                table=listing.block.table,
            )


def _is_table(text: str, width: int) -> bool:
    try:
        rows = json.loads(text)
        is_square = isinstance(rows, list) and all(isinstance(row, list) and len(row) == width for row in rows)
        "".join(chain.from_iterable(rows)).encode()  # Raises unless every cell is whole text.
    except (ValueError, TypeError, RecursionError):
        return False
    return is_square
