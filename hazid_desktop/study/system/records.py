"""The records of the system model of task-based HAZID."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
