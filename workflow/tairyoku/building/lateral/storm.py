"""A CLT wall in a storm: wind across its face and uplift from the roof, with the wind in its own plane."""

from collections.abc import Mapping
from dataclasses import dataclass

from tairyoku.building.lateral.heads import joint_case
from tairyoku.building.lateral.joints import allowable_moment, tie_down_n_per_mm
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import buckling, wind
from tairyoku.codes import wall_wind as code
from tairyoku.codes.clt_walls import connector_shear, panel_moment
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.members import allowable_shear, three_ratios, two_ratios
from tairyoku.codes.references import ANALYSIS
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.clt import FACE
from tairyoku.model.wall_heads import (
    HeadJoint,
    head_joints,
    meets_floor,
    pier_above,
    spans_storey,
    wind_width_mm,
)
from tairyoku.tables.connections import Connection, Withdrawal
from tairyoku.tables.lateral import DesignForce
from tairyoku.tables.loads import Climate
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_FACE_METHOD = Text(
    "壁パネルは床の間で単純支持とし、外壁では隣のパネルまでの半分（隅までは全部）、それ以外では自身の幅の風圧力を面外に受けます。"
    "風圧力による面内の応力と同時に作用させます。",
    "Across its face a panel spans simply between the floors. In the outer wall it takes the wind halfway to the next "
    "panel, or all the way to a corner; elsewhere that on its own width. The wind in its plane acts at the same time.",
)
_UPLIFT_METHOD = Text(
    "屋根の吹上げには固定荷重と引張接合部で抵抗します。脚部の曲げは、吹上げを引いた軸力の下で風圧力の転倒モーメントに対して検定します。",
    "Dead load and the ties resist the roof's uplift. The foot's moment is checked for the wind's overturning, under the "
    "axial load that the uplift leaves.",
)
_SAME_ACROSS = Text(
    "せん断接合部は面外方向にも面内と同じ許容耐力を持つものとし、応力度比の和で検定しています。面外に弱い金物は別途確認してください。",
    "A shear connector is taken to be as strong across the wall as along it, and the ratios are summed. Check a fitting "
    "that is weaker across the wall separately.",
)
_WIDTH = Text(
    "外壁線に沿った負担幅、またはパネルの長さ", "Its share of the outer wall's line, or its own length"
)
_NO_OUTLINE = Text(
    "この階に `outline_mm` がなく、壁が負担する幅が分かりません。",
    "Its storey has no `outline_mm`, so the width that it takes is not known.",
)
_JOINED = Text(
    "パネルが階の途中で継がれています。継ぎ目の面外曲げは計算しません。",
    "The panel is joined between floors, and that joint's moment across the face is not calculated.",
)
_NO_HEAD = Text(
    "壁頭の接合部がありません。壁の種類に `head_connector` を入力してください。",
    "Its head has no joint. Give the wall type's `head_connector`.",
)
_NO_TIE = Text(
    "吹上げが固定荷重を {net:.1f} kN 上回ります。壁の種類に `head_tie_down` を入力するか、引抜耐力のある `head_connector` としてください。",
    "The uplift exceeds the dead load by {net:.1f} kN. Give the wall type's `head_tie_down`, or a `head_connector` that "
    "resists withdrawal.",
)
_TITLES = {
    "wind_across": Text("面外曲げを含む複合応力", "Combined stress with wind across the face"),
    "shear_across": Text("面外せん断", "Shear across the face"),
    "foot_across": Text("脚部の接合部（面内と面外）", "Foot connectors, along and across"),
    "head_across": Text("壁頭の接合部（面内と面外）", "Head connectors, along and across"),
    "head_uplift": Text("壁頭の吹上げ", "Uplift at the head"),
    "head_withdrawal": Text("壁頭の接合部のせん断と引抜き", "Head connectors in shear and withdrawal"),
    "foot_uplift": Text("壁脚の吹上げ", "Uplift at the foot"),
    "uplift_moment": Text("吹上げ時の接合部の曲げ", "Joint moment under uplift"),
}
_ACROSS, _LIFTED = Text("面外の風圧力", "wind across"), Text("吹上げ", "wind uplift")
_SHORT = DURATION_FACTOR["short"]
_NO_LOAD_KN = 0.001


def _check(sheet: Sheet, name: str, demand: float, capacity: float, unit: str = "") -> None:
    sheet.check(name, _TITLES[name], demand, capacity, unit, wind.WIND)


@dataclass(frozen=True)
class Storm:
    model: BuildingModel
    climate: Climate
    connections: Mapping[str, Connection]
    withdrawals: Mapping[str, Withdrawal]
    workspace: Workspace

    def check(self, tier: LoadedPier, below: LoadedPier | None, force: DesignForce, head_knm: float) -> None:
        """`head_knm` is the wind's moment in the pier above. Without wind or gravity loads, nothing is checked."""
        if force.wind_shear_kn is None or force.wind_moment_knm is None or tier.gravity is None:
            return
        self.workspace.sheet(Topic.WALL_PANELS).note("method", _FACE_METHOD)
        self.workspace.sheet(Topic.PANEL_JOINTS).note("method", _UPLIFT_METHOD)
        pier = tier.pier
        joints = self.workspace.sheet(Topic.PANEL_JOINTS, pier.name, pier.level)
        across_kn = self._panel(tier, max(force.wind_moment_knm, head_knm))
        if across_kn is not None:
            self._across_joints(joints.under(_ACROSS), tier, force.wind_shear_kn, across_kn)
        if pier.on_joint:
            self._foot_uplift(
                joints.under(_LIFTED), tier, below, force.wind_moment_knm, force.wind_relieved_kn
            )
        if not pier_above(self.model, pier):
            self._head_uplift(joints.under(_LIFTED), tier, force.wind_shear_kn, across_kn or 0.0)

    def _panel(self, tier: LoadedPier, in_plane_knm: float) -> float | None:
        """Returns the reaction at the head and at the foot, where it can be found."""
        model, pier, material = self.model, tier.pier, tier.material
        sheet = self.workspace.sheet(Topic.WALL_PANELS, pier.name, pier.level, _ACROSS)
        width_mm, is_whole = wind_width_mm(model, pier), spans_storey(model, pier)
        if width_mm is None or not is_whole:
            FACE.leave_open(sheet, _NO_OUTLINE if is_whole else _JOINED)
            return None
        site, climate = model.config.wind, self.climate
        assert site and climate.reference_height_mm and climate.velocity_pressure_n_per_m2
        terrain = wind.TERRAINS[site.roughness]
        top_mm = model.config.base_height_mm + model.level(pier.row.levels[-1]).top_mm
        kz = wind.height_factor(
            top_mm / 1e3, climate.reference_height_mm / 1e3, terrain.zb_m, terrain.exponent
        )
        width_mm = sheet.result(
            "wind_width", Text("負担幅", "Width of face"), "B", width_mm, "mm", ANALYSIS, method=_WIDTH,
            inputs=[pier.row, model.level(pier.level).row.outline_mm],
        )  # fmt: skip
        coefficient = sheet.calc(code.face_coefficient, kz, *wind.INTERNAL[site.open])
        span_mm, length_mm, thickness_mm = pier.clear_height_mm, pier.length_mm, material.thickness_mm
        reaction_kn = sheet.calc(
            code.face_reaction, coefficient, climate.velocity_pressure_n_per_m2, width_mm, span_mm
        )
        factor = buckling.buckling_factor(buckling.slenderness(pier.buckling_length_mm, thickness_mm))
        stress = buckling.allowable_buckling_stress(_SHORT, factor, material.fc_n_per_mm2)
        ratio = sheet.calc(
            three_ratios,
            tier.most_kn,
            buckling.allowable_compression(stress, thickness_mm * length_mm),
            in_plane_knm + tier.eccentric_knm,
            panel_moment(_SHORT, material.fb_in_plane_n_per_mm2, thickness_mm, length_mm),
            sheet.calc(code.face_moment, reaction_kn, span_mm),
            sheet.calc(
                code.allowable_face_moment,
                _SHORT,
                material.fb_out_of_plane_n_per_mm2,
                length_mm,
                thickness_mm,
            ),
        )
        _check(sheet, "wind_across", ratio, 1.0)
        capacity_kn = sheet.calc(
            allowable_shear, _SHORT, material.fs_out_of_plane_n_per_mm2, thickness_mm * length_mm
        )
        _check(sheet, "shear_across", reaction_kn, capacity_kn, "kN")
        return reaction_kn

    def _across_joints(self, sheet: Sheet, tier: LoadedPier, along_kn: float, across_kn: float) -> None:
        pier = tier.pier
        self.workspace.sheet(Topic.PANEL_JOINTS).note("assumption", _SAME_ACROSS)
        if pier.on_joint and (foot := self.connections.get(pier.type.shear_connector)):
            strength_kn = connector_shear(pier.type.shear_connector_count, foot.allowable_short_kn)
            _check(sheet, "foot_across", along_kn + across_kn, strength_kn, "kN")
        if not meets_floor(self.model, pier):
            return
        if not (joints := head_joints(self.model, pier)):
            sheet.not_checked("head_across", _TITLES["head_across"], _NO_HEAD, wind.WIND)
        # A panel that runs through a floor leans on it from both sides.
        sides = 1 if pier.level == pier.row.levels[-1] else 2
        for joint in joints:
            here = sheet.under(joint_case(joint, _ACROSS))
            _check(here, "head_across", along_kn + sides * across_kn, self._shear_strength_kn(joint), "kN")

    def _shear_strength_kn(self, joint: HeadJoint) -> float:
        connection = self.connections.get(joint.connection)
        return connector_shear(joint.count, connection.allowable_short_kn) if connection else 0.0

    def _foot_uplift(
        self, sheet: Sheet, tier: LoadedPier, below: LoadedPier | None, moment_knm: float, relieved_kn: float
    ) -> None:
        """The tie-downs of an upper wall also hold down the floor or roof that it stands on. Lintels lift it by `relieved_kn`."""
        load, tie_down = tier.gravity, self.connections.get(tier.pier.type.tie_down)
        if load is None or tie_down is None:
            return
        loads = [(load.dead_kn, load.wind_uplift_kn)]
        if below and below.gravity:
            loads.append((below.gravity.dead_kn - below.gravity.walls_kn, below.gravity.wind_uplift_kn))
        dead_kn, uplift_kn = min(loads, key=lambda pair: pair[0] - pair[1])
        uplift_kn, tension_kn = uplift_kn + relieved_kn, tie_down.allowable_short_kn
        _check(
            sheet,
            "foot_uplift",
            max(uplift_kn, 0.0),
            sheet.calc(code.uplift_resistance, dead_kn, 2, tension_kn),
            "kN",
        )
        # Without a stiffness, the joint's own moment is not checked either.
        if kt := tie_down_n_per_mm(tier, tie_down):
            axial_kn = sheet.calc(code.axial_under_uplift, dead_kn, uplift_kn)
            axial_kn = axial_kn if tier.pier.type.joint_axial_load else min(axial_kn, 0.0)
            capacity_knm = allowable_moment(sheet, tier, axial_kn, tension_kn, kt)
            _check(sheet, "uplift_moment", moment_knm + tier.lifted_knm, capacity_knm, "kN·m")

    def _head_uplift(self, sheet: Sheet, tier: LoadedPier, along_kn: float, across_kn: float) -> None:
        load, kind = tier.gravity, tier.pier.type
        assert load
        dead_kn, uplift_kn = load.dead_kn - load.walls_kn, max(load.wind_uplift_kn, 0.0)
        joints = [one for one in head_joints(self.model, tier.pier) if one.connection in self.withdrawals]
        if tie := self.connections.get(kind.head_tie_down or ""):
            resistance_kn = sheet.calc(code.uplift_resistance, dead_kn, 2, tie.allowable_short_kn)
            _check(sheet, "head_uplift", uplift_kn, resistance_kn, "kN")
        elif uplift_kn <= dead_kn:
            # A head that carries nothing and is not lifted has only to stay where it is.
            _check(sheet, "head_uplift", uplift_kn, max(dead_kn, _NO_LOAD_KN), "kN")
        elif not joints:
            reason = _NO_TIE.format(net=uplift_kn - dead_kn)
            sheet.not_checked("head_uplift", _TITLES["head_uplift"], reason, wind.WIND)
        else:
            for joint in joints:
                here, one_kn = (
                    sheet.under(joint_case(joint, _LIFTED)),
                    self.withdrawals[joint.connection].allowable_short_kn,
                )
                resistance_kn = here.calc(code.uplift_resistance, dead_kn, joint.count, one_kn)
                _check(here, "head_uplift", uplift_kn, resistance_kn, "kN")
                if joint.count:
                    shears = along_kn + across_kn, self._shear_strength_kn(joint)
                    ratio = here.calc(two_ratios, *shears, uplift_kn - dead_kn, joint.count * one_kn)
                    _check(here, "head_withdrawal", ratio, 1.0)
