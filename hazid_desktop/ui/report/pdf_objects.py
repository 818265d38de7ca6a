"""The objects of a PDF file that Qt has just written, so that what Qt cannot do may be added (ISO 32000-1, 7.5)."""

import re
import zlib
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import BinaryIO

_ENDING = re.compile(rb"trailer\s*<<\s*/Size \d+(.*)>>\s*startxref\s*(\d+)\s*%%EOF\s*$", re.DOTALL)
_RUN = re.compile(rb"(/F(\d+) ([\d.]+) Tf [^\n]*\n\S+ \S+ Td )<(\w{4})> Tj\n((?:\S+ -?0 Td <\w{4}> Tj\n)+)(?=ET|/Span)")
_WIDTHS = re.compile(rb"(\d+)\s*\[([^\]]*)\]|(\d+)\s+(\d+)\s+([\d.]+)")


class PdfObjects:
    def __init__(self, pdf: bytes) -> None:
        ending = _ENDING.search(pdf, max(0, len(pdf) - 1000))
        if ending is None:
            raise RuntimeError("Qt did not finish the PDF file")
        self._trailer, index_at = ending[1], int(ending[2])
        index = re.findall(rb"(\d{10}) \d{5} ([nf])", pdf[index_at:])
        starts = sorted((int(start), number) for number, (start, use) in enumerate(index) if use == b"n" and int(start))
        self._opening = pdf[: starts[0][0]]
        self.bodies = {
            number: pdf[start:end].partition(b"obj")[2].rpartition(b"endobj")[0].strip()
            for (start, number), (end, _) in pairwise([*starts, (index_at, 0)])
        }
        self.catalogue = _referred(self._trailer, b"Root")
        tree = self.bodies[_referred(self.bodies[self.catalogue], b"Pages")]
        self.pages = [int(number) for number in re.findall(rb"(\d+) 0 R", tree.partition(b"/Kids")[2])]

    def write(self, file: BinaryIO) -> None:
        file.write(self._opening)
        index, size = [], max(self.bodies) + 1
        for number in range(1, size):
            index.append(b"%010d 00000 n \n" % file.tell())
            file.write(b"%d 0 obj\n%b\nendobj\n" % (number, self.bodies.get(number, b"null")))
        index_at = file.tell()
        file.write(b"xref\n0 %d\n0000000000 65535 f \n%b" % (size, b"".join(index)))
        file.write(b"trailer\n<< /Size %d%b>>\nstartxref\n%d\n%%%%EOF\n" % (size, self._trailer, index_at))

    def change_character_maps(self, change: Callable[[bytes], bytes]) -> None:
        """The change must keep their length."""
        for body in list(self.bodies.values()):
            if body.startswith(b"<< /Type /Font") and b"/ToUnicode" in body:
                number = _referred(body, b"ToUnicode")
                self.bodies[number] = change(self.bodies[number])

    def join_glyphs(self, progress: Callable[[float], None]) -> None:
        """Qt shows glyphs one by one. Edge and Chrome then take some pages for vertical writing, and find no words."""
        widths = lru_cache(None)(self._widths)

        @lru_cache(50_000)
        def kerned(font: bytes, size: bytes, glyph: bytes, advance: bytes) -> bytes:
            """TJ moves back from a glyph's own width, in thousandths of the type's size (9.4.3)."""
            own, usual = widths(int(font))
            back = own.get(int(glyph, 16), usual) - 1000 * float(advance) / float(size)
            return b"%b>%.1f<" % (glyph, back) if abs(back) > 0.05 else glyph

        def join(run: re.Match[bytes]) -> bytes:
            start, font, size, first, rest = run.groups()
            words = rest.split()
            glyphs = [first, *(word[1:5] for word in words[3::5])]
            shown = b"".join([kerned(font, size, *step) for step in zip(glyphs, words[::5], strict=False)])
            return b"%b[<%b%b>] TJ\n" % (start, shown, glyphs[-1])

        for at, page in enumerate(self.pages):
            progress(at / len(self.pages))
            number = _referred(self.bodies[page], b"Contents")
            head, _, stream = self.bodies[number].partition(b"stream\n")
            if b"/FlateDecode" in head:
                stream = zlib.compress(_RUN.sub(join, zlib.decompressobj().decompress(stream)))
                self.bodies[number] = b"<< /Length %d /Filter /FlateDecode >>\nstream\n%b\nendstream" % (
                    len(stream),
                    stream,
                )

    def _widths(self, font: int) -> tuple[dict[int, float], float]:
        """Those that are listed, by glyph, and that of the rest (9.7.4.3)."""
        body = self.bodies[_referred(self.bodies[font], b"DescendantFonts")]
        own: dict[int, float] = {}
        for start, listed, first, last, width in _WIDTHS.findall(body.partition(b"/W ")[2]):
            if start:
                own.update(enumerate(map(float, listed.split()), int(start)))
            else:
                own.update(dict.fromkeys(range(int(first), int(last) + 1), float(width)))
        usual = re.search(rb"/DW ([\d.]+)", body)
        return own, float(usual[1]) if usual else 1000.0


def _referred(body: bytes, key: bytes) -> int:
    return int(re.findall(rb"/%b\s*\[?\s*(\d+) 0 R" % key, body)[0])
