"""Adaptive Simpson's rule for many integrands at once, fed whole arrays.

scipy's rules call the integrand a point or a panel at a time, and each call here solves an event tree. Simpson's rule
includes the ends of a panel, so a step anywhere in it shows as an error, and is then closed in on.
"""

from collections.abc import Callable

import numpy as np

from hazid_desktop.engines.holes.law import Array

TOLERANCE = 1e-8

_MOST_ROUNDS = 80
_MOST_PANELS = 20_000
_PLACES = np.linspace(0, 1, 5)
_WEIGHTS = np.array([1, 4, 2, 4, 1]) / 12
_ERROR = np.array([1, -4, 6, -4, 1]) / 6
"""Twice the difference between one parabola and two, which bounds the error at a step too."""


def integrate(integrands: Callable[[Array], Array], edges: Array) -> tuple[Array, Array]:
    """The integrals from the first edge to the last, and their estimated errors. `integrands` gives a row each."""

    def panels(low: Array, width: Array) -> tuple[Array, Array]:
        heights = integrands((low[:, None] + width[:, None] * _PLACES).ravel()).reshape(-1, len(low), 5)
        return heights @ _WEIGHTS * width, np.abs(heights @ _ERROR) * width

    low, width = edges[:-1], np.diff(edges)
    areas, errors = panels(low, width)
    for _ in range(_MOST_ROUNDS):
        allowed = TOLERANCE * np.abs(areas.sum(axis=1, keepdims=True))
        is_open = errors.sum(axis=1, keepdims=True) > allowed
        split = (is_open & (errors > allowed / len(low))).any(axis=0)
        if not split.any() or len(low) > _MOST_PANELS:
            break
        halves = np.concatenate([low[split], low[split] + width[split] / 2]), np.tile(width[split] / 2, 2)
        low, width, areas, errors = (
            np.concatenate([old[..., ~split], new], axis=-1)
            for old, new in zip((low, width, areas, errors), (*halves, *panels(*halves)), strict=True)
        )
    return areas.sum(axis=1), errors.sum(axis=1)
