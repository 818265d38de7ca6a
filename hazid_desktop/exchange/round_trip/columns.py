"""Finds the exported columns again, wherever they have been moved and whatever they are now called."""

from collections import defaultdict
from collections.abc import Sequence

from hazid_desktop.exchange.workbook.keys import Key, mark_of
from hazid_desktop.exchange.workbook.manifest import Layout
from hazid_desktop.study.language import fold, in_any_language

_SAMPLE = 300
_AGREEMENT = 0.6


def match_columns(
    layout: Layout, header: Sequence[Sequence[str]], keyed: Sequence[tuple[Sequence[str], Key]], key_column: int
) -> dict[int, int]:
    """For each exported column that is still there, where it is. By title, and failing that by its values."""
    wanted, present = _by_label(layout.header), _by_label(header)
    found: dict[int, int] = {}
    for label, columns in wanted.items():
        if len(present[label]) == len(columns):
            found.update(zip(columns, present[label], strict=True))
    free = set(range(len(header[0]))) - {key_column, *found.values()}
    lost = [column for column in range(len(layout.roles)) if column not in found]
    for column in lost:
        sample = [(texts, key.marks[column]) for texts, key in keyed if key.marks[column].isalnum()][:_SAMPLE]
        scores = {at: sum(mark_of(texts[at]) == mark for texts, mark in sample) for at in free}
        best = max(scores.values(), default=0)
        winners = [at for at, score in scores.items() if score == best]
        if len(winners) == 1 and best > _AGREEMENT * len(sample):
            found[column] = winners[0]
            free.remove(winners[0])
    return found


def full_titles(header: Sequence[Sequence[str]]) -> list[str]:
    """Under a stage, a title takes in the stage, and L and S their category."""
    if len(header) == 1:
        return list(header[0])
    titles, stage, axes = [], "", in_any_language("L") | in_any_language("S")
    for at, (upper, lower) in enumerate(zip(*header, strict=True)):
        if not lower or lower == upper:
            titles.append(upper)
            continue
        stage = upper or stage
        category = (
            next((title for title in header[1][at + 1 :] if title and title not in axes), "") if lower in axes else ""
        )
        titles.append(f"{stage}: {category} {lower}" if category else f"{stage}: {lower}")
    return titles


def _by_label(header: Sequence[Sequence[str]]) -> dict[str, list[int]]:
    columns = defaultdict(list)
    for at, title in enumerate(full_titles(header)):
        columns[fold(title)].append(at)
    return columns
