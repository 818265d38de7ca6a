"""Takes numbers from the bundled library into a study, which then holds its own copy with the credit."""

import math
from typing import NamedTuple

from hazid_desktop.engines.leaks.chain import components as fitted_components
from hazid_desktop.exchange.leak_library import DataSet, Ignition, data_sets, hyram_credit
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.records import FLAS, size_of
from hazid_desktop.study.numbers import exact_number
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.parts.edits import free_name, source_label, use_source
from hazid_desktop.study.parts.records import Origin, PartsLine, PartSource
from hazid_desktop.study.study import Study


class Offer(NamedTuple):
    source: PartSource
    published: tuple[str, ...] = ("",) * len(FLAS)
    medians: tuple[float, ...] = ()


def library_offer(one: DataSet, component: str) -> Offer:
    entries = sorted((e for e in one.entries if e.component == component), key=lambda entry: size_of(entry.fla))
    source = PartSource(0, component, Origin.LIBRARY, one.key, one.name, one.credit, one.caution(component))
    published = tuple(f"lognormal_mu_sigma({entry.mu:.6g}, {entry.sigma:.6g})" for entry in entries)
    return Offer(source, published, tuple(entry.median for entry in entries))


def offers(study: Study, component: str) -> list[Offer]:
    """All that a line can use. `component` names the typed one."""
    typed = {fold(s.component): s.component for s in study.where(PartSource, "origin", Origin.TYPED)}
    typed = ({fold(component): component} if component else {}) | typed
    return [
        *(library_offer(one, name) for one in data_sets() if not one.is_observed for name in one.components),
        *(Offer(PartSource(component=name, origin=Origin.FIT)) for name in fitted_components(study)),
        *(Offer(PartSource(component=name)) for name in typed.values()),
    ]


def set_source(edit: Edit, line: PartsLine, text: str) -> None:
    """Takes a source's label, or only its first part where the line names the component."""
    line = edit.study.get(PartsLine, line.id)
    if not text:
        edit.update(line, source_id=None)
        return
    wanted = {fold(text), fold(tr("{place}: {component}", place=text, component=line.component))}
    offer = next((o for o in offers(edit.study, line.component) if fold(source_label(o.source)) in wanted), None)
    if offer is None:
        raise InputError(tr("“{text}” is not a source for this component. Press Space to choose one.", text=text))
    if offer.source.caution:
        raise InputError(tr("{caution} To use it all the same, choose it with Space.", caution=offer.source.caution))
    use_source(edit, line, offer.source, offer.published)


def set_component(edit: Edit, line: PartsLine, name: str) -> None:
    """A line never keeps the frequencies of another known component: it takes this one's from the same place, or none.

    A line without a source looks where the line above it does. Any other name is only the line's label.
    """
    study = edit.study
    line = edit.update(line, component=name)
    above = [other for other in study.where(PartsLine, "count_id", line.count_id) if other.position <= line.position]
    source = next((found for other in reversed(above) if (found := study.find(PartSource, other.source_id))), None)
    named = [offer for offer in offers(study, "") if fold(offer.source.component) == fold(name)]
    if source is None or not named or (line.source_id and fold(source.component) == fold(name)):
        return
    edit.update(line, source_id=None)
    for offer in named:
        if (offer.source.origin, offer.source.data_set) == (
            source.origin,
            source.data_set,
        ) and not offer.source.caution:
            use_source(edit, line, offer.source, offer.published)


def ignition_label(row: Ignition) -> str:
    fuel = tr("Hydrogen") if row.fuel == "hydrogen" else tr("Other fuels")
    low, high = exact_number(row.least_rate), exact_number(row.rate_below)
    if math.isinf(row.rate_below):
        return tr("{fuel}, {low} kg/s or more", fuel=fuel, low=low)
    return tr("{fuel}, from {low} to below {high} kg/s", fuel=fuel, low=low, high=high)


def take_ignition(edit: Edit, row: Ignition) -> tuple[Parameter, Parameter]:
    """Adds the probability of immediate ignition, and that of delayed ignition given none."""

    def add(name: str, value: str, description: str) -> Parameter:
        source = tr("{credit}: {row}", credit=hyram_credit(), row=ignition_label(row))
        return edit.update(
            add_parameter(edit, free_name(edit.study, name), value), description=description, source=source
        )

    immediate = add("p_immediate_ignition", exact_number(row.immediate), tr("The release ignites at once"))
    conditional = f"{exact_number(row.delayed_absolute)} / (1 - {spell_name(immediate.name)})"
    return immediate, add(
        "p_delayed_ignition", conditional, tr("It ignites later, given that it did not ignite at once")
    )
