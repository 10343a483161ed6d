"""Two costs of building Altair charts that a report can do without. Neither changes a chart."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from altair.utils import schemapi

_Converter = schemapi._FromDict


@cache
def _class_index(classes: tuple[Any, ...]) -> Any:
    return _Converter(classes).class_dict


class _RememberingConverter(_Converter):
    """Altair indexes all its 500 classes anew for each shorthand such as `x="load:Q"`, in about 15 ms."""

    def __init__(self, wrapper_classes: Iterable[Any], /) -> None:
        self.class_dict = _class_index(tuple(wrapper_classes))


def speed_up() -> None:
    # A test checks every chart against the schema instead.
    schemapi.disable_debug_mode()
    schemapi._FromDict = _RememberingConverter  # type: ignore[misc]
