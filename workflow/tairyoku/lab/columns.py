"""Which columns of a file hold the load and the displacement, and in what units."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tairyoku.errors import InputError
from tairyoku.files.cells import narrow
from tairyoku.files.document import Document
from tairyoku.files.header import Column
from tairyoku.files.units import KN_PER_UNIT, MM_PER_UNIT, RAD_PER_UNIT, SIGNALS
from tairyoku.text import Text


@dataclass(frozen=True)
class Role:
    key: str
    """In the config; `fit` has an option of the same name."""
    title: Text
    names: re.Pattern[str]
    units: Mapping[str, float]


LOAD = Role(
    "load",
    Text("荷重", "load"),
    re.compile(r"load|force|荷重|試験力|[水張縮平断外加]力|ロードセル|^(力|[pfq]\d?)$", re.I),
    KN_PER_UNIT,
)
LENGTH = Role(
    "displacement",
    Text("変位", "displacement"),
    re.compile(
        r"disp|deform|deflect|slip|stroke|extension|elongation|lvdt|delta|変位|変形|すべり|滑り|たわみ|伸び|ストローク|δ|^[dux]\d?$",
        re.I,
    ),
    MM_PER_UNIT,
)
ANGLE = Role(
    "displacement",
    Text("変形角", "shear angle"),
    re.compile(r"gamma|angle|drift|rotation|theta|変形角|回転角|γ|θ|^r$", re.I),
    RAD_PER_UNIT,
)
_BOOKKEEPING = re.compile(
    r"time|step|index|count|cycle|date|sample|unnamed|時間|時刻|番号|回数|日付|ステップ|サイクル|^(no\.?|t|#|id)$",
    re.I,
)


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
        if not found and re.fullmatch(r"\d{1,5}", wanted, re.ASCII):
            found = [column for column in self.columns if column.position + 1 == int(wanted)]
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

    def guess(self, role: Role) -> Column | None:
        """The one column that has the role's unit or name; none if no column has."""
        numeric = [column for column in self.columns if column.is_numeric]
        with_unit = [column for column in numeric if column.unit in role.units]
        foreign = {*KN_PER_UNIT, *MM_PER_UNIT, *RAD_PER_UNIT, "s", "min"} - set(role.units)
        with_name = [c for c in numeric if c.unit not in foreign and _role_of(c) is role]
        found = with_name or with_unit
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
            if column.is_numeric and column not in taken and not _BOOKKEEPING.search(column.name or column.channel)
            and column.unit in ("", *SIGNALS) and _role_of(column) is None
        ]  # fmt: skip

    def _of_block(self, found: list[Column]) -> list[Column]:
        if len(found) < 2 or len({replace(column, position=0) for column in found}) > 1:
            return found
        gaps = {right.position - left.position for left, right in pairwise(found)}
        if 1 in gaps:
            return found
        self.side_by_side = len(found)
        return [found[min(self.block or 1, len(found)) - 1]]


def _folded(name: str) -> str:
    return re.sub(r"\s+", "", narrow(name)).casefold()


def _role_of(column: Column) -> Role | None:
    """`Load point displacement` is a displacement, and `変形角` an angle unless its unit is a length."""
    if _BOOKKEEPING.search(column.name) and not column.unit:
        return None
    roles = [role for role in (ANGLE, LENGTH, LOAD) if role.names.search(column.name)]
    return next((role for role in roles if column.unit in role.units), roles[0] if roles else None)
