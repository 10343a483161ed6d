"""The `roof` stage: the member checks that need the takedown, the wall forces or the connections."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from tairyoku.building.members.diaphragms import check_diaphragms
from tairyoku.building.members.loading import Loading, by_case
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.strength import Demands, check_strength
from tairyoku.building.stage import recorded
from tairyoku.codes import roof as code
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.members import COMPRESSION
from tairyoku.codes.references import AIJ_TIMBER
from tairyoku.model.building import BuildingModel
from tairyoku.project.base import as_text
from tairyoku.project.roof import Roof
from tairyoku.tables.connections import Connection
from tairyoku.tables.loads import Climate
from tairyoku.tables.members import CrossSection, JointForce
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_JOINTS = {
    "end": Text("材端の接合部", "End connection"),
    "uplift": Text("支点の浮上り", "Uplift at a support"),
}
_ROOFING = Text("屋根ふき材の耐風圧", "Roofing under wind")
_COLUMNS = Text(
    "柱は各層で軸力が最も厳しいものについて、層の高さを座屈長さとして鉛直荷重で検定します。",
    "The most heavily loaded column of each level is checked under gravity, with the level's height as its buckling length.",
)


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    _check_joints(connections, workspace)
    _check_columns(model, workspace)
    if model.config.walls or model.config.roof:
        roof = model.config.roof or Roof()
        check_diaphragms(model, roof, connections, workspace)
        _check_roofing(roof, workspace)


def _check_joints(connections: Mapping[str, Connection], workspace: Workspace) -> None:
    joints: dict[tuple[str, int | None, str], list[JointForce]] = defaultdict(list)
    for row in workspace.read(JointForce):
        joints[row.member, row.level, row.purpose].append(row)
    for (member, level, purpose), rows in joints.items():
        name, sheet = f"{purpose}_connection", workspace.sheet(Topic.BEARING, member, level)
        title = _JOINTS[purpose] + Text.same(f" {rows[0].connection}")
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


def _check_columns(model: BuildingModel, workspace: Workspace) -> None:
    if not model.config.columns:
        return
    named = model.config.members.column_section if model.config.members else None
    axial = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    if not named or not axial:
        reason = Text(
            "`members.column_section` か、柱の軸力がありません。",
            "There is no `members.column_section`, or no axial load.",
        )
        workspace.sheet(Topic.MEMBERS).not_checked(
            "columns", Text("柱の座屈", "Buckling of the columns"), reason, COMPRESSION
        )
        return
    section = next(row for row in workspace.read(CrossSection) if row.section == named)
    loading = Loading(workspace.read(Climate)[0])
    workspace.sheet(Topic.MEMBERS).note("method", _COLUMNS)
    for number, level in enumerate(model.levels, start=1):
        rows = [axial[post.key] for post in model.posts_on[number] if post.key in axial]
        if not rows:
            continue
        loads = np.array(
            [by_case(dead=row.dead_kn, live=row.live_frame_kn, snow=row.snow_kn) for row in rows]
        )
        combinations = loading.combinations(np.abs(loads).sum(axis=0))
        compression = np.array([loads @ one.factors for one in combinations])
        severity = (compression / [[DURATION_FACTOR[one.duration]] for one in combinations]).max(axis=0)
        worst = int(severity.round(9).argmax())
        forces = np.zeros((6, len(combinations), 1))
        forces[0, :, 0] = -compression[:, worst]
        demands = Demands(
            forces,
            [one.duration for one in combinations],
            [one.title for one in combinations],
            np.zeros(1, dtype=bool),
            [rows[worst]],
            method=Text("鉛直荷重時の軸力の組合せ", "The combination of its axial loads"),
        )
        sheet = workspace.sheet(Topic.MEMBERS, rows[worst].element, number)
        check_strength(sheet, Resistance(section, buckling_length_mm=level.height_mm), demands)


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
