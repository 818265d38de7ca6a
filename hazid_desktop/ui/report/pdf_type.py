"""The PDF report's type: its fonts, how its lines break, and how its glyphs read back as text."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QRawFont, QTextLayout, QTextOption

from hazid_desktop.exchange.report.blocks import BULLET, INK, printable
from hazid_desktop.study.language import tr

_LATIN = ("Arial", "Liberation Sans", "Nimbus Sans", "Helvetica", "Noto Sans", "DejaVu Sans")
# Named, because a system that is not set to Japanese falls back on Chinese forms of the same characters.
_JAPANESE = ("Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "Noto Sans JP", "IPAexGothic", "MS Gothic")
_TARGETS = re.compile(rb"\[[^\]]*\]")
_CODE = re.compile(rb"<([0-9A-Fa-f]{4})>")


@dataclass(frozen=True)
class Style:
    size: int
    """In pixels at 96 to the inch."""
    is_bold: bool = False
    colour: str = INK
    spacing: float = 1.35

    @property
    def leading(self) -> float:
        return self.size * self.spacing


class Typesetter:
    def __init__(self) -> None:
        installed = {family.split(" [")[0] for family in QFontDatabase.families()}
        self._families = [
            family for choices in (_LATIN, _JAPANESE) for family in [each for each in choices if each in installed][:1]
        ]
        self._option = QTextOption()
        self._option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._option.setUseDesignMetrics(True)
        self.font = lru_cache(None)(self._font)
        self.width = lru_cache(20_000)(self._width)
        self._metrics = lru_cache(None)(lambda size, is_bold: QFontMetricsF(self.font(size, is_bold)))
        self._wrapped = lru_cache(20_000)(self._wrap)

    def lines(self, text: str, style: Style, width: float) -> tuple[str, ...]:
        return self._wrapped(text, style.size, style.is_bold, width)

    def one_line(self, text: str, style: Style, width: float) -> str:
        """Cut short with an ellipsis, for words that stand in full elsewhere."""
        text = " ".join(printable(text).split())
        if self.width(text, style.size, style.is_bold) <= width:
            return text
        return self.lines(text, style, width - style.size)[0] + "…"

    def missing_warnings(self, characters: set[str]) -> list[str]:
        missing = [each for each in sorted(characters) if unicodedata.category(each)[0] in "LNPS" and self._lacks(each)]
        if not missing:
            return []
        return [
            tr(
                "No font on this computer has some of the report's characters, so they are printed as boxes: "
                "{characters}. Install a font that has them, such as Noto Sans JP for Japanese, and write it again.",
                characters=", ".join(f"{each} (U+{ord(each):04X})" for each in missing[:8]) + "…" * (len(missing) > 8),
            )
        ]

    def character_map_mend(self, characters: set[str]) -> Callable[[bytes], bytes]:
        """Where characters share a glyph, Qt names the first in Unicode, so 火 reads back as the radical ⽕.

        A search would miss it.
        """
        meant: dict[int, int] = {}
        for family in self._families:
            font = QRawFont.fromFont(QFont(family))
            codes = [code for code in range(1, 0xFFFE) if not 0xD800 <= code < 0xE000]
            sharing: dict[int, list[int]] = {}
            for code, glyph in zip(codes, font.glyphIndexesForString("".join(map(chr, codes))), strict=False):
                if glyph:
                    sharing.setdefault(glyph, []).append(code)
            for first, *others in sharing.values():
                if others and (chr(first) not in characters or first < 0x20):
                    # The words in figures are not among `characters`.
                    likely = [code for code in others if chr(code) in characters and code >= 0x20]
                    likely += [code for code in others if 0x2E80 <= first < 0x2FE0 and 0x4E00 <= code < 0xA000]
                    if likely and not 0x20 <= first < 0x7F:
                        meant[first] = likely[0]

        def mend(targets: re.Match[bytes]) -> bytes:
            return _CODE.sub(lambda code: b"<%04X>" % meant.get(int(code[1], 16), int(code[1], 16)), targets[0])

        return partial(_TARGETS.sub, mend)

    def _font(self, size: int, is_bold: bool) -> QFont:
        font = QFont()
        if self._families:
            font.setFamilies(self._families)
        font.setPixelSize(size)
        font.setBold(is_bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        # Glyphs that stand for no single character cannot be searched for.
        for feature in ("liga", "clig", "locl"):
            font.setFeature(QFont.Tag.fromString(feature), 0)  # type: ignore[arg-type, unused-ignore]
        return font

    def _width(self, text: str, size: int, is_bold: bool) -> float:
        return self._metrics(size, is_bold).horizontalAdvance(text, self._option)

    def _wrap(self, text: str, size: int, is_bold: bool, width: float) -> tuple[str, ...]:
        lines: list[str] = []
        for paragraph in printable(text).replace("\t", "  ").rstrip().split("\n"):
            if len(paragraph) * size * 1.1 <= width:
                lines.append(paragraph)
                continue
            layout = QTextLayout(paragraph, self.font(size, is_bold))
            layout.setTextOption(self._option)
            layout.beginLayout()
            units, start = paragraph.encode("utf-16-le"), 0  # Qt counts in UTF-16.
            while start < len(units) and (line := layout.createLine()).isValid():
                indent = "  " if start and paragraph.startswith(BULLET) else ""
                line.setLineWidth(width - self.width(indent, size, is_bold))
                end = start + 2 * line.textLength()
                lines.append(indent + units[start:end].decode("utf-16-le").rstrip(" "))
                start = end
            layout.endLayout()
        return tuple(lines)

    def _lacks(self, character: str) -> bool:
        layout = QTextLayout(character, self.font(12, False))
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        return any(0 in run.glyphIndexes() for run in layout.glyphRuns())
