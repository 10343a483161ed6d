"""Where each level lies in a drawing: by the include's `regions`, or by the frames of an exported sheet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tairyoku.files.cad.entities import XY, Drawing, Entity
from tairyoku.project.cad import convention
from tairyoku.project.cad.convention import FOUNDATION_BEAMS, Kind, layer_key, narrow
from tairyoku.project.cad.options import DrawingOptions
from tairyoku.project.cad.remarks import Remarks, spelt
from tairyoku.text import Text

_EVERYWHERE = ((-math.inf, -math.inf), (math.inf, math.inf))
# With the scales at which Jw_cad may have saved an exported sheet in paper millimetres.
_UNITS_MM = (1.0, 10.0, 1000.0, 100.0, 200.0, 250.0, 500.0)
_MOST_FRAME_PARTS = 2000
_RESTORE = Text(
    "書き出した図面から、図枠・図名・基準点をそのまま複写してください。",
    "Copy the frame, its title and its base point from an exported drawing, unchanged.",
)
_NO_PLANS = (
    Text("{kind}の平面図の範囲が分かりません。", "The drawing does not say where its {kind} plans are."),
    Text(
        "書き出した図面をもとにするか、include に `regions` と `layers` を書いてください。",
        "Start from an exported drawing, or give `regions` and `layers` beside `include`.",
    ),
)
_NO_TITLE = (
    Text(
        "図枠のレイヤの文字 `{text}` は、図名でも基準点でもありません。",
        "`{text}` on the frames' layer is neither a title nor a base point.",
    ),
    Text(
        "図名は `層 1 壁・柱` のように書き、ほかの文字はレイヤ `メモ` に移してください。",
        "Write a title as `層 1 壁・柱`, and move other text to the layer `メモ`.",
    ),
)
_NO_FRAME = (
    Text("図名 `{title}` を囲む図枠がありません。", "No frame surrounds the title `{title}`."),
    _RESTORE,
)
_UNTITLED = (
    Text("この基準点のある平面図に、図名がありません。", "The plan of this base point has no title."),
    Text(
        "図枠の中に `層 1 壁・柱` のような図名を戻すか、平面図を基準点ごと消してください。",
        "Put a title such as `層 1 壁・柱` back in its frame, or delete the plan with its base point.",
    ),
)
_NO_BASE = (
    Text(
        "`{title}` の図枠に、基準点の円と座標が 1 つずつありません。",
        "The frame of `{title}` does not hold one base point and its coordinates.",
    ),
    _RESTORE,
)
_SCALED = (
    Text(
        "`{title}` の基準点の円の半径が 300 mm ではなく {radius:g} です。図面が拡大・縮小されています。",
        "The base point's circle in `{title}` has a radius of {radius:g}, not 300 mm. The plan has been scaled.",
    ),
    Text(
        "実寸に戻して保存するか、`unit_mm` を書いてください。", "Save it at its real size, or give `unit_mm`."
    ),
)
_NOT_METRIC = (
    Text("図面の単位が mm・cm・m のどれでもありません。", "The drawing's unit is none of mm, cm and m."),
    Text(
        "`unit_mm` に 1 単位の長さを書いてください（mm なら 1）。",
        "Give the length of one unit as `unit_mm`; 1 for mm.",
    ),
)
_TWICE = (
    Text("層 {level} の{kind}の平面図が 2 つあります。", "There are two {kind} plans of level {level}."),
    Text("一方を消すか、層の番号を直してください。", "Remove one, or correct its level."),
)
_OVERLAP = (
    Text(
        "`{first}` と `{second}` の範囲が重なっています。", "The regions of `{first}` and `{second}` overlap."
    ),
    Text("重ならないようにしてください。", "Keep them apart."),
)


@dataclass(frozen=True, eq=False)
class Plan:
    title: str
    level: int | None
    kinds: tuple[Kind, ...]
    """None at all for a region that is skipped."""
    corners: tuple[XY, XY]
    base_point: XY = (0.0, 0.0)
    base_mm: XY = (0.0, 0.0)
    """The base point's place in the building."""
    unit_mm: float = 1.0
    has_columns: bool = True
    frame: Entity | None = None
    """The base point's circle, if it is an exported plan."""

    def holds(self, point: XY) -> bool:
        low, high = self.corners
        return low[0] <= point[0] <= high[0] and low[1] <= point[1] <= high[1]

    def in_building(self, point: XY) -> XY:
        x, y = ((point[n] - self.base_point[n]) * self.unit_mm + self.base_mm[n] for n in (0, 1))
        return x, y

    def place(self, points: Sequence[XY]) -> str:
        """Returns words by which a user finds points of the drawing."""
        return f"{self.title} {spelt(*map(self.in_building, points[:2]))}"


def plans_of(drawing: Drawing, kind: Kind, options: DrawingOptions, remarks: Remarks) -> list[Plan]:
    plans = list(
        _given(drawing, kind, options, remarks) if options.regions else _framed(drawing, options, remarks)
    )
    own = [plan for plan in plans if kind in plan.kinds]
    if not own:
        raise remarks.error(None, _NO_PLANS, kind=kind.word)
    for index, plan in enumerate(own):
        for other in own[:index]:
            if other.level == plan.level:
                raise remarks.error(plan.frame, _TWICE, level=plan.level or 0, kind=kind.word)
            # Regions may be the same, for a plan that stands for several levels.
            if _overlap(plan, other) and (plan.frame or plan.corners != other.corners):
                raise remarks.error(plan.frame, _OVERLAP, first=other.title, second=plan.title)
    return plans


def _overlap(one: Plan, other: Plan) -> bool:
    return all(
        one.corners[0][n] < other.corners[1][n] and other.corners[0][n] < one.corners[1][n] for n in (0, 1)
    )


def _given(drawing: Drawing, kind: Kind, options: DrawingOptions, remarks: Remarks) -> Iterator[Plan]:
    if not (unit_mm := options.unit_mm or drawing.unit_mm):
        raise remarks.error(None, _NOT_METRIC)
    for number, region in enumerate(options.regions, 1):
        (x0, y0), (x1, y1) = region.corners or _EVERYWHERE
        corners = (min(x0, x1), min(y0, y1)), (max(x0, x1), max(y0, y1))
        level = None if kind is FOUNDATION_BEAMS else region.level
        kinds = () if region.skip else (kind,)
        yield Plan(f"regions[{number}]", level, kinds, corners, region.base_point or (0, 0), unit_mm=unit_mm)


def _framed(drawing: Drawing, options: DrawingOptions, remarks: Remarks) -> Iterator[Plan]:
    layers = {name for name in {one.layer for one in drawing.entities} if layer_key(name) == convention.FRAME}
    parts = [entity for entity in drawing.entities if entity.layer in layers][:_MOST_FRAME_PARTS]
    texts = [(entity, narrow(entity.text)) for entity in parts if entity.form == "text"]
    # A user's own drawing may well have a layer of this name.
    if not any(
        convention.BASE_POINT.fullmatch(text) or convention.TITLE.fullmatch(text) for _, text in texts
    ):
        return
    bases = [(entity, match) for entity, text in texts if (match := convention.BASE_POINT.fullmatch(text))]
    titled = []
    for entity, text in texts:
        if convention.BASE_POINT.fullmatch(text):
            continue
        if not (title := convention.TITLE.fullmatch(text)):
            raise remarks.error(entity, _NO_TITLE, text=text)
        if not (
            corners := _frame_around(entity.points[0], [one.points for one in parts if one.form == "line"])
        ):
            raise remarks.error(entity, _NO_FRAME, title=text)
        subject, region = title[2] or title[3], Plan(text, None, (), corners)
        circles = [one for one in parts if one.form == "circle" and region.holds(one.points[0])]
        stated = [match for one, match in bases if region.holds(one.points[0])]
        if len(circles) != 1 or len(stated) != 1:
            raise remarks.error(entity, _NO_BASE, title=text)
        units = [options.unit_mm] if options.unit_mm else _UNITS_MM
        fitting = [unit for unit in units if abs(circles[0].size * unit - convention.BASE_RADIUS_MM) < 0.05]
        if not fitting:
            raise remarks.error(circles[0], _SCALED, title=text, radius=circles[0].size)
        yield Plan(
            title=f"層 {title[1]} {subject}" if title[1] else subject,
            level=int(title[1]) if title[1] else None,
            kinds=convention.PLAN_KINDS[subject],
            corners=corners,
            base_point=circles[0].points[0],
            base_mm=(float(stated[0][1]), float(stated[0][2])),
            unit_mm=fitting[0],
            has_columns=subject != convention.WITHOUT_COLUMNS,
            frame=circles[0],
        )
        titled.append(region)
    for entity, _ in bases:
        if not any(region.holds(entity.points[0]) for region in titled):
            raise remarks.error(entity, _UNTITLED)


def _frame_around(point: XY, lines: Sequence[Sequence[XY]]) -> tuple[XY, XY] | None:
    """Returns the corners of the rectangle that the nearest line in each of the four directions makes."""
    low, high = [], []
    for n in (0, 1):
        facing = [
            start[n]
            for start, end in lines
            if abs(start[n] - end[n]) < 1e-6 * math.dist(start, end)
            and min(start[1 - n], end[1 - n]) <= point[1 - n] <= max(start[1 - n], end[1 - n])
        ]
        low.append(max((at for at in facing if at < point[n]), default=math.inf))
        high.append(min((at for at in facing if at > point[n]), default=math.inf))
    return None if math.inf in (*low, *high) else ((low[0], low[1]), (high[0], high[1]))
