"""Materials, loads, their way down, and post-and-beam walls and columns."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
