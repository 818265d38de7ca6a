"""Lays a report out on A4 sheets: the cover, the contents, the chapters, and what heads and foots each page."""

from collections.abc import Callable
from itertools import count

from hazid_desktop.exchange.report import blocks
from hazid_desktop.exchange.report.blocks import ACCENT, CAUTION_FILL, CAUTION_INK, MUTED, RULE
from hazid_desktop.study.language import tr
from hazid_desktop.ui.report.pdf_pages import A4, FOOT, SIDE, Box, Drawing, Entry, Flow, Sheet, Words
from hazid_desktop.ui.report.pdf_tables import CAPTION, NOTE, TableSetter
from hazid_desktop.ui.report.pdf_type import Style, Typesetter

_TITLE = Style(34, True, ACCENT, 1.25)
_CHAPTER = Style(21, True, ACCENT, 1.3)
_HEADING = Style(15, True, ACCENT)
_BODY = Style(13, spacing=1.45)
_CAUTION = Style(12, colour=CAUTION_INK, spacing=1.45)
_MARGINAL = Style(10, colour=MUTED)
_NOTICE = Style(10, True, CAUTION_INK)
_PAGE_NUMBER_WIDTH = 130


def lay_out(
    report: blocks.Report, typesetter: Typesetter, progress: Callable[[float], None]
) -> tuple[list[Sheet], list[Entry]]:
    # The notice and the footer are never cut short, so the foot of the page grows to hold them.
    narrowest = A4[0] - 2 * SIDE
    foot_lines = len(typesetter.lines(report.footer, _MARGINAL, narrowest - _PAGE_NUMBER_WIDTH))
    foot_lines += len(typesetter.lines(report.notice, _NOTICE, narrowest))
    foot = FOOT + min(max(0, foot_lines - 2), 20) * _MARGINAL.leading
    body = Flow(typesetter, foot)
    entries = _chapters(body, report, progress)
    trial = _front_matter(Flow(typesetter, foot), report, entries)
    for entry in entries:
        entry.sheet += len(trial)
    sheets = _front_matter(Flow(typesetter, foot), report, entries) + body.sheets
    for number, sheet in enumerate(sheets, 1):
        _furnish(sheet, report, blocks.page_label(number, len(sheets)), typesetter, foot)
    return sheets, entries


def _chapters(flow: Flow, report: blocks.Report, progress: Callable[[float], None]) -> list[Entry]:
    entries: list[Entry] = []
    tables, figures, done, steps = count(1), count(1), count(1), report.steps()

    def step() -> None:
        if (at := next(done)) % 50 == 1:
            progress(at / steps)

    for number, chapter in enumerate(report.chapters, 1):
        entries.append(Entry(str(number), chapter.title, True))
        _open_chapter(flow, chapter.title, chapter.is_landscape, entries[-1])
        headings = count(1)
        for block, following in zip(chapter.blocks, [*chapter.blocks[1:], None], strict=False):
            match block:
                case blocks.Heading():
                    entries.append(Entry(f"{number}.{next(headings)}", block.text, False))
                    flow.lead(entries[-1].number, block.text, _HEADING, 12, 6, entries[-1])
                case blocks.Paragraph():
                    _paragraph(flow, block, following)
                case blocks.Table():
                    TableSetter(flow, block, blocks.table_label(next(tables)) if block.caption else "").set(step)
                case blocks.Figure():
                    _figure(flow, block, blocks.figure_label(next(figures)))
            step()
        if flow.waiting:
            flow.need(0)
    return entries


def _open_chapter(flow: Flow, title: str, is_landscape: bool, entry: Entry | None = None) -> None:
    flow.start(f"{entry.number}  {title}" if entry else title, is_landscape)
    flow.lead(entry.number if entry else "", title, _CHAPTER, 0, 4, entry)
    flow.need(0)
    flow.add(Box(SIDE, flow.y, flow.width, 1.2, ACCENT))
    flow.y += 14
    flow.begin_body()


def _paragraph(flow: Flow, paragraph: blocks.Paragraph, following: blocks.Block | None) -> None:
    style = {"note": NOTE, "caution": _CAUTION}.get(paragraph.style, _BODY)
    indent = {"bullet": 20, "caution": 13}.get(paragraph.style, 0)
    fill = CAUTION_FILL if paragraph.style == "caution" else ""
    lines = flow.type.lines(paragraph.text, style, flow.width - indent - 10 * bool(fill))
    if (
        0 < flow.waiting < 100
        and len(lines) <= 3
        and not indent
        and isinstance(following, blocks.Table | blocks.Figure)
    ):
        # A heading and its few words of introduction go with what they introduce.
        flow.lead("", paragraph.text, style, 0, 8)
        return
    flow.need((len(lines) if len(lines) <= 3 else 2) * style.leading + 14 * bool(fill))
    if paragraph.style == "bullet":
        flow.add(Words(SIDE + 6, flow.y, indent, ("•",), style))
    flow.pour(lines, style, indent, fill)
    is_in_list = isinstance(following, blocks.Paragraph) and following.style == paragraph.style == "bullet"
    flow.y += 3 if is_in_list else 8


def _figure(flow: Flow, figure: blocks.Figure, label: str) -> None:
    caption = flow.type.lines(f"{label}   {figure.caption}", CAPTION, flow.width)
    below = 10 + min(6, len(caption)) * CAPTION.leading
    width, height = max(figure.width, 1), max(figure.height, 1)
    scale = min(1, flow.width / width, max(100, flow.height - flow.waiting - below) / height)
    squeezed = (flow.left - below) / height
    if squeezed >= scale * (0.5 if flow.is_fresh else 0.9):
        scale = min(scale, squeezed)
    elif flow.is_fresh:
        flow.turn()
    flow.need(height * scale + below)
    flow.add(Drawing(SIDE + (flow.width - width * scale) / 2, flow.y + 2, scale, figure))
    flow.y += height * scale + 9
    flow.pour(caption, CAPTION, align="centre")
    flow.y += 14


def _front_matter(flow: Flow, report: blocks.Report, entries: list[Entry]) -> list[Sheet]:
    _cover(flow, report)
    if entries:
        _open_chapter(flow, tr("Contents"), False)
    for entry in entries:
        style = Style(13, True, ACCENT) if entry.is_chapter else Style(12)
        number_x, indent = (0, 28) if entry.is_chapter else (28, 72)
        lines = flow.type.lines(entry.title, style, flow.width - indent - 50)
        flow.gap(6 if entry.is_chapter else 0)
        flow.need(min(len(lines), 5) * style.leading + 20 * entry.is_chapter)
        flow.add(Words(SIDE + number_x, flow.y, indent, (entry.number,), style))
        flow.pour(lines, style, indent)
        y, page = flow.y - style.leading, str(entry.sheet + 1)
        flow.sheets[-1].links.append((flow.y - len(lines) * style.leading, flow.y, entry))
        start = indent + flow.type.width(lines[-1], style.size, style.is_bold) + 6
        end = flow.width - flow.type.width(page, style.size, style.is_bold) - 6
        flow.add(Box(SIDE + start, y + style.leading / 2 + 0.33 * style.size, end - start, 0.4, RULE))
        flow.add(Words(SIDE, y, flow.width, (page,), style, "right"))
        flow.y += 2 * entry.is_chapter
    return flow.sheets


def _cover(flow: Flow, report: blocks.Report) -> None:
    flow.start("", False)
    flow.add(Box(SIDE, flow.y, flow.width, 10, ACCENT))
    flow.y += 190
    flow.pour(flow.type.lines(report.title, _TITLE, flow.width), _TITLE)
    flow.add(Box(SIDE, flow.y + 14, flow.width, 1.5, ACCENT))
    flow.y += 48
    name_style, indent = Style(13, colour=MUTED, spacing=1.45), 190
    for name, value in report.facts:
        names = flow.type.lines(name, name_style, indent - 14)
        values = flow.type.lines(value, _BODY, flow.width - indent)
        flow.need(len(names) * _BODY.leading)
        flow.add(Words(SIDE, flow.y, indent, names, name_style))
        flow.pour(values + ("",) * (len(names) - len(values)), _BODY, indent)
        flow.add(Box(SIDE, flow.y + 6, flow.width, 0.5, RULE))
        flow.y += 13
    if report.notice:
        flow.y += 30
        style = Style(14, True, CAUTION_INK)
        flow.pour(flow.type.lines(report.notice, style, flow.width - 24), style, 13, CAUTION_FILL)


def _furnish(sheet: Sheet, report: blocks.Report, page: str, typesetter: Typesetter, foot: float) -> None:
    width, y = sheet.size[0] - 2 * SIDE, sheet.size[1] - foot + 16
    if sheet.chapter:
        chapter = typesetter.one_line(sheet.chapter, _MARGINAL, width * 0.4)
        sheet.marks += [
            Words(SIDE, 38, width, (typesetter.one_line(report.title, _MARGINAL, width * 0.57),), _MARGINAL),
            Words(SIDE, 38, width, (chapter,), _MARGINAL, "right"),
            Box(SIDE, 55, width, 0.5, RULE),
        ]
    footer = typesetter.lines(report.footer, _MARGINAL, width - _PAGE_NUMBER_WIDTH)
    sheet.marks += [
        Box(SIDE, y - 5, width, 0.5, RULE),
        Words(SIDE, y, width, footer, _MARGINAL),
        Words(SIDE, y, width, (page,), _MARGINAL, "right"),
        Words(
            SIDE, y + len(footer) * _MARGINAL.leading, width, typesetter.lines(report.notice, _NOTICE, width), _NOTICE
        ),
    ]
