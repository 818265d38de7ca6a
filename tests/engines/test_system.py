from collections import Counter

import pytest
from python_calamine import CalamineWorkbook

from hazid_desktop.engines.coverage import progress, prompt_for, questions
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.system.checks import system_problems
from hazid_desktop.exchange.bundled import new_study, take_viewpoints
from hazid_desktop.exchange.export import export
from hazid_desktop.exchange.guideword_table import read_library
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.scenarios.records import Scenario
from hazid_desktop.study.system import edits
from hazid_desktop.study.system.model import actor_named, phase_named
from hazid_desktop.study.system.records import Nature, Subject
from hazid_desktop.study.translations import Language
from hazid_desktop.study.worksheet import structure, topics
from hazid_desktop.study.worksheet.records import Hazard, Node, Verdict
from tests.study.system_building import ferry

AVOIDANCE = "Transit: Autopilot › Plan avoidance"


@pytest.fixture
def edit():
    return ferry()


def node(edit, title):
    follow(edit)
    return next(iter(edit.study.where(Node, "text", title)), None)


def asked(edit, title):
    return [word.name for word in questions(edit.study, node(edit, title).id)]


def answer(edit, title):
    found = node(edit, title)
    first, second, *_ = questions(edit.study, found.id)
    topics.set_verdict(edit, topics.topic_for(edit, found, second), Verdict.NO_HAZARD, "Watched")
    return edit.update(structure.add_hazard(edit, topics.topic_for(edit, found, first)), text="Collision")


def test_each_subject_has_a_node_and_only_its_own_questions(edit):
    study = edit.study
    # Counted from the model's table: 5, 12 and 12 tasks in the three phases, done by 4, 9 and 9 components.
    assert Counter(subject.kind.value for subject in study.each(Subject)) == {
        "task": 29,
        "hardware": 9,
        "software": 8,
        "person": 5,
        "flow": 12,
        "change of phase": 3,
        "limit": 3,
    }
    assert [n.text for n in study.all(Node)[:2]] == [
        "Planning: Lookout system",
        "Planning: Lookout system › Diagnose itself",
    ]
    assert asked(edit, AVOIDANCE) == ["Done wrongly", "Left undone", "Done late"]
    assert "Bug" in asked(edit, "Transit: Autopilot")
    assert "Bug" not in asked(edit, "Transit: Shadow crew")
    edit.update(structure.add_node(edit), text="Fuel tank")
    assert asked(edit, "Fuel tank") == [word.name for word in new_study().all(Guideword)]
    assert system_problems(study) == []


def test_prompts_name_the_element_in_either_language(edit):
    found = node(edit, AVOIDANCE)
    word = questions(edit.study, found.id)[0]
    assert prompt_for(edit.study, found, word).startswith("What if “Plan avoidance” is done wrongly?")
    topics.set_language(edit, Language.JAPANESE)
    assert prompt_for(edit.study, found, word).startswith("「Plan avoidance」を")


def test_titles_follow_renames_unless_retitled(edit):
    edit.update(node(edit, "Berthing: Autopilot"), text="Ours")
    first = node(edit, AVOIDANCE)
    edits.rename(edit, actor_named(edit.study, "Autopilot"), "Navigator")
    assert node(edit, "Transit: Navigator › Plan avoidance").id == first.id
    assert node(edit, "Ours")
    assert not node(edit, "Berthing: Navigator")


def test_a_node_with_work_outlives_its_subject_and_is_taken_up_again(edit):
    study, hazard, first = edit.study, answer(edit, AVOIDANCE), node(edit, AVOIDANCE)
    transit = phase_named(study, "Transit")
    edits.set_duty(edit, transit, actor_named(study, "Autopilot"), False)
    assert (node(edit, AVOIDANCE), node(edit, "Transit: Autopilot")) == (first, None)
    assert progress(study, first) == (2, 2)
    assert any(p.record_id == first.id and "no longer ticked" in p.message for p in system_problems(study))
    edit.delete(actor_named(study, "Plan avoidance"))
    follow(edit)
    assert "no longer in the system model" in system_problems(study)[-1].message
    edits.set_duty(edit, transit, task := edits.add_task(edit, actor_named(study, "Autopilot")))
    follow(edit)
    edits.rename(edit, task, "Plan avoidance")
    follow(edit)
    assert (study.where(Node, "text", AVOIDANCE), progress(study, first)) == ([first], (2, 3))
    assert (study.all(Hazard), system_problems(study)) == ([hazard], [])


def test_another_kind_of_component_opens_questions_and_keeps_answers(edit):
    answer(edit, "Transit: Autopilot")
    edit.update(actor_named(edit.study, "Autopilot"), nature=Nature.HARDWARE)
    assert asked(edit, "Transit: Autopilot")[:3] == ["Hardware fault", "Bug", "Cyber attack on it"]
    assert "False assumption" not in asked(edit, "Transit: Autopilot")


def test_a_deleted_node_stays_deleted_and_is_listed_until_brought_back(edit):
    structure.delete(edit, node(edit, AVOIDANCE))
    assert node(edit, AVOIDANCE) is None
    assert [AVOIDANCE in problem.place for problem in system_problems(edit.study)] == [True]
    edits.ask_again(edit)
    assert node(edit, "Transit: Autopilot").position < node(edit, AVOIDANCE).position
    assert node(edit, AVOIDANCE).position < node(edit, "Transit: Rudder and engines").position


def test_a_moved_task_takes_its_flows_along(edit):
    edits.move_task(edit, actor_named(edit.study, "Plan avoidance"), actor_named(edit.study, "Voyage planner"))
    assert node(edit, "Flow: Targets (Lookout system → Voyage planner)")
    assert actor_named(edit.study, "voyage planner > plan avoidance > assess the risk")


def test_the_node_of_combined_scenarios_is_asked_nothing():
    edit = Edit(new_study())
    made = edit.update(structure.add_node(edit), text="Renamed")
    topic = edit.update(structure.add_topic(edit, made), text="Routine scenarios")
    assert asked(edit, "Renamed")
    edit.add(Scenario(hazard_id=structure.add_hazard(edit, topic).id))
    assert questions(edit.study, made.id) == []


def test_a_guideword_of_the_same_name_is_asked_in_the_bundled_ones_place():
    edit = Edit(new_study())
    own = edit.add(Guideword(name="bug"))
    take_viewpoints(edit)
    assert edit.study.get(Guideword, own.id).asked_of == "node, software"


def test_a_table_says_what_its_guidewords_are_asked_of(tmp_path):
    (path := tmp_path / "ours.csv").write_text("Guideword,Asked of\nSlip,人、Tasks\nLeak,\n", "utf-8")
    assert [word.asked_of for word in read_library(path)[0].words] == ["task, person", "node"]
    path.write_text("Guideword,Asked of\nSlip,robots\n", "utf-8")
    with pytest.raises(InputError, match=r"row 2.*“robots”"):
        read_library(path)


def test_the_workbook_holds_the_tables(edit, tmp_path):
    export(edit.study, path := tmp_path / "out.xlsx")
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("System model").to_python()
    assert ["Autopilot", "Berth", "Task", "", "", "✓", ""] in rows
    assert ["Own position", "Position sensors › Fix the position", "Autopilot", "", "", "", ""] in rows
    assert {"Wind", "Transit"} <= {row[0] for row in rows}
