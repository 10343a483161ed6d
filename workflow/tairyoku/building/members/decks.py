"""The analysis and the checks of a one-way floor or roof."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.chains import Response, SpanLoad, solving
from tairyoku.building.members.framing import UNIT_AREA_LOAD, Framing
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import ZONE_CASE, Case, Combination, Loading
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.strength import Demands, check_strength
from tairyoku.building.members.study import Study
from tairyoku.codes.references import WEIGHTS
from tairyoku.errors import InputError
from tairyoku.model.beams import Bearer, Rest, Spanning
from tairyoku.model.decks import Slicer, Strip, StripLayout
from tairyoku.model.geometry import REACH_MM, Shape, polygons
from tairyoku.model.levels import LevelPlan
from tairyoku.model.walls import CltPier
from tairyoku.project.geometry import PointLoad
from tairyoku.project.members import Deck
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.sheet import Sheet

# At the tip of a skew edge a strip may lie on one support alone.
_TIP_MM = 4 * REACH_MM
# Rounded coordinates leave a wedge this narrow along an edge that is meant to run with the span.
_SLIVER_MM = 10.0
_LIGHTER = Text(
    "構成 `{name}` の固定荷重が、この床・屋根の自重 {own:.0f} N/m² より小さくなっています。自重は構成に含めてください。",
    "Build-up `{name}` weighs less than this deck's own {own:.0f} N/m². The build-up must include the deck.",
)


@dataclass(frozen=True)
class _Analysed:
    """One strip or joist of a layout, with the supports of every strip that has that layout."""

    beam: LineBeam
    rests: list[Sequence[Rest]]


def check_deck(deck: Deck, framing: Framing, study: Study) -> None:
    shape = framing.claim(framing.area_of(deck), deck, "outline_mm")
    strips = strips_of(shape, deck.angle_deg, [*framing.bearers, *framing.frame_bearers], framing)
    check_strips(deck, shape, [(strip, False) for strip in strips], framing, study)


def strips_of(shape: Shape, angle_deg: float, bearers: Sequence[Bearer], framing: Framing) -> Iterator[Strip]:
    zones = [one.zone.shape for one in framing.loading.zones]
    return Slicer(angle_deg, shape, zones, bearers, _weights_on(shape, framing)).strips()


def _weights_on(shape: Shape, framing: Framing) -> list[PointLoad]:
    return [one for one in framing.level.point_loads if shape.intersects(shapely.Point(one.x_mm, one.y_mm))]


def check_strips(
    deck: Deck, shape: Shape, cut: Sequence[tuple[Strip, bool]], framing: Framing, study: Study
) -> None:
    """With each strip comes whether it is a stub, which only hands its load to its first support."""
    framing.add_weight(deck.name, 0.0)
    section, level = rectangle(study.sections, deck.section), framing.level
    inputs = [
        deck,
        section,
        framing.loading,
        level.outline_mm,
        level.roof_slope_deg,
        _weights_on(shape, framing),
    ]
    with solving(deck):
        strips = _analyse(deck, section, cut, framing, inputs)
        outline_mm = max(polygons(shape), key=lambda part: part.area).exterior.coords[:-1]
        sheets = study.enter(deck.name, deck.level, "deck", deck.section, outline_mm)
        own = 1e6 * section.weight_kn_per_m / (deck.spacing_mm or section.width_mm)
        for one in framing.loading.zones:
            is_over = one.zone.build_up and one.zone.shape.intersection(shape).area > 1
            if is_over and round(1e3 * one.load.dead, 6) < round(own, 6):
                reason = _LIGHTER.format(name=one.zone.build_up, own=own)
                here = sheets[0].under(Text.same(str(one.zone.build_up)))
                here.not_checked(
                    "own_weight", Text("床・屋根の自重", "The deck's own weight"), reason, WEIGHTS
                )
        if strips:
            slope_deg = max(framing.plan.slopes_deg, default=0.0)
            _check_analysed(deck, strips, *sheets, framing.loading, slope_deg, study, inputs)


def _analyse(
    deck: Deck,
    section: CrossSection,
    cut: Sequence[tuple[Strip, bool]],
    framing: Framing,
    inputs: Sequence[object],
) -> list[_Analysed]:
    """One strip or joist of each layout. The reactions of all are handed to their bearers."""
    width_mm = float(deck.spacing_mm or section.width_mm)
    analysed: dict[StripLayout, _Analysed] = {}
    loading = framing.loading
    for strip, is_stub in cut:
        layout, loads = strip.layout, list(_loads(strip.layout, width_mm))
        is_sliver = strip.width_mm <= _SLIVER_MM and not layout.weights
        if len(strip.rests) > 1 and not (is_sliver or is_stub):
            if layout not in analysed:
                line = LineBeam(
                    section, layout.length_mm, layout.supports_mm, loads, loading, continuous=deck.continuous
                )
                _tilt(line.response, layout, loading, framing.plan)
                analysed[layout] = _Analysed(line, [])
            analysed[layout].rests.append(strip.rests)
            reactions = analysed[layout].beam.reactions
        elif is_sliver and not strip.rests:
            framing.leave(strip.line.band(strip.width_mm))
            continue
        elif is_sliver or is_stub or (strip.rests and layout.length_mm <= _TIP_MM):
            reactions = np.zeros((len(strip.rests), loading.cases))
            sharing = 1 if is_stub else len(strip.rests)
            for load in loads:
                reactions[:sharing, load.case] += load.first * (load.end - load.start or 1.0) / sharing
        else:
            raise _unsupported(deck, strip, framing)
        shares = loading.vector(dead=1)
        shares[ZONE_CASE:] = strip.width_mm / width_mm
        for rest, forces in zip(strip.rests, reactions * shares, strict=True):
            framing.hand_over(rest.bearer, forces, strip.landing(rest), inputs)
            if isinstance(rest.bearer, Spanning):
                framing.decked.add(rest.bearer.name)
    return list(analysed.values())


def _loads(layout: StripLayout, width_mm: float) -> Iterator[SpanLoad]:
    size = width_mm * UNIT_AREA_LOAD
    for index, start, end in layout.zones_mm:
        if end > start:
            yield SpanLoad(ZONE_CASE + index, start, end, size, size)
    for place, weight_kn in layout.weights:
        yield SpanLoad(Case.DEAD, place, place, 1e3 * weight_kn, 1e3 * weight_kn)


def _tilt(response: Response, layout: StripLayout, loading: Loading, level: LevelPlan) -> None:
    """A rafter has the moments of its projection in plan, but is longer and so deflects more."""
    for index, start, end in layout.zones_mm:
        zone = loading.zones[index].zone
        slope_deg = level.slope_of(zone) if zone.kind == "roof" else 0.0
        sloping = (response.along_mm > start) & (response.along_mm <= end)
        response.sag_mm[:, sloping] /= cos_deg(slope_deg) ** 2
        response.span_mm[sloping] /= cos_deg(slope_deg)


def _check_analysed(
    deck: Deck,
    analysed: Sequence[_Analysed],
    sheet: Sheet,
    stiffness_sheet: Sheet,
    loading: Loading,
    slope_deg: float,
    study: Study,
    inputs: Sequence[object],
) -> None:
    strips, section = [one.beam for one in analysed], rectangle(study.sections, deck.section)
    acting, criteria = np.max([one.acting for one in strips], axis=0), study.members.criteria
    response = Response.joined([one.response for one in strips])
    combinations, use = loading.combinations(acting), deck.use or loading.use(acting)
    resistance = Resistance(section)
    check_strength(sheet, resistance, Demands.of(response, on_slope(combinations, slope_deg), inputs))
    check_deflection(stiffness_sheet, criteria, use, response, loading, acting, inputs)
    if use == "floor":
        frequency_hz = min(one.frequency_hz(loading.sustained) for one in strips)
        check_frequency(stiffness_sheet, criteria, frequency_hz, inputs)
    seats = {
        (one.beam, index, rest.bearer): Seat(
            rest.bearer, one.beam.reactions[index], rest.at_mm in (0.0, one.beam.length_mm)
        )
        for one in analysed
        for rests in one.rests
        for index, rest in enumerate(rests)
    }.values()
    on_timber = [seat for seat in seats if isinstance(seat.bearer, Spanning | CltPier)]
    study.bearings.check(sheet, section, on_timber, combinations, inputs)
    reactions, held = (
        np.array([seat.forces for seat in seats]),
        [isinstance(seat.bearer, CltPier) for seat in seats],
    )
    is_rafter = any((row.name, row.level) == (deck.name, deck.level) for row in study.members.roof_framing)
    key = "rafter_hold_down" if is_rafter else "hold_down"
    study.joint_forces += uplift_forces(sheet, deck.hold_down, reactions, combinations, inputs, held, key)
    moments = [Demands.of(one.response, combinations, ()).magnitude("moment").max() for one in strips]
    shown = strips[int(np.round(moments, 9).argmax())]
    study.draw(sheet, shown.response, combinations, shown.supports_mm)


def on_slope(combinations: Sequence[Combination], slope_deg: float) -> list[Combination]:
    """Wind acts square to a rafter along all its length, so it bends it more than it would its projection."""
    return [
        replace(one, factors=one.factors + one.wind * (1 / cos_deg(slope_deg) ** 2 - 1))
        for one in combinations
    ]


def _unsupported(deck: Deck, strip: Strip, framing: Framing) -> InputError:
    cause = Text(
        "{start} から {end} までの帯の支点が {n} つで、鉛直方向に不安定です。",
        "The strip from {start} to {end} has {n} support(s), so it is free to fall.",
    )
    return deck.error(
        "",
        cause.format(
            start=framing.place(strip.line.start), end=framing.place(strip.line.end), n=len(strip.rests)
        ),
        Text(
            "帯を横切る梁か壁を加えるか、`angle_deg` を直してください。",
            "Add a beam or wall across it, or correct `angle_deg`.",
        ),
    )
