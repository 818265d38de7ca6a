"""Large studies, the same on every run."""

import random
from collections import deque
from datetime import date, timedelta

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.branches import add_heading
from hazid_desktop.study.event_trees.edits import add_tree, end_state_named, set_outcome_probability
from hazid_desktop.study.event_trees.records import Branch, Outcome
from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input, Kind
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Category, Rating, Stage
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.records import Action, ActionUse, Cause, Consequence, Safeguard, SafeguardUse, Status
from hazid_desktop.study.worksheet.topics import set_topic

HAZARDS_PER_TOPIC = 5
HAZARDS_PER_NODE = 100

_WORDS = (  # noqa: SIM905
    "ammonia valve hose flange leak tank pressure crew alarm detector transfer vapour release manifold pump line "
    "fails during after the of in at with blocked open closed relief mooring deck ventilation inspection procedure"
).split()


def large_study(hazards: int) -> Study:
    """Each hazard has 2 causes, 2 consequences rated now and after actions, 2 safeguards and 1 action of its own."""
    chance = random.Random(1)
    study = new_study(f"{hazards:,} hazards")
    edit, matrix, guidewords, categories = Edit(study), risk_matrix(study), study.all(Guideword), study.all(Category)

    def sentence() -> str:
        return " ".join(chance.choices(_WORDS, k=chance.randint(5, 12))).capitalize()

    for at in range(hazards):
        if at % HAZARDS_PER_NODE == 0:
            node = edit.update(structure.add_node(edit), text=f"System {at // HAZARDS_PER_NODE + 1}")
        if at % HAZARDS_PER_TOPIC == 0:
            topic = structure.add_topic(edit, node)
            set_topic(edit, topic, guidewords[at % HAZARDS_PER_NODE // HAZARDS_PER_TOPIC].name)
        hazard = edit.update(structure.add_hazard(edit, topic), text=sentence())
        for _ in range(2):
            structure.add_item(edit, hazard, Cause(text=sentence()))
            structure.add_item(edit, hazard, SafeguardUse(safeguard_id=edit.add(Safeguard(text=sentence())).id))
            consequence = structure.add_item(edit, hazard, Consequence(text=sentence()))
            category, severity = chance.choice(categories), chance.choice(matrix.severities)
            for stage in (Stage.CURRENT, Stage.AFTER):
                rating = Rating(consequence_id=consequence.id, category_id=category.id, stage=stage)
                edit.add(rating, likelihood_id=chance.choice(matrix.likelihoods).id, severity_id=severity.id)
        due = date(2027, 1, 1) + timedelta(chance.randrange(365))
        action = Action(
            text=sentence(), owner=f"Team {chance.randint(1, 12)}", due=due, status=chance.choice([*Status])
        )
        structure.add_item(edit, hazard, ActionUse(action_id=structure.new_action(edit, action).id))
    return study


def large_tree_study(sequences: int) -> Study:
    """One tree, forked heading by heading until it has that many sequences. Heading n has the parameter `pn`."""
    chance = random.Random(1)
    study = new_study(f"{sequences:,} sequences")
    edit = Edit(study)
    add_parameter(edit, "f_start", "1e-2")
    tree = edit.update(add_tree(edit, "Release"), frequency="f_start")
    outcomes = []
    for number in range(1, (sequences - 1).bit_length() + 1):
        add_parameter(edit, f"p{number}", f"{chance.uniform(0.5, 0.99):.2f}")
        outcomes.append(study.children(add_heading(edit, tree.id, f"Barrier {number}"), Outcome))
        set_outcome_probability(edit, outcomes[-1][0], f"p{number}")
    leaves = deque((trunk, 0) for trunk in study.children(tree, Branch))
    while len(leaves) < sequences:
        parent, depth = leaves.popleft()
        for outcome in outcomes[depth]:
            leaves.append((edit.add(Branch(tree_id=tree.id, parent_id=parent.id, outcome_id=outcome.id)), depth + 1))
    states = [end_state_named(edit, name) for name in ("Safe", "Small release", "Large release", "Fire", "Explosion")]
    for leaf, _ in leaves:
        edit.update(leaf, end_state_id=chance.choice(states).id)
    return study


def large_fault_study(gates: int) -> Study:
    """One fault tree in which each gate has two basic events, one in fifty of them shared with its neighbour."""
    chance, edit = random.Random(3), Edit(new_study("Large fault tree"))
    tree = edit.add(FaultTree(name="Large"))
    made: list[Event] = []
    latest = None
    for at in range(gates):
        made.append(edit.add(Event(tree_id=tree.id, name=f"G{at}", kind=chance.choice((Kind.OR, Kind.OR, Kind.AND)))))
        if at:
            edit.add(Input(position=at, gate_id=made[(at - 1) // 3].id, event_id=made[-1].id))
        for side in range(2):
            if latest is None or side or chance.random() > 0.04:
                latest = edit.add(
                    Event(tree_id=tree.id, name=f"E{at}.{side}", probability=f"{chance.uniform(1e-4, 1e-2):.2e}")
                )
            edit.add(Input(position=gates + side, gate_id=made[-1].id, event_id=latest.id))
    return edit.study
