"""The checks of one pier or lintel against its forces at the mechanism."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.loaded_lintels import LoadedLintel
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.opening_corners import check_corners
from tairyoku.codes import buckling, clt_walls
from tairyoku.codes import lintels as code
from tairyoku.codes.clt_walls import MECHANISM
from tairyoku.mechanics.pushover.model import Floats
from tairyoku.mechanics.wall_frames.members import CouplerForces, PierForces
from tairyoku.tables.connections import Connection
from tairyoku.tables.materials import PanelMaterial
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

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
PANEL_COMBINED = Text("メカニズム時のパネルの曲げと軸力", "Panel moment with axial force at the mechanism")
_NO_ULTIMATE = Text(
    "接合部 `{name}` に終局耐力がありません。", "Connection `{name}` has no ultimate strength."
)


@dataclass(frozen=True)
class FrameChecks:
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
            PANEL_COMBINED,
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
