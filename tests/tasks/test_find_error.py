"""The entry that the key of find-error corrects."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import cache

import pytest

import lpgen
from lpgen.audit import fault_of

NUMBER = r"\(?(-?[\d/]+)\)?"
PRODUCT = re.compile(rf"must be {NUMBER} ([-+]) {NUMBER} · {NUMBER} = {NUMBER}, not")


@cache
def sign_slips():
    """One in a row of a variable, and one in the objective row."""
    options = {"task": "find-error", "n": 1, "edition": 2, "sense": "min", "difficulty": "easy"}
    return [lpgen.make_sheet(seed=seed, **options).paper().exercise() for seed in (24, 1)]


@pytest.mark.parametrize("notation", ["dictionary", "tableau", "matrix"])
def test_the_factor_and_the_pivot_row_give_the_entry(notation):
    assert {bool(exercise.details["row"]) for exercise in sign_slips()} == {True, False}
    for exercise in sign_slips():
        text = " ".join(lpgen.worked_solution(exercise, notation=notation).split())
        kept, sign, times, entry, right = PRODUCT.search(text).groups()
        assert Fraction(kept) + int(f"{sign}1") * Fraction(times) * Fraction(entry) == Fraction(
            right
        )
        assert notation != "dictionary" or (sign, times) == ("+", exercise.details["factor"])


def test_the_audit_checks_the_factor():
    for exercise in sign_slips():
        assert fault_of(exercise) is None
        assert "factor" in fault_of(replace(exercise, details={**exercise.details, "factor": "0"}))
