"""What stands on a level's beams: the columns and the outer wall above, and the level's point loads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import shapely

from tairyoku.building.loads.takedown import Carried
from tairyoku.building.members.chains import SpanLoad, given_loads
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.loading import Case, upper_cases
from tairyoku.codes.members import BENDING
from tairyoku.model.beams import PlacedBeam, beam_under
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM, Line, Shape
from tairyoku.model.walls import CltPier
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TRANSFER = Text("下に柱・壁のない柱・壁を受ける梁", "Beam under a column or wall with none below")
_NO_BEAM = Text(
    "下に柱・壁も梁もありません。`members.beams` に受ける梁を書いてください。",
    "No column, wall or beam is under it. Give the beam that carries it in `members.beams`.",
)
_NO_COLUMNS = Text(
    "壁の荷重は両端の柱から梁に伝えます。この層の `columns` を書いてください。",
    "A wall loads a beam through the columns at its ends. Give this level's `columns`.",
)
_NO_LOAD = Text("この柱の軸力が求められていません。", "This column's axial load is not known.")
_TYPED = Text(
    "柱や集中荷重の位置に `loads` で入力した集中荷重はその荷重とみなし、計算値を超える分だけを加えます。",
    "A point load typed where a column or weight stands is taken to be that load, so only its excess is added.",
)
_OUTER_WALL = Text("上の層の外壁を受ける梁", "Beam under the outer wall above")
_UNDER_WALL = Text(
    "{start} から {end} の外壁の下に梁も壁もありません。`members.beams` に受ける梁を書くか、"
    "上の層の `outer_wall_mm` を直してください。",
    "No beam or wall is under the outer wall from {start} to {end}. Give that beam in "
    "`members.beams`, or correct `outer_wall_mm` of the level above.",
)
_POINT_LOAD = Text("集中荷重を受ける部材", "Member under a point load")
_UNDER_WEIGHT = Text(
    "この集中荷重の下に床・梁・柱・壁がありません。`members.decks` か `members.beams` を書いてください。",
    "No deck, beam, column or wall is under this point load. Give one in `members.decks` or `members.beams`.",
)


def stand_columns(
    model: BuildingModel, framing: Framing, above: Mapping[str, Carried], workspace: Workspace
) -> None:
    """Puts each column that has none below on its beam, and flags what nothing is under."""
    for upper in model.uprights_on.get(framing.number + 1, []):
        points = [upper.point] if isinstance(upper, Post) else [upper.line.start, upper.line.end]
        if isinstance(upper, CltPier) or all(model.is_over_upright(framing.number, one) for one in points):
            continue
        beam = model.on_beams.get(upper) if isinstance(upper, Post) else None
        if beam and (carried := above.get(upper.name)):
            forces = upper_cases(carried.load)
            if any(beam.line.stretch_of(edge) for edge in model.outer_wall(upper.level)):
                # The beam takes the outer wall as a line load, so the column must not bring it again.
                forces[Case.DEAD] = -1e3 * carried.walls_kn
            framing.hand_over(beam, framing.loading.padded(forces), [upper.point], [carried])
            sway_kn = math.hypot(carried.load.sway_x, carried.load.sway_y)
            long_kn, at_mm = carried.load.dead + carried.load.live_frame, beam.line.nearest_mm(upper.point)
            framing.standing[beam.name].append((at_mm, float(long_kn), float(carried.load.snow), sway_kn))
        elif framing.has_members:
            reason = _NO_LOAD if beam else _NO_BEAM if isinstance(upper, Post) else _NO_COLUMNS
            workspace.sheet(Topic.MEMBERS, *upper.key).not_checked("transfer", _TRANSFER, reason, BENDING)


def stand_weights(model: BuildingModel, framing: Framing, decked: Shape, workspace: Workspace) -> None:
    """Puts each point load that no deck has taken on the beam under it."""
    for weight in framing.level.point_loads if framing.has_members else ():
        point = weight.x_mm, weight.y_mm
        if decked.intersects(shapely.Point(point)) or model.is_over_upright(framing.number, point):
            continue
        if beam := beam_under(point, model.beam_rests[framing.number]):
            framing.hand_over(beam, framing.loading.vector(dead=1e3 * weight.weight_kn), [point], [weight])
            framing.standing[beam.name].append(
                (beam.line.nearest_mm(point), float(weight.weight_kn), 0.0, 0.0)
            )
        else:
            workspace.sheet(Topic.MEMBERS, weight.name, framing.number).not_checked(
                "point_load", _POINT_LOAD, _UNDER_WEIGHT, BENDING
            )


def typed_loads(beam: PlacedBeam, framing: Framing, workspace: Workspace) -> Iterator[SpanLoad]:
    """Yields a beam's `loads`, less the part of its point loads that what stands there already brings."""
    left = [
        (at_mm, {"gravity": 1e3 * gravity, "snow": 1e3 * snow, "sway": 1e3 * sway})
        for at_mm, gravity, snow, sway in framing.standing[beam.name]
    ]
    groups = {Case.DEAD: "gravity", Case.LIVE: "gravity", Case.SNOW: "snow", Case.SEISMIC: "sway"}
    for load in given_loads(beam.row.loads, beam.line.length_mm):
        group = groups.get(Case(load.case)) if load.start == load.end else None
        for at_mm, covered in left:
            if group and abs(at_mm - load.start) <= 2 * REACH_MM and (load.first > 0 or group == "sway"):
                taken = min(abs(load.first), max(covered[group], 0.0))
                covered[group] -= taken
                size = load.first - math.copysign(taken, load.first)
                load = replace(load, first=size, last=size)
                workspace.sheet(Topic.FRAMES, beam.name, beam.row.level).note("method", _TYPED)
        yield load


def flag_outer_wall(
    model: BuildingModel, edges: Sequence[Line], framing: Framing, workspace: Workspace
) -> None:
    """The members of a level must have a beam or wall under all of the outer wall above."""
    for edge in edges if framing.has_members else ():
        stretches = [edge.stretch_of(one.line) for one in framing.bearers] + [
            edge.stretch_of(pier.line) for pier in model.piers_on[framing.number]
        ]
        reached_mm = 0.0
        for start, end in [*sorted(one for one in stretches if one), (edge.length_mm, edge.length_mm)]:
            if min(start, edge.length_mm) - reached_mm > 2 * REACH_MM:
                first, last = edge.point(reached_mm), edge.point(min(start, edge.length_mm))
                reason = _UNDER_WALL.format(start=model.place(first), end=model.place(last))
                sheet = workspace.sheet(Topic.MEMBERS, level=framing.number)
                sheet.not_checked("outer_wall", _OUTER_WALL, reason, BENDING)
                return
            reached_mm = max(reached_mm, end)
