"""Connections, and strengths of fasteners, from a test series."""

from collections.abc import Mapping
from typing import Literal

from tairyoku.codes.joint_durations import TESTED_VALUES, reduced_ultimate
from tairyoku.connections.capacity import Capacity, timber_durations
from tairyoku.project.base import Model
from tairyoku.tables.connections import VARIANT_TITLE, Variant
from tairyoku.tables.results import Results
from tairyoku.tables.series import Rating, Statistic
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

Bound = Literal["lower", "mean", "upper"]

_BOUNDS: dict[Variant, dict[str, Bound]] = {
    "design": {"p_u": "lower", "k": "mean", "delta_u": "lower"},
    "lower": {"p_u": "lower", "k": "lower", "delta_u": "lower"},
    "mean": {"p_u": "mean", "k": "mean", "delta_u": "mean"},
    "upper": {"p_u": "upper", "k": "upper", "delta_u": "upper"},
}
_QUANTITIES = {
    "p_u": (Text("試験による終局耐力", "Tested ultimate strength"), "P_u", "kN"),
    "k": (Text("試験による剛性", "Tested stiffness"), "K", "kN/mm"),
    "delta_u": (Text("試験による終局変位", "Tested ultimate deformation"), "δ_u", "mm"),
    "reduced_m_y": (Text("低減した曲げ降伏モーメント", "Reduced yield moment"), "M_y", "N·mm"),
    "sigma_y": (Text("曲げ試験による降伏点", "Yield point in bending"), "F", "N/mm²"),
}
_USUAL_COUNT = 6
_FROM_SERIES = Text("試験シリーズ {series} の{bound}", "The {bound} of the series {series}")
_CHECK_SERIES = Text(
    "試験シリーズの種類と試験報告書を確認してください。", "Check the kind of the series, and its report."
)
STATISTICS_USED = Text(
    "試験による接合部の設計値: 許容耐力は短期許容耐力 Pa（Py と 2/3 Pmax の下限値の小さい方 × α）。"
    "終局耐力は Pu の下限値 × α、限界変形は δu の下限値とします。どちらも最も弱い 1 個で破壊や解析の終了が決まるためです。"
    "剛性は K の平均値とします。変形と水平力の分配は多数の接合部の平均で決まり、低い剛性が安全側とは限らないためです。"
    "下限値・平均値・上限値の行は、Pu、K、δu をすべてその値とした、ばらつきの検討用の値です（α は下限値の行にも乗じます）。",
    "Design values of a tested connection: the allowable strength is the series' Pa, the lesser lower limit of Py and "
    "2/3 Pmax, times α. The ultimate strength is the lower limit of Pu, times α, and the deformation limit the lower "
    "limit of δu, because the weakest single joint decides failure and ends the pushover. The stiffness is the mean K, "
    "because drift and the sharing of forces average over many joints, and a low stiffness is not always the safe side. "
    "The lower, mean and upper rows take Pu, K and δu all at that statistic, for the sensitivity study; α applies to the lower row too.",
)


def tested_capacities(
    sheet: Sheet, joint: Model, name: str, series: Results, elongation: float | None
) -> list[Capacity]:
    """The design values, then those for the sensitivity study."""
    rating = _rating(sheet, name, series)
    if rating.kind != "joint" or not rating.pa_kn or not rating.p0_kn:
        cause = Text(
            "`{name}` から接合部の許容耐力は得られません。",
            "`{name}` gives no allowable strength of a joint. ",
        )
        raise joint.error("series", cause.format(name=name) + rating.reason, _CHECK_SERIES)
    allowable_kn = sheet.result(
        "tested_allowable",
        Text("試験による短期許容耐力", "Tested short-term allowable strength"),
        "P_a",
        rating.pa_kn,
        "kN",
        TESTED_VALUES,
        method=Text("試験シリーズ {series} の評価結果", "The rating of the series {series}").format(
            series=name
        ),
    )
    durations = timber_durations(sheet, allowable_kn)
    statistics = {row.quantity: row for row in series.read(Statistic)}
    if (count := statistics["p_y"].count) < _USUAL_COUNT:
        words = Text(
            "試験体が {n} 体で、標準の {usual} 体より少なくなっています。",
            "The series has {n} specimens, fewer than the usual {usual}.",
        )
        sheet.note("warning", words.format(n=count, usual=_USUAL_COUNT))
    capacities: list[Capacity] = []
    design: dict[str, float | None] = {}
    for variant, bounds in _BOUNDS.items():
        under = sheet.under(VARIANT_TITLE[variant])
        found = {
            quantity: _statistic(under, name, statistics, quantity, bound)
            for quantity, bound in bounds.items()
        }
        if found["p_u"] and bounds["p_u"] == "lower" and rating.pa_kn != rating.p0_kn:
            found["p_u"] = under.calc(reduced_ultimate, found["p_u"], rating.pa_kn, rating.p0_kn)
        for quantity in (quantity for quantity, value in found.items() if value is None):
            found[quantity] = design.get(quantity)
            if variant == "design" or found[quantity]:
                _warn_of_missing(under, quantity, bounds[quantity], replaced=variant != "design")
        design = design or found
        capacities.append(
            Capacity(
                allowable_kn=durations,
                mode=Text("試験 {series}: ", "Series {series}: ").format(series=name) + rating.governing,
                variant=variant,
                series=str(name),
                ultimate_kn=found["p_u"],
                stiffness_kn_per_mm=found["k"],
                limit_mm=found["delta_u"],
                elongation=elongation,
            )
        )
    return capacities


def fastener_strength(sheet: Sheet, joint: Model, name: str, series: Results, quantity: str) -> float:
    """The lower limit from the series that `bending_series` names."""
    rating = _rating(sheet, name, series)
    value = _statistic(sheet, name, {row.quantity: row for row in series.read(Statistic)}, quantity, "lower")
    if value is None:
        cause = Text("`{name}` に{what}の下限値がありません。", "`{name}` has no lower limit of: {what}. ")
        raise joint.error(
            "bending_series",
            cause.format(name=name, what=_QUANTITIES[quantity][0]) + rating.reason,
            _CHECK_SERIES,
        )
    return value


def _rating(sheet: Sheet, name: str, series: Results) -> Rating:
    (rating,) = series.read(Rating)
    if rating.simulated:
        words = Text(
            "試験シリーズ {series} は模擬データであり、実際の設計には使えません。",
            "The series {series} is simulated, and no basis for a real design.",
        )
        sheet.note("simulated", words.format(series=name))
    return rating


def _statistic(
    sheet: Sheet, name: str, statistics: Mapping[str, Statistic], quantity: str, bound: Bound
) -> float | None:
    value = getattr(statistics.get(quantity), bound, None)
    if value is None or value <= 0:
        return None
    title, symbol, unit = _QUANTITIES[quantity]
    method = _FROM_SERIES.format(series=name, bound=VARIANT_TITLE[bound])
    return sheet.result(f"tested_{quantity}", title, symbol, value, unit, TESTED_VALUES, method=method)


def _warn_of_missing(sheet: Sheet, quantity: str, bound: Bound, *, replaced: bool) -> None:
    words = Text("{what}の{bound}が得られません。", "{what}: the series has no {bound}. ")
    outcome = (
        Text("この行では設計値を用います。", "This row takes the design value.")
        if replaced
        else Text("これを必要とする検定は行えません。", "The checks that need it cannot be made.")
    )
    sheet.note("warning", words.format(what=_QUANTITIES[quantity][0], bound=VARIANT_TITLE[bound]) + outcome)
