"""The records of the leak-frequency model and its chain of updates."""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, link, owner

FLAS = (1e-4, 1e-3, 1e-2, 0.1, 1.0)
"""The five sizes, by fractional leak area: the hole's area over the bore's."""


def size_names() -> tuple[str, ...]:
    return tr("Very small"), tr("Minor"), tr("Medium"), tr("Major"), tr("Rupture")


def size_of(fla: float) -> int:
    """The index of the nearest size on a logarithmic scale."""
    return min(max(math.floor(math.log10(fla) + 4.5), 0), len(FLAS) - 1)


class Point(NamedTuple):
    component: str
    fla: float
    frequency: float


class Chaining(StrEnum):
    POOLED = "pooled"
    """The whole posterior is the next prior, which equals pooling the data."""
    FITTED = "fitted"
    """The next prior is independent normals and inverse gammas, fitted to the posterior."""

    @property
    def label(self) -> str:
        return (
            tr("The whole posterior") if self is Chaining.POOLED else tr("Independent priors fitted to the posterior")
        )


@dataclass(frozen=True, slots=True)
class LeakModel(Record):
    """The first priors and the sampler's settings. A study without this record has these values."""

    table = "leak_model"
    intercept_mean: float = 0.0
    intercept_variance: float = 1000.0
    slope_mean: float = 0.0
    slope_variance: float = 1000.0
    scatter_shape: float = 4.0
    scatter_scale: float = 1.0
    chaining: Chaining = Chaining.POOLED
    seed: int = 1
    chains: int = 32
    draws: int = 500
    """Kept from each chain, after the warm-up."""


@dataclass(frozen=True, slots=True)
class LeakStep(Ordered):
    table = "leak_steps"
    name: str = ""
    takes_accidents: bool = False
    """Its points are those of the study's accident records, and it has none of its own."""
    source: str = ""
    stand_in: bool = False


@dataclass(frozen=True, slots=True)
class LeakPoint(Ordered):
    table = "leak_points"
    step_id: int = owner("leak_steps")
    component: str = ""
    fla: float | None = None
    frequency: float | None = None
    caution: str = ""
    """A doubt about the point, which goes with every result that rests on it."""


@dataclass(frozen=True, slots=True)
class LeakYield(Record):
    """Makes a parameter follow the last update of one component at one size."""

    table = "leak_yields"
    component: str = ""
    size: int = 0
    """An index of `FLAS`."""
    parameter_id: int | None = link("parameters")


KINDS: tuple[type[Record], ...] = (LeakModel, LeakStep, LeakPoint, LeakYield)
