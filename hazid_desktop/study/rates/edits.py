"""Changes to Bayesian updates."""

from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.rates.records import Experience, RateUpdate


def add_update(edit: Edit, after: RateUpdate | None = None) -> RateUpdate:
    return edit.add(RateUpdate(position=edit.position_after(edit.study.all(RateUpdate), after)))


def change_update(edit: Edit, update: RateUpdate, **values: Any) -> None:
    """Its parameter's unit follows, unless the user has given that one of their own."""
    before, after = edit.study.get(RateUpdate, update.id), edit.update(update, **values)
    if (parameter := edit.study.find(Parameter, after.parameter_id)) and parameter.unit == before.unit:
        edit.update(parameter, unit=after.unit)


def add_experience(edit: Edit, update: RateUpdate, after: Experience | None = None) -> Experience:
    position = edit.position_after(edit.study.children(update, Experience), after)
    return edit.add(Experience(position=position, update_id=update.id))
