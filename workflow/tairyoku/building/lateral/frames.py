"""First-stage forces and drift of a building whose lintels join its walls into frames.

Joints open and close, so directions do not superpose and each is solved.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from tairyoku.building.elastic_frames import ElasticFrames
from tairyoku.building.lateral.criteria import DRIFT_TITLE
from tairyoku.building.lateral.forces import wind_points
from tairyoku.building.lateral.plan import direction_case
from tairyoku.codes import storey_criteria
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.pushover.model import Failure, Floats, Floor
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.mechanics.wall_frames.members import Members, PierForces
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import CltPier, Pier
from tairyoku.project.base import Point
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce, Load, WallForce
from tairyoku.tables.lintels import LintelForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

METHOD = Text(
    "垂れ壁・腰壁でつながる壁を平面骨組とし、剛床で連結して解きます。袖壁・垂れ壁・腰壁は剛域付きのティモシェンコ梁、"
    "接合部は圧縮のみの支圧、引張のみの引張接合部、せん断ばねで、いずれも弾性とします。軸力による押さえ込みは見込みません。"
    "接合部が離間するため重ね合わせは用いず、地震力は全周 2° ごと、風圧力は ±X・±Y の各方向を解き、その最大値を設計用応力とします。"
    "地震力は各床の重心に、風圧力は各層の見付幅の中央に作用させます。",
    "Walls that lintels or spandrels join are plane frames, tied by rigid floors. Piers, lintels and spandrels are "
    "Timoshenko beams with rigid arms; their joints are beds that only bear, tie-downs that only pull, and shear springs, "
    "all elastic. No weight holds the walls down. Joints open, so nothing is superposed: the earthquake is solved every 2° "
    "all round and wind along ±X and ±Y, and the largest forces are the design forces. An earthquake acts at each floor's "
    "centre of mass, and wind at the middle of its width.",
)
_DRIFT_METHOD = Text(
    "一次設計用地震力による各壁の層間変形角のうち、層ごと・方向ごと（正負の大きい方）に最大のものを検定します。"
    "検討方向の間にさらに不利な方向があれば、それも検定します。",
    "For each level and direction, in its worse sense, the wall that drifts most under the first-stage earthquake is "
    "checked. Where a direction between those listed is worse, it is checked too.",
)
_LARGEST = Text("骨組解析の全方向の最大値", "The largest of the frame analyses in all directions")
_STEPS = {
    "frame_shear": (Text("設計用せん断力（最大）", "Design shear, at its largest"), "Q", "kN"),
    "foot_shear": (Text("脚部のせん断力", "Shear at the foot"), "Q_0", "kN"),
    "design_moment": (Text("脚部の設計用曲げ", "Design moment at the foot"), "M", "kN·m"),
    "largest_moment": (Text("パネルの最大曲げ", "Largest moment in the panel"), "M_max", "kN·m"),
    "added_axial": (Text("変動軸力（圧縮）", "Added compression"), "ΔN_c", "kN"),
}
_STEP_DEG = 2
# A joint's allowable moment changes with its axial force by between these shares of its length.
_ARMS = (-0.5, -0.35, -0.15, 0.0, 0.15, 0.35, 0.5)
_WORSE = 1.001


@dataclass(frozen=True)
class FrameResponse:
    """The last axis of all forces runs over `cases`."""

    frames: ElasticFrames
    cases: Sequence[tuple[Load, float]]
    piers: dict[Key, PierForces]
    """Along each pier's own angle."""
    drifts_mm: dict[Key, Floats]
    members: Members
    inputs: Sequence[object]


def respond(
    model: BuildingModel, frames: ElasticFrames, storeys: Sequence[Storey], inputs: Sequence[object]
) -> FrameResponse | None:
    """None where no equilibrium is found."""

    def floors(shears_kn: Sequence[float], points: Sequence[Point]) -> list[Floor]:
        return [
            Floor(float(storey.height_mm), float(x), float(y), float(below - above))
            for storey, (x, y), (below, above) in zip(
                storeys, points, pairwise([*shears_kn, 0.0]), strict=True
            )
        ]

    seismic = floors(
        [row.seismic_shear_kn for row in storeys], [(row.mass_x_mm, row.mass_y_mm) for row in storeys]
    )
    directions = list(dict.fromkeys([*_both_senses(model), *map(float, range(0, 360, _STEP_DEG))]))
    loads: list[tuple[Load, list[Floor], float]] = [("seismic", seismic, angle) for angle in directions]
    winds = [[row.wind_shear_x_kn for row in storeys], [row.wind_shear_y_kn for row in storeys]]
    if None not in (*winds[0], *winds[1]):
        for angle, shears in zip((0.0, 90.0), winds, strict=True):
            wind = floors([shear or 0.0 for shear in shears], wind_points(model, storeys))
            loads += [("wind", wind, angle), ("wind", wind, angle + 180)]
    members = FramedBuilding(frames.walls, seismic, 1.0).load([load[1:] for load in loads])
    if isinstance(members, Failure):
        return None
    piers, drifts = {}, {}
    for wall, tiers in enumerate(frames.clt):
        for panel, tier in enumerate(tiers):
            piers[tier.pier.key] = members.pier(wall, panel).towards(tier.pier.sense)
            drifts[tier.pier.key] = members.drift_mm(wall, panel)
    for number, bay in enumerate(frames.bays):
        piers[bay.key], drifts[bay.key] = members.shear_wall(number)
    cases = [(load, angle) for load, _, angle in loads]
    return FrameResponse(frames, cases, piers, drifts, members, [*inputs, storeys])


def _both_senses(model: BuildingModel) -> list[float]:
    listed = model.config.lateral.directions_deg
    return list(dict.fromkeys(round(float(angle + sense) % 360, 6) for sense in (0, 180) for angle in listed))


def _forces_of(response: FrameResponse, pier: Pier) -> PierForces:
    """A wall that has no stiffness takes nothing."""
    nothing = np.zeros((2, len(response.cases)))
    return response.piers.get(pier.key) or PierForces(np.zeros(2), nothing, nothing, nothing)


def design_forces(
    model: BuildingModel, response: FrameResponse, workspace: Workspace
) -> Iterator[DesignForce]:
    for pier in model.piers:
        forces, sheet = _forces_of(response, pier), workspace.sheet(Topic.WALL_FORCES, *pier.key)
        shears, moments = np.abs(forces.shears_kn), np.abs(forces.moments_knm)
        by_shear, by_moment = (
            response.cases[int(one.round(6).argmax())][0] for one in (shears.max(0), moments[0])
        )
        sheared, bent = sheet.under(LOAD_TITLE[by_shear]), sheet.under(LOAD_TITLE[by_moment])
        shear_kn, moment_knm = (
            _step(sheared, "frame_shear", shears, response),
            _step(bent, "design_moment", moments[0], response),
        )

        def under(load: Load, values: Floats, behind: object = (shear_kn, moment_knm)) -> float | None:
            cases = [case for case, (one, _) in enumerate(response.cases) if one == load]
            return traced(float(values[..., cases].max(initial=0.0)), behind) if cases else None

        design = DesignForce(
            wall=pier.name,
            level=pier.level,
            shear_kn=shear_kn,
            shear_load=by_shear,
            moment_knm=moment_knm,
            moment_load=by_moment,
            seismic_shear_kn=under("seismic", shears),
            seismic_moment_knm=under("seismic", moments[0]),
            wind_shear_kn=under("wind", shears),
            wind_moment_knm=under("wind", moments[0]),
        )
        if isinstance(pier, CltPier):
            arms_m = np.array(_ARMS)[:, None] * float(pier.length_mm) / 1e3
            worst = sorted(set((moments[0] + arms_m * forces.axial_kn[0]).round(6).argmax(1).tolist()))
            design = replace(
                design,
                foot_shear_kn=_step(sheared, "foot_shear", shears[0], response),
                largest_moment_knm=_step(bent, "largest_moment", moments, response),
                wind_largest_moment_knm=under("wind", moments),
                added_kn=_step(bent, "added_axial", forces.axial_kn, response),
                wind_relieved_kn=under("wind", -forces.axial_kn) or 0.0,
                paired_axial_kn=tuple(forces.axial_kn[0, worst].tolist()),
                paired_moments_knm=tuple(moments[0, worst].tolist()),
            )
        yield design


def _step(sheet: Sheet, name: str, values: Floats, response: FrameResponse) -> float:
    title, symbol, unit = _STEPS[name]
    largest = round(float(values.max(initial=0.0)), 9)
    return sheet.result(name, title, symbol, largest, unit, ANALYSIS, method=_LARGEST, inputs=response.inputs)


def wall_forces(
    model: BuildingModel, response: FrameResponse, designs: Sequence[DesignForce]
) -> Iterator[WallForce]:
    listed = _both_senses(model)
    for pier, design in zip(model.piers, designs, strict=True):
        forces = _forces_of(response, pier)
        for case, (load, direction_deg) in enumerate(response.cases):
            if load == "wind" or direction_deg in listed:
                yield WallForce(
                    wall=pier.name,
                    level=pier.level,
                    load=load,
                    direction_deg=direction_deg,
                    shear_kn=traced(float(forces.shears_kn[0, case]), design.shear_kn),
                    moment_knm=traced(float(forces.moments_knm[0, case]), design.moment_knm),
                    axial_kn=traced(float(forces.axial_kn[0, case]), design.moment_knm),
                    head_shear_kn=traced(float(forces.shears_kn[-1, case]), design.shear_kn),
                )


def lintel_forces(response: FrameResponse, workspace: Workspace) -> Iterator[LintelForce]:
    for number, one in enumerate(response.frames.lintels):
        lintel, forces = one.lintel, response.members.coupler(number)
        sheet = workspace.sheet(Topic.LINTELS, *lintel.key)
        shear_kn, thrust_kn, moment_knm, bearing, tension_kn = (
            sheet.result(
                name,
                title,
                symbol,
                float(np.abs(values).max()),
                unit,
                ANALYSIS,
                method=_LARGEST,
                inputs=response.inputs,
            )
            for name, title, symbol, values, unit in (
                ("lintel_shear", Text("せん断力", "Shear"), "Q", forces.shear_kn, "kN"),
                ("lintel_thrust", Text("軸力", "Axial force"), "N", forces.thrust_kn, "kN"),
                ("lintel_moment", Text("端部の曲げ", "End moment"), "M", forces.moments_knm, "kN·m"),
                (
                    "lintel_bearing",
                    Text("端部の最大支圧応力度", "Peak bearing stress"),
                    "σ",
                    forces.pressed_mm * float(lintel.type.bearing_stiffness_n_per_mm3),
                    "N/mm²",
                ),
                ("floor_tension", Text("床の引張力", "Floor tension"), "T", forces.tie_kn, "kN"),
            )
        )
        yield LintelForce(
            lintel=lintel.name,
            level=lintel.level,
            kind=lintel.row.kind,
            between=lintel.gap.name,
            span_mm=lintel.span_mm,
            depth_mm=lintel.row.depth_mm,
            shear_kn=shear_kn,
            thrust_kn=thrust_kn,
            moment_knm=moment_knm,
            bearing_n_per_mm2=bearing,
            floor_tension_kn=tension_kn,
        )


def check_drift(model: BuildingModel, response: FrameResponse, workspace: Workspace) -> None:
    workspace.sheet(Topic.DRIFT).note("method", _DRIFT_METHOD)
    directions = [angle for load, angle in response.cases if load == "seismic"]
    for level, on_level in model.piers_on.items():
        piers = [pier for pier in on_level if pier.key in response.drifts_mm]
        drifts_mm = np.abs([response.drifts_mm[pier.key][: len(directions)] for pier in piers])
        angles = (drifts_mm / [[float(pier.height_mm)] for pier in piers]).round(9)
        largest, cases = angles.max(0), {}
        for angle in model.config.lateral.directions_deg:
            senses = (directions.index(round(float(angle + sense) % 360, 6)) for sense in (0, 180))
            cases[direction_case(angle)] = max(senses, key=lambda case: largest[case])
        if largest.max() > _WORSE * largest[list(cases.values())].max():
            title = Text("最も不利な方向 {at:.0f}°", "worst direction, {at:.0f}°")
            cases[title.format(at=directions[int(largest.argmax())])] = int(largest.argmax())
        for title, case in cases.items():
            index = int(angles[:, case].argmax())
            sheet = workspace.sheet(Topic.DRIFT, piers[index].name, level, title)
            drift_mm = traced(float(drifts_mm[index, case]), response.inputs)
            drift = sheet.calc(storey_criteria.solved_drift_angle, drift_mm, piers[index].height_mm)
            sheet.check(
                "drift",
                DRIFT_TITLE,
                drift,
                model.config.lateral.drift_limit_rad,
                "rad",
                storey_criteria.DRIFT,
            )
