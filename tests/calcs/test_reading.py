import pickle

import pytest

from calcs.errors import InputError
from calcs.reading import MAX_FILE_BYTES, read_document

WIDE = ["utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "floor.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_document(path)

    return read


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "title"),
    [(encoding, "سقف é") for encoding in ["utf-8", "utf-8-sig", *WIDE]]
    + [("cp1252", "Büro Größe, façade à côté"), ("cp1256", "سقف طبقه اول")],
)
def test_encodings(read, encoding, title, line_end):
    text = f'# A note{line_end}title = "{title}"{line_end}load = "2 kN/m²"{line_end}'
    assert read(text.encode(encoding)) == {"title": title, "load": "2 kN/m²"}


def test_a_guessed_code_page_is_announced(read, caplog):
    read('title = "Größe"'.encode("cp1252"))
    assert "Windows-1252" in caplog.text


def test_the_code_page_of_comments_does_not_matter(read, caplog):
    assert read('load = "2 kN/m2" # Нагрузка'.encode("cp1251")) == {"load": "2 kN/m2"}
    assert not caplog.text


@pytest.mark.parametrize(
    "content",
    [
        'title = "Перекрытие"'.encode("cp1251"),
        'title = "办公楼第三层楼板"'.encode("gbk"),
        'name = "ب1"'.encode("cp1256"),
        'a = "é"\n'.encode() + 'b = "Büro"'.encode("cp1252"),
        b"PK\x03\x04\x00\x00\xff",
    ],
)
def test_what_cannot_be_decoded_is_refused(read, content):
    with pytest.raises(InputError, match="as UTF-8"):
        read(content)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a = “10 cm” # it’s “thin”", "10 cm"),
        ("a = [‘x’, „y“]", ["x", "y"]),
        ('a = "6\'-6""', "6'-6\""),
        ("a = “6’-6””", "6’-6”"),
        ("a\u00a0= [۱۲٫۵، −3]", [12.5, -3]),
        ('a = ["۱ “b” True", ۱, True]', ["۱ “b” True", 1, True]),
        ("```toml\na = 1\n```\n", 1),
    ],
)
def test_typing_is_repaired(read, text, value):
    assert read(text) == {"a": value}


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("b = 10 cm", "in quotes"),
        ("b = 0,2", "with a point"),
        ("b = ۰/۲", "with a point"),
        ("b = .2", "both sides"),
        ("b = IPE300", "text in quotes"),
        ("a = 2", "once"),
        ("b = [[0, 0], [1, 0]", "brackets"),
        ('b = ["1 m" "2 m"]', "commas"),
    ],
)
def test_syntax_errors_name_the_line_and_the_fix(read, line, advice):
    with pytest.raises(InputError, match=f"line 2: .*{advice}"):
        read(f"a = 1\n{line}\n")


def test_unusable_files(read, tmp_path):
    for content, reason in [
        ("", "no input"),
        ("#" * (MAX_FILE_BYTES + 1), "limit"),
        ("a = " + "[" * 9999, "nested"),
    ]:
        with pytest.raises(InputError, match=reason):
            read(content)
    for path, reason in [(tmp_path, "folder"), (tmp_path / "absent.toml", "no such file")]:
        with pytest.raises(InputError, match=reason):
            read_document(path)


def test_an_error_can_cross_between_processes():
    error = pickle.loads(pickle.dumps(InputError("slab", "it is wrong", "put it right")))
    assert str(error) == "slab: it is wrong. Put it right."
