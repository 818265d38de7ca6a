"""The records of losses, PLL, F-N curves and their criteria."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
