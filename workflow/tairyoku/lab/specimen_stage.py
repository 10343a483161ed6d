"""The `fit` stage: one specimen's record to its envelope and values."""

from tairyoku.lab.comparisons import compare_standards, loading_protocol, measure_cycles
from tairyoku.lab.drawing import curve_points, record_points
from tairyoku.lab.specimen import evaluate_specimen
from tairyoku.project.series import Series
from tairyoku.tables.specimens import CurvePoint, Cycle, Protocol, RecordPoint, SpecimenSummary, SpecimenValue
from tairyoku.tables.workspace import Workspace


def run(series: Series, workspace: Workspace) -> None:
    outcome = evaluate_specimen(series, series.specimens[0], workspace.project_folder, workspace.ledger)
    compare_standards(outcome)
    workspace.write(SpecimenSummary, [outcome.summary()])
    workspace.write(SpecimenValue, outcome.value_rows())
    workspace.write(CurvePoint, curve_points(outcome))
    workspace.write(RecordPoint, record_points(outcome))
    workspace.write(Protocol, loading_protocol(outcome))
    workspace.write(Cycle, measure_cycles(outcome))
