"""Every option, declared once as a typed keyword of the Python API.

The command line, the TOML files and the tables of docs/reference/options.md follow from this file.
To add an option, add a key to its group and run `python -m scripts.option_tables`. If it becomes
a field of Settings, Method or Notation, also list it in lpgen/exam/stored.py. A message names an
option with `lpgen.errors.option_name`.
"""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Annotated, Literal, TypedDict

from lpgen import limits
from lpgen.exam.options import values
from lpgen.exam.options.option import Declaration, Place, Role, group
from lpgen.exam.options.values import one_of, several, whole_number
from lpgen.formats import AUTO, EDITABLE, ENGINE_CHOICES, NO_PDFS
from lpgen.generate.kinds import KINDS
from lpgen.tasks import TASKS

File = str | PathLike[str]

COURSE_FILE = "lpgen.toml"
LENIENT = (
    "variant",
    "kind",
    "vars",
    "constraints",
    "form",
    "sense",
    "max-denominator",
    "pivots",
)

_ROLES = ("objective", "variable", "slack", "surplus", "artificial", "dual")
_SIZE = whole_number(limits.GENERATED_SIZES[0], limits.GENERATED_SIZES[-1])


@group("The problems", Role.MATHEMATICS, Place.TOP)
class DrawingOptions(TypedDict, total=False):
    n: Annotated[
        int,
        Declaration(
            "Number of exercises.",
            whole_number(1, limits.EXERCISES),
            default=10,
            manual="With the task `all`, by default one of each. Under an `[[exercise]]`, so many "
            "with its settings, and by default one.",
            common=True,
            place=Place.ANYWHERE,
        ),
    ]
    seed: Annotated[
        str | int,
        Declaration(
            "Any text; the same seed gives the same exercises.",
            values.FILLED_TEXT,
            otherwise="a fresh one",
            common=True,
        ),
    ]
    edition: Annotated[
        int,
        Declaration(
            "The way of drawing exercises; 2 gives fairer papers.",
            whole_number(1, 2),
            otherwise="2 with a fresh seed, else 1",
            manual="See [Fair papers](exercises/fair-papers.md).",
        ),
    ]
    redraw: Annotated[
        str | int | Sequence[str | int],
        Declaration(
            "Another exercise in this one place, by name or number; twice for yet another.",
            several(values.FILLED_TEXT._replace(metavar="NAME"), keep_duplicates=True),
            manual="See [Redraw one exercise](exercises/seeds.md#redrawing).",
        ),
    ]
    avoid: Annotated[
        File | Sequence[File],
        Declaration(
            "No LP of this key comes again.",
            several(values.FILE._replace(metavar="KEY.json")),
            manual="See [A resit](exercises/seeds.md#avoiding-an-earlier-key).",
        ),
    ]
    avoided: Annotated[
        str | Sequence[str],
        Declaration(
            "In a printed command: what an avoided key changed, in place of that key.",
            several(values.AVOIDED),
        ),
    ]
    lenient: Annotated[
        str | Sequence[str],
        Declaration(
            "This option gives way to a task that cannot use it, as a course's default does.",
            several(one_of(*LENIENT)),
            manual="It takes an option's name, such as `sense`.",
        ),
    ]


@group("The problems", Role.MATHEMATICS, Place.ANYWHERE)
class QuestionOptions(TypedDict, total=False):
    """What is asked, be it of a generated LP or of a teacher's."""

    task: Annotated[
        str | Sequence[str],
        Declaration(
            "What the student does; `lpgen tasks` describes each.",
            several(one_of(*TASKS, "mixed", "all")),
            default=["simplex"],
            manual="See [Tasks and kinds](exercises/tasks.md).",
            common=True,
        ),
    ]
    parts: Annotated[
        str | Sequence[str],
        Declaration(
            "Several tasks on one LP, as its parts (a), (b), (c).",
            values.parts(TASKS),
            manual="In TOML, a list. See [Linked parts](exercises/parts.md).",
        ),
    ]
    variant: Annotated[
        str | Sequence[str],
        Declaration(
            "The way in which a task asks; `lpgen tasks` lists them.",
            several(values.FILLED_TEXT._replace(metavar="NAME")),
            otherwise="any",
            manual="See [Variants](exercises/tasks.md#variants).",
        ),
    ]


@group("The problems", Role.MATHEMATICS, Place.ANYWHERE)
class ProblemOptions(TypedDict, total=False):
    kind: Annotated[
        str | Sequence[str],
        Declaration(
            "How the LP turns out.",
            several(one_of(*KINDS)),
            otherwise="the five main kinds",
            manual="See [Kinds](exercises/kinds.md).",
            common=True,
        ),
    ]
    difficulty: Annotated[
        Literal["medium", "easy", "hard"],
        Declaration(
            "Sizes and denominators.",
            default="medium",
            manual="`medium`: 2 or 3 variables and constraints, denominators to 6. `easy`: 2 "
            "variables, to 3. `hard`: 3 or 4, to 12.",
            common=True,
        ),
    ]
    vars: Annotated[
        int, Declaration("Exact number of variables, 2 to 6.", _SIZE, otherwise="by difficulty")
    ]
    constraints: Annotated[
        int, Declaration("Exact number of constraints, 2 to 6.", _SIZE, otherwise="by difficulty")
    ]
    pivots: Annotated[
        int,
        Declaration(
            "Exact number of pivots, over both phases.",
            whole_number(0, 100),
            otherwise="at least 2",
        ),
    ]
    max_denominator: Annotated[
        int,
        Declaration(
            "Largest denominator on the way.", whole_number(1, 1000), otherwise="6 at medium"
        ),
    ]
    form: Annotated[
        Literal["standard", "general"],
        Declaration(
            "Which rows and variables the LP may have.",
            otherwise="standard, if the task allows",
            manual="`standard`: ≤ rows and non-negative variables. `general`: also ≥ and = rows, "
            "and free and non-positive variables.",
        ),
    ]
    sense: Annotated[
        Literal["max", "min"],
        Declaration(
            "Pose and work a maximisation or a minimisation.", otherwise="max, if the task allows"
        ),
    ]


@group("The simplex method", Role.MATHEMATICS, Place.ANYWHERE)
class MethodOptions(TypedDict, total=False):
    rule: Annotated[
        Literal["dantzig", "bland", "hybrid", "greatest", "first"],
        Declaration(
            "Which variable enters.",
            default="dantzig",
            manual="`dantzig`: the largest coefficient. `bland`: the smallest index, which also "
            "leaves in a tie. `hybrid`: `bland` in a degenerate dictionary, else `dantzig`. "
            "`greatest`: the largest gain. `first`: the leftmost (not with a tableau, or with the "
            "columns by `index`).",
        ),
    ]
    ties: Annotated[
        Literal["index", "top", "largest"],
        Declaration(
            "Who wins a tie in the ratio test.",
            default="index",
            manual="The smallest `index`, the `top` row, or the `largest` pivot.",
        ),
    ]
    phase1: Annotated[
        Literal["auxiliary", "artificial", "dual", "big-m"],
        Declaration(
            "How to find a feasible start.",
            default="auxiliary",
            manual="`auxiliary`: subtract x0 in every row. `artificial`: a variable for each row "
            "without a feasible slack. `dual`: the dual simplex method, on minus the sum of the "
            "variables unless the objective is dual feasible. `big-m`: the variables of "
            "`artificial` at the cost M, in one phase.",
        ),
    ]
    standard_form: Annotated[
        Literal["inequalities", "equations"],
        Declaration(
            "What the course calls standard form.",
            otherwise="inequalities",
            manual="`equations`: Ax = b and x ≥ 0, in the sense that `sense` names. See "
            "[Standard form](exercises/tasks.md#standard-form).",
        ),
    ]


@group("Notation", Role.PRESENTATION, Place.ANYWHERE)
class NotationOptions(TypedDict, total=False):
    notation: Annotated[
        Literal["dictionary", "vanderbei", "tableau", "matrix"],
        Declaration(
            "How a step is written.",
            default="dictionary",
            manual="See the [Gallery](exercises/gallery.md#notations).",
            common=True,
        ),
    ]
    objective_row: Annotated[
        Literal["z-c", "c-z"],
        Declaration("Sign convention.", otherwise="z-c in a tableau, c-z in matrix form"),
    ]
    columns: Annotated[
        Literal["in-place", "index"],
        Declaration("Order of the non-basic variables.", default="in-place"),
    ]
    numbers: Annotated[
        Literal["fractions", "decimals"],
        Declaration("Decimals are used only where four places are exact.", default="fractions"),
    ]
    objective_place: Annotated[
        Literal["bottom", "top"],
        Declaration("Where the objective row stands.", otherwise="bottom, but top in vanderbei"),
    ]
    rhs_place: Annotated[
        Literal["right", "left"],
        Declaration("Where a tableau has its right-hand side.", otherwise="right"),
    ]
    tableau_style: Annotated[
        str | Sequence[str],
        Declaration(
            "What a tableau shows besides its entries.",
            several(one_of("plain", "z-column", "costs", "bare")),
            otherwise="plain",
            manual="`z-column`: a column for the objective. `costs`: a cB column, a cj header and "
            "a zj row. `bare`: no basis column.",
        ),
    ]
    letters: Annotated[
        Mapping[str, str] | Sequence[str] | str,
        Declaration(
            f"The course's letter for one of {', '.join(_ROLES)}; for example dual=pi.",
            values.table("ROLE=LETTER", one_of(*_ROLES), values.LETTER),
            manual="See [Layouts and letters](presentation/notation.md#letters).",
        ),
    ]
    detail: Annotated[
        Literal["full", "compact"],
        Declaration(
            "How much a key says; compact has every step, the check and the marks in few words.",
            default="full",
            manual="See [Length and size](presentation/length.md#a-compact-key).",
        ),
    ]


@group("The page", Role.PRESENTATION, Place.ANYWHERE)
class LayoutOptions(TypedDict, total=False):
    points: Annotated[
        float | Sequence[float],
        Declaration(
            "Points for each exercise, up to 1000.",
            values.POINTS,
            default=10,
            manual="Above 0, with at most two decimals. The marking scheme adds up to them. With "
            "`parts`, it may be a list with the points of each, and the default is 5 times "
            "their number.",
        ),
    ]
    space: Annotated[
        str,
        Declaration(
            "Room for each answer: a length up to 25cm, page, or none.",
            values.SPACE,
            otherwise="none on a sheet, page in an exam",
            manual="A length is in `mm`, `cm`, `in` or `pt`, such as `8cm`.",
        ),
    ]


@group("The page", Role.PRESENTATION, Place.TOP)
class CoverOptions(TypedDict, total=False):
    title: Annotated[
        str,
        Declaration(
            "Title, as plain text.",
            manual="Under an `[[exercise]]`, its own heading.",
            common=True,
            place=Place.ANYWHERE,
        ),
    ]
    course: Annotated[str, Declaration("Name of the course.")]
    date: Annotated[str, Declaration("Date, as it is to be printed.")]
    instructions: Annotated[
        str,
        Declaration(
            "A paragraph for the top of the sheet.",
            manual="Printed as typed. Under an `[[exercise]]`, its own first paragraph.",
            place=Place.ANYWHERE,
        ),
    ]
    language: Annotated[
        File,
        Declaration(
            "The language of the documents, or a file of your own sentences. `lpgen language` "
            "lists the codes.",
            values.LANGUAGE,
            otherwise="en",
            manual="See [Languages](presentation/languages.md).",
        ),
    ]
    logo: Annotated[File, Declaration("A PNG or JPEG for the heading.", values.FILE)]
    page_size: Annotated[Literal["a4", "letter"], Declaration("Paper size.", default="a4")]
    solutions: Annotated[
        bool,
        Declaration(
            "Also write solutions for the students, with no seed and no marking scheme.",
            manual="See [Length and size](presentation/length.md#solutions-for-students).",
        ),
    ]
    two_column: Annotated[
        bool,
        Declaration(
            "Set the sheet and the keys in two columns. An exam's papers keep one.",
            manual="See [Length and size](presentation/length.md#two-columns).",
        ),
    ]
    font_size: Annotated[
        int,
        Declaration(
            "Size of the type, 10 to 20 points.",
            whole_number(10, 20),
            otherwise="11, or 10 in two columns",
            manual="See [Length and size](presentation/length.md#large-print).",
        ),
    ]
    templates: Annotated[
        File,
        Declaration(
            "Templates here override the built-in ones, file by file.",
            values.FOLDER,
            manual="See [Templates](presentation/templates.md).",
        ),
    ]


@group("The class", Role.RUN, Place.TOP)
class ClassOptions(TypedDict, total=False):
    roster: Annotated[
        File,
        Declaration(
            "The class, as CSV, TSV, plain text or .xlsx.",
            values.FILE,
            manual="See [Rosters](files/rosters.md).",
            common=True,
        ),
    ]
    variants: Annotated[
        int,
        Declaration(
            "Number of papers, if there is no roster.",
            whole_number(1, limits.STUDENTS),
            common=True,
        ),
    ]
    id_column: Annotated[
        str | int, Declaration("The roster's column of ids, by heading or number.", values.COLUMN)
    ]
    name_column: Annotated[
        str | int, Declaration("The roster's column of names, by heading or number.", values.COLUMN)
    ]


@group("The run", Role.RUN, Place.TOP)
class FolderOptions(TypedDict, total=False):
    """Apart from OutputOptions, since `out` is a positional argument of the API."""

    out: Annotated[
        File,
        Declaration(
            "Folder to write to.",
            values.FOLDER,
            manual="Otherwise out/sheet-ID/ or out/exam-ID/.",
            common=True,
        ),
    ]


@group("The run", Role.RUN, Place.TOP)
class OutputOptions(TypedDict, total=False):
    engine: Annotated[
        str,
        Declaration(
            f"What makes the PDFs; {NO_PDFS} writes only the {EDITABLE.suffix} files.",
            one_of(*ENGINE_CHOICES),
            default=AUTO,
            manual="`auto`: LaTeX if it is installed and can set the document, else Typst. `none` "
            "removes the PDFs of an earlier run if they are out of date.",
        ),
    ]


@group("The run", Role.RUN, Place.TOP)
class ForceOptions(TypedDict, total=False):
    force: Annotated[
        bool,
        Declaration(
            "Replace another sheet or exam, or edited files. The old key.json and those files are "
            "moved into replaced/."
        ),
    ]


@group("The class", Role.RUN, Place.TOP)
class UpdateOptions(TypedDict, total=False):
    keep_papers: Annotated[
        bool, Declaration("A student whose id has changed keeps the paper, matched by name.")
    ]
    drop_left: Annotated[
        bool, Declaration("Drop the keys of those who are no longer in the class.")
    ]


@group("The run", Role.RUN, Place.TOP)
class ConfigOptions(TypedDict, total=False):
    config: Annotated[
        File,
        Declaration(
            "The course's defaults.",
            values.FILE,
            otherwise=f"{COURSE_FILE}, if it is in the working folder",
            manual="See [A course](#lpgentoml).",
        ),
    ]
    no_config: Annotated[bool, Declaration(f"Do not read {COURSE_FILE}.")]


@group("The run", Role.RUN, Place.TOP)
class JobsOptions(TypedDict, total=False):
    jobs: Annotated[
        int,
        Declaration(
            "Processes to use.",
            whole_number(1, 1024),
            otherwise="all cores, where that pays",
            manual="The output does not depend on it. Windows allows at most 61, so a larger "
            "number means 61 there.",
        ),
    ]


@group("The simplex method", Role.RUN, Place.NOWHERE)
class SolvingOptions(TypedDict, total=False):
    max_pivots: Annotated[
        int,
        Declaration(
            "Give up after this many pivots.", whole_number(1, 10**9), default=limits.PIVOTS
        ),
    ]


@group("One exercise", Role.MATHEMATICS, Place.EXERCISE)
class EntryOptions(TypedDict, total=False):
    name: Annotated[
        str,
        Declaration(
            "What the exercise depends on, in place of its number.",
            values.FILLED_TEXT,
            manual="Named exercises can be inserted and moved without changing the others.",
        ),
    ]
    text: Annotated[
        str,
        Declaration(
            "A question of your own, the same on all papers, with formulas between $ signs.",
            values.FILLED_TEXT,
            manual="See [Your own questions](exercises/own-questions.md).",
        ),
    ]
    solution: Annotated[str, Declaration("Its answer, for the key only.", values.FILLED_TEXT)]
    file: Annotated[
        File,
        Declaration(
            "Your own LP, the same on all papers, for the `task` or `parts` beside it.", values.FILE
        ),
    ]
