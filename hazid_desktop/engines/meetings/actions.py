"""The state of the actions: what each is for, which are overdue, and how many each owner has."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import Any, NamedTuple

from hazid_desktop.engines.register import Worst, worst_ratings
from hazid_desktop.study.language import fold, plural, tr
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.study import Study, derived
from hazid_desktop.study.worksheet.numbering import natural_order
from hazid_desktop.study.worksheet.records import Action, ActionUse, Hazard, Status


@derived
def numbered_actions(study: Study) -> list[Action]:
    return sorted(study.each(Action), key=lambda action: natural_order(action.number))


def hazards_of(study: Study, action: Action) -> list[Hazard]:
    hazards = [study.get(Hazard, use.hazard_id) for use in study.where(ActionUse, "action_id", action.id)]
    return sorted(set(hazards), key=lambda hazard: natural_order(hazard.number)) if len(hazards) > 1 else hazards


def worst_of(study: Study, hazards: Sequence[Hazard]) -> Worst | None:
    """Their worst current rating, which is incomplete where any of them could be worse."""
    current = worst_ratings(study, Stage.CURRENT)
    rated = [current[hazard.id] for hazard in hazards if hazard.id in current]
    worst = max(rated, key=lambda worst: worst.risk.order, default=None)
    if worst and (len(rated) < len(hazards) or not all(other.is_complete for other in rated)):
        return worst._replace(is_complete=False)
    return worst


def days_overdue(action: Action, today: date) -> int:
    """0 on the day that it is due, and for one that is closed or rejected."""
    return max((today - action.due).days, 0) if action.due and not action.status.is_finished else 0


def overdue_text(action: Action, today: date) -> str:
    days = days_overdue(action, today)
    return plural(days, "{n} day overdue", "{n} days overdue") if days else ""


@derived
def actions_by_owner(study: Study) -> dict[str, list[Action]]:
    """Spellings that differ only in case, width or spacing are one owner, under the commonest. Blank comes last."""
    groups: dict[str, list[Action]] = {}
    for action in numbered_actions(study):
        groups.setdefault(fold(action.owner), []).append(action)
    ordered = (groups[key] for key in sorted(groups, key=lambda key: (not key, key)))
    return {Counter(action.owner for action in actions).most_common(1)[0][0]: actions for actions in ordered}


def owner_label(owner: str) -> str:
    return owner or tr("No owner")


class OwnerCount(NamedTuple):
    owner: str
    outstanding: int
    overdue: int
    finished: int


def owner_counts(study: Study, today: date) -> list[OwnerCount]:
    counts = []
    for owner, actions in actions_by_owner(study).items():
        outstanding = [action for action in actions if not action.status.is_finished]
        overdue = sum(days_overdue(action, today) > 0 for action in outstanding)
        counts.append(OwnerCount(owner, len(outstanding), overdue, len(actions) - len(outstanding)))
    return counts


class Timing(StrEnum):
    OVERDUE = "overdue"
    WEEK = "week"
    MONTH = "month"
    UNDATED = "undated"

    @property
    def label(self) -> str:
        return {
            "overdue": tr("Overdue"),
            "week": tr("Due within 7 days"),
            "month": tr("Due within 30 days"),
            "undated": tr("No due date"),
        }[self]

    def holds(self, action: Action, today: date) -> bool:
        """What is overdue is also due within 7 days. What is finished is not due."""
        if self is Timing.UNDATED or action.due is None:
            return self is Timing.UNDATED and action.due is None
        most = {"overdue": -1, "week": 7, "month": 30}[self]
        return not action.status.is_finished and (action.due - today).days <= most


class Order(StrEnum):
    NUMBER = "number"
    OWNER = "owner"
    DUE = "due"
    STATUS = "status"
    RISK = "risk"

    @property
    def label(self) -> str:
        return {
            "number": tr("By number"),
            "owner": tr("By owner"),
            "due": tr("By due date"),
            "status": tr("By status"),
            "risk": tr("By worst risk"),
        }[self]


@dataclass(frozen=True)
class ActionView:
    """Which actions are listed, and in which order."""

    owner: str | None = None
    statuses: tuple[Status, ...] | None = None
    timing: Timing | None = None
    order: Order = Order.NUMBER

    def actions(self, study: Study, today: date) -> list[Action]:
        def risk(action: Action) -> tuple[float, ...]:
            worst = worst_of(study, hazards_of(study, action))
            return worst.risk.order if worst else ()

        places = {status: at for at, status in enumerate(Status)}
        keys: dict[Order, Callable[[Action], Any]] = {
            Order.OWNER: lambda action: (not action.owner, fold(action.owner)),
            Order.DUE: lambda action: action.due or date.max,
            Order.STATUS: lambda action: places[action.status],
            Order.RISK: risk,
        }
        found = [
            action
            for action in numbered_actions(study)
            if (self.owner is None or fold(action.owner) == fold(self.owner))
            and (self.statuses is None or action.status in self.statuses)
            and (self.timing is None or self.timing.holds(action, today))
        ]
        return sorted(found, key=keys[self.order], reverse=self.order is Order.RISK) if self.order in keys else found
