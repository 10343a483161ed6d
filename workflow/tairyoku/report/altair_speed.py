"""Two costs of building Altair charts that a report can do without. Neither changes a chart."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any

from altair.utils import schemapi


def speed_up() -> None:
    # A test checks every chart against the schema instead.
    schemapi.disable_debug_mode()
    # A private class, for which Altair's minor version is pinned. Without it, charts only take longer.
    with suppress(AttributeError, TypeError):
        schemapi._FromDict = _remembering(schemapi._FromDict)  # type: ignore[misc]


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
