import codecs
import random
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lpgen.errors import InputError
from lpgen.limits import MEGABYTE
from lpgen.textfile import check_size, decode, read_bytes
from tests.fuzzing import CODECS, examples

TEXTS = [
    "Sample Müller,1\nVí Dụ Nguyễn,2\n",
    "max x₁ ≤ 4",
    "Пример",
    "样本甲\n样本乙\n样本丙\n",
    "x\n",
]


@pytest.mark.parametrize("text", [*TEXTS, ""])
@pytest.mark.parametrize("codec", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_a_byte_order_mark_settles_the_encoding(text, codec):
    assert decode(("\ufeff" + text).encode(codec), "f") == (text, ())


@pytest.mark.parametrize("text", [*TEXTS, ""])
def test_utf8_needs_no_note(text):
    assert decode(text.encode(), "f") == (text, ())


@pytest.mark.parametrize("text", [*TEXTS, "Sample 𠮷田\n" * 1000])
@pytest.mark.parametrize("codec", ["UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"])
def test_wide_encodings_without_a_mark(text, codec):
    decoded, (note,) = decode(text.encode(codec), "f.txt")
    assert decoded == text
    assert f"f.txt is not UTF-8, and was read as {codec}." in note


WESTERN = """Müller Weiß Öztürk Çelik García Muñoz Íñigo Ibáñez Lefèvre Hélène François Zoë Loïc
    Benoît Anaïs Éloïse Lebœuf João Conceição Magalhães Inês Maitê Niccolò Giosuè Mosè Ødegård
    Søren Kjær Åsa Ö Väisänen Guðrún Þórsdóttir Sigurður Šimek Žagar O’Neil D´Arcy Novák MÜLLER
    Sýkora Irène Agnès Núñez Mª ÇAÑÉ Bjørn Sæther Günther Jäger Thérèse Siân Seán Nuñez-Ávila"""


@pytest.mark.parametrize("word", WESTERN.split())
def test_one_western_word_is_windows_1252(word):
    text = f"Sample {word},1\n"
    decoded, (note,) = decode(text.encode("cp1252"), "f")
    assert decoded == text
    assert "Windows-1252" in note


def test_any_mix_of_western_words_is_windows_1252():
    draw = random.Random(1)
    for _ in range(100):
        text = "\n".join(draw.sample(WESTERN.split(), draw.randint(2, 12)))
        assert decode(text.encode("cp1252"), "f")[0] == text


@pytest.mark.parametrize(
    "text",
    [
        "max 3×x1 – ½ x2",
        "max ¼x1 + ¾x2",
        "x¹ + x² + x³",
        "# costs in £ and €, at 20°\nmax 2·x",
        "x1\u00a0+\u00a0x2",
        'title = "“Größe” – § 2"',
        "ÉTÉ\u00a0: où\n",
    ],
)
def test_western_signs(text):
    assert decode(text.encode("cp1252"), "f")[0] == text


@pytest.mark.parametrize(
    ("page", "text"),
    [
        (1250, "Przykład Wiśniewski\nPrzykład Dąbrowska\n"),
        (1250, "Příklad Dvořák\nPříklad Černý\n"),
        (1250, "Primjer Kovačević\nPrimjer Babić\n"),
        (1250, "Példa Szőke\nPélda Szűcs\n"),
        (1250, "Exemplu Ştefănescu\nExemplu Niţă\n"),
        (1251, "Пример Иванова\n"),
        (1251, "Приклад Їжакевич\n"),
        (1253, "Δείγμα Παπαδόπουλος\n"),
        (1254, "Örnek Yılmaz\nÖrnek Şahin\nÖrnek Doğan\n"),
        (1255, "דוגמה כהן\nדוגמה לוי\n"),
        (1256, "مثال محمد\nمثال الحسن\n"),
        (1257, "Piemērs Bērziņš\nPiemērs Kalniņa\nPiemērs Liepiņš\n"),
        (932, "氏名,学籍番号\n見本 太郎,1\n見本 花子,2\nサンプル さくら,3\nサンプル たろう,4\n"),
    ],
)
def test_other_code_pages_where_the_text_shows_them(page, text):
    decoded, (note,) = decode(text.encode(f"cp{page}"), "f")
    assert decoded == text
    assert f"Windows-{page}" in note


def test_vietnamese_code_page():
    data = "Ví Du\u0323 Nguyê\u0303n\nVí Du\u0323 Trâ\u0300n\n".encode("cp1258")
    assert unicodedata.normalize("NFC", decode(data, "f")[0]) == "Ví Dụ Nguyễn\nVí Dụ Trần\n"


@pytest.mark.parametrize("codec", ["mac-roman", "cp850"])
def test_the_csv_of_old_macs_and_dos(codec):
    text = "Sample Müller\nSample Jäger\nExemple Lefèvre\nEjemplo García\n"
    assert decode(text.encode(codec), "f")[0] == text


def test_the_only_accent_may_come_late():
    text = "x\n" * 50_000 + "Sample Müller\n"
    assert decode(text.encode("cp1252"), "f")[0] == text


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\x85", "\u2028"])
def test_line_ends(end):
    assert decode(f"a{end}{end}b{end}".encode(), "f")[0] == "a\n\nb\n"


def test_a_line_separator_inside_a_line_is_kept():
    text = '{\n"title": "a\u2028b"\n}'
    assert decode(text.encode(), "f")[0] == text


def test_a_doubled_mark_and_a_final_control_z_are_dropped():
    assert decode(codecs.BOM_UTF8 * 2 + b"a\r\n\x1a", "f") == ("a\n", ())


@pytest.mark.parametrize("mark", [b"", codecs.BOM_UTF8])
def test_a_line_in_another_encoding_is_named(mark):
    data = mark + "Sample Müller\r\nSample\r\n".encode() + "Sample Jäger\r\n".encode("cp1252")
    with pytest.raises(InputError, match=r"f, line 3: .*another encoding"):
        decode(data, "f")


def test_truncated_utf16():
    with pytest.raises(InputError, match=r"line 2: .*UTF-16.*damaged"):
        decode("a\nb".encode("utf-16")[:-1], "f")


@pytest.mark.parametrize(
    ("data", "what"),
    [
        (b"%PDF-1.7\n", "a PDF file"),
        (b"PK\x03\x04abc", "a zip archive"),
        (b"\x89PNG\r\n", "a picture"),
        (bytes(1000), "a binary file"),
        (b"\x00\x01\x02", "a binary file"),
        (bytes(range(256)), "a binary file"),
        (random.Random(1).randbytes(5000), "a binary file"),
        (codecs.BOM_UTF16_LE + b"\1\0" * 50, "a binary file"),
    ],
    ids=range(8),
)
def test_binary_files_are_refused(data, what):
    with pytest.raises(InputError, match=f"f is {what}.*not a text file"):
        decode(data, "f")


def test_a_stray_control_character_is_no_binary_file():
    assert decode(b"Sample\x00 One\x07\n", "f") == ("Sample\x00 One\x07\n", ())


def test_the_size_limit(tmp_path):
    path = tmp_path / "f"
    path.write_bytes(bytes(MEGABYTE))
    assert len(read_bytes(path, MEGABYTE)) == MEGABYTE
    with pytest.raises(InputError, match="limit of 1 MB"):
        check_size(bytes(MEGABYTE + 1), MEGABYTE, "f")


@pytest.mark.parametrize("name", ["missing", ""])
def test_an_unreadable_path(tmp_path, name):
    with pytest.raises(InputError, match="Cannot read"):
        read_bytes(tmp_path / name, MEGABYTE)


ENCODED = st.builds(str.encode, st.text(), CODECS, st.just("ignore"))


@examples(100)
@given(st.lists(ENCODED | st.binary(), max_size=3).map(b"".join))
def test_any_bytes_give_text_or_a_message(data):
    try:
        text, notes = decode(data, "f.txt")
    except InputError as error:
        assert "f.txt" in str(error)
    else:
        assert "\r" not in text
        assert len(notes) <= 1
