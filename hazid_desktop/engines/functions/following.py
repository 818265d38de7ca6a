"""Keeps up to date what follows these records."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.record import Record

READS: tuple[type[Record], ...] = ()


def follow(edit: Edit) -> None:
    pass
