"""Reports how far a long job has come."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

Progress = Callable[[float], None]
"""Takes the share that is done, from 0 to 1. It may raise to cancel the job."""

_EVERY = 100


def tracked(things: Sequence[T], progress: Progress) -> Iterator[T]:
    for at, thing in enumerate(things):
        if at % _EVERY == 0:
            progress(at / len(things))
        yield thing


def between(progress: Progress, start: float, end: float) -> Progress:
    """For one part of a job."""
    return lambda share: progress(start + (end - start) * share)
