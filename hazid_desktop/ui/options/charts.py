"""What a life saved costs under each option, against the threshold."""

from collections.abc import Iterator

import numpy as np

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.options.results import Appraiser, Ranking
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.options.records import Option
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Bars, Chart, Points, Reference, Scale, Series

_LOG_FROM = 50
"""The ratio of the largest to the least beyond which the short bars could not be read."""
_AGAINST = " †"


def ranking_chart(ranking: Ranking) -> Chart:
    """An option that has no rank has no bar, since a short one would look cheap."""
    ranked, criteria = [each for each in ranking.appraisals if each.rank], ranking.criteria
    if not ranked:
        return Chart()
    gross, net = np.array([(each.gcaf, each.ncaf) for each in ranked]).T
    at, every = np.arange(len(ranked)), np.array([*gross, *net, criteria.threshold])
    is_log = bool(every.min() > 0 and every.max() > _LOG_FROM * every.min())
    is_millions = not is_log and np.abs(every).max() >= 1e6
    unit = 1e6 if is_millions else 1.0
    series: list[Series] = [Reference(criteria.threshold / unit, True, name=tr("Threshold"), colour="ink", style=1)]
    if is_log:
        series += [
            Points(gross, at, 11, name=tr("GCAF")),
            Points(net, at, 11, is_hollow=True, name=tr("NCAF"), style=1),
        ]
    else:
        series.append(Bars(0, gross / unit, at - 0.34, at - 0.02, name=tr("GCAF")))
        series.append(Bars(0, net / unit, at + 0.02, at + 0.34, name=tr("NCAF"), style=1))
    notes = [tr("These results rest on stand-in numbers.")] if any(each.stand_ins for each in ranked) else []
    if any(each.option.against_id for each in ranked):
        notes.append(tr("{mark} Against another option, not the base.", mark=_AGAINST.strip()))
    if unranked := len(ranking.appraisals) - len(ranked):
        notes.append(plural(unranked, "{n} option has no rank.", "{n} options have no rank."))
    title = tr("Million {currency}", currency=criteria.currency) if is_millions else criteria.currency
    names = [excerpt(each.option.name, 40) + _AGAINST * bool(each.option.against_id) for each in ranked]
    return Chart(tr("Cost of averting a fatality"), Scale(title, is_log), Scale(names=names), series, " ".join(notes))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    if study.count(Option) and (chart := ranking_chart(Appraiser(Solver(), study).ranking(progress))).series:
        yield chart
