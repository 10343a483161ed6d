"""The `rating` stage: the specimens of a series to its statistics and design value."""

from tairyoku.lab.methods import note_methods
from tairyoku.lab.rating import Rated, rate_series
from tairyoku.lab.specimen import evaluate_specimen
from tairyoku.project.series import Series
from tairyoku.tables.series import Rating, Statistic
from tairyoku.tables.specimens import CurvePoint, Cycle, Protocol, SpecimenSummary, SpecimenValue
from tairyoku.tables.workspace import Workspace


def run(series: Series, workspace: Workspace) -> None:
    summaries: list[SpecimenSummary] = []
    values: list[SpecimenValue] = []
    for specimen in series.specimens:
        if specimen.file:
            summaries += workspace.specimens[specimen.name].read(SpecimenSummary)
            values += workspace.specimens[specimen.name].read(SpecimenValue)
        else:
            outcome = evaluate_specimen(series, specimen, workspace.project_folder, workspace.ledger)
            summaries.append(outcome.summary())
            values += outcome.value_rows()
    others = {
        name: Rated(other.read(Statistic), other.read(Rating)[0]) for name, other in workspace.series.items()
    }
    note_methods(series, workspace.ledger)
    rated = rate_series(series, summaries, values, others, workspace.ledger)
    workspace.write(SpecimenSummary, summaries)
    workspace.write(SpecimenValue, values)
    workspace.write(Statistic, rated.statistics)
    workspace.write(Rating, [rated.rating])
    workspace.write(
        CurvePoint, [row for tables in workspace.specimens.values() for row in tables.read(CurvePoint)]
    )
    workspace.write(
        Protocol, [row for tables in workspace.specimens.values() for row in tables.read(Protocol)]
    )
    workspace.write(Cycle, [row for tables in workspace.specimens.values() for row in tables.read(Cycle)])
