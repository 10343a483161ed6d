"""Whether a wall that starts above level 1 stands as its calculation takes it to."""

from collections.abc import Iterator, Mapping

import shapely

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes.references import ANALYSIS
from tairyoku.codes.transfers import pivot_tension
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.requirements.transfers import TRANSFER
from tairyoku.model.transfers import Span, Transfer
from tairyoku.model.walls import CltPier
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

_UNSEATED = Text("壁・梁に載らない脚部の長さ", "Length of the foot on no wall or beam")
_PIVOT = Text(
    "下の支点を中心に回転するときの引張接合部", "Tie-down, if the wall turns about a support under it"
)
_BARE = Text(
    "脚部のうち {mm:.0f} mm の下に同じ通りの壁・梁がなく、その支圧は計算していません。全長の下に `members.beams` の梁を通してください。",
    "{mm:.0f} mm of its foot has no wall or beam in line under it, and its bearing is not calculated. Run one of "
    "`members.beams` under its whole length.",
)
_OFF_FLOOR = Text(
    "脚部のうち {mm:.0f} mm が床の外か吹抜けの上にありますが、壁は全長で支圧するものとして計算しています。"
    "壁を床の上に収めるか、全長の下に梁を通してください。",
    "{mm:.0f} mm of its foot is off the floor, but the wall is taken to bear on its whole length. Keep it on the floor, "
    "or run a beam under its whole length.",
)
_CONTINUOUS = Text(
    "`{name}` は連続梁ですが、壁の剛性と下に伝わる力は単純梁として求めています。`continuous` を消してください。",
    "`{name}` is continuous, but the wall's stiffness and the forces that go down are those of simple spans. Remove "
    "`continuous`.",
)
_LOST = Text(
    "転倒による力が {place} から下に追えません。その位置に `columns` の柱、CLT 壁か `members.beams` の梁を書いてください。",
    "Its overturning cannot be followed below {place}. Give the column, CLT wall or beam there, in `columns`, "
    "`walls` or `members.beams`.",
)
_OFF = Text(
    "`{name}` の芯から {mm:.0f} mm ずれて載っています。これによるねじれと面外曲げは計算していません。芯を合わせてください。",
    "It bears {mm:.0f} mm off the centre line of `{name}`, whose twist or bending out of plane is not calculated. "
    "Line them up.",
)
_PAST = Text(
    "引張接合部が `{name}` の端から {mm:.0f} mm 外にありますが、その端に載るものとして計算しています。"
    "壁の端か `tie_down_edge_mm` を直してください。",
    "A tie-down is {mm:.0f} mm past the end of `{name}`, but is taken to bear on that end. Move the wall's end, or "
    "change `tie_down_edge_mm`.",
)
_NARROW = Text(
    "梁 `{name}` は壁より幅が狭く、間に CLT 床がありません。壁は全厚で支圧するものとして計算しています。梁幅を壁厚以上にしてください。",
    "Beam `{name}` is narrower than the wall, with no CLT floor between them, but the wall is taken to bear on its whole "
    "thickness. Make the beam as wide as the wall.",
)
_PIVOTS = Text(
    "梁がたわむと壁は下の支点で支えられ、引張接合部の力は最大 {force:.1f} kN となって許容耐力 {strength:.1f} kN を超え得ます。"
    "引張接合部を強くするか、壁の下の途中に支点がこないようにしてください。",
    "As the beam sags, the wall may rest on the support under it, and its tie-down then takes up to {force:.1f} kN against "
    "an allowable {strength:.1f} kN. Use a stronger tie-down, or move the wall off that support.",
)
# What the rounding of coordinates can explain.
_CENTRED_MM = 5.0


def check_foot(
    sheet: Sheet, model: BuildingModel, transfer: Transfer, tier: LoadedPier, widths_mm: Mapping[str, float]
) -> None:
    """`widths_mm` are by section."""
    doubts = list(dict.fromkeys(_doubts(model, transfer, tier, widths_mm)))
    bare_mm = traced(_bare_mm(model, transfer.pier), transfer.pier.row)
    if bare_mm <= 2 * REACH_MM:
        sheet.check("unseated", _UNSEATED, bare_mm, 2 * REACH_MM, "mm", ANALYSIS, detailing=True)
    elif not any(span.is_strip for span in transfer.spans):
        doubts.append(_BARE.format(mm=bare_mm))
    elif (hanging_mm := min(bare_mm, _off_floor_mm(model, transfer.pier))) > REACH_MM:
        doubts.append(_OFF_FLOOR.format(mm=hanging_mm))
    if doubts:
        TRANSFER.leave_open(
            sheet, Text("".join(one.ja for one in doubts), " ".join(one.en for one in doubts))
        )


def _doubts(
    model: BuildingModel, transfer: Transfer, tier: LoadedPier, widths_mm: Mapping[str, float]
) -> Iterator[Text]:
    for span in transfer.spans:
        if span.row.continuous and len(span.rests) > 2:
            yield _CONTINUOUS.format(name=span.row.name)
    build_up = model.level(transfer.pier.level - 1).row.build_up
    has_panel = build_up and any(layer.panel for layer in model.config.build_ups[build_up].layers)
    for path in transfer.paths:
        yield from (_LOST.format(place=model.place(point)) for point in path.lost[:1])
        under = path.first
        if under and (off_mm := under.line.distance_mm(path.point)) > _CENTRED_MM:
            is_in_line = abs(under.line.local(path.point)[1]) <= _CENTRED_MM
            yield (_PAST if is_in_line else _OFF).format(name=under.name, mm=off_mm)
        if (
            isinstance(under, Span)
            and not (has_panel or under.is_strip)
            and widths_mm[under.section] < tier.material.thickness_mm
        ):
            yield _NARROW.format(name=under.name)


def _bare_mm(model: BuildingModel, pier: CltPier) -> float:
    """Returns how much of a foot has no CLT wall or beam in line under it."""
    lines: list[Line] = [one.line for one in model.clt_piers if one.level == pier.level - 1]
    lines += [beam.line for beam in model.beams_on[pier.level - 1]]
    length_mm, bare_mm, reached_mm = pier.line.length_mm, 0.0, 0.0
    for start, end in [*sorted(filter(None, map(pier.line.stretch_of, lines))), (length_mm, length_mm)]:
        bare_mm += max(min(start, length_mm) - reached_mm, 0.0)
        reached_mm = max(reached_mm, end)
    return round(bare_mm, 3)


def _off_floor_mm(model: BuildingModel, pier: CltPier) -> float:
    """Returns how much of a foot is over a void or past the floor's edge."""
    foot = shapely.LineString([pier.line.start, pier.line.end])
    # A foot along the very edge is on the floor.
    return float(foot.difference(model.level(pier.level - 1).surface.buffer(0.1)).length)


def check_pivot(
    sheet: Sheet, transfer: Transfer, tier: LoadedPier, force: DesignForce, tie_down: Connection
) -> None:
    """A support between the tie-downs is stiffer than the beam under the toe, and so may shorten the lever."""
    spans = [path.first for path in transfer.paths if isinstance(path.first, Span)]
    supports = [span.line.point(rest.at_mm) for span in spans for rest in span.rests]
    from_heels_mm = (
        Line(heel.point, toe.point).local(point)[0]
        for toe, heel in (transfer.paths, transfer.paths[::-1])
        if isinstance(toe.first, Span)
        for point in filter(transfer.pier.line.meets, supports)
    )
    levers_mm = [one for one in from_heels_mm if REACH_MM < one < transfer.arm_mm - REACH_MM]
    if not levers_mm:
        return
    lever_mm, sheet = traced(min(levers_mm), transfer.pier.row), sheet.under(LOAD_TITLE[force.moment_load])
    lifted_kn = max(tier.gravity.wind_uplift_kn, 0.0) if tier.gravity else 0.0
    least_kn = tier.least_kn - lifted_kn + min((0.0, *force.paired_axial_kn))
    axial_kn = least_kn if 2 * lever_mm > transfer.arm_mm else tier.most_kn + force.added_kn
    tension_kn = sheet.calc(
        pivot_tension, force.moment_knm + tier.eccentric_knm, axial_kn, lever_mm, transfer.arm_mm
    )
    if tension_kn <= tie_down.allowable_short_kn:
        sheet.check("pivot", _PIVOT, tension_kn, tie_down.allowable_short_kn, "kN", ANALYSIS)
    else:
        # It is only a bound, so it shows no failure.
        TRANSFER.leave_open(sheet, _PIVOTS.format(force=tension_kn, strength=tie_down.allowable_short_kn))
