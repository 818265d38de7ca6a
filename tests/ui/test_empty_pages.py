from PySide6.QtWidgets import QTabWidget


def test_every_tab_of_an_empty_study_can_be_turned_to(user, qtbot):
    view, before = user.window.view, user.study.contents()
    with qtbot.captureExceptions() as errors:
        for key in view.sections:
            view.go(key)
            for tabs in view.page.findChildren(QTabWidget):
                for at in reversed(range(tabs.count())):
                    tabs.setCurrentIndex(at)
    assert not errors
    assert user.study.contents() == before
