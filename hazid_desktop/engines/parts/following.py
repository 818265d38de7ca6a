"""The parameters of the sources follow the library's copy or the fit, and those of the counts follow their lines."""

from hazid_desktop.engines.leaks import following as leaks
from hazid_desktop.engines.parts.sums import count_expression, size_name
from hazid_desktop.engines.yielding import Yield, keep_parameter, parameter_name, release_parameters
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.conditions import parts_of
from hazid_desktop.study.expressions.parser import names_in
from hazid_desktop.study.expressions.tokens import spell_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.parameters import Parameter, expressions
from hazid_desktop.study.parts.records import CountYield, Origin, PartRate, PartsCount, PartsLine, PartSource
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.study import Study

READS: tuple[type[Record], ...] = (*leaks.READS, PartsCount, PartsLine, PartSource, PartRate, CountYield)


def follow(edit: Edit) -> None:
    study = edit.study
    for rate in study.all(PartRate):
        if rate.parameter_id:
            keep_parameter(edit, rate, _wanted(study, rate))
    # All are worked out before any is written, since each write makes the parameters' values stale.
    wanted = {}
    for one in study.all(CountYield):
        count = study.get(PartsCount, one.count_id)
        source = tr("Parts count “{name}”: {size}", name=count.name, size=size_name(one.size).lower())
        wanted[one] = Yield(count_expression(study, count, one.size), source)
    for one, fields in wanted.items():
        keep_parameter(edit, one, fields)
    release_parameters(edit, CountYield)
    if PartsLine in edit.kinds:
        _drop_unused_sources(edit)


def _wanted(study: Study, rate: PartRate) -> Yield:
    source = study.get(PartSource, rate.source_id)
    if source.origin is not Origin.FIT:
        words = tr(
            "{credit} ({set}: {component}, {size}).",
            credit=source.credit,
            set=source.set_name,
            component=source.component,
            size=size_name(rate.size).lower(),
        )
        return Yield(rate.published, f"{words} {source.caution}".strip(), bool(source.caution))
    fitted = leaks.fitted_yield(study, source.component, rate.size)
    if fitted.value and (link := leaks.yield_of(study, source.component, rate.size)) and link.parameter_id:
        return Yield(spell_name(parameter_name(study, link)), fitted.source)  # The same variable, and no second draw.
    return fitted


def _drop_unused_sources(edit: Edit) -> None:
    """With their parameters, so that trying a set leaves nothing behind. Whatever was typed or is used stays."""
    study = edit.study
    for source in study.all(PartSource):
        if study.has(PartsLine, "source_id", source.id):
            continue
        rates = study.children(source, PartRate)
        owned = [(rate, found) for rate in rates if (found := study.find(Parameter, rate.variable_id))]
        used = {name for _, _, text in expressions(study) for part in parts_of(text) for name in names_in(part)}
        if not any((p.value and not r.parameter_id) or p.name in used or _is_linked(study, p) for r, p in owned):
            for record in (source, *(parameter for _, parameter in owned)):
                edit.delete(record)


def _is_linked(study: Study, parameter: Parameter) -> bool:
    links = ((kind, ref) for kind in study.kinds() if kind is not PartRate for ref in references(kind))
    return any(ref.target == Parameter.table and study.has(kind, ref.field, parameter.id) for kind, ref in links)
