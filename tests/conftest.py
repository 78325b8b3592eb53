import os
import shutil
import sys
from collections import Counter
from importlib.util import find_spec

import pytest
from click.testing import CliRunner

from lpgen.cli import main
from lpgen.tasks import dual_simplex, task_named


def _lacking():
    """For each marker whose tests cannot run here, the reason."""
    reasons = {}
    if not (shutil.which("chromium") and find_spec("playwright")):
        reasons["browser"] = "the practice page's tests need chromium and lpgen[browser]"
    if not os.path.isfile(os.environ.get("AXE_CORE", "")):
        reasons["axe"] = "AXE_CORE does not name the file axe.min.js of axe-core"
    return reasons


def pytest_terminal_summary(terminalreporter):
    reasons = Counter(report.longrepr[2] for report in terminalreporter.stats.get("skipped", []))
    for reason, count in reasons.items():
        terminalreporter.write_line(f"{reason} ({count})")


def pytest_collection_modifyitems(items):
    for marker, reason in _lacking().items():
        for item in items:
            if item.get_closest_marker(marker):
                item.add_marker(pytest.mark.skip(reason=reason))
    if not shutil.which("pdflatex"):
        for item in items:
            values = item.callspec.params.values() if hasattr(item, "callspec") else ()
            if item.get_closest_marker("latex") or any(value == "latex" for value in values):
                item.add_marker(pytest.mark.skip(reason="pdflatex is not installed"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"No test may be skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session", autouse=True)
def own_cache_folder(tmp_path_factory):
    """Keeps compiled templates out of the home of whoever runs the tests."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in an empty folder, and checks its exit status."""
    monkeypatch.chdir(tmp_path)
    digits = sys.get_int_max_str_digits()

    def command(*arguments, status=0, input=None):
        result = CliRunner().invoke(main, list(map(str, arguments)), input, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    yield command
    sys.set_int_max_str_digits(digits)


@pytest.fixture
def toy_task(monkeypatch):
    """Puts a class in the place of dual-simplex. The registry caches classes, so it is emptied."""

    def register(task):
        monkeypatch.setattr(dual_simplex, "DualSimplex", task)
        task_named.cache_clear()

    yield register
    task_named.cache_clear()
