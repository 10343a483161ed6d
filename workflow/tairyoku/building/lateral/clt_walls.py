"""Each CLT wall with its gravity loads: what the allowable-stress checks and the mechanism start from."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.clt_stacks import Segment, clt_stacks
from tairyoku.codes.snow import ACCOMPANYING_SHARE
from tairyoku.project.building import Building
from tairyoku.project.geometry import storey_numbers
from tairyoku.tables.loads import Climate
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace


@dataclass(frozen=True)
class Tier:
    """A wall within one level. Its loads are those at the foot, during an earthquake or a storm."""

    segment: Segment
    gravity: AxialLoad | None
    least_kn: float
    """Negative where a frame lifts the wall."""
    most_kn: float
    eccentric_knm: float
    """From panels above that stand off centre, as a magnitude."""
    clear_height_mm: float
    """Of the panel within its storey."""
    buckling_length_mm: float

    @property
    def bearing_n_per_mm2(self) -> float:
        fc = self.segment.material.fc_n_per_mm2
        return min(self.segment.wall_type.bearing_strength_n_per_mm2 or fc, fc)


def read_clt_walls(building: Building, workspace: Workspace) -> dict[str, list[Tier]]:
    """By name, from the bottom up. Reads `panels`, `axial_loads` and `climate`."""
    gravity = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    snow_share = ACCOMPANYING_SHARE if any(row.heavy_snow for row in workspace.read(Climate)) else 0.0
    storeys = storey_numbers(building.levels)
    return {
        name: _tiers(segments, [gravity.get((name, one.level)) for one in segments], snow_share, storeys)
        for name, segments in clt_stacks(building, workspace.read(PanelMaterial)).items()
    }


def _tiers(
    segments: Sequence[Segment],
    gravity: Sequence[AxialLoad | None],
    snow_share: float,
    storeys: Sequence[int],
) -> list[Tier]:
    most = [row.dead_kn + row.live_frame_kn + snow_share * row.snow_kn if row else 0.0 for row in gravity]
    tiers: list[Tier] = []
    eccentric_knm = 0.0
    for index in reversed(range(len(segments))):
        segment, row = segments[index], gravity[index]
        if tiers and (shift_mm := segments[index + 1].offset_mm - segment.offset_mm):
            eccentric_knm += most[index + 1] * shift_mm / 1e3
        least = row.dead_kn + min(row.live_seismic_kn, row.live_frame_kn) if row else 0.0
        height_mm, length_mm = _unbraced_mm(segment, segments, storeys)
        tiers.append(
            Tier(segment, row, least, max(most[index], 0.0), abs(eccentric_knm), height_mm, length_mm)
        )
    return tiers[::-1]


def _unbraced_mm(
    segment: Segment, segments: Sequence[Segment], storeys: Sequence[int]
) -> tuple[float, float]:
    """The height between floors, and the buckling length. One tier of a storey is taken to have a free end."""
    storey = storeys[segment.level - 1]
    between_floors = [
        one for one in segments if one.wall is segment.wall and storeys[one.level - 1] == storey
    ]
    factor = segment.wall_type.buckling_length_factor or (
        1 if len(between_floors) == storeys.count(storey) else 2
    )
    height_mm = sum(one.height_mm for one in between_floors)
    return height_mm, factor * height_mm
