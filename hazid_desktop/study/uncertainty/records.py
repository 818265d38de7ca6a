"""The records of the settings of sampling."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
