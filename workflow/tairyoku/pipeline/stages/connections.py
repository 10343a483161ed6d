"""Connection capacities."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
