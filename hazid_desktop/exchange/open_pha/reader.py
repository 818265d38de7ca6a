"""Makes a study of .opha files, or adds them to one."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.open_pha.criteria import Criteria
from hazid_desktop.exchange.open_pha.source import Source, part, text, title_of
from hazid_desktop.exchange.open_pha.worksheet import Worksheet, severity_type
from hazid_desktop.study.bulk import without_collection
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.info import StudyInfo, info_labels
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.study import Study
from hazid_desktop.study.worksheet.columns import Column

_INFO = {
    "Study_Name": "title",
    "Facility": "subject",
    "Facility_Owner": "client",
    "Report_Number": "reference",
    "Study_Coordinator": "facilitator",
}
_SHARED = {"Safeguards": "Safeguard_IDs", "Pha_Recommendations": "Pha_Recommendation_IDs"}
_READ_ELSEWHERE = ("Overview", "Settings", "Nodes", "Risk_Criteria", *_SHARED)


def read_open_pha(paths: Sequence[Path]) -> tuple[Study, list[str]]:
    """A new study with the first file's matrix, and notes for the user."""
    source = Source(paths[0])
    edit = Edit(new_study())
    overview = part(source.root, "Overview")
    values = {field: text(overview, key) for key, field in _INFO.items()}
    edit.update(edit.study.only(StudyInfo), **values | {"title": values["title"] or Path(source.name).stem})
    return edit.study, _add(edit, source, is_new=True) + add_open_pha(edit, paths[1:])


def add_open_pha(edit: Edit, paths: Sequence[Path]) -> list[str]:
    """Returns notes for the user. The study keeps its matrix, and the ratings stay as written."""
    return [note for source in [Source(path) for path in paths] for note in _add(edit, source, is_new=False)]


def _add(edit: Edit, source: Source, is_new: bool) -> list[str]:
    criteria = Criteria(source)
    if is_new:
        criteria.adopt(edit, _uses_of_types(source))
    worksheet = Worksheet(edit, source, criteria)
    with without_collection():
        notes = worksheet.add() + criteria.notes
    for column in edit.study.all(Column):
        if (column.category_id, column.stage) in worksheet.rated:
            edit.update(column, hidden=False)
        elif column.stage and is_new and worksheet.rated:
            edit.update(column, hidden=True)
    notes += _keep_the_rest(edit, worksheet, is_new)
    return [f"{source.name}: {note}" for note in notes]


def _uses_of_types(source: Source) -> Counter[str]:
    entries = [source.root]
    for key in ("Nodes", "Deviations", "Causes", "Consequences"):
        entries = [child for entry in entries for child in source.entries(entry, key)]
    return Counter(severity_type(source, entry) for entry in entries)


def _keep_the_rest(edit: Edit, worksheet: Worksheet, is_new: bool) -> list[str]:
    """What has no place in the worksheet goes to the study's scope as text."""
    source, notes = worksheet.source, []
    overview = source.fields(part(source.root, "Overview"), _INFO if is_new else ())
    sections = {tr("Overview"): "\n".join(f"{title}: {value}" for title, value in overview)}
    for key, link in _SHARED.items():
        loose = [own for own in source.entries(source.root, key) if (link, text(own, "ID")) not in worksheet.shared]
        sections[title_of(key)] = "\n".join(map(source.line, loose))
        if loose:
            notes.append(
                plural(
                    len(loose),
                    "{n} entry in {list} belongs to no consequence.",
                    "{n} entries in {list} belong to no consequence.",
                    list=title_of(key),
                )
            )
    sections |= source.fields(source.root, _READ_ELSEWHERE)
    if worksheet.rated:
        sections[tr("Risk criteria")] = "\n".join(worksheet.criteria.as_text())
    if kept := {title: lines for title, lines in sections.items() if lines}:
        info = edit.study.only(StudyInfo)
        blocks = [info.scope, *(f"{title} ({source.name})\n{lines}" for title, lines in kept.items())]
        edit.update(info, scope="\n\n".join(filter(None, blocks)))
        notes.append(
            tr("Kept as text under “{field}”: {titles}.", field=info_labels()["scope"], titles=", ".join(kept))
        )
    return notes
