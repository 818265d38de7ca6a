"""Keeps a fault in one part of the program from stopping the rest."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


def report_unexpected(error: BaseException) -> None:
    """As if nothing had caught it: the window tells the user, a command prints it, and a test fails."""
    sys.excepthook(type(error), error, error.__traceback__)


@contextmanager
def contained() -> Iterator[None]:
    """Reports what the block raises, and goes on after it."""
    try:
        yield
    except Exception as error:
        report_unexpected(error)
