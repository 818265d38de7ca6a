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
from hazid_desktop.study.language import tr
from hazid_desktop.study.optimisation.records import Goal, Improvement, Optimisation, Run, Variable
from hazid_desktop.study.study import Study

_FINALISTS = 5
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
    ).run(optimisation.seed)
    run = Run(
        optimisation_id=optimisation.id,
        digest=digest_of(study, optimisation.id),
        was_cancelled=trail.was_cancelled,
        has_settled=trail.has_settled,
        evaluations=len(trail.scores),
    )
    if not trail.scores:
        if trail.nearest is None:
            raise InputError(tr("The search was cancelled before it had tried anything."))
        return Outcome(run, trail.nearest, [])
    ranked = sorted(trail.scores, key=trail.scores.__getitem__)
    final = {ranked[0]: trail.scores[ranked[0]]}
    if optimisation.goal is Goal.FLEET:
        # Few trials can misjudge near rivals, so the full trials choose among the best.
        full, finalists = objective_of(study, optimisation, None), ranked[: 1 if trail.was_cancelled else _FINALISTS]
        final = {point: score if math.isfinite(score := sign * full(point)) else math.inf for point in finalists}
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
