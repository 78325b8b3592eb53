"""LPs as a teacher brings them, and a task posed on one."""

from dataclasses import replace
from fractions import Fraction

import lpgen
from lpgen.audit import fault_of
from lpgen.document.notation import Notation
from lpgen.exam.exercise import Exercise
from lpgen.generate.stream import Stream
from lpgen.keyfile.key import Key
from lpgen.keyfile.reader import parse_key
from lpgen.lp.model import FREE, LP, NON_NEGATIVE, Row, numbered
from lpgen.tasks import task_named
from tests.tasks.samples import exercises

NOTATIONS = ("dictionary", "tableau", "matrix", "vanderbei")
TEXTBOOK = "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0"
DIET = "min 2x + 3y\nx + y >= 4\nx + 3y >= 6\nx, y >= 0"


def teachers_lp(stream):
    """With fractions, large numbers, own names, bounds or a constant, and of any outcome."""
    n, m, scale = stream.pick((2, 2, 3)), stream.between(2, 4), stream.pick((1, 1, 50))
    covering, general = stream.chance(25), stream.chance(25)

    def number(low, high):
        return Fraction(stream.between(low, high), stream.pick((1, 1, 1, 1, 2, 10)))

    relations = ("<=", ">=", "=") if general else (">=",) if covering else ("<=",)
    rows = tuple(
        Row(tuple(number(-1, 5) for _ in range(n)), stream.pick(relations), scale * number(-1, 12))
        for _ in range(m)
    )
    odd = [FREE, (Fraction(1), None)] if general else []
    bounds = [*[NON_NEGATIVE] * 6, (Fraction(0), Fraction(4)), *odd]
    return LP(
        "min" if covering or stream.chance(10) else "max",
        stream.pick((numbered("x", n), ("x", "y", "z")[:n], ("tables", "chairs", "s")[:n])),
        tuple(number(-1, 7) for _ in range(n)),
        rows,
        tuple(stream.pick(bounds) for _ in range(n)),
        Fraction(stream.pick((0, 0, 7))),
    )


def posed(task, problem, seed=0):
    """The exercise, once it has come back from key.json, been printed and passed the audit."""
    question = task_named(task).pose(problem, Stream(seed))
    layout = replace(exercises("simplex")[0].layout, notation=Notation(NOTATIONS[seed % 4]))
    exercise = Exercise.of("1", task, question, layout)
    key = Key("ID", None, "sheet", (lpgen.Paper("1", None, (exercise,)),), {})
    stored = parse_key(key.to_json(), "key.json").paper().exercise()
    assert fault_of(stored) is None
    assert lpgen.worked_solution(stored) == lpgen.worked_solution(exercise)
    assert question.printed(question.view(layout.notation))
    return stored
