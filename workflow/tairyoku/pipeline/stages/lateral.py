"""Wall forces and checks, storey criteria and the mechanism."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
