"""A change to a block of accidents or ships in terms of its table's rows, for the change log and for comparisons."""

from collections.abc import Iterator

from hazid_desktop.study.casualties.records import Block, Listing
from hazid_desktop.study.casualties.rows import Row, blocks_of, rows_in
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study

Line = tuple[str, str, str]
"""Where, before and after."""

_MOST_ROWS = 3
"""More rows than this are counted, and not quoted."""


def row_changes(study: Study, before: Block | None, after: Block | None, listing: Listing) -> Iterator[Line]:
    """At least one. `study` holds the blocks above this one, which give its rows their numbers."""
    block = after or before
    assert block
    first = 1 + sum(len(rows_in(other)) for other in blocks_of(study, listing) if other.position < block.position)
    old, new = (rows_in(each) if each else [] for each in (before, after))
    if not (old and new):
        yield _span(first, len(old or new)), _quoted(old) if old else "", _quoted(new) if new else ""
    elif len(old[0]) != len(new[0]):
        yield tr("{rows}, columns", rows=_span(first, len(new))), str(len(old[0])), str(len(new[0]))
    else:
        start = _shared(old, new)
        end = _shared(old[start:][::-1], new[start:][::-1])
        old, new, first = old[start : len(old) - end], new[start : len(new) - end], first + start
        if len(old) == len(new) and 0 < len(new) <= _MOST_ROWS:
            yield from _cells(first, old, new, listing.titles)
        else:
            yield _span(first, max(len(old), len(new))), _quoted(old), _quoted(new)


def _cells(first: int, old: list[Row], new: list[Row], titles: list[str]) -> Iterator[Line]:
    for number, (before, after) in enumerate(zip(old, new, strict=True), first):
        for title, was, now in zip(titles, before, after, strict=False):
            if was != now:
                yield f"{_span(number, 1)}, {title}", was, now


def _shared(old: list[Row], new: list[Row]) -> int:
    """How many rows both begin with."""
    unlike = (at for at, (was, now) in enumerate(zip(old, new, strict=False)) if was != now)
    return next(unlike, min(len(old), len(new)))


def _span(first: int, count: int) -> str:
    if count <= 1:
        return tr("row {row:,}", row=first)
    return tr("rows {first:,} to {last:,}", first=first, last=first + count - 1)


def _quoted(rows: list[Row]) -> str:
    if len(rows) > _MOST_ROWS:
        return tr("{n:,} rows", n=len(rows))
    return "; ".join(", ".join(filter(None, row)) or tr("(empty row)") for row in rows) or tr("(no row)")
