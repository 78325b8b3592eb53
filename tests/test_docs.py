"""The manual's examples run, page by page, each page in an empty folder.

An `sh` block holds lpgen commands; a line that ends in `# exit 1` must exit so. A `python` block
is run. Any block that follows `<!-- file: NAME -->` is saved under that name.
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import lpgen
from lpgen.exam.options import OPTIONS
from lpgen.generate.kinds import KINDS
from lpgen.tasks import MIXED, TASKS, task_named
from scripts import option_tables

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TASKS_PAGE = ROOT / "docs/reference/exercises/tasks.md"
BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n+)?```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def runnable(page):
    return any(block[2] in ("sh", "python") for block in BLOCK.finditer(page.read_text("utf-8")))


def shell(script, folder):
    lines = [
        re.sub(r"^(.*?)\s+# exit (\d)$", r"s=0; \1 || s=$?; test $s = \2", line)
        for line in script.splitlines()
    ]
    command = f'lpgen() {{ {shlex.quote(sys.executable)} -m lpgen "$@"; }}'
    return subprocess.run(
        ["sh", "-exc", "\n".join([command, *lines])], cwd=folder, capture_output=True, text=True
    )


@pytest.mark.parametrize("page", list(filter(runnable, PAGES)), ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path):
    python = []
    for name, language, text in BLOCK.findall(page.read_text("utf-8")):
        if name:
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, "utf-8")
        elif language == "sh":
            run = shell(text, tmp_path)
            assert run.returncode == 0, run.stderr[-2000:]
        elif language == "python":
            python.append(text)
    run = subprocess.run(
        [sys.executable, "-c", "\n".join(python)], cwd=tmp_path, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.is_file() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    links = re.findall(r"\]\(([^):]+)\)", prose(page))
    assert [link for link in links if not resolves(link, page)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_rows_of_a_table_have_as_many_cells(page):
    for table in re.findall(r"(?m)(?:^\|.*\n)+", prose(page)):
        header, *rows = table.replace(r"\|", "").splitlines()
        assert [row for row in rows if row.count("|") != header.count("|")] == []


def test_the_pages_that_the_source_names_are_there():
    named = {
        name
        for pattern in ("lpgen/**/*.py", "lpgen/*.pyi", "lpgen/**/*.toml", "scripts/**/*.py")
        for source in ROOT.glob(pattern)
        for name in re.findall(r"docs/[\w/-]+\.md", source.read_text("utf-8"))
    }
    assert named
    assert [name for name in named if not (ROOT / name).is_file()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [
        page for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme
    ] == []


def test_the_tables_of_options_are_up_to_date():
    page = option_tables.PAGE.read_text("utf-8")
    assert page == option_tables.with_tables(page), "run python -m scripts.option_tables"
    assert [name for name in OPTIONS if not re.search(rf"(?m)^\| `(--)?{name}[ `]", page)] == []


def test_every_public_name_is_described():
    api = (ROOT / "docs/reference/python.md").read_text("utf-8")
    assert [name for name in lpgen.__all__ if f"`{name}" not in api] == []


@pytest.mark.parametrize("task", [task for task in TASKS if task_named(task).kinds != KINDS])
def test_the_manual_lists_the_kinds_of_a_task(task):
    (row,) = re.findall(
        rf"^\| `{task}` (?:★ )?\|[^|]*\|([^|]*)\|",
        TASKS_PAGE.read_text("utf-8"),
        re.MULTILINE,
    )
    assert set(re.findall(r"`([\w-]+)`", row)) == set(task_named(task).kinds)


def test_the_manual_and_the_listing_name_the_tasks_of_mixed():
    assert set(re.findall(r"`([\w-]+)` ★", TASKS_PAGE.read_text("utf-8"))) == set(MIXED)
    assert set(lpgen.list_tasks()["mixed"].split(": ")[1].split(", ")) == set(MIXED)
