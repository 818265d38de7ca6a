"""Writes a report as a Word document, on a company's template if there is one."""

import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from io import BytesIO
from itertools import count
from pathlib import Path
from typing import Any

from docx.oxml.ns import nsdecls
from docx.oxml.shape import CT_Inline
from docx.shared import Twips
from lxml import etree

from hazid_desktop import __version__
from hazid_desktop.exchange.report import blocks
from hazid_desktop.exchange.report import word_xml as xml
from hazid_desktop.exchange.report.blocks import Figure, Report, printable
from hazid_desktop.exchange.report.word_pages import Pages
from hazid_desktop.exchange.report.word_styles import provide_styles
from hazid_desktop.exchange.report.word_tables import WordTable, facts_table
from hazid_desktop.exchange.report.word_template import opened
from hazid_desktop.study.language import tr
from hazid_desktop.study.translations import language

_PARAGRAPHS = {"body": "Body Text", "note": "HAZID Note", "caution": "HAZID Caution", "bullet": "List Bullet"}
_NEW_PAGE = "<w:pageBreakBefore/>"
_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr>'
_PLACE = "the report goes here"
_FIRST_ID = 700_000_000  # Clear of a template's bookmarks and pictures.
_TITLE_AND_CAPTION = 1500
_LONGEST_PROPERTY = 255


def write_word(
    report: Report,
    path: Path,
    template: Path | None,
    as_png: Callable[[Figure], bytes],
    progress: Callable[[float], None] = lambda _share: None,
) -> list[str]:
    """Returns warnings. `progress` may raise to cancel."""
    with opened(template) as document:
        pages = Pages(document)
        styles = provide_styles(document, pages.room(False)[0])
        pages.furnish(report, styles, template is not None)
        _describe(document.core_properties, report)
    body = [part.encode() for part in _Body(report, document, pages, styles, as_png, progress).parts()]
    _save(document, body, path)
    return blocks.unprintable_warnings(report)


class _Body:
    def __init__(
        self,
        report: Report,
        document: Any,
        pages: Pages,
        styles: dict[str, str],
        as_png: Callable[[Figure], bytes],
        progress: Callable[[float], None],
    ) -> None:
        self._report, self._document, self._pages, self._styles = report, document, pages, styles
        self._as_png, self._progress = as_png, progress
        self._tables, self._figures, self._bookmarks = count(1), count(1), count(_FIRST_ID)
        self._done, self._steps = count(1), report.steps()

    def parts(self) -> Iterator[str]:
        report, pages = self._report, self._pages
        if closing := pages.front_matter():
            yield self._paragraph("HAZID Gap", "", closing)
        yield self._paragraph("Title", xml.run(report.title))
        yield facts_table(report.facts, self._styles["HAZID Cover Fact"], pages.room(False)[0])
        yield self._paragraph("Body Text", "")
        if report.notice:
            yield self._paragraph("HAZID Caution", xml.run(report.notice, "<w:b/>"))
        yield from self._contents()
        is_landscape = False
        for chapter in report.chapters:
            if turns := chapter.is_landscape != is_landscape:
                yield self._paragraph("HAZID Gap", "", pages.section(is_landscape))
            is_landscape = chapter.is_landscape
            yield self._heading("heading 1", chapter.title, "" if turns else _NEW_PAGE)
            yield from self._blocks(chapter)
        yield pages.section(is_landscape)

    def _paragraph(self, style: str, content: str, layout: str = "") -> str:
        return xml.paragraph(self._styles[style], content, layout)

    def _step(self) -> None:
        if (done := next(self._done)) % 200 == 1:
            self._progress(min(1, done / self._steps))

    def _contents(self) -> Iterator[str]:
        """Its page numbers are left for Word to fill in, since a guess could be printed as fact."""
        entries = []
        for number, chapter in enumerate(self._report.chapters, 1):
            entries.append(("toc 1", str(number), chapter.title))
            headings = (block for block in chapter.blocks if isinstance(block, blocks.Heading))
            entries += [("toc 2", f"{number}.{at}", heading.text) for at, heading in enumerate(headings, 1)]
        if not entries:
            return
        yield '<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/>'
        yield "</w:docPartObj></w:sdtPr><w:sdtContent>"
        yield self._paragraph("TOC Heading", xml.run(tr("Contents")), _NEW_PAGE + _UNNUMBERED)
        for at, (style, label, title) in enumerate(entries):
            anchor = f"_Toc{_FIRST_ID + at}"
            line = xml.run(label) + xml.TAB + xml.run(title) + xml.TAB + xml.field(f"PAGEREF {anchor} \\h", "–")
            start = "" if at else xml.field_start('TOC \\o "1-2" \\h \\z')
            yield self._paragraph(style, f'{start}<w:hyperlink w:anchor="{anchor}">{line}</w:hyperlink>')
        yield self._paragraph("HAZID Gap", xml.FIELD_END) + "</w:sdtContent></w:sdt>"

    def _heading(self, style: str, text: str, layout: str = "") -> str:
        mark = next(self._bookmarks)
        content = f'<w:bookmarkStart w:id="{mark}" w:name="_Toc{mark}"/>{xml.run(text)}<w:bookmarkEnd w:id="{mark}"/>'
        return self._paragraph(style, content, layout)

    def _blocks(self, chapter: blocks.Chapter) -> Iterator[str]:
        width, height = self._pages.room(chapter.is_landscape)
        for block, following in zip(chapter.blocks, [*chapter.blocks[1:], None], strict=False):
            match block:
                case blocks.Heading():
                    yield self._heading("heading 2", block.text)
                case blocks.Paragraph():
                    introduces = block.style == "body" and len(block.text) < 300 and isinstance(following, blocks.Table)
                    yield self._paragraph(_PARAGRAPHS[block.style], xml.run(block.text), "<w:keepNext/>" * introduces)
                case blocks.Table():
                    yield from self._table(block, width)
                case Figure():
                    yield self._figure(block, width, height - _TITLE_AND_CAPTION)
            self._step()

    def _caption(self, label: Callable[[object], str], series: str, number: int, text: str, layout: str = "") -> str:
        numbered = xml.with_fields(label("|number|"), number=xml.field(f"SEQ {series} \\* ARABIC", number))
        return self._paragraph("caption", numbered + xml.run(f"\N{EN SPACE} {text}"), layout)

    def _table(self, table: blocks.Table, room: int) -> Iterator[str]:
        if table.caption:
            yield self._caption(blocks.table_label, "Table", next(self._tables), table.caption, "<w:keepNext/>")
        writer = WordTable(table, self._styles, room)
        yield writer.opening()
        for row in writer.rows():
            yield row
            self._step()
        yield "</w:tbl>" + self._paragraph("HAZID Note" if table.note else "HAZID Gap", xml.run(table.note))

    def _figure(self, figure: Figure, room_across: int, room_down: int) -> str:
        self._progress(min(1, next(self._done) / self._steps))
        number = next(self._figures)
        width, height = max(figure.width, 1), max(figure.height, 1)
        scale = min(xml.TWIPS_PER_PIXEL, room_across / width, room_down / height)
        relation, _image = self._document.part.get_or_add_image(BytesIO(self._as_png(figure)))
        picture: Any = CT_Inline.new_pic_inline(
            _FIRST_ID + number, relation, f"{number}.png", Twips(round(width * scale)), Twips(round(height * scale))
        )
        picture.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        picture.docPr.set("descr", printable(figure.caption))
        drawing = f"<w:r><w:drawing>{etree.tostring(picture, encoding='unicode')}</w:drawing></w:r>"
        return self._paragraph("HAZID Figure", drawing) + self._caption(
            blocks.figure_label, "Figure", number, figure.caption, '<w:jc w:val="center"/>'
        )


def _describe(properties: Any, report: Report) -> None:
    properties.title = printable(report.title)[:_LONGEST_PROPERTY]
    properties.subject = printable(report.footer)[:_LONGEST_PROPERTY]
    properties.content_status = printable(report.notice)[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = f"HAZID Desktop {__version__}"
    properties.comments = ""
    properties.language = str(language())
    properties.created = properties.modified = datetime.now(UTC)
    properties.revision = 1


def _save(document: Any, body: Iterable[bytes], path: Path) -> None:
    """The body goes straight into the file: as a tree, a long worksheet would take ten times the memory."""
    frame = document.element.body
    frame.replace(frame.sectPr, etree.Comment(_PLACE))
    saved = BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            if name != document.part.partname.membername:
                target.writestr(name, source.read(name))
                continue
            before, _, after = source.read(name).rpartition(f"<!--{_PLACE}-->".encode())
            if "w" not in frame.nsmap:
                before = re.sub(rb"<(\w+:)?body\b", rb"\g<0> " + nsdecls("w").encode(), before, count=1)
            with target.open(name, "w") as member:
                member.writelines((before, *body, after))
