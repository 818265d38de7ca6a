"""Reads ratings on the study's matrix."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.records import Axis, IndexRule, Level, Matrix, MatrixCell, Rank, Rating
from hazid_desktop.study.study import Study, derived

ON_THE_BOUND = 1e-9
"""A value this near to a bound, relatively, lies on it."""


@dataclass(frozen=True, slots=True)
class Risk:
    """A cell of the matrix."""

    likelihood: Level
    severity: Level
    rank: Rank | None
    index: float | None
    order: tuple[float, ...]
    """Greater is worse: by rank, then index, then severity, then likelihood."""

    @property
    def label(self) -> str:
        """The index and the rank, as in "7 Medium"."""
        rank = self.rank.name if self.rank else tr("No rank")
        return rank if self.index is None else f"{exact_number(self.index)} {rank}"


@dataclass(frozen=True)
class RiskMatrix:
    info: Matrix
    likelihoods: Sequence[Level]
    severities: Sequence[Level]
    ranks: Sequence[Rank]
    cells: dict[tuple[int | None, int | None], Risk]
    """By the ids of likelihood and severity."""
    levels: dict[int | None, Level]

    def axis(self, axis: Axis) -> Sequence[Level]:
        return self.likelihoods if axis is Axis.LIKELIHOOD else self.severities

    def risk(self, rating: Rating | None) -> Risk | None:
        """None where the rating is missing, half made or off the matrix."""
        return None if rating is None else self.cells.get((rating.likelihood_id, rating.severity_id))

    def codes(self, rating: Rating) -> tuple[str, str]:
        """Likelihood and severity as they are written; blank where not given."""
        likelihood, severity = self.levels.get(rating.likelihood_id), self.levels.get(rating.severity_id)
        return (
            likelihood.code if likelihood else rating.written_likelihood,
            severity.code if severity else rating.written_severity,
        )

    def worst(self, ratings: Iterable[Rating]) -> Risk | None:
        return max(filter(None, map(self.risk, ratings)), key=lambda risk: risk.order, default=None)

    def classify(self, axis: Axis, value: float) -> Level | None:
        """The class that a computed value falls in, or None where the bounds do not say."""
        levels = self.axis(axis)
        for level in levels:
            if level.upper_bound is None:
                return level if level is levels[-1] and value == value else None
            if value <= level.upper_bound + abs(level.upper_bound) * ON_THE_BOUND:
                return level
        return None


@derived
def risk_matrix(study: Study) -> RiskMatrix:
    info, levels, ranks = study.only(Matrix), study.all(Level), study.all(Rank)
    likelihoods = [level for level in levels if level.axis is Axis.LIKELIHOOD]
    severities = [level for level in levels if level.axis is Axis.SEVERITY]
    rank_ids = {(cell.likelihood_id, cell.severity_id): cell.rank_id for cell in study.each(MatrixCell)}
    cells: dict[tuple[int | None, int | None], Risk] = {}
    for across, likelihood in enumerate(likelihoods):
        for down, severity in enumerate(severities):
            rank = study.find(Rank, rank_ids.get((likelihood.id, severity.id)))
            index = _index(info.index_rule, likelihood.index_value, severity.index_value)
            # A cell that has no rank yet sorts above all others: it must never pass for low.
            order = (ranks.index(rank) if rank else len(ranks), index or 0, down, across)
            cells[likelihood.id, severity.id] = Risk(likelihood, severity, rank, index, order)
    return RiskMatrix(info, likelihoods, severities, ranks, cells, {level.id: level for level in levels})


def _index(rule: IndexRule, likelihood: float | None, severity: float | None) -> float | None:
    if rule is IndexRule.NONE or likelihood is None or severity is None:
        return None
    return float(f"{likelihood + severity if rule is IndexRule.SUM else likelihood * severity:.12g}")


def text_colour_on(colour: str) -> str:
    """Black or white, whichever has more contrast on `colour` (WCAG relative luminance)."""
    channels = (int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return "#000000" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 else "#ffffff"
