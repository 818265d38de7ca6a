"""The coverage page: what has been discussed for each node, and what is open."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QCheckBox, QFrame, QHBoxLayout, QTableView, QWidget

from hazid_desktop.engines.coverage import Discussion, coverage, node_title, progress, prompt_for
from hazid_desktop.engines.system.subjects import subject_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Asked, Guideword, wording
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.record import Record
from hazid_desktop.study.system.records import Phase, Subject
from hazid_desktop.study.worksheet.records import Hazard, Node, Topic, Verdict
from hazid_desktop.study.worksheet.topics import recorded_hazards, set_verdict, topic_for, verdict_text
from hazid_desktop.ui.commands import Command
from hazid_desktop.ui.guidewords.coverage_model import CoverageModel
from hazid_desktop.ui.guidewords.verdicts import reason_entry, verdict_commands
from hazid_desktop.ui.system.locator import ElementLocator
from hazid_desktop.ui.theme import scaled, tones
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.clipboard import copy_table
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Page
from hazid_desktop.ui.widgets.table_cells import CellDelegate
from hazid_desktop.ui.widgets.table_model import Index
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, TAB_KEYS, Entry
from hazid_desktop.ui.workspace import Workspace

Place = tuple[Node, Guideword, Discussion]


class CoverageGrid(QTableView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._study = workspace, workspace.study
        self.grid = CoverageModel(workspace.study)
        self.setModel(self.grid)
        self.setAccessibleName(tr("Coverage"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setItemDelegate(CellDelegate(self))
        wrapping = Qt.AlignmentFlag(Qt.TextFlag.TextWordWrap.value)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | wrapping
        )
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setHighlightSections(False)
        self.editor = CellEditor(workspace, self, self._entry, self._place, self._navigate)
        self.doubleClicked.connect(lambda: workspace.attempt(self.open))
        self.restyle()

    @property
    def here(self) -> Place | None:
        return self._at(self.currentIndex())

    def restyle(self) -> None:
        self.horizontalHeader().setDefaultSectionSize(scaled(140))
        self.horizontalHeader().setFixedHeight(4 * self.fontMetrics().lineSpacing() + 10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + scaled(7))

    def refresh(self, nodes: Sequence[Node], hidden: Collection[int]) -> None:
        row, column = self.currentIndex().row(), self.currentIndex().column()
        self.grid.load(nodes, hidden)
        if not self.currentIndex().isValid():
            self.go(min(max(row, 0), self.grid.rowCount() - 1), min(max(column, 0), self.grid.columnCount() - 1))
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.viewport().update()

    def go(self, row: int, column: int) -> None:
        self.setCurrentIndex(self.grid.index(row, column))

    def go_on(self) -> None:
        rows, count = self.grid.rowCount(), self.grid.rowCount() * self.grid.columnCount()
        start = self.currentIndex().column() * rows + self.currentIndex().row()
        for column, row in (divmod((start + step) % count, rows) for step in range(1, count + 1)):
            if (discussion := self.grid.discussion(row, column)) and discussion.is_open:
                self.go(row, column)
                return
        self._workspace.said.emit(tr("Nothing is open."))

    def open(self) -> None:
        if here := self.here:
            node, word, discussion = here
            topic = discussion.topic or self._workspace.edit(tr("Add guideword"), lambda e: topic_for(e, node, word))
            self._workspace.reveal_requested.emit(next(iter(self._study.children(topic, Hazard)), topic))

    def close_guidewords(self, verdict: Verdict) -> None:
        """Among several, only the open ones: a sweep over a column must not undo what was decided."""
        chosen = self._selected()
        places = [place for place in chosen if place[2].is_open] or [p for p in chosen if not p[2].hazards]
        if not places:
            raise InputError(tr("Choose a guideword that has no hazards in that node."))

        def close(edit: Edit) -> list[Topic]:
            topics = [discussion.topic or topic_for(edit, node, word) for node, word, discussion in places]
            for topic in topics:
                set_verdict(edit, topic, verdict, topic.reason)
            return [edit.study.get(Topic, topic.id) for topic in topics]

        self.editor.begin(entry=reason_entry(self._study, self._workspace.edit(verdict.label, close)))

    def closed(self) -> list[Topic]:
        return [d.topic for _, _, d in self._selected() if d.topic and d.verdict]

    def delete(self) -> None:
        with self._workspace.document.edit(tr("Open guideword again")) as edit:
            for topic in self.closed():
                edit.delete(topic)

    def copy(self) -> None:
        """The whole grid, with the reasons."""
        grid = self.grid
        rows = [[tr("Category"), tr("Guideword"), *map(node_title, grid.nodes)]]
        for row, word in enumerate(grid.words):
            found = [grid.discussion(row, column) for column in range(len(grid.nodes))]
            texts = [(verdict_text(d.topic) if d.verdict else d.label) if d else "" for d in found]
            rows.append([*wording(self._study, word)[:2], *texts])
        copy_table(rows)

    def select_all(self) -> None:
        self.selectAll()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._workspace.finish_typing():
            super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            if not self.grid.words:
                painter.setPen(tones().muted)
                advice = tr("The grid fills once the worksheet has a node and the study has guidewords.")
                if self._study.count(Node) and self._study.count(Guideword):
                    advice = tr("There is nothing to show for this choice of nodes.")
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, advice)
            painter.setPen(QPen(tones().accent, 2))
            for area in self.selectionModel().selection():  # type: ignore[attr-defined]
                box = self.visualRect(area.topLeft()).united(self.visualRect(area.bottomRight()))
                painter.drawRect(box.adjusted(1, 1, -1, -1))

    def selectionChanged(self, *changes: object) -> None:
        self.viewport().update()

    def _at(self, index: Index) -> Place | None:
        discussion = self.grid.discussion(index.row(), index.column()) if index.isValid() else None
        return (self.grid.nodes[index.column()], self.grid.words[index.row()], discussion) if discussion else None

    def _selected(self) -> list[Place]:
        return list(filter(None, map(self._at, self.selectedIndexes() or [self.currentIndex()])))

    def _entry(self) -> Entry | None:
        return reason_entry(self._study, topics) if (topics := self.closed()) else None

    def _place(self) -> QRect:
        self.scrollTo(self.currentIndex())
        return self.visualRect(self.currentIndex())

    def _navigate(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self._workspace.attempt(self.open)
        elif event.key() in TAB_KEYS or not event.text():
            QTableView.keyPressEvent(self, event)
            event.accept()


class CoveragePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Coverage"))
        self.view = view = CoverageGrid(workspace)
        self.summary, self.detail = Label(bold=True), Label()
        self.scope, self.only_open = Choice(tr("Nodes to show")), QCheckBox(tr("Only what is open"))
        self.locator = ElementLocator(workspace)
        self._hidden: set[int] = set()
        self.detail.setContentsMargins(14, 6, 14, 6)
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        purpose = tr(
            "Each guideword, for each node. Enter goes to it in the worksheet. Several can be closed with one reason."
        )
        self.add_introduction(tr("Coverage"), purpose)
        self._arrange()
        self.column.addWidget(self.detail)
        self.setFocusProxy(view)
        verdicts = verdict_commands(view.close_guidewords, view.delete, view.closed)
        buttons = (tr("No hazard"), tr("Not applicable"), tr("Open again"))
        self.set_commands(
            [
                Command(
                    tr("&Show in the worksheet"),
                    view.open,
                    "Ctrl+Return",
                    tr("Show in the worksheet"),
                    lambda: view.here,
                ),
                Command(tr("&Next open guideword"), view.go_on, "F7", tr("Next open")),
                Command(tr("Only what is o&pen"), self.only_open.click, "Ctrl+L", checked=self.only_open.isChecked),
                None,
                *(replace(c, button=text) for c, text in zip(verdicts, buttons, strict=True)),
            ]
        )
        self.add_context_menu(view)
        view.selectionModel().currentChanged.connect(self._describe)
        self.scope.activated.connect(self._narrow)
        self.only_open.clicked.connect(self._narrow)
        self.restyle()

    def restyle(self) -> None:
        self.detail.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 12)
        self.locator.setFixedWidth(scaled(250))

    def showEvent(self, event: QShowEvent) -> None:
        self._narrow()

    def panes(self) -> list[QWidget]:
        return [self, self.scope]

    def refresh(self) -> None:
        nodes = self._in_scope()
        self.view.refresh(nodes, self._hidden)
        counts = [progress(self.study, node) for node in nodes]
        done, whole = sum(done for done, _ in counts), sum(whole for _, whole in counts)
        text = tr("{done:,} of {all:,} discussed, {open:,} open", done=done, all=whole, open=whole - done)
        self.summary.say(text if whole else "", "caution" if done < whole else "ink")
        self._describe()

    def reveal(self, record: Record) -> None:
        rows, columns = [w.id for w in self.view.grid.words], [node.id for node in self.view.grid.nodes]
        if isinstance(record, Topic) and record.guideword_id in rows and record.node_id in columns:
            self.view.go(rows.index(record.guideword_id), columns.index(record.node_id))

    def _arrange(self) -> None:
        self.scope.setMinimumContentsLength(22)
        top, middle = QHBoxLayout(), QHBoxLayout()
        top.setContentsMargins(14, 0, 14, 8)
        top.setSpacing(14)
        top.addWidget(self.summary, 1)
        top.addWidget(self.scope)
        top.addWidget(self.only_open, alignment=Qt.AlignmentFlag.AlignRight)
        middle.setSpacing(4)
        middle.addWidget(self.view, 1)
        middle.addWidget(self.locator)
        self.column.addLayout(top)
        self.column.addLayout(middle, 1)

    def _in_scope(self) -> list[Node]:
        """Those of the phase or the kind that is chosen."""
        study, nodes = self.study, self.study.all(Node)
        subjects = [subject_of(study, node.id) or Subject(kind=Asked.NODE) for node in nodes]
        kinds = {subject.kind for subject in subjects}
        options: list[tuple[str, object]] = [(tr("All nodes"), None)]
        options += [(tr("Phase: {name}", name=phase.name), phase.id) for phase in study.all(Phase)]
        self.scope.offer([*options, *((kind.label, kind) for kind in Asked if kind in kinds)], self.scope.value)
        self.scope.setVisible(bool(study.count(Subject)))
        scope = self.scope.value
        return [n for n, s in zip(nodes, subjects, strict=True) if scope is None or scope in (s.kind, s.phase_id)]

    def _narrow(self) -> None:
        """What is closed from now on stays in sight, so that the grid does not move under the cursor."""
        self._hidden = set()
        if self.only_open.isChecked():
            nodes = self._in_scope()
            cells = [(n.id, key) for n in nodes for key, d in coverage(self.study, n.id).items() if d.is_open]
            self._hidden = {each.id for each in (*nodes, *self.study.each(Guideword))}.difference(*cells)
        self.refresh()

    def _describe(self) -> None:
        column, nodes = self.view.currentIndex().column(), self.view.grid.nodes
        self.locator.show_node(nodes[column] if 0 <= column < len(nodes) else None)
        if (here := self.view.here) is None:
            self.detail.setText("")
            return
        node, word, discussion = here
        listed = wording(self.study, word)
        hazards = recorded_hazards(self.study, discussion.topic) if discussion.topic else ()
        said = "; ".join(f"{hazard.number} {excerpt(hazard.text, 70)}" for hazard in hazards)
        said = said or verdict_text(discussion.topic) or prompt_for(self.study, node, word)
        self.detail.setText(f"{node_title(node)}, {excerpt(listed.name)}\n{excerpt(said, 400)}")
