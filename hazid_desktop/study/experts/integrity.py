"""What must hold of these records in a file that is opened."""

from collections.abc import Iterator

from hazid_desktop.study.experts.records import Answer, Question
from hazid_desktop.study.language import tr
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    pairs = [(answer.question_id, answer.respondent_id) for answer in study.each(Answer)]
    yielded = [question.parameter_id for question in study.each(Question) if question.parameter_id]
    for table, fields, keys in (
        (Answer.table, "question_id, respondent_id", pairs),
        (Question.table, "parameter_id", yielded),
    ):
        if len(set(keys)) != len(keys):
            yield tr("two rows of table {table} have the same {fields}", table=table, fields=fields)
