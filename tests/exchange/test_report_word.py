import base64
import zipfile

import docx
import pytest
from docx.enum.section import WD_ORIENTATION
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.shared import Mm, Pt

from hazid_desktop.exchange.report.blocks import Cell, Chapter, Figure, Heading, Paragraph, Report, Table
from hazid_desktop.exchange.report.word import write_word
from hazid_desktop.study.errors import InputError

PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
TABLE = Table(
    "Hazards",
    [300, 600],
    [[Cell("Hazard and cause", across=2)]],
    [[Cell("High", "#800000"), Cell("<b>漏えい</b> & a\r\nb\x07")], [Cell("Tall"), Cell("line\n" * 90)]],
)
REPORT = Report(
    "Bunkering",
    [("Client", "Example yard")],
    "Draft only",
    "Document A-1",
    [
        Chapter("Scope", [Heading("Method"), Paragraph("Point", "bullet"), Figure("Sketch", 2000, 500, print)]),
        Chapter("Worksheet", [TABLE, TABLE], True),
    ],
)


@pytest.fixture
def write(tmp_path):
    def written(template=None):
        warnings = write_word(REPORT, tmp_path / "report.docx", template, lambda _figure: PNG)
        return docx.Document(tmp_path / "report.docx"), warnings

    return written


def styled(document, name):
    return [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == name]


def test_the_report_has_real_styles_fields_and_sections(write):
    document, _ = write()
    body = document.element.body
    assert styled(document, "Title") == [document.core_properties.title] == ["Bunkering"]
    assert styled(document, "Heading 1") == ["Scope", "Worksheet"]
    assert styled(document, "List Bullet") == ["Point"]
    assert document.styles["Heading 2"].element.xpath("w:pPr/w:numPr/w:ilvl/@w:val") == ["1"]
    captions = [" ".join(text.split()) for text in styled(document, "Caption")]
    assert captions == ["Figure 1 Sketch", "Table 1 Hazards", "Table 2 Hazards"]
    assert [code.split()[0] for code in body.xpath(".//w:instrText/text()")] == ["TOC"] + ["PAGEREF"] * 3 + ["SEQ"] * 3
    assert body.xpath(".//w:hyperlink/@w:anchor") == body.xpath(".//w:bookmarkStart/@w:name")
    assert [link.text.split("\t")[:2] for link in body.xpath(".//w:hyperlink")][1] == ["1.1", "Method"]
    assert [section.orientation for section in document.sections] == [WD_ORIENTATION.PORTRAIT, WD_ORIENTATION.LANDSCAPE]
    for footer in (document.sections[0].first_page_footer, document.sections[1].footer):
        assert "".join(footer._element.xpath(".//w:t/text()")) == "Document A-1Page 1 of 1Draft only"
    [picture] = document.inline_shapes
    assert picture.width.mm == pytest.approx(176, abs=0.1) and picture.width == pytest.approx(4 * picture.height, 1e-3)
    assert body.xpath(".//wp:docPr/@descr") == ["Sketch"]
    assert document.styles.element.xpath("w:docDefaults//w:lang/@w:eastAsia") == ["ja-JP"]
    assert "ja-JP" not in document.styles.element.xpath("w:docDefaults//w:lang/@w:val")


def test_tables_keep_their_text_and_only_tall_rows_may_split(write):
    document, warnings = write()
    table = document.tables[1]
    assert table.cell(1, 1).text == "<b>漏えい</b> & a\nb[U+0007]" and "[U+0007]" in warnings[0]
    assert table.cell(0, 1).text == "Hazard and cause"
    assert str(table.cell(1, 0).paragraphs[0].runs[0].font.color.rgb) == "FFFFFF"
    assert [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows] == [True, False, False]
    assert [bool(row._tr.xpath("w:trPr/w:cantSplit")) for row in table.rows] == [True, True, False]


@pytest.mark.parametrize("suffix", [".docx", ".dotx"])
def test_a_template_from_japanese_word_gives_its_look_and_front_matter(write, tmp_path, suffix):
    company = docx.Document()
    company.add_paragraph("Terms of issue")
    company.add_heading("Preface", 1)
    company.sections[0].left_margin = Mm(40)
    company.sections[0].header.paragraphs[0].text = "Example society"
    company.sections[0].footer.paragraphs[0].text = "Example address"
    company.styles["Heading 1"].font.size = Pt(31)
    company.styles["Heading 1"].style_id = company.paragraphs[1]._p.style = "1"
    for name in ("Caption", "List Bullet", "Heading 2"):
        company.styles[name].delete()
    company.styles["Quote"].style_id = "Caption"
    rels = company.part.rels
    del rels[next(key for key in rels if rels[key].reltype == RELATIONSHIP_TYPE.NUMBERING)]
    company.save(tmp_path / "saved.docx")
    template = tmp_path / f"会社{suffix}"
    with zipfile.ZipFile(tmp_path / "saved.docx") as source, zipfile.ZipFile(template, "w") as target:
        for name in source.namelist():
            kind = b"template.main" if suffix == ".dotx" else b"document.main"
            target.writestr(name, source.read(name).replace(b"document.main", kind))
    document, _ = write(template)
    assert document.paragraphs[0].text == "Terms of issue"
    assert document.element.body.xpath(".//w:p[w:pPr/w:numPr/w:numId/@w:val='0']//w:t/text()") == [
        "Preface",
        "Contents",
    ]
    assert styled(document, "Heading 1") == ["Preface", "Scope", "Worksheet"] and document.styles[
        "Heading 1"
    ].font.size == Pt(31)
    assert len(styled(document, "Caption")) == 3 and styled(document, "Heading 2") == ["Method"]
    for section in document.sections:
        assert round(section.left_margin.mm) == 40 and section.header.paragraphs[0].text == "Example society"
        assert [paragraph.text for paragraph in section.footer.paragraphs] == ["Example address", "Draft only"]


@pytest.mark.parametrize("content", [None, b"", b"\xd0\xcf\x11\xe0 an old .doc", b"PK\x05\x06" + bytes(18)])
def test_an_unreadable_template_is_refused_by_name(write, tmp_path, content):
    if content is not None:
        (tmp_path / "company.dotx").write_bytes(content)
    with pytest.raises(InputError, match=r"company\.dotx.*(Choose it again|Open it in Word)"):
        write(tmp_path / "company.dotx")
    assert not (tmp_path / "report.docx").exists()
