import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from math import isqrt
from multiprocessing import active_children

import pytest

from lpgen import parallel
from lpgen.errors import RunError


@pytest.fixture(params=["as it comes", "spawn"], autouse=True)
def start_method(request, monkeypatch):
    if request.param == "spawn":
        monkeypatch.setattr(parallel, "start_method", lambda: "spawn")
    yield
    assert active_children() == []


def test_results_keep_their_order():
    assert list(parallel.mapped(isqrt, range(50), 3, heavy=True)) == list(map(isqrt, range(50)))


def test_an_error_comes_after_the_results_before_it():
    results = parallel.mapped(isqrt, [4, 9, -1, 16], 2, heavy=True)
    assert [next(results), next(results)] == [2, 3]
    with pytest.raises(ValueError, match="nonnegative"):
        next(results)


def test_a_worker_that_dies_is_a_clear_error():
    with pytest.raises(RunError, match="jobs=1"):
        list(parallel.mapped(os._exit, [1, 1], 2, heavy=True))


def test_closing_early_ends_the_workers():
    results = parallel.mapped(isqrt, range(50), 2, heavy=True)
    assert next(results) == 0
    assert len(active_children()) == 2
    results.close()


def test_a_worker_prints_a_number_of_any_length():
    assert list(parallel.mapped(str, [10**5000] * 2, 2, heavy=True)) == ["1" + "0" * 5000] * 2


@pytest.mark.parametrize(("platform", "most"), [("win32", 61), ("linux", 128)])
@pytest.mark.parametrize("jobs", [None, 128])
def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch, platform, most, jobs):
    with monkeypatch.context() as patch:
        patch.setattr(parallel, "cores", lambda: 128)
        patch.setattr(parallel, "_spread", lambda function, items, jobs, size: [jobs])
        patch.setattr(sys, "platform", platform)
        workers = list(parallel.mapped(isqrt, range(500), jobs, heavy=True))
    assert workers == [most]


def test_threads_start_workers_at_the_same_time():
    main = sys.modules["__main__"]
    with ThreadPoolExecutor(3) as threads:
        roots = threads.map(
            lambda k: list(parallel.mapped(isqrt, [k, k], 2, heavy=True)), [1, 4, 9]
        )
        assert list(roots) == [[1, 1], [2, 2], [3, 3]]
    assert sys.modules["__main__"] is main


def test_the_script_is_hidden_only_from_the_thread_that_starts_a_worker(monkeypatch):
    monkeypatch.setattr(sys.modules["__main__"], "__file__", "script.py", raising=False)

    def script():
        return getattr(sys.modules["__main__"], "__file__", None)

    with ThreadPoolExecutor(1) as other, parallel._main_hidden():
        assert (script(), other.submit(script).result()) == (None, "script.py")


@pytest.mark.parametrize("apart", [False, True])
def test_a_started_job_gives_its_result_or_its_error(apart):
    with parallel.started(os.getpid, apart) as result:
        assert (result() != os.getpid()) == apart
    with pytest.raises(ValueError), parallel.started(partial(isqrt, -1), apart) as result:
        result()


def test_a_started_job_that_nobody_waits_for_is_ended():
    with parallel.started(partial(time.sleep, 600), apart=True):
        assert len(active_children()) == 1
