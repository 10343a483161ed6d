"""Carrying vertical loads down the walls and columns, level by level."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import shapely

from tairyoku.building.loads.gravity import LevelLoads, Load
from tairyoku.codes import gravity as code
from tairyoku.codes.column_ends import RESTRAINT
from tairyoku.codes.frame_walls import KN_PER_M_PER_MULTIPLIER
from tairyoku.codes.references import ANALYSIS
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.elements import Key
from tairyoku.model.geometry import Shape
from tairyoku.model.supports import Upright
from tairyoku.model.transfers import Path, Span, transfers
from tairyoku.model.tributary import Tributaries
from tairyoku.model.walls import rows_by_name
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

BALANCE_TITLE = Text(
    "鉛直荷重の釣合い（荷重と軸力の差）", "Balance of gravity loads (loads less axial forces)"
)
BALANCE_TOLERANCE = 0.001
BALANCE_REMARK = Text(
    "許容差は全荷重の {share:.1%} です。", "The tolerance is {share:.1%} of the whole load."
).format(share=BALANCE_TOLERANCE)
_CASES = {
    "dead": Text("固定荷重", "dead load"),
    "live_frame": Text("積載荷重", "live load"),
    "snow": Text("積雪荷重", "snow"),
    "uplift": Text("風の吹上げ", "wind uplift"),
}
_VERTICAL = Text("荷重と最下層の軸力の差", "Loads less the axial forces of level 1")
_METHODS = {
    "plan_areas": Text(
        "床・屋根の各点の荷重は最も近い壁・柱が負担します。部材が支える範囲は除き、その反力を加えます。梁の上の柱の荷重は"
        "その梁を通して伝えます。梁もない柱・壁の荷重は、同じ通りの両側の柱に距離の逆比で、それもなければ最も近い壁・柱に伝えます。",
        "Each point of a floor or roof loads the nearest wall or column. Areas that members carry are left out, and "
        "their reactions added. A column on a beam loads that beam. What has nothing under it loads the columns on "
        "either side in its line by the lever rule, or else the nearest wall or column.",
    ),
    "wall_length": Text(
        "各層の荷重は、その層の壁が最下段での壁長に比例して負担します。",
        "The walls of a level share its load in proportion to their lengths at their lowest tier.",
    ),
}
_SHARING = Text("鉛直荷重の配分", "Sharing of the gravity loads")
_PAST_DECKS = Text(
    "`takedown.method: wall_length` は、床版が載らない壁にも荷重を配り、載る壁の荷重を小さくします。`plan_areas` は床版の反力を用います。",
    "`takedown.method: wall_length` holds down walls that no deck rests on, and lightens those that carry one. "
    "`plan_areas` follows the decks' reactions.",
)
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


@dataclass(frozen=True)
class Carried:
    """At the foot of a wall or column."""

    load: Load
    area_m2: float | None
    """Of the floor or roof that it carries with no member between."""
    walls_kn: float


@dataclass(frozen=True)
class Framed:
    """What a level's members carry, and what they put on each wall and column."""

    shape: Shape
    reactions: Sequence[tuple[str, Load]]


def why_impossible(model: BuildingModel) -> Text | None:
    for level in model.levels:
        if not model.uprights_on[level.number]:
            return _NO_SUPPORT.format(level=level.number)
        if model.config.takedown.method != "wall_length" and not level.row.outline_mm:
            return _NO_OUTLINE.format(level=level.number)
    return None


@dataclass(frozen=True)
class Takedown:
    model: BuildingModel
    multipliers: Mapping[Key, float]
    """Of the braced and sheathed walls."""
    heavy_snow: bool
    workspace: Workspace

    def carry(self, loads: LevelLoads, framed: Framed, above: Mapping[str, Carried]) -> dict[str, Carried]:
        """Returns what each wall and column of a level carries, given the same of the level above."""
        model, number = self.model, loads.level.number
        if model.config.takedown.method == "wall_length":
            carried, areas, walls = self._by_length(loads), dict[str, float](), dict[str, float]()
        else:
            carried, areas, walls = self._by_area(loads, framed)
        _add(carried, walls, Load(1.0))
        for upper in model.uprights_on.get(number + 1, []):
            # The reactions of its beam hold a column that stands on one.
            if upper not in model.on_beams and upper not in model.raised_piers:
                _add(carried, model.supports[number].landing(upper), above[upper.name].load)
        for one in (one for one in transfers(model) if one.pier.level == number + 1):
            for path in one.paths:
                _add(carried, self._landing(path, number), above[one.pier.name].load * 0.5)
        for post in model.posts_on[number]:
            carried[post.name] += self._overturning(post)
        return {name: Carried(load, areas.get(name), walls.get(name, 0.0)) for name, load in carried.items()}

    def _landing(self, path: Path, number: int) -> dict[str, float]:
        """Returns who takes the load at one tie-down of a wall that starts on this level, unless reactions hold it."""
        if path.first and not isinstance(path.first, Span):
            return {path.first.name: 1.0}
        shares: dict[str, float] = defaultdict(float)
        # This method takes no reactions from the members.
        if self.model.config.takedown.method == "wall_length":
            landed: list[tuple[float, Upright]] = [*path.on_posts, *(one[:2] for one in path.on_piers)]
            for share, upright in landed:
                if upright.level == number:
                    shares[upright.name] += share
        return shares

    def _overturning(self, post: Post) -> Load:
        """The force of equation 5.3.5 with its sign: a wall lifts the column at its windward end."""
        per_multiplier = KN_PER_M_PER_MULTIPLIER * RESTRAINT[post.corner] * post.height_mm / 1e3
        along_x, along_y = (
            -per_multiplier
            * sum(one.projection(angle) * self.multipliers[one.pier.key] for one in post.meetings)
            for angle in (0, 90)
        )
        return Load(sway_x=along_x, sway_y=along_y)

    def _total(self, loads: LevelLoads) -> Load:
        row = loads.level.row
        if row.weight_kn:
            return loads.on_surfaces + Load(row.weight_kn - loads.on_surfaces.seismic(self.heavy_snow))
        parts = [
            loads.outer_wall_kn,
            *(weight for _, weight in (*loads.walls, *loads.gables)),
            *(point.weight_kn for point in row.point_loads),
            *(frame.self_weight_kn for frame in loads.frames),
        ]
        return loads.on_surfaces + Load(sum(parts))

    def _by_length(self, loads: LevelLoads) -> dict[str, Load]:
        number, total, rows = loads.level.number, self._total(loads), rows_by_name(self.model.config.walls)
        lengths = {one.name: rows[one.name][0].length_mm for one in self.model.uprights_on[number]}
        sheet = self.workspace.sheet(Topic.TAKEDOWN, level=number)
        per_metre = sheet.calc(code.load_per_wall_length, total.dead, list(lengths.values()))
        others = Load(0.0, total.live_frame, total.live_seismic, total.snow, total.uplift) * (
            1 / sum(lengths.values())
        )
        return {name: (Load(per_metre / 1e3) + others) * length for name, length in lengths.items()}

    def _by_area(
        self, loads: LevelLoads, framed: Framed
    ) -> tuple[dict[str, Load], dict[str, float], dict[str, float]]:
        """By element: the load on top, the plan area, and the weight of this level's walls."""
        level, number, whole = loads.level.row, loads.level.number, loads.level.surface
        lines = {one.name: one.line for one in self.model.uprights_on[number]}
        enclosure = self.model.enclosures[number]
        tributaries = Tributaries(lines, whole.union(enclosure))
        carried, areas = dict.fromkeys(lines, Load()), dict.fromkeys(lines, 0.0)
        for surface in loads.surfaces:
            found = tributaries.areas_m2(surface.zone.shape.difference(framed.shape))
            found = {name: traced(found[name], line, level.outline_mm) for name, line in lines.items()}
            _add(carried, found, surface.load)
            if surface.zone.kind != "eaves":
                areas = {name: area + found[name] for name, area in areas.items()}
        for name, load in framed.reactions:
            carried[name] += load
        if level.weight_kn:
            frames = sum(frame.self_weight_kn for frame in loads.frames)
            rest = level.weight_kn - loads.on_surfaces.seismic(self.heavy_snow) - frames
            _add(carried, tributaries.areas_m2(whole), Load(rest / (whole.area / 1e6)))
            return carried, areas, {}
        for point in level.point_loads:
            _add(carried, self.model.supports[number].shares((point.x_mm, point.y_mm)), Load(point.weight_kn))
        for gable, weight in loads.gables:
            line = shapely.LineString([gable.line.start, gable.line.end])
            _add(carried, tributaries.length_shares(line), Load(weight))
        shares = tributaries.length_shares(loads.outer_wall_line)
        walls = {name: loads.outer_wall_kn * share for name, share in shares.items()}
        for wall, weight in loads.walls:
            walls[wall.name] += weight
        return carried, areas, walls

    def record(
        self, levels: Sequence[LevelLoads], carried: Mapping[int, Mapping[str, Carried]]
    ) -> list[AxialLoad]:
        """Checks that each case reaches level 1 whole, and returns the rows of all levels."""
        sheet = self.workspace.sheet(Topic.TAKEDOWN)
        sheet.note("method", _METHODS[self.model.config.takedown.method])
        members = self.model.config.members
        if self.model.config.takedown.method == "wall_length" and members and members.decks:
            sheet.not_checked("load_sharing", _SHARING, _PAST_DECKS, ANALYSIS)
        if any(loads.level.row.weight_kn for loads in levels):
            sheet.note("method", _DECLARED)
        applied = sum(map(self._total, levels), Load())
        found = sum((one.load for one in carried[1].values()), Load())
        check_balance(
            sheet,
            "load_balance",
            BALANCE_TITLE,
            sheet.calc(code.total_load, applied.dead, applied.live_frame, applied.snow),
            sheet.calc(code.total_axial_load, found.dead, found.live_frame, found.snow),
        )
        for field, case in _CASES.items():
            if expected := getattr(applied, field):
                here = self.workspace.sheet(Topic.LOAD_PATH, case=case)
                check_balance(here, "vertical_balance", _VERTICAL, expected, getattr(found, field))
        uprights = self.model.uprights_on.items()
        return [_row(one, carried[number][one.name]) for number, on_level in uprights for one in on_level]


def check_balance(
    sheet: Sheet, name: str, title: Text, applied: float, found: float, unit: str = "kN"
) -> None:
    difference = traced(round(abs(applied - found), 3), applied, found)
    allowed = BALANCE_TOLERANCE * abs(applied)
    sheet.check(name, title, difference, allowed, unit, ANALYSIS, detailing=True, remark=BALANCE_REMARK)


def _add(carried: dict[str, Load], shares: Mapping[str, float], load: Load) -> None:
    for name, share in shares.items():
        carried[name] += load * share


def _row(element: Upright, carried: Carried) -> AxialLoad:
    load = carried.load
    return AxialLoad(
        element=element.name,
        level=element.level,
        x_mm=element.point[0],
        y_mm=element.point[1],
        area_m2=carried.area_m2,
        dead_kn=load.dead,
        live_frame_kn=load.live_frame,
        live_seismic_kn=load.live_seismic,
        snow_kn=load.snow,
        wind_uplift_kn=load.uplift,
        walls_kn=carried.walls_kn,
    )
