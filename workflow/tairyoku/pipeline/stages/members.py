"""Frames, members and the roof."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "members",
        "tairyoku.building.members.stage",
        config=("members",),
        writes=("support_loads", "carried_areas"),
    ),
)
