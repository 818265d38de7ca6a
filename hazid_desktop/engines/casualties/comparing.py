"""Which two histories or groups a history compares, and Welch's test between them."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from hazid_desktop.engines.casualties.groups import grouping
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.casualties.statistics import ALPHA, FEW, Difference, Sample, welch
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.study import Study, derived


class Side(NamedTuple):
    history: AccidentHistory
    sample: Sample
    stand_in: bool

    @property
    def label(self) -> str:
        return f"{self.history.label}: {self.sample.name}" if self.sample.name else self.history.label

    @property
    def key(self) -> tuple[int, str]:
        return self.history.id, self.sample.name


@dataclass(frozen=True, eq=False)
class Comparison:
    first: Side
    second: Side
    rows: list[Difference]
    fault: str = ""

    @property
    def summary(self) -> str:
        """Says over which N the curves differ at the 5% level."""
        spans, first = [], 1
        for differs, run in groupby(self.rows, lambda row: row.p < ALPHA):
            last = list(run)[-1].n
            spans += [f"{first:,}" if first == last else f"{first:,}–{last:,}"] * differs
            first = last + 1
        if spans:
            return tr("The curves differ at the 5% level for N = {spans}.", spans=", ".join(spans))
        return self.fault or tr("At the 5% level, no difference is shown at any N.")


def sides(study: Study, history: AccidentHistory) -> list[Side]:
    """The whole, then its groups."""
    result, groups = history_result(study, history.id), grouping(study, history.id)
    parts = (Side(history, sample, result.stand_in or groups.stand_in) for sample in groups.samples)
    return [Side(history, result.whole, result.stand_in), *parts]


@derived
def comparison(study: Study, history_id: int) -> Comparison | None:
    """The pair that was chosen; or else its first two groups, or it and the next history."""
    history, histories = study.get(AccidentHistory, history_id), list(study.all(AccidentHistory))
    own, against = sides(study, history), study.find(AccidentHistory, history.against_id)
    pair = (
        [*_named(own, history.compared_group), *_named(sides(study, against), history.against_group)] if against else []
    )
    if len(pair) < 2:
        following = histories[histories.index(history) + 1 :][:1]
        pair = own[1:3] if len(own) > 2 else [own[0], *(sides(study, other)[0] for other in following)]
    if len(pair) < 2:
        return None
    first, second = pair
    if first.history == second.history and len({first.sample.name, second.sample.name} - {""}) < 2:
        return Comparison(first, second, [], tr("These two share accidents. Choose two groups, or two histories."))
    for side in pair:
        if not side.sample.is_known:
            return Comparison(first, second, [], tr("“{name}” has no result yet.", name=excerpt(side.label)))
        if side.sample.exposure <= 1:
            fault = tr("The test needs an exposure above 1, which “{name}” lacks.", name=excerpt(side.label))
            return Comparison(first, second, [], fault)
    return Comparison(first, second, welch(first.sample, second.sample))


def finding(row: Difference) -> str:
    words = tr("No difference shown") if not row.p < ALPHA else tr("A is higher") if row.t > 0 else tr("B is higher")
    return tr("{finding} (few accidents)", finding=words) if min(row.counts) < FEW else words


def _named(offered: list[Side], name: str) -> list[Side]:
    return [side for side in offered if fold(side.sample.name) == fold(name)][:1]
