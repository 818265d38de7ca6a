"""The risk that a study's trees give, and the verdicts of its criteria, as JSON and as tables for people."""

from typing import Any

from hazid_desktop.cli.history_output import EVERY_N_UP_TO
from hazid_desktop.cli.output import one_line, print_table
from hazid_desktop.engines.societal.results import ExpectedLoss, SocietalRisk
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number

_MOST_SEQUENCES = 10


def headline(risk: SocietalRisk) -> dict[str, Any]:
    """With F at every N, so that its sum is the PLL. A band that was sampled only at some N is null between them."""
    is_stepped = not risk.spread or {p.n for p in risk.spread.band.points} <= {p.n for p in risk.curve.points}
    points = [
        (point if is_stepped or n == point.n else point._replace(lower=None, upper=None))._replace(n=n)._asdict()
        for first, point in risk.curve.steps()
        for n in (*range(first, min(point.n, EVERY_N_UP_TO + 1)), point.n)
    ]
    return {"pll": _estimate(risk, risk.pll), "fn": points}


def document(risk: SocietalRisk, has_trees: bool) -> dict[str, Any]:
    trees = {
        "losses": [
            {"name": loss.name, "unit": loss.unit, **_estimate(risk, loss), "fault": loss.fault or None}
            | {"stand_ins": sorted(loss.stand_ins)}
            for loss in risk.losses
        ],
        "sequences": [{k: v for k, v in one._asdict().items() if k != "branch_id"} for one in risk.contributors],
    }
    individuals = [
        {"name": one.name, "risk": one.value, "zone": None if one.zone is None else one.zone.name.lower()}
        | {"verdict": one.words}
        for one in risk.individuals
    ]
    criteria = {
        "individuals": individuals,
        "verdicts": [{"name": name, "verdict": words} for name, words in risk.verdicts],
        "fault": risk.criteria.fault or None,
        "stand_ins": sorted(risk.judged_stand_ins),
    }
    return {"trees": trees if has_trees else None, "criteria": criteria}


def show(risk: SocietalRisk, has_trees: bool, digits: int) -> None:
    """Each part ends with an empty line."""

    def numbers(*values: float | None) -> list[str]:
        return ["-" if value is None else format_number(value, digits) for value in values]

    def table(titles: list[str], rows: list[list[str]], right: range) -> None:
        if rows:
            print_table(titles, rows, right)
            print()

    if has_trees:
        rows = [[loss.name, *numbers(*_limits(risk, loss)), loss.unit] for loss in risk.losses]
        table([tr("From the trees"), tr("Value"), tr("2.5%"), tr("97.5%"), tr("Unit")], rows, range(1, 4))
        rows = [[f"{n:,}", *numbers(*figures)] for n, *figures in risk.curve.points]
        table([tr("N or more deaths"), tr("Per year"), tr("2.5%"), tr("97.5%")], rows, range(4))
        rows = [
            [*numbers(one.pll), f"{one.share:.1%}", f"{one.tree} {one.number}", one.end_state]
            for one in risk.contributors[:_MOST_SEQUENCES]
        ]
        table([tr("PLL"), tr("Share"), tr("Largest sequences"), tr("End state")], rows, range(2))
    rows = [[one.name, *numbers(one.value), one.words] for one in risk.individuals]
    table([tr("Individual risk"), tr("Per year"), tr("Verdict")], rows, range(1, 2))
    table([tr("F-N curve"), tr("Verdict")], [list(pair) for pair in risk.verdicts], range(0))
    if names := risk.judged_stand_ins.union(*(one.stand_ins for one in risk.losses)):
        print(one_line(tr("Rests on stand-ins: {names}.", names=", ".join(sorted(names)))), end="\n\n")


def _estimate(risk: SocietalRisk, loss: ExpectedLoss) -> dict[str, float | None]:
    return dict(zip(("mean", "lower", "upper"), _limits(risk, loss), strict=True))


def _limits(risk: SocietalRisk, loss: ExpectedLoss) -> tuple[float, float | None, float | None]:
    lower, upper = risk.limits(loss.kind_id)
    return loss.value, lower, upper
