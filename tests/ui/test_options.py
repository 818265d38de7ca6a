from hazid_desktop.study.options.records import Option, OptionChange
from tests.engines.test_options import fire, option
from tests.study.building import workshop


def shown(user, table):
    user.wait_for_solver()
    return [[(c.shown or c.text)(row) for c in table.table.columns] for row in table.table.rows]


def test_an_option_is_made_from_an_empty_study_undone_and_reopened(user):
    user.go("Parameters")
    user.type("p\t0.2\n")
    user.go("Control options")
    user.press("Space")
    user.type("Alarm\n")
    user.press("F6")
    user.type("p\tpassive\n")
    assert shown(user, user.page.changes) == [["p", "p * 0.75", "0.2 → 0.15"]]
    user.press("F6")
    user.type("5000\t")
    user.press("Ctrl+Z")
    assert not user.on_disk().only(Option).initial_cost
    user.press("Ctrl+Shift+Z")
    user.reopen()
    assert (user.study.only(Option).initial_cost, user.study.only(OptionChange).value) == ("5000", "p * 0.75")


def test_results_follow_a_measure_the_threshold_and_the_budget(launch):
    edit = fire()
    option(edit, "Valve", {}, initial_cost="6e5")
    user = launch(edit.study)
    user.go("Control options")
    page = user.page
    assert shown(user, page.options)[0][7] == "Saves no lives"
    user.press("Ctrl+1")
    user.type("isolation: no\n")
    assert shown(user, page.options)[0][1:8] == [
        "1",
        "0.005",
        "-50.0%",
        "600,000",
        "4,000,000",
        "4,000,000",
        "Above threshold",
    ]
    assert [row[-1] for row in shown(user, page.ends)] == ["+5.6%", "-50.0%", "-50.0%"]
    user.click(page.criteria.threshold.box.viewport())
    user.press("Ctrl+A")
    user.type("8e6\t1e6\n")
    assert shown(user, page.options)[0][7] == "Cost-effective"
    user.press("Ctrl+4", "Ctrl+B")
    assert [row[0] for row in shown(user, page.sets)] == ["Ticked: Valve", "Best within the budget: Valve"]


def test_an_option_starts_from_an_action_and_each_deletion_says_what_lost_its_link(launch):
    user = launch(workshop().study)
    user.go("Actions")
    user.press("Ctrl+Shift+A")
    assert user.page.chosen().name == "Test the hose"
    user.in_dialog(lambda _dialog: user.press("Down", "Return"))
    user.press("Ctrl+Shift+A")
    assert user.page.chosen().name == "Fit a guard"
    user.press("Ctrl+Del")
    assert "Fit a guard” has lost its link" in user.window.statusBar().currentMessage()
    user.go("Actions")
    user.press("Ctrl+Del")
    assert "lose their action: Test the hose" in user.window.statusBar().currentMessage()
    user.go("Control options")
    assert "Test the hose” was deleted" in user.page.warning.label.text()
