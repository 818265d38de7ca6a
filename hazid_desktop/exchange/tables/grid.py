"""Brings what each format gives to the one shape that a `Sheet` has."""

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta

from hazid_desktop.exchange.tables.book import Cell, Span


def squared(rows: list[list[Cell]]) -> list[list[Cell]]:
    """`rows`, changed in place: all of one length, and without blanks after the last value."""
    while rows and all(cell == "" for cell in rows[-1]):
        rows.pop()
    width = 0
    for row in rows:
        if len(row) > width and row[width:].count("") < len(row) - width:
            width = next(at for at in range(len(row), 0, -1) if row[at - 1] != "")
    for row in rows:
        if len(row) != width:
            row[width:] = [""] * (width - len(row))
    return rows


def clipped(spans: Iterable[Span], rows: list[list[Cell]]) -> list[Span]:
    """The parts of `spans` that lie within `rows`."""
    height, width = len(rows), len(rows[0]) if rows else 0
    return sorted(
        Span(top, left, min(bottom, height - 1), min(right, width - 1))
        for top, left, bottom, right in spans
        if top < height and left < width
    )


def as_cell(value: str | float | date | time | timedelta) -> Cell:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int):
        return float(value)
    if isinstance(value, datetime):
        return value.date() if value.time() == time() else value
    if isinstance(value, time):
        return value.isoformat("seconds" if value.second else "minutes")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
        sign = "-" if value < timedelta() else ""
        return f"{sign}{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
    return value
