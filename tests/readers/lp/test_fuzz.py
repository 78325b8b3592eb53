"""Any input ends in an LP or a clear error."""

import re

from hypothesis import given
from hypothesis import strategies as st

from lpgen.errors import InputError
from lpgen.readers.lp import decode_lp
from tests.fuzzing import examples

SAMPLES = [
    "Title\nmax z = 4x1 + 2(x_2 - 1/2 x₃)\ns.t. a: 3x1 <= 0,5 (b)\n(2) -1 <= x1 - x3 <= 4\n"
    "x1, ..., x2 >= 0, x3 free",
    r"\begin{array}{rl} \min_{x} & \frac12 x_1 + \frac{x_{2}}{3} \\ & x_1 \le 10^{2} \tag{1} \\"
    r" & x_j \ge 0, j = 1, \dots, 2 \\ -\infty < x \end{array}",
    "Maximize\n o: 3 x + y(1,2)\nSubject To\n c: 1 <= x + 2e1 y(1,2) <= 4\n x > 1\nBounds\n"
    " -inf <= x <= 3\n z free\nEnd",
    "/* c */ min: 3 x y + 2;\nc: x + y >= 2;\nc: <= 1e30;\n-5 <= 2 x <= 5;\nfree y;",
    "NAME T\nOBJSENSE\n MAX\nROWS\n N z\n E c\nCOLUMNS\n    x         z         1\n"
    "              c         2\nRHS\n b c 4 z 1\nRANGES\n r c -1\nBOUNDS\n"
    " UP b x -1\n MI b x\nENDATA",
]
PIECES = [re.findall(r"\\?\w+|[<>]=|\\\\|.", sample, re.S) for sample in SAMPLES]
ODD = "1e999|1,200|0|½|²|→|∈|ℝ|∞|&|$|%|#|'|*|[|]|int|and|all variables|\\quad|\\text{|\\left"
WORD = st.sampled_from(sorted({piece for pieces in (*PIECES, ODD.split("|")) for piece in pieces}))


def ends_well(data):
    try:
        lp = decode_lp(data, "input").lp
    except InputError as error:
        assert str(error).startswith("input")
    else:
        assert len(set(lp.variables)) == len(lp.c) == len(lp.bounds) > 0
        assert all(len(row.a) == len(lp.c) for row in lp.rows)


@examples(300)
@given(st.binary() | st.text().map(lambda text: f"max {text}".encode()))
def test_noise(data):
    ends_well(data)


@examples(300)
@given(st.sampled_from(["max ", "max x\n", "max: x;", "min\nst\n"]), st.lists(WORD, max_size=12))
def test_words_in_any_order(head, words):
    ends_well((head + " ".join(words)).encode())


@examples(300)
@given(
    st.sampled_from(PIECES),
    st.lists(st.tuples(st.integers(0, 150), st.integers(0, 3), st.just("") | WORD), max_size=4),
)
def test_damaged_files(sample, edits):
    pieces = list(sample)
    for place, count, word in edits:
        start = place % len(pieces)
        pieces[start : start + count] = [word]
    ends_well("".join(pieces).encode())
