"""Round steps for an axis, and numbers short enough for a label."""

from decimal import Context, Decimal
from fractions import Fraction
from math import floor, log10

from lpgen.document.formula import NEG, Formula, Numeral, formula
from lpgen.lp.model import fraction

_LONG = 10**7


def round_step(least: Fraction) -> Fraction:
    """The smallest of ..., 1/2, 1, 2, 5, 10, 20, ... that is at least this large."""
    exponent = floor(log10(least.numerator) - log10(least.denominator))
    up, down = 10 ** max(exponent, 0), 10 ** max(-exponent, 0)
    top, bottom = least.numerator * down, least.denominator * up
    return fraction(up * next(k for k in (1, 2, 5, 10, 20) if k * bottom >= top), down)


def is_short(value: Fraction) -> bool:
    return abs(value.numerator) < _LONG and value.denominator < _LONG


def decimal(value: Fraction, digits: int) -> Formula:
    """A number to so many digits, as 0.25, or as 2.5e99 if it is very large or small."""
    if value.denominator == 1 and is_short(value):
        return formula(value)
    context = Context(prec=digits)
    size = context.divide(Decimal(abs(value.numerator)), Decimal(value.denominator))
    size = size.normalize(context)
    text = Numeral(f"{size:f}" if -5 < size.adjusted() < 7 else f"{size:e}".replace("+", ""))
    return (NEG, text) if value < 0 else (text,)


def shortened(value: Fraction) -> Formula:
    return formula(value) if is_short(value) else decimal(value, 3)
