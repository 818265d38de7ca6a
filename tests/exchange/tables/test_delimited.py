import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazid_desktop.exchange.tables import limits
from hazid_desktop.exchange.tables.book import AmbiguityError, Conventions
from hazid_desktop.exchange.tables.reader import is_table, read_book
from hazid_desktop.study.errors import InputError


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("text") / "table.csv"


def rows_of(path, data, **conventions):
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return read_book(path, Conventions(**conventions)).sheets[0].rows


@given(
    st.lists(st.lists(st.text('ab,;\t"\n漏ä'), min_size=3, max_size=3), max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_what_is_written_is_read_or_asked_about(path, cells, delimiter, encoding, line_end):
    rows = [["No", "Hazard", "Cause"], *cells, ["9", "Leak", "Wear"]]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    assert rows_of(path, text.getvalue().replace("\n", line_end).encode(encoding)) == rows


@given(st.binary() | st.text('a,;\t"\n\r =').map(str.encode))
def test_any_bytes_give_a_table_or_a_message(path, data):
    try:
        assert len(set(map(len, rows_of(path, data)))) == 1
    except InputError as error:
        assert path.name in str(error)


@pytest.mark.parametrize(
    ("word", "encoding"),
    [(word, "cp932") for word in ("ホースの劣化", "①漏えい", "火災", "ﾊﾞﾙﾌﾞ故障", "LNG漏洩")]
    + [(word, "cp1252") for word in ("Überdruck", "Größe", "Behälter", "operator’s", "25°C", "“hot” – work", "5 µm")],
)
def test_code_pages_are_told_apart(path, word, encoding):
    assert rows_of(path, f"No,Hazard\n1,{word}\n".encode(encoding))[1][1] == word


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Утечка газа из трубы", "cp1251"), ("가스 누출", "cp949"), ("管線洩漏", "big5"), ("配管の腐食", "euc_jp")]
    + [(text, "gbk") for text in ("管道气体泄漏引起火灾", "法兰泄漏", "阀门", "是")],
)
def test_another_code_page_is_asked_about(path, text, encoding):
    data = f"No,Hazard\n1,{text}\n".encode(encoding)
    with pytest.raises(AmbiguityError, match="Line 2") as asked:
        rows_of(path, data)
    assert asked.value.setting == "encoding"
    assert any(text in label for label, _ in asked.value.choices)
    assert rows_of(path, data, encoding=encoding)[1][1] == text


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("Title, with a comma\n\na;b\n1,5;2,5\n", ["1,5", "2,5"]),
        ("sep=|\na|b\n1,2|3\n", ["1,2", "3"]),
        ('a,b\n"Hot" work,2" pipe\n', ['"Hot" work', '2" pipe']),
        ('a, b\n1, "x, y"\n', ["1", "x, y"]),
        ("a,b,,\n1\n,,,\n", ["1", ""]),
        ("Hazard\nLeak\nFire, then blast\nFall\nFlood\n", ["Flood"]),
        ("a,b\n1," + "x" * 200_000, ["1", "x" * 200_000]),
    ],
    ids=["title", "stated", "quotes", "spaces", "ragged", "one column", "long"],
)
def test_forms_of_text(path, text, last):
    assert rows_of(path, text)[-1] == last


def test_two_separators_that_fit_are_asked_about(path):
    with pytest.raises(AmbiguityError) as asked:
        rows_of(path, "a,b;c\n1,2;3\n")
    assert [value for _, value in asked.value.choices] == [",", ";"]
    assert rows_of(path, "a,b;c\n1,2;3\n", delimiter=";")[1] == ["1,2", "3"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf,,\n \n", "empty"),
        (b'a,b\n1,"cut\nshort', "line 2 is never closed"),
        ("a,b\n1,ホースの劣化".encode()[:-1], "cut short"),
        ("a,b\n1,ホースの劣化".encode("cp932")[:-1], "cut short"),
        ("a,b\n1,2".encode("utf-16")[:-1], "cut short"),
        (b"%PDF-1.7\n", "not a table"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not a table"),
        (b"<html><table>", "not a table"),
        (b"PK\x03\x04 and no more", "cut short"),
    ],
)
def test_refusals(path, data, words):
    with pytest.raises(InputError, match=f"table.csv.*{words}"):
        rows_of(path, data)


def test_limits(path, monkeypatch):
    with pytest.raises(InputError, match="too large"):
        rows_of(path, "a,a\n" * 5000 + "b," * 5000)
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 5)
    with pytest.raises(InputError, match="larger than"):
        rows_of(path, "a,b\n1,2\n")


def test_tables_are_known_by_name(tmp_path):
    assert is_table(tmp_path / "A.XLSX")
    assert not is_table(tmp_path / "a.xml")
