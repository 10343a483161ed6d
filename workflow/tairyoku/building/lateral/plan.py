"""Whether each level's walls can hold its floor, and the table of the walls."""

from tairyoku.errors import InputError
from tairyoku.mechanics.rigid_floor import WallSpring, instability
from tairyoku.model.building import BuildingModel
from tairyoku.model.walls import Pier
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


def spring_of(pier: Pier, stiffness_kn_per_mm: float = 1.0) -> WallSpring:
    return WallSpring(*pier.point, pier.angle_deg, stiffness_kn_per_mm)


def require_stable(model: BuildingModel) -> None:
    """An unstable plan is bad input: no result may come of it."""
    problems = []
    for level, piers in model.piers_on.items():
        if fault := instability([spring_of(pier) for pier in piers]):
            cause, remedy = _UNSTABLE[fault]
            problems.append(model.config.problem("walls", cause.format(level=level), remedy))
    if problems:
        raise InputError.of(problems)


def layout_row(pier: Pier, model: BuildingModel) -> WallLayout:
    row = pier.row
    return WallLayout(
        wall=pier.name,
        level=pier.level,
        top_level=row.levels[-1],
        type=row.type,
        place=model.place(pier.line.start, pier.line.end),
        x_mm=row.x_mm,
        y_mm=row.y_mm,
        angle_deg=pier.angle_deg,
        length_mm=pier.length_mm,
        height_mm=pier.height_mm,
        foot_mm=pier.foot_mm,
        offset_mm=pier.offset_mm,
        on_joint=pier.on_joint,
    )


def direction_case(direction_deg: float) -> Text:
    return Text.same(f"{direction_deg + 0.0:.10g}°")
