"""An exam of one small exercise, with its right answers, and the pivots of any exercise."""

from dataclasses import replace
from functools import cache

import lpgen

RIGHT = {
    "status": "optimal",
    "value": "3/4",
    "x": "3/4, 0",
    "optima": "(3/4, 0), (0, 3/4)",
    "y": "1/4",
    "start": "",
    "ray": "",
    "farkas": "",
}


@cache
def sheet():
    """One exercise of 10 points, named 1, with a whole edge of optima."""
    return lpgen.solve(lpgen.parse_lp("max x1 + x2; 4x1 + 4x2 <= 3; x1, x2 >= 0"))


def exam(*ids, named=True):
    papers = (replace(sheet().paper(), id=id, name=f"Sample {id}" if named else None) for id in ids)
    return replace(sheet(), purpose="exam", seed="the secret seed", papers=tuple(papers))


def points(field):
    return next(f.points for f in sheet().paper().exercise().fields if f.name == field)


def own_path(exercise):
    return [(enter, leave) for _, enter, leave in exercise.pivots]
