"""The records of named cases: sets of changed parameters."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
