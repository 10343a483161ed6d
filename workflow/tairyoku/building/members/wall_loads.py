"""The weight of the CLT walls that start on a level's beams or CLT floor."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from tairyoku.building.floor_strips import span_section
from tairyoku.building.loads.takedown import Carried
from tairyoku.building.members.chains import SpanLoad, solving
from tairyoku.building.members.framing import UNIT_AREA_LOAD, Framing
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import ZONE_CASE, Loading, upper_cases
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection
from tairyoku.building.members.strength import Demands, check_strength
from tairyoku.building.members.study import Study
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line, polygons, widths
from tairyoku.model.transfers import Span, transfers


def stand_walls(model: BuildingModel, framing: Framing, above: Mapping[str, Carried], study: Study) -> None:
    """Puts half of each wall's load at each tie-down. The takedown has the halves that stand on a wall or column."""
    beams = {beam.name: beam for beam in framing.beams}
    on_strips: dict[Span, list[SpanLoad]] = defaultdict(list)
    for one in transfers(model):
        if one.pier.level != framing.number + 1 or not (carried := above.get(one.pier.name)):
            continue
        forces = framing.loading.padded(upper_cases(carried.load)) / 2
        for path in one.paths:
            if not isinstance(span := path.first, Span):
                continue
            if not span.is_strip:
                framing.hand_over(beams[span.name], forces, [path.point], [carried])
                continue
            at_mm = span.line.nearest_mm(path.point)
            for rest, share in span.shares(at_mm):
                framing.hand_over(rest.bearer, share * forces, [span.line.point(rest.at_mm)], [carried])
            on_strips[span] += [
                SpanLoad(case, at_mm, at_mm, forces[case], forces[case])
                for case in np.flatnonzero(forces).tolist()
            ]
    for span, loads in on_strips.items():
        with solving(span.row):
            _check_strip(span, loads, framing.loading, study, [list(above.values())])


def _check_strip(
    span: Span, standing: Sequence[SpanLoad], loading: Loading, study: Study, behind: Sequence[object]
) -> None:
    """The deck's own strips hand down its area loads, so this one is only checked for them."""
    section, axis = (
        span_section(span, rectangle(study.sections, span.section), study.bearings.panels),
        span.line,
    )
    loads = [*standing, *_area_loads(axis, float(section.width_mm), loading)]
    study.loaded[span.name, span.level] = loads, loading
    places, inputs = [rest.at_mm for rest in span.rests], [span.row, section, loading, *behind]
    line = LineBeam(section, axis.length_mm, places, loads, loading, continuous=span.row.continuous)
    sheet, stiffness_sheet = study.enter(span.name, span.level, "beam", span.section, (axis.start, axis.end))
    combinations = loading.combinations(line.acting)
    check_strength(sheet, Resistance(section), Demands.of(line.response, combinations, inputs))
    check_deflection(
        stiffness_sheet, study.members.criteria, "floor", line.response, loading, line.acting, inputs
    )
    study.draw(sheet, line.response, combinations, places)


def _area_loads(axis: Line, width_mm: float, loading: Loading) -> Iterator[SpanLoad]:
    for case, surface in enumerate(loading.zones, start=ZONE_CASE):
        part = shapely.MultiPolygon(polygons(axis.band(width_mm).intersection(surface.zone.shape)))
        for left, right, first, last in widths(axis.local_shape(part)):
            yield SpanLoad(case, left, right, first * UNIT_AREA_LOAD, last * UNIT_AREA_LOAD)
