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
            keep_parameter(edit, link, fitted_yield(edit.study, link.component, link.size))
    release_parameters(edit, LeakYield)


def yield_of(study: Study, component: str, size: int) -> LeakYield | None:
    return next((one for one in study.where(LeakYield, "size", size) if fold(one.component) == fold(component)), None)


def yield_parameter(edit: Edit, component: str, size: int, name: str) -> None:
    """A blank name ends the link."""
    link = yield_of(edit.study, component, size) or edit.add(LeakYield(component=component, size=size))
    name_parameter(edit, link, name, tr("per year"))
    if not name:
        edit.delete(link)


def yield_fault(study: Study, component: str, size: int) -> str:
    if result := chain.fitted(study, component):
        return result.fault(size)
    return tr("No leak step has points for “{name}”. Add some, or type a value for the parameter.", name=component)


def fitted_yield(study: Study, component: str, size: int) -> Yield:
    """The predictive lognormal after the last update; or a blank, with the fault as its source."""
    result = chain.fitted(study, component)
    if (fault := yield_fault(study, component, size)) or result is None:
        return Yield("", tr("Leak-frequency model of {component}. {fault}", component=component, fault=fault))
    fit = result.sizes[size]
    source = " ".join([f"{result.source} ({size_names()[size]}).", *result.cautions])
    return Yield(f"lognormal_mu_sigma({fit.mu:.4f}, {fit.sigma:.4f})", source, result.stand_in)
