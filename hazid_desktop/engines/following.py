"""Records that follow others are brought up to date within the edit that outdates them.

So one undo takes both back, and the file never holds one without the other.
"""

from collections.abc import Callable

from hazid_desktop.engines import likelihoods
from hazid_desktop.engines.bow_ties import following as bow_ties
from hazid_desktop.engines.experts import following as experts
from hazid_desktop.engines.holes import following as holes
from hazid_desktop.engines.leaks import following as leaks
from hazid_desktop.engines.meetings import following as meetings
from hazid_desktop.engines.options import following as options
from hazid_desktop.engines.parts import following as parts
from hazid_desktop.engines.rates import following as rates
from hazid_desktop.engines.scenarios.tree_links import follow_scenarios
from hazid_desktop.engines.system import following as system
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.record import Record
from hazid_desktop.study.risk.records import Matrix
from hazid_desktop.study.scenarios.records import Scenario, ScenarioBasis, ScenarioPart, Unit, UnitGuideword
from hazid_desktop.study.stored_words import update_in_its_language

Follower = tuple[tuple[type[Record], ...], Callable[[Edit], None]]
"""The kinds that it reads, and what updates the records that follow them. That must be quick."""

_FOLLOWERS: tuple[Follower, ...] = (
    ((Scenario, ScenarioPart, ScenarioBasis, Unit, UnitGuideword, Parameter, EventTree, Matrix), follow_scenarios),
    (bow_ties.READS, bow_ties.follow),
    (experts.READS, experts.follow),
    (rates.READS, rates.follow),
    (leaks.READS, leaks.follow),
    (parts.READS, parts.follow),
    (holes.READS, holes.follow),
    (options.READS, options.follow),
    (likelihoods.READS, likelihoods.follow),
    (system.READS, system.follow),
    (meetings.READS, meetings.follow),
)


def follow(edit: Edit) -> None:
    for kinds, update in _FOLLOWERS:
        if not edit.kinds.isdisjoint(kinds):
            update_in_its_language(edit, update)
