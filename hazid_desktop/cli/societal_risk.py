"""`hazid societal-risk`"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli import history_output
from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.cli.progress import progress_line
from hazid_desktop.cli.table_options import add_conventions, conventions_of, naming_the_option
from hazid_desktop.engines.casualties.checks import history_faults
from hazid_desktop.engines.casualties.groups import Split, grouping, question, split_of
from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.tables.book import AmbiguityError
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.casualties import edits
from hazid_desktop.study.casualties.records import BY_PERIOD, AccidentHistory, FleetList, Listing
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.societal.edits import loss_text
from hazid_desktop.study.societal.records import Loss
from hazid_desktop.study.study import Study

if TYPE_CHECKING:
    from hazid_desktop.exchange.casualty_tables import ReadListing

_MARKS = {"point": ".", "comma": ","}
_OF_A_TABLE = ("exposure", "fleet", "start", "end", "persons")


def summary() -> str:
    return tr("give PLL and the F-N curve of a study or an accident table")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=tr("a study, or a table with a row for each accident"))
    basis = parser.add_mutually_exclusive_group().add_argument
    basis("--exposure", metavar="M", help=tr("of a table, such as its ship-years"))
    basis("--fleet", type=Path, metavar="FILE", help=tr("a list of ships with build and scrap dates"))
    add("--start", metavar="YEAR", help=tr("the first year or month of the period"))
    add("--end", metavar="YEAR", help=tr("the last year or month of the period"))
    add("--persons", metavar="N", help=tr("on board, for individual risk"))
    by = parser.add_mutually_exclusive_group().add_argument
    by("--by", metavar="COLUMN", help=tr("group the accidents by a column"))
    by("--by-period", metavar="YEARS", help=tr("group them into periods of so many years"))
    split = parser.add_mutually_exclusive_group().add_argument
    split("--shared-exposure", action="store_true", help=tr("each group has the whole exposure"))
    split("--group-exposure", action="append", default=[], metavar="GROUP=M", help=tr("one group's own exposure"))
    add("--decimal", choices=list(_MARKS), help=tr("how to read a number such as 1.234 or 1,234"))
    add_conventions(parser)


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.exchange.tables.reader import is_table
    from hazid_desktop.store.file import read_study

    source: Path = arguments.source
    is_study = source.suffix.lower() == ".hazid" or not is_table(source)
    if is_study and (given := [name for name in _OF_A_TABLE if getattr(arguments, name) is not None]):
        arguments.wrong_usage(tr("--{option} is for an accident table; a study holds its own", option=given[0]))
    with without_collection():
        study = read_study(source) if is_study else _from_table(arguments)
    _group(Edit(study), arguments)  # In memory only.
    histories = study.all(AccidentHistory)
    faults = [
        f"{source}: {history.label}: {fault}" if is_study else f"{source}: {fault}"
        for history in histories
        for fault in history_faults(study, history)
    ]
    for history in (history for history in histories if grouping(study, history.id).is_asking):
        if arguments.by or arguments.by_period:
            faults.append(f"{source}: {_ask(study, history)}")
        else:
            tell(f"{source}: {history.label}: {question(history)}")
    if faults and not is_study:
        raise InputError("\n".join(faults))
    if not histories and not study.count(Loss):
        message = tr("{path} has no fatalities. Give some under Risk and criteria or Accident history.", path=source)
        raise InputError(message)
    if is_study:
        faults += _print_study(study, arguments)
    elif arguments.json:
        print_json(history_output.headline(study, histories[0]) | {"histories": history_output.documents(study)})
    else:
        history_output.show(study, histories[0])
    for fault in faults:
        tell(fault)
    return int(bool(faults))


def _print_study(study: Study, arguments: argparse.Namespace) -> list[str]:
    """Gives the faults of its trees and its criteria."""
    from hazid_desktop.cli import risk_output
    from hazid_desktop.engines.societal.checks import societal_problems
    from hazid_desktop.engines.societal.losses import reached_states
    from hazid_desktop.engines.societal.results import societal_risk

    with progress_line(arguments.source.name) as progress:
        risk = societal_risk(study, progress)
    histories = study.all(AccidentHistory)
    has_trees = any(loss_text(study, state.id, None) for state in reached_states(study)) or not histories
    if arguments.json:
        first = risk_output.headline(risk) if has_trees else history_output.headline(study, histories[0])
        print_json(first | risk_output.document(risk, has_trees) | {"histories": history_output.documents(study)})
    else:
        risk_output.show(risk, has_trees, study.only(StudyInfo).digits)
        for history in histories:
            history_output.show(study, history)
            print()
    for caution in risk.cautions:
        tell(f"{arguments.source}: {caution}")
    faults = [str(problem) for problem in societal_problems(study) if problem.is_error]
    faults += [risk.pll.fault] if has_trees and risk.pll.fault else []
    return [f"{arguments.source}: {fault}" for fault in faults]


def _from_table(arguments: argparse.Namespace) -> Study:
    if arguments.exposure is None and arguments.fleet is None:
        arguments.wrong_usage(tr("an accident table needs --exposure M, or --fleet FILE with --start and --end"))
    if arguments.fleet and not (arguments.start and arguments.end):
        arguments.wrong_usage(tr("--fleet needs --start and --end, the first and the last year of the period"))
    edit = Edit(new_study())
    history, read = _add(edit, AccidentHistory, arguments.source, arguments)
    edit.update(history, **{name: getattr(arguments, name) or "" for name in _OF_A_TABLE if name != "fleet"})
    if arguments.fleet:
        edit.update(history, fleet_id=_add(edit, FleetList, arguments.fleet, arguments)[0].id)
    for (at, column), fault in history_result(edit.study, history.id).cell_faults.items():
        read.table.fault(at, history.fixed[column], fault)
    if arguments.by_period:
        for at in (at for at, row in enumerate(read.rows) if not row[1]):
            read.table.fault(at, "date", tr("The cell is blank. Give the date or the year, to group by period."))
    read.table.check()
    return edit.study


def _add(edit: Edit, kind: type[Listing], path: Path, arguments: argparse.Namespace) -> tuple[Listing, ReadListing]:
    from hazid_desktop.exchange.casualty_tables import read_listing

    conventions = replace(conventions_of(arguments), decimal=_MARKS.get(arguments.decimal, ""))
    with naming_the_option(), progress_line(path.name, is_reading=True) as progress:
        try:
            read = read_listing(path, kind, conventions, progress)
        except AmbiguityError as error:
            if error.setting == "decimal":
                error.choices = [(word, word) for word in _MARKS]
            raise
    for note in read.notes:
        tell(note)
    listing = edits.add_listing(edit, kind, path.stem)
    edits.add_table(edit, listing, read.others, read.rows)
    return listing, read


def _group(edit: Edit, arguments: argparse.Namespace) -> None:
    """Groups each history that has the column."""
    histories, is_said = edit.study.all(AccidentHistory), arguments.shared_exposure or arguments.group_exposure
    if is_said and not (arguments.by or arguments.by_period):
        arguments.wrong_usage(tr("--shared-exposure and --group-exposure need --by"))
    if arguments.shared_exposure and arguments.by_period:
        arguments.wrong_usage(tr("periods cannot share an exposure"))
    grouped = []
    for history in histories:
        if arguments.by_period:
            grouped.append(edit.update(history, group_by=BY_PERIOD, period_years=arguments.by_period))
        elif arguments.by:
            grouped += [edit.update(history, group_by=n) for n in history.others if fold(n) == fold(arguments.by)]
    if arguments.by and not grouped:
        names = ", ".join(dict.fromkeys(name for history in histories for name in history.others)) or tr("none")
        message = tr("There is no column “{name}” to group by. There are: {names}.", name=arguments.by, names=names)
        raise InputError(f"{arguments.source}: {message}")
    if arguments.group_exposure and len(grouped) > 1:
        arguments.wrong_usage(tr("--group-exposure is for one history; type those of several in the window"))
    for history in grouped if is_said else ():
        edits.set_shared(edit, history, arguments.shared_exposure)
        split = split_of(edit.study, edit.study.get(AccidentHistory, history.id))
        if split is not (Split.SHARED if arguments.shared_exposure else Split.GIVEN):
            raise InputError(tr("{reason} Leave out the option for the groups' exposure.", reason=split.label))
        for given in arguments.group_exposure:
            name, _, exposure = given.rpartition("=")
            if not (name and exposure):
                arguments.wrong_usage(tr("write --group-exposure as GROUP=M"))
            edits.set_group_exposure(edit, history, name.replace("-", "–") if arguments.by_period else name, exposure)


def _ask(study: Study, history: AccidentHistory) -> str:
    names = ", ".join(sample.name for sample in grouping(study, history.id).samples if not sample.is_known)
    asked = tr(
        "The exposure of these groups is not known: {names}. Give --group-exposure GROUP=M for each.", names=names
    )
    if history.group_by == BY_PERIOD:
        return asked
    return asked + " " + tr("If the column only describes the accident, give --shared-exposure.")
