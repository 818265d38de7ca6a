from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.checks import problems
from hazid_desktop.exchange.bundled import bundled_library
from hazid_desktop.study.guidewords import Guideword
from hazid_desktop.study.worksheet.records import Cause, Hazard, Topic, Verdict

LEAK, RUPTURE, OVERPRESSURE, *_ = GENERAL = bundled_library("general").words


def topics(user):
    return [(topic.text, topic.verdict, topic.reason) for topic in user.on_disk().all(Topic)]


def grid(user, rows, column=0):
    model = user.page.view.grid
    return [model.index(row, column).data() for row in range(rows)]


def tick(user, name):
    def choose(dialog):
        box = next(box for box, library in dialog.boxes if library.name.startswith(name))
        box.setFocus()
        user.press("Space", "Return")

    user.in_dialog(choose)
    user.button("Libraries…")


def test_one_key_leads_through_the_guidewords_and_the_grid_shows_what_is_open(user):
    user.type("Tank")
    user.press("F7")
    assert user.page.prompter.prompt.text() == LEAK.prompt
    user.type("Flange leaks\t")
    user.press("F2", "Down", "Return", "F7", "Ctrl+K")
    user.type("Designed for <b>twice</b> the load")
    user.press("F7", "F7", "Ctrl+Shift+K")
    user.type("常圧\n")
    assert [cause.text for cause in user.study.each(Cause)] == LEAK.causes.splitlines()[:1]
    assert topics(user) == [
        ("Leak", None, ""),
        ("Rupture", Verdict.NO_HAZARD, "Designed for <b>twice</b> the load"),
        ("Vacuum", Verdict.NOT_APPLICABLE, "常圧"),
    ]
    assert user.page.prompter.count.text() == f"3 of {len(GENERAL)} discussed in this node"
    user.reopen()
    user.go("Coverage")
    assert grid(user, 4) == ["1 hazard", "No hazard", "Not yet", "Not applicable"]
    user.press("F7", "Return")
    user.type("Blocked in\n")
    assert [text for text, _, _ in topics(user)] == ["Leak", "Rupture", "Overpressure", "Vacuum"]
    user.go("Coverage")
    assert grid(user, 3)[2] == "1 hazard"


def test_a_verdict_never_hides_a_hazard_and_a_hazard_takes_a_verdicts_place(user):
    user.type("Tank\tLeak\tFlange leaks\n")
    user.press("Ctrl+K")
    assert "has hazards" in user.refusal
    user.press("F7", "Ctrl+K", "Escape")
    assert any("has no reason" in problem.message for problem in problems(user.study))
    user.type("Hose bursts\n")
    assert not any("has no reason" in problem.message for problem in problems(user.study))
    assert user.study.count(Hazard) == 2


def test_a_whole_node_is_closed_with_one_reason_and_undone(user):
    user.type("Tank\tLeak\tFlange leaks\n")
    user.press("F7", "Ctrl+K")
    user.type("Thick wall\n")
    before = user.study.contents()
    user.go("Coverage")
    user.press("Ctrl+A", "Ctrl+Shift+K")
    user.type("Out of scope\n")
    assert grid(user, 3) == ["1 hazard", "No hazard", "Not applicable"]
    assert {reason for _, _, reason in topics(user)} == {"", "Thick wall", "Out of scope"}
    assert not [problem for problem in problems(user.study) if "discussed" in problem.message]
    user.press("Ctrl+C")
    assert "Containment\tRupture\tConsidered, no hazard: Thick wall" in QApplication.clipboard().text()
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.on_disk().contents() == before
    user.press("Ctrl+Home", "Down", "Del")
    assert grid(user, 2) == ["1 hazard", "Not yet"]


def test_the_workshop_can_be_held_in_japanese(user):
    user.type("Tank\tLeak\tFlange leaks\n")
    user.go("Guidewords")
    user.page.language.setFocus()
    user.press("Down")
    assert user.page.table.table.index(0, 1).data(Qt.ItemDataRole.DisplayRole) == LEAK.name_ja
    user.go("Worksheet")
    user.press("F7")
    assert [text for text, _, _ in topics(user)] == [LEAK.name_ja, RUPTURE.name_ja]
    assert user.page.prompter.prompt.text() == RUPTURE.prompt_ja


def test_a_company_library_goes_from_one_study_to_the_next_and_alters_neither(user, tmp_path):
    user.type("Tank\tLeak\tFlange leaks\n")
    user.go("Guidewords")
    tick(user, "General")
    assert [word.name for word in user.on_disk().all(Guideword)] == ["Leak"]
    user.press("Ctrl+Return")
    user.type("\t=Sloshing\tHow full?\n")
    user.in_dialog(lambda _: user.type("Ours\n"))
    user.button("Keep as company library…")
    user.new_study(tmp_path / "next.hazid")
    user.go("Guidewords")
    tick(user, "Ours")
    (tmp_path / "HAZID guideword libraries" / "Ours.xlsx").unlink()
    user.reopen()
    added = user.study.all(Guideword)[len(GENERAL) :]
    assert [(w.library, w.category, w.name, w.prompt) for w in added] == [
        ("Ours", "Containment", "=Sloshing", "How full?")
    ]


def test_guidewords_are_exported_and_imported_as_a_table(user, tmp_path):
    user.go("Guidewords")
    tick(user, "Ammonia")
    words = [(w.name, w.name_ja, w.causes, w.library) for w in user.study.all(Guideword)]
    user.will_choose_file(tmp_path / "words.csv")
    user.button("Export…")
    user.press("Ctrl+Z")
    assert user.study.count(Guideword) == len(GENERAL) < len(words)
    user.will_choose_file(tmp_path / "words.csv")
    user.button("Import…")
    assert [(w.name, w.name_ja, w.causes, w.library) for w in user.on_disk().all(Guideword)] == words
