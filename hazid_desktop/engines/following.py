"""Records that follow others are brought up to date within the edit that outdates them.

So one undo takes both back, and the file never holds one without the other.
"""

from collections.abc import Callable

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.record import Record

Follower = tuple[tuple[type[Record], ...], Callable[[Edit], None]]
"""The kinds that it reads, and what updates the records that follow them. That must be quick."""

_FOLLOWERS: tuple[Follower, ...] = ()


def follow(edit: Edit) -> None:
    for kinds, update in _FOLLOWERS:
        if not edit.kinds.isdisjoint(kinds):
            update(edit)
