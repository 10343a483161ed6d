"""The calibration of evaluated specimens, as notes and rows for a series or for `tairyoku fit`."""

from collections.abc import Sequence

import numpy as np

from tairyoku.lab.calibration import Calibration, calibrate_series
from tairyoku.lab.lag import HARMFUL
from tairyoku.lab.loops import Loops, why_no_law
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.quantities import displacement_unit
from tairyoku.mechanics.loop_shape import PARAMETERS, TITLES
from tairyoku.tables.hysteresis import Basis, LawError, ShapeParameter, TracePoint
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic

_TRACE_POINTS = 2000
_OUT_OF_STEP = Text(
    "変位と荷重の時間ずれを補正できないため、履歴ループは使えません。`lag_samples`（--lag）を指定してください。",
    "Displacement and load are out of step by a lag that cannot be measured, so the loops are not the"
    " specimen's. Give it as `lag_samples` (--lag).",
)
_ONE_WAY = Text(
    "記録は一方向の繰返しのため、反対側の挙動と正負交番による耐力低下は同定していません。",
    "The records are cycled one way, so the other side and the loss under reversed cycles are not calibrated.",
)
_ALONE = Text(
    "繰返し加力の試験体が 1 体のため、他の試験体による予測の確認はできません。",
    "With one cyclic specimen, the law cannot be tried on a record that it was not fitted to.",
)
_UNSEEN_SHARED_LOSS = Text(
    "最大荷重を過ぎた後に反対側へ加力した記録がないため、`shared_loss` は同定値ではなく仮定値です。",
    "No record goes back to the other side after a fall past its peak, so `shared_loss` is assumed, not calibrated.",
)
_SERIES_SHAPE = Text("シリーズの形状：", "With the series' shape: ")


def obstacle(outcome: Outcome) -> Text | None:
    """Returns why a specimen that has a record cannot be calibrated, if it cannot."""
    history = outcome.history
    assert history is not None
    if history.lag and not history.lag.is_clear and history.lag.share >= HARMFUL:
        return _OUT_OF_STEP
    return why_no_law(history)


def calibrate_outcomes(outcomes: Sequence[Outcome], ledger: Ledger) -> Calibration | None:
    """Calibrates the specimens that can be, and notes which cannot and which fit poorly."""
    specimens = {}
    for outcome in outcomes:
        name = str(outcome.specimen.name)
        if reason := obstacle(outcome):
            # A series often starts with a monotonic pilot test.
            ledger.sheet(Topic.HYSTERESIS, name).note(
                "warning" if reason is _OUT_OF_STEP else "assumption", reason
            )
        elif outcome.history:
            specimens[name] = Loops.of(outcome.history)
    if not specimens:
        return None
    calibration = calibrate_series(specimens)
    for name, trial in calibration.own.items():
        for warning in trial.warnings or [_SERIES_SHAPE + text for text in calibration.common[name].warnings]:
            ledger.sheet(Topic.HYSTERESIS, name).note("warning", warning)
    limits = [_ALONE] * (len(specimens) == 1)
    if calibration.is_one_way:
        limits.append(_ONE_WAY)
    elif not any(trial.shows_shared_loss for trial in calibration.common.values()):
        limits.append(_UNSEEN_SHARED_LOSS)
    for text in limits:
        ledger.sheet(Topic.HYSTERESIS).note("assumption", text)
    return calibration


def error_rows(calibration: Calibration) -> list[LawError]:
    bases: list[Basis] = ["own", "series", "others"] if calibration.predicted else ["own"]
    return [
        LawError(
            specimen=name,
            law=basis,
            force_error_percent=round(100 * trials[name].errors.force, 1),
            energy_error_percent=round(100 * trials[name].errors.energy, 1) + 0.0,
        )
        for name in calibration.own
        for basis, trials in zip(
            bases, (calibration.own, calibration.common, calibration.predicted), strict=False
        )
    ]


def shape_rows(calibration: Calibration) -> list[ShapeParameter]:
    own = {key: [getattr(trial.law.shape, key) for trial in calibration.own.values()] for key in PARAMETERS}
    return [
        ShapeParameter(
            key=key,
            title=TITLES[key],
            series=getattr(calibration.shape, key),
            least=min(values),
            most=max(values),
        )
        for key, values in own.items()
    ]


def trace_rows(calibration: Calibration, outcome: Outcome) -> list[TracePoint]:
    name, unit = str(outcome.specimen.name), displacement_unit(outcome.series.kind)
    if name not in calibration.own:
        return []
    record, is_predicted = calibration.own[name].record, name in calibration.predicted
    predicted = calibration.predicted.get(name, calibration.own[name])
    loads = np.column_stack([record.load, calibration.own[name].loads, predicted.loads])
    works = np.vstack([np.zeros(3), record.work(loads)])
    travels = np.abs(np.diff(record.displacement, prepend=record.displacement[0])).cumsum()
    kept = record.outline(_TRACE_POINTS)
    rows = np.column_stack([travels, record.displacement, loads, works])[kept].tolist()
    return [
        TracePoint(
            specimen=name,
            unit=unit,
            travel=travel,
            displacement=x,
            load_kn=load,
            own_kn=own,
            predicted_kn=other if is_predicted else None,
            work=work,
            own_work=own_work,
            predicted_work=other_work if is_predicted else None,
        )
        for travel, x, load, own, other, work, own_work, other_work in rows
    ]
