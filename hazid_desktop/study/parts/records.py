"""The records of parts counts."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
