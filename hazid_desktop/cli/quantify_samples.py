"""A sampled result of `hazid quantify`, in the shape of its JSON."""

from typing import Any

from hazid_desktop.engines.uncertainty.simulation import Result

_ESTIMATES = ("mean", "p05", "median", "p95")


def uncertainty_document(result: Result) -> dict[str, Any] | None:
    if (summary := result.summary) is None:
        return None
    return {
        **{key: getattr(summary, key).value for key in _ESTIMATES},
        "standard_deviation": summary.deviation,
        "standard_errors": {key: getattr(summary, key).error for key in _ESTIMATES},
        "trials": result.sampling.trials,
        "seed": result.sampling.seed,
        "method": result.sampling.method.value,
        "inputs": result.inputs,
        "out_of_range": [{"place": s.place, "limit": s.limit.value, "trials": s.trials} for s in result.strays],
        "lost_trials": result.lost,
        "likelihood_classes": {level.code: chance for level, chance in result.classes.items()} or None,
    }
