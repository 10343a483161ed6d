"""The values read from a specimen's envelope, each with its method and the lines that it rests on."""

from dataclasses import dataclass

from tairyoku.codes import ratings
from tairyoku.errors import InputError
from tairyoku.lab import fasteners
from tairyoku.lab.curve import Point, Straight
from tairyoku.lab.elastoplastic import MOST_PARALLEL, ElastoPlastic, fit_envelope
from tairyoku.lab.envelope import Envelope
from tairyoku.lab.history import SIGN, History, Side
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.record import Record
from tairyoku.lab.soundness import envelope_faults, gauge_warnings, largest_carried
from tairyoku.lab.spikes import STANDS_ALONE
from tairyoku.project.series import DowelSeries, JointSeries, PinBendingSeries, WallSeries
from tairyoku.tables.specimens import SIDES
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic
from tairyoku.working.traced import from_rows

_MODEL = ratings.ELASTOPLASTIC
_SET = Text("設計者の指定", "Set by the engineer")
_PEAK = Text("包絡線の最大荷重", "The largest load on the envelope")
_ENDINGS = {
    "drop": Text("最大荷重後に 0.8 Pmax へ低下した点", "Where the load has fallen to 0.8 Pmax"),
    "limit": Text("特定変位（上限）", "The displacement limit"),
    "end": Text("記録の最後の変位", "The end of the record"),
    "set": _SET,
}
_YIELDS = {
    "offset": Text(
        "初期直線を径の 5 % ずらした直線との交点", "On the initial line moved by 5 % of the diameter"
    ),
    "lower": Text("下降伏点", "The lower yield point"),
    "tangent": Text(
        "初期直線と、その 1/6 の傾きの接線との交点",
        "Where the initial line meets the tangent of 1/6 its slope",
    ),
}


def take_readings(outcome: Outcome, record: Record, history: History, side: Side) -> None:
    series, envelope = outcome.series, history.envelopes.get(side)
    limit = series.limit_rad if isinstance(series, WallSeries) else getattr(series, "limit_mm", float("inf"))
    if envelope is None or envelope.up_to(float(limit)).peak[1] <= 0:
        raise InputError(
            Text(
                "{side}に載荷の記録がありません。", "The record shows no loading on the {side} side."
            ).format(side=SIDES[side]),
            Text(
                "列、単位、評価側の指定を確認してください。", "Check the columns, their units and the side."
            ),
            file=record.file,
        )
    reader = _EnvelopeReader(outcome, record, envelope, history.window)
    within = float(min(outcome.specimen.values.get(f"delta_u_{record.unit}", limit), limit))
    if not reader.judge_envelope(history, side, within):
        return
    if isinstance(series, WallSeries | JointSeries):
        reader.read_model(limit)
    else:
        reader.take(
            "p_max",
            envelope.peak[1],
            envelope.peak[0],
            ratings.NAIL_TEST if "nail" in series.kind else ratings.DOWEL_TEST,
            _PEAK,
        )
    if isinstance(series, WallSeries):
        reader.read_wall(series)
    elif isinstance(series, DowelSeries):
        found = fasteners.offset_yield(envelope, series.diameter_mm)
        slope = Text(
            "最大荷重の 10 % と 40 % の点を結ぶ直線（すべり係数）",
            "The slip modulus, through 10 % and 40 % of the maximum load",
        )
        reader.take("k", found.initial.slope, envelope.peak[0], ratings.DOWEL_TEST, slope)
        reader.read_yield(found, ratings.DOWEL_TEST, series.diameter_mm)
    elif isinstance(series, PinBendingSeries):
        found = fasteners.lower_yield(envelope)
        if series.yield_point == "tangent" or (series.yield_point == "auto" and found.load is None):
            found = fasteners.tangent_yield(envelope)
        reader.read_yield(found, ratings.PIN_TEST)
    if history.half_cycles and not outcome.specimen.envelope:
        reader.refuse_spike(SIGN[side], within)


@dataclass
class _EnvelopeReader:
    outcome: Outcome
    record: Record
    envelope: Envelope
    window: int

    def sample_at(self, displacement: float) -> int:
        """Its index in the record."""
        return min((self.envelope.sample_at(displacement) + 1) * self.window, len(self.record.lines)) - 1

    def from_record(self, value: float, up_to: float) -> float:
        lines = self.record.lines
        return from_rows(value, self.record.file, int(lines[0]), int(lines[self.sample_at(up_to)]))

    def take(
        self, quantity: str, value: float, up_to: float, clause: Clause, method: Text, *inputs: object
    ) -> float:
        series = self.outcome.series
        specimen = self.outcome.specimen
        mended = specimen.drop_rows, specimen.lag_samples, specimen.envelope
        shaping = series.record, getattr(series, "joints_per_specimen", None), mended
        return self.outcome.take(quantity, self.from_record(value, up_to), clause, method, shaping, *inputs)

    def judge_envelope(self, history: History, side: Side, limit: float) -> bool:
        """Whether values may be read from it. If not, the largest load is all that is taken."""
        outcome, faults = self.outcome, envelope_faults(history, side, limit)
        is_given = bool(outcome.specimen.envelope)
        for warning in faults if is_given else gauge_warnings(history, side, limit):
            outcome.sheet(Topic.RECORD).note("warning", warning)
        if is_given or not faults:
            return True
        for fault in faults:
            outcome.add_fault(fault)
        carried = max(largest_carried(history, side, limit)[1], self.envelope.up_to(limit).peak[1])
        if carried > 0:
            method = Text("計測記録の最大荷重", "The largest load in the record")
            self.take("p_max", carried, self.envelope.end, _MODEL.at("l"), method)
        return False

    def override(self, key: str, most: float) -> float | None:
        """A load is set for the whole specimen, as it was measured."""
        specimen = self.outcome.specimen
        value = specimen.values.get(key)
        joints = getattr(self.outcome.series, "joints_per_specimen", 1) if key == "p_y_kn" else 1
        if value is not None and value / joints > most:
            raise specimen.error(
                key,
                Text(
                    "{value:g} は包絡線の範囲（{most:.4g} まで）を超えています。",
                    "{value:g} is beyond the envelope, which reaches {most:.4g}.",
                ).format(value=value, most=most * joints),
                Text("包絡線上の値にしてください。", "Give a value on the envelope."),
            )
        return None if value is None else value / joints

    def read_model(self, limit: float) -> None:
        outcome, envelope = self.outcome, self.envelope
        set_delta_u = self.override(f"delta_u_{self.record.unit}", min(envelope.end, limit))
        peak = envelope.up_to(float(set_delta_u or limit)).peak[1]
        if peak <= 0:
            raise outcome.specimen.error(
                "",
                Text("指定の δu までに荷重がありません。", "There is no load up to the δu that is set."),
                Text("δu を確認してください。", "Check δu."),
            )
        set_p_y = self.override("p_y_kn", peak)
        fit = fit_envelope(
            envelope, float(limit), set_p_y and float(set_p_y), set_delta_u and float(set_delta_u)
        )
        within = Text("特定変位までの包絡線の最大荷重", "The largest load on the envelope within the limit")
        p_max = self.take("p_max", fit.p_max, fit.delta_max, _MODEL.at("l"), within, limit, set_delta_u)
        if fit.p_y is not None and fit.delta_y is not None:
            crossing = Text("第Ⅰ直線と第Ⅲ直線の交点", "Where lines I and III cross")
            p_y = self.take(
                "p_y", fit.p_y, fit.delta_max, _MODEL.at("a–d"), _SET if set_p_y else crossing, p_max, set_p_y
            )
            self.take(
                "delta_y",
                fit.delta_y,
                fit.delta_y,
                _MODEL.at("e"),
                Text("第Ⅳ直線と包絡線の交点", "Where line IV meets the envelope"),
                p_y,
            )
            outcome.derive("k", ratings.initial_stiffness, p_y, outcome.values["delta_y"])
        delta_u = self.take(
            "delta_u",
            fit.delta_u,
            fit.delta_u,
            _MODEL.at("g"),
            _ENDINGS[fit.ending],
            p_max,
            limit,
            set_delta_u,
        )
        area = outcome.sheet().result(
            "area", Text("包絡線の面積", "Area under the envelope"), "S", self.from_record(fit.area, fit.delta_u),
            f"kN·{self.record.unit}", _MODEL.at("h"), method=Text("δu までの台形積分", "Trapezoidal rule up to δu"), inputs=[delta_u],
        )  # fmt: skip
        if fit.p_u is not None:
            outcome.derive("p_u", ratings.equal_area_strength, outcome.values["k"], delta_u, area)
        self.check_model(fit, area, is_yield_set=set_p_y is not None)
        self.draw_model(fit)

    def check_model(self, fit: ElastoPlastic, area: float, *, is_yield_set: bool) -> None:
        outcome, values = self.outcome, self.outcome.values
        if is_yield_set or fit.slope_ratio <= MOST_PARALLEL:
            p_y = values.get("p_y") or self.from_record(fit.crossing_load, fit.delta_max)
            outcome.check_yield_range(p_y, is_waived=is_yield_set)
        else:
            title = Text("第Ⅲ直線と第Ⅰ直線の傾きの比", "Slope of line III over that of line I")
            outcome.check(
                "lines_cross",
                title,
                self.from_record(fit.slope_ratio, fit.delta_max),
                MOST_PARALLEL,
                "",
                _MODEL.at("d"),
            )
        if "k" in values:
            title = Text("等面積の Pu の存在（S ≤ K·δu²/2）", "An equal-area Pu exists (S ≤ K·δu²/2)")
            outcome.check(
                "equal_area",
                title,
                abs(area),
                values["k"] * values["delta_u"] ** 2 / 2,
                f"kN·{self.record.unit}",
                _MODEL.at("i"),
            )
        for fault in fit.faults:
            outcome.add_fault(fault)
        for warning in fit.warnings:
            outcome.sheet().note("warning", warning)

    def draw_model(self, fit: ElastoPlastic) -> None:
        lines, top = self.outcome.lines, fit.p_max
        lines["line_1"] = _between(fit.lines[0], 0.0, top)
        lines["line_2"] = _between(fit.lines[1], 0.4 * top, 0.9 * top)
        lines["line_3"] = _between(fit.lines[2], 0.0, 1.05 * top)
        if fit.p_y is not None and fit.delta_y is not None:
            lines["line_4"] = [(0.0, fit.p_y), (fit.delta_y, fit.p_y)]
            lines["line_5"] = _between(Straight(fit.p_y / fit.delta_y, 0.0), 0.0, fit.p_u or top)
        if fit.p_u is not None and fit.delta_v is not None:
            lines["line_6"] = [(fit.delta_v, fit.p_u), (fit.delta_u, fit.p_u)]
            lines["bilinear"] = [(0.0, 0.0), *lines["line_6"]]

    def read_wall(self, series: WallSeries) -> None:
        drift = ratings.SET_DRIFT_RAD[series.fixing]
        angle = (
            Text("真の変形角", "true angle")
            if series.fixing == "tie_rod"
            else Text("見かけの変形角", "apparent angle")
        )
        where = Text("{angle} 1/{n:.0f} rad", "the {angle} of 1/{n:.0f} rad").format(angle=angle, n=1 / drift)
        clause = ratings.WALL_TEST.at("(d)")
        if self.envelope.end < drift or self.envelope.load_at(drift) <= 0:
            self.outcome.add_fault(
                Text("{where} での耐力がありません。", "There is no load at {where}.").format(where=where)
            )
        else:
            method = Text("{where} での包絡線の荷重", "The envelope's load at {where}").format(where=where)
            self.take(
                "p_drift",
                self.envelope.load_at(drift),
                drift,
                clause.unverified() if series.fixing == "tie_rod" else clause,
                method,
            )
        layout, gauges = series.record, self.record.gauges_mm
        if gauges is not None and layout.gauges and layout.height_mm:
            sample = self.sample_at(self.envelope.up_to(float(series.limit_rad)).peak[0])
            line = int(self.record.lines[sample])
            top, sill, rising, sinking = (
                from_rows(mm, self.record.file, line, line) for mm in gauges[:, sample] - gauges[:, 0]
            )
            sheet = self.outcome.sheet(Topic.RECORD, Text("最大荷重時", "at the maximum load"))
            apparent = sheet.calc(ratings.apparent_angle, top, sill, layout.height_mm)
            sheet.calc(
                ratings.true_angle,
                apparent,
                sheet.calc(ratings.base_rotation, rising, sinking, layout.gauges.span_mm),
            )

    def read_yield(self, found: fasteners.Yield, clause: Clause, *inputs: object) -> None:
        outcome, top = self.outcome, self.envelope.peak[1]
        outcome.lines["initial_slope"] = _between(found.initial, 0.0, top)
        if found.construction:
            outcome.lines["offset" if found.method == "offset" else "tangent"] = _between(
                found.construction, 0.0, top
            )
        set_p_y = self.override("p_y_kn", top)
        if (p_y := set_p_y or found.load) is None or p_y <= 0:
            outcome.add_fault(
                Text(
                    "降伏荷重が求まりません（{method}）。", "The record gives no yield load ({method})."
                ).format(method=_YIELDS[found.method])
            )
            return
        self.take(
            "p_y",
            p_y,
            found.displacement,
            clause,
            _SET if set_p_y else _YIELDS[found.method],
            set_p_y,
            *inputs,
        )
        outcome.lines["yield_load"] = [(0.0, float(p_y)), (found.displacement, float(p_y))]

    def refuse_spike(self, sign: float, limit: float) -> None:
        """A wild sample can pass for Pmax, and its neighbour for the drop."""
        lines = [s.line for s in self.record.spikes if sign * s.load > 0 and sign * s.displacement <= limit]
        if line := next(iter(lines), None) or self.lone_peak():
            spike = Text(
                "最大荷重（{line} 行目）は前後の点から突出しています。",
                "The maximum load, on line {line}, is a spike that stands alone.",
            )
            self.outcome.add_fault(spike.format(line=line))
            self.outcome.values.clear()

    def lone_peak(self) -> int | None:
        """The line of a Pmax that is far above both its neighbours, however the gauge moved."""
        envelope, p_max = self.envelope, self.outcome.values["p_max"]
        top = int((envelope.load >= p_max).argmax())
        if len(envelope.load) < 50 or top == len(envelope.load) - 1:
            return None
        last = self.sample_at(float(envelope.displacement[top]))
        first = max(last - self.window, 0)
        around = abs(self.record.load_kn[first : last + 2])
        second, highest = sorted(around)[-2:]
        is_alone = highest > STANDS_ALONE * max(second, envelope.load[top - 1])
        is_within = 0 < around.argmax() < len(around) - 1
        return int(self.record.lines[first + around.argmax()]) if is_alone and is_within else None


def _between(line: Straight, low: float, high: float) -> list[Point]:
    """Kept to the loaded side of the axis."""
    return [(line.displacement_at(load), load) for load in (min(max(low, line.intercept), high), high)]
