"""The ALARP borders that a study's criteria give."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.societal import kaneko
from hazid_desktop.engines.societal.criteria import Borders, economic_borders, kaneko_borders
from hazid_desktop.engines.societal.curve import FnCurve, FnPoint
from hazid_desktop.engines.societal.losses import persons_on_board, persons_texts
from hazid_desktop.engines.societal.readings import METHOD_FIELDS, criterion, field_labels, given_groups
from hazid_desktop.study.casualties.records import AccidentHistory
from hazid_desktop.study.language import tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.societal.edits import criteria_of
from hazid_desktop.study.societal.records import BorderMethod, KanekoGroup, Shape
from hazid_desktop.study.study import Study


class History(NamedTuple):
    record_id: int
    name: str
    curve: FnCurve
    """With 95% confidence limits. Empty where there is a fault."""
    pll: float
    persons: float
    stand_in: bool
    fault: str


@dataclass(frozen=True)
class BorderResult:
    borders: Borders | None = None
    """None where no method is chosen, or there is a fault."""
    fault: str = ""
    words: str = ""
    """How they were found."""
    fitted: float | None = None
    """F(1) of the curve that Kaneko's law is compared with, which scales the law to it (equation 2.14)."""
    residual: float | None = None
    stand_ins: frozenset[str] = frozenset()


def histories_of(study: Study) -> list[History]:
    found = []
    for history in study.all(AccidentHistory):
        result = history_result(study, history.id)
        whole, curve, fault = result.whole, FnCurve(), ""
        if whole.is_known:
            fn = whole.fn
            curve = FnCurve(tuple(map(FnPoint, *(each.tolist() for each in (fn.n, fn.frequency, fn.lower, fn.upper)))))
        else:
            fault = tr("It has a fault. Mend it under Accident history.")
        pll = whole.deaths / whole.exposure
        found.append(History(history.id, history.label, curve, pll, whole.persons, result.stand_in, fault))
    return found


def border_fields(study: Study) -> tuple[str, ...]:
    """Those of the criteria that the borders rest on."""
    method = criteria_of(study).method
    return ("passengers", "negligible") if method is BorderMethod.KANEKO else METHOD_FIELDS.get(method, ())


def find_borders(study: Study, model: FnCurve, histories: Sequence[History]) -> BorderResult:
    criteria, read = criteria_of(study), {field: criterion(study, field) for field in border_fields(study)}
    if criteria.method is BorderMethod.NONE:
        return BorderResult()
    for field, (_, fault) in read.items():
        if fault:
            return BorderResult(fault=tr("{field}: {fault}", field=field_labels()[field], fault=fault))
    numbers, texts = [each.value for each in read.values()], [getattr(criteria, field) for field in read]
    if criteria.method is BorderMethod.KANEKO:
        return _kaneko(study, model, histories, numbers, texts)
    if criteria.method is BorderMethod.DIRECT:
        upper, lower, anchor, slope = numbers
        borders = Borders(upper * anchor**slope, lower * anchor**slope, slope)
    else:
        borders = economic_borders(*numbers)
        texts += [] if criteria.largest else persons_texts(study)
    words = tr(
        "The borders are {upper} and {lower} per year at N = 1, and fall as N to the power -{slope}.",
        upper=format_number(borders.upper),
        lower=format_number(borders.lower),
        slope=format_number(borders.slope),
    )
    return BorderResult(borders, words=words, stand_ins=_stand_ins(study, texts))


def _kaneko(
    study: Study, model: FnCurve, histories: Sequence[History], limits: Sequence[float], texts: list[str]
) -> BorderResult:
    criteria = criteria_of(study)
    history = next((each for each in histories if criteria.history_id in (None, each.record_id)), None)
    if criteria.shape is Shape.MODEL or (criteria.shape is Shape.GIVEN and not (history and history.curve.largest)):
        history, curve, name = None, model, tr("the trees")
    elif history:
        curve, name = history.curve, tr("“{name}”", name=history.name)
    else:
        return BorderResult(fault=tr("The accident history to fit is missing. Choose another curve."))
    persons, fault = persons_on_board(study, point_values(study))
    if history and not persons_texts(study) and not math.isnan(history.persons):
        persons, fault = history.persons, ""
    groups: tuple[kaneko.Group, ...] = ()
    if criteria.shape is Shape.GIVEN and not fault:
        groups, fault = given_groups(study)
        texts += [getattr(group, field) for group in study.all(KanekoGroup) for field in kaneko.Group._fields]
    elif not curve.largest:
        fault = tr("There is no curve of {name} to fit. It needs some deaths, and no faults.", name=name)
    if fault:
        return BorderResult(fault=fault)
    groups = groups or kaneko.fit(curve)
    borders = kaneko_borders(groups, limits[0], limits[1], float(persons))
    words = tr(
        "The borders sum to individual risks of {upper} and {lower} for {persons} persons.",
        upper=format_number(limits[0]),
        lower=format_number(limits[1]),
        persons=format_number(float(persons), 6),
    )
    stand_ins = _stand_ins(study, [*texts, *persons_texts(study)])
    if not curve.largest:
        return BorderResult(borders, words=words, stand_ins=stand_ins)
    residual = kaneko.residual(groups, curve)
    misfit = tr(
        "Residual of Kaneko's curve against {name}: {residual} in log10 (root mean square), a factor of {factor}.",
        name=name,
        residual=format_number(residual),
        factor=format_number(10**residual),
    )
    if math.isinf(residual):
        misfit = tr("Kaneko's curve ends before that of {name}.", name=name)
    return BorderResult(borders, "", f"{words} {misfit}", curve.at(1), residual, stand_ins)


def _stand_ins(study: Study, texts: Sequence[str]) -> frozenset[str]:
    return frozenset[str]().union(*map(point_values(study).stand_ins_of, texts))
