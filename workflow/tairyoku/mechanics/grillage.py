"""Straight beams in plan, loaded across it: Timoshenko elements without torsion.

Beams that meet share their deflection, and their slope too where they are in line. Deflections and loads are
positive downwards, and moments where the underside is in tension.

A load vector has one entry per element end (start, end, start, …) for loads spread along the beams, then one
per node for point loads. The two are kept apart so that shears come out right at the elements' ends.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

Vector = NDArray[np.float64]
Point = tuple[float, float]

_IN_LINE_SINE = math.sin(math.radians(1.0))


@dataclass(frozen=True)
class Member:
    start: Point
    end: Point
    bending_nmm2: float
    shear_n: float
    element_mm: float
    """The longest that an element may be."""
    load_points_mm: Sequence[float] = ()
    """Distances from the start at which a node is wanted."""


class Grillage:
    def __init__(self, members: Sequence[Member], tolerance_mm: float) -> None:
        """An end within `tolerance_mm` of another member is joined to it."""
        nodes, rows = _mesh(members, tolerance_mm)
        self.nodes = np.array(nodes)
        self.member = np.array([row[0] for row in rows])
        self.ends = np.array([row[1:3] for row in rows])
        """The two nodes of each element."""
        self.along_mm = np.array([row[3:] for row in rows])
        """Where each element starts and ends, from the start of its member."""
        self.length_mm = self.along_mm[:, 1] - self.along_mm[:, 0]
        self.load_size = self.ends.size + len(nodes)
        links = sparse.coo_array((self.length_mm, tuple(self.ends.T)), shape=(len(nodes), len(nodes)))
        self.piece_count, self.piece = connected_components(links, directed=False)
        """Which connected piece each node belongs to."""
        self.load_nodes = np.concatenate([self.ends.ravel(), np.arange(len(nodes))])
        """The node of each entry of a load vector."""
        self._assemble(members)

    def _assemble(self, members: Sequence[Member]) -> None:
        directions = [_direction(member) for member in members]
        slopes: list[list[tuple[Point, int]]] = [[] for _ in self.nodes]
        count = len(self.nodes)
        freedoms, signs = np.zeros((len(self.ends), 4), dtype=int), np.ones((len(self.ends), 4))
        freedoms[:, ::2] = self.ends
        for element, (member, ends) in enumerate(zip(self.member.tolist(), self.ends.tolist(), strict=True)):
            x, y = directions[member]
            for place, node in zip((1, 3), ends, strict=True):
                shared = next(
                    (s for s in slopes[node] if abs(s[0][0] * y - s[0][1] * x) <= _IN_LINE_SINE), None
                )
                if shared is None:
                    shared, count = ((x, y), count), count + 1
                    slopes[node].append(shared)
                freedoms[element, place] = shared[1]
                signs[element, place] = math.copysign(1, shared[0][0] * x + shared[0][1] * y)
        bending = np.array([member.bending_nmm2 for member in members])[self.member]
        shear = np.array([member.shear_n for member in members])[self.member]
        # Slopes are held as mm per metre, so that every residual is a force of like size.
        signs[:, 1::2] /= 1e3
        self._end_forces = _element_stiffness(self.length_mm, bending, shear) * signs[:, None, :]
        self._freedoms = freedoms
        entries = (self._end_forces * signs[:, :, None]).ravel()
        places = np.repeat(freedoms, 4, axis=1).ravel(), np.tile(freedoms, 4).ravel()
        self.stiffness = sparse.csr_array((entries, places), shape=(count, count))
        self.gather: Any = sparse.csr_array(
            (np.ones(self.load_size), (self.load_nodes, np.arange(self.load_size))),
            shape=(count, self.load_size),
        )
        """From a load vector to forces on the freedoms, of which the nodes' deflections come first."""

    def point_load(self, member: int, along_mm: float) -> Vector:
        """A unit load."""
        elements = np.flatnonzero(self.member == member)
        element = elements[min(int(np.searchsorted(self.along_mm[elements, 1], along_mm)), len(elements) - 1)]
        share = np.clip((along_mm - self.along_mm[element, 0]) / self.length_mm[element], 0, 1)
        load = np.zeros(self.load_size)
        load[self.ends.size + self.ends[element]] = 1 - share, share
        return load

    def line_load(self, member: int, start_mm: float, end_mm: float) -> Vector:
        """A load of 1 per mm over a stretch of a member."""
        elements = np.flatnonzero(self.member == member)
        first, last = self.along_mm[elements].T
        start, end = np.clip(start_mm, first, last), np.clip(end_mm, first, last)
        share = ((start + end) / 2 - first) / (last - first)
        load = np.zeros(self.load_size)
        load[2 * elements], load[2 * elements + 1] = (end - start) * (1 - share), (end - start) * share
        return load

    def forces(self, displacement: Vector, load: Vector) -> tuple[Vector, Vector]:
        """Moments and shears at the start, middle and end of each element; `load` holds the reactions too."""
        at_ends = np.einsum("eij,ej->ei", self._end_forces, displacement[self._freedoms])
        start, end = at_ends[:, 1], -at_ends[:, 3]
        first, last = load[: self.ends.size].reshape(-1, 2).T
        middle = (start + end) / 2 + (first + last) * self.length_mm / 8
        chord = (end - start) / self.length_mm
        shears = [chord + first, chord + (first - last) / 4, chord - last]
        return np.column_stack([start, middle, end]), np.column_stack(shears)


def _direction(member: Member) -> Point:
    length = math.dist(member.start, member.end)
    return (member.end[0] - member.start[0]) / length, (member.end[1] - member.start[1]) / length


def _element_stiffness(length: Vector, bending: Vector, shear: Vector) -> Vector:
    phi = 12 * bending / (shear * length**2)
    twelve, six, near, far = (
        np.full_like(length, 12),
        6 * length,
        (4 + phi) * length**2,
        (2 - phi) * length**2,
    )
    matrix = np.array(
        [
            [twelve, six, -twelve, six],
            [six, near, -six, far],
            [-twelve, -six, twelve, -six],
            [six, far, -six, near],
        ]
    )
    return np.asarray(np.moveaxis(matrix * bending / ((1 + phi) * length**3), 2, 0))


def _joints(lines: Any, tolerance_mm: float) -> Vector:
    """The ends and crossings of the members, those within the tolerance of each other as one."""
    first, second = shapely.STRtree(lines).query(lines, predicate="crosses")
    crossings = shapely.get_coordinates(shapely.intersection(lines[first], lines[second]))
    candidates = np.vstack([shapely.get_coordinates(lines), crossings])
    points = shapely.points(candidates)
    near = shapely.STRtree(points).query(points, predicate="dwithin", distance=2 * tolerance_mm)
    count, cluster = connected_components(
        sparse.coo_array((np.ones(near.shape[1]), tuple(near))), directed=False
    )
    return np.array([candidates[cluster == index].mean(axis=0) for index in range(count)])


def _mesh(
    members: Sequence[Member], tolerance_mm: float
) -> tuple[list[Point], list[tuple[int, int, int, float, float]]]:
    lines = shapely.linestrings([[member.start, member.end] for member in members])
    joints = _joints(lines, tolerance_mm)
    nodes: list[Point] = [(x, y) for x, y in joints.tolist()]
    points, rows = shapely.points(joints), []
    tree = shapely.STRtree(points)
    for index, (member, line) in enumerate(zip(members, lines, strict=True)):
        on_line = set(tree.query(line, predicate="dwithin", distance=tolerance_mm).tolist())
        on_line |= {int(tree.nearest(shapely.Point(end))) for end in (member.start, member.end)}
        direction = np.array(_direction(member))
        stops = sorted((float((joints[joint] - member.start) @ direction), joint) for joint in on_line)
        # A short beam still needs several elements to lift part of its length.
        longest_mm = min(member.element_mm, line.length / 8)
        for (start_mm, start), (end_mm, end) in pairwise(stops):
            stations = _stations(start_mm, end_mm, member.load_points_mm, tolerance_mm, longest_mm)
            shares = (np.array(stations[1:-1]) - start_mm) / (end_mm - start_mm)
            numbers = [start, *range(len(nodes), len(nodes) + len(shares)), end]
            nodes += [
                (x, y) for x, y in (joints[start] + np.outer(shares, joints[end] - joints[start])).tolist()
            ]
            rows += [
                (index, *pair, *span)
                for pair, span in zip(pairwise(numbers), pairwise(stations), strict=True)
            ]
    return nodes, rows


def _stations(
    start_mm: float, end_mm: float, wanted_mm: Sequence[float], shortest_mm: float, longest_mm: float
) -> list[float]:
    fixed = [start_mm]
    for along_mm in sorted(wanted_mm):
        if fixed[-1] + shortest_mm < along_mm < end_mm - shortest_mm:
            fixed.append(along_mm)
    stations = [start_mm]
    for first, last in pairwise([*fixed, end_mm]):
        stations += np.linspace(first, last, max(math.ceil((last - first) / longest_mm - 1e-6), 1) + 1)[
            1:
        ].tolist()
    return stations
