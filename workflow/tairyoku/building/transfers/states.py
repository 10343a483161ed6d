"""The forces at the feet of the walls that start above level 1, in each state that may govern what carries them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import transfers as code
from tairyoku.model.transfers import Transfer, added_forces
from tairyoku.tables.lateral import DesignForce, WallForce, WallMechanism
from tairyoku.tables.lintels import FrameFoot
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

Kind = Literal["gravity", "seismic", "wind", "mechanism"]
KIND_TITLE: dict[Kind, Text] = {
    "gravity": Text("鉛直荷重時", "gravity"),
    "seismic": Text("地震時", "earthquake"),
    "wind": Text("暴風時", "wind"),
    "mechanism": Text("メカニズム時", "mechanism"),
}
_LETTER: dict[Kind, str] = {"gravity": "M", "seismic": "K", "wind": "W", "mechanism": "Ku"}
# A wall this near square to the load is taken not to move.
_SQUARE_COSINE = cos_deg(89.5)

_Foot = tuple[float, float]
"""The moment along the wall's angle, and the compression beyond its weight."""
_Feet = Mapping[str, _Foot]


@dataclass(frozen=True)
class State:
    kind: Kind
    term: str
    """What it adds to the name of a combination."""
    forces_kn: Mapping[str, tuple[float, float]]
    """By wall: downward at its start and at its end, beyond half its weight at each."""


class States:
    """Each kind that has a force for every wall. Its largest couples are recorded, as `steps`."""

    def __init__(
        self, found: Sequence[Transfer], tiers: Mapping[str, LoadedPier], workspace: Workspace
    ) -> None:
        self._found, self._tiers, self._workspace = found, tiers, workspace
        self.steps: list[float] = []
        self.states: list[State] = []
        for kind, cases in self._cases().items():
            self.states += [State(kind, term, self._forces(kind, feet)) for term, feet in cases]
            for one in found if cases and kind != "gravity" else ():
                feet = (feet.get(one.pier.name, (0.0, 0.0)) for _, feet in cases)
                sheet = workspace.sheet(Topic.TRANSFERS, *one.pier.key, KIND_TITLE[kind])
                self.steps.append(self._couple_kn(sheet, kind, one, max(feet, key=lambda foot: abs(foot[0]))))

    def _cases(self) -> dict[Kind, list[tuple[str, _Feet]]]:
        read, keys = self._workspace.read, {one.pier.key for one in self._found}
        designs = {row.wall: row for row in read(DesignForce) if (row.wall, row.level) in keys}
        hinges = {row.wall: row.moment_knm for row in read(WallMechanism) if (row.wall, row.level) in keys}
        cases: dict[Kind, list[tuple[str, _Feet]]] = defaultdict(list)
        cases["gravity"] += [
            (f"{name}M({wall})", {wall: (sense * tier.eccentric_knm, 0.0)})
            for wall, tier in self._tiers.items()
            for name, sense in (("+", 1), ("−", -1))
            if tier.eccentric_knm
        ]
        solved: dict[tuple[Kind, float], dict[str, _Foot]] = defaultdict(dict)
        for row in (row for row in read(WallForce) if (row.wall, row.level) in keys):
            solved[row.load, row.direction_deg][row.wall] = row.moment_knm, row.axial_kn or 0.0
        for (kind, direction_deg), feet in solved.items():
            cases[kind].append((f"+{_LETTER[kind]}({direction_deg:g}°)", feet))
        # The listed directions may miss a wall's largest forces.
        largest = {wall: row.seismic_moment_knm or 0.0 for wall, row in designs.items()}
        cases["seismic"] += self._enveloped("K", _both_senses(largest)) if designs else ()
        for wall, design in designs.items():
            pairs = zip(design.paired_moments_knm, design.paired_axial_kn, strict=True)
            cases["seismic"] += [
                (f"{name}K({wall})", {wall: (sense * moment_knm, axial_kn)})
                for (moment_knm, axial_kn), (name, sense) in product(pairs, (("+", 1), ("−", -1)))
                if round(axial_kn, 3)
            ]
        if len(hinges) == len(keys):
            alone = _both_senses(hinges)
            framed = {
                (row.wall, int(row.sense)): (row.moment_knm, row.axial_kn)
                for row in read(FrameFoot)
                if row.wall in hinges
            }
            cases["mechanism"] += self._enveloped("Ku", alone)
            cases["mechanism"] += self._enveloped("Kuf", alone | framed) if framed else ()
        return cases

    def _enveloped(self, letter: str, feet: Mapping[tuple[str, int], _Foot]) -> Iterator[tuple[str, _Feet]]:
        """Yields all the walls that a direction moves, then each alone, since one may relieve another's beam."""
        angles = {one.pier.name: float(one.pier.angle_deg) for one in self._found}
        along = {round(angle + turn, 6) % 360 for angle in angles.values() for turn in (0, 180)}
        # Walls at an angle to each other move together in the directions between theirs.
        between = (
            {(angle + 90 + side) % 360 for angle in along for side in (1, -1)} if len(along) > 2 else set()
        )
        for direction in (*sorted(along), *sorted(between)):
            cosines = {wall: cos_deg(angle - direction) for wall, angle in angles.items()}
            moved = {
                wall: feet[wall, 1 if cosine > 0 else -1]
                for wall, cosine in cosines.items()
                if abs(cosine) > _SQUARE_COSINE
            }
            yield f"+{letter}({direction:g}°)", self._carried_down(moved)
        for (wall, sense), foot in feet.items() if len(angles) > 1 else ():
            yield f"{'+' if sense > 0 else '−'}{letter}({wall})", self._carried_down({wall: foot})

    def _carried_down(self, feet: _Feet) -> _Feet:
        """Adds what they put on each other. A wall that is not moved takes the moment of that as well."""
        found = dict(feet)
        for wall, (moment_knm, axial_kn) in added_forces(self._found, feet).items():
            own_knm, own_kn = feet.get(wall, (moment_knm, 0.0))
            found[wall] = own_knm, own_kn + axial_kn
        return found

    def _forces(self, kind: Kind, feet: _Feet) -> dict[str, tuple[float, float]]:
        forces, scratch = {}, Ledger().sheet(Topic.TRANSFERS)
        for one in (one for one in self._found if one.pier.name in feet):
            moment_knm, axial_kn = foot = feet[one.pier.name]
            if kind != "gravity" and round(moment_knm, 6):
                couple_kn = float(self._couple_kn(scratch, kind, one, foot))
                moment_knm = (1 if moment_knm > 0 else -1) * couple_kn * one.arm_mm / 1e3
            forces[one.pier.name] = one.forces_kn(moment_knm, axial_kn)
        return forces

    def _couple_kn(self, sheet: Sheet, kind: Kind, transfer: Transfer, foot: _Foot) -> float:
        """A long toe shortens the lever, so the couple is raised to give the real tension and compression."""
        tier, pier = self._tiers[transfer.pier.name], transfer.pier
        moment_knm, axial_kn = abs(foot[0]) + tier.eccentric_knm, tier.most_kn + foot[1]
        block = code.MECHANISM_BLOCK if kind == "mechanism" else code.FIRST_STAGE_BLOCK
        bearing = sheet.calc(code.toe_bearing, block, tier.bearing_n_per_mm2, tier.material.thickness_mm)
        depth_mm = pier.length_mm - pier.type.tie_down_edge_mm
        toe_kn = sheet.calc(code.toe_force, moment_knm, axial_kn, bearing, depth_mm, transfer.arm_mm)
        return sheet.calc(code.foot_couple, moment_knm, transfer.arm_mm, toe_kn, axial_kn)


def _both_senses(moments_knm: Mapping[str, float]) -> dict[tuple[str, int], _Foot]:
    return {(wall, sense): (sense * moment, 0.0) for wall, moment in moments_knm.items() for sense in (1, -1)}
