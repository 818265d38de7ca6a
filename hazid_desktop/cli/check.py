"""`hazid check`"""

import argparse
from pathlib import Path

from hazid_desktop.cli.output import one_line, print_json, print_table
from hazid_desktop.study.language import plural, tr


def summary() -> str:
    return tr("list a study's errors and gaps; exit 1 on errors")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY")


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.engines.checks import problems
    from hazid_desktop.store.file import read_study

    found = problems(read_study(arguments.study))
    errors, gaps = [p for p in found if p.is_error], [p for p in found if not p.is_error]
    if arguments.json:
        groups = {"errors": errors, "gaps": gaps}
        print_json({key: [{"place": p.place, "message": p.message} for p in group] for key, group in groups.items()})
    else:
        if found:
            print_table(
                (tr("Kind"), tr("Problem")), [(tr("Error") if p.is_error else tr("Gap"), str(p)) for p in found]
            )
        counts = plural(len(errors), "{n} error", "{n} errors"), plural(len(gaps), "{n} gap", "{n} gaps")
        print(one_line(f"{arguments.study}: {', '.join(counts)}"))
    return 1 if errors else 0
