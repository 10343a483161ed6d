"""Grid lines (通り芯), and the keys that place an item by them."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, ClassVar

from pydantic import WithJsonSchema

from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, Number, Point, Positive, Shorthand, setting
from tairyoku.text import Text

_DECIMAL = r"\d{1,9}(?:\.\d{1,9})?"
_OFFSET = re.compile(rf"(.+?)\s*([-+])\s*({_DECIMAL})", re.ASCII)
_SEPARATOR = re.compile(r"\s*[-,/・×]?\s*")
_PLACE_SCHEMA = WithJsonSchema(
    {
        "anyOf": [
            {"type": "array", "prefixItems": [{"type": "number"}] * 2, "minItems": 2, "maxItems": 2},
            {"type": "string", "format": "crossing"},
        ]
    }
)

Place = Annotated[Point, _PLACE_SCHEMA]
"""A point of the plan, which may be typed as a crossing of the grid."""


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name).replace("−", "-").strip()


class GridLines(Model):
    """A crossing is typed as `X2Y3` or `い-1`, and a place beside one as `X2+455 Y3`."""

    module_mm: Positive | None = setting(
        None,
        "モジュール（原点から X0, X1, X1.5 …、Y0, Y1 …）",
        "Spacing of the lines X0, X1, X1.5 … and Y0, Y1 …, from the origin",
    )
    x_mm: dict[Name, Number] = setting({}, "名前を付けた通りの X 座標", "X of each named line")
    y_mm: dict[Name, Number] = setting({}, "名前を付けた通りの Y 座標", "Y of each named line")

    @cached_property
    def _lines(self) -> dict[str, dict[str, float]]:
        named = {"X": self.x_mm, "Y": self.y_mm}
        return {axis: {_plain(name): mm for name, mm in lines.items()} for axis, lines in named.items()}

    def problems(self, root: Any) -> Iterator[Problem]:
        names = [_plain(name) for name in (*self.x_mm, *self.y_mm)]
        for name in sorted({name for name in names if names.count(name) > 1}):
            yield self.problem(
                "",
                Text("通り `{name}` が 2 本あります。", "Two lines are named `{name}`.").format(name=name),
                Text("一方の名前を変えてください。", "Rename one of them."),
            )
        for axis, lines in self._lines.items():
            for name, mm in lines.items():
                if (modular := self._modular(axis, name)) is not None and abs(modular - mm) > 0.5:
                    yield self.problem(
                        "module_mm",
                        Text(
                            "通り `{name}` は {mm:g} mm ですが、モジュールでは {modular:g} mm です。",
                            "Line `{name}` is at {mm:g} mm, but the module puts it at {modular:g} mm.",
                        ).format(name=name, mm=mm, modular=modular),
                        Text(
                            "その通りの名前を変えるか、`module_mm` を消してください。",
                            "Rename that line, or remove `module_mm`.",
                        ),
                    )

    def readings(self, crossing: str) -> set[Point]:
        """Returns the points that the text may mean. A reading with fewer offsets excludes the others."""
        text = _plain(crossing)
        found: dict[int, set[Point]] = {}
        for cut in range(1, len(text)):
            gap = _SEPARATOR.match(text, cut)
            for rest in {cut, gap.end() if gap else cut}:
                first, second = text[:cut], text[rest:]
                for axes in ("XY", "YX"):
                    one, other = self._coordinate(axes[0], first), self._coordinate(axes[1], second)
                    # In `い-12`, the 1 is no offset and the 2 no line.
                    if one and other and not (one[1] and rest == cut and second[0].isdigit()):
                        point = (one[0], other[0]) if axes == "XY" else (other[0], one[0])
                        found.setdefault(one[1] + other[1], set()).add(point)
        return found[min(found)] if found else set()

    def name_at(self, point: Point) -> str:
        """Returns the name of the crossing there, or nothing if it is off the lines."""
        x, y = (self._line_at(axis, mm) for axis, mm in zip("XY", point, strict=True))
        if not (x and y):
            return ""
        return f"{x}-{y}" if x[-1].isdigit() and y[0].isdigit() else x + y

    def column_name(self, point: Point) -> str:
        """Returns the name of a column that has none: its place by the grid, or else its coordinates."""
        if all(self.label(axis, mm) for axis, mm in zip("XY", point, strict=True)):
            return place_name(self, point)
        return f"{round(point[0])},{round(point[1])}"

    def label(self, axis: str, mm: float) -> str:
        """Returns a coordinate as it would be typed: a line, or the nearest one with an offset."""
        if name := self._line_at(axis, mm):
            return name
        lines = dict(self._lines[axis])
        if self.module_mm:
            count = round(mm / self.module_mm)
            lines.setdefault(self._line_at(axis, count * self.module_mm), count * self.module_mm)
        if not lines:
            return ""
        name = min(lines, key=lambda name: abs(mm - lines[name]))
        return f"{name}{round(mm - lines[name]):+d}"

    def _coordinate(self, axis: str, text: str) -> tuple[float, bool] | None:
        """With whether the text has an offset."""
        if (mm := self._line(axis, text)) is not None:
            return mm, False
        if (parts := _OFFSET.fullmatch(text)) and (mm := self._line(axis, parts[1])) is not None:
            return mm + float(parts[2] + parts[3]), True
        return None

    def _line(self, axis: str, name: str) -> float | None:
        return self._lines[axis].get(name, self._modular(axis, name))

    def _modular(self, axis: str, name: str) -> float | None:
        if self.module_mm and re.fullmatch(rf"{axis}-?{_DECIMAL}", name, re.ASCII | re.IGNORECASE):
            return float(name[1:]) * self.module_mm
        return None

    def _line_at(self, axis: str, mm: float) -> str:
        for name, at in self._lines[axis].items():
            if abs(at - mm) < 0.5:
                return name
        if self.module_mm:
            count = round(4 * mm / self.module_mm) / 4
            if abs(count * self.module_mm - mm) < 0.5:
                return f"{axis}{count:g}"
        return ""


def place_name(grid: GridLines | None, point: Point) -> str:
    """Returns a point by the grid, or by its coordinates where there is none."""
    labels = [grid.label(axis, mm) for axis, mm in zip("XY", point, strict=True)] if grid else []
    if grid and all(labels):
        return grid.name_at(point) or " ".join(labels)
    return f"({round(point[0])}, {round(point[1])})"


class At(Shorthand):
    gives: ClassVar = ("x_mm", "y_mm")
    at: Place = setting(..., "位置（座標の代わり）", "Its place, instead of `x_mm` and `y_mm`")


class NamedAt(At):
    """An item that has no name takes that of its crossing."""

    may_give: ClassVar = ("name",)


class Ends(Shorthand):
    start: Place = setting(..., "始端（座標の代わり）", "Its start, instead of coordinates")
    end: Place = setting(..., "終端（座標の代わり）", "Its end, instead of coordinates")


class WallEnds(Ends):
    gives: ClassVar = ("x_mm", "y_mm", "angle_deg", "length_mm")


class BeamEnds(Ends):
    gives: ClassVar = ("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm")


class Upwards(Shorthand):
    up_to_level: int = setting(
        ...,
        "この層まで各層に同じものを置く",
        "Last of the levels on each of which it is repeated",
        ge=1,
        le=50,
    )


class WallUpwards(Upwards):
    upper_type: Name | None = setting(
        None, "繰り返す上の層の壁の種類", "Wall type of the repeats, where it differs"
    )
