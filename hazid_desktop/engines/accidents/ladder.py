"""Keeps or drops each record, and gives it a component and a size, with the grounds for each.

The order of the sizing follows Kojima and Ono, figure 2: hole and bore, wording, flow rate, two raters, unknown.
"""

from bisect import bisect_right
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from hazid_desktop.engines.accidents.negation import Sense
from hazid_desktop.engines.accidents.words import Hit, finder
from hazid_desktop.study.accidents.records import SIZES, Accident, AccidentBasis, Effect, Size, WordRule
from hazid_desktop.study.leaks.records import size_of
from hazid_desktop.study.study import Study, derived


class Ground(Enum):
    OVERRIDE = auto()
    WORDS = auto()
    HOLE = auto()
    FLOW = auto()
    RATERS = auto()
    NOTHING = auto()
    CONFLICT = auto()
    DOUBT = auto()
    HOLE_OVER_BORE = auto()


class Step(NamedTuple):
    ground: Ground
    hits: tuple[Hit, ...] = ()


class Verdict(NamedTuple):
    accident: Accident
    is_kept: bool
    keeping: Step
    component_id: int | None = None
    assigning: Step = Step(Ground.NOTHING)
    size: Size = Size.UNKNOWN
    sizing: Step = Step(Ground.NOTHING)
    is_for_raters: bool = False
    """The rules give it no size."""

    @property
    def is_counted(self) -> bool:
        return self.is_kept and self.component_id is not None

    @property
    def lacks_component(self) -> bool:
        """Its words name several, so it is not counted until someone chooses."""
        return self.assigning.ground is Ground.CONFLICT

    @property
    def awaits_size(self) -> bool:
        return self.is_for_raters and self.sizing.ground not in (Ground.RATERS, Ground.OVERRIDE)

    @property
    def is_disputed(self) -> bool:
        return self.awaits_size and None not in (self.accident.first_rating, self.accident.second_rating)


class _Ladder:
    def __init__(self, rules: Sequence[WordRule], flows: tuple[float, ...]) -> None:
        self._rules, self._flows = {rule.id: rule for rule in rules}, flows
        ignored = tuple(rule.words for rule in rules if rule.effect is Effect.IGNORE)
        self._keep, self._drop, self._components, self._sizes = (
            finder(tuple((rule.id, rule.words) for rule in rules if rule.effect is effect and is_whole(rule)), ignored)
            for effect in (Effect.KEEP, Effect.DROP, Effect.COMPONENT, Effect.SIZE)
        )
        self._judged: dict[int, Verdict] = {}

    def verdict(self, accident: Accident) -> Verdict:
        known = self._judged.get(accident.id)
        if known is None or known.accident is not accident:
            known = self._judged[accident.id] = self._judge(accident)
        return known

    def _judge(self, accident: Accident) -> Verdict:
        story = "\n".join((accident.description, *_other_texts(accident.other)))
        whole = "\n".join((accident.substance, accident.equipment, story))
        is_kept, keeping = self._kept(accident, whole)
        if not is_kept:
            return Verdict(accident, False, keeping)
        component_id, assigning = self._component(accident, story)
        size, sizing = self._size(accident, whole)
        is_for_raters = size is Size.UNKNOWN and (component_id is not None or assigning.ground is Ground.CONFLICT)
        if accident.set_size is not None:
            size, sizing = accident.set_size, Step(Ground.OVERRIDE)
        elif size is Size.UNKNOWN and accident.first_rating and accident.first_rating is accident.second_rating:
            size, sizing = accident.first_rating, Step(Ground.RATERS, sizing.hits)
        return Verdict(accident, True, keeping, component_id, assigning, size, sizing, is_for_raters)

    def _kept(self, accident: Accident, text: str) -> tuple[bool, Step]:
        if accident.set_kept is not None:
            return accident.set_kept, Step(Ground.OVERRIDE)
        kept = _undenied(self._keep.hits(text))
        if not kept and not self._keep.is_empty:
            return False, Step(Ground.NOTHING)
        if dropped := _undenied(self._drop.hits(text)):
            return False, Step(Ground.WORDS, dropped)
        return True, Step(Ground.WORDS if kept else Ground.NOTHING, kept)

    def _component(self, accident: Accident, story: str) -> tuple[int | None, Step]:
        """The equipment column says what leaked; a description also names what stood near it."""
        if accident.set_component_id is not None:
            return accident.set_component_id, Step(Ground.OVERRIDE)
        hits = _undenied(self._components.hits(accident.equipment)) or _undenied(self._components.hits(story))
        named = {self._rules[hit.rule_id].component_id for hit in hits}
        if len(named) == 1:
            return named.pop(), Step(Ground.WORDS, hits)
        return None, Step(Ground.CONFLICT if named else Ground.NOTHING, hits)

    def _size(self, accident: Accident, text: str) -> tuple[Size, Step]:
        if accident.hole and accident.bore:
            if accident.hole > accident.bore:
                return Size.UNKNOWN, Step(Ground.HOLE_OVER_BORE)
            return SIZES[size_of(max(accident.hole / accident.bore, 1e-9) ** 2)], Step(Ground.HOLE)
        hits = self._sizes.hits(text)
        named = {self._rules[hit.rule_id].size for hit in _undenied(hits)}
        if len(named) > 1:
            return Size.UNKNOWN, Step(Ground.CONFLICT, hits)
        if named and (size := named.pop()):
            if any(hit.sense is Sense.ASSERTED for hit in hits):
                is_also_denied = any(h.sense is Sense.DENIED and self._rules[h.rule_id].size is size for h in hits)
                if not is_also_denied:
                    return size, Step(Ground.WORDS, hits)
                return Size.UNKNOWN, Step(Ground.CONFLICT, hits)
            return Size.UNKNOWN, Step(Ground.DOUBT, hits)
        if accident.flow:
            return SIZES[bisect_right(self._flows, accident.flow)], Step(Ground.FLOW, hits)
        return Size.UNKNOWN, Step(Ground.NOTHING, hits)


def _undenied(hits: tuple[Hit, ...]) -> tuple[Hit, ...]:
    return tuple(hit for hit in hits if hit.sense is not Sense.DENIED)


def _other_texts(other: str) -> list[str]:
    """Without the columns' titles, which every record shares."""
    return [line.partition(": ")[2] or line for line in other.splitlines()]


def is_whole(rule: WordRule) -> bool:
    """Whether it says what it gives."""
    if rule.effect is Effect.COMPONENT:
        return rule.component_id is not None
    return rule.effect is not Effect.SIZE or rule.size in SIZES


@lru_cache(maxsize=2)
def _ladder(rules: tuple[WordRule, ...], flows: tuple[float, ...]) -> _Ladder:
    """Outlives an edit, so that changing one record judges only that one again."""
    return _Ladder(rules, flows)


def basis_of(study: Study) -> AccidentBasis:
    return next(iter(study.each(AccidentBasis)), AccidentBasis())


@derived
def verdicts(study: Study) -> list[Verdict]:
    ladder = _ladder(tuple(study.all(WordRule)), basis_of(study).flows)
    return [ladder.verdict(accident) for accident in study.all(Accident)]
