from tests.ui.touring import paint_every_tab


def test_every_tab_of_an_empty_study_can_be_turned_to(user, qtbot):
    view, before = user.window.view, user.study.contents()
    with qtbot.captureExceptions() as errors:
        paint_every_tab(view)
    assert not errors
    assert user.study.contents() == before
