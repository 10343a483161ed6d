"""Each straight element of the building with its place in space, for every drawing to share."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.purlins import Purlin
from tairyoku.model.walls import CltPier, FramePier
from tairyoku.project.frames import Frame
from tairyoku.project.member_parts import CltSection, TimberSection
from tairyoku.project.members import RoofFraming

Role = Literal[
    "clt", "sheathed", "braced", "lintel", "spandrel", "column", "beam", "purlin", "strut", "frame", "foundation"
]  # fmt: skip
WALLS = ("clt", "sheathed", "braced")

# For what the config gives no size.
_USUAL_MM = 105.0
_ROD_MM = 25.0


@dataclass(frozen=True, eq=False)
class Part:
    """A prism under a line. Heights are from the foot of level 1."""

    element: ElementId
    role: Role
    line: Line
    """In plan; a column's has no length."""
    tops_mm: tuple[float, float]
    """At the line's start and end."""
    depth_mm: float
    """Measured vertically."""
    width_mm: float
    type: str
    """The name of its type or section."""
    braces: tuple[Literal["start", "end"], ...] = ()
    """The end at which each brace has its top. One whose lean is not given is not drawn."""

    @property
    def foot_mm(self) -> float:
        return min(self.tops_mm) - self.depth_mm


def strut_id(row: RoofFraming) -> ElementId:
    """All struts of a roof are checked under one name."""
    return ElementId("member", f"{row.name}: S", row.level)


class Parts:
    def __init__(self, model: BuildingModel, chosen: Mapping[ElementId, str]) -> None:
        """`chosen` has the sections that the calculation picked from several."""
        self._model, self._chosen = model, chosen

    def __iter__(self) -> Iterator[Part]:
        model = self._model
        for ground in model.ground_beams:
            size = float(ground.type.depth_mm + ground.type.upstand_mm), float(ground.type.width_mm)
            yield Part(ground.id, "foundation", ground.line, (0.0, 0.0), *size, ground.row.type)
        yield from self._walls()
        for post in model.posts:
            level = model.level(post.level)
            section = self._chosen.get(post.id) or "/".join(post.section_names(model.config.members))
            top_mm, width_mm = float(level.top_mm), self._size_mm(section)[1]
            yield Part(post.id, "column", post.line, (top_mm, top_mm), level.height_mm, width_mm, section)
        for number, beams in model.beams_on.items():
            top_mm = float(model.level(number).top_mm)
            for beam in beams:
                section = self._chosen.get(beam.id) or "/".join(beam.sections)
                yield Part(beam.id, "beam", beam.line, (top_mm, top_mm), *self._size_mm(section), section)
        if members := model.config.members:
            for row in members.roof_framing:
                yield from self._roof(row)
            for frame in members.frames:
                yield from self._frame(frame)

    def _size_mm(self, name: str) -> tuple[float, float]:
        """Returns a section's depth and width."""
        config = self._model.config
        section = config.members.sections.get(name) if config.members else None
        if isinstance(section, TimberSection):
            return float(section.depth_mm), float(section.width_mm)
        if isinstance(section, CltSection):
            return float(config.panels[section.panel].thickness_mm), float(section.width_mm)
        return (_ROD_MM, _ROD_MM) if section else (_USUAL_MM, _USUAL_MM)

    def _walls(self) -> Iterator[Part]:
        panels = self._model.config.panels
        for pier in self._model.piers:
            tops = (float(pier.foot_mm + pier.height_mm),) * 2
            if isinstance(pier, CltPier):
                width_mm = float(panels[pier.type.panel].thickness_mm)
                yield Part(pier.id, "clt", pier.line, tops, pier.height_mm, width_mm, pier.row.type)
            elif isinstance(pier, FramePier):
                leans: tuple[Literal["start", "end"], ...] = ()
                if pier.type.crossed:
                    leans = ("start", "end")
                elif pier.row.brace_top:
                    leans = (pier.row.brace_top,)
                yield Part(
                    pier.id, pier.type.kind, pier.line, tops, pier.height_mm, 40.0, pier.row.type, leans
                )
        for lintel in self._model.lintels:
            row = lintel.row
            tops = (lintel.centre_mm + row.depth_mm / 2,) * 2
            width_mm = float(panels[lintel.type.panel].thickness_mm)
            yield Part(lintel.id, row.kind, lintel.gap.line, tops, row.depth_mm, width_mm, row.type)

    def _roof(self, row: RoofFraming) -> Iterator[Part]:
        base_mm, (depth_mm, width_mm) = float(self._model.level(row.level).top_mm), self._size_mm(row.purlin)
        section, struts = row.strut or row.purlin, {}
        for purlin, rests in self._model.purlin_rests[row.level].items():
            line, element = purlin.line, ElementId("beam", purlin.name, row.level)
            tops = (
                base_mm + purlin.planes[0].height_mm(line.start),
                base_mm + purlin.planes[0].height_mm(line.end),
            )
            yield Part(element, "purlin", line, tops, depth_mm, width_mm, row.purlin)
            for rest in rests:
                if not isinstance(rest.bearer, Purlin):
                    x, y = line.point(rest.at_mm)
                    struts[round(x), round(y)] = purlin.height_mm(rest.at_mm) - depth_mm
        for point, height_mm in struts.items():
            if height_mm > 0:
                tops, size = (base_mm + height_mm,) * 2, self._size_mm(section)[1]
                yield Part(strut_id(row), "strut", Line(point, point), tops, height_mm, size, section)

    def _frame(self, frame: Frame) -> Iterator[Part]:
        """A frame's lowest support is on top of its level. One that stands alone has no place in the building."""
        if frame.level is None:
            return
        places = {node.name: node.place for node in frame.nodes}
        lowest_mm = min(node.z_mm for node in [one for one in frame.nodes if one.held] or frame.nodes)
        base_mm = float(self._model.level(frame.level).top_mm - lowest_mm)
        for member in frame.members:
            (x0, y0, z0), (x1, y1, z1) = places[member.nodes[0]], places[member.nodes[-1]]
            element, line = ElementId("member", frame.label(member), frame.level), Line((x0, y0), (x1, y1))
            depth_mm, width_mm = self._size_mm(member.section)
            if line.length_mm <= REACH_MM:
                line, tops, depth_mm = (
                    Line(line.start, line.start),
                    (base_mm + max(z0, z1),) * 2,
                    abs(z1 - z0),
                )
            else:
                tops = base_mm + z0, base_mm + z1
                depth_mm *= min(math.hypot(1, (z1 - z0) / line.length_mm), 3)
            yield Part(element, "frame", line, tops, depth_mm, width_mm, member.section)
