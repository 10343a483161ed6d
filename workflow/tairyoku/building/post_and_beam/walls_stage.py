"""The stage that gives each braced or sheathed wall its strength and stiffness."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from tairyoku.building.post_and_beam.backbones import UnitBackbone, unit_backbone, with_backbone
from tairyoku.building.post_and_beam.on_beams import beam_flexibility_mm_per_kn
from tairyoku.building.stage import recorded
from tairyoku.codes import frame_walls as code
from tairyoku.codes.standard_walls import BRACES, SHEATHINGS, STANDARD_WALLS
from tairyoku.model.building import BuildingModel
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
    "試験 `{series}` の壁倍率 {multiplier:g} を用います。剛性は初期剛性の平均値、終局耐力は Pu の下限値に低減係数 α を乗じた値で、"
    "どちらも壁長に比例するとします。",
    "The multiplier {multiplier:g} is that of series `{series}`. Stiffness is its mean initial stiffness, and ultimate "
    "shear its lower limit of Pu times α, both in proportion to length.",
)
_SIMULATED = Text("試験 `{series}` は模擬データです。", "Series `{series}` is simulated.")
_CAPPED = Text(
    "壁倍率は、せん断耐力には {cap:g} を上限とし、柱の引抜きには実際の値を用います。",
    "The multiplier is capped at {cap:g} for shear strength, and used in full for the uplift of columns.",
)
_TOO_SLENDER = Text(
    "高さと長さの比 {aspect:.2f} が上限 {limit:g} を超えるため、この壁の耐力と剛性は算入しません。柱の引抜きには算入します。",
    "Its height is {aspect:.2f} times its length, above the limit of {limit:g}, so this wall counts nothing in strength "
    "or stiffness. It still lifts its columns.",
)
_STEPS = Text(
    "45×90 以外の片筋かいの圧縮側・引張側の壁倍率の差は、N 値計算法の補正値から類推したものです。",
    "For single braces other than 45 × 90, the step between compression and tension is taken from the N-value corrections.",
)
_ON_BEAM = Text("梁上耐力壁の剛性低下", "Loss of stiffness of a wall on a beam")
_NO_BEAM = Text(
    "この壁の端の下には柱がなく、それを受ける木材の梁が `members.beams` にありません。剛性の低下は見込んでいません。",
    "An end of this wall has no column under it, and `members.beams` has no timber beam there. Its stiffness is not reduced.",
)
_FLEXIBILITY = Text(
    "壁の両端の単位偶力による梁の相対たわみ", "Relative deflection of its ends under a unit pair of forces"
)
_VIRTUAL_WORK = Text(
    "壁を支えるすべての梁について Σ∫M²/EI dx（単純梁）",
    "Σ∫M²/EI dx over all the beams that carry it, as simple spans",
)
_OWN_ASPECT = Text(
    "高さと長さの比の上限 {limit:g} は入力値です: ",
    "The greatest ratio of height to length, {limit:g}, is declared: ",
)
_OWN_LEAST_LENGTH = Text(
    "最小の壁長 {least:g} mm は入力値です。", "The least length of {least:g} mm is declared."
)
_LOW = Text(
    "壁が層より低く入力されています。剛性と柱の引抜き力は、この高さ {height:g} mm で計算しています。",
    "The wall is lower than its level. Its stiffness and its columns' uplift use its own {height:g} mm.",
)


@dataclass(frozen=True)
class _Test:
    multiplier: float
    length_mm: float
    stiffness_kn_per_rad: float | None
    ultimate_kn: float | None


@dataclass(frozen=True)
class FrameWallTables:
    walls: Sequence[FrameWall]


def calculate(model: BuildingModel, workspace: Workspace) -> FrameWallTables:
    @cache
    def test_of(name: str) -> _Test | None:
        wall_type = model.config.wall_types[name]
        assert isinstance(wall_type, FrameWallType)
        return _test(name, wall_type, wall_type.series, workspace) if wall_type.series else None

    @cache
    def backbone_of(name: str) -> UnitBackbone | None:
        wall_type = model.config.wall_types[name]
        assert isinstance(wall_type, FrameWallType)
        return unit_backbone(name, wall_type, workspace) if model.is_route_3 else None

    rows = []
    for pier in model.frame_piers:
        sheet = workspace.sheet(Topic.STOREY_SHEAR, *pier.key)
        row, height_factor = _frame_wall(pier, test_of(pier.row.type), sheet)
        if row.allowable_kn and model.stands_on_beam(pier):
            row = _on_beam(model, pier, row, sheet)
        unit = backbone_of(pier.row.type)
        rows.append(with_backbone(pier, row, unit, height_factor, sheet) if unit else row)
        wall, wall_type = pier.row, pier.type
        if least := wall_type.least_length_mm:
            workspace.sheet(Topic.STOREY_SHEAR, wall.type).note(
                "override", _OWN_LEAST_LENGTH.format(least=least)
            )
        if wall_type.greatest_aspect and wall_type.reason:
            workspace.sheet(Topic.STOREY_SHEAR, wall.type).note(
                "override", _OWN_ASPECT.format(limit=wall_type.greatest_aspect) + as_text(wall_type.reason)
            )
        if wall.height_mm and wall.height_mm < model.levels[wall.level - 1].height_mm:
            workspace.sheet(Topic.STOREY_SHEAR, wall.name, wall.level).note(
                "warning", _LOW.format(height=wall.height_mm)
            )
    return FrameWallTables(rows)


def _frame_wall(wall: FramePier, test: _Test | None, sheet: Sheet) -> tuple[FrameWall, float]:
    """Returns it with the factor for its height."""
    wall_type, height_mm = wall.type, wall.height_mm
    multiplier = test.multiplier if test else wall_type.multiplier or _standard_multiplier(wall, sheet)
    factor = 1.0
    if wall.is_too_slender:
        factor = 0.0
        sheet.note(
            "warning", _TOO_SLENDER.format(aspect=height_mm / wall.length_mm, limit=wall.greatest_aspect)
        )
    elif wall_type.brace and height_mm > code.ORDINARY_HEIGHT_MM:
        factor = sheet.calc(code.brace_height_factor, wall.length_mm, height_mm)
    is_crossed_90 = wall_type.crossed and wall_type.brace == "90x90"
    cap = code.GREATEST_WITH_CROSSED_90 if is_crossed_90 else code.GREATEST_MULTIPLIER
    if multiplier * factor > cap:
        sheet.note("method", _CAPPED.format(cap=cap))
    allowable = sheet.calc(code.wall_allowable_shear, multiplier, factor, cap, wall.length_mm)
    tension = compression = None
    if wall_type.brace and wall.has_single_brace:
        step = code.SENSE_STEP[wall_type.brace]
        tension = sheet.calc(code.brace_in_tension, multiplier, step, factor, cap, wall.length_mm)
        # A test may have been of the stronger sense already.
        step = 0.0 if test else step
        compression = sheet.calc(code.brace_in_compression, multiplier, step, factor, cap, wall.length_mm)
        if wall_type.brace != "45x90":
            sheet.ledger.sheet(sheet.topic).note("unverified", _STEPS)
    if test and test.stiffness_kn_per_rad:
        stiffness = sheet.calc(
            code.wall_stiffness_from_test,
            test.stiffness_kn_per_rad * factor,
            wall.length_mm,
            test.length_mm,
            height_mm,
        )
    else:
        stiffness = sheet.calc(code.wall_stiffness_from_multiplier, allowable, wall_type.drift_rad, height_mm)
    row = FrameWall(
        wall=wall.name,
        level=wall.level,
        multiplier=multiplier,
        allowable_kn=allowable,
        ultimate_kn=test.ultimate_kn * factor * wall.length_mm / test.length_mm
        if test and test.ultimate_kn
        else None,
        stiffness_kn_per_mm=stiffness,
        tension_kn=tension,
        compression_kn=compression,
    )
    return row, factor


def _standard_multiplier(wall: FramePier, sheet: Sheet) -> float:
    wall_type = wall.type
    layers = [SHEATHINGS[name] for name in wall_type.sheathing]
    if brace := wall_type.brace:
        words = (
            Text("たすき掛け筋かい ", "crossed braces ") if wall_type.crossed else Text("筋かい ", "brace ")
        )
        layers.insert(0, (words + Text.same(brace), BRACES[brace][wall_type.crossed]))
    parts = [title + Text.same(f" ({multiplier:g})") for title, multiplier in layers]
    method = Text(" + ".join(part.ja for part in parts), " + ".join(part.en for part in parts))
    total = round(float(sum(multiplier for _, multiplier in layers)), 9)
    return sheet.ledger.sheet(sheet.topic, wall.row.type).result(
        "standard_multiplier", Text("壁倍率", "Multiplier"), "n", total, "", STANDARD_WALLS, method=method
    )


def _on_beam(model: BuildingModel, pier: FramePier, row: FrameWall, sheet: Sheet) -> FrameWall:
    flexibility = beam_flexibility_mm_per_kn(model, pier)
    if flexibility is None:
        sheet.not_checked("wall_on_beam", _ON_BEAM, _NO_BEAM, code.ON_BEAM)
        return row
    sheet = sheet.under(Text("梁上", "on a beam"))
    flexibility = sheet.result(
        "beam_flexibility", _FLEXIBILITY, "f", flexibility, "mm/kN", code.ON_BEAM, method=_VIRTUAL_WORK
    )
    factor = sheet.calc(
        code.beam_factor, row.stiffness_kn_per_mm, flexibility, pier.height_mm, pier.length_mm
    )
    return replace(row, stiffness_kn_per_mm=factor * row.stiffness_kn_per_mm, beam_factor=factor)


def _test(name: str, wall_type: FrameWallType, series: str, workspace: Workspace) -> _Test:
    (rating,) = workspace.series[series].read(Rating)
    if not (rating.multiplier and rating.length_mm and rating.pa_kn_per_m and rating.pa_kn and rating.p0_kn):
        raise wall_type.error(
            "series",
            Text(
                "試験 `{series}` からは壁倍率が得られません。{why}",
                "Series `{series}` gives no wall multiplier. {why}",
            ).format(series=series, why=rating.reason),
            Text(
                "壁長のある壁の試験を指定するか、`multiplier` を書いてください。",
                "Name a sound wall series that has a length, or give `multiplier`.",
            ),
        )
    sheet = workspace.sheet(Topic.STOREY_SHEAR, name)
    sheet.note("method", _TESTED.format(series=series, multiplier=rating.multiplier))
    if rating.simulated:
        sheet.note("simulated", _SIMULATED.format(series=series))
    found = {row.quantity: row for row in workspace.series[series].read(Statistic)}
    k, p_u = found.get("k"), found.get("p_u")
    return _Test(
        rating.multiplier,
        rating.length_mm,
        k.mean if k and k.unit == "kN/rad" else None,
        p_u.lower * rating.pa_kn / rating.p0_kn if p_u and p_u.lower else None,
    )


run = recorded(calculate)
