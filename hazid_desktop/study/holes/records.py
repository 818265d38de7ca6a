"""The records of hole sizes and effect distances. Diameters are in millimetres and distances in metres."""

from dataclasses import dataclass

from hazid_desktop.study.record import Ordered, Record, expression, link, owner


@dataclass(frozen=True, slots=True)
class HoleBasis(Record):
    """Says which parameter is the diameter. A study has at most one."""

    table = "hole_basis"
    diameter_id: int | None = link("parameters")


@dataclass(frozen=True, slots=True)
class HoleComponent(Ordered):
    """Those of m, a and k that are blank are fitted to its measured holes."""

    table = "hole_components"
    name: str = ""
    frequency: str = expression()
    """Of leaks of any size, per year. It takes the place of the tree's own."""
    tree_id: int | None = link("event_trees")
    m: str = expression()
    a: str = expression()
    k: str = expression()
    largest: str = expression()
    stand_in: bool = False


@dataclass(frozen=True, slots=True)
class MeasuredHole(Ordered):
    table = "measured_holes"
    component_id: int = owner("hole_components")
    diameter: float | None = None


@dataclass(frozen=True, slots=True)
class Effect(Ordered):
    table = "hole_effects"
    end_state_id: int | None = link("end_states")
    distance: str = expression()
    """Where blank, a power of the diameter is fitted to its points."""
    criterion: str = ""
    stand_in: bool = False


@dataclass(frozen=True, slots=True)
class EffectPoint(Ordered):
    table = "hole_effect_points"
    effect_id: int = owner("hole_effects")
    diameter: float | None = None
    distance: float | None = None


@dataclass(frozen=True, slots=True)
class HoleRange(Ordered):
    """Yields the frequency of a component's leaks between two diameters. A blank end is open."""

    table = "hole_ranges"
    component_id: int = owner("hole_components")
    low: float | None = None
    high: float | None = None
    parameter_id: int | None = link("parameters")


KINDS: tuple[type[Record], ...] = (HoleBasis, HoleComponent, MeasuredHole, Effect, EffectPoint, HoleRange)
