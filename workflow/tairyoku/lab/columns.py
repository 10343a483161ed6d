"""Which columns of a file hold the load and the displacement, and in what units."""

import math
import re
from dataclasses import dataclass, field
from itertools import pairwise

from tairyoku.errors import InputError
from tairyoku.files.cells import narrow
from tairyoku.files.document import Document
from tairyoku.files.headings import Column
from tairyoku.files.names import BOOKKEEPING, Quantity, loose_quantities, quantities
from tairyoku.files.units import SCALES, SIGNALS, TIMES, quantity_of
from tairyoku.text import Text


@dataclass(frozen=True)
class Role:
    key: str
    """In the config; `fit` has an option of the same name."""
    title: Text
    quantity: Quantity


LOAD = Role("load", Text("荷重", "load"), "load")
LENGTH = Role("displacement", Text("変位", "displacement"), "length")
ANGLE = Role("displacement", Text("変形角", "shear angle"), "angle")


@dataclass
class ColumnChooser:
    document: Document
    columns: list[Column]
    block: int | None
    side_by_side: int = 1
    """How many specimens repeat the same headings across the file."""
    reversed: set[int] = field(default_factory=set)

    def error(self, cause: Text, key: str) -> InputError:
        found = "; ".join(str(column) for column in self.columns[:30] if column.is_numeric)
        remedy = Text(
            "`record.{key}`（fit では --{option}）を指定してください。数値の列: {found}",
            "Set `record.{key}` (--{option} for fit). The columns of numbers are {found}",
        )
        option = key.removesuffix("_mm").replace("_", "-")
        return self.document.error(cause, remedy.format(key=key, option=option, found=found))

    def named(self, given: str, key: str) -> Column:
        """By heading, channel or number from 1. A leading `-` reverses its sign."""
        wanted = _folded(given)
        found = [
            c for c in self.columns if wanted in map(_folded, filter(None, (c.heading, c.name, c.channel)))
        ]
        found = found or [column for column in self.columns if wanted in map(_folded, column.aliases)]
        if not found and re.fullmatch(r"\d{1,5}", wanted, re.ASCII):
            found = [column for column in self.columns if column.position + 1 == int(wanted)]
            found = found or [column for column in self.columns if column.channel == f"CH{wanted}"]
        if not found and wanted.startswith("-") and not wanted.startswith("--"):
            column = self.named(wanted[1:], key)
            self.reversed.add(column.position)
            return column
        if len(found := self._of_block(found)) == 1:
            return found[0]
        cause = Text(
            "列 `{name}` が見つからないか、1 つに定まりません。",
            "There is no column `{name}`, or more than one.",
        )
        raise self.error(cause.format(name=given), key)

    def guess(self, role: Role, *, by_name_only: bool = False) -> Column | None:
        """The one column that has the role's name, or else its unit; none if no column has."""
        quantity = role.quantity
        fitting = [
            column
            for column in self.columns
            if quantity_of(column.unit) in (None, quantity) and column.unit not in (*TIMES, "°C")
        ]
        named = [c for c in fitting if _named_as(c) == quantity and (c.is_numeric or not _is_remark(c))]
        # A column with the name is taken even if it cannot be read, so that its fault is told.
        found = [column for column in named if column.is_numeric] or named
        if not found and not by_name_only:
            found = [c for c in fitting if c.is_numeric and _may_be(c, quantity)]
            self._refuse_misnamed(role, found)
        if len(found := self._of_block(found)) > 1:
            raise self.error(
                Text("{role}の列が複数あります。", "Several columns could be the {role}.").format(
                    role=role.title
                ),
                role.key,
            )
        return found[0] if found else None

    def remaining(self, *taken: Column | None) -> list[Column]:
        """Columns of numbers that nothing marks as something else."""
        return [
            column
            for column in self.columns
            if column.is_numeric and column not in taken and not BOOKKEEPING.search(column.name or column.channel)
            and column.unit in ("", *SIGNALS) and _named_as(column) is None
        ]  # fmt: skip

    def _refuse_misnamed(self, role: Role, found: list[Column]) -> None:
        """`Slip (N)` is not passed over for another column in mm."""
        for column in self.columns:
            other = quantity_of(column.unit)
            is_clash = (
                other and (other == "load") != (role is LOAD) and not re.search("point|点", column.name)
            )
            if found and is_clash and column.is_numeric and quantities(column.name) == [role.quantity]:
                cause = Text(
                    "列「{column}」は名前と単位が合いません。",
                    "The name and the unit of column '{column}' disagree.",
                )
                raise self.error(cause.format(column=column), role.key)

    def _of_block(self, found: list[Column]) -> list[Column]:
        """Specimens side by side repeat the same heading, with other columns between."""
        kept: list[Column] = []
        for column in found:
            if not any(_is_same_reading(column, other) for other in kept):
                kept.append(column)
        names = [(column.name, column.channel) for column in kept]
        is_repeated = len(kept) > 1 and len(set(names)) == 1
        if not is_repeated or any(right.position - left.position == 1 for left, right in pairwise(kept)):
            return kept
        # Unless the rest of the headings repeat too, the units tell two gauges apart.
        others = [(c.name, c.channel) for c in self.columns if c.is_numeric and c not in found and c.name]
        if len({column.unit for column in kept}) > 1 and len(set(others)) == len(others):
            return kept
        self.side_by_side = len(kept)
        return [kept[min(self.block or 1, len(kept)) - 1]]


def _folded(name: str) -> str:
    return re.sub(r"\s+", "", narrow(name)).casefold()


def _named_as(column: Column) -> Quantity | None:
    """`Load point displacement` is a displacement, and `変形角` an angle unless its unit is a length."""
    if not column.unit and (BOOKKEEPING.search(column.name) or not loose_quantities(column.name)):
        return None
    named = quantities(column.name)
    return quantity if (quantity := quantity_of(column.unit)) in named else next(iter(named), None)


def _is_remark(column: Column) -> bool:
    return column.has_words or bool(re.search("note|comment|case|type|備考|方向|段階", column.name, re.I))


def _may_be(column: Column, quantity: Quantity) -> bool:
    if quantity_of(column.unit) == quantity:
        return not re.search("temp|温度", column.name, re.I)
    return not column.unit and loose_quantities(column.name)[:1] == [quantity]


def _is_same_reading(first: Column, second: Column) -> bool:
    """One channel that is written twice, such as in kN and in N."""
    quantity = quantity_of(first.unit)
    if not quantity or quantity != quantity_of(second.unit) or first.unit == second.unit:
        return False
    pairs = [
        (one * SCALES[quantity][first.unit], other * SCALES[quantity][second.unit])
        for one, other in zip(first.glimpse, second.glimpse, strict=True)
        if not math.isnan(one + other)
    ]
    peak = max((abs(one) for one, _ in pairs), default=0)
    is_alike = _folded(first.name) == _folded(second.name)
    return is_alike and peak > 0 and all(abs(one - other) <= 0.005 * peak for one, other in pairs)
