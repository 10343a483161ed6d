"""The forces of piers and lintels at every step of the pushovers, and those that reach the foundation."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from tairyoku.building.pushover.analyses import Analyses
from tairyoku.building.pushover.capacity import keeps_mechanism
from tairyoku.building.pushover.frames import PushedFrame, push_frames
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.whole import Whole
from tairyoku.mechanics.pushover.model import Curve, Floats
from tairyoku.mechanics.wall_frames.analyses import members_along
from tairyoku.mechanics.wall_frames.members import CouplerForces, PierForces
from tairyoku.model.elements import Key
from tairyoku.tables.lintels import FrameFoot
from tairyoku.working.traced import traced


class FrameForces:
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


def gather(forces: FrameForces, analyses: Analyses) -> list[PushedFrame]:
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


def feet_of(frame: PushedFrame, forces: FrameForces, leaning: Collection[str]) -> Iterator[FrameFoot]:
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
