"""The records of hole sizes and effect distances."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
