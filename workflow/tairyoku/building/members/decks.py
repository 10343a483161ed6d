"""A one-way floor or roof, cut into strips that each find their own supports."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise

import numpy as np
import shapely

from tairyoku.building.loads.plan import Shape
from tairyoku.building.members.bearing import uplift_forces
from tairyoku.building.members.chains import Load, Response, solving
from tairyoku.building.members.framing import UNIT_AREA_LOAD, Framing
from tairyoku.building.members.layout import (
    REACH_MM,
    Axes,
    Bearer,
    Rest,
    chords,
    cuts,
    in_order,
    polygons,
    rests,
    segment,
)
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import CASES, Case, Loading, by_case
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.strength import Demands, check_strength
from tairyoku.building.members.study import Study
from tairyoku.errors import InputError
from tairyoku.project.geometry import Column, PointLoad
from tairyoku.project.members import Beam, Deck
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.sheet import Sheet

# Where edges or supports run askew, the strips are no wider than this.
_SKEW_STRIP_MM = 300.0
_MOST_STRIPS = 200
# At the tip of a skew edge a strip may lie on one support alone.
_TIP_MM = 4 * REACH_MM
# Rounded coordinates leave a wedge this narrow along an edge that is meant to run with the span.
_SLIVER_MM = 10.0
_LIGHTER = Text(
    "構成 `{name}` の固定荷重が、この床・屋根の自重 {own:.0f} N/m² より小さくなっています。自重は構成に含めてください。",
    "Build-up `{name}` weighs less than this deck's own {own:.0f} N/m². The build-up must include the deck.",
)


@dataclass(frozen=True)
class _Layout:
    """What sets a strip's analysis apart. Places are from its start."""

    length_mm: float
    supports_mm: tuple[float, ...]
    roof_mm: tuple[tuple[float, float], ...]
    weights: tuple[tuple[float, float], ...]
    """Place and kN."""

    def loads(self, width_mm: float) -> Iterator[Load]:
        edges = [0.0, *(edge for stretch in self.roof_mm for edge in stretch), self.length_mm]
        size = width_mm * UNIT_AREA_LOAD
        for index, (start, end) in enumerate(pairwise(edges)):
            if end > start:
                yield Load(Case.ROOF if index % 2 else Case.FLOOR, start, end, size, size)
        for place, weight_kn in self.weights:
            yield Load(Case.DEAD, place, place, 1e3 * weight_kn, 1e3 * weight_kn)


@dataclass(frozen=True)
class _Strip:
    axes: Axes
    width_mm: float
    rests: Sequence[Rest]
    layout: _Layout


class _Slicer:
    def __init__(self, deck: Deck, shape: Shape, framing: Framing, weights: Sequence[PointLoad]) -> None:
        self.axes = Axes.towards(deck.angle_deg)
        self.shape = self.axes.local_shape(shape)
        self.roof = self.axes.local_shape(shapely.MultiPolygon(polygons(shape.intersection(framing.roof))))
        self.weights = [(*self.axes.local((one.x_mm, one.y_mm)), float(one.weight_kn)) for one in weights]
        self.bearers: list[Bearer] = []
        self.ends: list[list[float]] = []
        for bearer in framing.bearers:
            across = [self.axes.local(end)[1] for end in (segment(bearer).start, segment(bearer).end)]
            # What runs along the span carries none of it.
            if not isinstance(bearer, Column) and abs(across[0] - across[1]) > 2 * REACH_MM:
                self.bearers.append(bearer)
                self.ends.append(across)

    def strips(self) -> Iterator[_Strip]:
        for left, right in cuts([self.shape, self.roof], 1, chain(*self.ends)):
            middle = (left + right) / 2
            halves = [
                [strip.layout for strip in self._between(*half, ())]
                for half in ((left, middle), (middle, right))
            ]
            count = (
                1 if halves[0] == halves[1] else min(math.ceil((right - left) / _SKEW_STRIP_MM), _MOST_STRIPS)
            )
            for first, last in pairwise(np.linspace(left, right, count + 1).tolist()):
                # A weight on the line between two strips loads both.
                yield from self._between(
                    first, last, [one for one in self.weights if first <= one[1] <= last]
                )

    def _between(
        self, left: float, right: float, weights: Sequence[tuple[float, float, float]]
    ) -> Iterator[_Strip]:
        middle = (left + right) / 2
        roof = chords(self.roof, 1, middle)
        under = [
            one for one, ends in zip(self.bearers, self.ends, strict=True) if min(ends) <= middle <= max(ends)
        ]
        for start, end in chords(self.shape, 1, middle):
            axes, length_mm = (
                Axes(self.axes.point(start, middle), self.axes.cos, self.axes.sin),
                round(end - start, 3),
            )
            # A bearer that stops just short of the strip counts only where none passes right under it.
            found = in_order(rests(axes, length_mm, under))
            near = in_order(rests(axes, length_mm, self.bearers))
            found += [one for one in near if all(abs(one.at_mm - rest.at_mm) > REACH_MM for rest in found)]
            found.sort(key=lambda rest: rest.at_mm)
            layout = _Layout(
                length_mm,
                tuple(rest.at_mm for rest in found),
                tuple(
                    (round(max(a, start) - start, 3), round(min(b, end) - start, 3))
                    for a, b in roof
                    if a < end and b > start
                ),
                tuple((place - start, weight) for place, _, weight in weights if start <= place <= end),
            )
            yield _Strip(axes, right - left, found, layout)


def check_deck(deck: Deck, framing: Framing, study: Study) -> None:
    shape = framing.claim(shapely.Polygon(deck.outline_mm or framing.level.outline_mm), deck, "outline_mm")
    framing.add_weight(deck.name, 0.0)
    section = rectangle(study.sections, deck.section)
    weights = [
        one for one in framing.level.point_loads if shape.intersects(shapely.Point(one.x_mm, one.y_mm))
    ]
    inputs = [deck, section, framing.loading, framing.level.outline_mm, framing.level.roof_slope_deg, weights]
    with solving(deck):
        strips = _analyse(deck, section, _Slicer(deck, shape, framing, weights), framing, inputs)
        outline_mm = max(polygons(shape), key=lambda part: part.area).exterior.coords[:-1]
        sheets = study.enter(deck.name, deck.level, "deck", deck.section, outline_mm)
        own = 1e6 * section.weight_kn_per_m / (deck.spacing_mm or section.width_mm)
        for load in (framing.loading.floor, framing.loading.roof):
            if load and load.dead_n_per_m2 < round(own, 6):
                sheets[0].note("warning", _LIGHTER.format(name=load.build_up, own=own))
        if strips:
            _check_strips(deck, strips, *sheets, framing.loading, study, inputs)


def _analyse(
    deck: Deck, section: CrossSection, slicer: _Slicer, framing: Framing, inputs: Sequence[object]
) -> list[LineBeam]:
    """One strip or joist of each layout. The reactions of all are handed to their bearers."""
    width_mm = float(deck.spacing_mm or section.width_mm)
    analysed: dict[_Layout, LineBeam] = {}
    for strip in slicer.strips():
        layout, loads = strip.layout, list(strip.layout.loads(width_mm))
        is_sliver = strip.width_mm <= _SLIVER_MM and not layout.weights
        if len(strip.rests) > 1 and not is_sliver:
            if layout not in analysed:
                line = LineBeam(
                    section, layout.length_mm, layout.supports_mm, loads, continuous=deck.continuous
                )
                _tilt(line.response, layout, framing.level.roof_slope_deg)
                analysed[layout] = line
            reactions = analysed[layout].reactions
        elif is_sliver or (strip.rests and layout.length_mm <= _TIP_MM):
            reactions = np.zeros((len(strip.rests), CASES))
            for load in loads if strip.rests else ():
                reactions[:, load.case] += load.first * (load.end - load.start or 1.0) / len(strip.rests)
        else:
            raise _unsupported(deck, strip)
        share = strip.width_mm / width_mm
        for rest, forces in zip(
            strip.rests, reactions * by_case(floor=share, roof=share, dead=1), strict=True
        ):
            framing.hand_over(rest.bearer, forces, _landing(strip, rest), inputs)
            if isinstance(rest.bearer, Beam):
                framing.decked.add(rest.bearer.name)
    return list(analysed.values())


def _tilt(response: Response, layout: _Layout, slope_deg: float) -> None:
    """A rafter has the moments of its projection in plan, but is longer and so deflects more."""
    for start, end in layout.roof_mm:
        sloping = (response.along_mm > start) & (response.along_mm <= end)
        response.sag_mm[:, sloping] /= cos_deg(slope_deg) ** 2
        response.span_mm[sloping] /= cos_deg(slope_deg)


def _check_strips(
    deck: Deck,
    strips: Sequence[LineBeam],
    sheet: Sheet,
    stiffness_sheet: Sheet,
    loading: Loading,
    study: Study,
    inputs: Sequence[object],
) -> None:
    acting, criteria = np.max([one.acting for one in strips], axis=0), study.members.criteria
    response = Response.joined([one.response for one in strips])
    combinations, use = loading.combinations(acting), deck.use or loading.use(acting)
    resistance = Resistance(rectangle(study.sections, deck.section))
    check_strength(sheet, resistance, Demands.of(response, combinations, inputs))
    check_deflection(stiffness_sheet, criteria, use, response, loading, acting, inputs)
    if use == "floor":
        frequency_hz = min(one.frequency_hz(loading.sustained) for one in strips)
        check_frequency(stiffness_sheet, criteria, frequency_hz, inputs)
    reactions = np.concatenate([one.reactions for one in strips])
    study.joint_forces += uplift_forces(sheet, deck.hold_down, reactions, combinations, inputs)
    moments = [Demands.of(one.response, combinations, ()).magnitude("moment").max() for one in strips]
    shown = strips[int(np.round(moments, 9).argmax())]
    study.draw(sheet, shown.response, combinations, shown.supports_mm)


def _landing(strip: _Strip, rest: Rest) -> list[tuple[float, float]]:
    """Where the strip's two edges meet its bearer."""
    line = segment(rest.bearer)
    start, end = strip.axes.local(line.start)[1], strip.axes.local(line.end)[1]
    return [line.at((edge * strip.width_mm - start) / (end - start)) for edge in (-0.5, 0.5)]


def _unsupported(deck: Deck, strip: _Strip) -> InputError:
    (x0, y0), (x1, y1) = strip.axes.point(0), strip.axes.point(strip.layout.length_mm)
    cause = Text(
        "({x0:.0f}, {y0:.0f}) から ({x1:.0f}, {y1:.0f}) までの帯の支点が {n} つで、鉛直方向に不安定です。",
        "The strip from ({x0:.0f}, {y0:.0f}) to ({x1:.0f}, {y1:.0f}) has {n} support(s), so it is free to fall.",
    )
    return deck.error(
        "",
        cause.format(x0=x0, y0=y0, x1=x1, y1=y1, n=len(strip.rests)),
        Text(
            "帯を横切る梁か壁を加えるか、`angle_deg` を直してください。",
            "Add a beam or wall across it, or correct `angle_deg`.",
        ),
    )
