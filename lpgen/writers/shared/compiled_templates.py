"""The code of the built-in templates, kept between runs since they are slow to compile."""

import hashlib
import marshal
import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from types import CodeType

import jinja2
from jinja2.bccache import Bucket

from lpgen.writers.shared.user_folders import user_folders

_DIGEST_BYTES = hashlib.sha256().digest_size


class CompiledTemplates(jinja2.BytecodeCache):
    """Keeps code in memory, where threads share it, and in the user's folder for caches.

    A file is named by a checksum of all that its code depends on, so it is never out of date.
    One that is damaged or another user's is passed over, and so is a folder that cannot be used.
    `setup` is the module that sets Jinja's options.
    """

    def __init__(self, setup: Path) -> None:
        self._setup = setup
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if (bucket.key, bucket.checksum) not in self._code:
            with suppress(OSError):
                self._code[bucket.key, bucket.checksum] = _read(self._file(bucket))
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code
        with suppress(OSError):
            _write(self._file(bucket), marshal.dumps(bucket.code))

    def _file(self, bucket: Bucket) -> Path:
        caches = user_folders()[1]
        if not caches.is_absolute():
            raise FileNotFoundError("the user has no home")
        parts = (sys.version, jinja2.__version__, bucket.key, bucket.checksum)
        digest = hashlib.sha256(repr(parts).encode() + self._setup.read_bytes())
        return caches / "lpgen" / "templates" / digest.hexdigest()[:32]


def _read(path: Path) -> CodeType | None:
    with path.open("rb") as file:
        if sys.platform != "win32" and os.fstat(file.fileno()).st_uid != os.getuid():
            return None
        digest, content = file.read(_DIGEST_BYTES), file.read()
    code: CodeType | None = marshal.loads(content) if digest == _digest(path, content) else None
    return code


def _write(path: Path, content: bytes) -> None:
    """The file appears whole or not at all, and only its owner can change it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(dir=path.parent)
    try:
        with open(handle, "wb") as file:
            file.write(_digest(path, content) + content)
        os.replace(name, path)
    finally:
        Path(name).unlink(missing_ok=True)


def _digest(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()
