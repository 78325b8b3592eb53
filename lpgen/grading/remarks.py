"""Where an exercise asks for something else than the solution of its LP.

The options of `lpgen check` always mean the LP as posed. These remarks keep a grader from taking
that verdict for one on the question that the sheet asked.
"""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import point
from lpgen.document.phrases import Wording, sentences
from lpgen.errors import LpgenError
from lpgen.exam.exercise import MISSHAPEN, Exercise
from lpgen.fields.findings import Finding
from lpgen.fields.numbers import written_vector
from lpgen.lp.certificate import Answer, is_feasible
from lpgen.lp.model import LP, Vector, dot, vector
from lpgen.lp.records import numbers
from lpgen.tasks import MIXED


def candidate(exercise: Exercise) -> Vector:
    """The point that a slackness exercise asks about; empty for any other task."""
    if asked := exercise.part("slackness"):
        with suppress(LpgenError, *MISSHAPEN):
            return numbers(asked.details, "candidate", len(exercise.required_lp.c))
    return ()


def _verdict(lp: LP, answer: Answer, x: Vector) -> str:
    return "optimal" if is_feasible(lp, x) and lp.value(x) == answer.value else "not_optimal"


def judge_not_optimal(say: Wording, lp: LP, answer: Answer, x: Vector) -> Finding:
    """The claim that the point of a slackness exercise is not optimal."""
    verdict = _verdict(lp, answer, x)
    return Finding(verdict == "not_optimal", say("check.question.point", verdict, x=point(x)))


def status_remark(say: Wording, exercise: Exercise, answer: Answer) -> Text:
    if x := candidate(exercise):
        verdict = _verdict(exercise.required_lp, answer, x)
        return _with_advice(say, exercise, say("check.question.status", verdict, x=point(x)))
    bounds = [exercise.details.get(end) for end in ("lower", "upper")]
    if exercise.task == "dual" and None in bounds:
        return _with_advice(say, exercise, say("check.question.outcome"))
    return ()


def _with_advice(say: Wording, exercise: Exercise, remark: Text) -> Text:
    """The remark, and how to have the sheet's own question judged."""
    names = [field.name for field in exercise.fields or ()]
    advice = say("check.question.fields", "named" if names else "", names=say.listed(names))
    return sentences(remark, advice)


def with_question(
    say: Wording, finding: Finding, exercise: Exercise, answer: Answer, part: str, values: Vector
) -> Finding:
    """The finding on these values of a part, and what they are in the exercise's own terms."""
    lp = exercise.required_lp
    if x := candidate(exercise):
        verdict = _verdict(lp, answer, x)
        solves = part == "y" and verdict == "not_optimal" and _is_complementary(lp, x, values)
        if solves and not finding.right:
            return finding.remarked(
                _with_advice(say, exercise, say("check.question.equations", x=point(x)))
            )
        remark = say("check.question.slackness", verdict, x=point(x))
        return finding.remarked(after=_with_advice(say, exercise, remark))
    if not finding.right:
        # Damaged details are for `lpgen verify` to report; no verdict depends on them.
        with suppress(LpgenError, *MISSHAPEN):
            for option, printed, key in _other_results(exercise, answer):
                if option == part and vector(printed) == values:
                    text = _with_advice(say, exercise, say(f"check.question.{key}"))
                    return finding.remarked(text)
        for name, value, _ in exercise.fields or ():
            # A single number would match by chance too often.
            if name != part and len(values) > 1 and value == written_vector(values):
                return finding.remarked(after=say("check.question.other_field", name=name))
        # The tasks of `mixed` have their own remarks above.
        if exercise.fields and exercise.task not in MIXED:
            return finding.remarked(after=_with_advice(say, exercise, ()))
    return finding


def _is_complementary(lp: LP, x: Vector, y: Vector) -> bool:
    rows = (not price or not row.slack(x) for price, row in zip(y, lp.rows, strict=True))
    columns = (not value or dot(y, lp.column(j)) == lp.c[j] for j, value in enumerate(x))
    return all(rows) and all(columns)


def _other_results(exercise: Exercise, answer: Answer) -> Iterator[tuple[str, list[str], str]]:
    """(part, numbers, remark) for what the sheet or key prints besides the LP's solution."""
    details, lp = exercise.details, exercise.required_lp
    if exercise.task == "sensitivity":
        offer = details["offer"]
        gain = lp.sign * (Fraction(offer["value"]) - (answer.value or 0))
        net = gain - Fraction(offer["price"])
        yield "x", offer["x"], "offer"
        yield from (("value", [str(v)], "offer") for v in (offer["value"], gain, net))
    elif exercise.task == "dual":
        yield "x", details["primal_point"], "given_point"
        yield "y", details["dual_point"], "given_point"
        yield from (("value", [details[e]], "bound") for e in ("lower", "upper") if details[e])
    elif exercise.task == "bases":
        yield "x", details["point"], "tested_point"
        feasible = (b for b in details["bases"] if b["status"] in ("feasible", "degenerate"))
        yield from (("x", basis["x"][: len(lp.c)], "vertex") for basis in feasible)
    elif exercise.task == "graphical":
        yield from (("x", vertex, "vertex") for vertex in details["vertices"])
    elif exercise.task == "read-off":
        yield "x", details["solution"][: len(lp.c)], "read"
        yield "y", details["prices"], "read"
        values = (details["objective"], details["next_objective"])
        yield from (("value", [value], "read") for value in values if value)
    elif exercise.task == "find-error":
        yield "x", details["claimed_x"], "claim"
        yield "value", [details["claimed_value"]], "claim"
