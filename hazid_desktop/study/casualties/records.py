"""The records of accident history and fleet exposure."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
