"""Whatever a student types into a field gets a verdict with a reason."""

import re

import pytest

from lpgen.grading.fields import fields_of
from lpgen.tasks import TASKS
from lpgen.writers.text import plain
from tests.fields.samples import key_of
from tests.fuzzing import cases, damaged

PIECES = [
    *"()[]{}<>=,;/.-+*^_|'$\\ \n\t\001xyt½²∞≤≥∈∅€%−٣\ud800",
    *["<=", ">=", "inf", "-inf", "none", "n/a", " and ", "free", "x1", "y2", "M", "...", "/0"],
    *["e99", "e999", "*10^", "10^{", "\\frac{", "1,000", "9" * 100, "9" * 5000, "(" * 500],
]


@pytest.mark.parametrize("task", TASKS)
def test_any_answer_is_judged_and_a_foreign_number_is_never_passed_over(task):
    fields = [field for exercise in key_of(task).paper().exercises for field in fields_of(exercise)]
    for random in cases(60) if fields else ():
        field = random.choice(fields)
        right = random.choice([field.written, plain(field.shown), random.choice(fields).written])
        typed = damaged(right, random, PIECES) if random.random() < 0.7 else right
        at = random.randint(0, len(typed))
        for text in (typed, f"{typed[:at]}{random.choice(['977', ' 977 ', ', 977'])}{typed[at:]}"):
            result = field.judge(text)
            assert plain(result.reason), (field.name, text)
        # Next to a letter, the digits may be part of a name, or a harmless factor as in 977y > 0.
        if (
            field.unique
            and re.search(r"(?<![\w^])[\d ]*977(?! ?[^\W\d])", text)
            and "=" not in text
        ):
            assert not result.right, (field.name, field.written, text)
