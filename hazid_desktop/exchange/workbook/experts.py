"""The questionnaire's results, scale and answers. There are no tables where the study has nothing of the kind."""

from collections.abc import Iterator

from hazid_desktop.engines.experts import summary
from hazid_desktop.engines.experts.checks import question_problems
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.workbook.cautions import note
from hazid_desktop.exchange.workbook.styles import CAUTION, CODE, NUMBER, TEXT, Cell, quantity_cell
from hazid_desktop.exchange.workbook.table import FlatTable
from hazid_desktop.study.experts.edits import answer_of
from hazid_desktop.study.experts.records import Answer, Question, Respondent, WordedChoice
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def tables(study: Study, progress: Progress) -> Iterator[FlatTable]:
    questions = study.all(Question)
    if questions:
        columns = [(tr("Question"), 320), (tr("Answers"), 90), (tr("Median"), 90), (tr("5%"), 90), (tr("95%"), 90)]
        columns += [(tr("Second look"), 80), (tr("Recovery"), 120), (tr("Value"), 90), (tr("Taken from"), 130)]
        columns += [(tr("Parameter"), 170), (tr("Source"), 220), (tr("Caution"), 200)]
        yield FlatTable(tr("Expert judgement"), columns, [_result(study, question) for question in questions])
    if study.count(WordedChoice):
        rows: list[list[Cell]] = [
            [
                (c.words, TEXT),
                (tr("Counts as blank") if c.is_skipped else c.probability, TEXT),
                note(summary.choice_fault(c)),
            ]
            for c in study.all(WordedChoice)
        ]
        yield FlatTable(tr("Answer scale"), [(tr("Words"), 220), (tr("Probability"), 140), (tr("Caution"), 300)], rows)
    if study.count(Answer):
        columns = [(tr("Respondent"), 150), *((q.text or summary.question_label(study, q), 170) for q in questions)]
        rows = [[(r.name, TEXT), *(_answer(study, q, r) for q in questions)] for r in study.all(Respondent)]
        yield FlatTable(tr("Expert answers"), columns, rows, is_data=True)
    progress(1)


def _result(study: Study, question: Question) -> list[Cell]:
    answers, digits = summary.answers_to(study, question.id), study.only(StudyInfo).digits
    return [
        (question.text, TEXT),
        (len(answers.values), NUMBER),
        *(quantity_cell(answers.percentile(percent), digits) for percent in (50, 5, 95)),
        (tr("Yes") if question.second_look else "", CODE),
        (question.recovery, TEXT),
        quantity_cell(summary.value_of(study, question), digits),
        (tr("Mean of the distribution") if question.is_distribution else tr("Median"), TEXT),
        (parameter_name(study, question), TEXT),
        (question.source, TEXT),
        note(
            tr("Rests on stand-ins.") if summary.is_stand_in(study, question) else "",
            *dict.fromkeys(problem.message for problem in question_problems(study, question)),
        ),
    ]


def _answer(study: Study, question: Question, respondent: Respondent) -> Cell:
    answer = answer_of(study, question, respondent)
    return answer.text if answer else "", CAUTION if respondent.id in summary.answers_to(
        study, question.id
    ).faults else TEXT
