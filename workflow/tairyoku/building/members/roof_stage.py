"""The `roof` stage: the member checks that need the takedown, the wall forces or the connections."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from tairyoku.building.members.loading import AT_MECHANISM
from tairyoku.building.stage import recorded
from tairyoku.building.ultimate_joints import check_at_mechanism
from tairyoku.codes import roof as code
from tairyoku.codes.references import AIJ_TIMBER
from tairyoku.model.building import BuildingModel
from tairyoku.project.base import as_text
from tairyoku.project.roof import Roof
from tairyoku.tables.connections import Connection
from tairyoku.tables.loads import Climate
from tairyoku.tables.members import JointForce
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_JOINTS = {
    "end": Text("材端の接合部", "End connection"),
    "uplift": Text("支点の浮上り", "Uplift at a support"),
}
_ROOFING = Text("屋根ふき材の耐風圧", "Roofing under wind")


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    _check_joints(connections, workspace)
    if model.config.walls or model.config.roof:
        roof = model.config.roof or Roof()
        _check_roofing(roof, workspace)


def _check_joints(connections: Mapping[str, Connection], workspace: Workspace) -> None:
    joints: dict[tuple[str, int | None, str], list[JointForce]] = defaultdict(list)
    for row in workspace.read(JointForce):
        joints[row.member, row.level, row.purpose].append(row)
    for (member, level, purpose), rows in joints.items():
        name, sheet = f"{purpose}_connection", workspace.sheet(Topic.BEARING, member, level)
        title = _JOINTS[purpose] + Text.same(f" {rows[0].connection}")
        if ultimate := [row for row in rows if row.combination.en.endswith(AT_MECHANISM.en)]:
            row = max(ultimate, key=lambda row: row.force_kn)
            check_at_mechanism(
                sheet.under(row.combination), name, title, row.force_kn, connections[row.connection]
            )
            rows = [row for row in rows if row not in ultimate]
        rated = [(row, getattr(connections[row.connection], f"allowable_{row.duration}_kn")) for row in rows]
        if unrated := [row for row, capacity in rated if capacity is None]:
            reason = Text(
                "この荷重継続期間の許容耐力がありません。",
                "The connection has no allowable strength for this duration.",
            )
            sheet.under(unrated[0].combination).not_checked(name, title, reason, AIJ_TIMBER)
        if rated := [(row, capacity) for row, capacity in rated if capacity is not None]:
            row, capacity = max(rated, key=lambda pair: pair[0].force_kn / pair[1] if pair[1] > 0 else np.inf)
            sheet.under(row.combination).check(name, title, row.force_kn, capacity, "kN", AIJ_TIMBER)


def _check_roofing(roof: Roof, workspace: Workspace) -> None:
    sheet, suction = workspace.sheet(Topic.ROOFING), workspace.read(Climate)[0].roofing_suction_n_per_m2
    if not roof.fixings or suction is None:
        reason = Text("`{key}` がありません。", "There is no `{key}`.").format(
            key="wind" if roof.fixings else "roof.fixings"
        )
        sheet.not_checked("roofing", _ROOFING, reason, code.ROOFING)
        return
    sheet.note(
        "method",
        Text(
            "屋根の全域で最も大きい負圧を用い、ふき材の自重は見込みません。",
            "The largest suction of all roof zones is used, with no relief from the roofing's weight.",
        ),
    )
    for number, fixing in enumerate(roof.fixings, start=1):
        here = sheet.under(Text.same(f"{number}. ") + as_text(fixing.name))
        capacity = here.calc(
            code.fixing_capacity, fixing.allowable_kn, fixing.count, fixing.width_mm, fixing.spacing_mm
        )
        here.check("roofing", _ROOFING, suction, capacity, "N/m²", code.ROOFING)


run = recorded(calculate)
