"""The records of risk control options."""

from dataclasses import dataclass
from typing import ClassVar

from hazid_desktop.study.record import Ordered, Record, expression, link, owner

ACTIVE, PASSIVE = "0.5", "0.75"
"""What an active and a passive measure leave of a failure probability (Matsuoka et al.)."""
USUAL_LIFE = "30"
BASE_SUFFIX = " (base)"
"""In an option's terms, `[R (base)]` is the value of R without the option. It is syntax, and is not translated."""
TERMS = ("initial_cost", "yearly_cost", "initial_benefit", "yearly_benefit", "life", "discount_rate")


@dataclass(frozen=True, slots=True)
class Option(Ordered):
    """Its `TERMS` are evaluated with its changes in force. A blank one is 0, but it must have a life."""

    table = "options"
    name: str = ""
    description: str = ""
    initial_cost: str = expression()
    yearly_cost: str = expression()
    initial_benefit: str = expression()
    yearly_benefit: str = expression()
    life: str = expression()
    """In years."""
    discount_rate: str = expression()
    """A year: 0.03, or 3%."""
    stand_in: bool = False
    groups: str = ""
    """Names separated by semicolons. Options that share one exclude each other."""
    is_combined: bool = False
    """It is in the combination that the user is trying."""
    against_id: int | None = link("options")
    """The alternative that it is compared with, in place of the base."""
    against_name: str = ""
    action_id: int | None = link("actions")
    action_name: str = ""
    """Each name follows its link, and says what was lost once the link is cleared."""


@dataclass(frozen=True, slots=True)
class OptionChange(Ordered):
    """A parameter's new expression; or a measure, which multiplies the probability of an outcome or an event."""

    table = "option_changes"
    only_refers: ClassVar[bool] = True
    option_id: int = owner("options")
    parameter_id: int | None = link("parameters")
    outcome_id: int | None = link("outcomes")
    event_id: int | None = link("events")
    target_name: str = ""
    """Follows whichever link is set, and says what was lost once that is cleared."""
    value: str = expression()
    """For a parameter, in which its own name means its base value. For a measure, the factor."""

    @property
    def target_id(self) -> int | None:
        return self.parameter_id or self.outcome_id or self.event_id

    @property
    def is_lost(self) -> bool:
        return self.target_id is None and bool(self.target_name)


@dataclass(frozen=True, slots=True)
class OptionCriteria(Record):
    """A study has at most one. Without it, these defaults hold."""

    table = "option_criteria"
    currency: str = "US$"
    threshold: float = 3e6
    """The most that it is worth paying to avert one fatality."""
    budget: float | None = None


KINDS: tuple[type[Record], ...] = (Option, OptionChange, OptionCriteria)
