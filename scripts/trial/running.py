"""One round: a request is drawn, stored, read back and checked."""

import os
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import lpgen
from lpgen.readers.key import decode_key
from scripts.trial.checks import (
    audit_faults,
    checker_faults,
    engine_faults,
    exercises_of,
    export_faults,
)
from scripts.trial.log import Round, counted_settings
from scripts.trial.rounds import OTHER_CHAIN, USUAL_CHAINS, Request

# What is checked besides the audit, and how many exercises a round then has. A large round shares
# the probe of its request and the start of the checker.
SIZES = {"keys": 200, "engines": 10, "exports": 10}
_OUTPUTS = {"engines": engine_faults, "exports": export_faults}


def _subject(exercise: lpgen.Exercise) -> str:
    chain = ",".join(part.task for part in exercise.parts)
    return (chain if chain in USUAL_CHAINS else OTHER_CHAIN) if chain else exercise.task


def run_round(seed: str, number: int, check: str, request: Request, checker: str | None) -> Round:
    """A request that is refused yields no exercises, and is no fault. Any other error is one."""
    seconds: dict[str, float] = {}
    faults: list[str] = []
    made = refusal = None

    @contextmanager
    def step(name: str) -> Iterator[None]:
        start = sum(os.times()[:4])
        try:
            yield
        except Exception:
            faults.append(f"{name}: {traceback.format_exc(limit=-4)}")
        seconds[name] = round(sum(os.times()[:4]) - start, 2)

    with tempfile.TemporaryDirectory() as folder:
        with step("draw"):
            try:
                made = request.made(Path(folder))
            except lpgen.InputError as error:
                refusal = str(error)
        if made:
            with step("store"):
                text = made.to_json()
                stored = decode_key(text.encode(), "key.json")
        if made and not faults:
            with step("audit"):
                faults += audit_faults(made, stored)
            with step("checker"):
                faults += checker_faults(checker, text, request.max_denominator) if checker else ()
            if check in _OUTPUTS:
                with step(check):
                    faults += _OUTPUTS[check](stored, Path(folder))
    settings = counted_settings({**request.options, "purpose": request.purpose})
    tasks = Counter(map(_subject, exercises_of(made) if made else ()))
    return Round(seed, number, check, settings, tasks, refusal, faults, seconds)
