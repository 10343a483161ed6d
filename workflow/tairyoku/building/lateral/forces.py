"""Wall forces under earthquake and wind, and the largest of them for design."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tairyoku.building.lateral.coupling import CoupledLevels
from tairyoku.building.lateral.distribution import WallResponse, distribute, floor_forces
from tairyoku.building.lateral.floors import FloorStiffness
from tairyoku.building.lateral.zoning import Zones
from tairyoku.codes.distribution import overturning_axial_force, shear_under_rigid_floor
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.rigid_floor import Resultant
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import CltPier
from tairyoku.project.base import Point
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce, Load, WallForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_ENVELOPE = Text(
    "各壁の設計用応力は、全方位の地震力と X・Y 方向の風圧力のうち最も大きいものとします。"
    "壁は基礎から立ち上がる片持ち壁とし、床や垂れ壁による曲げ戻しは見込みません。",
    "Each wall is designed for the largest of an earthquake from any direction and wind along X or Y. "
    "Walls are cantilevers from the foundation; floors and lintels give no restraint.",
)
_ZONED = Text(
    "上の壁のせん断力に、この床の力の負担分を加えた値",
    "The shear of the wall above plus its share of this floor's force",
)
_SHEAR = Text("設計用せん断力", "Design shear")
_COUPLED = Text(
    "全層の剛床と、層をまたいで曲がる壁を連立して解いた値",
    "From one solution of all the rigid floors, with each wall bending through its levels",
)
_MOMENT = Text(
    "この層とその上の各層のせん断力 × 高さの和", "Shear times height, summed over this level and those above"
)


@dataclass(frozen=True)
class LateralLoad:
    """The responses to one load along X and along Y."""

    load: Load
    along_x: WallResponse
    along_y: WallResponse
    storey_shears_kn: list[float]
    """For the audit trail."""

    def worst(self, along_x: float, along_y: float) -> tuple[float, float]:
        """The largest magnitude, and its direction. Wind is known only along the axes."""
        if self.load == "wind":
            return max((abs(along_x), 0.0), (abs(along_y), 90.0))
        return math.hypot(along_x, along_y), round(math.degrees(math.atan2(along_y, along_x)), 9) % 180

    def worst_shear(self, key: Key) -> tuple[float, float]:
        return self.worst(self.along_x.shears_kn[key], self.along_y.shears_kn[key])

    def worst_moment(self, key: Key) -> float:
        return self.worst(self.along_x.moments_knm[key], self.along_y.moments_knm[key])[0]

    def shear_kn(self, key: Key, direction_deg: float) -> float:
        return towards(self.along_x.shears_kn[key], self.along_y.shears_kn[key], direction_deg)

    def drifts_mm(self, key: Key, stiffness_kn_per_mm: float) -> list[float]:
        """Under the load along X, and along Y. A wall that has no stiffness is given none."""
        return [
            one.drifts_mm.get(key, one.shears_kn[key] / float(stiffness_kn_per_mm or math.inf))
            for one in (self.along_x, self.along_y)
        ]

    def moment_knm(self, key: Key, direction_deg: float) -> float:
        return towards(self.along_x.moments_knm[key], self.along_y.moments_knm[key], direction_deg)

    def storey_force(self, level: int, direction_deg: float) -> Resultant:
        x, y = self.along_x.storey_forces[level], self.along_y.storey_forces[level]
        pairs = ((x.x, y.x), (x.y, y.y), (x.torque, y.torque))
        return Resultant(*(towards(*pair, direction_deg) for pair in pairs))


def towards(along_x: float, along_y: float, direction_deg: float) -> float:
    return along_x * cos_deg(direction_deg) + along_y * sin_deg(direction_deg)


def loadings(
    model: BuildingModel,
    storeys: Sequence[Storey],
    floors: Mapping[int, FloorStiffness | Zones],
    coupled: CoupledLevels | None = None,
) -> list[LateralLoad]:
    """The earthquake, then the wind where it is known."""
    solvers = {
        level: floor.rigid if isinstance(floor, FloorStiffness) else floor for level, floor in floors.items()
    }

    def respond(shears_kn: Sequence[float], points_mm: Sequence[Point], direction_deg: float) -> WallResponse:
        return distribute(model.piers_on, solvers, floor_forces(shears_kn, points_mm, direction_deg), coupled)

    masses = [(storey.mass_x_mm, storey.mass_y_mm) for storey in storeys]
    seismic = [storey.seismic_shear_kn for storey in storeys]
    found = [LateralLoad("seismic", respond(seismic, masses, 0), respond(seismic, masses, 90), seismic)]
    wind_x = [storey.wind_shear_x_kn for storey in storeys if storey.wind_shear_x_kn is not None]
    wind_y = [storey.wind_shear_y_kn for storey in storeys if storey.wind_shear_y_kn is not None]
    if len(wind_x) == len(wind_y) == len(storeys):
        faces = wind_points(model, storeys)
        found.append(
            LateralLoad("wind", respond(wind_x, faces, 0), respond(wind_y, faces, 90), wind_x + wind_y)
        )
    return found


def wind_points(model: BuildingModel, storeys: Sequence[Storey]) -> list[Point]:
    """Where the wind acts on each floor."""
    return [
        _middle(level.row.outline_mm or [(storey.mass_x_mm, storey.mass_y_mm)])
        for level, storey in zip(model.levels, storeys, strict=True)
    ]


def _middle(points_mm: Sequence[Point]) -> Point:
    xs, ys = zip(*points_mm, strict=True)
    return (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2


def wall_forces(
    model: BuildingModel, loads: Sequence[LateralLoad], designs: Sequence[DesignForce]
) -> Iterator[WallForce]:
    for design in designs:
        key = design.wall, design.level
        for loading in loads:
            for direction_deg in (
                model.config.lateral.directions_deg if loading.load == "seismic" else (0.0, 90.0)
            ):
                yield WallForce(
                    wall=design.wall,
                    level=design.level,
                    load=loading.load,
                    direction_deg=direction_deg,
                    shear_kn=traced(loading.shear_kn(key, direction_deg), design.shear_kn),
                    moment_knm=traced(loading.moment_knm(key, direction_deg), design.moment_knm),
                )


def design_forces(
    model: BuildingModel,
    floors: Mapping[int, FloorStiffness | Zones],
    loads: Sequence[LateralLoad],
    workspace: Workspace,
) -> list[DesignForce]:
    workspace.sheet(Topic.WALL_FORCES).note("method", _ENVELOPE)
    designs: dict[Key, DesignForce] = {}
    places = [
        (pier.name, -level, index)
        for level, piers in model.piers_on.items()
        for index, pier in enumerate(piers)
    ]
    for name, minus_level, index in sorted(places):
        level = -minus_level
        pier, floor, above = model.piers_on[level][index], floors[level], designs.get((name, level + 1))
        by_shear = max(loads, key=lambda loading: loading.worst_shear(pier.key)[0])
        by_moment = max(loads, key=lambda loading: loading.worst_moment(pier.key))
        sheet = workspace.sheet(Topic.WALL_FORCES, name, level, LOAD_TITLE[by_shear.load])
        largest_kn, direction_deg = by_shear.worst_shear(pier.key)
        direction_deg = sheet.result(
            "direction",
            Text("最も不利な加力方向", "Worst direction"),
            "θ",
            direction_deg,
            "°",
            ANALYSIS,
            method=Text("この壁のせん断力が最大となる方向", "The one that gives this wall its largest shear"),
            inputs=[pier.angle_deg],
        )
        if isinstance(floor, FloorStiffness) and by_shear.along_x.drifts_mm:
            inputs = [
                floor.torsion_knmm,
                by_shear.storey_shears_kn,
                direction_deg,
                floor.mass_mm,
                above and above.shear_kn,
            ]
            shear_kn = sheet.result(
                "coupled_shear", _SHEAR, "Q", largest_kn, "kN", ANALYSIS, method=_COUPLED, inputs=inputs
            )
        elif isinstance(floor, FloorStiffness):
            shear_kn = _rigid_floor_shear(sheet, floor, index, by_shear, direction_deg)
        else:
            inputs = [floor.shares[index], by_shear.storey_shears_kn, direction_deg, above and above.shear_kn]
            shear_kn = sheet.result(
                "zoned_shear",
                _SHEAR,
                "Q",
                largest_kn,
                "kN",
                ANALYSIS,
                method=_ZONED,
                inputs=inputs,
            )
        sheet = sheet.under(LOAD_TITLE[by_moment.load])
        moment_knm = sheet.result(
            "design_moment",
            Text("脚部の設計用曲げ", "Design moment at the foot"),
            "M",
            by_moment.worst_moment(pier.key),
            "kN·m",
            ANALYSIS,
            method=_MOMENT,
            inputs=[shear_kn, pier.lever_mm, by_moment.storey_shears_kn, above and above.moment_knm],
        )
        if level == 1 and isinstance(pier, CltPier):
            depth_mm = model.config.lateral.overturning_depth_mm
            sheet.calc(overturning_axial_force, moment_knm, shear_kn, depth_mm, pier.row.length_mm)
        by_load: dict[str, Any] = {
            f"{one.load}_{name}": traced(value, shear_kn, moment_knm, one.storey_shears_kn)
            for one in loads
            for name, value in (
                ("shear_kn", one.worst_shear(pier.key)[0]),
                ("moment_knm", one.worst_moment(pier.key)),
            )
        }
        designs[pier.key] = DesignForce(
            wall=name,
            level=level,
            shear_kn=shear_kn,
            shear_load=by_shear.load,
            moment_knm=moment_knm,
            moment_load=by_moment.load,
            **by_load,
        )
    return [designs[key] for key in sorted(designs)]


def _rigid_floor_shear(
    sheet: Sheet, floor: FloorStiffness, index: int, loading: LateralLoad, direction_deg: float
) -> float:
    rigid, wall = floor.rigid, floor.piers[index].row
    force = loading.storey_force(floor.level, direction_deg)
    behind = (loading.storey_shears_kn, direction_deg, floor.torsion_knmm)
    return sheet.calc(
        shear_under_rigid_floor,
        floor.stiffnesses[index],
        traced(rigid.slide_mm(force, index), *behind, floor.kxx, floor.kxy, floor.kyy),
        traced(rigid.twist_rad(force), *behind, floor.centre_mm),
        traced(rigid.arms_mm[index], wall.x_mm, wall.y_mm, wall.angle_deg, floor.centre_mm),
    )
