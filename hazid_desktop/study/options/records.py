"""The records of risk control options."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
