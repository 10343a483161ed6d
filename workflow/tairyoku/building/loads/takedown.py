"""Carrying gravity loads down the walls and columns, level by level."""

from collections.abc import Mapping, Sequence

import shapely

from tairyoku.building.loads.gravity import LevelLoads, Load
from tairyoku.codes import gravity as code
from tairyoku.codes.references import MECHANICS
from tairyoku.model.building import BuildingModel
from tairyoku.model.supports import Upright
from tairyoku.model.tributary import Tributaries
from tairyoku.model.walls import rows_by_name
from tairyoku.tables.members import SupportLoad
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

BALANCE_TITLE = Text(
    "鉛直荷重の釣合い（荷重と軸力の差）", "Balance of gravity loads (loads less axial forces)"
)
_BALANCE_TOLERANCE = 0.005

_METHODS = {
    "plan_areas": Text(
        "床・屋根の各点の荷重は最も近い壁・柱が負担します。骨組が支える範囲は除き、その反力を加えます。下に受け材のない"
        "柱・壁の荷重は、同じ通りの両側の柱に距離の逆比で、それもなければ最も近い壁・柱に伝えます。",
        "Each point of a floor or roof loads the nearest wall or column. Areas that frames carry are left out, and "
        "their reactions added. What has nothing under it loads the columns on either side in its line by the lever "
        "rule, or else the nearest wall or column.",
    ),
    "wall_length": Text(
        "各層の荷重は、その層の壁が最下段での壁長に比例して負担します。",
        "The walls of a level share its load in proportion to their lengths at their lowest tier.",
    ),
}
_DECLARED = Text(
    "重量を直接入力した層では、その重量が床・屋根と壁のすべてを表すものとします。",
    "A level's declared weight stands for its floor or roof and its walls together.",
)
_NO_SUPPORT = Text(
    "層 {level} に荷重を支える壁・柱がありません。", "Level {level} has no wall or column to carry it."
)
_NO_OUTLINE = Text(
    "層 {level} に `outline_mm` がありません。外形を書くか、`takedown.method: wall_length` としてください。",
    "Level {level} has no `outline_mm`. Give one, or set `takedown.method: wall_length`.",
)


class Takedown:
    def __init__(
        self, model: BuildingModel, reactions: Sequence[SupportLoad], heavy_snow: bool, workspace: Workspace
    ) -> None:
        self.model, self.reactions, self.heavy_snow, self.workspace = model, reactions, heavy_snow, workspace
        self.by_length = model.config.takedown.method == "wall_length"
        self.elements = model.uprights_on

    def why_impossible(self) -> Text | None:
        for number, level in enumerate(self.model.config.levels, start=1):
            if not self.elements[number]:
                return _NO_SUPPORT.format(level=number)
            if not self.by_length and not level.outline_mm:
                return _NO_OUTLINE.format(level=number)
        return None

    def axial_loads(self, levels: Sequence[LevelLoads]) -> list[AxialLoad]:
        sheet = self.workspace.sheet(Topic.TAKEDOWN)
        sheet.note("method", _METHODS[self.model.config.takedown.method])
        if any(loads.level.row.weight_kn for loads in levels):
            sheet.note("method", _DECLARED)
        rows: list[AxialLoad] = []
        carried: dict[str, Load] = {}
        for loads in reversed(levels):
            above, number = carried, loads.level.number
            carried, areas, walls = (
                (self._by_length(loads), {}, {}) if self.by_length else self._by_area(loads)
            )
            _add(carried, walls, Load(1.0))
            for element in self.elements.get(number + 1, []):
                _add(carried, self.model.supports[number].landing(element), above[element.name])
            rows[:0] = [
                _row(one, number, carried[one.name], areas.get(one.name), walls.get(one.name, 0.0))
                for one in self.elements[number]
            ]
        self._check_balance(sum(map(self._total, levels), Load()), sum(carried.values(), Load()))
        return rows

    def _total(self, loads: LevelLoads) -> Load:
        if loads.level.row.weight_kn:
            return loads.on_surfaces + Load(
                loads.level.row.weight_kn - loads.on_surfaces.seismic(self.heavy_snow)
            )
        parts = [
            loads.outer_wall_kn,
            *(weight for _, weight in loads.walls),
            *(point.weight_kn for point in loads.level.row.point_loads),
            *(frame.self_weight_kn for frame in loads.frames),
        ]
        return loads.on_surfaces + Load(sum(parts))

    def _by_length(self, loads: LevelLoads) -> dict[str, Load]:
        total, rows = self._total(loads), rows_by_name(self.model.config.walls)
        lengths = {one.name: rows[one.name][0].length_mm for one in self.elements[loads.level.number]}
        sheet = self.workspace.sheet(Topic.TAKEDOWN, level=loads.level.number)
        per_metre = sheet.calc(code.load_per_wall_length, total.dead, list(lengths.values()))
        others = Load(0.0, total.live_frame, total.live_seismic, total.snow) * (1 / sum(lengths.values()))
        return {name: (Load(per_metre / 1e3) + others) * length for name, length in lengths.items()}

    def _by_area(self, loads: LevelLoads) -> tuple[dict[str, Load], dict[str, float], dict[str, float]]:
        """By element: the load on top, the plan area, and the weight of this level's walls."""
        level, number, whole = loads.level.row, loads.level.number, loads.level.outline
        lines = {one.name: one.line for one in self.elements[number]}
        tributaries = Tributaries(lines, whole)
        framed = shapely.union_all(
            [shapely.make_valid(shapely.Polygon(zip(f.x_mm, f.y_mm, strict=True))) for f in loads.frames]
        )
        carried = dict.fromkeys(lines, Load())
        areas = dict.fromkeys(carried, 0.0)
        for surface in loads.surfaces:
            found = tributaries.areas_m2(surface.zone.shape.difference(framed))
            found = {name: traced(found[name], line, level.outline_mm) for name, line in lines.items()}
            _add(carried, found, surface.load)
            areas = {name: area + found[name] for name, area in areas.items()}
        for reaction in self.reactions:
            if reaction.level == number:
                load = Load(
                    reaction.dead_kn, reaction.live_frame_kn, reaction.live_seismic_kn, reaction.snow_kn
                )
                _add(carried, self._reaction_shares(reaction), load)
        if level.weight_kn:
            frames = sum(frame.self_weight_kn for frame in loads.frames)
            rest = level.weight_kn - loads.on_surfaces.seismic(self.heavy_snow) - frames
            _add(carried, tributaries.areas_m2(whole), Load(rest / (whole.area / 1e6)))
            return carried, areas, {}
        for point in level.point_loads:
            _add(carried, self.model.supports[number].shares((point.x_mm, point.y_mm)), Load(point.weight_kn))
        shares = tributaries.length_shares(whole.exterior)
        walls = {name: loads.outer_wall_kn * share for name, share in shares.items()}
        for wall, weight in loads.walls:
            walls[wall.name] += weight
        return carried, areas, walls

    def _reaction_shares(self, reaction: SupportLoad) -> dict[str, float]:
        """Empty for a support that the level lacks; the balance then fails."""
        if any(one.name == reaction.element for one in self.elements[reaction.level]):
            return {reaction.element: 1.0}
        return {}

    def _check_balance(self, applied: Load, found: Load) -> None:
        sheet = self.workspace.sheet(Topic.TAKEDOWN)
        expected = sheet.calc(code.total_load, applied.dead, applied.live_frame, applied.snow)
        reached = sheet.calc(code.total_axial_load, found.dead, found.live_frame, found.snow)
        remark = Text(
            "許容差は全荷重の {share:.1%} です。", "The tolerance is {share:.1%} of the whole load."
        )
        sheet.check(
            "load_balance",
            BALANCE_TITLE,
            traced(round(abs(expected - reached), 3), expected, reached),
            _BALANCE_TOLERANCE * expected,
            "kN",
            MECHANICS,
            remark=remark.format(share=_BALANCE_TOLERANCE),
        )


def _add(carried: dict[str, Load], shares: Mapping[str, float], load: Load) -> None:
    for name, share in shares.items():
        carried[name] += load * share


def _row(element: Upright, level: int, load: Load, area_m2: float | None, walls_kn: float) -> AxialLoad:
    return AxialLoad(
        element=element.name,
        level=level,
        x_mm=element.point[0],
        y_mm=element.point[1],
        area_m2=area_m2,
        dead_kn=load.dead,
        live_frame_kn=load.live_frame,
        live_seismic_kn=load.live_seismic,
        snow_kn=load.snow,
        walls_kn=walls_kn,
    )
