"""The time history of a building that asks for one. Both stages build the pushover's model."""

from tairyoku.pipeline.stage import Stage
from tairyoku.pipeline.stages.pushover import STAGES

_PUSHOVER = next(stage for stage in STAGES if stage.name == "pushover")
_CONFIG = (*_PUSHOVER.config, "connections", "time_history")
_READS = (*_PUSHOVER.reads, "motions", "motion_accelerations")
_OF_RUNS = (
    "response", "response_drifts", "response_joints", "response_energy", "response_history", "energy_history",
    "suite_runs",
)  # fmt: skip

# One job for each share of the runs, in a folder of its own. It is told which through `workspace.part`.
SHAKE = Stage(
    "shake", "tairyoku.building.response.shake_stage", _CONFIG, _READS, _OF_RUNS, only_with="time_history"
)

# Joins their tables, which it reads through `workspace.parts`.
RESPONSE = Stage(
    "response",
    "tairyoku.building.response.stage",
    _CONFIG,
    _READS,
    (*_OF_RUNS, "modes", "suite_shares", "response_outlines"),
    only_with="time_history",
)
