"""Seismic and wind shears of each level."""

from collections.abc import Iterator, Sequence

from tairyoku.building.loads.weights import Mass
from tairyoku.building.loads.wind_shear import AXES
from tairyoku.codes import seismic as code
from tairyoku.codes.grades import SEISMIC_FACTOR, graded_coefficient
from tairyoku.codes.wind import WIND
from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

# Every level of a building here is of timber.
_TIMBER_RATIO = 1.0

_TIERS = Text(
    "同じ階に属する層は、その階の最下層で求めた Ai を共通に用います。",
    "Levels that are tiers of one storey share the Ai of its lowest tier.",
)
_LOWEST = Text("最下階は αi = 1 なので Ai = 1 です。", "The lowest storey has αi = 1, and so Ai = 1.")
_SOFT_GROUND = Text(
    "地盤が著しく軟弱な区域（令第88条第2項）のため、C0 を 0.3 以上とします。",
    "The site is designated as very soft ground (art. 88 (2)), so C0 is at least 0.3.",
)
_PERHAPS_SOFT = Text(
    "第三種地盤です。特定行政庁が軟弱な区域に指定していれば C0 は 0.3 以上です。`seismic.soft_ground` に指定の有無を書いてください。",
    "The soil is of class 3. Where the authority has designated it as very soft, C0 is at least 0.3: say whether it "
    "has in `seismic.soft_ground`.",
)
_ROUTE_1 = Text(
    "ルート 1 のため、一次設計の C0 を 0.3 以上とします。", "On route 1, the first-stage C0 is at least 0.3."
)
_COMPARED = Text("風圧力と地震力の比較", "Wind against seismic storey shear")
_WIND_GOVERNS = Text("風圧力が支配します。", "Wind governs.")
_SEISMIC_GOVERNS = Text("地震力が支配します。", "The earthquake governs.")


def storeys(
    model: BuildingModel, masses: Sequence[Mass], wind: Sequence[Sequence[float] | None], workspace: Workspace
) -> Iterator[Storey]:
    levels, seismic, whole = model.levels, model.config.seismic, workspace.sheet(Topic.SEISMIC)
    period = whole.calc(code.design_period, model.height_mm, _TIMBER_RATIO)
    rt = whole.calc(code.vibration_factor, period, code.SOIL_PERIOD_S[seismic.soil_class])
    if seismic.soft_ground:
        whole.note("method", _SOFT_GROUND)
    elif (
        seismic.soft_ground is None and seismic.soil_class == 3 and model.first_stage_c0 < code.SOFT_GROUND_C0
    ):
        whole.note("warning", _PERHAPS_SOFT)
    if model.clt_route == 1:
        whole.note("method", _ROUTE_1)
    c0, c0_ultimate = model.first_stage_c0, seismic.c0_ultimate
    if seismic.grade > 1:
        c0, c0_ultimate = (
            whole.calc(graded_coefficient, SEISMIC_FACTOR[seismic.grade], one) for one in (c0, c0_ultimate)
        )
    sheets = [workspace.sheet(Topic.SEISMIC, level=index + 1) for index in range(len(levels))]
    weights = [mass.weight_kn for mass in masses]
    carried = [sheet.calc(code.carried_weight, weights[index:]) for index, sheet in enumerate(sheets)]
    factors: dict[int, float] = {}
    for index, sheet in enumerate(sheets):
        storey = levels[index].storey
        if storey in factors:
            whole.note("method", _TIERS)
        elif index == 0:
            factors[storey] = 1.0
            whole.note("method", _LOWEST)
        else:
            ratio = sheet.calc(code.weight_ratio, carried[index], carried[0])
            factors[storey] = sheet.calc(code.distribution_factor, ratio, period)
        common = seismic.zone_factor, rt, factors[storey]
        shear = sheet.calc(code.seismic_shear, *common, c0, carried[index])
        along_x, along_y = (shears[index] if shears else None for shears in wind)
        for case, by_wind in zip(AXES, (along_x, along_y), strict=True):
            if by_wind is not None:
                remark = _WIND_GOVERNS if by_wind > shear else _SEISMIC_GOVERNS
                workspace.sheet(Topic.WIND, level=index + 1, case=case).check(
                    "wind_against_seismic",
                    _COMPARED,
                    by_wind,
                    shear,
                    "kN",
                    WIND,
                    reference=True,
                    remark=remark,
                )
        yield Storey(
            level=index + 1,
            height_mm=levels[index].height_mm,
            weight_kn=weights[index],
            carried_kn=carried[index],
            mass_x_mm=masses[index].x_mm,
            mass_y_mm=masses[index].y_mm,
            ai=factors[storey],
            seismic_shear_kn=shear,
            qud_kn=sheet.calc(code.ultimate_seismic_shear, *common, c0_ultimate, carried[index]),
            wind_shear_x_kn=along_x,
            wind_shear_y_kn=along_y,
            gyration_mm=masses[index].gyration_mm,
        )
