"""The settings of sampling."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record

FEWEST_TRIALS = 2
MOST_TRIALS = 10_000_000
MOST_SEED = 2**32 - 1


class Method(StrEnum):
    MONTE_CARLO = "monte-carlo"
    LATIN_HYPERCUBE = "latin-hypercube"

    @property
    def label(self) -> str:
        return tr("Monte Carlo") if self is Method.MONTE_CARLO else tr("Latin hypercube")


@dataclass(frozen=True, slots=True)
class Sampling(Record):
    """A study has at most one, and then its exports give the uncertainty of its results."""

    table = "sampling"
    trials: int = 10_000
    seed: int = 1
    method: Method = Method.MONTE_CARLO


KINDS: tuple[type[Record], ...] = (Sampling,)
