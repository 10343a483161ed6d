"""The joints at the ends of braces."""

from collections.abc import Mapping, Sequence

from tairyoku.building.ultimate_joints import check_at_mechanism
from tairyoku.codes import standard_walls as code
from tairyoku.codes.frame_walls import SENSE_STEP
from tairyoku.model.elements import Key
from tairyoku.model.walls import FramePier
from tairyoku.tables.connections import Connection
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TITLE = Text("筋かい端部の引張", "Tension at a brace's ends")
_AT_MECHANISM = Text("筋かい端部・メカニズム時", "brace ends at the mechanism")
_PRESCRIBED = Text(
    "筋かい {brace} の端部は平12建告1460 第一号の仕様とします：{joint}。「OK」は、これを設けた場合の判定です。",
    "The ends of a {brace} brace have the joint of Notice 1460 item 1: {joint}. An OK holds if it is fitted.",
)


def check_brace_ends(piers: Sequence[FramePier], rows: Mapping[Key, FrameWall], workspace: Workspace) -> None:
    """Prescribes the notice's joint, or checks the one that the wall's type names."""
    joints = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    for pier in piers:
        brace, joint = pier.type.brace, pier.type.brace_joint
        if brace and joint:
            sheet = workspace.sheet(Topic.STOREY_SHEAR, *pier.key, Text("筋かい端部", "brace ends"))
            force = sheet.calc(
                code.brace_tension, code.BRACES[brace][0], SENSE_STEP[brace], pier.length_mm, pier.height_mm
            )
            sheet.check(
                "brace_joint",
                _TITLE,
                force,
                joints[joint].allowable_short_kn,
                "kN",
                code.BRACE_ENDS,
                remark=Text.same(joint),
            )
            if (row := rows[pier.key]).mechanism_multiplier and row.multiplier:
                sheet = workspace.sheet(Topic.STOREY_SHEAR, *pier.key, _AT_MECHANISM)
                force = sheet.calc(
                    code.brace_tension_at_mechanism, force, row.mechanism_multiplier, row.multiplier
                )
                check_at_mechanism(
                    sheet, "brace_joint", _TITLE + Text.same(f" {joint}"), force, joints[joint]
                )
        elif brace:
            words = _PRESCRIBED.format(brace=brace, joint=code.BRACE_JOINTS[brace])
            workspace.sheet(Topic.STOREY_SHEAR).note("assumption", words)
