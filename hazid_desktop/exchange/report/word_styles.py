"""The Word report's styles and numbering. A template's own styles win, and those that it lacks are added."""

from typing import Any
from xml.sax.saxutils import escape

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart

from hazid_desktop.exchange.report.blocks import ACCENT, CAUTION_FILL, CAUTION_INK, HEADER_FILL, MUTED, RULE
from hazid_desktop.exchange.report.word_xml import border, elements, ink, shading

TABLE = "HAZID Table"
CELLS = ("HAZID Table Text", "HAZID Table Text Small", "HAZID Table Text Smallest")
_KEEP = "<w:keepNext/><w:keepLines/>"


def _spacing(before: int, after: int, line: int = 240) -> str:
    # A Japanese template's line grid would otherwise double the height of small type.
    return (
        f'<w:snapToGrid w:val="0"/><w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="auto"/>'
    )


def _type(points: float, colour: str = "", is_bold: bool = False) -> str:
    return f'{"<w:b/>" * is_bold}{colour and ink(colour)}<w:sz w:val="{round(2 * points)}"/>'


def _paragraph_styles(room: int) -> dict[str, tuple[str, str]]:
    """Each one's layout and type, by the name that Word stores in every language."""
    flush = '<w:ind w:left="0" w:firstLine="0"/><w:jc w:val="left"/>'
    underlined = f"<w:pBdr>{border('bottom', ACCENT, 8, 4)}</w:pBdr>"
    marked = f"<w:pBdr>{border('left', CAUTION_INK, 18, 6)}</w:pBdr>{shading(CAUTION_FILL)}"

    def tabs(first: int) -> str:
        return (
            f'<w:tabs><w:tab w:val="left" w:pos="{first}"/>'
            f'<w:tab w:val="right" w:leader="dot" w:pos="{room}"/></w:tabs>'
        )

    return {
        "Title": (underlined + _spacing(2600, 480), _type(26, ACCENT, True)),
        "heading 1": (f'{_KEEP}{underlined}{_spacing(0, 200)}<w:outlineLvl w:val="0"/>', _type(16, ACCENT, True)),
        "heading 2": (f'{_KEEP}{_spacing(260, 100)}<w:outlineLvl w:val="1"/>', _type(11.5, ACCENT, True)),
        "caption": ("<w:keepLines/>" + _spacing(140, 90), _type(9, ACCENT, True)),
        "Body Text": (_spacing(0, 120, 276), ""),
        "List Bullet": (_spacing(0, 70, 276), ""),
        "TOC Heading": (_KEEP + underlined + _spacing(0, 200), _type(16, ACCENT, True)),
        "toc 1": (tabs(420) + _spacing(120, 30), _type(10, ACCENT, True)),
        "toc 2": (tabs(1080) + _spacing(0, 30) + '<w:ind w:left="420"/>', _type(9)),
        "header": (f"<w:pBdr>{border('bottom', RULE, 4, 4)}</w:pBdr>" + _spacing(0, 0), _type(7.5, MUTED)),
        "footer": (_spacing(0, 0), _type(7.5, MUTED)),
        "HAZID Notice": (_spacing(0, 0) + flush, _type(7.5, CAUTION_INK, True)),
        "HAZID Note": (_spacing(80, 160), _type(8.5, MUTED)),
        "HAZID Caution": (marked + _spacing(120, 160, 276) + '<w:ind w:left="170"/>', _type(9, CAUTION_INK)),
        "HAZID Cover Fact": (_spacing(90, 90) + flush, ""),
        "HAZID Figure": (f'<w:keepNext/>{_spacing(60, 0)}<w:jc w:val="center"/>', ""),
        "HAZID Gap": (
            '<w:snapToGrid w:val="0"/><w:spacing w:before="0" w:after="0" w:line="160" w:lineRule="exact"/>',
            "",
        ),
        **{name: (_spacing(0, 0) + flush, _type(size)) for name, size in zip(CELLS, (8.5, 7.5, 7), strict=True)},
    }


def _table_style() -> str:
    borders = "".join(border(side, RULE) for side in ("top", "left", "bottom", "right", "insideH", "insideV"))
    margins = "".join(
        f'<w:{side} w:w="{twips}" w:type="dxa"/>'
        for side, twips in (("top", 50), ("left", 60), ("bottom", 50), ("right", 60))
    )
    return (
        f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f'<w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr><w:tcPr>{shading(HEADER_FILL)}</w:tcPr></w:tblStylePr>'
    )


def provide_styles(document: Any, room: int) -> dict[str, str]:
    """Returns the id of each style by its name. Japanese Word gives styles ids such as "1" and "a3"."""
    root = document.styles.element
    styles = root.findall(qn("w:style"))
    present = {(style.name_val or "").lower(): style for style in styles if style.styleId}
    taken = {style.styleId.lower() for style in styles if style.styleId}
    normal = present.get("normal")
    based_on = f'<w:basedOn w:val="{_quoted(normal.styleId)}"/>' if normal is not None else ""
    wanted = {
        name: ("paragraph", f"{based_on}<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr>")
        for name, (layout, look) in _paragraph_styles(room).items()
    } | {TABLE: ("table", _table_style())}
    for name, (kind, definition) in wanted.items():
        if name.lower() not in present:
            style_id = "".join(word[0].upper() + word[1:] for word in name.split())
            while style_id.lower() in taken:
                style_id += "0"
            custom = ' w:customStyle="1"' * name.startswith("HAZID")
            [present[name.lower()]] = elements(
                f'<w:style w:type="{kind}"{custom} w:styleId="{style_id}">'
                f'<w:name w:val="{name}"/>{definition}</w:style>'
            )
            root.append(present[name.lower()])
    headings = [("decimal", "%1", 560, 560), ("decimal", "%1.%2", 680, 680)]
    _number(document, [present["heading 1"], present["heading 2"]], headings)
    _number(document, [present["list bullet"]], [("bullet", "•", 320, 220)])
    return {name: _quoted(present[name.lower()].styleId) for name in wanted}


def _quoted(text: str) -> str:
    return escape(text, {'"': "&quot;"})


def _number(document: Any, styles: list[Any], levels: list[tuple[str, str, int, int]]) -> None:
    """Unless the template numbers them in its own way."""
    if styles[0].xpath("w:pPr/w:numPr/w:numId[@w:val != '0']"):
        return
    # The template's front matter, and its styles that take after these, would otherwise use up numbers.
    ids = {style.styleId for style in styles}
    heirs = [style for style in document.styles.element.style_lst if style.basedOn_val in ids and style not in styles]
    for other in heirs + [each for each in document.element.body.iter(qn("w:p")) if each.style in ids]:
        if not other.xpath("w:pPr/w:numPr"):
            other.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0
    numbering = _numbering(document)
    abstract_id = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    definitions = "".join(
        f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
        f'<w:pStyle w:val="{_quoted(style.styleId)}"/><w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{left}" w:hanging="{hanging}"/></w:pPr></w:lvl>'
        for at, (style, (kind, text, left, hanging)) in enumerate(zip(styles, levels, strict=True))
    )
    [abstract] = elements(
        f'<w:abstractNum w:abstractNumId="{abstract_id}"><w:multiLevelType w:val="multilevel"/>{definitions}'
        "</w:abstractNum>"
    )
    numbering.insert_element_before(abstract, "w:num", "w:numIdMacAtCleanup")
    number_id = numbering.add_num(abstract_id).numId
    for at, style in enumerate(styles):
        reference = style.get_or_add_pPr().get_or_add_numPr()
        reference.get_or_add_ilvl().val = at
        reference.get_or_add_numId().val = number_id


def _numbering(document: Any) -> Any:
    try:
        return document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
    except KeyError:
        root = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, root, document.part.package)
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        return root
