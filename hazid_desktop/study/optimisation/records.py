"""The records of the search for the best parameters."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
