import openpyxl
import pytest

from hazid_desktop.engines.register import ranked_register
from hazid_desktop.engines.system.subjects import subject_of
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.exchange.workbook.book import write_workbook
from hazid_desktop.study.bow_ties.edits import set_barrier_probability
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fault_trees.records import Event, Input, Kind
from hazid_desktop.study.guidewords import Guideword, read_asked
from hazid_desktop.study.meetings.edits import recorded_in
from hazid_desktop.study.worksheet.records import Action, Safeguard


def test_the_ferrys_hazards_are_rated_and_answer_the_models_questions():
    study = build_example("autonomous-ferry")
    register = ranked_register(study)
    assert len(register) >= 20 and all(entry.worst.is_complete for entry in register)
    for entry in register:
        assert subject_of(study, entry.node.id).kind in read_asked(
            study.get(Guideword, entry.topic.guideword_id).asked_of
        )
        assert recorded_in(study, entry.hazard)
    assert all(action.owner for action in study.each(Action))


def test_the_workbook_lists_the_barriers(tmp_path):
    study = build_example("autonomous-ferry")
    edit = Edit(study)
    gate = edit.add(Event(name="Links", kind=Kind.AND))
    for name in "AB":
        edit.add(Input(gate_id=gate.id, event_id=edit.add(Event(name=name, probability="0.1")).id))
    set_barrier_probability(
        edit, *study.where(Safeguard, "text", "Two radio links, from different carriers"), "P(Links)"
    )
    write_workbook(study, tmp_path / "ferry.xlsx", lambda share: None)
    rows = {row[0]: row[1:] for row in openpyxl.load_workbook(tmp_path / "ferry.xlsx")["Barriers"].values}
    probability, basis, *_, alone, why = rows["Standby mariner takes over"]
    assert (probability, basis, alone) == (pytest.approx(0.02 + 0.98 * 0.08), "p_takeover (stand-in)", 2)
    assert why.count("Its only safeguard") == 2
    assert rows["Two radio links, from different carriers"][:3] == (pytest.approx(0.01), "P(Links)", 2)
    assert rows["(No safeguard)"][2] == 1
