"""Shows all that the window has for a study."""

from PySide6.QtWidgets import QApplication, QTabBar


def paint_every_tab(view):
    """Of every page, also the tabs that an invitation hides."""
    for key in view.sections:
        view.go(key)
        _paint(view.page)
        for bar in view.page.findChildren(QTabBar):
            for at in reversed(range(bar.count())):
                bar.setCurrentIndex(at)
                _paint(view.page)


def _paint(page):
    QApplication.processEvents()
    page.grab()
