"""`@immutable` and `@interned`, for the classes of values that are not part of the public API."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from functools import lru_cache
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform
from weakref import WeakValueDictionary

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: type[T]) -> type[T]:
    """A frozen dataclass, but that an assignment is refused by mypy and not at run time.

    `dataclass(frozen=True)` compiles six methods for each class, which slows the start, and
    builds its instances slowly. Here only `__init__` is compiled.

    >>> @immutable
    ... class Point:
    ...     x: int
    ...     y: int = 0
    >>> {Point(1), Point(1, 0)}
    {Point(x=1, y=0)}
    """
    cls.__doc__ = cls.__doc__ or cls.__name__  # or dataclass works out the signature for one
    declared: Any = dataclass(repr=False, eq=False)(cls)
    compared = _getter([each.name for each in fields(declared) if each.compare])
    shown = [each.name for each in fields(declared) if each.repr]

    def __eq__(self: T, other: object) -> Any:
        if other.__class__ is not self.__class__:
            return NotImplemented
        return compared(self) == compared(other)

    def __hash__(self: T) -> int:
        return hash(compared(self))

    def __repr__(self: T) -> str:
        values = ", ".join(f"{name}={getattr(self, name)!r}" for name in shown)
        return f"{type(self).__qualname__}({values})"

    for method in (__eq__, __hash__, __repr__):
        if vars(cls).get(method.__name__) is None:
            setattr(cls, method.__name__, method)
    return cls


@dataclass_transform(frozen_default=True)
def interned(cls: type[T]) -> type[T]:
    """An immutable class whose equal instances are one object.

    They are compared and hashed by identity, so a tuple of them is a quick key for a cache.

    >>> @interned
    ... class Point:
    ...     x: int
    ...     y: int = 0
    >>> Point(1) is Point(y=0, x=1)
    True
    """
    declared: Any = immutable(cls)
    initialise, values = declared.__init__, _getter([each.name for each in fields(declared)])
    alive: WeakValueDictionary[tuple[Any, ...], T] = WeakValueDictionary()
    lock = threading.Lock()

    @lru_cache(maxsize=4096)
    def instance(kind: type[T], *given: Any, **named: Any) -> T:
        new = object.__new__(kind)
        initialise(new, *given, **named)
        with lock:
            return alive.setdefault(values(new), new)

    declared.__new__ = staticmethod(instance)
    declared.__reduce__ = lambda self: (cls, values(self))
    del declared.__init__, declared.__eq__, declared.__hash__
    return cls


def _getter(names: Sequence[str]) -> Callable[[Any], tuple[Any, ...]]:
    """A function that gives these attributes as a tuple, however few they are."""
    if len(names) > 1:
        return attrgetter(*names)
    return lambda value: tuple([getattr(value, name) for name in names])
