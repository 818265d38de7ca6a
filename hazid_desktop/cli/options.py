"""`hazid options`"""

from __future__ import annotations

import argparse
import math
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from hazid_desktop.cli.output import one_line, print_json, print_table, tell
from hazid_desktop.cli.progress import progress_line
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr, tr_as
from hazid_desktop.study.numbers import format_number

if TYPE_CHECKING:
    from hazid_desktop.engines.options.best_set import BestSet
    from hazid_desktop.engines.options.results import Appraisal, Combination, Ranking


def summary() -> str:
    return tr("rank risk control options by the cost of averting a fatality; exit 1 where one has errors")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY")
    parser.add_argument("--threshold", metavar="AMOUNT", help=tr("for one fatality averted (default: the study's)"))
    parser.add_argument("--budget", metavar="AMOUNT", help=tr("find the best set within it (default: the study's)"))
    parser.add_argument(
        "--combine",
        nargs="+",
        metavar="NAME",
        help=tr("work out these options together (default: those ticked in the study)"),
    )


def run(arguments: argparse.Namespace) -> int:
    from hazid_desktop.engines.fault_tree.solver import Solver
    from hazid_desktop.engines.options.best_set import best_set
    from hazid_desktop.engines.options.results import Appraiser
    from hazid_desktop.store.file import read_study
    from hazid_desktop.study.options.edits import criteria_of, read_budget, read_threshold
    from hazid_desktop.study.options.records import Option

    given = {}
    for field, read in (("threshold", read_threshold), ("budget", read_budget)):
        try:
            if (text := getattr(arguments, field)) is not None:
                given[field] = read(text)
        except InputError as error:
            arguments.wrong_usage(f"--{field}: {error}")
    study = read_study(arguments.study)
    if not (options := study.all(Option)):
        raise InputError(tr("{path} has no options. Add one under Control options.", path=arguments.study))
    names, wanted = {fold(option.name) for option in options}, {fold(name): name for name in arguments.combine or ()}
    if unknown := [name for key, name in wanted.items() if key not in names]:
        known = ", ".join(option.name for option in options)
        raise InputError(tr("There is no option “{name}”. Choose from: {known}.", name=unknown[0], known=known))
    members = [option for option in options if (fold(option.name) in wanted if wanted else option.is_combined)]
    appraiser = Appraiser(Solver(), study, replace(criteria_of(study), **given))  # type: ignore[arg-type]
    together, best, budget = None, None, appraiser.criteria.budget
    with progress_line(arguments.study.name) as report:
        ranking = appraiser.ranking(report)
        errors = [
            tr("Option “{name}”: {fault}", name=a.option.name, fault=a.fault) for a in ranking.appraisals if a.fault
        ]
        try:
            together = appraiser.combination(members) if members else None
        except InputError as error:
            errors.append(str(error))
        if budget is not None and not ranking.base.fault:
            best = best_set(appraiser, budget, report)
    if arguments.json:
        print_json(_document(ranking, together, best))
    else:
        _print_ranking(ranking)
        _print_sets(ranking, together, best)
    for message in dict.fromkeys(filter(None, [ranking.base.fault, *errors])):
        tell(message)
    if stand_ins := sorted(frozenset[str]().union(*(a.stand_ins for a in ranking.appraisals))):
        tell(tr("These results rest on stand-ins: {names}.", names=", ".join(stand_ins)))
    return 1 if errors or ranking.base.is_broken else 0


def _document(ranking: Ranking, together: Combination | None, best: BestSet | None) -> dict[str, object]:
    criteria = ranking.criteria
    return {
        "currency": criteria.currency,
        "threshold": criteria.threshold,
        "budget": criteria.budget,
        "pll": ranking.base.pll,
        "options": [_option(appraisal) for appraisal in ranking.appraisals],
        "combination": together and _set(together),
        "best_set": best and _set(best.combination) | {"exact": best.is_exact, "sets_tried": best.tried},
    }


def _option(found: Appraisal) -> dict[str, object]:
    fields = ("rank", "pll_before", "pll_after", "pll_reduction", "lives_saved", "cost", "benefit", "gcaf", "ncaf")
    return {
        "name": found.option.name,
        "against": found.option.against_name or None,
        "action": found.option.action_name if found.option.action_id else None,
        **{field: getattr(found, field) for field in fields},
        "verdict": found.verdict.value,
        "error": found.fault or None,
        "stand_ins": sorted(found.stand_ins),
        "end_states": [
            {"tree": e.tree.name, "name": e.state.name, "unit": e.tree.unit, "before": e.before, "after": e.after}
            for e in found.ends
        ],
        "groups": [
            {"tree": e.tree.name, "name": e.group, "unit": e.tree.unit, "before": e.before, "after": e.after}
            for e in found.groups
        ],
    }


def _set(found: Combination) -> dict[str, object]:
    return {
        "options": [option.name for option in found.options],
        **{
            field: getattr(found, field) for field in ("pll_after", "pll_reduction", "added_up", "cost", "gcaf", "ncaf")
        },
        "verdict": found.verdict.value,
    }


def _numbers(found: Appraisal | Combination) -> list[str]:
    from hazid_desktop.engines.options.wording import money_text, share_text

    per_life = ("" if math.isnan(amount) else money_text(amount) for amount in (found.gcaf, found.ncaf))
    saved = format_number(found.pll_reduction)
    return [saved, share_text(found.pll_share), money_text(found.cost), *per_life, found.verdict.label]


def _titles() -> list[str]:
    return [tr("PLL saved"), tr_as("in a number", "Change"), tr("Cost"), tr("GCAF"), tr("NCAF"), tr("Verdict")]


def _print_ranking(ranking: Ranking) -> None:
    from hazid_desktop.engines.options.wording import discounting_note, money_text, share_text

    head = tr(
        "Base PLL {pll} per year. Threshold {amount} {currency}.",
        pll=format_number(ranking.base.pll),
        amount=money_text(ranking.criteria.threshold),
        currency=ranking.criteria.currency,
    )
    print(one_line(head), discounting_note(), "", sep="\n")
    rows = [[str(a.rank or ""), a.option.name, *_numbers(a), a.option.against_name] for a in ranking.appraisals]
    titles = [tr("Rank"), tr("Option"), *_titles(), tr("Against")]
    width = len(titles) - (not any(row[-1] for row in rows))
    print_table(titles[:width], [row[:width] for row in rows], {0, *range(2, 7)})
    print()
    print_table(
        (tr("Option"), tr("Before"), tr("After"), tr_as("in a number", "Change"), tr("Unit"), tr("End state")),
        [
            (
                a.option.name,
                *map(format_number, e[2:]),
                share_text(e.share),
                e.tree.unit,
                f"{e.tree.name}: {e.name}",
            )
            for a in ranking.appraisals
            for e in a.effects
        ],
        range(1, 4),
    )


def _print_sets(ranking: Ranking, together: Combination | None, best: BestSet | None) -> None:
    from hazid_desktop.engines.options.wording import members_text, money_text

    within = tr("Best within {amount}", amount=money_text(ranking.criteria.budget or 0.0))
    sets = ((tr("Combination"), together), (within, best.combination if best else None))
    if rows := [[name, format_number(c.added_up), *_numbers(c), members_text(c)] for name, c in sets if c]:
        print()
        print_table([tr("Set"), tr("If added up"), *_titles(), tr("Options")], rows, range(1, 7))
    if best:
        print(one_line(best.method))
