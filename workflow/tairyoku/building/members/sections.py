"""The properties of each section, from its grade or its CLT panel."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from tairyoku.codes.members import SHEAR_SHAPE_FACTOR, wet_strength
from tairyoku.codes.timber_grades import SHEAR_MODULUS_RATIO, Timber, timber
from tairyoku.mechanics.frame_element import Rigidity
from tairyoku.project.base import as_text
from tairyoku.project.member_parts import CltSection, Grade, TieSection, TimberSection
from tairyoku.project.members import Members
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

Sections = Mapping[str, CrossSection | TieSection]

_STEEL_E_N_PER_MM2 = 205_000
_PRINTED = {
    "fc": (Text("圧縮の基準強度", "Compressive strength"), "F_c"),
    "ft": (Text("引張の基準強度", "Tensile strength"), "F_t"),
    "fb": (Text("曲げの基準強度", "Bending strength"), "F_b"),
    "fs": (Text("せん断の基準強度", "Shear strength"), "F_s"),
    "fcv": (Text("めり込みの基準強度", "Embedment strength"), "F_cv"),
    "e": (Text("ヤング係数", "Young's modulus"), "E"),
}
_UNVERIFIED = Text(
    "{material} の{what}は出典と照合していません。照合した値は `grades` に書けます。",
    "For {material}, {what} was not compared with a source. Values that you have confirmed go in `grades`.",
)


def cross_sections(members: Members, panels: Sequence[PanelMaterial], workspace: Workspace) -> Sections:
    strong = {panel.panel: panel for panel in panels if panel.axis == "strong"}
    found: dict[str, CrossSection | TieSection] = {}
    for name, section in members.sections.items():
        sheet = workspace.sheet(Topic.MEMBERS, name)
        if isinstance(section, TieSection):
            found[name] = section
            continue
        if isinstance(section, TimberSection):
            dry = _timber(sheet, section, members.grades.get(section.grade))
        else:
            dry = _strip(sheet, section, strong[section.panel])
        found[name] = _wet(sheet, dry) if section.wet else dry
    return found


def _wet(sheet: Sheet, dry: CrossSection) -> CrossSection:
    strengths: dict[str, Any] = {
        f"{key}_n_per_mm2": sheet.under(Text.same(key)).calc(wet_strength, getattr(dry, f"{key}_n_per_mm2"))
        for key in ("fc", "ft", "fb", "fb_weak", "fs", "fs_weak", "fcv")
    }
    return replace(dry, **strengths)


def rectangle(sections: Sections, name: str) -> CrossSection:
    """For a member that the config does not let be a tie."""
    section = sections[name]
    assert isinstance(section, CrossSection)
    return section


def _declared(name: str, grade: Grade) -> Timber:
    fb, fs, e = grade.fb_n_per_mm2, grade.fs_n_per_mm2, grade.e_n_per_mm2
    return Timber(
        Text.same(name), grade.fc_n_per_mm2, grade.ft_n_per_mm2, fb, grade.fb_weak_n_per_mm2 or fb,
        fs, grade.fs_weak_n_per_mm2 or fs, grade.fcv_n_per_mm2, e, e, grade.standard_depth_mm,
        Clause(as_text(grade.reason)),
    )  # fmt: skip


def _timber(sheet: Sheet, section: TimberSection, declared: Grade | None) -> CrossSection:
    wood = _declared(section.grade, declared) if declared else timber(section.grade, section.species)
    if declared:
        sheet.note(
            "override",
            Text("基準強度と弾性係数は入力値です: ", "Strengths and modulus are declared: ")
            + wood.clause.citation,
        )
    elif wood.unverified:
        sheet.ledger.sheet(Topic.MEMBERS).note(
            "unverified", _UNVERIFIED.format(material=wood.title, what=wood.unverified)
        )
    value = {
        key: sheet.result(key, title, symbol, getattr(wood, key), "N/mm²", wood.clause, method=wood.title)
        for key, (title, symbol) in _PRINTED.items()
    }
    step = _size_step(sheet, wood, section.depth_mm)
    return CrossSection(
        section=sheet.element,
        material=wood.title,
        width_mm=section.width_mm,
        depth_mm=section.depth_mm,
        weight_kn_per_m=section.unit_weight_kn_per_m3 * section.width_mm * section.depth_mm / 1e6,
        is_panel=False,
        standard_depth_mm=wood.standard_depth_mm,
        size_factor=min(filter(None, (section.size_factor, step)), default=None),
        net_area_ratio=section.net_area_ratio,
        fc_n_per_mm2=value["fc"],
        ft_n_per_mm2=value["ft"],
        fb_n_per_mm2=value["fb"],
        fb_weak_n_per_mm2=wood.fb_weak,
        fs_n_per_mm2=value["fs"],
        fs_weak_n_per_mm2=wood.fs_weak,
        fcv_n_per_mm2=value["fcv"],
        e_n_per_mm2=value["e"],
        e_weak_n_per_mm2=wood.e_weak,
        e_axial_n_per_mm2=wood.e_weak,
        g_n_per_mm2=SHEAR_MODULUS_RATIO * value["e"],
        g_weak_n_per_mm2=SHEAR_MODULUS_RATIO * value["e"],
    )


def _size_step(sheet: Sheet, wood: Timber, depth_mm: float) -> float | None:
    factor = wood.size_factor(depth_mm)
    if factor is None or factor == 1:
        return None
    title, method = Text("寸法調整係数", "JAS size factor"), Text("JAS の表による", "From the JAS table")
    return sheet.result(
        "size_step", title, "K_z", factor, "", wood.size_clause(depth_mm), method=method, inputs=[depth_mm]
    )


def _strip(sheet: Sheet, section: CltSection, panel: PanelMaterial) -> CrossSection:
    e = section.e_n_per_mm2 or panel.e_out_of_plane_n_per_mm2
    g = section.g_n_per_mm2 or panel.g_out_of_plane_n_per_mm2
    if section.reason:
        words = Text(
            "面外の弾性係数を E = {e:g}、G = {g:g} N/mm² とします: ",
            "Out-of-plane E = {e:g} and G = {g:g} N/mm²: ",
        )
        sheet.note("override", words.format(e=e, g=g) + as_text(section.reason))
    return CrossSection(
        section=sheet.element,
        material=Text.same(f"CLT {section.panel}"),
        width_mm=section.width_mm,
        depth_mm=panel.thickness_mm,
        weight_kn_per_m=section.unit_weight_kn_per_m3 * section.width_mm * panel.thickness_mm / 1e6,
        is_panel=True,
        standard_depth_mm=None,
        fc_n_per_mm2=panel.fc_n_per_mm2,
        ft_n_per_mm2=panel.ft_n_per_mm2,
        fb_n_per_mm2=panel.fb_out_of_plane_n_per_mm2,
        fb_weak_n_per_mm2=panel.fb_in_plane_n_per_mm2,
        # The shear formula has a rectangle's 1.5 for the peak stress, which few layups exceed.
        fs_n_per_mm2=panel.fs_out_of_plane_n_per_mm2 * min(1.0, 1.5 / panel.shear_distribution),
        fs_weak_n_per_mm2=panel.fs_in_plane_n_per_mm2,
        fcv_n_per_mm2=panel.fcv_n_per_mm2,
        e_n_per_mm2=e,
        e_weak_n_per_mm2=panel.e_in_plane_n_per_mm2,
        e_axial_n_per_mm2=panel.e_in_plane_n_per_mm2,
        g_n_per_mm2=g,
        g_weak_n_per_mm2=panel.g_in_plane_n_per_mm2,
    )


def rigidity(section: CrossSection | TieSection) -> Rigidity:
    if isinstance(section, TieSection):
        # A tie is pinned, so all but its axial rigidity drop out.
        axial = _STEEL_E_N_PER_MM2 * float(section.area_mm2)
        return Rigidity(axial, axial, (axial, axial), (axial, axial))
    b, h = float(section.width_mm), float(section.depth_mm)
    long, short = max(b, h), min(b, h)
    torsion_mm4 = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    g, g_weak = float(section.g_n_per_mm2), float(section.g_weak_n_per_mm2)
    return Rigidity(
        axial=float(section.e_axial_n_per_mm2) * b * h,
        torsion=g_weak * torsion_mm4,
        bending=(float(section.e_weak_n_per_mm2) * h * b**3 / 12, float(section.e_n_per_mm2) * b * h**3 / 12),
        shear=(g_weak * b * h / SHEAR_SHAPE_FACTOR, g * b * h / SHEAR_SHAPE_FACTOR),
    )
