"""The rafters, purlins and struts under a level's roofs, whose reactions load its beams."""

import math
from collections.abc import Iterator, Sequence

import shapely

from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.chains import SpanLoad, solving
from tairyoku.building.members.decks import check_strips, on_slope, strips_of
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import Case
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection
from tairyoku.building.members.strength import Demands, check_strength
from tairyoku.building.members.struts import Strut, check_struts
from tairyoku.building.members.study import Study
from tairyoku.model.beams import Rest
from tairyoku.model.building import BuildingModel
from tairyoku.model.decks import Strip
from tairyoku.model.geometry import REACH_MM, areal
from tairyoku.model.purlins import Purlin
from tairyoku.model.roofs import Plane
from tairyoku.project.members import Deck, RoofFraming
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.topics import Topic

_METHOD = Text(
    "小屋組：垂木は軒桁・母屋・棟木・隅木の間の単純梁で、軒の出は最初のスパンと連続します。母屋（P）、隅木・谷木（H）、棟木（R）は、"
    "梁・柱の上を通る位置の小屋束に支持される単純梁です。軒の隅の短い配付垂木は、荷重を軒桁か隅木に伝えるだけとします。",
    "Roof framing: rafters span simply between the wall beam, purlins, ridge and hips, and their eaves are continuous "
    "with the first span. Purlins (P), hips and valleys (H) and ridges (R) span simply between struts, which stand "
    "wherever they pass over a beam or column. The short jack rafters at a corner only hand their load to the beam or hip.",
)


def check_roof_framing(model: BuildingModel, row: RoofFraming, framing: Framing, study: Study) -> None:
    study.workspace.sheet(Topic.FRAMES).note("method", _METHOD)
    supports = model.purlin_rests[row.level]
    _check_rafters(row, list(supports), framing, study)
    struts: list[Strut] = []
    for purlin, rests in supports.items():
        with solving(row):
            struts += list(_check_purlin(row, purlin, rests, struts, framing, study))
    check_struts(row, struts, framing, study)


def _check_rafters(row: RoofFraming, purlins: Sequence[Purlin], framing: Framing, study: Study) -> None:
    cut, shapes = [], []
    for roof in framing.plan.roofs:
        for plane in roof.planes:
            shapes.append(framing.claim(plane.shape, row, ""))
            plates = [one for one in framing.bearers if plane.foot.stretch_of(one.line)]
            bearers = [*plates, *(one for one in purlins if plane in one.planes)]
            for strip in strips_of(shapes[-1], plane.rise_deg, bearers, framing):
                _need_wall_beam(row, plane, strip, framing)
                cut.append((strip, _is_stub(strip, roof.row.eaves_mm)))
    deck = Deck(
        name=row.name, level=row.level, section=row.rafter, angle_deg=0, spacing_mm=row.rafter_spacing_mm
    ).model_copy(update={"hold_down": row.rafter_hold_down, "spacing_mm": row.rafter_spacing_mm})
    deck._key = row.key()
    whole = shapely.union_all([shape.buffer(1, join_style="mitre") for shape in shapes])
    check_strips(
        deck, areal(whole.buffer(-1, join_style="mitre").simplify(0.01), clean=True), cut, framing, study
    )


def _is_stub(strip: Strip, eaves_mm: float) -> bool:
    """Whether a hip cuts a rafter so short that it has less behind its first support than before it."""
    if not strip.rests or strip.layout.weights:
        return False
    first, last = strip.rests[0], strip.rests[-1]
    is_on_hip = isinstance(last.bearer, Purlin) and bool(last.bearer.slope_deg)
    behind_mm = strip.line.length_mm - first.at_mm
    is_short = first.at_mm <= eaves_mm + REACH_MM and behind_mm <= max(first.at_mm, 2 * REACH_MM)
    return is_short and (is_on_hip or len(strip.rests) == 1)


def _need_wall_beam(row: RoofFraming, plane: Plane, strip: Strip, framing: Framing) -> None:
    at_mm = -plane.foot.local(strip.line.start)[1]
    crosses = -1 <= at_mm < strip.line.length_mm - 2 * REACH_MM and strip.width_mm > REACH_MM
    if crosses and all(abs(rest.at_mm - at_mm) > 2 * REACH_MM for rest in strip.rests):
        raise row.error(
            "",
            Text(
                "{place} に垂木を受ける軒桁がありません。",
                "No beam carries the rafters on the wall line at {place}.",
            ).format(place=framing.place(strip.line.point(at_mm))),
            Text(
                "軒桁を `members.beams` に書き、けらばの先端まで延ばしてください。",
                "Give that beam in `members.beams`, and run it out to the end of the verge.",
            ),
        )


def _check_purlin(
    row: RoofFraming,
    purlin: Purlin,
    rests: Sequence[Rest],
    earlier: Sequence[Strut],
    framing: Framing,
    study: Study,
) -> Iterator[Strut]:
    section, post = (rectangle(study.sections, name) for name in (row.purlin, row.strut or row.purlin))
    axis, loading, cos = purlin.line, framing.loading, cos_deg(purlin.slope_deg)
    weight, places = float(section.weight_kn_per_m / cos), [rest.at_mm for rest in rests]
    framing.add_weight(row.name, weight * axis.length_mm)
    loads = [SpanLoad(Case.WEIGHT, 0.0, axis.length_mm, weight, weight), *framing.received[purlin.name]]
    inputs = [row, section, loading, framing.behind(purlin.name), [rest.bearer.line for rest in rests]]
    line = LineBeam(section, axis.length_mm, places, loads, loading, continuous=False)
    line.response.sag_mm[:] /= cos**2
    line.response.span_mm[:] /= cos
    seats = []
    for rest, forces in zip(rests, line.reactions, strict=True):
        forces = forces * (1 - loading.vector(odd_live=1, odd_sustained=1))
        point, is_end = axis.point(rest.at_mm), rest.at_mm in (0.0, axis.length_mm)
        if isinstance(rest.bearer, Purlin):
            seats.append(Seat(rest.bearer, forces, is_end))
        else:
            height_mm = purlin.height_mm(rest.at_mm)
            is_shared = any(math.dist(point, one.point) <= REACH_MM for one in earlier)
            own_n = 0.0 if is_shared else float(post.weight_kn_per_m) * height_mm
            framing.add_weight(row.name, own_n)
            forces = forces + loading.vector(weight=own_n)
            yield Strut(point, height_mm, forces, rest.bearer, section, inputs)
        framing.hand_over(rest.bearer, forces, [point], inputs)

    sheet, stiffness_sheet = study.enter(purlin.name, row.level, "purlin", row.purlin, (axis.start, axis.end))
    combinations = loading.combinations(line.acting)
    demands = Demands.of(line.response, on_slope(combinations, purlin.slope_deg), inputs)
    check_strength(sheet, Resistance(section), demands)
    use = loading.use(line.acting)
    check_deflection(
        stiffness_sheet, study.members.criteria, use, line.response, loading, line.acting, inputs
    )
    study.bearings.check(sheet, section, seats, combinations, inputs)
    held = [False] * len(rests)
    study.joint_forces += uplift_forces(
        sheet, row.purlin_hold_down, line.reactions, combinations, inputs, held, "purlin_hold_down"
    )
    study.draw(sheet, line.response, combinations, places)
