"""The forces in each wall at its mechanism, and the checks that all else outlasts the hinge."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.analyses import NO_FORCES, Analyses
from tairyoku.building.pushover.collapse import Collapse, foot_moments_knm, lacking_strength, wall_collapse
from tairyoku.building.pushover.envelope import PierPeak, pushover_peaks
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.codes.clt_walls import MECHANISM, moment_at_mechanism, shear_at_mechanism
from tairyoku.codes.distribution import overturning_axial_force
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import shear_pattern
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import WallMechanism
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "手計算では各壁を片持ち壁とし、地震層せん断力に比例するせん断力を、最初の部位が耐力に達するまで増やします。各層の Qu はそのときの"
    "せん断力で、ヒンジより下の層の余力は加えません。メカニズム時応力は、手計算でヒンジの接合部が曲げ降伏するときの値と、"
    "建物全体の増分解析の全方向・全ステップの最大値のうち大きい方とします。他の接合部・せん断接合部・パネルがこれに耐えることを"
    "壁ごとに最も不利な層で検定します。",
    "By hand, each wall is a cantilever whose shears, in proportion to the seismic storey shears, grow until its first "
    "part reaches its strength. Qu of each level is the shear at that point: the reserve of levels below the hinge is not "
    "added. The mechanism's forces are the larger of those when the hinge yields and those of the building pushover, at "
    "any step in any direction. The other joints, the shear connectors and the panels must carry them, and each wall is "
    "checked at its worst level.",
)
_WITHOUT_TIERS = Text(
    "手計算のメカニズム時応力には階の途中の層の地震力を含めていません。Qu と増分解析には含めています。",
    "The hand-calculated forces at the mechanism leave out the earthquake force on a storey's lower tiers. Qu and the "
    "pushovers do include it.",
)
_NO_AXIAL = Text(
    "接合部の終局曲げに軸力の押さえ込みを見込んでいません。",
    "The joints' ultimate moments take no help from axial load.",
)
_NO_ULTIMATE = Text(
    "接合部 `{name}` に終局耐力がありません。", "Connection `{name}` has no ultimate strength."
)
_BY_CONSTRUCTION = Text(
    "最も弱い接合部をヒンジとしたため、余裕を示す参考値です。",
    "The weakest joint was taken as the hinge, so this only shows the margin.",
)
_AT_YIELD = Text("ヒンジの接合部が終局曲げに達するときの値", "When the hinge reaches its ultimate moment")
_PUSHED = Text(
    "全方向・全ステップの最大値。せん断接合部やパネルが耐力に達する場合は、それらを弾性として解き直した値",
    "The largest at any step in any direction; where a connector or panel gives way, with them kept elastic",
)
_NOT_PUSHED = Text(
    "建物全体の増分解析による応力がありません。", "The forces of the building pushover are not known. "
)
_STEPS = {
    "mechanism_shear": (Text("手計算のせん断力", "Shear by hand"), "Q_h", "kN"),
    "mechanism_moment": (Text("手計算の曲げ", "Moment by hand"), "M_h", "kN·m"),
    "pushover_shear": (Text("増分解析のせん断力", "Shear in the pushover"), "Q_b", "kN"),
    "pushover_moment": (Text("増分解析の曲げ", "Moment in the pushover"), "M_b", "kN·m"),
}
_TITLE = Text("メカニズム", "Mechanism")
_TITLES = {
    "other_joints": Text("メカニズム時の他の接合部の曲げ", "Other joints at the mechanism"),
    "shear_connectors": Text("メカニズム時のせん断接合部", "Shear connectors at the mechanism"),
    "panel_shear": Text("メカニズム時のパネルのせん断", "Panel shear at the mechanism"),
    "panel_moment": Text("メカニズム時のパネルの曲げ", "Panel moment at the mechanism"),
}


@dataclass(frozen=True)
class Mechanisms:
    rows: list[WallMechanism]
    collapses: dict[str, Collapse]
    """Only of the walls that could be calculated."""


class _Demand(NamedTuple):
    name: str
    level: int
    demand: float
    capacity: float
    unit: str


def find_mechanisms(
    model: BuildingModel,
    walls: Mapping[str, Sequence[LoadedPier]],
    storey_shears_kn: Sequence[float],
    connections: Mapping[str, Connection],
    analyses: Analyses,
    workspace: Workspace,
) -> Mechanisms:
    found, sheet, settings = Mechanisms([], {}), workspace.sheet(Topic.MECHANISM), model.config.mechanism
    if not storey_shears_kn:
        sheet.not_checked("mechanism", _TITLE, NO_FORCES, MECHANISM)
        return found
    sheet.note("method", _METHOD)
    if not settings.axial_load:
        sheet.note("method", _NO_AXIAL)
    storeys = [level.storey for level in model.levels]
    if not settings.tier_forces and len(set(storeys)) < len(storeys):
        sheet.note("assumption", _WITHOUT_TIERS)
    try:
        peaks = pushover_peaks(analyses)
    except NoCapacityError as error:
        peaks = {}
        sheet.not_checked("mechanism", _TITLE, _NOT_PUSHED + error.reason, MECHANISM)
    for name, tiers in walls.items():
        if lacking := lacking_strength(tiers, connections):
            workspace.sheet(Topic.MECHANISM, name).not_checked(
                "mechanism", _TITLE, _NO_ULTIMATE.format(name=lacking), MECHANISM
            )
            continue
        try:
            collapse = wall_collapse(tiers, storey_shears_kn, connections, settings, workspace.ledger)
        except NoCapacityError as error:
            workspace.sheet(Topic.MECHANISM, name).not_checked("mechanism", _TITLE, error.reason, MECHANISM)
            continue
        found.collapses[name] = collapse
        pattern = shear_pattern([tier.pier for tier in tiers], storey_shears_kn)
        if not settings.tier_forces:
            own = [storeys[tier.pier.level - 1] for tier in tiers]
            top_of_storey = dict(zip(own, pattern, strict=True))
            pattern = [top_of_storey[storey] for storey in own]
        found.rows.extend(_wall_mechanism(model, tiers, pattern, collapse, peaks, workspace))
    return found


def _wall_mechanism(
    model: BuildingModel,
    tiers: Sequence[LoadedPier],
    pattern: Sequence[float],
    collapse: Collapse,
    peaks: Mapping[Key, PierPeak],
    workspace: Workspace,
) -> list[WallMechanism]:
    name, intended = tiers[0].pier.name, model.config.mechanism.hinge_level
    hinge = (
        max((index for index in collapse.yield_shears_kn if tiers[index].pier.level <= intended), default=0)
        if intended
        else collapse.first_hinge
    )
    mu_knm = collapse.strengths[hinge].mu_knm
    assert mu_knm is not None
    moments = foot_moments_knm(tiers, pattern)
    factor = max(mu_knm - tiers[hinge].eccentric_knm, 0.0) / moments[hinge]

    rows, demands = [], []
    for index, (tier, strength) in enumerate(zip(tiers, collapse.strengths, strict=True)):
        level = tier.pier.level
        sheet = workspace.sheet(Topic.MECHANISM, name, level)
        shear_kn = _step(sheet, "mechanism_shear", factor * pattern[index], _AT_YIELD)
        moment_knm = _step(sheet, "mechanism_moment", factor * moments[index], _AT_YIELD)
        if level == 1:
            depth_mm = model.config.lateral.overturning_depth_mm
            sheet.calc(overturning_axial_force, moment_knm, shear_kn, depth_mm, tier.pier.length_mm)
        with_gravity_knm = moment_knm + tier.eccentric_knm
        head_knm = 0.0
        if peak := peaks.get(tier.pier.key):
            pushed_kn = _step(sheet, "pushover_shear", peak.shear_kn, _PUSHED)
            pushed_knm = _step(sheet, "pushover_moment", peak.moment_knm, _PUSHED)
            shear_kn = sheet.calc(shear_at_mechanism, shear_kn, pushed_kn)
            moment_knm = sheet.calc(moment_at_mechanism, moment_knm, pushed_knm)
            with_gravity_knm = traced(max(with_gravity_knm, peak.with_gravity_knm), moment_knm)
            # The floors can push a wall back, and its moment is then larger at its head.
            if above := peaks.get((name, level + 1)):
                head_knm = above.moment_knm + tier.eccentric_knm
        if strength.mu_knm is not None and index != hinge:
            demands.append(_Demand("other_joints", level, with_gravity_knm, strength.mu_knm, "kN·m"))
        if strength.connectors_kn is not None:
            demands.append(_Demand("shear_connectors", level, shear_kn, strength.connectors_kn, "kN"))
        demands.append(_Demand("panel_shear", level, shear_kn, strength.panel_kn, "kN"))
        demands.append(
            _Demand("panel_moment", level, max(with_gravity_knm, head_knm), strength.panel_knm, "kN·m")
        )
        rows.append(
            WallMechanism(
                wall=name,
                level=level,
                qu_kn=collapse.qu_kn[index],
                shear_kn=shear_kn,
                moment_knm=moment_knm,
                mu_knm=strength.mu_knm,
                hinge=index == collapse.first_hinge,
                weakest=collapse.weakest,
            )
        )
    for names in (("other_joints",), ("shear_connectors",), ("panel_shear", "panel_moment")):
        if worst := max((one for one in demands if one.name in names), key=_ratio, default=None):
            cannot_fail = worst.name == "other_joints" and not intended
            workspace.sheet(Topic.MECHANISM, name, worst.level).check(
                worst.name,
                _TITLES[worst.name],
                worst.demand,
                worst.capacity,
                worst.unit,
                MECHANISM,
                reference=cannot_fail,
                remark=_BY_CONSTRUCTION if cannot_fail else NO_TEXT,
            )
    return rows


def _step(sheet: Sheet, name: str, value: float, method: Text) -> float:
    title, symbol, unit = _STEPS[name]
    return sheet.result(name, title, symbol, value, unit, MECHANISM, method=method)


def _ratio(demand: _Demand) -> float:
    return demand.demand / demand.capacity if demand.capacity > 0 else float("inf")
