"""The records of event trees."""

from dataclasses import dataclass

from hazid_desktop.study.record import Ordered, Record, expression, link, owner


@dataclass(frozen=True, slots=True)
class EventTree(Ordered):
    table = "event_trees"
    name: str = ""
    initiator: str = ""
    """The initiating event. Where blank, the tree's name stands for it."""
    frequency: str = expression()
    """Blank in a tree that is only reached by transfers."""
    unit: str = ""
    description: str = ""
    is_partial: bool = False
    """Only the paths of interest are drawn, as is usual in nuclear work, so a fork need not add up to 1."""
    open_psa: str = ""

    @property
    def initiating_event(self) -> str:
        return self.initiator or self.name


@dataclass(frozen=True, slots=True)
class Heading(Ordered):
    """A question across the top of the tree."""

    table = "headings"
    tree_id: int = owner("event_trees")
    name: str = ""
    description: str = ""
    open_psa: str = ""


@dataclass(frozen=True, slots=True)
class Outcome(Ordered):
    """An answer to a heading, with the probability that it has wherever a branch does not differ."""

    table = "outcomes"
    heading_id: int = owner("headings")
    name: str = ""
    probability: str = expression()
    is_rest: bool = False
    """It takes what the other outcomes of the fork leave."""


@dataclass(frozen=True, slots=True)
class Branch(Record):
    """An outcome on one path. The tree's trunk is the branch with no parent and no outcome.

    The children of a branch are its fork: outcomes of one heading, later than the branch's own. Only a
    branch with no children ends in an end state or a transfer.
    """

    table = "branches"
    tree_id: int = owner("event_trees")
    parent_id: int | None = owner("branches", None)
    outcome_id: int | None = owner("outcomes", None)
    probability: str = expression()
    is_rest: bool = False
    """With `probability`, what this path has in place of the outcome's own. Both unset: the outcome's.

    It may hold conditions on fault trees. On the trunk it is what holds on every path.
    """
    end_state_id: int | None = link("end_states")
    transfer_id: int | None = link("event_trees")

    @property
    def differs(self) -> bool:
        return self.is_rest or bool(self.probability)


@dataclass(frozen=True, slots=True)
class EndState(Ordered):
    """Shared by all trees of the study."""

    table = "end_states"
    name: str = ""
    description: str = ""
    open_psa: str = ""
    group: str = ""
    """End states with the same one are also given as a total."""
