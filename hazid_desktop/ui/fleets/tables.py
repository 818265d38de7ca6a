"""The tables of the fleet simulation page."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from hazid_desktop.engines.fleets.comparison import setting_faults
from hazid_desktop.engines.fleets.results import Quantity, Result, percent
from hazid_desktop.engines.fleets.statistics import Spread, Statistic
from hazid_desktop.engines.options.wording import rounded_money
from hazid_desktop.study.casualties.records import FleetList
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fleets import edits
from hazid_desktop.study.fleets.records import DrawnFleet, DrawnShip, ShipColumn, Simulation
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import R
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.search import best_matches
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace

ChosenFleet = Callable[[], DrawnFleet | None]
Line = tuple[Result, Quantity]


def simulation_table(study: Study) -> TableSpec[Simulation]:
    def fault(field: str) -> Callable[[Simulation], str]:
        return lambda simulation: setting_faults(study, simulation).get(field, "")

    def trees(typed: str) -> list[str]:
        before, mark, last = typed.rpartition(";")
        return [f"{before}{mark} {name}".strip() for name in _names(study, EventTree, last.strip())]

    def or_else(
        title: str, width: int, text: Callable[[Simulation], str], blank: str, **options: Any
    ) -> TableColumn[Simulation]:
        return TableColumn(title, width, text, shown=lambda simulation: text(simulation) or blank, **options)

    columns: list[TableColumn[Simulation]] = [
        attribute(tr("Simulation"), 215, "name", write=rename_uniquely),
        _link(study, tr("Option"), 215, "option_id", Option, edits.set_option, fault("option_id")),
        or_else(
            tr("Against"),
            165,
            partial(edits.against_text, study),
            tr("The base"),
            write=edits.set_against,
            fault=fault("against_id"),
            suggest=partial(_names, study, Option),
        ),
        _link(study, tr("Fleet"), 96, "fleet_id", DrawnFleet, edits.set_fleet, fault("fleet_id")),
        or_else(
            tr("Event trees"),
            295,
            partial(edits.trees_text, study),
            tr("All that count"),
            write=edits.set_trees,
            fault=fault("trees"),
            suggest=trees,
        ),
        TableColumn(
            tr("Trials"), 76, lambda s: str(s.trials), edits.set_trials, lambda s: f"{s.trials:,}", is_number=True
        ),
        TableColumn(tr("Seed"), 54, lambda s: str(s.seed), edits.set_seed, is_number=True),
    ]
    return TableSpec(
        tr("simulation"),
        lambda: study.all(Simulation),
        lambda: columns,
        add=edits.add_simulation,
        delete=Edit.delete,
        move=lambda edit, simulation, index: edit.move(simulation, study.all(Simulation), index),
    )


def fleet_table(study: Study) -> TableSpec[DrawnFleet]:
    columns: list[TableColumn[DrawnFleet]] = [
        attribute(tr("Fleet"), 170, "name", write=rename_uniquely),
        _link(study, tr("Parameter for persons on board"), 200, "parameter_id", Parameter, edits.set_parameter),
        _link(study, tr("Fleet list of the history"), 170, "list_id", FleetList, edits.set_list),
        attribute(tr("Source"), 220, "source"),
        flag(tr("Stand-in"), 70, lambda fleet: fleet.stand_in, lambda edit, fleet, on: edit.update(fleet, stand_in=on)),
    ]
    return TableSpec(
        tr("fleet"),
        lambda: study.all(DrawnFleet),
        lambda: columns,
        add=edits.add_fleet,
        delete=Edit.delete,
        move=lambda edit, fleet, index: edit.move(fleet, study.all(DrawnFleet), index),
    )


def column_table(study: Study, fleet: ChosenFleet) -> TableSpec[ShipColumn]:
    columns = [_link(study, tr("Further columns"), 160, "parameter_id", Parameter, edits.set_parameter)]
    return TableSpec(
        tr("further column"),
        partial(_owned, study, fleet, ShipColumn),
        lambda: columns,
        add=lambda edit, after: edits.add_column(edit, needed(fleet()), after),
        delete=Edit.delete,
        empty=tr("Optional: other parameters that come from the same ship."),
    )


def ship_table(study: Study, fleet: ChosenFleet) -> TableSpec[DrawnShip]:
    def amount(title: str, width: int, field: str, blank: str) -> TableColumn[DrawnShip]:
        def text(ship: DrawnShip) -> str:
            return exact_number(getattr(ship, field))

        def write(edit: Edit, ship: DrawnShip, typed: str) -> None:
            edits.set_amount(edit, ship, field, typed)

        return TableColumn(title, width, text, write, lambda ship: text(ship) or blank, is_number=True)

    def further(column: ShipColumn) -> TableColumn[DrawnShip]:
        return TableColumn(
            _name(study, Parameter, column.parameter_id) or tr("No parameter"),
            80,
            lambda ship: exact_number(cell.value if (cell := edits.value_of(study, ship, column)) else None),
            lambda edit, ship, typed: edits.set_value(edit, ship, column, typed),
            is_number=True,
        )

    return TableSpec(
        tr("ship"),
        lambda: [] if (chosen := fleet()) and chosen.list_id else _owned(study, fleet, DrawnShip),
        lambda: [
            amount(tr("Persons on board"), 120, "persons", ""),
            amount(tr("Count"), 60, "count", "1"),
            *map(further, _owned(study, fleet, ShipColumn)),
            attribute(tr("Ship"), 155, "name"),
        ],
        add=lambda edit, after: edits.add_ship(edit, needed(fleet()), after),
        delete=Edit.delete,
        empty=tr("Type, paste or import ships. A row with a count stands for that many."),
    )


def statistics_table(workspace: Workspace, result: Callable[[], Result | None]) -> TableSpec[Line]:
    def spread(line: Line) -> Spread:
        return line[0].spreads[line[1]]

    def column(statistic: Statistic) -> TableColumn[Line]:
        found: TableColumn[Line]
        found = result_column(workspace, statistic.label, lambda line: spread(line).statistics[statistic])
        return replace(
            found,
            width=100 if statistic is Statistic.HIGHEST else 90,
            shown=lambda line: _written(workspace, line[1], spread(line).statistics[statistic]),
        )

    columns: list[TableColumn[Line]] = [
        TableColumn(tr("Quantity"), 160, lambda line: line[1].label(line[0].currency)),
        *map(column, Statistic),
        TableColumn(tr("Above"), 60, lambda line: _above(spread(line)), is_number=True),
    ]
    return TableSpec(
        tr("statistic"),
        lambda: [(found, quantity) for quantity in found.spreads] if (found := result()) else [],
        lambda: columns,
        key=lambda line: line[1],
    )


def comparison_table(
    workspace: Workspace, results: Callable[[], Sequence[Result]], show: Callable[[Result], object]
) -> TableSpec[Result]:
    def number(title: str, quantity: Quantity, statistic: Statistic = Statistic.MEDIAN) -> TableColumn[Result]:
        def value(result: Result) -> float:
            return result.spreads[quantity].statistics[statistic] if result.spreads else float("nan")

        return replace(
            result_column(workspace, title, value, fault=lambda result: result.fault),
            width=110,
            shown=lambda result: _written(workspace, quantity, value(result)) + STAND_IN_MARK * bool(result.stand_ins),
        )

    def above(result: Result) -> str:
        return _above(result.spreads[Quantity.GCAF]) if result.spreads else ""

    def verdict(result: Result) -> str:
        return tr("{verdict}, with cautions", verdict=result.judgement) if result.cautions else result.judgement

    columns: list[TableColumn[Result]] = [
        TableColumn(tr("Simulation"), 220, lambda result: result.name),
        number(tr("Median GCAF"), Quantity.GCAF),
        number(Statistic.P05.label, Quantity.GCAF, Statistic.P05),
        number(Statistic.P95.label, Quantity.GCAF, Statistic.P95),
        TableColumn(tr("Above"), 60, above, is_number=True),
        number(tr("Median NCAF"), Quantity.NCAF),
        number(tr("Median ΔPLL"), Quantity.PLL_REDUCTION),
        TableColumn(tr("Verdict"), 230, lambda result: result.fault or verdict(result), fault=lambda r: r.fault),
    ]
    return TableSpec(tr("result"), results, lambda: columns, key=lambda result: result.simulation.id, open=show)


def needed(fleet: DrawnFleet | None) -> DrawnFleet:
    if fleet is None:
        raise InputError(tr("Add a fleet on the Fleets tab first."))
    return fleet


def _written(workspace: Workspace, quantity: Quantity, value: float) -> str:
    """Money reads as it does under Control options."""
    digits = workspace.study.only(StudyInfo).digits
    return rounded_money(value, digits) if quantity.is_money else workspace.number(value)


def _above(spread: Spread) -> str:
    return "" if spread.above is None else percent(spread.above)


def _owned(study: Study, fleet: ChosenFleet, kind: type[R]) -> list[R]:
    return study.children(chosen, kind) if (chosen := fleet()) else []


def _name(study: Study, kind: type[Any], key: int | None) -> str:
    return str(found.name) if (found := study.find(kind, key)) else ""


def _names(study: Study, kind: type[Any], typed: str) -> list[str]:
    return best_matches(typed, [record.name for record in study.all(kind)])


def _link(
    study: Study,
    title: str,
    width: int,
    field: str,
    kind: type[Any],
    write: Callable[[Edit, Any, str], None],
    fault: Callable[[Any], str] | None = None,
) -> TableColumn[Any]:
    def name(row: Any) -> str:
        return _name(study, kind, getattr(row, field))

    return TableColumn(title, width, name, write, fault=fault, suggest=partial(_names, study, kind))
