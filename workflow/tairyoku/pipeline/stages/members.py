"""Frames, members and the roof."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "sections",
        "tairyoku.building.members.sections_stage",
        config=("members",),
        reads=("panels",),
        writes=("sections",),
    ),
    Stage(
        "members",
        "tairyoku.building.members.stage",
        config=(
            "members",
            "panels",
            "levels",
            "wall_types",
            "walls",
            "columns",
            "takedown",
            "lintel_types",
            "lintels",
        ),
        reads=("panels", "area_loads", "climate", "sections", "frame_walls"),
        writes=(
            "axial_loads",
            "members",
            "member_diagrams",
            "frame_displacements",
            "frame_reactions",
            "joint_forces",
            "support_loads",
            "carried_areas",
        ),
    ),
    Stage(
        "roof",
        "tairyoku.building.members.roof_stage",
        config=("roof", "walls"),
        reads=("climate", "connections", "joint_forces"),
    ),
)
