"""Warning of a beam that overhangs within the building, which is seldom meant."""

from collections.abc import Sequence

import shapely

from tairyoku.model.beams import PlacedBeam, Rest, rests
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.walls import CltPier
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

# A shorter overhang is a beam drawn past its column.
_LEAST_MM = 300.0
_CANTILEVER = Text(
    "梁 {name} は {place} の端に支点がなく、{bearer} から {n} mm の片持ち梁として計算しています。"
    "意図したものでなければ、その下に柱を加えてください。",
    "Beam {name} has no support at its end {place}, and is calculated as a cantilever of {n} mm from {bearer}. "
    "If that is not meant, add a column under it.",
)
_CROSSING = Text(
    "梁 {name} に載る場合は、`rests_on` にこの梁を受ける梁をすべて書きます。",
    " If it rests on beam {name}, list all the beams that carry it in `rests_on`.",
)


def warn_of_cantilevers(
    model: BuildingModel, beam: PlacedBeam, supports: Sequence[Rest], sheet: Sheet
) -> None:
    """Eaves and balconies get none, nor does a beam that runs on past a CLT wall, which seldom reaches a corner."""
    line, level = beam.line, model.level(beam.row.level)
    for rest, tip in ((supports[0], line.start), (supports[-1], line.end)):
        overhang = Line(line.point(rest.at_mm), tip)
        if overhang.length_mm <= _LEAST_MM or isinstance(rest.bearer, CltPier):
            continue
        inside = model.enclosures[level.number].difference(level.balconies).buffer(REACH_MM)
        if shapely.LineString([overhang.start, overhang.end]).intersection(inside).length <= _LEAST_MM:
            continue
        place = model.place(tip)
        text = _CANTILEVER.format(
            name=beam.name, place=place, n=round(overhang.length_mm), bearer=rest.bearer.name
        )
        others = (
            one
            for one, under in model.beam_rests[level.number].items()
            if one is not beam and all(rest.bearer is not beam for rest in under)
        )
        if crossing := [one for one in rests(overhang, others) if one.at_mm]:
            text += _CROSSING.format(name=max(crossing, key=lambda one: one.at_mm).bearer.name)
        sheet.note("warning", text)
