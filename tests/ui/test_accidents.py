import pytest
from PySide6.QtWidgets import QApplication

from hazid_desktop.engines.accidents.ladder import verdicts
from hazid_desktop.engines.accidents.points import data_points
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.accidents.records import Accident, Size
from hazid_desktop.ui.widgets.chart import Line, Points

TABLE = (
    "ID,Substance,Description\n1,Ammonia,A flange seeped\n2,Ammonia,A flange leaked\n3,アンモニア,フランジから漏えい\n"
)


def cells(table):
    return [[(column.shown or column.text)(row) for column in table.table.columns] for row in table.table.rows]


def sizes(study):
    return [verdict.size for verdict in verdicts(study)]


def test_from_a_file_through_the_raters_to_points(user, tmp_path):
    (path := tmp_path / "records.csv").write_text(TABLE, encoding="utf-8")
    user.go("Accident records")
    user.will_choose_file(path)
    user.press("Ctrl+I")
    page = user.page
    assert "“seeped” (rule" in page.card.grounds["set_size"].text()
    user.press("Ctrl+3")
    user.type("25")
    user.press("Backspace")
    assert "Left to rate: 1" in page.review.progress.text()
    user.type("3")
    user.press("Ctrl+T")
    assert not {"Minor", "Medium"} & {cell for row in cells(page.review.table) for cell in row}
    user.type("24")
    assert sizes(user.study) == [Size.VERY_SMALL, Size.MINOR, Size.UNKNOWN]
    user.press("Ctrl+T")
    assert "agree on 1 of 2" in page.review.progress.text()
    user.type("4Seen in the photograph\n")
    assert user.study.all(Accident)[2].reason == "Seen in the photograph"
    user.press("Ctrl+Z", "Ctrl+Z")
    assert sizes(user.study)[2] is Size.UNKNOWN
    user.press("Ctrl+Y", "Ctrl+Y", "Ctrl+4")
    user.type("0\n")
    assert "above zero" in page.exposure.years.box.error
    user.press("Esc")
    user.type("10\t5\n")
    user.press("F6", "Right")
    user.type("2\n")
    assert cells(page.counts)[2][2:7] == ["0.01", "0.01", "no point", "0.01", "no point"]
    user.press("Ctrl+5")
    user.type("Few\t\t1\n")
    assert [list(one.y) for one in page.sensitivity.plot.chart.series] == [[0.01] * 3, [0.05] * 3]
    user.reopen()
    assert [point.frequency for point in data_points(user.study)] == [0.01] * 3


def test_typing_pasting_and_a_rule_of_ones_own(user):
    user.go("Accident records")
    user.press("Ctrl+R")
    user.type("A\t1999\tNH3\tvalve\tIt gushed\n")
    QApplication.clipboard().setText("事故概要\t物質名\n弁が破裂した\tアンモニア")
    user.press("Ctrl+V")
    assert sizes(user.study) == [Size.UNKNOWN, Size.RUPTURE]
    user.press("Ctrl+2", "Ctrl+Return")
    user.type("Size\tMajor\tgush\n")
    assert sizes(user.on_disk()) == [Size.MAJOR, Size.RUPTURE]


def test_the_examples_cases_are_plotted_with_their_fits(launch, qtbot):
    user = launch(build_example("ammonia-leak-frequency"))
    user.go("Accident records")
    user.press("Ctrl+5")
    qtbot.waitUntil(lambda: user.page.sensitivity.fits.is_fresh, timeout=20_000)
    chart = user.page.sensitivity.plot.chart
    assert [type(series) for series in chart.series] == [Line, Points] * 8
    assert chart.series[1].y[0] == pytest.approx(30 / 285_000) and "stand-in" in chart.note
