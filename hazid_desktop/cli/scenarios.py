"""`hazid scenarios`"""

from __future__ import annotations

import argparse
import math
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli.output import print_json, tell
from hazid_desktop.cli.progress import progress_line
from hazid_desktop.cli.table_options import add_conventions, conventions_of, naming_the_option
from hazid_desktop.exchange.bundled import MATRICES, matrix_template, new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.risk.edits import apply_template
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.scenarios.edits import basis
from hazid_desktop.study.scenarios.records import Unit
from hazid_desktop.study.study import Study

if TYPE_CHECKING:
    from hazid_desktop.engines.scenarios.model import Cell

_TABLE_MATRIX = "hydrogen-transport"
_MOST_LISTED = 100_000


def summary() -> str:
    return tr("count the combinations of guidewords on the risk matrix, before and after measures")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=tr("a study, or a table of guidewords and their factors"))
    add("--base-frequency", type=_base, metavar="F", help=tr("what the frequency factors multiply; a table needs it"))
    add("--base-severity", type=_base, metavar="H", help=tr("what the severity factors multiply; a table needs it"))
    add("--matrix", choices=MATRICES, help=tr("count on this matrix; a table's default is hydrogen-transport"))
    add("--worst", type=_listed, metavar="N", help=tr("list the N scenarios of greatest frequency × severity"))
    add("--cell", metavar="L,S", help=tr("list from this cell only: a likelihood and a severity class, such as D,V"))
    add("--phase", choices=("before", "after", "non-routine"), help=tr("which to list; before measures by default"))
    add("--decimal", choices=("point", "comma"), help=tr("how to read a number such as 1.234 or 1,234"))
    add_conventions(parser)


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.cli.scenario_tables import listed_document, print_counts, print_listed
    from hazid_desktop.engines.scenarios.browse import browse
    from hazid_desktop.engines.scenarios.model import Phase, combination
    from hazid_desktop.engines.scenarios.results import count
    from hazid_desktop.exchange.scenario_results import counts_document

    if (arguments.cell or arguments.phase) and not arguments.worst:
        arguments.wrong_usage(tr("--cell and --phase go with --worst N"))
    study, phase = _read(arguments), Phase((arguments.phase or "before").replace("-", "_"))
    combined, cells = combination(study), [_cell(study, arguments.cell)] if arguments.cell else None
    try:
        with progress_line(arguments.source.name) as progress:
            counts = count(combined, progress)
        rows = browse(combined, phase, cells).page(0, arguments.worst) if arguments.worst else []
    except InputError as error:
        raise InputError("\n".join(f"{arguments.source}: {line}" for line in str(error).split("\n"))) from error
    if arguments.json:
        listed = {"worst": listed_document(study, rows)} if arguments.worst else {}
        print_json(counts_document(study, counts) | {"rests_on_stand_ins": combined.rests_on_stand_ins} | listed)
    else:
        print_counts(study, counts)
        if arguments.worst:
            print_listed(study, phase, rows)
    if combined.rests_on_stand_ins:
        tell(tr("These results rest on stand-in numbers."))
    return 0


def _read(arguments: argparse.Namespace) -> Study:
    """Options take the place of a study's own base values and matrix, in memory only."""
    from hazid_desktop.exchange.tables.reader import is_table
    from hazid_desktop.store.file import read_study

    source: Path = arguments.source
    if source.suffix.lower() != ".hazid" and is_table(source):
        edit = _read_table(arguments)
    else:
        edit = Edit(read_study(source))
        if not edit.study.count(Unit):
            raise InputError(tr("{path} has no units of guidewords. Add some under Scenarios.", path=source))
        if arguments.matrix:
            apply_template(edit, matrix_template(arguments.matrix))
    given = {"frequency": arguments.base_frequency, "severity": arguments.base_severity}
    edit.update(basis(edit), **{field: text for field, text in given.items() if text})
    return edit.study


def _read_table(arguments: argparse.Namespace) -> Edit:
    from hazid_desktop.exchange.scenario_table import add_factors, read_factors
    from hazid_desktop.exchange.tables.book import AmbiguityError

    if not (arguments.base_frequency and arguments.base_severity):
        arguments.wrong_usage(tr("a table needs --base-frequency and --base-severity"))
    edit = Edit(new_study(matrix=arguments.matrix or _TABLE_MATRIX))
    marks = {"point": ".", "comma": ","}
    conventions = replace(conventions_of(arguments), decimal=marks.get(arguments.decimal, ""))
    with naming_the_option(), progress_line(arguments.source.name, is_reading=True) as progress:
        try:
            imported = add_factors(edit, read_factors(arguments.source, conventions, progress))
        except AmbiguityError as error:
            if error.setting == "decimal":
                error.choices = [(word, word) for word in marks]
            raise
    for note in imported.notes:
        tell(note)
    return edit


def _cell(study: Study, text: str) -> Cell:
    matrix, wanted = risk_matrix(study), [part.strip() for part in fold(text).split(",")]
    for risk in matrix.cells.values():
        if [fold(risk.likelihood.code), fold(risk.severity.code)] == wanted:
            return risk.likelihood.id, risk.severity.id
    message = tr(
        "The matrix has no cell “{text}”. Give a likelihood ({likelihoods}), a comma and a severity ({severities}).",
        text=text,
        likelihoods=" ".join(level.code for level in matrix.likelihoods),
        severities=" ".join(level.code for level in matrix.severities),
    )
    raise InputError(message)


def _base(text: str) -> str:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(tr("give a number above 0, such as 20 or 1e-7"))
    return exact_number(value)


def _listed(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= _MOST_LISTED):
        raise argparse.ArgumentTypeError(tr("give a whole number from 1 to {most:,}", most=_MOST_LISTED))
    return int(text)
