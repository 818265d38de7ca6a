"""Makes sure that an SVG drawing needs nothing outside itself, before Qt sees it."""

import base64
import binascii
import re

from lxml import etree

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, tr

_EMBEDDED = re.compile(r"data:image/\w+;base64,([\w+/=\s]+)", re.ASCII)
_PIXELS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"BM")


def self_contained(content: bytes) -> bytes:
    """Without the DTD and processing instructions, through which a style sheet could be fetched."""
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, remove_pis=True, remove_comments=True)  # type: ignore[arg-type]
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError:
        root = None
    if root is None or str(root.tag).rpartition("}")[2] != "svg":
        raise InputError(tr("it is not an SVG drawing that can be read. Save it again as PDF or PNG."))
    for element in root.iter("*"):
        tag = str(element.tag).rpartition("}")[2]
        for name, value in element.attrib.items():
            if str(name).rpartition("}")[2] == "href" and tag != "a" and not _is_inside(tag, str(value)):
                message = tr(
                    "it needs “{link}”, which is not a picture inside it. Embed its pictures, or save it as PDF.",
                    link=excerpt(str(value)),
                )
                raise InputError(message)
    return etree.tostring(root)


def _is_inside(tag: str, link: str) -> bool:
    if tag.lower() not in ("image", "feimage"):
        return link.startswith("#")
    embedded = _EMBEDDED.fullmatch(link)
    try:  # Whatever type it claims, it must not be another SVG, which could have links of its own.
        return embedded is not None and base64.b64decode(embedded[1]).startswith(_PIXELS)
    except binascii.Error:
        return False
