"""Safe, distinct file names for students' ids."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST = 100  # bytes


def _safe(text: str) -> str:
    kept = re.sub(r"[^\w.@+ -]", "_", text).encode()[:_LONGEST].decode(errors="ignore")
    kept = kept.lstrip(". -").rstrip(". ")
    return f"_{kept}" if not kept or _RESERVED.fullmatch(kept) else kept


def _folded(name: str) -> str:
    """The name as Windows and macOS compare it."""
    return unicodedata.normalize("NFKC", name).casefold()


def _marked(id: str) -> str:
    # No id that is safe as it stands has a tilde, so this clashes with none.
    return f"{_safe(id)}~{hashlib.sha256(id.encode()).hexdigest()[:8]}"


def file_names(ids: Iterable[str]) -> dict[str, str]:
    """An id is its own file name where it can be; else a hash of it keeps the name distinct."""
    names = {id: id if _safe(id) == id else _marked(id) for id in ids}
    uses = Counter(map(_folded, names.values()))
    return {id: name if uses[_folded(name)] == 1 else _marked(id) for id, name in names.items()}
