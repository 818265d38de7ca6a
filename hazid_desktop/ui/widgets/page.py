"""What every editor in the middle of the window has in common."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QFocusEvent, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QPushButton,
    QScrollArea,
    QStackedWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import CommandAction, CommandMenu, Commands, make_actions
from hazid_desktop.ui.widgets.form import FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.workspace import Workspace


class Page(QWidget):
    showing = Signal(object)
    """With the record that the page has turned to, where the outline lists those."""

    def __init__(self, workspace: Workspace, menu_title: str = "") -> None:
        super().__init__()
        self.workspace, self.study = workspace, workspace.study
        self.menu_title = menu_title
        self.menu_actions: list[QAction] = []
        self.details: QWidget | None = None
        self.bar = QToolBar()
        self.bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        for more in self.bar.findChildren(QToolButton):  # The style's arrow for what does not fit is black.
            more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
            more.setText("»")
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        workspace.changed.connect(self.refresh_if_shown)
        workspace.recomputed.connect(self.refresh_if_shown)

    def set_commands(self, commands: Commands) -> None:
        """Fills the page's menu, and puts the bar of buttons on top."""
        self.menu_actions = make_actions(commands, self.workspace.attempt, self)
        for action in self.menu_actions:
            if isinstance(action, CommandAction) and action.command.button:
                self.bar.addAction(action)
            elif action.isSeparator() and self.bar.actions() and not self.bar.actions()[-1].isSeparator():
                self.bar.addSeparator()
        if self.bar.actions():
            if self.bar.actions()[-1].isSeparator():
                self.bar.removeAction(self.bar.actions()[-1])
            self.column.insertWidget(0, self.bar)

    def add_submenu(self, title: str, commands: Commands) -> None:
        """At the foot of the page's menu, with its buttons at the end of the bar."""
        actions = make_actions(commands, self.workspace.attempt, self)
        self.menu_actions.append(CommandMenu(title, self, actions).menuAction())
        if buttons := [action for action in actions if isinstance(action, CommandAction) and action.command.button]:
            if self.bar.actions():
                self.bar.addSeparator()
            else:
                self.column.insertWidget(0, self.bar)
            self.bar.addActions(buttons)

    def add_context_menu(self, widget: QWidget, actions: Callable[[], list[QAction]] | None = None) -> None:
        """Offers the clipboard and those of the page's commands that apply."""

        def show(point: QPoint) -> None:
            offered = actions() if actions else [*self.window().actions(), *self.menu_actions]
            applying = (a for a in offered if not isinstance(a, CommandAction) or a.command.applies())
            menu = CommandMenu("", self, applying)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(getattr(widget, "viewport", lambda: widget)().mapToGlobal(point))

        widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        widget.customContextMenuRequested.connect(show)

    def add_introduction(self, title: str, text: str) -> None:
        box = QVBoxLayout()
        box.setContentsMargins(14, 10, 14, 10)
        box.setSpacing(2)
        box.addWidget(Label(title, size=1.3, bold=True))
        box.addWidget(Label(text, "muted"))
        self.column.addLayout(box)

    def turn_stack(self, stack: QStackedWidget, index: int, first: QWidget) -> None:
        """As from the invitation to the editor. `first` takes the page's focus, at once if the stack had it."""
        had_focus = stack.isAncestorOf(self.window().focusWidget() or self)
        has_turned = stack.currentIndex() != index
        stack.setCurrentIndex(index)
        self.setFocusProxy(first)
        if had_focus and has_turned:
            self.setFocus()

    def refresh(self) -> None:
        """Shows the study as it is now. A hidden page is not asked to until it is shown."""
        for action in {*self.menu_actions, *self.bar.actions()}:
            if isinstance(action, CommandAction):
                action.show_state()
        for field in self.findChildren(FormField):
            field.refresh()

    def reveal(self, record: Record) -> None:
        """Goes to where `record` is shown."""

    def chosen(self) -> Record | None:
        """The record that is selected, for the commands that every page has."""
        return None

    def panes(self) -> list[QWidget]:
        """The parts that F6 goes round."""
        return [self, *filter(None, [self.details])]

    def refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()


class Panel(QScrollArea):
    """A column of widgets that scrolls when it must."""

    def __init__(self, margin: int = 12) -> None:
        super().__init__()
        content = QWidget()
        self.column = QVBoxLayout(content)
        self.column.setContentsMargins(margin, 10, margin, 10)
        self.column.setSpacing(8)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def fill(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.column.addWidget(widget)
        self.column.addStretch(1)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.focusNextChild()  # A panel is only a way to its first field.


class Invitation(QWidget):
    """What an empty editor is for, and its first step."""

    def __init__(self, purpose: str, first_step: str) -> None:
        super().__init__()
        self.button = QPushButton(first_step, default=True)
        label = Label(purpose, "muted", size=1.1)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(self)
        column.setContentsMargins(120, 20, 120, 20)
        column.setSpacing(14)
        column.addStretch(2)
        column.addWidget(label)
        column.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignCenter)
        column.addStretch(3)
