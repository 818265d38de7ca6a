"""Parameters that follow a component's leak frequency at one size."""

from hazid_desktop.engines.leaks import chain
from hazid_desktop.engines.yielding import Yield, keep_parameter, name_parameter, release_parameters
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.leaks.records import LeakYield, size_names
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.study import Study

READS: tuple[type[Record], ...] = (*chain.READS, LeakYield, Parameter)


def follow(edit: Edit) -> None:
    for link in edit.study.all(LeakYield):
        if link.parameter_id:
            keep_parameter(edit, link, _wanted(edit.study, link))
    release_parameters(edit, LeakYield)


def yield_of(study: Study, component: str, size: int) -> LeakYield | None:
    return next((one for one in study.where(LeakYield, "size", size) if fold(one.component) == fold(component)), None)


def yield_parameter(edit: Edit, component: str, size: int, name: str) -> None:
    """A blank name ends the link."""
    link = yield_of(edit.study, component, size) or edit.add(LeakYield(component=component, size=size))
    name_parameter(edit, link, name, tr("per year"))
    if not name:
        edit.delete(link)


def yield_fault(study: Study, link: LeakYield) -> str:
    if result := chain.fitted(study, link.component):
        return result.fault(link.size)
    return tr("No leak step has points for “{name}”. Add some, or type a value for the parameter.", name=link.component)


def _wanted(study: Study, link: LeakYield) -> Yield:
    result = chain.fitted(study, link.component)
    if (fault := yield_fault(study, link)) or result is None:
        return Yield("", tr("Leak-frequency model of {component}. {fault}", component=link.component, fault=fault))
    size = result.sizes[link.size]
    source = " ".join([f"{result.source} ({size_names()[link.size]}).", *result.cautions])
    return Yield(f"lognormal_mu_sigma({size.mu:.4f}, {size.sigma:.4f})", source, result.stand_in)
