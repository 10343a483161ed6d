"""Each CLT wall as a cantilever of segments, one per level, with the table rows that describe it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Wall, storey_numbers
from tairyoku.project.stacking import level_heights_mm, offset_mm, stacks
from tairyoku.tables.materials import PanelMaterial


@dataclass(frozen=True)
class Segment:
    """The part of a panel within one level."""

    wall: Wall
    wall_type: CltWallType
    material: PanelMaterial
    level: int
    height_mm: float
    offset_mm: float
    """Of its centre from that of the lowest panel, along the wall."""
    loaded: bool
    """Whether a floor holds its top. A through panel passes the joint between two tiers of one storey."""

    @property
    def on_joint(self) -> bool:
        return self.level == self.wall.level


def clt_stacks(building: Building, materials: Iterable[PanelMaterial]) -> dict[str, list[Segment]]:
    """By wall name, from the bottom up."""
    strong = {material.panel: material for material in materials if material.axis == "strong"}
    storeys = storey_numbers(building.levels)
    by_name: dict[str, list[Segment]] = {}
    for name, rows in stacks(building.walls).items():
        for wall in rows:
            wall_type = building.wall_types[wall.type]
            if not isinstance(wall_type, CltWallType):
                continue
            by_name.setdefault(name, []).extend(
                Segment(
                    wall,
                    wall_type,
                    strong[wall_type.panel],
                    level,
                    height_mm,
                    offset_mm(wall, rows[0])[0],
                    loaded=level == wall.levels[-1] or storeys[level - 1] != storeys[level],
                )
                for level, height_mm in zip(wall.levels, level_heights_mm(wall, building.levels), strict=True)
            )
    return by_name


def shear_pattern(segments: Sequence[Segment], storey_shears: Sequence[float]) -> list[float]:
    """The shear in each segment of a wall that takes the same share of every storey's shear."""
    shears: list[float] = []
    for segment in reversed(segments):
        shears.append(storey_shears[segment.level - 1] if segment.loaded else shears[-1])
    return shears[::-1]
