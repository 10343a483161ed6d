"""The foundation as a grillage on soil springs, with its own weight. Loads are in N, lengths in mm."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from tairyoku.building.foundation.ground import subgrade_modulus
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes.references import TO_THE_SOIL
from tairyoku.mechanics import footprint
from tairyoku.mechanics.grillage import Grillage, Member, Vector
from tairyoku.mechanics.soil_springs import SoilSprings
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import column_arms_mm, moment_knm
from tairyoku.model.foundation import JOIN_MM, point_seat, wall_seat
from tairyoku.model.transfers import landed_moments_knm
from tairyoku.model.walls import Pier
from tairyoku.project.base import Point
from tairyoku.project.foundation import BeamType, Foundation
from tairyoku.project.soil import Soil
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

CONCRETE_N_PER_MM3 = rc.UNIT_WEIGHT_KN_PER_M3 / 1e6
_SHEAR_SHAPE_FACTOR = 1.2
_NEIGHBOURS = 16
# Elements are half as long as their beam is deep, within these: a deeper beam bends over a longer length.
_FINEST_MM, _COARSEST_MM = 200.0, 600.0


@dataclass(frozen=True)
class Weight:
    """A load as the engineer adds it up, and as it is spread over the grillage."""

    total_kn: float
    spread: Vector


class FoundationModel:
    def __init__(
        self, building: BuildingModel, foundation: Foundation, soil: Soil, workspace: Workspace
    ) -> None:
        self.building, self.foundation, self.soil = building, foundation, soil
        self.sheet = workspace.sheet(Topic.CONTACT_PRESSURE)
        self.beams = building.ground_beams
        self.sections = [beam.type for beam in self.beams]
        self.walls = {pier.name: pier for pier in building.piers_on[1]}
        self.columns = {post.name: post.line.at(0) for post in building.posts_on[1]}
        supports = {
            *self.columns.values(),
            *(point for wall in self.walls.values() for point in wall.couple_points),
        }
        self._seats = {point: self._seat(point) for point in sorted(supports)}
        self._shifts_mm: dict[str, float] = {}
        self._supports = np.array(list(self._seats)).reshape(-1, 2)
        self.grillage = grillage = Grillage(self._members(workspace), JOIN_MM)

        self.panels = footprint.panels(grillage)
        self.enclosed_m2 = traced(sum(panel.polygon.area for panel in self.panels) / 1e6, foundation.beams)
        self.mat_panels = self.panels if foundation.mat else []
        in_mat = np.concatenate([np.empty(0, dtype=int), *(panel.elements for panel in self.mat_panels)])
        self.strip_elements = np.setdiff1d(np.arange(len(grillage.member)), in_mat)
        """Those that bear on their footing or their own width, not through the mat."""
        self.strip_members = np.unique(grillage.member[self.strip_elements]).tolist()
        parts = [panel.patches for panel in self.mat_panels]
        if self.strip_members:
            widths = np.array([bearing_width_mm(section) for section in self.sections])
            parts.append(
                footprint.strips(grillage, self.strip_elements, widths[grillage.member[self.strip_elements]])
            )
        self.base = footprint.joined(parts)
        self.area_m2 = self.sheet.result(
            "contact_area",
            Text("接地面積", "Contact area"),
            "A",
            self.base.area_mm2.sum() / 1e6,
            "m²",
            TO_THE_SOIL,
            method=Text(
                "梁芯で囲まれる耐圧版とフーチングの面積（重なりを除く）",
                "The mat within the beams' centre lines, and the footings less their overlaps",
            ),
            inputs=[foundation.beams, foundation.types, foundation.mat],
        )
        self.modulus_kn_per_m3 = subgrade_modulus(soil, self.area_m2, workspace)
        self.springs = SoilSprings(
            grillage.stiffness,
            (self.base.shares @ grillage.gather.T).tocsr(),
            float(self.modulus_kn_per_m3) / 1e6 * self.base.area_mm2,
        )
        self.beam_weight, self.base_weight = self._beam_weight(), self._base_weight()

    def place_upper_panels(self, axial: Sequence[AxialLoad]) -> None:
        """Moves each CLT wall's long-term load to where the panels and columns on it put it."""
        loads_kn = {(row.element, row.level): float(row.dead_kn + row.live_frame_kn) for row in axial}
        landed_knm = landed_moments_knm(self.building, loads_kn)
        for key, arms_mm in column_arms_mm(self.building).items():
            landed_knm[key] = landed_knm.get(key, 0.0) + moment_knm(arms_mm, loads_kn)
        for name, piers in self.building.clt_walls.items():
            if whole_kn := loads_kn.get((name, 1)):
                moment = sum(
                    loads_kn.get(upper.key, 0.0) * float(upper.offset_mm - lower.offset_mm)
                    for lower, upper in pairwise(piers)
                )
                moment += 1e3 * sum(landed_knm.get(pier.key, 0.0) for pier in piers)
                self._shifts_mm[name] = moment / whole_kn

    def height_under_mm(self, wall: Pier) -> float:
        return max(self.sections[self._seats[point][0]].height_mm for point in wall.couple_points)

    def piece_under(self, wall: Pier) -> int:
        member = self._seats[wall.couple_points[0]][0]
        return int(self.grillage.piece[self.grillage.ends[self.grillage.member == member][0, 0]])

    def under_element(self, name: str) -> Vector:
        """A unit axial load of a wall or column of level 1."""
        if name in self.columns:
            return self.under_point(self.columns[name])
        start, end = self.walls[name].couple_points
        couple = self._shifts_mm.get(name, 0.0) / math.dist(start, end)
        return np.asarray(self.under_wall(name) + couple * (self.under_point(end) - self.under_point(start)))

    def under_wall(self, name: str) -> Vector:
        """A unit load, spread evenly under a wall of level 1."""
        stretches = wall_seat(self.beams, self.walls[name].line)
        load = np.sum(
            [self.grillage.line_load(one.beam, one.start_mm, one.end_mm) for one in stretches], axis=0
        )
        return np.asarray(load / load.sum())

    def under_point(self, point: Point) -> Vector:
        """A unit load. With no support under it, it is shared by the nearest so as to keep its position."""
        seats = list(self._seats.values())
        offsets = self._supports - point
        distances = np.hypot(*offsets.T)
        if distances.min() <= JOIN_MM:
            return self.grillage.point_load(*seats[int(distances.argmin())])
        near = np.flatnonzero(distances <= np.sort(distances)[:_NEIGHBOURS][-1] + 1)
        plane = np.column_stack([np.ones(len(near)), offsets[near] / distances.min()]).T
        nearness = (distances.min() / distances[near]) ** 2
        shares = nearness * np.linalg.lstsq(plane * nearness, [1.0, 0.0, 0.0], rcond=None)[0]
        return np.asarray(shares @ [self.grillage.point_load(*seats[index]) for index in near])

    def unit_couple(self, wall: Pier) -> Vector:
        """Unit loads, down at a wall's end and up at its start, by way of the beams that it stands on."""
        start, end = (
            sum(share * self.under_point(place) for share, place in self.building.landings(wall.level, point))
            for point in wall.couple_points
        )
        couple = np.asarray(end - start)
        # A point near a beam's end or a support was moved there, which must not change the moment.
        arm_mm = couple @ self.grillage.nodes[self.grillage.load_nodes] @ np.array(wall.line.direction)
        length_mm = math.dist(*wall.couple_points)
        return np.asarray(couple * length_mm / arm_mm) if arm_mm > length_mm / 2 else couple

    def over_panels(self, load_n_per_m2: float) -> Weight:
        spread = sum(
            (panel.patches.load(float(load_n_per_m2) / 1e6) for panel in self.panels),
            np.zeros(self.grillage.load_size),
        )
        return Weight(load_n_per_m2 * self.enclosed_m2 / 1e3, spread)

    def bearing_size_mm(self) -> tuple[float, float]:
        """B and L of the narrowest part that bears: a strip, or the rectangle of a mat's area and length."""
        sizes = [
            (bearing_width_mm(self.sections[index]), self.beams[index].line.length_mm)
            for index in self.strip_members
        ]
        for mat in shapely.get_parts(shapely.union_all([panel.polygon for panel in self.mat_panels])):
            corners = shapely.get_coordinates(shapely.oriented_envelope(mat))
            length = float(np.hypot(*np.diff(corners, axis=0).T).max())
            sizes.append((mat.area / length, length))
        width, length = min((min(size), max(size)) for size in sizes)
        return traced(width, self.area_m2), traced(length, self.area_m2)

    def _seat(self, point: Point) -> tuple[int, float]:
        seat = point_seat(self.beams, point)
        if seat is None:
            raise self.foundation.error(
                "beams",
                Text(
                    "{place} の引張接合部の下に基礎梁がありません。",
                    "No beam lies under the tie-down at {place}.",
                ).format(place=self.building.place(point)),
                Text("この位置まで基礎梁を延ばしてください。", "Extend a beam to that point."),
            )
        return seat

    def _members(self, workspace: Workspace) -> list[Member]:
        modulus = float(
            workspace.sheet(Topic.FOUNDATION_BEAMS).calc(rc.concrete_modulus, self.foundation.fc_n_per_mm2)
        )
        shear_modulus = modulus / (2 * (1 + rc.POISSON_RATIO))
        loaded = defaultdict(list)
        for beam, along_mm in self._seats.values():
            loaded[beam].append(along_mm)
        sizes = [(float(section.width_mm), float(section.depth_mm)) for section in self.sections]
        return [
            Member(
                beam.line.start,
                beam.line.end,
                modulus * b * d**3 / 12,
                shear_modulus * b * d / _SHEAR_SHAPE_FACTOR,
                min(max(d / 2, _FINEST_MM), _COARSEST_MM),
                loaded[index],
            )
            for index, (beam, (b, d)) in enumerate(zip(self.beams, sizes, strict=True))
        ]

    def _beam_weight(self) -> Weight:
        """Above the mat or footing."""
        grillage, mat = self.grillage, self.foundation.mat
        on_strips = np.bincount(grillage.member[self.strip_elements], minlength=len(self.beams))
        total_n, spread = 0.0, np.zeros(grillage.load_size)
        for index, beam in enumerate(self.beams):
            section, axis = beam.type, beam.line
            base_mm = base_thickness_mm(section) if on_strips[index] or mat is None else mat.thickness_mm
            per_mm = float(CONCRETE_N_PER_MM3 * section.width_mm * (section.height_mm - base_mm))
            total_n += per_mm * axis.length_mm
            # Its ends may have moved a little, to meet other beams.
            even = grillage.line_load(index, -np.inf, np.inf)
            spread += per_mm * axis.length_mm * even / even.sum()
        return Weight(traced(total_n / 1e3, self.area_m2), spread)

    def _base_weight(self) -> Weight:
        """Of the mat and footings, with the soil that lies on the footings."""
        mat, soil = self.foundation.mat, self.soil
        on_footings = [
            CONCRETE_N_PER_MM3 * base_thickness_mm(section)
            + soil.unit_weight_kn_per_m3
            / 1e6
            * max(soil.depth_mm - base_thickness_mm(section), 0)
            * (1 - section.width_mm / bearing_width_mm(section))
            for section in self.sections
        ]
        pressures = np.full(len(self.base.area_mm2), CONCRETE_N_PER_MM3 * mat.thickness_mm if mat else 0.0)
        members = np.repeat(self.grillage.member[self.strip_elements], 2)
        pressures[len(pressures) - len(members) :] = np.array(on_footings)[members]
        total_kn = traced(float(pressures @ self.base.area_mm2) / 1e3, self.area_m2, on_footings)
        return Weight(total_kn, self.base.load(pressures))


def bearing_width_mm(section: BeamType) -> float:
    return section.footing.width_mm if section.footing else section.width_mm


def base_thickness_mm(section: BeamType) -> float:
    return section.footing.thickness_mm if section.footing else 0.0
