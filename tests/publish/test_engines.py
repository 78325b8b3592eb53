"""What lpgen relies on in pdflatex, Typst and pikepdf."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import typst
from packaging.requirements import Requirement

import lpgen
from lpgen.publish.volume import CHUNK
from lpgen.writers.latex import engine as pdflatex
from lpgen.writers.typst import packages
from tests.writers.pages import contents, page_texts

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a shell")


@pytest.fixture
def write(tmp_path):
    key = lpgen.make_sheet(n=1, seed=1)
    return lambda **options: lpgen.write_documents(key, tmp_path / "out", jobs=1, **options)


@pytest.fixture
def programs(tmp_path, monkeypatch):
    """An empty folder at the front of the PATH."""
    (tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}")
    return tmp_path / "bin"


def script(path, code):
    path.write_text(f"#!/bin/sh\n{code}\n")
    path.chmod(0o755)


def test_no_typst_without_pdf_tags_is_allowed():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    allowed = {need.name: need.specifier for need in map(Requirement, project["dependencies"])}
    assert "0.15.0" not in allowed["typst"] and "0.15.2" in allowed["typst"]


@pytest.mark.parametrize("layout", ["link", "beside", "TeX Live"])
def test_only_miktex_gets_its_own_options(programs, tmp_path, layout):
    program = tmp_path / "miktex-pdftex" if layout == "link" else programs / "pdflatex"
    script(program, 'echo "$@" > arguments; exit 1')
    if layout == "link":
        (programs / "pdflatex").symlink_to(program)
    elif layout == "beside":
        (programs / "miktex-pdftex.exe").touch()
    with pytest.raises(pdflatex.EngineError):
        pdflatex.run_latex("", tmp_path)
    own = {word for word in (tmp_path / "arguments").read_text().split() if word.startswith("--")}
    miktex = {"--disable-installer", "--max-print-line=1000"}
    assert own == (set() if layout == "TeX Live" else miktex)


def test_auto_turns_to_typst_after_a_time_out(programs, write, monkeypatch):
    script(programs / "pdflatex", "exec sleep 600")
    monkeypatch.setattr(pdflatex, "TIME_LIMIT", 0.1)
    written = write()
    assert written.engine == "typst"
    assert "did not finish" in written.notes[0]


def test_a_file_too_large_for_pdflatex_is_a_fault_of_the_disk(programs, write):
    script(programs / "pdflatex", "kill -s XFSZ $$")
    with pytest.raises(lpgen.RunError, match=r"Cannot write to .*File too large"):
        write(engine="latex")


def test_pdflatex_is_not_blamed_for_a_full_disk(programs, write):
    script(programs / "pdflatex", "echo '!pdfTeX error: fwrite() failed'; exit 1")
    with pytest.raises(lpgen.RunError, match=r"Cannot write to .*disk seems to be full"):
        write(engine="latex")


def test_a_disk_that_fills_up_while_a_pdf_is_saved(tmp_path):
    """The limit lets the engine's PDFs through, but not the volume that is bound from them."""
    (tmp_path / "exam.toml").write_text('seed = "full"\n[[exercise]]\ntask = "simplex"\n')
    program = """if True:
        import resource
        from lpgen.cli import main
        from lpgen.publish import binding

        def bind(*arguments, bind=binding.bind):
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
            return bind(*arguments)

        binding.bind = bind
        main("exam exam.toml --variants 1 --engine typst --jobs 1 --out out".split())
    """
    run = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True)
    assert run.returncode == 1
    assert b"Error: Cannot write to out: File too large" in run.stderr
    assert b"terminate" not in run.stderr and b"memory" not in run.stderr


@pytest.fixture
def package(tmp_path, monkeypatch):
    """Puts a package into an empty cache of Typst's."""
    for variable in ("HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(variable, str(tmp_path / variable))

    def cache(name, **files):
        folder = packages.package_folders()[1] / "preview" / name / "1.0.0"
        folder.mkdir(parents=True)
        (folder / "typst.toml").write_text(
            f'[package]\nname = "{name}"\nversion = "1.0.0"\nentrypoint = "lib.typ"\n'
        )
        for stem, code in files.items():
            (folder / f"{stem}.typ").write_text(code)

    return cache


@pytest.fixture
def templates(tmp_path):
    """Templates whose masthead comes from a package."""
    (tmp_path / "style" / "typst").mkdir(parents=True)
    (tmp_path / "style" / "typst" / "blocks.typ").write_text(
        '<% macro masthead(block) %>\n// #import "@preview/unused:1.0.0"\n'
        '#import "@preview/crest:1.0.0": motto\n#motto\n<% endmacro %>\n'
    )
    return tmp_path / "style"


def test_a_package_on_the_computer_works(package, templates, write, tmp_path):
    package("crest", lib="#let motto = [Per aspera]", example='#import "@preview/other:1.0.0"')
    write(engine="typst", templates=templates)
    assert "Per aspera" in page_texts(tmp_path / "out" / "sheet.pdf")[0]


@pytest.mark.parametrize("missing", ["crest", "other"])
def test_typst_is_never_left_to_download_one(package, templates, write, monkeypatch, missing):
    monkeypatch.setattr(typst, "compile", lambda *_, **__: pytest.fail("Typst was run"))
    if missing == "other":
        package("crest", lib='#import "part.typ": *', part='#import "@preview/other:1.0.0": *')
    with pytest.raises(lpgen.InputError, match=rf"blocks.typ, line 3: .* @preview/{missing}:1.0.0"):
        write(engine="typst", templates=templates)


@pytest.mark.parametrize("engine", ["none", "latex"])
def test_a_class_of_several_chunks_has_the_same_files_with_any_number_of_jobs(tmp_path, engine):
    (tmp_path / "exam.toml").write_text('seed = "many"\n[[exercise]]\ntext = "Why?"\n')
    key = lpgen.make_exam(tmp_path / "exam.toml", variants=CHUNK + 1, jobs=1)
    one, two = (
        lpgen.write_documents(key, tmp_path / f"{n}", engine=engine, jobs=n) for n in (1, 2)
    )
    assert contents(one.folder) == contents(two.folder)
    assert one.files[0].stem == "print" and (one.folder / "answers.xlsx") in one.files
    assert (one.folder / "print.tex").read_text().count("Why?") == CHUNK + 1
