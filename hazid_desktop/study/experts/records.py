"""The records of expert questionnaires."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
