"""Counts, their lines, and the sources that the lines share."""

import re
from collections.abc import Sequence

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.parameters import Parameter, add_parameter, expressions
from hazid_desktop.study.parts.records import CountYield, Origin, PartRate, PartsCount, PartsLine, PartSource
from hazid_desktop.study.study import Study

SIZE_KEYS = ("very_small", "minor", "medium", "major", "rupture")
"""As they stand in the names of parameters."""


def add_count(edit: Edit, after: PartsCount | None = None) -> PartsCount:
    others = edit.study.all(PartsCount)
    name = unused_name(tr("Section"), (other.name for other in others))
    return edit.add(PartsCount(position=edit.position_after(others, after), name=name))


def add_line(edit: Edit, count: PartsCount, after: PartsLine | None = None) -> PartsLine:
    position = edit.position_after(edit.study.children(count, PartsLine), after)
    return edit.add(PartsLine(position=position, count_id=count.id))


def use_source(
    edit: Edit, line: PartsLine, wanted: PartSource, published: Sequence[str] = ("",) * len(SIZE_KEYS)
) -> None:
    """The study's source like `wanted`, which is added if there is none. Its deleted parameters are made again."""
    study = edit.study
    key = wanted.origin, wanted.data_set, fold(wanted.component)
    source = next((s for s in study.all(PartSource) if (s.origin, s.data_set, fold(s.component)) == key), None)
    if source is None:
        source = edit.add(wanted)
        for size, text in enumerate(published):
            edit.add(PartRate(source_id=source.id, size=size, published=text))
    for rate in rates_of(study, source):
        if rate.variable_id is None:
            type_rate(edit, rate, "")
    edit.update(line, source_id=source.id, component=study.get(PartsLine, line.id).component or source.component)


def type_rate(edit: Edit, rate: PartRate, text: str) -> None:
    """Blank goes back to the library's or the fit's value."""
    study = edit.study
    rate, source = study.get(PartRate, rate.id), study.get(PartSource, rate.source_id)
    if (parameter := study.find(Parameter, rate.variable_id)) is None:
        name = free_name(study, "f", source.component, source.data_set or source.origin, SIZE_KEYS[rate.size])
        parameter = edit.update(add_parameter(edit, name), unit=unit_of(source.component))
    follows = not text and source.origin is not Origin.TYPED
    if follows and rate.parameter_id:
        return
    edit.update(rate, variable_id=parameter.id, parameter_id=parameter.id if follows else None)
    edit.update(parameter, value=text, source="" if rate.parameter_id else parameter.source)


def rates_of(study: Study, source: PartSource) -> list[PartRate]:
    return sorted(study.children(source, PartRate), key=lambda rate: rate.size)


def yield_of(study: Study, count: PartsCount, size: int | None) -> CountYield | None:
    return next((one for one in study.children(count, CountYield) if one.size == size), None)


def unit_of(component: str) -> str:
    return tr("per metre-year") if fold(component) in ("pipe", "pipes", "piping") else tr("per component-year")


def free_name(study: Study, *words: str) -> str:
    """A parameter's name that gives no meaning to one that an expression already uses."""
    used = (name for _, _, text in expressions(study) for name in names_in(text))
    wanted = re.sub(r"\W+", "_", fold(" ".join(words))).strip("_")
    return unused_name(wanted, (*(other.name for other in study.each(Parameter)), *used), "_")


def source_label(source: PartSource) -> str:
    place = {Origin.FIT: tr("This study's fit"), Origin.TYPED: tr("Typed")}.get(source.origin, source.set_name)
    return tr("{place}: {component}", place=place, component=source.component)
