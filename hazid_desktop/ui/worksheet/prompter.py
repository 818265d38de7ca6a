"""Above the worksheet: the guideword under discussion, its prompts, and the way to the next."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from hazid_desktop.engines.coverage import next_open, progress, prompt_for
from hazid_desktop.engines.system.subjects import subject_of
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword, wording
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.worksheet.columns import Content
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic, Verdict
from hazid_desktop.study.worksheet.topics import set_verdict, topic_for
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.guidewords.verdicts import reason_entry, verdict_commands
from hazid_desktop.ui.theme import tones
from hazid_desktop.ui.widgets.labels import Label, tip
from hazid_desktop.ui.worksheet.editing import EditableSheet


class Prompter(QWidget):
    def __init__(self, view: EditableSheet) -> None:
        super().__init__()
        self._view, self._sheet, self._workspace, self._study = view, view.sheet, view.workspace, view.study
        self._offered: Topic | None = None
        """The row that going to the next guideword made. Passed over, it is taken away again."""
        self._asked_id: int | None = None
        self._carried_to: object = None
        """Where the Enter that confirmed some text left the cursor."""
        view.editor.advanced.connect(self._note_cursor)
        self.title, self.prompt = Label(bold=True, wrap=False), Label()
        self.count = Label(tone="muted", wrap=False)
        self.prompt.setAlignment(Qt.AlignmentFlag.AlignTop)
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 4, 8, 3)
        grid.setVerticalSpacing(1)
        grid.addWidget(self.title, 0, 0)
        grid.addWidget(self.count, 0, 1)
        grid.addWidget(self.prompt, 1, 0, 1, 5)
        grid.setColumnStretch(0, 1)
        for label in (self.title, self.prompt):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        following, no_hazard, not_applicable, _ = self.commands()
        texts = (tr("No hazard"), tr("Not applicable"), tr("Next guideword"))
        self.buttons = [QPushButton(text) for text in texts]
        for at, (button, command) in enumerate(
            zip(self.buttons, (no_hazard, not_applicable, following), strict=True), 2
        ):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setToolTip(str(command.keys))
            button.clicked.connect(partial(self._press, command))
            grid.addWidget(button, 0, at)
        self.setAutoFillBackground(True)
        self.restyle()

    def commands(self) -> list[Command]:
        def is_closed() -> object:
            _, topic, hazard = self._sheet.cell.block
            return topic and topic.verdict and not hazard

        return [
            Command(tr("Next guideword not &yet discussed"), self.go_on, "F7"),
            *verdict_commands(self._close, partial(self._close, None), is_closed),
        ]

    def restyle(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, tones().selection)
        self.setPalette(palette)
        self.prompt.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # The sheet must not move as the cursor does.

    def refresh(self) -> None:
        study, (node, topic, _) = self._study, self._sheet.cell.block
        word = study.find(Guideword, topic.guideword_id) if topic else None
        if word:
            (category, name, *_), prompt = wording(study, word), prompt_for(study, node, word)
            self.title.setText(f"{excerpt(category)} › {excerpt(name, 60)}" if category else excerpt(name, 60))
        else:
            self.title.setText(excerpt(topic.text, 60) if topic and topic.text else tr("Guidewords"))
            prompt = tr("F7 goes to the next guideword not yet discussed for this node, and shows its prompts here.")
        self.prompt.setText(" ".join(prompt.split()))
        self.prompt.setToolTip(tip(prompt))
        done, whole = progress(study, node) if node else (0, 0)
        self.count.say(tr("{done} of {all} discussed in this node", done=done, all=whole) if whole else "")

    def go_on(self) -> None:
        study, (node, topic) = self._study, self._under_discussion()
        if node is None:
            raise InputError(tr("Type a node first: a part of the system, or a step of the operation."))
        if subject_of(study, node.id) and not next_open(study, node, None) and (onward := self._open_after(node)):
            node, topic = onward, None
        if not progress(study, node)[1]:
            raise InputError(tr("The study has no guidewords for this node. Add a library under Guidewords."))
        word = next_open(study, node, topic.guideword_id if topic else None)
        if word is None:
            self._workspace.said.emit(
                tr("Every guideword has been discussed for this node. Ctrl+1 adds the next node.")
            )
            return
        if topic and word.id == topic.guideword_id:
            self._workspace.said.emit(tr("This is the last open guideword of this node."))
        known = study.last_id

        def offer(edit: Edit) -> Topic:
            is_untouched = topic and topic == self._offered and not study.children(topic, Hazard)
            if topic and is_untouched and word.id != topic.guideword_id:
                edit.delete(topic)
            return topic_for(edit, node, word)

        offered = self._workspace.edit(tr("Next guideword"), offer)
        self._offered = offered if offered.id > known or offered == self._offered else None
        self._asked_id, self._carried_to = offered.id, None
        self.go_to(offered)

    def go_to(self, topic: Topic) -> None:
        """To where its first hazard is typed."""
        sheet = self._sheet
        sheet.go_to(topic)
        contents = [column.content for column in sheet.columns]
        if Content.HAZARD in contents:
            sheet.go(sheet.at._replace(column=contents.index(Content.HAZARD)))
        self._view.setFocus()
        self._view.show_cursor()

    def _note_cursor(self) -> None:
        self._carried_to = self._sheet.at

    def _under_discussion(self) -> tuple[Node | None, Topic | None]:
        """Enter in a node's last row moves down into the next node, but the workshop has not left the first."""
        (node, topic, _), asked = self._sheet.cell.block, self._study.find(Topic, self._asked_id)
        if node and asked and self._sheet.at == self._carried_to:
            nodes, earlier = self._study.all(Node), self._study.get(Node, asked.node_id)
            if index_of(nodes, node) == index_of(nodes, earlier) + 1 and next_open(self._study, earlier, None):
                return earlier, asked
        return node, topic

    def _open_after(self, node: Node) -> Node | None:
        """The system model's nodes are there already, so F7 runs on through them."""
        nodes = self._study.all(Node)
        at = index_of(nodes, node)
        return next((other for other in (*nodes[at:], *nodes[:at]) if next_open(self._study, other, None)), None)

    def _press(self, command: Command) -> None:
        self._workspace.attempt(command.run)

    def _close(self, verdict: Verdict | None) -> None:
        topic = self._sheet.cell.block.topic
        if topic is None or not topic.text:
            raise InputError(tr("Go to a guideword first. F7 goes to the next one."))
        step = verdict.label if verdict else tr("Open guideword again")
        self._workspace.edit(step, lambda edit: set_verdict(edit, topic, verdict, topic.reason))
        self.go_to(closed := self._study.get(Topic, topic.id))
        if verdict:
            self._view.editor.begin(entry=reason_entry(self._study, [closed]))
