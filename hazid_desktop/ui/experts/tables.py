"""The tables of questions, answers and worded choices."""

from dataclasses import replace

from hazid_desktop.engines.experts import summary
from hazid_desktop.engines.experts.checks import placed_faults
from hazid_desktop.study.edit import Edit, index_of
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Question, Respondent, WordedChoice
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.evidence_page import first_faults, parameter_column
from hazid_desktop.ui.widgets.expression_help import name_suggestions, result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec, attribute, flag
from hazid_desktop.ui.workspace import Workspace


def question_spec(workspace: Workspace) -> TableSpec[Question]:
    study = workspace.study

    def percentile(title: str, percent: int) -> TableColumn[Question]:
        def value(question: Question) -> float:
            return summary.answers_to(study, question.id).percentile(percent)

        return replace(result_column(workspace, title, value, lambda question: question.stand_in), width=74)

    def fault(question: Question) -> str:
        return first_faults(placed_faults(study, question))

    def numbered(question: Question) -> str:
        return tr("Q{number} {text}", number=index_of(study.all(Question), question) + 1, text=question.text)

    return TableSpec(
        tr("question"),
        lambda: study.all(Question),
        lambda: [
            attribute(tr("Question"), 420, "text", shown=numbered),
            TableColumn(tr("n"), 40, lambda q: str(len(summary.answers_to(study, q.id).values)), is_number=True),
            percentile(tr("Median"), 50),
            percentile(tr("5%"), 5),
            percentile(tr("95%"), 95),
            flag(tr("Second look"), 80, lambda q: q.second_look, lambda edit, q, on: edit.update(q, second_look=on)),
            attribute(
                tr("Recovery"),
                116,
                "recovery",
                is_live=True,
                fault=lambda question: summary.recovery_fault(study, question),
                suggest=name_suggestions(study),
            ),
            result_column(
                workspace,
                tr("Value"),
                lambda q: summary.value_of(study, q),
                lambda q: summary.is_stand_in(study, q),
                fault,
            ),
            replace(parameter_column(study), width=190),
        ],
        add=edits.add_question,
        delete=Edit.delete,
        move=lambda edit, question, index: edit.move(question, study.all(Question), index),
    )


def answer_spec(study: Study) -> TableSpec[Respondent]:
    def choices(typed: str) -> list[str]:
        """A number is never completed to a choice."""
        words = (choice.words for choice in study.all(WordedChoice))
        return [w for w in words if typed[:1].isalpha() and w.casefold().startswith(typed.casefold())]

    def column(question: Question) -> TableColumn[Respondent]:
        return TableColumn(
            summary.question_label(study, question, 12),
            104,
            lambda respondent: answer.text if (answer := edits.answer_of(study, question, respondent)) else "",
            lambda edit, respondent, text: edits.set_answer(edit, question, respondent, text),
            fault=lambda respondent: summary.answers_to(study, question.id).faults.get(respondent.id, ""),
            suggest=choices,
        )

    return TableSpec(
        tr("row of answers"),
        lambda: study.all(Respondent),
        lambda: [attribute(tr("Respondent"), 140, "name"), *map(column, study.all(Question))],
        add=edits.add_respondent,
        delete=Edit.delete,
        move=lambda edit, respondent, index: edit.move(respondent, study.all(Respondent), index),
        empty=tr("One row a respondent. Type answers as 0.01, 1%, 1 in 100 or words from the scale, or import them."),
    )


def scale_spec(study: Study) -> TableSpec[WordedChoice]:
    return TableSpec(
        tr("worded choice"),
        lambda: study.all(WordedChoice),
        lambda: [
            attribute(tr("Words"), 300, "words", write=edits.set_words),
            attribute(tr("Probability"), 200, "probability", is_live=True, fault=summary.choice_fault),
            flag(tr("Counts as blank"), 200, lambda c: c.is_skipped, lambda edit, c, on: edit.update(c, is_skipped=on)),
        ],
        add=edits.add_choice,
        delete=Edit.delete,
        move=lambda edit, choice, index: edit.move(choice, study.all(WordedChoice), index),
        empty=tr("Where respondents chose words, such as “Rarely”, give the probability that each stands for."),
    )
