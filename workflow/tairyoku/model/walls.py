"""Shear walls, cut into one pier for each level, and the lines in which they stand."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import shapely

from tairyoku.codes.frame_walls import GREATEST_ASPECT, ORDINARY_HEIGHT_MM
from tairyoku.codes.gravity import layer_weight
from tairyoku.model.elements import ElementId, Key
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.levels import LevelPlan
from tairyoku.project.base import Point
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Wall
from tairyoku.project.materials import Panel
from tairyoku.project.post_and_beam import FrameWallType

_PARALLEL_DEG = 1.0
_SAME_ANGLE_DEG = 0.1


@dataclass(frozen=True, eq=False, kw_only=True)
class Pier:
    """A wall within one level. What differs by the kind of wall is in the subclasses."""

    row: Wall
    level: int
    height_mm: float
    """Within this level. That of a CLT pier takes in any gap under its floor."""
    lever_mm: float
    """From its foot up to where the floor's force reaches it."""
    row_height_mm: float
    """Of the whole panel or bay, which may span several levels."""
    foot_mm: float
    """Above the foot of level 1."""
    offset_mm: float
    """Of its centre from that of the wall's lowest row, along the wall."""
    on_wall: bool
    """Whether it stands on the wall of the same name, and not on a beam or the foundation."""
    sense: int
    """-1 where its angle is opposite to that of the wall's lowest row, and otherwise 1."""
    held: bool
    """Whether a floor holds its top. A through panel passes the joint between two tiers of one storey."""

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def key(self) -> Key:
        return self.name, self.level

    @property
    def id(self) -> ElementId:
        return ElementId("wall", self.name, self.level)

    @property
    def point(self) -> Point:
        return self.row.x_mm, self.row.y_mm

    @property
    def angle_deg(self) -> float:
        return self.row.angle_deg

    @property
    def length_mm(self) -> float:
        return self.row.length_mm

    @cached_property
    def line(self) -> Line:
        return line_of(self.row)

    @property
    def on_joint(self) -> bool:
        """False where a panel runs on from the level below."""
        return self.level == self.row.level

    @property
    def couple_points(self) -> tuple[Point, Point]:
        """Where its overturning moment enters what is under it."""
        return self.line.at(0), self.line.at(1)

    def weight_kn(self, panels: Mapping[str, Panel]) -> float:
        """Its weight within this level, beyond the outer wall and the partitions of the build-ups."""
        return 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class CltPier(Pier):
    type: CltWallType
    share: float
    """Of the whole panel, that lies within this level."""
    clear_height_mm: float
    """Of the panel within its storey."""
    buckling_length_mm: float
    on_floor: bool
    """Whether its foot bears on a floor, and not on the foundation or on a lower tier of its storey."""

    @property
    def couple_points(self) -> tuple[Point, Point]:
        inset = float(self.type.tie_down_edge_mm / self.length_mm)
        return self.line.at(inset), self.line.at(1 - inset)

    def weight_kn(self, panels: Mapping[str, Panel]) -> float:
        per_area = wall_weight_n_per_m2(panels[self.type.panel])
        return per_area * self.length_mm * self.row_height_mm * self.share / 1e9


@dataclass(frozen=True, eq=False, kw_only=True)
class FramePier(Pier):
    """A braced or sheathed bay between columns."""

    type: FrameWallType

    @property
    def has_single_brace(self) -> bool:
        return bool(self.type.brace) and not self.type.crossed

    def compresses_brace(self, forward: bool) -> bool:
        """Whether pushing its top along its angle, or against it, does. An unknown lean never does."""
        return self.row.brace_top == ("start" if forward else "end")

    @property
    def greatest_aspect(self) -> float:
        """Of height to length. The law reduces a brace above the ordinary height, so that one has the wider limit."""
        kind = "sheathed" if self.height_mm > ORDINARY_HEIGHT_MM else self.type.kind
        return self.type.greatest_aspect or GREATEST_ASPECT[kind]

    @property
    def is_too_slender(self) -> bool:
        """Whether it counts nothing as a shear wall."""
        return self.height_mm > self.greatest_aspect * self.length_mm


@dataclass(frozen=True)
class WallLine:
    """The piers of one level that stand in one straight line, in order along it."""

    line: Line
    piers: Sequence[Pier]

    def gaps(self) -> Iterator[tuple[Pier, Pier, Line]]:
        """Yields each two neighbours that do not touch, with the opening between them."""
        for first, second in zip(self.piers, self.piers[1:], strict=False):
            start = max(self.line.local(end)[0] for end in (first.line.start, first.line.end))
            end = min(self.line.local(end)[0] for end in (second.line.start, second.line.end))
            if end - start > 2 * REACH_MM:
                yield first, second, Line(self.line.point(start), self.line.point(end))


def wall_weight_n_per_m2(panel: Panel) -> float:
    return layer_weight(panel.unit_weight_kn_per_m3, panel.thickness_mm) + panel.wall_finish_n_per_m2


def line_of(row: Wall) -> Line:
    """Returns a wall from its start to its end, along its angle."""
    angle = math.radians(row.angle_deg)
    dx, dy = row.length_mm / 2 * math.cos(angle), row.length_mm / 2 * math.sin(angle)
    return Line((row.x_mm - dx, row.y_mm - dy), (row.x_mm + dx, row.y_mm + dy))


def rows_by_name(rows: Sequence[Wall]) -> dict[str, list[Wall]]:
    """Returns each wall's rows from the bottom up, by name, whatever their order in the config."""
    by_name: dict[str, list[Wall]] = {}
    for row in sorted(rows, key=lambda row: (row.name, row.level)):
        by_name.setdefault(row.name, []).append(row)
    return by_name


def offset_mm(upper: Wall, lower: Wall) -> tuple[float, float]:
    """Returns the upper centre from the lower one: along the lower wall, and across it."""
    dx, dy, angle = upper.x_mm - lower.x_mm, upper.y_mm - lower.y_mm, math.radians(lower.angle_deg)
    return dx * math.cos(angle) + dy * math.sin(angle), dy * math.cos(angle) - dx * math.sin(angle)


def stands_on(upper: Wall, lower: Wall) -> bool:
    is_parallel = abs(math.remainder(upper.angle_deg - lower.angle_deg, 180)) <= _SAME_ANGLE_DEG
    return is_parallel and overhang_mm(upper, lower) <= REACH_MM


def overhang_mm(upper: Wall, lower: Wall) -> float:
    """Returns how far the upper wall is off the lower one's plane or past its end, whichever is more."""
    along, across = offset_mm(upper, lower)
    return max(abs(across), abs(along) + (upper.length_mm - lower.length_mm) / 2)


def in_line(first: Wall, second: Wall) -> bool:
    is_parallel = abs(math.remainder(first.angle_deg - second.angle_deg, 180)) <= _PARALLEL_DEG
    return is_parallel and abs(offset_mm(second, first)[1]) <= REACH_MM


def overlap(first: Wall, second: Wall) -> bool:
    """Whether two walls share a stretch in plan, beyond meeting end to end."""
    return (
        in_line(first, second)
        and abs(offset_mm(second, first)[0]) < (first.length_mm + second.length_mm) / 2 - 2 * REACH_MM
    )


def resolve_piers(
    rows: Sequence[Wall], types: Mapping[str, CltWallType | FrameWallType], levels: Sequence[LevelPlan]
) -> Iterator[Pier]:
    """Yields the piers by name, each wall from the bottom up."""
    for stack in rows_by_name(rows).values():
        top_mm = 0.0
        for lower, row in zip([None, *stack], stack, strict=False):
            spanned = [levels[number - 1] for number in row.levels]
            full_mm = sum(level.height_mm for level in spanned)
            stacked = lower is not None and lower.levels.stop == row.level and stands_on(row, lower)
            wall_type, heights = types[row.type], _heights_mm(row, spanned)
            levers = _levers_mm(row, heights, spanned)
            if isinstance(wall_type, CltWallType):
                heights = levers
            for level, height_mm, lever_mm in zip(spanned, heights, levers, strict=True):
                on_wall = stacked or level.number > row.level
                foot_mm = top_mm if on_wall else level.foot_mm
                top_mm = foot_mm + height_mm
                common: dict[str, Any] = {
                    "row": row,
                    "level": level.number,
                    "height_mm": height_mm,
                    "lever_mm": lever_mm,
                    "row_height_mm": row.height_mm or full_mm,
                    "foot_mm": foot_mm,
                    "offset_mm": offset_mm(row, stack[0])[0],
                    "on_wall": on_wall,
                    "sense": -1 if abs(math.remainder(row.angle_deg - stack[0].angle_deg, 360)) > 90 else 1,
                    "held": level is spanned[-1] or level.has_floor,
                }
                if isinstance(wall_type, FrameWallType):
                    yield FramePier(type=wall_type, **common)
                    continue
                tiers = [h for one, h in zip(spanned, heights, strict=True) if one.storey == level.storey]
                # One tier of a storey is taken to have a free end.
                is_whole = len(tiers) == sum(one.storey == level.storey for one in levels)
                factor = wall_type.buckling_length_factor or (1 if is_whole else 2)
                yield CltPier(
                    type=wall_type,
                    share=level.height_mm / full_mm,
                    clear_height_mm=sum(tiers),
                    buckling_length_mm=factor * sum(tiers),
                    on_floor=level.number == row.level > 1 and levels[row.level - 2].has_floor,
                    **common,
                )


def _heights_mm(row: Wall, spanned: Sequence[LevelPlan]) -> list[float]:
    """The top level takes up what a declared height differs by."""
    heights = [level.height_mm for level in spanned]
    if row.height_mm is None:
        return heights
    if row.height_mm > sum(heights[:-1]):
        return [*heights[:-1], row.height_mm - sum(heights[:-1])]
    return [height * row.height_mm / sum(heights) for height in heights]


def _levers_mm(row: Wall, heights: Sequence[float], spanned: Sequence[LevelPlan]) -> list[float]:
    """A level floor pushes at its own height, however low the wall."""
    if is_under_slope(row, spanned[-1]):
        return list(heights)
    return [max(height, level.height_mm) for height, level in zip(heights, spanned, strict=True)]


def is_under_slope(row: Wall, top: LevelPlan) -> bool:
    """Whether a sloping roof is over the wall, and so may meet it at a height of its own."""
    if not (top.row.roof_slope_deg or top.row.roofs):
        return False
    if top.is_top:
        return True
    # At the edge of an upper level, it is the floor that holds the wall.
    centre, floor = shapely.Point(row.x_mm, row.y_mm), top.outline.difference(top.roof)
    return bool(top.roof.distance(centre) <= REACH_MM < floor.distance(centre))


def wall_lines(piers: Sequence[Pier]) -> list[WallLine]:
    """Groups the piers of one level."""
    groups: list[list[Pier]] = []
    for pier in piers:
        group = next((group for group in groups if in_line(group[0].row, pier.row)), None)
        if group is None:
            groups.append([pier])
        else:
            group.append(pier)
    lines = []
    for group in groups:
        axis = group[0].line
        places = [axis.local(end)[0] for pier in group for end in (pier.line.start, pier.line.end)]
        ordered = sorted(group, key=lambda pier: axis.local(pier.point)[0])
        lines.append(WallLine(Line(axis.point(min(places)), axis.point(max(places))), ordered))
    return lines


def shear_pattern(piers: Sequence[Pier], storey_shears: Sequence[float]) -> list[float]:
    """Returns the shear in each pier of a wall that takes the same share of every storey's shear."""
    shears: list[float] = []
    for pier in reversed(piers):
        shears.append(storey_shears[pier.level - 1] if pier.held else shears[-1])
    return shears[::-1]
