"""What ships in `resources/`: matrices, guideword libraries, and the empty study made from them."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.guidewords import Asked, Guideword, asked_text, field_in, read_asked
from hazid_desktop.study.info import StudyInfo
from hazid_desktop.study.language import in_each_language, tr, tr_as
from hazid_desktop.study.resources import resource
from hazid_desktop.study.risk.edits import MatrixTemplate, add_category, apply_template
from hazid_desktop.study.risk.records import Axis, IndexRule, Level, Matrix, Rank
from hazid_desktop.study.study import Study
from hazid_desktop.study.translations import Language, language
from hazid_desktop.study.worksheet.columns import add_usual_columns
from hazid_desktop.study.worksheet.topics import add_guidewords, guideword_named

MATRICES = ("imo-fsa", "hydrogen-transport", "plain-5x5")
LIBRARIES = (
    "general",
    "process-deviations",
    "ship-operations",
    "hydrogen",
    "ammonia",
    "hydrogen-road-transport",
    "autonomous-ships",
    "task-based",
)
"""The first of each is a new study's."""


def read_resource(folder: str, name: str) -> dict[str, Any]:
    return tomllib.loads(resource(folder, f"{name}.toml").read_text(encoding="utf-8"))


def _translated(value: Any) -> Any:
    """Codes and colours have no translation, and stay."""
    if isinstance(value, dict):
        return {key: _translated(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_translated(inner) for inner in value]
    return tr_as("matrix", value) if isinstance(value, str) else value


def matrix_template(name: str) -> MatrixTemplate:
    data = _translated(read_resource("matrices", name))
    return MatrixTemplate(
        Matrix(**data["matrix"] | {"index_rule": IndexRule(data["matrix"]["index_rule"])}),
        [Level(axis=Axis.LIKELIHOOD, **level) for level in data["likelihood"]],
        [Level(axis=Axis.SEVERITY, **level) for level in data["severity"]],
        [Rank(**rank) for rank in data["rank"]],
        data["cells"],
        data.get("meanings", {}),
    )


@dataclass(frozen=True)
class Library:
    name: str
    summary: str
    words: Sequence[Guideword]

    def as_own(self) -> "Library":
        """With every guideword marked as of this library, wherever it first came from."""
        return replace(self, words=[replace(word, library=self.name) for word in self.words])


def bundled_library(key: str) -> Library:
    return _library(key, language())


def library_as_in(study: Study, key: str) -> Library:
    """Under the name by which the study has it, which is in the language that was spoken when it was taken."""
    offered = in_each_language(lambda: bundled_library(key))
    taken = next((library for library in offered if study.has(Guideword, "library", library.name)), offered[0])
    return replace(offered[0], name=taken.name).as_own()


@cache
def _library(key: str, spoken: Language) -> Library:
    data = read_resource("guidewords", key)
    name = tr("{library} (model-written)", library=data[field_in(spoken, "name")])
    return Library(
        name, data[field_in(spoken, "summary")], [Guideword(library=name, **word) for word in data["guideword"]]
    )


def take_viewpoints(edit: Edit) -> None:
    """Gives a study the guidewords for its system model, unless it has some. Call it with the first element."""
    study = edit.study
    if any(word.asked_of != Asked.NODE for word in study.each(Guideword)):
        return
    words = bundled_library("task-based").words
    add_guidewords(edit, words)
    for word in words:  # One that the study had under the same name is asked in its place.
        if own := guideword_named(study, word.name) or guideword_named(study, word.name_ja):
            edit.update(own, asked_of=asked_text(read_asked(own.asked_of) | read_asked(word.asked_of)))


def new_study(title: str = "", matrix: str = MATRICES[0]) -> Study:
    study = Study()
    edit = Edit(study)
    edit.add(StudyInfo(title=title, language=language()))
    for name in (tr("People"), tr("Environment"), tr("Asset")):
        add_category(edit, name)
    apply_template(edit, matrix_template(matrix))
    add_usual_columns(edit)
    add_guidewords(edit, bundled_library(LIBRARIES[0]).words)
    return study
