"""How often an event tree starts. What holds on every path is part of that, as a bow-tie's top gate is."""

import math

from hazid_desktop.engines.event_tree import TreeResult


def starting_frequency(result: TreeResult) -> float:
    """What its sequences add up to."""
    return float(result.frequency) * _on_every_path(result)


def share_of_starts(result: TreeResult, end_state_id: int | None) -> float:
    """NaN where no path can begin."""
    held = _on_every_path(result)
    return float(result.shares[end_state_id]) / held if held else math.nan


def _on_every_path(result: TreeResult) -> float:
    return float(result.probabilities.get(result.graph.trunk.id, 1.0))
