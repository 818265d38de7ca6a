"""The file's risk matrix. Open-PHA has one for each type of severity, and a study has one for all."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from hazid_desktop.exchange.open_pha.source import Entry, Source, part, text
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import fold, plural, tr, unused_name
from hazid_desktop.study.risk.edits import MatrixTemplate, add_category, apply_template, set_cell_rank, set_meaning
from hazid_desktop.study.risk.records import Axis, Category, Level, Matrix, Rank

_NAMED_COLOURS = {
    "aqua": "#00ffff",
    "blue": "#0000ff",
    "cyan": "#00ffff",
    "gold": "#ffd700",
    "gray": "#808080",
    "green": "#008000",
    "grey": "#808080",
    "lime": "#00ff00",
    "magenta": "#ff00ff",
    "maroon": "#800000",
    "orange": "#ffa500",
    "purple": "#800080",
    "red": "#ff0000",
    "white": "#ffffff",
    "yellow": "#ffff00",
}
_SHOWN = ("RM_Description", "Code", "Color", "Severity_Type")


class Criteria:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.notes: list[str] = []
        self.levels: dict[str, Level] = {}
        """By the file's id, the classes that are on the study's matrix."""
        self._criteria = part(source.root, "Risk_Criteria")
        self._likelihoods = source.entries(self._criteria, "Likelihoods")
        self._ranks = source.entries(self._criteria, "Risk_Rankings")
        self._severities: dict[str, list[Entry]] = {}
        for entry in source.entries(self._criteria, "Severities"):
            self._severities.setdefault(text(entry, "Severity_Type"), []).append(entry)
        self._refuse_shared_ids()
        self._categories: dict[str, Category] = {}
        self._cells = self._read_cells()
        self._shown_cells: dict[tuple[int, int], str] = {}

    def written(self, record_id: str) -> str:
        return text(self.source.by_id.get(record_id, {}), "Code") or self.source.label(record_id)

    def rank_in_file(self, likelihood_id: str, severity_id: str) -> str:
        return self._cells.get((likelihood_id, severity_id), "")

    def rank_in_study(self, likelihood_id: str, severity_id: str) -> str:
        """The file's id of the rank that the study's matrix gives, if it gives one."""
        likelihood, severity = self.levels.get(likelihood_id), self.levels.get(severity_id)
        return self._shown_cells.get((likelihood.id, severity.id), "") if likelihood and severity else ""

    def category(self, edit: Edit, kind: str) -> Category:
        if kind not in self._categories:
            present = {fold(category.name): category for category in edit.study.all(Category)}
            names = [self._name(kind), kind, tr("People") if kind in ("Safety", "") else ""]
            found = next((present[fold(name)] for name in names if fold(name) in present), None)
            self._categories[kind] = found or add_category(edit, self._name(kind) or tr("People"))
        return self._categories[kind]

    def adopt(self, edit: Edit, uses: Counter[str]) -> None:
        """Makes the matrix of the most used type of severity the study's, if the file says which way it runs."""
        if not self._likelihoods or not self._severities:
            return
        main = max(self._severities, key=lambda kind: uses[kind])
        likelihoods = self._rising(self._likelihoods, "Frequency", 1, self._severities[main])
        orders = {kind: self._rising(own, "RM_Tmel", -1, self._likelihoods) for kind, own in self._severities.items()}
        severities = orders[main]
        if not likelihoods or not severities:
            self.notes.append(tr("The file does not say which end of its matrix is the worse, so it was not taken."))
            return
        ranks = self._rising_ranks(likelihoods, severities)
        names = _distinct([text(rank, "RM_Description") or text(rank, "Code") or tr("Rank") for rank in ranks])
        template = MatrixTemplate(
            Matrix(name=tr("From {name}", name=self.source.name), note=self._name(main)),
            self._as_levels(likelihoods, Axis.LIKELIHOOD),
            self._as_levels(severities, Axis.SEVERITY),
            [
                Rank(name=name, colour=_colour(rank), description=self.source.line(rank, ("RM_Description", "Color")))
                for name, rank in zip(names, ranks, strict=True)
            ],
            (),
            {},
        )
        apply_template(edit, template)
        self._place(edit, likelihoods, Axis.LIKELIHOOD)
        for kind, order in orders.items():
            self._adopt_type(edit, kind, order, severities)
        placed = {text(rank, "ID"): own for rank, own in zip(ranks, edit.study.all(Rank), strict=True)}
        for across in _ids(likelihoods):
            for down in _ids(severities):
                if rank_id := self.rank_in_file(across, down):
                    set_cell_rank(edit, self.levels[across], self.levels[down], placed[rank_id])
                    self._shown_cells[self.levels[across].id, self.levels[down].id] = rank_id
        self._note_differences(main)

    def as_text(self) -> list[str]:
        """The classes that are not on the study's matrix, so that ratings as written can still be understood."""
        entries = [*self._likelihoods, *(entry for own in self._severities.values() for entry in own)]
        return [self.source.line(entry) for entry in entries if text(entry, "ID") not in self.levels]

    def _name(self, kind: str) -> str:
        names = part(part(self.source.root, "Settings"), "Consequence_Category_Names")
        return text(part(names, kind), "name") or kind

    def _refuse_shared_ids(self) -> None:
        """A rating names its classes by id alone, so it would be read as the wrong one."""
        severities = [entry for own in self._severities.values() for entry in own]
        for key, count in Counter(_ids([*self._likelihoods, *severities, *self._ranks])).items():
            if count > 1 or not key:
                message = tr(
                    "In {path}, a class or rank of the risk matrix has no ID of its own (“{id}”). "
                    "Save it again in Open-PHA.",
                    path=self.source.path,
                    id=key[:40],
                )
                raise InputError(message)

    def _read_cells(self) -> dict[tuple[str, str], str]:
        likelihoods, ranks = set(_ids(self._likelihoods)), set(_ids(self._ranks))
        severities = {key for own in self._severities.values() for key in _ids(own)}
        entries = self.source.entries(self._criteria, "Intersections")
        cells, missing = {}, 0
        for entry in entries:
            across, down, rank = (text(entry, key) for key in ("Likelihood_ID", "Severity_ID", "Risk_Rank_ID"))
            if across not in likelihoods or down not in severities or (rank and rank not in self.source.by_id):
                missing += 1
            elif rank in ranks:
                cells[across, down] = rank
        if missing:
            self.notes.append(
                plural(
                    missing,
                    "{n} of {total} matrix entries points at a class or rank that the file lacks, and was left out.",
                    "{n} of {total} matrix entries point at classes or ranks that the file lacks, and were left out.",
                    total=len(entries),
                )
            )
        return cells

    def _rising(self, entries: list[Entry], measure: str, sign: int, others: list[Entry]) -> list[Entry]:
        """Lowest risk first: by frequency or tolerable frequency, else by the ranks' priorities. Empty if unknown."""
        values = [_number(entry, measure) for entry in entries]
        if len(entries) == 1:
            return entries
        if None not in values and len(set(values)) == len(values):
            return sorted(entries, key=lambda entry: sign * (_number(entry, measure) or 0))
        priorities = [[self._priority(key, other) for other in _ids(others)] for key in _ids(entries)]
        if any(None in row for row in priorities):
            return []
        sums = [sum(filter(None, row)) for row in priorities]
        if sums[0] == sums[-1] or sums not in (sorted(sums), sorted(sums, reverse=True)):
            return []
        return entries if sums[0] > sums[-1] else entries[::-1]

    def _priority(self, one: str, other: str) -> float | None:
        rank_id = self.rank_in_file(one, other) or self.rank_in_file(other, one)
        return _number(self.source.by_id.get(rank_id, {}), "Priority")

    def _rising_ranks(self, likelihoods: list[Entry], severities: list[Entry]) -> list[Entry]:
        """By priority, 1 being the most urgent, unless the corners of the matrix say the opposite."""
        has_priorities = all(_number(rank, "Priority") is not None for rank in self._ranks)

        ranks = sorted(self._ranks, key=lambda rank: -(_number(rank, "Priority") or 0) if has_priorities else 0)
        low, high = (self.rank_in_file(text(likelihoods[at], "ID"), text(severities[at], "ID")) for at in (0, -1))
        return ranks[::-1] if low and high and _ids(ranks).index(low) > _ids(ranks).index(high) else ranks

    def _as_levels(self, entries: list[Entry], axis: Axis) -> list[Level]:
        codes = _distinct([" ".join(text(entry, "Code").split()) or str(at) for at, entry in enumerate(entries, 1)])
        return [
            Level(
                axis=axis, code=code, label=text(entry, "RM_Description"), description=self.source.line(entry, _SHOWN)
            )
            for code, entry in zip(codes, entries, strict=True)
        ]

    def _place(self, edit: Edit, entries: list[Entry], axis: Axis) -> None:
        self.levels.update(zip(_ids(entries), edit.study.where(Level, "axis", axis), strict=True))

    def _adopt_type(self, edit: Edit, kind: str, order: list[Entry], main: list[Entry]) -> None:
        if [text(entry, "Code") for entry in order] != [text(entry, "Code") for entry in main]:
            self.notes.append(
                tr("“{name}” has severity classes of its own, so its ratings stay as written.", name=self._name(kind))
            )
            return
        self._place(edit, order, Axis.SEVERITY)
        category = self.category(edit, kind)
        if kind:
            taken = (other.name for other in edit.study.all(Category) if other.id != category.id)
            edit.update(category, name=unused_name(self._name(kind), taken))
        for entry in order:
            level, details = self.levels[text(entry, "ID")], self.source.line(entry, _SHOWN)
            lines = [text(entry, "RM_Description"), "" if details == level.description else details]
            set_meaning(edit, level, category, "\n".join(filter(None, lines)))

    def _note_differences(self, main: str) -> None:
        differing = Counter(
            text(self.source.by_id[down], "Severity_Type")
            for (across, down), rank_id in self._cells.items()
            if down in self.levels and self.rank_in_study(across, down) != rank_id
        )
        if differing:
            self.notes.append(
                tr(
                    "A study has one matrix, and that for “{main}” was taken. Cells that the file ranks otherwise: "
                    "{counts}.",
                    main=self._name(main),
                    counts=", ".join(f"{self._name(kind)} {count}" for kind, count in differing.items()),
                )
            )


def _ids(entries: Sequence[Entry]) -> list[str]:
    return [text(entry, "ID") for entry in entries]


def _number(entry: Entry, key: str) -> float | None:
    with suppress(ValueError):
        if math.isfinite(number := float(text(entry, key))):
            return number
    return None


def _distinct(names: list[str]) -> list[str]:
    found: list[str] = []
    for name in names:
        found.append(unused_name(name, found))
    return found


def _colour(rank: Entry) -> str:
    written = fold(text(rank, "Color"))
    if re.fullmatch(r"#[0-9a-f]{3}", written):
        return "#" + "".join(2 * digit for digit in written[1:])
    return written if re.fullmatch(r"#[0-9a-f]{6}", written) else _NAMED_COLOURS.get(written, Rank().colour)
