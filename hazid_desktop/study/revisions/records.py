"""The records of named revisions."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
