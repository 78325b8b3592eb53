"""Lifting Python's limit on the digits of an integer in text, while lpgen is at work.

The exact answer to an LP within lpgen's limits can have far more than the 4300 digits that Python
converts by default.
"""

import sys
from typing import TypeVar

from lpgen.interpreter import Override

C = TypeVar("C", bound=type)

# A decorator for each function of the API that may read or write an exact answer.
unlimited_digits = Override(sys.get_int_max_str_digits, sys.set_int_max_str_digits, 0)


def unlimited_repr(cls: C) -> C:
    """A class decorator that lets `repr` show numbers of any length."""
    cls.__repr__ = unlimited_digits(cls.__repr__)  # type: ignore[method-assign]
    return cls
