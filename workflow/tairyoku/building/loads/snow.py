"""The snow load on the roofs' plan area."""

from collections.abc import Sequence

from tairyoku.codes import snow as code
from tairyoku.codes.grades import SNOW_FACTOR, graded_load
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import sides_mm
from tairyoku.model.levels import LevelPlan
from tairyoku.project.loads import Snow
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_MISSING = Text(
    "`snow` がありません。積雪がなければ `depth_mm: 0` とします。",
    "`snow` is not given; where none falls, give `depth_mm: 0`.",
)
_ORDINARY = Text(
    "一般区域です。積雪は短期の G + P + S で考慮し、地震・風とは組み合わせません。",
    "Not a heavy-snow area: snow acts in the short-term G + P + S, and not with wind or an earthquake.",
)
_HEAVY = Text(
    "多雪区域です。長期は G + P + {long}S、短期は G + P + S とし、地震時・暴風時には {share}S を加えます。",
    "A heavy-snow area: G + P + {long}S acts for long and G + P + S for short, and {share}S acts with wind "
    "or an earthquake.",
).format(long=code.LONG_TERM_SHARE, share=code.ACCOMPANYING_SHARE)
_LIGHT = Text(
    "多雪区域では特定行政庁が積雪の単位重量を定めます（多くは 3.0 kN/m³）。既定値のままです。",
    "In a heavy-snow area the local authority sets the unit weight of snow, often 3.0 kN/m³; the default is used.",
)
_BY_FORMULA = Text(
    "垂直積雪量は告示の式による値です。設計に用いる値は特定行政庁が規則で定めており、式より大きいことがあります。"
    "その値を `snow.depth_mm` に書いてください。",
    "The snow depth comes from the notice's formula. The local authority sets the design depth, which may be greater: "
    "give it as `snow.depth_mm`.",
)
_SHALLOW = Text(
    "垂直積雪量は {depth:g} mm（{cm:g} cm）としています。`depth_mm` の単位は cm ではなく mm です。",
    "The snow is taken as {depth:g} mm ({cm:g} cm) deep. `depth_mm` is in mm, not in cm.",
)
# Authorities publish depths in cm, and those up to this many would pass for a depth in mm.
_SHALLOW_MM = 150
_SLOPE = Text("勾配 {slope:g}°", "slope {slope:g}°")
_GUARDS = Text(
    "雪止めがあるため、屋根形状係数による低減はしません。",
    "With snow guards, the roof's slope gives no reduction.",
)
_NO_RAIN = Text(
    "積雪後の降雨による割増し（一般区域、積雪 15 cm 以上、棟から軒まで 10 m 以上、勾配 15° 以下）には該当しません。",
    "Rain on snow does not apply: it needs an ordinary area, 15 cm of snow, 10 m from ridge to eaves and a slope "
    "of at most 15°.",
)
_BEYOND_TABLE = Text(
    "勾配 2° 未満、長さ 50 m 超または長さ不明の屋根には、dr の表の端の値を用いています。",
    "A roof flatter than 2°, longer than 50 m or of unknown length takes dr from the edge of the table.",
)


def snow_on_roofs(
    model: BuildingModel, workspace: Workspace
) -> tuple[float | None, dict[float, float], bool]:
    """In N/m² on the flattest roof and on each slope that a zone has; and whether this is a heavy-snow area."""
    sheet, snow, levels = workspace.sheet(Topic.SNOW), model.config.snow, model.levels
    if snow is None:
        if levels:
            sheet.not_checked("snow", Text("積雪荷重", "Snow load"), _MISSING, code.SNOW)
        return None, {}, False
    depth = _depth_mm(snow, sheet)
    heavy = snow.heavy or depth >= code.HEAVY_DEPTH_MM
    sheet.note("method", _HEAVY if heavy else _ORDINARY)
    if snow.depth_mm and (depth < _SHALLOW_MM or (snow.heavy and depth < code.HEAVY_DEPTH_MM / 2)):
        sheet.note("warning", _SHALLOW.format(depth=depth, cm=depth / 10))
    if heavy and "unit_weight_kn_per_m3" not in snow.model_fields_set:
        sheet.note("warning", _LIGHT)
    flattest = min((slope for level in levels for slope in level.slopes_deg), default=0.0)
    slopes = sorted(
        {zone.slope_deg for level in levels for zone in level.zones if zone.slope_deg is not None}
    )
    length = snow.ridge_to_eaves_mm or _longest_roof_mm(levels)
    load = _on_slope(snow, depth, heavy, flattest, length, sheet)
    by_slope = {
        slope: load
        if slope == flattest
        else _on_slope(snow, depth, heavy, slope, length, sheet.under(_SLOPE.format(slope=slope)))
        for slope in slopes
    }
    return load, by_slope, heavy


def _on_slope(snow: Snow, depth: float, heavy: bool, slope: float, length: float, sheet: Sheet) -> float:
    if snow.snow_guards and slope:
        sheet.note("method", _GUARDS)
    shape = 1.0 if snow.snow_guards else sheet.calc(code.roof_shape_factor, slope)
    rain = 1.0
    if (
        not heavy
        and depth >= code.RAIN_LEAST_DEPTH_MM
        and slope <= code.RAIN_GREATEST_SLOPE_DEG
        and (not length or length >= code.RAIN_LEAST_LENGTH_MM)
    ):
        table_length = min(length or code.RAIN_GREATEST_LENGTH_MM, code.RAIN_GREATEST_LENGTH_MM)
        if table_length != length or slope < code.RAIN_LEAST_SLOPE_DEG:
            sheet.note("unverified", _BEYOND_TABLE)
        rain_m = sheet.calc(code.rain_depth, table_length / 1e3, max(slope, code.RAIN_LEAST_SLOPE_DEG))
        rain = sheet.calc(code.rain_on_snow_factor, rain_m, shape, depth / 1e3)
    else:
        sheet.note("method", _NO_RAIN)
    load = sheet.calc(code.snow_load, rain, shape, snow.unit_weight_kn_per_m3, depth)
    return sheet.calc(graded_load, SNOW_FACTOR[snow.grade], load) if snow.grade > 1 else load


def _depth_mm(snow: Snow, sheet: Sheet) -> float:
    if snow.site is None:
        return snow.depth_mm or 0.0
    alpha, beta, gamma = code.ZONES[snow.site.zone]
    depth = sheet.calc(code.snow_depth, alpha, snow.site.altitude_m, beta, snow.site.sea_ratio, gamma)
    if depth <= 0:
        raise snow.error(
            "site",
            Text(
                "この敷地では式の垂直積雪量が 0 以下になります。",
                "The formula gives no positive depth for this site.",
            ),
            Text(
                "特定行政庁が定める値を `depth_mm` に書いてください。",
                "Give the local authority's value as `depth_mm`.",
            ),
        )
    sheet.note("warning", _BY_FORMULA)
    return depth


def _longest_roof_mm(levels: Sequence[LevelPlan]) -> float:
    """Zero where no outline tells."""
    lengths = [sides_mm(level.roof)[1] for level in levels if level.is_roofed]
    lengths += [sides_mm(roof.shape)[1] for level in levels for roof in level.roofs]
    return traced(round(max(lengths, default=0.0), 3), [level.row.outline_mm for level in levels])
