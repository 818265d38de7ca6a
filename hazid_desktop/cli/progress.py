"""A line on the terminal that says how far a long job has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from hazid_desktop.cli.output import display_width, one_line
from hazid_desktop.study.language import excerpt, tr

QUIET_SECONDS = 0.5


@contextmanager
def progress_line(name: str, is_reading: bool = False) -> Iterator[Callable[[float], None]]:
    """Shows nothing for a quick job, or where standard error is not a terminal, and leaves nothing behind."""
    start, width, is_terminal = time.monotonic(), 0, sys.stderr.isatty()

    def report(share: float) -> None:
        nonlocal width
        if is_terminal and time.monotonic() - start >= QUIET_SECONDS:
            words = tr("Reading {name}: {share:4.0%}") if is_reading else tr("Solving {name}: {share:4.0%}")
            line = one_line(words.format(name=excerpt(name, 28), share=share))
            width = max(width, display_width(line))
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield report
    finally:
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
