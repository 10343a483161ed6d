"""The `motions` stage: each ground motion generated or read, scaled, and given its spectrum."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from tairyoku.building.motions.records import read_record
from tairyoku.building.motions.target import SiteSpectrum
from tairyoku.building.stage import Columns, recorded
from tairyoku.codes.design_spectrum import DAMPING, LEAST_DURATION_S, SEVERITY_FACTOR
from tairyoku.mechanics import matched_motion
from tairyoku.mechanics.spectra import HIGH_PASS_HZ, Floats, filtered_velocity, integral, response_spectrum
from tairyoku.model.building import BuildingModel
from tairyoku.project.motions import Motion
from tairyoku.tables.motions import SEVERITIES, GroundAcceleration, MotionSummary, SpectrumPoint
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

# With the corners of the notice's spectrum in every class of soil.
_PERIODS_S = np.union1d(np.geomspace(0.05, 5, 101).round(4), [0.16, 0.576, 0.64, 0.864, 1.152])
# Filtering changes the peak velocity of the FEMA P695 records, which are corrected, by under 3 %.
_MOST_DRIFT = 0.05
_FAINTEST_M_PER_S2, _STRONGEST_M_PER_S2 = 0.1, 50.0

_SIMULATED = Text("模擬地震動（{severity}、seed {seed}）", "Simulated ({severity}, seed {seed})")
_METHOD = Text(
    "模擬地震動は観測記録ではありません。乱数位相と Jennings 型の包絡形（立上り {rise:g} s、主要動 {strong:g} s まで、"
    "継続 {end:g} s）から作り、"
    "終了時の速度と変位が 0 になるよう基線を補正しています。X と Y は互いに独立で、それぞれが目標スペクトルの全体に適合します。",
    "A simulated motion is not a record. It has random phases and a Jennings envelope (rising for {rise:g} s, strong until "
    "{strong:g} s, ending at {end:g} s), and its baseline is corrected to end at rest where it began. "
    "X and Y are independent, and each matches the full target spectrum.",
).format(rise=matched_motion.RISE_S, strong=matched_motion.STRONG_UNTIL_S, end=LEAST_DURATION_S)
_MATCH = Text(
    "周期 0.05～5 s で、応答スペクトルは目標の最小 {least:.2f} 倍、平均 {mean:.2f} 倍です。",
    "From 0.05 to 5 s, the spectrum is at least {least:.2f} of its target, and {mean:.2f} on average.",
)
_AMPLIFICATION = Text(
    "表層地盤の増幅率 Gs を、地盤種別によらず全周期で {gs:g} としています。",
    "The soil's amplification Gs is {gs:g} at every period, in place of that of the soil class.",
)
_DRIFTS = Text(
    "{axis} 方向の速度は基線がずれるため、最大速度は {hz:g} Hz 未満の成分を除いて求めました。加速度は記録のままです。",
    "The velocity along {axis} drifts, so its peak is taken without what lies below {hz:g} Hz. The acceleration is as recorded.",
)
_FAINT = Text(
    "最大加速度が {peak:.2g} m/s² しかありません。単位と倍率を確認してください。",
    "The peak acceleration is only {peak:.2g} m/s². Check the unit and the scale.",
)


@dataclass(frozen=True)
class Motions:
    summaries: Sequence[MotionSummary]
    spectra: Sequence[SpectrumPoint]
    accelerations: Columns[GroundAcceleration]


def calculate(model: BuildingModel, workspace: Workspace) -> Motions:
    study, seismic = model.config.time_history, model.config.seismic
    assert study is not None
    summaries, spectra, histories = [], [], []

    @cache
    def rare_pair(site: SiteSpectrum, seed: int) -> Floats:
        return matched_motion.matched_pair(site.rare, DAMPING, LEAST_DURATION_S, int(seed))

    for motion in study.motions:
        sheet = workspace.sheet(Topic.MOTIONS, motion.name)
        site = SiteSpectrum(seismic.zone_factor, seismic.soil_class, motion.amplification)
        severity = motion.generate or "very_rare"
        site.record(
            workspace.sheet(
                Topic.MOTIONS, motion.name if motion.amplification else "", case=SEVERITIES[severity]
            ),
            severity,
        )
        if motion.amplification:
            sheet.note("override", _AMPLIFICATION.format(gs=motion.amplification))
        if motion.generate:
            pair, step_s = rare_pair(site, motion.seed) * SEVERITY_FACTOR[severity], matched_motion.STEP_S
            source = _SIMULATED.format(severity=SEVERITIES[severity], seed=motion.seed)
        else:
            pair, step_s, source = read_record(motion, workspace.project_folder, sheet)
        summary = _summary(motion, pair, step_s, source, sheet)
        pair = pair * float(summary.scale)
        target = SEVERITY_FACTOR[severity] * np.array(
            [site.rare(period_s) for period_s in _PERIODS_S.tolist()]
        )
        spectrum = np.array([response_spectrum(row, step_s, _PERIODS_S, DAMPING) for row in pair])
        if motion.generate:
            workspace.sheet(Topic.MOTIONS).note("method", _METHOD)
            sheet.note(
                "method", _MATCH.format(least=(spectrum / target).min(), mean=(spectrum / target).mean())
            )
        summaries.append(summary)
        spectra += [
            SpectrumPoint(
                motion=motion.name, period_s=period_s, x_m_per_s2=x, y_m_per_s2=y, target_m_per_s2=aim
            )
            for period_s, x, y, aim in np.vstack([_PERIODS_S, spectrum, target]).T.tolist()
        ]
        histories.append(np.vstack([np.arange(pair.shape[1]) * step_s, pair]))
    names = [
        row.motion for row, history in zip(summaries, histories, strict=True) for _ in range(history.shape[1])
    ]
    columns = dict(zip(("time_s", "x_m_per_s2", "y_m_per_s2"), np.hstack(histories), strict=True))
    return Motions(summaries, spectra, Columns({"motion": names, **columns}))


def _summary(motion: Motion, pair: Floats, step_s: float, source: Text, sheet: Sheet) -> MotionSummary:
    pgv = [_peak_velocity(row, step_s, axis, sheet) for axis, row in zip("XY", pair, strict=True)]
    scale = motion.pgv_m_per_s / max(*pgv, 1e-12) if motion.pgv_m_per_s else motion.scale or 1.0
    pga = [scale * peak for peak in np.abs(pair).max(axis=1).tolist()]
    if not max(pga) <= _STRONGEST_M_PER_S2:
        cause = Text(
            "最大加速度が {peak:.3g} m/s² で、地震動としてありえません。",
            "The peak acceleration is {peak:.3g} m/s², which no earthquake reaches.",
        )
        remedy = Text(
            "単位（`unit`）、列、倍率を確認してください。", "Check the `unit`, the column and the scale."
        )
        raise motion.error("", cause.format(peak=max(pga)), remedy)
    if max(pga) < _FAINTEST_M_PER_S2:
        sheet.note("warning", _FAINT.format(peak=max(pga)))
    return MotionSummary(
        motion=motion.name,
        source=source,
        generated=motion.generate,
        scale=scale,
        step_s=step_s,
        duration_s=(pair.shape[1] - 1) * step_s,
        pga_x_m_per_s2=pga[0],
        pga_y_m_per_s2=pga[1],
        pgv_x_m_per_s=scale * pgv[0],
        pgv_y_m_per_s=scale * pgv[1],
    )


def _peak_velocity(acceleration: Floats, step_s: float, axis: str, sheet: Sheet) -> float:
    plain, filtered = (
        float(np.abs(way(acceleration, step_s)).max()) for way in (integral, filtered_velocity)
    )
    if abs(plain - filtered) <= _MOST_DRIFT * filtered:
        return plain
    sheet.note("assumption", _DRIFTS.format(axis=axis, hz=HIGH_PASS_HZ))
    return filtered


run = recorded(calculate)
