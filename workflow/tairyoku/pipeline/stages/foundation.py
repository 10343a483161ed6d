"""Slabs, soil and foundation."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
