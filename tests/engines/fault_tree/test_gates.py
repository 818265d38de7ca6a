import math
import random
import subprocess
import sys
from itertools import combinations

import numpy as np
import pytest

from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.diagrams import solver as diagrams
from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.engines.logic import Control
from hazid_desktop.engines.parameters import evaluate_parameters
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.parameters import add_parameter
from tests.study.fault_building import grown, holds, named, random_table, states

ABC = {"A": "0.1", "B": "0.2", "C": "0.3"}
FOUR = dict.fromkeys("ABCD", "0.1")
NOT = {"notA": ("not", "A"), "notB": ("not", "B")}


def close(value, rel=1e-12):
    return pytest.approx(value, rel=rel, abs=0)


def probability(edit, name="Top", solver=None, values=None):
    key = named(edit, name).id
    return (solver or Solver()).probabilities(edit.study, [key], values)[key]


def cut_sets(edit, name="Top"):
    return {" ".join(found.names) for found in Solver().cut_sets(edit.study, named(edit, name).id, 999).listed}


def importance(edit):
    return {row.name: row for row in Solver().importance(edit.study, named(edit, "Top").id).rows}


@pytest.fixture
def solves(monkeypatch):
    calls, solve = [], diagrams.solve
    monkeypatch.setattr(diagrams, "solve", lambda *arguments: calls.append(arguments) or solve(*arguments))
    return calls


@pytest.mark.parametrize(
    ("table", "expected", "sets"),
    [
        (FOUR | {"G": ("or", "A", "B"), "H": ("or", "A", "C"), "Top": ("and", "G", "H")}, 0.109, {"A", "B C"}),
        (FOUR | {"Top": (2, *"ABCD")}, 0.0523, set(map(" ".join, combinations("ABCD", 2)))),
        (FOUR | {"Top": (3, *"ABCD")}, 0.0037, set(map(" ".join, combinations("ABCD", 3)))),
        (NOT | {"A": "1e-18", "B": "0.5", "Top": ("and", "A", "notB")}, 5e-19, {"A"}),
        ({"A": "1e-18", "B": "1e-18", "Top": ("or", "A", "B")}, 2e-18, {"A", "B"}),
        ({"A": "1 - 1e-18", "B": "0.999999999999", "Top": ("nor", "A", "B")}, 1e-30, {""}),
        (ABC | {"H": True, "G": ("and", "H", "B"), "Top": ("or", "A", "G")}, 0.28, {"A", "B"}),
        (ABC | {"H": False, "G": ("and", "H", "B"), "Top": ("or", "A", "G")}, 0.1, {"A"}),
        (ABC | NOT | {"Top": ("or", "A", "notA")}, 1, {""}),
        (ABC | NOT | {"Top": ("and", "A", "notA")}, 0, set()),
        (ABC | NOT | {"G": ("and", "A", "B"), "H": ("and", "notA", "C"), "Top": ("or", "G", "H")}, 0.29, {"A B", "C"}),
        ({"A": "0", "B": "1", "C": "0.5", "G": ("and", "B", "C"), "Top": ("or", "A", "G")}, 0.5, {"A", "B C"}),
    ],
)
def test_trees_that_other_tools_get_wrong(table, expected, sets):
    edit = grown(**table)
    assert (probability(edit), cut_sets(edit)) == (close(expected), sets)


def test_an_event_that_every_cut_set_needs_has_infinite_reduction_worth():
    rows = importance(grown(**ABC, Top=("and", "A", "B")))
    assert [(row.rrw, row.raw) for row in rows.values()] == [(math.inf, close(10)), (math.inf, close(5))]


def test_birnbaum_keeps_its_sign_under_negation():
    rows = importance(grown(**ABC, **NOT, Top=("and", "A", "notB")))
    assert (rows["A"].birnbaum, rows["B"].birnbaum) == (close(0.8), close(-0.1))
    assert importance(grown(**ABC, Top=("or", "A")))["A"].birnbaum == 1


def test_each_measure_is_its_own_and_the_most_critical_event_is_first():
    rows = importance(grown(**ABC, G=("and", "A", "B"), Top=("or", "G", "C")))
    assert list(rows) == ["C", "A", "B"]
    a = rows["A"]
    assert (a.fussell_vesely, a.criticality, a.diagnosis) == close((0.063694, 0.044586, 0.140127), 1e-5)


def test_cut_sets_are_counted_past_those_listed():
    pairs = {f"G{at}": ("or", f"A{at}", f"B{at}") for at in range(40)}
    edit = grown(**{name: "0.1" for gate in pairs.values() for name in gate[1:]}, **pairs, Top=("and", *pairs))
    found = Solver().cut_sets(edit.study, named(edit, "Top").id, 3)
    assert (found.count, found.by_order, len(found.listed)) == (2**40, {40: 2**40}, 3)


def test_near_certainty_is_not_shown_as_1():
    assert format_number(probability(grown(A="0.997", B="0.995", Top=("or", "A", "B")))) in ("0.99998", "0.99999")


@pytest.mark.parametrize("seed", range(40))
def test_random_trees_agree_with_their_truth_tables(seed):
    table = random_table(random.Random(seed))
    edit = grown(**table)
    found = Solver().probabilities(edit.study, [named(edit, name).id for name in table])
    for name in table:
        assert found[named(edit, name).id] == close(sum(p for state, p in states(table) if holds(table, name, state)))
    true = [{name for name in state if state[name]} for state, _ in states(table) if holds(table, "G6", state)]
    assert cut_sets(edit, "G6") == {" ".join(sorted(s)) for s in true if not any(other < s for other in true)}


@pytest.mark.parametrize(
    ("broken", "said"),
    [
        ("", "no value"),
        ("1.5", "between 0 and 1"),
        ("p", "no parameter"),
        (("or",), "no inputs"),
        ((2, "A"), "lower k"),
    ],
)
def test_a_fault_spoils_exactly_what_rests_on_it(broken, said):
    edit = grown(**ABC, X=broken, Sound=("and", "A", "B"), Top=("or", "Sound", "X"))
    assert math.isnan(probability(edit)) and probability(edit, "Sound") == close(0.02)
    (problem,) = problems(edit.study)
    assert problem.is_error and problem.record_id == named(edit, "X").id and said in problem.message
    for ask in (cut_sets, importance):
        with pytest.raises(InputError, match=f"“X”.*{said}"):
            ask(edit)


def test_stand_ins_are_known_of_every_gate_above_them():
    edit = grown(A="2 * guess", B="0.1", G=("not", "A"), Other=("not", "B"), Top=("or", "G", "B"))
    edit.update(add_parameter(edit, "guess", "0.1"), stand_in=True)
    found = event_values(edit.study).stand_ins
    assert {name for name in ("A", "B", "G", "Other", "Top") if found[named(edit, name).id]} == {"A", "G", "Top"}


def test_a_new_number_or_name_or_arrays_only_re_evaluate(solves):
    edit, solver = grown(A="p", B="0.2", Top=("or", "A", "B")), Solver()
    add_parameter(edit, "p", "0.1")
    assert probability(edit, solver=solver) == close(0.28)
    edit.update(named(edit, "B"), probability="0.5", name="C")
    edit.study = edit.study.snapshot()
    assert probability(edit, solver=solver) == close(0.55)
    values = evaluate_parameters(edit.study, {"p": np.array([0, 0.2, 1, 2])})
    np.testing.assert_allclose(probability(edit, solver=solver, values=values), [0.5, 0.6, 1, math.nan])
    assert probability(edit, "C", solver, values).tolist() == [0.5] * 4
    edit.update(named(edit, "C"), probability="0.75")
    assert probability(edit, solver=solver, values=values)[0] == 0.75
    assert len(solves) == 1


def test_the_diagram_used_longest_ago_is_forgotten_first(solves, monkeypatch):
    monkeypatch.setattr(diagrams.Diagram, "memory_bytes", 60 * 2**20)
    edit, solver = grown(**ABC, F=("or", *"AB"), G=("and", *"AB"), H=("xor", *"AB")), Solver(Control(400))
    for name, count in zip("FGFHFG", (1, 2, 2, 3, 3, 4), strict=True):
        probability(edit, name, solver)
        assert len(solves) == count


def test_a_chain_of_5000_gates_needs_no_recursion():
    chain = {f"G{at}": ("or", f"E{at}", f"G{at + 1}") for at in range(5000)}
    edit = grown(**chain, **{f"E{at}": "1e-4" for at in range(5000)}, G5000="0")
    assert probability(edit, "G0") == close(1 - 0.9999**5000, 1e-10)


def test_checks_and_unlinked_trees_never_load_numba():
    program = """
import sys
from hazid_desktop.engines.checks import problems
from hazid_desktop.engines.fault_tree.solver import Solver
from tests.study.building import LEAK, ask, plant
from tests.study.fault_building import grown
edit = grown(A="0.1", B="0.2", Top=("or", "A", "B"))
plant(edit, ask("Pumps", "P(Top)", "Lost", "Safe"))
Solver().event_tree(edit.study, plant(edit, LEAK).id)
sys.exit(problems(edit.study) or "numba" in sys.modules)
"""
    subprocess.run([sys.executable, "-c", f"import sys; sys.path[:] = {sys.path!r}{program}"], check=True)
