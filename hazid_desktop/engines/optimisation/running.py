"""One run of an optimisation, from its set-up to the records that keep its result."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from hazid_desktop.engines.optimisation.checks import set_up_problems
from hazid_desktop.engines.optimisation.constraints import rules_of
from hazid_desktop.engines.optimisation.digest import digest_of
from hazid_desktop.engines.optimisation.objective import objective_of
from hazid_desktop.engines.optimisation.search import Search
from hazid_desktop.engines.optimisation.space import Point
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.optimisation.records import Goal, Improvement, Optimisation, Run, Variable
from hazid_desktop.study.study import Study

_TOLERANCE, _SAMPLED_TOLERANCE = 1e-7, 1e-4
"""How closely a population's values agree once it has settled. Closer than the second is only fitting the draws."""
_FINALISTS = (0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512)
"""By rank. Those next to the best are nearly the same point, so lower ranks bring in real rivals."""
_SEARCH_SHARE = 0.95


class Outcome(NamedTuple):
    run: Run
    point: Point
    improvements: list[tuple[int, float]]


def optimise(study: Study, optimisation: Optimisation, goes_on: Callable[[float], bool] = lambda _: True) -> Outcome:
    """`goes_on` is told the progress. If it answers False, the outcome is the best so far."""
    if problems := set_up_problems(study, optimisation):
        raise InputError(str(problems[0]))
    sign, quick = -1 if optimisation.maximises else 1, objective_of(study, optimisation, optimisation.trials)
    trail = Search(
        study.children(optimisation, Variable),
        rules_of(study, optimisation),
        lambda point: sign * quick(point),
        optimisation.effort,
        lambda share: goes_on(share * _SEARCH_SHARE),
    ).run(optimisation.seed, _SAMPLED_TOLERANCE if optimisation.goal is Goal.FLEET else _TOLERANCE)
    run = Run(
        optimisation_id=optimisation.id,
        digest=digest_of(study, optimisation.id),
        was_cancelled=trail.was_cancelled,
        has_settled=trail.has_settled,
        evaluations=len(trail.scores),
    )
    if not trail.scores:
        return Outcome(run, trail.nearest, [])
    ranked = sorted(trail.scores, key=trail.scores.__getitem__)
    final = {ranked[0]: trail.scores[ranked[0]]}
    if optimisation.goal is Goal.FLEET:
        # Few trials can misjudge near rivals, so the full trials choose among the best.
        full, final = objective_of(study, optimisation, None), {}
        for at, point in enumerate(ranked[rank] for rank in _FINALISTS if rank < len(ranked)):
            if at and not goes_on(_SEARCH_SHARE + (1 - _SEARCH_SHARE) * at / len(_FINALISTS)):
                run = replace(run, was_cancelled=True)
                break
            final[point] = score if math.isfinite(score := sign * full(point)) else math.inf
    best = min(final, key=final.__getitem__)
    searched, objective = (sign * x if math.isfinite(x) else None for x in (trail.scores[best], final[best]))
    improvements = [(count, sign * score) for count, score in trail.improvements]
    return Outcome(replace(run, searched=searched, objective=objective), best, improvements)


def store_outcome(edit: Edit, outcome: Outcome) -> None:
    optimisation = edit.study.get(Optimisation, outcome.run.optimisation_id)
    for earlier in edit.study.children(optimisation, Run):
        edit.delete(earlier)
    run = edit.add(outcome.run)
    for variable, value in zip(edit.study.children(optimisation, Variable), outcome.point, strict=True):
        edit.update(variable, found=value)
    for count, objective in outcome.improvements:
        edit.add(Improvement(run_id=run.id, evaluations=count, objective=objective))
