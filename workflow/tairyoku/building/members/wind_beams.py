"""Wind beams (耐風梁): the beams that hold an outer wall where it passes a void."""

from collections.abc import Iterator

import numpy as np

from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.strength import Demands, peak
from tairyoku.codes import housings as code
from tairyoku.codes.members import two_ratios
from tairyoku.model.beams import PlacedBeam
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line
from tairyoku.model.requirements.framing import WIND_BEAM
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "吹抜けに面する外壁の梁（耐風梁）は、床・出隅・床から架かる梁・通し柱の間の単純梁として、上下の層の半分の高さの風圧力を弱軸で受けます。"
    "強軸の曲げはそのスパンの最大値とします。両端は、せん断の検定に示す水平力に対して緊結してください。",
    "A beam in the outer wall beside a void spans simply between the floor, corners, beams from the floor and through "
    "columns. It takes the wind on half of each level about its weak axis, with the largest moment of that span about "
    "its strong one. Its ends must be tied for the force in its shear check.",
)
_BENDING = Text("耐風梁の二軸曲げ", "Wind beam in bending about both axes")
_SHEAR = Text("耐風梁のせん断", "Wind beam in shear")
_NO_BEAM = Text(
    "吹抜けに面する外壁 {place} の全長に通る梁がありません。継手のない 1 本の梁を `members.beams` に書くか、床から梁を架けてください。",
    "No one beam runs the whole of the outer wall beside the void, {place}. Give one without a splice in "
    "`members.beams`, or a beam across the void from the floor.",
)
_NO_WIND = Text("`wind` がありません。", "There is no `wind`.")


def _spans(model: BuildingModel, number: int) -> Iterator[tuple[Line, PlacedBeam | None]]:
    """Yields each span of a level with the beam that runs all of it."""
    for span in (span for edge in model.void_edges[number] for span in edge.spans):
        along = (
            one for one in model.beams_on[number] if one.line.meets(span.start) and one.line.meets(span.end)
        )
        yield span, next(along, None)


def flag_wind_beams(
    model: BuildingModel, number: int, pressure_n_per_m2: float | None, workspace: Workspace
) -> None:
    for span, beam in _spans(model, number):
        if beam is None or not pressure_n_per_m2:
            place = model.place(span.start, span.end)
            sheet = workspace.sheet(Topic.MEMBERS, "", number, Text.same(place))
            WIND_BEAM.leave_open(sheet, _NO_WIND if beam else _NO_BEAM.format(place=place))


def wind_spans(model: BuildingModel, beam: PlacedBeam) -> list[Line]:
    return [span for span, along in _spans(model, beam.row.level) if along is beam]


def check_wind_beam(
    sheet: Sheet,
    model: BuildingModel,
    beam: PlacedBeam,
    pressure_n_per_m2: float,
    resistance: Resistance,
    demands: Demands,
) -> None:
    assert demands.along_mm is not None
    number = beam.row.level
    for span in wind_spans(model, beam):
        sheet.ledger.sheet(Topic.MEMBERS).note("method", _METHOD)
        here = sheet.under(
            Text("短期・風圧力 ", "Short-term, wind on ") + Text.same(model.place(span.start, span.end))
        )
        heights_mm = model.level(number).height_mm, model.level(number + 1).height_mm
        load = here.calc(code.wind_on_beam, pressure_n_per_m2, *heights_mm)
        span_mm = traced(span.length_mm, model.level(number).row.zones)
        start, end = sorted(beam.line.nearest_mm(point) for point in (span.start, span.end))
        within = (demands.along_mm >= start) & (demands.along_mm <= end)
        # Short-term snow never acts with the wind.
        with_wind = np.array([[duration != "medium_short"] for duration in demands.durations])
        total = here.calc(
            two_ratios,
            demands.record(here, "moment", peak(demands.magnitude("moment") * within * with_wind)),
            resistance.allowable(sheet, "moment", "short"),
            here.calc(code.wind_beam_moment, load, span_mm),
            resistance.allowable(sheet, "weak_moment", "short"),
        )
        here.check("wind_bending", _BENDING, total, 1, "", code.WIND_BEAM)
        shear_kn = here.calc(code.wind_beam_shear, load, span_mm)
        here.check(
            "wind_shear",
            _SHEAR,
            shear_kn,
            resistance.allowable(sheet, "weak_shear", "short"),
            "kN",
            code.WIND_BEAM,
        )
