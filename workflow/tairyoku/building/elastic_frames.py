"""The walls and lintels as the first-stage design takes them: nothing yields, and no weight holds a wall down."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.loaded_lintels import LoadedLintel, rigidities
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.mechanics.pushover.model import Joint, Seat, SpringLaw, Stack, StackElement
from tairyoku.mechanics.wall_frames.model import FloorTie, Press, ShearWall, Walls, elastic
from tairyoku.model.elements import Key
from tairyoku.model.walls import FramePier, Pier
from tairyoku.tables.connections import Connection

_NEVER_CRUSHES_N_PER_MM2 = 1e6


@dataclass(frozen=True)
class ElasticFrames:
    """The lists are in the order of the solver's stacks, couplers and shear walls."""

    clt: Sequence[Sequence[LoadedPier]]
    lintels: Sequence[LoadedLintel]
    bays: Sequence[FramePier]
    walls: Walls


def elastic_frames(
    walls: Mapping[str, Sequence[LoadedPier]],
    lintels: Sequence[LoadedLintel],
    connections: Mapping[str, Connection],
    bays: Iterable[tuple[FramePier, float]] = (),
    seats: Mapping[str, Seat] | None = None,
    presses: Mapping[Key, tuple[Press, ...]] | None = None,
) -> ElasticFrames:
    """Every tie-down must have a stiffness; any other connection without one is rigid. A bay comes with its stiffness."""

    def spring(name: str | None, count: int = 1) -> SpringLaw | None:
        stiffness = name and name in connections and connections[name].stiffness_kn_per_mm
        return elastic(float(stiffness) * count) if stiffness else None

    def panel(tier: LoadedPier) -> StackElement:
        pier, wall_type, thickness_mm = tier.pier, tier.pier.type, float(tier.material.thickness_mm)
        axial, bending, shearing = rigidities(tier.material, pier.length_mm)
        joint = connector = None
        if pier.on_joint:
            tie_down, connector = (
                spring(wall_type.tie_down),
                spring(wall_type.shear_connector, wall_type.shear_connector_count),
            )
            assert tie_down
            bed = [
                float(one) * thickness_mm / 1e3
                for one in (wall_type.bearing_stiffness_n_per_mm3, _NEVER_CRUSHES_N_PER_MM2)
            ]
            joint = Joint(
                float(pier.length_mm), float(wall_type.tie_down_edge_mm), bed[0], bed[1], 0.0, tie_down
            )
        return StackElement(
            pier.level,
            float(pier.height_mm),
            bending,
            shearing,
            joint,
            connector,
            float(pier.offset_mm),
            axial_rigidity_kn=axial,
        )

    stacks = [
        Stack(*_place(tiers[0].pier), tuple(map(panel, tiers)), (seats or {}).get(name))
        for name, tiers in walls.items()
    ]
    couplers = [
        one.uncracked(
            one.coupler(
                list(walls),
                _NEVER_CRUSHES_N_PER_MM2,
                spring(one.lintel.type.shear_connector, one.lintel.type.shear_connector_count),
                FloorTie(spring(one.lintel.type.floor_tie, one.lintel.type.floor_tie_count)),
            )
        )
        for one in lintels
    ]
    stiff = [(pier, stiffness) for pier, stiffness in bays if stiffness]
    on = presses or {}
    springs = [
        ShearWall(
            *_place(pier),
            pier.level,
            float(pier.height_mm),
            elastic(float(k)),
            on.get(pier.key, ()),
        )
        for pier, k in stiff
    ]
    return ElasticFrames(
        list(walls.values()),
        lintels,
        [pier for pier, _ in stiff],
        Walls(tuple(stacks), tuple(couplers), tuple(springs)),
    )


def _place(pier: Pier) -> tuple[float, float, float]:
    return float(pier.row.x_mm), float(pier.row.y_mm), float(pier.angle_deg)
