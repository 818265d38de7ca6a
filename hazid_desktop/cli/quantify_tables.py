"""The results of `hazid quantify` as tables for people."""

from typing import Any

from hazid_desktop.cli.output import one_line, print_table
from hazid_desktop.study.event_trees.groups import group_label
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.uncertainty.records import Method


def print_gate(name: str, gate: dict[str, Any], digits: int) -> None:
    print(one_line(f"{name}: {format_number(gate['probability'], digits)}"))
    _print_uncertainty({name: gate.get("uncertainty")}, tr("Gate"), digits)
    if gate.get("cut_sets") is not None:
        _print_cut_sets(gate, digits)
    if gate.get("importance"):
        titles = {
            "probability": tr("Probability"),
            "birnbaum": tr("Birnbaum"),
            "criticality": tr("Criticality"),
            "fussell_vesely": tr("Fussell-Vesely"),
            "diagnosis": tr("Diagnosis"),
            "raw": tr("RAW"),
            "rrw": tr("RRW"),
        }
        rows = [
            (event, *(format_number(measures[key], digits) for key in titles))
            for event, measures in gate["importance"].items()
        ]
        print()
        print_table((tr("Event"), *titles.values()), rows, right=range(1, len(titles) + 1))


def print_tree(name: str, tree: dict[str, Any], digits: int) -> None:
    print(one_line(f"{name}: {format_number(tree['frequency'], digits)} {tree['unit'] or ''}").rstrip(), end="\n\n")
    titles, totals = {"frequency": tr("Frequency")}, [tree["end_states"]]
    if "plain_end_states" in tree:
        titles["plain_frequency"] = tr("If multiplied")
        totals.append(tree["plain_end_states"])
    numbers = range(1, len(titles) + 1)
    rows = [
        (
            row["number"],
            *(format_number(row[key], digits) for key in titles),
            row["end_state"] or "",
            " > ".join(row["path"]),
        )
        for row in tree["sequences"]
    ]
    print_table((tr("No."), *titles.values(), tr("End state"), tr("Path")), rows, right=numbers)
    print()
    rows = [(state, *(format_number(column[state], digits) for column in totals)) for state in tree["end_states"]]
    blanks = [""] * (len(totals) - 1)
    rows += [(group_label(group), format_number(total, digits), *blanks) for group, total in tree["groups"].items()]
    print_table((tr("End state"), *titles.values()), rows, right=numbers)
    _print_uncertainty(tree.get("uncertainty", {}), tr("End state"), digits)


def _print_uncertainty(results: dict[str, Any], title: str, digits: int) -> None:
    known = {name: found for name, found in results.items() if found}
    if not known:
        return
    first = next(iter(known.values()))
    words = tr("{method}, {trials:,} trials, seed {seed}")
    print(
        "", words.format(method=Method(first["method"]).label, trials=first["trials"], seed=first["seed"]), "", sep="\n"
    )
    rows = []
    for name, found in known.items():
        numbers = found["mean"], found["standard_errors"]["mean"], found["p05"], found["median"], found["p95"]
        rows.append((name, *(format_number(number, digits) for number in numbers)))
    print_table((title, tr("Mean"), tr("Standard error"), tr("5%"), tr("Median"), tr("95%")), rows, right=range(1, 6))


def _print_cut_sets(gate: dict[str, Any], digits: int) -> None:
    count, listed = gate["cut_set_count"], gate["cut_sets"]
    print()
    print(plural(count, "{n} minimal cut set, {k:,} listed", "{n} minimal cut sets, {k:,} listed", k=len(listed)))
    if count:
        print()
        orders = [(str(order), f"{number:,}") for order, number in gate["cut_sets_by_order"].items()]
        print_table((tr("Order"), tr("Cut sets")), orders, right={0, 1})
    if listed:
        print()
        rows = [
            (format_number(row["probability"], digits), ", ".join(row["events"]) or tr("(no event is needed)"))
            for row in listed
        ]
        print_table((tr("Probability"), tr("Events")), rows, right={0})
