"""Connection capacities, and apart from them the checks, so that editing a force re-runs no pushover."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "connections",
        "tairyoku.connections.stage",
        config=("connections", "panels"),
        reads=("panels",),
        writes=("connections", "withdrawal"),
    ),
    Stage(
        "connection_checks",
        "tairyoku.connections.checks_stage",
        config=("connection_checks",),
        reads=("connections", "withdrawal", "wall_forces"),
    ),
)
