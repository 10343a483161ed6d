"""Costs of building Altair charts that a report can do without. None changes a chart."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any

from altair import Undefined
from altair.utils import schemapi


def speed_up() -> None:
    # A test checks every chart against the schema instead.
    schemapi.disable_debug_mode()
    # Private names, for which Altair's minor version is pinned. Without them, charts only take longer.
    with suppress(AttributeError, TypeError):
        schemapi._FromDict = _remembering(schemapi._FromDict)  # type: ignore[misc]
        schemapi._deep_copy = _copy  # type: ignore[assignment]


def _copy(value: Any, by_ref: set[str]) -> Any:
    """Altair copies a chart by constructing it again, and each constructor of a layer copies the layers in it."""
    if isinstance(value, schemapi.SchemaBase):
        if copier := getattr(type(value), "__deepcopy__", None):
            return copier(value, value)
        twin = object.__new__(type(value))
        vars(twin).update(_copy(vars(value), by_ref))
        return twin
    if isinstance(value, dict):
        return {
            key: item if item is Undefined or key in by_ref else _copy(item, by_ref)
            for key, item in value.items()
        }
    return [_copy(item, by_ref) for item in value] if isinstance(value, list) else value


def _remembering(converter: Any) -> Any:
    """Altair indexes all its 500 classes anew for each shorthand such as `x="load:Q"`, in about 15 ms."""

    @cache
    def index_of(classes: tuple[Any, ...]) -> Any:
        return converter(classes).class_dict

    class Remembering(converter):  # type: ignore[misc]
        def __init__(self, wrapper_classes: Iterable[Any], /) -> None:
            self.class_dict = index_of(tuple(wrapper_classes))

    index_of(())
    return Remembering
