"""A questionnaire: its questions, answers and scale, over the distribution of the chosen question."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from hazid_desktop.engines.experts import summary
from hazid_desktop.engines.experts.checks import placed_faults
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.study.edit import index_of
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Answer, Question, Respondent, WordedChoice
from hazid_desktop.study.language import tr
from hazid_desktop.study.record import Record
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.experts import importing, tables
from hazid_desktop.ui.experts.charts import answer_chart
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.evidence_page import EvidencePage, FieldTick, first_faults
from hazid_desktop.ui.widgets.form import FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Invitation, Panel
from hazid_desktop.ui.widgets.table import RecordTable, chosen_or_last
from hazid_desktop.ui.workspace import Workspace


class ExpertPage(EvidencePage):
    def __init__(self, workspace: Workspace) -> None:
        purpose = tr(
            "Where there are no statistics, ask those who know. Each question asks for a probability, and its answers "
            "give a parameter for your trees. Type a question, or import a table of answers."
        )
        super().__init__(workspace, tr("&Questionnaire"), Invitation(purpose, tr("Add a question")))
        self.questions = RecordTable(workspace, tables.question_spec(workspace))
        self.answers = RecordTable(workspace, tables.answer_spec(self.study))
        self.scale = RecordTable(workspace, tables.scale_spec(self.study))
        self._tables: list[RecordTable[Any]] = [self.questions, self.answers, self.scale]
        self.tabs = QTabWidget(documentMode=True)
        for table, title in zip(self._tables, (tr("Questions"), tr("Answers"), tr("Scale")), strict=True):
            self.tabs.addTab(table, title)
            self.add_context_menu(table)
        self.fault, self.outcome = Label(tone="error"), Label()
        self.whole = FieldTick(workspace, tr("Use the whole distribution"), "is_distribution", self._question)
        self.stand_in = FieldTick(workspace, tr("The answers are stand-ins"), "stand_in", self._question)
        self.source = FormField(
            workspace, tr("Source"), lambda: record_entry(self._question(), "source", tr("Edit source"))
        )
        rule = tr("Percentiles are read off the steps, and midway along a step that lies exactly at one.")
        self.panel = Panel()
        self.panel.fill(
            self.fault, self.outcome, self.whole, self.stand_in, self.source, Label(rule, "muted", size=0.92)
        )
        self.panel.setMinimumWidth(260)
        lower, whole = (
            QSplitter(childrenCollapsible=False),
            QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False),
        )
        for splitter, first, second, sizes in (
            (lower, self.plot, self.panel, [760, 340]),
            (whole, self.tabs, lower, [330, 290]),
        ):
            splitter.addWidget(first)
            splitter.addWidget(second)
            splitter.setSizes(sizes)
        self.arrange(whole)
        self.set_commands(self._commands())
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self._add_question))
        self.tabs.currentChanged.connect(self._turned)
        self.questions.selectionModel().currentRowChanged.connect(self._show_question)
        self.answers.selectionModel().currentColumnChanged.connect(self._follow_column)

    def refresh(self) -> None:
        for table in self._tables:
            table.refresh()
        is_begun = any(map(self.study.count, (Question, Respondent, WordedChoice)))
        self.show_editor(self._table() if is_begun else None)
        self._follow_column()
        self._show_question()

    def reveal(self, record: Record) -> None:
        if isinstance(record, Question):
            self._turn_to(0).select(record.id)
        elif isinstance(record, Respondent):
            self._turn_to(1).select(record.id)
        elif isinstance(record, Answer) and (question := self.study.find(Question, record.question_id)):
            self._turn_to(1).select(record.respondent_id, index_of(self.study.all(Question), question) + 1)
        elif isinstance(record, WordedChoice):
            self._turn_to(2).select(record.id)

    def chosen(self) -> Record | None:
        return self._question()

    def panes(self) -> list[QWidget]:
        return [self, self.whole]

    def _commands(self) -> Commands:
        workspace = self.workspace
        return [
            Command(tr("Add &question"), self._add_question, "Ctrl+Shift+A", tr("+ Question")),
            *self.row_commands(self._table),
            None,
            Command(
                tr("&Import answers…"), lambda: importing.import_file(workspace, self), "Ctrl+I", tr("Import answers…")
            ),
            Command(
                tr("&Paste a table of answers"),
                lambda: importing.import_clipboard(workspace, self),
                "Ctrl+Shift+V",
                tr("Paste answers"),
            ),
            Command(
                tr("Put unknown &words on the scale"),
                self._extend_scale,
                applies=lambda: summary.unknown_words(self.study),
            ),
            None,
            *self.pictures,
            Command(tr("Next &tab"), lambda: self._turn_to(self.tabs.currentIndex() + 1), "Ctrl+Tab"),
        ]

    def _question(self) -> Question | None:
        return chosen_or_last(self.questions)

    def _table(self) -> RecordTable[Any]:
        return self._tables[self.tabs.currentIndex()]

    def _add_question(self) -> None:
        self._turn_to(0).add_row()

    def _extend_scale(self) -> None:
        words = summary.unknown_words(self.study)
        added = self.workspace.edit(tr("Extend scale"), lambda edit: [edits.add_choice(edit, words=w) for w in words])
        self._turn_to(2).select(added[0].id, 1)

    def _turn_to(self, index: int) -> RecordTable[Any]:
        self.tabs.setCurrentIndex(index % self.tabs.count())
        return self._table()

    def _turned(self) -> None:
        self.refresh()
        if not self.tabs.tabBar().hasFocus():
            self.setFocus()

    def _follow_column(self) -> None:
        at, questions = self.answers.currentIndex().column() - 1, self.study.all(Question)
        if self._table() is self.answers and 0 <= at < len(questions):
            self.questions.select(questions[at].id)

    def _show_question(self) -> None:
        super().refresh()
        study, question = self.study, self._question()
        self.whole.refresh()
        self.stand_in.refresh()
        self.plot.show_chart(answer_chart(study, question) if question else Chart())
        self.fault.say(first_faults(placed_faults(study, question), 2) if question else "")
        self.outcome.say(self._outcome(question) if question else tr("Choose a question."))

    def _outcome(self, question: Question) -> str:
        name = parameter_name(self.study, question)
        sentences = [
            tr("The value is the mean of the answers, not their median, and each trial draws one of them.")
            if question.is_distribution
            else tr("The value is the median of the answers."),
            tr("The second look squares it.") if question.second_look and not question.is_distribution else "",
            tr("The second look squares each first.") if question.second_look and question.is_distribution else "",
            tr("The recovery multiplies it.") if question.recovery else "",
            tr("“{name}” follows it.", name=name) if name else tr("To use it, type a name under Parameter."),
        ]
        return " ".join(filter(None, sentences))
