"""The checks at the mechanism with the lintels in place. Those without them stand beside these, so the worse governs."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tairyoku.building.loaded_lintels import LoadedLintel, why_not_framed
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.opening_corners import check_corners
from tairyoku.building.pushover.analyses import Analyses
from tairyoku.building.pushover.capacity import keeps_mechanism
from tairyoku.building.pushover.frames import PushedFrame, events_of, members_of, push_frames
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.under_bays import UNDER_BAYS, forces_under_bays, with_bays
from tairyoku.building.pushover.whole import Whole
from tairyoku.codes import buckling, clt_walls
from tairyoku.codes import lintels as code
from tairyoku.codes.clt_walls import MECHANISM
from tairyoku.mechanics.pushover.model import Curve, Floats
from tairyoku.mechanics.wall_frames.analyses import members_along
from tairyoku.mechanics.wall_frames.members import CouplerForces, PierForces
from tairyoku.model.bay_seats import bay_seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.large_panels import needs_floor_tie
from tairyoku.model.requirements import lintels as owed
from tairyoku.model.transfers import transfers
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import WallMechanism
from tairyoku.tables.lintels import FrameEvent, FrameFoot, FrameMember
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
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
# From the moments at the two ends.
_TO_QUARTERS = np.array([[0.75, 0.25], [0.25, 0.75]])
_LARGEST = Text("増分解析の全ステップの最大値", "The largest at any step of the pushovers")
_WORST = Text("複合応力が最大となるステップの値", "At the step with the largest combined stress")
_STEPS = {
    "frame_foot_shear": (Text("脚部のせん断力", "Shear at the foot"), "Q_0", "kN", _LARGEST),
    "frame_shear": (Text("最大せん断力", "Largest shear"), "Q", "kN", _LARGEST),
    "frame_axial": (Text("軸力", "Axial force"), "N", "kN", _WORST),
    "frame_moment": (Text("曲げ", "Moment"), "M", "kN·m", _WORST),
    "frame_stretch": (Text("引張接合部の伸び", "Stretch of the tie-down"), "δ", "mm", _LARGEST),
    "floor_tension": (Text("床の引張力", "Floor tension"), "T", "kN", _LARGEST),
}
_CONNECTORS = Text("メカニズム時のせん断接合部", "Shear connectors at the mechanism")
_SHEAR = Text("メカニズム時のパネルのせん断", "Panel shear at the mechanism")
_COMBINED = Text("メカニズム時のパネルの曲げと軸力", "Panel moment with axial force at the mechanism")
_OTHER_JOINTS = Text("メカニズム時の他の引張接合部の伸び", "Stretch of the other tie-downs at the mechanism")
_NO_ULTIMATE = Text(
    "接合部 `{name}` に終局耐力がありません。", "Connection `{name}` has no ultimate strength."
)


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


class _Forces:
    """Of each pier and lintel, in every state that it was seen in. A pier's axial force is what the lintels add."""

    def __init__(self) -> None:
        self.piers: dict[Key, list[PierForces]] = {}
        self.stretches_mm: dict[Key, list[Floats]] = {}
        self.lintels: dict[Key, list[CouplerForces]] = {}
        self.passed_kn: dict[str, list[Floats]] = {}
        """By wall: the compression that its lintels of all levels add, without that of the walls which stand on it."""

    def add(self, whole: Whole, curves: Sequence[Curve]) -> None:
        members = members_along(curves)
        for wall, panel in members.layout.piers:
            key = whole.walls[wall].name, whole.walls[wall].feet[panel]
            pier, weight_kn = members.pier(wall, panel), whole.walls[wall].stack.panels[panel].axial_kn
            self.piers.setdefault(key, []).append(replace(pier, axial_kn=pier.axial_kn - weight_kn))
            self.stretches_mm.setdefault(key, []).append(members.tie_down_stretch_mm(wall, panel))
        passed_kn = np.zeros((len(whole.walls), members.forces.shape[1]))
        for number, one in enumerate(whole.lintels):
            found = members.coupler(number)
            for (wall, _), sign in zip(members.layout.couplers[number].piers, (-1, 1), strict=True):
                passed_kn[wall] += sign * found.shear_kn
            if one.loaded.may_crack and one.coupler.one_piece:
                # Its ends are allowed to crack, so only what must outlast that counts.
                found = replace(found, thrust_kn=0 * found.thrust_kn, moments_knm=0 * found.moments_knm)
            self.lintels.setdefault(one.loaded.lintel.key, []).append(found)
        for model, added_kn in zip(whole.walls, passed_kn, strict=True):
            self.passed_kn.setdefault(model.name, []).append(added_kn)

    def pier(self, key: Key) -> PierForces:
        seen = self.piers[key]
        joined = (
            np.hstack([getattr(one, name) for one in seen])
            for name in ("shears_kn", "axial_kn", "moments_knm")
        )
        return PierForces(seen[0].heights_mm, *joined)

    def lintel(self, key: Key) -> CouplerForces:
        seen = self.lintels[key]
        return CouplerForces(*(np.hstack([getattr(one, name) for one in seen]) for name in vars(seen[0])))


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
        forces = _Forces()
        frames = _gather(forces, analyses)
        if analyses.under_snow:
            _gather(forces, analyses.under_snow)
    except NoCapacityError as error:
        if model.lintels:
            sheet.not_checked("lintel_shear", owed.MECHANISM.title, error.reason, MECHANISM)
        else:
            workspace.sheet(Topic.MECHANISM, case=_LOADED).not_checked(
                "panel_combined", _COMBINED, error.reason, MECHANISM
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
            checks, pier = _Checks(workspace.sheet(Topic.MECHANISM, *key, case), inputs), forces.pier(key)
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
        _Checks(workspace.sheet(Topic.FRAME_PUSHOVER, *key), inputs).lintel(
            loaded, forces.lintel(key), weight_kn, connections, is_tied=loaded.lintel in tied
        )
    return FrameMechanisms(
        [foot for frame in frames for foot in _feet(frame, forces, leaning)],
        [row for frame in frames for row in members_of(frame)],
        [row for frame in frames for row in events_of(frame)],
        heads,
        lone,
    )


def _gather(forces: _Forces, analyses: Analyses) -> list[PushedFrame]:
    """Adds the forces of the building and of each frame pushed alone, and returns those frames."""
    if (sweep := analyses.sweep) is None:
        raise NoCapacityError(analyses.failures["diaphragm"])
    frames, curves = list(push_frames(sweep.structure, sweep.models)), list(sweep.curves.values())
    forces.add(sweep.models, curves)
    if not keeps_mechanism(curves):
        forces.add(
            sweep.models,
            list(Sweep(sweep.structure, sweep.models.unbreakable(), analyses.swept_deg).curves.values()),
        )
    for frame in frames:
        forces.add(frame.whole, frame.unbroken)
    if before := sweep.uncracked:
        forces.add(before.models, list(before.curves.values()))
        for whole in push_frames(sweep.structure, before.models):
            forces.add(whole.whole, whole.unbroken)
    return frames


def _must_not_yield(model: BuildingModel, tier: LoadedPier) -> bool:
    """Whether `hinge_level` names another of its wall's joints."""
    intended = model.config.mechanism.hinge_level
    joints = [pier.level for pier in model.clt_walls[tier.pier.name] if pier.on_joint]
    return bool(
        intended
        and tier.pier.level != max((level for level in joints if level <= intended), default=joints[0])
    )


def _feet(frame: PushedFrame, forces: _Forces, leaning: Collection[str]) -> Iterator[FrameFoot]:
    """In the state, of any analysis, that overturns the frame most. The floors may load it lower down than it is alone.

    A shear is the largest of any state, and so is the moment of a wall that stands on another or carries one.
    """
    walls, layout = frame.whole.walls, frame.unbroken[0].members().layout
    piers = [layout.piers[wall, 0] for wall in range(len(walls))]
    seen = [forces.pier((model.name, model.feet[0])) for model in walls]
    passed_kn = [np.hstack(forces.passed_kn[model.name]) for model in walls]
    overturning_knm = np.sum(
        [
            pier.sense * foot.moments_knm[0] + added_kn * pier.x_mm / 1e3
            for pier, foot, added_kn in zip(piers, seen, passed_kn, strict=True)
        ],
        axis=0,
    )
    for sense in (1, -1):
        state = int((sense * overturning_knm).argmax())
        for model, pier, foot, added_kn in zip(walls, piers, seen, passed_kn, strict=True):
            own, moment_knm = int(sense * pier.sense), float(foot.moments_knm[0, state])
            if model.name in leaning:
                moment_knm = own * float((own * foot.moments_knm[0]).max())
            yield FrameFoot(
                wall=model.name,
                sense=own,
                shear_kn=traced(own * float((own * foot.shears_kn[0]).max()), model.inputs),
                moment_knm=traced(moment_knm, model.inputs),
                axial_kn=traced(float(added_kn[state]), model.inputs),
            )


@dataclass(frozen=True)
class _Checks:
    sheet: Sheet
    inputs: Sequence[object]

    def step(self, name: str, values: Floats) -> float:
        title, symbol, unit, method = _STEPS[name]
        largest = float(np.abs(values).max())
        return self.sheet.result(
            name, title, symbol, largest, unit, MECHANISM, method=method, inputs=self.inputs
        )

    def pier(self, tier: LoadedPier, forces: PierForces, connections: Mapping[str, Connection]) -> None:
        pier, joint = tier.pier, tier.pier.type
        if pier.on_joint:
            shear_kn = self.step("frame_foot_shear", forces.shears_kn[0])
            self._joint(
                "shear_connectors",
                _CONNECTORS,
                shear_kn,
                joint.shear_connector,
                joint.shear_connector_count,
                connections,
            )
        self._shear(
            "panel_shear", _SHEAR, self.step("frame_shear", forces.shears_kn), tier.material, pier.length_mm
        )
        added_kn = forces.axial_kn
        axial_kn = np.maximum(np.abs(added_kn + float(tier.most_kn)), np.abs(added_kn + float(tier.least_kn)))
        self._combined(
            "panel_combined",
            _COMBINED,
            axial_kn,
            forces.moments_knm,
            tier.material,
            pier.length_mm,
            pier.buckling_length_mm,
        )

    def lintel(
        self,
        loaded: LoadedLintel,
        forces: CouplerForces,
        weight_kn: float,
        connections: Mapping[str, Connection],
        *,
        is_tied: bool,
    ) -> None:
        lintel, joint, material = loaded.lintel, loaded.lintel.type, loaded.material
        shear_kn = self.sheet.calc(code.end_shear, self.step("frame_shear", forces.shear_kn), weight_kn)
        self._shear("lintel_shear", code.SHEAR, shear_kn, material, lintel.row.depth_mm)
        moments_knm = _TO_QUARTERS @ forces.moments_knm if loaded.may_crack else forces.moments_knm
        thrust_kn = np.broadcast_to(np.abs(forces.thrust_kn), forces.moments_knm.shape)
        self._combined(
            "lintel_combined",
            code.COMBINED,
            thrust_kn,
            moments_knm,
            material,
            lintel.row.depth_mm,
            lintel.span_mm,
        )
        if loaded.one_piece:
            check_corners(self.sheet, loaded, forces, 3, _LARGEST, self.inputs, may_crack=loaded.may_crack)
        if not loaded.stays_whole:
            self._joint(
                "lintel_connectors",
                code.CONNECTORS,
                shear_kn,
                joint.shear_connector,
                joint.shear_connector_count,
                connections,
            )
        if not is_tied:
            return
        tension_kn = self.step("floor_tension", forces.tie_kn)
        if joint.floor_tie:
            self._joint(
                "floor_tie", code.FLOOR_TIE, tension_kn, joint.floor_tie, joint.floor_tie_count, connections
            )

    def _joint(
        self,
        name: str,
        title: Text,
        demand_kn: float,
        connection: str,
        count: int,
        connections: Mapping[str, Connection],
    ) -> None:
        if strength_kn := connections[connection].ultimate_kn:
            together = code.tie_strength if name == "floor_tie" else clt_walls.connector_shear
            self.sheet.check(
                name, title, demand_kn, self.sheet.calc(together, count, strength_kn), "kN", MECHANISM
            )
        else:
            self.sheet.not_checked(name, title, _NO_ULTIMATE.format(name=connection), MECHANISM)

    def _shear(
        self, name: str, title: Text, shear_kn: float, material: PanelMaterial, depth_mm: float
    ) -> None:
        strength_kn = self.sheet.calc(
            clt_walls.ultimate_panel_shear, material.fs_in_plane_n_per_mm2, material.thickness_mm, depth_mm
        )
        self.sheet.check(name, title, shear_kn, strength_kn, "kN", MECHANISM)

    def _combined(
        self,
        name: str,
        title: Text,
        axial_kn: Floats,
        moments_knm: Floats,
        material: PanelMaterial,
        depth_mm: float,
        free_mm: float,
    ) -> None:
        """A duration factor of 3 gives the material's strength. Tension is set against the compressive strength."""
        sheet, thickness_mm = self.sheet, material.thickness_mm
        factor = sheet.calc(buckling.buckling_factor, sheet.calc(buckling.slenderness, free_mm, thickness_mm))
        stress = sheet.calc(buckling.allowable_buckling_stress, 3, factor, material.fc_n_per_mm2)
        squash_kn = sheet.calc(buckling.allowable_compression, stress, thickness_mm * depth_mm)
        bending_knm = sheet.calc(
            clt_walls.panel_moment, 3, material.fb_in_plane_n_per_mm2, thickness_mm, depth_mm
        )
        worst = [int((axial_kn / float(squash_kn) + np.abs(moments_knm) / float(bending_knm)).argmax())]
        axial, moment = (
            self.step("frame_axial", axial_kn.ravel()[worst]),
            self.step("frame_moment", moments_knm.ravel()[worst]),
        )
        sheet.check(
            name,
            title,
            sheet.calc(buckling.combined_ratio, axial, squash_kn, moment, bending_knm),
            1.0,
            "",
            MECHANISM,
        )
