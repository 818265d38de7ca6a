"""Changes to the leak-frequency model, and the values that it allows."""

import math
from collections.abc import Iterable
from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.leaks.records import FLAS, LeakModel, LeakPoint, LeakStep, Point, size_names
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.study import Study

LIMITS: dict[str, tuple[float, float]] = {
    "intercept_mean": (-100, 100),
    "intercept_variance": (1e-6, 1e6),
    "slope_mean": (-100, 100),
    "slope_variance": (1e-6, 1e6),
    "scatter_shape": (0.5, 1000),
    "scatter_scale": (0.001, 1000),
    "seed": (0, 2**32 - 1),
    "chains": (2, 64),
    "draws": (10, 10_000),
}
"""Within these the sampler's sums keep their precision, and a fit is short enough to run inside an edit."""


def setting_names() -> dict[str, str]:
    return {
        "intercept_mean": tr("Intercept mean"),
        "intercept_variance": tr("Intercept variance"),
        "slope_mean": tr("Slope mean"),
        "slope_variance": tr("Slope variance"),
        "scatter_shape": tr("Scatter shape"),
        "scatter_scale": tr("Scatter scale"),
        "seed": tr("Seed"),
        "chains": tr("Chains"),
        "draws": tr("Draws per chain"),
    }


def model_of(study: Study) -> LeakModel:
    return next(iter(study.each(LeakModel)), LeakModel())


def check_setting(field: str, value: float | None) -> None:
    low, high = LIMITS[field]
    if value is None or not low <= value <= high:
        message = tr(
            "{setting} must be a number from {low} to {high}.",
            setting=setting_names()[field],
            low=exact_number(low),
            high=exact_number(high),
        )
        raise InputError(message)


def set_model(edit: Edit, **values: Any) -> None:
    for field in values.keys() & LIMITS:
        check_setting(field, values[field])
        kind = type(getattr(LeakModel(), field))
        if kind(values[field]) != values[field]:
            raise InputError(tr("{setting} must be a whole number.", setting=setting_names()[field]))
        values[field] = kind(values[field])
    model = model_of(edit.study)
    edit.update(model if model.id else edit.add(model), **values)


def add_step(edit: Edit, name: str = "", after: LeakStep | None = None) -> LeakStep:
    others = edit.study.all(LeakStep)
    name = unused_name(name or tr("Step {number}", number=len(others) + 1), (other.name for other in others))
    return edit.add(LeakStep(position=edit.position_after(others, after), name=name))


def rename_step(edit: Edit, step: LeakStep, name: str) -> None:
    if not name:
        raise InputError(tr("A step needs a name."))
    edit.update(step, name=name)


def take_accidents(edit: Edit, step: LeakStep, takes: bool = True) -> None:
    if takes and edit.study.children(step, LeakPoint):
        raise InputError(tr("“{step}” has points of its own. Add another step for the records.", step=step.name))
    for other in edit.study.where(LeakStep, "takes_accidents", True):
        if takes and other.id != step.id:
            raise InputError(tr("“{step}” takes the accident records already. They count only once.", step=other.name))
    edit.update(step, takes_accidents=takes)


def add_point(edit: Edit, step: LeakStep, after: LeakPoint | None = None) -> LeakPoint:
    _check_has_own_points(edit.study, step)
    position = edit.position_after(edit.study.children(step, LeakPoint), after)
    return edit.add(LeakPoint(position=position, step_id=step.id))


def add_points(edit: Edit, step: LeakStep, points: Iterable[Point], caution: str = "") -> None:
    _check_has_own_points(edit.study, step)
    first = edit.position(edit.study.children(step, LeakPoint))
    for index, point in enumerate(points):
        edit.add(LeakPoint(position=first + index, step_id=step.id, caution=caution, **point._asdict()))


def set_number(edit: Edit, point: LeakPoint, field: str, value: float | None) -> None:
    """Sets `fla` or `frequency`. It may be blank for now, but never impossible."""
    if value is not None and (fault := (fla_fault if field == "fla" else frequency_fault)(value)):
        raise InputError(fault)
    edit.update(point, **{field: value})


def point_place(step: LeakStep, row: int) -> str:
    return tr("Leak step “{step}”, row {row}", step=step.name, row=row)


def fla_named(text: str) -> float | None:
    """That of a size given by its name, in English or the window's language."""
    for fla, *names in zip(FLAS, size_names(), ("very small", "minor", "medium", "major", "rupture"), strict=True):
        if fold(text) in map(fold, names):
            return fla
    return None


def fla_fault(fla: float | None) -> str:
    if fla is None:
        return tr("The leak size is missing. Give the fractional leak area, such as 0.01.")
    if not 0 < fla <= 1:
        return tr("The fractional leak area must be above 0 and at most 1, not {value}.", value=exact_number(fla))
    return ""


def frequency_fault(frequency: float | None) -> str:
    if frequency is None:
        return tr("The frequency is missing. Give it, or delete the row.")
    if not 0 < frequency < math.inf:
        return tr(
            "The frequency must be above 0, not {value}. Leave out a size at which no leak was seen.",
            value=exact_number(frequency),
        )
    return ""


def point_fault(component: str, fla: float | None, frequency: float | None) -> str:
    if not component:
        return tr("The component is missing. Name it, or delete the row.")
    return fla_fault(fla) or frequency_fault(frequency)


def _check_has_own_points(study: Study, step: LeakStep) -> None:
    if study.get(LeakStep, step.id).takes_accidents:
        raise InputError(tr("“{step}” takes its points from the accident records. Add another step.", step=step.name))
