"""Work spread over processes, with the results in order."""

import gc
import os
import signal
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from operator import call
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar, cast

from lpgen.errors import LpgenError, RunError, option_name

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Item = TypeVar("Item")
Result = TypeVar("Result")

# Seconds. They decide where the work is done, never what comes of it.
_SAMPLE = 0.03
_BATCH = 0.05
_WORTH = {"fork": 0.15, "spawn": 1.5}
# How many batches a worker may be ahead of the reader.
_AHEAD = 4
# Windows cannot wait for more pipes at once.
_WINDOWS_JOBS = 61
_MAIN_LOCK = threading.Lock()


def cores() -> int:
    """How many processors this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def most_workers(jobs: int | None) -> int:
    """As many as were asked for, or one a core, but no more than the system can wait for."""
    jobs = jobs or cores()
    return min(jobs, _WINDOWS_JOBS) if sys.platform == "win32" else jobs


def mapped(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int | None = None,
    *,
    heavy: bool = False,
) -> Generator[Result, None, None]:
    """`function` of each item, in order, from up to `jobs` processes (None: one a core).

    The first items are timed here, and workers start only if the rest is worth it; with `heavy`
    they start at once. The function, the items and the results must be picklable, and not
    defined in `__main__`. To stop early and end the workers, close the generator.
    """
    todo = items if isinstance(items, Sequence) else list(items)
    jobs = most_workers(jobs)
    done, spent = 0, 0.0
    while done < len(todo):
        left = len(todo) - done
        if min(jobs, left) > 1 and (
            heavy or (spent > _SAMPLE and spent / done * left > _WORTH[start_method()])
        ):
            size = 1 if heavy else max(1, min(int(_BATCH * done / spent), left // jobs))
            yield from _spread(function, todo[done:], min(jobs, left), size)
            return
        start = time.perf_counter()
        result = function(todo[done])
        spent += time.perf_counter() - start
        done += 1
        yield result


@contextmanager
def started(job: Callable[[], Result], apart: bool) -> Iterator[Callable[[], Result]]:
    """Gives a function that waits for the job's result. Leaving the block ends the job.

    If `apart`, a process of its own starts on it at once; else it runs here when it is waited for.
    """
    if not apart:
        yield job
        return
    worker = _Worker(call, [job])

    def result() -> Result:
        _, (results, error) = worker.take()
        if error:
            raise error
        return cast(Result, results[0])

    try:
        worker.give(slice(0, 1))
        with suppress(OSError):
            worker.pipe.send(None)  # It ends once it has answered, and gives its memory back.
        yield result
    finally:
        worker.end()


def start_method() -> str:
    """How workers are started. Forking is quick, but safe only on Linux and with one thread.

    The system is asked, because Python does not know of threads such as those Typst leaves.
    """
    with suppress(OSError):
        if sys.platform == "linux" and len(os.listdir("/proc/self/task")) == 1:
            return "fork"
    return "spawn"


@contextmanager
def _main_hidden() -> Iterator[None]:
    """Hides the user's script from this thread, or a spawned worker would run it again.

    Other threads may be using `__main__`, so for them the stand-in passes everything on.
    """
    with _MAIN_LOCK:
        main, empty = sys.modules["__main__"], ModuleType("__main__")
        hidden_from = {threading.get_ident()}

        class StandIn(ModuleType):
            def __getattribute__(self, name: str) -> Any:
                return getattr(empty if threading.get_ident() in hidden_from else main, name)

            def __setattr__(self, name: str, value: Any) -> None:
                setattr(main, name, value)

        sys.modules["__main__"] = StandIn("__main__")
        try:
            yield
        finally:
            sys.modules["__main__"] = main
            hidden_from.clear()


def _spread(
    function: Callable[[Item], Result], items: Sequence[Item], jobs: int, size: int
) -> Generator[Result, None, None]:
    from multiprocessing.connection import wait

    waiting = deque(range(0, len(items), size))
    finished: dict[int, tuple[list[Result], Exception | None]] = {}
    workers: list[_Worker] = []
    try:
        for _ in range(jobs):
            workers.append(_Worker(function, items))
        for due in range(0, len(items), size):
            while due not in finished:
                for worker in workers:
                    near = waiting and waiting[0] < due + _AHEAD * jobs * size
                    if near and worker.batch is None:
                        worker.give(slice(waiting[0], waiting.popleft() + size))
                ready = wait([worker.pipe for worker in workers])
                finished.update(worker.take() for worker in workers if worker.pipe in ready)
            results, error = finished.pop(due)
            yield from results
            if error:
                raise error
    finally:
        for worker in workers:
            worker.end()


class _Worker:
    """A process that has all the items, and is told which to work on."""

    def __init__(self, function: Callable[[Any], Any], items: Sequence[Any]) -> None:
        from multiprocessing import get_context

        method = start_method()
        context: Any = get_context(method)
        self.batch: slice | None = None
        try:
            self.pipe, theirs = context.Pipe()
            with theirs, _main_hidden() if method == "spawn" else nullcontext():
                self.process = context.Process(
                    target=_serve, args=(function, items, theirs), daemon=True
                )
                self.process.start()
        except OSError as error:
            raise RunError(
                f"Cannot start a process: {error.strerror}. Try {option_name('jobs', 1)}."
            ) from None

    def give(self, batch: slice) -> None:
        self.batch = batch
        with suppress(OSError):  # A dead worker shows when its pipe is read.
            self.pipe.send(batch)

    def take(self) -> tuple[int, Any]:
        try:
            outcome = self.pipe.recv()
        except (EOFError, OSError):
            raise RunError(
                "A worker process was killed, perhaps for lack of memory. Try "
                f"{option_name('jobs', 1)}."
            ) from None
        assert self.batch is not None
        start, self.batch = self.batch.start, None
        return start, outcome

    def end(self) -> None:
        self.process.kill()
        _kill_group(self.process.pid)
        self.process.join()
        self.pipe.close()


def _kill_group(leader: int) -> None:
    """Ends a worker together with the programs that it has started."""
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(leader, signal.SIGKILL)


def _serve(function: Callable[[Any], Any], items: Sequence[Any], pipe: "Connection") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        os.setpgid(0, 0)
    sys.set_int_max_str_digits(0)  # A spawned worker starts with Python's default.
    # A collection would touch, and so copy, every page that is shared with the parent.
    gc.freeze()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while (batch := pipe.recv()) is not None:
            pipe.send(_worked(function, items[batch]))


def _worked(
    function: Callable[[Item], Result], items: Sequence[Item]
) -> tuple[list[Result], Exception | None]:
    results = []
    try:
        for item in items:
            results.append(function(item))
    except Exception as error:
        if not isinstance(error, LpgenError):
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
        return results, error
    return results, None


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    parent = parent_process()
    assert parent is not None
    parent.join()
    _kill_group(os.getpid())
    os._exit(1)
