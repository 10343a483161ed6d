"""The checks at the mechanism with the lintels in place. Those without them stand beside these, so the worse governs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tairyoku.building.loaded_lintels import why_not_framed
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.analyses import Analyses
from tairyoku.building.pushover.frame_checks import PANEL_COMBINED, FrameChecks
from tairyoku.building.pushover.frame_forces import FrameForces, feet_of, gather
from tairyoku.building.pushover.frames import events_of, members_of
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.under_bays import UNDER_BAYS, forces_under_bays, with_bays
from tairyoku.codes.clt_walls import MECHANISM
from tairyoku.model.bay_seats import bay_seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.large_panels import needs_floor_tie
from tairyoku.model.requirements import lintels as owed
from tairyoku.model.transfers import transfers
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import WallMechanism
from tairyoku.tables.lintels import FrameEvent, FrameFoot, FrameMember
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

CASE = Text("垂れ壁・腰壁を考慮", "with lintels")
_LOADED = Text("変動軸力を考慮", "with varying axial force")
_METHOD = Text(
    "垂れ壁・腰壁を含む建物全体の増分解析（全方向）と、各構面を単独で層せん断力の分布形により正負に押す解析の、全ステップの最大値を"
    "メカニズム時応力とします。せん断接合部・床の引張接合部・パネルが耐力に達する場合は、それらを弾性として解き直します。"
    "降伏してよいのは壁の引張接合部と支圧面だけです。各壁は垂れ壁・腰壁のないモデルでも検定し、"
    "基礎は両方のモデルで検定します（Ku は垂れ壁・腰壁なし、Kuf はあり）。",
    "The forces at the mechanism are the largest at any step of the building pushover with its lintels, in any direction, "
    "and of each frame pushed alone in both senses, in the pattern of the storey shears. Where a shear connector, floor "
    "tie or panel gives way, the analysis is repeated with them elastic: only the walls' tie-downs and the beds may yield. "
    "The walls and the foundation are checked without the lintels as well (Ku; Kuf is with them).",
)
_UNREAD = Text(
    "骨組モデルは「CLTを用いた建築物の設計施工マニュアル」の方法に倣ったものですが、同書の原文では確認していません。",
    "The frame model is meant to be that of the Japanese CLT design manual, whose text was not consulted.",
)
_CRACKS = Text(
    "大版パネル架構①の Qu は、すべての開口隅部に亀裂が入った後の、小幅パネルと同じモデルによります。メカニズム時応力には、"
    "亀裂前の上限として、一体の垂れ壁・腰壁の端部が曲げ耐力を保つモデルの値も含めます。"
    "亀裂後の端部は支圧で降伏してよいため、曲げと圧縮は内法の 1/4 の位置で検定します。",
    "Qu of large panels of type 1 is that after every corner has cracked, by the model of narrow panels. The forces at the "
    "mechanism also cover a bound on those before: the panel in one piece, with each end held at its bending strength. "
    "A cracked end may crush, so bending with thrust is checked at the quarter points.",
)
_WHOLE = Text(
    "大版パネル架構②は終局まで一体とし、引張接合部はパネル全体の両端だけとします。開口隅部に亀裂が入る時点を限界とします。",
    "A large panel of type 2 stays in one piece, with tie-downs only at its two ends. A corner that cracks is a limit.",
)
_OTHER_JOINTS = Text("メカニズム時の他の引張接合部の伸び", "Stretch of the other tie-downs at the mechanism")


@dataclass(frozen=True)
class FrameMechanisms:
    feet: Sequence[FrameFoot] = ()
    members: Sequence[FrameMember] = ()
    events: Sequence[FrameEvent] = ()
    head_shears_kn: Mapping[Key, float] = field(default_factory=dict)
    lone: Mapping[Key, tuple[float, float]] = field(default_factory=dict)
    """The largest shear and moment at the foot of each pier of a wall that no lintel joins."""

    def added_to(self, row: WallMechanism) -> WallMechanism:
        """The lintels of other walls may move the building's mechanism down to a level that a lone wall was spared."""
        key = row.wall, row.level
        shear_kn, moment_knm = self.lone.get(key, (0.0, 0.0))
        return replace(
            row,
            shear_kn=max(row.shear_kn, shear_kn),
            moment_knm=max(row.moment_knm, moment_knm),
            head_shear_kn=self.head_shears_kn.get(key),
        )


def check_frames(
    model: BuildingModel, analyses: Analyses, connections: Mapping[str, Connection], workspace: Workspace
) -> FrameMechanisms:
    seats = bay_seats(model)
    # Where the building could not be pushed, each wall's own mechanism has said so.
    if not (model.lintels or ((model.raised_piers or seats) and analyses.sweep)):
        return FrameMechanisms()
    sweep, sheet = analyses.sweep, workspace.sheet(Topic.FRAME_PUSHOVER)
    try:
        if sweep is None or (model.lintels and not sweep.models.lintels):
            raise NoCapacityError(why_not_framed(model) or analyses.failures["diaphragm"])
        forces = FrameForces()
        frames = gather(forces, analyses)
        if analyses.under_snow:
            gather(forces, analyses.under_snow)
    except NoCapacityError as error:
        if model.lintels:
            sheet.not_checked("lintel_shear", owed.MECHANISM.title, error.reason, MECHANISM)
        else:
            workspace.sheet(Topic.MECHANISM, case=_LOADED).not_checked(
                "panel_combined", PANEL_COMBINED, error.reason, MECHANISM
            )
        return FrameMechanisms()
    if model.lintels:
        sheet.note("method", _METHOD)
        sheet.note("unverified", _UNREAD)
    for one in (one for one in sweep.structure.lintels if one.one_piece):
        sheet.note("method", _CRACKS if one.may_crack else _WHOLE)
    case = CASE if model.lintels else _LOADED
    leaning = {pier.name for one in transfers(model) for pier in (one.pier, *one.carriers)}
    leaning |= {pier.name for one in seats for pier in one.carriers}
    joined = {wall.name for frame in frames for wall in frame.whole.walls}
    inputs, heads, lone = [traced(0.0, sweep.models.inputs)], {}, {}
    under_bays = forces_under_bays(model, seats, sweep.structure.bays)
    if seats:
        workspace.sheet(Topic.MECHANISM).note("method", UNDER_BAYS)
    for wall in sweep.models.walls:
        for tier, panel in zip(sweep.structure.walls[wall.name], wall.stack.panels, strict=True):
            key = tier.pier.key
            checks, pier = FrameChecks(workspace.sheet(Topic.MECHANISM, *key, case), inputs), forces.pier(key)
            checks.pier(tier, with_bays(pier, under_bays.get(key)), connections)
            heads[key] = traced(float(np.abs(pier.shears_kn[-1]).max()), inputs)
            if frames and wall.name not in joined:
                shear_kn, moment_knm = (
                    float(np.abs(one[0]).max()) for one in (pier.shears_kn, pier.moments_knm)
                )
                lone[key] = traced(shear_kn, inputs), traced(moment_knm, inputs)
            if panel.joint and _must_not_yield(model, tier):
                stretch_mm = checks.step("frame_stretch", np.hstack(forces.stretches_mm[key]))
                checks.sheet.check(
                    "other_joints", _OTHER_JOINTS, stretch_mm, panel.joint.tie_down.yield_mm, "mm", MECHANISM
                )
    tied = needs_floor_tie(model)
    for loaded in sweep.structure.lintels:
        key, weight_kn = loaded.lintel.key, loaded.lintel.weight_kn(model.config.panels)
        FrameChecks(workspace.sheet(Topic.FRAME_PUSHOVER, *key), inputs).lintel(
            loaded, forces.lintel(key), weight_kn, connections, is_tied=loaded.lintel in tied
        )
    return FrameMechanisms(
        [foot for frame in frames for foot in feet_of(frame, forces, leaning)],
        [row for frame in frames for row in members_of(frame)],
        [row for frame in frames for row in events_of(frame)],
        heads,
        lone,
    )


def _must_not_yield(model: BuildingModel, tier: LoadedPier) -> bool:
    """Whether `hinge_level` names another of its wall's joints."""
    intended = model.config.mechanism.hinge_level
    joints = [pier.level for pier in model.clt_walls[tier.pier.name] if pier.on_joint]
    return bool(
        intended
        and tier.pier.level != max((level for level in joints if level <= intended), default=joints[0])
    )
