"""A beam or strip of floor under the overturning of the CLT walls that it carries."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tairyoku.building.floor_strips import span_section
from tairyoku.building.members.beams import over_walls
from tairyoku.building.members.bearing import Seat
from tairyoku.building.members.chains import SpanLoad, solving
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import Case, Combination, Live, Loading
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.strength import NEGLIGIBLE, Demands, check_strength, resistance_of
from tairyoku.building.members.study import Study
from tairyoku.building.transfers.states import State, States
from tairyoku.building.ultimate_joints import NO_STRENGTH
from tairyoku.codes.references import AIJ_TIMBER, ANALYSIS
from tairyoku.codes.transfers import STRENGTH_OVER_SHORT_TERM
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.beams import PlacedBeam
from tairyoku.model.columns import Post
from tairyoku.model.combinations import with_lateral_load
from tairyoku.model.transfers import Span, Transfer
from tairyoku.project.members import Beam
from tairyoku.tables.connections import Connection
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

_JOINTS = {
    "end_connection": Text("材端の接合部", "End connection"),
    "uplift_connection": Text("支点の浮上り", "Uplift at a support"),
}
_STRIP = Text(
    "梁のない CLT 床に立つ壁は、引張接合部の下の帯だけが梁として受けるものとします。帯の幅は、`wall_strip_mm` がなければ壁厚に床厚の "
    "2 倍を加えた値で、幅方向の曲げとパネルの継ぎ目には頼りません。この幅は規準で確認したものではありません。引張接合部の耐力は床への"
    "定着を含むもの、床の `hold_down` は帯の各支点に 1 つあるものとします。",
    "A wall on a CLT floor with no beam is carried only by the strip under its tie-downs, as a beam. Without "
    "`wall_strip_mm`, that is as wide as the wall's thickness and twice the floor's, which relies on neither bending "
    "across it nor the panels' joints. No standard was found for this width. The tie-down's strength is taken to include "
    "its anchorage in the floor, and each support of the strip to have one of the deck's `hold_down`.",
)
_NO_HOLD_DOWN = Text(
    "支点に {force:.1f} kN の浮上りが生じます。これを止める接合部を `hold_down` に書いてください。",
    "A support lifts with {force:.1f} kN. Name the connection that holds it in `hold_down`.",
)


@dataclass(frozen=True)
class _WithWalls(Loading):
    """After the level's own cases come those of 1 kN at each tie-down of each wall."""

    points: int = 0

    @property
    def cases(self) -> int:
        return super().cases + self.points

    def vector(self, per_zone: Sequence[float] = (), **values: float) -> Array:
        return np.concatenate([super().vector(per_zone, **values), np.zeros(self.points)])


def check_span(
    sheet: Sheet,
    span: Span,
    found: Sequence[Transfer],
    states: States,
    study: Study,
    connections: Mapping[str, Connection],
) -> None:
    """`study` has followed the gravity loads."""
    row, (gravity, own) = span.row, study.loaded[span.name, span.level]
    walls = [one for one in found if span in one.spans]
    loading = _WithWalls(own.climate, own.zones, own.sway_deg, 2 * len(walls))
    units = [
        SpanLoad(case, at_mm, at_mm, 1e3 * share, 1e3 * share)
        for case, path in enumerate((path for one in walls for path in one.paths), start=own.cases)
        for share, on, at_mm in path.on_spans
        if on == span
    ]
    section = span_section(span, rectangle(study.sections, span.section), study.bearings.panels, sheet)
    length_mm = span.line.length_mm
    if span.is_strip:
        sheet.ledger.sheet(sheet.topic).note("unverified", _STRIP)
    live: Live = "frame" if isinstance(row, Beam) and row.girder else "floor"
    with solving(row):
        line = LineBeam(
            section,
            length_mm,
            [rest.at_mm for rest in span.rests],
            [*gravity, *units],
            loading,
            live=live,
            continuous=row.continuous,
            over_walls=() if span.is_strip else over_walls(span.rests),
        )
    inputs = [row, section, own, states.steps, [one.pier.row for one in walls]]
    connection = row.connection if isinstance(row, Beam) else None
    resistance = Resistance(section)
    if isinstance(row, Beam):
        # Uplift compresses the underside, which no deck holds.
        resistance = resistance_of(row, section, traced(float(line.response.span_mm.max()), row))
    at_end = np.array([rest.at_mm in (0.0, length_mm) for rest in span.rests])
    hangs = at_end & [isinstance(rest.bearer, PlacedBeam) for rest in span.rests] & bool(connection)
    seats = [
        Seat(rest.bearer, forces, bool(end), rest.in_line)
        for rest, forces, end, is_hung in zip(span.rests, line.bearing, at_end, hangs, strict=True)
        if not is_hung
    ]
    # An end's connection holds it in both senses, and a column's own joint holds what is on its head.
    held = at_end & bool(connection) | [
        isinstance(rest.bearer, Post) and not row.hold_down for rest in span.rests
    ]
    for is_ultimate in (False, True):
        combinations = [
            one
            for state in states.states
            if (state.kind == "mechanism") == is_ultimate
            for one in _combinations(state, walls, loading, line.acting, live)
        ]
        if not combinations:
            continue
        scaled = [_at_short_term(one) for one in combinations] if is_ultimate else combinations
        check_strength(sheet, resistance, Demands.of(line.response, scaled, inputs))
        study.bearings.check(sheet, section, seats, scaled, inputs, sheet.topic)
        reactions_kn = np.array([line.reactions @ one.factors for one in combinations]) / 1e3
        joints = _Joints(sheet, combinations, is_ultimate, connections, inputs)
        joints.check("uplift_connection", row.hold_down, -reactions_kn * ~held)
        if connection:
            joints.check("end_connection", connection, np.abs(reactions_kn) * at_end)


def _combinations(
    state: State, walls: Sequence[Transfer], loading: _WithWalls, acting: Array, live: Live
) -> Iterator[Combination]:
    """Yields the state with the heaviest and the lightest weights, and with the member's own lateral loads."""
    added = loading.vector()
    added[-loading.points :] = [kn for one in walls for kn in state.forces_kn.get(one.pier.name, (0.0, 0.0))]
    if not added.any():
        return
    usual = loading.combinations(acting, live)
    if state.kind == "gravity":
        bases = [one for one in usual if one.duration != "short"]
    else:
        most, is_wind = with_lateral_load(loading.climate.heavy_snow), state.kind == "wind"
        heaviest = loading.dead + loading.live(live) + most.snow_share * loading.snow
        bases = [Combination("short", most.expression, heaviest), Combination("short", "G", loading.dead)]
        bases += [one for one in usual if "K" in one.expression or (is_wind and "W" in one.expression)]
    for one in bases:
        factors = one.factors + added
        if state.kind == "mechanism":
            # The short-term forces of braced and sheathed walls stand for their mechanism in this proportion.
            factors[[Case.SWAY_X, Case.SWAY_Y]] *= STRENGTH_OVER_SHORT_TERM
        expression = one.expression.removesuffix("+W" if state.kind == "wind" else "") + state.term
        yield replace(one, expression=expression, factors=factors)


def _at_short_term(combination: Combination) -> Combination:
    """Returns forces at the mechanism as those which use the same share of the short-term strength."""
    return replace(
        combination,
        expression=f"({combination.expression})÷{STRENGTH_OVER_SHORT_TERM:g}",
        factors=combination.factors / STRENGTH_OVER_SHORT_TERM,
    )


@dataclass(frozen=True)
class _Joints:
    sheet: Sheet
    combinations: Sequence[Combination]
    is_ultimate: bool
    connections: Mapping[str, Connection]
    inputs: Sequence[object]

    def check(self, name: str, connection: str | None, forces_kn: Array) -> None:
        """`forces_kn` are by combination and support."""
        largest = forces_kn.max(axis=1).round(9)
        for duration in dict.fromkeys(one.duration for one in self.combinations):
            index = int((largest * [one.duration == duration for one in self.combinations]).argmax())
            if self.combinations[index].duration == duration and largest[index] > NEGLIGIBLE:
                self._check(
                    name, connection, self.combinations[index], traced(float(largest[index]), self.inputs)
                )

    def _check(self, name: str, connection: str | None, combination: Combination, force_kn: float) -> None:
        title = Text("メカニズム時 ", "mechanism ") + Text.same(combination.expression)
        sheet = self.sheet.under(title if self.is_ultimate else combination.title)
        if connection is None:
            sheet.not_checked(name, _JOINTS[name], _NO_HOLD_DOWN.format(force=force_kn), ANALYSIS)
            return
        row, title = self.connections[connection], _JOINTS[name] + Text.same(f" {connection}")
        capacity_kn = getattr(row, f"allowable_{combination.duration}_kn")
        if self.is_ultimate and (row.ultimate_kn or force_kn > capacity_kn):
            capacity_kn = row.ultimate_kn
        if capacity_kn is None:
            sheet.not_checked(name, title, NO_STRENGTH.format(name=connection, force=force_kn), AIJ_TIMBER)
        else:
            sheet.check(name, title, force_kn, capacity_kn, "kN", AIJ_TIMBER)
