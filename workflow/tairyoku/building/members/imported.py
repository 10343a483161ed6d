"""Member forces and reactions that another program found."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from tairyoku.building.loads.gravity import Load
from tairyoku.building.members.bearing import Seat
from tairyoku.building.members.framing import Framing, label_of
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import (
    DEFLECTION,
    FREQUENCY,
    allowed_mm,
    check_against_limit,
    check_by_notice,
    check_frequency,
)
from tairyoku.building.members.strength import Demands, check_strength, check_tie, end_forces, resistance_of
from tairyoku.building.members.study import Study
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.codes.members import BENDING
from tairyoku.model.geometry import Shape
from tairyoku.project.member_parts import TieSection
from tairyoku.project.members import Force, Reaction
from tairyoku.tables.members import CarriedArea
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_GIVEN = Text("別の解析による入力値", "Given, from another analysis")
_HELD = Text(
    "応力を入力した部材は、`unbraced_mm` がなければ横座屈しないよう補剛されているものとします。",
    "A member with given forces is taken to be braced against lateral buckling, unless it has `unbraced_mm`.",
)
# Another program rounds its loads and its output.
_SHORTFALL = 0.005


def check_forces(study: Study) -> None:
    members: dict[tuple[str, int | None], list[Force]] = defaultdict(list)
    for row in study.members.forces:
        members[row.name, row.level].append(row)
    for (name, level), rows in members.items():
        study.workspace.sheet(Topic.MEMBERS).note("method", _HELD)
        sheet, stiffness_sheet = study.enter(name, level, "imported", rows[0].section)
        by_duration = {
            duration: [row for row in rows if row.duration == duration] for duration in DURATION_FACTOR
        }
        for duration, alike in by_duration.items():
            if alike:
                _check_strength(sheet, duration, alike, study)
                _check_stiffness(stiffness_sheet.under(DURATION_TITLE[duration]), alike, study)
        if frequencies := [row.frequency_hz for row in rows if row.frequency_hz]:
            check_frequency(stiffness_sheet, study.members.criteria, min(frequencies), (), _GIVEN)
        if missing := list(_missing(rows, isinstance(study.sections[rows[0].section], TieSection))):
            listed = Text(
                "、".join(item.ja for item in missing), "; ".join(item.en.lower() for item in missing)
            )
            reason = Text(
                "`forces` に次の値がありません: {items}。", "`forces` does not give: {items}."
            ).format(items=listed)
            sheet.not_checked(
                "missing_forces",
                Text("入力のない応力・変形", "Forces and deflections not given"),
                reason,
                BENDING,
            )


def _check_strength(sheet: Sheet, duration: Duration, rows: Sequence[Force], study: Study) -> None:
    first, section = rows[0], study.sections[rows[0].section]
    forces = [
        [row.axial_kn, 0.0, row.shear_kn or 0.0, 0.0, row.moment_knm or 0.0, row.weak_moment_knm]
        for row in rows
    ]
    demands = Demands(
        np.array(forces, dtype=float).T[:, None, :],
        [duration],
        [DURATION_TITLE[duration]],
        np.ones(len(rows), dtype=bool),
        forces,
        method=_GIVEN,
    )
    if isinstance(section, TieSection):
        check_tie(sheet, section, demands)
    else:
        buckling_mm = max(row.buckling_length_mm or 0.0 for row in rows)
        check_strength(sheet, resistance_of(first, section, 0.0, buckling_mm), demands)
    # The rows may lie anywhere along the member: its connection gets their largest force, and no moment.
    demands.forces[3:] = 0.0
    study.joint_forces += end_forces(sheet, first, demands)


def _check_stiffness(sheet: Sheet, rows: Sequence[Force], study: Study) -> None:
    given = [
        (abs(row.deflection_mm), row.span_mm) for row in rows if row.deflection_mm is not None and row.span_mm
    ]
    if given:
        use, duration, criteria = rows[0].use, rows[0].duration, study.members.criteria
        deflection_mm, span_mm = max(
            given, key=lambda pair: pair[0] / float(allowed_mm(criteria, use, duration, pair[1]))
        )
        check_against_limit(sheet, criteria, use, duration, deflection_mm, span_mm)
        if duration == "long":
            deflection_mm, span_mm = max(given, key=lambda pair: pair[0] / pair[1])
            elastic_mm = deflection_mm / criteria.creep_factor
            check_by_notice(sheet, criteria, use, elastic_mm, span_mm, is_floor=use == "floor")


def _missing(rows: Sequence[Force], is_tie: bool) -> Iterator[Text]:
    durations = [duration for duration in DURATION_FACTOR if any(row.duration == duration for row in rows)]
    if "long" not in durations:
        yield Text("長期の応力", "Long-term forces")
    if is_tie:
        return
    for field, title in (
        ("moment_knm", Text("曲げ", "Moment")),
        ("shear_kn", Text("せん断力", "Shear")),
        ("deflection_mm", DEFLECTION),
    ):
        needed = [duration for duration in durations if duration != "short" or field != "deflection_mm"]
        if any(
            all(getattr(row, field) is None for row in rows if row.duration == duration)
            for duration in needed
        ):
            yield title
    if rows[0].use == "floor" and not any(row.frequency_hz for row in rows):
        yield FREQUENCY


def check_reactions(framing: Framing, study: Study) -> None:
    """The bearing of each beam, at its governing support, for each duration."""
    beams: dict[tuple[str, str], list[Reaction]] = defaultdict(list)
    for row in study.members.reactions:
        if row.level == framing.number:
            beams[row.name, row.section].append(row)
    uprights = {one.name: one for one in framing.uprights}
    for (name, section), rows in beams.items():
        for row in rows:
            if row.support not in uprights:
                raise row.error(
                    "support",
                    Text(
                        "`{name}` はこの層で鉛直荷重を支える壁・柱ではありません。",
                        "`{name}` is not a wall or column that carries weight on this level.",
                    ).format(name=row.support),
                    Text("`support` か `level` を直してください。", "Correct `support` or `level`."),
                )
        seats = [
            Seat(
                uprights[row.support],
                1e3 * framing.loading.vector(dead=row.dead_kn, live=row.live_frame_kn, snow=row.snow_kn),
                row.at_end,
            )
            for row in rows
        ]
        sheet = study.workspace.sheet(Topic.BEARING, name, framing.number)
        for combination in framing.loading.combinations(np.sum([seat.forces for seat in seats], axis=0)):
            study.bearings.check(sheet, rectangle(study.sections, section), seats, [combination], rows)


def hand_down_reactions(framing: Framing, study: Study) -> tuple[list[tuple[str, Load]], list[CarriedArea]]:
    """Only where the config says which area they carry; else the takedown would count that area twice."""
    areas = [area for area in study.members.reaction_areas if area.level == framing.number]
    if not areas:
        return [], []
    shapes: list[Shape] = [framing.claim(framing.area_of(area), area, "outline_mm") for area in areas]
    rows = [row for row in study.members.reactions if row.level == framing.number]
    area = sum(
        (
            one.load * (shape.intersection(one.zone.shape).area / 1e6)
            for one in framing.loading.zones
            for shape in shapes
        ),
        Load(),
    )
    given = [Load(row.dead_kn, row.live_frame_kn, row.live_seismic_kn, row.snow_kn) for row in rows]
    total = sum(given, Load())
    for name in ("dead", "live_frame", "live_seismic", "snow"):
        field, given_kn, area_kn = f"{name}_kn", getattr(total, name), getattr(area, name)
        # Dead load in excess is the members' own weight.
        if given_kn < (1 - _SHORTFALL) * area_kn or (
            field != "dead_kn" and given_kn > (1 + _SHORTFALL) * area_kn + 0.01
        ):
            raise areas[0].error(
                "",
                Text(
                    "反力の `{key}` の合計 {given:.2f} kN が、この範囲の荷重 {load:.2f} kN と合いません。",
                    "The reactions' `{key}` add up to {given:.2f} kN, but the area's load is {load:.2f} kN.",
                ).format(key=field, given=given_kn, load=area_kn),
                Text(
                    "反力の行、範囲、両方の解析の荷重を確認してください。",
                    "Check the rows, the outline, and the loads in both programs.",
                ),
            )
    # What rounding lost or added is shared as the dead load is, and so is the wind.
    own_kn = max(total.dead - area.dead, 0.0)
    rest = area + Load(own_kn) + total * -1.0
    loads = [
        (row.support, one + rest * (one.dead / (total.dead or 1.0)))
        for row, one in zip(rows, given, strict=True)
    ]
    return loads, list(framing.carried_areas(shapes, label_of(row.name for row in rows), own_kn))
