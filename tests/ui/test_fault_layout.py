from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.study.fault_trees.records import Event, FaultTree, Input, Kind
from hazid_desktop.ui.fault_tree.layout import COLUMN, FaultLayout, collapsed_at_first
from tests.study.building import editing


def grown(parents):
    """Gate n + 1 is an input of gate `parents[n]`."""
    edit = editing()
    tree = edit.add(FaultTree(name="Tree"))
    gates = [edit.add(Event(tree_id=tree.id, name=f"G{n}", kind=Kind.OR)) for n in range(len(parents) + 1)]
    for at, parent in enumerate(parents, 1):
        edit.add(Input(position=at, gate_id=gates[parent % at].id, event_id=gates[at].id))
    return edit.study, tree.id, [gates[0].id]


@given(st.lists(st.integers(0, 1000), max_size=60))
def test_boxes_keep_their_order_never_overlap_and_stand_over_their_inputs(parents):
    layout = FaultLayout(*grown(parents), ())
    for first, second in pairwise(layout.places):
        assert first.depth < second.depth or second.x - first.x > COLUMN - 1e-6
    for place in layout.places:
        assert 0 < place.box.left() < place.box.right() < layout.size.width()
        assert not place.children or place.x == pytest.approx((place.children[0].x + place.children[-1].x) / 2)


def test_a_chain_of_5000_gates_is_laid_out_and_opens_collapsed():
    study, tree_id, roots = grown(range(5000))
    assert len(FaultLayout(study, tree_id, roots, ()).places) == 5001
    assert len(FaultLayout(study, tree_id, roots, collapsed_at_first(study, tree_id, roots)).places) == 30
