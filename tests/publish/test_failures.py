"""Whatever ends a run, earlier output stays whole and nothing is left behind."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import lpgen
from lpgen.publish import folder
from lpgen.writers.latex import engine
from tests.writers.pages import contents

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and a shell")

SHEET = [sys.executable, "-m", "lpgen", "sheet", "--n", "2", "--seed", "1", "--out", "out"]
EXAM = [*SHEET[:3], "exam", "exam.toml", "--variants", "1", "--out", "out", "--force"]


@pytest.fixture
def earlier(tmp_path, monkeypatch):
    """The files of a sheet that a run with another title is about to replace."""
    monkeypatch.chdir(tmp_path)
    again(title="Earlier", engine="typst")
    return contents(Path("out"))


def again(**options):
    key = lpgen.make_sheet(n=2, seed=1, title="Later")
    return lpgen.write_documents(key, "out", jobs=1, **options)


@pytest.fixture
def pdflatex(tmp_path, monkeypatch):
    """Puts a shell script in the place of pdflatex."""

    def install(script):
        path = tmp_path / "bin" / "pdflatex"
        path.parent.mkdir()
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        monkeypatch.setenv("PATH", f"{path.parent}{os.pathsep}{os.environ['PATH']}")

    return install


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True)
    return state.stdout.strip()[:1] not in ("", "Z")


@pytest.mark.parametrize(("made", "jobs"), [(SHEET, "1"), (SHEET, "2"), (EXAM, "2")])
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM"])
def test_an_interrupted_run(earlier, pdflatex, tmp_path, stop, made, jobs):
    Path("exam.toml").write_text('seed = "stopped"\n[[exercise]]\ntask = "simplex"\n')
    pids = tmp_path / "pids"
    pdflatex(f"echo $$ >> {pids}; exec sleep 600")
    command = [*made, "--engine", "latex", "--jobs", jobs]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        eventually(lambda: pids.exists() and len(pids.read_text().split()) == int(jobs))
        run.send_signal(getattr(signal, stop))
        assert "Traceback" not in run.communicate(timeout=60)[1]
    assert run.returncode != 0
    assert contents(Path("out")) == earlier
    eventually(lambda: not any(map(is_running, pids.read_text().split())))


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("kill -9 $$", "killed by signal 9"),
        ("echo '! Undefined control sequence.'; exit 1", "Undefined control sequence"),
        ("exec sleep 600", "did not finish in 1 seconds"),
    ],
)
def test_a_failed_engine_keeps_the_sources_aside(earlier, pdflatex, monkeypatch, script, cause):
    monkeypatch.setattr(engine, "TIME_LIMIT", 1 if "sleep" in script else 60)
    pdflatex(script)
    with pytest.raises(lpgen.RunError, match=cause) as raised:
        again(engine="latex")
    assert len(str(raised.value).splitlines()) <= 4
    now = contents(Path("out"))
    assert {name: now[name] for name in earlier} == earlier
    kept = {"", "/sheet.tex", "/key.tex", "/key.json"}
    assert set(now) - set(earlier) == {f"failed-run-1{name}" for name in kept}


def test_a_failed_engine_leaves_the_sources_in_a_new_folder(run, pdflatex):
    pdflatex("exit 1")
    run("sheet", "--n", 1, "--engine", "latex", "--out", "out", status=1)
    assert set(contents(Path("out"))) == {"sheet.tex", "key.tex", "key.json", ".lpgen-files.json"}


def test_auto_turns_to_typst_where_tex_lacks_a_package(earlier, pdflatex):
    pdflatex('echo "! LaTeX Error: File \\`pict2e.sty\' not found."; exit 1')
    written = again()
    assert written.engine == "typst"
    assert any("pict2e" in note for note in written.notes)


def test_latex_runs_without_shell_escape(earlier, pdflatex, tmp_path):
    pdflatex(f'echo "$@" > {tmp_path / "arguments"}; exit 1')
    again()
    assert "-no-shell-escape" in (tmp_path / "arguments").read_text().split()


@pytest.mark.parametrize("engine", ["none", "typst"])
def test_no_room_to_write(earlier, engine):
    """A limit on the size of files fails a write just as a full disk does."""
    command = ["sh", "-c", 'ulimit -f 8; exec "$@"', "sh", *SHEET, "--engine", engine]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 1
    assert run.stderr.startswith("Error: Cannot write to out")
    assert contents(Path("out")) == earlier


@pytest.mark.parametrize("failing", [1, 2, 5, 7])
def test_a_failure_while_moving_in_is_undone(earlier, monkeypatch, failing):
    moves, move = iter(range(1, 100)), os.replace

    def flaky(source, target):
        if next(moves) == failing:
            raise OSError(errno.ENOSPC, "No space left on device")
        move(source, target)

    monkeypatch.setattr(os, "replace", flaky)
    with pytest.raises(lpgen.RunError, match="No space left"):
        again(engine="typst")
    assert contents(Path("out")) == earlier


def test_what_a_killed_run_left_is_cleared_by_the_next(earlier):
    Path("out/.lpgen-work-left").mkdir()
    again(engine="typst")
    assert set(contents(Path("out"))) == set(earlier)


def test_two_runs_do_not_share_a_folder(earlier):
    with (
        folder.open_folder(Path("out"), "documents"),
        pytest.raises(lpgen.RunError, match="Another run"),
    ):
        again(engine="none")


def test_another_process_cannot_write_to_a_locked_folder(earlier):
    with folder.open_folder(Path("out"), "documents"):
        run = subprocess.run([*SHEET, "--engine", "none"], capture_output=True, text=True)
    assert run.returncode == 1 and "Another run" in run.stderr
    assert contents(Path("out")) == earlier


def test_a_file_that_is_edited_during_the_run_is_kept(earlier):
    with pytest.raises(lpgen.InputError, match=r"key\.pdf was edited"):
        again(engine="typst", progress=lambda *_: Path("out/key.pdf").write_text("mine"))
    assert contents(Path("out")) == earlier | {"key.pdf": b"mine"}
