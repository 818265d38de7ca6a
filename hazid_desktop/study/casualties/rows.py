"""The rows of an accident table or a fleet list. A row is known by its index, and an edit rewrites only its block."""

import json
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import chain

from hazid_desktop.study.casualties.records import Block, Listing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.study import Study

Row = tuple[str, ...]

BLOCK_ROWS = 500


def rows_of(study: Study, listing: Listing) -> Sequence[Row]:
    """Each has a text for every one of `listing.titles`."""
    return study.remember(
        (rows_of, listing.id),
        lambda: list(chain.from_iterable(_decoded(block.rows) for block in blocks_of(study, listing))),
    )


def rows_in(block: Block) -> list[Row]:
    return _decoded(block.rows)


def blocks_of(study: Study, listing: Listing) -> list[Block]:
    return study.where(listing.block, "listing_id", listing.id)


def append_rows(edit: Edit, listing: Listing, rows: Sequence[Row]) -> None:
    blocks = blocks_of(edit.study, listing)
    position = edit.position(blocks)
    if blocks and len(last := _decoded(blocks[-1].rows)) + len(rows) <= BLOCK_ROWS:
        edit.update(blocks[-1], rows=_encoded([*last, *rows]))
        return
    for at, start in enumerate(range(0, len(rows), BLOCK_ROWS)):
        text = _encoded(rows[start : start + BLOCK_ROWS])
        edit.add(listing.block(position=position + at, listing_id=listing.id, rows=text))


def add_row(edit: Edit, listing: Listing, after: int | None = None) -> int:
    """A blank one, by default last. Gives its index."""
    blank, rows = ("",) * len(listing.titles), rows_of(edit.study, listing)
    if after is None or after >= len(rows) - 1:
        append_rows(edit, listing, [blank])
        return len(rows)
    _splice(edit, listing, range(after, after + 1), [rows[after], blank])
    return after + 1


def set_cell(edit: Edit, listing: Listing, at: int, column: int, text: str) -> None:
    row = rows_of(edit.study, listing)[at]
    _splice(edit, listing, range(at, at + 1), [(*row[:column], text, *row[column + 1 :])])


def delete_rows(edit: Edit, listing: Listing, doomed: range) -> None:
    _splice(edit, listing, doomed, [])


def change_rows(edit: Edit, listing: Listing, change: Callable[[Row], Row]) -> None:
    for block in blocks_of(edit.study, listing):
        edit.update(block, rows=_encoded(list(map(change, _decoded(block.rows)))))


def _splice(edit: Edit, listing: Listing, span: range, instead: Sequence[Row]) -> None:
    first = 0
    for block in blocks_of(edit.study, listing):
        rows = _decoded(block.rows)
        if span.start < first + len(rows) and span.stop > first:
            if kept := [*rows[: max(span.start - first, 0)], *instead, *rows[span.stop - first :]]:
                edit.update(block, rows=_encoded(kept))
            else:
                edit.delete(block)
            instead = []
        first += len(rows)


@lru_cache(maxsize=2048)
def _decoded(text: str) -> list[Row]:
    return list(map(tuple, json.loads(text)))


def _encoded(rows: Sequence[Row]) -> str:
    return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))
