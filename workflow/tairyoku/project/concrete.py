"""What slabs and foundations share: materials, bars and a slab's section."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from tairyoku.codes.reinforced_concrete import BAR_AREA_MM2, Bars, Steel, read_bars
from tairyoku.errors import Problem
from tairyoku.project.base import Model, Positive, setting
from tairyoku.project.messages import nearest_of
from tairyoku.text import Text


class Concrete(Model):
    fc_n_per_mm2: float = setting(
        21.0, "コンクリートの設計基準強度", "Design strength of the concrete", ge=18, le=36
    )
    steel: Steel = setting("SD295", "鉄筋の種類", "Grade of the bars")
    modular_ratio: float | None = setting(
        None,
        "ヤング係数比（既定は Fc 27 以下で 15、それを超えると 13）",
        "Modular ratio; by default 15, or 13 above Fc 27",
        ge=5,
        le=20,
    )


def bars_of(words: str) -> Bars:
    """Bars that `bar_problems` has passed."""
    bars = read_bars(words)
    assert bars is not None
    return bars


def bar_problems(
    model: Model, *, spaced: tuple[str, ...] = (), counted: tuple[str, ...] = ()
) -> list[Problem]:
    problems = []
    for field in (*spaced, *counted):
        words = getattr(model, field)
        bars = None if words is None else read_bars(words)
        if words is not None and (bars is None or bool(bars.spacing_mm) != (field in spaced)):
            problems.append(
                model.problem(
                    field,
                    Text("配筋 `{words}` を読めません。", "The bars `{words}` cannot be read.").format(
                        words=words
                    ),
                    Text(
                        "`{like}` のように書いてください。径は {sizes} です。",
                        "Write them like `{like}`. The sizes are {sizes}.",
                    ).format(
                        like="D13@200" if field in spaced else "2-D16",
                        sizes=", ".join(f"D{size}" for size in BAR_AREA_MM2),
                    ),
                )
            )
    return problems


def no_depth(model: Model, field: str) -> Problem:
    return model.problem(
        field,
        Text("鉄筋が断面の中に収まりません。", "The bars do not fit in the section."),
        Text(
            "厚さと、縁から鉄筋中心までの距離を確認してください。",
            "Check the thickness, and the distance from the face to the bars' centre.",
        ),
    )


class SlabSection(Model):
    """The same bars near both faces; or one mesh, with `bar_centre_mm` from the farther face."""

    thickness_mm: Positive = setting(..., "厚さ", "Thickness")
    bars: str = setting(..., "短辺方向の配筋（例: D13@200）", "Bars along the short span, such as D13@200")
    long_bars: str | None = setting(None, "長辺方向の配筋", "Bars along the long span, where they differ")
    bar_centre_mm: Positive = setting(
        ..., "引張縁から短辺方向の鉄筋中心まで", "From the tension face to the short-span bars' centre"
    )
    long_bar_centre_mm: Positive | None = setting(
        None,
        "引張縁から長辺方向の鉄筋中心まで",
        "The same for the long-span bars, instead of one bar further in",
    )

    @property
    def short_depth_mm(self) -> float:
        return self.thickness_mm - self.bar_centre_mm

    @property
    def long_depth_mm(self) -> float:
        step_mm = (bars_of(self.bars).diameter_mm + bars_of(self.long_bars or self.bars).diameter_mm) / 2
        return self.thickness_mm - (self.long_bar_centre_mm or self.bar_centre_mm + step_mm)

    def problems(self, root: Any) -> Iterator[Problem]:
        if unreadable := bar_problems(self, spaced=("bars", "long_bars")):
            yield from unreadable
        elif min(self.short_depth_mm, self.long_depth_mm) <= 0:
            yield no_depth(self, "bar_centre_mm")


def naming_problems(items: Sequence[Any], types: Collection[str] | None = None) -> Iterator[Problem]:
    """Each item has a name of its own and, where `types` is given, a `type` among them."""
    seen = set()
    for item in items:
        if item.name in seen:
            yield item.problem(
                "name",
                Text("`{name}` が重複しています。", "`{name}` is used twice.").format(name=item.name),
                Text("別の名前を付けてください。", "Give each its own name."),
            )
        seen.add(item.name)
        if types is not None and item.type not in types:
            cause = Text("種類 `{name}` がありません。", "There is no type `{name}`.").format(name=item.type)
            yield item.problem("type", cause, nearest_of(item.type, types))
