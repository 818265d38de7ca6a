"""Puts the chapters together."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from hazid_desktop.engines.logic import DEFAULT_MEMORY_MB
from hazid_desktop.exchange.progress import Progress, between
from hazid_desktop.exchange.report import analyses, trees, worksheet, workshop
from hazid_desktop.exchange.report.blocks import LANDSCAPE, PORTRAIT, Block, Chapter, Figure, Paragraph, Report
from hazid_desktop.exchange.report.material import Blocks, Illustrator, Later, Material
from hazid_desktop.exchange.report.method import method
from hazid_desktop.exchange.report.parts import Part, parts_of
from hazid_desktop.exchange.report.scenarios import scenarios
from hazid_desktop.exchange.report.stand_ins import stand_ins
from hazid_desktop.exchange.report.summary import summary
from hazid_desktop.exchange.tree_results import solve_trees
from hazid_desktop.exchange.workbook.information import program_name
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.info import StudyInfo, info_labels
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.meetings import clock
from hazid_desktop.study.revisions.records import Revision
from hazid_desktop.study.revisions.times import local_time
from hazid_desktop.study.study import Study

_CHAPTERS: dict[Part, Callable[[Material], Blocks]] = {
    Part.SUMMARY: summary,
    Part.METHOD: method,
    Part.TEAM: workshop.team,
    Part.MATRIX: worksheet.matrix,
    Part.SYSTEM: workshop.system,
    Part.COVERAGE: worksheet.covered,
    Part.WORKSHEET: worksheet.worksheet,
    Part.REGISTER: worksheet.register,
    Part.ACTIONS: workshop.actions,
    Part.PARKING_LOT: workshop.parking_lot,
    Part.BARRIERS: workshop.barriers,
    Part.BOW_TIES: workshop.bow_ties,
    Part.EVENT_TREES: trees.event_trees,
    Part.FAULT_TREES: trees.fault_trees,
    Part.SCENARIOS: scenarios,
    Part.UNCERTAINTY: analyses.uncertainty_and_cases,
    Part.EVIDENCE: analyses.evidence,
    Part.RISK: analyses.risk,
    Part.OPTIONS: analyses.control_options,
    Part.PARAMETERS: analyses.parameters,
    Part.STAND_INS: analyses.listed_stand_ins,
    Part.REVISIONS: analyses.revisions,
}
_UPRIGHT = {
    Part.SUMMARY,
    Part.METHOD,
    Part.TEAM,
    Part.MATRIX,
    Part.FAULT_TREES,
    Part.SCENARIOS,
    Part.STAND_INS,
    Part.REVISIONS,
}
_WIDEST_UPRIGHT = 1.1 * PORTRAIT[0]
_SOLVING = 0.2


@dataclass(frozen=True)
class Draft:
    """A report with all its numbers, whose figures are still to be made."""

    cover: Report
    chapters: Sequence[tuple[str, Sequence[Block | Later], bool]]
    """Each with its title, and whether its tables need a landscape page."""
    warnings: list[str]

    def illustrated(self, progress: Progress) -> Report:
        chapters = []
        for at, (title, items, is_wide) in enumerate(self.chapters):
            blocks: list[Block] = []
            for item in items:
                if callable(item):
                    progress(at / len(self.chapters))
                blocks += item() if callable(item) else [item]
            widest = max((block.width for block in blocks if isinstance(block, Figure)), default=0)
            chapters.append(Chapter(title, blocks, is_wide or widest > _WIDEST_UPRIGHT))
        return replace(self.cover, chapters=chapters)


def draft_report(
    study: Study,
    wanted: Collection[Part],
    illustrator: Illustrator,
    progress: Progress,
    memory_mb: int = DEFAULT_MEMORY_MB,
) -> Draft:
    """Does all the calculation, on any thread. Parts that the study has nothing for are left out."""
    present, reached = parts_of(study), 0.0
    if not (parts := [part for part in present if part in wanted]):
        raise InputError(tr("The study has none of those parts. Choose from: {parts}.", parts=", ".join(present)))

    def rising(share: float) -> None:
        nonlocal reached
        progress(reached := max(reached, share))

    solved = solve_trees(study, between(rising, 0, _SOLVING), memory_mb)
    material, chapters = Material(study, clock.today(), solved, illustrator, memory_mb, rising), []
    for at, part in enumerate(parts):
        material.progress = between(between(rising, _SOLVING, 1), at / len(parts), (at + 1) / len(parts))
        material.room = (PORTRAIT if part in _UPRIGHT else LANDSCAPE)[0]
        if blocks := _chapter(material, part):
            chapters.append((part.label, blocks, part not in _UPRIGHT))
        if material.plots:
            chapters.append((tr("{chapter}: plots", chapter=part.label), material.plots, False))
            material.plots = []
    if n := len(material.errors):
        material.warnings.append(
            plural(
                n,
                "The study has {n} error, and the report says so.",
                "The study has {n} errors, and the report says so.",
            )
        )
    cover = _cover(material, [part for part in present if part not in parts])
    return Draft(cover, chapters, list(dict.fromkeys([*solved.warnings, *material.warnings])))


def _chapter(material: Material, part: Part) -> list[Block | Later]:
    """What cannot be worked out ends the chapter with the reason."""
    material.progress(0)
    blocks: list[Block | Later] = []
    try:
        for block in _CHAPTERS[part](material):
            blocks.append(block)
    except InputError as error:
        material.warnings.append(f"{part.label}: {error}")
        blocks.append(Paragraph(str(error), "caution"))
    return blocks


def _cover(material: Material, left_out: Sequence[Part]) -> Report:
    """It tells of errors, stand-ins and missing parts, whichever parts are chosen."""
    study = material.study
    info, labels = study.only(StudyInfo), info_labels()
    facts = [(labels[name], getattr(info, name)) for name in labels if name not in ("title", "scope", "notice")]
    facts += [(tr("Latest revision"), f"{r.name} ({local_time(r.time)})") for r in study.all(Revision)[-1:]]
    facts += [(tr("Date"), material.today.isoformat()), (tr("Program version"), program_name())]
    counts = (tr("Errors in the study"), len(material.errors)), (tr("Stand-in inputs"), len(stand_ins(study)))
    facts += [(label, f"{n:,}") for label, n in counts if n]
    facts.append((tr("Parts left out"), "; ".join(part.label for part in left_out)))
    title = info.title or tr("HAZID study")
    footer = " · ".join(filter(None, (info.reference, title, material.today.isoformat())))
    return Report(title, [fact for fact in facts if fact[1]], info.notice, footer, ())
