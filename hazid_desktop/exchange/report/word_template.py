"""The document that a Word report starts from: a company's template, or a blank A4 page."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.oxml.exceptions import XmlchemyError
from docx.oxml.ns import qn
from docx.shared import Mm
from lxml import etree

from hazid_desktop.exchange.report.blocks import INK
from hazid_desktop.exchange.report.word_xml import elements, ink
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr

_JAPANESE_FONT = "Yu Gothic"
_MOST_BYTES = 300e6
_PAGE = {
    "page_width": 210,
    "page_height": 297,
    "left_margin": 17,
    "right_margin": 17,
    "top_margin": 20,
    "bottom_margin": 20,
    "header_distance": 10,
    "footer_distance": 9,
}
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, etree.LxmlError, OpcError, XmlchemyError),
    *(KeyError, ValueError, AttributeError, TypeError),
)
_AFTER_UPDATE_FIELDS = (
    *("w:hdrShapeDefaults", "w:footnotePr", "w:endnotePr", "w:compat", "w:docVars", "w:rsids", "m:mathPr"),
    *("w:attachedSchema", "w:themeFontLang", "w:clrSchemeMapping", "w:shapeDefaults", "w:decimalSymbol"),
    "w:listSeparator",
)


@contextmanager
def opened(template: Path | None) -> Iterator[Any]:
    """Some damage shows only when a part is used, so whatever reads the template belongs inside."""
    if template is None:
        yield _prepared(_blank())
        return
    try:
        yield _prepared(docx.Document(_as_document(template)))
    except OSError as error:
        raise InputError(
            tr(
                "The template {name} cannot be opened ({reason}). Choose it again, or write the report without one.",
                name=template,
                reason=error.strerror or error,
            )
        ) from error
    except _DAMAGE as error:
        raise InputError(
            tr(
                "{name} cannot be read as a Word template. Open it in Word, and save it as a Word Document (.docx) "
                "or a Word Template (.dotx), with no password.",
                name=template.name,
            )
        ) from error


def _as_document(template: Path) -> BytesIO:
    """A .dotx differs from a .docx only in the type that it declares."""
    copy = BytesIO()
    with zipfile.ZipFile(template) as source, zipfile.ZipFile(copy, "w") as target:
        if sum(member.file_size for member in source.infolist()) > _MOST_BYTES:
            raise InputError(
                tr("The template {name} is too large. Remove or compress its pictures.", name=template.name)
            )
        for name in dict.fromkeys(source.namelist()):
            content = source.read(name)
            if name == "[Content_Types].xml":
                content = content.replace(b"wordprocessingml.template.main", b"wordprocessingml.document.main")
            target.writestr(name, content)
    return copy


def _blank() -> Any:
    document: Any = docx.Document()
    styles = document.styles.element
    for child in styles.xpath("w:docDefaults | w:style[not(@w:default)]"):
        styles.remove(child)
    # This is the language of Latin text only. Marked as Japanese, its words would break anywhere.
    styles[:0] = elements(
        '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
        f'{ink(INK)}<w:sz w:val="20"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults>'
    )
    del document.part.numbering_part.element[:]
    for owner in (document.part, document.part.package):
        for key, relation in list(owner.rels.items()):
            if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL or relation.reltype.endswith("stylesWithEffects"):
                del owner.rels[key]
    for mode in document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    for name, millimetres in _PAGE.items():
        setattr(document.sections[0], name, Mm(millimetres))
    return document


def _prepared(document: Any) -> Any:
    document.element.body.get_or_add_sectPr()
    section = document.sections[-1]
    for name, millimetres in _PAGE.items():
        if getattr(section, name) is None:
            setattr(section, name, Mm(millimetres))
    if section.gutter is None:
        section.gutter = 0
    _allow_japanese(document)
    settings = document.settings.element
    for old in settings.findall(qn("w:updateFields")):
        settings.remove(old)
    # Only Word knows on which page it will set a heading.
    settings.insert_element_before(*elements('<w:updateFields w:val="true"/>'), *_AFTER_UPDATE_FIELDS)
    return document


def _allow_japanese(document: Any) -> None:
    """Without a language, Word may choose Chinese forms and ignores the rules for breaking Japanese lines."""
    look = document.styles.element
    for tag in ("w:docDefaults", "w:rPrDefault", "w:rPr"):
        if look.find(qn(tag)) is None:
            look.insert(0, *elements(f"<{tag}/>"))
        look = look.find(qn(tag))
    fonts = look.get_or_add_rFonts()
    if not fonts.get(qn("w:eastAsia")) and not fonts.get(qn("w:eastAsiaTheme")):
        fonts.set(qn("w:eastAsia"), _JAPANESE_FONT)
    if look.find(qn("w:lang")) is None:
        look.extend(elements("<w:lang/>"))
    for spoken in (look.find(qn("w:lang")), *document.settings.element.findall(qn("w:themeFontLang"))):
        if not spoken.get(qn("w:eastAsia"), "").startswith(("ja", "zh", "ko")):
            spoken.set(qn("w:eastAsia"), "ja-JP")
