"""Frames, members and the roof."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
