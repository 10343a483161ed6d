"""The `calibration` stage: the cyclic records of a series to its hysteresis law. It makes no check."""

from dataclasses import asdict

from tairyoku.lab.calibration_rows import calibrate_outcomes, error_rows, shape_rows, trace_rows
from tairyoku.lab.specimen import evaluate_specimen
from tairyoku.project.series import Series
from tairyoku.tables.hysteresis import LawError, SeriesLaw, ShapeParameter, SpecimenLaw, TracePoint
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic

_METHOD = Text(
    "各試験体の包絡線の上で、スリップと耐力低下のある履歴ループの形状を最小二乗法で同定しました。"
    "荷重の誤差は載荷経路に沿った二乗平均平方根の最大荷重に対する比、エネルギーの誤差は全仕事量の差です。"
    "エネルギーも同定の対象のため、予測の精度は「他の試験体から予測」（他の試験体の形状と平均包絡線）で見てください。"
    "評価結果と判定には影響しません。",
    "The shape of pinching, degrading loops is fitted by least squares on each specimen's measured envelope. The error"
    " in force is the root mean square along the path over the largest load, and that in energy is of the total work."
    " Energy is among what is fitted, so judge the law by its prediction from the others, which uses their shape and"
    " their mean envelope. The rating and the verdict do not depend on it.",
)
_NO_LAW = Text(
    "繰返し加力の記録がある採用試験体がないため、シリーズの復元力特性はありません。",
    "No counted specimen has a cyclic record, so the series has no hysteresis law.",
)


def run(series: Series, workspace: Workspace) -> None:
    # The `fit` stage has said all that there is to say about reading these.
    outcomes = [
        evaluate_specimen(series, specimen, workspace.project_folder, Ledger())
        for specimen in series.specimens
        if specimen.file and not specimen.exclude
    ]
    calibration, sheet = calibrate_outcomes(outcomes, workspace.ledger), workspace.sheet(Topic.HYSTERESIS)
    if calibration is None:
        sheet.note("warning", _NO_LAW)
        return
    sheet.note("method", _METHOD)
    errors = [trial.errors for trial in calibration.common.values()]
    law = SeriesLaw(
        **asdict(calibration.shape),
        specimens=len(errors),
        one_way=calibration.is_one_way,
        force_error=max(error.force for error in errors),
        energy_error=max((error.energy for error in errors), key=abs),
    )
    workspace.write(SeriesLaw, [law])
    own = calibration.own.items()
    workspace.write(
        SpecimenLaw, [SpecimenLaw(specimen=name, **asdict(trial.law.shape)) for name, trial in own]
    )
    workspace.write(ShapeParameter, shape_rows(calibration))
    workspace.write(LawError, error_rows(calibration))
    workspace.write(TracePoint, [row for outcome in outcomes for row in trace_rows(calibration, outcome)])
