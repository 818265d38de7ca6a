"""The records of accident records, and the rules that turn them into data points."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
