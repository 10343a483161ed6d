"""The load-drift curve with which a braced or sheathed wall joins the pushover."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tairyoku.codes.frame_walls import KN_PER_M_PER_MULTIPLIER, SENSE_STEP, STRENGTH_OVER_SHORT
from tairyoku.model.requirements.post_and_beam import WALL_SHEAR
from tairyoku.model.walls import FramePier
from tairyoku.project.base import as_text
from tairyoku.project.post_and_beam import FrameWallType
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.series import Rating, Statistic
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_TESTED = Text(
    "荷重変形関係は試験 `{series}` の完全弾塑性モデルとし、剛性は平均値、終局耐力は Pu の下限値に低減係数を乗じた値、"
    "限界変形角は δu の下限値（1/{inverse:.0f}）とします。メカニズム時のせん断力は Pu の平均値です。",
    "Its backbone is the elastic-plastic model of series `{series}`: the mean stiffness, the lower limit of Pu as reduced "
    "for the rating, and the lower limit of δu (1/{inverse:.0f}). At the mechanism it carries the mean Pu.",
)
_DECLARED = Text(
    "荷重変形関係は入力値です（変形角・kN/m: {corners}）。メカニズム時のせん断力はその最大値です。根拠: ",
    "Its backbone is declared (drift and kN/m: {corners}), and at the mechanism it carries the peak. Source: ",
)
_OVERSTRENGTH = Text(
    "メカニズム時のせん断力が倍率による耐力の {times:g} 倍を超える壁は、柱・梁・アンカーの短期の検定で、その比だけ力を割り増します"
    "（材料強度は短期許容応力度の {times:g} 倍）。片筋かいは、荷重変形関係を引張側の耐力の比で低減します。",
    "Where a wall's shear at the mechanism is more than {times:g} times that of its multiplier, the short-term forces on its "
    "columns, beams and anchors are raised in proportion, as a material's strength is {times:g} times its short-term stress. "
    "A tested single brace has its backbone reduced to its sense in tension.",
)
_STRONGER_SENSE = Text(
    "片筋かいの荷重変形関係の入力値は引張側とします。"
    "メカニズム時の圧縮側は、その最大値に壁倍率の比 (n + Δ)/(n − Δ) を乗じた値と仮定します。",
    "A single brace's declared backbone is that in tension. At the mechanism, its shear in compression is assumed to be "
    "the peak times the ratio of its multipliers, (n + Δ)/(n − Δ).",
)
_BACKBONE = Text("荷重変形関係", "backbone")
_TOO_WEAK = Text(
    "`backbone` の最大値 {found:.2f} kN が、壁倍率による許容せん断耐力 {allowable:.2f} kN より小さくなっています。"
    "どちらかを直してください。",
    "The peak of its `backbone`, {found:.2f} kN, is below the {allowable:.2f} kN that its multiplier allows. Correct one of them.",
)
_TOO_SOFT = Text(
    "剛性は 1/{inverse:.0f} で {allowable:.2f} kN としていますが、`backbone` はそこで {found:.2f} kN です。"
    "この耐力に達する変形角を、壁の種類の `drift_rad` に書いてください。",
    "Its stiffness is that of {allowable:.2f} kN at 1/{inverse:.0f}, where its `backbone` has {found:.2f} kN. Give the "
    "drift at which it reaches that shear as the wall type's `drift_rad`.",
)


@dataclass(frozen=True)
class UnitBackbone:
    """Per metre of wall."""

    drifts_rad: tuple[float, ...]
    shears_kn_per_m: tuple[float, ...]
    mechanism_kn_per_m: float


def unit_backbone(name: str, wall_type: FrameWallType, workspace: Workspace) -> UnitBackbone | None:
    sheet = workspace.sheet(Topic.STOREY_SHEAR, name)
    if given := wall_type.backbone:
        corners = zip(given.drift_rad, given.shear_kn_per_m, strict=True)
        listed = ", ".join(f"1/{1 / drift:.0f} {shear:g}" for drift, shear in corners)
        sheet.note("assumption", _DECLARED.format(corners=listed) + as_text(given.reason))
        return UnitBackbone(tuple(given.drift_rad), tuple(given.shear_kn_per_m), max(given.shear_kn_per_m))
    if not wall_type.series:
        return None
    series = workspace.series[wall_type.series]
    (rating,) = series.read(Rating)
    return _tested(sheet, wall_type.series, rating, {row.quantity: row for row in series.read(Statistic)})


def _tested(sheet: Sheet, series: str, rating: Rating, found: Mapping[str, Statistic]) -> UnitBackbone | None:
    k, p_u, delta_u = (found.get(quantity) for quantity in ("k", "p_u", "delta_u"))
    if not (
        k and p_u and delta_u and k.unit == "kN/rad" and rating.length_mm and rating.pa_kn and rating.p0_kn
    ):
        return None
    strength_kn, limit_rad = (p_u.lower or 0.0) * rating.pa_kn / rating.p0_kn, delta_u.lower or 0.0
    if min(strength_kn, limit_rad) <= 0:
        return None
    sheet.note("method", _TESTED.format(series=series, inverse=1 / limit_rad))
    drifts_rad = (strength_kn / k.mean, limit_rad) if strength_kn / k.mean < limit_rad else (limit_rad,)
    shears = tuple(min(strength_kn, k.mean * drift) * 1e3 / rating.length_mm for drift in drifts_rad)
    return UnitBackbone(drifts_rad, shears, p_u.mean * 1e3 / rating.length_mm)


def with_backbone(
    pier: FramePier, row: FrameWall, unit: UnitBackbone, height_factor: float, sheet: Sheet
) -> FrameWall:
    """Its columns take the unreduced shear, as in the first stage. A beam under it adds its own deflection."""
    sheet.ledger.sheet(sheet.topic).note("method", _OVERSTRENGTH.format(times=STRENGTH_OVER_SHORT))
    length_m = pier.length_mm / 1e3
    to_mean = to_stronger = 1.0
    step = SENSE_STEP[pier.type.brace] if pier.type.brace and pier.has_single_brace else 0.0
    if pier.type.backbone and 0 < step < row.multiplier:
        # What holds the wall meets its stronger sense too.
        sheet.ledger.sheet(sheet.topic).note("assumption", _STRONGER_SENSE)
        to_mean, to_stronger = ((row.multiplier + more) / (row.multiplier - step) for more in (0.0, step))
    row = replace(
        row,
        mechanism_kn=to_stronger * unit.mechanism_kn_per_m * length_m,
        mechanism_multiplier=to_mean * unit.mechanism_kn_per_m / KN_PER_M_PER_MULTIPLIER,
    )
    if not row.allowable_kn:
        return row
    sense = (
        row.tension_kn / row.allowable_kn if row.tension_kn is not None and not pier.type.backbone else 1.0
    )
    shears_kn = [float(height_factor * sense * shear * length_m) for shear in unit.shears_kn_per_m]
    if pier.type.backbone:
        _flag_contradiction(pier, row, unit.drifts_rad, shears_kn, sheet.under(_BACKBONE))
    beam_mm_per_kn = float((1 - row.beam_factor) / row.stiffness_kn_per_mm) if row.beam_factor else 0.0
    # Past the peak the beam's recovery is left out, so that the corners stay in order.
    drifts_mm = [
        float(drift * pier.height_mm) + beam_mm_per_kn * max(shears_kn[:count])
        for count, drift in enumerate(unit.drifts_rad, 1)
    ]
    return replace(row, spring_mm=tuple(drifts_mm), spring_kn=tuple(shears_kn))


def _flag_contradiction(
    pier: FramePier, row: FrameWall, drifts_rad: Sequence[float], shears_kn: Sequence[float], sheet: Sheet
) -> None:
    """The first stage goes by the multiplier, so it does not hold for a wall whose own curve is below that."""
    allowable_kn = float(row.allowable_kn if row.tension_kn is None else row.tension_kn)
    drift_rad = float(pier.type.drift_rad)
    reached_kn = float(np.interp(drift_rad, [0.0, *drifts_rad], [0.0, *shears_kn]))
    if round(max(shears_kn) - allowable_kn, 6) < 0:
        WALL_SHEAR.leave_open(sheet, _TOO_WEAK.format(found=max(shears_kn), allowable=allowable_kn))
    elif not pier.type.series and round(reached_kn - allowable_kn, 6) < 0:
        reason = _TOO_SOFT.format(found=reached_kn, allowable=allowable_kn, inverse=1 / drift_rad)
        WALL_SHEAR.leave_open(sheet, reason)
