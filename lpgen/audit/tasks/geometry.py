"""Points, vertices, rays and objectives of a region, found by trying all sets of constraints."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations

from lpgen.audit.answer import breach
from lpgen.audit.claims import SIDE, inner, require
from lpgen.audit.fields import Due, interval, listed, points
from lpgen.audit.matrices import fractions, matrix
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Vector
from lpgen.lp.records import field, numbers, one_of

PIVOTS = False
_MOST = 12  # variables and constraints together


def _planes(lp: LP) -> list[Vector]:
    """(a, b) for each a.x <= b or a.x = b, with the sign conditions."""
    found = [tuple((SIDE[row.rel] or 1) * v for v in (*row.a, row.b)) for row in lp.rows]
    for j, bounds in enumerate(lp.bounds):
        for side, bound in zip((-1, 1), bounds, strict=True):
            if bound is not None:
                found.append((*(Fraction(side * (k == j)) for k in range(len(lp.c))), side * bound))
    return found


def _lines(rows: Sequence[Vector], width: int) -> Iterator[Vector]:
    """Both directions of each line on which some of the rows vanish."""
    for chosen in combinations(rows, width - 1):
        if len(kernel := fractions(matrix(chosen, width).nullspace())) == 1:
            yield from (kernel[0], tuple(-v for v in kernel[0]))


def _vertices(lp: LP) -> list[Vector]:
    lines = (d for d in _lines(_planes(lp), len(lp.c) + 1) if d[-1])
    crossings = {tuple(-v / d[-1] for v in d[:-1]) for d in lines}
    return sorted(x for x in crossings if not breach(lp, x))


def _rays(lp: LP) -> list[Vector]:
    lines = _lines([plane[:-1] for plane in _planes(lp)], len(lp.c))
    return [d for d in lines if not breach(lp, d, far=True)]


def _directions(vectors: Iterable[Vector]) -> set[Vector]:
    return {tuple(v / (sum(map(abs, d)) or 1) for v in d) for d in vectors}


def _stored(exercise: Exercise, name: str) -> list[Vector]:
    size = len(exercise.required_lp.c)
    return [numbers({name: each}, name, size) for each in field(exercise.details, name, list)]


def _position(lp: LP, x: Vector) -> str:
    tight = [plane[:-1] for plane in _planes(lp) if inner(plane[:-1], x) == plane[-1]]
    if breach(lp, x) or not tight:
        return "outside" if breach(lp, x) else "interior"
    if matrix(tight, len(x)).rank() < len(x):
        return "boundary"
    return "vertex" if len(tight) == len(x) else "degenerate"


def _points(exercise: Exercise) -> Due:
    positions = [_position(exercise.required_lp, x) for x in _stored(exercise, "points")]
    require(len(positions) == 5, "details.points must hold five points")
    matches(exercise.details, {"positions": positions})
    return {f"p{k}": position for k, position in enumerate(positions, 1)}


def _combination(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    vertices = _vertices(lp)
    weights = numbers(details, "weights", len(vertices))
    require(sum(weights) == 1 and min(weights) >= 0, "details.weights are not convex")
    at = [inner(weights, column) for column in zip(*vertices, strict=True)]
    matches(details, {"vertices": vertices, "point": at})
    terms = (f"{w} ({listed(x)})" for w, x in zip(weights, vertices, strict=True) if w)
    due: Due = {"vertices": points(vertices)} if len(at) == 2 else {}
    return due | {"combination": " + ".join(terms)}


def _extreme(exercise: Exercise, name: str, due: Iterable[Vector]) -> Due:
    stored, right = _stored(exercise, name), _directions(due)
    require(
        _directions(stored) == right and len(stored) == len(right),
        f"details.{name} are not the extreme rays",
    )
    return {name: points(stored)}


def _ways_out(exercise: Exercise) -> list[Vector]:
    """The directions from the given vertex to the others, and the rays. None may gain."""
    lp = exercise.required_lp
    at, vertices = numbers(exercise.details, "vertex", len(lp.c)), _vertices(lp)
    require(at in vertices, "details.vertex is no vertex")
    ways = [tuple(p - q for p, q in zip(x, at, strict=True)) for x in vertices if x != at]
    return [tuple(v if lp.sense == "max" else -v for v in d) for d in (*ways, *_rays(lp))]


def _cone(exercise: Exercise) -> Due:
    lp, ways = exercise.required_lp, _ways_out(exercise)
    size, sense = len(lp.c), 1 if lp.sense == "max" else -1
    at = numbers(exercise.details, "vertex", size)
    tight = (plane[:-1] for plane in _planes(lp) if inner(plane[:-1], at) == plane[-1])
    # A normal is extreme if its plane holds a facet.
    facets = (
        tuple(sense * v for v in a)
        for a in tight
        if matrix([d for d in ways if not inner(a, d)], size).rank() == size - 1
    )
    c = numbers(exercise.details, "objective", size)
    require(all(inner(c, d) < 0 for d in ways), "details.objective does not pick the vertex")
    return _extreme(exercise, "generators", facets) | {"objective": listed(c)}


def _range(exercise: Exercise) -> Due:
    c, j = exercise.required_lp.c, field(exercise.details, "variable", int) - 1
    require(0 <= j < len(c), "details.variable is no variable")
    gains = [(inner(c, d) - c[j] * d[j], d[j]) for d in _ways_out(exercise)]
    low = max((-gain / rate for gain, rate in gains if rate < 0), default=None)
    high = min((-gain / rate for gain, rate in gains if rate > 0), default=None)
    never = any(gain > 0 and not rate for gain, rate in gains)
    require(not never and (low is None or high is None or low <= high), "the range is empty")
    matches(exercise.details, {"range": [low, high]})
    return {"range": interval(low, high)}


def audit(exercise: Exercise) -> Due:
    lp = exercise.required_lp
    require(len(lp.c) + len(lp.rows) <= _MOST, "the problem is too large for its task")
    audits = {"points": _points, "combination": _combination, "cone": _cone, "range": _range}
    variant = one_of(exercise.details, "variant", (*audits, "rays"))
    return _extreme(exercise, "rays", _rays(lp)) if variant == "rays" else audits[variant](exercise)
