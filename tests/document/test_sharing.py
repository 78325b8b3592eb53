"""What is built once and used again must never stand for something that differs."""

import copy
import gc
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from weakref import ref

import pytest

from lpgen.document.blocks import Booklet, Paragraph, display
from lpgen.document.formula import Name, Number, Numeral, Words
from lpgen.writers.latex.dialect import Latex
from lpgen.writers.shared.source import Source
from lpgen.writers.style import Style
from lpgen.writers.typst.dialect import Typst


def test_an_atom_stays_itself_however_it_is_made_again():
    name = Name("x", "1", bar=True)
    again = pickle.loads(pickle.dumps(name)), copy.deepcopy(name), replace(Name("x", "1"), bar=True)
    assert again == (name,) * 3
    assert Numeral("2.5") != Words("2.5")


def test_threads_agree_on_atoms_and_those_out_of_use_are_let_go():
    kept, dropped = Number(Fraction(-1, 7919)), ref(Number(Fraction(-2, 7919)))
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda _: [Number(Fraction(k, 7919)) for k in range(5000)], "ab")
    gc.collect()
    assert first == second
    assert Number(Fraction(-1, 7919)) == kept
    assert dropped() is None


@pytest.mark.parametrize("dialect", [Latex, Typst])
@pytest.mark.parametrize("block", [Paragraph(("中",)), display((Name("中"),))])
def test_every_booklet_meets_its_own_unusual_characters(dialect, block):
    source = Source(dialect(), Style(), "")
    for _ in range(2):
        source.dialect.unusual.clear()
        source.body(Booklet((block, Paragraph(("usual",)))))
        assert source.dialect.unusual == {"中"}
