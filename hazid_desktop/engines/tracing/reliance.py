"""The barrier list: which hazards rest on each safeguard, and which on it alone."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hazid_desktop.engines.register import Worst, worst_ratings
from hazid_desktop.study.bow_ties.lines import Line, line_of
from hazid_desktop.study.bow_ties.records import Barrier
from hazid_desktop.study.language import tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import Cause, Hazard, Safeguard, SafeguardUse
from hazid_desktop.study.worksheet.topics import recorded_hazards


class Resting(NamedTuple):
    """A hazard that rests on a safeguard."""

    hazard: Hazard
    use: SafeguardUse
    is_only: bool
    """The hazard has no other safeguard."""
    lone_lines: Sequence[Line]
    """The lines of its bow-tie that have no other barrier."""

    @property
    def is_alone(self) -> bool:
        return self.is_only or bool(self.lone_lines)

    @property
    def why_alone(self) -> str:
        if self.is_only:
            return tr("Its only safeguard")
        return "\n".join(
            tr("The only barrier against the cause “{text}”", text=line.text)
            if isinstance(line, Cause)
            else tr("The only barrier against the consequence “{text}”", text=line.text)
            for line in self.lone_lines
        )


class Reliance(NamedTuple):
    safeguard: Safeguard
    resting: Sequence[Resting]
    """In the worksheet's order."""
    alone: Sequence[Resting]
    worst: Worst | None
    """The worst current risk of its hazards."""


@derived
def barrier_list(study: Study) -> list[Reliance]:
    """Those that most hazards rest on alone first, then by the worst risk and the number of hazards."""
    ratings, rows = worst_ratings(study, Stage.CURRENT), []
    for key, resting in _resting(study).items():
        worst = _worst_of([ratings.get(each.hazard.id) for each in resting])
        rows.append(Reliance(study.get(Safeguard, key), resting, [each for each in resting if each.is_alone], worst))
    return sorted(rows, key=lambda row: (len(row.alone), risk_order(row.worst), len(row.resting)), reverse=True)


@derived
def unguarded(study: Study) -> list[Hazard]:
    """The hazards with no safeguard, the worst first. A row with nothing in it is no hazard yet."""
    guarded, ratings = _uses(study), worst_ratings(study, Stage.CURRENT)
    bare = [
        hazard
        for _, topic, hazard in blocks(study)
        if topic and hazard and hazard.id not in guarded and (hazard.text or hazard in recorded_hazards(study, topic))
    ]
    return sorted(bare, key=lambda hazard: risk_order(ratings.get(hazard.id)), reverse=True)


def risk_order(worst: Worst | None) -> tuple[float, ...]:
    return worst.risk.order if worst else ()


def _worst_of(ratings: Iterable[Worst | None]) -> Worst | None:
    worst, is_complete = None, True
    for rating in ratings:
        is_complete &= bool(rating and rating.is_complete)
        if rating and (worst is None or rating.risk.order > worst.risk.order):
            worst = rating
    return worst if worst is None or is_complete else worst._replace(is_complete=False)


@derived
def _uses(study: Study) -> dict[int, dict[int, SafeguardUse]]:
    """By hazard and safeguard. One that has no wording yet guards nothing."""
    worded = {safeguard.id for safeguard in study.each(Safeguard) if safeguard.text.strip()}
    uses: dict[int, dict[int, SafeguardUse]] = {}
    for use in study.each(SafeguardUse):
        if use.safeguard_id in worded:
            uses.setdefault(use.hazard_id, {}).setdefault(use.safeguard_id, use)
    return uses


@derived
def _resting(study: Study) -> dict[int, list[Resting]]:
    uses, on_line = _uses(study), defaultdict[Line, set[int]](set)
    for barrier in study.each(Barrier):
        use = study.get(SafeguardUse, barrier.use_id)
        if use.safeguard_id in uses.get(use.hazard_id, ()):
            on_line[line_of(study, barrier)].add(use.safeguard_id)
    lone: dict[tuple[int, int], list[Line]] = {}
    for line in sorted(on_line, key=lambda line: (not isinstance(line, Cause), line.position)):
        if len(on_line[line]) == 1:
            lone.setdefault((line.hazard_id, min(on_line[line])), []).append(line)
    found: dict[int, list[Resting]] = {}
    for _, _, hazard in blocks(study):
        if hazard and (own := uses.get(hazard.id)):
            for key, use in own.items():
                found.setdefault(key, []).append(Resting(hazard, use, len(own) == 1, lone.get((hazard.id, key), ())))
    return found
