"""A result table is a frozen dataclass of one row. Its annotations are its schema.

Fields may be `float`, `int`, `bool`, `str`, a `Literal` of strings, `Text`, a tuple of floats or strings,
or any scalar `| None`. Floats must be finite. A `Text` is stored in two columns, `<name>` (English) and
`<name>_ja`. A report prints the fields that have a `column(...)` heading, for tables that have a topic.
"""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, dataclass, field
from typing import Any, TypeVar, dataclass_transform

from tairyoku.text import Text
from tairyoku.working.topics import Topic

Row = TypeVar("Row")

# Longest first, since `_kn_per_mm` also ends in `_mm`.
UNITS = {
    "_cm_per_m2": "cm/m²", "_cm": "cm", "_m_per_s2": "m/s²",
    "_knm_per_m": "kN·m/m", "_kn_per_mm": "kN/mm", "_kn_per_rad": "kN/rad", "_kn_per_m3": "kN/m³",
    "_kn_per_m2": "kN/m²", "_kn_per_m": "kN/m", "_n_per_mm3": "N/mm³", "_n_per_mm2": "N/mm²",
    "_n_per_mm": "N/mm", "_n_per_m2": "N/m²", "_mm2_per_m": "mm²/m", "_m_per_s": "m/s", "_knmm": "kN·mm",
    "_knm": "kN·m", "_nmm": "N·mm", "_mm4": "mm⁴", "_mm3": "mm³", "_mm2": "mm²", "_rad": "rad", "_deg": "°",
    "_mm": "mm", "_m2": "m²", "_kn": "kN", "_hz": "Hz", "_m": "m", "_n": "N", "_s": "s",
}  # fmt: skip


def unit_of(name: str) -> str:
    """The unit that a column or config key carries in its name."""
    return next((unit for suffix, unit in UNITS.items() if name.endswith(suffix)), "")


@dataclass(frozen=True)
class Column:
    heading: Text
    symbol: str = ""
    minimum: float | None = None
    labels: Mapping[Any, Text] | None = None
    """Printed words for the values of a `Literal` or `bool`."""


def column(
    ja: str,
    en: str,
    symbol: str = "",
    *,
    minimum: float | None = None,
    labels: Mapping[Any, Text] | None = None,
    default: Any = MISSING,
) -> Any:
    return field(default=default, metadata={"column": Column(Text(ja, en), symbol, minimum, labels)})


@dataclass(frozen=True)
class Table:
    name: str
    row: type
    title: Text
    key: tuple[str, ...] = ()
    """Columns that are unique together."""
    topic: Topic | None = None


TABLES: dict[type, Table] = {}


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(column,))
def table(
    name: str, title: Text, *, key: tuple[str, ...] = (), topic: Topic | None = None
) -> Callable[[type[Row]], type[Row]]:
    """Declare the rows of `<name>.parquet`."""

    def declare(cls: type[Row]) -> type[Row]:
        row = dataclass(frozen=True, kw_only=True)(cls)
        TABLES[row] = Table(name, row, title, key, topic)
        return row

    return declare
