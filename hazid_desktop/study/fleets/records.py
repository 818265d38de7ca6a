"""The records of cost-effectiveness over a fleet."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
