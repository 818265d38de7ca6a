import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.casualties.history import history_result
from hazid_desktop.study.casualties.records import AccidentHistory, FleetList
from hazid_desktop.study.casualties.rows import rows_of
from hazid_desktop.ui.widgets.chart import Band, Reference, Steps


@pytest.fixture
def analyst(user):
    """In the accident table of a new history, whose exposure is typed."""
    user.go("Accident history")
    user.click(user.page.invitation.button)
    user.type("Cruise\n")
    user.press("Up", "F6", "Tab")
    user.type("4019\n")
    user.press("F6")
    assert user.page.accidents.rows.hasFocus()
    return user


def whole(study):
    return history_result(study, study.all(AccidentHistory)[0].id).whole


def shown(table, title):
    (column,) = (column for column in table.table.columns if column.title == title)
    return [(column.shown or column.text)(row) for row in table.table.rows]


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.press("Ctrl+V")


def test_typed_accidents_give_the_published_limits_through_undo_and_reopening(analyst):
    analyst.type("32\t13 Jan 2012\t8\t2001\t5\n")
    assert whole(analyst.on_disk()).deaths == 45
    analyst.press("Ctrl+Z")
    analyst.reopen()
    analyst.go("Accident history")
    assert rows_of(analyst.study, analyst.study.only(AccidentHistory)) == [("32", "2012-01-13"), ("8", "2001")]
    analyst.press("Ctrl+2")
    assert shown(analyst.page.results.results, "95% by χ²") == ["0.00711 to 0.0136"]
    chart = analyst.page.results.plot.chart
    assert chart.x.is_log and chart.y.is_log and [type(one) for one in chart.series][:2] == [Band, Steps]
    analyst.press("Ctrl+Shift+C")
    assert not QApplication.clipboard().image().isNull()


def test_no_accidents_get_an_upper_limit_and_bad_deaths_are_refused_or_named(analyst):
    analyst.press("Ctrl+2")
    (limit,) = analyst.page.results.plot.chart.series
    assert isinstance(limit, Reference) and limit.value == pytest.approx(9.179e-4, rel=1e-3)
    analyst.press("Ctrl+1", "F6")
    analyst.type("-1\n")
    assert "below 0" in analyst.page.accidents.rows.editor.error
    analyst.press("Esc", "Ctrl+Return")
    assert "Row 1, Fatalities" in analyst.page.fault.label.text() and shown(analyst.page.histories, "PLL") == ["?"]


def test_a_pasted_column_asks_how_it_splits_the_exposure_and_groups_are_compared(analyst):
    paste(analyst, "Flag\tDeaths\n" + "Red\t2\n" * 20 + "Blue\t2\n" * 3)
    analyst.press("Ctrl+2", "Down")
    results = analyst.page.results.results
    assert "Does “Flag” divide" in analyst.page.fault.label.text() and shown(results, "PLL")[1:] == ["?", "?"]
    analyst.press("F6", "Down", "Right")
    analyst.type("3000\n1000\n")
    assert shown(results, "PLL")[1:] == ["0.002", "0.04"] and not analyst.page.fault.isVisible()
    analyst.press("Ctrl+3")
    assert shown(analyst.page.comparison.tests, "At the 5% level") == ["B is higher (few accidents)"] * 2
    analyst.press("Tab", "Home")
    assert "share accidents" in analyst.page.comparison.summary.text()
    analyst.press("Ctrl+2", "Tab", "Space")
    assert shown(results, "Exposure") == ["4,019"] * 3


def test_several_rows_are_deleted_in_one_step(analyst):
    paste(analyst, "1\n2\n3\n4\n")
    analyst.press("Ctrl+Home", "Down", "Shift+Down", "Ctrl+Del")
    assert whole(analyst.on_disk()).fatalities.tolist() == [1, 4]
    analyst.press("Ctrl+Z")
    assert whole(analyst.on_disk()).deaths == 10


def test_japanese_files_give_accidents_and_their_fleet(user, tmp_path):
    (tmp_path / "海難.csv").write_text("発生日,船種,死者数\n平成13年5月1日,客船,3\n", encoding="cp932")
    (tmp_path / "海難.csv").rename(tmp_path / "accidents.csv")
    ships = "船種,建造年,解撤年,乗船者数\n客船,1990,2005,500\nフェリー,2008年1月,,100\n"
    (tmp_path / "ships.csv").write_text(ships, encoding="cp932")
    user.go("Accident history")
    for name, key in (("accidents.csv", "Ctrl+I"), ("ships.csv", "Ctrl+L")):
        user.will_choose_file(tmp_path / name)
        user.press(key)
    user.press("Ctrl+1", "Tab")
    user.type("2000\t2009\n")
    user.press("Ctrl+2", "Down")
    assert shown(user.page.results.results, "Exposure") == ["7.5", "2", "5.5"]
    assert user.on_disk().only(FleetList).source == "ships.csv"
    user.press("Ctrl+4", "Ctrl+Del", "Ctrl+1")
    assert "Exposure: It is blank" in user.page.fault.label.text()
