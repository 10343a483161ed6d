"""Results on each level's plan: the centres of mass and rigidity, and the joints of the columns."""

from collections.abc import Iterator

from tairyoku.model.geometry import Line
from tairyoku.report.views import style
from tairyoku.report.views.canvas import View
from tairyoku.report.views.forces import key_of
from tairyoku.report.views.parts import WALLS
from tairyoku.report.views.plans import draw_named, draw_part, label_gap, parts_on
from tairyoku.report.views.scene import Scene, view_of
from tairyoku.report.views.style import INK, Pen
from tairyoku.tables.lateral import Centres
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.results import Results
from tairyoku.text import Text

_CENTRES = Text(
    "層 {level} の耐力壁と重心・剛心", "Walls of level {level}, with the centres of mass and rigidity"
)
_JOINTS = Text(
    "層 {level} の柱頭・柱脚の接合部と必要引張耐力 (kN)",
    "Joints at the column heads and feet of level {level}, with the required tension in kN",
)


def centre_plans(scene: Scene, results: Results) -> Iterator[View]:
    for row in results.read_if_any(Centres):
        canvas = scene.plan()
        scene.outline(canvas, row.level)
        for part in parts_on(scene, row.level, *WALLS):
            draw_named(scene, canvas, [part])
            canvas.label(part.line, part.element.name, gap=label_gap(part))
        for point, name, size, colour in (
            ((row.mass_x_mm, row.mass_y_mm), scene.say("重心", "Centre of mass"), 13, style.ORANGE),
            ((row.rigidity_x_mm, row.rigidity_y_mm), scene.say("剛心", "Centre of rigidity"), 8, style.BLUE),
        ):
            canvas.mark(point, "circle", size, Pen("white", 0.8, colour))
            place = f"({round(point[0])}, {round(point[1])})"
            canvas.label(
                Line(point, point), name, place, gap=7, colour=INK if colour == style.ORANGE else colour
            )
        yield view_of(f"wall_plan_{row.level}", _CENTRES.format(level=row.level), [canvas])


def joint_plans(scene: Scene, results: Results) -> Iterator[View]:
    ends = {(row.element, row.level): row for row in results.read_if_any(ColumnEnd)}
    for level in sorted({level for _, level in ends}):
        canvas = scene.plan()
        scene.outline(canvas, level)
        draw_named(scene, canvas, parts_on(scene, level, *WALLS))
        for part in parts_on(scene, level, "column"):
            if row := ends.get(key_of(part)):
                joint = f"{row.joint_title.pick(scene.language)}: {row.tension_kn:.2f} / {row.allowable_kn:.2f} kN"
                with canvas.element(part.element, scene.tooltip(part, joint)):
                    draw_part(canvas, part, None if row.adequate else style.RED)
                    mark = "NG " * (not row.adequate) + row.mark.pick(scene.language)
                    tension = f"{row.tension_kn:.1f}" * bool(row.tension_kn)
                    canvas.label(
                        part.line,
                        mark,
                        tension,
                        gap=label_gap(part),
                        colour=INK if row.adequate else style.RED,
                    )
        yield view_of(f"column_joints_level_{level}", _JOINTS.format(level=level), [canvas])
