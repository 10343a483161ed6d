"""The `response` stage: the runs of all `shake` jobs in one set of tables, with the modes and the suite's shares."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.response import findings
from tairyoku.building.response.histories import gathered, worst_cases
from tairyoku.building.response.outlines import outlines_of
from tairyoku.building.response.shake_stage import RunTables
from tairyoku.building.response.study import Study
from tairyoku.building.stage import recorded
from tairyoku.mechanics.dynamics.masses import Modes
from tairyoku.model.building import BuildingModel
from tairyoku.tables.definition import Row
from tairyoku.tables.response import (
    CaseResponse,
    EnergyBalance,
    EnergyPoint,
    HistoryPoint,
    JointDemand,
    LevelDrift,
    Mode,
    Outline,
    SuiteRun,
    SuiteShare,
)
from tairyoku.tables.workspace import Workspace


@dataclass
class ResponseTables(RunTables):
    modes: list[Mode] = field(default_factory=list)
    shares: list[SuiteShare] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)


def calculate(model: BuildingModel, workspace: Workspace) -> ResponseTables:
    def joined(row_type: type[Row]) -> list[Row]:
        return [row for part in workspace.parts for row in part.read(row_type)]

    try:
        study = Study(model, workspace)
    except NoCapacityError as error:
        findings.note_refusal(error.reason, workspace)
        return ResponseTables()
    cases, joints, suite = joined(CaseResponse), joined(JointDemand), joined(SuiteRun)
    findings.note_model(study, workspace)
    findings.note_cases(study, cases, workspace)
    findings.note_joints(joints, workspace)
    findings.note_suite(suite, workspace)
    return ResponseTables(
        cases=cases,
        drifts=joined(LevelDrift),
        joints=joints,
        energy=joined(EnergyBalance),
        suite=suite,
        history=gathered(HistoryPoint, workspace.parts, worst_cases(cases)),
        energy_history=gathered(EnergyPoint, workspace.parts, worst_cases(cases)),
        modes=list(_modes(study.building.modes)),
        shares=list(shares_of(suite, study.settings.drift_limits_rad)),
        outlines=list(outlines_of(model)),
    )


def _modes(modes: Modes) -> Iterator[Mode]:
    for number, (period_s, shares, shape) in enumerate(
        zip(modes.periods_s.tolist(), modes.mass_shares.round(3).tolist(), modes.shapes, strict=True), 1
    ):
        x_mm, y_mm, twist_rad = map(tuple, shape.T.tolist())
        yield Mode(
            mode=number,
            period_s=period_s,
            mass_share_x=shares[0],
            mass_share_y=shares[1],
            mass_share_twist=shares[2],
            x_mm=x_mm,
            y_mm=y_mm,
            twist_rad=twist_rad,
        )


def shares_of(runs: Sequence[SuiteRun], limits_rad: Sequence[float]) -> Iterator[SuiteShare]:
    for limit_rad in sorted(set(limits_rad)):
        for scale in sorted({run.scale for run in runs}):
            alike = [run for run in runs if run.scale == scale]
            passing = [
                run for run in alike if run.peak_drift_rad is not None and run.peak_drift_rad <= limit_rad
            ]
            yield SuiteShare(
                drift_limit_rad=limit_rad,
                scale=scale,
                motions=len(alike),
                without_number=sum(run.outcome != "completed" for run in alike),
                passing_percent=round(100 * len(passing) / len(alike), 1),
                within_limits_percent=round(
                    100 * sum((run.limit_ratio or 0.0) <= 1 for run in passing) / len(alike), 1
                ),
            )


run = recorded(calculate)
