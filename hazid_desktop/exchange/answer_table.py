"""A table of answers, with the questions across its top or down its side."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from hazid_desktop.engines.experts.reading import read_probability
from hazid_desktop.engines.experts.summary import answers_to
from hazid_desktop.exchange.progress import Progress
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.pasted import read_copied
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.exchange.tables.values import text_of
from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.experts import edits
from hazid_desktop.study.experts.records import Question, Respondent, WordedChoice
from hazid_desktop.study.language import excerpt, fold, tr
from hazid_desktop.study.study import Study

_UNSTATED = Conventions()
_SUMMARIES = {"total", "sum", "mean", "average", "median", "min", "max", "合計", "計", "平均", "平均値", "中央値"}
_QUESTIONS = {"question", "questions", "質問", "設問", "質問項目"}
_RESPONDENTS = {"respondent", "respondents", "expert", "role", "回答者", "職位", "役職"}


@dataclass
class AnswerTable:
    """Without blank rows and columns, or titles above it."""

    source: str
    cells: list[list[str]]
    rows: list[int]
    """The number of each in the source."""
    columns: list[int]
    notes: list[str] = field(default_factory=list)

    def questions(self, across: bool) -> list[str]:
        return self.cells[0][1:] if across else [row[0] for row in self.cells[1:]]


@dataclass
class Returns:
    """One respondent's answers."""

    name: str
    answers: dict[str, tuple[str, str]]
    """By question, the text and where it stands in the source."""


def read_answers(path: Path, conventions: Conventions = _UNSTATED, progress: Progress | None = None) -> AnswerTable:
    book = read_book(path, conventions, progress)
    sheets = sorted((sheet for sheet in book.sheets if sheet.rows), key=lambda sheet: sheet.is_hidden)
    sheet = next((s for s in sheets if fold(s.name) in ("answers", "expert answers", "回答")), sheets[0])
    table = _table(path.name, [[text_of(cell) for cell in row] for row in sheet.rows])
    table.notes += book.notes
    if len(sheets) > 1:
        table.notes.append(tr("Only the sheet “{name}” was read. Paste the answers of any other.", name=sheet.name))
    return table


def pasted_answers(text: str) -> AnswerTable:
    return _table(tr("The clipboard"), read_copied(text))


def has_questions_across(study: Study, table: AnswerTable) -> bool | None:
    """None where neither the study's questions nor the corner cell say, so that the user must."""
    known = {fold(question.text) for question in study.each(Question)} - {""}
    across, down = (not known.isdisjoint(map(fold, table.questions(way))) for way in (True, False))
    if across != down:
        return across
    corner = fold(table.cells[0][0])
    return True if corner in _RESPONDENTS else False if corner in _QUESTIONS else None


def returns_in(study: Study, table: AnswerTable, across: bool) -> tuple[list[Returns], list[str]]:
    """With notes on what was left out. The respondents' names may be missing."""
    lines = table.cells if across else [list(line) for line in zip(*table.cells, strict=True)]
    names = _names_at(study, lines)
    asking = [(at, text) for at, text in enumerate(lines[0]) if at != names]

    def place(line: int, at: int) -> str:
        row, column = (line, at) if across else (at, line)
        return tr(
            "{source}, row {row}, column {column}",
            source=table.source,
            row=table.rows[row],
            column=table.columns[column],
        )

    if len(lines) < 2 or not asking or _are_answers(study, [text for _, text in asking]):
        message = tr("{source} needs both the questions and their answers. Include the headings.", source=table.source)
        raise InputError(message)
    asked: dict[str, int] = {}
    notes = []
    if names is not None and (title := lines[0][names]) and fold(title) not in _RESPONDENTS | _QUESTIONS:
        notes.append(
            tr("{place}: “{text}” was read as the respondents' names.", place=place(0, names), text=excerpt(title))
        )
    for at, text in asking:
        if not text:
            raise InputError(tr("{place}: these answers have no question. Type it there.", place=place(0, at)))
        if asked.setdefault(fold(text), at) != at:
            message = tr("{place}: “{text}” is asked twice. Reword one.", place=place(0, at), text=excerpt(text))
            raise InputError(message)
    found = []
    for number, line in enumerate(lines[1:], 1):
        name = "" if names is None else line[names]
        if fold(name) in _SUMMARIES:
            notes.append(
                tr("{place}: “{name}” is no respondent, and was left out.", place=place(number, names or 0), name=name)
            )
        elif any(line[at] for at, _ in asking):
            found.append(Returns(name, {lines[0][at]: (line[at], place(number, at)) for at in asked.values()}))
    return found, notes


def count_replaced(study: Study, returns: list[Returns]) -> int:
    """The answers that would change if respondents were matched by name."""
    questions = {fold(question.text): question for question in study.all(Question)}
    return sum(
        answer.text != text
        for each, respondent in _matched(study, returns)
        for asked, (text, _) in each.answers.items()
        if respondent and text and (question := questions.get(fold(asked)))
        if (answer := edits.answer_of(study, question, respondent))
    )


def add_answers(edit: Edit, returns: list[Returns], *, as_new: bool = False) -> list[str]:
    """Gives a note for each answer that cannot be used. A blank leaves an earlier answer as it is."""
    study, given = edit.study, []
    questions = {fold(question.text): question for question in study.all(Question)}
    for each, known in list(_matched(study, returns)):
        respondent = known if known and not as_new else edits.add_respondent(edit, name=each.name)
        for asked, (text, place) in each.answers.items():
            if fold(asked) not in questions:
                questions[fold(asked)] = edits.add_question(edit, text=asked)
            if text:
                edits.set_answer(edit, questions[fold(asked)], respondent, text)
                given.append((questions[fold(asked)].id, respondent.id, place))
    return [f"{place}: {fault}" for key, who, place in given if (fault := answers_to(study, key).faults.get(who))]


def _matched(study: Study, returns: list[Returns]) -> Iterator[tuple[Returns, Respondent | None]]:
    """The second "Master" of the table is the second of the study."""
    waiting: defaultdict[str, list[Respondent]] = defaultdict(list)
    for respondent in reversed(study.all(Respondent)):
        waiting[fold(respondent.name)].append(respondent)
    for each in returns:
        yield each, waiting[fold(each.name)].pop() if each.name and waiting[fold(each.name)] else None


def _names_at(study: Study, lines: list[list[str]]) -> int | None:
    """Where each line has its respondent's name: under a heading that says so, or else first, or nowhere."""
    headings = [fold(text) for text in lines[0]]
    if titled := [at for at, heading in enumerate(headings) if heading in _RESPONDENTS]:
        return titled[0]
    is_asked = bool(headings[0]) and any(fold(question.text) == headings[0] for question in study.each(Question))
    return None if is_asked or _are_answers(study, [line[0] for line in lines[1:]]) else 0


def _are_answers(study: Study, texts: list[str]) -> bool:
    """Rather than names or numbers: most are probabilities or on the scale, and are not whole numbers."""
    scale, count = {fold(choice.words) for choice in study.each(WordedChoice)}, 0
    for text in filter(None, texts):
        with suppress(InputError):
            count += not text.isdecimal() and (fold(text) in scale or read_probability(text) >= 0)
    return 2 * count > sum(text not in ("", "0", "1") for text in texts)


def _table(source: str, given: list[list[str]]) -> AnswerTable:
    width = max(map(len, given), default=0)
    rows = {at: [*map(clean_text, row), *[""] * (width - len(row))] for at, row in enumerate(given, 1) if any(row)}
    columns = [at for at in range(width) if any(row[at] for row in rows.values())]
    rows = {number: [row[at] for at in columns] for number, row in rows.items()}
    top = next((number for number, row in rows.items() if any(row[1:])), 0)  # A title fills only the first cell.
    rows = {number: row for number, row in rows.items() if number >= top}
    header = next(iter(rows.values()), None)
    rows = {number: row for number, row in rows.items() if row is header or row != header}
    if len(rows) < 2:
        raise InputError(
            tr("{source} needs both the questions and their answers. Include the headings.", source=source)
        )
    return AnswerTable(source, list(rows.values()), list(rows), [at + 1 for at in columns])
