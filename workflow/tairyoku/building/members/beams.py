"""The beams of a level, each after those that rest on it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.cantilevers import warn_of_cantilevers
from tairyoku.building.members.chains import SpanLoad, solving
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.housings import (
    HousedEnd,
    check_housings,
    flag_through_columns,
    note_housings,
    softened,
)
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import Case, Combination, Live
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.standing import flag_outer_wall, typed_loads
from tairyoku.building.members.strength import Demands, check_strength, end_forces, resistance_of
from tairyoku.building.members.study import Study
from tairyoku.building.members.wind_beams import check_wind_beam, flag_wind_beams
from tairyoku.model.beams import PlacedBeam, Rest
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.geometry import Line
from tairyoku.model.housings import housing_mm, housings, is_through
from tairyoku.model.requirements.post_and_beam import WALL_ON_BEAM
from tairyoku.project.base import Point
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger, TrialLedger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_CHOSEN = Text(
    "断面は {name} とします。候補（{names}）のうち検定を満足する最も軽いもの、なければ最も重いものです。",
    "Its section is {name}: the lightest of {names} that passes, or else the heaviest.",
)
_STIFFER = Text(
    "この壁の剛性は、梁 {beam} の候補のうち最も柔らかい断面で求めました。選ばれた {section} をその梁の `section` に書いてください。",
    "This wall's stiffness was found with the softest candidate of beam {beam}. Give the chosen {section} as that "
    "beam's `section`.",
)


@dataclass(frozen=True)
class WallLoad:
    """A stretch of outer or gable wall, which stands on the beams under its line."""

    line: Line
    first_kn_per_m: float
    last_kn_per_m: float

    def at(self, point: Point) -> float:
        share = self.line.nearest_mm(point) / self.line.length_mm
        return self.first_kn_per_m + (self.last_kn_per_m - self.first_kn_per_m) * share


def check_beams(model: BuildingModel, framing: Framing, walls: Sequence[WallLoad], study: Study) -> None:
    flag_outer_wall(model, [wall.line for wall in walls], framing, study.workspace)
    flag_wind_beams(model, framing.number, study.climate.wall_pressure_n_per_m2, study.workspace)
    housed: dict[str, list[HousedEnd]] = defaultdict(list)
    for beam, supports in model.beam_rests[framing.number].items():
        wall_loads = list(_outer_wall_loads(beam.line, supports, walls))
        with solving(beam.row):
            loaded = _Loaded(model, beam, wall_loads, housed[beam.name], framing, study)
            for carrier, end in _check_beam(loaded, framing, study):
                housed[carrier].append(end)


def over_walls(supports: Sequence[Rest]) -> list[int]:
    """Returns the spans that lie on one wall from end to end."""
    return [span for span, (left, right) in enumerate(pairwise(supports)) if left.bearer is right.bearer]


def _outer_wall_loads(line: Line, supports: Sequence[Rest], walls: Sequence[WallLoad]) -> Iterator[SpanLoad]:
    length_mm = line.length_mm
    edges = [
        0.0,
        *(supports[span + end].at_mm for span in over_walls(supports) for end in (0, 1)),
        length_mm,
    ]
    for wall in walls:
        if stretch := line.stretch_of(wall.line):
            for left, right in zip(edges[::2], edges[1::2], strict=True):
                start, end = max(left, stretch[0]), min(right, stretch[1])
                if end > start:
                    yield SpanLoad(
                        Case.DEAD, start, end, wall.at(line.point(start)), wall.at(line.point(end))
                    )


class _Loaded:
    """A beam with all its loads but its own weight, which can be tried in any section."""

    def __init__(
        self,
        model: BuildingModel,
        placed: PlacedBeam,
        wall_loads: Sequence[SpanLoad],
        housed: Sequence[HousedEnd],
        framing: Framing,
        study: Study,
    ) -> None:
        self.model, self.placed, self.housed, self.framing, self.study = model, placed, housed, framing, study
        self.supports, self.housings = model.beam_rests[framing.number][placed], housings(model, placed)
        self.live: Live = "frame" if placed.row.girder else "floor"
        self.loads = [
            *framing.tributary_loads(placed.row, placed.line, placed.line.length_mm),
            *framing.received[placed.name],
            *wall_loads,
            *typed_loads(placed, framing, study.workspace),
        ]
        self.inputs = [
            placed.row,
            framing.loading,
            framing.behind(placed.name),
            [load.first for load in wall_loads],
            [rest.bearer.line for rest in self.supports],
        ]

    def weight(self, section: CrossSection) -> float:
        return 0.0 if section.is_panel and self.placed.row.tributary_mm else float(section.weight_kn_per_m)

    def with_weight(self, section: CrossSection) -> list[SpanLoad]:
        weight = self.weight(section)
        return [SpanLoad(Case.WEIGHT, 0.0, self.placed.line.length_mm, weight, weight), *self.loads]

    def lightest(self) -> CrossSection:
        """Returns the first candidate by weight that passes, or else the heaviest."""
        *lighter, heaviest = sorted(
            (rectangle(self.study.sections, name) for name in self.placed.sections),
            key=lambda one: (one.weight_kn_per_m, one.width_mm * one.depth_mm),
        )

        def passes(section: CrossSection) -> bool:
            self.check(section, trial := TrialLedger())
            # Of what can be left open, only a housing depends on the section.
            return not any(
                one.status == "NG" or (one.name, one.status) == ("housed_shear", "not checked")
                for one in trial.checks.values()
            )

        return next(filter(passes, lighter), heaviest)

    def check(self, section: CrossSection, ledger: Ledger) -> tuple[LineBeam, list[Combination], Demands]:
        placed, beam, loading = self.placed, self.placed.row, self.framing.loading
        sheet, stiffness_sheet = (
            ledger.sheet(topic, beam.name, beam.level) for topic in (Topic.MEMBERS, Topic.DEFLECTION)
        )
        length_mm, criteria = placed.line.length_mm, self.study.members.criteria
        bending = softened(stiffness_sheet, section, self.housings)
        line = LineBeam(
            bending,
            length_mm,
            [rest.at_mm for rest in self.supports],
            self.with_weight(section),
            loading,
            live=self.live,
            continuous=beam.continuous,
            over_walls=over_walls(self.supports),
        )
        combinations, inputs = loading.combinations(line.acting, self.live), [section, *self.inputs]
        demands, use = Demands.of(line.response, combinations, inputs), beam.use or loading.use(line.acting)
        is_held = beam.tributary_mm or beam.name in self.framing.decked
        unbraced_mm = 0.0 if is_held else traced(float(line.response.span_mm.max()), placed.line)
        resistance, cut_mm = resistance_of(beam, section, unbraced_mm), housing_mm(self.model)
        check_strength(sheet, resistance, demands)
        check_housings(sheet, resistance, demands, self.housings, cut_mm)
        if pressure := self.study.climate.wall_pressure_n_per_m2:
            check_wind_beam(sheet, self.model, placed, pressure, replace(resistance, notch_mm=0.0), demands)
        moving = [bending, *self.inputs]
        check_deflection(stiffness_sheet, criteria, use, line.response, loading, line.acting, moving)
        if use == "floor":
            check_frequency(stiffness_sheet, criteria, line.frequency_hz(loading.sustained), moving)
        seats = list(self.seats(line))
        self.study.bearings.check(sheet, section, seats, combinations, inputs)
        if self.housings or any(seat.housed_mm for seat in seats):
            note_housings(ledger, cut_mm)
        if self.model.is_post_and_beam:
            flag_through_columns(sheet, self.supports, demands)
        for end in self.housed:
            end.check(ledger, beam.name, section.depth_mm)
        return line, combinations, demands

    def seats(self, line: LineBeam) -> Iterator[Seat]:
        cut_mm = housing_mm(self.model)
        for rest, forces in zip(self.supports, line.bearing, strict=True):
            at_end = rest.at_mm in (0.0, line.length_mm)
            from_side = (at_end and isinstance(rest.bearer, PlacedBeam)) or bool(cut_mm and is_through(rest))
            # An end that hangs by its connection bears on nothing.
            if not (from_side and at_end and self.placed.row.connection):
                # Past a through column there are two pieces, each in its own housing.
                housed_mm = cut_mm * (1 if at_end else 2) if from_side else 0.0
                yield Seat(rest.bearer, forces, at_end, rest.in_line, housed_mm)


def _check_beam(loaded: _Loaded, framing: Framing, study: Study) -> Iterator[tuple[str, HousedEnd]]:
    """Hands on the beam's reactions, and yields its housed ends by the beam that carries each."""
    placed, supports, section = loaded.placed, loaded.supports, loaded.lightest()
    beam, axis, inputs = placed.row, placed.line, [section, *loaded.inputs]
    framing.add_weight(beam.name, loaded.weight(section) * axis.length_mm)
    study.loaded[beam.name, beam.level] = loaded.with_weight(section), framing.loading
    sheet, _ = study.enter(beam.name, beam.level, "beam", section.section, (axis.start, axis.end))
    line, combinations, demands = loaded.check(section, sheet.ledger)
    warn_of_cantilevers(loaded.model, placed, supports, sheet)
    if len(placed.sections) > 1:
        sheet.note("method", _CHOSEN.format(name=section.section, names=", ".join(placed.sections)))
        _flag_walls_on(loaded.model, placed, section, study)
    for rest, forces in zip(supports, line.reactions, strict=True):
        # The spans of the beam below are not those of this one.
        forces = forces * (1 - framing.loading.vector(odd_live=1, odd_sustained=1))
        framing.hand_over(rest.bearer, forces, [axis.point(rest.at_mm)], inputs)
    for seat in loaded.seats(line):
        if seat.housed_mm and isinstance(seat.bearer, PlacedBeam):
            yield seat.bearer.name, HousedEnd(placed, section, seat.forces, combinations, inputs)
    if ultimate := framing.loading.at_mechanism(combinations, line.acting):
        demands = Demands.of(line.response, [*combinations, *ultimate], inputs)
    study.joint_forces += end_forces(sheet, beam, demands)
    held = [
        isinstance(rest.bearer, Post) or (bool(beam.connection) and rest.at_mm in (0.0, axis.length_mm))
        for rest in supports
    ]
    study.joint_forces += uplift_forces(
        sheet, beam.hold_down, line.reactions, [*combinations, *ultimate], inputs, held
    )
    study.draw(sheet, line.response, combinations, line.supports_mm)


def _flag_walls_on(model: BuildingModel, beam: PlacedBeam, chosen: CrossSection, study: Study) -> None:
    """The walls' stiffness was found before this choice, with the softest candidate."""

    def rigidity(one: CrossSection) -> float:
        return float(one.e_n_per_mm2 * one.width_mm * one.depth_mm**3)

    if rigidity(chosen) <= min(rigidity(rectangle(study.sections, name)) for name in beam.sections):
        return
    for pier in model.frame_piers:
        if any(beam in model.beams_under(pier.level, point) for point in pier.couple_points):
            sheet = study.workspace.sheet(Topic.STOREY_SHEAR, *pier.key).under(Text.same(beam.name))
            WALL_ON_BEAM.leave_open(sheet, _STIFFER.format(beam=beam.name, section=chosen.section))
