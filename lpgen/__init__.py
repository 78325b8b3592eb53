"""Linear programming problem sheets and exams, with proved answer keys.

The public API is the names that __init__.pyi imports, and docs/reference/python.md describes them.
Each loads on first use, so that the command line starts quickly.
"""

import ast
import os
from importlib import import_module
from typing import Any


def _public_names() -> dict[str, str]:
    """The module of each name that __init__.pyi imports."""
    with open(os.path.join(os.path.dirname(__file__), "__init__.pyi"), encoding="utf-8") as stub:
        statements = ast.parse(stub.read()).body
    imports = (statement for statement in statements if isinstance(statement, ast.ImportFrom))
    return {alias.name: line.module or "" for line in imports for alias in line.names}


_MODULES = _public_names()
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'lpgen' has no attribute '{name}'")
    return globals().setdefault(name, getattr(import_module(_MODULES[name]), name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
