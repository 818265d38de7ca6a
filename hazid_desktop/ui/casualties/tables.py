"""The tables of histories, of fleet lists, of results by group and of Welch's test."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from hazid_desktop.engines.casualties.checks import history_faults
from hazid_desktop.engines.casualties.comparing import Comparison, Side, finding, sides
from hazid_desktop.engines.casualties.groups import Split, given_exposures, split_of
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.casualties.statistics import Difference, Estimate, Sample
from hazid_desktop.study.casualties import edits
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList, Listing
from hazid_desktop.study.casualties.rows import rows_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.numbers import UNKNOWN, exact_number, format_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

Chosen = Callable[[], AccidentHistory | None]

_EXPOSURE_DIGITS = 6


def history_spec(workspace: Workspace) -> TableSpec[AccidentHistory]:
    study = workspace.study

    def whole(history: AccidentHistory) -> Sample:
        return history_result(study, history.id).whole

    def fault(history: AccidentHistory) -> str:
        return "" if whole(history).is_known else "\n".join(map(str, history_faults(study, history)[:3]))

    def pll(history: AccidentHistory) -> float:
        return whole(history).pll.mean

    def columns() -> list[TableColumn[AccidentHistory]]:
        return [
            attribute(tr("History"), 240, "name"),
            _count(tr("Accidents"), lambda history: whole(history).accidents),
            _count(tr("Deaths"), lambda history: whole(history).deaths),
            _exposure(lambda history: whole(history).exposure),
            result_column(workspace, tr("PLL"), pll, lambda h: history_result(study, h.id).stand_in, fault),
        ]

    return _listing_spec(study, AccidentHistory, tr("history"), columns)


def fleet_spec(study: Study) -> TableSpec[FleetList]:
    def columns() -> list[TableColumn[FleetList]]:
        return [attribute(tr("Fleet list"), 160, "name"), _count(tr("Ships"), lambda f: len(rows_of(study, f)))]

    empty = tr("A fleet list gives the exposure from build and scrap dates. Type a name, or import one.")
    return replace(_listing_spec(study, FleetList, tr("fleet list"), columns), empty=empty)


def result_spec(workspace: Workspace, chosen: Chosen) -> TableSpec[Side]:
    study = workspace.study

    def typed(side: Side) -> str:
        given = given_exposures(study, side.history).get(fold(side.sample.name))
        return given.exposure if given else "" if side.sample.name else exposure.text(side)

    def give(edit: Edit, side: Side, text: str) -> None:
        if not side.sample.name:
            raise InputError(tr("Change the whole exposure under Accidents."))
        edits.set_group_exposure(edit, side.history, side.sample.name, text)

    def figure(title: str, value: Callable[[Sample], Estimate]) -> TableColumn[Side]:
        return result_column(workspace, title, lambda side: value(side.sample).mean, lambda side: side.stand_in)

    def limits(title: str, value: Callable[[Sample], Estimate]) -> TableColumn[Side]:
        def written(side: Side, number: Callable[[float], str], unknown: str) -> str:
            _, lower, upper = value(side.sample)
            return unknown if math.isnan(upper) else tr("{low} to {high}", low=number(lower), high=number(upper))

        def shown(side: Side) -> str:
            return written(side, workspace.number, "–" if side.sample.is_known else UNKNOWN)

        return TableColumn(title, 146, lambda side: written(side, exact_number, ""), shown=shown, is_number=True)

    exposure = _exposure(lambda side: side.sample.exposure)

    def columns() -> list[TableColumn[Side]]:
        history = chosen()
        is_given = history and history.group_by and split_of(study, history) is Split.GIVEN
        has_persons = history and any(side.sample.persons > 0 for side in sides(study, history))
        given = replace(exposure, text=typed, write=give, suggest=name_suggestions(study), is_live=True)
        return [
            TableColumn(tr("Group"), 170, lambda side: side.sample.name or tr("All accidents")),
            given if is_given else exposure,
            _count(tr("Accidents"), lambda side: side.sample.accidents),
            _count(tr("Deaths"), lambda side: side.sample.deaths),
            figure(tr("Frequency"), lambda sample: sample.frequency),
            limits(tr("95% limits"), lambda sample: sample.frequency),
            figure(tr("PLL"), lambda sample: sample.pll),
            limits(tr("95% by χ²"), lambda sample: sample.pll),
            limits(tr("95% by bootstrap"), lambda sample: sample.bootstrap),
            *([figure(tr("Individual"), lambda sample: sample.individual_risk)] if has_persons else []),
        ]

    return TableSpec(
        tr("result"), lambda: sides(study, history) if (history := chosen()) else [], columns, key=lambda s: s.key
    )


def curve_spec(workspace: Workspace, chosen: Callable[[], Side | None]) -> TableSpec[tuple[Any, ...]]:
    def rows() -> list[tuple[Any, ...]]:
        if (side := chosen()) is None or not side.sample.is_known:
            return []
        return [(*row, side.stand_in) for row in zip(*(values.tolist() for values in side.sample.fn), strict=True)]

    def figure(title: str, at: int) -> TableColumn[tuple[Any, ...]]:
        return replace(result_column(workspace, title, lambda row: row[at], lambda row: at == 2 and row[-1]), width=80)

    def columns() -> list[TableColumn[tuple[Any, ...]]]:
        counts = [replace(_count(tr("N"), lambda row: row[0]), width=152), _count(tr("Accidents"), lambda row: row[1])]
        return [*counts, figure(tr("F(N)"), 2), figure(tr("Lower"), 3), figure(tr("Upper"), 4)]

    return TableSpec(tr("point of the F-N curve"), rows, columns, key=lambda row: row[0])


def welch_spec(workspace: Workspace, chosen: Callable[[], Comparison | None]) -> TableSpec[Difference]:
    def frequency(title: str, at: int) -> TableColumn[Difference]:
        def is_stand_in(_row: Difference) -> bool:
            return bool((pair := chosen()) and (pair.first, pair.second)[at].stand_in)

        return replace(result_column(workspace, title, lambda row: row.frequencies[at], is_stand_in), width=80)

    def columns() -> list[TableColumn[Difference]]:
        return [
            replace(_count(tr("N"), lambda row: row.n), width=52),
            frequency(tr("F of A"), 0),
            frequency(tr("F of B"), 1),
            replace(result_column(workspace, tr("t"), lambda row: row.t), width=66),
            replace(result_column(workspace, tr("p"), lambda row: row.p), width=76),
            TableColumn(tr("At the 5% level"), 240, finding),
        ]

    return TableSpec(tr("Welch's test"), lambda: pair.rows if (pair := chosen()) else [], columns, key=lambda r: r.n)


def stand_in_note(is_stand_in: object) -> str:
    return tr("{mark} rests on stand-ins.", mark=STAND_IN_MARK) if is_stand_in else ""


def _listing_spec(
    study: Study, kind: type[Listing], noun: str, first: Callable[[], list[TableColumn[Any]]]
) -> TableSpec[Any]:
    def columns() -> list[TableColumn[Any]]:
        mark: TableColumn[Listing] = flag(
            tr("Stand-in"), 70, lambda one: one.stand_in, lambda e, one, value: e.update(one, stand_in=value)
        )
        return [*first(), attribute(tr("Source"), 260, "source"), mark]

    return TableSpec(
        noun,
        lambda: study.all(kind),
        columns,
        add=lambda edit, after: edits.add_listing(edit, kind, after=after),
        delete=Edit.delete,
        move=lambda edit, listing, index: edit.move(listing, study.all(kind), index),
    )


def _count(title: str, value: Callable[[Any], int]) -> TableColumn[Any]:
    return TableColumn(title, 62, lambda row: str(value(row)), shown=lambda row: f"{value(row):,}", is_number=True)


def _exposure(value: Callable[[Any], float]) -> TableColumn[Any]:
    def shown(row: Any) -> str:
        return f"{value(row):,.0f}" if 1e5 <= value(row) < 1e10 else format_number(value(row), _EXPOSURE_DIGITS)

    def text(row: Any) -> str:
        return "" if math.isnan(value(row)) else exact_number(value(row))

    return TableColumn(tr("Exposure"), 84, text, shown=shown, is_number=True)
