"""The combinations of load under which a column is checked."""

from collections.abc import Iterator
from dataclasses import dataclass

from tairyoku.building.post_and_beam.demands import WIND_SHARE, ColumnForces
from tairyoku.codes import columns as code
from tairyoku.codes import wind
from tairyoku.codes.durations import DURATION_TITLE, Duration
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.combinations import GravityCombination, gravity_combinations, with_lateral_load
from tairyoku.tables.loads import Climate
from tairyoku.tables.takedown import AxialLoad
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.traced import traced

_LATERAL = Text("壁による圧縮力", "Compression from the walls")
_AT_STRENGTH = Text(
    "この層と上の層の壁が許容せん断耐力に達したときの Σ Δq·H·B（最大の通り）",
    "Σ Δq·H·B with the walls of this level and those above at their strength, along the worst line",
)


@dataclass(frozen=True)
class ColumnLoad:
    gravity: GravityCombination
    axial: AxialLoad
    term: Text = NO_TEXT
    """What acts besides gravity."""
    lateral_kn: float = 0.0
    method: Text = NO_TEXT
    """How `lateral_kn` was found."""
    coefficient: float = 0.0
    """Of the wind on its face."""

    @property
    def duration(self) -> Duration:
        return self.gravity.duration

    @property
    def title(self) -> Text:
        return DURATION_TITLE[self.duration] + Text.same(f" {self.gravity.expression}") + self.term

    def compression_kn(self, sheet: Sheet) -> float:
        """At its foot."""
        axial, lateral_kn = self.axial, self.lateral_kn
        if lateral_kn:
            lateral_kn = sheet.result(
                "lateral_compression", _LATERAL, "N_h", lateral_kn, "kN", code.LATERAL, method=self.method
            )
        parts = axial.dead_kn, axial.live_frame_kn, self.gravity.snow_share, axial.snow_kn, lateral_kn
        # The far end of a cantilever pulls on its column.
        return max(sheet.calc(code.column_compression, *parts), 0.0)


@dataclass(frozen=True)
class ColumnLoads:
    gravity: list[ColumnLoad]
    lateral: list[ColumnLoad]
    """With the walls at their strength; empty where no wall loads it."""
    wind: list[ColumnLoad]
    """Empty for an inner column, or where the wind is not known."""
    length_mm: float
    """Between the floors that hold it."""


def loads_on(
    post: Post, axial: AxialLoad, model: BuildingModel, forces: ColumnForces, climate: Climate
) -> ColumnLoads:
    gravity = gravity_combinations(snow=bool(axial.snow_kn), heavy_snow=climate.heavy_snow)
    short = with_lateral_load(climate.heavy_snow and bool(axial.snow_kn))
    lateral = []
    if forces.directions_deg(post):
        lateral = [ColumnLoad(short, axial, Text.same("+K"), _compression_kn(post, forces), _AT_STRENGTH)]
    on_face = []
    if post in model.face_widths_mm:
        on_face = list(_wind_loads(post, ColumnLoad(short, axial), model, forces, climate))
    length_mm = model.free_length_mm(post)
    return ColumnLoads([ColumnLoad(one, axial) for one in gravity], lateral, on_face, length_mm)


def _compression_kn(post: Post, forces: ColumnForces) -> float:
    found = [
        forces.uplift(post, direction, TrialLedger(), pressing=True)
        for direction in forces.directions_deg(post)
    ]
    walls = [forces.walls[meeting.pier.key].multiplier for meeting in post.meetings]
    return traced(float(max(found, default=0.0)), walls, post.height_mm)


def _wind_loads(
    post: Post, base: ColumnLoad, model: BuildingModel, forces: ColumnForces, climate: Climate
) -> Iterator[ColumnLoad]:
    """Wind onto its face, then suction there while the walls that resist that wind press on it."""
    site = model.config.wind
    if not site or not climate.reference_height_mm:
        return
    terrain, (least, most) = wind.TERRAINS[site.roughness], wind.INTERNAL[site.open]
    top_m = (model.config.base_height_mm + model.level(post.level).top_mm) / 1e3
    kz = wind.height_factor(top_m, climate.reference_height_mm / 1e3, terrain.zb_m, terrain.exponent)
    pushing = wind.WINDWARD_WALL * kz - least
    yield ColumnLoad(base.gravity, base.axial, Text("+W 正圧", "+W, pressure"), coefficient=pushing)
    lateral_kn, pulling = _compression_kn(post, forces.by_wind()), most - wind.SIDE_WALL_EDGE
    yield ColumnLoad(
        base.gravity, base.axial, Text("+W 負圧", "+W, suction"), lateral_kn, WIND_SHARE, pulling
    )
