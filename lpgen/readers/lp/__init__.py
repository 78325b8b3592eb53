"""Reading a teacher's LP: typed or pasted from LaTeX, CPLEX LP, lp_solve LP or MPS."""

from pathlib import Path

from lpgen.errors import InputError
from lpgen.immutable import immutable
from lpgen.limits import LP_BYTES
from lpgen.lp.model import LP
from lpgen.readers.lp.formats import read_any
from lpgen.readers.lp.source import Mistake, cleaned
from lpgen.textfile import check_size, decode, read_bytes

__all__ = ["Reading", "decode_lp", "parse_lp", "read_lp"]


@immutable
class Reading:
    """An LP, the format that it came in, and what was assumed or is worth a warning."""

    lp: LP
    format: str
    notes: tuple[str, ...]


def read_lp(path: Path) -> Reading:
    """The LP in a file, whatever its extension."""
    return decode_lp(read_bytes(path, LP_BYTES), str(path))


def decode_lp(data: bytes, source: str) -> Reading:
    """The LP in bytes of unknown encoding. Errors call them `source`."""
    check_size(data, LP_BYTES, source)
    text, notes = decode(data, source)
    return _reading(text, source, notes)


def parse_lp(text: str, source: str = "the text") -> Reading:
    """The LP in a text. Errors call it `source`."""
    check_size(text[: LP_BYTES + 1].encode(errors="replace"), LP_BYTES, source)
    return _reading(text, source, ())


def _reading(text: str, source: str, notes: tuple[str, ...]) -> Reading:
    text = cleaned(text)
    try:
        draft = read_any(text)
    except Mistake as mistake:
        raise InputError(mistake.report(text, source)) from None
    return Reading(draft.lp(), draft.format, notes + draft.sentences(text))
