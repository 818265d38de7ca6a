"""What one calculation may spend, and its line to the user."""

import math
import time
from collections.abc import Iterator

from hazid_desktop.engines.logic import Control, TooLargeError
from hazid_desktop.study.language import tr

REPORT_SECONDS = 0.05
SLICE = 1 << 19
"""Steps or nodes that a kernel takes on before it returns to Python."""


class OutOfSteps(Exception):
    """An optional result has had its share of the work."""


class Budget:
    def __init__(self, control: Control, held: int = 0, steps: float = math.inf) -> None:
        self.control = control
        self.held = held
        """Bytes in use."""
        self.steps = steps
        self.share = 0.0
        self._next_report = 0.0

    @property
    def free(self) -> int:
        return self.control.memory_mb * 2**20 - self.held

    def require(self, size: int) -> None:
        if size > self.free:
            raise self.refusal()

    def take(self, size: int) -> None:
        self.require(size)
        self.held += size

    def refusal(self) -> TooLargeError:
        return TooLargeError(
            tr(
                "The exact solution needs more than the memory limit of {limit} MB. Raise the limit, "
                "solve an inner gate instead, or set house events to switch off parts of the tree.",
                limit=f"{self.control.memory_mb:,}",
            )
        )

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise OutOfSteps
        self.report()

    def report(self, share: float = 0.0) -> None:
        self.share = min(1.0, max(self.share, share))
        if (now := time.monotonic()) >= self._next_report:
            self._next_report = now + REPORT_SECONDS
            self.control.report(self.share)

    def slices(self, start: int, stop: int) -> Iterator[tuple[int, int]]:
        for first in range(start, stop, SLICE):
            self.report()
            yield first, min(stop, first + SLICE)
