"""Results on the foundation plan: what the building puts on it (基礎反力図), and the pressure under it."""

import math
from collections import defaultdict
from collections.abc import Iterator

import shapely

from tairyoku.model.geometry import Line, Shape
from tairyoku.report.views import style
from tairyoku.report.views.canvas import Canvas, View
from tairyoku.report.views.dimensions import key
from tairyoku.report.views.forces import WallForces, key_of
from tairyoku.report.views.parts import WALLS
from tairyoku.report.views.plans import draw_named, ground_shapes, label_gap, parts_on
from tairyoku.report.views.scene import Scene, rings_of, view_of
from tairyoku.report.views.style import INK, Pen
from tairyoku.tables.foundation import TERM_TITLE, BeamInPlan, ContactPressure, FoundationCase, MatPanel
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.results import Results
from tairyoku.tables.takedown import AxialLoad
from tairyoku.text import NO_TEXT, Text

ASSUMED = Text("【仮定した基礎伏図による参考値】", "For reference, on an assumed layout: ")
_GRAVITY = Text(
    "基礎反力図（長期 G+P）　柱・壁の脚部の軸力 (kN)、合計 {total:.1f} kN。基礎と 1 階床の重量は含まない",
    "Long-term reactions (G+P) at the feet of the columns and walls, in kN; {total:.1f} kN in all, "
    "without the foundation and the ground floor",
)
_LATERAL = Text("基礎反力図（水平荷重時）", "Reactions under lateral load")
_PRESSURE = Text(
    "接地圧の分布（{term}、{case}、最大 {peak:.1f} kN/m²）",
    "Contact pressure, {term}, {case}: at most {peak:.1f} kN/m²",
)
_PRESSURE_COLOURS = ("#fffbe3", "#fff0b8", "#fee08b", "#fec865", "#fdae4b", "#f8923f", "#ee7643", "#dd5f56")


def _plan(scene: Scene) -> Canvas:
    canvas = scene.plan()
    draw_named(scene, canvas, parts_on(scene, None, "foundation"), style.PALE)
    draw_named(scene, canvas, parts_on(scene, 1, *WALLS, "column"))
    return canvas


def reaction_plans(scene: Scene, results: Results) -> Iterator[View]:
    parts = parts_on(scene, 1, *WALLS, "column")
    if axial := {(row.element, row.level): row for row in results.read_if_any(AxialLoad) if row.level == 1}:
        canvas, carrying = _plan(scene), {one.id for one in scene.model.uprights_on[1]}
        for part in parts:
            if part.element in carrying and (load := axial.get(key_of(part))):
                canvas.label(part.line, f"{load.dead_kn + load.live_frame_kn:.1f}", gap=label_gap(part))
        total = sum(row.dead_kn + row.live_frame_kn for row in axial.values())
        yield view_of("gravity_reactions", _GRAVITY.format(total=total), [canvas])
    if (walls := WallForces(results)).rows:
        canvas, columns = (
            _plan(scene),
            {(row.element, row.level): row for row in results.read_if_any(ColumnEnd)},
        )
        for part in parts:
            if part.role in WALLS and key_of(part) in walls.rows:
                canvas.label(part.line, *walls.at(part), gap=label_gap(part), colour=style.BLUE)
            elif part.role == "column" and (end := columns.get(key_of(part))) and end.tension_kn:
                canvas.label(part.line, f"T {end.tension_kn:.1f}", gap=label_gap(part))
        yield view_of("lateral_reactions", _LATERAL + walls.key, [canvas])


def pressure_plans(scene: Scene, results: Results) -> Iterator[View]:
    beams, patches = results.read_if_any(BeamInPlan), results.read_if_any(ContactPressure)
    peaks = {row.case: row.pressure_kn_per_m2 for row in results.read_if_any(FoundationCase)}
    for term, title in TERM_TITLE.items():
        if not (own := [patch for patch in patches if patch.term == term]):
            continue
        canvas, step = scene.plan(), _step(max(patch.pressure_kn_per_m2 for patch in own))
        bands: dict[int, list[Shape]] = defaultdict(list)
        for patch in own:
            bands[math.ceil(patch.pressure_kn_per_m2 / step - 1e-9)].append(_line(patch).band(patch.width_mm))
        # Grown a little, so that no seam shows between patches.
        shapes = {
            n: shapely.union_all(shapely.buffer(bands[n], 2, join_style="mitre")) for n in sorted(bands)
        }
        entries = []
        for band, shape in _trimmed(shapes, scene).items():
            colour = _PRESSURE_COLOURS[band - 1] if band > 0 else style.PALE
            words = f"{(band - 1) * step:g}–{band * step:g}" if band > 0 else scene.say("浮上り", "lifted")
            entries.append((pen := Pen(colour, 0.4, colour, is_avoided=False), words))
            with canvas.element(None, words + " kN/m²" * (band > 0)):
                canvas.area(rings_of(shape.simplify(2)), pen)
        for beam in beams:
            canvas.line([_line(beam).start, _line(beam).end], Pen(INK, 1))
            canvas.label(_line(beam), beam.beam, gap=2)
        for name, point in {row.panel: (row.x_mm, row.y_mm) for row in results.read_if_any(MatPanel)}.items():
            canvas.label(Line(point, point), name, is_inside=True)
        caption = _PRESSURE.format(term=title, case=own[0].case, peak=peaks[own[0].case])
        prefix = ASSUMED if beams[0].assumed else NO_TEXT
        yield view_of(
            f"contact_pressure_{term}", prefix + caption, [canvas], [key(entries, canvas.width + 110)]
        )


def _trimmed(shapes: dict[int, Shape], scene: Scene) -> dict[int, Shape]:
    """The cells of a mat are rectangles, which at an oblique beam are made to end on it."""
    foundation, beams = scene.model.config.foundation, scene.model.ground_beams
    if not (foundation and foundation.mat):
        return shapes
    widths = (
        one.line.band(one.type.footing.width_mm if one.type.footing else one.type.width_mm) for one in beams
    )
    within = ground_shapes(scene)[1]
    base, gaps = (
        shapely.union_all([within, *widths]),
        within.difference(shapely.union_all([*shapes.values()])),
    )
    return {
        band: shape.intersection(base).union(gaps.intersection(shape.buffer(300, join_style="mitre")))
        for band, shape in shapes.items()
    }


def _line(row: ContactPressure | BeamInPlan) -> Line:
    return Line((row.start_x_mm, row.start_y_mm), (row.end_x_mm, row.end_y_mm))


def _step(largest: float) -> float:
    """Returns the least round step at which the colours reach the largest pressure."""
    least = max(largest, 1.0) / len(_PRESSURE_COLOURS)
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 2.5, 5, 10) if factor * power >= least)
