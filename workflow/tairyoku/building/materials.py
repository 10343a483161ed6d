"""The strengths and moduli of each CLT panel, along both axes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise

from tairyoku.codes import clt
from tairyoku.codes.clt import AXIS_TITLE, LAMINAE, Axis
from tairyoku.project.base import as_text
from tairyoku.project.materials import DeclaredValues, Panel, Ply
from tairyoku.project.walk import label_of
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_METHOD = Text(
    "CLT の基準強度とヤング係数はラミナ構成から求め、全断面に対する値で示します。応力の向きに直交する層は "
    "E = 0 とします。ci は各層の厚さとせん断弾性係数の比です。せん断とめり込みの値はスギのものです。",
    "CLT strengths and moduli follow from the layup and refer to the gross section. Plies across the stress "
    "have E = 0. ci is a layer's t/G. Shear and embedment values are those of sugi.",
)
_UNCONFIRMED = Text(
    "ラミナ {grade} の引張・曲げ強度は告示の原文で確認できていません。",
    "The tensile and bending strengths of {grade} laminae could not be confirmed in the notice.",
)
_DECLARED = Text(
    "{what}は計算値 {computed:.4g} に代えて {value:.4g} N/mm² とします。理由：{reason}",
    "{what} is declared as {value:.4g} N/mm² in place of the calculated {computed:.4g}. Reason: {reason}",
)


@dataclass(frozen=True)
class _Band:
    """A ply, between two depths from the first face."""

    top_mm: float
    thickness_mm: float
    modulus: float
    """Zero for a ply across the stress."""
    shear_modulus: float

    @property
    def centre_mm(self) -> float:
        return self.top_mm + self.thickness_mm / 2


def panel_materials(panels: Mapping[str, Panel], workspace: Workspace) -> Iterator[PanelMaterial]:
    for name, panel in panels.items():
        workspace.sheet(Topic.MATERIALS).note("method", _METHOD)
        for grade in sorted({ply.lamina for ply in panel.plies}.difference(clt.CONFIRMED_LAMINAE)):
            workspace.sheet(Topic.MATERIALS, name).note("unverified", _UNCONFIRMED.format(grade=grade))
        for axis, title in AXIS_TITLE.items():
            sheet = workspace.sheet(Topic.MATERIALS, name, case=title)
            values = _calculated(panel, axis, sheet)
            if declared := panel.strong_axis if axis == "strong" else panel.weak_axis:
                values |= _declared(declared, values, sheet)
            yield PanelMaterial(panel=name, axis=axis, thickness_mm=panel.thickness_mm, **values)


def _calculated(panel: Panel, axis: Axis, sheet: Sheet) -> dict[str, float]:
    plies, thickness = panel.plies, panel.thickness_mm
    bands = _bands(plies, axis)
    active = [band for band in bands if band.modulus]
    moduli = [band.modulus for band in active]
    axial = sheet.calc(clt.in_plane_modulus, moduli, [band.thickness_mm for band in active], thickness)
    neutral = sum(band.modulus * band.thickness_mm * band.centre_mm for band in active) / (axial * thickness)
    inertias = [b.thickness_mm**3 / 12 + b.thickness_mm * (b.centre_mm - neutral) ** 2 for b in active]
    bending = sheet.calc(clt.out_of_plane_modulus, moduli, inertias, thickness)
    depths = [(band, min(band.thickness_mm, max(neutral - band.top_mm, 0))) for band in active]
    first_moment = sum(band.modulus * depth * (neutral - band.top_mm - depth / 2) for band, depth in depths)
    # The stiffest laminae reach their strength at the least strain; in a JAS layup they are the outer ones.
    lamina = max((LAMINAE[ply.lamina] for ply in plies if ply.axis == axis), key=lambda one: one.modulus)
    # An unsymmetric layup has one face further from the neutral axis than the half depth of the formula.
    reach = max(neutral - active[0].top_mm, active[-1].top_mm + active[-1].thickness_mm - neutral)
    bending_at_face = bending * min(1.0, thickness / 2 / reach)
    net = min(sum(ply.thickness_mm for ply in plies if ply.axis == side) for side in AXIS_TITLE)
    planes = sum(a.axis != b.axis for a, b in pairwise(plies))
    return {
        "e_in_plane_n_per_mm2": axial,
        "g_in_plane_n_per_mm2": clt.IN_PLANE_SHEAR_MODULUS,
        "e_out_of_plane_n_per_mm2": bending,
        "g_out_of_plane_n_per_mm2": sheet.calc(
            clt.out_of_plane_shear_modulus, *_shear_path(bands), thickness
        ),
        "fc_n_per_mm2": sheet.calc(clt.clt_compression, lamina.compression, axial, lamina.modulus),
        "ft_n_per_mm2": sheet.calc(clt.clt_tension, lamina.tension, axial, lamina.modulus),
        "fb_in_plane_n_per_mm2": sheet.calc(clt.clt_in_plane_bending, lamina.bending, axial, lamina.modulus),
        "fb_out_of_plane_n_per_mm2": sheet.calc(
            clt.clt_out_of_plane_bending, lamina.bending, bending_at_face, lamina.modulus
        ),
        "fs_in_plane_n_per_mm2": sheet.calc(
            clt.clt_in_plane_shear, net, thickness, panel.lamina_width_mm, planes, panel.laminae_across
        ),
        "fs_out_of_plane_n_per_mm2": clt.OUT_OF_PLANE_SHEAR,
        "shear_distribution": sheet.calc(clt.shear_distribution_factor, first_moment, bending, thickness),
        "fcv_n_per_mm2": clt.EMBEDMENT,
    }


def _bands(plies: Sequence[Ply], axis: Axis) -> list[_Band]:
    """Neighbouring plies of one grade and direction make one band."""
    layers = [
        (LAMINAE[grade].modulus, side == axis, sum(ply.thickness_mm for ply in group))
        for (grade, side), group in groupby(plies, lambda ply: (ply.lamina, ply.axis))
    ]
    tops = accumulate((thickness for _, _, thickness in layers), initial=0.0)
    return [
        _Band(top, thickness, modulus * along, modulus / (clt.E_OVER_G if along else clt.E_OVER_ROLLING_G))
        for top, (modulus, along, thickness) in zip(tops, layers, strict=False)
    ]


def _shear_path(bands: Sequence[_Band]) -> tuple[float, list[float]]:
    """The distance between the outermost bands that carry stress, and t/G of each band along it."""
    active = [index for index, band in enumerate(bands) if band.modulus]
    path = bands[active[0] : active[-1] + 1]
    compliances = [band.thickness_mm / band.shear_modulus for band in path]
    if len(path) == 1:
        return path[0].thickness_mm, compliances
    return path[-1].centre_mm - path[0].centre_mm, [
        compliances[0] / 2,
        *compliances[1:-1],
        compliances[-1] / 2,
    ]


def _declared(declared: DeclaredValues, computed: Mapping[str, float], sheet: Sheet) -> dict[str, float]:
    values = {name: value for name, value in vars(declared).items() if name in computed and value is not None}
    for name, value in values.items():
        what = label_of(DeclaredValues.model_fields[name])
        reason = as_text(declared.reason)
        sheet.note(
            "override", _DECLARED.format(what=what, value=value, computed=computed[name], reason=reason)
        )
    return values
