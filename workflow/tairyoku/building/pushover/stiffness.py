"""The stage that gives each CLT wall its elastic stiffness on each level."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tairyoku.building.elastic_frames import ElasticFrames, elastic_frames
from tairyoku.building.loaded_lintels import is_framed, loaded_lintels
from tairyoku.building.loaded_piers import LoadedPier, loaded_walls
from tairyoku.building.stage import recorded
from tairyoku.building.wall_seats import seats
from tairyoku.codes.references import MODELLING
from tairyoku.codes.wall_stiffness import (
    joint_rotational_stiffness,
    panel_deflection,
    storey_stiffness,
    unloaded_neutral_axis,
)
from tairyoku.mechanics.pushover.model import Failure, Seat
from tairyoku.mechanics.wall_frames.analyses import line_drifts_mm, lowest_floor
from tairyoku.mechanics.wall_frames.layout import frame_alone, frames_of
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import shear_pattern
from tairyoku.tables.connections import Connection
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.pushover import WallStiffness
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TITLE = Text("耐力壁の剛性", "Wall stiffness")
_METHOD = Text(
    "各壁を基礎から立ち上がる片持ち壁とし、地震層せん断力に比例する力（最下層で 100 kN）を与えて、"
    "層せん断力と層間変位の比を剛性とします。パネルの曲げ・せん断、接合部の回転とすべり、下層の回転を含みます。"
    "軸力と床による曲げ戻しは見込みません（変形を大きめに評価します）。",
    "Each wall is a cantilever from the foundation under shears in proportion to the seismic storey shears "
    "(100 kN at its foot); its stiffness is storey shear over storey drift. The drift includes bending and shear "
    "of the panel, rotation and slip of the joint, and the rotation of all below. Axial load and the floors' "
    "restraint are left out, which overestimates drift.",
)
_FRAMES = Text(
    "垂れ壁・腰壁でつながる壁は、構面全体を同じ分布の力で正負に解いた平均の剛性を用い、単独の壁の剛性の比で各壁に割り振ります。"
    "この剛性は偏心率と剛性率に用います。",
    "Walls that lintels or spandrels join take the stiffness of their whole frame under the same shears, as the mean of "
    "both senses, shared in proportion to their own. It gives the eccentricity and the stiffness ratio.",
)
_IN_FRAME = Text("構面の中での剛性", "Stiffness in its frame")
_SHARED = Text("構面の剛性 × 単独の剛性の比", "The frame's stiffness times its share of the lone walls'")
_UNSOLVED = Text("この壁を含む構面の釣合いが求まりません。", "No equilibrium was found for its frame.")
_NO_STIFFNESS = Text("引張接合部 `{name}` に剛性がありません。", "Tie-down `{name}` has no stiffness.")
_RIGID = Text(
    "せん断接合部 `{name}` は剛性の指定がないため、すべらないものとします。",
    "Shear connector `{name}` has no stiffness, so it is taken not to slip.",
)
_SEAT = Text("壁を受ける梁・床の回転剛性", "Rotational stiffness of the beams and floors under it")
_VIRTUAL_WORK = Text(
    "引張接合部の位置の偶力による、梁・床の曲げ・せん断変形と浮上り止めの伸びから仮想仕事で求めた値",
    "By virtual work for a couple at its tie-downs: their bending and shear, and the stretch of their hold-downs",
)
_TRIAL_SHEAR_KN = 100.0


@dataclass(frozen=True)
class StiffnessTables:
    stiffness: Sequence[WallStiffness] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> StiffnessTables:
    walls = loaded_walls(model, workspace.read(PanelMaterial))
    shears = [storey.seismic_shear_kn for storey in workspace.read(Storey)]
    if not walls:
        return StiffnessTables()
    sheet = workspace.sheet(Topic.WALL_STIFFNESS)
    if len(shears) < len(model.levels) or min(shears) <= 0:
        reason = Text("地震層せん断力がありません。", "There are no seismic storey shears.")
        sheet.not_checked("wall_stiffness", _TITLE, reason, MODELLING)
        return StiffnessTables()
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    sheet.note("method", _METHOD)
    rows: list[WallStiffness] = []
    seated = seats(model, workspace)
    for name, tiers in walls.items():
        tie_downs = [tier.pier.type.tie_down for tier in tiers]
        lacking = [
            tie for tie in tie_downs if tie not in connections or not connections[tie].stiffness_kn_per_mm
        ]
        if lacking:
            reason = _NO_STIFFNESS.format(name=lacking[0])
            workspace.sheet(Topic.WALL_STIFFNESS, name).not_checked(
                "wall_stiffness", _TITLE, reason, MODELLING
            )
        else:
            pattern, turning = shear_pattern(model.clt_walls[name], shears), 0.0
            if seat := seated.get(name):
                turning = _seat_turning(model, name, seat, workspace)
            rows += _stiffnesses(tiers, pattern, connections, workspace, turning)
    if model.lintels and is_framed(model) and len(rows) == len(model.clt_piers):
        frames = elastic_frames(
            walls, loaded_lintels(model, workspace.read(PanelMaterial)), connections, (), seated
        )
        framed = dict(_frame_stiffnesses(frames, shears, rows, workspace))
        rows = [
            replace(row, stiffness_kn_per_mm=framed.get((row.wall, row.level), row.stiffness_kn_per_mm))
            for row in rows
            if framed.get((row.wall, row.level), 1.0)
        ]
    return StiffnessTables(rows)


def _frame_stiffnesses(
    frames: ElasticFrames, shears_kn: Sequence[float], alone: Sequence[WallStiffness], workspace: Workspace
) -> Iterator[tuple[Key, float]]:
    """Yields 0 for the piers of a frame that could not be solved."""
    workspace.sheet(Topic.WALL_STIFFNESS).note("method", _FRAMES)
    lone = {(row.wall, row.level): row.stiffness_kn_per_mm for row in alone}
    for walls, lintels in (frame for frame in frames_of(frames.walls) if frame[1]):
        piers = [tier.pier for wall in walls for tier in frames.clt[wall]]
        frame = frame_alone(frames.walls, walls, lintels)
        lowest = lowest_floor(frame)
        pattern = [float(shear) for shear in shears_kn[lowest : max(pier.level for pier in piers)]]
        drifts_mm = line_drifts_mm(frame, pattern)
        inputs = [(frames.lintels[one].lintel.row, frames.lintels[one].lintel.type) for one in lintels]
        for pier in piers:
            sheet, level = workspace.sheet(Topic.WALL_STIFFNESS, *pier.key), pier.level - 1 - lowest
            if isinstance(drifts_mm, Failure) or drifts_mm[level] <= 0:
                sheet.not_checked("wall_stiffness", _TITLE, _UNSOLVED, MODELLING)
                yield pier.key, 0.0
                continue
            share = lone[pier.key] / sum(lone[one.key] for one in piers if one.level == pier.level)
            stiffness = share * pattern[level] / float(drifts_mm[level])
            yield (
                pier.key,
                sheet.result(
                    "frame_stiffness",
                    _IN_FRAME,
                    "K_f",
                    stiffness,
                    "kN/mm",
                    MODELLING,
                    method=_SHARED,
                    inputs=inputs,
                ),
            )


def _seat_turning(model: BuildingModel, name: str, seat: Seat, workspace: Workspace) -> float:
    """Returns how far the beams and floors under a wall let it turn, per kN·mm."""
    (first, between, second), pier = seat.flexibility_mm_per_kn, model.clt_walls[name][0]
    if (apart_mm := first - 2 * between + second) <= 0:
        return 0.0
    return 1e-3 / workspace.sheet(Topic.WALL_STIFFNESS, *pier.key).result(
        "seat_stiffness",
        _SEAT,
        "K_b",
        1e-3 * seat.arm_mm**2 / apart_mm,
        "kN·m/rad",
        MODELLING,
        method=_VIRTUAL_WORK,
        inputs=[pier.row, workspace.read(CrossSection)],
    )


def _stiffnesses(
    tiers: Sequence[LoadedPier],
    pattern: Sequence[float],
    connections: Mapping[str, Connection],
    workspace: Workspace,
    seat_turning: float,
) -> Iterator[WallStiffness]:
    shears_kn = [_TRIAL_SHEAR_KN * shear / pattern[0] for shear in pattern]
    moments_knm = [shear * tier.pier.height_mm / 1e3 for shear, tier in zip(shears_kn, tiers, strict=True)]
    rotation_rad = 1e3 * seat_turning * sum(moments_knm)
    # Per kN·mm: the turn of this level's foot under a moment there, and each level's drift under a moment above it.
    turning, drifting = seat_turning, list[float]()
    heights_mm = [tier.pier.height_mm for tier in tiers]
    for index, (tier, shear_kn) in enumerate(zip(tiers, shears_kn, strict=True)):
        wall, wall_type, material = tier.pier, tier.pier.type, tier.material
        sheet = workspace.sheet(Topic.WALL_STIFFNESS, wall.name, wall.level)
        foot_knm, top_knm = sum(moments_knm[index:]), sum(moments_knm[index + 1 :])
        slip_mm = 0.0
        if wall.on_joint:
            tie_down = connections[wall_type.tie_down].stiffness_kn_per_mm
            assert tie_down is not None
            depth_mm = wall.length_mm - wall_type.tie_down_edge_mm
            axis_mm = sheet.calc(
                unloaded_neutral_axis,
                tie_down,
                wall_type.bearing_stiffness_n_per_mm3,
                material.thickness_mm,
                depth_mm,
            )
            joint_knm = sheet.calc(joint_rotational_stiffness, tie_down, depth_mm, axis_mm)
            rotation_rad += foot_knm / joint_knm
            turning += 1e-3 / joint_knm
            connector = connections.get(wall_type.shear_connector)
            if connector and connector.stiffness_kn_per_mm:
                slip_mm = shear_kn / (connector.stiffness_kn_per_mm * wall_type.shear_connector_count)
            else:
                workspace.sheet(Topic.WALL_STIFFNESS).note(
                    "assumption", _RIGID.format(name=wall_type.shear_connector)
                )
        panel_mm = sheet.calc(
            panel_deflection,
            shear_kn,
            top_knm,
            wall.height_mm,
            material.e_in_plane_n_per_mm2,
            material.g_in_plane_n_per_mm2,
            material.thickness_mm,
            wall.length_mm,
        )
        stiffness = sheet.calc(storey_stiffness, shear_kn, rotation_rad, wall.height_mm, panel_mm, slip_mm)
        bending_nmm2 = material.e_in_plane_n_per_mm2 * material.thickness_mm * wall.length_mm**3 / 12
        bending = 1e3 * wall.height_mm / bending_nmm2
        drifting.append(wall.height_mm * (turning + bending / 2))
        own_mm = panel_mm - 1e3 * top_knm * bending * wall.height_mm / 2 + slip_mm
        flexibility = [
            drifting[min(index, other)] * heights_mm[max(index, other)] for other in range(len(tiers))
        ]
        flexibility[index] = turning * wall.height_mm**2 + own_mm / shear_kn
        yield WallStiffness(
            wall=wall.name,
            level=wall.level,
            stiffness_kn_per_mm=stiffness,
            flexibility_mm_per_kn=tuple(flexibility),
        )
        turning += bending
        rotation_rad += (foot_knm + top_knm) / 2 * 1e6 * wall.height_mm / bending_nmm2


run = recorded(calculate)
