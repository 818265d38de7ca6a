"""The records of drawings that are kept in the study."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
