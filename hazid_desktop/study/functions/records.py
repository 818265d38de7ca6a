"""The records of functions that the user defines."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
