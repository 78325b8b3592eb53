"""Reads formulas, within a line or displayed."""

import re
from collections.abc import Callable
from fractions import Fraction

from lpgen import limits
from lpgen.document.blocks import System, Text
from lpgen.document.formula import (
    Accent,
    Array,
    Atom,
    Font,
    Formula,
    Function,
    Letters,
    Marked,
    Matrix,
    Name,
    Number,
    Quotient,
    Root,
    Sign,
    Words,
    binomial,
    joined,
    last_term,
    takes_limits,
)
from lpgen.document.markup import atoms, grids
from lpgen.document.markup import vocabulary as v
from lpgen.document.markup.grids import Columns, Grid
from lpgen.document.markup.tokens import BLANK_LINE, END, NEW_ROW, Token, Tokens, ending
from lpgen.document.sizes.widths import formula_width

_STOPS = {"}", "&", NEW_ROW, "$", "\\)", "\\]", "\\right", BLANK_LINE, END}
_NUMERAL = re.compile(r"[0-9]+(\.[0-9]+)?")
_WORDS = v.STRONG | v.PLAIN | (v.EMPHATIC - {"underline"})
_NUMBERING = ("tag", "label", "nonumber", "notag")


class Formulas:
    r"""`words` reads the argument of a command such as \text. `numbers` has each \label's."""

    def __init__(self, tokens: Tokens, words: Callable[[Token], Text]) -> None:
        self.tokens = tokens
        self.words = words
        self.numbers: dict[str, str] = {}
        self._count = 0
        self._numbering: dict[str, str] = {}

    def inline(self, opener: Token, closer: str) -> Formula:
        with self.tokens.nested(opener):
            formula = self._sequence()
        if self.tokens.peek().code in ("&", NEW_ROW):
            raise self.tokens.misplaced(self.tokens.peek(), in_formula=True)
        self.tokens.expect(closer, opener)
        self._check_size(opener, max((formula_width((atom,)) for atom in formula), default=0))
        return formula

    def display(self, opener: Token, closer: str) -> System:
        name = opener.begins
        tags: list[Formula] = []
        self._numbering = {}
        grid = self._alignment(opener, closer, lambda: tags.append(self._tag(name in v.NUMBERED)))
        match grid.rows:
            case (((Array() as inner,),),) if not any(tags):
                grid = inner
        if any(tags):
            rows = tuple((*row, tag) for row, tag in zip(grid.rows, tags, strict=True))
            grid = Array(rows, grid.columns + " r", grid.rules)
        self._check_size(opener, formula_width((grid,)))
        return System(grid.rows, grid.columns, grid.rules)

    def _check_size(self, opener: Token, width: float) -> None:
        rows = self.tokens.source.count(NEW_ROW, opener.at, self.tokens.peek().at)
        if width > limits.TEXT_WIDTH:
            mend = r"Break it into lines, with align* and \\."
            raise self.tokens.mistake(opener, "this formula is too wide to be printed", mend)
        if rows > 2 * limits.TEXT_ROWS:
            cause = f"the limit is {2 * limits.TEXT_ROWS} rows in all the parts of a formula"
            raise self.tokens.mistake(opener, cause, "Split it.")

    def _tag(self, numbered: bool) -> Formula:
        """The number of the row that has just ended, if it has one."""
        asked, self._numbering = self._numbering, {}
        tag = asked.get("tag")
        if tag is None and numbered and not asked.keys() & {"nonumber", "notag"}:
            self._count += 1
            tag = str(self._count)
        if tag is not None and "label" in asked:
            self.numbers[asked["label"]] = tag
        return () if tag is None else (Sign("quad"), Words(f"({tag})"))

    def _sequence(self, stop: str = END) -> Formula:
        read: list[Atom] = []
        while (token := self.tokens.skip_spaces()).code not in _STOPS and token.code != stop:
            if token.code.startswith("\\end{"):
                break
            if token.command in v.FONT_SWITCHES:
                with self.tokens.nested(self.tokens.take()):
                    read += self._in_font(
                        token, self._sequence(stop), v.FONT_SWITCHES[token.command]
                    )
                continue
            term = () if token.code in ("_", "^", "'") else self._term()
            if self.tokens.skip_spaces().code in ("_", "^", "'", "\\limits"):
                if len(term) == 1 and token.code != "{":
                    read += term
                    start = last_term(read)
                    term, read[start:] = atoms.with_negations(read[start:]), []
                self.tokens.check_depth(token, atoms.script_depth(term))
                term = self._scripts(term)
            read += term
        return atoms.with_negations(read)

    def _scripts(self, base: Formula) -> Formula:
        scripts: dict[str, Formula] = {}
        primes: Formula = ()
        stacked = self.tokens.accept("\\limits") and takes_limits(base)
        while (token := self.tokens.skip_spaces()).code in ("_", "^", "'"):
            self.tokens.take()
            if token.code == "'":
                primes += (Sign("′"),)
            elif token.code in scripts:
                mend = f"Put both in one pair of braces, as in x{token.code}{{ij}}."
                raise self.tokens.mistake(token, f"this is a second {token.code} on one term", mend)
            else:
                scripts[token.code] = self._argument(token)
        return atoms.scripted(base, scripts.get("_", ()), primes + scripts.get("^", ()), stacked)

    def _argument(self, owner: Token) -> Formula:
        """A group, or else one character or command, as in x_12, which is x_1 and then 2."""
        token = self.tokens.skip_spaces()
        if token.code in _STOPS or token.code in "_^'" or token.code.startswith("\\end{"):
            raise self.tokens.lacks_argument(owner)
        if token.code in "0123456789":
            return (Number(Fraction(self.tokens.take().code)),)
        if token.code in v.CHARACTERS:
            return (v.CHARACTERS[self.tokens.take().code],)
        if token.code == "{":
            return self._term()
        with self.tokens.nested(owner):
            return self._term()

    def _term(self) -> Formula:
        tokens = self.tokens
        if numeral := _NUMERAL.match(tokens.source, tokens.peek().at):
            tokens.skip_to(numeral.end())
            whole = re.fullmatch("0|[1-9][0-9]{0,99}", numeral[0])
            return (Number(Fraction(numeral[0])) if whole else Letters(numeral[0]),)
        if tokens.accept("{", ",", "}"):
            return (Words(","),)
        if tokens.accept(".", ".", "."):
            return (Sign("dots"),)
        for typed, symbol in v.PAIRS.items():
            if tokens.accept(*typed):
                return (Sign(symbol),)
        token = tokens.take()
        if token.code == "{":
            return self._enclosed(token, "}")
        if token.begins in v.INNER:
            return self._environment(token)
        if token.command:
            return self._command(token)
        if token.code == "%" and not tokens.source[token.at - 1].isalnum():
            raise tokens.comment(token)
        if token.code in v.CHARACTERS:
            return (v.CHARACTERS[token.code],)
        if token.code.isalpha():
            return (Name(token.code),)
        if token.code.isspace():
            return ()
        raise tokens.misplaced(token, in_formula=True)

    def _enclosed(self, opener: Token, closer: str) -> Formula:
        with self.tokens.nested(opener):
            inner = self._sequence(closer)
        self.tokens.expect(closer, opener)
        return inner

    def _command(self, token: Token) -> Formula:
        name, tokens = token.command, self.tokens
        if name == "arg" and tokens.skip_spaces().command in ("max", "min"):
            name += tokens.take().command
        if name in v.SYMBOLS:
            return v.SYMBOLS[name]
        if name in v.FRACTIONS:
            return (Quotient(self._filled(token), self._filled(token)),)
        if name in v.ACCENTS:
            return (Accent(self._filled(token), v.ACCENTS[name]),)
        if name in v.FONTS:
            return self._in_font(token, self._argument(token), v.FONTS[name])
        if name in _WORDS or name in ("eqref", "ref"):
            return atoms.from_text(self.words(token))
        if name in v.SIZED:
            return atoms.fenced(self._delimiter(token), (), "")
        if name in v.AROUND:
            return atoms.fenced(v.AROUND[name], self._argument(token), v.AROUND[name])
        if name in v.PHANTOMS:
            self._argument(token)
            return ()
        if name in _NUMBERING:
            self._numbering[name] = self._name(token) if name in ("tag", "label") else ""
            return ()
        return self._construct(token)

    def _construct(self, token: Token) -> Formula:
        tokens = self.tokens
        match token.command:
            case "left":
                left = self._delimiter(token)
                inner = self._enclosed(token, "\\right")
                return atoms.fenced(left, inner, self._delimiter(token))
            case "middle":
                return atoms.fenced(self._delimiter(token).replace("|", "∣"), (), "")
            case "not":
                match self._argument(token):
                    case (Sign(symbol),) if symbol in v.NEGATED:
                        return (Sign(v.NEGATED[symbol]),)
                mend = r"It goes before =, <, >, \le, \ge, \in, \subseteq or \exists."
                raise tokens.mistake(token, r"\not cannot strike out this sign", mend)
            case "sqrt":
                rooted = tokens.skip_spaces().code == "["
                degree = self._enclosed(tokens.take(), "]") if rooted else ()
                return (Root(self._filled(token), degree),)
            case "binom":
                return (binomial(self._filled(token), self._filled(token)),)
            case "boxed":
                return (Marked(self._filled(token)),)
            case "operatorname":
                tokens.accept("*")
                return (Function(self._name(token)),)
            case "mathit":
                return (Name(self._name(token)),)
            case "overset" | "stackrel" | "underset":
                script, base = self._argument(token), self._filled(token)
                sub, sup = (script, ()) if token.command == "underset" else ((), script)
                return atoms.scripted(base, sub, sup, stacked=True)
            case "substack":
                if tokens.skip_spaces().code != "{":
                    raise tokens.lacks_argument(token)
                lines = Grid(tokens, tokens.take(), "}", self._sequence).rows
                return joined(cell for line in lines for cell in line if cell)
            case "hspace":
                tokens.accept("*")
                return () if "-" in tokens.verbatim(token) else (Sign("quad"),)
        raise tokens.misplaced(token, in_formula=True)

    def _filled(self, owner: Token) -> Formula:
        if argument := self._argument(owner):
            return argument
        raise self.tokens.lacks_argument(owner)

    def _name(self, owner: Token) -> str:
        """An argument that is a few words."""
        name = re.sub(r"\\[,; ]|\s+", " ", self.tokens.verbatim(owner)).strip()
        if not name or len(name) > 60 or set(name) & set("\\{}$"):
            mend = f"Give it a short name without commands, as in {owner.code}{{P}}."
            raise self.tokens.mistake(owner, f"{owner.code} takes plain text", mend)
        return name

    def _in_font(self, owner: Token, formula: Formula, font: Font) -> Formula:
        try:
            return atoms.in_font(formula, font)
        except ValueError as error:
            cause = f"{owner.code} has no {str(error)[:20]}"
            raise self.tokens.mistake(owner, cause, "It has the capitals A to Z.") from None

    def _delimiter(self, owner: Token) -> str:
        self.tokens.skip_spaces()
        token = self.tokens.take()
        if token.code in (".", "<", ">"):
            return {"<": "⟨", ">": "⟩"}.get(token.code, "")
        match v.SYMBOLS.get(token.command) or (v.CHARACTERS.get(token.code),):
            case (Sign(symbol) as sign,) if atoms.is_delimiter(sign):
                return symbol
        mend = r"Write one of ( ) [ ] \{ \} | \| \langle \lfloor \lceil, or a full stop for none."
        raise self.tokens.mistake(token, "a bracket must stand here", mend)

    def _environment(self, opener: Token) -> Formula:
        name, tokens = opener.begins, self.tokens
        closer = ending(name)
        if name not in ("array", "cases", "dcases", *v.MATRICES):
            return (self._alignment(opener, closer),)
        columns = grids.read_columns(tokens, opener) if name == "array" else None
        grid = Grid(tokens, opener, closer, self._sequence)
        if columns:
            grids.check_width(tokens, opener, grid.width, columns)
            return (grids.array(grid.rows, columns, grid.rules),)
        if name not in v.MATRICES:
            return atoms.fenced("{", (grids.array(grid.rows, Columns("l" * grid.width)),), "")
        rows = tuple(map(tuple, grid.rows))
        numeric = not any(isinstance(a, Name) or a == Sign("⋮") for r in rows for c in r for a in c)
        if name == "bmatrix" and numeric and not grid.rules:
            return (Matrix(rows),)
        array = Array(rows, " ".join(("r" if numeric else "c") * grid.width), grid.rules)
        return atoms.fenced(v.MATRICES[name][0], (array,), v.MATRICES[name][1])

    def _alignment(
        self, opener: Token, closer: str, row_ended: Callable[[], None] = lambda: None
    ) -> Array:
        name = opener.begins.rstrip("*")
        if name in ("alignat", "alignedat"):
            self.tokens.verbatim(opener)
        elif re.match(r"\[[tbc]\]", self.tokens.source[self.tokens.peek().at :]) and name:
            self.tokens.option(opener)
        grid = Grid(self.tokens, opener, closer, self._sequence, row_ended)
        if name == "eqnarray":
            return grids.array(grid.rows, Columns("rcl" + "l" * grid.width), grid.rules)
        sides = "rl" * grid.width if grid.width > 1 else "c"
        return grids.array(grid.rows, Columns(sides), grid.rules, paired=True)
