"""The one place where users' files are read and decoded."""

import codecs
import os
import re
import unicodedata
from collections.abc import Sequence
from itertools import islice, pairwise
from pathlib import Path
from string import ascii_letters
from typing import NamedTuple

from lpgen.errors import InputError
from lpgen.limits import MEGABYTE

_SAVE_AGAIN = "Save it as plain text in UTF-8."
_SAMPLE_BYTES = 8192
_SAMPLE_LINES = 300

# The mark of UTF-32 begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
    codecs.BOM_UTF8: "UTF-8",
}
_SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"PK\x03\x04": "a zip archive, a spreadsheet or a Word document",
    b"\xd0\xcf\x11\xe0": "an old Excel or Word file",
    b"\x1f\x8b": "a compressed file",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}

# The letters beyond ASCII of each language: the frequent ones, a space, the rare ones.
_WESTERN = "äöüßé |éèçëïôâêî àûùüœÿ|áéíóúñü |áãçéêíóôõúâà |àòéèíóçùìúïü |åøæéü |åäöéü "
_LANGUAGES = {
    "Windows-1252": _WESTERN + "|áéíóúöðþæ ý|õäöüšž ",
    "Windows-1250": "ąćęłńóśżź |áčéěířšýžůňťú ďó|áčéíľšýžťúňďô äĺóŕ|áéíóöőüúű |ăâîşţ |čćđšž |äöüß ",
    "Windows-1254": "çğıöşü âîû",
    "Windows-1251": "авдеиклмнорстуяйчіь бгжзпфхцшщъыэюёїєґўјљњћђџ",
    "Windows-1253": "αάεέηήιίκλμνοόπρσςτυύ βγδζθξφχψωώϊϋΐ",
    "Windows-1257": "ąčęėįšųūž |āčēģīķļņšūž |õäöüšž ",
    "Windows-1255": "אבדהוילמןנרשת גזחטךכםסעףפץצק",
    "Windows-1256": "ابةدرسعلمنهويح ءآأؤإئتثجخذزشصضطظغفقكىپچژگک",
    "Windows-1258": "àáạảãâầấậẩẫăằắặẳẵèéẹẻẽêềếệểễìíịỉĩòóọỏõôồốộổỗơờớợởỡùúụủũưừứựửữỳýỵỷỹđ ",
    "Mac-Roman": _WESTERN,
    "CP850": _WESTERN,
}
_ASIAN = {"cp932": 932, "gbk": 936, "gb18030": 936, "cp949": 949, "cp950": 950, "cp874": 874}
_PUNCTUATION = "\u00a0\u00ad–—‘’“”„«»…•·´"
# Spellings that betray a letter which was read under the wrong code page.
_ODD_SPELLINGS = (
    # Turkish read as Icelandic or Romanian, and the other way round
    r"^[ðýţ]|þ(?![óor])|(?<![aeiouyáéíóúýæörg])ð|ý(?=.*ý|[lnzmþð]|r[aeiý])|(?<![aeiouöüı])ğ"
    # Central European read as Western
    r"|iæ$|[aeiou]ø|øí|ì(?=.)|(?<=[aeio])è$|è(?=[aeiíouyk]|ni)|ñ(?![aeiouáéíóú])|ò(?=[aá])"
    r"|ã(?![eo]|$)|(?<=[cr])ã$|iê|õ(?=$|[kz])|û(?=[cs]|$)|œ(?!u)"
    # Western read as something else
    r"|ăo|ń(?=[aeiouy])|ź(?=[hlrs])|(?<![aeiouy])š(?=[hr])|^[ąăęěńņů]"
    # Other alphabets read as each other
    r"|ς(?=.)|σ$|[άέήίόύώ](?=.*[άέήίόύώ])|[ךםןףץ](?=.)|^[ьъы]|[бвгджзклмнпрстфхцчшщ]{4}"
)


class Decoded(NamedTuple):
    """A file's text, and the Python codec that reads and writes it, with its byte order mark."""

    text: str
    encoding: str
    notes: tuple[str, ...]


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with path.open("rb") as file:
            # A pipe tells no size, so what is read is measured too.
            _check_length(os.fstat(file.fileno()).st_size, limit, str(path))
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    check_size(data, limit, str(path))
    return data


def check_size(data: bytes, limit: int, source: str) -> None:
    _check_length(len(data), limit, source)


def _check_length(length: int, limit: int, source: str) -> None:
    if length > limit:
        raise InputError(f"{source} is larger than the limit of {limit // MEGABYTE} MB.")


def decode(data: bytes, source: str) -> tuple[str, tuple[str, ...]]:
    """The text with plain line ends, and a note if its encoding had to be guessed.

    >>> decode(b"Sample M\\xfcller\\r\\n", "a.txt")[0]
    'Sample Müller\\n'
    """
    text, _, notes = decode_with_encoding(data, source)
    return text, notes


def decode_with_encoding(data: bytes, source: str) -> Decoded:
    """Decode as `decode` does, and tell the encoding too."""
    text, guess = _decode(data, source)
    # Old programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if "\n" not in text.rstrip():
        # Among plain line ends these are content, as inside a JSON string.
        text = text.replace("\x85", "\n").replace("\u2028", "\n").replace("\u2029", "\n")
    note = (
        f"{source} is not UTF-8, and was read as {guess}. If letters look wrong, save it as UTF-8."
    )
    if guess:
        return Decoded(text, codecs.lookup(guess.replace("Windows-", "cp")).name, (note,))
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    return Decoded(text, "utf-8-sig" if marked == "UTF-8" else (marked or "UTF-8").lower(), ())


def _decode(data: bytes, source: str) -> tuple[str, str | None]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return _decode_as(encoding, data, source), None
    for signature, what in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"{source} is {what}, not a text file. {_SAVE_AGAIN}")
    if wide := _wide_encoding(data[:_SAMPLE_BYTES]):
        return _decode_as(wide, data, source), wide
    if _is_binary(data[:_SAMPLE_BYTES].decode("latin-1")):
        raise InputError(f"{source} is a binary file, not a text file. {_SAVE_AGAIN}")
    try:
        return data.decode("utf-8"), None
    except UnicodeDecodeError:
        page = _code_page(data)
    return _decode_as(page, data, source), page


def _decode_as(encoding: str, data: bytes, source: str) -> str:
    codec = encoding.replace("Windows-", "cp")
    try:
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(codec, errors="replace")
        line = 1 + max(before.count("\n"), before.count("\r"))
        raise InputError(
            f"{source}, line {line}: the file seems to be {encoding}, but this line is damaged or "
            f"in another encoding. Check the line's letters. {_SAVE_AGAIN}"
        ) from None
    if _is_binary(text[:_SAMPLE_BYTES]):
        raise InputError(f"{source} is a binary file, not a text file. {_SAVE_AGAIN}")
    return text


def _is_binary(text: str) -> bool:
    """A stray control character or two does not make a file binary."""
    controls = len(re.findall(r"[\x00-\x08\x0e-\x19\x1c-\x1f]", text))
    return controls > min(len(text) / 3, max(4, len(text) / 20))


def _wide_encoding(sample: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark: the right one gives line ends, digits and letters."""
    if not re.search(rb"[\x00-\x06]", sample):
        return None

    def share(encoding: str) -> float:
        text = sample.decode(encoding, errors="replace")
        plain = len(re.findall(r"[\t\n\r\x20-\x7e\xa0-\u06ff]", text))
        if "\ufffd" in text[:-1] or _is_binary(text) or plain < min(3, len(text)):
            return 0
        return plain / len(text)

    best = max(("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"), key=share)
    return best if share(best) > 0.1 else None


def _code_page(data: bytes) -> str:
    """The code page in which the words look most like those of some language.

    A statistical detector needs more text than a short list of names has, so it is asked only
    where no alphabet fits.
    """
    lines = _foreign_lines(data)
    if 10 * sum(map(_is_utf8, lines)) >= len(lines):
        # A line was added in another encoding. A code page would garble all the others.
        return "UTF-8"
    found = (word for line in lines for word in re.findall(rb"[A-Za-z\x80-\xff]{1,40}", line))
    words = [word for word in dict.fromkeys(found) if not word.isascii()][: 2 * _SAMPLE_LINES]
    costs = {page: sum(_oddness(word, page) for word in words) for page in _LANGUAGES}
    # The commonest page by far is given up only for one that fits much better.
    costs["Windows-1252"] = 0.6 * costs["Windows-1252"] - 0.5
    best = min(costs, key=lambda page: costs[page] + (not page.startswith("Windows")))
    runs = re.findall(rb"[\x80-\xff]+", b" ".join(words))
    foreign = sum(map(len, runs))
    if costs[best] > 0.25 * foreign and foreign > 2 * len(runs):
        return _asian_page(b"\n".join(lines)) or best
    return best


def _foreign_lines(data: bytes) -> list[bytes]:
    """The first lines that are not ASCII, from their first such word on."""
    pattern = re.compile(rb"[\x80-\xff][^\r\n]{0,1000}[\x80-\xbf]{0,3}")
    lines = []
    for match in islice(pattern.finditer(data), _SAMPLE_LINES):
        before = data[max(0, match.start() - 20) : match.start()]
        lines.append(before[len(before.rstrip(ascii_letters.encode())) :] + match[0])
    return lines


def _is_utf8(line: bytes) -> bool:
    try:
        text = line.decode("utf-8")
    except UnicodeDecodeError:
        return False
    # Other bytes are valid by chance, such as an É before a non-breaking space.
    return not re.search(r"[\u01c0-\u0217\u021c-\u02ff\u0500-\u05cf\u0700-\u07ff]", text)


def _oddness(raw: bytes, page: str) -> float:
    """How unlikely a word is under a code page: 0 if it is plainly of one language."""
    try:
        word = unicodedata.normalize("NFC", raw.decode(page.replace("Windows-", "cp")))
    except UnicodeDecodeError:
        return 10
    parts = [part for part in re.split(f"[{_PUNCTUATION}]", word) if not part.isascii()]
    inner_marks = len(re.findall(r"[^\W\d]{2}[“”„«»…•·][^\W\d]", word))
    return 2 * inner_marks + sum(_spelling_oddness(part, _LANGUAGES[page]) for part in parts)


def _spelling_oddness(word: str, languages: str) -> float:
    small = word.replace("İ", "i").lower()
    letters = [c for c in small if not c.isascii() and c.isalpha() and c not in "ªºµ"]
    latin = sum(c.isascii() for c in word)
    signs = len(word) - latin - len(letters)
    is_latin = languages[0] < "\u0370"
    oddness = min(_misfit(letters, language) for language in languages.split("|"))
    # A sign such as ½ or × is at home beside a variable, and not inside a word.
    oddness += signs * (2 if len(word) - signs > 1 or not is_latin else 0.2 * (signs > 1))
    oddness += 2 * (len(letters) > 2 and not latin if is_latin else bool(latin))
    oddness += len(word) == 1 and not is_latin
    oddness += 2 * any(a.islower() and b.isupper() for a, b in pairwise(word))
    oddness += 1.5 * (word[:2].isupper() and word[2:].islower()) + 0.5 * (
        word[0].islower() and not is_latin
    )
    return oddness + 1.5 * len(re.findall(_ODD_SPELLINGS, small))


def _misfit(letters: Sequence[str], language: str) -> float:
    frequent, rare = language.split(" ")
    return sum(0 if c in frequent else 0.3 if c in rare else 2 for c in letters)


def _asian_page(sample: bytes) -> str | None:
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=list(_ASIAN)).best()
    return f"Windows-{_ASIAN[match.encoding]}" if match else None
