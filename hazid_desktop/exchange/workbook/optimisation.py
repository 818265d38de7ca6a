"""Optimisations: what was asked, the points found and typed, and each constraint at each point."""

import math
from collections.abc import Iterator

from hazid_desktop.engines.optimisation import standings
from hazid_desktop.engines.optimisation.checks import set_up_problems
from hazid_desktop.engines.optimisation.constraints import constraint_words
from hazid_desktop.engines.optimisation.objective import objective_name, objective_stand_ins
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note, resting_on
from hazid_desktop.exchange.workbook.styles import NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.optimisation.records import Constraint, Goal, Optimisation, Variable
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    if not study.count(Optimisation):
        return
    digits, set_ups, points, checks = study.only(StudyInfo).digits, [], [], []

    def number(value: float) -> Cell:
        return (tr("infinite"), TEXT) if math.isinf(value) else quantity_cell(value, digits)

    for optimisation in study.all(Optimisation):
        judged, run = standings.standings(study, optimisation, progress), standings.run_of(study, optimisation)
        variables, caution = (
            study.children(optimisation, Variable),
            resting_on(objective_stand_ins(study, optimisation)),
        )
        aim = tr("Maximise") if optimisation.maximises else tr("Minimise")
        rules = "\n".join(map(constraint_words, study.children(optimisation, Constraint)))
        set_ups.append(
            [
                *_texts(optimisation.name, aim, objective_name(study, optimisation)),
                *_texts("\n".join(map(_variable_words, variables)), rules),
                (optimisation.seed, NUMBER),
                (optimisation.effort, NUMBER),
                (optimisation.trials if optimisation.goal is Goal.FLEET else None, NUMBER),
                *_texts(standings.verdict(study, run, judged[run.id]) if run else tr("Not run yet.")),
                note(*(problem.message for problem in set_up_problems(study, optimisation)), caution),
            ]
        )
        for entrant in standings.entrants(study, optimisation):
            standing = judged[entrant.id]
            values = (
                f"{v.parameter} = {exact_number(standings.value_of(study, entrant, v)) or '?'}" for v in variables
            )
            named = _texts(optimisation.name, standing.name)
            points.append(
                [
                    *named,
                    *_texts("; ".join(values)),
                    number(standing.objective),
                    *_texts(standing.summary),
                    note(caution),
                ]
            )
            for check in standing.checks:
                words = _texts(constraint_words(check.constraint), standings.check_words(check))
                checks.append([*named, *words, number(check.margin)])
    name, point, last = (tr("Optimisation"), 170), (tr("Candidate"), 150), (tr("Caution"), 300)
    asked = [(tr("Aim"), 80), (tr("Objective"), 200), (tr("Variables"), 240), (tr("Constraints"), 340)]
    search = [(tr("Seed"), 60), (tr("Effort"), 60), (tr("Trials"), 60), (tr("Result"), 340)]
    yield FlatTable(tr("Optimisations"), [name, *asked, *search, last], set_ups)
    if points:
        columns = [(tr("Values"), 280), (tr("Objective"), 100), (tr("Constraints"), 200)]
        yield FlatTable(tr("Optimum and candidates"), [name, point, *columns, last], points)
    if checks:
        columns = [(tr("Constraint"), 340), (tr("Result"), 340), (tr("Least margin"), 100)]
        yield FlatTable(tr("Constraint checks"), [name, point, *columns], checks)


def _texts(*words: str) -> list[Cell]:
    return [(word, TEXT) for word in words]


def _variable_words(variable: Variable) -> str:
    low, high = exact_number(variable.low), exact_number(variable.high)
    words = [tr("{name} from {low} to {high}", name=variable.parameter, low=low, high=high)]
    return ", ".join(words + [tr("whole")] * variable.is_whole + [tr("log scale")] * variable.is_log)
