"""The pairs of rows whose sum lies in a box of the matrix, greatest frequency × severity first.

They are found band by band of risk. A band lies within a strip of risk, one of frequency and one of severity. The pairs
in a strip come from a sorted search, so the thinnest strip is listed and sifted.
"""

from collections.abc import Callable, Iterator

import numpy as np

from hazid_desktop.engines.scenarios.halves import Part
from hazid_desktop.engines.scenarios.logs import Integers

Span = tuple[int, int]
"""Logarithms above the first, up to and including the second."""

_FIRST_BATCH = 50_000
_BATCH = 1_000_000


class _Strips:
    """The pairs by the sum of one of their measures."""

    def __init__(self, first: Integers, second: Integers) -> None:
        self._first_order, self._second_order = np.argsort(-first, kind="stable"), np.argsort(second, kind="stable")
        self._first, self._second = first[self._first_order], second[self._second_order]
        self.whole = int(first.min()) + int(second.min()) - 1, int(first.max()) + int(second.max())

    def clip(self, span: Span) -> Span:
        low, high = self.whole
        return min(max(span[0], low), high), max(min(span[1], high), low)

    def ends(self, bound: int) -> Integers:
        return np.searchsorted(self._second, self.clip((bound, bound))[0] - self._first, "right")

    def size(self, span: Span) -> int:
        return max(int((self.ends(span[1]) - self.ends(span[0])).sum()), 0)

    def pairs(self, span: Span, batch: int) -> Iterator[tuple[Integers, Integers]]:
        """In batches. Pairs of equal sum come by their first row, then their second."""
        order = np.argsort(self._first_order)
        starts, ends = self.ends(span[0])[order], self.ends(span[1])[order]
        running = np.cumsum(np.maximum(ends - starts, 0))
        for start in range(0, int(running[-1]), batch):
            stop = min(start + batch, int(running[-1]))
            first = np.repeat(np.arange(len(running)), np.diff(np.clip(running, start, stop), prepend=start))
            yield first, self._second_order[np.arange(start, stop) + (ends - running)[first]]


def ranked(
    parts: tuple[Part, Part], rows: tuple[Integers, Integers], across: Span, down: Span, pause: Callable[[], object]
) -> Iterator[tuple[int, int, int]]:
    """Minus the log of risk, and the row of each part, in rising order. Only `rows` take part; neither is empty.

    `pause` is called between steps of the search, and may raise to cancel it.
    """
    pause()
    (f1, s1), (f2, s2) = ((part.frequency[own], part.severity[own]) for part, own in zip(parts, rows, strict=True))
    risks, frequencies, severities = _Strips(f1 + s1, f2 + s2), _Strips(f1, f2), _Strips(s1, s2)
    across, down = frequencies.clip(across), severities.clip(down)
    floor, top = risks.clip((across[0] + down[0], across[1] + down[1]))

    def thinnest(low: int, high: int) -> tuple[int, _Strips, Span]:
        spans = (
            (risks, (low, high)),
            (frequencies, (max(across[0], low - down[1]), min(across[1], high - down[0]))),
            (severities, (max(down[0], low - across[1]), min(down[1], high - across[0]))),
        )
        return min(((strips.size(span), strips, span) for strips, span in spans), key=lambda each: each[0])

    batch, depth = _FIRST_BATCH, top - floor
    while top > floor:
        # Seeks a depth of band that about fills a batch. A band of one value may overfill it: it needs no sorting.
        fits, overfills = 0, top - floor + 1
        while True:
            pause()
            depth = max(min(depth, overfills - 1), 1)
            size, strips, span = thinnest(top - depth, top)
            if size <= batch:
                fits = depth
            else:
                overfills = depth
            if overfills == 1 or (size <= batch and (size >= batch // 4 or overfills - fits == 1)):
                break
            depth = (fits + overfills) // 2 if fits else depth // 16
            if fits:
                depth = min(depth, fits * 4)
        if size > batch:
            strips, span = risks, (top - 1, top)
        for a, b in strips.pairs(span, batch):
            pause()
            f, s = f1[a] + f2[b], s1[a] + s2[b]
            risk = f + s
            inside = (across[0] < f) & (f <= across[1]) & (down[0] < s) & (s <= down[1])
            kept = np.flatnonzero(inside & (top - depth < risk) & (risk <= top))
            kept = kept[np.lexsort((b[kept], a[kept], -risk[kept]))]
            for start in range(0, len(kept), 4096):
                some = kept[start : start + 4096]
                yield from zip(
                    (-risk[some]).tolist(), rows[0][a[some]].tolist(), rows[1][b[some]].tolist(), strict=True
                )
        top -= depth
        batch = min(batch * 2, _BATCH)
