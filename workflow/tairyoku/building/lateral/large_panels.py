"""First-stage checks of large panels: the corners of their openings, and feet that lack a tie-down.

A panel that rocks as one body hangs its piers' weights on its lintels, so the frames are solved again with gravity.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from tairyoku.building.elastic_frames import ElasticFrames, elastic_frames
from tairyoku.building.lateral.frames import respond
from tairyoku.building.lateral.lintels import check_shear
from tairyoku.building.loaded_lintels import LoadedLintel, is_framed
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.opening_corners import check_corners
from tairyoku.building.wall_seats import presses, seats
from tairyoku.codes import lintels as code
from tairyoku.codes.clt_walls import ALLOWABLE_JOINT
from tairyoku.codes.durations import DURATION_FACTOR, allowable_stress
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.pushover.model import Floats
from tairyoku.mechanics.wall_frames.members import Members
from tairyoku.model.building import BuildingModel
from tairyoku.model.large_panels import corners_may_crack, partly_tied
from tairyoku.model.requirements.lintels import LARGE_PANEL
from tairyoku.tables.connections import Connection
from tairyoku.tables.lintels import LintelForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_METHOD = Text(
    "大版パネルの垂れ壁・腰壁は袖壁と剛に一体で、パネルの弱軸方向の性能を用います。開口隅部は、鉛直荷重の最小・最大と吹上げの"
    "それぞれの下で骨組を解き直し、端部の縁応力（曲げと引張）と、垂れ壁・腰壁のせいの範囲の袖壁のせん断について検定します。",
    "In a large panel the lintels and spandrels are rigidly one with the piers, and span along the panel's weak axis. The "
    "frames are solved again with the least and the greatest gravity load, and with the wind's uplift. An opening's "
    "corners are checked for bending with tension at each end, and for the pier's shear within the lintel's depth.",
)
_UNREAD = Text(
    "大版パネルのモデル化と、開口隅部を梁理論の応力に `corner_factor`（既定 1）を乗じて検定することは、告示・マニュアルの原文では"
    "確認していません。",
    "The model of a large panel, and the check of its corners for the stress of beam theory times `corner_factor` (by "
    "default 1), were not confirmed in the notice or the manual.",
)
_END_TIES = Text(
    "大版パネル架構②の引張接合部は、パネル全体の両端だけにあるものとして解きます。その引張力と脚部の最大支圧応力度は骨組解析の値で"
    "検定します。各袖壁の「接合部の曲げ」と吹上げの検定は両端に引張接合部があるものとした値で、これだけでは足りません。",
    "A large panel of type 2 is solved with tie-downs only at its two ends. Their tension and the peak bearing stress are "
    "checked as the frames give them. Each pier's joint moment and uplift take it to have both tie-downs, and so are not "
    "enough alone.",
)
_UNSOLVED = Text(
    "鉛直荷重を加えた骨組の応力が求まっていません。", "The forces of the frames under gravity are not known."
)
_WEIGHED = Text("鉛直荷重を考慮", "with gravity")
_LARGEST = Text("鉛直荷重を加えた骨組解析の最大値", "The largest of the frame analyses with gravity")
_TENSION = Text("パネル端部の引張接合部", "Tie-down at the panel's end")
_BEARING = Text("脚部の最大支圧応力度", "Peak bearing stress at the foot")
_SHORT = DURATION_FACTOR["short"]

_Weight = Callable[[LoadedPier, LoadedPier | None], float]
"""The axial load of a pier, given it and the one under it."""


def check_large_panels(
    model: BuildingModel,
    walls: Mapping[str, Sequence[LoadedPier]],
    lintels: Sequence[LoadedLintel],
    connections: Mapping[str, Connection],
    workspace: Workspace,
) -> None:
    if not any(one.one_piece for one in lintels):
        return
    sheet, solved = workspace.sheet(Topic.LINTELS), workspace.read(LintelForce)
    sheet.note("method", _METHOD)
    sheet.note("unverified", _UNREAD)
    members = None
    if solved and is_framed(model) and all(tier.gravity for tiers in walls.values() for tier in tiers):
        stiffness = {(row.wall, row.level): row.stiffness_kn_per_mm for row in workspace.read(FrameWall)}
        bays = [(pier, stiffness[pier.key]) for pier in model.frame_piers]
        frames = elastic_frames(walls, lintels, connections, bays, seats(model, workspace), presses(model))
        members = _with_gravity(model, frames, workspace.read(Storey))
    inputs = [solved, [tier.gravity for tiers in walls.values() for tier in tiers]]
    for number, one in enumerate(lintels):
        here = workspace.sheet(Topic.LINTELS, *one.lintel.key, _WEIGHED)
        if one.one_piece and members:
            check_corners(here, one, members.coupler(number), _SHORT, _LARGEST, inputs)
            shear_kn = _step(
                here, "lintel_shear", code.SHEAR, "Q", members.coupler(number).shear_kn, "kN", inputs
            )
            check_shear(here, one, shear_kn, one.lintel.weight_kn(model.config.panels))
        elif one.one_piece:
            LARGE_PANEL.leave_open(here, _UNSOLVED)
    if members and not corners_may_crack(model):
        workspace.sheet(Topic.PANEL_JOINTS).note("method", _END_TIES)
        loose = {pier.key for pier in partly_tied(model)}
        for place, tier in _tiers(frames):
            if tier.pier.key in loose:
                here = workspace.sheet(Topic.PANEL_JOINTS, *tier.pier.key, _WEIGHED)
                _check_foot(here, tier, members, place, connections[tier.pier.type.tie_down], inputs)


def _tiers(frames: ElasticFrames) -> Iterator[tuple[tuple[int, int], LoadedPier]]:
    for wall, tiers in enumerate(frames.clt):
        for panel, tier in enumerate(tiers):
            yield (wall, panel), tier


def _counted(tier: LoadedPier, axial_kn: float) -> float:
    return axial_kn if tier.pier.type.joint_axial_load else min(axial_kn, 0.0)


def _lifted(tier: LoadedPier, below: LoadedPier | None) -> float:
    """The tie-downs of an upper wall also hold down the floor or roof that it stands on."""
    assert tier.gravity
    left_kn = tier.gravity.dead_kn - tier.gravity.wind_uplift_kn
    if below and below.gravity:
        left_kn = min(left_kn, below.gravity.dead_kn - below.gravity.walls_kn - below.gravity.wind_uplift_kn)
    return _counted(tier, left_kn)


def _with_gravity(model: BuildingModel, frames: ElasticFrames, storeys: Sequence[Storey]) -> Members | None:
    """Returns the states of all the loads with each gravity load that goes with them."""
    weights: list[tuple[_Weight, int, tuple[str, ...]]] = [
        (lambda tier, _: _counted(tier, tier.least_kn), 1, ("seismic",)),
        (lambda tier, _: tier.most_kn, 0, ("seismic", "wind")),
    ]
    if storeys[0].wind_shear_x_kn is not None:
        weights.append((_lifted, 2, ("wind",)))
    found = []
    for weight, which, loads in weights:
        stacks = (
            replace(
                stack,
                panels=tuple(
                    replace(panel, axial_kn=float(weight(tier, below)), head_knmm=1e3 * tier.head_knm[which])
                    for panel, tier, below in zip(stack.panels, tiers, [None, *tiers], strict=False)
                ),
            )
            for stack, tiers in zip(frames.walls.stacks, frames.clt, strict=True)
        )
        response = respond(
            model, replace(frames, walls=replace(frames.walls, stacks=tuple(stacks))), storeys, ()
        )
        if response is None:
            return None
        found.append(
            response.members.states([case for case, one in enumerate(response.cases) if one[0] in loads])
        )
    return Members(
        found[0].layout,
        np.hstack([one.forces for one in found]),
        np.hstack([one.deformations for one in found]),
    )


def _check_foot(
    sheet: Sheet,
    tier: LoadedPier,
    members: Members,
    place: tuple[int, int],
    tie_down: Connection,
    inputs: Sequence[object],
) -> None:
    if members.layout.piers[place].tie_downs_mm:
        tensions_kn = members.tie_down_stretch_mm(*place) * float(tie_down.stiffness_kn_per_mm or 0.0)
        tension_kn = _step(sheet, "tie_down_tension", _TENSION, "T", tensions_kn, "kN", inputs)
        sheet.check(
            "tie_down_tension", _TENSION, tension_kn, tie_down.allowable_short_kn, "kN", ALLOWABLE_JOINT
        )
    stresses = members.toe_pressed_mm(*place) * float(tier.pier.type.bearing_stiffness_n_per_mm3)
    stress = _step(sheet, "toe_bearing", _BEARING, "σ", stresses, "N/mm²", inputs)
    allowed = sheet.calc(allowable_stress, _SHORT, tier.bearing_n_per_mm2)
    sheet.check("toe_bearing", _BEARING, stress, allowed, "N/mm²", ALLOWABLE_JOINT)


def _step(
    sheet: Sheet, name: str, title: Text, symbol: str, values: Floats, unit: str, inputs: Sequence[object]
) -> float:
    largest = round(float(np.abs(values).max()), 9)
    return sheet.result(name, title, symbol, largest, unit, ANALYSIS, method=_LARGEST, inputs=inputs)
