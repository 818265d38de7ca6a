"""The risk register: each hazard at its worst rating, ranked, counted and filtered.

All of it is derived from the ratings whenever it is asked for, so it cannot contradict the worksheet.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.engines.likelihoods import computed_likelihoods, likelihood_note
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.records import LikelihoodSource, Rating, Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.grid import Block, blocks
from hazid_desktop.study.worksheet.records import Action, ActionUse, Consequence, Hazard, Node, Topic

UNRATED = 0
"""Stands where the id of a rank would."""


class Worst(NamedTuple):
    """A hazard's worst rating at one stage."""

    risk: Risk
    rating: Rating
    is_complete: bool
    """False where a consequence is unrated, or a rating is half made: the hazard may be worse than this."""

    @property
    def label(self) -> str:
        return self.risk.label if self.is_complete else tr("{risk}, part unrated", risk=self.risk.label)


class Entry(NamedTuple):
    place: int | None
    """From 1 for the worst; equal risks share a place. None for an unrated hazard."""
    node: Node
    topic: Topic
    hazard: Hazard
    worst: Worst | None


@derived
def worst_ratings(
    study: Study, stage: Stage, category_id: int | None = None, as_judged: bool = False
) -> dict[int, Worst]:
    """By the id of the hazard, over one category or all. Unrated hazards are left out.

    A computed likelihood takes the place of the workshop's current one, unless `as_judged`.
    """
    matrix = risk_matrix(study)
    computed = computed_likelihoods(study) if stage is Stage.CURRENT and not as_judged else {}
    hazard_ids = {consequence.id: consequence.hazard_id for consequence in study.each(Consequence)}
    worst: dict[int, tuple[Risk, Rating]] = {}
    open_consequences, doubtful = set(hazard_ids), set()
    for rating in study.where(Rating, "stage", stage):
        if category_id is None or rating.category_id == category_id:
            hazard_id, risk = hazard_ids[rating.consequence_id], matrix.risk(rating)
            if computed and rating.consequence_id in computed:
                risk = counted_risk(study, rating)
            open_consequences.discard(rating.consequence_id)
            if risk is None:
                doubtful.add(hazard_id)
            elif hazard_id not in worst or risk.order > worst[hazard_id][0].order:
                worst[hazard_id] = risk, rating
    if category_id is None:  # A consequence need not touch every category.
        doubtful.update(hazard_ids[key] for key in open_consequences)
    return {key: Worst(risk, rating, key not in doubtful) for key, (risk, rating) in worst.items()}


def counted_risk(study: Study, rating: Rating) -> Risk | None:
    """The cell in which the register counts a rating."""
    computed = computed_likelihoods(study).get(rating.consequence_id) if rating.stage is Stage.CURRENT else None
    likelihood_id = computed.level.id if computed and computed.level else rating.likelihood_id
    return risk_matrix(study).cells.get((likelihood_id, rating.severity_id))


def computed_notes(study: Study, hazard: Hazard) -> str:
    """A line for each of its consequences that has a computed likelihood."""
    consequences = study.children(hazard, Consequence)
    notes = [
        (c, likelihood_note(study, c.id)) for c in consequences if study.has(LikelihoodSource, "consequence_id", c.id)
    ]
    return "\n".join(f"{excerpt(c.text, 30)}: {note}" if len(consequences) > 1 else note for c, note in notes)


@derived
def ranked_register(study: Study, stage: Stage = Stage.CURRENT, category_id: int | None = None) -> list[Entry]:
    """The worst first, by rank, risk index, severity and likelihood. Unrated hazards follow, with no place."""
    worst = worst_ratings(study, stage, category_id)
    rows = [(node, topic, hazard) for node, topic, hazard in blocks(study) if node and topic and hazard]
    rated = sorted(
        (row for row in rows if row[2].id in worst), key=lambda row: worst[row[2].id].risk.order, reverse=True
    )
    places: dict[tuple[float, ...], int] = {}
    entries = [
        Entry(places.setdefault(worst[row[2].id].risk.order, place), *row, worst[row[2].id])
        for place, row in enumerate(rated, 1)
    ]
    return entries + [Entry(None, *row, None) for row in rows if row[2].id not in worst]


def heat_map(study: Study, stage: Stage, category_id: int | None = None) -> Counter[tuple[int, int] | None]:
    """How many hazards have their worst rating in each cell, by likelihood and severity id. None: unrated."""
    worst = worst_ratings(study, stage, category_id)
    return Counter(_cell(worst.get(hazard.id)) for hazard in study.each(Hazard))


@dataclass(frozen=True)
class HeatCell:
    stage: Stage
    category_id: int | None
    cell: tuple[int, int] | None
    """As in `heat_map`."""


@dataclass(frozen=True)
class Filter:
    node_id: int | None = None
    rank_id: int | None = None
    """Of the worst current rating."""
    owner: str | None = None
    heat: HeatCell | None = None

    def rejected(self, study: Study) -> set[int]:
        """The keys of the worksheet's blocks that do not pass."""
        passing: Sequence[Block] = blocks(study)
        if self.node_id is not None:
            passing = [block for block in passing if block.node and block.node.id == self.node_id]
        if self.rank_id is not None:
            current = worst_ratings(study, Stage.CURRENT)
            passing = [b for b in passing if b.hazard and _rank_id(current.get(b.key)) == self.rank_id]
        if self.owner is not None:
            actions = study.where(Action, "owner", self.owner)
            owned = {use.hazard_id for action in actions for use in study.children(action, ActionUse)}
            passing = [block for block in passing if block.key in owned]
        if heat := self.heat:
            worst = worst_ratings(study, heat.stage, heat.category_id)
            passing = [block for block in passing if block.hazard and _cell(worst.get(block.key)) == heat.cell]
        return {block.key for block in blocks(study)} - {block.key for block in passing}


def _cell(worst: Worst | None) -> tuple[int, int] | None:
    return (worst.risk.likelihood.id, worst.risk.severity.id) if worst else None


def _rank_id(worst: Worst | None) -> int:
    return worst.risk.rank.id if worst and worst.risk.rank else UNRATED
