"""Connections under given forces."""

from tairyoku.codes import joint_checks as code
from tairyoku.codes.durations import DURATION_TITLE
from tairyoku.codes.roof import seam_capacity
from tairyoku.connections.capacity import allowable_of
from tairyoku.project.base import as_text
from tairyoku.project.building import Building
from tairyoku.project.connections import ConnectionCheck
from tairyoku.tables.connections import Connection, Withdrawal
from tairyoku.tables.lateral import WallForce
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_FORCE = Text("接合部の応力", "Force on the connection")
_WITHDRAWAL = Text("接合部の引抜き", "Withdrawal of the connection")
_BOTH = Text("せん断と引抜きの組合せ", "Shear with withdrawal")
_NO_FORCE = Text("設計用応力が与えられていません。", "No force is given. ")
_NO_WALL_FORCE = Text("この壁のせん断力は計算されていません。", "No shear was calculated for this wall. ")
_NO_WITHDRAWAL = Text(
    "この接合部には許容引抜耐力がありません。"
    "ラグスクリュー（木材側材では `washer_mm` が必要）か、`withdrawal_kn` を直接入力した接合部としてください。",
    "This connection has no allowable withdrawal. Lag screws have one (on a timber side member, with `washer_mm`), "
    "as has a connection that declares `withdrawal_kn`.",
)


def run(building: Building, workspace: Workspace) -> None:
    if not building.connection_checks:
        return
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    withdrawals = {row.connection: row for row in workspace.read(Withdrawal)}
    wall_forces = workspace.read(WallForce) if any(use.wall for use in building.connection_checks) else []
    for use in building.connection_checks:
        sheet = workspace.sheet(Topic.CONNECTION_CHECKS, use.name, case=DURATION_TITLE[use.duration])
        force_kn = _wall_shear(sheet, use.wall, wall_forces) if use.wall else use.force_kn
        if use.wall and force_kn is None:
            sheet.not_checked("force", _FORCE, _NO_WALL_FORCE, code.JOINT_CHECK)
        elif force_kn is None and use.force_kn_per_m is None and use.withdrawal_kn is None:
            sheet.not_checked("force", _FORCE, _NO_FORCE + as_text(use.reason), code.JOINT_CHECK)
            continue
        if use.reason:
            sheet.note("assumption", as_text(use.reason))
        _check(sheet, use, force_kn, connections[use.connection], withdrawals.get(use.connection))


def _wall_shear(sheet: Sheet, wall: str, forces: list[WallForce]) -> float | None:
    rows = [row for row in forces if row.wall == wall]
    if not rows:
        return None
    top = max(row.level for row in rows)
    return sheet.result(
        "wall_shear",
        Text("耐力壁頂部のせん断力", "Shear at the top of the wall"),
        "Q",
        max(
            abs(row.shear_kn if row.head_shear_kn is None else row.head_shear_kn)
            for row in rows
            if row.level == top
        ),
        "kN",
        code.JOINT_CHECK,
        method=Text(
            "一次設計の全荷重・全加力方向の最大値", "The largest of all first-stage loads and directions"
        ),
    )


def _check(
    sheet: Sheet,
    use: ConnectionCheck,
    force_kn: float | None,
    connection: Connection,
    withdrawal: Withdrawal | None,
) -> None:
    one_kn, remark = allowable_of(connection, use.duration) or 0.0, Text.same(connection.connection)
    if use.force_kn_per_m is not None and use.spacing_mm:
        per_metre = sheet.calc(seam_capacity, one_kn, use.spacing_mm)
        sheet.check("force", _FORCE, use.force_kn_per_m, per_metre, "kN/m", code.JOINT_CHECK, remark=remark)
        return
    count = (
        sheet.calc(code.count_along, use.length_mm, use.spacing_mm)
        if use.length_mm and use.spacing_mm
        else use.count
    )

    def of_all(strength_kn: float) -> float:
        return sheet.calc(code.strength_of_several, count, strength_kn) if count else strength_kn

    if force_kn is not None:
        sheet.check("force", _FORCE, force_kn, of_all(one_kn), "kN", code.JOINT_CHECK, remark=remark)
    if use.withdrawal_kn is None or (use.withdrawal_kn == 0 and force_kn is not None):
        return
    if withdrawal is None:
        sheet.not_checked("withdrawal", _WITHDRAWAL, _NO_WITHDRAWAL, code.JOINT_CHECK)
        return
    pull_kn = of_all(allowable_of(withdrawal, use.duration) or 0.0)
    sheet.check("withdrawal", _WITHDRAWAL, use.withdrawal_kn, pull_kn, "kN", code.JOINT_CHECK, remark=remark)
    if force_kn and pull_kn > 0:
        interaction = (
            code.quadratic_interaction if withdrawal.interaction == "quadratic" else code.linear_interaction
        )
        ratio = sheet.calc(interaction, force_kn, of_all(one_kn), use.withdrawal_kn, pull_kn)
        sheet.check("shear_with_withdrawal", _BOTH, ratio, 1.0, "", interaction.clause, remark=remark)
