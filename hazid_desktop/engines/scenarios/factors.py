"""The frequency and severity factors of each guideword, typed or derived from accident statistics."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.scenarios.records import Group, ScenarioBasis, Unit, UnitGuideword
from hazid_desktop.study.study import Study, derived


@dataclass(frozen=True, slots=True)
class Factors:
    frequency: float
    """NaN where there is a fault."""
    severity: float
    frequency_fault: str
    severity_fault: str
    frequency_is_derived: bool
    severity_is_derived: bool
    rests_on_stand_in: bool


@dataclass(frozen=True, slots=True)
class Amount:
    """A number that is not negative; or NaN, and what is wrong."""

    value: float = math.nan
    fault: str = ""
    rests_on_stand_in: bool = False


def amount_of(study: Study, text: str) -> Amount:
    values = point_values(study)
    value, fault = values.evaluate(text.strip())
    if not fault and value < 0:
        fault = tr("The value is negative. Give zero or more.")
    return Amount(fault=fault) if fault else Amount(abs(float(value)), "", bool(values.stand_ins_of(text)))


def basis_of(study: Study) -> ScenarioBasis:
    """The study's basis, or a blank one while it has none."""
    return next(iter(study.each(ScenarioBasis)), None) or ScenarioBasis(id=0)


@derived
def factors(study: Study) -> dict[int, Factors]:
    """By the id of each `UnitGuideword`."""
    basis, found = basis_of(study), {}
    for unit in study.all(Unit):
        words = study.children(unit, UnitGuideword)
        pool = None if unit.group is Group.NON_ROUTINE else words
        rate = _Statistic(study, _accidents_and_exposure, basis.overall_rate, tr("overall accident rate"), pool)
        harm = _Statistic(study, partial(_harm_and_accidents, study), basis.overall_harm, tr("overall harm"), pool)
        for word in words:
            by_rate = not word.frequency_factor.strip() and (word.accidents, word.exposure) != (None, None)
            by_harm = not word.severity_factor.strip() and any(number is not None for number in _casualties(word))
            frequency = rate.factor(word) if by_rate else _typed(study, word.frequency_factor)
            severity = harm.factor(word) if by_harm else _typed(study, word.severity_factor)
            stand_in = word.stand_in or frequency.rests_on_stand_in or severity.rests_on_stand_in
            found[word.id] = Factors(
                frequency.value, severity.value, frequency.fault, severity.fault, by_rate, by_harm, stand_in
            )
    return found


def _typed(study: Study, text: str) -> Amount:
    if not text.strip():
        return Amount(fault=tr("There is no factor. Type a number or an expression, or give accident statistics."))
    return amount_of(study, text)


_Quotient = tuple[Amount, float]
"""A numerator, which carries any fault, and its denominator."""


class _Statistic:
    """A rate or a mean harm. A guideword's factor is its own over the overall one."""

    def __init__(
        self,
        study: Study,
        parts: Callable[[UnitGuideword], _Quotient],
        overall: str,
        name: str,
        pool: Sequence[UnitGuideword] | None,
    ) -> None:
        self._parts, self._name = parts, name
        self._overall = cache(lambda: self._given(study, overall) if overall.strip() else self._pooled(pool))

    def factor(self, word: UnitGuideword) -> Amount:
        above, below = self._parts(word)
        if above.fault:
            return above
        if below == 0:
            return Amount(fault=tr("With no accidents there is no mean harm. Type a severity factor."))
        overall = self._overall()
        if overall.fault:
            return overall
        if overall.value == 0:
            return Amount(fault=tr("The {what} is zero. Give one above zero, or type a factor.", what=self._name))
        value = above.value / below / overall.value
        if not math.isfinite(value) or not math.isfinite(overall.value):
            return Amount(fault=tr("The statistics give a number too large to hold. Check their units."))
        return Amount(value, "", above.rests_on_stand_in or overall.rests_on_stand_in)

    def _given(self, study: Study, text: str) -> Amount:
        amount = amount_of(study, text)
        return (
            Amount(fault=tr("Mend the {what}: {fault}", what=self._name, fault=amount.fault))
            if amount.fault
            else amount
        )

    def _pooled(self, words: Sequence[UnitGuideword] | None) -> Amount:
        if words is None:
            return Amount(
                fault=tr("Non-routine statistics need the {what}. Give it, or type a factor.", what=self._name)
            )
        parts = [self._parts(word) for word in words]
        for word, (above, _) in zip(words, parts, strict=True):
            if above.fault:
                return Amount(
                    fault=tr(
                        "The unit cannot be pooled without the statistics of “{name}”. Mend them, or give the {what}.",
                        name=excerpt(word.name),
                        what=self._name,
                    )
                )
        stand_in = any(word.stand_in for word in words) or any(above.rests_on_stand_in for above, _ in parts)
        return Amount(sum(above.value for above, _ in parts) / sum(below for _, below in parts), "", stand_in)


def _fault(message: str) -> _Quotient:
    return Amount(fault=message), math.nan


def _is_count(number: float) -> bool:
    return 0 <= number < math.inf


def _accidents_and_exposure(word: UnitGuideword) -> _Quotient:
    if word.accidents is None or not _is_count(word.accidents):
        return _fault(tr("Give the number of accidents, zero or more, or type a factor."))
    if word.exposure is None or not 0 < word.exposure < math.inf:
        return _fault(tr("Give an exposure above zero, or type a factor."))
    return Amount(word.accidents), word.exposure


def _casualties(word: UnitGuideword) -> tuple[float | None, ...]:
    return word.deaths, word.serious_injuries, word.slight_injuries


def _harm_and_accidents(study: Study, word: UnitGuideword) -> _Quotient:
    """Harm in equivalent fatalities. Where one kind of casualty is given, a blank in another is none."""
    if word.accidents is None or not _is_count(word.accidents):
        return _fault(tr("Give the number of accidents, zero or more, or type a factor."))
    given = [number for number in _casualties(word) if number is not None]
    if not all(map(_is_count, given)) or (word.accidents and not given):
        return _fault(tr("Give the deaths and injuries, zero or more, or type a factor."))
    if any(given) and not word.accidents:
        return _fault(tr("There are casualties but no accidents. Give the number of accidents."))
    basis, harm, stand_in = basis_of(study), word.deaths or 0.0, False
    for injuries, text, name in (
        (word.serious_injuries, basis.serious_weight, tr("weight of a serious injury")),
        (word.slight_injuries, basis.slight_weight, tr("weight of a slight injury")),
    ):
        if injuries:
            weight = amount_of(study, text)
            if weight.fault:
                return _fault(tr("Mend the {what}: {fault}", what=name, fault=weight.fault))
            harm += injuries * weight.value
            stand_in |= weight.rests_on_stand_in
    return Amount(harm, "", stand_in), word.accidents
