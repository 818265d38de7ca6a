"""The records of Bayesian updates. Numbers are kept as typed, so that a wrong one can be named and mended."""

from dataclasses import dataclass
from enum import StrEnum

from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Ordered, Record, link, owner


class Quantity(StrEnum):
    RATE = "rate"
    PROBABILITY = "probability"

    @property
    def label(self) -> str:
        return tr("Rate (gamma)") if self is Quantity.RATE else tr("Probability per demand (beta)")

    @property
    def evidence_titles(self) -> tuple[str, str]:
        return (tr("Events"), tr("Exposure")) if self is Quantity.RATE else (tr("Failures"), tr("Demands"))


class Prior(StrEnum):
    JEFFREYS = "jeffreys"
    ERROR_FACTOR = "mean and error factor"
    DEVIATION = "mean and standard deviation"
    PARAMETERS = "parameters"

    @property
    def label(self) -> str:
        return {
            "jeffreys": tr("Jeffreys (no prior knowledge)"),
            "mean and error factor": tr("Mean and error factor"),
            "mean and standard deviation": tr("Mean and standard deviation"),
            "parameters": tr("Parameters a and b"),
        }[self]


@dataclass(frozen=True, slots=True)
class RateUpdate(Ordered):
    """Each way of giving the prior has fields of its own, so that changing the way never gives one a new meaning."""

    table = "rate_updates"
    name: str = ""
    quantity: Quantity = Quantity.RATE
    prior: Prior = Prior.JEFFREYS
    mean: str = ""
    error_factor: str = ""
    """The prior's 95th percentile over its median."""
    deviation: str = ""
    a: str = ""
    b: str = ""
    """Of a gamma prior it is the rate parameter: an exposure."""
    prior_source: str = ""
    exposure_unit: str = ""
    """In the singular, as in "component-year"."""
    stand_in: bool = False
    parameter_id: int | None = link("parameters")

    @property
    def label(self) -> str:
        return self.name or tr("Unnamed update")

    @property
    def unit(self) -> str:
        if self.quantity is Quantity.PROBABILITY:
            return tr("per demand")
        return tr("per {unit}", unit=self.exposure_unit) if self.exposure_unit else ""

    @property
    def prior_fields(self) -> dict[str, str]:
        """Those in use, with their titles."""
        if self.prior is Prior.PARAMETERS and self.quantity is Quantity.RATE:
            return {"a": tr("a (shape, as events)"), "b": tr("b (rate, as exposure)")}
        return {
            Prior.PARAMETERS: {"a": tr("a (as failures)"), "b": tr("b (as successes)")},
            Prior.ERROR_FACTOR: {"mean": tr("Mean"), "error_factor": tr("Error factor (95% / median)")},
            Prior.DEVIATION: {"mean": tr("Mean"), "deviation": tr("Standard deviation")},
        }.get(self.prior, {})


@dataclass(frozen=True, slots=True)
class Experience(Ordered):
    """So many events in an exposure, or failures in so many demands."""

    table = "rate_evidence"
    update_id: int = owner("rate_updates")
    events: str = ""
    exposure: str = ""
    source: str = ""


KINDS: tuple[type[Record], ...] = (RateUpdate, Experience)
