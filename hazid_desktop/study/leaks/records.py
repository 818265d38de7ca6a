"""The records of the leak-frequency model and its chain of updates."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
