"""Small trees that other tools have got wrong."""

import math

import pytest

from hazid_desktop.engines.diagrams.solver import solve
from hazid_desktop.engines.logic import Gate, Logic

A, B, C, D = 1, 2, 3, 4


def top(variables, *gates):
    return solve(Logic(variables, tuple(Gate(*gate) for gate in gates)), [variables + len(gates)])


def exactly(value):
    return pytest.approx(value, rel=1e-12, abs=0)


def sets_of(diagram, p):
    return [members for members, _ in diagram.cut_sets(0, p, 10).listed]


def test_a_repeated_event_counts_once():
    diagram = top(3, (1, (A, B)), (1, (A, C)), (2, (4, 5)))
    assert diagram.probabilities([0.1] * 3) == exactly([0.109])
    assert sets_of(diagram, [0.1] * 3) == [(A,), (B, C)]


@pytest.mark.parametrize(("least", "expected"), [(2, 0.0523), (3, 0.0037)])
def test_k_of_n_is_not_reversed(least, expected):
    assert top(4, (least, (A, B, C, D))).probabilities([0.1] * 4) == exactly([expected])


def test_nothing_cancels():
    assert top(2, (2, (A, -B))).probabilities([1e-18, 0.5]) == exactly([5e-19])
    assert top(2, (1, (A, B))).probabilities([1e-18, 1e-18]) == exactly([2e-18])
    assert top(2, (2, (-A, B))).probabilities([1, 0.5], [1e-30, 0.5]) == exactly([5e-31])


def test_small_conditionals_keep_their_digits():
    assert top(2, (1, (A, B))).importance(0, [0.5, 1e-18]).rrw[0] == exactly(5e17)
    # A matters when just one of the others has occurred.
    birnbaum = top(3, (2, (A, B, C))).importance(0, [0.3, 1e-18, 1e-18]).birnbaum
    assert birnbaum == exactly([2e-18, 0.3, 0.3])
    bridge = top(4, (2, (A, B)), (2, (B, C)), (2, (C, D)), (1, (5, 6, 7)))
    assert bridge.importance(0, [0.5, 1e-18, 0.3, 0.7]).birnbaum[0] == pytest.approx(7e-19, rel=1e-9, abs=0)


def test_division_by_zero_is_infinite():
    found = top(2, (2, (A, B))).importance(0, [0.1, 0.2])
    assert found.rrw.tolist() == [math.inf, math.inf]
    assert found.raw == exactly([10, 5])


def test_negation_keeps_its_sign():
    assert top(2, (2, (A, -B))).importance(0, [0.1, 0.2]).birnbaum == exactly([0.8, -0.1])


def test_measures_of_like_name_differ():
    found = top(3, (2, (A, B)), (1, (4, C))).importance(0, [0.1, 0.2, 0.3])
    measures = found.fussell_vesely[0], found.criticality[0], found.diagnosis[0]
    assert measures == pytest.approx((0.063694, 0.044586, 0.140127), abs=1e-6)


@pytest.mark.parametrize(("least", "expected", "sets"), [(0, 0.28, [(B,), (A,)]), (1, 0.1, [(A,)])])
def test_constants_are_not_events(least, expected, sets):
    diagram = top(2, (least, ()), (2, (3, B)), (1, (A, 4)))
    assert diagram.probabilities([0.1, 0.2]) == exactly([expected])
    assert sets_of(diagram, [0.1, 0.2]) == sets


def test_degenerate_trees():
    always, never = top(1, (1, (A, -A))), top(1, (2, (A, -A)))
    assert (always.probabilities([0.1])[0], sets_of(always, [0.1])) == (1, [()])
    assert (never.probabilities([0.1])[0], sets_of(never, [0.1])) == (0, [])
    assert top(1).importance(0, [0.1]).birnbaum.tolist() == [1]


def test_cut_sets_are_not_implicants():
    diagram = top(3, (2, (A, B)), (2, (-A, C)), (1, (4, 5)))
    assert diagram.probabilities([0.1, 0.2, 0.3]) == exactly([0.29])
    assert sets_of(diagram, [0.1, 0.2, 0.3]) == [(C,), (A, B)]
