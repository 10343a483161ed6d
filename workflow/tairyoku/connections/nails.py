"""Nails in single shear."""

from collections.abc import Mapping

from tairyoku.codes import nails
from tairyoku.connections.capacity import Capacity, timber_durations
from tairyoku.connections.dowel_group import check_distance
from tairyoku.connections.tested import fastener_strength
from tairyoku.project.dowel_joints import Nails
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_MODES = (
    Text("側材のめり込み", "The side member crushes"),
    Text("くぎの曲げ降伏（ヒンジ 1 個）", "The nail yields at one hinge"),
    Text("くぎの曲げ降伏（ヒンジ 2 個）", "The nail yields at two hinges"),
)
_PREMISE = Text(
    "くぎの頭抜け、引抜け、破断が先に生じないこと、端距離・縁距離・間隔が確保されていることを前提とします。",
    "The nails are taken not to punch through, pull out or break first, and to keep their end, edge and mutual distances.",
)
_THICK_BUT_ONE_HINGE = Text(
    "側材厚は 7d 以上ですが、ヒンジ 2 個のモードより小さい値となるモードがあるため、その値を用います。",
    "The side member is 7d or thicker, yet another mode is weaker than that with two hinges, and is used.",
)


def nail_capacity(sheet: Sheet, joint: Nails, series: Mapping[str, Results]) -> Capacity:
    moment_nmm = joint.yield_moment_nmm or 0.0
    if joint.bending_series:
        moment_nmm = fastener_strength(
            sheet, joint, joint.bending_series, series[joint.bending_series], "reduced_m_y"
        )
    side = _embedment(joint.side_species, joint.side_embedment_n_per_mm2)
    beta = sheet.calc(
        nails.nail_embedment_ratio, _embedment(joint.main_species, joint.main_embedment_n_per_mm2), side
    )
    diameter_mm, side_mm, driving = (
        joint.diameter_mm,
        joint.side_thickness_mm,
        nails.DRIVING_FACTOR[joint.driving],
    )
    bending = [
        sheet.calc(mode, beta, moment_nmm, side, diameter_mm, side_mm)
        for mode in (nails.nail_one_hinge, nails.nail_two_hinges)
    ]
    hinges = min(range(3), key=[1.0, *bending].__getitem__)
    is_thick = side_mm >= nails.THICK_SIDE * diameter_mm
    if is_thick and hinges == 2:
        yield_n = sheet.calc(nails.nail_yield_in_thick_side, driving, beta, moment_nmm, side, diameter_mm)
    else:
        yield_n = sheet.calc(nails.nail_yield, driving, [1.0, *bending], side, diameter_mm, side_mm)
        if is_thick:
            sheet.note("method", _THICK_BUT_ONE_HINGE)
    nail_n = sheet.calc(nails.nail_allowable, yield_n)
    short_term_kn = sheet.calc(
        nails.nail_group_allowable, joint.rows, nails.nail_row_factor(joint.per_row), joint.per_row, nail_n
    )
    title = Text("主材への打込み長さ", "Penetration of the main member")
    check_distance(
        sheet,
        "penetration",
        title,
        nails.PENETRATION,
        joint.length_mm - side_mm,
        diameter_mm,
        nails.NAIL_RULES,
    )
    sheet.note("method", _PREMISE)
    return Capacity(allowable_kn=timber_durations(sheet, short_term_kn), mode=_MODES[hinges])


def _embedment(species: nails.NailSpecies | None, declared: float | None) -> float:
    return nails.EMBEDMENT_N_PER_MM2[species] if species else declared or 0.0
