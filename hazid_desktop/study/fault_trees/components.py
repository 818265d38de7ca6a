"""The ways to give a basic event's probability, each of which is one call in its expression."""

from dataclasses import dataclass

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.calls import read_call, written_call
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter, add_parameter

MISSION_TIME = "mission_time"
"""The name of an ordinary parameter, in hours."""
USUAL_MISSION_TIME = "8760"


@dataclass(frozen=True)
class ComponentModel:
    function: str
    """Blank for a plain probability."""
    label: str
    fields: tuple[tuple[str, str], ...]
    """The label of each argument, and what it starts as."""

    def written(self, arguments: list[str]) -> str:
        if not self.function:
            return arguments[0]
        return written_call(self.function, arguments)


def component_models() -> tuple[ComponentModel, ...]:
    rate, time = (tr("Failure rate, per hour"), ""), (tr("Mission time, hours"), MISSION_TIME)
    interval = tr("Hours between tests"), ""
    repair = (tr("Probability of failing on demand"), "0"), rate, (tr("Repair rate, per hour"), ""), time
    return (
        ComponentModel("", tr("Probability"), ((tr("Probability"), ""),)),
        ComponentModel("exponential", tr("Rate over a mission time"), (rate, time)),
        ComponentModel("repairable", tr("Repairable"), repair),
        ComponentModel("tested_mean", tr("Tested periodically, on average"), (rate, interval)),
        ComponentModel(
            "periodic_test",
            tr("Tested periodically, at a time"),
            (rate, interval, (tr("Hours to the first test"), ""), time),
        ),
    )


def read_component(text: str) -> tuple[ComponentModel, list[str]]:
    """The model that an expression is one call of, with its arguments. Anything else is a plain probability."""
    plain, *models = component_models()
    if call := read_call(text):
        for model in models:
            if model.function == call.function and len(model.fields) == len(call.arguments):
                return model, call.arguments
    return plain, [text]


def with_model(text: str, model: ComponentModel) -> str:
    """The expression under another model, keeping the fields that both have."""
    former, arguments = read_component(text)
    known = {label: argument for (label, _), argument in zip(former.fields, arguments, strict=True)}
    return model.written([known.get(label, start) for label, start in model.fields])


def mission_time(edit: Edit) -> Parameter:
    """It is added to the study when it is first needed."""
    for parameter in edit.study.where(Parameter, "name", MISSION_TIME):
        return parameter
    added = add_parameter(edit, MISSION_TIME, USUAL_MISSION_TIME)
    return edit.update(added, unit=tr("hours"), description=tr("How long the components must last"))
