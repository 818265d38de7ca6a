"""What is combined, as a plain value that can be compared, hashed and handed to another thread."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from hazid_desktop.engines.scenarios.factors import amount_of, basis_of, factors
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.problems import Problem
from hazid_desktop.study.risk.matrix import RiskMatrix, risk_matrix
from hazid_desktop.study.risk.records import Axis
from hazid_desktop.study.scenarios.records import Exclusion, Group, Unit, UnitGuideword
from hazid_desktop.study.study import Study, derived

Cell = tuple[int, int]
"""The ids of a likelihood class and a severity class: a key of `RiskMatrix.cells`."""


class Phase(StrEnum):
    BEFORE = "before"
    AFTER = "after"
    NON_ROUTINE = "non_routine"

    @property
    def label(self) -> str:
        labels = {"before": tr("Before measures"), "after": tr("After measures"), "non_routine": tr("Non-routine")}
        return labels[self]


@dataclass(frozen=True, slots=True)
class Word:
    """A `UnitGuideword` and its factors."""

    id: int
    frequency: float
    severity: float


@dataclass(frozen=True, slots=True)
class RoutineUnit:
    id: int
    is_controllable: bool
    words: tuple[Word, ...]


@dataclass(frozen=True, slots=True)
class Scale:
    """One axis of the matrix, from its lowest class."""

    level_ids: tuple[int, ...]
    bounds: tuple[float, ...]
    """The inclusive upper bound of each class but the highest, which takes all above."""


@dataclass(frozen=True)
class Combination:
    frequency: float
    severity: float
    units: tuple[RoutineUnit, ...]
    non_routine: tuple[Word, ...]
    exclusions: tuple[tuple[int, int], ...]
    """Pairs of guideword ids, of different routine units."""
    likelihoods: Scale
    severities: Scale
    faults: tuple[Problem, ...] = ()
    """All are errors: while there is one, nothing can be counted."""
    rests_on_stand_ins: bool = False

    @property
    def cells(self) -> list[Cell]:
        return [(across, down) for across in self.likelihoods.level_ids for down in self.severities.level_ids]

    def require_sound(self) -> None:
        if self.faults:
            raise InputError("\n".join(map(str, self.faults)))


@derived
def combination(study: Study) -> Combination:
    """With no units it is empty, and has no faults. A number that has a fault is held as zero."""
    basis, found, matrix = basis_of(study), factors(study), risk_matrix(study)
    units: list[RoutineUnit] = []
    non_routine: list[Word] = []
    faults: list[Problem] = []
    bases = amount_of(study, basis.frequency), amount_of(study, basis.severity)
    if study.count(Unit):
        for base, place in zip(bases, (tr("Base frequency"), tr("Base severity")), strict=True):
            if base.fault:
                faults.append(Problem(True, basis.id, place, base.fault))
        faults += _matrix_faults(matrix)
    for unit in study.all(Unit):
        faults += _unit_faults(study, unit)
        words = tuple(
            Word(word.id, _known(found[word.id].frequency), _known(found[word.id].severity))
            for word in study.children(unit, UnitGuideword)
        )
        if unit.group is Group.NON_ROUTINE:
            non_routine += words
        else:
            units.append(RoutineUnit(unit.id, unit.is_controllable, words))
    unit_ids = {word.id: unit.id for unit in units for word in unit.words}
    pairs = set()
    for number, exclusion in enumerate(study.all(Exclusion), 1):
        first, second = exclusion.first_id, exclusion.second_id
        if first is None or second is None:
            continue
        if first in unit_ids and second in unit_ids and unit_ids[first] != unit_ids[second]:
            pairs.add((min(first, second), max(first, second)))
        else:
            message = tr("Its guidewords are not of two different routine units. Choose others, or delete the pair.")
            faults.append(Problem(True, exclusion.id, tr("Impossible pair {number}", number=number), message))
    return Combination(
        _known(bases[0].value),
        _known(bases[1].value),
        tuple(units),
        tuple(non_routine),
        tuple(sorted(pairs)),
        _scale(matrix, Axis.LIKELIHOOD),
        _scale(matrix, Axis.SEVERITY),
        tuple(faults),
        any(each.rests_on_stand_in for each in bases) or any(each.rests_on_stand_in for each in found.values()),
    )


def _known(value: float) -> float:
    """NaN is not equal to itself, so a combination that held it would always look changed."""
    return value if value == value else 0.0


def _scale(matrix: RiskMatrix, axis: Axis) -> Scale:
    levels = matrix.axis(axis)
    bounds = tuple(max(level.upper_bound or 0.0, 0.0) for level in levels[:-1])
    return Scale(tuple(level.id for level in levels), bounds)


def _matrix_faults(matrix: RiskMatrix) -> Iterator[Problem]:
    for axis in Axis:
        levels = matrix.axis(axis)
        bounds = [level.upper_bound for level in levels[:-1] if level.upper_bound is not None]
        if not levels:
            message = tr("It has no classes. Add them under Risk matrix.")
        elif len(bounds) < len(levels) - 1:
            message = tr("Scenarios are classed by number. Give every class but the highest an upper bound.")
        elif any(bound < 0 for bound in bounds) or any(low >= high for low, high in pairwise(bounds)):
            message = tr("The upper bounds must be zero or more, and rise from class to class. Mend them.")
        else:
            continue
        unbounded = (level.id for level in levels[:-1] if level.upper_bound is None)
        yield Problem(True, next(unbounded, matrix.info.id), tr("Risk matrix, {axis}", axis=axis.label), message)


def _unit_faults(study: Study, unit: Unit) -> Iterator[Problem]:
    words, name = study.children(unit, UnitGuideword), excerpt(unit.name)
    if not words and unit.group is not Group.NON_ROUTINE:
        yield Problem(
            True, unit.id, tr("Unit “{unit}”", unit=name), tr("It has no guidewords. Add one, or delete the unit.")
        )
    seen = set()
    for word in words:
        own, fields = factors(study)[word.id], {"unit": name, "word": excerpt(word.name)}
        if word.name.strip() and fold(word.name) in seen:
            message = tr("The unit has this guideword twice. Rename or delete one.")
            yield Problem(True, word.id, tr("Unit “{unit}”, “{word}”", **fields), message)
        seen.add(fold(word.name))
        if own.frequency_fault:
            yield Problem(True, word.id, tr("Unit “{unit}”, “{word}”, frequency factor", **fields), own.frequency_fault)
        if own.severity_fault:
            yield Problem(True, word.id, tr("Unit “{unit}”, “{word}”, severity factor", **fields), own.severity_fault)
