"""Builds tables of factors, and works them out one scenario at a time in exact arithmetic."""

import csv
import math
from fractions import Fraction
from itertools import product
from pathlib import Path

from hazid_desktop.study.scenarios.records import Exclusion, Group, ScenarioBasis, Unit, UnitGuideword
from tests.study.building import editing

SAMPLE = Path(__file__).with_name("guideword-factors.csv")


def begun(frequency="1e-7", severity="10", matrix="hydrogen-transport", **basis):
    edit = editing(matrix)
    edit.add(ScenarioBasis(frequency=frequency, severity=severity, **basis))
    return edit


def add_unit(edit, words, **fields):
    """Each guideword is its two factors, or its fields. Returns their ids."""
    unit = edit.add(Unit(name="U", **fields))
    words = [w if isinstance(w, dict) else {"frequency_factor": str(w[0]), "severity_factor": str(w[1])} for w in words]
    return [edit.add(UnitGuideword(unit_id=unit.id, name=f"G{at}", **word)).id for at, word in enumerate(words)]


def exclude(edit, first, second):
    edit.add(Exclusion(first_id=first, second_id=second))


def sample():
    edit, units = begun(), {}
    for row in csv.DictReader(SAMPLE.read_text(encoding="utf-8").splitlines()):
        key = row["unit"], Group.ROUTE if row["kind"] == "routine" else Group.NON_ROUTINE, row["controllable"] == "yes"
        units.setdefault(key, []).append((row["frequency_factor"], row["severity_factor"]))
    for (_, group, controllable), words in units.items():
        add_unit(edit, words, group=group, is_controllable=controllable)
    return edit.study


def exact(value):
    return Fraction(repr(value))


def measure(model, words):
    """Frequency, severity and cell."""
    frequency = exact(model.frequency) * math.prod(exact(word.frequency) for word in words)
    severity = exact(model.severity) * math.prod(exact(word.severity) for word in words)
    cell = tuple(
        scale.level_ids[sum(value > exact(bound) * (1 + Fraction(1, 10**9)) for bound in scale.bounds)]
        for scale, value in ((model.likelihoods, frequency), (model.severities, severity))
    )
    return frequency, severity, cell


def brute_force(model):
    """Each possible scenario, and what it becomes after measures. A zero is chosen as if vanishingly small."""
    every = product(*(unit.words for unit in model.units))
    possible = [s for s in every if not any({word.id for word in s} >= set(pair) for pair in model.exclusions)]
    tiny = Fraction(1, 10**100)

    def taken(scenario, controllable):
        return tuple(w for unit, w in zip(model.units, scenario, strict=True) if unit.is_controllable == controllable)

    def cost(scenario):
        words = taken(scenario, True)
        risk = math.prod(exact(word.frequency) * exact(word.severity) or tiny for word in words)
        return risk, math.prod(exact(word.severity) or tiny for word in words)

    best = {}
    for scenario in sorted(possible, key=cost):
        best.setdefault(taken(scenario, False), scenario)
    return {scenario: best[taken(scenario, False)] for scenario in possible}
