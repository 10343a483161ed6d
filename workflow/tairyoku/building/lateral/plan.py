"""The walls of each level, in an order that does not depend on the config's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tairyoku.errors import InputError
from tairyoku.mechanics.rigid_floor import Line, instability
from tairyoku.project.building import Building
from tairyoku.project.geometry import Wall
from tairyoku.project.stacking import level_heights_mm, offset_mm, stacks, stands_on
from tairyoku.tables.lateral import WallLayout
from tairyoku.text import Text

_UNSTABLE = {
    "no_wall": (
        Text("第 {level} 層に耐力壁がありません。", "Level {level} has no shear wall."),
        Text(
            "`walls` にこの層の壁を加えるか、層を消してください。",
            "Add its walls to `walls`, or remove the level.",
        ),
    ),
    "parallel": (
        Text(
            "第 {level} 層は不安定です。壁がすべて平行で、直交方向の力に抵抗できません。",
            "Level {level} is unstable: all its walls are parallel, so nothing resists a force across them.",
        ),
        Text("別の向きの壁を加えてください。", "Add a wall in another direction."),
    ),
    "concurrent": (
        Text(
            "第 {level} 層は不安定です。壁の延長がすべて 1 点で交わり、ねじれに抵抗できません。",
            "Level {level} is unstable: all its walls point through one point, so nothing resists twisting.",
        ),
        Text("その点を通らない壁を加えてください。", "Add a wall whose line misses that point."),
    ),
}


@dataclass(frozen=True)
class Part:
    """The part of a wall within one level."""

    wall: Wall
    level: int
    height_mm: float
    on_wall: bool
    """Whether it stands on the wall of the same name, and not on a beam or the foundation."""

    @property
    def key(self) -> tuple[str, int]:
        return self.wall.name, self.level

    def line(self, stiffness_kn_per_mm: float = 1.0) -> Line:
        return Line(self.wall.x_mm, self.wall.y_mm, self.wall.angle_deg, stiffness_kn_per_mm)


Plan = dict[int, list[Part]]


def stable_plan(building: Building) -> Plan:
    """By level, from the bottom up. An unstable plan is bad input: no result may come of it."""
    plan: Plan = {level: [] for level in range(1, len(building.levels) + 1)}
    for rows in stacks(building.walls).values():
        for lower, wall in zip([None, *rows], rows, strict=False):
            stacked = lower is not None and lower.levels.stop == wall.level and stands_on(wall, lower)
            for level, height_mm in zip(wall.levels, level_heights_mm(wall, building.levels), strict=True):
                plan[level].append(Part(wall, level, height_mm, stacked or level > wall.level))
    problems = []
    for level, parts in plan.items():
        if fault := instability([part.line() for part in parts]):
            cause, remedy = _UNSTABLE[fault]
            problems.append(building.problem("walls", cause.format(level=level), remedy))
    if problems:
        raise InputError.of(problems)
    return plan


def layout(building: Building, plan: Plan) -> Iterator[WallLayout]:
    by_name: dict[str, list[Part]] = {}
    for parts in plan.values():
        for part in parts:
            by_name.setdefault(part.wall.name, []).append(part)
    for name in sorted(by_name):
        yield from _wall_layout(building, by_name[name])


def _wall_layout(building: Building, parts: Sequence[Part]) -> Iterator[WallLayout]:
    top_mm = 0.0
    for part in parts:
        wall = part.wall
        floor_mm = sum(level.height_mm for level in building.levels[: part.level - 1])
        foot_mm = top_mm if part.on_wall else floor_mm
        top_mm = foot_mm + part.height_mm
        yield WallLayout(
            wall=wall.name,
            level=part.level,
            top_level=wall.levels[-1],
            type=wall.type,
            x_mm=wall.x_mm,
            y_mm=wall.y_mm,
            angle_deg=wall.angle_deg,
            length_mm=wall.length_mm,
            height_mm=part.height_mm,
            foot_mm=foot_mm,
            offset_mm=offset_mm(wall, parts[0].wall)[0],
            on_joint=part.level == wall.level,
        )


def direction_case(direction_deg: float) -> Text:
    return Text.same(f"{direction_deg + 0.0:.10g}°")
