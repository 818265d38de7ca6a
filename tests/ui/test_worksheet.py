import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.worksheet.columns import Column, column_title, visible_columns
from hazid_desktop.study.worksheet.columns import Content as C
from hazid_desktop.study.worksheet.records import Cause, Hazard, Safeguard
from hazid_desktop.ui.presentation.window import Presentation
from hazid_desktop.ui.worksheet.cursor import Spot
from tests.study.building import column, shown, workshop


@pytest.fixture
def scribe(launch):
    return launch(workshop().study)


def click_cell(user, block, content, row=0, **options):
    view = user.page.view
    spot = Spot(block, row, view.sheet.columns.index(column(user.study, content)))
    view.horizontalScrollBar().setValue(view.cells.lefts[spot.column] - 600)
    user.click(view.viewport(), view.area_of(spot).topLeft() + QPoint(8, 8), **options)


def texts(user, content):
    """From the file, so that each assertion also shows that the edit was written."""
    return [text for (text,) in shown(user.on_disk(), content) if text]


def in_sight(user):
    return [block.hazard.number for block in user.page.sheet.blocks if block.hazard]


def test_enter_goes_on_down_a_list_and_a_blank_line_leaves_nothing(user):
    user.type("N\tG\tH\tone\ntwo\n")
    user.press("Up", "Up", "Ctrl+Return")
    user.type("between\n")
    user.press("Ctrl+Return", "Escape", "Right")
    assert texts(user, C.CAUSE) == ["one", "between", "two"]
    assert user.study.count(Cause) == 3


def test_tab_from_a_second_cause_never_overwrites_the_first_consequence(user):
    user.type("N\tG\tH\tcause 1\teffect 1\t")
    user.press("Ctrl+4")
    user.type("cause 2\teffect 2\n")
    assert texts(user, C.CONSEQUENCE) == ["effect 1", "effect 2"]


def test_tab_at_the_end_of_the_sheet_starts_the_next_hazard(user):
    user.type("N\tG\tFirst\t")
    user.press("End")
    user.type("a remark\tSecond\n")
    assert shown(user.on_disk(), C.NUMBER, C.HAZARD, C.REMARKS) == [["1.1", "First", "a remark"], ["1.2", "Second", ""]]


def test_escape_leaves_the_study_identical(scribe):
    before = scribe.study.contents()
    scribe.type("not this")
    scribe.press("Escape", "F2")
    scribe.type(" nor this")
    scribe.press("Escape")
    assert scribe.study.contents() == scribe.on_disk().contents() == before


@pytest.mark.parametrize("stray", ["Return", "Tab", "Escape", "Ctrl+Z", "Ctrl+3"])
def test_a_key_during_japanese_conversion_stays_with_the_input_method(scribe, stray):
    scribe.type("x\t")
    editor = scribe.focus()
    scribe.compose("ろうえい")
    assert scribe.focus() is editor  # A change of focus would end the composition on Windows.
    scribe.press(stray)
    scribe.compose("", commit="漏えい")
    scribe.press("Return")
    assert texts(scribe, C.GUIDEWORD)[0] == "漏えい"
    assert (texts(scribe, C.NODE)[0], scribe.study.count(Hazard)) == ("x", 3)


def test_text_still_being_converted_survives_a_click_elsewhere(scribe):
    scribe.compose("ほーす")
    scribe.go("Actions")
    assert texts(scribe, C.NODE)[0] == "ほーす"


def test_text_being_typed_is_kept_when_the_window_closes(scribe):
    path = scribe.window.files.document.path
    scribe.type("Manifold")
    assert scribe.window.close()
    scribe.window.show()
    scribe.open(path)
    assert texts(scribe, C.NODE)[0] == "Manifold"


def test_a_refused_date_stays_in_the_cell_with_its_reason(scribe):
    click_cell(scribe, 0, C.DUE)
    scribe.type("3/4/2027\n")
    scribe.go("Actions")
    editor = scribe.page.view.editor
    assert (editor.typed_text(), scribe.focus()) == ("3/4/2027", editor)
    assert "either number could be the month" in editor.error
    scribe.press("Ctrl+A")
    scribe.type("2027年4月3日\n")
    assert texts(scribe, C.DUE)[0] == "2027-04-03"


def test_a_shared_safeguard_is_edited_once_and_can_be_unshared(scribe):
    click_cell(scribe, 1, C.SAFEGUARD)
    scribe.press("F2")
    scribe.type("s\n")
    assert texts(scribe, C.SAFEGUARD) == ["Gas detectors", "Water curtain", "Gas detectors"]
    click_cell(scribe, 1, C.SAFEGUARD)
    scribe.press("Ctrl+U")
    scribe.type("Drip tray\n")
    assert texts(scribe, C.SAFEGUARD) == ["Gas detectors", "Water curtain", "Drip tray"]
    assert scribe.study.count(Safeguard) == 3


def test_duplicate_move_delete_and_renumber_with_named_undo(scribe):
    before = scribe.study.contents()
    click_cell(scribe, 0, C.HAZARD)
    scribe.press("Ctrl+D", "Alt+Up")
    assert texts(scribe, C.NUMBER) == ["1.3", "1.1", "1.2", "2.1"]
    scribe.press("Down", "Ctrl+Del")
    assert texts(scribe, C.NUMBER) == ["1.3", "1.2", "2.1"]
    scribe.menu("Worksheet", "Renumber everything")
    assert texts(scribe, C.NUMBER) == ["1.1", "1.2", "2.1"]
    scribe.menu("Edit", "Undo Renumber")
    scribe.menu("Edit", "Undo Delete hazard")
    scribe.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert scribe.on_disk().contents() == before
    scribe.press("Ctrl+Y")
    assert texts(scribe, C.NUMBER) == ["1.1", "1.3", "1.2", "2.1"]


def test_undo_goes_to_the_page_that_it_changes(scribe):
    scribe.type("Manifold\n")
    scribe.go("Parameters")
    scribe.press("Ctrl+Z")
    assert (scribe.window.view.key, texts(scribe, C.NODE)[0]) == ("worksheet", "Hose")


def test_a_block_goes_to_a_spreadsheet_and_comes_back(scribe):
    click_cell(scribe, 0, C.HAZARD)
    click_cell(scribe, 1, C.CONSEQUENCE, modifiers=Qt.KeyboardModifier.ShiftModifier)
    scribe.press("Ctrl+C")
    assert QApplication.clipboard().text() == "Hose bursts\t\tToxic cloud\n\t\tDelay\nFlange drips\t\tBurn\n"
    QApplication.clipboard().setText('Valve sticks\t"Ice\non the stem"\t\'=No flow\r\n\t"Hot" work\t\r\n')
    click_cell(scribe, 2, C.HAZARD)
    scribe.press("Ctrl+V")
    assert shown(scribe.on_disk(), C.NUMBER, C.HAZARD, C.CAUSE, C.CONSEQUENCE)[-3:] == [
        ["2.1", "液面計の故障", "", "Venting"],
        ["2.2", "Valve sticks", "Ice\non the stem", "=No flow"],
        ["", "", '"Hot" work', ""],
    ]


def test_a_column_of_ratings_is_pasted_down_the_hazards(scribe):
    QApplication.clipboard().setText("1 1\n2 2\n3 3\n4 4\n")
    click_cell(scribe, 0, Stage.CURRENT)
    scribe.press("Ctrl+V")
    assert texts(scribe, Stage.CURRENT) == ["1 × 1", "2 × 2", "3 × 3", "4 × 4"]
    QApplication.clipboard().setText("7 1\n9 9\n")
    click_cell(scribe, 0, Stage.CURRENT)
    scribe.press("Ctrl+V")
    assert "Row 2, Current: People" in scribe.refusal
    assert texts(scribe, Stage.CURRENT)[0] == "1 × 1"


def test_cut_and_paste_moves_things_whole(scribe):
    click_cell(scribe, 0, C.CONSEQUENCE)
    scribe.press("Ctrl+X")
    click_cell(scribe, 2, C.CONSEQUENCE)
    scribe.press("Ctrl+V")
    click_cell(scribe, 1, C.HAZARD)
    scribe.press("Ctrl+X")
    click_cell(scribe, 2, C.HAZARD)
    scribe.press("Ctrl+V")
    assert shown(scribe.on_disk(), C.NODE, C.NUMBER, C.CONSEQUENCE, Stage.CURRENT, C.OWNER) == [
        ["Hose", "1.1", "Delay", "5 × 1", "Supplier"],
        ["", "", "", "", ""],  # Its second safeguard.
        ["Tank", "2.1", "Venting", "", "Supplier"],
        ["", "", "Toxic cloud", "4 × 4", ""],
        ["", "1.2", "Burn", "3 × 2", "Yard"],
    ]


def test_ctrl_delete_in_text_deletes_a_word_and_not_the_node(scribe):
    scribe.type("Bunker hose")
    scribe.press("Home", "Ctrl+Del", "Return")
    assert (texts(scribe, C.NODE), scribe.study.count(Hazard)) == (["hose", "Tank"], 3)


def test_find_and_replace(scribe):
    scribe.press("Ctrl+F")
    scribe.type("DETECTOR\n\n")
    assert (scribe.page.sheet.at.block, scribe.page.finder.result.text()) == (1, "2 of 2")
    scribe.type("\tdetector line")
    scribe.press("Tab", "Tab", "Tab", "Space", "Escape")
    assert texts(scribe, C.SAFEGUARD) == ["Gas detector line", "Water curtain", "Gas detector line"]


def test_filters_by_node_rank_and_owner(scribe):
    for keys, expected in (
        (["Down", "Down"], ["2.1"]),
        (["Tab", "Down"], ["1.1"]),
        (["Tab", "End"], ["2.1"]),
        (["Tab", "Tab", "Down"], ["1.1", "2.1"]),
    ):
        scribe.press("Ctrl+L", *keys)
        assert in_sight(scribe) == expected
        scribe.press("Ctrl+Shift+L")
    assert in_sight(scribe) == ["1.1", "1.2", "2.1"]


def test_a_click_on_the_heat_map_filters_the_worksheet(scribe):
    scribe.go("Risk register")
    assert [entry.hazard.number for entry in scribe.page.table.table.rows] == ["1.1", "1.2", "2.1"]
    grid = scribe.page.maps[Stage.CURRENT].grid
    risk = grid.matrix.cells[grid.matrix.likelihoods[2].id, grid.matrix.severities[1].id]
    scribe.click(grid, grid.area_of(risk).center())
    assert in_sight(scribe) == ["1.2"]
    scribe.go("Risk register")
    scribe.click(scribe.page.maps[Stage.CURRENT].unrated)
    assert in_sight(scribe) == ["2.1"]


def test_columns_are_moved_resized_renamed_hidden_and_added(scribe):
    header, lefts = scribe.page.header, scribe.page.view.cells.lefts
    scribe.drag(header, QPoint(lefts[4] + 30, 20), QPoint(lefts[5] + 30, 20))
    scribe.drag(header, QPoint(lefts[1], 20), QPoint(lefts[1] + 25, 20))
    scribe.in_dialog(lambda _dialog: scribe.type("Area\n"))
    scribe.double_click(header, QPoint(30, 20))
    scribe.in_dialog(lambda _dialog: scribe.type("Drawing\n"))
    scribe.menu("Worksheet", "Columns", "Add a column…")
    scribe.type("P&ID 7\t")
    scribe.menu("Worksheet", "Columns", "Hide this column")
    scribe.button("Before safeguards")
    scribe.reopen()
    columns = visible_columns(scribe.study)
    titles = [column_title(scribe.study, column) for column in columns[:7]]
    assert titles == ["Area", "Drawing", "No.", "Hazard", "Consequences", "Causes", "People"]
    assert (columns[0].width, columns[6].stage) == (lefts[1] + 25, Stage.BEFORE)
    assert texts(scribe, C.CUSTOM) == ["P&ID 7"]
    scribe.go("Worksheet columns")
    scribe.press("Down", "Down", "Right", "Space")
    assert not scribe.on_disk().all(Column)[2].hidden


def test_the_cursor_is_always_scrolled_into_sight(launch):
    user = launch(build_example("ammonia-bunkering"))
    view = user.page.view
    for key in (
        ["Right"] * 4 + ["PgDown"] * 3 + ["Down"] * 9 + ["Ctrl+End", "PgUp", "Up", "Ctrl++", "Home", "Ctrl+Home"]
    ):
        user.press(key)
        assert key == "Ctrl++" or view.area_of(view.sheet.at).intersects(view.viewport().rect()), key
    assert view.verticalScrollBar().value() == view.horizontalScrollBar().value() == 0


def test_the_menu_fits_a_small_screen_with_no_letter_twice_and_present_is_in_sight(user):
    menu = user.window.menus.page
    assert menu.sizeHint().height() < 650
    for each in (menu, *(action.menu() for action in menu.actions() if action.menu())):
        letters = [action.text().split("&")[1][0].lower() for action in each.actions() if "&" in action.text()]
        assert len(letters) == len(set(letters))
    assert all(user.page.bar.widgetForAction(action).isVisible() for action in user.page.bar.actions())
    user.press("F4")
    user.button("Present")
    assert user.page.findChild(Presentation).isVisible()
