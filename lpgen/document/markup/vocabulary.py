"""The commands and environments of the subset, and advice on those that are left out."""

from collections.abc import Mapping

from lpgen.document.formula import (
    BY_CHARACTER,
    BY_NAME,
    Atom,
    Font,
    Formula,
    Function,
    Mark,
    Name,
    Sign,
    Words,
)
from lpgen.errors import suggestion


def _each(names: str) -> frozenset[str]:
    return frozenset(names.split())


_SAME_SIGN = {
    "<=": "leq leqslant leqq",
    ">=": "geq geqslant geqq",
    "!=": "neq",
    "->": "rightarrow longrightarrow",
    "<-": "leftarrow longleftarrow",
    "⟹": "implies",
    "⟸": "impliedby",
    "⟺": "iff",
    "↔": "longleftrightarrow",
    "dots": "ldots dotsc",
    "⋯": "dotsb",
    "∅": "varnothing",
    "⊤": "intercal",
    "∖": "backslash smallsetminus",
    "∧": "land",
    "∨": "lor",
    "¬": "lnot",
    "□": "Box qed",
    "<": "lt",
    ">": "gt",
    ":": "colon",
    "{": "{ lbrace",
    "}": "} rbrace",
    "[": "lbrack",
    "]": "rbrack",
    "|": "vert lvert rvert",
    "‖": "| lVert rVert",
    "thin": ", thinspace",
    "space": "; : > enspace",
}
ESCAPED = "$%&#_"
SYMBOLS: Mapping[str, Formula] = {
    **{name: (atom,) for name, atom in BY_NAME.items()},
    **{name: (Sign(sign),) for sign, names in _SAME_SIGN.items() for name in names.split()},
    **{character: (Words(character),) for character in ESCAPED},
    **dict.fromkeys(_each("! displaystyle textstyle nolimits allowbreak"), ()),
    " ": (Sign("space"),),
    "qquad": (Sign("quad"),) * 2,
    "bmod": (Words(" mod "),),
    "argmax": (Function("arg max"),),
    "argmin": (Function("arg min"),),
    "euro": (Words("€"),),
}
_LOOKALIKES = {"*": "∗", "−": "-", "–": "-", "⋅": "*", "~": "space", "⩽": "<=", "⩾": ">="}
CHARACTERS: Mapping[str, Atom] = {
    **BY_CHARACTER,
    **{character: Sign(character) for character in "+-=<>()[]/,;:|.!"},
    **{character: Sign(symbol) for character, symbol in _LOOKALIKES.items()},
    **{character: Words(character) for character in "%?€£°"},
    "µ": Name("μ"),
    "∆": Name("Δ"),
}
PAIRS = {"<=": "<=", ">=": ">=", ":=": "≔"}
NEGATED = {"=": "!=", "in": "∉", "⊆": "⊈", "<=": "≰", ">=": "≱", "<": "≮", ">": "≯", "∃": "∄"}
ACCENTS: Mapping[str, Mark] = {
    "bar": "bar",
    "hat": "hat",
    "widehat": "hat",
    "tilde": "tilde",
    "widetilde": "tilde",
    "vec": "arrow",
    "dot": "dot",
    "overline": "overline",
    "underline": "underline",
    "underbrace": "underbrace",
}
FONTS: Mapping[str, Font] = {
    "mathrm": "upright",
    "mathbf": "bold",
    "boldsymbol": "bold-italic",
    "bm": "bold-italic",
    "mathbb": "blackboard",
    "mathcal": "calligraphic",
    "mathscr": "calligraphic",
    "mathsf": "sans",
}
FONT_SWITCHES: Mapping[str, Font] = {"rm": "upright", "bf": "bold", "cal": "calligraphic"}
FRACTIONS = _each("frac dfrac tfrac")
SIZED = frozenset(size + side for size in _each("big Big bigg Bigg") for side in ("", *"lrm"))
AROUND = {"abs": "|", "norm": "‖"}
# Room that LaTeX is told to leave. lpgen aligns and spaces by itself.
PHANTOMS = _each("phantom hphantom vphantom")
_OTHER_MATH = _each(
    """left right middle not sqrt binom operatorname mathit overset underset stackrel substack
    boxed limits tag label nonumber notag"""
)
MATH_COMMANDS = _OTHER_MATH.union(SYMBOLS, ACCENTS, FONTS, FRACTIONS, SIZED, AROUND, PHANTOMS)

STRONG = _each("textbf")
EMPHATIC = _each("emph textit textsl underline")
PLAIN = _each("text textrm textnormal textup textsf texttt textsc mbox")
STRONG_SWITCHES = _each("bf bfseries")
EMPHATIC_SWITCHES = _each("em it itshape")
TEXT_ACCENTS = _each("' ` ^ \" ~ = . c v u H r k")
# pylatexenc knows the characters of these.
TEXT_LETTERS = _each("ss ae AE oe OE o O aa AA l L i")
TEXT_SYMBOLS: Mapping[str, str] = (
    {character: character for character in ESCAPED + "{} "}
    | dict.fromkeys(_each("dots ldots"), "…")
    | dict.fromkeys(_each("; : enspace hfill"), " ")
    | dict.fromkeys(_each("- / @ ! noindent indent centering small footnotesize normalsize"), "")
    | {",": "\u202f", "quad": "\xa0" * 3, "qquad": "\xa0" * 6, "newline": "\n"}
    | {"euro": "€", "texteuro": "€", "pounds": "£", "S": "§", "textbackslash": "\\"}
    | {"textendash": "–", "textemdash": "—", "LaTeX": "LaTeX"}
)
BREAKS = _each("par smallskip medskip bigskip vspace")
RULES = _each("hline toprule midrule bottomrule")
COMMANDS = _each("begin end item hspace eqref ref").union(
    MATH_COMMANDS,
    STRONG | EMPHATIC | PLAIN | STRONG_SWITCHES | EMPHATIC_SWITCHES,
    TEXT_LETTERS | BREAKS | RULES,
    TEXT_SYMBOLS,
)

LISTS = _each("itemize enumerate description")
WRAPPERS = _each("center flushleft quote")
MATRICES = {
    "matrix": ("", ""),
    "smallmatrix": ("", ""),
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": ("{", "}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": ("‖", "‖"),
}
NUMBERED = _each("equation align alignat gather eqnarray")
DISPLAYS = NUMBERED | {name + "*" for name in NUMBERED} | {"displaymath"}
INNER = _each("array cases dcases aligned alignedat gathered split").union(MATRICES)
ENVIRONMENTS = LISTS | WRAPPERS | DISPLAYS | INNER | {"tabular"}

_ADVICE = {
    "newcommand renewcommand def let DeclareMathOperator": (
        r"Write out what it stands for; a name such as rank is \operatorname{rank}."
    ),
    "documentclass usepackage document": "Give the question alone, with no preamble.",
    "input include": "Paste that file's text here.",
    "includegraphics tikzpicture figure": "A text has no pictures; hand them out beside it.",
    "section subsection paragraph": r"Use the exercise's title, or \textbf{...}.",
    "multicolumn multirow cline": r"Give each cell by itself, and draw lines with \hline.",
    "table caption": "Use tabular by itself, with a sentence before it.",
    "parts part question questions": r"Use enumerate and \item, or lines that start with (a), (b).",
    "color textcolor": r"Use \textbf{...}, or \boxed{...} in a formula.",
    "footnote": "Put the remark in brackets.",
    "over choose": r"Write \frac{a}{b} or \binom{n}{m}.",
    "intertext": "End the display, write the words, and start another.",
    "maxi maxi* mini mini* multline multline* flalign flalign*": "Use align*.",
    "verb verbatim url": r"Use \texttt{...}.",
    "newpage clearpage pagebreak": "Remove it: lpgen plans the pages.",
}
_IN_THE_MANUAL = "docs/reference/exercises/own-questions.md lists what a text may hold."


def advice(name: str, known: frozenset[str], spelling: str) -> str:
    """What would work in place of an unknown name. `spelling` has %s for a known one."""
    for names, text in _ADVICE.items():
        if name in names.split():
            return text
    if guess := suggestion(name, sorted(known)):
        meant = spelling % guess.split("'")[1]
        return f"Did you mean {meant}? {_IN_THE_MANUAL}"
    return f"If it is a macro of your own, write out what it stands for. {_IN_THE_MANUAL}"
