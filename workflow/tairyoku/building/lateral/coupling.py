"""The rigid floors of a building whose CLT walls bend through several levels, solved all at once."""

from collections.abc import Mapping, Sequence

from tairyoku.building.lateral.floors import FloorStiffness
from tairyoku.building.lateral.plan import spring_of
from tairyoku.mechanics.rigid_floor import Resultant, WallSpring, instability
from tairyoku.mechanics.tied_floors import Cantilever, TiedFloors
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import CltPier, Pier
from tairyoku.tables.pushover import WallStiffness
from tairyoku.working.functions import dot


class CoupledLevels:
    """A frame wall racks, so each of its levels is a spring of its own."""

    def __init__(
        self, model: BuildingModel, floors: Mapping[int, FloorStiffness], rows: Sequence[WallStiffness]
    ) -> None:
        flexibility = {(row.wall, row.level): row.flexibility_mm_per_kn for row in rows}
        self._walls: list[Sequence[Pier]] = list(model.clt_walls.values())
        for floor in floors.values():
            for pier, stiffness in zip(floor.piers, floor.stiffnesses, strict=True):
                if stiffness and not isinstance(pier, CltPier):
                    self._walls.append([pier])
                    flexibility[pier.key] = (1 / stiffness,)
        self._flexibility, self._keys = flexibility, [pier.key for pier in model.piers]
        # Where too few walls stop at the top of a tier to hold its mass, the through panels must take it.
        on_all = {
            level: bool(
                instability(
                    [
                        spring_of(pier)
                        for pier, k in zip(floor.piers, floor.stiffnesses, strict=True)
                        if pier.held and k
                    ]
                )
            )
            for level, floor in floors.items()
        }
        cantilevers = [
            Cantilever(
                piers[0].level - 1,
                [WallSpring(*pier.point, pier.angle_deg + 90 * (1 - pier.sense)) for pier in piers],
                [flexibility[pier.key] for pier in piers],
                [pier.held or on_all[pier.level] or pier is piers[-1] for pier in piers],
            )
            for piers in self._walls
        ]
        self._floors = TiedFloors(cantilevers, len(floors))

    def spread(self, storey_forces: Sequence[Resultant]) -> tuple[dict[Key, float], dict[Key, float]]:
        """Returns each pier's shear and its drift, along its own angle."""
        shears_kn, drifts_mm = dict.fromkeys(self._keys, 0.0), dict.fromkeys(self._keys, 0.0)
        for piers, shears in zip(self._walls, self._floors.spread(storey_forces), strict=True):
            for pier, shear_kn in zip(piers, shears, strict=True):
                shears_kn[pier.key] = pier.sense * shear_kn
                drifts_mm[pier.key] = pier.sense * float(dot(self._flexibility[pier.key], shears))
        return shears_kn, drifts_mm
