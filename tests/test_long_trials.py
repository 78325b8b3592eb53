"""The trial and the sweep must notice what they look for."""

import shlex
import sys
from dataclasses import replace

import pytest
from click.testing import CliRunner

import lpgen
from scripts.sweep.trying import Result, tried
from scripts.trial import log, running
from scripts.trial.__main__ import main
from scripts.trial.checks import audit_faults
from scripts.trial.rounds import Request

SMALL = Request("simplex", {"seed": "1", "n": 1, "kind": "feasible", "difficulty": "easy"})


def test_a_wrong_value_is_a_fault(tmp_path):
    key = SMALL.made(tmp_path)
    paper = key.paper()
    (right,) = paper.exercises
    wrong = replace(right, answer=replace(right.answer, value=right.answer.value + 1))
    assert list(audit_faults(key, key)) == []
    faults = audit_faults(key, replace(key, papers=(replace(paper, exercises=(wrong,)),)))
    assert "other exercises" in next(faults)
    assert "the value" in next(faults)


def test_a_run_goes_on_where_its_log_ends_and_tries_faults_again(tmp_path, monkeypatch):
    monkeypatch.setattr("scripts.trial.__main__.request_of", lambda *_: SMALL)
    path = tmp_path / "keys.log"

    def run(exercises, *more):
        return CliRunner().invoke(main, ["keys", "--exercises", exercises, "--log", path, *more])

    assert run("1").exit_code == 0
    failed = run("2", "--checker", shlex.join([sys.executable, "-c", "exit('wrong')"]))
    assert failed.exit_code == 1
    assert "--from 1" in failed.output and "the checker says: wrong" in failed.output
    assert "2 exercises in 2 rounds, 0 faults" in run("2").output
    assert len(path.read_text().splitlines()) == 3
    assert [(r.number, r.faults) for r in log.read([path])] == [(0, []), (1, [])]


@pytest.mark.parametrize(("error", "faults"), [(lpgen.InputError, 0), (lpgen.RunError, 1)])
def test_only_a_refusal_is_no_fault(monkeypatch, error, faults):
    def fail(**_):
        raise error("no")

    monkeypatch.setattr(lpgen, "make_sheet", fail)
    assert len(running.run_round("seed", 0, "keys", SMALL, None).faults) == faults
    assert bool(tried(SMALL, 2).fault) == bool(faults)


def test_the_sweep_minds_uneven_and_slow_requests():
    assert tried(SMALL, 2).met == 2
    assert Result(SMALL, 2, 1, 1, 0, 0).fault == "met for 1 and refused for 1 of 2 seeds"
    assert Result(SMALL, 2, 0, 2, 10.5, 0).fault == "refused after 10.5 s"
