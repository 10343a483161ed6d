"""The stiffness of each level in plan, with its working."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.lateral.plan import spring_of
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.rigid_floor import RigidFloor
from tairyoku.model.walls import Pier
from tairyoku.project.base import Point
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import dot
from tairyoku.working.topics import Topic

_CENTRE = Text(
    "どの向きの力でもねじれが生じない点", "The point at which a force in any direction causes no twist"
)
_CARRIED = Text("この層が支える全重量の重心", "The centre of all the weight that this level carries")


@dataclass(frozen=True)
class FloorStiffness:
    """A solver, and its numbers as recorded steps."""

    level: int
    piers: Sequence[Pier]
    stiffnesses: Sequence[float]
    rigid: RigidFloor
    kxx: float
    kxy: float
    kyy: float
    centre_mm: Point
    torsion_knmm: float
    mass_mm: Point


def floor_of(
    piers: Sequence[Pier], stiffnesses: Sequence[float], carried: Sequence[Storey], workspace: Workspace
) -> FloorStiffness:
    """`carried` holds this level's storey row and those above."""
    level = piers[0].level
    rigid = RigidFloor(
        [spring_of(pier, stiffness) for pier, stiffness in zip(piers, stiffnesses, strict=True)]
    )
    sheet = workspace.sheet(Topic.ECCENTRICITY, "", level)

    def record(
        name: str, title: Text, symbol: str, value: float, unit: str, method: Text, *inputs: object
    ) -> float:
        return sheet.result(name, title, symbol, value, unit, ANALYSIS, method=method, inputs=inputs)

    angles = [pier.angle_deg for pier in piers]
    places = [(pier.row.x_mm, pier.row.y_mm) for pier in piers]
    kxx, kxy, kyy = (
        record(f"k{axes}", title, f"K_{axes}", value, "kN/mm", Text.same(method), stiffnesses, angles)
        for axes, title, value, method in (
            ("xx", Text("X 方向の剛性", "Stiffness along X"), rigid.kxx, "Σ K cos²α"),
            ("xy", Text("連成剛性", "Coupling stiffness"), rigid.kxy, "Σ K cos α sin α"),
            ("yy", Text("Y 方向の剛性", "Stiffness along Y"), rigid.kyy, "Σ K sin²α"),
        )
    )
    centre_x, centre_y = (
        record(
            f"rigidity_{axis}",
            Text("剛心", "Centre of rigidity"),
            f"l_{axis}",
            value,
            "mm",
            _CENTRE,
            kxx,
            kxy,
            kyy,
            places,
        )
        for axis, value in (("x", rigid.centre_x_mm), ("y", rigid.centre_y_mm))
    )
    torsion = record(
        "torsional_stiffness",
        Text("ねじり剛性", "Torsional stiffness"),
        "K_R",
        rigid.torsion_knmm,
        "kN·mm",
        Text(
            "Σ K r²（r は剛心から壁の通りまでの距離）",
            "Σ K r², where r is from the centre of rigidity to the wall's line",
        ),
        centre_x,
        centre_y,
    )
    weights = [storey.weight_kn for storey in carried]
    mass_x, mass_y = (
        record(
            f"mass_{axis}",
            Text("重心", "Centre of mass"),
            f"g_{axis}",
            dot(weights, mm) / sum(weights),
            "mm",
            _CARRIED,
            mm,
        )
        for axis, mm in (("x", [row.mass_x_mm for row in carried]), ("y", [row.mass_y_mm for row in carried]))
    )
    return FloorStiffness(
        level, piers, stiffnesses, rigid, kxx, kxy, kyy, (centre_x, centre_y), torsion, (mass_x, mass_y)
    )
