"""The cumulative distribution of a question's answers."""

from collections.abc import Iterator

import numpy as np

from hazid_desktop.engines.experts.summary import answers_to, question_label
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.study.experts.records import Question
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.numbers import format_number
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.chart import Chart, Reference, Scale, Series, Steps


def answer_chart(study: Study, question: Question) -> Chart:
    answers, title = answers_to(study, question.id), question_label(study, question, 160)
    count, zeros = len(answers.ordered), answers.ordered.count(0.0)
    if not count:
        return Chart(title, note=tr("The answers' distribution will show here."))
    notes = [tr("The answers are stand-ins.")] if question.stand_in else []
    if answers.faults:
        notes.append(plural(len(answers.faults), "{n} answer cannot be used.", "{n} answers cannot be used."))
    positive = answers.ordered[zeros:]
    if zeros and positive:
        notes.append(
            plural(
                zeros, "The curve starts above 0 for {n} answer of 0.", "The curve starts above 0 for {n} answers of 0."
            )
        )
    low, high = (positive[0] / 2, min(positive[-1] * 2, 1.05)) if positive else (-0.05, 1.0)
    values = positive or answers.ordered
    shares = 100 * np.arange(count - len(values), count + 1) / count
    name = plural(count, "{n} answer", "{n} answers")
    series: list[Series] = [Steps([low, *values, high], [*shares, 100], name=name)]
    for percent, style in ((5, 2), (50, 1), (95, 3)):
        value = answers.percentile(percent)
        shown = format_number(value, study.only(StudyInfo).digits)
        name = tr("Median: {value}", value=shown) if percent == 50 else f"{percent}%: {shown}"
        colour = "" if percent == 50 else "muted"
        series.append(Reference(value or low, is_upright=True, name=name, style=style, colour=colour))
    x = Scale(tr("Probability answered"), bool(positive), low, high)
    return Chart(title, x, Scale(tr("Answers at or below (%)"), low=0, high=103), series, " ".join(notes))


def report_charts(study: Study, progress: Progress) -> Iterator[Chart]:
    """Of the questions that yield a parameter."""
    for question in study.all(Question):
        if question.parameter_id and answers_to(study, question.id).ordered:
            yield answer_chart(study, question)
    progress(1)
