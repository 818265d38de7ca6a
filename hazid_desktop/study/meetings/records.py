"""The records of the team, its meetings and the parking lot."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
