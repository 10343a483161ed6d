"""Connection capacities."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage("connections", "tairyoku.connections.stage", config=("connections",), writes=("connections",)),
)
