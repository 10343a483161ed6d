"""The checks of one diaphragm along one direction: shear by zone, and the tension in chords and collectors."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tairyoku.building.diaphragms.free_bodies import Cut, FloorInPlane
from tairyoku.codes import roof as code
from tairyoku.codes.references import ANALYSIS
from tairyoku.model.geometry import REACH_MM, Line, Shape, chords
from tairyoku.project.base import Point
from tairyoku.tables.lateral import LOAD_TITLE, Load
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

SHEAR = Text("水平構面の面内せん断", "In-plane shear of the diaphragm")
CHORD = Text("外周材の継手の引張", "Tension in a chord's splice")
_COLLECTOR = Text("壁線上の横架材の継手の引張", "Tension in a splice along a wall line")
_NO_SPLICE = Text(
    "継手に最大 {force:.1f} kN の引張が生じます。`roof.diaphragms` の `splice` にその接合部を書いてください。",
    "The splices take up to {force:.1f} kN of tension. Name their joint as `splice` in `roof.diaphragms`.",
)
_NO_SECTION = Text(
    "引張 {force:.1f} kN は、すぎ 105 角の許容値を超えます。`roof.diaphragms` に `chord_section` を書いてください。",
    "A tension of {force:.1f} kN is more than 105 mm square sugi takes. Give `chord_section` in `roof.diaphragms`.",
)
_AT = Text("{place} の位置", "At {place}")


@dataclass(frozen=True)
class Loaded:
    load: Load
    floor: FloorInPlane
    factor: float
    """On its forces; it carries their sources."""


@dataclass(frozen=True)
class Strengths:
    shear_kn_per_m: float
    roof: Shape
    roof_kn_per_m: float | None
    splice: tuple[Text, float] | None
    """Its title and allowable tension."""
    chord_kn: float
    is_chord_given: bool


def towards(direction_deg: float) -> Text:
    return Text("{angle:g}° 方向", "{angle:g}°").format(angle=direction_deg)


class DirectionChecks:
    def __init__(
        self,
        sheet: Sheet,
        direction_deg: float,
        loads: Sequence[Loaded],
        strengths: Strengths,
        place: Callable[[Point], str],
    ) -> None:
        self.place = place
        self.sheet, self.direction_deg, self.loads, self.strengths = sheet, direction_deg, loads, strengths
        self.axes = Line.towards(direction_deg)
        self.roof = self.axes.local_shape(strengths.roof)
        self.cuts = [(loaded, cut) for loaded in loads for cut in loaded.floor.cuts()]

    def check_zones(self, wall_lines: Sequence[Line]) -> None:
        """A zone lies between two neighbouring wall lines along the load, or beyond the last."""
        _, bottom, _, top = self.loads[0].floor.shape.bounds
        edges = [bottom]
        for start, end in sorted(
            (self.axes.local(one.start)[1], self.axes.local(one.end)[1]) for one in wall_lines
        ):
            if abs(end - start) <= REACH_MM and edges[-1] + REACH_MM < start < top - REACH_MM:
                edges.append(min(self.loads[0].floor.places, key=lambda place: abs(place - start)))
        zones: dict[int, list[tuple[Loaded, Cut]]] = defaultdict(list)
        for loaded, cut in self.cuts:
            zones[max(bisect(edges, cut.across_mm), 1)].append((loaded, cut))
        edges.append(top)
        for index in sorted(zones, reverse=self.direction_deg == 90):
            loaded, cut = max(zones[index], key=lambda pair: round(self._shear_ratio(*pair), 12))
            sheet = self._sheet(loaded, self._zone_name(edges[index - 1], edges[index]))
            shear_kn = self._record(sheet, loaded, cut, "diaphragm_shear", "Q", cut.shear_kn, "kN")
            flow, capacity = (
                sheet.calc(code.shear_flow, shear_kn, cut.length_mm),
                self.strengths.shear_kn_per_m,
            )
            if self.strengths.roof_kn_per_m and (roof_mm := self._roof_mm(cut)):
                capacity = sheet.calc(
                    code.mean_capacity, capacity, self.strengths.roof_kn_per_m, cut.length_mm, roof_mm
                )
            sheet.check("diaphragm", SHEAR, flow, capacity, "kN/m", code.DIAPHRAGM)

    def check_chords(self) -> None:
        def tension_kn(cut: Cut) -> float:
            flow = cut.shear_kn / cut.length_mm * 1e3
            return code.chord_force(cut.moment_knm, cut.depth_mm, cut.axial_kn, flow, cut.void_arm_mm)

        if not self.cuts:
            return
        loaded, cut = max(self.cuts, key=lambda pair: round(float(pair[0].factor) * tension_kn(pair[1]), 9))
        sheet = self._sheet(loaded)
        moment = self._record(sheet, loaded, cut, "diaphragm_moment", "M", cut.moment_knm, "kN·m")
        axial, flow = loaded.factor * cut.axial_kn, loaded.factor * cut.shear_kn / cut.length_mm * 1e3
        force = sheet.calc(code.chord_force, moment, cut.depth_mm, round(axial, 6), flow, cut.void_arm_mm)
        self._check_tension(sheet, "chord", CHORD, force)

    def check_collectors(self) -> None:
        found = [
            (one.factor * force, place, one) for one in self.loads for force, place in one.floor.collectors()
        ]
        if not found:
            return
        force, place, loaded = max(found, key=lambda one: round(one[0], 9))
        if round(force, 3):
            sheet, title = self._sheet(loaded), Text("壁線上の横架材の軸力", "Force along a wall line")
            force = sheet.result(
                "collector_force", title, "T", force, "kN", ANALYSIS, method=self._where(place)
            )
            self._check_tension(sheet, "collector", _COLLECTOR, force)

    def _check_tension(self, sheet: Sheet, name: str, title: Text, force_kn: float) -> None:
        strengths = self.strengths
        if not strengths.splice:
            sheet.not_checked(name, title, _NO_SPLICE.format(force=force_kn), code.CHORDS)
            return
        joint, splice_kn = strengths.splice
        if not strengths.is_chord_given and strengths.chord_kn < force_kn <= splice_kn:
            sheet.not_checked(name, title, _NO_SECTION.format(force=force_kn), code.CHORDS)
            return
        if strengths.chord_kn < splice_kn and (strengths.is_chord_given or force_kn <= splice_kn):
            joint, splice_kn = Text("材の引張で決まる", "the timber governs"), strengths.chord_kn
        sheet.check(name, title, force_kn, splice_kn, "kN", code.CHORDS, remark=joint)

    def _shear_ratio(self, loaded: Loaded, cut: Cut) -> float:
        floor, roof = self.strengths.shear_kn_per_m, self.strengths.roof_kn_per_m
        capacity = code.mean_capacity(floor, roof, cut.length_mm, self._roof_mm(cut)) if roof else floor
        return float(loaded.factor) * cut.shear_kn / cut.length_mm / (float(capacity) or 1.0)

    def _roof_mm(self, cut: Cut) -> float:
        roofed = chords(self.roof, 1, cut.across_mm)
        return sum(max(min(b, d) - max(a, c), 0.0) for a, b in cut.stretches for c, d in roofed)

    def _sheet(self, loaded: Loaded, zone: str = "") -> Sheet:
        case = LOAD_TITLE[loaded.load] + Text("・", ", ") + towards(self.direction_deg)
        return self.sheet.ledger.sheet(self.sheet.topic, zone, self.sheet.level, case)

    def _zone_name(self, start: float, end: float) -> str:
        if self.direction_deg == 90:
            return f"x {round(-end)}–{round(-start)}"
        return f"{'v' if self.direction_deg else 'y'} {round(start)}–{round(end)}"

    def _where(self, local: Point) -> Text:
        return _AT.format(place=self.place(self.axes.point(*local)))

    def _record(
        self, sheet: Sheet, loaded: Loaded, cut: Cut, name: str, symbol: str, value: float, unit: str
    ) -> float:
        title = (
            Text("面内せん断力", "In-plane shear")
            if symbol == "Q"
            else Text("面内曲げモーメント", "In-plane moment")
        )
        method = self._where((sum(cut.stretches[0]) / 2, cut.across_mm))
        return sheet.result(name, title, symbol, traced(loaded.factor * value), unit, ANALYSIS, method=method)
