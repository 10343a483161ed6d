"""Allowable-stress checks of a CLT wall panel: buckling, bending with compression, and shear."""

from dataclasses import replace

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import buckling
from tairyoku.codes.clt_walls import panel_moment, panel_shear
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.codes.members import MOST_SLENDER
from tairyoku.codes.references import NOTICE_1024
from tairyoku.model.combinations import gravity_combinations
from tairyoku.model.requirements.clt import SLENDERNESS
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce
from tairyoku.tables.takedown import AxialLoad
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet

METHOD = Text(
    "各パネルを各層の脚部で検定します。座屈は面外方向とし、全断面の断面二次半径を用います。鉛直荷重に対しては長期と、"
    "それより不利な場合は積雪時を、水平荷重に対しては短期の圧縮と面内曲げの複合応力およびせん断を検定します。",
    "Each panel is checked at the foot of each level. It buckles out of plane, with the radius of gyration of the gross section. "
    "Under gravity the long-term case is checked, and snow where it is worse; under lateral load, short-term compression "
    "with in-plane bending, and shear.",
)
NO_FORCES = Text("水平荷重時の応力がありません。", "The wall has no lateral forces.")

_BUCKLING = Text("座屈", "Buckling")
_COMBINED = Text("曲げと圧縮の複合応力", "Bending with compression")
_SHEAR = Text("面内せん断", "In-plane shear")
_NO_GRAVITY = Text("鉛直荷重時の軸力がありません。", "The wall has no axial load under gravity.")
_SLENDER = Text(
    "パネルの有効細長比 {found:.0f} が、柱の上限 {most} を超えています。",
    "The panel's slenderness, {found:.0f}, is above the limit of {most} for columns.",
)
_SHORT = DURATION_FACTOR["short"]


def check_under_gravity(sheet: Sheet, tier: LoadedPier, heavy_snow: bool) -> None:
    slenderness = sheet.calc(buckling.slenderness, tier.pier.buckling_length_mm, tier.material.thickness_mm)
    if slenderness > MOST_SLENDER:
        SLENDERNESS.leave_open(sheet, _SLENDER.format(found=slenderness, most=MOST_SLENDER))
    if not tier.gravity:
        sheet.not_checked("buckling", _BUCKLING, _NO_GRAVITY, buckling.BUCKLING)
        return
    for duration, axial_kn in gravity_cases(tier.gravity, heavy_snow).items():
        here = sheet.under(DURATION_TITLE[duration])
        capacity_kn = _allowable_compression(here, tier, duration)
        here.check("buckling", _BUCKLING, max(axial_kn, 0.0), capacity_kn, "kN", buckling.BUCKLING)


def pressed(tier: LoadedPier, force: DesignForce | None) -> LoadedPier:
    """The pier with the compression that its lintels add."""
    return replace(tier, most_kn=tier.most_kn + force.added_kn) if force and force.added_kn else tier


def check_under_lateral_load(
    sheet: Sheet, tier: LoadedPier, force: DesignForce | None, above: DesignForce | None
) -> None:
    """`above` is the force in the pier that stands on this one, whose moment acts at this one's head."""
    material, length_mm, thickness_mm = tier.material, tier.pier.length_mm, tier.material.thickness_mm
    if force and tier.gravity:
        bent = sheet.under(LOAD_TITLE[force.moment_load])
        ratio = bent.calc(
            buckling.combined_ratio,
            tier.most_kn,
            _allowable_compression(bent, tier, "short"),
            max(force.largest_moment_knm or force.moment_knm, above.moment_knm if above else 0.0)
            + tier.eccentric_knm,
            bent.calc(panel_moment, _SHORT, material.fb_in_plane_n_per_mm2, thickness_mm, length_mm),
        )
        bent.check("combined", _COMBINED, ratio, 1.0, "", buckling.combined_ratio.clause)
    else:
        sheet.not_checked(
            "combined", _COMBINED, _NO_GRAVITY if force else NO_FORCES, buckling.combined_ratio.clause
        )

    if force:
        sheared = sheet.under(LOAD_TITLE[force.shear_load])
        capacity_kn = sheared.calc(
            panel_shear, _SHORT, material.fs_in_plane_n_per_mm2, thickness_mm, length_mm
        )
        sheared.check("shear", _SHEAR, force.shear_kn, capacity_kn, "kN", NOTICE_1024)
    else:
        sheet.not_checked("shear", _SHEAR, NO_FORCES, NOTICE_1024)


def _allowable_compression(sheet: Sheet, tier: LoadedPier, duration: Duration) -> float:
    material, any_case = tier.material, sheet.under(NO_TEXT)
    slenderness = any_case.calc(buckling.slenderness, tier.pier.buckling_length_mm, material.thickness_mm)
    factor = any_case.calc(buckling.buckling_factor, slenderness)
    stress = sheet.calc(
        buckling.allowable_buckling_stress, DURATION_FACTOR[duration], factor, material.fc_n_per_mm2
    )
    return sheet.calc(buckling.allowable_compression, stress, material.thickness_mm * tier.pier.length_mm)


def gravity_cases(load: AxialLoad, heavy_snow: bool) -> dict[Duration, float]:
    """The long-term case, and the snow case that is worse, if one is."""
    standing_kn = load.dead_kn + load.live_frame_kn
    combinations = gravity_combinations(snow=True, heavy_snow=heavy_snow)
    cases = {one.duration: standing_kn + one.snow_share * load.snow_kn for one in combinations}
    worst = max(cases, key=lambda duration: cases[duration] / DURATION_FACTOR[duration])
    return {"long": standing_kn, worst: cases[worst]}
