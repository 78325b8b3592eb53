"""Comparing stored details with what they must be."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from lpgen.audit.claims import Untrue, shown


def matches(stored: Any, due: Any, name: str = "details") -> None:
    """Raises Untrue at the innermost entry that differs. Fields that are not due do not count."""
    if isinstance(due, Mapping) and isinstance(stored, Mapping):
        for key, value in due.items():
            matches(stored.get(key), value, f"{name}.{key}")
    elif isinstance(due, list | tuple) and isinstance(stored, list) and len(stored) == len(due):
        for place, pair in enumerate(zip(stored, due, strict=True)):
            matches(*pair, f"{name}[{place}]")
    else:
        written = str(due) if isinstance(due, Fraction) else due
        if stored != written or type(stored) is not type(written):
            raise Untrue(f"{name} is {shown(stored)}, but it must be {shown(due)}")
