"""Why a point, prices, a ray or multipliers do not do their job. No text means that they do."""

from lpgen.document.blocks import Text
from lpgen.document.formula import Formula, Name, Sign, equalities, linear, math, products
from lpgen.document.notation.names import Names
from lpgen.document.phrases import Wording, sentences
from lpgen.document.problem import COLUMNS, condition, relation
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer, broken_bounds, broken_rows, directions, proved_bound
from lpgen.lp.duality import crossed_variable, without_objective
from lpgen.lp.model import DIRECTION, LP, Row, Vector, dot

_NAMED = 3  # flaws of one sort that are spelt out
_RELATIONS = {"<=": "at_most", ">=": "at_least", "=": "equal"}


def _summed(factors: Vector, values: Vector) -> Formula:
    total = dot(factors, values)
    short = sum(map(bool, factors)) <= COLUMNS
    return equalities(products(factors, values), total) if short else math("{0}", total)


@immutable
class Flaws:
    """`answer` is a proved answer of the problem."""

    lp: LP
    answer: Answer
    names: Names
    say: Wording

    @property
    def prices(self) -> tuple[Name, ...]:
        return self.names.prices(len(self.lp.rows))

    def _first(self, flaws: list[Text]) -> Text:
        more = len(flaws) - _NAMED
        return sentences(*flaws[:_NAMED], self.say("check.more", count=more) if more > 0 else ())

    def _bound(self, j: int) -> Formula:
        return condition((self.names.posed[j],), self.lp.bounds[j], self.say)

    def _breaches(self, part: str, lp: LP, x: Vector) -> Text:
        """`lp` is the problem itself, or that of its directions."""
        rows = (
            self.say(
                f"check.{part}.{'long_row' if sum(map(bool, lp.rows[i].a)) > COLUMNS else 'row'}",
                _RELATIONS[lp.rows[i].rel],
                number=i + 1,
                row=relation(self.lp.rows[i], self.names.posed),
                total=_summed(lp.rows[i].a, x),
                limit=lp.rows[i].b,
            )
            for i in broken_rows(lp, x)
        )
        bounds = (
            self.say(f"check.{part}.bound", bound=self._bound(j), entry=x[j])
            for j in broken_bounds(lp, x)
        )
        return self._first([*rows, *bounds])

    def of_point(self, x: Vector) -> Text:
        return self._breaches("x", self.lp, x)

    def of_optimum(self, x: Vector) -> Text:
        if broken := self.of_point(x):
            return broken
        value, best = self.lp.value(x), self.answer.value
        if best is None:
            return self.say("check.x.unbounded")
        if value == best:
            return ()
        gap = self.say("check.x.gap", value=value, best=best, gap=abs(value - best))
        return sentences(gap, self._slackness("x", x, self.answer.y))

    def of_prices(self, y: Vector) -> Text:
        bound, best = proved_bound(self.lp, y), self.answer.value
        if bound is None:
            return self._first([*self._signs(self.lp, y), *self._columns(self.lp, y)])
        if best is None:
            return self.say("check.y.none", self.answer.status)
        if bound == best:
            return ()
        gap = self.say("check.y.gap", bound=bound, best=best, gap=abs(bound - best))
        return sentences(gap, self._slackness("y", self.answer.x, y))

    def _signs(self, lp: LP, y: Vector) -> list[Text]:
        signs = [lp.sign * DIRECTION[row.rel] for row in lp.rows]
        return [
            self.say(
                "check.y.sign",
                "at_least" if sign > 0 else "at_most",
                name=self.prices[i],
                value=y[i],
                number=i + 1,
            )
            for i, sign in enumerate(signs)
            if sign * y[i] < 0
        ]

    def _columns(self, lp: LP, y: Vector) -> list[Text]:
        """A side on which a variable has no bound asks for a dual constraint."""
        flaws = []
        for j, (low, high) in enumerate(lp.bounds):
            excess = lp.sign * (dot(y, lp.column(j)) - lp.c[j])
            if (excess < 0 and high is None) or (excess > 0 and low is None):
                at_least = (high is None) == (lp.sense == "max")
                row = Row(lp.column(j), "=" if low is high else ">=" if at_least else "<=", lp.c[j])
                flaws.append(
                    self.say(
                        "check.y.column",
                        _RELATIONS[row.rel],
                        name=self.names.posed[j],
                        row=relation(row, self.prices),
                        total=_summed(row.a, y),
                        limit=row.b,
                    )
                )
        return flaws

    def _slackness(self, part: str, x: Vector, y: Vector) -> Text:
        """The first product that is not zero, for a feasible x and a dual feasible y."""
        lp = self.lp
        for i, row in enumerate(lp.rows):
            if y[i] and (slack := row.slack(x)):
                gaps = {"price": self.prices[i], "product": _summed((slack,), (y[i],))}
                return self.say(f"check.{part}.slack_product", number=i + 1, **gaps)
        for j, (low, high) in enumerate(lp.bounds):
            surplus = lp.sign * (dot(y, lp.column(j)) - lp.c[j])
            end = low if surplus > 0 else high
            if surplus and end is not None and x[j] != end:
                return self.say(
                    f"check.{part}.surplus_product",
                    name=self.names.posed[j],
                    end=end,
                    product=_summed((abs(x[j] - end),), (abs(surplus),)),
                )
        return ()

    def of_ray(self, ray: Vector) -> Text:
        if blocked := self._breaches("ray", directions(self.lp), ray):
            return blocked
        if self.lp.sign * dot(self.lp.c, ray) <= 0:
            return self.say("check.ray.no_gain", rate=_summed(self.lp.c, ray))
        return self.say("check.ray.no_start") if self.answer.status == "infeasible" else ()

    def of_multipliers(self, y: Vector) -> Text:
        lp = without_objective(self.lp)
        if signs := self._signs(lp, y):
            return self._first(signs)
        bound = proved_bound(lp, y)
        if crossed_variable(lp) is not None or (bound is not None and bound < 0):
            return ()
        left = tuple(dot(y, lp.column(j)) for j in range(len(lp.c)))
        total = math("{0} {1} {2}", linear(left, self.names.posed), Sign("<="), dot(y, lp.b))
        for name, entry, (low, high) in zip(self.names.posed, left, lp.bounds, strict=True):
            if entry and (low if entry > 0 else high) is None:
                way = "small" if entry > 0 else "large"
                return self.say("check.farkas.met", way, total=total, name=name)
        return self.say("check.farkas.met", "within", total=total)
