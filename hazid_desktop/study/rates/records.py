"""The records of bayesian updates of rates and probabilities."""

from hazid_desktop.study.record import Record

KINDS: tuple[type[Record], ...] = ()
