"""Where a grillage touches the soil: strips under its beams, and the panels that its beams enclose."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse

from tairyoku.mechanics.grillage import Grillage, Vector

_CELL_MM = 450.0
_FEWEST_CELLS, _MOST_CELLS = 6, 20
_GAUSS = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])


@dataclass(frozen=True)
class Patches:
    """Small areas that move with the beams."""

    area_mm2: Vector
    shares: Any
    """Patches by entries of a load vector: how a force on each reaches the beams, and how it settles with them."""
    axis_mm: Vector
    width_mm: Vector
    """For drawing: each is a bar of this width, whose axis runs from x, y to x, y."""

    def load(self, pressure_n_per_mm2: Vector | float) -> Vector:
        return np.asarray(self.shares.T @ (self.area_mm2 * pressure_n_per_mm2))


@dataclass(frozen=True)
class Enclosure:
    """An area enclosed by beams."""

    polygon: Any
    elements: NDArray[np.int_]
    patches: Patches
    rectangle: Vector
    """The corners of the least rectangle around it."""


def joined(parts: Sequence[Patches]) -> Patches:
    return Patches(
        np.concatenate([part.area_mm2 for part in parts]),
        sparse.vstack([part.shares for part in parts], format="csr"),
        np.vstack([part.axis_mm for part in parts]),
        np.concatenate([part.width_mm for part in parts]),
    )


def strips(grillage: Grillage, elements: NDArray[np.int_], width_mm: Vector) -> Patches:
    """Two patches under each of these elements. Where strips overlap, they share the area."""
    ends = grillage.nodes[grillage.ends[elements]]
    outlines = shapely.buffer(shapely.linestrings(ends), width_mm / 2, cap_style="flat")
    own, other = shapely.STRtree(outlines).query(outlines, predicate="intersects")
    crossing = grillage.member[elements[own]] != grillage.member[elements[other]]
    own, other = own[crossing], other[crossing]
    overlap = np.bincount(
        own, shapely.area(shapely.intersection(outlines[own], outlines[other])), len(elements)
    )
    whole = grillage.length_mm[elements] * width_mm
    # Half of an area that two cover, a third of one that three cover.
    area = np.where(overlap <= whole, whole - overlap / 2, whole**2 / (whole + overlap))
    rows = np.repeat(np.arange(2 * len(elements)), 2)
    columns = (2 * np.repeat(elements, 2)[:, None] + [0, 1]).ravel()
    weights = np.tile(np.column_stack([1 - _GAUSS, _GAUSS]).ravel(), len(elements))
    shares = sparse.csr_array((weights, (rows, columns)), shape=(2 * len(elements), grillage.load_size))
    middle = ends.mean(axis=1)
    axes = np.hstack([ends[:, 0], middle, middle, ends[:, 1]]).reshape(-1, 4)
    return Patches(np.repeat(area / 2, 2), shares, axes, np.repeat(width_mm, 2))


def panels(grillage: Grillage) -> list[Enclosure]:
    """From the bottom of the plan up, and from its left."""
    node_at = {(x, y): node for node, (x, y) in enumerate(grillage.nodes.tolist())}
    ends_between = {}
    for element, (start, end) in enumerate(grillage.ends.tolist()):
        ends_between[start, end] = 2 * element, 2 * element + 1
        ends_between[end, start] = 2 * element + 1, 2 * element
    found = []
    for polygon in shapely.orient_polygons(
        shapely.get_parts(shapely.polygonize(shapely.linestrings(grillage.nodes[grillage.ends])))
    ):
        rings = [[node_at[point] for point in ring.coords] for ring in shapely.get_rings(polygon)]
        edges = np.array([ends_between[pair] for ring in rings for pair in pairwise(ring)])
        rectangle = shapely.get_coordinates(shapely.oriented_envelope(polygon))[:4]
        found.append(
            Enclosure(polygon, edges[:, 0] // 2, _cells(grillage, polygon, rectangle, edges), rectangle)
        )
    return sorted(found, key=lambda panel: (round(panel.polygon.centroid.y), round(panel.polygon.centroid.x)))


def _cells(grillage: Grillage, polygon: Any, rectangle: Vector, edges: NDArray[np.int_]) -> Patches:
    sides = rectangle[[1, 3]] - rectangle[0]
    counts = np.clip(np.ceil(np.hypot(*sides.T) / _CELL_MM - 1e-6), _FEWEST_CELLS, _MOST_CELLS).astype(int)
    steps = sides / counts[:, None]
    corners = np.indices(tuple(counts)).reshape(2, -1).T[:, None] + np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    cells = shapely.intersection(shapely.polygons(rectangle[0] + corners @ steps), polygon)
    whole_mm2 = abs(np.linalg.det(steps))
    cells = cells[shapely.area(cells) > 1e-9 * whole_mm2]
    area, centres = shapely.area(cells), shapely.get_coordinates(shapely.centroid(cells))
    weights = _mean_value_weights(centres, grillage.nodes[grillage.load_nodes[edges]])
    places = np.repeat(np.arange(len(cells)), edges.size), np.tile(edges.ravel(), len(cells))
    shares = sparse.csr_array((weights.ravel(), places), shape=(len(cells), grillage.load_size))
    half, width = steps[0] / 2, area / np.hypot(*steps[0])
    return Patches(area, shares, np.hstack([centres - half, centres + half]), width)


def _mean_value_weights(points: Vector, edges: Vector) -> Vector:
    """Floater's coordinates of each point in the edges' ends.

    They reproduce a plane exactly, so forces and moments reach the beams unchanged, and they load the edges
    much as a slab does.
    """
    rays = edges[None] - points[:, None, None]
    lengths = np.maximum(np.hypot(rays[..., 0], rays[..., 1]), 1e-9)
    first, second = rays[:, :, 0], rays[:, :, 1]
    sine = first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
    weights = np.tan(np.arctan2(sine, (first * second).sum(axis=-1)) / 2)[..., None] / lengths
    return np.asarray(weights / weights.sum(axis=(1, 2), keepdims=True))
