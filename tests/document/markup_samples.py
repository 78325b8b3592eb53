"""Texts in the subset of LaTeX: one as a lecturer would type it, and random ones."""

from lpgen.document.markup import vocabulary as v
from tests.fuzzing import damaged

QUESTION = r"""
Let $A \in \mathbb{R}^{m \times n}$ and $P = \{\, x \in \R^n : Ax \le b,\ x \ge 0 \,\}$. A chair
costs \$5, of which 20% is tax -- R&D at Caf\'e M\"uller is \emph{not} included. \textbf{Prove} that
\[ \max_{x \in P} \sum_{j=1}^n c_j x_j \;\le\; \min \left\{ \frac{\bar b_i}{\tilde a_{ik}} \middle|
   \hat a_{ik} > 0 \right\} \quad \text{for all $k \notin \mathcal{B}$}. \]
\begin{align*}
  \text{maximize} \quad & 3x_1 + 2x_2 - x_{n+1} \\
  \text{subject to} \quad & -x_1 + \tfrac12 x_2 \le 4.50 \\
  & x_j \geq 0 \quad \forall j = 1, \dots, n
\end{align*}
$$\begin{array}{lrcrcrcl}
  \max & 3x_1 & + & 2x_2 & - & x_3 \\
  \text{s.t.} & -x_1 & & & + & 10x_3 & \le & 4 \\
  & 2x_1 & - & x_2 & & & = & -6
\end{array}$$
\begin{enumerate}[(a)]
  \item Is $\|\mathbf{x} - \boldsymbol{\lambda}\|_\infty \le |-3| - \sqrt{2}$,
    with $(B^{-1})^\top y' = c_B^*$?
    \begin{itemize}
      \item if $\operatorname{rank}(A) = m$ and $\lfloor x^{(k)} \rfloor \not= \binom{n}{m}$;
      \item if $S \subsetneq T \cup \emptyset \iff \nexists\, y \in \mathbb{Z}_{\ge 0}$.
    \end{itemize}
  \item Use
    \[ B = \begin{pmatrix} 1 & -2 \\ 0 & \frac{1}{3} \end{pmatrix}, \quad
       N = \begin{bmatrix} a_{11} & \cdots \\ \vdots & \ddots \end{bmatrix}, \quad
       f(t) = \begin{cases} 2t & \text{if } t \le 1, \\ 3 - t & \text{otherwise} \end{cases} \]
    to finish, and recall that $\prod_{i} \overline{x_i + y} \overset{?}{=} \arg\max_j \vec c$.
\end{enumerate}
\begin{equation} \underbrace{c^T x}_{\text{primal}} \le b^T y \label{weak} \end{equation}
By \eqref{weak}, the tableau
\[ \begin{array}{c|rrr|r} & x_1 & x_2 & x_3 & \\ \hline x_3 & \boxed{2} & -1 & 1 & 4 \\ \hline
   z & -3 & \alpha & 0 & 0 \end{array} \]
has these data:
\begin{center}\begin{tabular}{l|rr} \hline
  & Chairs & Tables \\ \hline Wood (m$^2$) & 2 & $\frac{7}{2}$ \\ Profit (\euro) & 30 & 45 \\ \hline
\end{tabular}\end{center}

(a) Decide, with reasons:
    - whether $x = 0$ is a vertex;
    - whether it is
      degenerate.
(b) Give the dual.

That is all.
"""

_LEAVES = [
    *(f"\\{name} " for name in sorted(v.SYMBOLS)),
    *(character for character in sorted(v.CHARACTERS) if character != "%"),
    *["x", "y", "A", "é", "12", "0.50", "-", ",", ":", ";", "{}", "..."] * 12,
    *(rf"\{font}{{{letter}}}" for font in sorted(v.FONTS) for letter in "R1"),
    *(rf"\not{sign} " for sign in ("=", "<", r"\le", r"\in", r"\exists")),
    *[r"\text{ a \#b\$ }", r"\text{}", r"\mathit{cost}", r"\operatorname{f g}", r"\bm\mu "] * 3,
]
_BRACKETS = [*"()[]|.<>", r"\{", r"\}", r"\|", r"\lfloor "]
_SHAPES = [
    *["{#}_{#}", "x^{#}", "{#}_{#}^{#}", "{#}'", r"\sum_{#}^{#}", r"\max_{#}", "(#)^2", "{#}"],
    *[r"\frac{x#}{x#}", r"\sqrt[{#}]{x#}", r"\binom{x#}{x#}", r"\boxed{x#}", r"\text{if $x#$}"],
    *[r"\overset{#}{=}", r"\underset{#}{x#}", r"\mathbf{#}", r"\mathrm{#}", r"\left@ # \right@"]
    * 2,
    *(rf"\{accent}{{x#}}" for accent in sorted(v.ACCENTS)),
    *(
        rf"\begin{{{name}}} x# & # \\ # \end{{{name}}}"
        for name in (*sorted(v.MATRICES), "cases", "aligned")
    ),
    r"\begin{array}{l|rc} # & x# & # \\ \hline {}# & & # \end{array}",
]
_BLOCKS = [
    "Some $x#$ and \\emph{more \\(#\\)}.",
    r"\[ x# \]",
    r"\begin{align} x# & # & # \\ & # \end{align}",
    r"\begin{tabular}{lr} $x#$ & \textbf{b $x#$} \\ \hline [a] & \emph{*} \\ c \end{tabular}",
    r"\begin{itemize} \item[x] $x#$ \\ b \item \[x#\]"
    r"\begin{enumerate}\item\end{enumerate} c\end{itemize}",
    "(a) $x#$\n  - b\n(b) c",
]


def _completed(shape, random, depth):
    parts = []
    for character in shape:
        if character == "#":
            parts += [" ", *(_term(random, depth) for _ in range(random.randrange(4))), " "]
        else:
            parts.append(random.choice(_BRACKETS) if character == "@" else character)
    return "".join(parts)


def _term(random, depth):
    if depth and random.random() < 0.4:
        return "{" + _completed(random.choice(_SHAPES), random, depth - 1) + "}"
    return random.choice(_LEAVES)


def random_text(random, depth=2):
    return _completed(random.choice(_BLOCKS), random, depth)


_PIECES = [*"\\{}$&_^%[]\n'~-<é²٣\xa0\u2028\u0301", "\n\n", "\\\\", "{}", "\n- ", "9" * 120]
_PIECES += [f"\\{name} " for name in sorted(v.COMMANDS - set(v.SYMBOLS))]


def damaged_text(random):
    text = random_text(random, 1) if random.random() < 0.97 else QUESTION
    return damaged(text, random, _PIECES, (0, 0, 0, 0, 1, 3, 20, 400))
