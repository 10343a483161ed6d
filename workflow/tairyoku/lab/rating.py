"""From the values of the specimens to the statistics and the design value of their series."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tairyoku.codes import ratings, tolerance
from tairyoku.lab.quantities import CRITERIA, QUANTITIES, unit_of
from tairyoku.project.series import JointSeries, NailBendingSeries, Series, WallSeries
from tairyoku.tables.series import Rating, Statistic
from tairyoku.tables.specimens import SpecimenSummary, SpecimenValue
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_DESIGN_VALUE = Text("設計値の算定", "Design value")


@dataclass(frozen=True)
class Rated:
    statistics: list[Statistic]
    rating: Rating

    def statistic(self, quantity: str) -> Statistic | None:
        return next((row for row in self.statistics if row.quantity == quantity), None)


class _NoRating(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def rate_series(
    series: Series,
    specimens: Sequence[SpecimenSummary],
    values: Sequence[SpecimenValue],
    others: Mapping[str, Rated],
    ledger: Ledger,
) -> Rated:
    """`others` holds the series that this one names."""
    counted = [row for row in specimens if row.standing != "excluded"]
    empty = Rating(
        kind=series.kind,
        simulated=series.simulated or any(other.rating.simulated for other in others.values()),
        p0_kn=None, pa_kn=None, pa_kn_per_m=None, multiplier=None, governing=NO_TEXT, reason=NO_TEXT,
        length_mm=series.length_mm if isinstance(series, WallSeries) else None,
    )  # fmt: skip
    rater = _Rater(series, others, ledger, _statistics(series, counted, values, ledger), empty)
    try:
        rating = rater.rate(counted)
    except _NoRating as refusal:
        ledger.sheet(Topic.RATING).not_checked("rating", _DESIGN_VALUE, refusal.reason, tolerance.SCATTER)
        rating = replace(empty, reason=refusal.reason)
    statistics = list(rater.statistics.values())
    if any(row.standing == "unsound" for row in counted):
        statistics = [
            replace(row, lower=None, upper=None) if row.quantity not in _FROM_ENVELOPE_ALONE else row
            for row in statistics
        ]
    return Rated(statistics, rating)


# What a bare frame can still give when it is too nearly linear to have a Py.
_FROM_ENVELOPE_ALONE = ("p_drift", "p_two_thirds")


def _statistics(
    series: Series, counted: Sequence[SpecimenSummary], values: Sequence[SpecimenValue], ledger: Ledger
) -> dict[str, Statistic]:
    """Of each quantity that every counted specimen has: leaving one out in silence would flatter the series."""
    names = {row.specimen for row in counted}
    samples: dict[str, list[float]] = {quantity: [] for quantity in QUANTITIES if quantity != "ds"}
    for row in values:
        if row.specimen in names and row.quantity in samples:
            samples[row.quantity].append(row.value)
    count, k = len(counted), None
    if count > 1:
        method = Text(
            "非心 t 分布による。n = {n}、信頼水準 75 % の {content:.0%} 下側許容限界（下側 {fractile:.0%} 点）",
            "From the noncentral t for n = {n}: the {fractile:.0%} fractile at 75 % confidence",
        ).format(n=count, content=1 - series.FRACTILE, fractile=series.FRACTILE)
        factor = tolerance.tolerance_factor(count, series.FRACTILE)
        k = ledger.sheet(Topic.STATISTICS).result(
            "tolerance_factor",
            Text("係数", "Tolerance factor"),
            "k",
            factor,
            "",
            tolerance.SCATTER,
            method=method,
        )
    return {
        quantity: _statistic(series, quantity, sample, k, ledger)
        for quantity, sample in samples.items()
        if len(sample) == count > 0
    }


def _statistic(
    series: Series, quantity: str, sample: list[float], k: float | None, ledger: Ledger
) -> Statistic:
    title, unit = QUANTITIES[quantity].title, unit_of(quantity, series.kind)
    if quantity == "p_drift" and isinstance(series, WallSeries):
        title += Text.same(f" (1/{1 / ratings.SET_DRIFT_RAD[series.fixing]:.0f} rad)")
    mean = traced(tolerance.sample_mean(sample), sample)
    cv = lower = upper = None
    if k is not None:
        cv = traced(tolerance.variation(sample), sample)
        lower, upper = tolerance.lower_limit(mean, cv, k), tolerance.upper_limit(mean, cv, k)
        if quantity in CRITERIA[series.kind]:
            sheet = ledger.sheet(Topic.STATISTICS, case=title)
            mean, cv = (
                sheet.calc(ratings.in_unit(tolerance.sample_mean, unit), sample),
                sheet.calc(tolerance.variation, sample),
            )
            lower = sheet.calc(ratings.in_unit(tolerance.lower_limit, unit), mean, cv, k)
            positive = Text("下限値が正（CV·k < 1）", "The lower limit is positive (CV·k < 1)")
            sheet.check("scatter", positive, cv * k, 1.0, "", tolerance.SCATTER)
    return Statistic(
        quantity=quantity, title=title, unit=unit, count=len(sample), mean=mean, cv=cv, fractile=series.FRACTILE, k=k,
        lower=lower if lower is not None and lower > 0 else None, upper=upper,
    )  # fmt: skip


class _Rater:
    def __init__(
        self,
        series: Series,
        others: Mapping[str, Rated],
        ledger: Ledger,
        statistics: dict[str, Statistic],
        empty: Rating,
    ) -> None:
        self.series, self.others, self.statistics, self.empty = series, others, statistics, empty
        self.sheet = ledger.sheet(Topic.RATING)

    def rate(self, counted: Sequence[SpecimenSummary]) -> Rating:
        series, remark = self.series, NO_TEXT
        if len(counted) < series.USUAL_COUNT:
            remark = Text(
                "試験体が {n} 体で、標準の {usual} 体に足りません。",
                "There are {n} specimens, fewer than the usual {usual}.",
            )
            remark = remark.format(n=len(counted), usual=series.USUAL_COUNT)
            self.sheet.note("warning", remark)
        if unsound := [row.specimen for row in counted if row.standing == "unsound"]:
            reason = Text(
                "評価できない試験体があります: {names}。指定するか除外してください。",
                "Unsound specimens need an override or exclusion: {names}.",
            )
            raise _NoRating(reason.format(names=", ".join(unsound)))
        if len(counted) < 2:
            raise _NoRating(
                Text("ばらつきの評価には 2 体以上が必要です。", "Scatter needs two or more specimens.")
            )
        limits = {
            quantity: _lower(self.statistics.get(quantity), quantity) for quantity in CRITERIA[series.kind]
        }
        governing = min(limits, key=limits.__getitem__)
        if isinstance(series, WallSeries):
            rating = self.rate_wall(series, limits, governing)
        elif isinstance(series, JointSeries):
            rating = self.rate_joint(series, limits)
        else:
            if isinstance(series, NailBendingSeries) and series.tension:
                governing = self.reduce_moment(series, limits["m_y"])
            row = self.statistics[governing]
            rating = replace(self.empty, characteristic=row.lower, characteristic_unit=row.unit)
        return replace(rating, governing=self.statistics[governing].title, reason=remark)

    def rate_wall(self, series: WallSeries, limits: dict[str, float], governing: str) -> Rating:
        sheet = self.sheet
        p0 = sheet.calc(ratings.wall_base_strength, *limits.values())
        if series.bare_frame:
            p0 = sheet.calc(
                ratings.net_of_frame, p0, self.frame_strength(series, series.bare_frame, governing)
            )
            if p0 <= 0:
                raise _NoRating(
                    Text(
                        "軸組フレームを差し引くと耐力が残りません。",
                        "No strength is left once the bare frame is subtracted.",
                    )
                )
        pa = sheet.calc(ratings.allowable_strength, p0, series.alpha)
        if series.length_mm is None:
            sheet.note(
                "warning",
                Text(
                    "壁倍率には length_mm（fit では --length）が必要です。",
                    "The multiplier needs `length_mm` (--length for fit).",
                ),
            )
            return replace(self.empty, p0_kn=p0, pa_kn=pa)
        per_metre = sheet.calc(ratings.strength_per_metre, pa, series.length_mm)
        multiplier = sheet.calc(ratings.rounded_multiplier, sheet.calc(ratings.wall_multiplier, per_metre))
        return replace(self.empty, p0_kn=p0, pa_kn=pa, pa_kn_per_m=per_metre, multiplier=multiplier)

    def frame_strength(self, series: WallSeries, name: str, governing: str) -> float:
        """By the criterion that governs the wall, whichever governs the frame."""
        frame = self.others[name]
        lengths = frame.rating.length_mm, series.length_mm
        drift = frame.statistic("p_drift")
        is_same_test = drift is None or drift.title == self.statistics["p_drift"].title
        if (
            frame.rating.kind != "wall"
            or not is_same_test
            or (None not in lengths and lengths[0] != lengths[1])
        ):
            raise series.error(
                "bare_frame",
                Text(
                    "`{name}` は同じ長さ・同じ試験方法の壁の試験ではありません。",
                    "`{name}` is not a wall series of the same length and fixing.",
                ).format(name=name),
                Text(
                    "同じ寸法の軸組フレームの試験を指定してください。",
                    "Name the test of the same frame without its bracing.",
                ),
            )
        strength = _lower(frame.statistic(governing), governing, name)
        if frame.rating.p0_kn is None:
            unrated = Text(
                "軸組フレーム `{name}` には設計値がありません。Py によらない{title}の下限値だけを用いました。",
                "The bare frame `{name}` has no rating. Only this lower limit, which needs no Py, is used: {title}.",
            )
            self.sheet.note("warning", unrated.format(name=name, title=QUANTITIES[governing].title))
        return strength

    def rate_joint(self, series: JointSeries, limits: dict[str, float]) -> Rating:
        p0 = self.sheet.calc(ratings.joint_base_strength, *limits.values())
        pa = self.sheet.calc(ratings.allowable_strength, p0, series.alpha)
        multiplier = self.sheet.calc(
            ratings.rounded_multiplier, self.sheet.calc(ratings.joint_multiplier, pa)
        )
        return replace(self.empty, p0_kn=p0, pa_kn=pa, multiplier=multiplier)

    def reduce_moment(self, series: NailBendingSeries, moment: float) -> str:
        name, specified = str(series.tension), series.specified_strength_n_per_mm2
        assert specified is not None
        if self.others[name].rating.kind != "nail_tension":
            cause = Text(
                "`{name}` はくぎの引張試験ではありません。", "`{name}` is not a nail tension series."
            ).format(name=name)
            raise series.error(
                "tension",
                cause,
                Text("kind: nail_tension の試験を指定してください。", "Name one of `kind: nail_tension`."),
            )
        tested = _lower(self.others[name].statistic("sigma_t"), "sigma_t", name)
        title = Text("引張強さが規格値以上", "The tensile strength meets the specification")
        self.sheet.check(
            "specified_strength", title, specified, tested, "N/mm²", ratings.NAIL_TEST.at("(3.1)")
        )
        plain = self.statistics["m_y"]
        self.statistics["reduced_m_y"] = replace(
            plain,
            quantity="reduced_m_y",
            title=QUANTITIES["reduced_m_y"].title,
            mean=traced(
                ratings.reduced_yield_moment(plain.mean, specified, tested), plain.mean, specified, tested
            ),
            lower=self.sheet.calc(ratings.reduced_yield_moment, moment, specified, tested),
            upper=None,
        )
        return "reduced_m_y"


def _lower(statistic: Statistic | None, quantity: str, other_series: str = "") -> float:
    if statistic is not None and statistic.lower is not None:
        return statistic.lower
    if other_series:
        reason = Text(
            "`{name}` に{title}の下限値がありません。", "`{name}` gives no lower limit of: {title}."
        )
    else:
        reason = Text(
            "{title}のばらつきが大きく、下限値が正になりません。",
            "The scatter is too wide for a positive lower limit of: {title}.",
        )
    raise _NoRating(reason.format(name=other_series, title=QUANTITIES[quantity].title))
