"""Boolean logic with no names in it, as the decision diagrams take it, and the limits on a solve."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.study.errors import InputError

PARITY = -1
DEFAULT_MEMORY_MB = 1500


class Gate(NamedTuple):
    """True when at least `least` of its inputs are; with `least` PARITY, when an odd number are.

    So AND has `least` equal to its number of inputs and OR has 1. With no inputs, 0 is true and 1 is false.
    """

    least: int
    inputs: tuple[int, ...]


@dataclass(frozen=True)
class Logic:
    """Literals 1 to `variables` are the basic events, and the gates follow in order. A minus sign negates.

    A gate refers only to literals before its own. Equal structures compare equal, whatever their numbers.
    """

    variables: int
    gates: tuple[Gate, ...]


@dataclass(frozen=True)
class Control:
    memory_mb: int = DEFAULT_MEMORY_MB
    report: Callable[[float], None] = lambda _share: None
    """Called several times a second with a rough share of the work done. It raises to cancel."""


class TooLargeError(InputError):
    """The solve would pass its memory limit. The message says what to try."""
