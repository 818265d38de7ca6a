"""`hazid leak-frequency`"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from hazid_desktop.cli.output import print_json, print_table, tell
from hazid_desktop.cli.progress import progress_line
from hazid_desktop.cli.table_options import add_conventions, conventions_of, naming_the_option
from hazid_desktop.engines.leaks.chain import Fitted, components, figure_titles, history
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.tables.book import AmbiguityError
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks import edits
from hazid_desktop.study.leaks.records import FLAS, Chaining, LeakPoint, LeakStep, size_names
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.study.study import Study

_MARKS = {"point": ".", "comma": ","}


def summary() -> str:
    return tr("fit leak frequency against leak size")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=tr("a study, or a table of component, fla and frequency"))
    add("--seed", type=int, metavar="S", help=tr("of the sampler; one seed gives one result"))
    add("--chains", type=int, metavar="N", help=tr("how many chains to run"))
    add("--draws", type=int, metavar="N", help=tr("how many draws to keep from each chain"))
    add("--chaining", choices=list(map(str, Chaining)), help=tr("carry the whole posterior, or priors fitted to it"))
    add("--decimal", choices=list(_MARKS), help=tr("how to read a number such as 1.234 or 1,234"))
    add_conventions(parser)


def run(arguments: argparse.Namespace) -> int:
    given = {field: value for field in ("seed", "chains", "draws") if (value := getattr(arguments, field)) is not None}
    for field, value in given.items():
        try:
            edits.check_setting(field, value)
        except InputError as error:
            arguments.wrong_usage(f"--{field}: {error}")
    study = _read(arguments)
    # Options take the place of a study's own settings, in memory only.
    edits.set_model(Edit(study), **given, chaining=Chaining(arguments.chaining or edits.model_of(study).chaining))
    names, chains = components(study), []
    if not names:
        raise InputError(tr("{path} has no leak points. Add some under Leak frequency.", path=arguments.source))
    with progress_line(arguments.source.name) as progress:
        for at, name in enumerate(names):
            progress(at / len(names))
            chains.append(history(study, name))
    results = [chain[-1] for chain in chains]
    if arguments.json:
        steps = ([{"name": one.step.name} | _document(one) for one in chain] for chain in chains)
        found = {one.component: _document(one) | {"steps": each} for one, each in zip(results, steps, strict=True)}
        model = edits.model_of(study)
        print_json({"components": found, "seed": model.seed, "chaining": str(model.chaining)})
    else:
        _print(results, study.only(StudyInfo).digits)
    for result in results:
        for remark in filter(None, (result.fault(), *result.remarks)):
            tell(f"{arguments.source}: {result.component}: {remark}")
    return 0 if all(result.converged for result in results) else 1


def _read(arguments: argparse.Namespace) -> Study:
    from hazid_desktop.exchange.leak_table import read_points
    from hazid_desktop.exchange.tables.reader import is_table
    from hazid_desktop.store.file import read_study

    source: Path = arguments.source
    if source.suffix.lower() == ".hazid" or not is_table(source):
        study = read_study(source)
        faults = [
            f"{source}: {edits.point_place(step, row)}: {fault}"
            for step in study.all(LeakStep)
            for row, point in enumerate(study.children(step, LeakPoint), 1)
            if (fault := edits.point_fault(point.component, point.fla, point.frequency))
        ]
        if faults:
            raise InputError("\n".join(faults))
        return study
    conventions = replace(conventions_of(arguments), decimal=_MARKS.get(arguments.decimal, ""))
    with naming_the_option(), progress_line(source.name, is_reading=True) as progress:
        try:
            read = read_points(source, conventions, progress)
        except AmbiguityError as error:
            if error.setting == "decimal":
                error.choices = [(word, word) for word in _MARKS]
            raise
    for note in read.notes:
        tell(note)
    edit = Edit(new_study())
    edits.add_points(edit, edits.add_step(edit), read.points)
    return edit.study


def _document(result: Fitted) -> dict[str, Any]:
    fit = result.fit
    line = zip(("intercept", "slope"), fit.quantities, strict=False) if fit and fit.converged else ()
    return {
        "r_hat": fit.r_hat if fit else None,
        "effective_draws": fit.effective_draws if fit else None,
        "converged": result.converged,
        "rests_on_stand_ins": result.stand_in,
        "fault": result.fault() or None,
        "intercept": None,
        "slope": None,
        **{name: {"mean": quantity.mean, "sd": quantity.sd} for name, quantity in line},
        "sizes": [{"fla": fla} | result.figures(size)._asdict() for size, fla in enumerate(FLAS)],
    }


def _print(results: list[Fitted], digits: int) -> None:
    titles = figure_titles()
    rows = [
        [result.component, name, exact_number(FLAS[size])]
        + [format_number(getattr(result.figures(size), key), digits) for key in titles]
        for result in results
        for size, name in enumerate(size_names())
    ]
    print(tr("Leaks per year, each or per metre, after the last update."), end="\n\n")
    print_table([tr("Component"), tr("Size"), tr("FLA"), *titles.values()], rows, range(2, 3 + len(titles)))
    print()
    rows = [
        [one.component, f"{fit.r_hat:.3f}", f"{int(fit.effective_draws):,}", tr("Yes") if one.converged else tr("No")]
        for one in results
        if (fit := one.fit)
    ]
    print_table([tr("Component"), tr("R-hat"), tr("Effective draws"), tr("Converged")], rows, (1, 2))
