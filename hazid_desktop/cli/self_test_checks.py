"""One line of the verification record, and the ways to make one."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from hazid_desktop.study.language import tr


@dataclass(frozen=True)
class Check:
    name: str
    expected: float | None = None
    """None for a step that only has to work."""
    computed: float | None = None
    tolerance: float | None = None
    """The largest difference that passes."""
    source: str = ""
    error: str = ""

    @property
    def passed(self) -> bool:
        if self.error or self.expected is None:
            return not self.error
        if self.computed is None:
            return False
        return self.computed == self.expected or abs(self.computed - self.expected) <= (self.tolerance or 0)


def exact(name: str, expected: float, computed: Any, source: str = "") -> Check:
    """Up to the rounding of floating-point arithmetic."""
    tolerance = abs(expected) * 1e-12 if isinstance(expected, float) and math.isfinite(expected) else 0
    return within(name, expected, computed, tolerance, source)


def rounded(name: str, expected: str, computed: Any, source: str = "") -> Check:
    """To half a unit in the last digit written."""
    return within(name, float(expected), computed, float(f"5e{Decimal(expected).as_tuple().exponent}") / 10, source)


def within(name: str, expected: float, computed: Any, tolerance: float, source: str = "") -> Check:
    value = math.nan if computed is None else float(computed)
    return Check(name, expected, value, tolerance, source or tr("Worked from the definition"))


def from_equations(paper: str) -> str:
    """The source of a value that the paper does not print, or prints with fewer digits."""
    return tr("Worked from {paper}", paper=paper)


def step(name: str, work: Callable[[], object]) -> Check:
    try:
        work()
    except Exception as error:
        return _broken(name, error)
    return Check(name)


def guarded(checks: Callable[[], Iterable[Check]]) -> Iterator[Check]:
    """Whatever goes wrong belongs in the record, and must not keep the other checks from running."""
    try:
        yield from checks()
    except Exception as error:
        yield _broken(tr("The rest of this group"), error)


def _broken(name: str, error: Exception) -> Check:
    return Check(name, error=f"{type(error).__name__}: {error}")
