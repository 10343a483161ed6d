"""Frames, members and the roof."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "members",
        "tairyoku.building.members.stage",
        config=("members", "levels", "wall_types", "walls", "columns"),
        reads=("panels", "area_loads", "climate"),
        writes=(
            "sections",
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
        config=("roof", "members", "levels", "wall_types", "walls", "columns"),
        reads=(
            "carried_areas",
            "climate",
            "connections",
            "sections",
            "joint_forces",
            "storeys",
            "axial_loads",
            "wall_forces",
            "ductility",
        ),
    ),
)
