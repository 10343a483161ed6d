"""The stage that takes the walls' shear and the columns' uplift through the sills into the foundation."""

from dataclasses import replace

from tairyoku.building.stage import recorded
from tairyoku.codes import sills as code
from tairyoku.codes.column_ends import anchor_demand
from tairyoku.codes.dowels import MOISTURE_FACTOR
from tairyoku.model.building import BuildingModel
from tairyoku.project.member_parts import TimberSection
from tairyoku.project.post_and_beam import ColumnJoint, Sills
from tairyoku.tables.connections import Connection
from tairyoku.tables.members import CrossSection
from tairyoku.tables.post_and_beam import ColumnEnd, FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_SHEAR = Text("アンカーボルトのせん断", "Anchor bolts in shear")
_TENSION = Text("アンカーボルトの引張", "Anchor bolt in tension")
_WASHER = Text("座金のめり込み", "Washer on the sill")
_BENDING = Text("土台の曲げ", "Bending of the sill")
_METHOD = Text(
    "各耐力壁の下に、両端の柱から {offset:g} mm 以内と間隔 {spacing:g} mm 以下で {bolt}（埋込み {embedded:g} mm）を設け、"
    "壁の許容せん断耐力を負担させます。引抜きのある柱にも同じ距離以内に設けます。"
    "ホールダウン金物は M16（埋込み {hold_down:g} mm）で基礎に直結し、せん断には算入しません。座金は足りる最小の寸法を示します。",
    "Under each wall, {bolt} bolts embedded {embedded:g} mm stand within {offset:g} mm of its end columns and at most "
    "{spacing:g} mm apart, and take its allowable shear. A column that lifts has one as near. A hold-down is tied "
    "straight to the foundation by an M16 embedded {hold_down:g} mm, which takes no shear. The smallest adequate washer "
    "is shown.",
)
_NO_SILLS = Text("`sills` を入力してください。", "Give `sills`.")


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    sills, members = model.config.sills, model.config.members
    walled = {post.name for post in model.posts if post.level == 1 and post.meetings}
    feet = [
        row
        for row in workspace.read(ColumnEnd)
        if row.level == 1 and (row.tension_kn or row.element in walled)
    ]
    if not sills or not members:
        for foot in feet:
            sheet = workspace.sheet(Topic.SILLS, foot.element, 1)
            sheet.not_checked("anchor_tension", _TENSION, _NO_SILLS, code.ANCHORS)
        return
    sheet = workspace.sheet(Topic.SILLS)
    sheet.note(
        "method",
        _METHOD.format(
            bolt=sills.bolt,
            offset=sills.offset_mm,
            spacing=sills.spacing_mm,
            embedded=sills.embedded_mm,
            hold_down=sills.hold_down_embedded_mm,
        ),
    )
    given = members.sections[sills.section]
    assert isinstance(given, TimberSection)
    _check_shear(model, sills, given, workspace)
    section = next(row for row in workspace.read(CrossSection) if row.section == sills.section)
    own = {joint.connection: joint for joint in model.config.column_ends.joints}
    for foot in feet:
        if model.config.column_ends.method != "formula" and (foot.n_value or 0.0) > 0:
            here = workspace.sheet(Topic.SILLS, foot.element, 1)
            foot = replace(foot, tension_kn=here.calc(anchor_demand, foot.tension_kn, foot.n_value or 0.0))
        check_foot(foot, own.get(foot.joint), sills, section, workspace)


def _check_shear(model: BuildingModel, sills: Sills, section: TimberSection, workspace: Workspace) -> None:
    rows = {(row.wall, row.level): row for row in workspace.read(FrameWall)}
    for pier in model.frame_piers:
        if pier.level == 1 and (row := rows[pier.key]).allowable_kn:
            bolt_kn = workspace.sheet(Topic.SILLS, case=Text.same(sills.bolt)).calc(
                code.anchor_shear,
                MOISTURE_FACTOR["always_wet" if section.wet else "dry"],
                code.embedment_strength(section.species),
                code.BOLTS[sills.bolt][0],
                section.depth_mm,
            )
            sheet = workspace.sheet(Topic.SILLS, *pier.key)
            count = sheet.calc(code.anchor_count, pier.length_mm, sills.offset_mm, sills.spacing_mm)
            shear_kn, remark = (
                (row.compression_kn or row.allowable_kn) * row.overstrength,
                Text.same(f"{count:g}-{sills.bolt}"),
            )
            sheet.check("anchor_shear", _SHEAR, shear_kn, count * bolt_kn, "kN", code.ANCHORS, remark=remark)


def check_foot(
    foot: ColumnEnd, own: ColumnJoint | None, sills: Sills, section: CrossSection, workspace: Workspace
) -> None:
    sheet, shared = workspace.sheet(Topic.SILLS, foot.element, 1), workspace.sheet(Topic.SILLS)
    on_sill = foot.allowable_kn < code.LEAST_HOLD_DOWN_KN or bool(own and own.on_sill)
    if own and own.anchor:
        rows = (row for row in workspace.read(Connection) if row.variant == "design")
        name = Text.same(own.anchor)
        capacity = next(row.allowable_short_kn for row in rows if row.connection == own.anchor)
    else:
        diameter_mm, thread_mm2 = code.BOLTS[sills.bolt if on_sill else "M16"]
        name = Text.same(sills.bolt) if on_sill else Text("M16 基礎直結", "M16 to the foundation")
        embedded_mm = sills.embedded_mm if on_sill else sills.hold_down_embedded_mm
        capacity = shared.under(name).calc(code.anchor_tension, thread_mm2, diameter_mm, embedded_mm)
    sheet.check("anchor_tension", _TENSION, foot.tension_kn, capacity, "kN", code.BOND, remark=name)
    if on_sill and foot.tension_kn:
        _check_sill(sheet, shared, foot.tension_kn, sills, section)


def _check_sill(sheet: Sheet, shared: Sheet, tension_kn: float, sills: Sills, section: CrossSection) -> None:
    fcv = section.fcv_n_per_mm2
    sides = [min(side, section.width_mm) for side in code.WASHERS_MM]
    side_mm = next((side for side in sides if tension_kn <= code.washer_bearing(fcv, side)), sides[-1])
    washer = Text("座金 {side:g} 角", "washer {side:g} square").format(side=side_mm)
    capacity = shared.under(washer).calc(code.washer_bearing, fcv, side_mm)
    sheet.check("anchor_washer", _WASHER, tension_kn, capacity, "kN", code.ANCHORS, remark=washer)
    allowable = shared.under(Text.same(sills.bolt)).calc(
        code.sill_allowable_moment,
        section.fb_n_per_mm2,
        section.width_mm,
        code.BOLTS[sills.bolt][0],
        section.depth_mm,
    )
    moment = sheet.calc(code.sill_moment, tension_kn, sills.offset_mm)
    sheet.check("sill_bending", _BENDING, moment, allowable, "kN·m", code.BENDING)


run = recorded(calculate)
