"""The calculating stages, by subject. This package imports nothing heavy: every run plans from it."""

from tairyoku.pipeline.stages import (
    connections,
    foundation,
    lateral,
    loads,
    members,
    motions,
    prescriptive,
    pushover,
)

BUILDING_STAGES = (
    *loads.STAGES,
    *connections.STAGES,
    *members.STAGES,
    *lateral.STAGES,
    *prescriptive.STAGES,
    *pushover.STAGES,
    *foundation.STAGES,
    *motions.STAGES,
)
