"""Wall stiffness, the pushovers and Qu/Qun."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "wall_stiffness",
        "tairyoku.building.pushover.stiffness",
        config=("levels", "wall_types", "walls"),
        reads=("panels", "connections", "storeys"),
        writes=("wall_stiffness",),
    ),
)
