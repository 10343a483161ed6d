"""Drift pins through CLT and an inserted steel plate: the layered yield model, and the mean-strength one beside it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tairyoku.codes import dowels
from tairyoku.codes.clt import AXIS_TITLE
from tairyoku.codes.references import DRIFT_PIN_PAPER
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.capacity import Capacity
from tairyoku.connections.dowel_group import check_distance, dowel_strength, group_capacity, mode_title
from tairyoku.connections.dowels import governing_mode
from tairyoku.mechanics.layered_pin import Layer, PinYield, yield_modes, yield_of_one_side
from tairyoku.project.dowel_joints import CltPins
from tairyoku.project.materials import Ply
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_MODE_BY_HINGES: tuple[dowels.YieldMode, ...] = ("I", "III", "IV")
_SIMPLIFIED = Text("簡易 EYT（参考）", "simplified model (reference)")


@dataclass(frozen=True)
class _Bearing:
    thickness_mm: float
    embedment_n_per_mm2: float


def clt_pin_capacity(
    sheet: Sheet, joint: CltPins, plies: Sequence[Ply], series: Mapping[str, Results]
) -> Capacity:
    strength, diameter_mm = dowel_strength(sheet, joint, series), joint.diameter_mm
    along = joint.embedment_n_per_mm2 or dowels.SPECIES[joint.species_group].embedment_n_per_mm2
    embedment = {
        axis: Aspect(sheet, Text("{axis}方向の層", "plies along the {axis}").format(axis=title)).calc(
            dowels.embedment_at_angle, along, joint.angle_deg if axis == "strong" else 90 - joint.angle_deg
        )
        for axis, title in AXIS_TITLE.items()
    }
    stack = [_Bearing(ply.thickness_mm, embedment[ply.axis]) for ply in plies]
    sides = [_beside_slot(order, joint) for order in (stack, stack[::-1])]
    moment_nmm = sheet.calc(dowels.pin_plastic_moment, strength, diameter_mm)
    # In an unsymmetrical layup the weaker side governs both, or the plate would have to resist twisting.
    weaker = min(
        (
            [Layer(part.thickness_mm, part.embedment_n_per_mm2 * diameter_mm) for part in side]
            for side in sides
        ),
        key=lambda layers: yield_of_one_side(layers, moment_nmm).force_n,
    )
    strengths = {
        _MODE_BY_HINGES[found.hinges]: _record_mode(sheet, found, [sides, diameter_mm, moment_nmm])
        for found in yield_modes(weaker, moment_nmm)
    }
    mode = min(strengths, key=strengths.__getitem__)
    yield_kn = sheet.calc(dowels.layered_yield, list(strengths.values()))
    _simplified_yield(Aspect(sheet, _SIMPLIFIED), [*sides[0], *sides[1]], strength, diameter_mm)
    _check_group(sheet, joint)
    # Rows cross the grain of some layer whichever way they run, so Kn takes the longer direction.
    return group_capacity(sheet, joint, mode, yield_kn, 1.0, max(joint.per_row, joint.rows), [])


def _record_mode(sheet: Sheet, found: PinYield, inputs: list[object]) -> float:
    aspect = Aspect(sheet, mode_title(_MODE_BY_HINGES[found.hinges]))
    if found.hinges:
        title = Text(
            "スリットから回転中心・塑性ヒンジまで", "From the slot to the centre of rotation or hinge"
        )
        method = Text("鋼板位置まわりのモーメントの釣合い", "Equilibrium of moments about the plate")
        inputs = [
            *inputs,
            sheet.result(
                "pin_pivot",
                aspect.title(title),
                "x",
                found.pivot_mm,
                "mm",
                DRIFT_PIN_PAPER,
                method=method,
                inputs=inputs,
            ),
        ]
    title = Text("降伏荷重（詳細 EYT）", "Yield load (layered model)")
    method = Text("各層の支圧力との力の釣合い", "Equilibrium with the bearing of each layer")
    return sheet.result(
        "pin_mode",
        aspect.title(title),
        "p_y,i",
        2 * found.force_n / 1e3,
        "kN",
        DRIFT_PIN_PAPER,
        method=method,
        inputs=inputs,
    )


def _beside_slot(stack: Sequence[_Bearing], joint: CltPins) -> list[_Bearing]:
    """What the pin bears on between the slot and its end, on the side where the stack ends."""
    middle = sum(part.thickness_mm for part in stack) / 2
    near, far = middle + joint.slot_mm / 2, middle + min(middle, (joint.length_mm or 2 * middle) / 2)
    side, start = [], 0.0
    for part in stack:
        end = start + part.thickness_mm
        if (thickness := min(end, far) - max(start, near)) > 0:
            side.append(_Bearing(thickness, part.embedment_n_per_mm2))
        start = end
    return side


def _simplified_yield(aspect: Aspect, parts: Sequence[_Bearing], strength: float, diameter_mm: float) -> None:
    thicknesses = [part.thickness_mm for part in parts]
    embedment = aspect.calc(dowels.mean_embedment, [part.embedment_n_per_mm2 for part in parts], thicknesses)
    term = aspect.calc(dowels.bending_term, strength, embedment, diameter_mm, sum(thicknesses))
    _, coefficient = governing_mode(aspect, "inserted_plate", {"r": term})
    aspect.calc(dowels.fastener_yield, coefficient, embedment, diameter_mm, sum(thicknesses))


def _check_group(sheet: Sheet, joint: CltPins) -> None:
    """The cross layers keep one pin from splitting out. Close pins may pull a block out, which has no formula."""
    spacings = [
        spacing
        for count, spacing in ((joint.per_row, joint.spacing_mm), (joint.rows, joint.row_spacing_mm))
        if count > 1 and spacing
    ]
    if not spacings or joint.series:
        return
    title = Text("ピンの間隔（群としての破壊）", "Spacing of the pins, against failure as a group")
    clause = dowels.SPACING.unverified()
    if min(spacings) >= dowels.INDEPENDENT_SPACING * joint.diameter_mm:
        check_distance(
            sheet, "pin_spacing", title, dowels.INDEPENDENT_SPACING, min(spacings), joint.diameter_mm, clause
        )
    else:
        reason = Text(
            "間隔が 7d 未満のピン群について、CLT の集合型破壊の算定式がありません。間隔を広げるか、`series` で試験結果を与えてください。",
            "There is no formula for tear-out of CLT by pins closer than 7d. Space them wider, or name a test `series`.",
        )
        sheet.not_checked("pin_spacing", title, reason, clause)
