"""The checks of the CLT walls and their joints, repeated under a multiple of the seismic forces."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tairyoku.building.lateral import heads, joints, panels
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes.clt_routes import amplified_moment, amplified_shear
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.wall_heads import head_joints, meets_floor
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce
from tairyoku.tables.workspace import Workspace
from tairyoku.working.entries import by_severity
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.topics import Topic


class Factors(NamedTuple):
    panel: float
    tension_joint: float
    shear_joint: float


@dataclass(frozen=True)
class Amplified:
    model: BuildingModel
    tiers: Sequence[LoadedPier]
    forces: Mapping[Key, DesignForce]
    connections: Mapping[str, Connection]
    workspace: Workspace

    def check(self, topic: Topic, factors: Callable[[int], Factors], *, every_pier: bool) -> None:
        """`factors` are by level. Without `every_pier`, only those that are the worst in some check are recorded."""
        tiers = [tier for tier in self.tiers if tier.pier.key in self.forces]
        if not every_pier:
            trial = TrialLedger()
            for tier in tiers:
                self._check(trial.sheet(topic, *tier.pier.key), tier, factors(tier.pier.level))
            worst = {
                one.name: (one.element, one.level) for one in reversed(by_severity(trial.checks.values()))
            }
            tiers = [tier for tier in tiers if tier.pier.key in worst.values()]
        for tier in tiers:
            self._check(self.workspace.sheet(topic, *tier.pier.key), tier, factors(tier.pier.level))

    def _check(self, sheet: Sheet, tier: LoadedPier, factors: Factors) -> None:
        pier, quake = tier.pier, sheet.under(LOAD_TITLE["seismic"])

        def times(key: Key, on_shear: float, on_moment: float) -> DesignForce:
            force = self.forces[key]
            return replace(
                force,
                shear_kn=quake.calc(amplified_shear, on_shear, force.seismic_shear_kn or 0.0),
                moment_knm=quake.calc(amplified_moment, on_moment, force.seismic_moment_knm or 0.0),
                shear_load="seismic",
                moment_load="seismic",
                # A frame's forces are kept only as the worse of earthquake and wind, so that is what is multiplied.
                foot_shear_kn=force.foot_shear_kn and on_shear * force.foot_shear_kn,
                largest_moment_knm=force.largest_moment_knm and on_moment * force.largest_moment_knm,
                added_kn=on_moment * force.added_kn,
                paired_axial_kn=tuple(on_moment * one for one in force.paired_axial_kn),
                paired_moments_knm=tuple(on_moment * one for one in force.paired_moments_knm),
            )

        own, above = (
            times(pier.key, factors.panel, factors.panel),
            self.forces.get((pier.name, pier.level + 1)),
        )
        if above:
            above = replace(above, moment_knm=factors.panel * (above.seismic_moment_knm or 0.0))
        panels.check_under_lateral_load(sheet, panels.pressed(tier, own), own, above)
        if pier.on_joint:
            joints.check_joint(
                sheet, tier, times(pier.key, factors.shear_joint, factors.tension_joint), self.connections
            )
        if meets_floor(self.model, pier):
            seismic_kn = sum(self.forces[key].seismic_shear_kn or 0.0 for key in heads.loading(pier))
            shear_kn = quake.calc(amplified_shear, factors.shear_joint, seismic_kn)
            heads.check_head(quake, head_joints(self.model, pier), shear_kn, self.connections)
