import pytest
from lxml import etree

from hazid_desktop.exchange.open_psa.reader import read_with_notes
from hazid_desktop.study.event_trees.records import Branch, EventTree, Heading, Outcome
from tests.exchange.open_psa.models import (
    DATA,
    assert_survives,
    define,
    end,
    event_tree,
    events,
    fork,
    holds,
    model,
    number,
    read,
    results,
    tag,
    times,
)

START = define("initiating-event", "I", event_tree="T")


def fails(formula):
    return holds(tag("not", formula))


def test_the_commonest_text_is_the_outcome_s(tmp_path):
    def second(p):
        return fork("G", yes=times(p) + end("Good"), no=times(1 - p) + end("Bad"))

    start = fork("F", a=times(0.5) + second(0.25), b=times(0.25) + second(0.5), c=times(0.25) + second(0.5))
    study = read(model(tmp_path, START, event_tree("T", "F G", "Good Bad", start)))
    assert [outcome.probability for outcome in study.children(study.all(Heading)[1], Outcome)] == ["0.5", "0.5"]
    assert [branch.probability for branch in study.all(Branch) if branch.differs] == ["0.25", "0.75"]
    assert not study.only(EventTree).is_partial
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "Good"): 0.375, ("I", "Bad"): 0.625})


def test_a_collected_formula_gets_a_gate_that_is_no_top(tmp_path):
    both = tag("and", events("A B"))
    start = fork("F", no=holds(both) + end("Bad"), yes=fails(both) + end("Good"))
    study = read(model(tmp_path, START, event_tree("T", "F", "Good Bad", start), DATA))
    assert [outcome.probability for outcome in study.all(Outcome)] == ["P([Formula/1])", "P(not [Formula/1])"]
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "Good"): 0.98, ("I", "Bad"): 0.02})
    assert not etree.parse(tmp_path / "out.xml").xpath("//define-fault-tree")


def test_house_events_rules_and_blank_paths(tmp_path):
    switch = tag("set-house-event", tag("constant", value="true"), name="H")
    gate = define("gate", "G", tag("or", events("A"), tag("and", events("H B"))))
    sequences = "".join(define("sequence", name, tag("rule", name="R")) for name in ("On", "Off"))
    tree = event_tree("T", "F", "", holds(events("C")) + fork("F", on=switch + end("On"), off=end("Off")), sequences)
    rule = define("rule", "R", tag("block", holds(events("G"))))
    study = read(model(tmp_path, START, tree, rule, define("fault-tree", "FT", gate, define("house-event", "H")), DATA))
    assert [outcome.probability for outcome in study.all(Outcome)] == ["set H; P(G)", "P(G)"]
    assert study.only(EventTree).is_partial
    assert results(assert_survives(study, tmp_path)) == pytest.approx(
        {"G": 0.1, ("I", "On"): 0.084, ("I", "Off"): 0.03}
    )


def test_links_and_named_branches_are_transfers(tmp_path):
    shared = define("branch", "Later", fork("G", yes=times(0.2) + end("Link"), no=times(0.8) + end("Good")))
    later = tag("branch", name="Later")
    link = define("sequence", "Link", tag("label", "Goes on"), tag("event-tree", name="U"))
    first = event_tree("T", "F G", "Good", fork("F", a=times(0.5) + later, b=times(0.5) + later), link + shared)
    study = read(model(tmp_path, START, first, event_tree("U", "", "Bad", times(0.5) + end("Bad"))))
    assert {tree.name: tree.frequency for tree in study.each(EventTree)} == {"T": "1", "T.Later": "", "U": ""}
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "Good"): 0.8, ("I", "Bad"): 0.1})
    assert etree.parse(tmp_path / "out.xml").xpath("//define-sequence[@name='Link']/label/text()") == ["Goes on"]


def test_tests_are_settled_for_each_path_and_initiator(tmp_path):
    by_path = tag("if", tag("test-functional-event", name="F", state="a"), times(0.1), times(0.3))
    by_start = tag("collect-expression", tag("ite", tag("test-initiating-event", name="J"), number(0.5), number(1)))
    shared = define("branch", "Later", by_path + fork("G", yes=by_start + end("Bad")))
    later = tag("branch", name="Later")
    tree = event_tree("T", "F G", "Bad", fork("F", a=times(0.5) + later, b=times(0.5) + later), shared)
    study = read(model(tmp_path, START, define("initiating-event", "J", event_tree="T"), tree))
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "Bad"): 0.2, ("J", "Bad"): 0.1})


def test_a_condition_on_a_parameter_stays_live(tmp_path):
    choice = tag("if", tag("gt", tag("parameter", name="p"), number(1)), times(0.1))
    tree = event_tree("T", "", "Bad", choice + end("Bad"))
    study = read(model(tmp_path, START, tree, define("parameter", "p", number(2))))
    assert study.only(Branch).probability == "if(p > 1, 0.1, 1)"


def test_several_initiators_each_transfer_into_the_tree(tmp_path):
    other = define("initiating-event", "J", tag("frequency", number(4)), event_tree="T")
    study = read(model(tmp_path, START, other, event_tree("T", "", "Bad", times(0.5) + end("Bad"))))
    assert {tree.name: tree.frequency for tree in study.each(EventTree)} == {"I": "1", "J": "4", "T": ""}
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "Bad"): 0.5, ("J", "Bad"): 2})


@pytest.mark.parametrize("initiators", ["I", "I J"])
def test_a_number_above_one_at_the_start_is_the_frequency(tmp_path, initiators):
    starts = [define("initiating-event", name, event_tree="T") for name in initiators.split()]
    start = tag("collect-expression", tag("parameter", name="f")) + fork("F", a=times(0.1) + end("Bad"))
    study = read(model(tmp_path, *starts, event_tree("T", "F", "Bad", start), define("parameter", "f", number(20))))
    assert results(assert_survives(study, tmp_path)) == pytest.approx({(name, "Bad"): 2 for name in initiators.split()})


def test_names_that_differ_only_in_case_stay_apart(tmp_path):
    start = fork("F", x=times(0.25) + end("s"), X=times(0.75) + end("S"))
    study = read(model(tmp_path, START, event_tree("T", "F f", "s S", start)))
    assert results(assert_survives(study, tmp_path)) == pytest.approx({("I", "s"): 0.25, ("I", "S"): 0.75})


def test_what_no_path_uses_is_noted(tmp_path):
    tree = event_tree("T", "", "S", end("S"), define("branch", "Spare", end("S")))
    _, notes = read_with_notes([model(tmp_path, START, tree, define("rule", "Idle", times(0.5)))])
    assert len(notes) == 2 and "T.Spare" in notes[0] and "Idle" in notes[1]
