"""The shear joint between a CLT wall's head and the floor or roof on it."""

from collections.abc import Mapping, Sequence

from tairyoku.codes.clt_walls import MECHANISM, connector_shear
from tairyoku.model.elements import Key
from tairyoku.model.requirements.clt import HEAD, HEAD_AT_MECHANISM
from tairyoku.model.wall_heads import HeadJoint
from tairyoku.model.walls import CltPier
from tairyoku.tables.connections import Connection
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet

METHOD = Text(
    "壁頭の接合部は、その壁のせん断力を一次設計で短期許容耐力と、メカニズム時に終局耐力と比べます。終局耐力のない接合部は短期許容耐力を"
    "用います。床を貫く通しパネルは上下のせん断力の和で検定します。上の壁の転倒による引張は、上の壁の脚部で検定します。",
    "The joint at a wall's head takes that wall's shear: in the first stage with its short-term strength, and at the "
    "mechanism with its ultimate strength, or the short-term one if it has none. A panel that runs through a floor is "
    "checked for the sum of its shears above and below. Tension from the overturning of a wall above is checked at that "
    "wall's foot.",
)
_NO_ULTIMATE = Text(
    "メカニズム時せん断力 {shear:.1f} kN が短期許容耐力 {strength:.1f} kN を超え、接合部 `{name}` には終局耐力がありません。"
    "`ultimate_kn` を入力するか、数を増やしてください。",
    "The shear at the mechanism, {shear:.1f} kN, is above the short-term strength of {strength:.1f} kN, and connection "
    "`{name}` has no ultimate strength. Give its `ultimate_kn`, or use more.",
)


def loading(pier: CltPier) -> list[Key]:
    """Returns the piers whose shears load its head. In a through panel they may be opposed, above and below."""
    return [pier.key] if pier.level == pier.row.levels[-1] else [pier.key, (pier.name, pier.level + 1)]


def joint_case(joint: HeadJoint, load: Text = NO_TEXT) -> Text:
    parts = [part for part in (load, Text.same(joint.listed_as)) if part]
    return Text("、".join(part.ja for part in parts), ", ".join(part.en for part in parts))


def check_head(
    sheet: Sheet, joints: Sequence[HeadJoint], shear_kn: float, connections: Mapping[str, Connection]
) -> None:
    for joint in joints:
        if connection := connections.get(joint.connection):
            here = sheet.under(joint_case(joint, sheet.case))
            capacity_kn = here.calc(connector_shear, joint.count, connection.allowable_short_kn)
            remark = Text.same(joint.connection)
            here.check("head_shear", HEAD.title, shear_kn, capacity_kn, "kN", HEAD.clause, remark=remark)


def check_head_at_mechanism(
    sheet: Sheet, joints: Sequence[HeadJoint], shear_kn: float, connections: Mapping[str, Connection]
) -> None:
    name, title = HEAD_AT_MECHANISM.checks[0], HEAD_AT_MECHANISM.title
    for joint in joints:
        if connection := connections.get(joint.connection):
            here = sheet.under(joint_case(joint, Text("メカニズム時", "mechanism")))
            one_kn = connection.ultimate_kn or connection.allowable_short_kn
            capacity_kn = here.calc(connector_shear, joint.count, one_kn)
            if connection.ultimate_kn or shear_kn <= capacity_kn:
                here.check(
                    name, title, shear_kn, capacity_kn, "kN", MECHANISM, remark=Text.same(joint.connection)
                )
            else:
                reason = _NO_ULTIMATE.format(shear=shear_kn, strength=capacity_kn, name=joint.connection)
                here.not_checked(name, title, reason, MECHANISM)
