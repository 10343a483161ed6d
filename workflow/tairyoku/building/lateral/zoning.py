"""Zoning (ゾーニング): each wall takes the force on its own part of the floor."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.lateral.floors import FloorStiffness
from tairyoku.building.lateral.plan import direction_case
from tairyoku.codes.distribution import zone_share
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.rigid_floor import Resultant
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.clt import ZONING
from tairyoku.model.tributary import Tributaries
from tairyoku.model.walls import CltPier, Pier
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.topics import Topic

# A wall at just 45° serves both axes.
_LEAST_COSINE = math.sqrt(0.5) - 1e-9
_AREAS_AGREE = 0.02
_DECLARED = Text("入力値", "Declared")
_NEAREST = Text(
    "外形のうち、同じ方向の壁の中でこの壁が最も近い範囲",
    "The part of the outline nearer to this wall than to any other of its axis",
)
_UNEQUAL = Text(
    "負担面積の合計が 2 方向で異なります（{first:.1f} m² と {second:.1f} m²）。各壁は近い方の主軸に振り分けています。",
    "The areas of the two axes add up differently ({first:.1f} and {second:.1f} m²). Each wall serves the nearer axis.",
)
_UNDERLOADED = Text(
    "壁 {names} の負担面積による分担は、剛床とした場合と平面の面積による場合のどちらに比べても {share:.0%} に届きません。"
    "`tributary_area_m2` を確認するか、`lateral.distribution: diaphragm` としてください。",
    "The declared area gives wall {names} less than {share:.0%} of its share both under a rigid floor and by the areas of "
    "the plan. Check `tributary_area_m2`, or use `lateral.distribution: diaphragm`.",
)
# Areas that were drawn by hand differ somewhat from those of the nearest wall.
_LEAST_SHARE = 0.8


@dataclass(frozen=True)
class Zones:
    """Each wall's shear under a unit force on the floor along X, and along Y."""

    per_x: list[float]
    per_y: list[float]
    shares: list[list[float]]
    """The recorded steps behind each wall."""

    def spread(self, force: Resultant) -> list[float]:
        return [x * force.x + y * force.y for x, y in zip(self.per_x, self.per_y, strict=True)]


def zone_level(model: BuildingModel, level: int, piers: Sequence[Pier], workspace: Workspace) -> Zones:
    lateral = model.config.lateral
    zones = Zones([0.0] * len(piers), [0.0] * len(piers), [[] for _ in piers])
    totals_m2 = []
    for axis_deg in (lateral.directions_deg[0], lateral.directions_deg[0] + 90):
        case = direction_case(axis_deg)
        cosines = [cos_deg(pier.angle_deg - axis_deg) for pier in piers]
        serving = [index for index, cosine in enumerate(cosines) if abs(cosine) >= _LEAST_COSINE]
        areas_m2 = _areas_m2(model, level, [piers[index] for index in serving], case, workspace)
        if not any(areas_m2):
            raise lateral.error(
                "distribution",
                Text(
                    "第 {level} 層に {axis} 方向の力を負担する壁（45° 以内で負担面積のある壁）がありません。",
                    "On level {level}, no wall within 45° of {axis} has an area to take the force that way.",
                ).format(level=level, axis=case),
                Text(
                    "壁か負担面積を加えるか、`diaphragm` にしてください。",
                    "Add a wall or an area, or use `diaphragm`.",
                ),
            )
        total_m2 = workspace.sheet(Topic.DISTRIBUTION, "", level, case).result(
            "total_area",
            Text("負担面積の合計", "Total area"),
            "ΣA",
            math.fsum(areas_m2),
            "m²",
            ANALYSIS,
            method=Text("この方向の壁の負担面積の和", "The sum over the walls of this axis"),
            inputs=[areas_m2],
        )
        totals_m2.append(total_m2)
        for index, area_m2 in zip(serving, areas_m2, strict=True):
            sheet = workspace.sheet(Topic.DISTRIBUTION, piers[index].name, level, case)
            share = sheet.calc(zone_share, area_m2, total_m2)
            along = 1 / cosines[index] if lateral.resolve_oblique_walls else math.copysign(1, cosines[index])
            zones.per_x[index] += float(share) * along * cos_deg(axis_deg)
            zones.per_y[index] += float(share) * along * sin_deg(axis_deg)
            zones.shares[index].append(share)
    if not math.isclose(*totals_m2, rel_tol=_AREAS_AGREE):
        workspace.sheet(Topic.DISTRIBUTION, "", level).note(
            "warning", _UNEQUAL.format(first=totals_m2[0], second=totals_m2[1])
        )
    return zones


def doubt_declared_areas(
    model: BuildingModel, floors: Mapping[int, FloorStiffness], workspace: Workspace
) -> None:
    """A real floor is between rigid and limp, so a wall that gets less than under either is given too little."""
    first_deg = model.config.lateral.directions_deg[0]
    for level, floor in floors.items():
        outline, names = model.level(level).outline, set[str]()
        for axis_deg in (first_deg, first_deg + 90):
            cosines = {pier: abs(cos_deg(pier.angle_deg - axis_deg)) for pier in floor.piers}
            declared = {
                one: one.row.tributary_area_m2 or 0.0 for one in floor.piers if cosines[one] >= _LEAST_COSINE
            }
            rigid = floor.rigid.spread(Resultant.of(1.0, axis_deg, *floor.mass_mm))
            least = {pier: abs(shear) * cosines[pier] for pier, shear in zip(floor.piers, rigid, strict=True)}
            if not outline.is_empty:
                plan = Tributaries({pier.name: pier.line for pier in declared}, outline).areas_m2(outline)
                least = {pier: min(least[pier], plan[pier.name] * 1e6 / outline.area) for pier in declared}
            total_m2 = math.fsum(declared.values())
            names |= {
                pier.name
                for pier, area_m2 in declared.items()
                if isinstance(pier, CltPier) and area_m2 < _LEAST_SHARE * least[pier] * total_m2
            }
        if names:
            reason = _UNDERLOADED.format(names=", ".join(sorted(names)), share=_LEAST_SHARE)
            ZONING.leave_open(workspace.sheet(Topic.LOAD_PATH, level=level), reason)


def _areas_m2(
    model: BuildingModel, level: int, piers: Sequence[Pier], case: Text, workspace: Workspace
) -> list[float]:
    floor = model.levels[level - 1]
    is_declared = model.config.lateral.distribution == "declared_areas"
    if is_declared or not piers:
        areas_m2 = {pier.name: pier.row.tributary_area_m2 or 0.0 for pier in piers}
    else:
        shape = floor.outline
        areas_m2 = Tributaries({pier.name: pier.line for pier in piers}, shape).areas_m2(shape)
    return [
        workspace.sheet(Topic.DISTRIBUTION, pier.name, level, case).result(
            "tributary_area",
            Text("負担面積", "Tributary area"),
            "A",
            areas_m2[pier.name],
            "m²",
            ANALYSIS,
            method=_DECLARED if is_declared else _NEAREST,
            inputs=[] if is_declared else [floor.row.outline_mm, pier.row],
        )
        for pier in piers
    ]
