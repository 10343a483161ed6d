"""Whether the foundation beams meet each other and lie under the walls and columns."""

from collections.abc import Iterator, Sequence

from tairyoku.errors import Problem
from tairyoku.model.building import BuildingModel
from tairyoku.model.foundation import (
    GroundBeam,
    opening_stretch,
    overlapping,
    point_seat,
    stopping_short,
    type_at,
    wall_seat,
)
from tairyoku.model.walls import line_of
from tairyoku.project.building import Building
from tairyoku.project.concrete import no_depth
from tairyoku.project.foundation import Foundation
from tairyoku.project.geometry import Column, Wall
from tairyoku.text import Text

_SHORTEST_BEAM_MM, _LONGEST_BEAM_MM = 300, 300_000


def foundation_problems(root: Building) -> Iterator[Problem]:
    """Each group of faults needs the one before it to be sound."""
    foundation = root.foundation
    if foundation and foundation.beams and not any(foundation.problems(root)):
        beams = BuildingModel(root).ground_beams
        yield from (
            list(_size_problems(foundation, beams, root))
            or list(_plan_problems(beams, root))
            or _opening_problems(foundation, beams, root)
        )


def _opening_problems(
    foundation: Foundation, beams: Sequence[GroundBeam], root: Building
) -> Iterator[Problem]:
    loaded = [(post.name, (post.x_mm, post.y_mm)) for post in root.columns if post.level == 1]
    loaded += [(wall.name, line_of(wall).at(end)) for wall in root.walls if wall.level == 1 for end in (0, 1)]
    for opening in foundation.openings or ():
        if (stretch := opening_stretch(beams, opening)) is None:
            yield opening.problem(
                "",
                Text(
                    "人通口が 1 本の基礎梁の中に収まっていません。",
                    "The opening does not lie within one foundation beam.",
                ),
                Text("中心の座標と幅を確認してください。", "Check its centre and its width."),
            )
            continue
        beam = beams[stretch.beam]
        section = type_at(opening, beam.type)
        if 2 * section.bar_centre_mm >= section.depth_mm:
            yield no_depth(opening, "bar_centre_mm")
        for name, point in loaded:
            along_mm, across_mm = beam.line.local(point)
            if stretch.start_mm < along_mm < stretch.end_mm and abs(across_mm) <= beam.half_width_mm:
                yield opening.problem(
                    "",
                    Text(
                        "`{name}` の柱脚・壁端が人通口の上にあります。",
                        "The foot of `{name}` is over the opening.",
                    ).format(name=name),
                    Text(
                        "人通口を柱と壁端の間に移してください。",
                        "Move the opening to between the columns and the walls' ends.",
                    ),
                )
                break


def _size_problems(foundation: Foundation, beams: Sequence[GroundBeam], root: Building) -> Iterator[Problem]:
    for beam in beams:
        if not _SHORTEST_BEAM_MM <= beam.line.length_mm <= _LONGEST_BEAM_MM:
            yield beam.row.problem(
                "",
                Text(
                    "基礎梁の長さ {length:g} mm は {least}〜{most} mm の範囲外です。",
                    "The beam is {length:g} mm long, outside {least} to {most} mm.",
                ).format(length=beam.line.length_mm, least=_SHORTEST_BEAM_MM, most=_LONGEST_BEAM_MM),
                Text("始点と終点の座標を mm で確認してください。", "Check its start and end, in mm."),
            )
    for name in sorted({beam.type for beam in foundation.beams}):
        section = foundation.types[name]
        if root.soil and root.soil.depth_mm > section.height_mm:
            yield section.problem(
                "depth_mm",
                Text(
                    "基礎梁が `soil.depth_mm` の深さに届きません。",
                    "The beam does not reach down to `soil.depth_mm`.",
                ),
                Text(
                    "根入れ深さは最も浅い基礎梁のものにしてください。",
                    "Give the depth of the shallowest beam's underside there.",
                ),
            )
        if foundation.mat and foundation.mat.thickness_mm > section.depth_mm:
            yield section.problem(
                "depth_mm",
                Text(
                    "基礎梁のせいが耐圧版の厚さより小さくなっています。",
                    "The beam is shallower than the mat is thick.",
                ),
                Text(
                    "せいは耐圧版の底面から測ってください。",
                    "Measure its depth from the mat's underside.",
                ),
            )


def _plan_problems(beams: Sequence[GroundBeam], root: Building) -> Iterator[Problem]:
    for later, earlier in overlapping(beams):
        yield later.row.problem(
            "",
            Text("基礎梁 `{name}` と重なっています。", "It overlaps beam `{name}`.").format(
                name=earlier.row.name
            ),
            Text("一方を短くするか削除してください。", "Shorten or remove one of them."),
        )
    for short, other in stopping_short(beams):
        yield short.row.problem(
            "",
            Text(
                "基礎梁 `{name}` の芯の手前で止まっています。",
                "It stops short of the centre line of beam `{name}`.",
            ).format(name=other.row.name),
            Text("端をその芯まで延ばしてください。", "Take its end to that centre line."),
        )
    unseated = [wall for wall in root.walls if wall.level == 1 and not wall_seat(beams, line_of(wall))]
    floating = [
        post for post in root.columns if post.level == 1 and point_seat(beams, (post.x_mm, post.y_mm)) is None
    ]
    elements: list[Wall | Column] = [*unseated, *floating]
    for element in elements:
        yield element.problem(
            "",
            Text("`{name}` の下に基礎梁がありません。", "`{name}` stands on no foundation beam.").format(
                name=element.name
            ),
            Text(
                "その全長を梁幅の中で受ける基礎梁を `foundation.beams` に加えてください。",
                "Add a beam to `foundation.beams` that has all of it within its width.",
            ),
        )
