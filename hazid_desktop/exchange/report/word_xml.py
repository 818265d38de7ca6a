"""WordprocessingML as text, which is far quicker to build for thousands of rows than as objects."""

from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from hazid_desktop.exchange.report.blocks import printable

TWIPS_PER_PIXEL = 15
TAB = "<w:r><w:tab/></w:r>"
_TEXT = '<w:t xml:space="preserve">'


def elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>"))


def run(text: str, look: str = "") -> str:
    if not text:
        return ""
    text = escape(printable(text)).replace("\n", f"</w:t><w:br/>{_TEXT}").replace("\t", f"</w:t><w:tab/>{_TEXT}")
    return f"<w:r>{look and f'<w:rPr>{look}</w:rPr>'}{_TEXT}{text}</w:t></w:r>"


def paragraph(style_id: str, content: str = "", layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{layout}</w:pPr>{content}</w:p>'


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: object) -> str:
    return field_start(instruction) + run(str(shown)) + FIELD_END


def with_fields(label: str, **fields: str) -> str:
    """Runs for a label in which each field's name stands between bars, such as "Page |page|"."""
    return "".join(fields[part] if at % 2 else run(part) for at, part in enumerate(label.split("|")))


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour[1:]}"/>'


def ink(colour: str) -> str:
    return f'<w:color w:val="{colour[1:]}"/>'


def border(side: str, colour: str, eighths: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour[1:]}"/>'
