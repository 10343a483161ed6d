"""Columns and walls that stand on a span. The takedown follows the frame analysis, so their loads must be given."""

import math
from collections.abc import Iterable

from tairyoku.codes.members import BENDING
from tairyoku.model.beams import PlacedBeam
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM
from tairyoku.project.base import Point
from tairyoku.tables.members import CarriedArea
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TITLE = Text("下に柱・壁のない柱を受ける梁", "Beam under a column with none below")
_GIVE = Text(
    "この位置の梁の `loads` に、軸力（水平荷重による変動を含む）を集中荷重として書いてください。",
    "Put its axial forces, those from lateral loads too, in the `loads` of the beam there, as point loads.",
)
_NEEDED = Text(
    "固定荷重と積載荷重で {long:.2f} kN、積雪で {snow:.2f} kN 以上が必要です。",
    " They must come to at least {long:.2f} kN of dead and live load, and {snow:.2f} kN of snow.",
)
# The message rounds to this.
_ROUNDING_KN = 0.005


def flag_transfers(model: BuildingModel, workspace: Workspace) -> None:
    """The beam counts as checked only when the loads given for it cover those that the takedown found."""
    axial = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    for level in sorted(
        {level for level, beams in model.beams_on.items() if beams}
        | {area.level for area in workspace.read(CarriedArea)}
    ):
        below = [one.line for one in model.uprights_on[level]]
        own = model.beams_on[level]
        for upright in model.uprights_on.get(level + 1, []):
            point, row = upright.point, axial.get((upright.name, level + 1))
            if any(support.distance_mm(point) <= REACH_MM for support in below):
                continue
            reason = _GIVE
            if row:
                long_kn = row.dead_kn + row.live_frame_kn
                missing_kn = (
                    long_kn - _given_kn(own, point, "dead", "live"),
                    row.snow_kn - _given_kn(own, point, "snow"),
                )
                if max(missing_kn) <= _ROUNDING_KN:
                    continue
                reason += _NEEDED.format(long=long_kn, snow=row.snow_kn)
            workspace.sheet(Topic.MEMBERS, upright.name, level + 1).not_checked(
                "transfer", _TITLE, reason, BENDING
            )


def _given_kn(beams: Iterable[PlacedBeam], point: Point, *cases: str) -> float:
    return sum(
        load.point_kn or 0.0
        for beam in beams
        for load in beam.row.loads
        if load.case in cases
        and load.direction == "down"
        and math.dist(point, beam.line.point(load.at_mm or 0.0)) <= 2 * REACH_MM
    )
