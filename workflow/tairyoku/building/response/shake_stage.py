"""The `shake` stage: one share of the runs of a time history, solved together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.response.histories import histories_of, worst_cases
from tairyoku.building.response.limits import Limit
from tairyoku.building.response.study import Study
from tairyoku.building.stage import Columns, recorded
from tairyoku.mechanics.dynamics.runs import Ground, Mishap, Response, Run
from tairyoku.model.building import BuildingModel
from tairyoku.tables.motions import MotionSummary, read_accelerations
from tairyoku.tables.response import (
    CaseResponse,
    EnergyBalance,
    EnergyPoint,
    HistoryPoint,
    JointDemand,
    LevelDrift,
    SuiteRun,
)
from tairyoku.tables.workspace import Workspace


@dataclass
class RunTables:
    cases: list[CaseResponse] = field(default_factory=list)
    drifts: list[LevelDrift] = field(default_factory=list)
    joints: list[JointDemand] = field(default_factory=list)
    energy: list[EnergyBalance] = field(default_factory=list)
    suite: list[SuiteRun] = field(default_factory=list)
    history: Columns[HistoryPoint] = field(default_factory=lambda: Columns({}))
    energy_history: Columns[EnergyPoint] = field(default_factory=lambda: Columns({}))


def calculate(model: BuildingModel, workspace: Workspace) -> RunTables:
    tables = RunTables()
    try:
        study = Study(model, workspace)
    except NoCapacityError:
        # The `response` stage says why.
        return tables
    settings, part = study.settings, workspace.part or 0
    every, jobs = settings.runs, settings.job_count
    mine = every[part * len(every) // jobs : (part + 1) * len(every) // jobs]
    samples = read_accelerations(workspace.results)
    grounds = {
        row.motion: Ground(float(row.step_s), 1e3 * samples[row.motion].T)
        for row in workspace.read(MotionSummary)
    }
    runs = [Run([grounds[one] for one in motions], scale, scale == 1) for _, motions, scale in mine]
    completed: dict[str, list[Response]] = {}
    for (case, motions, scale), outcomes in zip(mine, study.building.shake(runs), strict=True):
        if len(motions) == 1 and scale in settings.scales:
            tables.suite.append(_suite_run(case, scale, outcomes[0]))
        if scale != 1:
            continue
        for order, (motion, outcome) in enumerate(zip(motions, outcomes, strict=True), 1):
            tables.cases.append(_case(study, case, order, motion, outcome))
            if isinstance(outcome, Response):
                tables.drifts += _drifts(study, case, order, outcome)
                tables.energy.append(_energy(case, order, outcome))
        responses = [one for one in outcomes if isinstance(one, Response)]
        if responses:
            completed[case] = responses
            tables.joints += _joints(study.limits, case, responses[-1])
    played = {case: completed[case] for case in worst_cases(tables.cases)}
    tables.history, tables.energy_history = histories_of(study, played)
    return tables


def _suite_run(motion: str, scale: float, outcome: Response | Mishap) -> SuiteRun:
    if not isinstance(outcome, Response):
        return SuiteRun(motion=motion, scale=scale, outcome=outcome)
    return SuiteRun(
        motion=motion,
        scale=scale,
        outcome="completed",
        peak_drift_rad=float(outcome.peak_drifts.max()),
        residual_drift_rad=_residual(outcome.residual_drifts.max()),
        limit_ratio=float(outcome.usage.max()),
        energy_error_percent=100 * outcome.energy.error,
    )


def _case(study: Study, case: str, order: int, motion: str, outcome: Response | Mishap) -> CaseResponse:
    if not isinstance(outcome, Response):
        return CaseResponse(case=case, order=order, motion=motion, outcome=outcome)
    wall, levels = study.places[_first_largest(outcome.peak_drifts.tolist())]
    return CaseResponse(
        case=case,
        order=order,
        motion=motion,
        outcome="completed",
        peak_drift_rad=float(outcome.peak_drifts.max()),
        wall=wall,
        level=levels[0],
        residual_drift_rad=_residual(outcome.residual_drifts.max()),
        limit_ratio=float(outcome.usage.max()),
    )


def _drifts(study: Study, case: str, order: int, response: Response) -> Iterator[LevelDrift]:
    for level, (x_rad, y_rad) in enumerate(response.centre_drifts.T.tolist(), 1):
        places = study.places_on(level)
        peaks = response.peak_drifts[places].tolist()
        yield LevelDrift(
            case=case,
            order=order,
            level=level,
            centre_x_rad=x_rad,
            centre_y_rad=y_rad,
            peak_drift_rad=max(peaks),
            wall=study.places[places[_first_largest(peaks)]][0],
            residual_drift_rad=_residual(response.residual_drifts[places].max()),
        )


def _energy(case: str, order: int, response: Response) -> EnergyBalance:
    energy = response.energy
    return EnergyBalance(
        case=case,
        order=order,
        input_knm=energy.input / 1e3,
        p_delta_knm=round(energy.leaning / 1e3, 3),
        walls_knm=energy.walls / 1e3,
        damping_knm=energy.damping / 1e3,
        kinetic_knm=round(energy.kinetic / 1e3, 3),
        error_percent=round(100 * energy.error, 3),
    )


def _joints(limits: Sequence[Limit], case: str, response: Response) -> Iterator[JointDemand]:
    """Of the several gauges of one limit, such as a wall's two tie-downs, the largest counts."""
    ratios: dict[Limit, float] = {}
    for limit, ratio in zip(limits, response.usage.tolist(), strict=True):
        ratios[limit] = max(ratios.get(limit, 0.0), ratio)
    for limit, ratio in ratios.items():
        yield JointDemand(
            case=case,
            element=limit.element,
            level=limit.level,
            part=limit.part,
            name=limit.name,
            demand=ratio * limit.size,
            limit=limit.size,
            unit=limit.unit,
            ratio=ratio,
        )


def _residual(drift_rad: float) -> float:
    """Anything finer is what is left of the vibration."""
    return round(float(drift_rad), 5)


def _first_largest(values: Sequence[float]) -> int:
    """Walls in one line drift alike, and rounding must not choose among them."""
    return int((np.array(values) >= max(values) * (1 - 1e-9)).argmax())


run = recorded(calculate)
