"""What each snapshot shows. A case returns a Key, and its text is in text/NAME.txt."""

import re
from functools import partial
from pathlib import Path

import lpgen
from lpgen.tasks.formulate.stories import FAMILIES
from tests.snapshots.booklets import documents
from tests.tasks.true_false.every_statement import every_statement

HERE = Path(__file__).parent


def sheet(task, n, seed="1", **options):
    return partial(lpgen.make_sheet, task=task, n=n, seed=seed, jobs=1, **options)


def chain(parts, n=1, **options):
    return partial(lpgen.make_sheet, parts=parts, n=n, seed="1", jobs=1, **options)


def own(text, **options):
    return lambda: lpgen.solve(lpgen.parse_lp(text), **options)


def exam(**options):
    return partial(lpgen.make_exam, HERE / "exam.toml", jobs=1, **options)


def cplex(sense, objective, rows, bounds):
    return "\n".join([sense, f"obj: {objective}", "Subject To", *rows, "Bounds", *bounds, "End"])


def many_rows(count, *more):
    rows = (f"x + {k} y <= {k * k + 40}" for k in range(1, count + 1))
    return "; ".join(["maximize x + 2 y", *rows, *more, "x, y >= 0"])


SHORT = ["simplex", "dual-simplex", "sensitivity", "reoptimize", "find-error"]
TWO_PHASES = ["phase1", "infeasible"]
EASY = {"difficulty": "easy"}
MIN = {"sense": "min", **EASY}
CHEAPEST = {"sense": "min", "phase1": "dual"}

TASKS = {
    "simplex": sheet("simplex", 5),
    "simplex-showpieces": sheet(
        "simplex", 4, kind=["multiple", "cycling", "klee-minty", "both-infeasible"]
    ),
    "graphical": sheet("graphical", 5),
    "graphical-min": sheet("graphical", 2, kind=["degenerate", "phase1"], sense="min"),
    "graphical-open": sheet("graphical", 1, "2", kind="phase1", sense="min"),
    "proof": sheet("proof", 24),
    "standard-form": sheet("standard-form", 1),
    "standard-form-max": sheet("standard-form", 1, sense="max"),
    "bases": sheet("bases", 3),
    "bases-in-space": sheet("bases", 1, vars=3, kind="degenerate", sense="min"),
    "bases-singular": sheet("bases", 1, "3", vars=3, kind="feasible"),
    "dual": sheet("dual", 2, kind=["feasible", "unbounded"]),
    "dual-min": sheet("dual", 1, kind="infeasible", sense="min"),
    "slackness": sheet("slackness", 6),
    "slackness-min": sheet("slackness", 3, sense="min"),
    "slackness-broken-row": sheet("slackness", 1, "6", kind="feasible"),
    "slackness-wrong-sign": sheet("slackness", 1, kind="phase1", sense="min"),
    "slackness-large": sheet("slackness", 3, "4", kind="feasible", vars=4, constraints=4),
    "dual-simplex": sheet("dual-simplex", 2),
    "revised": sheet("revised", 2),
    "revised-z-c": sheet("revised", 1, notation="tableau", pivots=1, sense="min"),
    "sensitivity": sheet("sensitivity", 2),
    "reoptimize": sheet("reoptimize", 4),
    "reoptimize-variable": sheet("reoptimize", 1, "4", **EASY),
    "via-dual": sheet("via-dual", 3, variant=["inequalities", "one-equation", "equations"]),
    "parametric": sheet("parametric", 3, variant=["cost", "solve-rhs", "entry"], **EASY),
    "parametric-tableau": sheet(
        "parametric", 2, variant=["solve-cost", "rhs"], notation="tableau", **MIN
    ),
    "parametric-matrix": sheet("parametric", 2, variant=["cost", "rhs"], notation="matrix", **EASY),
    "model": sheet("model", 2),
    "find-error": sheet("find-error", 4),
    "find-error-in-a-row": sheet("find-error", 1, "24", **EASY),
    "mixed": sheet("mixed", 12, form="general", phase1="artificial", **MIN),
    "shared-instruction": sheet(
        ["simplex", "standard-form"], 3, kind="feasible", form="general", **EASY
    ),
}
NOTATIONS = {
    "dictionary-min": sheet(SHORT, 5, columns="index", numbers="decimals", **MIN),
    "vanderbei": sheet(SHORT, 5, notation="vanderbei", **EASY),
    "vanderbei-min": sheet(SHORT[:2], 2, kind="phase1", notation="vanderbei", phase1="dual", **MIN),
    "tableau": sheet(SHORT, 5, notation="tableau", **EASY),
    "tableau-c-z": sheet(SHORT, 5, "2", notation="tableau", objective_row="c-z", **EASY),
    "tableau-min": sheet(SHORT[::2], 3, notation="tableau", **MIN),
    "matrix": sheet(SHORT, 5, notation="matrix", **EASY),
    "matrix-z-c-min": sheet(SHORT, 5, "2", notation="matrix", objective_row="z-c", **MIN),
    "tableau-new-variable": sheet("reoptimize", 1, "4", notation="tableau", **EASY),
    "tableau-dual-infeasible": sheet(
        "dual-simplex", 1, kind="infeasible", notation="tableau", **EASY
    ),
    "tableau-c-z-infeasible": sheet(
        "simplex", 1, kind="infeasible", notation="tableau", objective_row="c-z", **EASY
    ),
    "matrix-new-variable": sheet("reoptimize", 1, "4", notation="matrix", **EASY),
    "matrix-infeasible": sheet(
        SHORT[:2], 2, kind="infeasible", notation="matrix", columns="index", **EASY
    ),
    "matrix-wrong-row": sheet("find-error", 1, "6", notation="matrix", **EASY),
    "matrix-wrong-sign": sheet("find-error", 1, notation="matrix", **EASY),
}
METHODS = {
    "auxiliary-general": sheet("simplex", 2, kind=TWO_PHASES, form="general", sense="min"),
    "artificial-tableau": sheet(
        "simplex", 2, kind=TWO_PHASES, form="general", phase1="artificial", notation="tableau"
    ),
    "artificial-matrix-min": sheet(
        "simplex", 2, kind=TWO_PHASES, phase1="artificial", notation="matrix", **MIN
    ),
    "dual-general": sheet(
        "simplex", 2, kind=TWO_PHASES, form="general", phase1="dual", notation="vanderbei"
    ),
    "bland": sheet("simplex", 1, kind="degenerate", rule="bland"),
    "hybrid": sheet("simplex", 1, kind="degenerate", rule="hybrid", ties="top"),
    "greatest": sheet("simplex", 1, kind="degenerate", rule="greatest", ties="largest"),
    "first": sheet("simplex", 1, kind="feasible", rule="first"),
}
OWN_PROBLEMS = {
    "own-bounds": own(
        cplex(
            "Minimize",
            "- a - b + c + 5",
            ["a + b - c <= 6", "a + b >= 1", "a - c = 1"],
            ["1 <= a <= 4", "b <= 2", "c >= -1"],
        ),
        notation="vanderbei",
    ),
    "own-split-equations": own(
        "maximize x1 + x2 + x3; x1 + x2 = 2; x2 + 2 x3 = 4; x1, x2, x3 >= 0", phase1="dual"
    ),
    "own-optimal-face": own(
        "maximize x1 + x2 + x3 + x4; x1 + x2 <= 2; x3 + x4 <= 3; x1, x2, x3, x4 >= 0"
    ),
    "own-late-cycle": own(
        "maximize 10 x1 - 57 x2 - 9 x3 - 24 x4; 0.5 x1 - 5.5 x2 - 2.5 x3 + 9 x4 <= 0; "
        "0.5 x1 - 1.5 x2 - 0.5 x3 + x4 <= 0; x1 <= 1; x5 >= 1; x1, x2, x3, x4, x5 >= 0",
        phase1="artificial",
    ),
    "own-dual-cycle": own(
        "minimize x3; 0.5 x1 + 0.5 x2 + x3 >= 10; 5.5 x1 + 1.5 x2 <= 57; 2.5 x1 + 0.5 x2 <= 9; "
        "9 x1 + x2 >= -24; x1, x2, x3 >= 0",
        phase1="dual",
    ),
    "own-redundant": own(
        "maximize x1 + x2; x1 + 2 x2 = 4; 2 x1 + 4 x2 = 8; 3 x1 + 6 x2 = 12; x1, x2 >= 0",
        phase1="artificial",
    ),
    "own-expelled": own(
        "maximize x1 + x2; -x1 - x2 = 0; -2 x1 - 2 x2 = 0; x1 + 2 x2 <= 4; x1, x2 >= 0",
        phase1="artificial",
    ),
    "own-unbounded": own("minimize -3 p - q; p - q <= 2; 0 <= p <= 5; q >= 0", rule="greatest"),
    "own-equations": own(
        "maximize x1; x1 + x2 = 1; x1 + x2 = 2; x1 free; x2 free",
        phase1="artificial",
        notation="tableau",
        objective_row="c-z",
    ),
    "own-crossed-bounds": own(
        cplex("Maximize", "x + y", ["x + y = 9"], ["2 <= x <= 1"]), phase1="artificial"
    ),
    "own-far-lines": own(
        "maximize 3 x - 4 y; x <= 9000; y <= 9000; x - y <= 2; 2 x - 3 y <= 3; x, y >= 0"
    ),
    "own-no-constraints": own("minimize x + y; x, y >= 0"),
    "own-no-objective": own("maximize 0 x + 0 y; x + y <= 1; x, y >= 0"),
    "own-too-large": own(many_rows(17)),
    "own-too-large-infeasible": own(many_rows(30, "x >= 50")),
}
BIG_M = {
    "big-m-dictionary": sheet("simplex", 2, kind=TWO_PHASES, form="general", phase1="big-m"),
    "big-m-tableau-min": sheet(
        "simplex", 2, kind=TWO_PHASES, phase1="big-m", notation="tableau", rule="bland", **MIN
    ),
    "big-m-matrix": sheet(
        "simplex", 1, kind="infeasible", phase1="big-m", notation="matrix", **EASY
    ),
    "big-m-turned-rows": own(
        "min 2 x1 + 3 x2; x1 + x2 >= 4; x1 - 2 x2 <= -1; x1 - x2 >= -5; 2 x2 >= 1; x1, x2 >= 0",
        phase1="big-m",
        notation="matrix",
    ),
    "big-m-tie": own(
        "minimize 3 x1 + 2 x2; x1 + x2 >= 4; x1 + 3 x2 = 6; x1, x2 >= 0",
        phase1="big-m",
        rule="greatest",
    ),
    "big-m-unblocked": own(
        "maximize x1 + x2; x2 <= 1; x2 >= 2; x2 - x1 <= 5; x1, x2 >= 0", phase1="big-m"
    ),
    "big-m-basic-at-zero": own(
        "maximize x1 + 3 x2; -x1 - 2 x2 = 0; x1 + x2 <= 4; x1, x2 >= 0", phase1="big-m"
    ),
    "big-m-redundant": own(
        "maximize x + M; x - M = 1; 2 x - 2 M = 2; x, M >= 0", phase1="big-m", notation="vanderbei"
    ),
}
EXAMS = {"exam-roster": exam(roster=HERE / "class.csv"), "exam-variant": exam(variants=1)}
# One for each setting, and a second where that shows other limits.
STORIES = {
    "story-apples": sheet("model", 1, "19"),
    "story-coffee": sheet("model", 1, "30"),
    "story-cow": sheet("model", 1, "20"),
    "story-farm": sheet("model", 1, "36"),
    "story-farm-2": sheet("model", 1, "2"),
    "story-field": sheet("model", 1, "21"),
    "story-field-2": sheet("model", 1, "14", **CHEAPEST),
    "story-flour": sheet("model", 1, "59"),
    "story-gravel": sheet("model", 1, "7", **CHEAPEST),
    "story-meal": sheet("model", 1, "4"),
    "story-milk": sheet("model", 1, "13"),
    "story-olive-oil": sheet("model", 1, "56"),
    "story-ore": sheet("model", 1, "18"),
    "story-paint": sheet("model", 1, "10"),
    "story-paint-2": sheet("model", 1, "7"),
    "story-seal": sheet("model", 1, "6"),
    "story-soup": sheet("model", 1, "5", **CHEAPEST),
    "story-soup-2": sheet("model", 1, "24", **CHEAPEST),
    "story-steel": sheet("model", 1, "16"),
    "story-steel-2": sheet("model", 1, "33"),
    "story-timber": sheet("model", 1, "1", **CHEAPEST),
    "story-wood": sheet("model", 1, "3"),
}
TIED = {"kind": "degenerate", "ties": "top", "objective_place": "top", "notation": "tableau"}
LAYOUTS = {
    "layout-top": sheet(
        "simplex",
        2,
        **TIED,
        tableau_style="z-column",
        rhs_place="left",
        letters="variable=xyz",
        **EASY,
    ),
    "layout-costs": sheet(
        "simplex",
        1,
        notation="tableau",
        objective_row="c-z",
        rhs_place="left",
        tableau_style=["costs", "z-column"],
        form="general",
        phase1="artificial",
        letters={"objective": "Z", "surplus": "e", "artificial": "y", "dual": "pi"},
        **EASY,
    ),
    "layout-vanderbei": sheet(
        "simplex",
        1,
        kind="feasible",
        notation="vanderbei",
        objective_place="bottom",
        letters={"variable": "xyz", "surplus": "e"},
        **MIN,
    ),
}
# Both settings of each variant. Some have nouns that only a hard story uses.
_WITH_MORE_NOUNS = ("blend", "ratios", "max-min", "transshipment", "piecewise")
FORMULATE = {
    f"formulate-{name}": sheet(
        "formulate", 2, variant=name, difficulty="hard" if name in _WITH_MORE_NOUNS else "easy"
    )
    for name in FAMILIES
}
CASES = TASKS | NOTATIONS | LAYOUTS | METHODS | OWN_PROBLEMS | BIG_M | EXAMS | STORIES
CASES |= {
    "read-off": sheet("read-off", 6, variant="full", **EASY),
    "read-off-tableau": sheet(
        "read-off", 2, variant=["pivots", "optimum"], kind="feasible", notation="tableau", **MIN
    ),
    "read-off-matrix": sheet(
        "read-off", 2, variant=["status", "inverse"], kind="degenerate", notation="matrix", **EASY
    ),
    "read-off-own": own(
        "minimize 2 x + 3 y; x + y >= 4; x + 3 y >= 6; x, y >= 0",
        task="read-off",
        variant="inverse",
    ),
    "read-off-unknowns": sheet(
        ["read-off", "unknowns"], 2, "9", variant=["status", "duality"], **EASY
    ),
    "unknowns": sheet("unknowns", 2, variant=["outcomes", "pivots"]),
    "unknowns-tableau": sheet(
        "unknowns", 2, variant=["duality", "full"], notation="tableau", sense="min"
    ),
}
CASES |= FORMULATE
IN_EQUATIONS = {"standard_form": "equations", **EASY}
CASES |= {
    "from-basis": sheet("from-basis", 6, "2", **EASY),
    "from-basis-infeasible": sheet(
        ["from-basis", "reconstruct"], 2, "4", variant=["given-inverse", "right-side"], **EASY
    ),
    "from-basis-step": sheet("from-basis", 2, variant="step", sense="min", **IN_EQUATIONS),
    "from-basis-own": own(
        "minimize 2 x + 3 y; x + y >= 4; x + 3 y >= 6; x, y >= 0",
        task="from-basis",
        notation="matrix",
    ),
    "reconstruct": sheet("reconstruct", 5, vars=3, constraints=2),
    "reconstruct-tableau": sheet(
        "reconstruct", 2, variant=["gaps", "costs"], vars=3, notation="tableau", **MIN
    ),
    "reconstruct-own": own(
        "maximize 3 x + y; 2 x + y <= 4; x, y >= 0",
        task="reconstruct",
        variant="problem",
        notation="matrix",
    ),
    "equations-max": sheet("standard-form", 1, "3", sense="max", **IN_EQUATIONS),
    "equations-min": sheet("standard-form", 2, "6", **IN_EQUATIONS),
    "equations-bases": sheet("bases", 3, "6", **IN_EQUATIONS),
}
CASES |= {
    "parts-dual": chain("dual,slackness", kind="feasible"),
    "parts-convert": chain("standard-form,simplex", **EASY),
    "parts-draw": chain("graphical,simplex", kind="unbounded", notation="tableau"),
    "parts-story": chain("model,graphical,simplex,dual", kind="feasible", points=[4, 5, 7, 4]),
    "parts-ranges": chain("model,sensitivity", points=20, **EASY),
    "parts-confirm": chain("simplex,graphical,slackness", kind="phase1", **MIN),
    "parts-outcomes": chain("graphical,dual", 3, kind=["infeasible", "unbounded", "feasible"]),
    "parts-given": chain("sensitivity,reoptimize", **EASY),
    "parts-minimum": chain("standard-form,simplex", **MIN),
    "parts-diet": chain("model:diet,dual", kind="phase1", **MIN),
    "parts-alone": chain("dual,simplex", kind="feasible", **EASY),
    "parts-changes": chain("model,reoptimize:rhs:cost", 6, **EASY),
    "parts-repair": chain("simplex,sensitivity,reoptimize", points=20),
}
CASES |= {
    "geometry-and-support": sheet(
        ["geometry", "slackness"], 2, variant=["rays", "support"], vars=2, constraints=2
    ),
    "parts-geometry": chain("geometry,simplex", variant="cone", kind="feasible", **EASY),
    "geometry-one-ray": own(
        "minimize x1; x1 - x2 <= 2; x2 - x1 <= 1; x1, x2 >= 0", task="geometry", variant="rays"
    ),
    "slackness-one-variable": own(
        "maximize 3 x1 + x2; x1 + x2 <= 4; x1, x2 >= 0", task="slackness", variant="support"
    ),
    "slackness-no-conditions": own(
        "maximize x1 + x2; x1 + 2 x2 = 4; x1 - x2 = 1; x1, x2 >= 0", task="slackness"
    ),
    "slackness-optimal-edge": own(
        "maximize x1 + x2; x1 + x2 <= 4; x1, x2 >= 0", task="slackness", variant="dual-point"
    ),
    "geometry": sheet("geometry", 5, vars=2, kind="phase1", form="general"),
    "geometry-in-space": sheet("geometry", 5, "2", vars=3, kind="feasible", sense="min"),
    "slackness-general": sheet(
        "slackness", 3, vars=3, constraints=3, form="general", kind="phase1"
    ),
    "slackness-general-degenerate": sheet(
        "slackness", 3, vars=2, constraints=3, form="general", kind="degenerate"
    ),
    "slackness-dual-point": sheet(
        "slackness", 4, vars=3, constraints=3, form="general", kind="feasible", variant="dual-point"
    ),
    "slackness-support": sheet(
        "slackness",
        3,
        vars=3,
        constraints=4,
        form="general",
        kind="phase1",
        variant="support",
        sense="min",
    ),
}
CASES["true-false"] = every_statement
# Each shows a sentence that few exercises need.
CASES |= {
    "exam-theory": partial(lpgen.make_exam, HERE / "theory.toml", variants=1, jobs=1),
    "big-m-several-stay": own(
        "max x1 + x2; x3 >= 1; 2 x3 >= 3; x3 <= 0; x3 - x1 - x2 <= 5; x1, x2, x3 >= 0",
        phase1="big-m",
    ),
    "big-m-several-at-zero": own(
        "max x1 + x2; x1 + x2 = 0; 2 x1 + 2 x2 = 0; 3 x1 + 3 x2 = 0; x1, x2 >= 0", phase1="big-m"
    ),
    "big-m-first": sheet("simplex", 1, kind="phase1", phase1="big-m", rule="first", **EASY),
    "graphical-through-origin": own(
        "max x2; x2 <= 3; x1 - 2 x2 <= 0; x1 - x2 >= 0; x1, x2 >= 0", task="graphical"
    ),
    "graphical-level-edge": own(
        "max x2; x2 <= 3; x1 + x2 <= 6; 3 x1 - x2 >= 0; x1, x2 >= 0", task="graphical"
    ),
    "bases-many-degenerate": own(
        "max x1 + 2 x2; x1 + x2 <= 4; x1 <= 4; x1 + 2 x2 <= 4; x1, x2 >= 0", task="bases"
    ),
    "sensitivity-rows-turned": own(
        "min 2 x1 + 3 x2; x1 + x2 >= 4; x1 + 3 x2 >= 6; x1, x2 >= 0", task="sensitivity"
    ),
    "sensitivity-row-turned": own(
        "min 2 x1 + 3 x2; x1 + x2 >= 4; x1 <= 3; x1, x2 >= 0", task="sensitivity"
    ),
    "sensitivity-beyond": sheet("sensitivity", 1, "3", edition=2),
    "compact": sheet("simplex", 5, detail="compact", solutions=True, **EASY),
    "compact-min": sheet("simplex", 1, kind="unbounded", detail="compact", **MIN),
    "compact-absurd": own("max x; x + y <= 1; x + y >= 2; x, y >= 0", detail="compact"),
    "compact-signs": own("max x; x + 2 y <= 1; x + y >= 2; x, y >= 0", detail="compact"),
    "exam-solutions": exam(variants=1, detail="compact", solutions=True),
    "graphical-along-axis": own(
        "min x2; x1 + x2 <= 6; x1 + x2 >= 2; x1, x2 >= 0", task="graphical"
    ),
    "bases-infeasible-zero": own(
        "max x1 + 2 x2; x1 + x2 <= 4; x1 + 2 x2 <= 4; 3 x1 + x2 <= 3; x1, x2 >= 0", task="bases"
    ),
    "find-error-factor": sheet("find-error", 1, "1", edition=2, notation="tableau", **EASY),
    "dual-neither": sheet("dual", 1, "3", edition=2),
    "parametric-no-lower-end": sheet("parametric", 1, "2", variant="cost"),
    "via-dual-check": sheet("via-dual", 1, "6", variant="inequalities"),
}

# The parts of a story's key that other snapshots show, each up to the next heading.
_PIVOTING = re.compile(
    r"^(Conversion|Solution|Phase I+|Proof|Picture)\n─+\n.*?(?=^[^\n]+\n[─═]+\n|\Z)",
    re.MULTILINE | re.DOTALL,
)


def snapshot(name):
    key = CASES[name]()
    texts = documents(key)
    if name == "own-unbounded":
        texts["terminal"] = lpgen.worked_solution(key.paper().exercise())
    whole = "\n".join(f"######## {title}\n\n{text}" for title, text in texts.items())
    return (_PIVOTING.sub("", whole) if name in STORIES else whole).rstrip() + "\n"


def file_of(name):
    return HERE / "text" / f"{name}.txt"
