from hazid_desktop.study.translations import Language, set_language
from hazid_desktop.study.worksheet.records import Node
from hazid_desktop.ui.manual.window import ManualWindow


def test_the_language_is_chosen_in_the_menu_and_the_undo_history_stays(user):
    user.type("Tank\n")
    try:
        user.menu("View", "言語 / Language", "日本語（AI モデルによる翻訳）")
        user.focus()
        assert user.window.menuBar().actions()[0].text() == "ファイル(&F)"
        user.press("Ctrl+Z")
        assert user.on_disk().count(Node) == 0
        user.menu("表示(V)", "言語 / Language", "English")
        user.focus()
        assert user.window.menuBar().actions()[0].text() == "&File"
    finally:
        set_language(Language.ENGLISH)


def test_f1_opens_the_manual_at_the_page_in_use(user):
    user.go("Coverage")
    user.press("F1")
    manual = user.window.findChild(ManualWindow)
    assert manual.reader.toPlainText().startswith("Guidewords and coverage")
    manual.close()
