"""Numbers that remember where they came from.

Config values, recorded steps and table cells are `Traced`, and arithmetic on them keeps their sources,
so a step learns its inputs without anyone passing ids. `math` and numpy return plain floats: name the
inputs of such a result with `Sheet.result` or `traced`.

A source is a step id, `config:<subject>:<key>`, or `record:<file>:<first line>-<last line>`.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import is_dataclass
from functools import cache
from typing import Any

_new_float = float.__new__


def _keeping_sources(operation: Callable[[Any, Any], Any]) -> Any:
    """This runs millions of times for a building, so it skips the constructor and shares sets where it can."""

    def method(self: "Traced", other: Any) -> Any:
        result = operation(self, other)
        if type(result) is not float:
            return result
        number, sources = _new_float(Traced, result), self.sources
        others = getattr(other, "sources", None)
        number.sources = sources if others is None or others <= sources else sources | others
        return number

    return method


class Traced(float):
    __slots__ = ("sources",)
    sources: frozenset[str]

    def __new__(cls, value: float, sources: Iterable[str] = ()) -> "Traced":
        number = _new_float(cls, value)
        number.sources = frozenset(sources)
        return number

    __add__ = _keeping_sources(float.__add__)
    __radd__ = _keeping_sources(float.__radd__)
    __sub__ = _keeping_sources(float.__sub__)
    __rsub__ = _keeping_sources(float.__rsub__)
    __mul__ = _keeping_sources(float.__mul__)
    __rmul__ = _keeping_sources(float.__rmul__)
    __truediv__ = _keeping_sources(float.__truediv__)
    __rtruediv__ = _keeping_sources(float.__rtruediv__)
    __pow__ = _keeping_sources(float.__pow__)

    def __neg__(self) -> "Traced":
        return Traced(float.__neg__(self), self.sources)

    def __abs__(self) -> "Traced":
        return Traced(float.__abs__(self), self.sources)


class TracedCount(int):
    """A count from the config. It passes its source on when it meets a `Traced` or a formula."""

    sources: frozenset[str]

    def __new__(cls, value: int, sources: Iterable[str] = ()) -> "TracedCount":
        number = super().__new__(cls, value)
        number.sources = frozenset(sources)
        return number


def sources_of(*things: object) -> frozenset[str]:
    """The sources of numbers, and of all numbers inside rows, config models and collections."""
    if len(things) == 1 and type(things[0]) is Traced:
        return things[0].sources
    found: set[str] = set()
    pending: list[Any] = list(things)
    while pending:
        thing = pending.pop()
        kind: type = type(thing)
        if kind is Traced or kind is TracedCount:
            found |= thing.sources
        elif kind is not float and (parts := _parts_of(kind)):
            pending.extend(parts(thing))
    return frozenset(found)


@cache
def _parts_of(kind: type) -> Callable[[Any], Iterable[object]] | None:
    """Returns how to list what a value of this type holds; asked once a type, as rows hold many values."""
    if issubclass(kind, list | tuple | set | frozenset):
        return iter
    if issubclass(kind, Mapping):
        return lambda mapping: mapping.values()
    if is_dataclass(kind):
        return lambda row: [getattr(row, name) for name in kind.__dataclass_fields__]
    return (lambda model: vars(model).values()) if hasattr(kind, "model_fields_set") else None


def traced(value: float, *inputs: object) -> float:
    """`value`, marked as derived from `inputs`."""
    return Traced(value, sources_of(value, *inputs))


def from_rows(value: float, file: str, first_line: int, last_line: int) -> float:
    """`value`, marked as read from these lines of a user's file."""
    return Traced(value, [f"record:{file}:{first_line}-{last_line}"])


def config_source(subject: str, key: str) -> str:
    return f"config:{subject}:{key}"
