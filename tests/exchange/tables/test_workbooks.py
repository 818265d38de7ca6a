import re
import shutil
import subprocess
from datetime import date, datetime, time
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter

from hazid_desktop.exchange.tables import limits
from hazid_desktop.exchange.tables.book import Span
from hazid_desktop.exchange.tables.reader import read_book
from hazid_desktop.study.errors import InputError

SHEET = "xl/worksheets/sheet1.xml"
ROWS = [
    ["", "", "", ""],
    ["", "Risk", "", ""],
    ["漏えい  a\nb", 3.0, 0.25, date(2027, 3, 1)],
    [datetime(2027, 3, 1, 14, 30), "14:30", "TRUE", "#DIV/0!"],
]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("books") / "book.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Node 1")
        sheet.merge_range("B2:C2", "Risk")
        sheet.write_row("A3", ROWS[2][:3])
        sheet.write("D3", ROWS[2][3], book.add_format({"num_format": "yyyy-mm-dd"}))
        sheet.write("A4", ROWS[3][0], book.add_format({"num_format": "yyyy-mm-dd hh:mm"}))
        sheet.write("B4", time(14, 30), book.add_format({"num_format": "hh:mm"}))
        sheet.write("C4", True)
        sheet.write_formula("D4", "=1/0", None, "#DIV/0!")
        sheet.write_comment("A3", "A comment")
        sheet.write_blank("H1048576", None, book.add_format({"bg_color": "yellow"}))
        hidden = book.add_worksheet("Lists")
        hidden.write("A1", "x")
        hidden.hide()
    return path


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def saved(request, original):
    if request.param != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("needs LibreOffice")
        profile = f"-env:UserInstallation={(original.parent / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", request.param, original.name]
        subprocess.run(command, cwd=original.parent, check=True, capture_output=True, timeout=120)
    return original.with_suffix(f".{request.param}")


def altered(source, folder, part, change):
    with ZipFile(source) as old, ZipFile(path := folder / "altered.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == part else old.read(name))
    return path


def test_every_format_reads_alike_whatever_its_name(saved, tmp_path):
    first, second = read_book(shutil.copy(saved, tmp_path / "misnamed.csv")).sheets
    assert (first.name, first.rows, first.merged, first.is_hidden) == ("Node 1", ROWS, [Span(1, 1, 1, 2)], False)
    assert second.is_hidden


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_a_file_cut_short_is_refused(saved, tmp_path, share):
    data = saved.read_bytes()
    (path := tmp_path / saved.name).write_bytes(data[: int(len(data) * share)])
    with pytest.raises(InputError, match="cut short"):
        read_book(path)


def test_progress_rises_and_may_cancel(saved):
    shares = []
    read_book(saved, progress=shares.append)
    assert (shares, shares[-1]) == (sorted(shares), 1)

    def cancel(share):
        if share > 0:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read_book(saved, progress=cancel)


@pytest.mark.parametrize("cell", ['<c r="XFD1048576">', '<c t="n" r="XFD1048576">'])
def test_a_value_in_the_far_corner_is_refused_by_its_place(original, tmp_path, cell):
    path = altered(original, tmp_path, SHEET, lambda xml: re.sub('<c r="H1048576".*?/>', cell + "<v>1</v></c>", xml))
    with pytest.raises(InputError, match="row 1,048,576 and column XFD"):
        read_book(path)


def test_repeats_in_an_ods_file_are_counted_before_they_are_made(tmp_path):
    spaces = " ".join(f'xmlns:{own}="urn:oasis:names:tc:opendocument:xmlns:{own}:1.0"' for own in ("table", "text"))
    with ZipFile(path := tmp_path / "a.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f'<table:table {spaces}><table:table-row table:number-rows-repeated="1048576">'
            '<table:table-cell table:number-columns-repeated="16384"><text:p>x</text:p></table:table-cell>'
            "</table:table-row></table:table>",
        )
    with pytest.raises(InputError, match="too large"):
        read_book(path)


def test_escapes_are_decoded_and_phonetic_runs_left_out(original, tmp_path):
    text = '<t>原因_x000D_ _x005F_x0041_</t><rPh sb="0" eb="2"><t>ゲンイン</t></rPh>'
    path = altered(original, tmp_path, "xl/sharedStrings.xml", lambda xml: xml.replace("<t>Risk</t>", text))
    assert read_book(path).sheets[0].rows[1][1] == "原因\r _x0041_"


def test_a_formula_without_a_result_gets_a_note(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["a", "=1+1"])
    book.save(tmp_path / "a.xlsx")
    (note,) = read_book(tmp_path / "a.xlsx").notes
    assert "cell B1" in note


def test_another_kind_and_too_much_are_named(original, tmp_path, monkeypatch):
    with ZipFile(path := tmp_path / "a.xlsx", "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    with pytest.raises(InputError, match="not a table"):
        read_book(path)
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks"):
        read_book(original)


def test_a_password_is_named(saved, tmp_path):
    path = tmp_path / saved.name
    if saved.suffix == ".xls":  # The container of an encrypted .xlsx, which differs in the name of its stream.
        old, new = (name.ljust(17, "\x00").encode("utf-16-le") for name in ("Workbook", "EncryptedPackage"))
        path.write_bytes(saved.read_bytes().replace(old, new))
    else:
        with ZipFile(path, "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("META-INF/manifest.xml", "<manifest:encryption-data/>")
    with pytest.raises(InputError, match="has a password"):
        read_book(path)
