"""The stage that shares a storey's shear again, with each single brace in tension or in compression."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.post_and_beam.storey_shear import strength_kn
from tairyoku.building.stage import recorded
from tairyoku.building.wall_shears import shears_towards
from tairyoku.codes import frame_walls as code
from tairyoku.codes.storey_criteria import DRIFT
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.building import BuildingModel
from tairyoku.model.walls import FramePier
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce, Load, WallForce
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLE = Text("加力の正負を考慮した各壁の負担せん断力", "Shear that one wall takes, by the sense of loading")
_DRIFT = Text("加力の正負を考慮した層間変形角", "Storey drift, by the sense of loading")
_METHOD = Text(
    "片筋かいのある層では、筋かいの剛性を引張側・圧縮側の耐力に比例させ、正負の各方向について層せん断力を剛床で分配し直します。"
    "向きの指定がない筋かいは、どちらの加力でも引張側とします。",
    "On a level with single braces, the storey shear is shared again on a rigid floor for each sense of loading, with "
    "each brace as stiff as its strength in tension or compression. One whose lean is not given is in tension both ways.",
)
_STATES = {True: Text("圧縮筋かい", "brace in compression"), False: Text("引張筋かい", "brace in tension")}
_DIRECTIONS_DEG: dict[Load, range] = {"seismic": range(0, 360, 5), "wind": range(0, 360, 90)}
_MOST_ROUNDS = 30
# Keeps the floor stable where a brace has no strength in tension.
_LEAST_STIFFNESS_SHARE = 1e-3


@dataclass(frozen=True)
class _Response:
    load: Load
    direction_deg: float
    slides_mm: Array
    shears_kn: Array
    """Both by wall, positive along its own angle."""

    @property
    def case(self) -> Text:
        return LOAD_TITLE[self.load] + Text.same(f" {self.direction_deg:g}°")


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    rows = {(row.wall, row.level): row for row in workspace.read(FrameWall)}
    designs = {(row.wall, row.level): row for row in workspace.read(DesignForce)}
    for level in sorted({pier.level for pier in model.frame_piers if pier.has_single_brace}):
        piers = [pier for pier in model.frame_piers if pier.level == level and rows[pier.key].allowable_kn]
        walls = [(pier, rows[pier.key]) for pier in piers]
        forces = [row for row in workspace.read(WallForce) if row.level == level]
        is_rigid = model.config.lateral.distribution == "diaphragm"
        is_frame = all(isinstance(pier, FramePier) for pier in model.piers_on[level])
        responses = list(_responses(walls, forces)) if is_rigid and is_frame and walls else []
        if any(one.load == "seismic" for one in responses):
            _check_level(model, walls, responses, designs, workspace)
            continue
        for pier, row in walls:
            if pier.has_single_brace and (design := designs.get(pier.key)):
                weaker_kn = min(strength_kn(pier, row, forward) for forward in (True, False))
                workspace.sheet(Topic.STOREY_SHEAR, *pier.key, LOAD_TITLE[design.shear_load]).check(
                    "brace_sense",
                    _TITLE,
                    design.shear_kn,
                    weaker_kn,
                    "kN",
                    code.SENSES,
                    remark=_STATES[False],
                )


def _responses(
    walls: Sequence[tuple[FramePier, FrameWall]], forces: Sequence[WallForce]
) -> Iterator[_Response]:
    """The storey's force and torque are those of the linear analysis, which its wall forces add up to."""
    points = np.array([pier.point for pier, _ in walls], dtype=float)
    x, y = (points - points.mean(axis=0)).T
    cos, sin = np.array([(cos_deg(pier.angle_deg), sin_deg(pier.angle_deg)) for pier, _ in walls]).T
    units = np.array([cos, sin, (x * sin - y * cos) / 1e3])
    forward, backward = (
        np.array(
            [
                row.stiffness_kn_per_mm
                * max(strength_kn(pier, row, sense) / row.allowable_kn, _LEAST_STIFFNESS_SHARE)
                for pier, row in walls
            ]
        )
        for sense in (True, False)
    )
    for load, directions in _DIRECTIONS_DEG.items():
        along = [shears_towards([row for row in forces if row.load == load], axis) for axis in (0, 90)]
        if not along[0]:
            continue
        by_x, by_y = (units @ [shears[pier.key] for pier, _ in walls] for shears in along)
        for direction in directions:
            force, stiffness = by_x * cos_deg(direction) + by_y * sin_deg(direction), (forward + backward) / 2
            for _ in range(_MOST_ROUNDS):
                slides = np.linalg.solve(units * stiffness @ units.T, force) @ units
                stiffness, used = np.where(slides > 0, forward, backward), stiffness
                if np.allclose(stiffness * slides, used * slides):
                    break
            yield _Response(load, direction, slides, used * slides)


def _check_level(
    model: BuildingModel,
    walls: Sequence[tuple[FramePier, FrameWall]],
    responses: Sequence[_Response],
    designs: dict[tuple[str, int], DesignForce],
    workspace: Workspace,
) -> None:
    workspace.sheet(Topic.STOREY_SHEAR).note("method", _METHOD)
    inputs = [row.stiffness_kn_per_mm for _, row in walls]
    for index, (pier, row) in enumerate(walls):
        # Force and strength are both in proportion to the stiffness, so the largest slide governs.
        worst = max(responses, key=lambda one: round(abs(one.slides_mm[index]), 9))
        forward = bool(worst.slides_mm[index] > 0)
        workspace.sheet(Topic.STOREY_SHEAR, *pier.key, worst.case).check(
            "brace_sense",
            _TITLE,
            traced(abs(float(worst.shears_kn[index])), designs[pier.key].shear_kn, inputs),
            strength_kn(pier, row, forward),
            "kN",
            code.SENSES,
            remark=_STATES[pier.compresses_brace(forward)] if pier.has_single_brace else NO_TEXT,
        )
    drift, pier, worst = max(
        (
            (abs(float(one.slides_mm[index])) / float(pier.height_mm), pier, one)
            for one in responses
            if one.load == "seismic"
            for index, (pier, _) in enumerate(walls)
        ),
        key=lambda found: round(found[0], 12),
    )
    drift, limit = traced(drift, designs[pier.key].shear_kn, inputs), model.config.lateral.drift_limit_rad
    workspace.sheet(Topic.DRIFT, *pier.key, worst.case).check(
        "drift_by_sense", _DRIFT, drift, limit, "rad", DRIFT
    )


run = recorded(calculate)
