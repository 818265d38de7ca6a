"""Seeded random event trees, and their exact results by enumeration that shares no code with the engine."""

from collections import Counter
from fractions import Fraction

from hazid_desktop.engines.event_tree import tree_result
from hazid_desktop.study.event_trees.branches import Growth, Limb, add_heading
from hazid_desktop.study.event_trees.records import EndState
from tests.study.building import branch_at, graft, plant

HEADINGS = 4


def random_fork(rng):
    weights = [rng.randint(1, 9) for _ in range(rng.randint(2, 3))]
    rest = rng.randrange(len(weights) + 1)
    return [(f"O{at}", "" if at == rest else f"{w}/{sum(weights)}", at == rest) for at, w in enumerate(weights)]


def random_growth(rng, transfers, fixed_forks=None, column=0):
    if column == HEADINGS:
        if transfers and rng.random() < 0.2:
            return Growth(transfer=rng.choice(transfers))
        return Growth(end_state=rng.choice("ABC"))
    if column and rng.random() < 0.4:
        return random_growth(rng, transfers, fixed_forks, column + 1)
    fork = fixed_forks[column] if fixed_forks else random_fork(rng)
    limbs = (Limb(*outcome, random_growth(rng, transfers, fixed_forks, column + 1)) for outcome in fork)
    return Growth(f"H{column}", tuple(limbs))


def plant_under_headings(edit, growth, frequency, name):
    tree = plant(edit, Growth(), frequency, name)
    for column in range(HEADINGS):
        add_heading(edit, tree.id, f"H{column}", bare=True)
    graft(edit, branch_at(edit.study, tree), growth)
    return tree


def enumerate_paths(growth, trees):
    """Each path's labels, end state and probability."""
    if growth.transfer:
        return enumerate_paths(trees[growth.transfer], trees)
    if not growth.limbs:
        return [((), growth.end_state, Fraction(1))]
    rest = 1 - sum(Fraction(limb.probability) for limb in growth.limbs if not limb.is_rest)
    return [
        ((f"{growth.heading}: {limb.outcome}", *path), end, p * (rest if limb.is_rest else Fraction(limb.probability)))
        for limb in growth.limbs
        for path, end, p in enumerate_paths(limb.then, trees)
    ]


def exact_totals(paths):
    sums = Counter()
    for _, end, probability in paths:
        sums[end] += probability
    return {end: float(total) for end, total in sums.items()}


def totals(study, tree):
    return {key and study.get(EndState, key).name: value for key, value in tree_result(study, tree.id).totals.items()}
