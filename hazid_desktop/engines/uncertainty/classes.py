"""The chance that a sampled frequency falls in each likelihood class of the matrix, and in each rank."""

from dataclasses import replace

from hazid_desktop.engines.likelihoods import other_unit
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.engines.uncertainty.targets import Target, TargetKind, target_unit
from hazid_desktop.study.event_trees.graph import is_initiated
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.risk.matrix import ON_THE_BOUND, risk_matrix
from hazid_desktop.study.risk.records import Level, Matrix, Rank, Rating, Stage
from hazid_desktop.study.study import Study


def class_chances(study: Study, target: Target, ordered: Floats) -> dict[Level, float]:
    """Empty unless it is a frequency in the matrix's unit. Trials that no class holds leave the sum short of 1."""
    if not study.count(Matrix) or not _is_on_the_scale(study, target):
        return {}
    levels, chances, below = risk_matrix(study).likelihoods, {}, 0
    for level in levels:
        if (bound := level.upper_bound) is None and level is not levels[-1]:
            return {}
        within = len(ordered) if bound is None else ordered.searchsorted(bound + abs(bound) * ON_THE_BOUND, "right")
        chances[level] = max(int(within) - below, 0) / len(ordered)
        below = max(int(within), below)
    return chances


def rank_chances(study: Study, target: Target, classes: dict[Level, float]) -> dict[Rank, float]:
    """Of a consequence, by the worst of its current severities. Empty where it has none."""
    if target.kind is not TargetKind.CONSEQUENCE:
        return {}
    matrix = risk_matrix(study)
    ratings = [r for r in study.where(Rating, "consequence_id", target.record_id) if r.stage is Stage.CURRENT]
    chances: dict[Rank, float] = {}
    for level, chance in classes.items():
        worst = matrix.worst(replace(rating, likelihood_id=level.id) for rating in ratings)
        if worst and worst.rank:
            chances[worst.rank] = chances.get(worst.rank, 0.0) + chance
    return {rank: chances.get(rank, 0.0) for rank in matrix.ranks} if chances else {}


def _is_on_the_scale(study: Study, target: Target) -> bool:
    if target.kind is TargetKind.CONSEQUENCE:
        return True
    unit, scale = target_unit(study, target), risk_matrix(study).info.likelihood_unit
    tree = study.find(EventTree, target.record_id)
    if not (unit and scale) or (tree and not is_initiated(study, tree)):
        return False
    return not other_unit(study, EventTree(unit=unit))
