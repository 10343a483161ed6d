"""The frame seen from above its south-west corner, with what is hidden left out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from tairyoku.model.geometry import Shape, polygons
from tairyoku.project.base import Point
from tairyoku.report.views import style
from tairyoku.report.views.canvas import Canvas, View, bubble_width
from tairyoku.report.views.parts import Role
from tairyoku.report.views.scene import Scene, rings_of, view_of
from tairyoku.report.views.solids import Solid, Vertex, solids_of
from tairyoku.report.views.style import Pen
from tairyoku.text import Text

_TURN, _TILT = math.radians(33), math.radians(24)
_RIGHT = np.array([math.cos(_TURN), -math.sin(_TURN), 0.0])
_TO_EYE = np.array([-math.sin(_TURN) * math.cos(_TILT), -math.cos(_TURN) * math.cos(_TILT), math.sin(_TILT)])
_VIEW = np.column_stack([_RIGHT, np.cross(_TO_EYE, _RIGHT), _TO_EYE])
"""Turns a vertex into how far it is to the right, up, and towards the eye."""
_LIGHT = np.array([-0.15, -0.55, 0.82])
_COLOURS: dict[Role, str] = {
    "clt": "#ecd9ae", "lintel": "#f6ebd0", "spandrel": "#f6ebd0", "sheathed": "#b5d5e8", "braced": "#8cc5a2",
    "foundation": "#d3d8dd", "frame": "#d9a05b",
}  # fmt: skip
_TIMBER = "#dcb57c"
_FLOOR = Pen("none", fill="#8d9aa7", opacity=0.14, is_avoided=False)
_ROOF = Pen(style.GREY, 0.5, "#8d9aa7", opacity=0.08, is_avoided=False)
_CAPTION = Text(
    "架構の軸測図（根太・垂木は省略）", "Axonometric view of the structure, without joists and rafters"
)


@dataclass(frozen=True)
class _Face:
    corners: NDArray[np.float64]
    """As `_VIEW` gives them."""
    normal: NDArray[np.float64]

    @cached_property
    def shape(self) -> Shape:
        return shapely.Polygon(self.corners[:, :2])


def axonometric(scene: Scene) -> Iterator[View]:
    faces = [(solid, face) for solid in solids_of(scene.parts) for face in _facing(solid)]
    if not faces:
        return
    ground_mm = min(part.foot_mm for part in scene.parts)
    low, high = scene.corners
    extent = [*(_seen([(x, y, ground_mm)])[0] for x in (low[0], high[0]) for y in (low[1], high[1]))]
    points = np.vstack([*(face.corners for _, face in faces), *extent])[:, :2]
    width, height = np.maximum(np.ptp(points, axis=0), 1000)
    canvas = Canvas([tuple(points.min(axis=0)), tuple(points.max(axis=0))], min(600 / width, 470 / height))
    _grid(scene, canvas, ground_mm)
    hiders = _Hiders([face for _, face in faces])
    for number, (solid, face) in enumerate(faces):
        seen = hiders.seen(face.shape, face.corners[0], face.normal, number)
        if rings := _rings(seen, canvas):
            fill = _shaded(_COLOURS.get(solid.role, _TIMBER), float(_VIEW @ face.normal @ _LIGHT))
            canvas.area(rings, Pen("#5c5344", 0.35, fill, is_avoided=False))
    for surface, pen in _surfaces(scene):
        corners = [_seen(ring) for ring in surface]
        shape = shapely.Polygon(corners[0][:, :2], [hole[:, :2] for hole in corners[1:]]).buffer(0)
        normal = np.cross(corners[0], np.roll(corners[0], -1, axis=0)).sum(axis=0)
        if abs(normal[2]) > 1e-6 * np.linalg.norm(normal):
            seen = hiders.seen(shape, corners[0][0], normal, -1)
            canvas.area(_rings(seen, canvas), pen)
    yield view_of("axonometric", _CAPTION, [canvas])


class _Hiders:
    def __init__(self, faces: Sequence[_Face]) -> None:
        self._corners = np.array([face.corners for face in faces])
        self._tree = shapely.STRtree([face.shape for face in faces])

    def seen(
        self, shape: Shape, origin: NDArray[np.float64], normal: NDArray[np.float64], number: int
    ) -> Shape:
        """Returns the part of a flat shape that no face hides. Of faces in one plane, the later shows."""
        others = self._tree.query(shape, predicate="intersects")
        ahead = (self._corners[others] - origin) @ normal / normal[2]
        covers = []
        for other, gaps in zip(others, ahead, strict=True):
            if gaps.min() > -0.5 and (gaps.max() > 0.5 or other > number):
                covers.append(self._tree.geometries[other])
            elif gaps.max() > 0.5:
                covers.append(_ahead(self._corners[other, :, :2], gaps))
        return shape.difference(shapely.union_all(covers)) if covers else shape


def _ahead(corners: NDArray[np.float64], gaps: NDArray[np.float64]) -> Shape:
    """Returns the part of a convex face where the gap, which is linear, is positive."""
    kept = []
    for n in range(len(corners)):
        if (gaps[n - 1] > 0) != (gaps[n] > 0):
            kept.append(
                corners[n - 1] + (corners[n] - corners[n - 1]) * gaps[n - 1] / (gaps[n - 1] - gaps[n])
            )
        if gaps[n] > 0:
            kept.append(corners[n])
    return shapely.MultiPoint(kept).convex_hull


def _seen(vertices: Sequence[Vertex]) -> NDArray[np.float64]:
    return np.asarray(np.array(vertices) @ _VIEW, dtype=np.float64)


def _facing(solid: Solid) -> Iterator[_Face]:
    corners = np.array(solid.faces, dtype=float) @ _VIEW
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    for face, normal in zip(corners, normals, strict=True):
        if normal[2] > 1:
            yield _Face(face, normal / np.linalg.norm(normal))


def _rings(shape: Shape, canvas: Canvas) -> list[list[Point]]:
    """Leaves out slivers, whose outlines would show as stray lines."""
    parts = [part for part in polygons(shape) if part.area / part.length * canvas.scale > 0.05]
    return rings_of(shapely.MultiPolygon(parts).simplify(0.05 / canvas.scale))


def _shaded(colour: str, light: float) -> str:
    share = 0.8 + 0.24 * max(light, 0.0)
    return "#" + "".join(f"{min(round(int(colour[n : n + 2], 16) * share), 255):02x}" for n in (1, 3, 5))


def _surfaces(scene: Scene) -> Iterator[tuple[list[list[Vertex]], Pen]]:
    """Yields the floors and roofs, which are drawn as glass."""
    for level in scene.model.levels:
        top_mm, planes = float(level.top_mm), [plane for roof in level.roofs for plane in roof.planes]
        if level.has_floor and level.row.outline_mm:
            for part in polygons(level.surface.difference(shapely.union_all([one.shape for one in planes]))):
                yield [[(x, y, top_mm + 2) for x, y in ring] for ring in rings_of(part)], _FLOOR
        for plane in planes:
            for part in polygons(plane.shape):
                yield (
                    [[(*at, top_mm + 5 + plane.height_mm(at)) for at in ring] for ring in rings_of(part)],
                    _ROOF,
                )


def _grid(scene: Scene, canvas: Canvas, ground_mm: float) -> None:
    """Draws the lines on the ground, with as many bubbles as have room at their near ends."""
    for axis in scene.axes:
        if axis.kind != "oblique":
            near_mm = scene.corners[0][axis.kind == "X"] - axis.line.start[axis.kind == "X"]
            start = axis.line.point(near_mm - (30 + bubble_width(axis.name) / 2) / canvas.scale)
            ends = [
                (float(x), float(y)) for x, y, _ in _seen([(*at, ground_mm) for at in (start, axis.line.end)])
            ]
            if canvas.fits(ends[0], f"_{axis.name}_"):
                canvas.line(ends, style.CENTRE_LINE)
                canvas.bubble(ends[0], axis.name)
