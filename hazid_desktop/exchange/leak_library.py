"""The published leak data in `resources/leak-data`, each number with its credit and any caution."""

import csv
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from hazid_desktop.engines.leaks.model import Z_95
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.edits import add_points
from hazid_desktop.study.leaks.records import LeakStep, Point
from hazid_desktop.study.resources import resource

OBSERVED, PUBLISHED = "generic", "generic_fitted"


class Entry(NamedTuple):
    """A lognormal frequency per component-year. A single observation has a sigma of zero."""

    component: str
    fla: float
    median: float
    sigma: float
    caution: str = ""

    @property
    def mu(self) -> float:
        return math.log(self.median)


@dataclass(frozen=True)
class DataSet:
    key: str
    name: str
    credit: str
    entries: tuple[Entry, ...]

    @property
    def is_observed(self) -> bool:
        """Otherwise it is the result of someone's fit, and as data its medians can only stand in."""
        return self.key == OBSERVED

    @property
    def components(self) -> list[str]:
        return list(dict.fromkeys(entry.component for entry in self.entries))

    def caution(self, component: str) -> str:
        return next((entry.caution for entry in self.entries if entry.component == component), "")

    def points(self, component: str) -> list[Point]:
        return [Point(one.component, one.fla, one.median) for one in self.entries if one.component == component]


class Ignition(NamedTuple):
    fuel: str
    least_rate: float
    """In kg/s, and included; `rate_below` is not."""
    rate_below: float
    immediate: float
    delayed_absolute: float

    @property
    def delayed_conditional(self) -> float:
        """Given no immediate ignition, which is what an event tree needs."""
        return self.delayed_absolute / (1 - self.immediate)


def data_sets() -> list[DataSet]:
    observed = (
        Entry(row["component"], float(row["fla"]), float(row["frequency"]), 0.0)
        for row in _rows("generic-leak-observations")
    )
    published = (
        Entry(row["component"], float(row["fla"]), float(row["median"]), _sigma(float(row["p05"]), float(row["p95"])))
        for row in _rows("generic-leak-published")
    )
    fuels = {
        "h2_gas": tr("HyRAM+ gaseous hydrogen"),
        "h2_liquid": tr("HyRAM+ liquid hydrogen"),
        "ch4_gas": tr("HyRAM+ gaseous methane"),
        "ch4_liquid": tr("HyRAM+ liquid methane"),
        "c3h8_gas": tr("HyRAM+ gaseous propane"),
    }
    return [
        DataSet(OBSERVED, tr("Generic observations"), _sandia_credit("B-1"), tuple(observed)),
        DataSet(PUBLISHED, tr("Generic, as fitted by Sandia"), _sandia_credit("4-3"), tuple(published)),
        *(DataSet(key, name, hyram_credit(), _hyram(key)) for key, name in fuels.items()),
    ]


def data_set(key: str) -> DataSet:
    return {one.key: one for one in data_sets()}[key]


def add_from_library(edit: Edit, step: LeakStep, chosen: DataSet, components: Iterable[str]) -> None:
    """The step takes the credit with the points, and becomes a stand-in where they are another fit's medians."""
    for component in components:
        add_points(edit, step, chosen.points(component), chosen.caution(component))
    step, credit = edit.study.get(LeakStep, step.id), f"{chosen.name}: {chosen.credit}"
    source = step.source if credit in step.source else "; ".join(filter(None, (step.source, credit)))
    edit.update(step, source=source, stand_in=step.stand_in or not chosen.is_observed)


def ignition_probabilities() -> list[Ignition]:
    columns = ("rate_ge_kg_s", "rate_lt_kg_s", "p_immediate", "p_delayed_absolute")
    return [Ignition(row["fuel"], *(float(row[column]) for column in columns)) for row in _rows("hyram-ignition")]


def ignition_caution() -> str:
    return tr("HyRAM+ gives delayed ignition as absolute. An event tree needs delayed / (1 - immediate).")


def hyram_credit() -> str:
    return tr("Sandia HyRAM+ 6.0 defaults")


def _sandia_credit(table: str) -> str:
    return tr("Sandia report SAND2020-10828, Table {table}, second-hand through OpenPRA's transcription", table=table)


def _sigma(p05: float, p95: float) -> float:
    return math.log(p95 / p05) / (2 * Z_95)


def _hyram(key: str) -> tuple[Entry, ...]:
    doubt = tr("HyRAM+'s liquid-methane joint data imply about 35,000 leaks per joint-year.")
    return tuple(
        Entry(
            row["component"],
            float(row["fla"]),
            math.exp(float(row["mu"])),
            float(row["sigma"]),
            doubt if (key, row["component"]) == ("ch4_liquid", "joint") else "",
        )
        for row in _rows("hyram-leak-frequencies")
        if row["set"] == key
    )


@cache
def _rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(resource("leak-data", f"{name}.csv").read_text(encoding="utf-8").splitlines()))
