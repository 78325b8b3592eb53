"""Running pdflatex."""

import errno
import os
import re
import shutil
import signal
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from lpgen.errors import option_name
from lpgen.formats import BUNDLED
from lpgen.writers.latex.dialect import Latex
from lpgen.writers.shared.engine import Engine, EngineError, Started

# Seconds for a run of pdflatex, and for each megabyte of its source. It needs about a hundredth.
TIME_LIMIT = 120
_JOB = "document"
# Of the log, so that no message in it is broken over lines.
_LINE_LENGTH = 1000
_FAILED_WRITE = re.compile(rb"^! ?pdfTeX error: .*(fwrite|putc|fflush)\(\) failed", re.MULTILINE)


class Pdflatex(Engine):
    program = "pdflatex"
    dialect = Latex
    runs_alone = True

    def run(self, source: str, folder: Path, system_fonts: bool) -> bytes:
        return run_latex(source, folder)

    def start(self, source: str, folder: Path, system_fonts: bool) -> Started:
        return _started(source, folder)

    def why_unavailable(self) -> str:
        if shutil.which(self.program):
            return ""
        return (
            f"pdflatex is not installed. Install TeX, or use {option_name('engine', BUNDLED.name)}."
        )

    def unprintable_warning(self, listed: str) -> str:
        return (
            f"pdflatex cannot print {listed}, so a framed stand-in is printed instead. Try "
            f"{option_name('engine', BUNDLED.name)}."
        )


def _is_miktex(program: str) -> bool:
    """MiKTeX's pdflatex is a link to miktex-pdftex, or lies beside it."""
    folder = Path(program).resolve().parent
    return any((folder / name).exists() for name in ("miktex-pdftex", "miktex-pdftex.exe"))


def run_latex(source: str, folder: Path) -> bytes:
    with _started(source, folder) as pdf:
        return pdf()


@contextmanager
def _started(source: str, folder: Path) -> Iterator[Callable[[], bytes]]:
    (folder / f"{_JOB}.tex").write_bytes(source.encode())
    options = ["-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]
    program = os.path.abspath(shutil.which("pdflatex") or "pdflatex")
    if _is_miktex(program):
        # It would download a missing package, or wait for leave to do so.
        options += ["--disable-installer", f"--max-print-line={_LINE_LENGTH}"]
    # Without the first, a teacher's hyperref would put the time into the PDF.
    settings = {"SOURCE_DATE_EPOCH": "0", "max_print_line": str(_LINE_LENGTH)}
    try:
        run = subprocess.Popen(
            [program, *options, f"{_JOB}.tex"],
            cwd=folder,
            env=os.environ | settings,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
    except OSError as error:
        raise EngineError(f"pdflatex could not be started: {error.strerror}.") from None
    with run:
        try:
            yield partial(_pdf_of, run, source, folder)
        finally:
            run.kill()


def _pdf_of(run: "subprocess.Popen[bytes]", source: str, folder: Path) -> bytes:
    seconds = TIME_LIMIT * (1 + len(source) // 1_000_000)
    try:
        printed, _ = run.communicate(timeout=seconds)
    except subprocess.TimeoutExpired:
        raise EngineError(f"pdflatex did not finish in {seconds} seconds.") from None
    if run.returncode < 0:
        if -run.returncode == signal.SIGXFSZ:
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
        raise EngineError(f"pdflatex was killed by signal {-run.returncode}.", final=True)
    pdf, log = folder / f"{_JOB}.pdf", folder / f"{_JOB}.log"
    content = pdf.read_bytes() if pdf.exists() else b""
    if run.returncode or b"%%EOF" not in content[-32:]:
        said = (log.read_bytes() if log.exists() else b"") + printed
        if _FAILED_WRITE.search(said):
            raise OSError(errno.ENOSPC, "pdflatex could not write, so the disk seems to be full")
        raise _latex_error(said.decode(errors="replace"), source)
    return content


def _latex_error(log: str, source: str) -> EngineError:
    errors = re.findall(r"^! ?(.*)", log, re.MULTILINE)
    cause = errors[:1] or log.strip().splitlines()[-3:] or ["It wrote no PDF."]
    place = re.search(r"^l\.(\d+) (.*)", log, re.MULTILINE)
    # A missing package is noticed only on the line after the one that asks for it.
    missing = re.search(r"File `(.*)\.(sty|cls)' not found", cause[0])
    lines = source.split("\n")
    if missing:
        line = next((line for line in lines if missing[1] in line), "")
        cause += ["Install it with your TeX's package manager, such as tlmgr or MiKTeX Console."]
    else:
        line = "".join(lines[int(place[1]) - 1 : int(place[1])]) if place else ""
        cause += [f"    {place[2]}"] if place else []
    return EngineError("pdflatex failed: " + "\n".join(part[:200] for part in cause), line)
