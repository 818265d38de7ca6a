"""Guideword libraries as tables, and the folder of them that a company keeps."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from hazid_desktop.exchange.bundled import Library
from hazid_desktop.exchange.flat_table import write_flat_table
from hazid_desktop.exchange.tables.book import Conventions
from hazid_desktop.exchange.tables.columns import Field, read_table
from hazid_desktop.exchange.tables.reader import SUFFIXES
from hazid_desktop.study.edit import clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.guidewords import Guideword, asked_text, read_asked
from hazid_desktop.study.language import fold, tr

_UNSTATED = Conventions()
_COLUMNS = (
    ("category", 130, ("Category", "group", "Kategorie")),
    ("name", 150, ("Guideword", "guidewords", "deviation", "keyword", "Leitwort")),
    ("prompt", 340, ("Prompts", "prompting questions", "questions", "question", "description", "Fragen")),
    ("causes", 280, ("Typical causes", "cause", "possible causes", "Ursachen")),
    ("safeguards", 280, ("Typical safeguards", "safeguard", "controls", "barriers", "Maßnahmen")),
    ("category_ja", 130, ("分類", "Category (Japanese)", "カテゴリ", "カテゴリー", "区分")),
    ("name_ja", 150, ("ガイドワード", "Guideword (Japanese)", "ずれ", "逸脱")),
    ("prompt_ja", 340, ("問いかけ", "Prompts (Japanese)", "質問", "説明", "着眼点")),
    ("causes_ja", 280, ("代表的な原因", "Typical causes (Japanese)", "原因")),
    ("safeguards_ja", 280, ("代表的な安全対策", "Typical safeguards (Japanese)", "安全対策", "対策")),
    ("asked_of", 150, ("Asked of", "applies to", "適用対象")),
    ("library", 170, ("Library", "ライブラリ", "source", "出典")),
)
"""Each column is titled in the language that it holds, whatever the window's is."""


def write_library(words: Sequence[Guideword], path: Path) -> None:
    if not (named := [word for word in words if word.name or word.name_ja]):
        raise InputError(tr("There are no guidewords to save. Type some, or add a library."))
    columns = [(names[0], width) for _, width, names in _COLUMNS]
    write_flat_table(path, columns, ([getattr(word, key) for key, _, _ in _COLUMNS] for word in named))


def read_library(path: Path, conventions: Conventions = _UNSTATED) -> tuple[Library, list[str]]:
    """With notes on how it was read. A guideword that names no library is of the one that the file is named for."""
    table = read_table(path, [Field(key, names[0], names[1:], False) for key, _, names in _COLUMNS], conventions)
    if not (table.has("name") or table.has("name_ja")):
        message = tr(
            "{source} has no column “Guideword” or “ガイドワード”. Give a column that name.", source=table.source
        )
        raise InputError(message)
    columns = {key: [clean_text(text) for text in table.texts(key)] for key, _, _ in _COLUMNS}
    words: list[Guideword] = []
    first_rows: dict[tuple[str, str], int] = {}
    for at, row_number in enumerate(table.row_numbers):
        fields = {key: texts[at] for key, texts in columns.items()} | {"library": columns["library"][at] or path.stem}
        if words and not (fields["category"] or fields["category_ja"] or table.has("library")):
            fields |= {"category": words[-1].category, "category_ja": words[-1].category_ja}
        names = [(key, fold(fields[key])) for key in ("name", "name_ja") if fields[key]]
        if not names:
            table.fault(at, "name" if table.has("name") else "name_ja", tr("The guideword has no name. Type one."))
        for name in names:
            if (first := first_rows.setdefault(name, row_number)) != row_number:
                table.fault(at, name[0], tr("Row {row} has this guideword too. Rename one, or join them.", row=first))
        try:
            fields["asked_of"] = asked_text(read_asked(fields["asked_of"]))
        except InputError as error:
            table.fault(at, "asked_of", str(error))
        words.append(Guideword(**fields))  # type: ignore[arg-type]
    table.check()
    return Library(path.stem, "", words), table.notes


def company_libraries(folder: Path) -> tuple[list[Library], list[str]]:
    """Those that can be read, and what is wrong with the others."""
    libraries, faults = [], []
    paths = sorted(folder.glob("*")) if folder.is_dir() else []
    for path in (path for path in paths if path.suffix.lower() in SUFFIXES and not path.name.startswith(("~$", "."))):
        try:
            libraries.append(read_library(path)[0].as_own())
        except InputError as error:
            faults.append(str(error))
    return libraries, faults


def keep_library(words: Sequence[Guideword], path: Path) -> None:
    with suppress(OSError):  # Writing then says why.
        path.parent.mkdir(parents=True, exist_ok=True)
    write_library(words, path)
