"""Gives a report its diagrams and plots."""

from functools import partial

from hazid_desktop.engines.bow_ties.results import question, solve
from hazid_desktop.engines.event_tree import TreeResult
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.report.blocks import Figure
from hazid_desktop.exchange.report.material import Later
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import FaultTree
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.records import Hazard
from hazid_desktop.ui.accidents import charts as accidents
from hazid_desktop.ui.cases import charts as cases
from hazid_desktop.ui.casualties import charts as casualties
from hazid_desktop.ui.experts import charts as experts
from hazid_desktop.ui.fleets import charts as fleets
from hazid_desktop.ui.functions import charts as functions
from hazid_desktop.ui.holes import charts as holes
from hazid_desktop.ui.leaks import charts as leaks
from hazid_desktop.ui.optimisation import charts as optimisation
from hazid_desktop.ui.options import charts as options
from hazid_desktop.ui.parts import charts as parts
from hazid_desktop.ui.rates import charts as rates
from hazid_desktop.ui.report import figures
from hazid_desktop.ui.societal import charts as societal
from hazid_desktop.ui.uncertainty import charts as uncertainty
from hazid_desktop.ui.widgets.chart import Chart

_CHARTS = {
    "accidents": accidents.report_charts,
    "cases": cases.report_charts,
    "casualties": casualties.report_charts,
    "experts": experts.report_charts,
    "fleets": fleets.report_charts,
    "functions": functions.report_charts,
    "holes": holes.report_charts,
    "leaks": leaks.report_charts,
    "optimisation": optimisation.report_charts,
    "options": options.report_charts,
    "parts": parts.report_charts,
    "rates": rates.report_charts,
    "societal": societal.report_charts,
    "uncertainty": uncertainty.report_charts,
}


class QtIllustrator:
    def __init__(self, study: Study) -> None:
        self._study = study

    def system(self) -> Later:
        return partial(figures.system_figures, self._study)

    def bow_tie(self, hazard: Hazard, solver: Solver) -> Later:
        solved = {} if question(self._study, hazard.id).is_empty else solve(solver, self._study, hazard.id)
        return partial(figures.bow_tie_figures, self._study, hazard, solved)

    def event_tree(self, tree: EventTree, result: TreeResult) -> Later:
        return partial(figures.event_tree_figures, self._study, tree, result)

    def fault_tree(self, tree: FaultTree, probabilities: dict[int, float]) -> Later:
        return partial(figures.fault_tree_figures, self._study, tree, probabilities)

    def charts(self, area: str, progress: Progress) -> list[Later]:
        return [partial(_plotted, chart) for chart in _CHARTS[area](self._study, progress) if chart.series]


def _plotted(chart: Chart) -> list[Figure]:
    return [figures.chart_figure(chart)]
