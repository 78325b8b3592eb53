"""Settings of the whole interpreter that lpgen changes only while it is at work."""

import gc
import threading
from collections.abc import Callable
from contextlib import ContextDecorator


class Override(ContextDecorator):
    """Holds a setting at `value` inside a block or a call.

    All threads share the setting, so the first call changes it and the last one puts it back.
    """

    def __init__(self, read: Callable[[], int], write: Callable[[int], None], value: int) -> None:
        self._read, self._write, self._value = read, write, value
        self._lock = threading.Lock()
        self._calls = 0
        self._before = value

    def __enter__(self) -> None:
        with self._lock:
            found = self._read()
            if found != self._value or not self._calls:
                self._before = found
            self._write(self._value)
            self._calls += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._calls -= 1
            # What the calling program has set in the meantime stays.
            if not self._calls and self._read() == self._value:
                self._write(self._before)


# Documents are many small tuples and no cycles: frequent collections of garbage cost a fifth.
COLLECTION_THRESHOLD = 150_000
rare_collections = Override(lambda: gc.get_threshold()[0], gc.set_threshold, COLLECTION_THRESHOLD)
