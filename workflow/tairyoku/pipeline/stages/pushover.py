"""Wall stiffness, the pushovers and Qu/Qun."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = ()
