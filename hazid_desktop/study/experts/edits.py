"""Changes to a questionnaire."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.experts.records import Answer, Question, Respondent, WordedChoice
from hazid_desktop.study.language import fold, tr
from hazid_desktop.study.study import Study


def add_question(edit: Edit, after: Question | None = None, text: str = "") -> Question:
    return edit.add(Question(position=edit.position_after(edit.study.all(Question), after), text=text))


def add_respondent(edit: Edit, after: Respondent | None = None, name: str = "") -> Respondent:
    others = edit.study.all(Respondent)
    return edit.add(Respondent(position=edit.position_after(others, after), name=name or str(len(others) + 1)))


def add_choice(edit: Edit, after: WordedChoice | None = None, words: str = "") -> WordedChoice:
    choice = edit.add(WordedChoice(position=edit.position_after(edit.study.all(WordedChoice), after)))
    return set_words(edit, choice, words)


def set_words(edit: Edit, choice: WordedChoice, words: str) -> WordedChoice:
    if words and any(
        other.id != choice.id and fold(other.words) == fold(words) for other in edit.study.each(WordedChoice)
    ):
        raise InputError(tr("The scale has “{words}” already. Change that row, or type other words.", words=words))
    return edit.update(choice, words=words)


def answer_of(study: Study, question: Question, respondent: Respondent) -> Answer | None:
    return next((a for a in study.where(Answer, "respondent_id", respondent.id) if a.question_id == question.id), None)


def set_answer(edit: Edit, question: Question, respondent: Respondent, text: str) -> None:
    answer = answer_of(edit.study, question, respondent)
    if answer and text:
        edit.update(answer, text=text)
    elif answer:
        edit.delete(answer)
    elif text:
        edit.add(Answer(question_id=question.id, respondent_id=respondent.id, text=text))
