import pytest

from hazid_desktop.engines.fault_tree.solver import Solver
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.fault_trees import edits, subtrees
from hazid_desktop.study.fault_trees.graph import inputs_of, top_gates, tops_of, uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseModel, Event, FaultTree, Input, Kind
from hazid_desktop.study.integrity import first_fault
from hazid_desktop.study.parameters import Parameter, add_parameter, rename_parameter
from tests.study.building import ask, plant
from tests.study.fault_building import add_group, grow, grown, named


@pytest.fixture
def edit():
    edit = grown(A="0.1", B="0.2", C="0.3", Shared=("or", "A", "B"), Left=("and", "Shared", "C"), Top=("or", "Left"))
    yield edit
    assert first_fault(edit.study) is None


def probability(edit, name):
    (value,) = Solver().probabilities(edit.study, [named(edit, name).id]).values()
    return pytest.approx(value)


def place(edit, gate, name):
    (use,) = (use for use in inputs_of(edit.study, named(edit, gate)) if use.event_id == named(edit, name).id)
    return named(edit, name), use


def names(records):
    return [record.name for record in records]


def test_a_diamond_is_accepted_and_a_cycle_refused_with_its_path(edit):
    edits.add_input(edit, named(edit, "Top"), named(edit, "Shared"))
    assert probability(edit, "Top") == 0.28
    with pytest.raises(InputError, match="Shared → Left → Shared"):
        edits.add_input(edit, named(edit, "Shared"), named(edit, "Left"))
    with pytest.raises(InputError, match="Left → Left"):
        edits.move_event(edit, *place(edit, "Top", "Left"), named(edit, "Left"))


def test_unlinking_a_shared_gate_leaves_its_other_parents(edit):
    edits.add_input(edit, named(edit, "Top"), named(edit, "Shared"))
    edits.remove(edit, *place(edit, "Left", "Shared"))
    assert (probability(edit, "Left"), probability(edit, "Shared")) == (0.3, 0.28)
    edits.remove(edit, *place(edit, "Top", "Shared"))
    assert names(edit.study.all(Event)) == ["C", "Left", "Top"]


def test_several_tops_and_any_inner_gate_can_be_quantified(edit):
    edits.add_input(edit, edits.add_event(edit, named(edit, "Top").tree_id, Kind.NOT), named(edit, "Shared"))
    grow(edit, Other=("or", "Top"))
    assert names(top_gates(edit.study)) == ["Top", "G1", "Other"]
    assert [probability(edit, name) for name in ("Top", "G1", "Shared")] == [0.084, 0.72, 0.28]


@pytest.mark.parametrize("name", ["p", "not A", "a; b", "P(x)", "not", "set", "rest", "ポンプ　１"])
def test_no_rename_changes_a_result(edit, name):
    parameter = add_parameter(edit, "Top", "0.5")
    edits.set_probability(edit, named(edit, "A"), "Top / 5")
    add_group(edit, "BC", CommonCauseModel.MGL, "Top", "Top / 2")
    grow(edit, H=False, Housed=("and", "H", "Top"))
    tree = plant(edit, ask("Q", "set H; P(Housed); Top; P(Top)", "Yes", "No"))
    before = Solver().event_tree(edit.study, tree.id).totals
    rename_parameter(edit, parameter, name)
    for old in ("Top", "H"):
        event = named(edit, old)
        edits.rename_event(edit, event, name)
        assert Solver().event_tree(edit.study, tree.id).totals == before
        edits.rename_event(edit, event, old)


@pytest.mark.parametrize("shared", [False, True])
def test_the_clipboard_outlives_what_was_copied(edit, shared):
    add_group(edit, "AB", CommonCauseModel.BETA, "0.1", "0.5")
    before, copied = probability(edit, "Top"), subtrees.to_json(subtrees.snapshot(edit.study, named(edit, "Left")))
    edits.remove(edit, *place(edit, "Top", "Left"))
    top = named(edit, "Top")
    subtrees.paste(edit, subtrees.from_json(copied), top.tree_id, top, shared=shared)
    assert probability(edit, "Top") == before.expected


def test_a_copy_is_independent_and_its_members_get_a_group_like_theirs(edit):
    add_group(edit, "AB", CommonCauseModel.BETA, "0.5", "0.1")
    top = named(edit, "Top")
    copy = subtrees.paste(edit, subtrees.snapshot(edit.study, named(edit, "Shared")), top.tree_id, top, shared=False)
    assert (copy.name, probability(edit, "Shared-2")) == ("Shared-2", 1 - 0.55**2 * 0.95)
    assert named(edit, "A").group_id != named(edit, "A-2").group_id == named(edit, "B-2").group_id


@pytest.mark.parametrize(
    "text",
    [
        "",
        "{}",
        '[["A", "", "or", 2, "", false, "", [0], 1, false, ""]]',
        '[["", "", "basic", 2, "", false, "", [], 1, false, ""]]',
    ],
)
def test_a_clipboard_that_holds_no_subtree_is_refused(text):
    with pytest.raises(InputError, match="clipboard"):
        subtrees.from_json(text)


def test_deleting_a_tree_leaves_what_others_use_and_undo_restores_it(edit):
    first, second = edit.study.only(FaultTree), grow(edit, Other=("not", "Shared"))
    before, deletion = edit.study.contents(), type(edit)(edit.study)
    edits.delete_fault_tree(deletion, first)
    assert names(edit.study.users(second, Event)) == ["A", "B", "Shared", "Other"] == names(edit.study.all(Event))
    assert probability(edit, "Other") == 0.72
    deletion.roll_back()
    assert edit.study.contents() == before


def test_the_target_of_a_transfer_stays_when_the_transfer_goes(edit):
    grow(edit, X=("or", "Top"), Y=("or", "Top"))
    edits.remove(edit, *place(edit, "X", "Top"))
    edits.remove(edit, *place(edit, "Y", "Top"))
    assert probability(edit, "Top") == 0.084 and not uses_of(edit.study, named(edit, "Top"))


def test_what_an_event_tree_asks_about_stays_as_a_top(edit):
    plant(edit, ask("Q", "P(Shared)", "Yes", "No"))
    edits.remove(edit, named(edit, "Top"), None)
    assert names(tops_of(edit.study, edit.study.only(FaultTree))) == ["Shared"]


def test_an_event_made_a_gate_belongs_to_a_tree_that_shows_it(edit):
    second = grow(edit, Other=("or", "C"))
    edits.remove(edit, *place(edit, "Left", "C"))
    edits.retype(edit, named(edit, "C"), Kind.AND)
    assert named(edit, "C").tree_id == second.id
    with pytest.raises(InputError, match="2 inputs"):
        edits.retype(edit, named(edit, "Shared"), Kind.NOT)


def test_inserting_and_reordering_keep_the_result(edit):
    gate = edits.insert_gate(edit, *place(edit, "Left", "C"), Kind.OR)
    edits.move_event(edit, *place(edit, "Left", gate.name), named(edit, "Left"), 0)
    assert inputs_of(edit.study, named(edit, "Left"))[0].event_id == gate.id
    assert (probability(edit, "Top"), edit.study.count(Input)) == (0.084, 6)


@pytest.mark.parametrize("text", ["", "0", "-1", "1.5", "1000000", "0000000019999999"])
def test_k_is_a_whole_number_from_1(edit, text):
    with pytest.raises(InputError):
        edits.set_least(edit, named(edit, "Top"), text)
    edits.set_least(edit, named(edit, "Top"), "０３")
    assert named(edit, "Top").least == 3


def test_the_mission_time_is_added_when_first_used(edit):
    for text in ("exponential(,mission_time)", "exponential(1e-5, mission_time)"):
        edits.set_probability(edit, named(edit, "A"), text)
        assert edit.study.only(Parameter).value == "8760"
