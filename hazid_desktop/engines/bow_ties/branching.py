"""The shape of the event tree for the right side of a bow-tie. A consequence occurs when all its barriers fail."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

MAX_SEQUENCES = 1024


class Fork(NamedTuple):
    barrier: int
    works: "Shape"
    fails: "Shape"


Shape = Fork | frozenset[int]
"""A fork, or the consequences that occur."""


def heading_order(lines: Sequence[Sequence[int]]) -> list[int]:
    """Each barrier once, in the order of every line. Where lines disagree, the upper one decides."""
    waiting, order = [list(line) for line in lines], []
    while waiting := [line for line in waiting if line]:
        later = {barrier for line in waiting for barrier in line[1:]}
        order.append(next((line[0] for line in waiting if line[0] not in later), waiting[0][0]))
        waiting = [[barrier for barrier in line if barrier != order[-1]] for line in waiting]
    return order


def shape_of(lines: Mapping[int, Sequence[int]]) -> Shape:
    """From the barriers of each consequence. A barrier is asked only where a consequence still turns on it."""
    order, count = heading_order(list(lines.values())), 0

    def grow(possible: dict[int, frozenset[int]], depth: int) -> Shape:
        nonlocal count
        asked = next((barrier for barrier in order if any(barrier in left for left in possible.values())), None)
        if asked is None:
            count += 1
            return frozenset(possible)
        if count >= MAX_SEQUENCES or depth > 100:
            message = tr(
                "The event tree would have over {most:,} sequences, or over 100 headings on a path. "
                "Split the hazard, merge consequences, or take minor barriers off their lines.",
                most=MAX_SEQUENCES,
            )
            raise InputError(message)
        works = grow({key: left for key, left in possible.items() if asked not in left}, depth + 1)
        return Fork(asked, works, grow({key: left - {asked} for key, left in possible.items()}, depth + 1))

    return grow({key: frozenset(barriers) for key, barriers in lines.items()}, 1)
